//! Importing materials, with a preview of how they were understood.

use heatstack_core::{
    import::{Import, MaterialSet},
    units::{Quantity, Units, format::NO_VALUE},
};
use leptos::prelude::*;

use super::MATERIALS;
use crate::{
    browser::{file, storage},
    editor, files,
    state::{Remark, Store, distinct},
    widgets::{Anchor, Content, Item, button, entry, fault, faults, grid, sheet},
};

const TITLE: &str = "Import materials";
const SAMPLE: &str = "name, k (W/m K), density (kg/m3), specific heat (J/kg K)\nHempcrete, 0.07, 330, 1600";
const MOST_SHOWN: usize = 100;

/// What is being imported. It outlives the dialog, so that closing that loses nothing.
#[derive(Clone, Copy, Default)]
pub struct Source {
    text: RwSignal<String>,
    name: RwSignal<String>,
    /// Whether its file had to be read as a Windows code page.
    is_legacy: RwSignal<bool>,
    pub trouble: RwSignal<Option<String>>,
}

impl Source {
    /// Takes the text of a file, and opens the dialog on it.
    pub fn show(self, store: Store, file_name: &str, text: String, is_legacy: bool) {
        self.name.set(file_name.rsplit_once('.').map_or(file_name, |(stem, _)| stem).into());
        self.text.set(text);
        self.is_legacy.set(is_legacy);
        self.trouble
            .set(self.text.read_untracked().trim().is_empty().then(|| format!("“{file_name}” is empty.")));
        store.pop_up(Anchor::centre(), dialog());
    }
}

pub fn dialog() -> Content {
    Content::Custom(TITLE, view)
}

fn preview(import: &Import, units: Units, is_legacy: bool) -> AnyView {
    let columns =
        import.columns.iter().take(MOST_SHOWN).map(|column| vec![column.header.clone(), column.meaning()]);
    let quantities = [("k", Quantity::Conductivity), ("ρ", Quantity::Density), ("c", Quantity::SpecificHeat)];
    let heading = quantities.map(|(symbol, quantity)| format!("{symbol}, {}", units.unit(quantity).symbol));
    let rows = import.materials.iter().take(MOST_SHOWN).map(|material| {
        let values = [Some(material.k), material.density, material.specific_heat].into_iter().zip(quantities);
        [material.name.clone()]
            .into_iter()
            .chain(values.map(|(value, (_, quantity))| {
                value.map_or(NO_VALUE.into(), |value| units.entry(quantity, value))
            }))
            .collect()
    });
    let count = import.materials.len();
    let name =
        if count > MOST_SHOWN { format!("The first {MOST_SHOWN} of {count}") } else { "Material".into() };
    let mut cautions: Vec<String> =
        import.faults.iter().take(MOST_SHOWN).map(|fault| format!("Left out. {fault}")).collect();
    cautions.extend(
        (import.faults.len() > MOST_SHOWN)
            .then(|| format!("{} more rows are left out.", import.faults.len() - MOST_SHOWN)),
    );
    cautions.extend(is_legacy.then(|| {
        "The file is not UTF-8, so it was read as Windows-1252. If a name looks garbled, save it as “CSV UTF-8”.".into()
    }));
    view! {
        <div class="columns">{grid([vec!["Column".into(), "Understood as".into()]].into_iter().chain(columns).collect())}</div>
        <div role="status">{editor::warnings(cautions)}</div>
        {grid([[vec![name], heading.into()].concat()].into_iter().chain(rows).collect())}
    }
    .into_any()
}

fn view(store: Store) -> AnyView {
    let Source { text, name, is_legacy, trouble } = store.importing;
    let units = store.peek(|draft| draft.problem.display.units);
    let read = distinct(move || {
        Some(text.read()).filter(|text| !text.trim().is_empty()).map(|text| Import::read(&text))
    });
    let materials = move || {
        read.read()
            .as_ref()
            .and_then(|read| read.as_ref().ok())
            .map(|import| import.materials.clone())
            .unwrap_or_default()
    };
    let keep = move |_| {
        let title =
            Some(name.get_untracked()).filter(|name| !name.trim().is_empty()).unwrap_or("Imported".into());
        match storage::add(MATERIALS, &MaterialSet { name: title, materials: untrack(materials) }.to_json()) {
            Err(reason) => trouble.set(Some(reason.into())),
            Ok(()) => {
                store.close_popup();
                text.set(String::new());
                name.set(String::new());
                is_legacy.set(false);
                trouble.set(None);
                store
                    .remark
                    .set(Some(Remark::Done("Imported. They are at the top of the list under “Add layer”.")));
            }
        }
    };
    let choose = Item::new("Choose a file…", |store, _| {
        file::choose(
            ".csv,.tsv,.txt,text/csv,text/plain",
            Box::new(move |name, bytes| files::take_table(store, name, bytes)),
        );
    });
    let retype = move |event| {
        trouble.set(None);
        text.set(event_target_value(&event));
    };
    let label = move || match &*read.read() {
        Some(Ok(Import { materials, faults, .. })) if faults.is_empty() => {
            format!("Import {}", materials.len())
        }
        Some(Ok(Import { materials, faults, .. })) => {
            format!("Import {}, leave out {}", materials.len(), faults.len())
        }
        _ => "Import".into(),
    };
    let content = view! {
        <div class="actions"><p>"A table with a column of names and one of k. Density and specific heat are optional."</p>{button(store, "", choose)}</div>
        <label>"Or paste it from a spreadsheet"
            <textarea rows="5" wrap="off" spellcheck="false" placeholder=SAMPLE prop:value=text on:input=retype></textarea>
        </label>
        {move || read.read().as_ref().map(|read| read.as_ref().map_or_else(|reason| fault(reason.clone()), |import| preview(import, units, is_legacy.get())))}
        <footer>
            {faults(trouble)}
            <div class="actions">
                "Name of the set"{entry("Name of the set", name, Signal::stored(""), Box::new(|| ()))}
                <button class="button primary" disabled=move || materials().is_empty() on:click=keep>{label}</button>
            </div>
        </footer>
    };
    sheet(store, "importing", TITLE, content.into_any())
}

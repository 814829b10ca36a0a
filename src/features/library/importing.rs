//! The dialog that imports materials from a file, or from pasted text.

use heatstack_core::{
    document::MaterialSet,
    editing::import::{self, CellTable, Decoded, Import},
    words::messages::TableError,
};
use leptos::prelude::*;

use super::{
    columns::{self, InterpretedTable, SheetSignal},
    preview, wording,
};
use crate::{
    browser::file,
    reactive::{distinct, effect},
    state::{Importing, Store, item, library},
    widgets::{Anchor, Content, button, entry, fault, faults, paste_box},
};

const TITLE: &str = "Import materials";
const FILE_KINDS: &str = ".csv,.tsv,.txt,text/csv,text/plain";

/// What the text in the dialog holds. It is `None` while there is no text.
type ReadTable = Option<Result<Import, TableError>>;

pub fn dialog() -> Content {
    Content::custom(TITLE, view)
}

/// Opens the dialog with the text of a file.
pub fn import_file(store: Store, name: &str, file: Decoded) {
    store.importing.load(name, file.text, file.is_legacy);
    store.pop_up(Anchor::centre(), dialog());
}

fn view() -> AnyView {
    let store = Store::current();
    let Importing { text, name, is_legacy, trouble } = store.importing;
    let units = store.peek(|draft| draft.problem.units());
    let sheet: SheetSignal = RwSignal::new(None);
    let split_error = RwSignal::new(None);
    effect(move || {
        let table = CellTable::split(&text.read());
        split_error.set(table.as_ref().err().filter(|error| **error != TableError::Empty).cloned());
        sheet.update(|sheet| *sheet = table.ok().map(|table| InterpretedTable::new(table, sheet.as_ref())));
    });
    let reading: ReadSignal<ReadTable> = distinct(move || match &*sheet.read() {
        Some(InterpretedTable { table, layout }) => Some(Import::of(table, layout)),
        None => split_error.get().map(Err),
    });
    let retype = move |typed| {
        trouble.set(None);
        text.set(typed);
    };
    let error = move || reading.read().as_ref()?.as_ref().err().map(|error| fault(error.to_string()));
    let preview =
        move || import_of(&reading.read()).map(|import| preview::view(import, units, is_legacy.get()));
    let has_nothing = move || import_of(&reading.read()).is_none_or(|import| import.materials.is_empty());
    let finish = move |_| keep(store, reading.get_untracked());
    let content = view! {
        <div class="actions">
            <p>{wording::WHAT_TO_IMPORT}</p>
            {button("", item::action("Choose a file…", |store, _| choose_file(store)))}
        </div>
        {paste_box("Or paste it from a spreadsheet", wording::SAMPLE_TABLE, text, Box::new(retype))}
        {columns_view(sheet, reading)}
        {preview}
        <footer>
            {error}
            {faults(trouble)}
            <div class="actions">
                "Name of the set"
                {entry("Name of the set", name, Signal::stored(""), Box::new(|| ()))}
                <button class="button primary" disabled=has_nothing on:click=finish>
                    {move || wording::import_label(import_of(&reading.read()))}
                </button>
            </div>
        </footer>
    };
    store.sheet("importing", TITLE, content.into_any())
}

/// Shows how the columns were understood. The controls that change this open by themselves if nothing can be
/// imported.
fn columns_view(sheet: SheetSignal, reading: ReadSignal<ReadTable>) -> AnyView {
    let is_open = RwSignal::new(false);
    effect(move || {
        let has_failed = match &*reading.read() {
            // While a table is typed, its header is at first the only row.
            None | Some(Err(TableError::NoRows)) => false,
            Some(Err(_)) => sheet.read_untracked().is_some(),
            Some(Ok(import)) => import.materials.is_empty(),
        };
        if has_failed {
            is_open.set(true);
        }
    });
    let content = move || {
        if is_open.get() {
            sheet.read().as_ref().map(|shown| columns::view(shown, sheet))
        } else {
            import_of(&reading.read()).map(preview::columns)
        }
    };
    view! {
        <section class="columns" hidden=move || sheet.read().is_none()>
            <header>
                <h3>"Columns"</h3>
                <button
                    class="button"
                    aria-expanded=move || is_open.get().to_string()
                    on:click=move |_| is_open.update(|is_open| *is_open = !*is_open)
                >
                    {move || if is_open.get() { "Hide the choices" } else { "Change the columns" }}
                </button>
            </header>
            {content}
        </section>
    }
    .into_any()
}

fn import_of(reading: &ReadTable) -> Option<&Import> {
    reading.as_ref()?.as_ref().ok()
}

fn choose_file(store: Store) {
    file::choose(
        FILE_KINDS,
        Box::new(move |name, bytes| {
            match bytes.and_then(|bytes| import::decode(&bytes, &file::from_windows_1252)) {
                Ok(file) => import_file(store, name, file),
                Err(error) => store.importing.trouble.set(Some(wording::file_not_read(name, error))),
            }
        }),
    );
}

/// Stores the materials in the browser, and closes the dialog.
fn keep(store: Store, reading: ReadTable) {
    let Some(Ok(Import { materials, .. })) = reading else { return };
    let typed = store.importing.name.get_untracked();
    let name = if typed.trim().is_empty() { wording::UNNAMED_SET.into() } else { typed };
    match library::add_materials(&MaterialSet { name, materials }) {
        Ok(()) => {
            store.close_popup();
            store.importing.clear();
            store.tell(wording::IMPORTED);
        }
        Err(error) => store.importing.trouble.set(Some(error.to_string())),
    }
}

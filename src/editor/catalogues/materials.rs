//! The entries for the built-in materials and for the user's own.

use heatstack_core::{
    document::OwnMaterial,
    editing::search,
    fields::{Input, kinds::layer},
    physics::laws::tables::Material,
    words::{
        names,
        units::{Quantity, Units},
    },
};

use super::{
    entries::{BAR_COLOUR, bar, short_number},
    wording,
};
use crate::{
    look::Rgb,
    state::{item, library},
    widgets::{Catalogue, Content, Entry, Item},
};

/// The k at which the bars start, in W/(m·K).
const BAR_START: f64 = 1e-3;

/// A list of all materials, in which a pick sets only the k of this input.
pub fn conductivities(units: Units, input: Input) -> Content {
    let mut entries = own_entries(units, &|material| take_k(input, &material.name, material.k, material.mu));
    for material in Material::by_category() {
        entries.push(entry(
            material,
            take_k(input, material.name, material.k, material.mu()),
            BAR_COLOUR,
            units,
        ));
    }
    picker(units, entries, Vec::new())
}

/// One of the materials of a side-by-side layer also takes the name and the μ of the material that is picked.
fn take_k(input: Input, name: &str, k: f64, mu: Option<f64>) -> Item {
    let picked = name.to_owned();
    item::edit(name, move |draft| {
        _ = input.set(&mut draft.problem.design, k);
        if let Some(index) = input.place.layer().filter(|_| input.is(&layer::PART_K)) {
            draft.rename_part(index, input.key.item, picked.clone());
            draft.set_mu_of_part(index, input.key.item, mu);
        }
    })
}

pub fn picker(units: Units, entries: Vec<Entry>, shortcuts: Vec<Item>) -> Content {
    let legend = wording::materials_legend(units);
    Content::Picker(Catalogue { title: "Search materials", legend, entries: entries.into(), shortcuts })
}

pub fn entry(material: &Material, item: Item, colour: Rgb, units: Units) -> Entry {
    Entry {
        item,
        group: names::category(material.category).into(),
        names: search::material_names(material),
        note: wording::material_note(material, units),
        value: short_number(units, Quantity::Conductivity, material.k),
        bar: Some(bar(material.k, BAR_START, colour)),
    }
}

/// An entry for each material that the user keeps in this browser.
pub fn own_entries(units: Units, item: &dyn Fn(&OwnMaterial) -> Item) -> Vec<Entry> {
    let mut entries = Vec::new();
    for set in library::material_sets() {
        entries.extend(set.materials.iter().map(|material| Entry {
            item: item(material),
            group: "My materials".into(),
            // The search would take a `;` as the start of another name.
            names: material.name.replace(';', " "),
            note: if set.name == material.name { String::new() } else { set.name.clone() },
            value: short_number(units, Quantity::Conductivity, material.k),
            bar: Some(bar(material.k, BAR_START, BAR_COLOUR)),
        }));
    }
    entries
}

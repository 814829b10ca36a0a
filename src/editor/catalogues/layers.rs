//! The list of everything that a layer can be.

use heatstack_core::{
    editing::{Draft, LAYER_TEMPLATES, LayerId, LayerTemplate, TemplateListing},
    physics::laws::{
        humidity::AIR_PERMEABILITY,
        tables::{Material, MembraneProduct},
    },
    words::{
        names,
        units::{Quantity, System, Units},
    },
};
use leptos::prelude::*;

use super::materials;
use crate::{
    browser::element,
    editor::subject::Subject,
    look::Look,
    state::{Store, item},
    widgets::{Content, Entry, Item},
};

/// Turns the layer with this index into what was picked.
type Fill = Box<dyn Fn(&mut Draft, usize) + Send + Sync>;

/// A pick changes the layer with this id. With `None`, a pick adds a layer.
pub fn layer_picker(store: Store, layer: Option<LayerId>) -> Content {
    let (units, theme) = (store.peek(|draft| draft.problem.units()), store.theme.get_untracked());
    let mut entries = materials::own_entries(units, &|material| {
        let picked = material.clone();
        pick(layer, &material.name, Box::new(move |draft, index| draft.set_own_material(index, &picked)))
    });
    for material in Material::by_category() {
        for template in LAYER_TEMPLATES {
            entries.extend(entry_beside(material, template, layer));
        }
        let item = pick(layer, material.name, Box::new(|draft, index| draft.set_material(index, material)));
        entries.push(materials::entry(material, item, Look::of_material(material).fill(theme), units));
    }
    for template in
        LAYER_TEMPLATES.iter().filter(|template| !matches!(template.listing, TemplateListing::Beside { .. }))
    {
        entries.push(template_entry(template, layer));
    }
    entries.extend(MembraneProduct::all().map(|product| membrane_entry(product, layer, units)));

    // The list opens at the entry that has the name of the layer, or of its material.
    let present = store.peek(|draft| present_name(draft, layer?));
    for entry in &mut entries {
        entry.item = entry.item.clone().chosen(present.as_ref() == Some(&entry.item.label));
    }
    let shortcuts = LAYER_TEMPLATES.iter().map(|template| pick_template(template, layer)).collect();
    materials::picker(units, entries, shortcuts)
}

fn present_name(draft: &Draft, id: LayerId) -> Option<String> {
    let layer = &draft.problem.design.layers[draft.index_of(id)?];
    Some(layer.table_row().map_or(layer.name.clone(), |material| material.name.into()))
}

fn template_entry(template: &'static LayerTemplate, layer: Option<LayerId>) -> Entry {
    Entry {
        item: pick_template(template, layer),
        group: "Other kinds of layer".into(),
        names: format!("{};{}", template.label, template.aliases),
        note: template.hint.into(),
        value: String::new(),
        bar: None,
    }
}

fn membrane_entry(product: MembraneProduct, layer: Option<LayerId>, units: Units) -> Entry {
    let value = match units.system {
        System::Si => format!("sd = {}", units.show_trimmed(Quantity::VapourResistance, product.sd, 4)),
        System::Us => units.show_trimmed(Quantity::Permeance, AIR_PERMEABILITY / product.sd, 2),
    };
    Entry {
        item: pick(layer, product.name, Box::new(move |draft, index| draft.set_membrane(index, product))),
        group: "Membranes and coatings".into(),
        names: format!("{};membrane", product.name),
        note: String::new(),
        value,
        bar: None,
    }
}

/// The entry for a template, if it is to be listed beside this material.
fn entry_beside(
    material: &Material,
    template: &'static LayerTemplate,
    layer: Option<LayerId>,
) -> Option<Entry> {
    let TemplateListing::Beside { material: id } = template.listing else { return None };
    (id == material.id).then(|| Entry {
        group: names::category(material.category).into(),
        ..template_entry(template, layer)
    })
}

fn pick_template(template: &'static LayerTemplate, layer: Option<LayerId>) -> Item {
    if template.listing == TemplateListing::ShapeCases {
        return item::action(template.label, move |store, anchor| {
            let index = store.peek(|draft| draft.index_of(layer?));
            store.with_later(move |later| store.pop_up(anchor, (later.shape_cases)(index)));
        });
    }
    pick(layer, template.label, Box::new(|draft, index| draft.set_template(index, template)))
}

/// An item that fills the layer, and then scrolls to its card.
fn pick(layer: Option<LayerId>, label: &str, fill: Fill) -> Item {
    item::edit(label, move |draft| {
        let index = match layer {
            Some(id) => draft.index_of(id),
            None => draft.append_blank(),
        };
        if let Some(index) = index {
            fill(draft, index);
            element::when_drawn(Subject::Layer(draft.ids()[index]).selector(), element::reveal);
        }
    })
}

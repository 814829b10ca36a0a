//! The card of a layer. A new kind of layer needs no code here, because its fields come from its table.

use heatstack_core::{
    Problem,
    editing::{Control, import},
    fields::{Group, names},
    physics::design::{Layer, LayerKind, Place, Varying},
    words,
};

use super::{
    air,
    form::Form,
    geometry,
    items::{add_to_list, heat_bases, remove_from_list, switch},
    places::layer_index,
    probes, readouts, schedules, solid, storage,
};
use crate::{
    browser::element,
    editor::{reorder, row::Row},
    state::{item, library},
    widgets::Item,
};

heatstack_core::deferred! {
    pub const FURTHER_ROWS: fn(&mut Form<'_>, &Layer, usize) = fill_further;
}

pub fn fill(form: &mut Form<'_>, index: usize) {
    let design = &form.problem.design;
    let layer = &design.layers[index];
    if layer.is_heater() {
        form.add(Row::Choice("Heat given", heat_bases));
    }
    if design.is_core(index) && layer.thickness() > 0.0 {
        geometry::fill_core(form);
    }
    let has_run = design.timeline.is_some();
    if layer.is_plain() && !has_run && layer.schedules.is_empty() && index <= design.counted_layers() {
        form.group(Group::Main);
    } else {
        FURTHER_ROWS.get()(form, layer, index);
    }
    if design.moisture.is_some() {
        air::VAPOUR_ROWS.get()(form, index, None);
    }
    fill_parts(form, index, layer.parts().len());
    form.hide(&|key| key.field.group == Group::Vapour);
    if matches!(layer.kind, LayerKind::Gap(_)) {
        form.add(Row::Readout("radiation", 0, readouts::gap_radiation));
    }
    if layer.is_heater() {
        form.add(Row::Readout("power", 0, readouts::heater_power));
    }
    if has_run && index < design.counted_layers() {
        storage::STORAGE_ROWS.get()(form, layer, index);
    } else {
        form.hide(&|key| key.field.group == Group::Storage);
    }
}

/// The rows of a layer in a problem that is not plain.
fn fill_further(form: &mut Form<'_>, layer: &Layer, index: usize) {
    if layer.shaped().is_some() {
        form.add(Row::ShapeCase(name_of_case));
    }
    storage::fill_first(form, layer, index);
    air::fill(form, layer, index);
    form.group(Group::Main);
    solid::fill(form, layer, index);
    schedules::fill(form, Place::Layer(index), Varying::Heat);
    if layer.shaped().is_some() {
        form.add(Row::Readout("shape factor", 0, readouts::shape_factor));
    }
}

fn name_of_case(problem: &Problem, place: Place) -> &'static str {
    let arrangement = problem.design.layers[layer_index(place)].arrangement();
    let name = |arrangement| words::names::arrangement(arrangement, problem.design.geometry.shape());
    arrangement.map_or(words::names::GIVEN_SHAPE_FACTOR, name)
}

/// The rows of the materials that stand side by side.
fn fill_parts(form: &mut Form<'_>, layer: usize, count: usize) {
    for part in 0..count {
        form.add(Row::Button("part", part, rename_part));
        if form.problem.design.section.is_some() {
            form.add(Row::Field(Control::PartWidth { layer, part }));
        }
        form.item(Group::Parts, part);
        if count > 1 {
            form.add(Row::Button("remove", part, remove_from_list));
        }
        if form.problem.design.moisture.is_some() {
            air::VAPOUR_ROWS.get()(form, layer, Some(part));
        }
    }
    if count > 0 {
        form.add(Row::Button("add", 0, |_, place, _| add_to_list("+ Add a material", place)));
    }
}

pub fn menu(problem: &Problem, index: usize) -> Vec<Item> {
    let layers = &problem.design.layers;
    let mut items = vec![
        rename(&layers[index], index),
        item::edit("Duplicate", move |draft| draft.duplicate_layer(index)),
    ];
    if index > 0 {
        items.push(move_to("Move up (inwards)", index, index - 1));
    }
    if index + 1 < layers.len() {
        items.push(move_to("Move down (outwards)", index, index + 1));
    }
    items.push(item::edit("Remove", move |draft| {
        draft.remove_layer(index);
        element::rescue_focus(".add-layer".into());
    }));
    let mut extras = extras(problem, index).into_iter();
    items.extend(extras.next().map(Item::section));
    items.extend(extras);
    items
}

/// The items that only some kinds of layer have.
fn extras(problem: &Problem, index: usize) -> Vec<Item> {
    let layer = &problem.design.layers[index];
    let mut items = solid::switches(layer, index);
    items.extend(air::switches(problem, index));
    items.extend(schedules::switches(problem, Place::Layer(index)));
    if layer.kind.can_have_own_area() && !problem.design.geometry.is_curved() {
        items.push(switch("Has its own area", layer.area.is_some(), move |draft, on| {
            draft.set_own_area(index, on)
        }));
    }
    if layer.thickness() > 0.0 {
        items.push(probes::add_at(problem.design.depth_of(index) + layer.thickness() / 2.0));
    }
    items.extend(import::material_of(layer, index).map(library::keep_material));
    items
}

fn move_to(label: &str, from: usize, to: usize) -> Item {
    item::action(label, move |store, _| reorder::move_layer(store, from, to, ".more"))
}

fn rename(layer: &Layer, index: usize) -> Item {
    let name = layer.name.clone();
    item::action("Rename…", move |store, anchor| {
        let prompt = store.prompt_to_edit("Name of the layer", name.clone(), move |draft, name| {
            draft.problem.design.layers[index].name = name;
        });
        store.pop_up(anchor, prompt);
    })
}

fn rename_part(problem: &Problem, place: Place, part: usize) -> Item {
    let index = layer_index(place);
    let found = problem.design.layers[index].parts().get(part);
    let name = found.map(|found| names::part(found, part)).unwrap_or_default();
    item::action(&name.clone(), move |store, anchor| {
        let prompt = store.prompt_to_edit("Name of the material", name.clone(), move |draft, name| {
            draft.rename_part(index, part, name);
        });
        store.pop_up(anchor, prompt);
    })
}

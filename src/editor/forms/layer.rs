//! A layer's card.

use heatstack_core::{
    Problem,
    editing::AIR_SPACE,
    import::OwnMaterial,
    input::Key,
    layer::{Layer, LayerKind},
    problem::Place,
    units::Quantity,
};

use super::{Form, face, probes, solid};
use crate::{
    browser::element,
    editor::{reorder, row::Row},
    library,
    state::Solved,
    widgets::{Item, Prompt},
};

pub(super) fn fill(form: &mut Form<'_>, layer: &Layer) {
    if matches!(layer.kind, LayerKind::Heater(_)) {
        form.add(Row::Choice("Heat given", face::inputs));
    }
    let is_core = form.problem.is_core(index(form.place));
    form.fields(&[
        if is_core { Key::CoreRadius } else { Key::Thickness },
        Key::Resistance,
        Key::Contact,
        Key::Heater,
        Key::HeaterPower,
        Key::GasK,
        Key::InnerEmissivity,
        Key::OuterEmissivity,
    ]);
    match &layer.kind {
        LayerKind::Solid { k, generation, .. } => solid::fill(form, layer, k, generation.is_some()),
        LayerKind::Rated { resistance: AIR_SPACE, .. } if layer.name == "Air space" => form.add(Row::Note("air space", |_, _| {
            "Rated by ISO 6946. Convection and radiation cross it, so it resists far less than still air, and no more for being thicker.".into()
        })),
        LayerKind::SideBySide { parts, .. } => {
            for number in 0..parts.len() {
                form.add(Row::Button("part", number, rename_part));
                form.fields(&[Key::Fraction(number), Key::PartK(number)]);
                if parts.len() > 1 {
                    form.add(Row::Button("remove", number, remove_item));
                }
            }
            form.add(Row::Button("add", 0, |_, place, _| add_item("+ Add a material", place)));
        }
        LayerKind::Gap { .. } => form.add(Row::Readout("radiation", 0, gap_radiation)),
        LayerKind::Heater { .. } => form.add(Row::Readout("power", 0, |solved, place, _| {
            Some(format!("In all, {}.", solved.units().show(Quantity::HeatRate, solved.solution.source(index(place)))))
        })),
        LayerKind::Rated { .. } | LayerKind::Contact { .. } => {} }
    if form.problem.transient.is_some() && layer.can_store_heat() {
        form.add(Row::Note("storage", |_, _| "Over time".into()));
        form.add(Row::Field(Key::Density));
        form.add(Row::Field(Key::SpecificHeat));
        form.fields(&[Key::Initial]);
    }
}

pub(super) fn menu(problem: &Problem, index: usize) -> Vec<Item> {
    let layer = &problem.layers[index];
    let name = layer.name.clone();
    let mut items = vec![
        Item::new("Rename…", move |store, anchor| {
            store.pop_up(
                anchor,
                Prompt::edit("Name of the layer", name.clone(), move |draft, name| {
                    draft.problem.layers[index].name = name
                }),
            );
        }),
        Item::edit("Duplicate", move |draft| draft.duplicate_layer(index)),
    ];
    for (label, to) in
        [("Move up (inwards)", index.checked_sub(1)), ("Move down (outwards)", Some(index + 1))]
    {
        let to = to.filter(|&to| to < problem.layers.len());
        items.extend(
            to.map(|to| Item::new(label, move |store, _| reorder::move_layer(store, index, to, ".more"))),
        );
    }
    items.push(Item::edit("Remove", move |draft| {
        draft.remove_layer(index);
        element::rescue_focus(".add-layer".into());
    }));
    let mut extras = solid::switches(layer, index);
    extras.extend(
        (layer.thickness() > 0.0).then(|| probes::add(problem.depth_of(index) + layer.thickness() / 2.0)),
    );
    extras.extend(OwnMaterial::of(layer, index).map(library::keep_material));
    items.extend(
        extras.into_iter().enumerate().map(|(number, item)| if number == 0 { item.section() } else { item }),
    );
    items
}

/// The rows of this card are only ever given a layer's place.
pub(super) fn index(place: Place) -> usize {
    if let Place::Layer(index) = place { index } else { 0 }
}

pub(super) fn add_item(label: &str, place: Place) -> Item {
    Item::edit(label, move |draft| draft.add_item(index(place)))
}

pub(super) fn remove_item(_: &Problem, place: Place, number: usize) -> Item {
    Item::edit(&format!("Remove row {}", number + 1), move |draft| draft.remove_item(index(place), number))
}

fn rename_part(problem: &Problem, place: Place, number: usize) -> Item {
    let part = match &problem.layers[index(place)].kind {
        LayerKind::SideBySide { parts, .. } => parts.get(number),
        _ => None,
    };
    let name = part.map(|part| part.label(number)).unwrap_or_default();
    Item::new(&name.clone(), move |store, anchor| {
        let prompt = Prompt::edit("Name of the material", name.clone(), move |draft, name| {
            if let Some(part) = draft.part_mut(index(place), number) {
                part.name = name;
            }
        });
        store.pop_up(anchor, prompt);
    })
}

fn gap_radiation(solved: &Solved, place: Place, _: usize) -> Option<String> {
    let h = solved.units().show(Quantity::FilmCoefficient, solved.solution.gap_h(index(place))?);
    Some(format!(
        "The radiation amounts to h = {h}{}.",
        if solved.problem.geometry.is_curved() { " on the inner surface" } else { "" }
    ))
}

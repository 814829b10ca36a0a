//! The rows of an air space and of a membrane, and those that give the resistance of a layer to vapour.

use heatstack_core::{
    Problem,
    document::Tool,
    editing::{Control, can_have_moisture},
    fields::{Group, Input, Key, kinds::layer},
    physics::design::{
        Layer, Place,
        layer::{AirSpace, HeatFlow},
    },
    words::units::Quantity,
};

use super::{
    form::Form,
    items::{options, switch},
    places::layer_index,
};
use crate::{
    editor::row::Row,
    reactive::set_if_changed,
    state::{Tab, item},
    widgets::Item,
};

/// The emissivity of bright aluminium foil.
const FOIL: f64 = 0.05;

heatstack_core::deferred! {
    pub const VAPOUR_ROWS: fn(&mut Form<'_>, usize, Option<usize>) = fill_vapour;
}

pub fn fill(form: &mut Form<'_>, layer: &Layer, index: usize) {
    let design = &form.problem.design;
    if index > design.counted_layers() {
        form.add(Row::Note("cut off", |_, _| {
            "It lies beyond a ventilated space, so it counts for nothing.".into()
        }));
    }
    if layer.is_membrane() {
        add_resistance(form, index, Key::of(&layer::MEMBRANE_SD));
        if design.moisture.is_none() && can_have_moisture(design) {
            form.add(Row::Button("add", 0, |_, _, _| check_for_condensation()));
        }
    }
    if let Some(space) = layer.air_space() {
        form.fields(&|key| *key.field == layer::THICKNESS);
        form.add(Row::Choice("Heat flows", directions));
        form.add(Row::Choice("The space is", kinds_of_space));
        if space.is_ventilated {
            form.hide(&|_| true);
        }
        form.group(Group::Main);
        form.add(Row::Note("air space", note));
    }
}

/// Adds the μ or the sd of a layer, or the μ of one of its parts.
fn fill_vapour(form: &mut Form<'_>, index: usize, part: Option<usize>) {
    let (design, place) = (&form.problem.design, Place::Layer(index));
    let layer = &design.layers[index];
    // Each part has its own μ. The layer shows one too only if a document has given it.
    let is_wanted = |key: &Key| match part {
        Some(part) => *key == Key::of_item(&layer::PART_MU, part),
        None => *key.field != layer::PART_MU && (layer.parts().is_empty() || layer.sd(None).is_some()),
    };
    let keys = Key::all(design, place).into_iter().filter(|key| key.field.group == Group::Vapour);
    for key in keys.filter(|key| is_wanted(key) && index < design.counted_layers()) {
        add_resistance(form, index, key);
    }
}

fn add_resistance(form: &mut Form<'_>, index: usize, key: Key) {
    let input = Input { place: Place::Layer(index), key };
    form.add(Row::Field(Control::in_system(input, form.problem.units().system)));
}

/// The items for the menu of a layer.
pub fn switches(problem: &Problem, index: usize) -> Option<Item> {
    let layer = &problem.design.layers[index];
    let can_switch =
        layer.kind.needs_vapour_resistance() && layer.sd(None).is_some() && problem.design.moisture.is_some();
    can_switch.then(|| {
        switch("Vapour resistance of the whole layer", layer.vapour.sd.is_some(), move |draft, on| {
            draft.set_given_by_sd(index, on)
        })
    })
}

fn check_for_condensation() -> Item {
    item::action("Does the wall get wet?", |store, _| {
        store.edit(|draft| {
            draft.add_moisture();
            draft.open_tool(Tool::Limits);
        });
        set_if_changed(store.tab, Tab::WhatIf);
        set_if_changed(store.shows_cards, false);
    })
}

fn space_at(problem: &Problem, place: Place) -> AirSpace {
    problem.design.layers[layer_index(place)].air_space().unwrap_or_default()
}

fn directions(problem: &Problem, place: Place) -> Vec<Item> {
    let all = [
        ("Sideways, as in a wall", HeatFlow::Horizontal),
        ("Upwards, as in a roof", HeatFlow::Upward),
        ("Downwards, as in a floor", HeatFlow::Downward),
    ];
    options(space_at(problem, place).flow, &all, move |draft, flow| {
        draft.change_air_space(layer_index(place), &|space| space.flow = flow);
    })
}

#[derive(Clone, Copy, PartialEq)]
enum SpaceKind {
    Closed,
    WithFoil,
    Ventilated,
}

fn kinds_of_space(problem: &Problem, place: Place) -> Vec<Item> {
    let space = space_at(problem, place);
    let has_foil = |space: &AirSpace| space.emissivities.iter().any(|&emissivity| emissivity <= 0.2);
    let present = match (space.is_ventilated, has_foil(&space)) {
        (true, _) => SpaceKind::Ventilated,
        (false, true) => SpaceKind::WithFoil,
        (false, false) => SpaceKind::Closed,
    };
    let all = [
        ("Closed", SpaceKind::Closed),
        ("Closed, with a foil face", SpaceKind::WithFoil),
        ("Ventilated", SpaceKind::Ventilated),
    ];
    options(present, &all, move |draft, kind| {
        draft.change_air_space(layer_index(place), &|space| {
            space.is_ventilated = kind == SpaceKind::Ventilated;
            if kind == SpaceKind::WithFoil && !has_foil(space) {
                space.emissivities.outside = FOIL;
            } else if kind == SpaceKind::Closed && has_foil(space) {
                space.emissivities = AirSpace::in_wall(space.thickness).emissivities;
            }
        });
    })
}

fn note(problem: &Problem, place: Place) -> String {
    let (space, show) =
        (space_at(problem, place), |r_value: f64| problem.units().show(Quantity::RValue, r_value));
    if space.is_ventilated {
        format!(
            "The outside air flows through it. Only the film on its inner side counts: {}.",
            show(space.flow.sheltered_film())
        )
    } else {
        format!("R″ = {}, by ISO 6946.", show(space.r_value()))
    }
}

//! The card of the inside or the outside face.

use heatstack_core::{
    Problem,
    convection::Film,
    editing::{Condition, FlowKind},
    face::Face,
    input::{Input, Key},
    problem::{Place, Side},
    tables::Typical,
    units::Quantity,
};

use super::{Form, fins, flow, options, switch};
use crate::{
    editor::{catalogues, row::Row},
    state::Solved,
    widgets::Item,
};

const CONDITIONS: [(&str, Condition); 5] = [
    ("Fluid", Condition::Fluid),
    ("Surface temperature", Condition::Temperature),
    ("Heat input", Condition::HeatInput),
    ("Insulated", Condition::Insulated),
    ("Radiation only", Condition::Radiation),
];

pub fn condition_name(face: &Face) -> &'static str {
    CONDITIONS.iter().find(|(_, condition)| *condition == Condition::of(face)).map_or("", |(name, _)| name)
}

/// The rows of this card are only ever given a face's place.
pub(super) fn side(place: Place) -> Side {
    if let Place::Face(side) = place { side } else { Side::Inside }
}

pub(super) fn fill(form: &mut Form<'_>, side: Side) {
    let face = form.problem.face(side);
    form.fields(&[Key::SurfaceTemperature, Key::Fluid, Key::H]);
    if form.problem.cycle(side).is_some() {
        form.add(Row::Note("cycle", |_, _| "That temperature is the mean of a sine wave.".into()));
        form.fields(&[Key::Amplitude, Key::Period]);
    }
    let Some(exchange) = face.exchange() else { return };
    if face.is_insulated() {
        form.add(Row::Note("insulated", |_, _| {
            "No heat crosses this face. A plane of symmetry acts the same.".into()
        }));
    }
    match exchange.convection.as_ref().map(|convection| &convection.h) {
        Some(Film::Given { preset: Some(_), .. }) => form.add(Row::Note("preset", preset)),
        Some(&Film::Flow { flow, medium }) => flow::fill(form, flow, medium),
        _ => {}
    }
    if exchange.radiation.is_some() {
        if exchange.convection.is_some() {
            form.add(Row::Choice("Radiates to", surroundings));
        }
        form.fields(&[Key::Emissivity, Key::Surroundings]);
        form.add(Row::Readout("radiation", 0, radiation));
    }
    if exchange.input.is_some() {
        form.add(Row::Choice("Heat input", inputs));
        form.fields(&[Key::Flux, Key::HeatRate]);
        if face.driving_temperature().is_some() {
            form.add(Row::Note("sunlight", |_, _| {
                "For sunlight, type absorptivity × irradiation, such as 0.6*800.".into()
            }));
        }
    }
    if let Some(set) = face.fins() {
        fins::fill(form, set);
    }
}

pub(super) fn menu(problem: &Problem, side: Side) -> Vec<Item> {
    let face = problem.face(side);
    let mut items = options(Condition::of(face), &CONDITIONS, move |draft, condition| {
        draft.set_condition(side, condition)
    });
    if matches!(Condition::of(face), Condition::Fluid | Condition::Temperature) {
        items.push(
            switch("Swings over time", problem.cycle(side).is_some(), move |draft, on| {
                draft.set_swinging(side, on)
            })
            .section(),
        );
    }
    let Some(exchange) = face.exchange().filter(|_| face.driving_temperature().is_some()) else {
        return items;
    };
    let sunlight = switch("Sunlight or other heat input", exchange.input.is_some(), move |draft, on| {
        draft.set_heated(side, on)
    });
    let Some(convection) = &exchange.convection else {
        items.push(sunlight.section());
        return items;
    };
    let typical = catalogues::films(problem, Input { place: Place::Face(side), key: Key::H });
    items.push(
        Item::new("Typical values of h…", move |store, anchor| store.pop_up(anchor, typical.clone()))
            .section(),
    );
    items.extend(FlowKind::fitting(problem.geometry.shape(), side).first().map(|&kind| {
        let is_on = FlowKind::of(&convection.h) != FlowKind::Given;
        switch("h from the flow", is_on, move |draft, on| {
            draft.set_flow_kind(side, if on { kind } else { FlowKind::Given })
        })
    }));
    items.push(switch("Radiation", exchange.radiation.is_some(), move |draft, on| {
        draft.set_radiating(side, on)
    }));
    items.push(sunlight);
    items.push(switch("Fins", convection.fins.is_some(), move |draft, on| draft.set_finned(side, on)));
    items
}

fn preset(problem: &Problem, place: Place) -> String {
    let Some(Film::Given { preset: Some(id), .. }) =
        problem.face(side(place)).convection().map(|convection| &convection.h)
    else {
        return String::new();
    };
    Typical::film(id).map(|film| format!("{}.", film.name)).unwrap_or_default()
}

fn surroundings(problem: &Problem, place: Place) -> Vec<Item> {
    let is_own = Input { place, key: Key::Surroundings }.get(problem).is_some();
    options(
        is_own,
        &[("The fluid’s temperature", false), ("Another temperature", true)],
        move |draft, own| draft.set_own_surroundings(side(place), own),
    )
}

/// How the heat of a face or a thin heater is stated.
pub(super) fn inputs(problem: &Problem, place: Place) -> Vec<Item> {
    let is_total =
        [Key::HeatRate, Key::HeaterPower].into_iter().any(|key| Input { place, key }.get(problem).is_some());
    options(is_total, &[("Per area", false), ("In total", true)], move |draft, total| {
        draft.set_input_total(place, total)
    })
}

fn radiation(solved: &Solved, place: Place, _: usize) -> Option<String> {
    let h = solved.solution.face(side(place)).h_radiation?;
    Some(format!("The radiation amounts to h = {}.", solved.units().show(Quantity::FilmCoefficient, h)))
}

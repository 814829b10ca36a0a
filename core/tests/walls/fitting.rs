//! Changes a random design until its parts fit together.
//!
//! A few things would almost never fit by chance, such as shares that add up to 1. They are corrected here.
//! Any other place that does not fit is filled again, until it does.

use std::sync::Arc;

use heatstack_core::{
    fields::{Choice, Group, Input, Key, Table, kinds::conductivity},
    physics::{
        basics::{Interval, PerSide, Side},
        design::{Design, Layer, LayerKind, Place, Timeline, layer::ShapeFactor},
        laws::{conductivity::Conductivity, convection::Film},
        solve::{FaultKind, TimeMisfit, steady},
    },
};

use super::filler::Filler;

/// No heat source is stronger than this, in W/m². With stronger ones, few walls would have an answer.
const STRONGEST_FLUX: f64 = 2000.0;
/// A run over more periods than this would make the tests slow.
const MOST_PERIODS: f64 = 3.0;
const MOST_TRIES: usize = 1000;

/// Whether a design with this fault fits together, and only has no steady state that is physical.
pub fn is_lack_of_answer(kind: FaultKind) -> bool {
    matches!(
        kind,
        FaultKind::NoTemperatureFixed
            | FaultKind::NoResistance
            | FaultKind::BelowAbsoluteZero
            | FaultKind::KNotPositive { .. }
            | FaultKind::BeyondFluidTable { .. }
            | FaultKind::TooHot
            | FaultKind::OverTime(TimeMisfit::EndlessWithoutRun | TimeMisfit::EndlessNeverSettles)
    )
}

pub fn fit_body(design: &mut Design, filler: &mut Filler) {
    for _ in 0..MOST_TRIES {
        for layer in &mut design.layers {
            fit_layer(layer, filler);
            layer.area = layer.area.filter(|_| !design.geometry.is_curved());
        }
        fit_medium(design, filler);
        fit_schedules(design);
        for side in Side::BOTH {
            fit_flow(design, side, filler);
            fit_fin_probe(design, side, filler);
        }
        fit_probes(design, filler);
        let misfit = filler.take_flawed_place().or_else(|| too_strong(design)).or_else(|| at_fault(design));
        let Some(place) = misfit else { return };
        filler.fill_again(design, place);
    }
    panic!("the parts of this design never fit together: {design:?}");
}

/// If the design has a timeline, this gives it all that a run needs.
pub fn fit_timeline(design: &mut Design, filler: &mut Filler) {
    let longest = design.periods().fold(f64::MAX, |longest, period| longest.min(MOST_PERIODS * period));
    let Some(timeline) = &mut design.timeline else { return };
    timeline.duration = timeline.duration.min(longest);

    for index in 0..design.layers.len() {
        if design.layers[index].lacks_storage() {
            let place = Place::Layer(index);
            for key in Key::all(design, place).into_iter().filter(|key| key.field.group == Group::Storage) {
                Input { place, key }.set(design, filler.value(key.field)).expect("a valid value");
            }
        }
    }
}

fn fit_layer(layer: &mut Layer, filler: &mut Filler) {
    if let LayerKind::SideBySide(side_by_side) = &mut layer.kind {
        let sum: f64 = side_by_side.parts.iter().map(|part| part.fraction).sum();
        for part in &mut side_by_side.parts {
            part.fraction /= sum;
        }
    }
    // The oracle follows the heat through every layer. `air.rs` compares ventilated walls with shorter ones.
    if let LayerKind::AirSpace(space) = &mut layer.kind {
        space.is_ventilated = false;
    }
    if let Some(solid) = layer.solid_mut().filter(|solid| solid.k.constant().is_none()) {
        solid.diffusivity = None;
    }
    match layer.solid_mut().map(|solid| &mut solid.k) {
        Some(Conductivity::Table(points)) => points.sort_by(|a, b| a.temperature.total_cmp(&b.temperature)),
        Some(Conductivity::Polynomial(coefficients)) => {
            // Each term grows to about the size of k at 1000 °C.
            let k = filler.value(&conductivity::K);
            for (coefficient, power) in coefficients.iter_mut().zip(0..) {
                let share = if power == 0 { 1.0 } else { filler.dice.uniform(Interval::new(-0.5, 2.0)) };
                *coefficient = k * share / 1000_f64.powi(power);
            }
        }
        _ => {}
    }
}

/// Looks for a flow that suits the face. Filling the whole face again would make flows rare.
fn fit_flow(design: &mut Design, side: Side, filler: &mut Filler) {
    let shape = design.geometry.shape();
    let Some(convection) = design.faces[side].convection_mut() else { return };
    let Film::Flow { flow, .. } = &mut convection.film else { return };
    for _ in 0..20 {
        if flow.misfit(shape, side).is_some() {
            Table::new(filler).choice(flow);
        }
    }
}

/// Makes a medium the outermost layer, and looks for sizes and an outside face that suit it.
fn fit_medium(design: &mut Design, filler: &mut Filler) {
    let is_medium =
        |layer: &Layer| layer.arrangement().is_some_and(|case| case.fits(design.geometry.shape()));
    let Some(index) = design.layers.iter().position(is_medium) else { return };
    design.layers.truncate(index + 1);
    while !design.faces.outside.is_held() {
        filler.fill_again(design, Place::Face(Side::Outside));
    }
    let Some((_, body)) = design.embedding() else { return };
    let LayerKind::Shaped(shaped) = &mut design.layers[index].kind else { return };
    let ShapeFactor::Of(arrangement) = &mut shaped.factor else { return };
    for _ in 0..20 {
        if arrangement.misfit(body).is_some() {
            arrangement.fields(&mut Table::new(filler));
        }
    }
}

/// Puts the times of each schedule in order, from 0. Now and then, two of them are equal.
fn fit_schedules(design: &mut Design) {
    let of_layers = design.layers.iter_mut().map(|layer| &mut layer.schedules);
    let PerSide { inside, outside } = &mut design.face_schedules;
    for schedule in of_layers.chain([inside, outside]).flat_map(|schedules| &mut schedules.0) {
        let points = Arc::make_mut(&mut schedule.points);
        let mut times: Vec<f64> = points.iter().map(|point| point.time).collect();
        times[0] = 0.0;
        times.sort_by(f64::total_cmp);
        if let [_, second, third, _] = &mut times[..] {
            *third = *second;
        }
        points.iter_mut().zip(times).for_each(|(point, time)| point.time = time);
    }
}

fn fit_fin_probe(design: &mut Design, side: Side, filler: &mut Filler) {
    if let Some(fins) = design.faces[side].fins_mut()
        && fins.probe.is_some_and(|probe| !fins.reach(probe))
    {
        fins.probe = Some(filler.dice.uniform(Interval::new(0.0, fins.length)));
    }
}

fn fit_probes(design: &mut Design, filler: &mut Filler) {
    let body = Interval::new(0.0, design.thickness());
    for depth in design.probes.iter_mut().filter(|depth| !body.contains(**depth)) {
        *depth = filler.dice.uniform(body);
    }
}

/// Finds a layer or a face whose heat source is too strong.
fn too_strong(design: &Design) -> Option<Place> {
    let layers = design.layers.iter().enumerate().map(|(index, layer)| {
        let (physics, shell) = (layer.physics(), design.shell(index));
        let source = physics.generation(shell) * shell.volume() + physics.heat_input(shell);
        (Place::Layer(index), source / shell.outer_area())
    });
    let faces = Side::BOTH.into_iter().filter_map(|side| {
        let area = design.face_area(side);
        Some((Place::Face(side), design.faces[side].input()?.rate(area) / area))
    });
    let (place, _) = layers.chain(faces).find(|(_, flux)| flux.is_finite() && flux.abs() > STRONGEST_FLUX)?;
    Some(place)
}

/// Finds a place that the solver refuses, because it does not fit the rest of the design.
fn at_fault(design: &Design) -> Option<Place> {
    // An endless layer is given its run later.
    let with_run = Design { timeline: Some(Timeline::default()), ..design.clone() };
    let fault = steady::solve_isothermal_planes(&with_run).err()?;
    fault.place.filter(|_| !is_lack_of_answer(fault.kind))
}

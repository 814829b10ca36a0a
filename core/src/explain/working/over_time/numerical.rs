//! The working of a run that no closed form fits: the equation, its conditions, and what the solver finds.

use super::{
    common::{self, RunSheet},
    places::ReadingPlace,
    when::TimeQuestion,
};
use crate::{
    explain::working::{content::Topic, symbols},
    physics::{
        basics::Side,
        design::{Design, Face, Layer, Place, Varying},
        laws::{convection::Film, geometry::Shape},
        solve::{closed_form::Complication, transient::Run},
    },
    words::{format, units::Quantity},
};

/// The two energies of the balance may differ by this share of the energy in play.
const BALANCE: f64 = 1e-3;
/// A smaller share of the energy in play is only a rounding error.
const ROUNDING: f64 = 1e-9;
/// A heat flux that is small in any problem, in W/m².
const SMALL_FLUX: f64 = 10.0;

/// Returns whether the run passes the energy check.
pub(super) fn write(
    sheet: &mut RunSheet<'_>,
    complication: Complication,
    when: Option<TimeQuestion>,
) -> bool {
    sheet.section(Topic::Method);
    sheet.say(&format!(
        "The formulas of a first course do not fit. {} So the problem is solved numerically.",
        reason(complication)
    ));
    write_equations(sheet);
    for side in Side::BOTH {
        write_condition(sheet, side);
    }
    write_fourier_numbers(sheet);
    for side in Side::BOTH {
        write_biot_number(sheet, side);
    }
    write_method(sheet);
    write_results(sheet);
    if let Some(when) = when {
        sheet.section(Topic::Time);
        when.write_from_solver(
            sheet,
            "The solver follows the body until it passes the value that is asked for.",
        );
    }
    write_balance(sheet)
}

fn reason(complication: Complication) -> &'static str {
    match complication {
        Complication::Schedule => "They need constant conditions, but here a number follows a schedule.",
        Complication::UnevenStart => "They need a body that starts at one temperature.",
        Complication::Nonlinear => "They need a constant k, a constant h and no radiation.",
        Complication::Fins => "They have no fins.",
        Complication::Layers => {
            "They are for one solid, for one heat store, or for two thick solids that touch."
        }
        Complication::Generation => "They allow heat generation only in a body that has one temperature.",
        Complication::Hollow => "They are for a slab, a solid rod or a solid ball, but this body is hollow.",
        Complication::Faces => "None of them has these conditions on the two faces.",
        Complication::TooEarly => "At so early a time, the series would need more than a dozen terms.",
    }
}

fn write_equations(sheet: &mut RunSheet<'_>) {
    let design = sheet.design;
    if design.layers.iter().any(|layer| layer.heat_capacity().is_some()) {
        let conduction = match design.geometry.shape() {
            Shape::Plane => "[∂/∂x]*(k*[∂T/∂x])",
            Shape::Cylinder => "[1/r]*[∂/∂r]*(k*r*[∂T/∂r])",
            Shape::Sphere => "[1/r^2]*[∂/∂r]*(k*r^2*[∂T/∂r])",
        };
        let generates = (0..design.layers.len()).any(|layer| symbols::generates(design, layer));
        sheet.say("The heat equation holds in each layer that has a thickness and stores heat.");
        sheet.equation(&["ρ*c*[∂T/∂t]", &format!("{conduction}{}", if generates { " + q‴" } else { "" })]);
    }
    if design.layers.iter().any(|layer| layer.store().is_some()) {
        sheet.say(
            "A heat store keeps the difference between the heat that enters it and the heat that leaves.",
        );
        sheet.equation(&["m*c*[dT/dt]", "q_enters - q_leaves"]);
    }
    if design.layers.len() > 1 {
        sheet.say(
            "Where two layers meet, they have the same temperature, and the heat that leaves one enters the \
             other. A layer that stores no heat has the same law as in a steady state.",
        );
    }
}

fn write_condition(sheet: &mut RunSheet<'_>, side: Side) {
    let (place, face) = (Place::Face(side), &sheet.design.faces[side]);
    if sheet.design.is_centre(side) {
        sheet.say("No heat crosses the centre.");
    } else if face.is_insulated() {
        sheet.about(place, "No heat crosses this face.");
    } else if face.is_endless() {
        sheet.about(place, "Far beyond this face, the solid keeps its first temperature.");
    } else if face.is_held() {
        sheet.about(place, "The temperature of this face is given at each moment.");
    } else {
        let fins =
            if face.fins().is_some() { " The fins add their heat rate, and store no heat." } else { "" };
        sheet.about(place, &format!("At each moment, this heat flux leaves the body here.{fins}"));
        sheet.equation(&["q″_leaves", &leaving_flux(face)]);
    }
}

fn leaving_flux(face: &Face) -> String {
    let terms = [
        (face.convection().is_some(), "+ h*(T - T_∞)"),
        (face.radiation().is_some(), "+ ε*σ*(T^4 - T_sur^4)"),
        (face.input().is_some(), "- q″_add"),
    ];
    let formula: String = terms.into_iter().filter_map(|(applies, term)| applies.then_some(term)).collect();
    if formula.is_empty() { "0".into() } else { formula }
}

fn write_fourier_numbers(sheet: &mut RunSheet<'_>) {
    let design = sheet.design;
    let is_endless = |layer: usize| design.endless_sides(layer).next().is_some();
    for (index, layer) in design.layers.iter().enumerate() {
        if layer.solid().is_some_and(|solid| solid.k.constant().is_some()) && !is_endless(index) {
            common::write_diffusivity(sheet, index);
            sheet.about(
                Place::Layer(index),
                "A change has crossed this layer once its Fourier number is about 1.",
            );
            sheet.derive("Fo_<layer>", "α_<layer>*t/L_<layer>^2", Quantity::Number);
        }
    }
}

/// Compares the film on a face with the solid behind it, if both have a constant value.
fn write_biot_number(sheet: &mut RunSheet<'_>, side: Side) {
    let design = sheet.design;
    let Some(index) = design.layers.len().checked_sub(1).map(|last| side.end_of(last)) else { return };
    let has_constant_h = matches!(design.faces[side].film(), Some(Film::Given { .. }))
        && design.face_schedules[side].of(Varying::FilmCoefficient).is_none();
    let has_constant_k = design.layers[index].solid().is_some_and(|solid| solid.k.constant().is_some());
    if has_constant_h && has_constant_k && design.endless_sides(index).next().is_none() {
        sheet.about(
            Place::Face(side),
            "The Biot number compares the resistance of the layer at this face with that of the film. Below \
             0.1, that layer has nearly one temperature.",
        );
        let layer = index + 1;
        sheet.derive("Bi_<side>", &format!("h_<side>*L_{layer}/k_{layer}"), Quantity::Number);
    }
}

fn write_method(sheet: &mut RunSheet<'_>) {
    let share = 100.0 * sheet.state.error;
    let error =
        if share < 0.001 { "under 0.001".into() } else { format!("about {}", format::trimmed(share, 1)) };
    sheet.say(&format!(
        "The solver cuts the body into thin cells, and writes the heat balance of each. It goes forwards in \
         time by an implicit method of second order. Then it repeats the run with smaller cells and steps. \
         From the difference, it estimates its error as {error} % of the span of the temperatures."
    ));
}

fn write_results(sheet: &mut RunSheet<'_>) {
    let (design, run) = (sheet.design, sheet.state);
    let end = run.at_without_noise(run.duration());
    sheet.section(Topic::Temperatures);
    sheet.say("The solver finds these temperatures at the time t. A subscript with a p stands for a probe.");
    for spot in ReadingPlace::unknown(design) {
        if let Some(temperature) = run.read(&end, spot.reading) {
            sheet.state_result(&spot.symbol("T"), Quantity::Temperature, temperature);
        }
    }
    sheet.section(Topic::HeatAndEnergy);
    for side in Side::BOTH.into_iter().filter(|&side| !design.faces[side].is_insulated()) {
        sheet.about(Place::Face(side), "This heat rate crosses the face at the time t.");
        sheet.state_result("q_<side>", Quantity::HeatRate, end.heat_rates[side]);
    }
    sheet.say("The changes of temperature in all the cells give the energy that the body has gained.");
    sheet.state_result("Q", Quantity::Energy, without_noise(design, run, end.energy));
}

fn write_balance(sheet: &mut RunSheet<'_>) -> bool {
    let (design, run) = (sheet.design, sheet.state);
    let is_balanced = is_balanced(design, run);
    sheet.section(Topic::EnergyCheck);
    sheet.say(
        "Now add up the heat that the faces and the sources have brought in, step by step. It must equal Q.",
    );
    sheet.state_result("Q_in", Quantity::Energy, without_noise(design, run, run.last_frame().heat_in));
    sheet.say(if is_balanced {
        "The two agree within 0.1 % of the energy that has moved, so energy is conserved."
    } else {
        "The two do not agree, so do not trust this run."
    });
    is_balanced
}

/// Whether the energy that the body has stored equals the heat that has been brought in.
pub(super) fn is_balanced(design: &Design, run: &Run) -> bool {
    let end = run.last_frame();
    (end.energy - end.heat_in).abs() <= BALANCE * energy_in_play(design, run) + noise(design, run)
}

fn without_noise(design: &Design, run: &Run, energy: f64) -> f64 {
    if energy.abs() <= noise(design, run) { 0.0 } else { energy }
}

/// An energy that is only a rounding error.
fn noise(design: &Design, run: &Run) -> f64 {
    // Where nothing stores heat, no energy is in play. But the fluxes at a face do not cancel exactly.
    let of_small_flux = SMALL_FLUX * design.face_area(Side::Outside) * run.duration();
    ROUNDING * (energy_in_play(design, run) + of_small_flux)
}

/// The size of the energies that a run moves about. It is not zero where gains and losses cancel.
fn energy_in_play(design: &Design, run: &Run) -> f64 {
    let capacity = |(index, layer): (usize, &Layer)| match layer.store() {
        Some(store) => store.capacity(),
        None => layer.heat_capacity().unwrap_or(0.0) * design.shell(index).volume(),
    };
    let capacity: f64 = design.layers.iter().enumerate().map(capacity).sum();
    let end = run.last_frame();
    let through: f64 = end.heat_rates.iter().map(|rate| rate.abs() * run.duration()).sum();
    // A body at rest still has rounding errors, so the span counts as at least a millikelvin.
    capacity * run.temperatures.span().max(1e-3) + end.energy.abs() + through
}

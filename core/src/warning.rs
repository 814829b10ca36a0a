//! Where an answer leans on data or a formula outside its range, or is likely to surprise.

use crate::{
    Problem, Solution,
    conductivity::{Conductivity, Kirchhoff},
    convection::{Film, Medium},
    correlation::Limit,
    fin::Fin,
    input::{Input, Key},
    layer::{Layer, LayerKind},
    problem::{Place, Side},
    steady::solve_isothermal_planes,
    tables::{Fluid, Material, Typical},
    units::{Quantity, Units, format},
};

/// A table's k is far from its data once the layer's mean temperature is this many kelvin away,
const FAR_FROM_DATA: f64 = 100.0;
/// unless the material's curve shows that k differs by less than this share.
const SMALL_DRIFT: f64 = 0.1;
/// Nearly every metal pipe is below its critical radius, and nobody takes it for insulation. W/(m·K).
pub(crate) const METALLIC_K: f64 = 10.0;
/// Above this Biot number a fin is no longer near one temperature across its thickness.
const THICK_FIN: f64 = 0.2;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    pub place: Place,
    pub text: String,
}

pub(crate) fn collect(problem: &Problem, solution: &Solution) -> Vec<Warning> {
    let units = problem.display.units;
    let mut warnings = Vec::new();
    let mut warn = |place: Place, text: Option<String>| {
        if let Some(text) = text {
            warnings.push(Warning { place, text });
        }
    };
    for (index, layer) in problem.layers.iter().enumerate() {
        let (place, range) = (Place::Layer(index), solution.temperature_range(index));
        beyond_its_data(layer, range, units).into_iter().for_each(|text| warn(place, text));
        if let Some(material) = layer.table_row() {
            warn(place, far_from_data(layer, material, range, units));
        }
    }
    if let Some((index, k)) = solution.outermost_conductor() {
        let insulates = k < METALLIC_K && solution.source(index) == 0.0 && problem.outside.fins().is_none();
        let is_core = problem.is_core(index);
        warn(
            Place::Layer(index),
            (insulates && !is_core).then(|| below_critical_radius(problem, solution, index)).flatten(),
        );
    }
    for side in Side::BOTH {
        let place = Place::Face(side);
        warn(place, radiation_twice(problem, side));
        if let Some(flow) = solution.flow(side) {
            for limit in flow.nusselt.exceeded_limits() {
                warn(place, Some(out_of_range(flow.nusselt.correlation, limit)));
            }
        }
        warn(place, water_changes_phase(problem, solution, side));
        warn(place, solution.fin(side).and_then(too_thick));
    }
    for (number, &depth) in (1..).zip(&problem.probes) {
        let is_within = |(index, offset): (usize, f64)| {
            problem.layers[index].is_vacuum() && offset > 0.0 && offset < problem.layers[index].thickness()
        };
        let text = || {
            format!(
                "Probe {number} is in a vacuum, which has no temperature. It reads what a trace of gas would have there."
            )
        };
        warn(Place::Probes, solution.locate(depth).is_some_and(is_within).then(text));
    }
    warnings
}

pub(crate) fn beyond_its_data(layer: &Layer, range: [f64; 2], units: Units) -> [Option<String>; 2] {
    [
        beyond_table(layer, range, units),
        layer.table_row().and_then(|material| too_hot(material, range[1], units)),
    ]
}

fn beyond_table(layer: &Layer, [low, high]: [f64; 2], units: Units) -> Option<String> {
    let LayerKind::Solid { k: Conductivity::Table(points), .. } = &layer.kind else { return None };
    let (first, last) = (points.first()?[0], points.last()?[0]);
    let reached = if high > last + 1e-9 { high } else { (low < first - 1e-9).then_some(low)? };
    let [reached, first, last] = [reached, first, last].map(|t| units.show(Quantity::Temperature, t));
    Some(format!(
        "It reaches {reached}, but its table of k runs from {first} to {last}. The end value is held beyond that."
    ))
}

fn too_hot(material: &Material, hottest: f64, units: Units) -> Option<String> {
    let limit = material.max_service_temperature.filter(|&limit| hottest > limit + 1e-9)?;
    let [hottest, limit] = [hottest, limit].map(|t| units.show(Quantity::Temperature, t));
    Some(format!("It reaches {hottest}, above its service temperature of {limit}."))
}

fn far_from_data(layer: &Layer, material: &Material, [low, high]: [f64; 2], units: Units) -> Option<String> {
    let LayerKind::Solid { k: Conductivity::Constant(k), .. } = layer.kind else { return None };
    let mean = low.midpoint(high);
    if k != material.k || (mean - material.at_temperature).abs() <= FAR_FROM_DATA {
        return None;
    }
    let covering =
        material.curve().filter(|points| points[0][0] <= mean && mean <= points[points.len() - 1][0]);
    let by_curve =
        covering.map(|points| Kirchhoff::new(&Conductivity::Table(points.to_vec())).mean(low, high));
    if by_curve.is_some_and(|by_curve| (by_curve / k - 1.0).abs() < SMALL_DRIFT) {
        return None;
    }
    let [data, mean] = [material.at_temperature, mean].map(|t| units.show(Quantity::Temperature, t));
    let advice = by_curve.map(|k| {
        format!(
            " There its curve gives {}: let k vary with temperature.",
            units.show(Quantity::Conductivity, k)
        )
    });
    Some(format!(
        "This k is for {data}, and the layer is near {mean}.{}",
        advice.as_deref().unwrap_or(" Type a k for that temperature, or let it vary.")
    ))
}

fn below_critical_radius(problem: &Problem, solution: &Solution, layer: usize) -> Option<String> {
    let outer = problem.face_radius(Side::Outside);
    let critical = solution.critical_radius.filter(|&critical| outer < critical * (1.0 - 1e-9))?;
    if thickening_insulates(problem, solution, layer) == Some(true) {
        return None;
    }
    let [outer, critical] =
        [outer, critical].map(|radius| problem.display.units.show(Quantity::Thickness, radius));
    Some(format!(
        "The outer radius, {outer}, is below the critical radius, {critical}: more of this layer can let more heat through, not less."
    ))
}

/// Radiation, and an h that falls with the diameter, both move the true peak inside k/h. So a thicker layer is tried.
fn thickening_insulates(problem: &Problem, solution: &Solution, layer: usize) -> Option<bool> {
    let fluid = problem.outside.driving_temperature()?;
    let conductance =
        |solution: &Solution| (solution.heat_rate / (solution.temperatures[layer] - fluid)).abs();
    let mut thicker = problem.clone();
    let thickness = problem.layers[layer].thickness() + 1e-4 * problem.face_radius(Side::Outside);
    Input { place: Place::Layer(layer), key: Key::Thickness }.set(&mut thicker, thickness).ok()?;
    Some(conductance(&solve_isothermal_planes(&thicker).ok()?) < conductance(solution))
}

/// The correlations are for one phase.
fn water_changes_phase(problem: &Problem, solution: &Solution, side: Side) -> Option<String> {
    let convection = problem.face(side).convection()?;
    let Film::Flow { medium: Medium::BuiltIn(Fluid { id: "water", .. }), .. } = convection.h else {
        return None;
    };
    let change = match solution.surface_temperature(side) {
        ..0.0 => "freeze on it",
        surface if surface > 100.0 && convection.fluid <= 100.0 => "boil on it, unless it is under pressure",
        _ => return None,
    };
    let surface = problem.display.units.show(Quantity::Temperature, solution.surface_temperature(side));
    Some(format!(
        "The surface is at {surface}, so the water would {change}. The correlation does not cover that."
    ))
}

fn radiation_twice(problem: &Problem, side: Side) -> Option<String> {
    let face = problem.face(side);
    face.exchange()?.radiation?;
    let Film::Given { preset: Some(id), .. } = &face.convection()?.h else { return None };
    Typical::film(id)?
        .includes_radiation()
        .then(|| "This standard h already includes radiation, so the emissivity counts it twice.".into())
}

fn out_of_range(correlation: &str, &Limit { group, value, low, high }: &Limit) -> String {
    let (relation, end) = if value < low { ("below", low) } else { ("above", high) };
    format!(
        "{group} = {} is {relation} {}, outside the range of this correlation ({correlation}).",
        format::result(value),
        format::trimmed(end, 3)
    )
}

fn too_thick(fin: Fin) -> Option<String> {
    let text = || {
        format!(
            "The fins’ Biot number is {}, above {THICK_FIN}: a one-dimensional fin overstates their heat rate.",
            format::result(fin.biot())
        )
    };
    (fin.biot() > THICK_FIN).then(text)
}

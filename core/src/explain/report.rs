//! Writes results and materials as CSV files.

use super::{
    network::stage_name,
    spreadsheet::{Csv, Dialect},
};
use crate::{
    document::{MaterialSet, Problem},
    fields::{FaceOutput, Output, SectionOutput, names},
    physics::{
        basics::Side,
        design::SectionPoint,
        solve::{
            SteadyState,
            network::{Network, Node, ShareBasis},
            section::SectionField,
        },
    },
    words::units::{Quantity, Units},
};

/// The profile divides each layer into this many equal steps.
const STEPS_PER_LAYER: u32 = 20;

/// Writes a row for each layer and each film. `state` must be the steady state of `problem`.
pub fn table(problem: &Problem, state: &SteadyState, dialect: Dialect) -> String {
    let (design, units) = (&problem.design, problem.units());
    let (resistance, share) = (units.unit(Quantity::Resistance), units.unit(Quantity::Fraction));
    let (degrees, difference) =
        (units.unit(Quantity::Temperature), units.unit(Quantity::TemperatureDifference));
    let heat_rate = units.unit(Quantity::HeatRate);

    let network = Network::new(design, state);
    let share_heading = match network.shares_of {
        ShareBasis::Resistance => "Share of the resistance",
        ShareBasis::TemperatureDrop => "Share of the temperature drop",
    };
    let temperature = |node: Node| match node {
        Node::Beyond(side) => design.faces[side].driving_temperature(),
        Node::Interface(interface) => Some(state.temperatures[interface]),
    };

    let mut csv = Csv::new(dialect);
    csv.text("Layer").heading("Resistance", resistance).heading(share_heading, share);
    csv.heading("From", degrees).heading("To", degrees).heading("Drop", difference);
    csv.heading("Heat rate outwards at its inner side", heat_rate);
    csv.heading("Heat rate outwards at its outer side", heat_rate).end_row();
    for (index, stage) in network.stages.iter().enumerate() {
        let (from, to) = (temperature(network.nodes[index]), temperature(network.nodes[index + 1]));
        csv.text(&stage_name(design, stage.place))
            .number(resistance, stage.plain_resistance())
            .number(share, Some(stage.share))
            .number(degrees, from)
            .number(degrees, to)
            .number(difference, from.zip(to).map(|(from, to)| from - to))
            .number(heat_rate, Some(stage.heat_rates.inside))
            .number(heat_rate, Some(stage.heat_rates.outside))
            .end_row();
    }
    add_strips(&mut csv, problem, state);
    add_further_results(&mut csv, problem, state);
    csv.finish()
}

/// Adds the results that the rows of the layers do not hold, after an empty row.
fn add_further_results(csv: &mut Csv, problem: &Problem, state: &SteadyState) {
    let mut outputs = Output::offered(&problem.design, state);
    outputs.retain(|output| {
        matches!(
            output,
            Output::HeatRateAlong
                | Output::OutletTemperature
                | Output::Total(_)
                | Output::Face(_, FaceOutput::FinProbeTemperature)
        )
    });
    if !outputs.is_empty() {
        csv.end_row();
    }
    for output in outputs {
        let unit = problem.units().unit(output.quantity());
        csv.heading(&output.label(&problem.design), unit).number(unit, output.value(state)).end_row();
    }
}

/// Adds a second table after an empty row, if the wall has strips. It has a row for each of them.
fn add_strips(csv: &mut Csv, problem: &Problem, state: &SteadyState) {
    if state.strips.is_empty() {
        return;
    }
    let (design, units) = (&problem.design, problem.units());
    let [share, heat_rate, degrees] =
        [Quantity::Fraction, Quantity::HeatRate, Quantity::Temperature].map(|quantity| units.unit(quantity));
    csv.end_row().text("Strip").heading("Share of the face", share).heading("Heat rate, outwards", heat_rate);
    for interface in 0..state.temperatures.len() {
        csv.heading(&names::interface(design, interface), degrees);
    }
    csv.end_row();
    for strip in &state.strips {
        csv.text(&names::strip(design, strip))
            .number(share, Some(strip.share))
            .number(heat_rate, Some(strip.heat_rate(Side::Outside)));
        for &temperature in &strip.state.temperatures {
            csv.number(degrees, Some(temperature));
        }
        csv.end_row();
    }
}

/// Writes points through each layer, from face to face. So an interface has one row for each layer that
/// touches it.
pub fn profile(problem: &Problem, state: &SteadyState, dialect: Dialect) -> String {
    let (design, units) = (&problem.design, problem.units());
    let (length, degrees) = (units.unit(Quantity::Thickness), units.unit(Quantity::Temperature));
    let flux = units.unit(Quantity::HeatFlux);

    let mut csv = Csv::new(dialect);
    csv.text("Layer").heading(if design.geometry.is_curved() { "Radius" } else { "Depth" }, length);
    csv.heading("Temperature", degrees).heading("Heat flux, outwards", flux).end_row();
    for (index, layer) in design.layers.iter().enumerate().filter(|(_, layer)| layer.thickness() > 0.0) {
        for step in 0..=STEPS_PER_LAYER {
            let offset = layer.thickness() * (f64::from(step) / f64::from(STEPS_PER_LAYER));
            csv.text(&names::layer(layer, index))
                .number(length, Some(design.radius_of(index) + offset))
                .number(degrees, Some(state.temperature_in(index, offset)))
                .number(flux, Some(state.heat_flux_in(index, offset)))
                .end_row();
        }
    }
    csv.finish()
}

/// Writes the results of a section. After an empty row follow its nodes, with their temperatures and fluxes.
pub fn section(problem: &Problem, field: &SectionField, dialect: Dialect) -> String {
    let (design, units, mut csv) = (&problem.design, problem.units(), Csv::new(dialect));
    for output in SectionOutput::telling(design, field) {
        let unit = units.unit(output.quantity());
        csv.heading(&output.name(), unit).number(unit, output.value(design, field)).end_row();
    }
    let [length, degrees, flux] =
        [Quantity::Thickness, Quantity::Temperature, Quantity::HeatFlux].map(|quantity| units.unit(quantity));
    csv.end_row().heading("Depth x", length).heading("Height y", length).heading("Temperature", degrees);
    csv.heading("Heat flux along x", flux).heading("Heat flux along y", flux).end_row();
    let grid = field.grid();
    let places = grid.xs.iter().flat_map(|&x| grid.ys.iter().map(move |&y| SectionPoint { x, y }));
    for (at, &value) in places.zip(grid.values) {
        let along = field.flux_at(at);
        csv.number(length, Some(at.x))
            .number(length, Some(at.y))
            .number(degrees, Some(field.temperature_for(value)));
        csv.number(flux, along.map(|along| along[0])).number(flux, along.map(|along| along[1])).end_row();
    }
    csv.finish()
}

/// Writes a set of materials in SI units, in a form that can be imported again.
pub fn materials(set: &MaterialSet, dialect: Dialect) -> String {
    let units = Units::default();
    let (k, density) = (units.unit(Quantity::Conductivity), units.unit(Quantity::Density));
    let specific_heat = units.unit(Quantity::SpecificHeat);

    let mut csv = Csv::new(dialect);
    csv.text("Name")
        .heading("k", k)
        .heading("Density", density)
        .heading("Specific heat", specific_heat)
        .end_row();
    for material in &set.materials {
        csv.text(&material.name)
            .number(k, Some(material.k))
            .number(density, material.density)
            .number(specific_heat, material.specific_heat)
            .end_row();
    }
    csv.finish()
}

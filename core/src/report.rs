//! Results and materials as CSV.

use crate::{
    Problem, Solution,
    import::MaterialSet,
    network::Network,
    spreadsheet::Csv,
    units::{Quantity, Units},
};

const POINTS_PER_LAYER: u32 = 20;

/// A row for each layer and film.
pub fn table(problem: &Problem, network: &Network) -> String {
    let [resistance, share, degrees, drop, rate] = [
        Quantity::Resistance,
        Quantity::Fraction,
        Quantity::Temperature,
        Quantity::TemperatureDifference,
        Quantity::HeatRate,
    ]
    .map(|quantity| problem.display.units.unit(quantity));
    let mut csv = Csv::default();
    csv.text("Layer")
        .heading("Resistance", resistance)
        .heading(&format!("Share of {}", network.shares_of.name()), share);
    csv.heading("From", degrees).heading("To", degrees).heading("Drop", drop);
    csv.heading("Heat rate in", rate).heading("Heat rate out", rate).end_row();
    for (stage, ends) in network.stages.iter().zip(network.nodes.windows(2)) {
        let [from, to] = [ends[0].temperature, ends[1].temperature];
        csv.text(&stage.name).number(resistance, stage.resistance).number(share, Some(stage.share));
        csv.number(degrees, from).number(degrees, to).number(drop, from.zip(to).map(|(from, to)| from - to));
        csv.number(rate, Some(stage.heat_rates[0])).number(rate, Some(stage.heat_rates[1])).end_row();
    }
    csv.finish()
}

/// Points through each layer, from face to face. An interface appears once for each side of it.
pub fn profile(problem: &Problem, solution: &Solution) -> String {
    let [length, degrees, flux] = [Quantity::Thickness, Quantity::Temperature, Quantity::HeatFlux]
        .map(|quantity| problem.display.units.unit(quantity));
    let mut csv = Csv::default();
    csv.text("Layer").heading(if problem.geometry.is_curved() { "Radius" } else { "Depth" }, length);
    csv.heading("Temperature", degrees).heading("Heat flux, outwards", flux).end_row();
    for (index, layer) in problem.layers.iter().enumerate().filter(|(_, layer)| layer.thickness() > 0.0) {
        for point in 0..=POINTS_PER_LAYER {
            let offset = layer.thickness() * (f64::from(point) / f64::from(POINTS_PER_LAYER));
            csv.text(&layer.label(index)).number(length, Some(problem.radius_of(index) + offset));
            csv.number(degrees, Some(solution.temperature_in(index, offset)))
                .number(flux, Some(solution.heat_flux_in(index, offset)))
                .end_row();
        }
    }
    csv.finish()
}

/// In a form that can be imported again.
pub fn materials(set: &MaterialSet) -> String {
    let units = [Quantity::Conductivity, Quantity::Density, Quantity::SpecificHeat]
        .map(|quantity| Units::default().unit(quantity));
    let mut csv = Csv::default();
    csv.text("Name")
        .heading("k", units[0])
        .heading("Density", units[1])
        .heading("Specific heat", units[2])
        .end_row();
    for material in &set.materials {
        csv.text(&material.name)
            .number(units[0], Some(material.k))
            .number(units[1], material.density)
            .number(units[2], material.specific_heat)
            .end_row();
    }
    csv.finish()
}

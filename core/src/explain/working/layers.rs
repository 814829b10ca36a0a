//! Works out the resistance of each kind of layer. No other file of the working matches on the kind.

use super::{
    conduction::{self, WHOLE_LAYER},
    generation, mean_k, shape_factor,
    sheet::Sheet,
    symbols::{self, area, area_of_layer, in_parallel},
};
use crate::{
    physics::{
        design::{
            HeatInput, LayerKind, Place,
            layer::{AirSpace, Gap, HeatFlow, Heater, Rated, SideBySide, Solid},
        },
        solve::network::Branch,
    },
    words::units::Quantity,
};

/// The k of a layer that is given by its R-value.
pub(super) const K_OF_RATED: &str = "L_<layer>/R″_<layer>";

/// `branches` are the branches of this layer in the resistance network.
pub(super) fn write(sheet: &mut Sheet<'_>, index: usize, branches: &[Branch]) {
    match &sheet.design.layers[index].kind {
        LayerKind::Contact(_) => contact(sheet, index),
        LayerKind::Resistor(_) => resistor(sheet, index),
        LayerKind::Store(_) => {
            sheet.about(Place::Layer(index), "A heat store has one temperature, so it has no resistance.")
        }
        LayerKind::Shaped(kind) => shape_factor::write(sheet, index, *kind),
        LayerKind::Heater(kind) => heater(sheet, index, kind),
        LayerKind::Rated(kind) => rated(sheet, index, kind),
        LayerKind::SideBySide(kind) => side_by_side(sheet, index, kind, branches),
        LayerKind::AirSpace(kind) => air_space(sheet, index, *kind),
        LayerKind::Membrane(_) => sheet.about(Place::Layer(index), "A membrane has no resistance to heat."),
        LayerKind::Gap(kind) => gap(sheet, index, kind, branches),
        LayerKind::Solid(kind) => solid(sheet, index, kind),
    }
}

fn contact(sheet: &mut Sheet<'_>, index: usize) {
    sheet.about(Place::Layer(index), "The contact resistance is given per unit area.");
    write_resistance(sheet, index, &format!("R″_<layer>/{}", area_of_layer(sheet.design, index)));
}

fn resistor(sheet: &mut Sheet<'_>, index: usize) {
    sheet.about(Place::Layer(index), "Its resistance is given for the whole part, so no area is needed.");
    sheet.state_input("R_<layer>", Quantity::Resistance, sheet.state.layer_resistance(index));
}

fn heater(sheet: &mut Sheet<'_>, index: usize, heater: &Heater) {
    sheet.about(Place::Layer(index), "A thin heater adds heat, and it has no resistance.");
    if let HeatInput::Flux(_) = heater.input {
        let formula = format!("q″_<layer>*{}", area(sheet.design, "<inner>"));
        sheet.work("q_gen,<layer>", &formula, Quantity::HeatRate, sheet.state.slabs[index].source);
    }
}

fn rated(sheet: &mut Sheet<'_>, index: usize, rated: &Rated) {
    if sheet.design.geometry.is_curved() {
        sheet
            .about(Place::Layer(index), "An R-value holds for a flat layer, so it is first turned into a k.");
        sheet.work("k_<layer>", K_OF_RATED, Quantity::Conductivity, rated.k());
        write_resistance(sheet, index, &conduction_with(sheet, index, "k_<layer>"));
    } else {
        sheet.about(Place::Layer(index), "The R-value is the resistance of one unit of area.");
        write_resistance(sheet, index, &format!("R″_<layer>/{}", area_of_layer(sheet.design, index)));
    }
}

fn side_by_side(sheet: &mut Sheet<'_>, index: usize, layer: &SideBySide, branches: &[Branch]) {
    sheet.about(
        Place::Layer(index),
        "The materials are in parallel, and each has its share f of the area. Together they act like one \
         material with a mean k.",
    );
    let mut terms = Vec::new();
    let mut resistances = Vec::new();
    for letter in ('a'..).take(layer.parts.len()) {
        terms.push(format!("f_<layer>{letter}*k_<layer>{letter}"));
        resistances.push(format!("R_<layer>{letter}"));
    }
    sheet.work("k_<layer>", &terms.join(" + "), Quantity::Conductivity, layer.k());
    for ((symbol, term), branch) in resistances.iter().zip(&terms).zip(branches) {
        write_branch(sheet, symbol, &conduction_with(sheet, index, term), branch);
    }
    let resistances: Vec<&str> = resistances.iter().map(String::as_str).collect();
    write_resistance(sheet, index, &in_parallel(&resistances));
}

fn gap(sheet: &mut Sheet<'_>, index: usize, gap: &Gap, branches: &[Branch]) {
    sheet.about(
        Place::Layer(index),
        "The radiation across the gap is written as a coefficient h. The formula needs absolute \
         temperatures.",
    );
    let surfaces = if sheet.design.geometry.is_curved() {
        "1/ε_a,<layer> + [A_<inner>/A_<outer>]*(1/ε_b,<layer> - 1)"
    } else {
        "1/ε_a,<layer> + 1/ε_b,<layer> - 1"
    };
    let formula = format!("σ*(T_<inner> + T_<outer>)*(T_<inner>^2 + T_<outer>^2)/({surfaces})");
    let h = sheet.state.gap_h(index).unwrap_or(0.0);
    sheet.with_absolute_temperatures(&|sheet| {
        sheet.work("h_r,<layer>", &formula, Quantity::FilmCoefficient, h)
    });

    let radiation = format!("1/(h_r,<layer>*{})", area(sheet.design, "<inner>"));
    match branches {
        [through_gas, by_radiation] if gap.k > 0.0 => {
            write_branch(sheet, "R_gas,<layer>", &conduction_with(sheet, index, "k_<layer>"), through_gas);
            write_branch(sheet, "R_rad,<layer>", &radiation, by_radiation);
            write_resistance(sheet, index, &in_parallel(&["R_gas,<layer>", "R_rad,<layer>"]));
        }
        _ => write_resistance(sheet, index, &radiation),
    }
}

fn air_space(sheet: &mut Sheet<'_>, index: usize, space: AirSpace) {
    let direction = match space.flow {
        HeatFlow::Horizontal => "sideways",
        HeatFlow::Upward => "upwards",
        HeatFlow::Downward => "downwards",
    };
    let note = format!(
        "Air and radiation carry heat {direction} across this space. ISO 6946 gives the coefficient of the \
         moving air, and a mean temperature for the radiation."
    );
    sheet.about(Place::Layer(index), &note);
    sheet.state_result("h_c,<layer>", Quantity::FilmCoefficient, space.h_convection());
    let mut of_air = "h_c,<layer>";
    if space.h_air() > space.h_convection() {
        sheet.about(
            Place::Layer(index),
            "The space is so thin that conduction gives more, and counts instead.",
        );
        sheet.state_result("k_air", Quantity::Conductivity, AirSpace::AIR_K);
        sheet.work("h_a,<layer>", "k_air/L_<layer>", Quantity::FilmCoefficient, space.h_air());
        of_air = "h_a,<layer>";
    }
    sheet.state_result("T_m", Quantity::Temperature, AirSpace::STANDARD_TEMPERATURE);
    let h = space.h_radiation(AirSpace::STANDARD_TEMPERATURE);
    sheet.with_absolute_temperatures(&|sheet| {
        sheet.work(
            "h_r,<layer>",
            "4*σ*T_m^3/(1/ε_a,<layer> + 1/ε_b,<layer> - 1)",
            Quantity::FilmCoefficient,
            h,
        )
    });
    sheet.work("R″_<layer>", &format!("1/({of_air} + h_r,<layer>)"), Quantity::RValue, space.r_value());
    write_resistance(sheet, index, "R″_<layer>/A");
}

fn solid(sheet: &mut Sheet<'_>, index: usize, solid: &Solid) {
    let place = Place::Layer(index);
    if solid.k.constant().is_none() {
        sheet.about(
            place,
            "Its k varies with temperature. The mean of k between the two faces gives the exact heat rate.",
        );
        mean_k::write(sheet, index, &solid.k);
    } else if sheet.design.is_core(index) {
        sheet.about(place, "No heat enters the core at its centre, so the core has no ordinary resistance.");
    } else {
        sheet.about(place, "Conduction carries the heat through this layer.");
    }
    write_resistance(sheet, index, &conduction_with(sheet, index, "k_<layer>"));
    if let Some(given) = solid.generation {
        generation::write(sheet, index, given);
    }
}

fn conduction_with(sheet: &Sheet<'_>, index: usize, k: &str) -> String {
    conduction::resistance(sheet.design, index, WHOLE_LAYER, k)
}

fn write_resistance(sheet: &mut Sheet<'_>, index: usize, formula: &str) {
    if symbols::has_resistance(sheet, index) {
        sheet.work("R_<layer>", formula, Quantity::Resistance, sheet.state.layer_resistance(index));
    }
}

fn write_branch(sheet: &mut Sheet<'_>, symbol: &str, formula: &str, branch: &Branch) {
    if let Some(resistance) = branch.resistance() {
        sheet.work(symbol, formula, Quantity::Resistance, resistance);
    }
}

//! Works out the temperatures at the interfaces, at a peak, and at the probes.

use super::{
    conduction::{self, UP_TO_POINT},
    content::Topic,
    fins, layers,
    sheet::Sheet,
    symbols::{self, heat_rate_at},
};
use crate::{
    fields::{Input, kinds::layer::R_VALUE},
    physics::{
        basics::Side,
        design::{Design, Place},
        laws::geometry::Shape,
    },
    words::units::Quantity,
};

pub(super) fn write(sheet: &mut Sheet<'_>) {
    let design = sheet.design;
    let layers = 0..design.layers.len();
    sheet.section(Topic::Temperatures);
    // The temperatures are found one after another, from a face that is tied to a temperature.
    if symbols::fixes_heat_rate(sheet, Side::Inside) {
        write_surface(sheet, Side::Outside);
        for layer in layers.clone().rev() {
            write_inner_face(sheet, layer);
        }
    } else {
        write_surface(sheet, Side::Inside);
        for layer in layers.clone() {
            write_outer_face(sheet, layer);
        }
    }
    for layer in layers.filter(|&layer| symbols::generates(design, layer)) {
        write_profile(sheet, layer);
        write_turning_point(sheet, layer);
    }
    for (index, &depth) in design.probes.iter().enumerate() {
        write_probe(sheet, index + 1, depth);
    }
    for side in Side::BOTH {
        fins::write_one_fin(sheet, side);
    }
}

/// Writes nothing for a face whose temperature is given.
fn write_surface(sheet: &mut Sheet<'_>, side: Side) {
    let Some(film) = symbols::film_resistance(sheet, side) else { return };
    let driving = symbols::driving_temperature(sheet, side);
    let heat_rate = heat_rate_at(sheet.design, sheet.design.interface_at(side));
    let formula = match side {
        Side::Inside => format!("{driving} - {heat_rate}*{film}"),
        Side::Outside => format!("{driving} + {heat_rate}*{film}"),
    };
    sheet.about(Place::Face(side), "The drop across the film gives the temperature of this face.");
    sheet.work("T_<face>", &formula, Quantity::Temperature, sheet.state.surface_temperature(side));
}

fn write_outer_face(sheet: &mut Sheet<'_>, layer: usize) {
    let is_given = layer + 1 == sheet.design.layers.len() && sheet.design.faces.outside.is_held();
    let note = if is_given {
        "This is the temperature of its outer face. It agrees with the given value."
    } else {
        "This is the temperature of its outer face."
    };
    sheet.about(Place::Layer(layer), note);
    let formula = start_and_drops(sheet, layer, "T_<inner>").join(" - ");
    sheet.work("T_<outer>", &formula, Quantity::Temperature, sheet.state.layer_faces(layer).outside);
}

fn write_inner_face(sheet: &mut Sheet<'_>, layer: usize) {
    let note = if sheet.design.is_core(layer) {
        "This is the temperature at its centre."
    } else {
        "This is the temperature of its inner face."
    };
    sheet.about(Place::Layer(layer), note);
    let formula = start_and_drops(sheet, layer, "T_<outer>").join(" + ");
    sheet.work("T_<inner>", &formula, Quantity::Temperature, sheet.state.layer_faces(layer).inside);
}

/// The symbol `start`, followed by each part of the temperature drop across a layer.
fn start_and_drops(sheet: &Sheet<'_>, layer: usize, start: &str) -> Vec<String> {
    let mut terms = vec![start.into()];
    if symbols::has_resistance(sheet, layer) {
        terms.push(format!("{}*R_<layer>", heat_rate_at(sheet.design, layer)));
    }
    if symbols::generates(sheet.design, layer) {
        terms.push("ΔT_gen,<layer>".into());
    }
    terms
}

/// The formula for the temperature at the distance x from the inner face of a layer, or at the radius r.
fn temperature_within(design: &Design, layer: usize, k: &str) -> String {
    let mut terms = vec![String::from("T_<inner>")];
    if !design.is_core(layer) {
        let resistance = conduction::resistance(design, layer, UP_TO_POINT, k);
        terms.push(format!("{}*[{resistance}]", heat_rate_at(design, layer)));
    }
    if symbols::generates(design, layer) {
        terms.push(conduction::generation_drop(design, layer, UP_TO_POINT, k));
    }
    terms.join(" - ")
}

/// States the profile in a layer that generates heat. It has such a formula only if its k is constant.
fn write_profile(sheet: &mut Sheet<'_>, layer: usize) {
    if !sheet.state.slabs[layer].law.is_linear() {
        return;
    }
    let note = if sheet.design.geometry.is_curved() {
        "This formula gives the temperature at the radius r."
    } else {
        "The temperature profile is a parabola. The distance x is measured from the inner face of the layer."
    };
    sheet.about(Place::Layer(layer), note);
    sheet.equation(&["T", &temperature_within(sheet.design, layer, "k_<layer>")]);
}

fn write_turning_point(sheet: &mut Sheet<'_>, layer: usize) {
    let design = sheet.design;
    let Some(offset) = sheet.state.turning_point(layer) else { return };
    let (symbol, note) = if sheet.state.slabs[layer].source > 0.0 {
        ("T_max", "The layer is hottest where the heat rate is zero.")
    } else {
        ("T_min", "The layer is coldest where the heat rate is zero.")
    };
    sheet.about(Place::Layer(layer), note);
    let q = heat_rate_at(design, layer);
    let formula = match design.geometry.shape() {
        Shape::Plane => format!("-{q}/(q‴_<layer>*{})", symbols::area_of_layer(design, layer)),
        Shape::Cylinder => format!("sqrt(r_<inner>^2 - {q}/(π*q‴_<layer>*ℓ))"),
        Shape::Sphere => format!("(r_<inner>^3 - 3*{q}/(4*π*q‴_<layer>))^(1/3)"),
    };
    if design.geometry.is_curved() {
        sheet.work("r", &formula, Quantity::Length, design.radius_of(layer) + offset);
    } else {
        sheet.work("x", &formula, Quantity::Length, offset);
    }
    write_point(sheet, symbol, layer, offset);
}

fn write_probe(sheet: &mut Sheet<'_>, number: usize, depth: f64) {
    let (design, state) = (sheet.design, sheet.state);
    let symbol = format!("T_P{number}");
    let conducting =
        design.locate(depth).and_then(|(layer, offset)| Some((layer, offset, state.mean_k(layer)?)));
    let Some((layer, offset, k)) = conducting else {
        sheet.say(&format!("Probe {number} has this temperature."));
        return sheet.state_result(&symbol, Quantity::Temperature, state.probes[number - 1]);
    };
    let place = Place::Layer(layer);
    if design.geometry.is_curved() {
        sheet.about(place, &format!("Probe {number} lies at the radius r."));
        sheet.state_input("r", Quantity::Length, design.radius_of(layer) + offset);
    } else {
        sheet.about(
            place,
            &format!("Probe {number} lies at the distance x from the inner face of the layer."),
        );
        sheet.state_input("x", Quantity::Length, offset);
        // A flat layer that is given by its R-value has not needed a k until now.
        if Input::new(place, &R_VALUE).get(design).is_some() || design.layers[layer].air_space().is_some() {
            sheet.work("k_<layer>", layers::K_OF_RATED, Quantity::Conductivity, k);
        }
    }
    write_point(sheet, &symbol, layer, offset);
}

/// Works out the temperature at a point whose x or r is already known.
fn write_point(sheet: &mut Sheet<'_>, symbol: &str, layer: usize, offset: f64) {
    let (state, law) = (sheet.state, &sheet.state.slabs[layer].law);
    let temperature = state.temperature_in(layer, offset);
    let k = if law.is_linear() {
        "k_<layer>"
    } else {
        // A varying k has another mean between the inner face and this point.
        let mean = law.mean_k(state.temperatures[layer], temperature).unwrap_or(0.0);
        sheet.state_result("k_mean", Quantity::Conductivity, mean);
        "k_mean"
    };
    sheet.work(symbol, &temperature_within(sheet.design, layer, k), Quantity::Temperature, temperature);
}

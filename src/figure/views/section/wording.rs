//! The texts in the picture of a section.

use heatstack_core::{
    fields::names,
    physics::{
        basics::Side,
        design::{Border, Design, Place},
        solve::section::{SectionField, UValues},
    },
    words::{self, format, units::Quantity},
};

use crate::state::Picture;

pub const LOWER_BOUND: [&str; 2] = ["Lower bound", "separate strips"];
pub const UPPER_BOUND: [&str; 2] = ["Upper bound", "isothermal planes"];
pub const TRUE_VALUE: &str = "True";
pub const CLICK_TO_PIN: &str = "Click to pin a point";
pub const CLICK_TO_REMOVE: &str = "Click to remove the point";
/// A narrower drawing has the short form of the legend.
const WIDTH_FOR_LEGEND: f64 = 600.0;

/// `share` is that of the heat between two lines of flow, if there are such lines.
pub fn legend(share: Option<f64>, repeats: bool, width: f64) -> String {
    let whole = if repeats { "the heat of one repeat" } else { "the heat" };
    match (share.map(|share| format::percent(share, 0)), width > WIDTH_FOR_LEGEND) {
        (Some(share), true) => {
            format!("Dark lines are isotherms. Between two white lines flows {share} of {whole}.")
        }
        (Some(share), false) => format!("Between two white lines flows {share} of the heat."),
        (None, _) => "Dark lines are isotherms. Arrows show the heat flux.".into(),
    }
}

/// The name of a border, with its temperature or its condition.
pub fn border(picture: &Picture, field: &SectionField, border: Border) -> String {
    let (design, name) = (
        picture.design(),
        match border {
            Border::Face(Side::Outside) if picture.design().ventilated_space().is_some() => {
                "Ventilated space"
            }
            Border::Face(side) => words::names::side(side),
            Border::Edge(edge) => words::names::edge(edge),
        },
    );
    // With radiation, the temperature that drives the section is a mean, which the user never typed.
    let given = if let Border::Face(side) = border {
        design.faces[side].driving_temperature()
    } else {
        field.driving[border]
    };
    match given.map(|temperature| picture.temperature(temperature)) {
        Some(temperature) if field.is_held(border) => format!("{name}, held at {temperature}"),
        Some(temperature) => format!("{name}, {temperature}"),
        None if design.is_insulated_at(border) => format!("{name}, insulated"),
        None => format!("{name}, heat input"),
    }
}

/// `is_wet` says whether the spot is below the dew point, if that is drawn.
pub fn extreme_spot(is_warmest: bool, temperature: &str, is_wet: Option<bool>) -> String {
    let verdict = match is_wet {
        Some(true) => ", below the dew point",
        Some(false) => ", above the dew point",
        None => "",
    };
    format!("{} {temperature}{verdict}", if is_warmest { "Warmest" } else { "Coldest" })
}

pub fn point(index: usize, temperature: &str) -> String {
    format!("{}: {temperature}", index + 1)
}

pub fn dew_point(temperature: &str) -> String {
    format!("Dew point {temperature}")
}

pub fn width_of_part(design: &Design, layer: usize) -> String {
    let part = design.layers[layer].parts().first().map(|part| names::part(part, 0)).unwrap_or_default();
    format!("{}: Width of {part}", names::distinct_place(design, Place::Layer(layer)))
}

pub fn title_of_bounds(unit: &str) -> String {
    format!("U-value, {unit}")
}

pub fn iso_mean(value: &str, is_beyond_iso: bool) -> String {
    format!("ISO 6946 mean {value}{}", if is_beyond_iso { " (not valid)" } else { "" })
}

/// ISO 6946 uses its mean only while the bounds are close.
pub fn beyond_iso(ratio: f64) -> String {
    format!("The bounds are {} times apart. ISO 6946 allows 1.5.", format::result(ratio))
}

pub fn bounds_in_words(picture: &Picture, u_values: UValues) -> String {
    let show = |u: f64| picture.units().show(Quantity::FilmCoefficient, u);
    format!(
        "The true U-value, {}, lies between the lower bound, {}, and the upper bound, {}. \
         The mean of ISO 6946 is {}.",
        show(u_values.in_two_dimensions),
        show(u_values.bounds.low),
        show(u_values.bounds.high),
        show(u_values.of_iso_6946()),
    )
}

/// What a screen reader says about the field.
pub fn field_in_words(picture: &Picture, field: &SectionField) -> String {
    let size = |length: f64| picture.units().show_entry(Quantity::Thickness, length);
    let (thickness, height) = (size(field.thickness()), size(field.height()));
    let mut sentences = vec![if field.repeats() {
        format!("A section through a wall that is {thickness} thick, and repeats every {height}.")
    } else {
        format!("A section that is {thickness} thick and {height} high.")
    }];
    if let Some(strips) = picture.steady_state().map(|state| &state.strips).filter(|strips| strips.len() > 1)
    {
        let mut materials: Vec<String> =
            strips.iter().map(|strip| names::strip(picture.design(), strip)).collect();
        materials.dedup();
        sentences.push(format!("These stand side by side in it: {}.", materials.join("; ")));
        sentences.push("The lines of heat flow crowd into the one that conducts best.".into());
    }
    for (name, interface) in [("inside", 0), ("outside", picture.design().layers.len())] {
        let [low, high] = field.extremes_of(interface).map(|spot| picture.temperature(spot.temperature));
        sentences.push(if low == high {
            format!("The {name} face is at {low}.")
        } else {
            format!("The {name} face is between {low} and {high}.")
        });
    }
    sentences.join(" ")
}

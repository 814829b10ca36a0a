//! The texts of the views. A value that is passed in has already been written with its unit.

use heatstack_core::{
    physics::laws::fin::{FinShape, Fins},
    words::{
        format,
        units::{Quantity, Units},
    },
};

pub const TEMPERATURE: &str = "Temperature";
pub const ANNULAR_FIN: &str = "Annular fin";
pub const ALONG_FIN: &str = "Distance from the base";

/// What a screen reader says about a chart.
pub fn chart(y_title: &str, x_title: Option<&str>, notes: &[String]) -> String {
    let axes = format!("{y_title}, against {x_title}", x_title = x_title.unwrap_or("time"));
    if notes.is_empty() { axes } else { format!("{axes}. Marked: {list}.", list = notes.join("; ")) }
}

// The fin.

pub fn base(temperature: &str) -> String {
    format!("base {temperature}")
}

pub fn tip(temperature: &str) -> String {
    format!("tip {temperature}")
}

pub fn fluid(temperature: &str) -> String {
    format!("fluid {temperature}")
}

pub fn probe(temperature: &str) -> String {
    format!("probe {temperature}")
}

pub fn at_distance(distance: &str) -> String {
    format!("at {distance}")
}

/// Says which fin is drawn.
pub fn fin(fins: Fins, units: Units) -> String {
    let size = units.show_trimmed(Quantity::Thickness, fins.shape.thickness(), 3);
    let kind = match fins.shape {
        FinShape::Rectangular(..) => format!("Straight fin, {size} thick"),
        FinShape::Triangular(_) => format!("Triangular fin, {size} at the base"),
        FinShape::Parabolic(_) => format!("Parabolic fin, {size} at the base"),
        FinShape::Pin { .. } => format!("Pin fin, diameter {size}"),
        FinShape::Bar { .. } => format!("Fin of uniform section, drawn like a pin of {size}"),
        FinShape::Annular { .. } => format!("Annular fin, {size} thick"),
    };
    if fins.count == 1.0 {
        kind
    } else {
        format!("{kind} (one of {count})", count = format::entry(fins.count))
    }
}

// The fluid along a pipe.

pub const ALONG_PIPE: &str = "Distance from the inlet";
pub const FLUID_TEMPERATURE: &str = "Temperature of the fluid";
pub const CANNOT_BE_FOLLOWED: &str = "no result beyond here";

pub fn inlet(temperature: &str) -> String {
    format!("inlet {temperature}")
}

pub fn outlet(temperature: &str) -> String {
    format!("outlet {temperature}")
}

pub fn outside(temperature: &str) -> String {
    format!("outside {temperature}")
}

// The medium of a shape factor.

pub fn medium(case: &str, factor: &str) -> String {
    format!("{case}, to scale. S = {factor}")
}

pub fn far_surface(temperature: &str) -> String {
    format!("surface {temperature}")
}

pub fn medium_in_words(caption: &str, labels: &[String]) -> String {
    format!("{caption}. The medium is coloured by temperature. Marked: {list}.", list = labels.join("; "))
}

// The rings.

pub fn at_radius(temperature: &str, radius: &str) -> String {
    format!("{temperature} at r = {radius}")
}

pub fn fin_tips(temperature: &str) -> String {
    format!("fin tip {temperature}")
}

pub fn fins_drawn(drawn: u32, count: f64) -> String {
    format!("{drawn} of the {count} fins are drawn.", count = format::entry(count))
}

pub fn rings(labels: &[String]) -> String {
    format!(
        "A cut through the body, coloured by temperature. From the outside: {list}.",
        list = labels.join("; ")
    )
}

pub const SD_FROM_INSIDE: &str = "Vapour resistance sd from the inside";
pub const REPS_FROM_INSIDE: &str = "Vapour resistance from the inside (1/perms)";
pub const PRESSURE: &str = "Pressure";
pub const SATURATION: &str = "Saturation";
pub const VAPOUR: &str = "Vapour";
pub const MONTHS_FROM_START: &str = "Months from the start";
pub const WATER_HELD: &str = "Water held";
pub const STAYS_DRY: &str = "The wall stays dry";

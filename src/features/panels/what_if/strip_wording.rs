//! The sentences of the What if tab about the strips of a side-by-side wall.

use heatstack_core::{
    fields::{Output, names},
    physics::design::{Design, Place},
};

use super::wording::Wetness;

pub const BELOW_DEW_POINT: &str = "That is below the dew point.";
pub const NOT_BELOW_DEW_POINT: &str = "So no part of it is below the dew point.";
pub const TEMPERATURE_OF_PLANES: &str =
    "This temperature assumes that each plane is isothermal, but the strips differ there.";

/// The lowest or the highest temperature of a surface.
pub struct Extreme {
    pub temperature: String,
    /// The name of the strip that has it. With `None`, the isothermal planes have it.
    pub strip: Option<String>,
}

/// How the temperatures across a surface compare with the limit. Each text is a difference from the limit.
pub enum RangeToLimit {
    Above(String),
    Below(String),
    JustAbove,
    JustBelow,
    Across { below: String, above: String },
}

fn surface(design: &Design, interface: usize) -> String {
    match interface {
        0 if design.geometry.is_solid() => "centre".into(),
        0 => "inside face".into(),
        _ if interface == design.layers.len() => "outside face".into(),
        _ => format!("surface after {}", names::distinct_place(design, Place::Layer(interface - 1))),
    }
}

pub fn coldest_place(design: &Design, interface: usize, Extreme { temperature, strip }: &Extreme) -> String {
    let surface = surface(design, interface);
    match strip {
        Some(strip) => format!("The {surface} is coldest in the strip through {strip}, at {temperature}."),
        None => format!("The {surface} is coldest if each plane is isothermal, at {temperature}."),
    }
}

pub fn moisture(moisture: Wetness) -> &'static str {
    match moisture {
        Wetness::Frost => "So frost forms on it.",
        Wetness::Water => "So water condenses on it.",
        Wetness::AtDewPoint => "That is just at the dew point, so all of it is still dry.",
        Wetness::Dry => "So all of that face stays dry.",
    }
}

pub fn below_dew_point(ranges: &[String]) -> String {
    format!("At least one strip is colder than the dew point here: {list}.", list = ranges.join("; "))
}

pub fn range_of_surface(design: &Design, interface: usize, coldest: &Extreme, warmest: &Extreme) -> String {
    let [coldest, warmest] = [coldest, warmest].map(|Extreme { temperature, strip }| {
        format!("{temperature} ({strip})", strip = strip.as_deref().unwrap_or("isothermal planes"))
    });
    format!("The {surface} is between {coldest} and {warmest}.", surface = surface(design, interface))
}

pub fn compared_with_limit(to_limit: &RangeToLimit) -> String {
    match to_limit {
        RangeToLimit::Above(by) => format!("All of it is at least {by} above the limit."),
        RangeToLimit::Below(by) => format!("All of it is at least {by} below the limit."),
        RangeToLimit::JustAbove => "Its coldest strip is just at the limit.".into(),
        RangeToLimit::JustBelow => "Its warmest strip is just at the limit.".into(),
        RangeToLimit::Across { below, above } => {
            format!("Its coldest strip is {below} below the limit, and its warmest is {above} above it.")
        }
    }
}

// The labels of the buttons that solve for the worst strip.

pub fn keep_above_dew_point(design: &Design, interface: usize) -> String {
    format!("Keep the {surface} above the dew point", surface = surface(design, interface))
}

pub fn keep_above_limit(design: &Design, interface: usize) -> String {
    format!("Keep the {surface} above the limit", surface = surface(design, interface))
}

pub fn keep_below_limit(design: &Design, interface: usize) -> String {
    format!("Keep the {surface} below the limit", surface = surface(design, interface))
}

pub const SOLVE_FOR_COLDEST: &str = "Solve for the coldest strip";
pub const SOLVE_FOR_WARMEST: &str = "Solve for the warmest strip";
pub const SOLVE_FOR_OTHER_BOUND: &str = "Solve for the other bound";

// The bound that a tool works with.

pub fn which_bound(output: Output) -> &'static str {
    if output == Output::SecondBound {
        "This is for only one of the two bounds. It assumes that no heat passes between the strips."
    } else {
        "This is for only one of the two bounds. It assumes that each plane is isothermal."
    }
}

pub fn other_bound_at(output: Output, answer: &str, other: &str) -> String {
    if output == Output::SecondBound {
        format!("If each plane is isothermal, {answer} gives {other}.")
    } else {
        format!("If no heat passes between the strips, {answer} gives {other}.")
    }
}

pub fn spread_at(answer: &str, coldest: &str, warmest: &str) -> String {
    format!("With {answer}, it lies between {coldest} and {warmest}.")
}

//! The sentences of the What if tab.
//!
//! A parameter that is a text holds a name, or a value that is already written with its unit.

use heatstack_core::{
    fields::Output,
    physics::{basics::Side, design::Design, laws::geometry::Shape},
    words::names::side_in_sentence,
};

// Solve for.

/// The menu item for a target that is given as a percentage of the present result.
pub fn relative_target(design: &Design, output: Output) -> String {
    if output == Output::HEAT_RATE {
        "Heat rate, in % of its present value".into()
    } else {
        format!("{label}, in % of its present value", label = output.label(design))
    }
}

pub fn answers_give(count: usize, input: &str, target: &str) -> String {
    match count {
        1 => format!("This value of “{input}” gives {target}."),
        _ => format!("Each of these {count} values of “{input}” gives {target}."),
    }
}

pub fn present_value_gives(value: &str, result: &str) -> String {
    format!("The present value is {value}, which gives {result}.")
}

// Drag a result.

pub fn nothing_to_drag(follower: &str) -> String {
    format!(
        "No interface has a temperature that depends on “{follower}”. \
        Choose another input, or add a layer or a film."
    )
}

pub fn how_to_drag(follower: &str) -> String {
    format!(
        "Drag a dark handle on the profile up or down, or type its temperature. \
        “{follower}” then changes to give that temperature. Click another layer to change that layer instead."
    )
}

// Sweep.

pub const CURVE_HAS_GAP: &str = "Where the curve has a gap, the problem has no answer.";
pub const RANGE_WAS_WIDENED: &str = "The range was widened to include the present design.";
pub const NO_HEAT_TO_INSULATE: &str =
    "No heat flows through this layer, so its thickness changes only the resistances.";
pub const BARE: &str = "with no layer";
pub const REVERSAL: &str = "the flow turns";

/// `opposite` is the name of the result when it is counted in the other direction.
pub fn reversals(input: &str, values: &[String], opposite: &str) -> String {
    format!(
        "The heat changes its direction where “{input}” is {list}. \
        Where the curve is below zero, its distance from zero is “{opposite}”.",
        list = values.join(" or ")
    )
}

pub fn does_not_depend(output: &str, input: &str) -> String {
    format!("“{output}” does not depend on “{input}”.")
}

pub fn thickness_with_radius(thickness: &str, radius: &str) -> String {
    format!("{thickness} (r = {radius})")
}

pub fn thick_with_radius(thickness: &str, radius: &str) -> String {
    format!("{thickness} thick (r = {radius})")
}

pub fn outer_radius(layer: &str) -> String {
    format!("Outer radius of {layer}")
}

pub fn present_design(input: &str) -> String {
    format!("Present design: {input}")
}

pub fn value_gives(value: &str, result: &str) -> String {
    format!("{value} gives {result}")
}

// Compare.

pub const HOW_TO_COMPARE: &str = "Pin this design, and then change it. \
    The pinned profile stays in the figure, and each result shows how much it has changed.";
pub const NOTHING_CHANGED: &str =
    "This design is pinned. Now change any value. The pinned profile stays in the figure.";
pub const KINDS_DIFFER: &str = "The two designs differ in the kind of a layer or of a face.";

pub fn pinned_has_no_answer(reason: &str) -> String {
    format!("The pinned design has no answer. {reason}")
}

pub fn pinned_layers(shape: Shape, layers: &[String]) -> String {
    let layers = if layers.is_empty() { "none".into() } else { layers.join(", ") };
    match shape {
        Shape::Plane => format!("The pinned design is a wall with these layers: {layers}."),
        Shape::Cylinder => format!("The pinned design is a pipe with these layers: {layers}."),
        Shape::Sphere => format!("The pinned design is a sphere with these layers: {layers}."),
    }
}

/// One entry for [`changed_inputs`]. The pinned design may not have the input at all.
pub fn changed_input(input: &str, pinned: Option<&str>, present: &str) -> String {
    format!("{input} {pinned} → {present}", pinned = pinned.unwrap_or("none"))
}

/// A result of the pinned design whose heat flows against the direction that its row names.
pub fn the_other_way(result: &str) -> String {
    format!("{result}, the other way")
}

pub fn changed_inputs(entries: &[String]) -> String {
    format!("These inputs have changed: {list}.", list = entries.join("; "))
}

// What matters most.

pub const NO_FILM: &str = "This problem does not depend on any h, so an error in h does not matter.";
pub const H_HAS_NO_EFFECT: &str = "An error in h does not change this result, but it may change others.";
pub const H_IS_DECISIVE: &str = "Here an error in h matters a lot.";
pub const H_MATTERS_A_LITTLE: &str = "Here h matters a little.";
pub const H_IS_NEGLIGIBLE: &str = "Here the error in h is negligible.";
pub const CANNOT_BE_RAISED: &str = "at its limit";
pub const HOW_TO_READ_PERCENTAGES: &str =
    "A percentage shows how the size of the result changes, whichever way the heat flows.";

pub fn film_band(uncertainty: &str, low: &str, high: &str) -> String {
    if low == high {
        return format!(
            "A correlation for h can be wrong by about ±{uncertainty}. This result stays at {low}."
        );
    }
    format!(
        "A correlation for h can be wrong by about ±{uncertainty}. \
        So this result could be anywhere between {low} and {high}."
    )
}

pub fn every_h(uncertainty: &str) -> String {
    format!("Every h, ±{uncertainty}")
}

pub fn range(from: &str, to: &str) -> String {
    format!("{from} to {to}")
}

pub fn how_to_read_bars(step: &str) -> String {
    format!(
        "The dark bar and the number show the effect of raising an input by {step}. \
        The pale bar shows the effect of lowering it."
    )
}

pub fn temperature_step(difference: &str, step: &str) -> String {
    format!("A temperature is changed by {difference}, which is {step} of the temperature span.")
}

pub fn more_inputs(count: usize) -> String {
    match count {
        1 => "One more input has a smaller effect.".into(),
        _ => format!("{count} more inputs have a smaller effect."),
    }
}

// Condensation and touch.

pub const HOW_TO_ADD_LINES: &str = "Choose the air whose dew point you want to see. \
    Or add a temperature limit, such as the highest temperature that is safe to touch or safe for a chip.";
pub const NO_VAPOUR_DIFFUSION: &str = "This is not a vapour-diffusion analysis. \
    Whether water condenses inside the layers depends on how much vapour gets there.";
pub const LEFT_OUT_BY_GLASER: &str = "This is Glaser's method (ISO 13788). It leaves out the water that \
    materials store, capillary flow, air leaks and rain.";
pub const HOW_TO_PASTE_YEAR: &str = "Paste one row for each month. A row has the temperature and the \
    humidity outside. Or it has those inside, and then those outside. It may begin with the name of the \
    month.";
pub const SAMPLE_OF_YEAR: &str = "Month; T outside (°C); RH outside (%)\nJan; -2; 85\nFeb; 0; 82\n…";
pub const NOTHING_BELOW_DEW_POINT: &str = "No part of the body is colder than the dew point.";

/// What the water vapour in the air does at a face.
#[derive(Clone, Copy, PartialEq)]
pub enum Wetness {
    Frost,
    Water,
    AtDewPoint,
    Dry,
}

pub fn dew_point(temperature: &str) -> String {
    format!("The dew point is {temperature}.")
}

pub fn moisture(moisture: Wetness, side: Side, temperature: &str) -> String {
    let side = side_in_sentence(side);
    match moisture {
        Wetness::Frost => format!("The {side} face is at {temperature}, so frost forms on it."),
        Wetness::Water => format!("The {side} face is at {temperature}, so water condenses on it."),
        Wetness::AtDewPoint => {
            format!("The {side} face is at {temperature}, just at the dew point, and is still dry.")
        }
        Wetness::Dry => format!("The {side} face is at {temperature}, so it stays dry."),
    }
}

pub fn coldest_in_section(side: Side, temperature: &str) -> String {
    format!("In the section, the coldest spot of the {} face is at {temperature}.", side_in_sentence(side))
}

pub fn solve_for_dry_wall(layer: &str, is_membrane: bool) -> String {
    if is_membrane {
        format!("Solve for the least sd of “{layer}”")
    } else {
        format!("Solve for the least insulation in “{layer}”")
    }
}

/// Each of `ranges` comes from [`range`].
pub fn below_dew_point(ranges: &[String]) -> String {
    format!("The body is colder than the dew point here: {list}.", list = ranges.join("; "))
}

/// A point of the body whose temperature is compared with the limit.
#[derive(Clone, Copy)]
pub enum Spot {
    Face(Side),
    HottestPoint,
}

/// How a temperature compares with the limit. The text is the difference between the two.
pub enum ToLimit {
    Above(String),
    Below(String),
    Equal,
}

pub fn compared_with_limit(spot: Spot, temperature: &str, to_limit: &ToLimit) -> String {
    let spot = match spot {
        Spot::Face(Side::Inside) => "inside face",
        Spot::Face(Side::Outside) => "outside face",
        Spot::HottestPoint => "hottest point",
    };
    match to_limit {
        ToLimit::Above(by) => format!("The {spot} is at {temperature}, which is {by} above the limit."),
        ToLimit::Below(by) => format!("The {spot} is at {temperature}, which is {by} below the limit."),
        ToLimit::Equal => format!("The {spot} is at {temperature}, just at the limit."),
    }
}

pub const SEARCHING: &str = "Searching. Each value that is tried must be solved on a grid.";
pub const SEARCH_STOPPED: &str = "The search is stopped, so there is no answer yet.";

/// The label of the button that solves for the input at which this spot meets the limit.
pub fn solve_for(spot: Spot) -> &'static str {
    match spot {
        Spot::Face(Side::Inside) => "Solve for the inside face",
        Spot::Face(Side::Outside) => "Solve for the outside face",
        Spot::HottestPoint => "Solve for the hottest point",
    }
}

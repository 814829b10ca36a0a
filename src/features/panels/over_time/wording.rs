//! The sentences of the Over time tab.

use heatstack_core::{
    physics::{
        basics::Side,
        laws::geometry::Geometry,
        solve::{
            Drift,
            transient::{Biot, LUMPED_BIOT, Swing},
        },
    },
    words::{format, names, units::Units},
};

pub const INVITATION: &str = "A body needs time to reach its steady state. \
    That time depends on k, and also on how much heat the body must store.";
pub const START_PER_LAYER: &str = "The card of each layer has its starting temperature.";
pub const START_FROM_PINNED: &str =
    "Change a temperature on a card, and watch the change move through the body.";
pub const CHOOSE_A_POINT: &str = "Choose a point to ask about.";
pub const NOTHING_STORES_HEAT: &str = "No layer stores heat, so the body is in its steady state at every \
    moment. The model assumes that fins store no heat.";
pub const NO_BIOT_NUMBER: &str = "There is no Biot number. \
    It exists only if a face has a film, and neither face is held at a temperature.";
pub const NO_BIOT_WHEN_VENTILATED: &str = "No Biot number is given for a wall with a ventilated space.";
const ENDLESS: &str = "An endless layer never reaches a steady state. The change spreads to a depth of a few \
    times √(α·t), and far away the layer keeps its starting temperature.";
/// The name of the fins in the list of [`stores_no_heat`].
pub const FINS: &str = "the fins";

/// A longer list of times is cut off.
const MOST_TIMES: usize = 8;
/// A swing counts as gone if less than this share of it is left.
const NEGLIGIBLE_SWING: f64 = 1e-4;

/// Says when a point reaches a target. `target` is already written with its unit.
pub fn reached_after(units: Units, point: &str, target: &str, times: &[f64]) -> String {
    let shown: Vec<String> = times.iter().take(MOST_TIMES).map(|&time| units.show_time(time)).collect();
    let list = shown.join(", ");
    match times.len() {
        1 => format!("{point}: {target} is reached after {list}."),
        ..=MOST_TIMES => format!("{point}: {target} is reached at these times: {list}."),
        count => format!("{point}: {target} is reached {count} times. The first times are {list}."),
    }
}

pub fn swing(units: Units, Swing { side, lag, decrement }: Swing) -> String {
    if decrement < NEGLIGIBLE_SWING {
        match side {
            Side::Inside => "The inside swing fades away before it reaches the outside face.".into(),
            Side::Outside => "The outside swing fades away before it reaches the inside face.".into(),
        }
    } else {
        let lag = units.show_time(lag);
        let share = format::percent(decrement, if decrement < 0.1 { 2 } else { 0 });
        let arrival = match side {
            Side::Inside => format!("The inside swing arrives outside with a time lag of {lag}."),
            Side::Outside => format!("The outside swing arrives inside with a time lag of {lag}."),
        };
        format!("{arrival} Its amplitude is {share} of what it would be if the body stored no heat.")
    }
}

/// Marks sentences as being about the pinned design. `design` is its name.
pub fn about_pinned(design: &str, sentences: &str) -> String {
    format!("The dashed line ({design}): {sentences}")
}

pub fn time_constant(units: Units, time: f64) -> String {
    format!("The time constant is {time}.", time = units.show_time(time))
}

/// Describes a body whose faces fix no temperature. Its time constant says nothing about an end of the run.
pub fn without_steady_state(units: Units, drift: Drift, time_constant: f64) -> String {
    let outcome = match drift {
        Drift::Spreads => return ENDLESS.into(),
        Drift::Warms => "More heat goes in than out, so the body keeps warming and has no steady state.",
        Drift::Cools => "More heat goes out than in, so the body keeps cooling and has no steady state.",
        Drift::Settles => "The body keeps its energy, so its final temperatures depend on how it starts.",
    };
    format!(
        "Neither face fixes a temperature. {outcome} \
        The differences within the body settle with a time constant of {time}.",
        time = units.show_time(time_constant)
    )
}

pub fn settling_time(units: Units, time: f64) -> String {
    format!(
        "The temperatures are 95 % of the way to the steady state after {time}. \
        By then, no point differs from its steady temperature by more than 5 % of the largest change.",
        time = units.show_time(time)
    )
}

pub fn biot_number(biot: Biot, geometry: Geometry) -> String {
    let (lumped, across) = (format::result(biot.lumped), format::result(biot.across));
    let mut sentences = vec![if biot.lumped <= LUMPED_BIOT {
        format!(
            "The Biot number h·(V/A)/k is {lumped}. \
            That is below {LUMPED_BIOT}, so the lumped model applies, and the chart shows it."
        )
    } else {
        format!(
            "The Biot number h·(V/A)/k is {lumped}. \
            That is above {LUMPED_BIOT}, so the lumped model does not apply."
        )
    }];
    if across != lumped {
        sentences.push(if geometry.is_solid() {
            format!("With the radius in place of V/A, the Biot number is {across}.")
        } else {
            format!("With the distance between the faces in place of V/A, the Biot number is {across}.")
        });
    }
    sentences.join(" ")
}

/// `biot` is missing if the store has no k or no density, or if no heat can leave it.
pub fn biot_of_store(name: &str, biot: Option<f64>) -> Option<String> {
    Some(match biot {
        // A warning says that it is too high.
        Some(biot) if biot > LUMPED_BIOT => return None,
        Some(biot) => format!(
            "{name}: Its Biot number h·(V/A)/k is {biot}. \
            That is below {LUMPED_BIOT}, so it has one temperature.",
            biot = format::result(biot)
        ),
        None => format!(
            "{name}: It is taken to have one temperature. With its k and its density, that can be checked."
        ),
    })
}

pub fn stores_no_heat(parts: &[String]) -> String {
    format!("The model assumes that these parts store no heat: {list}.", list = parts.join(", "))
}

// The names of the curves.

/// The direction in which a heat rate is counted as positive.
#[derive(Clone, Copy)]
pub enum PositiveDirection {
    Outwards,
    Inwards,
}

pub fn heat_rate_curve(side: Side, direction: PositiveDirection) -> String {
    match (side, direction) {
        (Side::Inside, PositiveDirection::Outwards) => "Heat entering the inside face",
        (Side::Inside, PositiveDirection::Inwards) => "Heat leaving the inside face",
        (Side::Outside, PositiveDirection::Outwards) => "Heat leaving the outside face",
        (Side::Outside, PositiveDirection::Inwards) => "Heat entering the outside face",
    }
    .into()
}

pub fn fluid_curve(side: Side) -> String {
    format!("{side} fluid", side = names::side(side))
}

/// `design` is the name of the pinned design.
pub fn pinned_curve(name: &str, design: &str) -> String {
    format!("{name} ({design})")
}

// The charts.

pub const TEMPERATURE: &str = "Temperature";
pub const HEAT_RATE: &str = "Heat rate";
pub const HEAT_FLUX: &str = "Heat flux outwards";
pub const AMPLITUDE: &str = "Amplitude of the swing";
pub const LAG: &str = "Time lag of the swing";
pub const DEPTH: &str = "Depth";
pub const WORKING_OUT: &str = "Working out the run";
pub const SETTLED: &str = "95 % settled";
pub const NOW: &str = "now";
pub const MOMENT: &str = "Moment on the chart";

pub fn target(temperature: &str) -> String {
    format!("target {temperature}")
}

//! The texts of the profile. A value that is passed in has already been written with its unit.

use heatstack_core::{
    physics::basics::Side,
    words::{names, units::Unit},
};

pub const PLOT_NAME: &str = "Temperature profile";
pub const INSULATED: &str = "Insulated";
pub const VENTILATED: &str = "ventilated";
pub const VACUUM: &str = "radiation only";
pub const K_VARIES: &str = "k varies";
pub const H_FROM_FLOW: &str = "h from a flow";
pub const STEADY: &str = "steady state";
pub const START: &str = "at the start";
pub const HOTTEST: &str = "hottest";
pub const COLDEST_STRIP: &str = "coldest strip";
pub const WARMEST_STRIP: &str = "warmest strip";

pub const DRAG_TEMPERATURE: &str = "↕ Drag me";
pub const DRAG_THICKNESS: &str = "↔ Drag an edge";
pub const DRAG_THICKNESS_SHORT: &str = "↔ Drag";
pub const CLICK_FOR_PROBE: &str = "Click to add a probe";
pub const CLICK_FOR_FOLLOWER: &str = "Click to let this layer follow";
pub const DRAG_HAS_STOPPED: &str = "The temperature stops here. The layer cannot move it any further, or its \
                                    resistance is now four times as large, which is the limit for one drag.";

// The axes.

pub fn temperature_axis(unit: Unit) -> String {
    format!("Temperature, {symbol}", symbol = unit.symbol)
}

pub fn first_tick(symbol: &str, value: &str) -> String {
    format!("{symbol} = {value}")
}

// The labels on the plot.

pub fn mean(temperature: &str) -> String {
    format!("mean {temperature}")
}

pub fn hottest(temperature: &str) -> String {
    format!("hottest: {temperature}")
}

pub fn with_radiation(k: &str) -> String {
    format!("{k}, and radiation")
}

pub fn fin_tip(temperature: &str) -> String {
    format!("fin tip: {temperature}")
}

pub fn probe(index: usize, temperature: &str) -> String {
    format!("P{number}: {temperature}", number = index + 1)
}

pub fn dew_point(temperature: &str) -> String {
    format!("dew point {temperature}")
}

pub fn limit(temperature: &str) -> String {
    format!("limit {temperature}")
}

pub fn follower(input: &str, value: &str) -> String {
    format!("{input} follows: {value}")
}

pub fn guess_is_low(difference: &str) -> String {
    format!("{difference} low")
}

pub fn guess_is_high(difference: &str) -> String {
    format!("{difference} high")
}

pub fn against_steady_state(error: &str) -> String {
    format!("{error} (steady state)")
}

pub fn against_moment(error: &str, time: &str) -> String {
    format!("{error} (after {time})")
}

// The names of the handles, for a screen reader.

pub fn driving_handle(side: Side) -> String {
    format!("{side} temperature", side = names::side(side))
}

pub fn surroundings_handle(side: Side) -> String {
    format!("{side} surroundings", side = names::side(side))
}

pub fn thickness_handle(layer: &str) -> String {
    format!("Thickness of {layer}")
}

pub fn interface_handle(interface: &str) -> String {
    format!("Temperature: {interface}")
}

pub fn guess_handle(interface: &str) -> String {
    format!("Guess: {interface}")
}

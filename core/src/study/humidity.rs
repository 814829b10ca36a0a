//! The dew point of the air on one face, and the places in the body that are colder than that.

use super::scan::Scan;
use crate::{
    document::{Humidity, Problem},
    physics::{
        basics::{Interval, kelvin},
        laws::humidity::{AIR_TEMPERATURES, MoistAir},
        solve::SteadyState,
    },
    words::{messages::QuestionError, units::Quantity},
};

crate::deferred! {
    pub const DEW_POINT: fn(&Problem, Humidity) -> Result<f64, QuestionError> = dew_point;
}

/// # Errors
/// If that face has no fluid, or if the fluid is too hot or too cold for the formula.
pub fn dew_point(problem: &Problem, Humidity { side, relative }: Humidity) -> Result<f64, QuestionError> {
    let air = problem.design.faces[side].fluid().ok_or(QuestionError::NoAirAtFace { side })?;
    let moist = AIR_TEMPERATURES.contains(air).then_some(MoistAir { temperature: air, humidity: relative });
    moist.map(MoistAir::dew_point).ok_or_else(|| {
        let show = |temperature: f64| problem.units().show_entry(Quantity::Temperature, temperature);
        QuestionError::AirOutOfRange {
            side,
            low: show(AIR_TEMPERATURES.low),
            high: show(AIR_TEMPERATURES.high),
        }
    })
}

/// The ranges of depth in which the body is colder than this temperature, from the inside to the outside.
///
/// With materials side by side, it is enough that one strip is colder.
pub fn colder_than(state: &SteadyState, temperature: f64) -> Vec<Interval> {
    let mut pieces: Vec<Interval> =
        state.with_strips().flat_map(|state| cold_pieces(state, temperature)).collect();
    pieces.sort_by(|a, b| a.low.total_cmp(&b.low));
    let mut ranges: Vec<Interval> = Vec::new();
    for piece in pieces {
        match ranges.last_mut().filter(|last| last.high >= piece.low) {
            Some(last) => *last = last.union(piece),
            None => ranges.push(piece),
        }
    }
    ranges
}

/// The depths in each layer at which one profile is colder than this temperature.
fn cold_pieces(state: &SteadyState, temperature: f64) -> Vec<Interval> {
    let (mut pieces, mut layer_start) = (Vec::new(), 0.0);
    for (layer, slab) in state.slabs.iter().enumerate().filter(|(_, slab)| slab.shell.thickness > 0.0) {
        for pair in borders_in_layer(state, layer, temperature).windows(2) {
            let offsets = Interval::new(pair[0], pair[1]);
            if state.temperature_in(layer, offsets.middle()) < temperature {
                pieces.push(offsets.map(|offset| layer_start + offset));
            }
        }
        layer_start += slab.shell.thickness;
    }
    pieces
}

/// The offsets of the two faces of a layer, and each offset at which the layer has this temperature.
fn borders_in_layer(state: &SteadyState, layer: usize, temperature: f64) -> Vec<f64> {
    let thickness = state.slabs[layer].shell.thickness;
    let temperature_at = &mut |offset: f64| Some(state.temperature_in(layer, offset));
    let mut samples = vec![0.0, thickness];
    samples.extend(state.turning_point(layer));
    let mut borders = Scan::new(temperature_at, &samples, kelvin(0.0)).crossings(temperature_at, temperature);
    borders.insert(0, 0.0);
    borders.push(thickness);
    borders
}

//! The second bound for side-by-side layers (Incropera, section 3.1.3).
//!
//! The face is cut into strips wherever any layer changes its material.
//! No heat passes from one strip to another, so this bound is the lower one.

use super::{
    planes::solve_isothermal_planes,
    state::{SteadyState, Strip},
};
use crate::physics::{
    basics::{Interval, Side},
    design::{
        Design, Layer, LayerKind, Place,
        layer::{Part, Solid},
    },
    solve::caution::{Caution, CautionKind},
};

/// ISO 6946 does not use the two bounds if one resistance is more than this many times the other.
const LARGEST_RATIO: f64 = 1.5;
/// Temperatures that differ by less than this, in K, differ only by rounding.
const SAME_TEMPERATURE: f64 = 1e-6;

/// Reads one result from a steady state, if that state has it.
pub type ReadResult<'a> = &'a dyn Fn(&SteadyState) -> Option<f64>;

/// Solves each strip as if it filled the whole face. There are no strips if no layer is side by side.
pub(super) fn solve(design: &Design) -> Result<Vec<Strip>, Box<Caution>> {
    let counted = &design.layers[..design.counted_layers()];
    let Some(first) = counted.iter().position(|layer| !layer.parts().is_empty()) else {
        return Ok(Vec::new());
    };
    let mut alone = design.clone();
    let (mut start, mut strips) = (0.0, Vec::new());
    while start < 1.0 {
        let (mut end, mut parts) = (1.0_f64, Vec::new());
        for (layer, replaced) in counted.iter().zip(&mut alone.layers) {
            if let Some((part, end_of_part)) = part_at(layer.parts(), start) {
                replaced.kind = LayerKind::Solid(Solid::plain(layer.thickness(), layer.parts()[part].k));
                end = end.min(end_of_part);
                parts.push(part);
            }
        }
        let state = solve_isothermal_planes(&alone)
            .map_err(|fault| CautionKind::NoSecondBound(fault).at(Place::Layer(first)))?;
        strips.push(Strip { share: end - start, parts, state });
        start = end;
    }
    Ok(strips)
}

/// Warns if the two bounds are too far apart to say much about the true answer.
///
/// It compares resistances, because the two heat rates are equal wherever the heat is given.
pub(super) fn bounds_far_apart(design: &Design, state: &SteadyState) -> Option<Caution> {
    let ratio =
        state.strips_in_parallel(&|state| Some(state.sum_of_resistances()))? / state.sum_of_resistances();
    // If no heat crosses the materials and there is no U-value, no result depends on them.
    let has_effect = state.total_resistance.is_some()
        || (0..state.temperatures.len()).any(|interface| state.strips_differ_at(interface));
    let mut widest = 0;
    for (index, layer) in design.layers.iter().enumerate().take(design.counted_layers()) {
        if gap_between_bounds(layer) > gap_between_bounds(&design.layers[widest]) {
            widest = index;
        }
    }
    // A section gives the true answer, so the bounds no longer matter.
    (ratio > LARGEST_RATIO && has_effect && design.section.is_none())
        .then(|| CautionKind::BoundsFarApart { ratio, limit: LARGEST_RATIO }.at(Place::Layer(widest)))
}

/// Warns of each material that is too hot in a strip, although it is not with isothermal planes.
pub(super) fn too_hot_in_a_strip(design: &Design, state: &SteadyState) -> Vec<Caution> {
    let mut cautions = Vec::new();
    for (index, layer) in design.layers.iter().enumerate().filter(|_| !state.strips.is_empty()) {
        let Some(limit) = layer.table_row().and_then(|row| row.max_service_temperature) else { continue };
        let reached = state.extremes(&|state| Some(state.temperature_range(index).high)).high;
        if reached > limit + SAME_TEMPERATURE && state.temperature_range(index).high <= limit {
            cautions.push(CautionKind::TooHotInAStrip { reached, limit }.at(Place::Layer(index)));
        }
    }
    cautions
}

/// The mean R-value of the materials of a layer, less the R-value that their mean k gives.
fn gap_between_bounds(layer: &Layer) -> f64 {
    let LayerKind::SideBySide(layer) = &layer.kind else { return 0.0 };
    layer.thickness * layer.parts.iter().fold(-1.0 / layer.k(), |sum, part| sum + part.fraction / part.k)
}

impl Strip {
    /// The heat rate outwards through its own share of a face.
    pub fn heat_rate(&self, side: Side) -> f64 {
        self.share * self.state.heat_rate(side)
    }
}

/// What the strips say together. A body without side-by-side layers has no second bound.
impl SteadyState {
    /// The second bound on a result that adds up over the face, such as a heat rate or a U-value.
    pub fn mean_of_strips(&self, measure: ReadResult<'_>) -> Option<f64> {
        let mut mean = None;
        for strip in &self.strips {
            mean = Some(mean.unwrap_or(0.0) + strip.share * measure(&strip.state)?);
        }
        mean
    }

    /// The second bound on a resistance.
    pub fn strips_in_parallel(&self, resistance: ReadResult<'_>) -> Option<f64> {
        self.mean_of_strips(&|state| resistance(state).map(f64::recip)).map(f64::recip)
    }

    /// The second bound on the heat rate through the outside face.
    pub fn heat_rate_of_strips(&self) -> Option<f64> {
        self.mean_of_strips(&|state| Some(state.heat_rate(Side::Outside)))
    }

    /// This state, and then that of each strip. A limit must hold in all of them.
    ///
    /// The strips alone are not enough. If studs are staggered, heat that moves sideways can make a face
    /// colder than it is in any strip.
    pub fn with_strips(&self) -> impl Iterator<Item = &Self> {
        std::iter::once(self).chain(self.strips.iter().map(|strip| &strip.state))
    }

    /// The lowest and the highest value that a result has in this state and in its strips.
    pub fn extremes(&self, measure: ReadResult<'_>) -> Interval {
        Interval::around(self.with_strips().filter_map(measure))
    }

    /// The coldest and the warmest that an interface can be, anywhere across the face.
    pub fn temperatures_across(&self, interface: usize) -> Interval {
        self.extremes(&|state| state.temperatures.get(interface).copied())
    }

    /// Whether the temperature of an interface depends on the strip, by more than rounding.
    pub fn strips_differ_at(&self, interface: usize) -> bool {
        self.temperatures_across(interface).span() > SAME_TEMPERATURE
    }

    /// The highest temperature in this state and in its strips.
    pub fn highest_temperature(&self) -> f64 {
        self.extremes(&|state| Some(state.hottest_point().temperature)).high
    }

    /// The films and the layers in series. The core of a rod or ball has no resistance to add.
    pub fn sum_of_resistances(&self) -> f64 {
        let films = self.film_resistance(Side::Inside) + self.film_resistance(Side::Outside);
        let layers = (0..self.slabs.len()).map(|layer| self.layer_resistance(layer));
        layers.filter(|resistance| resistance.is_finite()).fold(films, |sum, resistance| sum + resistance)
    }
}

/// Finds the index of the part just beyond this position across the face, and the position at which it ends.
fn part_at(parts: &[Part], position: f64) -> Option<(usize, f64)> {
    // Two edges that differ only by rounding are one edge.
    const ROUNDING: f64 = 1e-12;
    let mut end = 0.0;
    for (index, part) in parts.iter().enumerate() {
        end += part.fraction;
        if end > position + ROUNDING && end < 1.0 - ROUNDING {
            return Some((index, end));
        }
    }
    Some((parts.len().checked_sub(1)?, 1.0))
}

//! The solution at any place in the body, for drawing it. Layers are counted from 0, and an offset is measured from
//! a layer's inner face.

use super::{FaceResults, Solution};
use crate::{
    convection::FlowState,
    fin::Fin,
    geometry::Geometry,
    problem::Side,
    steady::{self, Law, Slab, SurfaceState},
    warning::Warning,
};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Detail {
    pub geometry: Geometry,
    pub slabs: Vec<Slab>,
    /// At the inside face and after each layer.
    pub heat_rates: Vec<f64>,
    pub surfaces: [SurfaceState; 2],
    pub notes: Vec<Warning>,
    /// For the other bound: each strip's share of the face, and the heat rate of a whole face like it.
    pub strips: Vec<[f64; 2]>,
}

#[doc(hidden)]
impl Solution {
    /// The warnings, each with its place.
    pub fn notes(&self) -> &[Warning] {
        &self.detail.notes
    }

    pub fn face(&self, side: Side) -> &FaceResults {
        side.pick(&self.inside, &self.outside)
    }

    pub(crate) fn surface(&self, side: Side) -> &SurfaceState {
        &self.detail.surfaces[side.pick(0, 1)]
    }

    pub fn surface_temperature(&self, side: Side) -> f64 {
        self.temperatures[side.pick(0, self.detail.slabs.len())]
    }

    pub fn flow(&self, side: Side) -> Option<&FlowState> {
        self.surface(side).flow.as_deref()
    }

    pub fn fin(&self, side: Side) -> Option<Fin> {
        self.surface(side).fin
    }

    /// K/W of convection and radiation together; 0 where the face has neither.
    pub fn film_resistance(&self, side: Side) -> f64 {
        self.surface(side).resistance()
    }

    pub fn layer_resistance(&self, layer: usize) -> f64 {
        self.detail.slabs[layer].resistance(self.temperatures[layer], self.temperatures[layer + 1])
    }

    /// The W that a layer releases.
    pub fn source(&self, layer: usize) -> f64 {
        self.detail.slabs[layer].source
    }

    /// The W/m³ that a layer releases.
    pub fn generation(&self, layer: usize) -> f64 {
        self.detail.slabs[layer].generation
    }

    pub fn has_sources(&self) -> bool {
        self.detail.slabs.iter().any(|slab| slab.source != 0.0)
    }

    /// Of a body with sources: the share of their heat that leaves by the inside face, if both faces take some.
    pub fn share_leaving_inside(&self) -> Option<f64> {
        let share = -self.heat_rate_inside / (self.heat_rate - self.heat_rate_inside);
        (self.has_sources() && (0.0..=1.0).contains(&share)).then_some(share.abs())
    }

    /// The mean of k over the temperatures in a layer that only conducts.
    pub fn mean_k(&self, layer: usize) -> Option<f64> {
        let [low, high] = self.temperature_range(layer);
        self.detail.slabs[layer].mean_k(low, high)
    }

    /// The h on its inner surface that the radiation across a gap amounts to.
    pub fn gap_h(&self, layer: usize) -> Option<f64> {
        let slab = &self.detail.slabs[layer];
        let Law::Gap { exchange_area, .. } = slab.law else { return None };
        let black = crate::radiation::black_h(self.temperatures[layer], self.temperatures[layer + 1]);
        Some(black * exchange_area / self.detail.geometry.area(slab.radius))
    }

    /// The outermost layer that only conducts, and its mean k.
    pub fn outermost_conductor(&self) -> Option<(usize, f64)> {
        (0..self.detail.slabs.len()).rev().find_map(|layer| Some((layer, self.mean_k(layer)?)))
    }

    /// The lowest and the highest temperature in a layer.
    pub fn temperature_range(&self, layer: usize) -> [f64; 2] {
        let (inner, outer) = (self.temperatures[layer], self.temperatures[layer + 1]);
        let within = self.turning_point(layer).map_or(inner, |offset| self.temperature_in(layer, offset));
        [inner.min(outer).min(within), inner.max(outer).max(within)]
    }

    /// The offset at which a generating layer's heat flow turns round.
    pub fn turning_point(&self, layer: usize) -> Option<f64> {
        self.detail.slabs[layer].turning_point(self.detail.geometry, self.detail.heat_rates[layer])
    }

    pub fn temperature_in(&self, layer: usize, offset: f64) -> f64 {
        let faces = [self.temperatures[layer], self.temperatures[layer + 1]];
        self.detail.slabs[layer].temperature_at(
            self.detail.geometry,
            faces,
            self.detail.heat_rates[layer],
            offset,
        )
    }

    /// What the temperature would be if a layer's k were constant, at its mean, between the same two faces.
    pub fn constant_k_temperature_in(&self, layer: usize, offset: f64) -> Option<f64> {
        let (slab, geometry) = (&self.detail.slabs[layer], self.detail.geometry);
        let Law::Varying(_) = slab.law else { return None };
        let (inner, outer) = (self.temperatures[layer], self.temperatures[layer + 1]);
        let mut plain = slab.clone();
        plain.law = Law::Constant { k: slab.mean_k(inner, outer)? };
        Some(plain.temperature_at(geometry, [inner, outer], self.detail.heat_rates[layer], offset))
    }

    /// Outwards, W.
    pub fn heat_rate_in(&self, layer: usize, offset: f64) -> f64 {
        let slab = &self.detail.slabs[layer];
        self.detail.heat_rates[layer] + slab.generation * self.detail.geometry.volume(slab.radius, offset)
    }

    /// Outwards, W/m².
    pub fn heat_flux_in(&self, layer: usize, offset: f64) -> f64 {
        let area = self.detail.geometry.area(self.detail.slabs[layer].radius + offset);
        if area > 0.0 { self.heat_rate_in(layer, offset) / area } else { 0.0 }
    }

    /// The layer at a depth, and the offset in it.
    pub fn locate(&self, depth: f64) -> Option<(usize, f64)> {
        steady::locate(&self.detail.slabs, depth)
    }

    pub fn temperature_at_depth(&self, depth: f64) -> f64 {
        self.locate(depth).map_or(self.surface_temperature(Side::Outside), |(layer, offset)| {
            self.temperature_in(layer, offset)
        })
    }

    pub fn heat_flux_at_depth(&self, depth: f64) -> f64 {
        self.locate(depth).map_or(self.outside.heat_flux, |(layer, offset)| self.heat_flux_in(layer, offset))
    }
}

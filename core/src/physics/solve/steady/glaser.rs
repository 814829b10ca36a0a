//! Glaser's construction (ISO 13788): the pressure of the vapour through a wall, and where it condenses.
//!
//! Against sd, the pressure is a straight line wherever no vapour condenses. It cannot pass the saturation
//! pressure. So it is like a string that is pulled tight under the saturation curve, and water forms where
//! the string touches that curve.

use crate::physics::{
    basics::PerSide,
    laws::humidity::{AIR_PERMEABILITY, saturation_pressure},
};

/// A plane across the wall, at which the vapour is compared with saturation.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct VapourPlane {
    /// The index of the layer that it lies in, or that it ends. The inside face has none.
    pub layer: Option<usize>,
    /// Its distance from the inner face of that layer, as a share of the thickness.
    pub share: f64,
    /// Its depth from the inside face.
    pub depth: f64,
    /// The sd of everything between the inside face and this plane, in m.
    pub sd: f64,
    pub temperature: f64,
    /// The pressure of the vapour, in Pa.
    pub pressure: f64,
    /// What condenses here, in kg/(m²·s). It is negative where water dries out.
    pub rate: f64,
}

impl VapourPlane {
    pub fn saturation(&self) -> f64 {
        saturation_pressure(self.temperature)
    }

    pub fn is_wet(&self) -> bool {
        self.rate > 0.0
    }
}

/// The vapour in one strip of a wall.
#[derive(Clone, Debug, PartialEq)]
pub struct Glaser {
    /// The two faces and the planes between them, with a rising sd.
    pub planes: Vec<VapourPlane>,
    /// The sd from the inside face to each interface that counts.
    pub interfaces: Vec<f64>,
}

impl Glaser {
    /// Finds the pressure and the rate at each plane. A plane that holds water is saturated.
    pub(super) fn pull_tight(&mut self, of_air: PerSide<f64>, holds_water: &dyn Fn(usize) -> bool) {
        let last = self.planes.len() - 1;
        for plane in &mut self.planes {
            (plane.pressure, plane.rate) = (plane.saturation(), 0.0);
        }
        (self.planes[0].pressure, self.planes[last].pressure) = (of_air.inside, of_air.outside);

        // These are the corners of the lower convex hull, but a plane that holds water always stays a corner.
        let mut corners = vec![0];
        for next in 1..=last {
            while let [.., before, corner] = corners[..]
                && !holds_water(corner)
                && self.flux(before, corner) <= self.flux(corner, next)
            {
                corners.pop();
            }
            corners.push(next);
        }
        for around in corners.windows(3) {
            self.planes[around[1]].rate = self.flux(around[0], around[1]) - self.flux(around[1], around[2]);
        }
        for ends in corners.windows(2) {
            let (start, flux) = (self.planes[ends[0]], self.flux(ends[0], ends[1]));
            for plane in &mut self.planes[ends[0] + 1..ends[1]] {
                plane.pressure = start.pressure - flux * (plane.sd - start.sd) / AIR_PERMEABILITY;
            }
        }
    }

    /// The vapour that diffuses outwards between two planes, g = δ·Δp/sd, in kg/(m²·s).
    pub fn flux(&self, inner: usize, outer: usize) -> f64 {
        let (inner, outer) = (self.planes[inner], self.planes[outer]);
        AIR_PERMEABILITY * (inner.pressure - outer.pressure) / (outer.sd - inner.sd)
    }

    /// The sd of the whole wall.
    pub fn sd(&self) -> f64 {
        self.planes[self.planes.len() - 1].sd
    }

    /// The planes that lie within the wall.
    pub fn inner_planes(&self) -> &[VapourPlane] {
        &self.planes[1..self.planes.len() - 1]
    }

    pub fn wet_planes(&self) -> impl Iterator<Item = &VapourPlane> {
        self.planes.iter().filter(|plane| plane.is_wet())
    }

    /// The plane at which the most vapour condenses. A dry wall has none.
    pub fn wettest_plane(&self) -> Option<&VapourPlane> {
        self.wet_planes().max_by(|a, b| a.rate.total_cmp(&b.rate))
    }

    /// What condenses at all planes together, in kg/(m²·s).
    pub fn rate(&self) -> f64 {
        self.wet_planes().fold(0.0, |sum, plane| sum + plane.rate)
    }

    /// The plane within the wall whose vapour is nearest to saturation, with its relative humidity.
    pub fn dampest_plane(&self) -> Option<(&VapourPlane, f64)> {
        let with_humidity =
            self.inner_planes().iter().map(|plane| (plane, plane.pressure / plane.saturation()));
        with_humidity.max_by(|a, b| a.1.total_cmp(&b.1))
    }

    /// In a wet wall this is [`Self::rate`]. In a dry wall it is negative, and it falls as the wall gets
    /// safer. So a search can find the value of an input at which condensation just stops.
    pub fn signed_rate(&self) -> f64 {
        match self.dampest_plane() {
            Some((plane, _)) if self.rate() == 0.0 => {
                AIR_PERMEABILITY * (plane.pressure - plane.saturation()) / self.sd()
            }
            _ => self.rate(),
        }
    }

    /// The pressure at this share of the way through a layer that counts.
    pub fn pressure_in(&self, layer: usize, share: f64) -> f64 {
        let sd = self.interfaces[layer] + share * (self.interfaces[layer + 1] - self.interfaces[layer]);
        let after = self.planes.partition_point(|plane| plane.sd < sd).clamp(1, self.planes.len() - 1);
        let (start, end) = (self.planes[after - 1], self.planes[after]);
        let along = if end.sd > start.sd { (sd - start.sd) / (end.sd - start.sd) } else { 0.0 };
        start.pressure + along * (end.pressure - start.pressure)
    }
}

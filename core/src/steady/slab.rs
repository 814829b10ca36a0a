//! A layer in its place: what it does to a temperature and a heat rate that cross it.

use crate::{
    conductivity::{Conductivity, Kirchhoff},
    geometry::Geometry,
    layer::{Layer, LayerKind, Part},
    problem::{DEPTH_ROUNDING, Problem, Side},
    radiation::{black_h, exchange_area},
    root,
};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Slab {
    /// Of its inner face.
    pub radius: f64,
    pub thickness: f64,
    pub law: Law,
    /// The heat that it releases, W.
    pub source: f64,
    /// W/m³.
    pub generation: f64,
    unit_resistance: f64,
    generation_drop: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Law {
    Constant {
        k: f64,
    },
    Varying(Box<Kirchhoff>),
    Gap {
        k: f64,
        exchange_area: f64,
    },
    /// No thickness. A heater is a sheet with no resistance.
    Sheet {
        resistance: f64,
    },
}

impl Slab {
    pub fn new(geometry: Geometry, radius: f64, layer: &Layer) -> Self {
        let thickness = layer.thickness();
        let area = geometry.area(radius);
        let law = match &layer.kind {
            LayerKind::Solid { k: Conductivity::Constant(k), .. } => Law::Constant { k: *k },
            LayerKind::Solid { k, .. } => Law::Varying(Box::new(Kirchhoff::new(k))),
            LayerKind::Rated { resistance, .. } => Law::Constant { k: thickness / resistance },
            LayerKind::SideBySide { parts, .. } => Law::Constant { k: Part::combined_k(parts) },
            LayerKind::Gap { emissivities, k, .. } => Law::Gap {
                k: *k,
                exchange_area: exchange_area(*emissivities, [area, geometry.area(radius + thickness)]),
            },
            LayerKind::Contact { resistance } => Law::Sheet { resistance: resistance / area },
            LayerKind::Heater { .. } => Law::Sheet { resistance: 0.0 },
        };
        let unit_resistance = geometry.unit_resistance(radius, thickness);
        let mut slab = Self {
            radius,
            thickness,
            law,
            source: 0.0,
            generation: 0.0,
            unit_resistance,
            generation_drop: 0.0,
        };
        match layer.kind {
            LayerKind::Heater(input) => slab.source = input.watts(area),
            LayerKind::Solid { generation: Some(stated), .. } => {
                let volume = geometry.volume(radius, thickness);
                slab.generation = stated.per_volume(geometry, volume).unwrap_or(0.0);
                slab.source = slab.generation * volume;
                slab.generation_drop = slab.generation * geometry.unit_generation_drop(radius, thickness);
            }
            _ => {}
        }
        slab
    }

    pub fn is_linear(&self) -> bool {
        matches!(self.law, Law::Constant { .. } | Law::Sheet { .. })
    }

    /// The mean k between two temperatures, for a layer that only conducts.
    pub fn mean_k(&self, inner: f64, outer: f64) -> Option<f64> {
        match &self.law {
            Law::Constant { k } => Some(*k),
            Law::Varying(k) => Some(k.mean(inner, outer)),
            Law::Gap { .. } | Law::Sheet { .. } => None,
        }
    }

    /// The conductance of a material of this k that filled the layer, W/K.
    pub fn conductance_of(&self, k: f64) -> f64 {
        k / self.unit_resistance
    }

    /// K/W, with its faces at these temperatures.
    pub fn resistance(&self, inner: f64, outer: f64) -> f64 {
        match &self.law {
            Law::Constant { k } => self.unit_resistance / k,
            Law::Varying(k) => self.unit_resistance / k.mean(inner, outer),
            Law::Gap { k, exchange_area } => {
                1.0 / (self.conductance_of(*k) + exchange_area * black_h(inner, outer))
            }
            Law::Sheet { resistance } => *resistance,
        }
    }

    /// From the temperature of one face to that of the other, with `heat_rate` entering at the inner face.
    pub fn cross(&self, from: Side, temperature: f64, heat_rate: f64) -> Option<f64> {
        let rising = from.outwards();
        match &self.law {
            Law::Sheet { resistance } => Some(temperature + rising * heat_rate * resistance),
            Law::Gap { .. } => {
                let wanted = rising * heat_rate;
                let shortfall =
                    &mut |rise: f64| rise / self.resistance(temperature, temperature + rise) - wanted;
                let first_guess = (wanted * self.resistance(temperature, temperature)).abs().min(1e3);
                Some(
                    temperature
                        + root::of_rising(
                            shortfall,
                            -wanted,
                            first_guess,
                            4.0 * f64::EPSILON * wanted.abs(),
                        )?,
                )
            }
            _ => self.conduct(
                temperature,
                rising * (through(heat_rate, self.unit_resistance) + self.generation_drop),
            ),
        }
    }

    /// The temperature at `offset` from the inner face. `faces` are the temperatures of both.
    pub fn temperature_at(&self, geometry: Geometry, faces: [f64; 2], heat_rate: f64, offset: f64) -> f64 {
        if offset <= 0.0 || offset >= self.thickness {
            return faces[usize::from(offset > 0.0)];
        }
        let unit_resistance = geometry.unit_resistance(self.radius, offset);
        let integral = through(heat_rate, unit_resistance)
            + self.generation * geometry.unit_generation_drop(self.radius, offset);
        // In a gap it is the still gas's own conduction profile.
        self.conduct(faces[0], -integral)
            .unwrap_or(faces[0] + (faces[1] - faces[0]) * unit_resistance / self.unit_resistance)
    }

    /// The offset at which the heat flow turns round, if it does: there the layer is hottest, or coldest.
    pub fn turning_point(&self, geometry: Geometry, heat_rate: f64) -> Option<f64> {
        let turns = self.generation != 0.0 && heat_rate * (heat_rate + self.source) < 0.0;
        turns.then(|| geometry.thickness_holding(self.radius, -heat_rate / self.generation))
    }

    /// The temperature at which ∫k dT from `start` reaches `integral`.
    fn conduct(&self, start: f64, integral: f64) -> Option<f64> {
        match &self.law {
            Law::Constant { k } => Some(start + integral / k),
            Law::Varying(k) => k.reach(start, integral),
            Law::Gap { .. } | Law::Sheet { .. } => None,
        }
    }
}

/// q·R, where no heat crosses the infinite resistance at the centre of a rod or ball.
fn through(heat_rate: f64, resistance: f64) -> f64 {
    if heat_rate == 0.0 { 0.0 } else { heat_rate * resistance }
}

pub(crate) fn slabs(problem: &Problem) -> Vec<Slab> {
    let mut depth = 0.0;
    let slabs = problem.layers.iter().map(|layer| {
        let slab = Slab::new(problem.geometry, problem.geometry.inner_radius() + depth, layer);
        depth += slab.thickness;
        slab
    });
    slabs.collect()
}

/// The layer at a depth, and the offset in it. A depth on an interface belongs to the inner side.
pub(crate) fn locate(slabs: &[Slab], depth: f64) -> Option<(usize, f64)> {
    let mut start = 0.0;
    for (layer, slab) in slabs.iter().enumerate() {
        if depth <= (start + slab.thickness) * (1.0 + DEPTH_ROUNDING) {
            return Some((layer, (depth - start).min(slab.thickness)));
        }
        start += slab.thickness;
    }
    None
}

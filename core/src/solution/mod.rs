//! The results of a solved problem.

mod detail;
mod face;

use serde::Serialize;

pub use face::FaceResults;

use crate::{
    Problem,
    fin::Tip,
    problem::Side,
    steady::{Slab, SurfaceState},
};
use detail::Detail;

/// The steady state of a [`Problem`]. It serialises to the results of `docs/format.md`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Solution {
    /// Net W leaving through the outside face.
    pub heat_rate: f64,
    /// Net W entering through the inside face.
    pub heat_rate_inside: f64,
    /// At the inside face and after each layer.
    pub temperatures: Vec<f64>,
    /// The temperature at each probe.
    pub probes: Vec<f64>,
    /// The hottest place; of equals, the innermost.
    pub peak: Peak,
    /// K/W between the two driving temperatures, films included. There is none with a source or a heat input, or
    /// where a third temperature acts on a face.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub total_resistance: Option<f64>,
    /// The overall coefficient on the inside area, W/(m²·K).
    #[serde(skip_serializing_if = "Option::is_none")]
    pub u_inside: Option<f64>,
    /// The overall coefficient on the outside area, W/(m²·K).
    #[serde(skip_serializing_if = "Option::is_none")]
    pub u_outside: Option<f64>,
    /// The inverse of `u_outside`, m²·K/W.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub r_value: Option<f64>,
    /// `heat_rate` for each metre of a cylinder.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub heat_rate_per_length: Option<f64>,
    /// k/h for a cylinder and 2k/h for a sphere, with the mean k of the outermost layer that only conducts.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub critical_radius: Option<f64>,
    /// What happens at the inside face.
    pub inside: FaceResults,
    /// What happens at the outside face.
    pub outside: FaceResults,
    /// With side-by-side layers, the other bound on `heat_rate`: the sum over strips that exchange no heat.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub heat_rate_adiabatic_paths: Option<f64>,
    /// Where the answer rests on data or a correlation outside its range, or may surprise.
    pub warnings: Vec<String>,
    #[serde(skip)]
    pub(crate) detail: Detail,
}

/// The hottest place in a body.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Peak {
    /// In °C.
    pub temperature: f64,
    /// From the inside face, in m.
    pub depth: f64,
}

impl Solution {
    pub(crate) fn gather(
        problem: &Problem,
        slabs: Vec<Slab>,
        temperatures: Vec<f64>,
        heat_rates: Vec<f64>,
        surfaces: [SurfaceState; 2],
    ) -> Self {
        let last = slabs.len();
        // Adding zero turns −0 into 0.
        let (heat_rate_inside, heat_rate) = (heat_rates[0] + 0.0, heat_rates[last] + 0.0);
        let mut solution = Self {
            heat_rate,
            heat_rate_inside,
            probes: Vec::new(),
            peak: Peak { temperature: temperatures[0], depth: 0.0 },
            total_resistance: None,
            u_inside: None,
            u_outside: None,
            r_value: None,
            heat_rate_per_length: problem.geometry.length().map(|length| heat_rate / length),
            critical_radius: None,
            inside: FaceResults::new(&problem.inside, &surfaces[0], temperatures[0], heat_rate_inside),
            outside: FaceResults::new(&problem.outside, &surfaces[1], temperatures[last], heat_rate),
            heat_rate_adiabatic_paths: None,
            warnings: Vec::new(),
            temperatures,
            detail: Detail {
                geometry: problem.geometry,
                slabs,
                heat_rates,
                surfaces,
                notes: Vec::new(),
                strips: Vec::new(),
            },
        };
        solution.peak = solution.find_peak();
        solution.probes = problem.probes.iter().map(|&depth| solution.temperature_at_depth(depth)).collect();
        solution.total_resistance = solution.find_total_resistance(problem);
        [solution.u_inside, solution.u_outside] = Side::BOTH.map(|side| {
            solution.total_resistance.map(|resistance| 1.0 / (resistance * solution.surface(side).area))
        });
        solution.r_value = solution.u_outside.map(f64::recip);
        solution.critical_radius = (solution.outermost_conductor().zip(solution.outside.h))
            .and_then(|((_, k), h)| problem.geometry.critical_radius(k, h))
            .filter(|radius| radius.is_finite());
        solution
    }

    fn find_peak(&self) -> Peak {
        let (mut peak, mut depth) = (self.peak, 0.0);
        for (index, slab) in self.detail.slabs.iter().enumerate() {
            let turning =
                self.turning_point(index).map(|offset| (offset, self.temperature_in(index, offset)));
            for (offset, temperature) in
                turning.into_iter().chain([(slab.thickness, self.temperatures[index + 1])])
            {
                if temperature > peak.temperature {
                    peak = Peak { temperature, depth: depth + offset };
                }
            }
            depth += slab.thickness;
        }
        peak
    }

    /// Every resistance is exact at the solved temperatures, so their sum is ΔT / q, and its limit where ΔT is zero.
    fn find_total_resistance(&self, problem: &Problem) -> Option<f64> {
        let has_one_temperature = |side: Side| {
            let face = problem.face(side);
            let Some(driving) = face.driving_temperature() else { return false };
            let surroundings = face.exchange().and_then(|exchange| exchange.surroundings());
            let has_held_tip =
                face.fins().is_some_and(|fins| matches!(fins.tip, Tip::Held(tip) if tip != driving));
            surroundings.is_none_or(|surroundings| surroundings == driving)
                && !has_held_tip
                && self.surface(side).input == 0.0
        };
        if !Side::BOTH.into_iter().all(has_one_temperature) || self.has_sources() {
            return None;
        }
        let films = self.surface(Side::Inside).resistance() + self.surface(Side::Outside).resistance();
        let total = (0..self.detail.slabs.len()).fold(films, |sum, layer| sum + self.layer_resistance(layer));
        total.is_finite().then_some(total)
    }
}

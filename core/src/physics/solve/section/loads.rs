//! The temperatures and the heat that act on a section.

use super::materials::{self, Materials};
use crate::physics::{
    basics::{Interval, Side},
    design::{Border, Design, EdgeCondition, PerBorder, WallSection},
    solve::{slab::Slab, steady::SteadyState},
};

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Loads {
    /// The driving temperature of each border that has one.
    pub temperatures: PerBorder<Option<f64>>,
    /// The heat flux into each border, in W/m².
    pub fluxes: PerBorder<f64>,
    /// The heat that each stratum generates, in W/m³.
    pub generation: Vec<f64>,
    /// The flux of the thin heaters before each stratum, and after the last one, in W/m².
    pub heaters: Vec<f64>,
}

/// Turns the values of a pattern into temperatures: T = offset + factor·value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Scaling {
    pub offset: f64,
    pub factor: f64,
}

impl Loads {
    pub fn new(
        design: &Design,
        section: &WallSection,
        materials: &Materials,
        state: Option<&SteadyState>,
    ) -> Self {
        let temperatures = PerBorder::from_fn(|border| match border {
            Border::Face(side) => temperature_of_face(design, side, state),
            Border::Edge(edge) => section.condition(edge).driving_temperature(),
        });
        let fluxes = PerBorder::from_fn(|border| match border {
            Border::Face(side) => materials::surface(design, side, state).input / design.face_area(side),
            Border::Edge(edge) => match section.condition(edge) {
                EdgeCondition::Exchange { flux, .. } => flux.unwrap_or(0.0),
                EdgeCondition::Insulated | EdgeCondition::Held(_) => 0.0,
            },
        });
        let (slabs, strata) = (Slab::all(design), &materials.strata);
        let mut heaters = vec![0.0; strata.len() + 1];
        for (index, slab) in slabs.iter().enumerate().filter(|(_, slab)| slab.shell.thickness == 0.0) {
            heaters[strata.partition_point(|stratum| stratum.layer < index)] +=
                slab.source / slab.shell.inner_area();
        }
        let generation = strata.iter().map(|stratum| slabs[stratum.layer].generation).collect();
        Self { temperatures, fluxes, generation, heaters }
    }

    pub fn has_sources(&self) -> bool {
        self.generation.iter().chain(&self.heaters).any(|&heat| heat != 0.0)
    }

    fn is_heated(&self) -> bool {
        self.has_sources() || self.fluxes.iter().any(|&flux| flux != 0.0)
    }

    /// Unless heat is put in or taken out, no place is warmer or colder than the driving temperatures.
    pub fn possible_temperatures(&self) -> Interval {
        if self.is_heated() {
            Interval::new(f64::MIN, f64::MAX)
        } else {
            Interval::around(self.temperatures.iter().flatten().copied())
        }
    }

    /// Counts the temperatures from the last one, so that a small difference keeps all its digits.
    ///
    /// If only two temperatures act, and no heat is put in, the other one becomes 1. All such problems have
    /// the same loads then, and so they need only one solution. With `has_u`, that holds even if the two
    /// faces are at the same temperature.
    pub fn scaled(mut self, has_u: bool) -> (Self, Scaling) {
        let given: Vec<f64> = self.temperatures.iter().flatten().copied().collect();
        let offset = given.last().copied().unwrap_or(0.0);
        let other = given.iter().copied().find(|&temperature| temperature != offset);
        let other = other
            .filter(|&other| !self.is_heated() && given.iter().all(|&each| each == offset || each == other));
        let mut factor = other.map_or(1.0, |other| other - offset);
        self.temperatures = PerBorder::from_fn(|border| Some((self.temperatures[border]? - offset) / factor));
        if has_u && other.is_none() {
            (self.temperatures[Border::Face(Side::Inside)], factor) = (Some(1.0), 0.0);
        }
        (self, Scaling { offset, factor })
    }
}

/// Convection and radiation act like one film towards the mean of their temperatures, weighted by h.
fn temperature_of_face(design: &Design, side: Side, state: Option<&SteadyState>) -> Option<f64> {
    let (face, surface) = (&design.faces[side], materials::surface(design, side, state));
    let driving = face.driving_temperature()?;
    let share = surface.radiation.map_or(0.0, |radiation| radiation.conductance / surface.conductance());
    Some(driving + share * (face.surroundings().unwrap_or(driving) - driving))
}

//! The body over time: the heat equation by finite volumes. `docs/model.md` has the method and its error.

mod ladder;
mod measures;
mod mesh;
mod run;
mod setup;
mod stepping;
mod times;

use serde::Serialize;

pub use measures::{Biot, LUMPED_BIOT, Measures, Storage, Swing};
pub use run::{Frame, Reading, Run};
pub(crate) use times::times_of;

use crate::{
    Error, Problem,
    input::Key,
    layer::LayerKind,
    output::Output,
    problem::{Place, Side},
};

/// How a problem starts, and for how long it runs.
#[derive(Clone, Debug, PartialEq)]
pub struct Timeline {
    pub start: Start,
    /// In s.
    pub time: f64,
    /// Pointers to the temperatures that are plotted. With none, the page chooses.
    pub shown: Vec<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Start {
    Uniform(f64),
    PerLayer(Vec<f64>),
    /// From the steady state of the pinned design.
    Pinned,
}

/// A face's temperature swings about its mean as amplitude·sin(2πt / period).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cycle {
    pub amplitude: f64,
    pub period: f64,
}

impl Cycle {
    pub fn offset_at(self, time: f64) -> f64 {
        self.amplitude * (self.frequency() * time).sin()
    }

    fn rate_at(self, time: f64) -> f64 {
        self.amplitude * self.frequency() * (self.frequency() * time).cos()
    }

    /// In radians a second.
    fn frequency(self) -> f64 {
        std::f64::consts::TAU / self.period
    }
}

/// The state of the body at the time that a document's `transient` asks for.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Transient {
    /// At the inside face and after each layer.
    pub temperatures: Vec<f64>,
    /// The temperature at each probe.
    pub probes: Vec<f64>,
    /// Net W leaving through the outside face.
    pub heat_rate: f64,
    /// Net W entering through the inside face.
    pub heat_rate_inside: f64,
    /// The J stored since the start.
    pub energy: f64,
    /// Where the run did not reach its accuracy, or left the range of its data.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub warnings: Vec<String>,
}

#[doc(hidden)]
impl Problem {
    pub fn cycle(&self, side: Side) -> Option<Cycle> {
        self.cycles[side.pick(0, 1)]
    }

    pub fn cycle_mut(&mut self, side: Side) -> &mut Option<Cycle> {
        &mut self.cycles[side.pick(0, 1)]
    }

    /// The temperatures to plot: those chosen, or else the first few that can change.
    pub fn plotted(&self) -> Vec<Reading> {
        let (shown, mut all) = (
            self.transient.as_ref().map_or(&[][..], |timeline| &timeline.shown),
            Reading::temperatures(self),
        );
        let is_constant = |interface: usize| {
            self.given_temperature(interface).is_some()
                && self.cycle(if interface == 0 { Side::Inside } else { Side::Outside }).is_none()
        };
        all.retain(|&reading| match reading {
            _ if !shown.is_empty() => shown.contains(&Output::Later(reading).pointer()),
            Reading::Temperature(interface) => {
                (interface < 3 || interface == self.layers.len()) && !is_constant(interface)
            }
            _ => matches!(reading, Reading::Probe(0 | 1)),
        });
        all
    }

    /// The pinned design with this problem's run, where that start fits it.
    pub fn pinned_from_same_start(&self) -> Option<Self> {
        let pinned = self.study.pinned.as_ref()?;
        let fits = |timeline: &Timeline| match &timeline.start {
            Start::Uniform(_) => true,
            Start::PerLayer(each) => each.len() == pinned.layers.len(),
            Start::Pinned => false,
        };
        Some(Self { transient: Some(self.transient.clone().filter(fits)?), ..Self::clone(pinned) })
    }

    /// Whether a face ties the body to a temperature. If none does, it can only be followed over time.
    pub fn has_steady_state(&self) -> bool {
        Side::BOTH.iter().any(|&side| self.face(side).driving_temperature().is_some())
    }

    /// The layers that need a density or a specific heat: any solid, and any other that has just one of the two.
    pub fn layers_lacking_storage(&self) -> Vec<usize> {
        let lacks = |&index: &usize| {
            let layer = &self.layers[index];
            let is_needed = matches!(layer.kind, LayerKind::Solid { .. })
                || layer.density.or(layer.specific_heat).is_some();
            is_needed && layer.heat_capacity().is_none()
        };
        (0..self.layers.len()).filter(lacks).collect()
    }

    /// # Errors
    /// Naming the first layer that lacks what it needs to store heat.
    pub fn check_storage(&self) -> Result<(), Error> {
        let Some(&index) = self.layers_lacking_storage().first() else { return Ok(()) };
        let layer = &self.layers[index];
        let lacking = [(Key::Density, layer.density), (Key::SpecificHeat, layer.specific_heat)]
            .into_iter()
            .filter(|(_, value)| value.is_none());
        let names: Vec<String> = lacking.map(|(key, _)| key.spec().field.replace('_', " ")).collect();
        Err(Error::at(
            self,
            Place::Layer(index),
            &format!("to follow it over time, give its {}.", names.join(" and its ")),
        ))
    }
}

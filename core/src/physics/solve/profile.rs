//! The temperatures all through a body.
//! The steady state gives such a profile, and so does each moment of a run.

use std::sync::Arc;

use super::{
    network::Node,
    section::SectionField,
    steady::SteadyState,
    transient::{Frame, Run},
};
use crate::physics::{
    basics::{PerSide, Side},
    design::{Design, SectionPoint},
};

/// The temperatures and heat rates of a body at one time, or in its steady state.
#[derive(Clone)]
pub struct Profile {
    /// The time since the start of the run. The steady state has none.
    pub time: Option<f64>,
    /// The temperature of each interface.
    pub temperatures: Vec<f64>,
    /// The temperature at each probe.
    pub probes: Vec<f64>,
    /// The driving temperature of each face.
    pub driving: PerSide<Option<f64>>,
    /// The heat rate outwards through each face.
    pub heat_rates: PerSide<f64>,
    interior: Arc<dyn Interior + Send + Sync>,
}

/// The temperatures within the layers. A place in a layer is given as a share of its thickness, from 0 to 1.
trait Interior {
    fn temperature(&self, layer: usize, share: f64) -> f64;

    /// The places that a drawing of this layer needs, or `None` if the profile there is
    /// smooth enough for any.
    fn samples(&self, _layer: usize) -> Option<Vec<f64>> {
        None
    }
}

impl Interior for SteadyState {
    fn temperature(&self, layer: usize, share: f64) -> f64 {
        self.temperature_in(layer, share * self.slabs[layer].shell.thickness)
    }
}

struct FrameOfRun {
    run: Arc<Run>,
    frame: Frame,
}

impl Interior for FrameOfRun {
    fn temperature(&self, layer: usize, share: f64) -> f64 {
        self.run.temperature_in(&self.frame, layer, share * self.run.shells[layer].thickness)
    }

    fn samples(&self, layer: usize) -> Option<Vec<f64>> {
        Some(self.run.sample_shares(layer).collect())
    }
}

/// A line across a section.
struct LineOfSection {
    field: Arc<SectionField>,
    y: f64,
    /// The depth of each interface.
    depths: Vec<f64>,
}

impl Interior for LineOfSection {
    fn temperature(&self, layer: usize, share: f64) -> f64 {
        if share == 0.0 {
            return self.field.on_interface(layer, self.y);
        }
        let x = self.depths[layer] + share * (self.depths[layer + 1] - self.depths[layer]);
        self.field.temperature_at(SectionPoint { x, y: self.y })
    }
}

struct Uniform(f64);

impl Interior for Uniform {
    fn temperature(&self, _: usize, _: f64) -> f64 {
        self.0
    }
}

impl Profile {
    /// `state` must be the steady state of `design`.
    pub fn steady(design: &Design, state: &Arc<SteadyState>) -> Self {
        Self {
            time: None,
            temperatures: state.temperatures.clone(),
            probes: state.probes.clone(),
            driving: PerSide::from_fn(|side| design.faces[side].driving_temperature()),
            heat_rates: PerSide::from_fn(|side| state.heat_rate(side)),
            interior: Arc::<SteadyState>::clone(state),
        }
    }

    /// One moment of a run. The run must have the same number of layers and of probes as `design`.
    pub fn during(design: &Design, run: &Arc<Run>, frame: Frame) -> Self {
        Self {
            time: Some(frame.time),
            temperatures: run.interface_temperatures(&frame),
            probes: run.probe_temperatures(&frame),
            driving: PerSide::from_fn(|side| design.face_at(side, frame.time).driving_temperature()),
            heat_rates: frame.heat_rates,
            interior: Arc::new(FrameOfRun { run: Arc::clone(run), frame }),
        }
    }

    /// The temperatures along one line across the section of a design. It has no heat rates.
    pub fn across_section(design: &Design, field: &Arc<SectionField>, y: f64) -> Self {
        let interfaces = || 0..=design.layers.len();
        let on_interface = |interface: usize| {
            let in_open_air = design.faces.outside.fluid().filter(|_| interface > design.counted_layers());
            in_open_air.unwrap_or_else(|| field.on_interface(interface, y))
        };
        let depths = interfaces().map(|interface| design.depth_of(interface)).collect();
        Self {
            time: None,
            temperatures: interfaces().map(on_interface).collect(),
            probes: design.probes.iter().map(|&x| field.temperature_at(SectionPoint { x, y })).collect(),
            driving: PerSide::from_fn(|side| design.faces[side].driving_temperature()),
            heat_rates: PerSide::default(),
            interior: Arc::new(LineOfSection { field: Arc::clone(field), y, depths }),
        }
    }

    /// The body just before a run starts, when all of it is at one temperature and no heat flows yet.
    pub fn before_run(design: &Design, temperature: f64) -> Self {
        Self {
            time: Some(0.0),
            temperatures: vec![temperature; design.layers.len() + 1],
            probes: vec![temperature; design.probes.len()],
            driving: PerSide::from_fn(|side| design.faces[side].driving_temperature()),
            heat_rates: PerSide::default(),
            interior: Arc::new(Uniform(temperature)),
        }
    }

    pub fn surface_temperature(&self, side: Side) -> f64 {
        self.temperatures[side.end_of(self.temperatures.len() - 1)]
    }

    /// The temperature of a node of the network. The node that a heat input comes from has none.
    pub fn node_temperature(&self, node: Node) -> Option<f64> {
        match node {
            Node::Beyond(side) => self.driving[side],
            Node::Interface(interface) => self.temperatures.get(interface).copied(),
        }
    }

    /// The temperature at this share of the way through a layer.
    pub fn temperature_in(&self, layer: usize, share: f64) -> f64 {
        self.interior.temperature(layer, share)
    }

    /// The shares of the way through a layer at which to draw it, from 0 up to but not including 1.
    ///
    /// A run has these, because a change at a face can be very steep.
    /// With `None`, any evenly spaced places will do.
    pub fn samples_in(&self, layer: usize) -> Option<Vec<f64>> {
        self.interior.samples(layer)
    }
}

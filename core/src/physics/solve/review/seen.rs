//! What a steady state or a run has reached. With this, the same checks serve both.

use crate::physics::{
    basics::{Interval, PerSide},
    design::Design,
    solve::{
        steady::SteadyState,
        surface::{Surface, SurfaceState},
        transient::Run,
    },
};

pub(super) struct Seen {
    /// The lowest and the highest temperature of each layer.
    pub layers: Vec<Interval>,
    /// The same for each face.
    pub faces: PerSide<Interval>,
    /// The state of each face. In a run, it is the state in which the face is furthest from its fluid.
    pub surfaces: PerSide<SurfaceState>,
    /// The temperature of each interface. In a run, it is that at the end.
    pub interfaces: Vec<f64>,
    /// The largest difference between the two faces of each layer.
    pub drops: Vec<f64>,
}

impl Seen {
    pub fn in_steady_state(design: &Design, state: &SteadyState) -> Self {
        let mut seen = Self::empty(design, state.surfaces.clone());
        seen.include(state.temperatures.clone());
        for (layer, range) in seen.layers.iter_mut().enumerate() {
            *range = state.temperature_range(layer);
        }
        seen
    }

    pub fn in_run(design: &Design, run: &Run) -> Self {
        let design = &*design.as_solved();
        let mut seen = Self::empty(design, PerSide::default());
        for frame in &run.frames {
            seen.include(run.interface_temperatures(frame));
        }
        seen.layers.clone_from(&run.layer_temperatures);
        seen.surfaces = PerSide::from_fn(|side| {
            let (surface, reached) = (Surface::new(design, side), seen.faces[side]);
            surface.state_at(if reached.middle() < surface.reference { reached.low } else { reached.high })
        });
        seen
    }

    fn empty(design: &Design, surfaces: PerSide<SurfaceState>) -> Self {
        Self {
            layers: vec![Interval::EMPTY; design.layers.len()],
            faces: PerSide::from_fn(|_| Interval::EMPTY),
            surfaces,
            interfaces: Vec::new(),
            drops: vec![0.0; design.layers.len()],
        }
    }

    fn include(&mut self, interfaces: Vec<f64>) {
        let layers = self.layers.len();
        self.faces = PerSide::from_fn(|side| self.faces[side].including(interfaces[side.end_of(layers)]));
        for (drop, faces) in self.drops.iter_mut().zip(interfaces.windows(2)) {
            *drop = drop.max((faces[0] - faces[1]).abs());
        }
        self.interfaces = interfaces;
    }
}

//! A problem that is being edited, and the edits that add, move or remove a layer or a probe.

use super::heading::RememberedHeading;
use crate::{
    document::{Problem, Study},
    fields::{
        Output, Pointer,
        kinds::design::{MOST_LAYERS, MOST_PROBES},
    },
    physics::{
        basics::{PerSide, Side},
        design::{Face, Layer, Moisture, Timeline},
    },
    words::{
        format,
        messages::SideEffect,
        units::{Quantity, System},
    },
};

/// A layer keeps its id when it moves, so its card and its handle can move with it.
/// The document does not store the id.
pub type LayerId = u32;

#[derive(Clone, Debug, PartialEq)]
pub struct Draft {
    pub problem: Problem,
    /// What the last edit changed beyond what the user asked for.
    pub remarks: Vec<SideEffect>,
    ids: Vec<LayerId>,
    pub(super) remembered: Remembered,
}

/// Values that the problem no longer has. They return if the user goes back to an earlier choice.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Remembered {
    pub area: Option<f64>,
    pub inner_radius: Option<f64>,
    pub length: Option<f64>,
    /// Each face as it was before it lost its fluid, or before it became the centre of a solid body.
    pub faces: PerSide<Option<Face>>,
    pub run: Option<RememberedRun>,
    pub moisture: Option<Box<Moisture>>,
    /// The questions that the tools had when they were closed.
    pub closed: Study,
    /// The question of the Over time tab, while the Solve tool has taken its place.
    pub displaced: Study,
    pub heading: Option<RememberedHeading>,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct RememberedRun {
    pub timeline: Timeline,
    pub plotted: Vec<Pointer<Output>>,
    /// The run fits only these layers, in this order.
    pub layers: Vec<LayerId>,
}

impl Draft {
    pub fn new(problem: Problem) -> Self {
        Self {
            ids: (0..).take(problem.design.layers.len()).collect(),
            problem,
            remarks: Vec::new(),
            remembered: Remembered::default(),
        }
    }

    /// Gives the problem a title that the user has written.
    pub fn rename(&mut self, title: String) {
        self.problem.title = title;
        self.problem.has_built_in_title = false;
    }

    /// The id of each layer, from the inside to the outside.
    pub fn ids(&self) -> &[LayerId] {
        &self.ids
    }

    pub fn index_of(&self, id: LayerId) -> Option<usize> {
        self.ids.iter().position(|&other| other == id)
    }

    /// Returns whether there was room for the layer.
    pub fn insert_layer(&mut self, index: usize, layer: Layer) -> bool {
        let has_room = self.ids.len() < MOST_LAYERS;
        if has_room {
            let id = self.ids.iter().max().map_or(0, |highest| highest + 1);
            self.ids.insert(index, id);
            self.problem.design.layers.insert(index, layer);
        } else {
            self.remarks.push(SideEffect::TooManyLayers { limit: MOST_LAYERS });
        }
        has_room
    }

    /// Adds an empty layer on the outside, and returns its index. A medium round the body stays outermost.
    ///
    /// The same edit must then fill it, for example with [`Self::set_material`] or [`Self::set_template`].
    pub fn append_blank(&mut self) -> Option<usize> {
        let index = self.ids.len() - usize::from(self.problem.design.embedding().is_some());
        self.insert_layer(index, Layer::default()).then_some(index)
    }

    pub fn duplicate_layer(&mut self, index: usize) {
        self.insert_layer(index + 1, self.problem.design.layers[index].clone());
    }

    pub fn remove_layer(&mut self, index: usize) {
        self.ids.remove(index);
        self.problem.design.layers.remove(index);
    }

    pub fn move_layer(&mut self, from: usize, to: usize) {
        let id = self.ids.remove(from);
        self.ids.insert(to, id);
        let layer = self.problem.design.layers.remove(from);
        self.problem.design.layers.insert(to, layer);
    }

    /// Adds a probe, unless there is one at this depth already.
    pub fn add_probe(&mut self, depth: f64) {
        let probes = &mut self.problem.design.probes;
        if probes.len() == MOST_PROBES {
            self.remarks.push(SideEffect::TooManyProbes { limit: MOST_PROBES });
        } else if !probes.contains(&depth) {
            probes.push(depth);
        }
    }

    /// Adds a probe halfway between the deepest one and the outside face.
    pub fn add_next_probe(&mut self) {
        let (probes, thickness) = (&self.problem.design.probes, self.problem.design.thickness());
        let deepest = probes.iter().copied().filter(|&depth| depth < thickness).fold(0.0, f64::max);
        self.add_probe(format::round(deepest.midpoint(thickness), 12));
    }

    /// A starting value that is a round number in the units that are shown. The result is in SI units.
    ///
    /// `si` and `us` are the numbers that a field would show in each system of units.
    pub(super) fn round_default(&self, quantity: Quantity, si: f64, us: f64) -> f64 {
        let units = self.problem.units();
        units.unit(quantity).to_si(match units.system {
            System::Si => si,
            System::Us => us,
        })
    }

    /// Remembers a face that has been replaced. Its cycle is not remembered.
    pub(super) fn remember_face(&mut self, side: Side, mut face: Face) {
        if let Some(temperature) = face.given_temperature_mut() {
            temperature.cycle = None;
        }
        self.remembered.faces[side] = Some(face);
    }
}

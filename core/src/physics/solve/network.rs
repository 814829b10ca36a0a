//! The resistance network of a design (Incropera, section 3.1.2).
//!
//! It is plain data. The diagram, the table and the spoken description all read it, so they cannot disagree.

use super::{
    check,
    fault::Fault,
    slab::Slab,
    steady::SteadyState,
    surface::{HeatPath, Surface, SurfaceState},
};
use crate::physics::{
    basics::{PerSide, Side},
    design::{Design, Face, Layer, Place},
    laws::conduction::{GapLaw, Law},
};

/// A chain from the inside to the outside. Stage `n` lies between the nodes `n` and `n + 1`.
#[derive(Clone, Debug, PartialEq)]
pub struct Network {
    pub nodes: Vec<Node>,
    pub stages: Vec<Stage>,
    pub shares_of: ShareBasis,
    /// The sum of the resistances of the stages, if one heat rate crosses them all.
    ///
    /// Unlike the total resistance, it also exists where a face is insulated or has its heat given.
    pub series_resistance: Option<f64>,
}

/// A point of the network. [`super::Profile::node_temperature`] gives its temperature.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Node {
    /// The fluid or the surroundings beyond a face, or the place that its heat input comes from.
    Beyond(Side),
    Interface(usize),
}

/// What the shares of the stages are shares of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ShareBasis {
    Resistance,
    /// Where heat is added on the way, the sum of the resistances has no meaning.
    TemperatureDrop,
}

/// A layer or a face. It has one branch, or several in parallel.
#[derive(Clone, Debug, PartialEq)]
pub struct Stage {
    pub place: Place,
    pub branches: Vec<Branch>,
    /// The resistance of its resistors together, in K/W. It may be 0 or infinite.
    pub resistance: f64,
    /// The heat rate outwards, at each end of the stage.
    pub heat_rates: PerSide<f64>,
    pub share: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Branch {
    pub role: Role,
    pub element: Element,
    /// For a resistor, this is the heat rate outwards. For a source, it is the heat rate into the body.
    pub heat_rate: f64,
    /// The temperature at which the branch ends, if that is not the far node of its stage.
    pub terminal: Option<f64>,
}

/// What a branch stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// The branch is the only one of its stage.
    WholeStage,
    /// The material with this index in a side-by-side layer.
    Part(usize),
    StillGas,
    Radiation,
    Convection,
    Fins,
    /// The convection from the face between the fins.
    BareBase,
    HeatInput,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Element {
    /// A resistance, in K/W. No finite number describes the core of a rod, or fins whose tips are held.
    Resistor(Option<f64>),
    /// A heat store with this capacity, in J/K. Heat passes it with no resistance.
    Capacitor(f64),
    /// Heat that is put in through a face.
    Input,
    /// Heat that is put in at an interface.
    Heater,
    /// A layer that generates heat while it conducts.
    Generator,
}

impl Branch {
    fn new(role: Role, element: Element, heat_rate: f64) -> Self {
        Self { role, element, heat_rate, terminal: None }
    }

    fn resistor(role: Role, resistance: f64, heat_rate: f64) -> Self {
        Self::new(role, Element::Resistor(resistance.is_finite().then_some(resistance)), heat_rate)
    }

    pub fn resistance(&self) -> Option<f64> {
        match self.element {
            Element::Resistor(resistance) => resistance,
            Element::Capacitor(_) => Some(0.0),
            Element::Input | Element::Heater | Element::Generator => None,
        }
    }
}

impl Stage {
    /// Its resistance, if the stage is nothing more than a resistance between its two nodes.
    pub fn plain_resistance(&self) -> Option<f64> {
        let is_plain = |branch: &Branch| branch.terminal.is_none() && branch.resistance().is_some();
        // A path that conducts nothing, such as the bare base between fins that cover the whole
        // face, does not count.
        let is_idle = |branch: &Branch| branch.element == Element::Resistor(None) && branch.heat_rate == 0.0;
        let holds = self.branches.iter().all(|branch| is_plain(branch) || is_idle(branch));
        (holds && self.resistance.is_finite()).then_some(self.resistance)
    }
}

impl Network {
    /// `state` must be the steady state of `design`.
    pub fn new(design: &Design, state: &SteadyState) -> Self {
        let design = &*design.as_solved();
        let layer = |index: usize| {
            let heat_rates = PerSide::new(state.heat_rates[index], state.heat_rates[index + 1]);
            layer_stage(
                index,
                &design.layers[index],
                &state.slabs[index],
                state.layer_faces(index),
                heat_rates,
            )
        };
        let face =
            |side: Side| face_stage(side, &design.faces[side], &state.surfaces[side], state.heat_rate(side));
        let mut network = Self::of_stages(design, &layer, &face, state.total_resistance);
        if network.shares_of == ShareBasis::TemperatureDrop {
            network.share_out(&|stage| temperature_drop(design, state, stage.place));
        }
        network
    }

    /// The network of a body that has no steady state. Its resistances are those at one uniform temperature.
    ///
    /// # Errors
    /// If the parts of the design do not fit together, or a layer lacks what it needs to store heat.
    pub fn at_uniform_temperature(design: &Design, temperature: f64) -> Result<Self, Fault> {
        check::design(design)?;
        let design = &*design.as_solved();
        design.timeline.as_ref().map_or(Ok(()), |_| check::storage(design))?;
        let (slabs, faces) = (Slab::all(design), PerSide::new(temperature, temperature));
        let layer = |index: usize| {
            layer_stage(index, &design.layers[index], &slabs[index], faces, PerSide::default())
        };
        let face = |side: Side| {
            face_stage(side, &design.faces[side], &Surface::new(design, side).state_at(temperature), 0.0)
        };
        Ok(Self::of_stages(design, &layer, &face, None))
    }

    fn of_stages(
        design: &Design,
        layer: &dyn Fn(usize) -> Stage,
        face: &dyn Fn(Side) -> Option<Stage>,
        total_resistance: Option<f64>,
    ) -> Self {
        let mut nodes: Vec<Node> = (0..=design.layers.len()).map(Node::Interface).collect();
        let mut stages: Vec<Stage> = (0..design.layers.len()).map(layer).collect();
        for side in Side::BOTH {
            if let Some(stage) = face(side) {
                nodes.insert(side.end_of(nodes.len()), Node::Beyond(side));
                stages.insert(side.end_of(stages.len()), stage);
            }
        }
        let resists = |stage: &&Stage| stage.branches.iter().any(|branch| branch.element != Element::Input);
        let series_resistance =
            total_resistance.or(stages.iter().filter(resists).map(Stage::plain_resistance).sum());
        let mut network = Self { nodes, stages, shares_of: ShareBasis::TemperatureDrop, series_resistance };
        if series_resistance.is_some() {
            network.shares_of = ShareBasis::Resistance;
            network.share_out(&|stage| stage.resistance);
        }
        network
    }

    /// Gives each stage a share in proportion to its weight.
    fn share_out(&mut self, weight: &dyn Fn(&Stage) -> f64) {
        let whole: f64 = self.stages.iter().map(weight).sum();
        for stage in &mut self.stages {
            stage.share = if whole > 0.0 { weight(stage) / whole } else { 0.0 };
        }
    }

    /// The stage of a layer or of a face. A face that is held or insulated has none.
    pub fn stage_at(&self, place: Place) -> Option<&Stage> {
        self.stages.iter().find(|stage| stage.place == place)
    }

    /// The stage with the largest share, if any stage has a share.
    pub fn dominant(&self) -> Option<&Stage> {
        self.stages.iter().filter(|stage| stage.share > 0.0).max_by(|a, b| a.share.total_cmp(&b.share))
    }
}

/// The difference between the highest and the lowest temperature in a layer or in a film.
fn temperature_drop(design: &Design, state: &SteadyState, place: Place) -> f64 {
    match place {
        Place::Layer(index) => state.temperature_range(index).span(),
        Place::Face(side) => design.faces[side]
            .driving_temperature()
            .map_or(0.0, |far| (far - state.surface_temperature(side)).abs()),
        Place::Geometry
        | Place::Probes
        | Place::Timeline
        | Place::Totals
        | Place::Section
        | Place::Moisture => 0.0,
    }
}

fn layer_stage(
    index: usize,
    layer: &Layer,
    slab: &Slab,
    faces: PerSide<f64>,
    heat_rates: PerSide<f64>,
) -> Stage {
    let resistance = slab.resistance(faces.inside, faces.outside);
    let parallel = |role: Role, conductance: f64| {
        Branch::resistor(role, 1.0 / conductance, heat_rates.inside * conductance * resistance)
    };
    let branches = if layer.is_heater() {
        vec![Branch::new(Role::WholeStage, Element::Heater, slab.source)]
    } else if let Some(store) = layer.store() {
        vec![Branch::new(Role::WholeStage, Element::Capacitor(store.capacity()), heat_rates.inside)]
    } else if layer.generation().is_some() {
        vec![Branch::new(Role::WholeStage, Element::Generator, slab.source)]
    } else if !layer.parts().is_empty() {
        let conductances = layer.parts().iter().map(|part| part.fraction * part.k * slab.shape_factor());
        let branch = |(part, conductance): (usize, f64)| {
            // In the core of a rod or ball, the conductance is 0 and the resistance is infinite.
            if resistance.is_finite() {
                parallel(Role::Part(part), conductance)
            } else {
                Branch::resistor(Role::Part(part), resistance, 0.0)
            }
        };
        conductances.enumerate().map(branch).collect()
    } else if let Law::Gap(gap @ GapLaw { k, .. }) = slab.law
        && k > 0.0
    {
        vec![
            parallel(Role::StillGas, gap.gas_conductance(slab.shape_factor())),
            parallel(Role::Radiation, gap.radiation_conductance(faces.inside, faces.outside)),
        ]
    } else {
        vec![Branch::resistor(Role::WholeStage, resistance, heat_rates.inside)]
    };
    Stage { place: Place::Layer(index), branches, resistance, heat_rates, share: 0.0 }
}

fn face_stage(side: Side, face: &Face, state: &SurfaceState, heat_rate: f64) -> Option<Stage> {
    let exchange = face.exchange()?;
    let resistor = |role: Role, path: HeatPath| {
        Branch::resistor(role, 1.0 / path.conductance, path.outflow * side.outward_sign())
    };
    let mut branches = Vec::new();
    if let Some(path) = state.fins {
        let fins = resistor(Role::Fins, path);
        branches.push(if face.held_tip().is_some() {
            Branch { element: Element::Resistor(None), ..fins }
        } else {
            fins
        });
    }
    if let Some(path) = state.convection {
        branches.push(resistor(if state.fins.is_some() { Role::BareBase } else { Role::Convection }, path));
    }
    if let Some(path) = state.radiation {
        let terminal =
            face.surroundings().filter(|&surroundings| Some(surroundings) != face.driving_temperature());
        branches.push(Branch { terminal, ..resistor(Role::Radiation, path) });
    }
    if exchange.input.is_some() {
        branches.push(Branch::new(Role::HeatInput, Element::Input, state.input));
    }
    if let [only] = branches.as_mut_slice() {
        only.role = Role::WholeStage;
    }
    let heat_rates = PerSide::new(heat_rate, heat_rate);
    Some(Stage { place: Place::Face(side), branches, resistance: state.resistance(), heat_rates, share: 0.0 })
}

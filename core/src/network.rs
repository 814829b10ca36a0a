//! The resistance network as a value. The diagram, the table and the spoken description all read it.

use crate::{
    Problem, Solution,
    face::Face,
    layer::{LayerKind, Part},
    problem::{Place, Side},
    radiation::black_h,
    steady::{Law, Path},
};

/// A chain from inside to outside. Stage `n` lies between nodes `n` and `n + 1`.
#[derive(Clone, Debug, PartialEq)]
pub struct Network {
    pub nodes: Vec<Node>,
    pub stages: Vec<Stage>,
    /// What the stages' shares are shares of.
    pub shares_of: Whole,
    /// K/W of the stages in series, where one heat rate crosses them all. Unlike the total resistance, it also exists
    /// behind a face that is insulated or given its heat.
    pub series_resistance: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Node {
    /// `None` behind a heat input, where the chain simply begins.
    pub temperature: Option<f64>,
    pub at: Anchor,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    /// The fluid or the surroundings beyond a face.
    Beyond(Side),
    Interface(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Whole {
    Resistance,
    /// Where heat is added on the way, resistances no longer add up to anything.
    TemperatureDrop,
}

/// A layer or a face: one branch, or several in parallel.
#[derive(Clone, Debug, PartialEq)]
pub struct Stage {
    pub place: Place,
    pub name: String,
    pub branches: Vec<Branch>,
    /// Of the whole stage, where it is no more than a resistance between its two nodes.
    pub resistance: Option<f64>,
    /// Outwards, at its inner and its outer end.
    pub heat_rates: [f64; 2],
    pub share: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Branch {
    pub name: String,
    pub element: Element,
    /// Outwards through a resistor; into the body from a source.
    pub heat_rate: f64,
    /// The temperature that it leads to, where that is not the stage's far node.
    pub terminal: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Element {
    /// K/W. `None` where no finite number describes it: the core of a rod, or fins whose tips are held.
    Resistor(Option<f64>),
    /// Heat put in through a face.
    Input,
    /// Heat put in at an interface.
    Heater,
    /// A layer that releases heat as it conducts.
    Generator,
}

impl Branch {
    fn new(name: &str, element: Element, heat_rate: f64) -> Self {
        Self { name: name.into(), element, heat_rate, terminal: None }
    }

    fn resistor(name: &str, resistance: f64, heat_rate: f64) -> Self {
        Self::new(name, Element::Resistor(finite(resistance)), heat_rate)
    }
}

impl Network {
    /// `solution` must be that of `problem`.
    pub fn new(problem: &Problem, solution: &Solution) -> Self {
        let interfaces = solution.temperatures.iter().enumerate();
        let mut nodes: Vec<Node> = interfaces
            .map(|(index, &t)| Node { temperature: Some(t), at: Anchor::Interface(index) })
            .collect();
        let mut stages: Vec<Stage> =
            (0..problem.layers.len()).map(|index| layer_stage(problem, solution, index)).collect();
        for side in Side::BOTH {
            if let Some(stage) = face_stage(problem.face(side), solution, side) {
                let beyond =
                    Node { temperature: problem.face(side).driving_temperature(), at: Anchor::Beyond(side) };
                nodes.insert(side.pick(0, nodes.len()), beyond);
                stages.insert(side.pick(0, stages.len()), stage);
            }
        }
        let resisting = stages
            .iter()
            .filter(|stage| stage.branches.iter().any(|branch| branch.element != Element::Input));
        let series_resistance = solution.total_resistance.or(resisting.map(|stage| stage.resistance).sum());
        let shares_of = if series_resistance.is_some() { Whole::Resistance } else { Whole::TemperatureDrop };
        for (stage, ends) in stages.iter_mut().zip(nodes.windows(2)) {
            stage.share = match (shares_of, stage.place) {
                (Whole::Resistance, Place::Face(side)) => solution.film_resistance(side),
                (Whole::Resistance, Place::Layer(index)) => solution.layer_resistance(index),
                (_, Place::Layer(index)) => {
                    let [low, high] = solution.temperature_range(index);
                    high - low
                }
                _ => ends[0]
                    .temperature
                    .zip(ends[1].temperature)
                    .map_or(0.0, |(inner, outer)| (inner - outer).abs()),
            };
        }
        let whole: f64 = stages.iter().map(|stage| stage.share).sum();
        for stage in &mut stages {
            stage.share = if whole > 0.0 { stage.share / whole } else { 0.0 };
        }
        Self { nodes, stages, shares_of, series_resistance }
    }

    /// The stage with the largest share, if any has one.
    pub fn dominant(&self) -> Option<&Stage> {
        self.stages.iter().filter(|stage| stage.share > 0.0).max_by(|a, b| a.share.total_cmp(&b.share))
    }
}

impl Whole {
    pub fn symbol(self) -> &'static str {
        match self {
            Self::Resistance => "R",
            Self::TemperatureDrop => "ΔT",
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Resistance => "the resistance",
            Self::TemperatureDrop => "the temperature drop",
        }
    }
}

fn finite(value: f64) -> Option<f64> {
    value.is_finite().then_some(value)
}

fn layer_stage(problem: &Problem, solution: &Solution, index: usize) -> Stage {
    let (layer, slab) = (&problem.layers[index], &solution.detail.slabs[index]);
    let name = layer.label(index);
    let heat_rates = [solution.detail.heat_rates[index], solution.detail.heat_rates[index + 1]];
    let resistance = solution.layer_resistance(index);
    let parallel = |name: &str, conductance: f64, of_total: f64| {
        Branch::resistor(name, 1.0 / conductance, heat_rates[0] * of_total)
    };
    let branches = match (&layer.kind, &slab.law) {
        (LayerKind::Heater { .. }, _) => vec![Branch::new(&name, Element::Heater, slab.source)],
        (LayerKind::Solid { generation: Some(_), .. }, _) => {
            vec![Branch::new(&name, Element::Generator, slab.source)]
        }
        (LayerKind::SideBySide { parts, .. }, _) => (parts.iter().enumerate())
            .map(|(number, part)| {
                let k = part.fraction * part.k;
                parallel(&part.label(number), slab.conductance_of(k), k / Part::combined_k(parts))
            })
            .collect(),
        (_, &Law::Gap { k, exchange_area }) if k > 0.0 => {
            let radiation =
                exchange_area * black_h(solution.temperatures[index], solution.temperatures[index + 1]);
            [("Still gas", slab.conductance_of(k)), ("Radiation", radiation)]
                .map(|(name, conductance)| parallel(name, conductance, conductance * resistance))
                .into()
        }
        _ => vec![Branch::resistor(&name, resistance, heat_rates[0])],
    };
    let is_passive = matches!(branches[0].element, Element::Resistor(_));
    Stage {
        place: Place::Layer(index),
        name,
        branches,
        resistance: finite(resistance).filter(|_| is_passive),
        heat_rates,
        share: 0.0,
    }
}

fn face_stage(face: &Face, solution: &Solution, side: Side) -> Option<Stage> {
    let exchange = face.exchange().filter(|_| !face.is_insulated())?;
    let state = solution.surface(side);
    let branch = |name: &str, path: Path| {
        Branch::resistor(name, 1.0 / path.conductance, path.outflow * side.outwards())
    };
    let mut branches = Vec::new();
    if let (Some(path), Some(fins)) = (state.fins, face.fins()) {
        let mut fin_branch = branch(if fins.count == 1.0 { "Fin" } else { "Fins" }, path);
        if face.has_held_tip() {
            fin_branch.element = Element::Resistor(None);
        }
        branches.push(fin_branch);
    }
    branches.extend(
        state.bare.map(|path| branch(if state.fins.is_some() { "Bare base" } else { "Convection" }, path)),
    );
    branches.extend(state.radiation.map(|path| Branch {
        terminal:
            exchange.surroundings().filter(|&surroundings| Some(surroundings) != face.driving_temperature()),
        ..branch("Radiation", path)
    }));
    branches.extend(exchange.input.map(|_| Branch::new("Heat input", Element::Input, state.input)));

    let kind = if exchange.convection.is_some() {
        "film"
    } else if exchange.radiation.is_some() {
        "radiation"
    } else {
        "heat input"
    };
    let name = format!("{} {kind}", side.name());
    if let [only] = branches.as_mut_slice() {
        only.name.clone_from(&name);
    }
    let is_plain = |branch: &Branch| branch.terminal.is_none() && branch.element != Element::Input;

    let resistance =
        finite(state.resistance()).filter(|_| branches.iter().all(is_plain) && !face.has_held_tip());
    let heat_rate = side.pick(solution.heat_rate_inside, solution.heat_rate);
    Some(Stage {
        place: Place::Face(side),
        name,
        branches,
        resistance,
        heat_rates: [heat_rate; 2],
        share: 0.0,
    })
}

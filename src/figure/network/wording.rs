//! The texts of the network, before they have places.

use heatstack_core::{
    network::{Anchor, Branch, Element, Node, Stage},
    problem::Place,
    units::{Quantity, format::NO_VALUE},
};

use crate::{figure::Font, results::HIDDEN, state::Solved};

pub struct Wording {
    /// The temperature at each node.
    pub nodes: Vec<String>,
    /// For each stage, each of its branches.
    pub branches: Vec<Vec<BranchWords>>,
    /// Gives the units, where the numbers go without.
    pub legend: Option<String>,
}

pub struct BranchWords {
    pub value: String,
    pub name: String,
    /// Follows the name, and is never cut short.
    pub suffix: String,
    pub terminal: Option<String>,
    /// Over time, the heat capacity of its layer, on the last of its branches.
    pub capacity: Option<String>,
}

impl BranchWords {
    /// The name on one line, or else on two, cut short only if that is not enough.
    pub fn name_lines(&self, font: Font, room: f64) -> Vec<String> {
        let (name, room) = (self.name.as_str(), room - font.width(&self.suffix));
        // "Outside" and "Brick" read better than "Outside fi…" and "Brick, co…".
        let shorter = name.split_once(", ").map(|(start, _)| start).or(name.strip_suffix(" film"));
        let name = shorter.filter(|_| font.width(name) > room).unwrap_or(name);
        let last_break =
            name.rmatch_indices(' ').map(|(at, _)| at).find(|&at| font.width(&name[..at]) <= room);
        match last_break.filter(|_| font.width(name) > room && self.suffix.is_empty()) {
            Some(at) => vec![name[..at].into(), font.fit(&name[at + 1..], room)],
            None => vec![font.fit(name, room) + &self.suffix],
        }
    }
}

impl Wording {
    pub fn new(solved: &Solved, with_units: bool) -> Self {
        let units = solved.units();
        let temperature =
            |value: f64| if with_units { solved.temperature(value) } else { solved.degrees(value) };
        let branch_words = |stage: &Stage, branch: &Branch| {
            let heat_rate = || units.show(Quantity::HeatRate, branch.heat_rate.abs());
            let (value, shows_rate) = match branch.element {
                _ if solved.problem.hides_answers() => (HIDDEN.into(), true),
                Element::Resistor(Some(resistance)) if with_units => {
                    (units.show(Quantity::Resistance, resistance), false)
                }
                Element::Resistor(Some(resistance)) => {
                    (units.number(Quantity::Resistance, resistance), false)
                }
                Element::Resistor(None) if stage.branches.len() == 1 => (NO_VALUE.into(), true),
                Element::Resistor(None) => (heat_rate(), true),
                _ => (format!("{}{}", if branch.heat_rate < 0.0 { '−' } else { '+' }, heat_rate()), true),
            };
            let is_first = std::ptr::eq(branch, &stage.branches[0]);
            let warning = if is_first && solved.has_warning(stage.place) { "⚠ " } else { "" };
            BranchWords {
                value,
                name: format!("{warning}{}", branch.name),
                suffix: if stage.branches.len() > 1 && !shows_rate && solved.moment.is_none() {
                    format!(" · {}", heat_rate())
                } else {
                    String::new()
                },
                terminal: branch.terminal.map(temperature),
                capacity: capacity(solved, stage)
                    .filter(|_| stage.branches.last().is_some_and(|last| std::ptr::eq(branch, last))),
            }
        };
        let symbol = |quantity: Quantity| units.unit(quantity).symbol;
        Self {
            nodes: solved
                .network
                .nodes
                .iter()
                .map(|node| {
                    if is_secret(solved, node) {
                        HIDDEN.into()
                    } else {
                        node.temperature.map(temperature).unwrap_or_default()
                    }
                })
                .collect(),
            branches: (solved.network.stages.iter())
                .map(|stage| stage.branches.iter().map(|branch| branch_words(stage, branch)).collect())
                .collect(),
            legend: (!with_units).then(|| {
                format!("T in {}, R in {}", symbol(Quantity::Temperature), symbol(Quantity::Resistance))
            }),
        }
    }
}

/// Whether a node's temperature is among the hidden answers.
pub fn is_secret(solved: &Solved, node: &Node) -> bool {
    let problem = &solved.problem;
    problem.hides_answers()
        && matches!(node.at, Anchor::Interface(interface) if problem.given_temperature(interface).is_none())
}

fn capacity(solved: &Solved, stage: &Stage) -> Option<String> {
    let Place::Layer(layer) = stage.place else { return None };
    let storage = solved.moment.as_ref()?.film.measures.storage[layer]?;
    Some(solved.units().show(Quantity::HeatCapacity, storage.capacity))
}

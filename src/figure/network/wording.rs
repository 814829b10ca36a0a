//! The texts of the network, before they are given their places.

use heatstack_core::{
    explain::network::{branch_name, short_branch_name},
    physics::solve::network::{Branch, Element, Node, Stage},
    words::{format::NO_VALUE, units::Quantity},
};

use crate::{browser::text::Font, state::Picture, wording::HIDDEN};

/// Where the units of the temperatures and resistances are written.
#[derive(Clone, Copy, PartialEq)]
pub enum UnitStyle {
    AfterEachNumber,
    /// This takes less room.
    InLegend,
}

pub struct Wording {
    /// The temperature at each node.
    pub nodes: Vec<String>,
    /// For each stage, the texts of each of its branches.
    pub branches: Vec<Vec<BranchTexts>>,
    /// The legend names the units, if the numbers are written without them.
    pub legend: Option<String>,
}

pub struct BranchTexts {
    /// Its resistance, or the heat rate of a source.
    pub value: String,
    pub name: String,
    /// This is used if the name does not fit. "Outside" is easier to read than "Outside fi…".
    short_name: Option<String>,
    /// The heat rate of one of several resistors. It follows the name, and it is never cut short.
    pub suffix: String,
    /// The temperature at which the branch ends, if it has one of its own.
    pub terminal: Option<String>,
    /// During a run, the last branch of a layer shows the heat capacity of that layer.
    pub capacity: Option<String>,
}

impl Wording {
    pub fn new(picture: &Picture, unit_style: UnitStyle) -> Self {
        let writer = TextMaker { picture, unit_style };
        let network = &picture.network;
        Self {
            nodes: network.nodes.iter().map(|&node| writer.node(node)).collect(),
            branches: network.stages.iter().map(|stage| writer.branches(stage)).collect(),
            legend: (unit_style == UnitStyle::InLegend).then(|| writer.legend()),
        }
    }
}

impl BranchTexts {
    /// Sets the name on one line, or else on two. It is cut short only if two lines are not enough.
    pub fn name_lines(&self, font: Font, room: f64) -> Vec<String> {
        let room = room - font.width(&self.suffix);
        let fits = |text: &str| font.width(text) <= room;
        let name = self.short_name.as_ref().filter(|_| !fits(&self.name)).unwrap_or(&self.name);
        if !fits(name)
            && self.suffix.is_empty()
            && let Some((space, _)) = name.rmatch_indices(' ').find(|&(space, _)| fits(&name[..space]))
        {
            return vec![name[..space].into(), font.fit(&name[space + 1..], room)];
        }
        vec![font.fit(name, room) + &self.suffix]
    }
}

/// Whether the temperature of a node is one of the hidden answers.
pub fn is_hidden(picture: &Picture, node: Node) -> bool {
    let Node::Interface(interface) = node else { return false };
    picture.problem.hides_answers() && picture.design().held_temperature(interface).is_none()
}

/// The label of an arrow under the chain.
pub fn flow_label(picture: &Picture, heat_rate: Option<f64>) -> String {
    let value = match heat_rate {
        _ if picture.problem.hides_answers() => HIDDEN.into(),
        Some(heat_rate) => size_of_heat_rate(picture, heat_rate),
        None => NO_VALUE.into(),
    };
    format!("q = {value}")
}

fn with_warning(name: &str) -> String {
    format!("⚠ {name}")
}

fn size_of_heat_rate(picture: &Picture, heat_rate: f64) -> String {
    picture.units().show(Quantity::HeatRate, heat_rate.abs())
}

struct TextMaker<'a> {
    picture: &'a Picture,
    unit_style: UnitStyle,
}

impl TextMaker<'_> {
    fn node(&self, node: Node) -> String {
        if is_hidden(self.picture, node) {
            return HIDDEN.into();
        }
        self.picture.profile.node_temperature(node).map(|value| self.temperature(value)).unwrap_or_default()
    }

    fn branches(&self, stage: &Stage) -> Vec<BranchTexts> {
        let mut texts: Vec<BranchTexts> =
            stage.branches.iter().map(|branch| self.branch(stage, branch)).collect();
        if self.picture.has_warning(stage.place)
            && let Some(first) = texts.first_mut()
        {
            first.name = with_warning(&first.name);
            first.short_name = first.short_name.as_deref().map(with_warning);
        }
        if let Some(last) = texts.last_mut() {
            last.capacity = self.capacity(stage);
        }
        texts
    }

    fn branch(&self, stage: &Stage, branch: &Branch) -> BranchTexts {
        let design = self.picture.design();
        let name = branch_name(design, stage.place, branch.role);
        // The name of a material has its most general part first, as in "Brick, common".
        let general_part = name.split_once(", ").map(|(start, _)| start);
        BranchTexts {
            value: self.value(stage, branch),
            short_name: short_branch_name(design, stage.place, branch.role)
                .or(general_part)
                .map(String::from),
            name,
            suffix: self.suffix(stage, branch),
            terminal: branch.terminal.map(|value| self.temperature(value)),
            capacity: None,
        }
    }

    fn value(&self, stage: &Stage, branch: &Branch) -> String {
        if self.picture.problem.hides_answers() {
            return HIDDEN.into();
        }
        let heat_rate = || size_of_heat_rate(self.picture, branch.heat_rate);
        match branch.element {
            // The drawn part of an endless layer has a resistance, but that says nothing about the layer.
            Element::Resistor(_) if self.is_endless(stage) => "endless".into(),
            Element::Resistor(_) if stage.place.layer() > Some(self.picture.design().counted_layers()) => {
                "cut off".into()
            }
            Element::Resistor(Some(resistance)) => self.resistance(resistance),
            Element::Capacitor(capacity) => self.picture.units().show(Quantity::HeatCapacity, capacity),
            Element::Resistor(None) if stage.branches.len() == 1 => NO_VALUE.into(),
            // This heat rate is that of the steady state.
            Element::Resistor(None) if self.picture.moment().is_some() => NO_VALUE.into(),
            Element::Resistor(None) => heat_rate(),
            Element::Input | Element::Heater | Element::Generator => {
                let sign = if branch.heat_rate < 0.0 { '−' } else { '+' };
                format!("{sign}{}", heat_rate())
            }
        }
    }

    /// The heat rates of the branches are those of the steady state, so they are left out during a run.
    fn suffix(&self, stage: &Stage, branch: &Branch) -> String {
        let is_shown = stage.branches.len() > 1
            && branch.resistance().is_some()
            && !self.picture.problem.hides_answers()
            && self.picture.moment().is_none();
        if is_shown {
            format!(" · {}", size_of_heat_rate(self.picture, branch.heat_rate))
        } else {
            String::new()
        }
    }

    fn is_endless(&self, stage: &Stage) -> bool {
        stage.place.layer().is_some_and(|layer| self.picture.design().endless_sides(layer).next().is_some())
    }

    fn capacity(&self, stage: &Stage) -> Option<String> {
        let layer = stage.place.layer().filter(|_| !self.is_endless(stage))?;
        let storage = self.picture.moment()?.recording.measures.storage[layer]?;
        Some(self.picture.units().show(Quantity::HeatCapacity, storage.capacity))
    }

    fn temperature(&self, temperature: f64) -> String {
        match self.unit_style {
            UnitStyle::AfterEachNumber => self.picture.temperature(temperature),
            UnitStyle::InLegend => self.picture.degrees(temperature),
        }
    }

    fn resistance(&self, resistance: f64) -> String {
        match self.unit_style {
            UnitStyle::AfterEachNumber => self.picture.units().show(Quantity::Resistance, resistance),
            UnitStyle::InLegend => self.picture.units().number(Quantity::Resistance, resistance),
        }
    }

    fn legend(&self) -> String {
        let symbol = |quantity: Quantity| self.picture.units().unit(quantity).symbol;
        format!("T in {}, R in {}", symbol(Quantity::Temperature), symbol(Quantity::Resistance))
    }
}

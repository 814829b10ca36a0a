//! Where each part of the network goes. Every stage gets a cell wide enough for its numbers, so labels cannot meet.

use std::ops::Range;

use heatstack_core::{
    network::{Anchor, Branch, Element},
    problem::{Place, Side},
    units::Quantity,
};

use super::wording::{BranchWords, Wording, is_secret};
use crate::{
    figure::Font,
    look::{Rgb, Theme},
    results::HIDDEN,
    state::Solved,
    widgets::svg::Label,
};

/// From the top, where the ties leave the profile, to the first wire.
const FIRST_WIRE: i32 = 50;
/// From a wire up to the baseline of a node's temperature.
pub const NODE_LABEL: i32 = 15;
/// From a wire down to the baseline of its value.
const VALUE_LINE: i32 = 27;
/// From a wire down to the centre of a source that hangs from it.
pub const SOURCE_DROP: i32 = 26;
/// From the last label of a row to the wire of the next.
const ROW_GAP: i32 = 48;
const WIDEST_CELL: f64 = 230.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Diagram {
    pub plan: Plan,
    pub labels: Vec<Label>,
}

/// Everything but the text.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Plan {
    pub height: i32,
    pub font_size: i32,
    pub rows: Vec<Row>,
    pub arrows: Vec<Arrow>,
}

/// A row after the first begins by repeating the node that the one before ended on.
#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    pub y: i32,
    pub bottom: i32,
    pub nodes: Vec<Node>,
    pub cells: Vec<Cell>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Node {
    pub x: i32,
    /// `None` where the chain ends with no temperature.
    pub colour: Option<Rgb>,
    /// The x of its place in the profile.
    pub tie: Option<i32>,
    pub is_insulated: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Cell {
    pub place: Place,
    pub tint: Rgb,
    pub wires: Vec<Wire>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Wire {
    pub y: i32,
    pub symbol: Symbol,
    pub has_capacitor: bool,
    /// The colour of the node of its own that it ends on.
    pub terminal: Option<Rgb>,
}

/// A source's flag says whether it gives heat.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Symbol {
    Resistor,
    Input(bool),
    Heater(bool),
    Generator(bool),
}

/// A heat rate's arrow, with a gap for its label.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Arrow {
    pub y: i32,
    pub tail: [i32; 2],
    pub head: [i32; 2],
}

struct Builder<'a> {
    solved: &'a Solved,
    theme: Theme,
    width: f64,
    font_size: f64,
    wording: Wording,
    /// The least width of each cell.
    needs: Vec<f64>,
    margin: f64,
}

impl Diagram {
    /// The chain runs across `span` if it has room there. `anchors` holds the x of each node's place in the profile.
    pub fn new(solved: &Solved, theme: Theme, width: f64, span: [f64; 2], anchors: &[f64]) -> Self {
        let mut builder = Builder::new(solved, theme, width, width >= 560.0);
        if builder.wording.legend.is_none() && builder.rows().len() > 1 {
            builder = Builder::new(solved, theme, width, false);
        }
        builder.build(span, anchors)
    }
}

impl<'a> Builder<'a> {
    fn new(solved: &'a Solved, theme: Theme, width: f64, with_units: bool) -> Self {
        let (font_size, least_cell) =
            if width < 560.0 { (11.0, 64.0) } else { (13.0, if with_units { 92.0 } else { 72.0 }) };
        let wording = Wording::new(solved, with_units);
        let (regular, bold) = (Font::regular(font_size), Font::bold(font_size));
        let terminals = wording.branches.iter().flatten().filter_map(|words| words.terminal.as_ref());
        let widest_node =
            wording.nodes.iter().chain(terminals).map(|text| regular.width(text)).fold(0.0, f64::max);
        let need = |branches: &Vec<BranchWords>| {
            let is_parallel = branches.len() > 1;
            let name = |words: &BranchWords| {
                regular.width(&words.name).min(7.0 * font_size) + regular.width(&words.suffix)
            };
            let widest = branches.iter().map(|words| {
                bold.width(&words.value)
                    .max(bold.width(words.capacity.as_deref().unwrap_or_default()))
                    .max(if is_parallel { name(words) } else { 0.0 })
            });
            // In steps, so that cells do not tremble as their numbers change.
            let need = widest.fold(widest_node, f64::max) + if is_parallel { 16.0 } else { 6.0 };
            if need <= least_cell { least_cell } else { (need / 12.0).ceil() * 12.0 }
        };
        let needs = wording.branches.iter().map(need).collect();
        Self {
            solved,
            theme,
            width,
            font_size,
            needs,
            margin: ((widest_node / 2.0 + 1.0) / 6.0).ceil().max(3.0) * 6.0,
            wording,
        }
    }

    /// The stages of each row: as few rows as will do, filled evenly.
    fn rows(&self) -> Vec<Range<usize>> {
        let fill = |room: f64| {
            let (mut rows, mut start, mut used) = (Vec::new(), 0, 0.0);
            for (index, need) in self.needs.iter().enumerate() {
                if index > start && used + need > room {
                    rows.push(start..index);
                    (start, used) = (index, 0.0);
                }
                used += need;
            }
            rows.push(start..self.needs.len());
            rows
        };
        let room = self.width - 2.0 * self.margin;
        let fewest = fill(room);
        if fewest.len() == 1 {
            return fewest;
        }
        (5..10)
            .map(|tenths| fill(room * f64::from(tenths) / 10.0))
            .find(|rows| rows.len() == fewest.len())
            .unwrap_or(fewest)
    }

    fn build(&self, span: [f64; 2], anchors: &[f64]) -> Diagram {
        let mut diagram = Diagram {
            plan: Plan { font_size: self.font_size as i32, ..Plan::default() },
            labels: Vec::new(),
        };
        let rows = self.rows();
        // Ties to a wrapped chain would cross its labels, so it goes without.
        let mut y = if rows.len() == 1 { FIRST_WIRE } else { FIRST_WIRE - 14 };
        for stages in &rows {
            let edges = self.edges(stages, (rows.len() == 1).then_some(span));
            let mut row = Row { y, bottom: y + 12, nodes: Vec::new(), cells: Vec::new() };
            for (index, &x) in (stages.start..).zip(&edges) {
                let tie = anchors.get(index).filter(|&&anchor| rows.len() == 1 && anchor <= self.width);
                row.nodes.push(self.node(index, x, tie.map(|&anchor| anchor as i32)));
                diagram.label("node", [x, y - NODE_LABEL], self.wording.nodes[index].clone());
            }
            for (index, ends) in stages.clone().zip(edges.windows(2)) {
                let cell = self.cell(index, [ends[0], ends[1]], &mut row, &mut diagram);
                row.cells.push(cell);
            }
            y = row.bottom + ROW_GAP;
            diagram.plan.rows.push(row);
        }
        self.flow(y - ROW_GAP + 16, &mut diagram);
        diagram
    }

    /// The x of each node of a row.
    fn edges(&self, stages: &Range<usize>, wanted: Option<[f64; 2]>) -> Vec<i32> {
        let needs = &self.needs[stages.clone()];
        let (needed, count) = (needs.iter().sum::<f64>(), needs.len() as f64);
        let room = self.width - 2.0 * self.margin;
        let [left, right] = wanted.unwrap_or([0.0, self.width]);
        // Names want more room than the numbers need.
        let span = (right - left).max(1.15 * needed).min(WIDEST_CELL * count).min(room).max(needed);
        let mut x = (left.midpoint(right) - span / 2.0).min(self.width - self.margin - span).max(self.margin);
        let mut edges = vec![x as i32];
        for need in needs {
            x += need + (span - needed) / count;
            edges.push(x as i32);
        }
        edges
    }

    fn node(&self, index: usize, x: i32, tie: Option<i32>) -> Node {
        let (problem, node) = (&self.solved.problem, self.solved.network.nodes[index]);
        let is_end = |side: Side| {
            node.at == Anchor::Interface(side.pick(0, problem.layers.len()))
                && problem.face(side).is_insulated()
        };
        let colour = node.temperature.map(|temperature| {
            if is_secret(self.solved, &node) { self.theme.muted() } else { self.colour(temperature) }
        });
        Node {
            x,
            colour,
            tie: tie.filter(|_| colour.is_some()),
            is_insulated: Side::BOTH.into_iter().any(is_end),
        }
    }

    /// From blue for the coldest in the picture to red for the hottest.
    fn colour(&self, temperature: f64) -> Rgb {
        let [low, high] = self.solved.extremes;
        let warmth = if high > low { (temperature - low) / (high - low) } else { 0.5 };
        self.theme.cold().towards(self.theme.hot(), (warmth * 8.0).round() / 8.0)
    }

    fn cell(&self, index: usize, [left, right]: [i32; 2], row: &mut Row, diagram: &mut Diagram) -> Cell {
        let stage = &self.solved.network.stages[index];
        let (middle, font) = ((left + right) / 2, Font::regular(self.font_size));
        let room = f64::from(right - left) - if stage.branches.len() > 1 { 14.0 } else { 3.0 };
        let mut wires = Vec::new();
        let mut y = row.y;
        for (branch, words) in stage.branches.iter().zip(&self.wording.branches[index]) {
            if let Some(terminal) = &words.terminal {
                y += NODE_LABEL - 4;
                diagram.label(
                    "node",
                    [if stage.place == Place::Face(Side::Inside) { left } else { right }, y - NODE_LABEL + 4],
                    terminal.clone(),
                );
            }
            let symbol = symbol(branch);
            let has_capacitor = words.capacity.is_some();
            wires.push(Wire {
                y,
                symbol,
                has_capacitor,
                terminal: branch.terminal.map(|temperature| self.colour(temperature)),
            });
            let value = y
                + VALUE_LINE
                + if has_capacitor || matches!(symbol, Symbol::Heater(_) | Symbol::Generator(_)) {
                    SOURCE_DROP
                } else {
                    0
                };
            diagram.label("value", [middle, value], words.value.clone());
            let mut name = value + 1;
            if let Some(capacity) = &words.capacity {
                name += self.font_size as i32 + 2;
                diagram.label("value", [middle, name], capacity.clone());
            }
            for line in words.name_lines(font, room) {
                name += self.font_size as i32 + 2;
                diagram.label("name", [middle, name], line);
            }
            row.bottom = row.bottom.max(name + 4);
            y = name + 20;
        }
        Cell { place: stage.place, tint: self.theme.fill_of(&self.solved.problem, stage.place), wires }
    }

    /// The heat rate under the chain: one arrow, or one for each face where sources or storage make them differ.
    fn flow(&self, y: i32, diagram: &mut Diagram) {
        let solution = &self.solved.solution;
        let rates = match Side::BOTH.map(|side| self.solved.problem.face(side).is_insulated()) {
            [false, false] if solution.has_sources() || self.solved.moment.is_some() => {
                vec![solution.heat_rate_inside, solution.heat_rate]
            }
            [true, true] if self.solved.moment.is_some() => Vec::new(),
            [_, true] => vec![solution.heat_rate_inside],
            _ => vec![solution.heat_rate],
        };
        let legend_room = self
            .wording
            .legend
            .as_ref()
            .map_or(0.0, |legend| Font::regular(self.font_size).width(legend) + 8.0);
        let is_beside = self.width - legend_room > 190.0 * rates.len() as f64;
        let share = (self.width - if is_beside { legend_room } else { 0.0 }) / rates.len() as f64;
        for (rate, index) in rates.into_iter().zip(0..) {
            let is_hidden = self.solved.problem.hides_answers();
            let text = format!(
                "q = {}",
                if is_hidden {
                    HIDDEN.into()
                } else {
                    self.solved.units().show(Quantity::HeatRate, rate.abs())
                }
            );
            let middle = (share * (f64::from(index) + 0.5)) as i32;
            let gap = ((Font::bold(self.font_size).width(&text) / 2.0 + 6.0) / 8.0).ceil() as i32 * 8;
            let reach = (gap + 70).min(share as i32 / 2 - 4).max(gap + 10);
            let way = if rate > 0.0 { 1 } else { -1 };
            if rate != 0.0 && !is_hidden {
                let along = |distance: i32| middle + way * distance;
                diagram.plan.arrows.push(Arrow {
                    y: y - 4,
                    tail: [-reach, -gap].map(along),
                    head: [gap, reach].map(along),
                });
            }
            diagram.label("flow", [middle, y], text);
        }
        diagram.plan.height = y + 6;
        if let Some(legend) = &self.wording.legend {
            let (x, y) = if is_beside {
                (self.width - legend_room / 2.0, y)
            } else {
                (self.width / 2.0, y + self.font_size as i32 + 4)
            };
            diagram.label("name", [x as i32, y], legend.clone());
            diagram.plan.height = y + 6;
        }
    }
}

impl Diagram {
    fn label(&mut self, class: &'static str, at: [i32; 2], text: String) {
        self.labels.push(Label { class, at, text });
    }
}

fn symbol(branch: &Branch) -> Symbol {
    let gives = branch.heat_rate >= 0.0;
    match branch.element {
        Element::Resistor(_) => Symbol::Resistor,
        Element::Input => Symbol::Input(gives),
        Element::Heater => Symbol::Heater(gives),
        Element::Generator => Symbol::Generator(gives),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{figure::rect::Rect, state::solved};

    #[test]
    fn no_label_overlaps_another_or_the_edge() {
        let kinds = [
            r#"{"name": "A layer with a very long name indeed", "thickness": 0.1, "k": 0.04}"#,
            r#"{"thickness": 1e-5, "k": 400}"#,
            r#"{"thickness": 0.1, "parallel": [{"fraction": 0.2, "k": 0.1}, {"fraction": 0.8, "k": 0.04}]}"#,
            r#"{"heater": 300}"#,
        ];
        let face = r#"{"fluid": -150, "h": 10, "emissivity": 0.9, "surroundings": 1200, "flux": 50}"#;
        for count in 0..=12 {
            let layers: Vec<&str> = kinds.iter().copied().cycle().take(count).collect();
            let wall = solved(face, &layers.join(","), r#"{"fluid": 20, "h": 10}"#);
            for width in [300.0, 374.0, 630.0, 1040.0] {
                let Diagram { plan, labels } =
                    Diagram::new(&wall, Theme::Light, width, [0.1 * width, 0.95 * width], &[]);
                let size = f64::from(plan.font_size);
                let bounds = |label: &Label| {
                    let font = Font { size, bold: matches!(label.class, "value" | "flow") };
                    Rect::around(
                        [f64::from(label.at[0]), f64::from(label.at[1]) - 0.35 * size],
                        font.width(&label.text),
                        size,
                    )
                };
                let frame = Rect { left: 0.0, top: 0.0, right: width, bottom: f64::from(plan.height) };
                for (index, label) in labels.iter().enumerate() {
                    assert!(frame.encloses(bounds(label)), "{label:?} with {count} layers in {width}");
                    let clash = labels[..index].iter().find(|other| bounds(other).overlaps(bounds(label)));
                    assert_eq!(clash, None, "{label:?} with {count} layers in {width}");
                }
                assert_eq!(plan.rows.iter().map(|row| row.cells.len()).sum::<usize>(), count + 2);
            }
        }
    }
}

//! The nodes of one grid, and the conductances between them. All heat is for one metre into the page.
//!
//! Each node owns a quarter of each of the four cells around it. If the pattern repeats, the nodes at the top
//! are listed too, but they are the same unknowns as those at the bottom.

use super::{
    elimination::{BandedNetwork, EliminatedNetwork},
    grid::GridAxis,
    loads::Loads,
    materials::{Materials, Tie},
};
use crate::physics::{
    basics::Side,
    design::{Border, Edge, PerBorder},
};

/// A list with a value for each node runs along y first.
#[derive(Debug)]
pub(super) struct NodeGrid {
    pub x: GridAxis,
    pub y: GridAxis,
    /// The conductance from each node to the next one along x, in W/(m·K).
    pub along_x: Vec<f64>,
    /// The same along y.
    pub along_y: Vec<f64>,
    /// The nodes of each border, each with the length of the border that it owns.
    borders: PerBorder<Vec<(usize, f64)>>,
    ties: PerBorder<Tie>,
    /// The number of held borders that each node lies on.
    holds: Vec<u8>,
    /// The index of the unknown of each node.
    unknowns: Vec<usize>,
}

/// A grid that is ready to be solved for any loads.
#[derive(Debug)]
pub(super) struct PreparedGrid {
    pub nodes: NodeGrid,
    network: EliminatedNetwork,
}

#[derive(Clone, Debug)]
pub(super) struct GridSolution {
    pub temperatures: Vec<f64>,
    /// The net heat that leaves through each border, in W/m.
    pub leaving: PerBorder<f64>,
}

impl NodeGrid {
    pub fn new(materials: &Materials, [x, y]: [GridAxis; 2]) -> Self {
        let (rows, count) = (y.positions.len(), x.positions.len() * y.positions.len());
        let (mut along_x, mut along_y) = (vec![0.0; count], vec![0.0; count]);
        let cells_along_y = y.cells();
        for (column, (width, stratum)) in x.cells().into_iter().enumerate() {
            let stratum = &materials.strata[stratum];
            for (row, &(height, block)) in cells_along_y.iter().enumerate() {
                let (across, along) = match stratum.k.get(block) {
                    Some(k) => (k * height / width, k * width / height),
                    None => (height / stratum.contact, 0.0),
                };
                let node = column * rows + row;
                along_x[node] += across / 2.0;
                along_x[node + 1] += across / 2.0;
                along_y[node] += along / 2.0;
                along_y[node + rows] += along / 2.0;
            }
        }
        let borders = PerBorder::from_fn(|border| nodes_of_border(border, &x, &y));
        let mut holds = vec![0; count];
        for border in Border::ALL.into_iter().filter(|&border| materials.ties[border] == Tie::Held) {
            borders[border].iter().for_each(|&(node, _)| holds[node] += 1);
        }
        let own_rows = rows - usize::from(materials.repeats);
        let unknowns = (0..count).map(|node| node / rows * own_rows + node % rows % own_rows).collect();
        Self { x, y, along_x, along_y, borders, ties: materials.ties, holds, unknowns }
    }

    /// The number of nodes along y.
    pub fn rows(&self) -> usize {
        self.y.positions.len()
    }

    fn unknown_count(&self) -> usize {
        self.unknowns.iter().max().map_or(0, |last| last + 1)
    }

    /// Each link twice: once from each of its ends. It gives a node, its neighbour, and their conductance.
    fn links(&self) -> impl Iterator<Item = (usize, usize, f64)> {
        let with_step =
            |step: usize| move |(node, &conductance): (usize, &f64)| (node, node + step, conductance);
        let along_x = self.along_x.iter().enumerate().map(with_step(self.rows()));
        let all = along_x.chain(self.along_y.iter().enumerate().map(with_step(1)));
        all.filter(|link| link.2 > 0.0)
            .flat_map(|(first, second, link)| [(first, second, link), (second, first, link)])
    }

    pub fn prepared(self) -> PreparedGrid {
        let count = self.unknown_count();
        let mut network = BandedNetwork::new(count, count / self.x.positions.len());
        for (node, neighbour, conductance) in self.links().filter(|link| self.holds[link.0] == 0) {
            if self.holds[neighbour] > 0 {
                network.ground(self.unknowns[node], conductance);
            } else if node < neighbour {
                network.link(self.unknowns[node], self.unknowns[neighbour], conductance);
            }
        }
        for border in Border::ALL {
            for &(node, length) in &self.borders[border] {
                // A held node stands alone. Its temperature is put in after the solution.
                let conductance = if let Tie::Film(h) = self.ties[border] { h * length } else { 1.0 };
                network.ground(self.unknowns[node], conductance);
            }
        }
        PreparedGrid { network: network.eliminated(), nodes: self }
    }

    /// The heat that the layers release in each node.
    fn released(&self, loads: &Loads) -> Vec<f64> {
        let mut fluxes = vec![0.0; self.x.positions.len()];
        for (column, (width, stratum)) in self.x.cells().into_iter().enumerate() {
            fluxes[column] += loads.generation[stratum] * width / 2.0;
            fluxes[column + 1] += loads.generation[stratum] * width / 2.0;
        }
        self.x.starts.iter().zip(&loads.heaters).for_each(|(&column, heater)| fluxes[column] += heater);
        let face = &self.borders[Border::Face(Side::Inside)];
        fluxes.iter().flat_map(|flux| face.iter().map(move |(_, length)| flux * length)).collect()
    }

    /// The temperature of each held node, and 0 for any other. A held corner gets the mean of its borders.
    fn held_temperatures(&self, loads: &Loads) -> Vec<f64> {
        let mut temperatures = vec![0.0; self.holds.len()];
        for border in Border::ALL.into_iter().filter(|&border| self.ties[border] == Tie::Held) {
            for &(node, _) in &self.borders[border] {
                temperatures[node] += loads.temperatures[border].unwrap_or(0.0) / f64::from(self.holds[node]);
            }
        }
        temperatures
    }

    /// The net heat that each node gains at these temperatures, and the heat that leaves through each film.
    fn gains(&self, loads: &Loads, temperatures: &[f64]) -> (Vec<f64>, PerBorder<f64>) {
        let (mut gains, mut leaving) = (self.released(loads), PerBorder::default());
        for (node, neighbour, conductance) in self.links() {
            gains[node] += conductance * (temperatures[neighbour] - temperatures[node]);
        }
        for border in Border::ALL {
            let Tie::Film(h) = self.ties[border] else { continue };
            let driving = loads.temperatures[border].unwrap_or(0.0);
            for &(node, length) in &self.borders[border] {
                let lost = length * (h * (temperatures[node] - driving) - loads.fluxes[border]);
                gains[node] -= lost;
                leaving[border] += lost;
            }
        }
        (gains, leaving)
    }
}

impl PreparedGrid {
    pub fn solve(&self, loads: &Loads) -> GridSolution {
        let nodes = &self.nodes;
        // While every free node is at zero, its gain is the heat that drives it.
        let mut temperatures = nodes.held_temperatures(loads);
        let mut heat = vec![0.0; nodes.unknown_count()];
        for (&unknown, gain) in nodes.unknowns.iter().zip(nodes.gains(loads, &temperatures).0) {
            heat[unknown] += gain;
        }
        let solved = self.network.solve(heat);
        for (node, temperature) in
            temperatures.iter_mut().enumerate().filter(|(node, _)| nodes.holds[*node] == 0)
        {
            *temperature = solved[nodes.unknowns[node]];
        }

        // What a held node gains must leave through its border.
        let (gains, mut leaving) = nodes.gains(loads, &temperatures);
        for border in Border::ALL.into_iter().filter(|&border| nodes.ties[border] == Tie::Held) {
            let own = |&(node, _): &(usize, f64)| gains[node] / f64::from(nodes.holds[node]);
            leaving[border] = nodes.borders[border].iter().map(own).sum();
        }
        GridSolution { temperatures, leaving }
    }
}

/// A node beside a contact may own no part of an edge. It is then left out.
fn nodes_of_border(border: Border, x: &GridAxis, y: &GridAxis) -> Vec<(usize, f64)> {
    let rows = y.positions.len();
    let (along, first, step) = match border {
        Border::Face(side) => (y, side.end_of(x.last()) * rows, 1),
        Border::Edge(Edge::Bottom) => (x, 0, rows),
        Border::Edge(Edge::Top) => (x, y.last(), rows),
    };
    let length = |index: usize| {
        (along.positions[(index + 1).min(along.last())] - along.positions[index.saturating_sub(1)]) / 2.0
    };
    (0..=along.last())
        .map(|index| (first + index * step, length(index)))
        .filter(|&(_, length)| length > 0.0)
        .collect()
}

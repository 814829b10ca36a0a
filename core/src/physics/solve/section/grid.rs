//! Places the nodes along x and along y.
//!
//! At the corner of a material the heat flux can be infinite, so the cells must be small there. At a distance
//! d from a line of the grid, a cell has a size in proportion to √(d·(d + reach)). Within `reach` of the
//! line, the nth node then lies at a distance in proportion to n². That keeps the error of second order.
//! Further away, each cell is a fixed factor larger than the one before it.

use super::materials::{Materials, Stratum, Tie};
use crate::physics::{
    basics::{Side, lagrange_weights},
    design::{Border, Edge},
};

/// On the coarsest grid, a cell far from a line ends e to this power times as far from it as it begins.
const GROWTH: f64 = 2.0;
/// At a corner of the section, the reach is this share of its shorter side.
const REACH_AT_CORNER: f64 = 0.05;
/// No reach is less than this share of the section.
const LEAST_REACH: f64 = 1e-7;

/// The nodes along one direction.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct GridAxis {
    pub positions: Vec<f64>,
    /// The index of the first node of each stratum or row, and then that of the last node.
    pub starts: Vec<usize>,
}

/// Some neighbouring nodes, and the weight of each in the value at one place.
#[derive(Clone, Copy)]
pub(super) struct Stencil {
    first: usize,
    count: usize,
    weights: [f64; 4],
}

/// The axes for x and for y. Each cell of the coarsest grid is split into `parts`.
pub(super) fn axes(materials: &Materials, parts: usize) -> [GridAxis; 2] {
    let (mut depths, rows) = (vec![0.0], &materials.row_edges);
    for stratum in &materials.strata {
        depths.push(depths[depths.len() - 1] + stratum.thickness);
    }
    let [along_x, along_y] = reaches(materials);
    [GridAxis::new(&depths, &along_x, parts), GridAxis::new(rows, &along_y, parts)]
}

/// The reach at each line along x and along y: the size of the smallest feature at a corner on that line.
fn reaches(materials: &Materials) -> [Vec<f64>; 2] {
    let Materials { strata, row_edges, repeats, ties } = materials;
    let (size, rows) = (materials.thickness().max(materials.height()), row_edges.len() - 1);
    let (mut along_x, mut along_y) = (vec![size; strata.len() + 1], vec![size; rows + 1]);
    let mut mark = |line_x: usize, line_y: usize, reach: f64| {
        let reach = reach.max(LEAST_REACH * size);
        (along_x[line_x], along_y[line_y]) = (along_x[line_x].min(reach), along_y[line_y].min(reach));
    };
    let width = |row: usize| row_edges[row + 1] - row_edges[row];
    for (index, stratum) in strata.iter().enumerate().filter(|(_, stratum)| stratum.has_parts()) {
        for line in (0..=rows).filter(|&line| *repeats || (line > 0 && line < rows)) {
            let (below, above) = ((line + rows - 1) % rows, line % rows);
            if stratum.k[below] != stratum.k[above] {
                let smallest = stratum.thickness.min(width(below)).min(width(above)) / 2.0;
                let lower_k = stratum.k[below].min(stratum.k[above]);
                for side in Side::BOTH {
                    // Near a face, the insulation beside a stud recovers within the distance k·R″.
                    let recovery =
                        Some(lower_k * resistance_beyond(materials, index, side)).filter(|&it| it > 0.0);
                    mark(index + side.end_of(1), line, smallest.min(recovery.unwrap_or(smallest)));
                }
            }
        }
    }
    for edge in Edge::BOTH.into_iter().filter(|&edge| ties[Border::Edge(edge)] != Tie::Film(0.0)) {
        for line in 0..=strata.len() {
            mark(line, edge as usize * rows, reach_at_edge(materials));
        }
    }
    [along_x, along_y]
}

/// R″ from one side of a stratum to the driving temperature on that side, through the best conductors.
fn resistance_beyond(materials: &Materials, stratum: usize, side: Side) -> f64 {
    let beyond = match side {
        Side::Inside => &materials.strata[..stratum],
        Side::Outside => &materials.strata[stratum + 1..],
    };
    let of_stratum = |stratum: &Stratum| {
        stratum.k.iter().map(|k| stratum.thickness / k).reduce(f64::min).unwrap_or(stratum.contact)
    };
    let of_film = if let Tie::Film(h) = materials.ties[Border::Face(side)] { 1.0 / h } else { 0.0 };
    of_film + beyond.iter().map(of_stratum).sum::<f64>()
}

/// Where a film meets a held border, the temperature changes within the distance k/h.
fn reach_at_edge(materials: &Materials) -> f64 {
    let least_k = materials.strata.iter().flat_map(|stratum| &stratum.k).copied().fold(f64::MAX, f64::min);
    let distance = |tie: &Tie| if let Tie::Film(h) = tie { least_k / h } else { f64::MAX };
    let of_corner = REACH_AT_CORNER * materials.thickness().min(materials.height());
    materials.ties.iter().map(distance).fold(of_corner, f64::min)
}

impl GridAxis {
    fn new(lines: &[f64], reaches: &[f64], parts: usize) -> Self {
        // A line near a corner needs small cells too.
        let reach_at = |line: f64| {
            lines
                .iter()
                .zip(reaches)
                .map(|(other, reach)| reach + 4.0 * (line - other).abs())
                .fold(f64::MAX, f64::min)
        };
        let mut axis = Self { positions: vec![0.0], starts: vec![0] };
        for pair in lines.windows(2) {
            axis.add_inner_nodes([pair[0], pair[1]], [reach_at(pair[0]), reach_at(pair[1])], parts);
            axis.starts.push(axis.positions.len());
            axis.positions.push(pair[1]);
        }
        axis
    }

    /// A contact has no length, and so it gets no nodes between its two sides.
    fn add_inner_nodes(&mut self, [start, end]: [f64; 2], [first, second]: [f64; 2], parts: usize) {
        let steps_within = |distance: f64, reach: f64| 2.0 * (distance / reach).sqrt().asinh();
        let distance_after = |steps: f64, reach: f64| reach * (steps / 2.0).sinh().powi(2);
        // At this distance from the start, the cells from both ends have the same size.
        let length = end - start;
        let meeting = length * (length + second) / (2.0 * length + first + second);
        let from_start = steps_within(meeting, first);
        let total = from_start + steps_within(length - meeting, second);
        let cells = parts * (total / GROWTH).ceil() as usize;
        for node in 1..cells {
            let steps = total * node as f64 / cells as f64;
            self.positions.push(if steps < from_start {
                start + distance_after(steps, first)
            } else {
                end - distance_after(total - steps, second)
            });
        }
    }

    pub fn last(&self) -> usize {
        self.positions.len() - 1
    }

    /// The size of each cell, with the index of its stratum or its row.
    pub fn cells(&self) -> Vec<(f64, usize)> {
        let block_of = |cell: usize| self.starts.partition_point(|&start| start <= cell) - 1;
        self.positions
            .windows(2)
            .enumerate()
            .map(|(cell, ends)| (ends[1] - ends[0], block_of(cell)))
            .collect()
    }

    /// The stratum or the row at a position. A position on a line belongs to the one before that line.
    pub fn block_at(&self, position: f64) -> usize {
        let inner_lines = &self.starts[1..self.starts.len() - 1];
        inner_lines.partition_point(|&node| self.positions[node] * (1.0 + 1e-12) < position)
    }

    /// A cubic through the nearest nodes of one material.
    pub fn stencil(&self, block: usize, position: f64) -> Stencil {
        let (low, high) = (self.starts[block], self.starts[block + 1]);
        if self.positions[low] == self.positions[high] {
            return Stencil::at_node(low);
        }
        let count = (high - low + 1).min(4);
        let before = self.positions.partition_point(|&node| node < position);
        let first = before.saturating_sub(2).clamp(low, high + 1 - count);
        let mut weights = [0.0; 4];
        let found = lagrange_weights(&self.positions[first..first + count], position);
        weights.iter_mut().zip(found).for_each(|(weight, found)| *weight = found);
        Stencil { first, count, weights }
    }

    pub fn stencil_at(&self, position: f64) -> Stencil {
        self.stencil(self.block_at(position), position)
    }

    /// For each node of this axis, the stencil that reads it from an axis with half as many cells.
    pub fn stencils_on(&self, coarse: &Self) -> Vec<Stencil> {
        let stencil = |([before, after], &position): ([usize; 2], &f64)| {
            if before == after { Stencil::at_node(before) } else { coarse.stencil_at(position) }
        };
        self.between_nodes_of(coarse).into_iter().zip(&self.positions).map(stencil).collect()
    }

    /// For each node of this axis, the two nodes of an axis with half as many cells that it lies between.
    /// A node that both axes have is given twice.
    pub fn between_nodes_of(&self, coarse: &Self) -> Vec<[usize; 2]> {
        let mut pairs = vec![[0, 0]];
        for (own, &start) in self.starts.windows(2).zip(&coarse.starts) {
            let cells = own[1] - own[0];
            let pair = |node: usize| {
                if cells == 1 { [start + 1; 2] } else { [start + node / 2, start + node.div_ceil(2)] }
            };
            pairs.extend((1..=cells).map(pair));
        }
        pairs
    }
}

impl Stencil {
    pub fn at_node(node: usize) -> Self {
        Self { first: node, count: 1, weights: [1.0, 0.0, 0.0, 0.0] }
    }

    pub fn is_at_node(self) -> bool {
        self.count == 1
    }

    pub fn apply(self, value_at: impl Fn(usize) -> f64) -> f64 {
        // The sum is taken over differences, so that equal values give exactly that value.
        let base = value_at(self.first);
        (1..self.count)
            .fold(base, |sum, step| sum + self.weights[step] * (value_at(self.first + step) - base))
    }
}

//! One field from two grids. The error of a grid is of second order, so their difference removes most of it.
//!
//! This is Richardson's extrapolation: best = fine + (fine − coarse)/3.

use std::sync::Arc;

use super::{
    grid::Stencil,
    loads::Loads,
    materials::Materials,
    nodes::{GridSolution, NodeGrid, PreparedGrid},
};
use crate::physics::{
    basics::{Interval, Side},
    design::{Border, Edge, PerBorder, SectionPoint},
};

/// Near a corner where the temperature jumps, no grid is fine enough. This share of the section is left out
/// of the error there.
const NEAR_JUMP: f64 = 0.05;
/// A difference between two patterns is taken to be this many times the error of the finer one. Halving the
/// cells would make that 15 in a smooth field, but it gains less near a corner.
pub(super) const GAIN_AT_NODES: f64 = 2.3;
/// The same between the nodes of the coarser pattern, where most of the difference comes from its cubic.
const GAIN_BETWEEN_NODES: f64 = 7.0;

/// A value at each crossing of two sets of lines.
#[derive(Clone, Copy)]
pub struct GridValues<'a> {
    pub xs: &'a [f64],
    pub ys: &'a [f64],
    /// They run along y first.
    pub values: &'a [f64],
}

/// The solution for loads that have been scaled. See [`Loads::scaled`].
#[derive(Debug)]
pub(super) struct FieldPattern {
    pub materials: Arc<Materials>,
    pub loads: Loads,
    pub grid: Arc<PreparedGrid>,
    /// The solution on the finer grid alone. Only this keeps the heat balance of every node.
    pub fine: GridSolution,
    pub best: GridSolution,
    /// The lowest and the highest value at a node.
    pub range: Interval,
    /// A correction or a cubic may overshoot. It is then brought back into this range.
    pub possible: Interval,
}

impl FieldPattern {
    pub fn new(
        materials: &Arc<Materials>,
        loads: &Loads,
        (coarse_grid, coarse): (&NodeGrid, &GridSolution),
        grid: &Arc<PreparedGrid>,
    ) -> Self {
        let (nodes, fine) = (&grid.nodes, grid.solve(loads));
        let (columns, rows) =
            (nodes.x.between_nodes_of(&coarse_grid.x), nodes.y.between_nodes_of(&coarse_grid.y));
        let shared = values_at_coarse_nodes(nodes, coarse_grid, &fine.temperatures);
        let correction = |column: usize, row: usize| {
            let node = column * coarse_grid.rows() + row;
            (shared[node] - coarse.temperatures[node]) / 3.0
        };
        let mut temperatures = fine.temperatures.clone();
        for (node, temperature) in temperatures.iter_mut().enumerate() {
            let ([left, right], [below, above]) = (columns[node / nodes.rows()], rows[node % nodes.rows()]);
            let around = [(left, below), (left, above), (right, below), (right, above)];
            *temperature += around.iter().map(|&(column, row)| correction(column, row)).sum::<f64>() / 4.0;
        }
        let possible = loads.possible_temperatures();
        temperatures.iter_mut().for_each(|value| *value = value.clamp(possible.low, possible.high));
        let range = Interval::around(temperatures.iter().copied());
        let leaving = PerBorder::from_fn(|border| {
            fine.leaving[border] + (fine.leaving[border] - coarse.leaving[border]) / 3.0
        });
        let best = GridSolution { temperatures, leaving };
        Self {
            materials: Arc::clone(materials),
            loads: loads.clone(),
            grid: Arc::clone(grid),
            fine,
            best,
            range,
            possible,
        }
    }

    pub fn nodes(&self) -> &NodeGrid {
        &self.grid.nodes
    }

    pub fn interpolate(&self, along_x: Stencil, along_y: Stencil) -> f64 {
        self.by_cubic(along_x, along_y).clamp(self.possible.low, self.possible.high)
    }

    /// It may overshoot, and so it keeps its slope at a held border.
    pub fn by_cubic(&self, along_x: Stencil, along_y: Stencil) -> f64 {
        let rows = self.nodes().rows();
        along_x.apply(|column| along_y.apply(|row| self.best.temperatures[column * rows + row]))
    }

    /// The corners at which two held borders with different temperatures meet.
    pub fn jumps(&self) -> Vec<(Side, Edge)> {
        let corners = Side::BOTH.into_iter().flat_map(|side| Edge::BOTH.map(|edge| (side, edge)));
        let jumps = |&(side, edge): &(Side, Edge)| {
            self.materials.have_held_corner(side, Border::Edge(edge))
                && self.loads.temperatures[Border::Face(side)] != self.loads.temperatures[Border::Edge(edge)]
        };
        corners.filter(jumps).collect()
    }

    /// The heat that leaves through a border, unless that is infinite.
    pub fn leaving(&self, border: Border) -> Option<f64> {
        let touches =
            |&(side, edge): &(Side, Edge)| [Border::Face(side), Border::Edge(edge)].contains(&border);
        (!self.jumps().iter().any(touches)).then_some(self.best.leaving[border])
    }

    /// A test for whether a place lies near one of the [`Self::jumps`].
    pub fn near_jump(&self) -> impl Fn(SectionPoint) -> bool {
        let (thickness, height, jumps) = (self.materials.thickness(), self.materials.height(), self.jumps());
        move |point| {
            jumps.iter().any(|&(side, edge)| {
                let (x, y) = (side.end_of(1) as f64 * thickness, f64::from(edge as u8) * height);
                (point.x - x).hypot(point.y - y) < NEAR_JUMP * thickness.min(height)
            })
        }
    }

    /// Estimates the largest error of a value, from the difference to a coarser pattern at every node.
    pub fn temperature_error(&self, coarse: &Self) -> f64 {
        let (nodes, is_near_jump) = (self.nodes(), self.near_jump());
        let along_y = nodes.y.stencils_on(&coarse.nodes().y);
        let mut largest = 0.0_f64;
        for (column, along_x) in nodes.x.stencils_on(&coarse.nodes().x).into_iter().enumerate() {
            for (row, &along_y) in along_y.iter().enumerate() {
                if !is_near_jump(SectionPoint { x: nodes.x.positions[column], y: nodes.y.positions[row] }) {
                    let own = self.best.temperatures[column * nodes.rows() + row];
                    let is_shared = along_x.is_at_node() && along_y.is_at_node();
                    let gain = if is_shared { GAIN_AT_NODES } else { GAIN_BETWEEN_NODES };
                    largest = largest.max((own - coarse.interpolate(along_x, along_y)).abs() / gain);
                }
            }
        }
        largest
    }
}

/// Every node of the coarser grid is a node of the finer one too.
fn values_at_coarse_nodes(fine: &NodeGrid, coarse: &NodeGrid, values: &[f64]) -> Vec<f64> {
    let shared = |pairs: Vec<[usize; 2]>| -> Vec<usize> {
        (0..pairs.len()).filter(|&node| pairs[node][0] == pairs[node][1]).collect()
    };
    let (columns, rows) =
        (shared(fine.x.between_nodes_of(&coarse.x)), shared(fine.y.between_nodes_of(&coarse.y)));
    columns.iter().flat_map(|column| rows.iter().map(move |row| values[column * fine.rows() + row])).collect()
}

//! How fast the body settles after a small disturbance.
//!
//! The body is taken as linear round its steady state, so this does not depend on the start or the duration
//! of a run.

use super::{
    ladder::Ladder,
    mesh::{self, Cell},
    setup::Setup,
};
use crate::physics::{
    basics::{Interval, Side},
    solve::steady::{SteadyState, solve_isothermal_planes},
};

/// The number of steps of the power iteration.
const ITERATIONS: usize = 24;

/// The steady temperature at each node of a mesh.
pub(super) fn steady_at_nodes(state: &SteadyState, cells: &[Cell]) -> Vec<f64> {
    let inner_nodes = cells.iter().map(|cell| state.temperature_in(cell.layer, cell.offset));
    inner_nodes.chain([state.surface_temperature(Side::Outside)]).collect()
}

/// A fine mesh. An endless layer is followed as far as a change gets in this time.
pub(super) fn fine_cells(setup: &Setup<'_>, time: f64) -> Vec<Cell> {
    mesh::refine(&setup.design, &setup.cells(Interval::new(f64::INFINITY, time)), 8).cells
}

/// The ladder of a mesh, and the temperatures round which it is taken as linear:
/// the steady ones, or else the starting ones.
pub(super) fn ladder_at_rest<'a>(setup: &'a Setup<'_>, cells: &[Cell]) -> (Ladder<'a>, Vec<f64>) {
    let ladder = Ladder::new(&setup.design, &setup.slabs, cells);
    let at_rest = match solve_isothermal_planes(setup.given) {
        Ok(state) => steady_at_nodes(&state, cells),
        Err(_) => setup.start(cells, &ladder),
    };
    (ladder, at_rest)
}

/// The time constant of the slowest way in which the body can settle, in s. It is 0 if nothing stores heat.
///
/// It is the largest eigenvalue of K⁻¹C, where K holds the conductances and C the heat capacities.
/// It is found by power iteration. Of an endless layer, only the part that is drawn counts.
pub fn time_constant(setup: &Setup<'_>) -> f64 {
    let (mut ladder, at_rest) = ladder_at_rest(setup, &fine_cells(setup, 0.0));
    let capacities = ladder.capacities.clone();
    let total_capacity: f64 = capacities.iter().sum();
    if total_capacity == 0.0 {
        return 0.0;
    }
    let mean = |mode: &[f64]| {
        capacities.iter().zip(mode).map(|(capacity, value)| capacity * value).sum::<f64>() / total_capacity
    };
    let size = |mode: &[f64]| {
        capacities.iter().zip(mode).map(|(capacity, value)| capacity * (value * value)).sum::<f64>().sqrt()
    };

    let mut mode: Vec<f64> = (0..at_rest.len()).map(|node| 1.0 + node as f64).collect();
    let mut eigenvalue = 0.0;
    for _ in 0..ITERATIONS {
        ladder.linearise(&at_rest);
        // If no face ties the body to a temperature, its temperature only becomes uniform.
        // The mean temperature is then not part of the mode.
        let is_untied = ladder.diagonal.iter().all(|&conductance| conductance == 0.0);
        let remove_mean = |mode: &mut [f64]| {
            let mean = if is_untied { mean(mode) } else { 0.0 };
            mode.iter_mut().for_each(|value| *value -= mean);
        };
        if is_untied {
            // K has no inverse until one node is tied down.
            // Any conductance will do, as no heat flows through it.
            ladder.diagonal[0] += ladder.slopes[0].inside;
        }
        remove_mean(&mut mode);
        ladder.residuals = capacities.iter().zip(&mode).map(|(capacity, value)| capacity * value).collect();
        ladder.eliminate();
        remove_mean(&mut ladder.residuals);
        let grown = size(&ladder.residuals);
        eigenvalue = grown / size(&mode);
        mode = ladder.residuals.iter().map(|value| value / grown).collect();
    }
    if eigenvalue.is_finite() { eigenvalue } else { 0.0 }
}

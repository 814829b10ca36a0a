//! The steady solver. It is exact, and needs no mesh.
//!
//! No source depends on temperature, so one heat rate fixes all the other heat rates. One temperature then
//! fixes all the other temperatures, layer by layer. That leaves one equation in one unknown.
//! It is solved directly if it is linear, and by a bracketed search if it is not.

mod along;
mod body;
mod glaser;
mod insulation;
mod moisture;
mod months;
mod planes;
mod state;
mod strips;

pub use along::Stream;
pub use glaser::{Glaser, VapourPlane};
pub use insulation::{Insulation, METALLIC_K};
pub use planes::solve_isothermal_planes;
pub use state::{AlongPipe, FIN_PERFORMANCE, HottestPoint, MATTERS, MoistureState, SteadyState, Strip};
pub use strips::ReadResult;

use super::fault::Fault;
use crate::physics::{basics::Side, design::Design};

crate::deferred! {
    pub const ADD_FURTHER_RESULTS: fn(&Design, &mut SteadyState) = add_further_results;
}

/// Finds the steady state, with the second bound of a side-by-side wall, the outlet of a pipe, the totals
/// and the moisture.
///
/// # Errors
/// If the parts of the design do not fit together, or if it has no steady state that is physical.
pub fn solve(design: &Design) -> Result<SteadyState, Fault> {
    let mut state = solve_isothermal_planes(design)?;

    match strips::solve(design) {
        Ok(strips) => state.strips = strips,
        Err(caution) => state.cautions.push(*caution),
    }
    state.cautions.extend(strips::bounds_far_apart(design, &state));
    state.cautions.extend(strips::too_hot_in_a_strip(design, &state));
    if design.has_tube_flow() || design.totals.is_some() || design.moisture.is_some() {
        ADD_FURTHER_RESULTS.get()(design, &mut state);
    }
    Ok(state)
}

fn add_further_results(design: &Design, state: &mut SteadyState) {
    match along::solve(design) {
        Ok(along) => state.along = along,
        Err(caution) => state.cautions.push(*caution),
    }
    let heat_rate = state.along.map_or(state.heat_rate(Side::Outside), |along| along.heat_rate);
    state.totals = design.totals.map(|totals| totals.of(heat_rate));
    match moisture::solve(design, state) {
        Ok(moisture) => state.moisture = moisture.map(Box::new),
        Err(cautions) => state.cautions.extend(cautions),
    }
}

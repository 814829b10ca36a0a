//! The steady state with each plane across the body at one temperature.

use super::{body::Body, state::SteadyState};
use crate::physics::{
    basics::{Interval, PerSide, Side},
    design::Design,
    solve::{
        check,
        fault::{Fault, FaultKind, TimeMisfit},
    },
};

/// Finds the steady state, but not its second bound, the outlet of a pipe, the totals or the moisture.
/// A search that solves many times uses this.
///
/// # Errors
/// If the parts of the design do not fit together, or if it has no steady state that is physical.
pub fn solve_isothermal_planes(design: &Design) -> Result<SteadyState, Fault> {
    check::design(design)?;
    if design.has_endless_face() {
        return Err(FaultKind::OverTime(TimeMisfit::EndlessNeverSettles).into());
    }
    let design = &*design.as_solved();
    let mut body = Body::new(design);
    body.balance()?;
    let surfaces = PerSide::from_fn(|side| body.surface_state(side));
    let state = SteadyState::new(design, body.slabs, body.temperatures, body.heat_rates, surfaces);
    check_result(design, &state)?;
    Ok(state)
}

fn check_result(design: &Design, state: &SteadyState) -> Result<(), Fault> {
    let is_finite = state.temperatures.iter().chain(&state.heat_rates).all(|value| value.is_finite());
    // A result that has overflowed counts as too hot.
    let inside_face = if is_finite { state.temperatures[0] } else { f64::INFINITY };
    let layers = &mut (0..design.layers.len()).map(|layer| state.temperature_range(layer));
    check::temperatures(design, &state.slabs, layers, Interval::new(inside_face, inside_face))?;
    for side in Side::BOTH {
        check::fluid_table(design, side, &state.surfaces[side], state.surface_temperature(side))?;
    }
    Ok(())
}

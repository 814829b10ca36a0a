//! The one steady solver.
//!
//! Sources do not depend on temperature, so one heat rate fixes all the others; then one temperature fixes all the
//! others, as each layer carries it across. That leaves one equation in one unknown, solved directly where it is
//! linear and by a bracketed search otherwise.

mod body;
mod check;
mod slab;
mod strips;
mod surface;

pub(crate) use check::{check_course, fits_together};
pub(crate) use slab::{Law, Slab, locate, slabs};
pub(crate) use surface::{Path, Surface, SurfaceState};

use crate::{
    Error, Problem, Solution,
    input::{Input, Key},
    problem::{Place, Side},
    warning,
};
use body::Body;

impl Problem {
    /// Solves for the steady state.
    ///
    /// # Errors
    /// If the parts do not fit together, if there is no steady state or none above absolute zero, or if the search
    /// cannot meet its tolerance. The error names the layer or face, and the cause.
    pub fn solve(&self) -> Result<Solution, Error> {
        let mut solution = solve_isothermal_planes(self)?;
        let mut notes = warning::collect(self, &solution);
        match strips::solve(self) {
            Ok(strips) => solution.detail.strips = strips,
            Err(note) => notes.push(note),
        }
        solution.heat_rate_adiabatic_paths =
            solution.detail.strips.iter().map(|[share, rate]| share * rate).reduce(|sum, part| sum + part);
        solution.warnings =
            notes.iter().map(|note| format!("{}: {}", self.address_of(note.place), note.text)).collect();
        solution.detail.notes = notes;
        Ok(solution)
    }
}

#[doc(hidden)]
impl Problem {
    /// What a body with no steady state is drawn from: all of it at one temperature, with nothing flowing.
    ///
    /// # Errors
    /// If its parts do not fit together, or a layer lacks what it needs to store heat.
    pub fn at_rest(&self) -> Result<Solution, Error> {
        fits_together(self)?;
        self.check_storage()?;
        let mut body = Body::new(self);
        let start = [Place::Tools, Place::Layer(0)]
            .into_iter()
            .find_map(|place| Input { place, key: Key::Initial }.get(self));
        body.temperatures.fill(start.unwrap_or_default());
        let surfaces = Side::BOTH.map(|side| body.surface_state(side));
        Ok(Solution::gather(self, body.slabs, body.temperatures, body.heat_rates, surfaces))
    }
}

/// The solution without its warnings and its second bound, which may themselves need a solve.
pub(crate) fn solve_isothermal_planes(problem: &Problem) -> Result<Solution, Error> {
    fits_together(problem)?;
    let mut body = Body::new(problem);
    body.balance()?;
    let surfaces = Side::BOTH.map(|side| body.surface_state(side));
    let solution = Solution::gather(problem, body.slabs, body.temperatures, body.heat_rates, surfaces);
    check::is_physical(problem, &solution)?;
    Ok(solution)
}

//! Hands the design of a problem to the solvers, and words their faults in the units of the problem.

use super::problem::Problem;
use crate::{
    physics::{
        design::Start,
        solve::{
            Caution, Fault, SteadyState, review,
            section::{Fineness, SectionField},
            steady,
            transient::{self, Run, Setup},
        },
    },
    words::Error,
};

#[doc(hidden)]
impl Problem {
    /// The steady state with all its detail, which the page draws and explains.
    pub fn steady_state(&self) -> Result<SteadyState, Error> {
        steady::solve(&self.design).map_err(|fault| self.error(&fault))
    }

    /// The wall in two dimensions.
    pub fn section(&self, fineness: Fineness) -> Result<SectionField, Error> {
        SectionField::new(&self.design, fineness).map_err(|fault| self.error(&fault))
    }

    /// The run over time, for the duration that the problem gives.
    pub fn run(&self) -> Result<Run, Error> {
        let earlier = self.earlier_state()?;
        let setup = Setup::new(&self.design, earlier.as_ref()).map_err(|fault| self.error(&fault))?;
        transient::run(&setup, setup.timeline.duration).map_err(|fault| self.error(&fault))
    }

    /// All cautions about a run of this problem. Finding them can take several more runs.
    pub fn cautions_during(&self, run: &Run) -> Vec<Caution> {
        review::run(&self.design, self.earlier_state().ok().flatten().as_ref(), run)
    }

    /// The steady state of the pinned design, if the run starts from it.
    pub fn earlier_state(&self) -> Result<Option<SteadyState>, Error> {
        let is_needed =
            self.design.timeline.as_ref().is_some_and(|timeline| timeline.start == Start::EarlierSteadyState);
        let Some(pinned) = self.study.pinned.as_ref().filter(|_| is_needed) else { return Ok(None) };
        steady::solve(&pinned.design)
            .map(Some)
            .map_err(|fault| Error::of_pinned_start(&fault, &pinned.design, self.units()))
    }

    /// The error for a fault in the design of this problem.
    pub fn error(&self, fault: &Fault) -> Error {
        Error::of_fault(fault, &self.design, self.units())
    }
}

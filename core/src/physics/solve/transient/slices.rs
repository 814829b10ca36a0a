//! Starts every run, and can cut a calculation with long runs into short slices.
//!
//! A page has one thread, and it must be drawn between two slices. A calculation such as "find the warnings"
//! cannot pause in its middle, but a run can. So [`Slices::advance`] lets the calculation go on until it asks
//! for a run that is too long. That run fails, and the result of the calculation is thrown away. The next
//! slices finish the run. Then the calculation starts again, and this time it gets that run at once.

use std::{cell::RefCell, sync::Arc};

use super::{
    refinement::{Detail, Effort, RunInProgress},
    run::Run,
    setup::Setup,
};
use crate::physics::{
    design::Design,
    solve::{
        fault::{Fault, FaultKind},
        steady::SteadyState,
    },
};

thread_local! {
    /// This is set only during [`Slices::advance`]. So no calculation needs to pass it on, or to know of it.
    static CURRENT: RefCell<Option<Slices>> = const { RefCell::new(None) };
}

/// Follows the body from time zero to `end`.
///
/// # Errors
/// If the run would take too much work, or if it reaches temperatures that are not physical.
pub fn run(setup: &Setup<'_>, end: f64) -> Result<Run, Fault> {
    start(setup, end, Effort::Full)
}

/// The same as [`run`], but it gives up sooner on making the run finer.
///
/// A search also tries absurd values, such as a wall that is a kilometre thick. Their runs would take the
/// most time by far. The search improves its answers afterwards, with [`detailed_run`].
///
/// # Errors
/// The same as those of [`run`].
pub fn trial_run(setup: &Setup<'_>, end: f64) -> Result<Run, Fault> {
    start(setup, end, Effort::Trial)
}

/// A run that keeps a frame for each of its smaller steps. Two such runs show how accurate one reading is.
///
/// It has no cautions and no estimate of its error, so [`run`] must have accepted the problem first.
/// It is `None` if it fails, or if it would take too much work. The first two details are always tried.
pub fn detailed_run(setup: &Setup<'_>, end: f64, detail: Detail) -> Option<Run> {
    start(setup, end, Effort::Fixed(detail)).ok()
}

fn start(setup: &Setup<'_>, end: f64, effort: Effort) -> Result<Run, Fault> {
    CURRENT.with_borrow_mut(|slices| match slices {
        Some(slices) => slices.answer(setup, end, effort),
        None => RunInProgress::new(setup, end, effort)?.finish(setup),
    })
}

/// All that a run depends on.
#[derive(Clone, PartialEq)]
struct RunRequest {
    design: Design,
    earlier: Option<SteadyState>,
    end: f64,
    effort: Effort,
}

/// The runs of one calculation.
#[derive(Clone, Default)]
pub struct Slices {
    finished: Vec<Arc<(RunRequest, Result<Run, Fault>)>>,
    unfinished: Option<(RunRequest, RunInProgress)>,
    /// What is left of the present slice, counted in cells times steps.
    work_left: usize,
}

impl Slices {
    /// Does about this much work, counted in cells times steps. Returns the result once it is complete.
    ///
    /// `calculation` is called many times, and must do the same each time.
    pub fn advance<T>(&mut self, work: usize, calculation: impl FnOnce() -> T) -> Option<T> {
        self.work_left = work;
        self.continue_run();
        if self.unfinished.is_some() {
            return None;
        }
        let outer = CURRENT.replace(Some(std::mem::take(self)));
        let result = calculation();
        *self = CURRENT.replace(outer).unwrap_or_default();
        self.unfinished.is_none().then_some(result)
    }

    /// The number of finished runs, plus the share of the present one that is done.
    pub fn runs_done(&self) -> f64 {
        self.finished.len() as f64 + self.unfinished.as_ref().map_or(0.0, |(_, run)| run.progress())
    }

    fn answer(&mut self, setup: &Setup<'_>, end: f64, effort: Effort) -> Result<Run, Fault> {
        if self.unfinished.is_some() {
            return Err(FaultKind::TooMuchWork.into());
        }
        let request =
            RunRequest { design: setup.given.clone(), earlier: setup.earlier.cloned(), end, effort };
        let position = self.finished.iter().position(|known| known.0 == request);
        let index = position.unwrap_or(self.finished.len());
        if position.is_none() {
            self.unfinished = Some((request, RunInProgress::new(setup, end, effort)?));
            self.continue_run();
        }
        self.finished.get(index).map_or(Err(FaultKind::TooMuchWork.into()), |known| known.1.clone())
    }

    fn continue_run(&mut self) {
        let Some((request, mut run)) = self.unfinished.take() else { return };
        let outcome = Setup::new(&request.design, request.earlier.as_ref())
            .and_then(|setup| run.advance(&setup, &mut self.work_left));
        match outcome.transpose() {
            Some(outcome) => self.finished.push(Arc::new((request, outcome))),
            None => self.unfinished = Some((request, run)),
        }
    }
}

//! A run over time that has been worked out, and can now be played.

use std::sync::Arc;

use heatstack_core::{
    Error, Problem,
    physics::{
        design::Design,
        solve::transient::{Measures, Run, Setup},
    },
    study,
};

pub struct Recording {
    pub problem: Problem,
    pub run: Arc<Run>,
    pub measures: Measures,
    /// The run of the pinned design from the same start, if that start fits it.
    pub pinned: Option<Arc<Recording>>,
}

/// Only the problems are compared, because everything else follows from the problem.
impl PartialEq for Recording {
    fn eq(&self, other: &Self) -> bool {
        self.problem == other.problem
    }
}

impl Recording {
    /// This calls the transient solver, so only the later parts may use it.
    pub(super) fn new(problem: Problem) -> Result<Self, Error> {
        let (run, earlier) = (problem.run()?, problem.earlier_state()?);
        let setup = Setup::new(&problem.design, earlier.as_ref()).map_err(|fault| problem.error(&fault))?;
        let measures = Measures::new(&setup, &run);
        let pinned = study::pinned_from_same_start(&problem).and_then(|mut pinned| {
            pinned.display = problem.display;
            Self::new(pinned).ok()
        });
        Ok(Self { problem, run: Arc::new(run), measures, pinned: pinned.map(Arc::new) })
    }

    /// Whether this run can be drawn on a design. That design may be a few edits newer than the run.
    pub(super) fn fits(&self, design: &Design) -> bool {
        let own = &self.problem.design;
        own.layers.len() == design.layers.len() && own.probes.len() == design.probes.len()
    }
}

//! Answers a question in short steps, so that a page can show the progress and stay usable.
//!
//! Each step starts the search again from its beginning. The runs of the earlier steps are known and cost
//! nothing, and one new run is allowed. The search is finished when it needs no more than that.

use super::{
    ask::{self, Finding},
    response::Response,
};
use crate::{
    document::{Ask, Problem},
    words::Error,
};

/// After its samples, a search needs about this many runs to find and check one answer.
const RUNS_FOR_AN_ANSWER: usize = 25;
/// Until the search has finished, at least this many runs are taken to be left.
const FEWEST_RUNS_LEFT: usize = 5;

#[derive(Clone)]
pub struct Search {
    problem: Problem,
    ask: Ask,
    response: Response,
    expected_runs: usize,
}

impl Search {
    /// # Errors
    /// If a pointer of the question leads to nothing.
    pub fn new(problem: &Problem, ask: &Ask) -> Result<Self, Error> {
        let response = Response::resolve(&problem.design, &ask.vary, &ask.until)?;
        let expected_runs = ask::values_to_try(&response, ask.between).len() + RUNS_FOR_AN_ANSWER;
        Ok(Self { problem: problem.clone(), ask: ask.clone(), response, expected_runs })
    }

    /// Makes one more run. When the search has finished, it returns what [`ask::find`] would return.
    pub fn step(&mut self) -> Option<Result<Finding, Error>> {
        self.response.runs.allow_one_more();
        let finding = ask::find_with(&self.problem, &self.ask, &mut self.response);
        (!self.response.runs.has_refused()).then_some(finding)
    }

    /// The share of the work that is done. It never falls, and it stays below 1.
    pub fn progress(&self) -> f64 {
        let done = self.response.runs.count();
        done as f64 / self.expected_runs.max(done + FEWEST_RUNS_LEFT) as f64
    }
}

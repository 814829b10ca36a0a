use crate::{
    Error, Problem, Solution,
    input::{Input, Key},
    output::Output,
    problem::Place,
    steady::solve_isothermal_planes,
};

/// One result as a function of one input, with all else as it stands.
#[derive(Clone, Debug)]
pub struct Response {
    pub input: Input,
    pub output: Output,
    /// The input's value in the problem as it stands.
    pub present: f64,
    pub(super) trial: Problem,
}

impl Response {
    /// # Errors
    /// If either pointer leads to nothing.
    pub fn named(problem: &Problem, input: &str, output: &str) -> Result<Self, Error> {
        Ok(Self::new(problem, Input::named(problem, input)?, Output::named(problem, output)?))
    }

    pub fn new(problem: &Problem, input: Input, output: Output) -> Self {
        let mut trial = problem.bare();
        trial.transient.clone_from(&problem.transient);
        trial.study.pinned.clone_from(&problem.study.pinned);
        // A probe that is not asked about should not stop a layer from getting thinner.
        if input.place != Place::Probes && !output.reads_probe() {
            trial.probes.clear();
        }
        Self { input, output, present: input.get(problem).unwrap_or_default(), trial }
    }

    /// `None` where the problem has no steady state, or no such result in it.
    pub fn at(&mut self, value: f64) -> Option<f64> {
        self.output.answer(&self.solve_at(value)?).filter(|result| result.is_finite())
    }

    /// The same for a result that may be one of the run over time.
    pub(super) fn running_at(&mut self, value: f64) -> Option<f64> {
        let Output::Later(reading) = self.output else { return self.at(value) };
        self.input.vary(&mut self.trial, value).ok()?;
        let run = self.trial.run().ok()?;
        run.read(run.frames.last()?, reading)
    }

    pub(super) fn solve_at(&mut self, value: f64) -> Option<Solution> {
        self.input.vary(&mut self.trial, value).ok()?;
        if self.output == Output::OtherBound {
            self.trial.solve()
        } else {
            solve_isothermal_planes(&self.trial)
        }
        .ok()
    }

    /// The values that the input can take, where they have two ends that matter.
    pub(super) fn bounds(&self) -> Option<[f64; 2]> {
        match self.input.key {
            Key::ProbeDepth(_) => Some([0.0, self.trial.thickness()]),
            Key::Emissivity | Key::InnerEmissivity | Key::OuterEmissivity => Some([0.01, 1.0]),
            Key::Fraction(_) => Some([0.01, 0.99]),
            _ => None,
        }
    }
}

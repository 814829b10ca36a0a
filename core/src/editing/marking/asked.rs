//! What a student can be asked to work out, and the right answer to a question about a run.

use crate::{
    document::Problem,
    fields::{Output, names},
    physics::{
        basics::Interval,
        solve::{
            SteadyState,
            transient::{Reading, Run},
        },
    },
    study,
    words::{Error, messages::QuestionError, units::Quantity},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Asked {
    Result(Output),
    /// The first time at which a reading reaches the target that the problem's own question names.
    Time,
}

impl Asked {
    /// All that is worth asking about a problem. Its section and its run come first.
    /// `state` is its steady state, if any.
    pub fn all(problem: &Problem, state: Option<&SteadyState>) -> Vec<Self> {
        let design = &problem.design;
        let mut outputs = Output::offered_by_section(design);
        if design.timeline.is_some() {
            let mut readings = Reading::unknown_temperatures(design);
            readings.extend([Reading::MeanTemperature, Reading::Energy]);
            outputs
                .extend(readings.into_iter().map(Output::AtEnd).filter(|output| output.is_possible(design)));
        }
        if let Some(state) =
            state.filter(|state| study::is_steady_state_of_interest(design, state) && !design.is_block())
        {
            let mut steady = Output::worth_asking(design, state);
            // The result that leads the headline is offered first.
            let is_along_first = state.along_if_it_matters().is_some();
            steady.sort_by_key(|&output| !(is_along_first && output == Output::HeatRateAlong));
            outputs.extend(steady);
        }
        let time = study::asked_moment(problem).map(|_| Self::Time);
        time.into_iter().chain(outputs.into_iter().map(Self::Result)).collect()
    }

    /// The questions of an exercise. If its problem asks when something happens, that time is the first.
    pub fn in_exercise(problem: &Problem) -> Vec<Result<Self, QuestionError>> {
        let Some(exercise) = &problem.teaching.exercise else { return Vec::new() };
        let results = exercise.asked.iter().map(|asked| asked.resolve(&problem.design).map(Self::Result));
        study::asked_moment(problem).map(|_| Ok(Self::Time)).into_iter().chain(results).collect()
    }

    pub fn output(self) -> Option<Output> {
        if let Self::Result(output) = self { Some(output) } else { None }
    }

    /// The result, if it is one of the steady state.
    pub fn steady_output(self) -> Option<Output> {
        self.output().filter(|output| output.reading().is_none())
    }

    pub fn is_about_run(self) -> bool {
        self.steady_output().is_none()
    }

    pub fn quantity(self) -> Quantity {
        self.output().map_or(Quantity::Time, Output::quantity)
    }

    /// The JSON Pointer to its answer in the results.
    pub fn pointer(self) -> String {
        self.output().map_or("/answers/0".into(), Output::pointer)
    }

    pub fn label(self, problem: &Problem) -> String {
        let design = &problem.design;
        match (self, study::asked_moment(problem)) {
            (Self::Result(output), _) if design.timeline.is_some() && !self.is_about_run() => {
                format!("{}, in the steady state", output.label(design))
            }
            (Self::Result(output), _) => output.label(design),
            (Self::Time, Some((reading, target))) => {
                let target = problem.units().show_entry(Output::AtEnd(reading).quantity(), target);
                format!("{}: time to reach {target}", names::reading(design, reading))
            }
            (Self::Time, None) => "Time".into(),
        }
    }

    /// The solver's answer to a question about the run. It is `None` if the run has no such result.
    ///
    /// # Errors
    /// If the search for a time fails.
    pub fn answer_in(self, problem: &Problem, run: &Run) -> Result<Option<f64>, Error> {
        let Some(mut ask) = problem.study.ask.clone().filter(|_| self == Self::Time) else {
            let reading = self.output().and_then(Output::reading);
            return Ok(reading.and_then(|reading| run.read(&run.at_without_noise(run.duration()), reading)));
        };
        // A cycle never ends, so only the run itself is searched.
        if problem.design.has_cycle() {
            ask.between.get_or_insert(Interval::new(0.0, run.duration()));
        }
        Ok(study::find(problem, &ask)?.answers.first().copied())
    }
}

//! What an instructor has filled in for an exercise, and how the exercise is built from it.

use heatstack_core::{
    Error, Problem,
    document::{Exercise, Varied},
    editing::{Control, marking::Asked, teaching},
    fields::{Input, Pointer, names},
    physics::{
        basics::Interval,
        design::{Design, Start},
    },
    words::{messages::EditError, units::Units},
};

#[derive(Clone, Default)]
pub struct Plan {
    /// The exercise that the plan was filled in from, if the problem had one. It has no student's number.
    source: Option<Exercise>,
    pub question: String,
    asked: Vec<Asked>,
    /// The inputs that the student may change.
    unlocked: Vec<Input>,
    ranges: Vec<TypedRange>,
}

/// The range over which an input varies, as it was typed. If both ends are empty, the input does not vary.
#[derive(Clone, PartialEq, Eq)]
pub struct TypedRange {
    pub input: Input,
    pub from: String,
    pub to: String,
}

/// Why a plan gives no exercise or no answer key.
pub enum PlanError {
    Unsolvable(Error),
    BadRange { input_name: String, error: Box<EditError> },
    Other(EditError),
}

impl From<EditError> for PlanError {
    fn from(error: EditError) -> Self {
        Self::Other(error)
    }
}

/// All that an exercise can ask about this problem.
pub fn questions(problem: &Problem) -> Result<Vec<Asked>, Error> {
    let design = &problem.design;
    let is_only_run = design.timeline.is_some() && !design.has_steady_state();
    let state = (!is_only_run).then(|| problem.steady_state()).transpose()?;
    Ok(Asked::all(problem, state.as_ref()))
}

/// The inputs that an exercise can lock or vary.
pub fn inputs(design: &Design) -> Vec<Input> {
    if design.timeline.is_some() { Input::offered(design) } else { Input::of_steady_state(design) }
}

impl TypedRange {
    /// Writes the range of a varied input in these units.
    fn of(varied: &Varied, units: Units) -> Option<Self> {
        let input = varied.vary.target()?;
        let show = |end: f64| units.show_entry(input.quantity(), end);
        Some(Self { input, from: show(varied.between.low), to: show(varied.between.high) })
    }

    fn is_blank(&self) -> bool {
        self.from.trim().is_empty() && self.to.trim().is_empty()
    }

    /// Both ends must be values that the input can have in this problem.
    fn read(&self, problem: &Problem) -> Result<Interval, EditError> {
        let read_end = |typed: &str| {
            let value = problem.units().read(self.input.quantity(), typed)?;
            Control::Input(self.input).set(&mut problem.clone(), value).map(|()| value)
        };
        let (from, to) = (read_end(&self.from)?, read_end(&self.to)?);
        if from < to { Ok(Interval::new(from, to)) } else { Err(EditError::RangeDoesNotRise) }
    }
}

impl Plan {
    /// Starts the plan again from this problem, if the plan is empty or the problem is a different exercise.
    pub fn follow(&mut self, problem: &Problem) {
        let exercise =
            problem.teaching.exercise.clone().map(|exercise| Exercise { number: None, ..exercise });
        let is_empty = self.asked.is_empty() && self.unlocked.is_empty();
        match exercise {
            Some(exercise) if is_empty || self.source.as_ref() != Some(&exercise) => {
                *self = Self::of_exercise(exercise, problem);
            }
            None if is_empty => *self = Self::default(),
            Some(_) | None => {}
        }
        // The plan may come from another problem, whose questions this one does not have.
        let questions = questions(problem).unwrap_or_default();
        if !questions.iter().any(|&asked| self.is_asked(asked)) {
            self.asked.extend(questions.first());
        }
    }

    fn of_exercise(exercise: Exercise, problem: &Problem) -> Self {
        let mut unlocked = inputs(&problem.design);
        unlocked.retain(|&input| !teaching::locks(&exercise, input));
        Self {
            question: exercise.question.clone(),
            asked: Asked::in_exercise(problem).into_iter().flatten().collect(),
            unlocked,
            ranges: exercise
                .varied
                .iter()
                .filter_map(|varied| TypedRange::of(varied, problem.units()))
                .collect(),
            source: Some(exercise),
        }
    }

    pub fn is_asked(&self, asked: Asked) -> bool {
        self.asked.contains(&asked)
    }

    pub fn set_asked(&mut self, asked: Asked, is_asked: bool) {
        self.asked.retain(|&other| other != asked);
        if is_asked {
            self.asked.push(asked);
        }
    }

    pub fn is_locked(&self, input: Input) -> bool {
        !self.unlocked.contains(&input)
    }

    pub fn set_locked(&mut self, input: Input, is_locked: bool) {
        self.unlocked.retain(|&other| other != input);
        if !is_locked {
            self.unlocked.push(input);
        }
    }

    pub fn range(&self, input: Input) -> TypedRange {
        let typed = self.ranges.iter().find(|range| range.input == input);
        typed.cloned().unwrap_or(TypedRange { input, from: String::new(), to: String::new() })
    }

    pub fn set_range(&mut self, range: TypedRange) {
        self.ranges.retain(|other| other.input != range.input);
        self.ranges.push(range);
    }

    /// Builds the problem that the student gets. It has no note and no open tool, and its answers are hidden.
    ///
    /// It keeps the run only if something is asked about that run.
    pub fn build(&self, problem: &Problem) -> Result<Problem, PlanError> {
        let mut asked = questions(problem).map_err(PlanError::Unsolvable)?;
        asked.retain(|&asked| self.is_asked(asked));
        if asked.is_empty() {
            return Err(EditError::NothingAsked.into());
        }
        let timeline =
            problem.design.timeline.as_ref().filter(|_| asked.iter().any(|asked| asked.is_about_run()));
        let mut built = Problem::of_design(Design { timeline: timeline.cloned(), ..problem.design.clone() });
        built.title.clone_from(&problem.title);
        built.display.units = problem.display.units;
        built.display.inner_size = problem.display.inner_size;
        built.study.ask = problem.study.ask.clone().filter(|_| asked.contains(&Asked::Time));
        if timeline.is_some_and(|timeline| timeline.start == Start::EarlierSteadyState) {
            built.study.pinned.clone_from(&problem.study.pinned);
        }
        built.teaching.exercise = Some(self.exercise(&built, &asked)?);
        teaching::hide_answers(&mut built);
        if let Some(timeline) = timeline {
            teaching::set_guessed_time(&mut built, timeline.duration);
        }
        Ok(built)
    }

    fn exercise(&self, problem: &Problem, asked: &[Asked]) -> Result<Exercise, PlanError> {
        let design = &problem.design;
        let mut exercise = Exercise {
            question: self.question.trim().into(),
            asked: asked.iter().filter_map(|asked| asked.output()).map(Pointer::To).collect(),
            ..Exercise::default()
        };
        for input in inputs(design) {
            let range = self.range(input);
            if !range.is_blank() {
                let named = |error| PlanError::BadRange {
                    input_name: names::input(design, input),
                    error: Box::new(error),
                };
                exercise.varied.push(self.varied(&range, problem).map_err(named)?);
            } else if self.is_locked(input) {
                exercise.locked.push(Pointer::To(input));
            }
        }
        Ok(exercise)
    }

    /// A range that was not retyped keeps its steps, in whatever units it is shown. So its answer key stays
    /// valid.
    fn varied(&self, range: &TypedRange, problem: &Problem) -> Result<Varied, EditError> {
        let units = problem.units();
        let mut earlier = self.source.iter().flat_map(|source| &source.varied);
        match earlier.find(|varied| TypedRange::of(varied, units).as_ref() == Some(range)) {
            Some(unchanged) => Ok(unchanged.clone()),
            None => Ok(teaching::varied_in_round_steps(units, range.input, range.read(problem)?)),
        }
    }
}

#[cfg(test)]
mod tests {
    use heatstack_core::{document::gallery, fields::Output, study};

    use super::*;

    /// The exercise as a student gets it from its link.
    fn built(plan: &Plan, problem: &Problem) -> Problem {
        Problem::from_json(&plan.build(problem).ok().unwrap().to_json()).unwrap()
    }

    #[test]
    fn an_exercise_about_a_quench_asks_for_its_time_and_locks_its_run() {
        let (mut plan, quench) = (Plan::default(), gallery::open("quenched-ball").unwrap());
        plan.follow(&quench);
        let exercise = built(&plan, &quench);
        assert!(matches!(Asked::in_exercise(&exercise)[..], [Ok(Asked::Time)]));
        assert!(exercise.hides_answers() && teaching::is_locked(&exercise, study::TIME));
        assert_eq!(teaching::guessed_time(&exercise), Some(180.0));
    }

    #[test]
    fn an_exercise_that_asks_nothing_about_the_run_leaves_it_out() {
        let (mut plan, wall) = (Plan::default(), gallery::open("furnace-heating-up").unwrap());
        plan.set_asked(Asked::Result(Output::HEAT_RATE), true);
        plan.follow(&wall);
        assert_eq!(built(&plan, &wall).design, wall.design.without_timeline());
    }
}

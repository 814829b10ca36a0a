//! A sequence of problems, each with a caption.

use std::sync::Arc;

use super::Prediction;
use crate::{Problem, problem::About};

pub const MAX_STEPS: usize = 100;

#[derive(Clone, Debug, PartialEq)]
pub struct Lesson {
    pub title: String,
    /// Never empty. They are shared, as every undo step holds the lesson.
    pub steps: Arc<Vec<Result<Step, Damage>>>,
    /// The step that is open.
    pub at: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    pub caption: String,
    /// It holds no lesson of its own.
    pub problem: Problem,
}

/// A step that could not be read. It is kept as it came, so that saving the lesson loses nothing.
#[derive(Clone, Debug, PartialEq)]
pub struct Damage {
    pub reason: String,
    pub(crate) json: String,
}

impl Lesson {
    pub fn step(&self) -> Option<&Step> {
        self.steps.get(self.at)?.as_ref().ok()
    }

    /// Which steps are damaged. Of the open one, it also says how.
    pub fn damage_report(&self) -> Option<String> {
        let damaged: Vec<String> = (1..)
            .zip(self.steps.iter())
            .filter(|(_, step)| step.is_err())
            .map(|(number, _)| format!("{number}"))
            .collect();
        Some(match (&self.steps[self.at], damaged.as_slice()) {
            (Err(damage), _) => format!(
                "Step {} is damaged, so the figure has not changed: {} The other steps are kept.",
                self.at + 1,
                damage.reason
            ),
            (_, []) => return None,
            (_, [only]) => format!("Step {only} of this lesson is damaged. The others are kept."),
            _ => format!("Steps {} of this lesson are damaged. The others are kept.", damaged.join(", ")),
        })
    }

    /// Moves the open step one place, if it can go there.
    pub fn shift_step(&mut self, is_later: bool) {
        if let Some(to) =
            self.at.checked_add_signed(if is_later { 1 } else { -1 }).filter(|&to| to < self.steps.len())
        {
            Arc::make_mut(&mut self.steps).swap(self.at, to);
            self.at = to;
        }
    }

    pub fn step_mut(&mut self) -> &mut Result<Step, Damage> {
        &mut Arc::make_mut(&mut self.steps)[self.at]
    }
}

#[doc(hidden)]
impl Problem {
    pub fn without_lesson(&self) -> Self {
        let mut problem = self.clone();
        problem.teaching.lesson = None;
        problem
    }

    /// The problem to give out by itself. The caption of its step becomes its note.
    pub fn out_of_lesson(&self) -> Self {
        let step =
            self.teaching.lesson.as_ref().and_then(Lesson::step).filter(|step| !step.caption.is_empty());
        let note = step.map(|step| About {
            topic: String::new(),
            context: step.caption.clone(),
            question: String::new(),
        });
        Self { about: self.about.clone().or(note), ..self.without_lesson() }
    }

    /// A step of this problem's lesson. A guess stays, to be revealed, if that step shows the same design.
    pub fn at_step(&self, at: usize) -> Option<Self> {
        let lesson = Lesson { at, ..self.teaching.lesson.clone().filter(|lesson| at < lesson.steps.len())? };
        let mut next = lesson.step().map_or(self, |step| &step.problem).clone();
        if next.teaching.prediction.is_none() && self.hides_answers() && next.bare() == self.bare() {
            let made = self.teaching.prediction.clone().filter(|prediction| !prediction.guesses.is_empty());
            next.teaching.prediction = made.map(|made| Prediction { is_revealed: true, ..made });
        }
        next.teaching.lesson = Some(lesson);
        Some(next)
    }

    /// Adds the problem as it stands after the open step, starting a lesson if there is none.
    pub fn add_step(&mut self, caption: String) -> Result<(), String> {
        let step = Ok(Step { caption, problem: self.without_lesson() });
        match &mut self.teaching.lesson {
            Some(lesson) if lesson.steps.len() == MAX_STEPS => {
                return Err(format!("A lesson can have up to {MAX_STEPS} steps."));
            }
            Some(lesson) => {
                lesson.at += 1;
                Arc::make_mut(&mut lesson.steps).insert(lesson.at, step);
            }
            none => *none = Some(Lesson { title: "My lesson".into(), steps: Arc::new(vec![step]), at: 0 }),
        }
        Ok(())
    }

    /// The lesson without its open step, opened at a neighbour.
    pub fn without_step(&self) -> Self {
        let mut shorter = self.without_lesson();
        let Some(mut lesson) = self.teaching.lesson.clone().filter(|lesson| lesson.steps.len() > 1) else {
            return shorter;
        };
        _ = Arc::make_mut(&mut lesson.steps).remove(lesson.at);
        let at = lesson.at.min(lesson.steps.len() - 1);
        shorter.teaching.lesson = Some(Lesson { at, ..lesson });
        shorter.at_step(at).unwrap_or(shorter)
    }
}

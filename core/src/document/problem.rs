//! The problem: a design, and everything that the page saves with it.

use std::sync::Arc;

use super::{
    display::Display,
    exercise::{Exercise, Prediction},
    questions::{Ask, Humidity, Sweep},
};
use crate::{
    fields::{Input, Output, Pointer},
    physics::{basics::Side, design::Design},
    words::{messages::DocumentError, units::Units},
};

pub const MOST_STEPS: usize = 100;

/// A layered wall, pipe or sphere, the conditions on its two faces, and the questions that are asked about
/// it.
///
/// It is built from its JSON document, with [`Problem::from_json`] or through serde.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Problem {
    #[doc(hidden)]
    pub title: String,
    /// Whether the title comes from Heatstack, and not from the user. Only such a title may change by itself.
    #[doc(hidden)]
    pub has_built_in_title: bool,
    #[doc(hidden)]
    pub about: Option<About>,
    #[doc(hidden)]
    pub design: Design,
    #[doc(hidden)]
    pub display: Display,
    #[doc(hidden)]
    pub study: Study,
    #[doc(hidden)]
    pub teaching: Teaching,
}

/// The note that comes with an example.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct About {
    pub topic: String,
    pub context: String,
    /// Something for the student to try.
    pub question: String,
    /// Whether the question asks the student to change the shape or a layer.
    pub changes_body: bool,
}

/// What the tools of the page ask about a design. The module `study` works out the answers.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Study {
    pub ask: Option<Ask>,
    pub sweep: Option<Sweep>,
    /// The input that changes when the temperature of an interface is dragged.
    pub follow: Option<Pointer<Input>>,
    /// The result by which the inputs are ranked.
    pub rank: Option<Pointer<Output>>,
    /// The problem to compare with. It has no run over time, and no questions of its own.
    pub pinned: Option<Arc<Problem>>,
    pub humidity: Option<Humidity>,
    /// A temperature that the body should not pass.
    pub limit: Option<f64>,
    /// The temperatures that are plotted over time. With none, the page chooses. It is empty if there is no
    /// run.
    pub plotted: Vec<Pointer<Output>>,
}

/// What an instructor adds to a problem.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Teaching {
    pub prediction: Option<Prediction>,
    pub exercise: Option<Exercise>,
    /// The lesson that this problem was opened from, or is being added to.
    pub lesson: Option<Lesson>,
}

/// A sequence of problems, each with a caption.
#[derive(Clone, Debug, PartialEq)]
pub struct Lesson {
    pub title: String,
    /// There is at least one step. The steps are shared, because every undo step holds the lesson.
    pub steps: Arc<Vec<Result<LessonStep, Damage>>>,
    /// The index of the step that is open.
    pub open: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub struct LessonStep {
    pub caption: String,
    /// This problem holds no lesson of its own.
    pub problem: Problem,
}

/// A step that could not be read. It is kept as it was written, so saving the lesson loses nothing.
#[derive(Clone, Debug, PartialEq)]
pub struct Damage {
    pub reason: DocumentError,
    pub(super) json: String,
}

impl Lesson {
    /// The open step, unless it is damaged.
    pub fn step(&self) -> Option<&LessonStep> {
        self.steps.get(self.open)?.as_ref().ok()
    }
}

#[doc(hidden)]
impl Problem {
    /// A problem with this design, and with no title, settings or questions.
    pub fn of_design(design: Design) -> Self {
        Self { design, ..Self::default() }
    }

    pub fn units(&self) -> Units {
        self.display.units
    }

    /// What is kept when this problem is pinned for comparison: its body, faces, section and moisture.
    pub fn to_pin(&self) -> Self {
        Self::of_design(Design { totals: None, ..self.design.without_timeline() })
    }

    /// The air whose dew point is shown. If vapour is followed through the wall, it is the inside air.
    pub fn humidity(&self) -> Option<Humidity> {
        match &self.design.moisture {
            Some(moisture) => Some(Humidity { side: Side::Inside, relative: moisture.humidities.inside }),
            None => self.study.humidity,
        }
    }

    /// Whether the student must still guess the profile before the answers are shown.
    pub fn hides_answers(&self) -> bool {
        self.teaching.prediction.as_ref().is_some_and(|prediction| !prediction.is_revealed)
    }

    pub fn without_lesson(&self) -> Self {
        let mut problem = self.clone();
        problem.teaching.lesson = None;
        problem
    }
}

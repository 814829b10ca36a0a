//! What an instructor adds to a problem: a prediction to make, an exercise to do, or a lesson to step through.

mod exercise;
mod lesson;
mod prediction;

pub use exercise::{Exercise, LARGEST_NUMBER, Varied, read_number, read_numbers};
pub use lesson::{Damage, Lesson, MAX_STEPS, Step};
pub use prediction::Prediction;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Teaching {
    pub prediction: Option<Prediction>,
    pub exercise: Option<Exercise>,
    /// The lesson that this problem was opened from, or is being added to.
    pub lesson: Option<Lesson>,
}

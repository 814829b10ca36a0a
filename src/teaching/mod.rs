//! For the lecture hall and the course page: presenting, predicting, lessons and exercises.

mod authoring;
mod exercise;
mod keys;
pub mod lesson;
pub mod prediction;
pub mod present;
mod values;

pub use authoring::{Plan, dialog as exercise_dialog};
pub use exercise::view as exercise;
pub use keys::listen_for_keys;

//! The problem as a document, and the records of its results. `docs/format.md` describes both.

mod archive;
mod display;
mod exercise;
pub mod gallery;
mod json;
mod link;
mod materials;
mod moisture_results;
mod numbers;
mod plain;
mod problem;
mod questions;
mod read;
mod results;
mod section_results;
mod solution;
mod solving;
mod strip_results;
mod tables;
mod text;
mod write;

pub use archive::{Archive, Kept, KeptItem};
pub use display::{Display, InnerSize, LayerWidths, StageView, Tool};
pub use exercise::{Exercise, GUESS, LARGEST_STUDENT_NUMBER, Prediction, Varied};
pub use materials::{MOST_MATERIALS, MaterialSet, OwnMaterial};
pub use moisture_results::MoistureResults;
pub use problem::{About, Damage, Lesson, LessonStep, MOST_STEPS, Problem, Study, Teaching};
pub use questions::{Ask, HUMIDITY, Humidity, LIMIT, Sweep};
pub use results::{Results, Transient};
pub use section_results::SectionResults;
pub use solution::{FaceResults, Peak, Solution, TotalResults};
pub use strip_results::{Extremes, StripResults};

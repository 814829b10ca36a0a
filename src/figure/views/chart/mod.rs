//! A line chart. All values are in SI, and each axis knows the unit that it shows.

mod content;
mod frame;
mod lines;
mod notes;
mod plot;

pub use content::{Band, Chart, NotePlace, Sample, Series};
pub use plot::{draw, draw_in};

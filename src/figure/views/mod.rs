//! The pictures that the stage shows besides the profile. They are all loaded after the first screen.
//!
//! Each one is a plain function that gives a `Sketch` for a size. The same sketch goes on the page and into
//! a file.

pub mod along;
pub mod chart;
mod colour_scale;
pub mod fin;
mod knob;
mod knob_view;
pub mod medium;
pub mod rings;
pub mod section;
mod sketch;
mod still;
pub mod text_page;
pub mod vapour;
mod wording;

pub use knob::Knob;
pub use knob_view::{knob_view, own_knob};
pub use sketch::{Axes, Overlay, Sketch, sketch_view};
pub use still::{StillView, moved};

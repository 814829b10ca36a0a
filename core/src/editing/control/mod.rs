//! The numbers that a field or a handle can show and change.

mod description;
mod heat;
mod resistance;
mod value;
mod widths;

pub use description::Control;
pub use widths::{SET_SPACING, SET_WIDTH};

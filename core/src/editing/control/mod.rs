//! The numbers that a field or a handle can show and change.

mod description;
mod heat;
mod moisture;
mod resistance;
mod value;
mod widths;

pub use description::Control;
pub use moisture::{SET_MOIST_VALUE, SET_VAPOUR_FORM};
pub use widths::{SET_SPACING, SET_WIDTH};

//! Small tools that all the rest uses.

mod interpolation;
mod interval;
pub mod root;
mod side;
mod temperature;

pub use interpolation::lagrange_weights;
pub use interval::Interval;
pub use side::{PerSide, Side};
pub use temperature::{ABSOLUTE_ZERO, HOTTEST, kelvin};

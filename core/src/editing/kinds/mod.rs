//! Turning a layer or a face into another kind, with values that make sense to start from.

mod face;
mod layer;

pub(super) use face::h_as_number;
pub use face::{Condition, FinShape, FlowKind};
pub use layer::{AIR_SPACE, Curve, Heating, Special};

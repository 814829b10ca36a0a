//! What an editor does to a problem, apart from changing one number.

mod draft;
mod history;
mod kinds;
mod mend;
mod pointers;
mod timeline;
mod tools;

pub use draft::{Draft, LayerId};
pub use history::History;
pub use kinds::{AIR_SPACE, Condition, Curve, FinShape, FlowKind, Heating, Special};

//! Everything that a user can do to a problem, without any code for the page itself.
//!
//! A [`Control`] reads and changes one number. A [`Draft`] makes every other edit. After each edit,
//! [`Draft::mend`] repairs the parts of the problem that no longer fit. A [`History`] gives undo and redo.

mod climates;
mod control;
mod draft;
mod heading;
mod history;
pub mod import;
mod kinds;
pub mod marking;
mod mend;
mod pinned;
mod pointers;
mod run_starts;
pub mod search;
mod shape;
mod starts;
pub mod teaching;
mod timeline;
mod tools;
mod view;

pub use climates::{CLIMATES, Climate};
pub use control::{Control, SET_MOIST_VALUE, SET_SPACING, SET_VAPOUR_FORM, SET_WIDTH};
pub use draft::{Draft, LayerId};
pub use history::{History, Viewed};
pub use kinds::{
    Condition, EdgeKind, FinKind, FlowKind, HeatBasis, Heating, KForm, LAYER_TEMPLATES, LayerTemplate,
    Orientation, Pattern, RateBasis, SHAPE_CASES, ScheduleSlot, ShapeCase, SimpleBody, TemplateListing, YEAR,
    can_have_moisture, can_have_section, drying_inputs,
};
pub use mend::MEND_EXTRAS;
pub use pinned::swapped_with_pinned;
pub use starts::{RUN_STARTS, STARTS, StartingPoint};
pub use tools::TargetKind;
pub use view::SWITCH_TOOL;

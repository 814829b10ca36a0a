//! The edits that turn a layer or a face into another kind. Each gives sensible values to start from.

mod conductivity;
mod face;
mod fins;
mod flow;
mod heating;
mod layer;
mod schedule;
mod section;
mod shape_factor;
mod storage;
mod templates;
mod totals;

pub use conductivity::KForm;
pub use face::Condition;
pub use fins::FinKind;
pub(super) use flow::h_as_number;
pub use flow::{FlowKind, Orientation, RateBasis};
pub use heating::{HeatBasis, Heating};
pub use schedule::{Pattern, ScheduleSlot};
pub use section::{EdgeKind, can_have_section};
pub use shape_factor::{SHAPE_CASES, ShapeCase};
pub use storage::SimpleBody;
pub use templates::{LAYER_TEMPLATES, LayerTemplate, TemplateListing, is_air_space};
pub use totals::YEAR;

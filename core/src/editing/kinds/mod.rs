//! The edits that turn a layer or a face into another kind. Each gives sensible values to start from.

mod air_space;
mod conductivity;
mod face;
mod fins;
mod flow;
mod heating;
mod layer;
mod moisture;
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
pub use moisture::{can_have_moisture, drying_inputs};
pub use schedule::{Pattern, ScheduleSlot};
pub use section::{EdgeKind, can_have_section};
pub use shape_factor::{SHAPE_CASES, ShapeCase};
pub use storage::SimpleBody;
pub use templates::{LAYER_TEMPLATES, LayerTemplate, TemplateListing};
pub use totals::YEAR;

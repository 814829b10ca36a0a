//! What is given: a body, the conditions on its faces, and how a run over time starts.

mod body;
mod face;
pub mod layer;
mod moisture;
mod schedule;
mod section;
mod timeline;
mod varying;
mod ventilation;

pub use body::{DEPTH_ROUNDING, Design, Place};
pub use face::{Convection, Cycle, Exchange, Face, GivenTemperature, Radiation};
pub use layer::{HeatInput, Layer, LayerKind};
pub use moisture::{Moisture, Month};
pub use schedule::{Schedule, SchedulePoint, Schedules, Varying};
pub use section::{
    Border, Edge, EdgeCondition, EdgeConditions, EdgeFluid, PerBorder, SectionPoint, WallSection,
};
pub use timeline::{Start, Timeline};
pub use ventilation::OPEN_TO_AIR;

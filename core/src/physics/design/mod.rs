//! What is given: a body, the conditions on its faces, and how a run over time starts.

mod body;
mod face;
pub mod layer;
mod schedule;
mod section;
mod timeline;
mod varying;

pub use body::{DEPTH_ROUNDING, Design, Place};
pub use face::{Convection, Cycle, Exchange, Face, GivenTemperature, Radiation};
pub use layer::{HeatInput, Layer, LayerKind};
pub use schedule::{Schedule, SchedulePoint, Schedules, Varying};
pub use section::{
    Border, Edge, EdgeCondition, EdgeConditions, EdgeFluid, PerBorder, SectionPoint, WallSection,
};
pub use timeline::{Start, Timeline};

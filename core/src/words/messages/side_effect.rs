//! What an edit changed beyond what was asked, or why it changed nothing.

use std::fmt;

use super::{edit::EditError, fault::flow_misfit};
use crate::physics::laws::convection::FlowMisfit;

/// A `place` is the address of a layer or a face. Each value is already written with its unit.
#[derive(Clone, Debug, PartialEq)]
pub enum SideEffect {
    Refused(EditError),
    TooManyLayers { limit: usize },
    TooManyProbes { limit: usize },
    ListIsFull,
    PipeWallAdded { thickness: String },
    InsideFaceRemoved,
    ProbeRemoved { depth: String },
    ProbeAdded,
    FlowReplaced { place: String, misfit: FlowMisfit, h: String },
    FlowGivenLength { place: String, length: String },
    FlowUsesDiameter { place: String },
    AnnularFinsReplaced { place: String },
    TipReplaced,
    FinProbeRemoved,
    OwnAreasRemoved,
    SectionRemoved,
    PointRemoved,
    MoistureRemoved { reason: String },
    AirSpaceRated { place: String },
    ShapeChanged { shape: &'static str },
    FarSurfaceHeld { temperature: String },
    ArrangementReplaced { place: String, factor: String },
    CurrentReplaced { place: String },
    ScheduleRemoved { place: String },
    AreaOfStoreSet { area: String },
    QuestionCleared,
    StartPinned,
    SteadyResultsUseMean,
    FinsRoundedUp { exact: String, whole: String },
    SweepStartMoved,
}

impl fmt::Display for SideEffect {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&match self {
            Self::Refused(error) => error.to_string(),
            Self::TooManyLayers { limit } => {
                format!("No layer was added, because a problem can have at most {limit}.")
            }
            Self::TooManyProbes { limit } => {
                format!("No probe was added, because a problem can have at most {limit}.")
            }
            Self::ScheduleRemoved { place } => format!("{place}: The schedule was removed with its number."),
            Self::AreaOfStoreSet { area } => format!("The wall now has the area of that body, {area}."),
            Self::SectionRemoved => "The section was removed, because only a wall can have one.".into(),
            Self::PointRemoved => "A point was removed, because it is no longer in the section.".into(),
            Self::MoistureRemoved { reason } => {
                format!("{reason} So condensation in the wall is no longer shown.")
            }
            Self::AirSpaceRated { place } => {
                format!("{place}: Only a wall can have an air space, so it is now given by its R-value.")
            }
            Self::ListIsFull => {
                "Nothing was added, because this list is already as long as it can be.".into()
            }
            Self::PipeWallAdded { thickness } => {
                format!("The first layer is now the wall of the pipe, which is {thickness} thick.")
            }
            Self::InsideFaceRemoved => {
                "A solid body has no inside face. To heat the core, choose “Generates heat” in its menu."
                    .into()
            }
            Self::ProbeRemoved { depth } => format!(
                "The probe at a depth of {depth} was removed, because the body is now thinner than that."
            ),
            Self::ProbeAdded => {
                "Both faces have a fixed temperature, so a probe was added in the middle for the chart."
                    .into()
            }
            Self::FlowReplaced { place, misfit, h } => {
                let reason = flow_misfit(*misfit);
                format!("{place}: {reason} The flow was replaced by h = {h}.")
            }
            Self::FlowGivenLength { place, length } => {
                format!("{place}: The flow now runs along a wall that is {length} long.")
            }
            Self::FlowUsesDiameter { place } => {
                format!("{place}: The flow now uses the outer diameter instead of a length or a height.")
            }
            Self::AnnularFinsReplaced { place } => {
                format!("{place}: Annular fins fit only on a pipe, so they were changed to rectangular fins.")
            }
            Self::TipReplaced => "Only a fin with a uniform cross-section can be very long \
                or have a fixed tip temperature. So the tip now has convection."
                .into(),
            Self::FinProbeRemoved => {
                "The probe on the fin was removed, because it lay beyond the tip.".into()
            }
            Self::OwnAreasRemoved => {
                "Only the layers of a wall can have their own areas, so those were removed.".into()
            }
            Self::ShapeChanged { shape } => {
                format!("This case needs another shape, so that is now “{shape}”.")
            }
            Self::FarSurfaceHeld { temperature } => {
                format!("The outside is now the far surface of the medium, and it is held at {temperature}.")
            }
            Self::ArrangementReplaced { place, factor } => {
                format!("{place}: Its case does not fit this shape, so it was replaced by S = {factor}.")
            }
            Self::CurrentReplaced { place } => {
                format!("{place}: The electric heating was replaced by the same heat per volume.")
            }
            Self::QuestionCleared => {
                "The question in What if was cleared, because an input or a result that it used was removed."
                    .into()
            }
            Self::StartPinned => "This design is now pinned, and the run starts from its steady state. \
                Change a temperature, and watch the change move through the body."
                .into(),
            Self::SteadyResultsUseMean => {
                "The steady results use the mean temperature. The Over time tab shows the swing.".into()
            }
            Self::FinsRoundedUp { exact, whole } => {
                format!("The number of fins must be whole, so {exact} was rounded up to {whole}.")
            }
            Self::SweepStartMoved => {
                "A logarithmic scale cannot reach zero, so the sweep now starts at a hundredth of its end."
                    .into()
            }
        })
    }
}

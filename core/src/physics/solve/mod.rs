//! The solvers: for the steady state, for a run over time, and for a section.
//! `review` checks their answers.

mod caution;
mod check;
mod check_air;
mod check_section;
mod check_time;
pub mod closed_form;
mod drift;
mod fault;
mod fin_profile;
pub mod network;
mod profile;
pub mod review;
pub mod section;
mod slab;
pub mod steady;
mod surface;
pub mod transient;

pub use caution::{Answer, Caution, CautionKind, PhaseChange, Shift, SuspectInput, ThickerLayer};
pub use check::{FINS_FAULT, LAYER_FAULT};
pub use check_air::{MOISTURE_FAULT, moisture_fault};
pub use check_section::SECTION_FAULT;
pub use check_time::TIME_FAULT;
pub use drift::Drift;
pub use fault::{AirMisfit, Fault, FaultKind, SectionMisfit, TimeMisfit};
pub use fin_profile::{FIN_TEMPERATURE, FinProfile};
pub use profile::Profile;
pub use slab::{OFFSET_HOLDING, Slab};
pub use steady::SteadyState;
pub use surface::{FIN_PATH, FLOW_STATE, HeatPath, SurfaceState};

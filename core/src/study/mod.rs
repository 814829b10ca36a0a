//! Answers "what if" questions. It solves backwards, sweeps an input, and ranks the inputs by their effect.
//!
//! The questions are plain data in the document. Most answers come from a [`Response`], which is one result
//! as a function of one input.

mod ask;
mod bounds;
mod critical;
mod doubt;
mod humidity;
mod influence;
mod known_runs;
mod obstacle;
mod over_time;
mod polish;
mod question;
mod response;
mod scan;
mod search;
mod spacing;
mod span;
mod steering;
mod stretch;
mod sweep;
mod when;

pub use ask::{Finding, find};
pub use bounds::{distant_bound, other_bound};
pub use critical::{Insulating, Resistances};
pub use doubt::{ACCURACY, Doubt};
pub use humidity::{DEW_POINT, colder_than, dew_point};
pub use influence::{FILM_UNCERTAINTY, Influence, RANKING_STEP, film_band, ranking};
pub use obstacle::{Hint, Obstacle, OutOfReach};
pub use over_time::{all_plotted, pinned_from_same_start, plottable, plotted};
pub use question::{
    IS_MET, TIME, asked_moment, asks_when, is_met, is_over_time, is_steady_state_of_interest,
    needs_long_search, open_tool, solves_over_time,
};
pub use response::Response;
pub use search::Search;
pub use span::temperature_span;
pub use steering::{IfOutOfReach, STEER, STEERED_INTERFACES, Steering, followers, insulating_input};
pub use sweep::{Curve, CurvePoint, curve, direction_of_sweep, suggested_sweep};

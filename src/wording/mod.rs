//! The results in words and numbers, for the headline, the table and a screen reader.
//!
//! These are plain functions of a picture. Nothing here touches the page.

mod change;
mod further;
mod headline;
pub mod moisture;
mod pinned;
mod reading;
mod remarks;
mod results;
mod section;
mod solved_for;
mod spoken;
mod stat;
mod steady;
mod topic;

pub use change::{change, signed_change};
pub use further::{saving, totals};
pub use headline::{clock, headline, without_answer};
pub use pinned::pinned_name;
pub use reading::{PointReading, at_depth};
pub use remarks::{error_of_guess, remarks};
pub use results::{all_results, heat_rate, other_results};
pub use solved_for::unapplied;
pub use spoken::{describe, describe_network, out_of_date};
pub use stat::{HIDDEN, Stat};
pub use steady::of_steady_state;

pub fn link_deferred() {
    further::ADD_TO_HEADLINE.link();
    further::FURTHER_RESULTS.link();
    headline::ADD_CHANGES.link();
    headline::OF_MOMENT.link();
    remarks::ABOUT_AREAS.link();
    remarks::JUDGE_GUESSES.link();
    section::ABOUT_SECTION.link();
    section::SECTION_RESULTS.link();
    solved_for::SOLVED_FOR.link();
}

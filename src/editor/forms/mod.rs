//! Which rows each card has, and what its menu offers.
//!
//! The fields come from the tables in the core. These files only put them in order, and add choices, notes
//! and results between them. A feature that is switched off has no rows, and is found in the menu.

mod air;
mod cards;
mod face;
mod fins;
mod flow;
mod form;
mod geometry;
mod items;
mod layer;
mod notes;
mod places;
mod probes;
mod readouts;
mod schedules;
mod section;
mod solid;
mod storage;
#[cfg(test)]
mod tests;
mod totals;

pub use cards::{card_menu, rows};
pub use face::condition_name;
pub use totals::add_totals;

pub fn link_deferred() {
    air::VAPOUR_ROWS.link();
    fins::FIN_ROWS.link();
    flow::FLOW_ROWS.link();
    geometry::PIPE_LIST.link();
    layer::FURTHER_ROWS.link();
    schedules::SCHEDULE_ROWS.link();
    section::SECTION_ROWS.link();
    storage::STORAGE_ROWS.link();
    totals::TOTALS_ROWS.link();
}

//! Everything that the page knows. Start with [`Store`].
//!
//! Data flows one way. An edit changes the problem. The problem is solved, which gives an
//! [`outcome::Outcome`]. The figure then draws a [`Picture`], and the tabs read a [`Solved`].

mod asking;
mod controls;
mod edits;
mod importing;
mod inquiry;
pub mod item;
mod later;
pub mod library;
mod loading;
mod long_work;
mod mode;
mod moment;
mod outcome;
mod picture;
mod player;
pub mod pointing;
mod popups;
mod recording;
mod refused;
mod remark;
mod running;
mod sectioning;
mod solved;
pub mod spreadsheet;
mod staging;
mod store;
mod tab;
mod visiting;
mod warning;

pub use importing::Importing;
pub use inquiry::Inquiry;
pub use later::Later;
pub use long_work::{LongWork, has_long_run};
pub use mode::Mode;
pub use moment::thumbnail_picture;
pub use picture::{Moment, Picture, Shown};
pub use recording::Recording;
pub use refused::RefusedField;
pub use remark::Remark;
pub use running::shows_section;
pub use solved::Solved;
#[cfg(test)]
pub use solved::{picture, solved};
pub use store::Store;
pub use tab::Tab;
pub use warning::Warning;

pub fn link_deferred() {
    moment::DURING.link();
    picture::WITH_SECTION.link();
    picture::DEW_POINTS.link();
}

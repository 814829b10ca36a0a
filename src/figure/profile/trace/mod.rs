//! The part of the profile that changes with the temperatures: the curve, its marks and their labels.

mod arrows;
mod captions;
mod compose;
mod fins;
mod guess;
mod hints;
mod marks;
mod section_lines;
mod strips;
mod tracer;
mod vapour;
mod what_if;

pub use compose::{Destination, draw};

pub fn link_deferred() {
    compose::DRAW_ERRORS.link();
    compose::DRAW_FOLLOWER.link();
    compose::DRAW_UNDER_CURVE.link();
}

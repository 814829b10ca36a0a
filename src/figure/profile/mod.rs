//! The plot of the temperature profile. It draws a steady state and a moment of a run in the same way.
//!
//! The work has three steps, and none of them needs a browser:
//!
//! 1. [`layout`] decides at which pixel each depth and each temperature lies.
//! 2. [`backdrop`] draws the layers, the faces and the axes. [`trace`] draws the curve and its labels.
//! 3. `figure::drawing` sends the result to a canvas or to an SVG image.
//!
//! [`plot`] puts this on the page, with the [`handles`] and the [`readout`] over it.

mod backdrop;
mod curves;
mod grip;
mod handles;
mod layout;
mod plot;
mod readout;
mod still;
mod thumbnail;
mod trace;
mod viewport;
mod wording;

pub use layout::{Layout, layer_widths};
pub use plot::profile_plot;
pub use still::as_svg;
pub use thumbnail::thumbnail;
pub use viewport::Viewport;

pub fn link_deferred() {
    backdrop::DRAW_AREA.link();
    backdrop::DRAW_ENDLESS.link();
    backdrop::DRAW_VENTILATION.link();
    trace::link_deferred();
}

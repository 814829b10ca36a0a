//! The wall in two dimensions, to scale and coloured by temperature.
//!
//! The picture has two layers. The lower one has the colours, the materials and the lines of heat flow.
//! Between two temperatures it does not depend on either of them, so dragging one redraws only the upper
//! layer.
//!
//! | file | job |
//! |---|---|
//! | `framing` | chooses the scale, and says where each place of the section lies |
//! | `contours` | finds the lines on which a field has one value |
//! | `samples` | reads the temperatures of the part that is seen |
//! | `ground`, `outlines`, `flow` | draw the lower layer |
//! | `annotations` | draws the upper layer: the isotherms, the marks and the key |
//! | `knobs` | places the handles |
//! | `bounds_scale` | shows the true U between its bounds |
//! | `view`, `pointer` | put it all on the page |

mod annotations;
mod bounds_scale;
mod contours;
mod flow;
mod framing;
mod ground;
mod knobs;
mod outlines;
mod pointer;
mod samples;
mod view;
mod wording;

pub use view::{still, view};

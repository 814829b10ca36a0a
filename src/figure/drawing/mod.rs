//! A drawing as plain data, and the one function that sends it to a canvas or to an SVG image.

mod primitives;
mod render;
mod svg;

#[cfg(test)]
pub use primitives::Primitive;
pub use primitives::{Dashes, Drawing, Paint};
pub use render::paint;
pub use svg::as_svg;

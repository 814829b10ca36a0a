//! The profile as SVG: the shapes of the screen, on another backend.

use plotters_svg::SVGBackend;

use super::{
    backdrop::{Backdrop, Section},
    layout::Layout,
    shape::{self, SUBDIVISIONS, Shape},
    trace::{self, Medium},
};
use crate::{look::Theme, state::Solved, widgets::markup};

/// plotters-svg divides every font size by this.
const FONT_SHRINKAGE: f64 = 1.24;

/// The layout that was used, and an SVG group.
pub fn as_svg(solved: &Solved, size: [f64; 2], theme: Theme) -> Option<(Layout, String)> {
    let layout = Layout::new(solved, size)?;
    let Backdrop { mut shapes, taken } = Backdrop::new(&Section::of(solved, &layout, theme), &layout);
    shapes.extend(trace::shapes(solved, &layout, theme, &taken, Medium::Paper));
    for shape in &mut shapes {
        if let Shape::Text(text, _, font, _) | Shape::UprightText(text, _, font, _) = shape {
            *text = markup::printable(text);
            font.size *= FONT_SHRINKAGE;
        }
    }
    let mut svg = String::new();
    shape::draw(&mut SVGBackend::with_string(&mut svg, (1, 1)), &shapes).ok()?;
    let content = svg.split_once('>')?.1.trim_end().strip_suffix("</svg>")?;
    Some((layout, format!("<g transform=\"scale({})\">{content}</g>", 1.0 / SUBDIVISIONS)))
}

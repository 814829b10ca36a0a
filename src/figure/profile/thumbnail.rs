//! The profile in miniature: its layers and its curve, with no text.

use std::fmt::Write;

use heatstack_core::problem::{Place, Side};
use leptos::prelude::*;

use super::{curve::Curves, layout::Layout};
use crate::{
    figure::rect::Rect,
    look::Theme,
    state::Solved,
    widgets::svg::{self, Path},
};

/// It is laid out as a profile of this size, and then scaled down.
const SIZE: [f64; 2] = [520.0, 240.0];

pub fn thumbnail(solved: &Solved, theme: Theme) -> Option<AnyView> {
    let (problem, layout) = (&solved.problem, Layout::new(solved, SIZE)?);
    let fluids = Side::BOTH.into_iter().filter(|&side| {
        problem.face(side).exchange().and(problem.face(side).driving_temperature()).is_some()
    });
    let mut paths = Vec::new();
    for place in fluids.map(Place::Face).chain((0..problem.layers.len()).map(Place::Layer)) {
        let Rect { left, top, right, bottom } = layout.column(place)?;
        let band = Path::new(
            if matches!(place, Place::Face(_)) { "fluid" } else { "band" },
            format!("M{left:.0} {top}H{right:.0}V{bottom}H{left:.0}z"),
        );
        paths.push(Path { fill: Some(theme.fill_of(problem, place)), ..band });
    }
    let curves = Curves::new(solved, &layout);
    for (class, lines) in [("curve", curves.solid), ("curve dashed", curves.dashed)] {
        let mut d = String::new();
        for (index, [x, y]) in lines.iter().flat_map(|line| line.iter().enumerate()) {
            _ = write!(d, "{}{x:.1} {y:.1}", if index == 0 { 'M' } else { 'L' });
        }
        paths.push(Path::new(class, d));
    }
    let frame =
        format!("{} {} {} {}", layout.plot.left, layout.plot.top, layout.plot.width(), layout.plot.height());
    Some(view! { <svg viewBox=frame aria-hidden="true">{svg::paths(paths)}</svg> }.into_any())
}

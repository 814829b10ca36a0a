//! The coldest and the warmest strip of a side-by-side wall. A dew point or a limit is judged by these.

use heatstack_core::physics::{basics::Interval, solve::SteadyState};

use super::tracer::{LabelledPoint, Tracer};
use crate::figure::{drawing::Paint, placer::Alignment};
use crate::{browser::pixels::Point, figure::profile::wording};

/// Each layer is drawn in this many straight pieces. The line bends where another strip becomes the worst.
const PIECES: u32 = 16;
/// A label starts this many pixels from its line, away from the main curve. It then stays on that side.
const LABEL_SHIFT: f64 = 5.0;

#[derive(Clone, Copy)]
pub enum Worst {
    Coldest,
    Warmest,
}

/// Draws the worst temperature at each depth, adds the mark that names it, and returns the line.
///
/// Returns `None` if the picture has no strips to show.
pub fn draw(tracer: &mut Tracer, worst: Worst, marks: &mut Vec<LabelledPoint>) -> Option<Vec<Vec<Point>>> {
    let &mut Tracer { picture, layout, theme, .. } = tracer;
    let state = picture.steady_state().filter(|state| {
        !state.strips.is_empty() && picture.section.is_none() && !picture.problem.hides_answers()
    })?;
    // The two labels stand at different places in a layer, so that each has room on its own side.
    let (text, colour, label_piece, label_shift) = match worst {
        Worst::Coldest => (wording::COLDEST_STRIP, theme.cold(), PIECES / 2, LABEL_SHIFT),
        Worst::Warmest => (wording::WARMEST_STRIP, theme.hot(), PIECES * 3 / 4, -LABEL_SHIFT),
    };

    // The label stands in the layer where the line is furthest from the main curve.
    let (mut line, mut label_point, mut widest_gap) = (Vec::new(), None, 1.0);
    for (layer, slab) in state.slabs.iter().enumerate().take(picture.design().counted_layers()) {
        for piece in 0..=PIECES {
            let offset = slab.shell.thickness * f64::from(piece) / f64::from(PIECES);
            let on_curve = if piece == PIECES {
                layout.interface_point(picture, layer + 1)
            } else {
                layout.point_in(picture, layer, offset)
            };
            let Interval { low, high } = state.extremes(&|state: &SteadyState| {
                Some(if piece == PIECES {
                    state.temperatures[layer + 1]
                } else {
                    state.temperature_in(layer, offset)
                })
            });
            let temperature = match worst {
                Worst::Coldest => low,
                Worst::Warmest => high,
            };
            let point = Point::new(on_curve.x, layout.y.pixel(temperature));
            let gap = (point.y - on_curve.y).abs();
            if gap > widest_gap && piece == label_piece {
                (label_point, widest_gap) = (Some(Point::new(point.x, point.y + label_shift)), gap);
            }
            line.push(point);
        }
    }

    let lines = layout.plot.clip_lines(&[line]);
    for line in &lines {
        tracer.drawing.line(line.clone(), 1.5, Paint::opaque(colour));
    }
    if let Some(point) = label_point.filter(|&point| layout.plot.holds(point)) {
        marks.push(LabelledPoint {
            point,
            text: text.into(),
            colour,
            clearance: 0.0,
            alignment: Alignment::Beside,
        });
    }
    Some(lines)
}

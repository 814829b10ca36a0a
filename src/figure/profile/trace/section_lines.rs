//! The true temperatures along lines across a section: through the stud, and between the studs.

use heatstack_core::physics::solve::Profile;

use super::tracer::{LabelledPoint, Tracer};
use crate::{
    browser::pixels::Point,
    figure::{drawing::Paint, placer::Alignment},
    look::Rgb,
};

/// Each layer is drawn in this many straight pieces.
const PIECES: u32 = 12;
/// A narrower plot has no room for the names of the lines.
const WIDTH_FOR_NAMES: f64 = 420.0;

/// Draws the lines, and returns the marks that name them.
pub fn draw(tracer: &mut Tracer) -> Vec<LabelledPoint> {
    let &mut Tracer { picture, theme, .. } = tracer;
    let is_shown = picture.steady_state().is_some() && !picture.problem.hides_answers();
    let Some(field) = picture.section.as_ref().filter(|_| is_shown) else { return Vec::new() };
    let lines = match field.best_and_least_row() {
        _ if picture.design().is_block() => {
            vec![(field.height() / 2.0, "At half the height", theme.probe(), 0.5)]
        }
        Some([best, least]) => {
            vec![
                (best, "Through the bridge", theme.hot(), 0.7),
                (least, "Between the bridges", theme.cold(), 0.3),
            ]
        }
        None => Vec::new(),
    };
    let draw = |(y, name, colour, label_share)| {
        draw_line(tracer, &Profile::across_section(picture.design(), field, y), name, colour, label_share)
    };
    lines.into_iter().filter_map(draw).collect()
}

/// The name stands at `label_share` of the way through the widest layer.
fn draw_line(
    tracer: &mut Tracer,
    profile: &Profile,
    name: &str,
    colour: Rgb,
    label_share: f64,
) -> Option<LabelledPoint> {
    let &mut Tracer { picture, layout, .. } = tracer;
    let layers = &picture.design().layers;
    let point = |layer: usize, share: f64| {
        let x = layout.point_in(picture, layer, share * layers[layer].thickness()).x;
        Point::new(x, layout.y.pixel(profile.temperature_in(layer, share)))
    };
    let thick = || (0..picture.design().counted_layers()).filter(|&layer| layers[layer].thickness() > 0.0);
    let across =
        |layer: usize| (0..=PIECES).map(move |piece| point(layer, f64::from(piece) / f64::from(PIECES)));
    for piece in layout.plot.clip_line(&thick().flat_map(across).collect::<Vec<_>>()) {
        tracer.drawing.line(piece, 2.0, Paint::opaque(colour));
    }
    let point = point(thick().max_by_key(|&layer| layout.x.layer_width(layer) as i64)?, label_share);
    let mark =
        LabelledPoint { point, text: name.into(), colour, clearance: 4.0, alignment: Alignment::Beside };
    (layout.plot.width() > WIDTH_FOR_NAMES && layout.plot.holds(point)).then_some(mark)
}

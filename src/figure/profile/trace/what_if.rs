//! What the What if tools add to the profile: the pinned design, the dew point, the limit, and the layer that
//! follows a dragged temperature.

use heatstack_core::{
    fields::Input,
    physics::{
        basics::Side,
        solve::network::{Branch, Element},
    },
    study::Steering,
};

use super::{
    strips::{self, Worst},
    tracer::{LabelledPoint, Tracer, callout_size},
    vapour,
};
use crate::{
    browser::pixels::{Point, Size},
    figure::{
        drawing::Paint,
        placer::Alignment,
        profile::{curves::Curves, wording},
        rect::Rect,
    },
    look::Rgb,
    state::Picture,
};

/// A plot that is narrower than this, in pixels, has no room to name many lines.
const WIDTH_FOR_MANY_LINES: f64 = 600.0;

/// Draws the profile of the pinned design, and returns the mark that names it.
pub fn draw_pinned(tracer: &mut Tracer) -> Option<LabelledPoint> {
    let pinned = tracer.picture.pinned.as_deref()?;
    let (layout, colour) = (tracer.layout.of_pinned(pinned), tracer.theme.muted());
    let paint = Paint::new(colour, 0.9);

    let curves = Curves::new(pinned, &layout).clipped_to(layout.plot);
    for line in curves.solid.iter().chain(&curves.dashed) {
        tracer.drawing.dashed_line(line, 2.5, paint);
        tracer.placer.keep_clear(line);
    }
    let layers = &pinned.design().layers;
    let mut dots: Vec<Point> =
        (0..=layers.len()).map(|index| layout.interface_point(pinned, index)).collect();
    dots.retain(|&dot| layout.plot.holds(dot));
    for &dot in &dots {
        tracer.drawing.disc(dot, 3.5, paint);
    }

    // The label stands in the widest layer. A design without layers has only its one dot.
    let first_dot = *dots.first()?;
    let widest = (0..layers.len()).max_by_key(|&layer| layout.x.layer_width(layer) as i64);
    let point =
        widest.map_or(first_dot, |layer| layout.point_in(pinned, layer, 0.72 * layers[layer].thickness()));
    let mark = LabelledPoint {
        point,
        text: tracer.picture.pinned_name.clone()?,
        colour,
        clearance: 4.0,
        alignment: Alignment::Beside,
    };
    // Among the lines of a section in a small plot, it would not be clear which line the name belongs to.
    let is_crowded = tracer.picture.section.is_some() && layout.plot.width() < WIDTH_FOR_MANY_LINES;
    (layout.plot.holds(point) && !is_crowded).then_some(mark)
}

/// A temperature that is drawn as a level line across the plot.
struct LevelLine {
    temperature: f64,
    text: String,
    colour: Rgb,
    shading: Shading,
    /// The place of its label, as a share of the width of the plot.
    label_share: f64,
}

/// The side of a level on which the curve is shaded, because the body should not be there.
#[derive(Clone, Copy)]
enum Shading {
    Below,
    Above,
    Nowhere,
}

/// Draws the dew point and the temperature limit, and returns the marks that name them.
pub fn draw_levels(tracer: &mut Tracer, curve: &[Vec<Point>]) -> Vec<LabelledPoint> {
    let &mut Tracer { picture, theme, .. } = tracer;
    let (mut marks, mut strip_marks) = (Vec::new(), Vec::new());
    let coldest =
        if picture.has_levels() { strips::draw(tracer, Worst::Coldest, &mut strip_marks) } else { None };
    if let Some(moisture) = picture.moisture() {
        // Where the wall gets wet would give away where it is cold.
        if !picture.problem.hides_answers() {
            marks.extend(vapour::draw(tracer, &moisture.glaser));
        }
    } else if let Some(temperature) = picture.dew_point {
        let text = wording::dew_point(&picture.temperature(temperature));
        let level =
            LevelLine { temperature, text, colour: theme.cold(), shading: Shading::Below, label_share: 0.72 };
        marks.extend(draw_level(tracer, level, coldest.as_deref().unwrap_or(curve)));
    }
    if let Some(temperature) = picture.problem.study.limit {
        let text = wording::limit(&picture.temperature(temperature));
        // In a body without a source, the limit is about touching a face. The interior then does not matter.
        let shading = if has_sources(picture) { Shading::Above } else { Shading::Nowhere };
        let level = LevelLine { temperature, text, colour: theme.hot(), shading, label_share: 0.55 };
        let warmest = strips::draw(tracer, Worst::Warmest, &mut strip_marks);
        marks.extend(draw_level(tracer, level, warmest.as_deref().unwrap_or(curve)));
    }
    marks.append(&mut strip_marks);
    marks
}

/// Whether a layer releases or absorbs heat.
fn has_sources(picture: &Picture) -> bool {
    let is_source = |branch: &Branch| {
        matches!(branch.element, Element::Heater | Element::Generator) && branch.heat_rate != 0.0
    };
    picture.network.stages.iter().any(|stage| stage.branches.iter().any(is_source))
}

fn draw_level(tracer: &mut Tracer, level: LevelLine, curve: &[Vec<Point>]) -> Option<LabelledPoint> {
    let LevelLine { temperature, text, colour, shading, label_share } = level;
    let (layout, plot) = (tracer.layout, tracer.layout.plot);
    let y = layout.y.pixel(temperature);
    if !(plot.top..=plot.bottom).contains(&y) {
        return None;
    }

    let body = plot.column(layout.x.face(Side::Inside), layout.x.face(Side::Outside));
    let shaded_pieces = match shading {
        Shading::Below => Rect { top: y, ..body }.clip_lines(curve),
        Shading::Above => Rect { bottom: y, ..body }.clip_lines(curve),
        Shading::Nowhere => Vec::new(),
    };
    for mut piece in shaded_pieces {
        // Two more corners close the area between the curve and the level.
        let (start, end) = (piece[0], piece[piece.len() - 1]);
        piece.extend_from_slice(&[Point::new(end.x, y), Point::new(start.x, y)]);
        tracer.drawing.polygon(piece, Paint::new(colour, 0.26));
    }
    let line = [Point::new(plot.left, y), Point::new(plot.right, y)];
    tracer.drawing.dashed_line(&line, 2.0, Paint::opaque(colour));

    let point = Point::new(plot.left + label_share * plot.width(), y);
    Some(LabelledPoint { point, text, colour, clearance: 2.0, alignment: Alignment::Centred })
}

/// Draws a border round the layer that follows a dragged temperature, and says which of its inputs changes.
pub fn draw_follower(tracer: &mut Tracer) {
    let &mut Tracer { picture, layout, theme, .. } = tracer;
    if !picture.steerable.is_empty()
        && let Ok(input) = Steering::follower(&picture.problem)
        && let Some(column) = layout.column(input.place)
    {
        let (top, bottom) = (column.top + 1.0, column.bottom - 1.0);
        let border = [
            Point::new(column.left, top),
            Point::new(column.right, top),
            Point::new(column.right, bottom),
            Point::new(column.left, bottom),
            Point::new(column.left, top),
        ];
        tracer.drawing.dashed_line(&border, 2.0, Paint::new(theme.ink(), 0.8));
        label_follower(tracer, input, column);
    }
}

/// Puts the label into the highest free row of the column. If there is none, it covers the layer's name.
fn label_follower(tracer: &mut Tracer, input: Input, column: Rect) {
    let &mut Tracer { picture, layout, .. } = tracer;
    let Some(value) = input.get(picture.design()) else { return };
    let text = wording::follower(input.field().label, &picture.units().show(input.quantity(), value));
    let (font, plot) = (layout.bold_font(), layout.plot);
    let Size { width, height } = callout_size(&text, font);

    let x = column.centre().x.min(plot.right - width / 2.0).max(plot.left + width / 2.0);
    let below_top = |distance: f64| Rect::around(Point::new(x, column.top + distance), width, height);
    let mut rows = (0..12).map(|row| below_top(36.0 + 14.0 * f64::from(row)));
    let area = rows.find(|&area| tracer.placer.is_free(area)).unwrap_or(below_top(12.0));
    tracer.placer.occupied.push(area);
    tracer.callout(area, text, font);
}

//! Draws the way that the heat takes through a section.

use heatstack_core::physics::{
    basics::Interval,
    design::SectionPoint,
    solve::section::{HeatFunction, SectionField},
};

use super::{contours::ContourMap, framing::Framing};
use crate::{
    browser::pixels::Point,
    figure::{
        drawing::{Drawing, Paint},
        rect::Segment,
    },
    look::Rgb,
};

/// The heat is divided into one of these numbers of lanes, so that each has a round share.
const LANES: [u32; 5] = [2, 4, 5, 10, 20];
/// The lines are at least this many pixels apart, on average.
const LEAST_MEAN_GAP: f64 = 19.0;
/// Arrows stand this many pixels apart.
const ARROW_GAP: f64 = 34.0;
const WHITE: Rgb = Rgb(0xffffff);

/// Draws lines with an equal share of the heat between them, and returns that share.
///
/// If heat is released in the body, there are no such lines. Arrows then show its direction.
pub fn draw(drawing: &mut Drawing, field: &SectionField, framing: &Framing) -> Option<f64> {
    let Some(function) = HeatFunction::new(field) else {
        draw_arrows(drawing, field, framing);
        return None;
    };
    let room = field.height() * framing.pixels_per_metre;
    let lanes =
        LANES.into_iter().rfind(|&lanes| f64::from(lanes) * LEAST_MEAN_GAP <= room).unwrap_or(LANES[0]);
    let (map, step) = (ContourMap::new(function.grid()), function.range.span() / f64::from(lanes));
    // In a pattern that repeats, some lines come in from the next repeat.
    let levels = if field.repeats() {
        Interval::around(function.grid().values.iter().copied())
    } else {
        function.range
    };
    let counts = levels.map(|level| (level - function.range.low) / step - 0.5);
    let (repeats, mut heads) = (framing.repeats(field), Vec::new());
    for count in counts.low.ceil() as i32..=counts.high.floor() as i32 {
        for mut line in map.lines(function.range.low + (f64::from(count) + 0.5) * step) {
            if function.is_higher_on_left {
                line.reverse();
            }
            let line = rounded(&rounded(&line));
            for &start in &repeats {
                for piece in framing.body.clip_line(&thinned(framing.pixels(&line, start))) {
                    draw_arrowhead(drawing, &piece, &mut heads);
                    drawing.line(piece, 1.1, Paint::new(WHITE, 0.8));
                }
            }
        }
    }
    Some(1.0 / f64::from(lanes))
}

/// Cuts every corner of a line, by the method of Chaikin. Its ends stay.
fn rounded(line: &[Point]) -> Vec<Point> {
    let cuts = Segment::along(line).flat_map(|segment| [segment.at(0.25), segment.at(0.75)]);
    line.first().copied().into_iter().chain(cuts).chain(line.last().copied()).collect()
}

/// Leaves out each point that lies within a pixel or so of the one before it. The last one stays.
fn thinned(mut line: Vec<Point>) -> Vec<Point> {
    let last = line.last().copied();
    line.dedup_by(|point, kept| (point.x - kept.x).abs() + (point.y - kept.y).abs() < 1.5);
    line.extend(last);
    line
}

/// Draws a head in the middle of a line, unless the line is short or another head is near.
fn draw_arrowhead(drawing: &mut Drawing, line: &[Point], heads: &mut Vec<Point>) {
    let mut to_middle = Segment::along(line).map(Segment::length).sum::<f64>() / 2.0;
    if to_middle < 20.0 {
        return;
    }
    for segment in Segment::along(line) {
        if to_middle < segment.length() {
            let (at, Segment { from, to }) = (segment.at(to_middle / segment.length()), segment);
            if heads.iter().all(|head| (head.x - at.x).hypot(head.y - at.y) > 11.0) {
                drawing.arrowhead(at, (to.y - from.y).atan2(to.x - from.x), 4.5, Paint::new(WHITE, 0.95));
                heads.push(at);
            }
            return;
        }
        to_middle -= segment.length();
    }
}

/// The area of an arrow is in proportion to the heat flux there.
fn draw_arrows(drawing: &mut Drawing, field: &SectionField, framing: &Framing) {
    let body = framing.body;
    let places = |start: f64, length: f64| {
        let count = (length / ARROW_GAP).round().max(1.0) as u32;
        (0..count).map(move |index| start + length * (f64::from(index) + 0.5) / f64::from(count))
    };
    let arrow = |at: Point| {
        let place = framing.place_at(at);
        let [x, y] = field.flux_at(SectionPoint { y: place.y.rem_euclid(field.height()), ..place })?;
        Some((at, if framing.is_turned { x.atan2(y) } else { (-y).atan2(x) }, x.hypot(y)))
    };
    let lattice = places(body.left, body.width())
        .flat_map(|x| places(body.top, body.height()).map(move |y| Point::new(x, y)));
    let arrows: Vec<(Point, f64, f64)> = lattice.filter_map(arrow).collect();
    let largest = arrows.iter().map(|arrow| arrow.2).fold(0.0, f64::max);
    for (at, angle, flux) in arrows.into_iter().filter(|arrow| arrow.2 > 0.01 * largest) {
        drawing.arrowhead(at, angle, 7.0 * (flux / largest).sqrt(), Paint::new(WHITE, 0.85));
    }
}

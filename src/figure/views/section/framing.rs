//! Where a section lies in its drawing. Lengths are in pixels, unless they are said to be in m.
//!
//! A wall is *turned*: it runs from left to right, with its inside at the top. A block stands as in a
//! textbook, with its inside on the left and y upwards.

use heatstack_core::physics::{
    basics::Interval,
    design::{Design, SectionPoint},
    solve::section::SectionField,
};

use crate::{
    browser::pixels::{Point, Size},
    figure::rect::Rect,
};

/// At least this much of a repeating wall is seen, so that there are two studs and some wall beyond each.
const LEAST_REPEATS: f64 = 1.44;
const MOST_REPEATS: f64 = 12.0;
/// The names of the borders stand in a band of this width round the body.
pub const BAND: f64 = 30.0;
/// The key of the colours, with its handles, takes this much of the width.
const KEY_WIDTH: f64 = 62.0;
/// A drawing that is at least this wide has the names of the layers in a margin.
const WIDTH_FOR_NAMES: f64 = 720.0;
const NAMES_WIDTH: f64 = 128.0;
const HANDLE_MARGIN: f64 = 12.0;
/// The legend stands in a row of this height at the foot.
pub const LEGEND_HEIGHT: f64 = 18.0;
/// If this much of the height is left, a longer piece of the wall is drawn above, in its own colours.
const OVERVIEW_HEIGHT: f64 = 50.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Framing {
    pub size: Size,
    pub is_turned: bool,
    pub pixels_per_metre: f64,
    /// Where x = 0 and y = 0.
    origin: Point,
    /// The part of the body that is seen.
    pub body: Rect,
    /// The values of y that are seen, in m. If the pattern repeats, they reach beyond its height.
    pub seen: Interval,
    pub key: Rect,
    pub has_names: bool,
    pub overview: Option<Rect>,
}

/// A wall is always turned, unless it is much thicker than it is long.
pub fn is_turned(design: &Design, field: &SectionField) -> bool {
    let length = field.height() * if field.repeats() { MOST_REPEATS } else { 1.0 };
    length > field.thickness() * if design.is_block() { 3.0 } else { 1.5 }
}

impl Framing {
    pub fn new(design: &Design, field: &SectionField, size: Size) -> Self {
        let (thickness, height, is_turned) = (field.thickness(), field.height(), is_turned(design, field));
        let has_names = is_turned && size.width >= WIDTH_FOR_NAMES && design.layers.len() > 1;
        let side_band = if is_turned && field.repeats() { 0.0 } else { BAND };
        let room = Rect {
            left: if has_names { NAMES_WIDTH + side_band } else { side_band.max(HANDLE_MARGIN) },
            top: BAND,
            right: size.width - KEY_WIDTH - side_band,
            bottom: size.height - LEGEND_HEIGHT - BAND,
        };
        let (along, across) =
            if is_turned { (room.width(), room.height()) } else { (room.height(), room.width()) };
        let least_length = height * if field.repeats() { LEAST_REPEATS } else { 1.0 };
        let pixels_per_metre = (along / least_length).min(across / thickness).max(f64::MIN_POSITIVE);
        let seen = if field.repeats() {
            let length = (along / pixels_per_metre).min(MOST_REPEATS * height);
            let bridge = field.best_and_least_row().map_or(0.0, |[best, _]| best);
            Interval::new(-length, length).map(|end| bridge + (height + end) / 2.0)
        } else {
            Interval::new(0.0, height)
        };
        let (length, depth) = (seen.span() * pixels_per_metre, thickness * pixels_per_metre);
        let has_overview = is_turned && field.repeats() && across - depth >= OVERVIEW_HEIGHT;
        let centre = Point::new(
            room.centre().x,
            room.centre().y + if has_overview { OVERVIEW_HEIGHT / 2.0 } else { 0.0 },
        );
        let body =
            if is_turned { Rect::around(centre, length, depth) } else { Rect::around(centre, depth, length) };
        let origin = if is_turned {
            Point::new(body.left - seen.low * pixels_per_metre, body.top)
        } else {
            Point::new(body.left, body.bottom + seen.low * pixels_per_metre)
        };
        let key_left = body.right + side_band;
        let key = Rect {
            left: key_left,
            right: key_left + KEY_WIDTH,
            top: 0.0,
            bottom: size.height - LEGEND_HEIGHT,
        };
        let overview = Rect { top: body.top - BAND - OVERVIEW_HEIGHT, bottom: body.top - BAND - 8.0, ..body };
        let overview = has_overview.then_some(overview);
        Self { size, is_turned, pixels_per_metre, origin, body, seen, key, has_names, overview }
    }

    /// The same scale and origin for a section whose sizes have changed. So a handle stays under its pointer.
    pub fn kept_for(self, field: &SectionField) -> Self {
        let far = self.pixel(SectionPoint { x: field.thickness(), y: 0.0 });
        let body = if self.is_turned {
            Rect { bottom: far.y, ..self.body }
        } else {
            Rect { right: far.x, ..self.body }
        };
        Self { body, ..self }
    }

    pub fn pixel(&self, at: SectionPoint) -> Point {
        let (x, y) = (at.x * self.pixels_per_metre, at.y * self.pixels_per_metre);
        if self.is_turned {
            Point::new(self.origin.x + y, self.origin.y + x)
        } else {
            Point::new(self.origin.x + x, self.origin.y - y)
        }
    }

    /// The same for each point of a line whose coordinates are in m. The line is moved along y by `shift`.
    pub fn pixels(&self, line: &[Point], shift: f64) -> Vec<Point> {
        line.iter().map(|point| self.pixel(SectionPoint { x: point.x, y: point.y + shift })).collect()
    }

    /// The place at a pixel. Its y may lie in any repeat.
    pub fn place_at(&self, pixel: Point) -> SectionPoint {
        let (right, down) = (pixel.x - self.origin.x, pixel.y - self.origin.y);
        let (x, y) = if self.is_turned { (down, right) } else { (right, -down) };
        SectionPoint { x: x / self.pixels_per_metre, y: y / self.pixels_per_metre }
    }

    /// The rectangle of these values of x and y.
    pub fn rect(&self, xs: Interval, ys: Interval) -> Rect {
        let [a, b] = [(xs.low, ys.low), (xs.high, ys.high)].map(|(x, y)| self.pixel(SectionPoint { x, y }));
        Rect { left: a.x.min(b.x), top: a.y.min(b.y), right: a.x.max(b.x), bottom: a.y.max(b.y) }
    }

    /// The y at which each repeat that is seen begins.
    pub fn repeats(&self, field: &SectionField) -> Vec<f64> {
        starts_of_repeats(field, self.seen)
    }

    /// Where a place is seen, in each repeat.
    pub fn copies(&self, field: &SectionField, at: SectionPoint) -> Vec<Point> {
        let copies =
            self.repeats(field).into_iter().map(|start| self.pixel(SectionPoint { y: at.y + start, ..at }));
        copies.filter(|&pixel| self.body.holds(pixel)).collect()
    }

    /// The copy of a place that is nearest to the middle of the picture.
    pub fn seen_copy(&self, field: &SectionField, at: SectionPoint) -> Option<Point> {
        let height = field.height();
        let repeat = if field.repeats() { ((self.seen.middle() - at.y) / height - 0.1).round() } else { 0.0 };
        Some(self.pixel(SectionPoint { y: at.y + repeat * height, ..at }))
            .filter(|&pixel| self.body.holds(pixel))
    }
}

pub fn starts_of_repeats(field: &SectionField, ys: Interval) -> Vec<f64> {
    if !field.repeats() {
        return vec![0.0];
    }
    let Interval { low, high } = ys.map(|y| (y / field.height()).floor());
    (low as i32..=high as i32).map(|repeat| f64::from(repeat) * field.height()).collect()
}

//! The profile as a list of shapes, and the one function that draws them on any plotters backend.

use std::convert::Infallible;

use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind, FontFamily,
    FontStyle, FontTransform,
    text_anchor::{HPos, Pos, VPos},
};

use crate::{
    figure::{
        FONT_FAMILY, Font,
        rect::{Point, Rect},
    },
    look::Rgb,
};

/// A backend's coordinates are whole numbers, which would make curves jagged; it gets this many to a CSS pixel.
pub const SUBDIVISIONS: f64 = 8.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Paint(pub Rgb, pub f64);

/// Lengths are CSS pixels.
#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Rect(Rect, Paint),
    Polygon(Vec<Point>, Paint),
    Disc(Point, f64, Paint),
    /// With its width.
    Line(Vec<Point>, f64, Paint),
    /// Centred on its point.
    Text(String, Point, Font, Rgb),
    /// The same, reading upwards.
    UprightText(String, Point, Font, Rgb),
}

impl Shape {
    /// A line broken into dashes.
    pub fn dashed(points: &[Point], width: f64, paint: Paint) -> Vec<Self> {
        const DASH: f64 = 6.0;
        let (mut dashes, mut current, mut left, mut is_drawing) = (Vec::new(), Vec::new(), DASH, true);
        for pair in points.windows(2) {
            let (from, to) = (pair[0], pair[1]);
            let length = (to[0] - from[0]).hypot(to[1] - from[1]);
            current.push(from);
            while left < length {
                let point = [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * left / length);
                current.push(point);
                let dash = std::mem::replace(&mut current, vec![point]);
                dashes.extend(is_drawing.then_some(Self::Line(dash, width, paint)));
                (left, is_drawing) = (left + DASH, !is_drawing);
            }
            left -= length;
        }
        current.extend(points.last());
        dashes.extend(is_drawing.then_some(Self::Line(current, width, paint)));
        dashes
    }

    /// A triangle centred on a point, pointing at an angle in radians.
    pub fn arrowhead([x, y]: Point, angle: f64, size: f64, paint: Paint) -> Self {
        let (sin, cos) = angle.sin_cos();
        let corner = |[along, across]: Point| {
            [x + size * (along * cos - across * sin), y + size * (along * sin + across * cos)]
        };
        Self::Polygon([[1.0, 0.0], [-0.8, 0.8], [-0.35, 0.0], [-0.8, -0.8]].map(corner).into(), paint)
    }
}

pub fn draw<B: DrawingBackend>(
    backend: &mut B,
    shapes: &[Shape],
) -> Result<(), DrawingErrorKind<B::ErrorType>> {
    let whole = |length: f64| (length * SUBDIVISIONS).round() as i32;
    let at = |point: &Point| -> BackendCoord { (whole(point[0]), whole(point[1])) };
    let pen = |paint: &Paint, width: f64| Pen { paint: *paint, width: whole(width).unsigned_abs() };
    for shape in shapes {
        match shape {
            Shape::Rect(rect, paint) => backend.draw_rect(
                at(&[rect.left, rect.top]),
                at(&[rect.right, rect.bottom]),
                &pen(paint, 0.0),
                true,
            ),
            Shape::Polygon(corners, paint) => backend.fill_polygon(corners.iter().map(at), &pen(paint, 0.0)),
            Shape::Disc(centre, radius, paint) => {
                backend.draw_circle(at(centre), whole(*radius).unsigned_abs(), &pen(paint, 0.0), true)
            }
            Shape::Line(points, width, paint) => {
                backend.draw_path(points.iter().map(at), &pen(paint, *width))
            }
            Shape::Text(text, centre, font, colour) | Shape::UprightText(text, centre, font, colour) => {
                let lettering = Lettering {
                    font: *font,
                    colour: *colour,
                    is_upright: matches!(shape, Shape::UprightText(..)),
                };
                backend.draw_text(text, &lettering, at(centre))
            }
        }?;
    }
    backend.present()
}

struct Pen {
    paint: Paint,
    width: u32,
}

impl BackendStyle for Pen {
    fn color(&self) -> BackendColor {
        BackendColor { rgb: self.paint.0.channels(), alpha: self.paint.1 }
    }

    fn stroke_width(&self) -> u32 {
        self.width
    }
}

struct Lettering {
    font: Font,
    colour: Rgb,
    is_upright: bool,
}

impl BackendTextStyle for Lettering {
    type FontError = Infallible;

    fn color(&self) -> BackendColor {
        BackendColor { rgb: self.colour.channels(), alpha: 1.0 }
    }

    fn size(&self) -> f64 {
        self.font.size * SUBDIVISIONS
    }

    fn transform(&self) -> FontTransform {
        if self.is_upright { FontTransform::Rotate270 } else { FontTransform::None }
    }

    fn style(&self) -> FontStyle {
        if self.font.bold { FontStyle::Bold } else { FontStyle::Normal }
    }

    fn anchor(&self) -> Pos {
        Pos::new(HPos::Center, VPos::Center)
    }

    fn family(&self) -> FontFamily<'_> {
        FontFamily::Name(FONT_FAMILY)
    }

    fn layout_box(&self, text: &str) -> Result<(BackendCoord, BackendCoord), Infallible> {
        Ok(((0, 0), ((self.font.width(text) * SUBDIVISIONS) as i32, self.size() as i32)))
    }

    /// Only a bitmap backend asks for glyphs pixel by pixel. A canvas and SVG set text themselves.
    fn draw<E, F: FnMut(i32, i32, BackendColor) -> Result<(), E>>(
        &self,
        _: &str,
        _: BackendCoord,
        _: F,
    ) -> Result<Result<(), E>, Infallible> {
        Ok(Ok(()))
    }
}

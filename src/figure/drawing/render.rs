//! Sends a drawing to any backend of the plotters library.

use std::convert::Infallible;

use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind, FontFamily,
    FontStyle, FontTransform,
    text_anchor::{HPos, Pos, VPos},
};

use super::primitives::{Drawing, Paint, Primitive, TextPlacing};
use crate::{
    browser::{
        canvas::Canvas,
        pixels::{Point, Size},
        text::{FONT_FAMILY, Font},
    },
    look::Rgb,
};

/// A backend takes only whole numbers, which would make curves jagged. So a CSS pixel has this many steps.
pub const SUBDIVISIONS: f64 = 8.0;

/// Clears a canvas of this size, and draws on it.
pub fn paint(canvas: &Canvas, drawing: &Drawing, size: Size, pixel_ratio: f64) {
    if let Some(mut backend) = canvas.cleared(size, pixel_ratio, SUBDIVISIONS) {
        // The only thing that a canvas refuses is a negative radius, and no drawing has one.
        _ = render(&mut backend, drawing);
    }
}

pub fn render<B: DrawingBackend>(
    backend: &mut B,
    drawing: &Drawing,
) -> Result<(), DrawingErrorKind<B::ErrorType>> {
    for primitive in &drawing.primitives {
        match *primitive {
            Primitive::Rect { rect, paint } => {
                let (start, end) = (coordinates(&rect.top_left()), coordinates(&rect.bottom_right()));
                backend.draw_rect(start, end, &Pen::for_filling(paint), true)?;
            }
            Primitive::Polygon { ref corners, paint } => {
                backend.fill_polygon(corners.iter().map(coordinates), &Pen::for_filling(paint))?;
            }
            Primitive::Disc { centre, radius, paint } => {
                let radius = steps(radius).unsigned_abs();
                backend.draw_circle(coordinates(&centre), radius, &Pen::for_filling(paint), true)?;
            }
            Primitive::Line { ref points, width, paint } => {
                let pen = Pen { paint, width: steps(width).unsigned_abs() };
                backend.draw_path(points.iter().map(coordinates), &pen)?;
            }
            Primitive::Text { ref text, at, font, colour, placing } => {
                backend.draw_text(text, &TextStyle { font, colour, placing }, coordinates(&at))?;
            }
        }
    }
    backend.present()
}

/// Converts a length from CSS pixels to the steps of a backend.
fn steps(length: f64) -> i32 {
    (length * SUBDIVISIONS).round() as i32
}

fn coordinates(point: &Point) -> BackendCoord {
    (steps(point.x), steps(point.y))
}

fn backend_colour(paint: Paint) -> BackendColor {
    BackendColor { rgb: paint.colour.channels().into(), alpha: paint.opacity }
}

struct Pen {
    paint: Paint,
    width: u32,
}

impl Pen {
    fn for_filling(paint: Paint) -> Self {
        Self { paint, width: 0 }
    }
}

impl BackendStyle for Pen {
    fn color(&self) -> BackendColor {
        backend_colour(self.paint)
    }

    fn stroke_width(&self) -> u32 {
        self.width
    }
}

struct TextStyle {
    font: Font,
    colour: Rgb,
    placing: TextPlacing,
}

impl BackendTextStyle for TextStyle {
    type FontError = Infallible;

    fn color(&self) -> BackendColor {
        backend_colour(Paint::opaque(self.colour))
    }

    fn size(&self) -> f64 {
        self.font.size * SUBDIVISIONS
    }

    fn transform(&self) -> FontTransform {
        match self.placing {
            TextPlacing::Centred | TextPlacing::StartsThere | TextPlacing::EndsThere => FontTransform::None,
            TextPlacing::Upwards => FontTransform::Rotate270,
        }
    }

    fn style(&self) -> FontStyle {
        if self.font.bold { FontStyle::Bold } else { FontStyle::Normal }
    }

    fn anchor(&self) -> Pos {
        let horizontal = match self.placing {
            TextPlacing::Centred | TextPlacing::Upwards => HPos::Center,
            TextPlacing::StartsThere => HPos::Left,
            TextPlacing::EndsThere => HPos::Right,
        };
        Pos::new(horizontal, VPos::Center)
    }

    fn family(&self) -> FontFamily<'_> {
        FontFamily::Name(FONT_FAMILY)
    }

    fn layout_box(&self, text: &str) -> Result<(BackendCoord, BackendCoord), Infallible> {
        Ok(((0, 0), ((self.font.width(text) * SUBDIVISIONS) as i32, self.size() as i32)))
    }

    /// Does nothing, because a canvas and SVG draw text themselves. Only a bitmap backend calls this.
    fn draw<E, F: FnMut(i32, i32, BackendColor) -> Result<(), E>>(
        &self,
        _: &str,
        _: BackendCoord,
        _: F,
    ) -> Result<Result<(), E>, Infallible> {
        Ok(Ok(()))
    }
}

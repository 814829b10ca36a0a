//! One scale with the lower bound of U, its true value and its upper bound.

use heatstack_core::{
    physics::{basics::Interval, solve::section::UValues},
    words::units::Quantity,
};

use super::wording;
use crate::{
    browser::{
        pixels::{Point, Size},
        text::Font,
    },
    figure::{
        drawing::{Drawing, Paint},
        rect::Rect,
        views::Sketch,
    },
    look::{Rgb, Theme},
    state::Picture,
    widgets::scale::Scale,
};

/// ISO 6946 uses the mean of the bounds only up to this ratio.
const LARGEST_RATIO: f64 = 1.5;
/// A lower drawing leaves out its title and the second lines of its labels.
const HEIGHT_FOR_DETAIL: f64 = 120.0;
const SMALL: Font = Font { size: 12.0, bold: false };

/// The U-values of a picture, if its bounds differ.
pub fn u_values(picture: &Picture) -> Option<UValues> {
    picture.section.as_ref()?.u_values.filter(|u_values| u_values.bounds.span() > 1e-6 * u_values.bounds.high)
}

pub fn draw(picture: &Picture, size: Size, theme: Theme) -> Option<Sketch> {
    let (u_values, units) = (u_values(picture)?, picture.units());
    let (bounds, has_detail) = (u_values.bounds, size.height >= HEIGHT_FOR_DETAIL);
    let scale =
        Scale::linear(units.unit(Quantity::FilmCoefficient), bounds).between_pixels(12.0, size.width - 12.0);
    let y = if has_detail { (size.height / 2.0).min(84.0) } else { 34.0 };
    let number = |u: f64| units.number(Quantity::FilmCoefficient, u);
    let mut drawing = Drawing::default();
    if has_detail {
        drawing.text_from(
            wording::title_of_bounds(scale.unit.symbol),
            Point::new(0.0, y - 52.0),
            Font::bold(13.0),
            theme.ink(),
        );
    }
    let bar = Rect { left: scale.low_pixel, right: scale.high_pixel, top: y - 4.0, bottom: y + 4.0 };
    drawing.rect(bar, Paint::new(theme.muted(), 0.22));

    let (mut taken, below) = (Vec::new(), |row: f64| y + 20.0 + 15.0 * row);
    for (u, [name, method], colour) in
        [(bounds.low, wording::LOWER_BOUND, theme.cold()), (bounds.high, wording::UPPER_BOUND, theme.hot())]
    {
        let x = scale.pixel(u);
        drawing.rect(Rect::around(Point::new(x, y), 3.0, 20.0), Paint::opaque(colour));
        let (text, font) = (format!("{name} {}", number(u)), Font::bold(12.0));
        taken.push(write(&mut drawing, text, Point::new(x, below(0.0)), font, colour, size));
        if has_detail {
            taken.push(write(
                &mut drawing,
                method.into(),
                Point::new(x, below(1.0)),
                SMALL,
                theme.muted(),
                size,
            ));
        }
    }

    let is_beyond_iso = bounds.high > LARGEST_RATIO * bounds.low;
    // The mean is named in the first row under the scale that has room for it.
    let (x, text) = (
        scale.pixel(u_values.of_iso_6946()),
        wording::iso_mean(&number(u_values.of_iso_6946()), is_beyond_iso),
    );
    let is_free = |&row: &f64| {
        !taken.iter().any(|other| {
            other.overlaps(Rect::around(Point::new(x, below(row)), SMALL.width(&text) + 12.0, 10.0))
        })
    };
    let row = [0.0, 1.0].into_iter().find(is_free).unwrap_or(2.0);
    drawing.rect(Rect::around(Point::new(x, y), 2.0, 16.0), Paint::opaque(theme.muted()));
    write(&mut drawing, text, Point::new(x, below(row)), SMALL, theme.muted(), size);
    if has_detail && is_beyond_iso && below(row.max(1.0) + 1.3) < size.height - 6.0 {
        let text = SMALL.fit(&wording::beyond_iso(bounds.high / bounds.low), size.width);
        drawing.text(text, Point::new(size.width / 2.0, below(row.max(1.0) + 1.3)), SMALL, theme.muted());
    }

    let at = Point::new(scale.pixel_within(u_values.in_two_dimensions), y);
    drawing.disc(at, 9.0, Paint::opaque(theme.paper()));
    drawing.disc(at, 7.0, Paint::opaque(theme.ink()));
    let text = format!("{} {}", wording::TRUE_VALUE, number(u_values.in_two_dimensions));
    write(&mut drawing, text, Point::new(at.x, y - 22.0), Font::bold(16.0), theme.ink(), size);
    Some(Sketch { drawing, description: wording::bounds_in_words(picture, u_values), axes: None, knob: None })
}

/// Writes a text as near to its centre as the edges of the drawing allow, and returns its place.
fn write(drawing: &mut Drawing, text: String, centre: Point, font: Font, colour: Rgb, size: Size) -> Rect {
    let width = font.width(&text);
    let room = Interval::new(width / 2.0, size.width - width / 2.0);
    let centre = Point::new(centre.x.min(room.high).max(room.low), centre.y);
    drawing.text(text, centre, font, colour);
    Rect::around(centre, width, font.size)
}

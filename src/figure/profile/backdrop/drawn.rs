//! The backdrop as it has been drawn so far.

use super::property::ShownProperty;
use crate::{
    browser::pixels::Point,
    figure::{drawing::Drawing, profile::layout::Layout, rect::Rect},
    look::Rgb,
};

/// The middle of the first line of a caption lies this far below the top of its column, in pixels.
const FIRST_LINE: f64 = 12.0;
const LINE_HEIGHT: f64 = 16.0;
/// In a lower column, the handles would cover the names.
const LEAST_HEIGHT: f64 = 90.0;

#[derive(Default)]
pub struct Backdrop {
    pub drawing: Drawing,
    /// The areas that the labels of the curve must not cover.
    pub occupied: Vec<Rect>,
    /// The captions of the columns that are too narrow for them.
    /// They need a place that the curve leaves free.
    pub loose_captions: Vec<LooseCaption>,
}

pub struct LooseCaption {
    /// A point in the column.
    pub point: Point,
    pub text: String,
    /// The width of the column. It is 0 for one band of a column, which a line could not point to.
    pub width: f64,
}

impl Backdrop {
    /// Writes a name at the top of a column. The name is left out if too little of it fits.
    pub(super) fn caption(&mut self, name: &str, column: Rect, layout: &Layout, colour: Rgb) {
        let text = layout.small_font().fit(name, column.width() - 6.0);
        let has_room = column.height() > LEAST_HEIGHT;
        if has_room && (text == name || text.chars().count() > 6) {
            self.write(text, Point::new(column.centre().x, column.top + FIRST_LINE), layout, colour);
        }
    }

    /// Writes a property under the name of a column, with its unit if that fits too.
    pub(super) fn property(
        &mut self,
        name: &str,
        property: &ShownProperty,
        column: Rect,
        layout: &Layout,
        colour: Rgb,
    ) {
        if layout.is_small() || column.height() < LEAST_HEIGHT + 2.0 * LINE_HEIGHT {
            return;
        }
        let point = Point::new(column.centre().x, column.top + FIRST_LINE + LINE_HEIGHT);
        let fits = |text: &&String| layout.small_font().width(text) + 4.0 < column.width();
        match [&property.with_unit, &property.short].into_iter().find(fits) {
            Some(text) => self.write(text.clone(), point, layout, colour),
            None => self.loose_captions.push(LooseCaption {
                point,
                text: property.of_named(name),
                width: column.width(),
            }),
        }
    }

    pub(super) fn write(&mut self, text: String, centre: Point, layout: &Layout, colour: Rgb) {
        let font = layout.small_font();
        self.occupied.push(Rect::around(centre, font.width(&text), font.size + 2.0));
        self.drawing.text(text, centre, font, colour);
    }
}

//! The area of the plot and its two axes.

use heatstack_core::{
    physics::{
        basics::{Interval, Side},
        design::Place,
    },
    words::units::Quantity,
};

use super::{margins::ScreenWidth, ruler::Ruler, x_axis::XAxis, y_axis};
use crate::{
    browser::{
        pixels::{Point, Size},
        text::Font,
    },
    figure::rect::Rect,
    state::Picture,
    widgets::scale::Scale,
};

/// No profile is drawn in less room than this.
pub const LEAST_SIZE: Size = Size::new(200.0, 100.0);
/// A layer without thickness, such as a contact or a heater, is drawn this many pixels wide.
const THIN_LAYER_WIDTH: f64 = 5.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Layout {
    /// The size of the whole drawing, with the labels of its axes.
    pub size: Size,
    /// The area within the axes.
    pub plot: Rect,
    pub x: XAxis,
    pub y: Scale,
}

/// An axis that does not fit itself to the problem during a drag, so that the handle stays under the pointer.
#[derive(Clone, Debug, PartialEq)]
pub enum FrozenAxis {
    Temperature(Scale),
    Thickness(Ruler),
}

impl Layout {
    /// Returns `None` if the size is too small to draw in.
    pub fn new(picture: &Picture, size: Size) -> Option<Self> {
        Self::covering(picture, picture.range, size, None, None)
    }

    /// A layout whose axis covers these temperatures. It keeps the previous axis if that still fits.
    pub fn covering(
        picture: &Picture,
        temperatures: Interval,
        size: Size,
        frozen: Option<&FrozenAxis>,
        previous: Option<&Self>,
    ) -> Option<Self> {
        if size.width < LEAST_SIZE.width || size.height < LEAST_SIZE.height {
            return None;
        }
        let screen = ScreenWidth::of(size.width);
        let left = match screen {
            ScreenWidth::Narrow => 38.0,
            ScreenWidth::Wide => 64.0,
        };
        let plot = Rect { left, top: 8.0, right: size.width - 1.0, bottom: size.height - 22.0 };

        let ruler = if let Some(FrozenAxis::Thickness(ruler)) = frozen { Some(ruler) } else { None };
        let y = if let Some(FrozenAxis::Temperature(scale)) = frozen {
            *scale
        } else {
            let unit = picture.units().unit(Quantity::Temperature);
            y_axis::fit(temperatures, unit, plot, previous.map(|layout| layout.y))
        };
        Some(Self { size, plot, x: XAxis::new(picture, plot, screen, ruler), y })
    }

    /// The layout of the pinned design in this plot. To scale, both have the same ruler and inside face.
    pub fn of_pinned(&self, pinned: &Picture) -> Self {
        let ruler = self.x.ruler.as_ref().map(|ruler| ruler.for_layers(&pinned.design().layers));
        let mut x = XAxis::new(pinned, self.plot, self.screen(), ruler.as_ref());
        if ruler.is_some() {
            let shift = self.x.face(Side::Inside) - x.face(Side::Inside);
            for edge in &mut x.edges {
                *edge += shift;
            }
        }
        Self { x, ..*self }
    }

    pub fn screen(&self) -> ScreenWidth {
        ScreenWidth::of(self.size.width)
    }

    /// Whether this is the small profile beside another view. It shows only the curve and the temperatures.
    pub fn is_small(&self) -> bool {
        y_axis::is_small(self.plot)
    }

    /// The font of the axes.
    pub fn font(&self) -> Font {
        Font::regular(match self.screen() {
            ScreenWidth::Narrow => 12.0,
            ScreenWidth::Wide => 14.0,
        })
    }

    /// The font of the labels on the curve.
    pub fn bold_font(&self) -> Font {
        Font::bold(self.font().size)
    }

    /// The font of captions and hints.
    pub fn small_font(&self) -> Font {
        Font::regular(self.font().size - 1.0)
    }

    /// The point of the curve at an offset in a layer.
    pub fn point_in(&self, picture: &Picture, layer: usize, offset: f64) -> Point {
        let temperature = picture.temperature_in(layer, offset);
        Point::new(self.x.in_layer(picture.design(), layer, offset), self.y.pixel(temperature))
    }

    /// The point of the curve at a depth.
    pub fn point_at(&self, picture: &Picture, depth: f64) -> Point {
        match picture.design().locate(depth) {
            Some((layer, offset)) => self.point_in(picture, layer, offset),
            None => self.face_point(picture, Side::Outside),
        }
    }

    /// The point of the curve at an interface.
    pub fn interface_point(&self, picture: &Picture, interface: usize) -> Point {
        Point::new(self.x.edges[interface], self.y.pixel(picture.profile.temperatures[interface]))
    }

    /// The point of the curve at a face.
    pub fn face_point(&self, picture: &Picture, side: Side) -> Point {
        Point::new(self.x.face(side), self.y.pixel(picture.profile.surface_temperature(side)))
    }

    /// The part of the plot that shows a layer, or the space beyond a face.
    pub fn column(&self, place: Place) -> Option<Rect> {
        let plot = self.plot;
        match place {
            Place::Face(side @ Side::Inside) => Some(plot.column(plot.left, self.x.face(side))),
            Place::Face(side @ Side::Outside) => Some(plot.column(self.x.face(side), plot.right)),
            Place::Layer(index) => {
                let (left, right) = (*self.x.edges.get(index)?, *self.x.edges.get(index + 1)?);
                let widening = if left == right { THIN_LAYER_WIDTH / 2.0 } else { 0.0 };
                Some(plot.column(left - widening, right + widening))
            }
            Place::Geometry
            | Place::Probes
            | Place::Timeline
            | Place::Totals
            | Place::Section
            | Place::Moisture => None,
        }
    }

    /// The layer or face that is drawn at this x. Where columns overlap, the narrowest lies on top.
    pub fn place_at(&self, x: f64) -> Option<Place> {
        let layers = (0..self.x.edges.len() - 1).map(Place::Layer);
        let (mut found, mut narrowest) = (None, f64::INFINITY);
        for place in layers.chain(Side::BOTH.map(Place::Face)) {
            let column = self.column(place)?;
            if (column.left..=column.right).contains(&x) && column.width() < narrowest {
                (found, narrowest) = (Some(place), column.width());
            }
        }
        found
    }
}

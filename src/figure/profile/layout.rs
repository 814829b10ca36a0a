//! The plot's frame and its two axes.

use heatstack_core::problem::{Place, Side};

use super::{
    x_axis::{Ruler, XAxis},
    y_axis::YAxis,
};
use crate::{
    figure::{
        Font,
        rect::{Point, Rect},
    },
    state::Solved,
};

/// Below this width, in px, the figure is set for a phone.
const COMPACT: f64 = 560.0;
/// How wide a contact or a heater is drawn, in px.
pub const SHEET: f64 = 5.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Layout {
    pub size: [f64; 2],
    pub plot: Rect,
    pub x: XAxis,
    pub y: YAxis,
}

/// An axis held still, so that a handle stays under the pointer.
#[derive(Clone, Debug, PartialEq)]
pub enum Held {
    Temperatures(YAxis),
    Thicknesses(Ruler),
}

impl Layout {
    /// `None` where there is no room to draw.
    pub fn new(solved: &Solved, size: [f64; 2]) -> Option<Self> {
        Self::spanning(solved, solved.extremes, size, None, None)
    }

    /// With an axis that takes in these temperatures. The previous one is kept if it will do.
    pub fn spanning(
        solved: &Solved,
        extremes: [f64; 2],
        size: [f64; 2],
        held: Option<&Held>,
        previous: Option<&Self>,
    ) -> Option<Self> {
        let [width, height] = size;
        if width < 200.0 || height < 100.0 {
            return None;
        }
        let is_compact = width < COMPACT;
        let plot = Rect {
            left: if is_compact { 38.0 } else { 64.0 },
            top: 8.0,
            right: width - 1.0,
            bottom: height - 22.0,
        };
        let (y, ruler) = match held {
            Some(Held::Temperatures(y)) => (Some(*y), None),
            Some(Held::Thicknesses(ruler)) => (None, Some(ruler)),
            None => (None, None),
        };
        let y = y.unwrap_or_else(|| {
            YAxis::fit(extremes, solved.units().scale.unit(), plot, previous.map(|layout| layout.y))
        });
        Some(Self { size, plot, x: XAxis::new(solved, plot, is_compact, ruler), y })
    }

    /// Where the pinned design lies in this plot: from the same inside face, and on the same scale if there is one.
    pub fn of_pinned(&self, pinned: &Solved) -> Self {
        let ruler = self.x.ruler.as_ref().map(|ruler| ruler.for_layers(&pinned.problem));
        let mut x = XAxis::new(pinned, self.plot, self.is_compact(), ruler.as_ref());
        let shift = if ruler.is_some() { self.x.edges[0] - x.edges[0] } else { 0.0 };
        x.edges.iter_mut().for_each(|edge| *edge += shift);
        Self { x, ..*self }
    }

    pub fn is_compact(&self) -> bool {
        self.size[0] < COMPACT
    }

    pub fn font(&self, bold: bool) -> Font {
        Font { size: if self.is_compact() { 12.0 } else { 14.0 }, bold }
    }

    /// Where a temperature at an offset in a layer is drawn.
    pub fn point_in(&self, solved: &Solved, layer: usize, offset: f64) -> Point {
        [self.x.in_layer(&solved.problem, layer, offset), self.y.pixel(solved.temperature_in(layer, offset))]
    }

    /// Where the temperature at a depth is drawn.
    pub fn point_at(&self, solved: &Solved, depth: f64) -> Point {
        match solved.solution.locate(depth) {
            Some((layer, offset)) => self.point_in(solved, layer, offset),
            None => self.face_point(solved, Side::Outside),
        }
    }

    pub fn face_point(&self, solved: &Solved, side: Side) -> Point {
        [self.x.face(side), self.y.pixel(solved.solution.surface_temperature(side))]
    }

    /// The part of the plot that shows a layer, or what lies beyond a face.
    pub fn column(&self, place: Place) -> Option<Rect> {
        match place {
            Place::Face(side) => {
                Some(self.plot.column(side.pick(self.plot.left, self.plot.right), self.x.face(side)))
            }
            Place::Layer(index) => {
                let (left, right) = (*self.x.edges.get(index)?, *self.x.edges.get(index + 1)?);
                let widening = if left == right { SHEET / 2.0 } else { 0.0 };
                Some(self.plot.column(left - widening, right + widening))
            }
            Place::Geometry | Place::Probes | Place::Tools => None,
        }
    }

    /// What is drawn at an x. A sheet lies over its neighbours.
    pub fn place_at(&self, x: f64) -> Option<Place> {
        let places = (0..self.x.edges.len() - 1).map(Place::Layer).chain(Side::BOTH.map(Place::Face));
        let under = places.filter_map(|place| {
            Some((place, self.column(place).filter(|column| (column.left..=column.right).contains(&x))?))
        });
        under.min_by(|a, b| a.1.width().total_cmp(&b.1.width())).map(|(place, _)| place)
    }
}

//! What a chart shows. None of it depends on the size at which the chart is drawn.

use heatstack_core::{physics::basics::Interval, words::units::Unit};

use crate::{look::Look, widgets::scale::Scale};

#[derive(Clone, Debug, PartialEq)]
pub struct Chart {
    /// The titles are given without their units. An axis of time needs no title.
    /// Its last number gets the unit.
    pub x_title: Option<String>,
    pub x: Scale,
    pub y_title: String,
    /// The y axis is fitted to the series and to the notes that must be seen.
    pub y_unit: Unit,
    pub series: Vec<Series>,
    pub notes: Vec<ChartNote>,
    pub bands: Vec<Band>,
}

/// A range of x that has a name, such as a layer or a month.
#[derive(Clone, Debug, PartialEq)]
pub struct Band {
    pub range: Interval,
    pub name: String,
    /// With `None`, the band has no colour.
    pub look: Option<Look>,
}

/// One line of a chart.
#[derive(Clone, Debug, PartialEq)]
pub struct Series {
    pub name: String,
    pub points: Vec<Sample>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sample {
    pub x: f64,
    /// The line has a gap where this is `None`.
    pub y: Option<f64>,
}

/// A line or a dot with a label. It is left out if the axes do not hold it.
#[derive(Clone, Debug, PartialEq)]
pub struct ChartNote {
    pub place: NotePlace,
    /// The parts of the label. They stand on one line if there is room, and else one above the other.
    pub parts: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum NotePlace {
    /// A vertical line at this x.
    Mark(f64),
    /// A horizontal line at this y.
    Level(f64),
    /// The same, but the axis is widened to hold it.
    KeptLevel(f64),
    Dot {
        x: f64,
        y: f64,
    },
}

impl Chart {
    pub fn new(x_title: &str, x: Scale, y_title: &str, y_unit: Unit, series: Vec<Series>) -> Self {
        Self {
            x_title: Some(x_title.into()),
            x,
            y_title: y_title.into(),
            y_unit,
            series,
            notes: Vec::new(),
            bands: Vec::new(),
        }
    }

    pub fn note(&mut self, place: NotePlace, parts: &[&str]) {
        self.notes.push(ChartNote { place, parts: parts.iter().map(|&part| part.into()).collect() });
    }
}

//! The record of a section, as other programs receive it.

use serde::Serialize;

use super::problem::Problem;
use crate::{
    fields::SectionOutput,
    physics::{
        basics::Side,
        design::{Border, Edge},
        solve::section::SectionField,
    },
    words::messages,
};

/// The wall in two dimensions. Its heat rates are in W, for the whole area of the wall.
///
/// Where two held borders at different temperatures meet, the heat rate through each is infinite. Those heat
/// rates are `None`, and a warning says why.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct SectionResults {
    /// The net heat rate that leaves through the outside face.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub heat_rate: Option<f64>,
    /// The net heat rate that enters through the inside face.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub heat_rate_inside: Option<f64>,
    /// The net heat rate that leaves through the bottom edge. There is none if the pattern repeats.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub heat_rate_bottom: Option<f64>,
    /// The same for the top edge.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub heat_rate_top: Option<f64>,
    /// The temperature at each of the points of the section.
    pub points: Vec<f64>,
    /// The lowest temperature of the inside face.
    pub inside_min: f64,
    /// The highest temperature of the inside face.
    pub inside_max: f64,
    /// The lowest temperature of the outside face.
    pub outside_min: f64,
    /// The highest temperature of the outside face.
    pub outside_max: f64,
    /// The highest temperature in the section.
    pub peak: f64,
    /// The U-value, in W/(m²·K). Only a wall between two temperatures has one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub u: Option<f64>,
    /// What one repeat passes beyond its least conducting strip, in W/(m·K).
    #[serde(skip_serializing_if = "Option::is_none")]
    pub psi: Option<f64>,
    /// The estimated relative error of `heat_rate`. If that is 0 or absent, it is that of the largest one.
    pub error: f64,
    /// Sentences that say where the section did not reach its accuracy, or what it leaves out.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub warnings: Vec<String>,
}

impl SectionResults {
    /// `field` must be the section of `problem`.
    pub(crate) fn new(problem: &Problem, field: &SectionField) -> Self {
        let design = &problem.design;
        let value = |output: SectionOutput| output.value(design, field);
        let heat_rate = |border: Border| value(SectionOutput::HeatRate(border));
        let [[inside_min, inside_max], [outside_min, outside_max]] =
            Side::BOTH.map(|side| field.extremes_of(design.interface_at(side)).map(|spot| spot.temperature));
        let sentence = |caution| messages::caution_with_place(caution, design, problem.units());
        Self {
            heat_rate: heat_rate(Border::Face(Side::Outside)),
            heat_rate_inside: heat_rate(Border::Face(Side::Inside)),
            heat_rate_bottom: heat_rate(Border::Edge(Edge::Bottom)),
            heat_rate_top: heat_rate(Border::Edge(Edge::Top)),
            points: (0..).map_while(|index| field.at_point(index)).collect(),
            inside_min,
            inside_max,
            outside_min,
            outside_max,
            peak: field.peak().temperature,
            u: value(SectionOutput::U),
            psi: field.psi(),
            error: field.error.map_or(0.0, |error| error.main_heat_rate),
            warnings: field.cautions().iter().map(sentence).collect(),
        }
    }
}

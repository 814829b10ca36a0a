//! Each number of the results that comes from a section.

use super::location::{SECTION, face_name};
use crate::{
    physics::{
        basics::Side,
        design::{Border, Design, Edge},
        solve::section::SectionField,
    },
    words::{names, units::Quantity},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SectionOutput {
    U,
    Psi,
    /// It is counted outwards at both faces, and out of the body at an edge.
    HeatRate(Border),
    Coldest(Side),
    Warmest(Side),
    Peak,
    /// The temperature at the point with this index.
    Point(usize),
}

impl SectionOutput {
    pub const HEAT_RATE: Self = Self::HeatRate(Border::Face(Side::Outside));

    /// Every result that the section of a design could have, in the order of the menus.
    pub fn possible(design: &Design) -> Vec<Self> {
        let Some(section) = &design.section else { return Vec::new() };
        let mut all = vec![Self::U, Self::Psi, Self::HEAT_RATE, Self::HeatRate(Border::Face(Side::Inside))];
        if section.edges.is_some() {
            all.extend(Edge::BOTH.map(|edge| Self::HeatRate(Border::Edge(edge))));
        }
        all.extend(Side::BOTH.into_iter().flat_map(|side| [Self::Coldest(side), Self::Warmest(side)]));
        all.push(Self::Peak);
        all.extend((0..section.points.len()).map(Self::Point));
        all
    }

    /// The results that say more than an input or another result does.
    pub fn telling(design: &Design, field: &SectionField) -> Vec<Self> {
        let tells = |output: &Self| match *output {
            Self::HeatRate(Border::Face(Side::Inside)) if field.u_values.is_some() => false,
            Self::HeatRate(border) => {
                !design.is_insulated_at(border) && output.value(design, field).is_some()
            }
            Self::U => field.u_values.is_some(),
            Self::Psi => field.u_values.is_some() && design.has_strips(),
            Self::Coldest(side) | Self::Warmest(side) => !design.faces[side].is_held(),
            Self::Peak => field.driving.iter().flatten().all(|&given| field.temperatures().high > given),
            Self::Point(_) => true,
        };
        Self::possible(design).into_iter().filter(tells).collect()
    }

    pub(super) fn pointer(self) -> String {
        let name = match self {
            Self::U => "u".into(),
            Self::Psi => "psi".into(),
            Self::HeatRate(Border::Face(Side::Outside)) => "heat_rate".into(),
            Self::HeatRate(Border::Face(Side::Inside)) => "heat_rate_inside".into(),
            Self::HeatRate(Border::Edge(Edge::Bottom)) => "heat_rate_bottom".into(),
            Self::HeatRate(Border::Edge(Edge::Top)) => "heat_rate_top".into(),
            Self::Coldest(side) => format!("{}_min", face_name(side)),
            Self::Warmest(side) => format!("{}_max", face_name(side)),
            Self::Peak => "peak".into(),
            Self::Point(index) => format!("points/{index}"),
        };
        format!("/{SECTION}/{name}")
    }

    pub fn quantity(self) -> Quantity {
        match self {
            Self::U => Quantity::FilmCoefficient,
            Self::Psi => Quantity::Conductivity,
            Self::HeatRate(_) => Quantity::HeatRate,
            Self::Coldest(_) | Self::Warmest(_) | Self::Peak | Self::Point(_) => Quantity::Temperature,
        }
    }

    /// Its name where it is clear that the section is meant.
    pub fn name(self) -> String {
        let face = |side: Side| names::border(Border::Face(side));
        match self {
            Self::U => "True U-value".into(),
            Self::Psi => "Extra loss ψ".into(),
            Self::HeatRate(Border::Face(side)) => format!("Heat rate at the {}, outwards", face(side)),
            Self::HeatRate(edge) => format!("Heat rate outwards through the {}", names::border(edge)),
            Self::Coldest(side) => format!("Coldest spot of the {}", face(side)),
            Self::Warmest(side) => format!("Warmest spot of the {}", face(side)),
            Self::Peak => "Highest temperature".into(),
            Self::Point(index) => format!("Temperature at point {}", index + 1),
        }
    }

    /// The estimated error of a value of this result.
    pub fn error(self, field: &SectionField, value: f64) -> Option<f64> {
        let error = field.error?;
        Some(match self {
            Self::U | Self::HeatRate(_) => error.heat_rates * value.abs(),
            Self::Psi => error.heat_rates * field.u_values?.in_two_dimensions * field.height(),
            Self::Coldest(_) | Self::Warmest(_) | Self::Peak | Self::Point(_) => {
                error.temperatures * field.temperatures().span()
            }
        })
    }

    /// `field` must be the section of `design`.
    pub fn value(self, design: &Design, field: &SectionField) -> Option<f64> {
        let extremes = |side: Side| field.extremes_of(design.interface_at(side)).map(|spot| spot.temperature);
        match self {
            Self::U => Some(field.u_values?.in_two_dimensions),
            Self::Psi => field.psi(),
            Self::HeatRate(border @ Border::Face(side)) => {
                Some(side.outward_sign() * field.leaving(border)? + 0.0)
            }
            Self::HeatRate(edge) => design.section.as_ref()?.edges.and(field.leaving(edge)),
            Self::Coldest(side) => Some(extremes(side)[0]),
            Self::Warmest(side) => Some(extremes(side)[1]),
            Self::Peak => Some(field.peak().temperature),
            Self::Point(index) => field.at_point(index),
        }
    }
}

//! Each number of the results that is about moisture.

use super::location::MOISTURE;
use crate::{
    physics::{design::Design, solve::steady::MoistureState},
    words::units::Quantity,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum MoistureOutput {
    Rate,
    SurfaceHumidity,
    TemperatureFactor,
    /// The water that is held at the end of the month with this index.
    Water(usize),
}

impl MoistureOutput {
    /// Every such result that a design could have, in the order of the menus.
    pub(super) fn possible(design: &Design) -> Vec<Self> {
        let Some(moisture) = &design.moisture else { return Vec::new() };
        let of_months = (0..moisture.months.len()).map(Self::Water);
        [Self::Rate, Self::SurfaceHumidity, Self::TemperatureFactor].into_iter().chain(of_months).collect()
    }

    /// Of the months, only the last one is offered. It says whether the wall dries.
    pub(super) fn is_offered(self, state: &MoistureState) -> bool {
        !matches!(self, Self::Water(month) if month + 1 < state.water.len())
    }

    pub(super) fn pointer(self) -> String {
        let name = match self {
            Self::Rate => "rate".into(),
            Self::SurfaceHumidity => "surface_humidity".into(),
            Self::TemperatureFactor => "temperature_factor".into(),
            Self::Water(month) => format!("water/{month}"),
        };
        format!("/{MOISTURE}/{name}")
    }

    pub fn quantity(self) -> Quantity {
        match self {
            Self::Rate => Quantity::VapourFlux,
            Self::SurfaceHumidity => Quantity::Fraction,
            Self::TemperatureFactor => Quantity::Number,
            Self::Water(_) => Quantity::WaterHeld,
        }
    }

    pub fn label(self) -> String {
        match self {
            Self::Rate => "Condensation in the wall".into(),
            Self::SurfaceHumidity => "Humidity at the inside face".into(),
            Self::TemperatureFactor => "Temperature factor of the inside face".into(),
            Self::Water(month) => format!("Water held after month {}", month + 1),
        }
    }

    pub fn value(self, state: &MoistureState) -> Option<f64> {
        match self {
            Self::Rate => Some(state.glaser.rate()),
            Self::SurfaceHumidity => Some(state.surface_humidity),
            Self::TemperatureFactor => state.temperature_factor,
            Self::Water(month) => state.water.get(month).copied(),
        }
    }
}

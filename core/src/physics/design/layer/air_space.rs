//! A space in a wall, roof or floor that is filled with air.

use strum::EnumIter;

use super::kind::Kind;
use crate::physics::{
    basics::{PerSide, kelvin},
    laws::{conduction::Law, geometry::Shell, radiation::SIGMA},
};

/// Convection and radiation in parallel, as ISO 6946 gives them: R″ = 1/(h_a + h_r).
///
/// It holds for a drop of under 5 K across the space, at 10 °C. The air stores no heat.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct AirSpace {
    pub thickness: f64,
    pub flow: HeatFlow,
    pub emissivities: PerSide<f64>,
    /// Whether it is open to the outside air. See `Design::ventilated_space`.
    pub is_ventilated: bool,
}

/// The direction in which heat crosses an air space.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, EnumIter)]
pub enum HeatFlow {
    #[default]
    Horizontal,
    Upward,
    Downward,
}

impl HeatFlow {
    /// R″ of the film on a face that is sheltered from the wind, in m²·K/W (ISO 6946).
    pub fn sheltered_film(self) -> f64 {
        match self {
            Self::Horizontal => 0.13,
            Self::Upward => 0.10,
            Self::Downward => 0.17,
        }
    }
}

impl AirSpace {
    /// The standard covers no thicker space, in m.
    pub const THICKEST: f64 = 0.3;
    /// Almost all building materials have about this emissivity.
    pub const USUAL_EMISSIVITY: f64 = 0.9;
    /// The temperature at which the standard works out the radiation, in °C.
    pub const STANDARD_TEMPERATURE: f64 = 10.0;
    /// The conductivity of still air, in W/(m·K).
    pub const AIR_K: f64 = 0.025;
    /// The vapour resistance sd of any air space, in m (ISO 13788). Moving air carries vapour easily.
    pub const SD: f64 = 0.01;

    /// An unventilated space in a wall, between ordinary surfaces.
    pub fn in_wall(thickness: f64) -> Self {
        Self { thickness, emissivities: PerSide::from_fn(|_| Self::USUAL_EMISSIVITY), ..Self::default() }
    }

    /// The coefficient of the moving air, in W/(m²·K).
    pub fn h_convection(self) -> f64 {
        match self.flow {
            HeatFlow::Horizontal => 1.25,
            HeatFlow::Upward => 1.95,
            HeatFlow::Downward => 0.12 * self.thickness.powf(-0.44),
        }
    }

    /// The coefficient h_a. In a thin space the air hardly moves, and it only conducts.
    pub fn h_air(self) -> f64 {
        self.h_convection().max(Self::AIR_K / self.thickness)
    }

    /// The coefficient h_r, at this mean temperature.
    pub fn h_radiation(self, temperature: f64) -> f64 {
        let PerSide { inside, outside } = self.emissivities;
        4.0 * SIGMA * kelvin(temperature).powi(3) / (1.0 / inside + 1.0 / outside - 1.0)
    }

    /// Its R″ while it is not ventilated, in m²·K/W.
    pub fn r_value(self) -> f64 {
        1.0 / (self.h_air() + self.h_radiation(Self::STANDARD_TEMPERATURE))
    }

    /// Its R″ at any mean temperature and any drop, by the standard's formulas for drops above 5 K.
    pub fn r_value_at(self, temperature: f64, drop: f64) -> f64 {
        let h_convection = match self.flow {
            HeatFlow::Horizontal => 0.73 * drop.cbrt(),
            HeatFlow::Upward => 1.14 * drop.cbrt(),
            HeatFlow::Downward => 0.09 * drop.powf(0.187) * self.thickness.powf(-0.44),
        };
        1.0 / (h_convection.max(self.h_air()) + self.h_radiation(temperature))
    }
}

crate::deferred! {
    pub const R_VALUE_OF_AIR: fn(AirSpace) -> f64 = AirSpace::r_value;
}

impl Kind for AirSpace {
    fn law(&self, _: Shell) -> Law {
        Law::ConstantK(self.thickness / R_VALUE_OF_AIR.get()(*self))
    }

    fn thickness(&self) -> f64 {
        self.thickness
    }
}

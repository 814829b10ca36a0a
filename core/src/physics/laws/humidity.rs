//! Moist air, and the diffusion of its vapour (ISO 13788).

use crate::physics::basics::Interval;

/// The air temperatures for which the formulas are used, in °C.
/// A test compares them with tables for steam and for ice.
pub const AIR_TEMPERATURES: Interval = Interval::new(-40.0, 100.0);

/// The permeability δ of still air to vapour, in kg/(m·s·Pa).
pub const AIR_PERMEABILITY: f64 = 2e-10;

/// Mould is a risk from this relative humidity at a surface.
pub const MOULD_HUMIDITY: f64 = 0.8;

/// The saturation pressure at 0 °C, in Pa.
pub const PRESSURE_AT_FREEZING: f64 = 610.5;

/// The constants of p_sat = 610.5 Pa·exp(a·T/(b + T)), with T and b in °C.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Magnus {
    pub a: f64,
    pub b: f64,
}

impl Magnus {
    const OVER_WATER: Self = Self { a: 17.269, b: 237.3 };
    const OVER_ICE: Self = Self { a: 21.875, b: 265.5 };

    /// Below 0 °C, vapour settles as ice.
    pub fn at(temperature: f64) -> Self {
        if temperature >= 0.0 { Self::OVER_WATER } else { Self::OVER_ICE }
    }
}

/// The highest pressure that vapour can have at this temperature, in Pa.
pub fn saturation_pressure(temperature: f64) -> f64 {
    let Magnus { a, b } = Magnus::at(temperature);
    PRESSURE_AT_FREEZING * (a * temperature / (b + temperature)).exp()
}

/// The temperature at which vapour of this pressure is saturated. Below 0 °C, that is its frost point.
pub fn saturation_temperature(pressure: f64) -> f64 {
    // The exponent has the same sign as the temperature.
    let exponent = (pressure / PRESSURE_AT_FREEZING).ln();
    let Magnus { a, b } = Magnus::at(exponent);
    b * exponent / (a - exponent)
}

/// Air with its vapour.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct MoistAir {
    pub temperature: f64,
    /// The relative humidity, which is above 0 and at most 1.
    pub humidity: f64,
}

impl MoistAir {
    /// The pressure of its vapour, in Pa.
    pub fn pressure(self) -> f64 {
        self.humidity * saturation_pressure(self.temperature)
    }

    pub fn dew_point(self) -> f64 {
        saturation_temperature(self.pressure())
    }

    /// Mould is a risk on a surface that is colder than this.
    pub fn mould_point(self) -> f64 {
        saturation_temperature(self.pressure() / MOULD_HUMIDITY)
    }

    /// The relative humidity of this air where it touches a surface. Above 1, water forms there.
    pub fn humidity_at(self, surface: f64) -> f64 {
        self.pressure() / saturation_pressure(surface)
    }
}

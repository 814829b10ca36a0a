//! The units of the working. They fit together, so that a line can be typed into a calculator as it stands.

use crate::words::units::{Quantity, System, TemperatureScale, TimeUnit, Unit, Units};

/// A unit that only the working uses. Its size follows from its powers of the three base quantities.
#[derive(Clone, Copy)]
pub(super) struct SpecialUnit {
    pub si: &'static str,
    pub us: &'static str,
    pub length: i32,
    pub heat_rate: i32,
    pub temperature: i32,
}

impl SpecialUnit {
    /// A unit whose powers are all zero.
    pub const fn named(si: &'static str, us: &'static str) -> Self {
        Self { si, us, length: 0, heat_rate: 0, temperature: 0 }
    }
}

pub(super) const ABSOLUTE: SpecialUnit = SpecialUnit { temperature: 1, ..SpecialUnit::named("K", "°R") };
pub(super) const SECONDS_PER_HOUR: SpecialUnit = SpecialUnit::named("", "s/h");
pub(super) const VOLUME: SpecialUnit = SpecialUnit { length: 3, ..SpecialUnit::named("m³", "ft³") };
const PER_DEGREE: SpecialUnit = SpecialUnit { temperature: -1, ..SpecialUnit::named("K⁻¹", "°F⁻¹") };
pub(super) const OF_SIGMA: SpecialUnit =
    SpecialUnit {
        si: "W/(m²·K⁴)", us: "Btu/(h·ft²·°R⁴)", length: -2, heat_rate: 1, temperature: -4
    };

#[derive(Clone, Copy)]
pub(super) struct SheetUnits {
    /// The system that the page shows, with a temperature scale that belongs to that system.
    pub of_inputs: Units,
}

impl SheetUnits {
    pub fn new(shown: Units) -> Self {
        let is_kelvin = shown.system == System::Si && shown.scale == TemperatureScale::Kelvin;
        let scale = if is_kelvin { shown.scale } else { Units::of(shown.system).scale };
        Self { of_inputs: Units { scale, ..shown } }
    }

    pub fn system(self) -> System {
        self.of_inputs.system
    }

    /// The unit of a quantity in a formula. All lengths are in m or in ft, and a share is a plain number.
    pub fn of(self, quantity: Quantity) -> Unit {
        if quantity == Quantity::Thickness {
            self.of_inputs.unit(Quantity::Length)
        } else if quantity == Quantity::Fraction {
            self.of_inputs.unit(Quantity::Number)
        } else if quantity == Quantity::Time {
            // A heat rate in US units is per hour.
            if self.system() == System::Si { TimeUnit::Seconds.unit() } else { TimeUnit::Hours.unit() }
        } else if self.system() == System::Si
            && let Some(symbol) = base_unit(quantity)
        {
            Unit { symbol, size: 1.0, offset: 0.0 }
        } else if quantity == Quantity::PerDegree {
            // "0.002 1/K" is hard to read in a product.
            self.special(PER_DEGREE)
        } else {
            self.of_inputs.unit(quantity)
        }
    }

    pub fn special(self, unit: SpecialUnit) -> Unit {
        let size_of = |base: Quantity, power: i32| self.of_inputs.unit(base).size.powi(power);
        let size = size_of(Quantity::Length, unit.length)
            * size_of(Quantity::HeatRate, unit.heat_rate)
            * size_of(Quantity::TemperatureDifference, unit.temperature);
        let symbol = match self.system() {
            System::Si => unit.si,
            System::Us => unit.us,
        };
        Unit { symbol, size, offset: 0.0 }
    }

    /// A special unit that also holds this power of the unit of time.
    pub fn with_time(self, unit: SpecialUnit, power: f64) -> Unit {
        let unit = self.special(unit);
        Unit { size: unit.size * self.of(Quantity::Time).size.powf(power), ..unit }
    }
}

/// The SI unit of a quantity that the page shows in a larger one.
fn base_unit(quantity: Quantity) -> Option<&'static str> {
    let units = [
        (Quantity::Period, "s"),
        (Quantity::Energy, "J"),
        (Quantity::MeteredEnergy, "J"),
        (Quantity::HeatCapacity, "J/K"),
        (Quantity::LatentHeat, "J/kg"),
        (Quantity::VapourFlux, "kg/(m²·s)"),
    ];
    units.into_iter().find_map(|(known, symbol)| (known == quantity).then_some(symbol))
}

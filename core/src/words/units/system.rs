//! The units in which the page shows each quantity.

use strum::EnumIter;

use super::{
    quantity::Quantity,
    symbols::{BTU, FOOT, GRAIN, HOUR, INCH, INCH_OF_MERCURY, PERM, POUND, RANKINE, REP},
};
use crate::{
    physics::{basics::ABSOLUTE_ZERO, laws::totals::KILOWATT_HOUR},
    words::format,
};

/// The units that the page shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Units {
    pub system: System,
    pub scale: TemperatureScale,
    pub time: TimeUnit,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, EnumIter)]
pub enum TimeUnit {
    Milliseconds,
    #[default]
    Seconds,
    Minutes,
    Hours,
    Days,
}

impl TimeUnit {
    pub const ALL: [Self; 5] = [Self::Milliseconds, Self::Seconds, Self::Minutes, Self::Hours, Self::Days];

    /// The unit in which people usually give a time of this length.
    pub fn fitting(seconds: f64) -> Self {
        match seconds {
            ..0.5 => Self::Milliseconds,
            ..150.0 => Self::Seconds,
            ..7200.0 => Self::Minutes,
            ..500_000.0 => Self::Hours,
            _ => Self::Days,
        }
    }

    pub fn unit(self) -> Unit {
        match self {
            Self::Milliseconds => Unit::new("ms", 1e-3),
            Self::Seconds => Unit::new("s", 1.0),
            Self::Minutes => Unit::new("min", 60.0),
            Self::Hours => Unit::new("h", HOUR),
            Self::Days => Unit::new("days", 24.0 * HOUR),
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, EnumIter)]
pub enum System {
    #[default]
    Si,
    Us,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, EnumIter)]
pub enum TemperatureScale {
    #[default]
    Celsius,
    Kelvin,
    Fahrenheit,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Unit {
    pub symbol: &'static str,
    /// The size of the unit, in SI units.
    pub size: f64,
    /// For a temperature scale, this is its reading at 0 °C.
    pub offset: f64,
}

impl Unit {
    pub(super) const fn new(symbol: &'static str, size: f64) -> Self {
        Self { symbol, size, offset: 0.0 }
    }

    /// Converts an SI value to this unit.
    pub fn express(self, si: f64) -> f64 {
        si / self.size + self.offset
    }

    /// Converts a value in this unit to SI.
    /// It removes the rounding error, so 12.5 mm is stored as exactly 0.0125.
    pub fn to_si(self, shown: f64) -> f64 {
        let si = (shown - self.offset) * self.size;
        match self {
            Self { offset: 0.0, size: 1.0, .. } => shown,
            Self { offset: 0.0, .. } => format::round(si, 15),
            _ => (si * 1e12).round() / 1e12,
        }
    }

    /// Writes this unit after a number.
    pub fn after(self, number: &str) -> String {
        if self.symbol.is_empty() { number.into() } else { format!("{number} {}", self.symbol) }
    }
}

impl TemperatureScale {
    pub const ALL: [Self; 3] = [Self::Celsius, Self::Kelvin, Self::Fahrenheit];

    pub fn unit(self) -> Unit {
        match self {
            Self::Celsius => Unit::new("°C", 1.0),
            Self::Kelvin => Unit { symbol: "K", size: 1.0, offset: -ABSOLUTE_ZERO },
            Self::Fahrenheit => Unit { symbol: "°F", size: RANKINE, offset: 32.0 },
        }
    }
}

impl Units {
    /// The units of a system, with its usual temperature scale.
    pub fn of(system: System) -> Self {
        Self {
            system,
            scale: if system == System::Us {
                TemperatureScale::Fahrenheit
            } else {
                TemperatureScale::Celsius
            },
            time: TimeUnit::default(),
        }
    }

    pub fn unit(self, quantity: Quantity) -> Unit {
        const POWER: f64 = BTU / HOUR;
        const SQUARE_FOOT: f64 = FOOT * FOOT;
        let either = |si: &'static str, us: &'static str, us_size: f64| match self.system {
            System::Si => Unit::new(si, 1.0),
            System::Us => Unit::new(us, us_size),
        };
        let fahrenheit = self.scale == TemperatureScale::Fahrenheit;
        match quantity {
            Quantity::Temperature => self.scale.unit(),
            Quantity::TemperatureDifference if fahrenheit => Unit::new("°F", RANKINE),
            Quantity::TemperatureDifference => Unit::new("K", 1.0),
            Quantity::PerDegree if fahrenheit => Unit::new("1/°F", 1.0 / RANKINE),
            Quantity::PerDegree => Unit::new("1/K", 1.0),
            Quantity::Thickness if self.system == System::Si => Unit::new("mm", 1e-3),
            Quantity::Thickness => Unit::new("in", INCH),
            Quantity::Length => either("m", "ft", FOOT),
            Quantity::Area => either("m²", "ft²", SQUARE_FOOT),
            Quantity::Conductivity => either("W/(m·K)", "Btu/(h·ft·°F)", POWER / (FOOT * RANKINE)),
            Quantity::FilmCoefficient => {
                either("W/(m²·K)", "Btu/(h·ft²·°F)", POWER / (SQUARE_FOOT * RANKINE))
            }
            Quantity::RValue => either("m²·K/W", "h·ft²·°F/Btu", SQUARE_FOOT * RANKINE / POWER),
            Quantity::Resistance => either("K/W", "h·°F/Btu", RANKINE / POWER),
            Quantity::HeatRate => either("W", "Btu/h", POWER),
            Quantity::HeatRatePerLength => either("W/m", "Btu/(h·ft)", POWER / FOOT),
            Quantity::HeatFlux => either("W/m²", "Btu/(h·ft²)", POWER / SQUARE_FOOT),
            Quantity::Generation => either("W/m³", "Btu/(h·ft³)", POWER / (SQUARE_FOOT * FOOT)),
            Quantity::Velocity => either("m/s", "ft/s", FOOT),
            Quantity::MassFlow => either("kg/s", "lb/s", POUND),
            Quantity::Density => either("kg/m³", "lb/ft³", POUND / (SQUARE_FOOT * FOOT)),
            Quantity::SpecificHeat => either("J/(kg·K)", "Btu/(lb·°F)", BTU / (POUND * RANKINE)),
            Quantity::Viscosity => either("Pa·s", "lb/(ft·s)", POUND / FOOT),
            Quantity::Diffusivity => either("m²/s", "ft²/s", SQUARE_FOOT),
            Quantity::Current => Unit::new("A", 1.0),
            Quantity::Voltage => Unit::new("V", 1.0),
            Quantity::Resistivity => either("Ω·m", "Ω·ft", FOOT),
            Quantity::Time => self.time.unit(),
            Quantity::Period => TimeUnit::Hours.unit(),
            Quantity::Energy if self.system == System::Si => Unit::new("kJ", 1e3),
            Quantity::MeteredEnergy if self.system == System::Si => Unit::new("kWh", KILOWATT_HOUR),
            Quantity::Energy | Quantity::MeteredEnergy => Unit::new("Btu", BTU),
            Quantity::Price => Unit::new("per kWh", 1.0),
            Quantity::Volume => either("m³", "ft³", FOOT * FOOT * FOOT),
            Quantity::Mass => either("kg", "lb", POUND),
            Quantity::LatentHeat if self.system == System::Si => Unit::new("kJ/kg", 1e3),
            Quantity::LatentHeat => Unit::new("Btu/lb", BTU / POUND),
            Quantity::HeatCapacity if self.system == System::Si => Unit::new("kJ/K", 1e3),
            Quantity::HeatCapacity => Unit::new("Btu/°F", BTU / RANKINE),
            Quantity::Pressure => either("Pa", "inHg", INCH_OF_MERCURY),
            Quantity::VapourResistance => either("m", "rep", REP),
            Quantity::Permeance => Unit::new("perm", PERM),
            Quantity::Permeability => Unit::new("perm·in", PERM * INCH),
            Quantity::VapourFlux if self.system == System::Si => {
                Unit::new("g/(m²·day)", 1e-3 / (24.0 * HOUR))
            }
            Quantity::VapourFlux => Unit::new("gr/(h·ft²)", GRAIN / (HOUR * SQUARE_FOOT)),
            Quantity::WaterHeld if self.system == System::Si => Unit::new("g/m²", 1e-3),
            Quantity::WaterHeld => Unit::new("gr/ft²", GRAIN / SQUARE_FOOT),
            Quantity::Fraction => Unit::new("%", 0.01),
            Quantity::Number | Quantity::Money => Unit::new("", 1.0),
        }
    }

    /// Writes a result without its unit, rounded to a sensible number of digits.
    pub fn number(self, quantity: Quantity, si: f64) -> String {
        let shown = self.unit(quantity).express(si);
        if quantity == Quantity::Temperature { format::decimals(shown, 1) } else { format::result(shown) }
    }

    /// Writes a result with its unit.
    pub fn show(self, quantity: Quantity, si: f64) -> String {
        let text = self.unit(quantity).after(&self.number(quantity, si));
        // A rep is the inverse of a perm. Sums need the first, but people know the second.
        if quantity == Quantity::VapourResistance && self.system == System::Us && si > 0.0 {
            return format!("{text} ({} perm)", format::result(REP / si));
        }
        text
    }

    /// These units, with a unit of time that fits this time.
    /// The chosen unit stays unless the number would be below 1, or very large.
    pub fn fitting_time(self, seconds: f64) -> Self {
        let is_readable = (1.0..1000.0).contains(&self.time.unit().express(seconds));
        Self { time: if is_readable { self.time } else { TimeUnit::fitting(seconds) }, ..self }
    }

    /// Writes a time in a unit that fits it.
    pub fn show_time(self, seconds: f64) -> String {
        self.fitting_time(seconds).show(Quantity::Time, seconds)
    }

    /// Writes an input without its unit, as its field shows it.
    pub fn entry(self, quantity: Quantity, si: f64) -> String {
        format::entry(self.unit(quantity).express(si))
    }

    /// Writes a value with its unit, with at most this many significant digits.
    pub fn show_trimmed(self, quantity: Quantity, si: f64, digits: usize) -> String {
        let unit = self.unit(quantity);
        unit.after(&format::trimmed(unit.express(si), digits))
    }

    /// Rounds an SI value so that it has this many significant digits in the unit that is shown.
    pub fn rounded(self, quantity: Quantity, si: f64, digits: usize) -> f64 {
        let unit = self.unit(quantity);
        unit.to_si(format::round(unit.express(si), digits))
    }

    /// Writes an input with its unit.
    pub fn show_entry(self, quantity: Quantity, si: f64) -> String {
        self.unit(quantity).after(&self.entry(quantity, si))
    }
}

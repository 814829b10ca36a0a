//! Units exist only where text is read or written. Every value that goes in or comes out here is SI, or °C.

mod arithmetic;
pub mod format;
mod symbols;
mod typed;

use symbols::{BTU, Dimension, FOOT, HOUR, INCH, POUND, RANKINE};

use crate::radiation::ABSOLUTE_ZERO;

/// The units that the page shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Units {
    pub system: System,
    pub scale: Scale,
    pub clock: Clock,
}

/// The unit of time.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Clock {
    Milliseconds,
    #[default]
    Seconds,
    Minutes,
    Hours,
    Days,
}

impl Clock {
    pub const ALL: [Self; 5] = [Self::Milliseconds, Self::Seconds, Self::Minutes, Self::Hours, Self::Days];

    /// The one that such a time is usually told in.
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

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum System {
    #[default]
    Si,
    Us,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Scale {
    #[default]
    Celsius,
    Kelvin,
    Fahrenheit,
}

/// What a number measures. A temperature and a temperature difference convert differently, so they are two.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Quantity {
    Temperature,
    TemperatureDifference,
    PerDegree,
    /// A small length, shown in mm or inches.
    Thickness,
    Length,
    Area,
    Conductivity,
    FilmCoefficient,
    RValue,
    Resistance,
    HeatRate,
    HeatRatePerLength,
    HeatFlux,
    Generation,
    Velocity,
    MassFlow,
    Density,
    SpecificHeat,
    Viscosity,
    Diffusivity,
    Current,
    Voltage,
    Resistivity,
    Time,
    Energy,
    HeatCapacity,
    /// A share of 1, shown in per cent.
    Fraction,
    Number,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Unit {
    pub symbol: &'static str,
    /// The size of one of it, in SI.
    pub size: f64,
    /// What it reads at 0 °C, for a temperature scale.
    pub offset: f64,
}

impl Unit {
    const fn new(symbol: &'static str, size: f64) -> Self {
        Self { symbol, size, offset: 0.0 }
    }

    pub fn express(self, si: f64) -> f64 {
        si / self.size + self.offset
    }

    /// Rounds off the conversion's own noise, so that 12.5 mm is stored as 0.0125 and 274 K as 0.85.
    pub fn to_si(self, shown: f64) -> f64 {
        let si = (shown - self.offset) * self.size;
        match self {
            Self { offset: 0.0, size: 1.0, .. } => shown,
            Self { offset: 0.0, .. } => format::round(si, 15),
            _ => (si * 1e12).round() / 1e12,
        }
    }

    /// A number's text, followed by this unit.
    pub fn after(self, number: &str) -> String {
        if self.symbol.is_empty() { number.into() } else { format!("{number} {}", self.symbol) }
    }
}

impl Scale {
    pub const ALL: [Self; 3] = [Self::Celsius, Self::Kelvin, Self::Fahrenheit];

    pub fn unit(self) -> Unit {
        match self {
            Self::Celsius => Unit::new("°C", 1.0),
            Self::Kelvin => Unit { symbol: "K", size: 1.0, offset: -ABSOLUTE_ZERO },
            Self::Fahrenheit => Unit { symbol: "°F", size: RANKINE, offset: 32.0 },
        }
    }
}

impl Quantity {
    /// What to call it, and its powers of m, kg, s, K and A.
    fn nature(self) -> (&'static str, Dimension) {
        match self {
            Self::Temperature => ("a temperature", [0, 0, 0, 1, 0]),
            Self::TemperatureDifference => ("a temperature difference", [0, 0, 0, 1, 0]),
            Self::PerDegree => ("a change per degree", [0, 0, 0, -1, 0]),
            Self::Thickness | Self::Length => ("a length", [1, 0, 0, 0, 0]),
            Self::Area => ("an area", [2, 0, 0, 0, 0]),
            Self::Conductivity => ("a conductivity", [1, 1, -3, -1, 0]),
            Self::FilmCoefficient => ("a film coefficient", [0, 1, -3, -1, 0]),
            Self::RValue => ("a resistance of unit area", [0, -1, 3, 1, 0]),
            Self::Resistance => ("a thermal resistance", [-2, -1, 3, 1, 0]),
            Self::HeatRate => ("a heat rate", [2, 1, -3, 0, 0]),
            Self::HeatRatePerLength => ("a heat rate per length", [1, 1, -3, 0, 0]),
            Self::HeatFlux => ("a heat flux", [0, 1, -3, 0, 0]),
            Self::Generation => ("a heat rate per volume", [-1, 1, -3, 0, 0]),
            Self::Velocity => ("a velocity", [1, 0, -1, 0, 0]),
            Self::MassFlow => ("a mass flow", [0, 1, -1, 0, 0]),
            Self::Density => ("a density", [-3, 1, 0, 0, 0]),
            Self::SpecificHeat => ("a specific heat", [2, 0, -2, -1, 0]),
            Self::Viscosity => ("a dynamic viscosity", [-1, 1, -1, 0, 0]),
            Self::Diffusivity => ("a kinematic viscosity", [2, 0, -1, 0, 0]),
            Self::Current => ("a current", [0, 0, 0, 0, 1]),
            Self::Voltage => ("a voltage", [2, 1, -3, 0, -1]),
            Self::Resistivity => ("a resistivity", [3, 1, -3, 0, -2]),
            Self::Time => ("a time", [0, 0, 1, 0, 0]),
            Self::Energy => ("an energy", [2, 1, -2, 0, 0]),
            Self::HeatCapacity => ("a heat capacity", [2, 1, -2, -1, 0]),
            Self::Fraction | Self::Number => ("a plain number", [0; 5]),
        }
    }
}

impl Units {
    /// A system with its usual temperature scale.
    pub fn of(system: System) -> Self {
        Self {
            system,
            scale: if system == System::Us { Scale::Fahrenheit } else { Scale::Celsius },
            clock: Clock::default(),
        }
    }

    pub fn unit(self, quantity: Quantity) -> Unit {
        const POWER: f64 = BTU / HOUR;
        const SQUARE_FOOT: f64 = FOOT * FOOT;
        let either = |si: &'static str, us: &'static str, us_size: f64| match self.system {
            System::Si => Unit::new(si, 1.0),
            System::Us => Unit::new(us, us_size),
        };
        let fahrenheit = self.scale == Scale::Fahrenheit;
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
            Quantity::Time => self.clock.unit(),
            Quantity::Energy if self.system == System::Si => Unit::new("kJ", 1e3),
            Quantity::Energy => Unit::new("Btu", BTU),
            Quantity::HeatCapacity if self.system == System::Si => Unit::new("kJ/K", 1e3),
            Quantity::HeatCapacity => Unit::new("Btu/°F", BTU / RANKINE),
            Quantity::Fraction => Unit::new("%", 0.01),
            Quantity::Number => Unit::new("", 1.0),
        }
    }

    /// A result's number alone, to sensible digits.
    pub fn number(self, quantity: Quantity, si: f64) -> String {
        let shown = self.unit(quantity).express(si);
        if quantity == Quantity::Temperature { format::decimals(shown, 1) } else { format::result(shown) }
    }

    /// A result with its unit.
    pub fn show(self, quantity: Quantity, si: f64) -> String {
        self.unit(quantity).after(&self.number(quantity, si))
    }

    /// A time in the unit shown, unless another suits it far better.
    pub fn show_time(self, seconds: f64) -> String {
        let is_readable = (0.1..1000.0).contains(&self.clock.unit().express(seconds));
        Self { clock: if is_readable { self.clock } else { Clock::fitting(seconds) }, ..self }
            .show(Quantity::Time, seconds)
    }

    /// An input's number alone, as its field shows it.
    pub fn entry(self, quantity: Quantity, si: f64) -> String {
        format::entry(self.unit(quantity).express(si))
    }

    /// An input with its unit.
    pub fn show_entry(self, quantity: Quantity, si: f64) -> String {
        self.unit(quantity).after(&self.entry(quantity, si))
    }
}

//! Every kind of number in a problem: its name in the document, its label, its unit and its valid range.

use crate::{radiation::ABSOLUTE_ZERO, units::Quantity};

/// No input is larger, and no positive one is smaller than its inverse, so that their products stay finite.
pub(crate) const LARGEST: f64 = 1e15;
/// In °C.
pub(crate) const HOTTEST: f64 = 1e8;

/// Which of the numbers of a place.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Key {
    Area,
    InnerRadius,
    /// Stands for twice the inner radius.
    InnerDiameter,
    PipeLength,
    ProbeDepth(usize),
    /// Stands for a probe's depth plus the inner radius.
    ProbeRadius(usize),

    Thickness,
    /// Stands for the thickness of the core of a rod or ball.
    CoreRadius,
    K,
    K0,
    Beta,
    Reference,
    /// Read and written for the units shown, in which the same curve has other coefficients.
    Coefficient(usize),
    /// A coefficient as the document has it.
    Term(usize),
    PointTemperature(usize),
    PointK(usize),
    Resistance,
    Fraction(usize),
    PartK(usize),
    InnerEmissivity,
    OuterEmissivity,
    GasK,
    Contact,
    Heater,
    HeaterPower,
    Generation,
    Power,
    Current,
    Voltage,
    Resistivity,
    ConductorLength,
    Density,
    SpecificHeat,

    SurfaceTemperature,
    Flux,
    HeatRate,
    Fluid,
    H,
    Emissivity,
    Surroundings,
    Velocity,
    MassFlow,
    FlowLength,
    Height,
    PlateLength,
    FluidK,
    Viscosity,
    /// Stands for μ/ρ. Setting it keeps the Prandtl number.
    KinematicViscosity,
    /// Stands for μ·c/k. Setting it changes c.
    Prandtl,
    Expansion,
    FinCount,
    FinLength,
    FinK,
    FinThickness,
    FinWidth,
    FinDiameter,
    TipTemperature,

    Amplitude,
    Period,
    /// Of the whole body, or of one layer.
    Initial,
    Time,

    /// What the result that is solved for is to be.
    Target(Quantity),
    /// Stands for the temperature of an interface. Setting it changes the input that follows.
    Interface(usize),
    /// At the temperature of an interface.
    Guess(usize),
    SweepFrom(Quantity),
    SweepTo(Quantity),
    Humidity,
    Limit,
}

/// The values that make physical sense.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    Any,
    Positive,
    NotNegative,
    Temperature,
    /// Above 0, up to 1.
    Share,
    Count,
}

pub struct Spec {
    /// Its name in the document.
    pub field: &'static str,
    pub label: &'static str,
    pub quantity: Quantity,
    pub rule: Rule,
}

impl Key {
    #[rustfmt::skip]
    pub fn spec(self) -> Spec {
        use {Quantity as Q, Rule::*};
        let (field, label, quantity, rule) = match self {
            Self::Area                => ("area", "Area", Q::Area, Positive),
            Self::InnerRadius         => ("inner_radius", "Inner radius", Q::Thickness, NotNegative),
            Self::InnerDiameter       => ("", "Inner diameter", Q::Thickness, NotNegative),
            Self::PipeLength          => ("length", "Length", Q::Length, Positive),
            Self::ProbeDepth(_)       => ("", "Depth from inside", Q::Thickness, NotNegative),
            Self::ProbeRadius(_)      => ("", "At radius", Q::Thickness, NotNegative),
            Self::Thickness           => ("thickness", "Thickness", Q::Thickness, Positive),
            Self::CoreRadius          => ("", "Radius of the core", Q::Thickness, Positive),
            Self::K                   => ("k", "Conductivity k", Q::Conductivity, Positive),
            Self::K0                  => ("k0", "Conductivity k₀", Q::Conductivity, Positive),
            Self::Beta                => ("beta", "Slope β", Q::PerDegree, Any),
            Self::Reference           => ("reference", "Reference T₀", Q::Temperature, Temperature),
            Self::Coefficient(_)      => ("", "Coefficient a", Q::Number, Any),
            Self::Term(_)             => ("", "SI coefficient a", Q::Number, Any),
            Self::PointTemperature(_) => ("", "Temperature", Q::Temperature, Temperature),
            Self::PointK(_)           => ("", "Conductivity k", Q::Conductivity, Positive),
            Self::Resistance          => ("resistance", "R-value", Q::RValue, Positive),
            Self::Fraction(_)         => ("fraction", "Share of the face", Q::Fraction, Share),
            Self::PartK(_)            => ("k", "Conductivity k", Q::Conductivity, Positive),
            Self::InnerEmissivity     => ("", "Inner emissivity ε", Q::Number, Share),
            Self::OuterEmissivity     => ("", "Outer emissivity ε", Q::Number, Share),
            Self::GasK                => ("k", "Gas k (0: vacuum)", Q::Conductivity, NotNegative),
            Self::Contact             => ("contact", "Contact resistance R″", Q::RValue, NotNegative),
            Self::Heater              => ("heater", "Heater flux q″", Q::HeatFlux, Any),
            Self::HeaterPower         => ("heater_power", "Heater power q", Q::HeatRate, Any),
            Self::Generation          => ("generation", "Heat per volume", Q::Generation, Any),
            Self::Power               => ("power", "Total heat", Q::HeatRate, Any),
            Self::Current             => ("current", "Current I", Q::Current, NotNegative),
            Self::Voltage             => ("voltage", "Voltage V", Q::Voltage, NotNegative),
            Self::Resistivity         => ("resistivity", "Resistivity", Q::Resistivity, Positive),
            Self::ConductorLength     => ("conductor_length", "Length along current", Q::Length, Positive),
            Self::Density             => ("density", "Density ρ", Q::Density, Positive),
            Self::SpecificHeat        => ("specific_heat", "Specific heat c", Q::SpecificHeat, Positive),
            Self::SurfaceTemperature  => ("temperature", "Temperature", Q::Temperature, Temperature),
            Self::Flux                => ("flux", "Heat flux in q″", Q::HeatFlux, Any),
            Self::HeatRate            => ("heat_rate", "Heat rate in q", Q::HeatRate, Any),
            Self::Fluid               => ("fluid", "Temperature", Q::Temperature, Temperature),
            Self::H                   => ("h", "Film coefficient h", Q::FilmCoefficient, Positive),
            Self::Emissivity          => ("emissivity", "Emissivity ε", Q::Number, Share),
            Self::Surroundings        => ("surroundings", "Surroundings", Q::Temperature, Temperature),
            Self::Velocity            => ("velocity", "Velocity", Q::Velocity, Positive),
            Self::MassFlow            => ("mass_flow", "Mass flow", Q::MassFlow, Positive),
            Self::FlowLength          => ("length", "Length along the flow", Q::Length, Positive),
            Self::Height              => ("height", "Height", Q::Length, Positive),
            Self::PlateLength         => ("length", "Area ÷ perimeter", Q::Length, Positive),
            Self::FluidK              => ("k", "Fluid’s k", Q::Conductivity, Positive),
            Self::Viscosity           => ("viscosity", "Viscosity μ", Q::Viscosity, Positive),
            Self::KinematicViscosity  => ("", "Or kinematic ν", Q::Diffusivity, Positive),
            Self::Prandtl             => ("", "Or Prandtl number", Q::Number, Positive),
            Self::Expansion           => ("expansion", "Expansion β", Q::PerDegree, Any),
            Self::FinCount            => ("count", "Number of fins", Q::Number, Count),
            Self::FinLength           => ("length", "Fin length", Q::Thickness, Positive),
            Self::FinK                => ("k", "Fin’s k", Q::Conductivity, Positive),
            Self::FinThickness        => ("thickness", "Fin thickness", Q::Thickness, Positive),
            Self::FinWidth            => ("width", "Fin width", Q::Thickness, Positive),
            Self::FinDiameter         => ("diameter", "Pin diameter", Q::Thickness, Positive),
            Self::TipTemperature      => ("tip_temperature", "Tip temperature", Q::Temperature, Temperature),
            Self::Amplitude           => ("amplitude", "Swings by ±", Q::TemperatureDifference, Any),
            Self::Period              => ("period", "Period", Q::Time, Positive),
            Self::Initial             => ("initial", "Initial temperature", Q::Temperature, Temperature),
            Self::Time                => ("time", "Duration", Q::Time, Positive),
            Self::Target(Q::Temperature) => ("equals", "Target", Q::Temperature, Temperature),
            Self::Target(quantity)    => ("equals", "Target", quantity, Any),
            Self::Interface(_)        => ("", "Temperature", Q::Temperature, Temperature),
            Self::Guess(_)            => ("", "Guess", Q::Temperature, Temperature),
            Self::SweepFrom(quantity) => ("", "From", quantity, Any),
            Self::SweepTo(quantity)   => ("", "To", quantity, Any),
            Self::Humidity            => ("relative", "Relative humidity", Q::Fraction, Share),
            Self::Limit               => ("limit", "Limit", Q::Temperature, Temperature),
        };
        Spec { field, label, quantity, rule }
    }

    pub fn label(self) -> String {
        match self {
            Self::Coefficient(power) | Self::Term(power) => format!("{}{power}", self.spec().label),
            _ => self.spec().label.into(),
        }
    }

    /// What is wrong with this value, if anything, as the end of a sentence that names it.
    pub fn objection(self, value: f64) -> Option<&'static str> {
        let Spec { rule, quantity, .. } = self.spec();
        Some(match rule {
            Rule::Positive | Rule::Share if value <= 0.0 => "must be above zero",
            Rule::NotNegative if value < 0.0 => "cannot be negative",
            Rule::Temperature if value < ABSOLUTE_ZERO => "is below absolute zero",
            Rule::Temperature if value > HOTTEST => "is too high to work with",
            Rule::Share if value > 1.0 && quantity == Quantity::Fraction => "cannot be more than 100 %",
            Rule::Share if value > 1.0 => "cannot be more than 1",
            Rule::Count if value < 1.0 || value.fract() != 0.0 => "must be a whole number, 1 or more",
            Rule::Positive | Rule::Share | Rule::NotNegative if value != 0.0 && value < 1.0 / LARGEST => {
                "is too small to work with"
            }
            _ if value.abs() > LARGEST || value.is_nan() => "is too large to work with",
            _ => return None,
        })
    }
}

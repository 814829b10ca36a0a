//! What a number measures.

use super::symbols::Dimension;

/// A temperature and a temperature difference are converted differently, so they are two quantities.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Quantity {
    Temperature,
    TemperatureDifference,
    PerDegree,
    /// A small length, which is shown in mm or in inches.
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
    /// A long time, which is shown in hours.
    Period,
    Energy,
    /// An energy that is bought, which is shown in kWh or in Btu.
    MeteredEnergy,
    /// The price of one kilowatt-hour, in any currency.
    Price,
    Money,
    Mass,
    Volume,
    LatentHeat,
    HeatCapacity,
    /// The pressure of water vapour.
    Pressure,
    /// The sd of a layer: the thickness of still air that holds vapour back as well.
    VapourResistance,
    /// How easily vapour crosses a layer: δ/sd.
    Permeance,
    /// How easily vapour crosses a material: δ/μ.
    Permeability,
    /// The mass of vapour or of water, for unit area and unit time.
    VapourFlux,
    /// The mass of water in unit area of a wall.
    WaterHeld,
    /// A share of 1, which is shown in per cent.
    Fraction,
    Number,
}

impl Quantity {
    /// Its name within a sentence.
    pub(super) fn name(self) -> &'static str {
        self.name_and_dimension().0
    }

    pub(super) fn dimension(self) -> Dimension {
        self.name_and_dimension().1
    }

    fn name_and_dimension(self) -> (&'static str, Dimension) {
        match self {
            Self::Temperature | Self::TemperatureDifference => ("temperature", [0, 0, 0, 1, 0]),
            Self::PerDegree => ("change per degree", [0, 0, 0, -1, 0]),
            Self::Thickness | Self::Length => ("length", [1, 0, 0, 0, 0]),
            Self::Area => ("area", [2, 0, 0, 0, 0]),
            Self::Conductivity => ("conductivity", [1, 1, -3, -1, 0]),
            Self::FilmCoefficient => ("film coefficient", [0, 1, -3, -1, 0]),
            Self::RValue => ("resistance for unit area", [0, -1, 3, 1, 0]),
            Self::Resistance => ("thermal resistance", [-2, -1, 3, 1, 0]),
            Self::HeatRate => ("heat rate", [2, 1, -3, 0, 0]),
            Self::HeatRatePerLength => ("heat rate per length", [1, 1, -3, 0, 0]),
            Self::HeatFlux => ("heat flux", [0, 1, -3, 0, 0]),
            Self::Generation => ("heat rate per volume", [-1, 1, -3, 0, 0]),
            Self::Velocity => ("velocity", [1, 0, -1, 0, 0]),
            Self::MassFlow => ("mass flow", [0, 1, -1, 0, 0]),
            Self::Density => ("density", [-3, 1, 0, 0, 0]),
            Self::SpecificHeat => ("specific heat", [2, 0, -2, -1, 0]),
            Self::Viscosity => ("dynamic viscosity", [-1, 1, -1, 0, 0]),
            Self::Diffusivity => ("kinematic viscosity or diffusivity", [2, 0, -1, 0, 0]),
            Self::Current => ("current", [0, 0, 0, 0, 1]),
            Self::Voltage => ("voltage", [2, 1, -3, 0, -1]),
            Self::Resistivity => ("resistivity", [3, 1, -3, 0, -2]),
            Self::Time | Self::Period => ("time", [0, 0, 1, 0, 0]),
            Self::Energy | Self::MeteredEnergy => ("energy", [2, 1, -2, 0, 0]),
            Self::Price => ("price for an energy", [-2, -1, 2, 0, 0]),
            Self::Volume => ("volume", [3, 0, 0, 0, 0]),
            Self::Mass => ("mass", [0, 1, 0, 0, 0]),
            Self::LatentHeat => ("latent heat", [2, 0, -2, 0, 0]),
            Self::HeatCapacity => ("heat capacity", [2, 1, -2, -1, 0]),
            Self::Pressure => ("pressure", [-1, 1, -2, 0, 0]),
            Self::VapourResistance => ("vapour resistance", [1, 0, 0, 0, 0]),
            Self::Permeance => ("permeance", [-1, 0, 1, 0, 0]),
            Self::Permeability => ("permeability", [0, 0, 1, 0, 0]),
            Self::VapourFlux => ("mass flux", [-2, 1, -1, 0, 0]),
            Self::WaterHeld => ("mass for unit area", [-2, 1, 0, 0, 0]),
            Self::Fraction | Self::Number | Self::Money => ("a share", [0; 5]),
        }
    }
}

//! Everything that a number in the headline or under the table can stand for, with its label.

use heatstack_core::{
    fields::{MoistureOutput, SectionOutput, TotalOutput},
    physics::{basics::Side, solve::SteadyState},
    words::units::Quantity,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ResultKind {
    /// The heat rate through the outside face.
    HeatRate(HeatDirection),
    HeatEnteringInside,
    HeatLeavingInside,
    HeatRatePerLength(HeatDirection),
    HeatFlux(Area),
    /// The heat flux at the outside face, where a source makes it differ from that at the inside face.
    HeatFluxOutside,
    TotalResistance,
    SumOfResistances,
    UValue(Area),
    RValue(Area),
    FaceTemperature(Side),
    HottestPoint,
    FinHeatRate(Side),
    FinEfficiency,
    FinTip(Side),
    FinProbe(Side),
    /// The heat that a fluid gives up or takes up, from the inlet of its pipe to the outlet.
    HeatAlong,
    Outlet,
    /// These two have labels that name their period.
    Total(TotalOutput),
    Saving(TotalOutput),
    /// Its label depends on the design.
    OfSection(SectionOutput),
    /// Its label comes from the result.
    OfMoisture(MoistureOutput),
    /// The temperature of a body through which no heat flows.
    AtRest,
    /// A value of the input that was solved for. Its label is made from the question.
    SolvedFor(Quantity),
    CriticalRadius,
    CriticalRadiusWithoutRadiation,

    // These are shown during a run.
    SteadyHeatRate(HeatDirection),
    NoSteadyState,
    /// The body comes to rest, but at temperatures that depend on its start.
    NoSingleSteadyState,
    Time,
    /// The moment that a guess is for.
    GuessedTime,
    TemperatureNow,
    EnergyStored,
    EnergyGivenUp,
    EnteringNow(Side),
    LeavingNow(Side),
}

/// The way in which heat crosses the outside face. The label says this, so the number needs no sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HeatDirection {
    /// No heat flows, or the direction is not known or is hidden.
    NoDirection,
    /// All of the heat crosses the whole body.
    Outwards,
    Inwards,
    /// The body has a source, so the heat rate is not the same at its two faces.
    Leaving,
    Entering,
}

/// The area that a result is divided by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Area {
    /// A plane wall has the same area everywhere.
    Wall,
    Face(Side),
}

impl HeatDirection {
    pub fn of(state: &SteadyState) -> Self {
        let heat_rate = state.heat_rate(Side::Outside);
        if state.has_sources() {
            if heat_rate >= 0.0 { Self::Leaving } else { Self::Entering }
        } else if heat_rate == 0.0 {
            Self::NoDirection
        } else if heat_rate > 0.0 {
            Self::Outwards
        } else {
            Self::Inwards
        }
    }
}

impl ResultKind {
    pub fn label(self) -> &'static str {
        match self {
            Self::HeatRate(HeatDirection::NoDirection) => "Heat rate",
            Self::HeatRate(HeatDirection::Outwards) => "Heat rate, inside → outside",
            Self::HeatRate(HeatDirection::Inwards) => "Heat rate, outside → inside",
            Self::HeatRate(HeatDirection::Leaving) => "Heat leaving outside",
            Self::HeatRate(HeatDirection::Entering) => "Heat entering outside",
            Self::HeatEnteringInside => "Heat entering inside",
            Self::HeatLeavingInside => "Heat leaving inside",
            Self::HeatRatePerLength(HeatDirection::NoDirection) => "Heat rate per length",
            Self::HeatRatePerLength(HeatDirection::Outwards | HeatDirection::Leaving) => {
                "Heat loss per length"
            }
            Self::HeatRatePerLength(HeatDirection::Inwards | HeatDirection::Entering) => {
                "Heat gain per length"
            }
            Self::HeatFlux(Area::Wall) => "Heat flux",
            Self::HeatFlux(Area::Face(Side::Inside)) => "Heat flux, inside area",
            Self::HeatFlux(Area::Face(Side::Outside)) => "Heat flux, outside area",
            Self::HeatFluxOutside => "Heat flux, outside",
            Self::TotalResistance => "Total resistance",
            Self::SumOfResistances => "Sum of resistances",
            Self::UValue(Area::Wall) => "U-value",
            Self::UValue(Area::Face(Side::Inside)) => "U-value, inside area",
            Self::UValue(Area::Face(Side::Outside)) => "U-value, outside area",
            Self::RValue(Area::Wall) => "R-value",
            Self::RValue(Area::Face(Side::Inside)) => "R-value, inside area",
            Self::RValue(Area::Face(Side::Outside)) => "R-value, outside area",
            Self::FaceTemperature(Side::Inside) => "Inside face",
            Self::FaceTemperature(Side::Outside) => "Outside face",
            Self::HottestPoint => "Hottest point",
            Self::FinHeatRate(_) => "Through the fin",
            Self::FinEfficiency => "Fin efficiency",
            Self::FinTip(_) => "Fin tip",
            Self::FinProbe(_) => "Probe on the fin",
            Self::HeatAlong => "Heat along the pipe",
            Self::Outlet => "Outlet",
            Self::Total(output) | Self::Saving(output) => output.label(),
            Self::OfSection(_) => "Section",
            Self::OfMoisture(_) => "Moisture",
            Self::AtRest => "No heat flows. The body is at",
            Self::SolvedFor(_) => "Solved for",
            Self::CriticalRadius => "Critical radius",
            Self::CriticalRadiusWithoutRadiation => "Critical radius, without radiation",
            Self::SteadyHeatRate(HeatDirection::NoDirection | HeatDirection::Outwards) => "Steady heat rate",
            Self::SteadyHeatRate(HeatDirection::Inwards) => "Steady heat rate, inwards",
            Self::SteadyHeatRate(HeatDirection::Leaving) => "Steady, leaving outside",
            Self::SteadyHeatRate(HeatDirection::Entering) => "Steady, entering outside",
            Self::NoSingleSteadyState => "No single steady state",
            Self::NoSteadyState => "No steady state",
            Self::Time => "Time",
            Self::GuessedTime => "Guess the temperatures after",
            Self::TemperatureNow => "Temperature now",
            Self::EnergyStored => "Energy stored",
            Self::EnergyGivenUp => "Energy given up",
            Self::EnteringNow(Side::Inside) => "Now entering the inside face",
            Self::EnteringNow(Side::Outside) => "Now entering the outside face",
            Self::LeavingNow(Side::Inside) => "Now leaving the inside face",
            Self::LeavingNow(Side::Outside) => "Now leaving the outside face",
        }
    }

    pub fn quantity(self) -> Quantity {
        match self {
            Self::HeatRate(_)
            | Self::HeatEnteringInside
            | Self::HeatLeavingInside
            | Self::FinHeatRate(_)
            | Self::HeatAlong
            | Self::SteadyHeatRate(_)
            | Self::NoSteadyState
            | Self::NoSingleSteadyState
            | Self::EnteringNow(_)
            | Self::LeavingNow(_) => Quantity::HeatRate,
            Self::HeatRatePerLength(_) => Quantity::HeatRatePerLength,
            Self::HeatFlux(_) | Self::HeatFluxOutside => Quantity::HeatFlux,
            Self::TotalResistance | Self::SumOfResistances => Quantity::Resistance,
            Self::UValue(_) => Quantity::FilmCoefficient,
            Self::RValue(_) => Quantity::RValue,
            Self::FaceTemperature(_)
            | Self::HottestPoint
            | Self::FinTip(_)
            | Self::FinProbe(_)
            | Self::Outlet
            | Self::AtRest
            | Self::TemperatureNow => Quantity::Temperature,
            Self::FinEfficiency => Quantity::Fraction,
            Self::Total(output) | Self::Saving(output) => output.quantity(),
            Self::OfSection(output) => output.quantity(),
            Self::OfMoisture(output) => output.quantity(),
            Self::SolvedFor(quantity) => quantity,
            Self::CriticalRadius | Self::CriticalRadiusWithoutRadiation => Quantity::Thickness,
            Self::Time | Self::GuessedTime => Quantity::Time,
            Self::EnergyStored | Self::EnergyGivenUp => Quantity::Energy,
        }
    }

    /// Whether it is a heat rate, alone or for a unit of length or area.
    pub fn is_flow(self) -> bool {
        matches!(self.quantity(), Quantity::HeatRate | Quantity::HeatRatePerLength | Quantity::HeatFlux)
    }

    /// Whether two designs can be compared on these topics. A heat rate can, even if it is reversed.
    pub fn is_comparable_with(self, other: Self) -> bool {
        let is_at_inside = |topic: Self| matches!(topic, Self::HeatEnteringInside | Self::HeatLeavingInside);
        self == other
            || matches!((self, other), (Self::HeatRate(_), Self::HeatRate(_)))
            || matches!((self, other), (Self::HeatRatePerLength(_), Self::HeatRatePerLength(_)))
            || (is_at_inside(self) && is_at_inside(other))
    }
}

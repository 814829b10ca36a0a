//! Lets the page speak of the direction of a result, and not of its sign.
//!
//! A document and its results count heat outwards, so a heat gain is negative there. A student thinks of
//! the same gain as "5 W inwards".

use super::{
    names,
    output::{FaceOutput, Output},
    section_output::SectionOutput,
    strip_output::StripOutput,
};
use crate::{
    physics::{basics::Side, design::Design, solve::transient::Reading},
    words::{
        names::{side as side_name, side_in_sentence},
        units::Units,
    },
};

/// One of the two ways in which a result can point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// The way that is positive in the results. For a heat rate through a face, this is outwards.
    Forward,
    Backward,
}

impl Direction {
    /// Turns a value of the results into one that is counted in this direction, and also turns it back.
    pub fn count(self, value: f64) -> f64 {
        // Adding zero turns −0 into 0.
        0.0 + match self {
            Self::Forward => value,
            Self::Backward => -value,
        }
    }

    /// The name of a curve of a run, if it is counted in this direction.
    pub fn name_reading(self, design: &Design, reading: Reading) -> String {
        match reading {
            Reading::HeatRate(side) if self == Self::Backward => {
                format!("Heat rate inwards at the {side} face", side = side_in_sentence(side))
            }
            Reading::Energy if self == Self::Backward => "Energy given up".into(),
            Reading::ProbeFlux(probe) if self == Self::Backward => {
                format!("Heat flux inwards at probe {}", probe + 1)
            }
            Reading::Temperature(_)
            | Reading::Probe(_)
            | Reading::HeatRate(_)
            | Reading::Energy
            | Reading::ProbeFlux(_)
            | Reading::MeanTemperature
            | Reading::Amplitude(_)
            | Reading::Lag(_) => names::reading(design, reading),
        }
    }

    pub fn opposite(self) -> Self {
        match self {
            Self::Forward => Self::Backward,
            Self::Backward => Self::Forward,
        }
    }
}

/// What the sign of a result tells.
#[derive(Clone, Copy)]
enum Meaning {
    ThroughBody,
    AtBaseOfFin(Side),
    BetweenFinAndFluid(Side),
    Storage,
}

impl Output {
    /// Whether the sign of this result stands for a direction. That of a temperature does not.
    pub fn has_direction(self) -> bool {
        self.meaning_of_sign().is_some()
    }

    /// The direction of one value of this result. A result that has none is always counted forwards.
    pub fn direction_of(self, value: f64) -> Direction {
        if value < 0.0 && self.has_direction() { Direction::Backward } else { Direction::Forward }
    }

    /// The label of this result, if it is counted in this direction.
    pub fn label_towards(self, design: &Design, direction: Direction) -> String {
        let Some(meaning) = self.meaning_of_sign().filter(|_| direction == Direction::Backward) else {
            return self.label(design);
        };
        match meaning {
            Meaning::ThroughBody => self.label_inwards(design),
            Meaning::AtBaseOfFin(side) => {
                format!("{side}: Heat rate out of one fin, at its base", side = side_name(side))
            }
            Meaning::BetweenFinAndFluid(side) => {
                format!("{side}: Heat rate from the fluid to one fin", side = side_name(side))
            }
            Meaning::Storage => "Energy given up, at the end of the run".into(),
        }
    }

    /// Writes a value with its unit. A value that points backwards gets a word in place of its minus sign.
    pub fn show(self, units: Units, value: f64) -> String {
        match self.direction_of(value) {
            Direction::Forward => units.show(self.quantity(), value),
            Direction::Backward => self.show_with_direction(units, value),
        }
    }

    /// Writes two values for one sentence. If one of them points backwards, both name their direction.
    pub fn show_both(self, units: Units, values: [f64; 2]) -> [String; 2] {
        let points_backwards = values.iter().any(|&value| self.direction_of(value) == Direction::Backward);
        values.map(|value| {
            if points_backwards { self.show_with_direction(units, value) } else { self.show(units, value) }
        })
    }

    /// Writes a value with its unit, and names its direction if it has one.
    pub fn show_with_direction(self, units: Units, value: f64) -> String {
        let direction = self.direction_of(value);
        let size = units.show(self.quantity(), direction.count(value));
        if value == 0.0 { size } else { self.with_direction(size, direction) }
    }

    /// Adds the words for a direction to a size that is already written with its unit.
    pub fn with_direction(self, size: String, direction: Direction) -> String {
        let Some(meaning) = self.meaning_of_sign() else { return size };
        let words = match (meaning, direction) {
            (Meaning::ThroughBody, Direction::Forward) => "outwards",
            (Meaning::ThroughBody, Direction::Backward) => "inwards",
            (Meaning::AtBaseOfFin(_), Direction::Forward) => "into the fin",
            (Meaning::AtBaseOfFin(_), Direction::Backward) => "out of the fin",
            (Meaning::BetweenFinAndFluid(_), Direction::Forward) => "to the fluid",
            (Meaning::BetweenFinAndFluid(_), Direction::Backward) => "from the fluid",
            (Meaning::Storage, Direction::Forward) => "stored",
            (Meaning::Storage, Direction::Backward) => "given up",
        };
        format!("{size} {words}")
    }

    fn label_inwards(self, design: &Design) -> String {
        if self == Self::SecondBound {
            "Heat rate inwards, if no heat passes between the strips".into()
        } else {
            // These labels hold no name that a user has typed, so only our own word is replaced.
            self.label(design).replace("outwards", "inwards")
        }
    }

    fn meaning_of_sign(self) -> Option<Meaning> {
        match self {
            Self::HeatRate(_)
            | Self::HeatRatePerLength
            | Self::HeatRateAlong
            | Self::SecondBound
            | Self::Strips(StripOutput::HeatRate(_))
            | Self::Section(SectionOutput::HeatRate(_))
            | Self::Face(_, FaceOutput::Flux)
            | Self::AtEnd(Reading::HeatRate(_) | Reading::ProbeFlux(_)) => Some(Meaning::ThroughBody),
            Self::Face(side, FaceOutput::FinBaseHeatRate) => Some(Meaning::AtBaseOfFin(side)),
            Self::Face(side, FaceOutput::FinHeatRate) => Some(Meaning::BetweenFinAndFluid(side)),
            Self::AtEnd(Reading::Energy) => Some(Meaning::Storage),
            Self::TotalResistance
            | Self::RValue
            | Self::OutletTemperature
            | Self::Total(_)
            | Self::U(_)
            | Self::Temperature(_)
            | Self::PeakTemperature
            | Self::PeakDepth
            | Self::Probe(_)
            | Self::CriticalRadius
            | Self::Strips(_)
            | Self::Section(_)
            | Self::Moisture(_)
            | Self::Face(..)
            | Self::AtEnd(_) => None,
        }
    }
}

//! Why an edit was not made.

use std::fmt;

use super::{objection::Objection, question::QuestionError};
use crate::words::units::TypingError;

#[derive(Clone, Debug, PartialEq)]
pub enum EditError {
    Typing(TypingError),
    BadValue {
        label: String,
        objection: Objection,
    },
    Question(QuestionError),
    /// The edit would leave the problem without an answer. The text is the message of that error.
    NoAnswer(String),
    ProbeOutsideBody {
        from: String,
        to: String,
    },
    HoleWithoutSize,
    PartsDoNotFit,
    /// A value in K/W was typed into a field that cannot become a resistance.
    NeedsResistor,
    RangeDoesNotRise,
    LogarithmicRangeReachesZero,
    InterfaceDoesNotFollow,
    InterfaceOutOfReach {
        low: String,
        high: String,
    },
    InputLocked {
        name: String,
    },
    StackLocked,
    TooManySteps {
        limit: usize,
    },
    NotAStudentNumber {
        typed: String,
    },
    NumbersRunBackwards {
        typed: String,
    },
    TooManyNumbers {
        limit: usize,
    },
    NoNumbers,
    NothingAsked,
    /// The answer was typed with the unit of another result, which has this label.
    UnitOfOtherResult {
        error: TypingError,
        label: String,
    },
}

impl From<TypingError> for EditError {
    fn from(error: TypingError) -> Self {
        Self::Typing(error)
    }
}

impl From<QuestionError> for EditError {
    fn from(error: QuestionError) -> Self {
        Self::Question(error)
    }
}

impl fmt::Display for EditError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&match self {
            Self::Typing(error) => error.to_string(),
            Self::BadValue { label, objection } => objection.sentence(label),
            Self::Question(error) => error.to_string(),
            Self::NoAnswer(message) => message.clone(),
            Self::ProbeOutsideBody { from, to } => {
                format!("A probe must lie in the body, from {from} to {to}.")
            }
            Self::NeedsResistor => {
                "That is a resistance. For it, add a layer of the kind “Resistor in K/W”.".into()
            }
            Self::HoleWithoutSize => {
                "A bore must be above zero. For a solid body, choose “None” under “Bore given as”.".into()
            }
            Self::RangeDoesNotRise => "The range must run from a lower value to a higher one.".into(),
            Self::LogarithmicRangeReachesZero => "A logarithmic scale needs a range above zero.".into(),
            Self::InterfaceDoesNotFollow => {
                "This temperature does not depend on the input that you chose to change.".into()
            }
            Self::InterfaceOutOfReach { low, high } => {
                format!("This temperature can only be from {low} to {high}.")
            }
            Self::InputLocked { name } => format!("“{name}” is locked in this exercise."),
            Self::PartsDoNotFit => "The parts of a layer must together fill the spacing, and no more.".into(),
            Self::StackLocked => "The layers and the faces are locked in this exercise.".into(),
            Self::TooManySteps { limit } => format!("A lesson can have at most {limit} steps."),
            Self::NotAStudentNumber { typed } => {
                format!("“{typed}” is not a whole number of up to 15 digits.")
            }
            Self::NumbersRunBackwards { typed } => {
                format!("“{typed}” runs backwards. Put the smaller number first.")
            }
            Self::TooManyNumbers { limit } => format!("An answer key can hold at most {limit} numbers."),
            Self::NoNumbers => "Type the numbers of the students, such as 1-30.".into(),
            Self::NothingAsked => "Tick at least one result to ask for.".into(),
            Self::UnitOfOtherResult { error, label } => format!("{error} For that unit, choose “{label}”."),
        })
    }
}

//! Why a file, a document or a link cannot be read.

use std::fmt;

use super::objection::Objection;
use crate::words::format;

/// Why the bytes of a file are not a text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileError {
    Workbook,
    NotText,
    TooLarge,
    Unreadable,
}

#[derive(Clone, Debug, PartialEq)]
pub enum DocumentError {
    Empty,
    TooLarge,
    TooDeep {
        limit: usize,
    },
    /// `reason` is what the JSON reader said.
    NotJson {
        reason: String,
    },
    NewerVersion,
    /// The value at this path has a flaw. An empty path stands for the whole document.
    At {
        path: String,
        flaw: Flaw,
    },
    EveryStepDamaged {
        first: Box<Self>,
    },
}

/// What is wrong with one value of a document.
#[derive(Clone, Debug, PartialEq)]
pub enum Flaw {
    UnknownField {
        name: String,
        suggestion: Option<&'static str>,
    },
    RepeatedField {
        name: String,
    },
    /// The format has such a field, but not together with the `others` of this object.
    MisplacedField {
        name: String,
        others: Vec<String>,
    },
    MissingField {
        name: &'static str,
    },
    NotANumber,
    NotText,
    NotAList,
    NotAnObject,
    NotTrueOrFalse,
    NotTrue,
    NotVersionOne,
    UnknownWord {
        found: String,
        allowed: Vec<&'static str>,
    },
    WrongCount {
        found: usize,
        fewest: usize,
        most: usize,
    },
    BadValue {
        value: f64,
        objection: Objection,
    },
    NotAWholeNumber {
        least: u64,
        most: u64,
    },
    NoCondition,
    NoConditionOnEdge,
    TipDoesNotFitShape,
    RangeDoesNotRise,
    LogarithmicRangeReachesZero,
    NoSuchMonth,
}

#[derive(Clone, Debug, PartialEq)]
pub enum LinkError {
    Damaged,
    NewerVersion,
    TooLarge,
    FaultyDocument(DocumentError),
    NoSuchExample { id: String },
    NoSuchLesson { id: String },
}

impl fmt::Display for FileError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Workbook => {
                "The file is a workbook or an archive, not text. Save it as CSV, or paste its cells."
            }
            Self::NotText => "The file is not UTF-8 text. Save it with that encoding.",
            Self::TooLarge => "The file is larger than the limit of 20 MB.",
            Self::Unreadable => "The browser could not read the file.",
        })
    }
}

impl fmt::Display for DocumentError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&match self {
            Self::Empty => "The document is empty, so it is not valid JSON.".into(),
            Self::TooLarge => "The document is larger than the limit of 1 MB.".into(),
            Self::TooDeep { limit } => {
                format!("The document has more than {limit} brackets inside each other.")
            }
            Self::NotJson { reason } => format!("The document is not valid JSON: {reason}."),
            Self::NewerVersion => {
                "The document has a version above 1, so it needs a newer Heatstack than this one.".into()
            }
            Self::At { path, flaw } => flaw.sentence(if path.is_empty() { "The document" } else { path }),
            Self::EveryStepDamaged { first } => {
                format!("Every step of the lesson is damaged. This is the fault in the first step: {first}")
            }
        })
    }
}

impl Flaw {
    fn sentence(&self, path: &str) -> String {
        match self {
            Self::UnknownField { name, suggestion: None } => format!("{path} has an unknown field “{name}”."),
            Self::UnknownField { name, suggestion: Some(suggestion) } => {
                format!("{path} has an unknown field “{name}”. Did you mean “{suggestion}”?")
            }
            Self::RepeatedField { name } => format!("{path} has the field “{name}” twice."),
            Self::MisplacedField { name, others } => {
                let others = others.join(", ");
                format!("{path} has the field “{name}”, which does not go with its other fields ({others}).")
            }
            Self::MissingField { name } => format!("{path} needs the field “{name}”."),
            Self::NotANumber => format!("{path} must be a number, without quotes or a unit."),
            Self::NotText => format!("{path} must be text, in quotes."),
            Self::NotAList => format!("{path} must be a list, in square brackets."),
            Self::NotAnObject => format!("{path} must be an object, in curly brackets."),
            Self::NotTrueOrFalse => format!("{path} must be true or false."),
            Self::NotTrue => format!("{path} must be true, or it must be left out."),
            Self::NotVersionOne => format!("{path} must be the number 1."),
            Self::UnknownWord { found, allowed } => {
                let allowed = allowed.join(", ");
                format!("{path} is “{found}”, but it must be one of these: {allowed}.")
            }
            Self::WrongCount { found, fewest, most } if fewest == most => {
                format!("The number of entries in {path} is {found}, but it must be {most}.")
            }
            Self::WrongCount { found, fewest, most } => {
                format!("The number of entries in {path} is {found}, but it must be from {fewest} to {most}.")
            }
            Self::BadValue { value, objection } => {
                let (sentence, value) = (objection.sentence(path), format::entry(*value));
                format!("{sentence} The document gives {value}.")
            }
            Self::NotAWholeNumber { least, most } => {
                format!("{path} must be a whole number from {least} to {most}.")
            }
            Self::NoConditionOnEdge => format!(
                "{path} has no condition. Give it temperature, fluid and h, flux or insulated. \
                If one edge has a condition, the other needs one too."
            ),
            Self::NoCondition => format!(
                "{path} has no condition. \
                Give it temperature, fluid and h, flux, heat_rate, emissivity or insulated."
            ),
            Self::TipDoesNotFitShape => {
                format!("{path} has an infinite or a held tip. Only rectangular and pin fins can have those.")
            }
            Self::RangeDoesNotRise => format!("{path} must give its lower end first, and then a higher one."),
            Self::NoSuchMonth => format!("{path} must be the number of a month, from 1 to 12."),
            Self::LogarithmicRangeReachesZero => {
                format!("{path} is logarithmic, so its range must lie above zero.")
            }
        }
    }
}

impl fmt::Display for LinkError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&match self {
            Self::Damaged => {
                "The link is cut off or damaged. Copy all of it again, up to the last character.".into()
            }
            Self::NewerVersion => "The link needs a newer Heatstack than this one.".into(),
            Self::TooLarge => "The link holds a document that is larger than the limit of 1 MB.".into(),
            Self::FaultyDocument(error) => {
                format!("The link is damaged, or the problem in it has a fault. {error}")
            }
            Self::NoSuchExample { id } => format!("There is no example called “{id}”."),
            Self::NoSuchLesson { id } => format!("There is no lesson called “{id}”."),
        })
    }
}

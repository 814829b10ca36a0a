//! Why the weather of a year cannot be read from a table.

use std::fmt;

use super::objection::Objection;

#[derive(Clone, Debug, PartialEq)]
pub enum MonthsError {
    TooLarge,
    NotTwelveRows { found: usize },
    UnevenRow { row: usize },
    HeaderDoesNotFit,
    UnknownMonths,
    WrongColumns,
    NotANumber { row: usize, cell: String },
    BadValue { row: usize, label: &'static str, objection: Objection },
}

impl fmt::Display for MonthsError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&match self {
            Self::TooLarge => "The text is far too long for twelve months.".into(),
            Self::NotTwelveRows { found } => {
                format!(
                    "A year needs 12 rows, each with a temperature and a humidity. This text has {found}."
                )
            }
            Self::UnevenRow { row } => format!("Row {row} does not have as many cells as the first month."),
            Self::HeaderDoesNotFit => {
                "The row above the first month does not have one header for each column. \
                Remove it, or put a tab or a semicolon between the cells."
                    .into()
            }
            Self::UnknownMonths => "The first column must have the twelve months in their order, \
                as English names or as numbers."
                .into(),
            Self::WrongColumns => "Each month needs two numbers: the temperature and the humidity outside. \
                Or it needs four: those inside, and then those outside."
                .into(),
            Self::NotANumber { row, cell } => format!("Row {row}: “{cell}” is not one number."),
            Self::BadValue { row, label, objection } => format!("Row {row}: {}", objection.sentence(label)),
        })
    }
}

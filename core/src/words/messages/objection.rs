//! Why a number cannot be the value of a field.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Objection {
    NotPositive,
    Negative,
    BelowAbsoluteZero,
    BelowOne,
    AboveOne,
    AboveHundredPerCent,
    NotACount,
    TooSmall,
    TooLarge,
}

impl Objection {
    /// `field` is the label of the field, or its path in the document.
    pub fn sentence(self, field: &str) -> String {
        match self {
            Self::NotPositive => format!("{field} must be above zero."),
            Self::Negative => format!("{field} cannot be negative."),
            Self::BelowAbsoluteZero => format!("{field} is below absolute zero."),
            Self::BelowOne => format!("{field} cannot be less than 1."),
            Self::AboveOne => format!("{field} cannot be more than 1."),
            Self::AboveHundredPerCent => format!("{field} cannot be more than 100 %."),
            Self::NotACount => format!("{field} must be a whole number, 1 or more."),
            Self::TooSmall => format!("{field} is too small to calculate with."),
            Self::TooLarge => format!("{field} is too large to calculate with."),
        }
    }
}

use std::fmt;

use crate::problem::{Place, Problem};

/// Why a document, a link or a problem was refused. It displays as a sentence that says what is wrong, and where.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    message: String,
    place: Option<Place>,
}

impl Error {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), place: None }
    }

    pub(crate) fn at(problem: &Problem, place: Place, cause: &str) -> Self {
        Self { message: format!("{}: {cause}", problem.address_of(place)), place: Some(place) }
    }

    /// The layer or face at fault, where there is one.
    #[doc(hidden)]
    pub fn place(&self) -> Option<Place> {
        self.place
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

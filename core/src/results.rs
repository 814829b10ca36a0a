use serde::Serialize;

use crate::{Error, Problem, Solution};

/// Everything that a document asks for. It serialises to the results of `docs/format.md`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Results {
    /// The steady state of the document as it is written.
    #[serde(flatten)]
    pub steady: Option<Solution>,
    /// For `ask`: every value that meets it, ascending. Where there is none, a warning says why.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub answers: Option<Vec<f64>>,
}

impl Problem {
    /// Solves for the steady state, and answers the document's `ask`.
    ///
    /// # Errors
    /// As for [`Problem::solve`], or if a pointer of `ask` leads to nothing.
    pub fn results(&self) -> Result<Results, Error> {
        let mut steady = self.solve()?;
        let finding = self.study.ask.as_ref().map(|ask| ask.find(self)).transpose()?;
        steady.warnings.extend(finding.as_ref().and_then(|finding| finding.obstacle.clone()));
        Ok(Results { steady: Some(steady), answers: finding.map(|finding| finding.answers) })
    }
}

use serde::Serialize;

use crate::{Error, Problem, Solution, Transient};

/// Everything that a document asks for. It serialises to the results of `docs/format.md`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Results {
    /// The steady state of the document as it is written. A transient whose faces fix no temperature has none.
    #[serde(flatten)]
    pub steady: Option<Solution>,
    /// For `transient`: the state at its time.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub transient: Option<Transient>,
    /// For `ask`: every value that meets it, ascending. Where there is none, a warning says why.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub answers: Option<Vec<f64>>,
}

impl Problem {
    /// Solves for the steady state, runs the document's `transient`, and answers its `ask`.
    ///
    /// # Errors
    /// As for [`Problem::solve`]; if a solid that is followed over time lacks its density or specific heat; or if a
    /// pointer of `ask` leads to nothing.
    pub fn results(&self) -> Result<Results, Error> {
        let mut steady =
            (self.transient.is_none() || self.has_steady_state()).then(|| self.solve()).transpose()?;
        let run = self.transient.as_ref().map(|_| self.run()).transpose()?;
        let mut transient = run.map(|run| run.state(&run.at(run.duration())));
        let finding = self.study.ask.as_ref().map(|ask| ask.find(self)).transpose()?;
        let obstacle = finding.as_ref().and_then(|finding| finding.obstacle.clone());
        if let Some(steady) = &mut steady {
            steady
                .warnings
                .extend(transient.iter().flat_map(|transient| transient.warnings.clone()).chain(obstacle));
        } else if let Some(transient) = &mut transient {
            transient.warnings.extend(obstacle);
        }
        Ok(Results { steady, transient, answers: finding.map(|finding| finding.answers) })
    }
}

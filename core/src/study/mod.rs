//! Asking "what if": solving backwards, sweeping an input, ranking the inputs, and comparing with a pinned design.
//!
//! The settings name inputs and results by JSON Pointer, as the document does. A pointer to nothing therefore costs
//! only its own tool a message, and the rest of the problem still opens.

mod ask;
mod critical;
mod humidity;
mod influence;
mod response;
mod scan;
mod steering;
mod sweep;

use std::sync::Arc;

pub use ask::{Ask, Finding};
pub use critical::Insulating;
pub use humidity::Humidity;
pub use influence::{FILM_DOUBT, Influence, NUDGE, film_band};
pub use response::Response;
pub(crate) use scan::Scan;
pub use steering::{Steering, followers};
pub use sweep::{Curve, Sweep};

use crate::Problem;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Study {
    pub ask: Option<Ask>,
    pub sweep: Option<Sweep>,
    /// The input that gives way when an interface's temperature is dragged.
    pub follow: Option<String>,
    /// The result by which the inputs are ranked.
    pub rank: Option<String>,
    /// The design to compare with. It is [`Problem::bare`].
    pub pinned: Option<Arc<Problem>>,
    pub humidity: Option<Humidity>,
    /// A temperature that is not to be passed.
    pub limit: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tool {
    Solve,
    Drag,
    Sweep,
    Compare,
    Rank,
    Limits,
}

impl Tool {
    /// The tool that a problem shows. One written elsewhere may ask a question without naming the tool.
    pub fn of(problem: &Problem) -> Option<Self> {
        let study = &problem.study;
        problem
            .display
            .tool
            .or_else(|| {
                study
                    .ask
                    .as_ref()
                    .filter(|ask| ask.vary != Ask::TIME && !ask.is_met(problem))
                    .map(|_| Self::Solve)
            })
            .or(study.sweep.as_ref().map(|_| Self::Sweep))
    }
}

#[doc(hidden)]
impl Problem {
    /// The pinned design, with the present one pinned in its place.
    pub fn swapped_with_pinned(&self) -> Option<Self> {
        let pinned = Self::clone(self.study.pinned.as_ref()?);
        let study = Study { pinned: Some(Arc::new(self.bare())), ..self.study.clone() };
        Some(Self {
            title: self.title.clone(),
            about: self.about.clone(),
            display: self.display,
            study,
            teaching: self.teaching.clone(),
            transient: self.transient.clone().filter(|_| pinned.layers.len() == self.layers.len()),
            ..pinned
        })
    }
}

//! A question that the user has solved for, with its answer.

use std::sync::Arc;

use heatstack_core::{Error, Problem, document::Ask, study::Finding};

use super::long_work::LongWork;

/// A question that was solved for an input or for a time.
#[derive(Clone, PartialEq)]
pub struct Inquiry {
    /// The problem that asks the question.
    pub problem: Arc<Problem>,
    pub ask: Ask,
    /// This is `None` while the answer waits for the end of a drag, or of a long search.
    pub finding: Option<Result<Finding, Error>>,
    /// Whether the design in the figure still has another value than the one that was solved for.
    pub is_unapplied: bool,
    pub searching: Option<LongWork>,
}

impl Inquiry {
    /// Whether the answer may be less accurate than it looks.
    pub fn has_doubts(&self) -> bool {
        matches!(&self.finding, Some(Ok(finding)) if !finding.doubts.is_empty())
    }
}

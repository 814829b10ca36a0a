//! What the tool "Condensation and touch" finds, and what it offers to do about it.

use heatstack_core::fields::{Input, Output};

/// Two temperatures count as equal if they differ by less than this, in K.
pub const TOLERANCE: f64 = 0.005;

/// What one line in the figure means for the body.
#[derive(Clone, Default, PartialEq)]
pub struct LimitVerdict {
    pub paragraphs: Vec<String>,
    /// The temperature of the line.
    pub temperature: f64,
    pub offers: Vec<SolveOffer>,
    pub drying: Vec<DryingOffer>,
}

/// A button that solves for the input at which a result lies on the line.
#[derive(Clone, PartialEq)]
pub struct SolveOffer {
    pub label: String,
    pub output: Output,
}

/// A button that solves for the value of this input at which a wall just stays dry.
#[derive(Clone, PartialEq)]
pub struct DryingOffer {
    pub label: String,
    pub input: Input,
}

//! The sections, steps and lines of a working.

use super::{expression::Expr, mistake::Mistake};
use crate::physics::design::Place;

#[derive(Clone, Debug, PartialEq)]
pub struct Working {
    /// The title of the problem.
    pub title: String,
    pub sections: Vec<Section>,
    /// Whether the solver's result passes the energy check.
    pub is_balanced: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Section {
    pub topic: Topic,
    pub steps: Vec<Step>,
}

/// What a section is about. The sections come in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    SolvedFor,
    Given,
    Assumptions,
    Method,
    Series,
    RadiiAndAreas,
    Resistances,
    HeatRate,
    Temperatures,
    HeatAndEnergy,
    Time,
    Comparison,
    EnergyCheck,
    AlongPipe,
    Totals,
    Vapour,
    Bounds,
    NodeEquation,
    Mesh,
    InTwoDimensions,
    BalanceOfSection,
    MeanAreas,
    Derivation,
}

/// A note, and the lines of mathematics under it.
#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    /// The part of the design that the step is about, if it is about one part.
    pub place: Option<Place>,
    /// The note, as plain text. It may hold names that the user typed.
    pub text: String,
    pub lines: Vec<Line>,
    /// There is one mistake for each line that could not be written.
    pub mistakes: Vec<Mistake>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Line {
    /// Expressions that are equal to each other.
    Statement(Vec<Expr>),
    /// A calculation. `numbers` is the formula with a number in place of each symbol.
    Worked { symbol: Expr, formula: Expr, numbers: Expr, result: Expr },
}

impl Working {
    pub fn steps(&self) -> impl Iterator<Item = &Step> {
        self.sections.iter().flat_map(|section| &section.steps)
    }

    /// The reasons why lines are missing. There should be none.
    pub fn mistakes(&self) -> impl Iterator<Item = &Mistake> {
        self.steps().flat_map(|step| &step.mistakes)
    }
}

impl Topic {
    pub fn title(self) -> &'static str {
        match self {
            Self::SolvedFor => "Solved for",
            Self::Given => "Given",
            Self::Assumptions => "Assumptions",
            Self::Method => "Method",
            Self::Series => "The series",
            Self::RadiiAndAreas => "Radii and areas",
            Self::Resistances => "Resistances",
            Self::HeatRate => "Heat rate",
            Self::Temperatures => "Temperatures",
            Self::HeatAndEnergy => "Heat rate and energy",
            Self::Time => "The time that is asked for",
            Self::Comparison => "Beside the solver",
            Self::EnergyCheck => "Energy check",
            Self::AlongPipe => "Along the pipe",
            Self::Totals => "Totals",
            Self::Vapour => "Condensation and mould",
            Self::Bounds => "The two bounds on U",
            Self::NodeEquation => "The node equation",
            Self::Mesh => "The mesh and its error",
            Self::InTwoDimensions => "The results in two dimensions",
            Self::BalanceOfSection => "The balance over the edges",
            Self::MeanAreas => "The curved layers by a mean area",
            Self::Derivation => "Where this comes from",
        }
    }

    /// Whether the section is extra reading, which stays folded until the student opens it.
    pub fn is_aside(self) -> bool {
        matches!(self, Self::MeanAreas | Self::Derivation)
    }

    /// Whether the section must be left out while the answers are hidden.
    pub fn shows_answers(self) -> bool {
        !matches!(self, Self::Given | Self::Assumptions)
    }
}

impl Line {
    /// The expressions between the equals signs, from left to right.
    pub fn sides(&self) -> Vec<&Expr> {
        match self {
            Self::Statement(sides) => sides.iter().collect(),
            Self::Worked { symbol, formula, numbers, result } => vec![symbol, formula, numbers, result],
        }
    }
}

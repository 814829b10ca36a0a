//! The worked solution, as data: steps made of symbols, quantities, fractions and powers.
//!
//! The formulas are written out here as a student would write them, and their results are the solver's. A test redoes
//! every line from its printed numbers, so the two cannot drift apart.

mod balance;
mod derivation;
mod expression;
mod faces;
mod fins;
mod given;
mod layers;
mod notation;
mod profile;
mod render;
mod sheet;
mod unknown;

pub use expression::{Expr, Function};

use crate::{
    Problem, Solution,
    network::Network,
    problem::{Place, Side},
};
use sheet::Sheet;

#[derive(Clone, Debug, PartialEq)]
pub struct Working {
    /// The problem's own.
    pub title: String,
    pub sections: Vec<Section>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Section {
    pub title: &'static str,
    /// An aside, which stays folded until it is asked for.
    pub is_aside: bool,
    pub steps: Vec<Step>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    pub place: Option<Place>,
    /// Plain text, which may hold the user's own names.
    pub text: String,
    pub lines: Vec<Line>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Line {
    /// Expressions that equal each other.
    Statement(Vec<Expr>),
    /// The symbol, its formula, the formula with numbers put in, and the result.
    Worked([Expr; 4]),
}

impl Line {
    pub fn sides(&self) -> &[Expr] {
        match self {
            Self::Statement(sides) => sides,
            Self::Worked(sides) => sides,
        }
    }
}

impl Working {
    /// `solution` and `network` must be those of `problem`.
    pub fn new(problem: &Problem, solution: &Solution, network: &Network) -> Self {
        let mut sheet = Sheet::new(problem, solution, network);
        sheet.solved_for();
        sheet.given();
        sheet.assumptions();
        sheet.radii_and_areas();
        sheet.section("Resistances");
        sheet.introduce_search();
        sheet.face(Side::Inside);
        (0..problem.layers.len()).for_each(|index| sheet.layer(index));
        sheet.face(Side::Outside);
        sheet.heat_rates();
        sheet.temperatures();
        Side::BOTH.into_iter().for_each(|side| sheet.one_fin(side));
        sheet.energy_check();
        sheet.mean_areas();
        sheet.derivation();
        sheet.finish()
    }
}

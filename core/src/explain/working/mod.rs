//! The worked solution, as data: sections, steps, and lines of mathematics.
//!
//! The formulas are written here as a student would write them, but their results come from the solver. A
//! test calculates every line again from its printed numbers, so the two cannot drift apart. Only the energy
//! check takes its results from its own formulas, because its job is to check the solver.
//!
//! The working of a run, in `over_time`, is the other way round. Its results come from the formulas of the
//! textbook, and are set beside those of the solver.
//!
//! Start with `outline`, which calls the writer of each section in turn. Each writer writes on a `Sheet`.

// What a working is made of.
mod content;
mod expression;
mod mistake;

// The tools that write it.
mod digits;
mod notation;
mod placeholders;
mod sheet;
mod symbols;
mod units;

// The sections, and their parts.
mod along;
mod assumptions;
mod conduction;
mod derivation;
mod energy_check;
mod faces;
mod fins;
mod flow;
mod generation;
mod given;
mod heat_rate;
mod in_two_dimensions;
mod layers;
mod mean_area;
mod mean_k;
mod outline;
mod over_time;
mod radii;
mod resistances;
mod second_bound;
mod shape_factor;
mod solved_for;
mod strip_temperatures;
mod temperatures;
mod totals;
mod vapour;

// The three forms in which it is shown. All three walk the same tree, so they cannot disagree.
mod latex;
mod mathml;
mod plain;
mod typesetting;

pub use content::{Line, Section, Step, Topic, Working};
pub use expression::{Expr, Function, Term};
pub use mistake::Mistake;

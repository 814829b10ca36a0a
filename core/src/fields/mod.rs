//! Every field of a design is declared here, once.
//!
//! Each kind of layer, face or shape has a *table*: a function that lists its fields, each with the place
//! where its value is kept. A [`Visitor`] walks through a table and does one job with it. One visitor
//! reads a document, and another writes it. A third lists the [`Input`]s, from which come the pointers,
//! the cards of the editor and the "Given" of the working. So none of them can disagree with another.
//!
//! An [`Output`] is one number of the results.

mod direction;
mod field;
mod input;
pub mod kinds;
mod location;
mod moisture_output;
pub mod names;
mod output;
mod pointer;
mod run_output;
mod section_output;
mod strip_output;
mod table;
mod total_output;

pub use direction::Direction;
pub use field::{Field, Group, IfAbsent, LARGEST, Rule};
pub use input::{Input, Key};
pub use location::{Location, PathStep};
pub use moisture_output::MoistureOutput;
pub use output::{FaceOutput, Output};
pub use pointer::{Pointer, Target};
pub use section_output::SectionOutput;
pub use strip_output::StripOutput;
pub use table::{Choice, Forms, Sign, Table, Visitor};
pub use total_output::TotalOutput;

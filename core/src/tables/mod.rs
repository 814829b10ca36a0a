//! The built-in tables. They are kept as CSV in `core/data`, whose `SOURCES.md` says where each figure is from.

mod fluid;
mod material;
mod pipe;
pub mod search;
mod typical;

pub use fluid::Fluid;
pub use material::{Category, Material};
pub use pipe::Pipe;
pub use typical::Typical;

use crate::units::format::from_decimal;

/// The rows of a table, as `build.rs` wrote it.
macro_rules! rows {
    ($table:literal) => {
        $crate::tables::Row::all(include_str!(concat!(env!("OUT_DIR"), "/", $table, ".tsv")))
    };
}
use rows;

/// The cells of one row, read from left to right. A test checks that no row is lost to a cell that does not read.
struct Row(std::str::Split<'static, char>);

impl Row {
    fn all(table: &'static str) -> impl Iterator<Item = Self> {
        table.lines().map(|line| Self(line.split('\t')))
    }

    fn text(&mut self) -> &'static str {
        self.0.next().unwrap_or_default()
    }

    fn number(&mut self) -> Option<f64> {
        from_decimal(self.text())
    }
}

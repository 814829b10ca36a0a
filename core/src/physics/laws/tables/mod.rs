//! The built-in tables of properties.
//! They are CSV files in `core/data`, and `SOURCES.md` there names each source.

mod fluid;
mod material;
mod pipe;
mod row;
mod typical;
mod vapour;

pub use fluid::Fluid;
pub use material::{Category, Material};
pub use pipe::Pipe;
pub use typical::TypicalValue;
pub use vapour::{MembraneProduct, TIGHT_SD};

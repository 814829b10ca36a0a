//! The solver for a section: ∇·(k∇T) + q‴ = 0 in two dimensions (Incropera, section 4.4).
//!
//! It uses finite volumes, with a node on every edge of every material. `docs/model.md` gives the measured
//! error.
//!
//! | file | job |
//! |---|---|
//! | `materials` | turns the layers into rectangles of constant k, and the faces into films |
//! | `loads` | holds the temperatures and the heat that act on them |
//! | `grid` | places the nodes, closer together near the corners |
//! | `nodes` | finds the conductances between them, and the heat that crosses each border |
//! | `elimination` | solves their heat balances |
//! | `pattern` | makes one field from two grids, and reads it at any place |
//! | `refinement` | makes the grid finer until the error is small enough, and keeps its work |
//! | `field` | gives the results |
//! | `flow_lines` | finds the lines along which the heat flows |

mod elimination;
mod field;
mod flow_lines;
mod grid;
mod loads;
mod materials;
mod nodes;
mod pattern;
mod refinement;

pub use field::{SectionField, SectionSpot, UValues};
pub use flow_lines::HeatFunction;
pub use materials::Stratum;
pub use pattern::GridValues;
pub use refinement::{Fineness, SectionError};

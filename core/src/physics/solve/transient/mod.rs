//! The solver for a run over time: ρ·c·∂T/∂t = ∇·(k∇T) + q‴ (Incropera, sections 2.3 and 5.10).
//!
//! It uses finite volumes in space, and an implicit method in time. `docs/model.md` gives the measured error.
//!
//! | file | job |
//! |---|---|
//! | `mesh` | cuts the layers into cells |
//! | `ladder` | writes the heat balance of each node, and solves them together |
//! | `instants` | cuts the time into steps |
//! | `stepping` | carries that balance from one time to the next |
//! | `setup` | holds the starting temperatures |
//! | `refinement` | repeats a run more finely, until its error is small enough |
//! | `slices` | starts every run, and lets a page pause a long one |
//! | `assembly` | makes one run from two resolutions |
//! | `run` | reads a finished run at any place and time |
//! | `modes`, `wave` | find the time constant, and the lag of a cycle |
//! | `measures`, `store_biot` | find the Biot and Fourier numbers |

mod assembly;
mod frame;
mod instants;
mod ladder;
mod measures;
mod mesh;
mod modes;
mod refinement;
mod run;
mod setup;
mod slices;
mod stepping;
mod store_biot;
mod wave;

pub use frame::Frame;
pub use instants::ACCURATE_FROM;
pub use measures::{Biot, LUMPED_BIOT, LayerStorage, Measures};
pub use modes::time_constant;
pub use refinement::Detail;
pub use run::{Reading, Run};
pub use setup::Setup;
pub use slices::{Slices, detailed_run, run, trial_run};
pub use store_biot::biot_of_store;
pub use wave::{Swing, Wave};

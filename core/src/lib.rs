//! Heat conduction through layered walls, pipes and spheres: exact in the steady state, and by finite volumes over time.
//!
//! A [`Problem`] is read from a JSON document or a link, and solved into a steady [`Solution`].
//! [`Problem::results`] also runs it over time, and solves it backwards, where the document asks.
//! Temperatures are °C and everything else is SI. Heat flowing outwards is positive.
//!
//! ```
//! use heatstack_core::Problem;
//!
//! let wall = Problem::from_json(r#"{
//!     "version": 1,
//!     "geometry": { "shape": "plane", "area": 20 },
//!     "inside": { "temperature": 110 },
//!     "layers": [{ "name": "Brick", "thickness": 0.25, "k": 0.7 }],
//!     "outside": { "temperature": 40 }
//! }"#)?;
//! // q = k·A·ΔT / L = 0.7 · 20 · 70 / 0.25
//! assert!((wall.solve()?.heat_rate - 3920.0).abs() < 1e-9);
//! # Ok::<(), heatstack_core::Error>(())
//! ```
//!
//! What is documented here keeps working in every later release. The hidden modules serve the Heatstack page,
//! and may change with it.

mod document;
mod error;
mod link;
mod results;
mod root;
mod solution;
mod steady;

#[doc(hidden)]
pub mod conductivity;
#[doc(hidden)]
pub mod convection;
#[doc(hidden)]
pub mod correlation;
#[doc(hidden)]
pub mod editing;
#[doc(hidden)]
pub mod face;
#[doc(hidden)]
pub mod fin;
#[doc(hidden)]
pub mod gallery;
#[doc(hidden)]
pub mod geometry;
#[doc(hidden)]
pub mod import;
#[doc(hidden)]
pub mod input;
#[doc(hidden)]
pub mod layer;
#[doc(hidden)]
pub mod marking;
#[doc(hidden)]
pub mod network;
#[doc(hidden)]
pub mod output;
#[doc(hidden)]
pub mod problem;
#[doc(hidden)]
pub mod radiation;
#[doc(hidden)]
pub mod report;
#[doc(hidden)]
pub mod spreadsheet;
#[doc(hidden)]
pub mod study;
#[doc(hidden)]
pub mod tables;
#[doc(hidden)]
pub mod teaching;
#[doc(hidden)]
pub mod text;
#[doc(hidden)]
pub mod transient;
#[doc(hidden)]
pub mod units;
#[doc(hidden)]
pub mod warning;
#[doc(hidden)]
pub mod working;

pub use error::Error;
#[doc(inline)]
pub use problem::Problem;
pub use results::Results;
pub use solution::{FaceResults, Peak, Solution};
#[doc(inline)]
pub use transient::Transient;

//! Checks a student's own answer.
//!
//! A *slip* is a common mistake, such as using a diameter as a radius. A wrong answer is compared with the
//! number that each slip would give.

mod asked;
mod over_time;
mod section;
mod slip;
mod tolerance;
mod trials;
mod verdict;
mod wording;

pub use asked::Asked;
pub use over_time::mark_run;
pub use section::mark_section;
pub use slip::{LayerArea, Slip, SmallLength};
pub use verdict::{SideBySideBound, Verdict, mark};

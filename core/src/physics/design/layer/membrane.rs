//! A sheet or a coat of paint that holds back water vapour.

use super::kind::Kind;
use crate::physics::laws::{conduction::Law, geometry::Shell};

/// It has no thickness, and no resistance to heat.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Membrane {
    /// The thickness of still air that holds vapour back as well, in m.
    pub sd: f64,
}

impl Kind for Membrane {
    fn law(&self, _: Shell) -> Law {
        Law::Lump(0.0)
    }
}

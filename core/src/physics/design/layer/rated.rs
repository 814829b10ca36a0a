//! A product that is known by its R-value.

use super::kind::{Kind, Storage};
use crate::physics::laws::{conduction::Law, geometry::Shell};

/// A layer that acts as a solid with k = L/R″ (Incropera, section 3.1.2).
///
/// The rating R″ is that of a flat layer, and it is taken as the same at any temperature.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rated {
    pub thickness: f64,
    /// The R-value R″, in m²·K/W.
    pub resistance: f64,
    pub storage: Storage,
    /// Whether it is the air space of the first release, which had one rating for any thickness.
    /// The reader recognises it. The document does not store this.
    pub stands_for_air: bool,
}

impl Rated {
    pub fn k(self) -> f64 {
        self.thickness / self.resistance
    }
}

impl Kind for Rated {
    fn law(&self, _: Shell) -> Law {
        Law::ConstantK(self.k())
    }

    fn thickness(&self) -> f64 {
        self.thickness
    }

    fn storage(&self) -> Option<Storage> {
        Some(self.storage)
    }
}

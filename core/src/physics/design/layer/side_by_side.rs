//! Materials that stand side by side in one layer, such as studs and insulation.

use super::kind::{Kind, Storage};
use crate::physics::laws::{conduction::Law, geometry::Shell};

/// Resistances in parallel, which together act as a solid with k = Σ fᵢ·kᵢ (Incropera, section 3.1.3).
///
/// This takes each plane across the materials to be at one temperature, which gives the upper bound of the
/// heat rate. The real flow is two-dimensional. The steady solver also gives the lower bound.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct SideBySide {
    pub thickness: f64,
    /// The materials, in their order across the face.
    pub parts: Vec<Part>,
    pub storage: Storage,
}

/// One of the materials of a side-by-side layer.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Part {
    pub name: String,
    /// Its share f of the area. The shares of a layer add up to 1.
    pub fraction: f64,
    pub k: f64,
    /// Its vapour resistance factor μ.
    pub mu: Option<f64>,
}

impl SideBySide {
    pub fn k(&self) -> f64 {
        self.parts.iter().map(|part| part.fraction * part.k).sum()
    }
}

impl Kind for SideBySide {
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

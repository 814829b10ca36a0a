//! The kinds of layer that can be stacked.

use crate::{conductivity::Conductivity, face::HeatInput, geometry::Geometry, tables::Material};

/// The most materials that may stand side by side in one layer.
pub const MAX_PARTS: usize = 20;
/// A longer name is kept whole, but is shown only this far.
pub(crate) const MAX_NAME: usize = 200;

#[derive(Clone, Debug, PartialEq)]
pub struct Layer {
    pub name: String,
    /// The id of the table row that it was picked from. The layer always carries its own numbers.
    pub material: Option<String>,
    pub kind: LayerKind,
    pub density: Option<f64>,
    pub specific_heat: Option<f64>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum LayerKind {
    Solid {
        thickness: f64,
        k: Conductivity,
        generation: Option<Generation>,
    },
    /// A product or air space known by its R-value, m²·K/W.
    Rated {
        thickness: f64,
        resistance: f64,
    },
    SideBySide {
        thickness: f64,
        parts: Vec<Part>,
    },
    /// Two grey surfaces facing each other across a still gas, or across a vacuum where `k` is 0.
    Gap {
        thickness: f64,
        emissivities: [f64; 2],
        k: f64,
    },
    Contact {
        resistance: f64,
    },
    Heater(HeatInput),
}

/// One of the materials of a side-by-side layer.
#[derive(Clone, Debug, PartialEq)]
pub struct Part {
    pub name: String,
    pub fraction: f64,
    pub k: f64,
}

/// Heat released evenly throughout a solid, as the problem states it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Generation {
    PerVolume(f64),
    Total(f64),
    /// Joule heating. The current runs along a cylinder's own length, or along `length` in a plane wall.
    Electric {
        drive: Drive,
        resistivity: f64,
        length: Option<f64>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Drive {
    Current(f64),
    Voltage(f64),
}

impl Generation {
    /// W/m³ in a layer of this volume. `None` where a current has no length to run along.
    pub fn per_volume(self, geometry: Geometry, volume: f64) -> Option<f64> {
        Some(match self {
            Self::PerVolume(rate) => rate,
            Self::Total(power) => power / volume,
            Self::Electric { drive, resistivity, length } => {
                let length = geometry.length().or(length)?;
                match drive {
                    Drive::Current(current) => (current * length / volume).powi(2) * resistivity,
                    Drive::Voltage(voltage) => (voltage / length).powi(2) / resistivity,
                }
            }
        })
    }
}

impl LayerKind {
    pub fn solid(thickness: f64, k: f64) -> Self {
        Self::Solid { thickness, k: Conductivity::Constant(k), generation: None }
    }
}

impl Layer {
    pub fn new(name: &str, kind: LayerKind) -> Self {
        Self { name: name.into(), material: None, kind, density: None, specific_heat: None }
    }

    pub fn thickness(&self) -> f64 {
        match self.kind {
            LayerKind::Solid { thickness, .. }
            | LayerKind::Rated { thickness, .. }
            | LayerKind::SideBySide { thickness, .. }
            | LayerKind::Gap { thickness, .. } => thickness,
            LayerKind::Contact { .. } | LayerKind::Heater { .. } => 0.0,
        }
    }

    pub fn can_store_heat(&self) -> bool {
        matches!(self.kind, LayerKind::Solid { .. } | LayerKind::Rated { .. } | LayerKind::SideBySide { .. })
    }

    /// ρ·c, J/(m³·K).
    pub fn heat_capacity(&self) -> Option<f64> {
        Some(self.density? * self.specific_heat?)
    }

    pub fn table_row(&self) -> Option<&'static Material> {
        Material::find(self.material.as_deref()?)
    }

    pub fn heater_mut(&mut self) -> Option<&mut HeatInput> {
        if let LayerKind::Heater(input) = &mut self.kind { Some(input) } else { None }
    }

    pub fn is_vacuum(&self) -> bool {
        matches!(self.kind, LayerKind::Gap { k: 0.0, .. })
    }

    /// Its name, or what to call it at this index if it has none.
    pub fn label(&self, index: usize) -> String {
        match self.kind {
            _ if !self.name.trim().is_empty() => shortened(&self.name),
            LayerKind::Contact { .. } => "Contact".into(),
            LayerKind::Heater { .. } => "Heater".into(),
            LayerKind::Gap { .. } => "Gap".into(),
            _ => format!("Layer {}", index + 1),
        }
    }
}

impl Part {
    /// Its name, or what to call it at this index if it has none.
    pub fn label(&self, index: usize) -> String {
        if self.name.trim().is_empty() { format!("Part {}", index + 1) } else { shortened(&self.name) }
    }

    /// The k of materials side by side between two isothermal planes.
    pub fn combined_k(parts: &[Self]) -> f64 {
        parts.iter().map(|part| part.fraction * part.k).sum()
    }
}

fn shortened(name: &str) -> String {
    name.char_indices().nth(MAX_NAME).map_or(name.into(), |(end, _)| format!("{}…", &name[..end]))
}

//! The kinds of layer. Each kind has its own file, which states its law.

mod air_space;
mod contact;
mod gap;
mod heat_store;
mod heater;
mod kind;
mod membrane;
mod rated;
mod resistor;
mod shaped;
mod side_by_side;
mod solid;

use strum::EnumIter;

pub use air_space::{AirSpace, HeatFlow, R_VALUE_OF_AIR};
pub use contact::Contact;
pub use gap::Gap;
pub use heat_store::HeatStore;
pub use heater::{HeatInput, Heater};
pub use kind::{Kind, Storage};
pub use membrane::Membrane;
pub use rated::Rated;
pub use resistor::Resistor;
pub use shaped::{SHAPE_FACTOR_OF, ShapeFactor, Shaped};
pub use side_by_side::{Part, SideBySide};
pub use solid::{Conductor, Generation, Solid};

use super::schedule::Schedules;
use crate::physics::laws::{
    conductivity::Conductivity,
    geometry::{Geometry, Shell},
    shape_factor::Arrangement,
    tables::Material,
};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Layer {
    pub name: String,
    /// The id of the material that the layer was picked from. The layer always carries its own numbers.
    pub material: Option<String>,
    pub kind: LayerKind,
    /// Its own area, in a plane wall. Heat is taken to fill that area at once, so spreading is neglected.
    pub area: Option<f64>,
    /// The heat that it releases may change during a run.
    pub schedules: Schedules,
    pub vapour: Vapour,
}

/// How well a layer of matter holds back water vapour. It has at most one of the two numbers.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Vapour {
    /// The factor μ by which it resists vapour more than still air does.
    pub mu: Option<f64>,
    /// The thickness of still air that holds vapour back as well, in m: sd = μ·L.
    pub sd: Option<f64>,
}

#[derive(Clone, Debug, PartialEq, EnumIter)]
pub enum LayerKind {
    Contact(Contact),
    Resistor(Resistor),
    Shaped(Shaped),
    Heater(Heater),
    Store(HeatStore),
    Rated(Rated),
    SideBySide(SideBySide),
    AirSpace(AirSpace),
    Membrane(Membrane),
    Gap(Gap),
    Solid(Solid),
}

impl Default for LayerKind {
    fn default() -> Self {
        Self::Solid(Solid::default())
    }
}

impl LayerKind {
    pub fn can_have_own_area(&self) -> bool {
        matches!(self, Self::Solid(_) | Self::Rated(_) | Self::Contact(_))
    }

    /// Whether it needs a μ or an sd before vapour can be followed through it.
    pub fn needs_vapour_resistance(&self) -> bool {
        matches!(self, Self::Solid(_) | Self::Rated(_) | Self::SideBySide(_) | Self::Gap(_))
    }
}

impl Layer {
    pub fn new(name: &str, kind: LayerKind) -> Self {
        Self { name: name.into(), kind, ..Self::default() }
    }

    /// What the solvers need to know about this layer.
    pub fn physics(&self) -> &dyn Kind {
        match &self.kind {
            LayerKind::Contact(contact) => contact,
            LayerKind::Resistor(resistor) => resistor,
            LayerKind::Shaped(shaped) => shaped,
            LayerKind::Heater(heater) => heater,
            LayerKind::Store(store) => store,
            LayerKind::Rated(rated) => rated,
            LayerKind::SideBySide(side_by_side) => side_by_side,
            LayerKind::AirSpace(space) => space,
            LayerKind::Membrane(membrane) => membrane,
            LayerKind::Gap(gap) => gap,
            LayerKind::Solid(solid) => solid,
        }
    }

    pub fn thickness(&self) -> f64 {
        self.physics().thickness()
    }

    /// The space that the layer fills, if it starts at this radius of the body.
    pub fn shell(&self, body: Geometry, radius: f64) -> Shell {
        self.area.map_or(body, |area| Geometry::Plane { area }).shell(radius, self.thickness())
    }

    /// Its density and its specific heat. Only a layer that is filled with matter can have them.
    pub fn storage(&self) -> Option<Storage> {
        self.physics().storage()
    }

    /// The heat capacity of each cubic metre, ρ·c, in J/(m³·K).
    pub fn heat_capacity(&self) -> Option<f64> {
        if let Some(Solid { k, diffusivity: Some(diffusivity), .. }) = self.solid() {
            return Some(k.constant()? / diffusivity);
        }
        let Storage { density, specific_heat } = self.storage()?;
        Some(density? * specific_heat?)
    }

    /// Whether a run over time lacks its density or its specific heat.
    ///
    /// A solid needs both. Any other layer may have neither, and then it stores no heat.
    pub fn lacks_storage(&self) -> bool {
        let has_one = self.storage().is_some_and(|storage| storage != Storage::default());
        (self.solid().is_some() || has_one) && self.heat_capacity().is_none()
    }

    /// The row of the table of materials that the layer was picked from.
    pub fn table_row(&self) -> Option<&'static Material> {
        Material::find(self.material.as_deref()?)
    }

    pub fn solid(&self) -> Option<&Solid> {
        if let LayerKind::Solid(solid) = &self.kind { Some(solid) } else { None }
    }

    pub fn solid_mut(&mut self) -> Option<&mut Solid> {
        if let LayerKind::Solid(solid) = &mut self.kind { Some(solid) } else { None }
    }

    pub fn store(&self) -> Option<HeatStore> {
        if let LayerKind::Store(store) = self.kind { Some(store) } else { None }
    }

    pub fn air_space(&self) -> Option<AirSpace> {
        if let LayerKind::AirSpace(space) = self.kind { Some(space) } else { None }
    }

    pub fn is_membrane(&self) -> bool {
        matches!(self.kind, LayerKind::Membrane(_))
    }

    /// Its resistance to vapour, in m, unless that is not known.
    ///
    /// `part` is one of the materials of a side-by-side layer. Without a μ, it has that of its layer.
    pub fn sd(&self, part: Option<&Part>) -> Option<f64> {
        if let LayerKind::Membrane(membrane) = self.kind {
            Some(membrane.sd)
        } else if self.air_space().is_some() {
            Some(AirSpace::SD)
        } else if self.kind.needs_vapour_resistance() {
            let mu = part.and_then(|part| part.mu).or(self.vapour.mu);
            mu.map(|mu| mu * self.thickness()).or(self.vapour.sd)
        } else {
            Some(0.0)
        }
    }

    /// Whether the layer, or one of its materials, has neither a μ nor an sd.
    pub fn lacks_sd(&self) -> bool {
        match self.parts() {
            [] => self.sd(None).is_none(),
            parts => parts.iter().any(|part| self.sd(Some(part)).is_none()),
        }
    }

    pub fn stores_heat(&self) -> bool {
        self.store().is_some() || self.heat_capacity().is_some()
    }

    pub fn shaped(&self) -> Option<Shaped> {
        if let LayerKind::Shaped(shaped) = self.kind { Some(shaped) } else { None }
    }

    /// How it surrounds a pipe or sphere, if it is such a medium.
    pub fn arrangement(&self) -> Option<Arrangement> {
        if let ShapeFactor::Of(arrangement) = self.shaped()?.factor { Some(arrangement) } else { None }
    }

    pub fn generation(&self) -> Option<Generation> {
        self.solid()?.generation
    }

    /// Whether it has no generation, no k that varies with temperature, no shape factor and no own area, and
    /// is no heat store, air space or membrane.
    pub fn is_plain(&self) -> bool {
        let is_simple =
            |solid: &Solid| matches!(solid.k, Conductivity::Constant(_)) && solid.generation.is_none();
        let is_special = matches!(
            self.kind,
            LayerKind::Shaped(_) | LayerKind::Store(_) | LayerKind::AirSpace(_) | LayerKind::Membrane(_)
        );
        self.solid().is_none_or(is_simple) && !is_special && self.area.is_none()
    }

    pub fn is_heater(&self) -> bool {
        matches!(self.kind, LayerKind::Heater(_))
    }

    pub fn is_vacuum(&self) -> bool {
        matches!(self.kind, LayerKind::Gap(Gap { k: 0.0, .. }))
    }

    /// The materials of a side-by-side layer. Any other layer has none.
    pub fn parts(&self) -> &[Part] {
        if let LayerKind::SideBySide(side_by_side) = &self.kind { &side_by_side.parts } else { &[] }
    }
}

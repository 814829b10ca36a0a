//! Refuses an air space that cannot be, and a body through which vapour cannot be followed.

use super::fault::{AirMisfit, Fault, FaultKind};
use crate::physics::{
    basics::Side,
    design::{Design, Layer, LayerKind, Place, layer::AirSpace},
};

crate::deferred! {
    pub const MOISTURE_FAULT: fn(&Design) -> Option<Fault> = moisture_fault;
}

pub(super) fn space_misfit(design: &Design, space: AirSpace) -> Option<AirMisfit> {
    if design.geometry.is_curved() {
        Some(AirMisfit::SpaceInCurvedBody)
    } else if space.thickness > AirSpace::THICKEST {
        Some(AirMisfit::SpaceTooThick)
    } else {
        let lacks_air = space.is_ventilated && design.faces.outside.fluid().is_none();
        lacks_air.then_some(AirMisfit::VentilatedWithoutFluid)
    }
}

/// The reason why Glaser's method does not apply to this design, if there is one.
pub fn moisture_fault(design: &Design) -> Option<Fault> {
    let refuse = |misfit: AirMisfit, place: Place| Some(FaultKind::Air(misfit).at(place));
    if design.geometry.is_curved() {
        return refuse(AirMisfit::MoistureInCurvedBody, Place::Moisture);
    }
    if let Some(side) = Side::BOTH.into_iter().find(|&side| design.faces[side].fluid().is_none()) {
        return refuse(AirMisfit::MoistureWithoutFluid, Place::Face(side));
    }
    let layers = &design.layers[..design.counted_layers()];
    if let Some(index) = layers.iter().position(|layer| layer.is_heater() || layer.generation().is_some()) {
        return refuse(AirMisfit::MoistureWithSource, Place::Layer(index));
    }
    let is_lump = |layer: &Layer| {
        matches!(layer.kind, LayerKind::Resistor(_) | LayerKind::Shaped(_)) || layer.area.is_some()
    };
    refuse(AirMisfit::MoistureWithLump, Place::Layer(layers.iter().position(is_lump)?))
}

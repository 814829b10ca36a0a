//! Refuses a design that cannot have a section.

use super::fault::{Fault, FaultKind, SectionMisfit};
use crate::physics::{
    basics::Side,
    design::{DEPTH_ROUNDING, Design, Layer, LayerKind, Place, SectionPoint},
};

crate::deferred! {
    pub const SECTION_FAULT: fn(&Design) -> Option<Fault> = fault;
}

/// The reason why this design cannot have a section, or why its section does not fit it.
fn fault(design: &Design) -> Option<Fault> {
    let refuse = |misfit: SectionMisfit, place: Place| Some(FaultKind::Section(misfit).at(place));
    if design.geometry.is_curved() {
        return refuse(SectionMisfit::NotPlane, Place::Section);
    }
    let wall = design.up_to_ventilation();
    for side in Side::BOTH {
        if wall.faces[side].fins().is_some() {
            return refuse(SectionMisfit::Fins, Place::Face(side));
        }
        if design.faces[side].is_endless() {
            return refuse(SectionMisfit::Endless, Place::Face(side));
        }
    }
    let is_lump = |layer: &Layer| matches!(layer.kind, LayerKind::Resistor(_) | LayerKind::Shaped(_));
    if let Some(index) = wall.layers.iter().position(is_lump) {
        return refuse(SectionMisfit::Lump, Place::Layer(index));
    }
    if let Some(index) = wall.layers.iter().position(|layer| layer.area.is_some()) {
        return refuse(SectionMisfit::OwnArea, Place::Layer(index));
    }
    if wall.thickness() == 0.0 {
        return refuse(SectionMisfit::NoThickness, Place::Section);
    }
    let section = design.section.as_ref()?;
    let is_lost = |point: &SectionPoint| {
        !design.holds_depth(point.x) || point.y > section.height * (1.0 + DEPTH_ROUNDING)
    };
    refuse(SectionMisfit::PointOutside { point: section.points.iter().position(is_lost)? }, Place::Section)
}

//! The checks that both solvers make. Before solving, the parts of a design must fit together.
//! After solving, the temperatures must be physical.

use std::f64::consts::PI;

use super::{
    check_air::{MOISTURE_FAULT, space_misfit},
    check_section::SECTION_FAULT,
    check_time::{TIME_FAULT, touches_held_face},
    fault::{Fault, FaultKind, TimeMisfit},
    slab::Slab,
    surface::{Surface, SurfaceState},
};
use crate::physics::{
    basics::{ABSOLUTE_ZERO, HOTTEST, Interval, Side},
    design::{Design, Face, Layer, Place, layer::Solid},
    laws::{
        conduction::Law,
        conductivity::Conductivity,
        convection::{Film, Medium},
        fin::{FinShape, Fins},
        geometry::Shape,
        shape_factor::ArrangementMisfit,
    },
};

/// A perimeter that is typed with three digits may fall short of that of a circle by this share.
const ROUNDED_PERIMETER: f64 = 0.01;

crate::deferred! {
    pub const LAYER_FAULT: fn(&Design, usize) -> Option<FaultKind> = layer_fault;
    pub const FINS_FAULT: fn(&Design, Side, &Fins) -> Option<FaultKind> = fins_fault;
}

/// Checks that the parts of a design fit together.
pub(super) fn design(design: &Design) -> Result<(), Fault> {
    let refuse = |place: Place, kind: Option<FaultKind>| kind.map_or(Ok(()), |kind| Err(kind.at(place)));
    if design.geometry.is_solid() {
        if design.layers.first().and_then(Layer::storage).is_none() {
            return Err(FaultKind::NoCore.at(Place::Geometry));
        }
        if !design.faces.inside.is_insulated() {
            return Err(FaultKind::ConditionAtCentre.at(Place::Face(Side::Inside)));
        }
    }
    for (index, layer) in design.layers.iter().enumerate() {
        let fault = if layer.is_plain() { shares_fault(layer) } else { LAYER_FAULT.get()(design, index) };
        refuse(Place::Layer(index), fault)?;
    }
    for side in Side::BOTH {
        refuse(Place::Face(side), face_fault(design, side))?;
    }
    if design.has_endless_face() || design.has_schedule() {
        TIME_FAULT.get()(design).map_or(Ok(()), Err)?;
    }
    if design.section.is_some() {
        SECTION_FAULT.get()(design).map_or(Ok(()), Err)?;
    }
    if design.moisture.is_some() {
        MOISTURE_FAULT.get()(design).map_or(Ok(()), Err)?;
    }
    let lost_probe = design.probes.iter().position(|&depth| !design.holds_depth(depth));
    refuse(Place::Probes, lost_probe.map(|probe| FaultKind::ProbeOutsideBody { probe }))?;

    let has_no_resistance =
        |index: usize| design.layers[index].physics().law(design.shell(index)) == Law::Lump(0.0);
    if design.faces.iter().all(Face::is_held) && (0..design.layers.len()).all(has_no_resistance) {
        return Err(FaultKind::NoResistance.into());
    }
    Ok(())
}

/// The fault of a layer that is not plain.
fn layer_fault(design: &Design, index: usize) -> Option<FaultKind> {
    let layer = &design.layers[index];
    if layer.area.is_some() && design.geometry.is_curved() {
        return Some(FaultKind::OwnAreaInCurvedBody);
    }
    if layer.store().is_some() && touches_held_face(design, index) {
        return Some(FaultKind::OverTime(TimeMisfit::StoreOnHeldFace));
    }
    if let Some(space) = layer.air_space() {
        return space_misfit(design, space).map(FaultKind::Air);
    }
    match layer.solid() {
        Some(solid) if solid.diffusivity.is_some() && solid.k.constant().is_none() => {
            Some(FaultKind::OverTime(TimeMisfit::DiffusivityWithVaryingK))
        }
        Some(solid) => {
            conductivity_fault(&solid.k).or_else(|| conductor_fault(solid, design.geometry.shape()))
        }
        None => arrangement_misfit(design, index).map(FaultKind::Arrangement),
    }
}

fn arrangement_misfit(design: &Design, index: usize) -> Option<ArrangementMisfit> {
    if !design.layers[index].arrangement()?.fits(design.geometry.shape()) {
        Some(ArrangementMisfit::WrongShape)
    } else if index + 1 < design.layers.len() {
        Some(ArrangementMisfit::NotOutermost)
    } else if !design.faces.outside.is_held() {
        Some(ArrangementMisfit::FarSurfaceNotHeld)
    } else {
        design.embedding().and_then(|(arrangement, body)| arrangement.misfit(body))
    }
}

fn shares_fault(layer: &Layer) -> Option<FaultKind> {
    let sum = layer.parts().iter().map(|part| part.fraction).reduce(|sum, fraction| sum + fraction)?;
    ((sum - 1.0).abs() > 1e-6).then_some(FaultKind::FractionsDoNotAddUp { sum })
}

fn conductivity_fault(k: &Conductivity) -> Option<FaultKind> {
    match k {
        Conductivity::Constant(_) | Conductivity::Linear { .. } => None,
        Conductivity::Polynomial(coefficients) => {
            coefficients.iter().all(|&a| a == 0.0).then_some(FaultKind::PolynomialIsZero)
        }
        Conductivity::Table(points) => {
            let before = points.windows(2).position(|pair| pair[0].temperature >= pair[1].temperature)?;
            Some(FaultKind::TableDoesNotRise { point: before + 1 })
        }
    }
}

fn conductor_fault(solid: &Solid, shape: Shape) -> Option<FaultKind> {
    let has_length = solid.generation?.conductor()?.length.is_some();
    match shape {
        Shape::Plane => (!has_length).then_some(FaultKind::ConductorLengthMissing),
        Shape::Cylinder => has_length.then_some(FaultKind::ConductorLengthInCylinder),
        Shape::Sphere => Some(FaultKind::CurrentInSphere),
    }
}

fn face_fault(design: &Design, side: Side) -> Option<FaultKind> {
    let face = &design.faces[side];
    if face.temperature_swing().low < ABSOLUTE_ZERO {
        return Some(FaultKind::CycleBelowAbsoluteZero);
    }
    if let Film::Flow { flow, .. } = face.film()?
        && let Some(misfit) = flow.misfit(design.geometry.shape(), side)
    {
        return Some(FaultKind::Flow(misfit));
    }
    let fins = face.fins()?;
    FINS_FAULT.get()(design, side, fins)
}

fn fins_fault(design: &Design, side: Side, fins: &Fins) -> Option<FaultKind> {
    if matches!(fins.shape, FinShape::Annular { .. })
        && (design.geometry.shape(), side) != (Shape::Cylinder, Side::Outside)
    {
        return Some(FaultKind::AnnularFinsOffPipe);
    }
    if let FinShape::Bar { perimeter, section } = fins.shape {
        let least = (4.0 * PI * section).sqrt();
        if perimeter < (1.0 - ROUNDED_PERIMETER) * least {
            return Some(FaultKind::PerimeterTooShort { least });
        }
    }
    if fins.probe.is_some_and(|probe| !fins.reach(probe)) {
        return Some(FaultKind::ProbeBeyondFin { length: fins.length });
    }
    let base_area = fins.shape.base_area(design.face_radius(side));
    let room = (design.face_area(side) / base_area * (1.0 + 1e-9)).floor();
    (fins.count > room).then_some(FaultKind::TooManyFins { count: fins.count, room })
}

/// Checks that the temperatures of a solution are physical.
///
/// `layers` gives the temperatures in each layer.
/// Those of the inside face are given separately, because there may be no layer.
pub(super) fn temperatures(
    design: &Design,
    slabs: &[Slab],
    layers: &mut dyn Iterator<Item = Interval>,
    inside_face: Interval,
) -> Result<(), Fault> {
    let mut all = inside_face;
    for (index, (slab, layer)) in slabs.iter().zip(layers).enumerate() {
        all = all.union(layer);
        if let Law::VaryingK(k) = &slab.law
            && layer.high >= ABSOLUTE_ZERO
            && let Some(temperature) =
                k.first_not_positive(Interval::new(layer.low.max(ABSOLUTE_ZERO), layer.high))
        {
            return Err(FaultKind::KNotPositive { temperature }.at(Place::Layer(index)));
        }
    }
    if all.low < ABSOLUTE_ZERO - 1e-9 {
        return Err(FaultKind::BelowAbsoluteZero.at(strongest_sink(design, slabs)));
    }
    if all.high > HOTTEST {
        return Err(FaultKind::TooHot.into());
    }
    Ok(())
}

/// Finds the layer or the face that takes the most heat out of the body.
fn strongest_sink(design: &Design, slabs: &[Slab]) -> Place {
    let layers = slabs.iter().enumerate().map(|(index, slab)| (Place::Layer(index), slab.source));
    let faces = Side::BOTH.map(|side| (Place::Face(side), Surface::new(design, side).state(0.0).input));
    layers.chain(faces).min_by(|(_, a), (_, b)| a.total_cmp(b)).map_or(Place::Geometry, |(place, _)| place)
}

/// Checks that the table of a built-in fluid covers the temperatures at which its properties were needed.
pub(super) fn fluid_table(
    design: &Design,
    side: Side,
    state: &SurfaceState,
    surface: f64,
) -> Result<(), Fault> {
    let (Some(&Film::Flow { flow, medium: Medium::BuiltIn(fluid) }), Some(state)) =
        (design.faces[side].film(), &state.flow)
    else {
        return Ok(());
    };
    let at_surface = flow.needs_surface_viscosity(design.geometry.shape()).then_some(surface);
    match [state.properties_at].into_iter().chain(at_surface).find(|&needed| !fluid.range().contains(needed))
    {
        Some(temperature) => Err(FaultKind::BeyondFluidTable { fluid, temperature }.at(Place::Face(side))),
        None => Ok(()),
    }
}

/// Checks that every layer that must store heat has a density and a specific heat.
pub(super) fn storage(design: &Design) -> Result<(), Fault> {
    match design.layers.iter().position(Layer::lacks_storage) {
        Some(index) => {
            let storage = design.layers[index].storage().unwrap_or_default();
            Err(FaultKind::StorageMissing(storage).at(Place::Layer(index)))
        }
        None => Ok(()),
    }
}

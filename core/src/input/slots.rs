//! Where each number is kept in a problem.

use super::{Input, Key};
use crate::{
    conductivity::Conductivity,
    convection::{Facing, Film, Flow, Medium, TubeRate},
    face::{Convection, Exchange, Face, HeatInput},
    fin::{Fins, Profile, Tip},
    geometry::Geometry,
    layer::{Drive, Generation, Layer, LayerKind},
    problem::{Place, Problem},
    study::Study,
    transient::{Cycle, Start, Timeline},
};

pub(super) fn value(problem: &Problem, Input { place, key }: Input) -> Option<f64> {
    // Reading from a copy of the one part spares a second, read-only set of the functions below.
    match place {
        _ if is_timed(key) => {
            of_time(&mut problem.transient.clone(), &mut { problem.cycles }, Input { place, key }).copied()
        }
        Place::Geometry => of_geometry(&mut { problem.geometry }, key).copied(),
        Place::Face(side) => of_face(&mut problem.face(side).clone(), key).copied(),
        Place::Layer(index) => of_layer(&mut problem.layers.get(index)?.clone(), key).copied(),
        Place::Probes => of_probes(&mut problem.probes.clone(), key).copied(),
        Place::Tools => of_study(&mut problem.study.clone(), key).copied(),
    }
}

pub(super) fn store(problem: &mut Problem, Input { place, key }: Input, value: f64) {
    if let (Place::Layer(index), Key::Density | Key::SpecificHeat) = (place, key)
        && let Some(layer) = problem.layers.get_mut(index).filter(|layer| layer.can_store_heat())
    {
        // These two may be missing until they are typed.
        *(if key == Key::Density { &mut layer.density } else { &mut layer.specific_heat }) = Some(value);
    }
    let slot = match place {
        _ if is_timed(key) => of_time(&mut problem.transient, &mut problem.cycles, Input { place, key }),
        Place::Geometry => of_geometry(&mut problem.geometry, key),
        Place::Face(side) => of_face(problem.face_mut(side), key),
        Place::Layer(index) => problem.layers.get_mut(index).and_then(|layer| of_layer(layer, key)),
        Place::Probes => of_probes(&mut problem.probes, key),
        Place::Tools => of_study(&mut problem.study, key),
    };
    let changed = slot.is_some_and(|slot| std::mem::replace(slot, value) != value);
    // An overtyped h is no longer the typical value that was picked.
    if let (true, Key::H, Place::Face(side)) = (changed, key, place)
        && let Some(convection) = problem.face_mut(side).convection_mut()
    {
        convection.h = Film::given(value);
    }
}

fn is_timed(key: Key) -> bool {
    matches!(key, Key::Amplitude | Key::Period | Key::Initial | Key::Time)
}

fn of_time<'a>(
    timeline: &'a mut Option<Timeline>,
    cycles: &'a mut [Option<Cycle>; 2],
    Input { place, key }: Input,
) -> Option<&'a mut f64> {
    Some(match (key, place, timeline) {
        (Key::Amplitude, Place::Face(side), _) => &mut cycles[side.pick(0, 1)].as_mut()?.amplitude,
        (Key::Period, Place::Face(side), _) => &mut cycles[side.pick(0, 1)].as_mut()?.period,
        (Key::Time, Place::Tools, Some(Timeline { time, .. })) => time,
        (Key::Initial, Place::Tools, Some(Timeline { start: Start::Uniform(temperature), .. })) => {
            temperature
        }
        (Key::Initial, Place::Layer(index), Some(Timeline { start: Start::PerLayer(temperatures), .. })) => {
            temperatures.get_mut(index)?
        }
        _ => return None,
    })
}

fn of_probes(probes: &mut [f64], key: Key) -> Option<&mut f64> {
    let Key::ProbeDepth(index) = key else { return None };
    probes.get_mut(index)
}

fn of_geometry(geometry: &mut Geometry, key: Key) -> Option<&mut f64> {
    Some(match (key, geometry) {
        (Key::Area, Geometry::Plane { area }) => area,
        (Key::InnerRadius, Geometry::Cylinder { inner_radius, .. } | Geometry::Sphere { inner_radius }) => {
            inner_radius
        }
        (Key::PipeLength, Geometry::Cylinder { length, .. }) => length,
        _ => return None,
    })
}

fn of_study(study: &mut Study, key: Key) -> Option<&mut f64> {
    Some(match key {
        Key::Target(_) => &mut study.ask.as_mut()?.equals,
        Key::SweepFrom(_) => &mut study.sweep.as_mut()?.between[0],
        Key::SweepTo(_) => &mut study.sweep.as_mut()?.between[1],
        Key::Humidity => &mut study.humidity.as_mut()?.relative,
        Key::Limit => study.limit.as_mut()?,
        _ => return None,
    })
}

fn of_layer(layer: &mut Layer, key: Key) -> Option<&mut f64> {
    use LayerKind::{Contact, Gap, Heater, Rated, SideBySide, Solid};
    Some(match (key, &mut layer.kind) {
        (Key::Density, _) => layer.density.as_mut()?,
        (Key::SpecificHeat, _) => layer.specific_heat.as_mut()?,
        (
            Key::Thickness,
            Solid { thickness, .. }
            | Rated { thickness, .. }
            | SideBySide { thickness, .. }
            | Gap { thickness, .. },
        ) => thickness,
        (Key::Resistance, Rated { resistance, .. }) | (Key::Contact, Contact { resistance }) => resistance,
        (Key::Fraction(index), SideBySide { parts, .. }) => &mut parts.get_mut(index)?.fraction,
        (Key::PartK(index), SideBySide { parts, .. }) => &mut parts.get_mut(index)?.k,
        (Key::InnerEmissivity, Gap { emissivities: [inner, _], .. }) => inner,
        (Key::OuterEmissivity, Gap { emissivities: [_, outer], .. }) => outer,
        (Key::GasK, Gap { k, .. }) => k,
        (Key::Heater, Heater(HeatInput::Flux(heat))) | (Key::HeaterPower, Heater(HeatInput::Rate(heat))) => {
            heat
        }
        (_, Solid { k, generation, .. }) => {
            of_conductivity(k, key).or_else(|| of_generation(generation.as_mut()?, key))?
        }
        _ => return None,
    })
}

fn of_conductivity(k: &mut Conductivity, key: Key) -> Option<&mut f64> {
    Some(match (key, k) {
        (Key::K, Conductivity::Constant(k)) => k,
        (Key::K0, Conductivity::Linear { k0, .. }) => k0,
        (Key::Beta, Conductivity::Linear { beta, .. }) => beta,
        (Key::Reference, Conductivity::Linear { reference, .. }) => reference,
        (Key::Term(power), Conductivity::Polynomial(coefficients)) => coefficients.get_mut(power)?,
        (Key::PointTemperature(index), Conductivity::Table(points)) => &mut points.get_mut(index)?[0],
        (Key::PointK(index), Conductivity::Table(points)) => &mut points.get_mut(index)?[1],
        _ => return None,
    })
}

fn of_generation(generation: &mut Generation, key: Key) -> Option<&mut f64> {
    Some(match (key, generation) {
        (Key::Generation, Generation::PerVolume(rate)) => rate,
        (Key::Power, Generation::Total(power)) => power,
        (Key::Current, Generation::Electric { drive: Drive::Current(current), .. }) => current,
        (Key::Voltage, Generation::Electric { drive: Drive::Voltage(voltage), .. }) => voltage,
        (Key::Resistivity, Generation::Electric { resistivity, .. }) => resistivity,
        (Key::ConductorLength, Generation::Electric { length, .. }) => length.as_mut()?,
        _ => return None,
    })
}

fn of_face(face: &mut Face, key: Key) -> Option<&mut f64> {
    let exchange = match face {
        Face::Temperature(temperature) => return (key == Key::SurfaceTemperature).then_some(temperature),
        Face::Exchange(exchange) => exchange,
    };
    Some(match (key, exchange) {
        (Key::Flux, Exchange { input: Some(HeatInput::Flux(flux)), .. }) => flux,
        (Key::HeatRate, Exchange { input: Some(HeatInput::Rate(rate)), .. }) => rate,
        (Key::Emissivity, Exchange { radiation: Some(radiation), .. }) => &mut radiation.emissivity,
        (Key::Surroundings, Exchange { radiation: Some(radiation), .. }) => {
            radiation.surroundings.as_mut()?
        }
        (Key::Fluid, Exchange { convection: Some(convection), .. }) => &mut convection.fluid,
        (_, Exchange { convection: Some(Convection { h, fins, .. }), .. }) => {
            of_film(h, key).or_else(|| of_fins(fins.as_mut()?, key))?
        }
        _ => return None,
    })
}

fn of_film(film: &mut Film, key: Key) -> Option<&mut f64> {
    let (flow, medium) = match film {
        Film::Given { h, .. } => return (key == Key::H).then_some(h),
        Film::Flow { flow, medium } => (flow, medium),
    };
    Some(match (key, flow, medium) {
        (
            Key::Velocity,
            Flow::Tube { rate: TubeRate::Velocity(velocity), .. } | Flow::Forced { velocity, .. },
            _,
        ) => velocity,
        (Key::MassFlow, Flow::Tube { rate: TubeRate::MassFlow(flow), .. }, _) => flow,
        (Key::FlowLength, Flow::Forced { length, .. }, _) => length.as_mut()?,
        (Key::Height | Key::PlateLength, Flow::Natural { plate: Some(plate) }, _) => {
            ((key == Key::Height) == (plate.facing == Facing::Sideways)).then_some(&mut plate.length)?
        }
        (Key::FluidK, _, Medium::Own(fluid)) => &mut fluid.k,
        (Key::Density, _, Medium::Own(fluid)) => &mut fluid.density,
        (Key::Viscosity, _, Medium::Own(fluid)) => &mut fluid.viscosity,
        (Key::SpecificHeat, _, Medium::Own(fluid)) => &mut fluid.specific_heat,
        (Key::Expansion, _, Medium::Own(fluid)) => fluid.expansion.as_mut()?,
        _ => return None,
    })
}

fn of_fins(fins: &mut Fins, key: Key) -> Option<&mut f64> {
    Some(match (key, fins) {
        (Key::FinCount, Fins { count, .. }) => count,
        (Key::FinLength, Fins { length, .. }) => length,
        (Key::FinK, Fins { k, .. }) => k,
        (
            Key::FinThickness,
            Fins { profile: Profile::Straight { thickness, .. } | Profile::Annular { thickness }, .. },
        ) => thickness,
        (Key::FinWidth, Fins { profile: Profile::Straight { width, .. }, .. }) => width,
        (Key::FinDiameter, Fins { profile: Profile::Pin { diameter }, .. }) => diameter,
        (Key::TipTemperature, Fins { tip: Tip::Held(temperature), .. }) => temperature,
        _ => return None,
    })
}

//! What is refused: before solving, parts that do not fit together; after it, an answer that nature would not give.

use super::{Law, Slab, Surface, SurfaceState};
use crate::{
    Error, Problem, Solution,
    conductivity::Conductivity,
    convection::{Film, Medium},
    fin::Profile,
    geometry::Shape,
    input::HOTTEST,
    layer::{Generation, Layer, LayerKind},
    problem::{Place, Side},
    radiation::ABSOLUTE_ZERO,
    units::{Quantity, format},
    warning,
};

pub(crate) fn fits_together(problem: &Problem) -> Result<(), Error> {
    let refuse = |place: Place, cause: Option<String>| {
        cause.map_or(Ok(()), |cause| Err(Error::at(problem, place, &cause)))
    };
    if problem.geometry.is_solid() {
        let has_core = problem.layers.first().is_some_and(Layer::can_store_heat);
        let no_core = "with an inner radius of 0, the first layer must be a solid core.";
        refuse(Place::Geometry, (!has_core).then(|| no_core.into()))?;
        let no_face = "a solid rod or ball has no inside face, so it must be insulated. Or give it a bore.";
        refuse(Place::Face(Side::Inside), (!problem.inside.is_insulated()).then(|| no_face.into()))?;
    }
    for (index, layer) in problem.layers.iter().enumerate() {
        refuse(Place::Layer(index), layer_fault(&layer.kind, problem.geometry.shape()))?;
    }
    for side in Side::BOTH {
        refuse(Place::Face(side), face_fault(problem, side))?;
    }
    refuse(Place::Probes, probe_fault(problem))?;

    let resists =
        |kind: &LayerKind| !matches!(kind, LayerKind::Heater { .. } | LayerKind::Contact { resistance: 0.0 });
    let both_fixed = Side::BOTH.iter().all(|&side| problem.face(side).exchange().is_none());
    if both_fixed && !problem.layers.iter().any(|layer| resists(&layer.kind)) {
        return Err(Error::new(
            "Both faces have a surface temperature and nothing between them resists heat, so there is no finite heat rate. \
             Add a layer, or put a fluid on one face.",
        ));
    }
    Ok(())
}

fn layer_fault(kind: &LayerKind, shape: Shape) -> Option<String> {
    match kind {
        LayerKind::SideBySide { parts, .. } => {
            let sum: f64 = parts.iter().map(|part| part.fraction).sum();
            let percent = || format::trimmed(100.0 * sum, 7);
            ((sum - 1.0).abs() > 1e-6)
                .then(|| format!("its fractions of the face sum to {} %, and must sum to 100 %.", percent()))
        }
        LayerKind::Solid { k, generation, .. } => conductivity_fault(k).or_else(|| {
            let Some(Generation::Electric { length, .. }) = generation else { return None };
            let fault = match (shape, length) {
                (Shape::Plane, None) => {
                    "a current through a wall needs the length that it runs along (conductor_length)."
                }
                (Shape::Cylinder, Some(_)) => {
                    "a current runs along the pipe’s own length, so it takes no conductor_length."
                }
                (Shape::Sphere, _) => {
                    "a current cannot heat a sphere evenly. Give the heat per volume or in total."
                }
                _ => return None,
            };
            Some(fault.into())
        }),
        _ => None,
    }
}

fn conductivity_fault(k: &Conductivity) -> Option<String> {
    match k {
        Conductivity::Table(points) => {
            let before = points.windows(2).position(|pair| pair[0][0] >= pair[1][0])?;
            Some(format!("the temperatures in its table of k must rise, and point {} does not.", before + 2))
        }
        Conductivity::Polynomial(coefficients) if coefficients.iter().all(|&a| a == 0.0) => {
            Some("its k is zero at every temperature.".into())
        }
        _ => None,
    }
}

fn face_fault(problem: &Problem, side: Side) -> Option<String> {
    if let (Some(cycle), Some(mean)) = (problem.cycle(side), problem.face(side).driving_temperature())
        && mean - cycle.amplitude.abs() < ABSOLUTE_ZERO
    {
        return Some("its temperature would swing below absolute zero.".into());
    }
    let convection = problem.face(side).convection()?;
    let shape = problem.geometry.shape();
    if let Film::Flow { flow, .. } = convection.h
        && let Some(misfit) = flow.misfit(shape, side)
    {
        return Some(misfit.into());
    }
    let fins = convection.fins?;
    if matches!(fins.profile, Profile::Annular { .. }) && (shape, side) != (Shape::Cylinder, Side::Outside) {
        return Some("annular fins fit only on the outside of a pipe.".into());
    }
    let radius = problem.face_radius(side);
    let room = (problem.geometry.area(radius) / fins.profile.footprint(radius) * (1.0 + 1e-9)).floor();
    let [count, most] = [fins.count, room].map(|number| format::decimals(number, 0));
    (fins.count > room)
        .then(|| format!("more fins than fit: there are {count}, and the face has room for {most}."))
}

fn probe_fault(problem: &Problem) -> Option<String> {
    let stranded = problem.probes.iter().position(|&depth| !problem.holds_depth(depth))?;
    let [depth, thickness] = [problem.probes[stranded], problem.thickness()]
        .map(|length| problem.display.units.show_entry(Quantity::Thickness, length));
    Some(format!(
        "probe {}, at a depth of {depth}, is outside the body, which is {thickness} thick.",
        stranded + 1
    ))
}

pub(super) fn is_physical(problem: &Problem, solution: &Solution) -> Result<(), Error> {
    let ranges = &mut (0..problem.layers.len()).map(|layer| solution.temperature_range(layer));
    let is_finite =
        solution.temperatures.iter().chain(&solution.detail.heat_rates).all(|value| value.is_finite());
    let bare = if is_finite { solution.temperatures[0] } else { f64::INFINITY };
    within_nature(problem, &solution.detail.slabs, ranges, [bare; 2])?;
    Side::BOTH.into_iter().try_for_each(|side| {
        within_fluid_table(problem, side, solution.surface(side), solution.surface_temperature(side))
    })
}

/// The same for a run over time, from the range of temperature of each layer and face. It returns the warnings.
pub(crate) fn check_course(
    problem: &Problem,
    slabs: &[Slab],
    layers: &[[f64; 2]],
    faces: [[f64; 2]; 2],
) -> Result<Vec<String>, Error> {
    within_nature(problem, slabs, &mut layers.iter().copied(), faces[0])?;
    for (side, range) in Side::BOTH.into_iter().zip(faces) {
        let surface = Surface::new(problem, side);
        range.into_iter().try_for_each(|end| {
            within_fluid_table(problem, side, &surface.state(end - surface.reference), end)
        })?;
    }
    let of_layer = |(index, &range): (usize, &[f64; 2])| {
        let texts = warning::beyond_its_data(&problem.layers[index], range, problem.display.units);
        texts
            .into_iter()
            .flatten()
            .map(move |text| format!("{}, over time: {text}", problem.address_of(Place::Layer(index))))
    };
    Ok(layers.iter().enumerate().flat_map(of_layer).collect())
}

/// `ranges` are those of the layers. The inside face has one too, as there may be no layer.
fn within_nature(
    problem: &Problem,
    slabs: &[Slab],
    ranges: &mut dyn Iterator<Item = [f64; 2]>,
    [mut coldest, mut hottest]: [f64; 2],
) -> Result<(), Error> {
    for (index, (slab, [low, high])) in slabs.iter().zip(ranges).enumerate() {
        (coldest, hottest) = (coldest.min(low), hottest.max(high));
        if let Law::Varying(k) = &slab.law
            && high >= ABSOLUTE_ZERO
            && let Some(at) = k.fails_within(low.max(ABSOLUTE_ZERO), high)
        {
            let at = problem.display.units.show(Quantity::Temperature, at);
            let cause =
                format!("its k is zero or less at {at}, and the layer would have to reach that temperature.");
            return Err(Error::at(problem, Place::Layer(index), &cause));
        }
    }
    if coldest < ABSOLUTE_ZERO - 1e-9 {
        let cause = "it takes out more heat than can reach it: the temperature would have to fall below absolute zero.";
        return Err(Error::at(problem, strongest_sink(problem, slabs), cause));
    }
    if hottest > HOTTEST {
        return Err(Error::new(
            "The temperature would rise beyond anything real: far more heat goes in than can get out.",
        ));
    }
    Ok(())
}

fn strongest_sink(problem: &Problem, slabs: &[Slab]) -> Place {
    let layers = slabs.iter().enumerate().map(|(index, slab)| (Place::Layer(index), slab.source));
    let faces = Side::BOTH.map(|side| (Place::Face(side), Surface::new(problem, side).state(0.0).input));
    layers.chain(faces).min_by(|a, b| a.1.total_cmp(&b.1)).map_or(Place::Geometry, |(place, _)| place)
}

fn within_fluid_table(
    problem: &Problem,
    side: Side,
    state: &SurfaceState,
    surface: f64,
) -> Result<(), Error> {
    let film = problem.face(side).convection().map(|convection| &convection.h);
    let (Some(Film::Flow { flow, medium: Medium::BuiltIn(fluid) }), Some(state)) = (film, &state.flow) else {
        return Ok(());
    };
    let at_surface = flow.reads_surface_viscosity(problem.geometry.shape()).then_some(surface);
    let [low, high] = fluid.range();
    let Some(needed) =
        [state.properties_at].into_iter().chain(at_surface).find(|at| !(low..=high).contains(at))
    else {
        return Ok(());
    };
    let units = problem.display.units;
    let [low, high] = [low, high].map(|end| units.show_entry(Quantity::Temperature, end));
    let cause = format!(
        "the table for {} runs from {low} to {high}, and its properties are needed at {}. Choose another fluid, or give your own properties.",
        fluid.name().to_ascii_lowercase(),
        units.show(Quantity::Temperature, needed),
    );
    Err(Error::at(problem, Place::Face(side), &cause))
}

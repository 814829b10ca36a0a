//! From a problem to its document. Defaults are left out, which keeps links short.

use super::{
    VERSION,
    json::Json,
    object::{Object, numbers},
    study, teaching,
    transient::{self, write_temperature},
    words::{self, word_for},
};
use crate::{
    conductivity::Conductivity,
    convection::{Facing, Film, Flow, Medium, TubeRate},
    face::{Face, HeatInput},
    fin::{Fins, Profile, Tip},
    geometry::Geometry,
    input::Key,
    layer::{Drive, Generation, Layer, LayerKind, Part},
    problem::{Display, Problem},
    teaching::Lesson,
    transient::Cycle,
    units::Clock,
};

pub(super) fn problem(problem: &Problem) -> Json {
    let mut object = Object::default();
    object.put("version", Json::Number(VERSION));
    let is_its_step =
        |lesson: &&Lesson| lesson.step().is_some_and(|step| step.problem == problem.without_lesson());
    if let Some(lesson) = problem.teaching.lesson.as_ref().filter(is_its_step) {
        return object.put("lesson", teaching::write_lesson(lesson)).done();
    }
    object
        .label("title", &problem.title)
        .put("geometry", geometry(problem.geometry))
        .put("inside", face(&problem.inside, problem.cycles[0]))
        .put("layers", Json::List(problem.layers.iter().map(layer).collect()))
        .put("outside", face(&problem.outside, problem.cycles[1]));
    if !problem.probes.is_empty() {
        object.put("probes", numbers(&problem.probes));
    }
    if let Some(about) = &problem.about {
        object.put(
            "about",
            Object::default()
                .label("topic", &about.topic)
                .label("context", &about.context)
                .label("question", &about.question)
                .done(),
        );
    }
    object.part("transient", problem.transient.as_ref().map(transient::write));
    study::write(&mut object, &problem.study);
    let is_timed = problem.transient.is_some() || problem.display.units.clock != Clock::default();
    if problem.display != Display::default() || is_timed {
        object.put("display", display(problem.display, is_timed));
    }
    teaching::write(&mut object, &problem.teaching);
    object.done()
}

fn display(display: Display, is_timed: bool) -> Json {
    Object::default()
        .text("units", word_for(&words::SYSTEMS, display.units.system))
        .text("temperature", word_for(&words::SCALES, display.units.scale))
        .text("time", word_for(&words::CLOCKS, display.units.clock).filter(|_| is_timed))
        .text("axis", word_for(&words::AXES, display.axis))
        .text("bore", word_for(&words::BORES, display.bore))
        .text("tool", display.tool.and_then(|tool| word_for(&words::TOOLS, tool)))
        .done()
}

fn geometry(geometry: Geometry) -> Json {
    let mut object = Object::default();
    match geometry {
        Geometry::Plane { area } => object.label("shape", "plane").number(Key::Area, area),
        Geometry::Cylinder { inner_radius, length } => object
            .label("shape", "cylinder")
            .number(Key::InnerRadius, inner_radius)
            .number(Key::PipeLength, length),
        Geometry::Sphere { inner_radius } => {
            object.label("shape", "sphere").number(Key::InnerRadius, inner_radius)
        }
    }
    .done()
}

fn layer(layer: &Layer) -> Json {
    let mut object = Object::default();
    object.label("name", &layer.name).text("material", layer.material.as_deref());
    object.optional(Key::Thickness, Some(layer.thickness()).filter(|&thickness| thickness > 0.0));
    match &layer.kind {
        LayerKind::Solid { k, generation, .. } => {
            add_generation(object.put("k", conductivity(k)), *generation)
        }
        LayerKind::Rated { resistance, .. } => object.number(Key::Resistance, *resistance),
        LayerKind::SideBySide { parts, .. } => {
            object.put("parallel", Json::List(parts.iter().map(part).collect()))
        }
        LayerKind::Gap { emissivities, k, .. } => object
            .put("emissivities", numbers(emissivities))
            .optional(Key::GasK, Some(*k).filter(|&k| k > 0.0)),
        LayerKind::Contact { resistance } => object.number(Key::Contact, *resistance),
        LayerKind::Heater(HeatInput::Flux(flux)) => object.number(Key::Heater, *flux),
        LayerKind::Heater(HeatInput::Rate(rate)) => object.number(Key::HeaterPower, *rate),
    }
    .optional(Key::Density, layer.density)
    .optional(Key::SpecificHeat, layer.specific_heat)
    .done()
}

fn part(part: &Part) -> Json {
    Object::default()
        .label("name", &part.name)
        .number(Key::Fraction(0), part.fraction)
        .number(Key::PartK(0), part.k)
        .done()
}

fn conductivity(k: &Conductivity) -> Json {
    let mut object = Object::default();
    match k {
        Conductivity::Constant(k) => return Json::Number(*k),
        Conductivity::Linear { k0, beta, reference } => {
            object.number(Key::K0, *k0).number(Key::Beta, *beta).number(Key::Reference, *reference)
        }
        Conductivity::Polynomial(coefficients) => object.put("polynomial", numbers(coefficients)),
        Conductivity::Table(points) => {
            object.put("table", Json::List(points.iter().map(|point| numbers(point)).collect()))
        }
    }
    .done()
}

fn add_generation(object: &mut Object, generation: Option<Generation>) -> &mut Object {
    match generation {
        None => object,
        Some(Generation::PerVolume(rate)) => object.number(Key::Generation, rate),
        Some(Generation::Total(power)) => object.number(Key::Power, power),
        Some(Generation::Electric { drive, resistivity, length }) => match drive {
            Drive::Current(current) => object.number(Key::Current, current),
            Drive::Voltage(voltage) => object.number(Key::Voltage, voltage),
        }
        .number(Key::Resistivity, resistivity)
        .optional(Key::ConductorLength, length),
    }
}

fn face(face: &Face, cycle: Option<Cycle>) -> Json {
    let mut object = Object::default();
    let exchange = match face {
        Face::Temperature(temperature) => {
            return object.put("temperature", write_temperature(*temperature, cycle)).done();
        }
        _ if face.is_insulated() => return object.put("insulated", Json::Flag(true)).done(),
        Face::Exchange(exchange) => exchange,
    };
    if let Some(convection) = &exchange.convection {
        object.put("fluid", write_temperature(convection.fluid, cycle));
        match &convection.h {
            Film::Given { h, preset } => object.number(Key::H, *h).text("film", preset.as_deref()),
            Film::Flow { flow: kind, medium } => object.put("h", flow(*kind, *medium)),
        };
        if let Some(set) = convection.fins {
            object.put("fins", fins(set));
        }
    }
    if let Some(radiation) = exchange.radiation {
        object
            .number(Key::Emissivity, radiation.emissivity)
            .optional(Key::Surroundings, radiation.surroundings);
    }
    match exchange.input {
        Some(HeatInput::Flux(flux)) => object.number(Key::Flux, flux),
        Some(HeatInput::Rate(rate)) => object.number(Key::HeatRate, rate),
        None => &mut object,
    }
    .done()
}

fn flow(flow: Flow, medium: Medium) -> Json {
    let mut object = Object::default();
    match flow {
        Flow::Tube { rate, correlation } => match rate {
            TubeRate::Velocity(velocity) => object.label("flow", "tube").number(Key::Velocity, velocity),
            TubeRate::MassFlow(flow) => object.label("flow", "tube").number(Key::MassFlow, flow),
        }
        .text("correlation", word_for(&words::CORRELATIONS, correlation)),
        Flow::Forced { velocity, length } => {
            object.label("flow", "forced").number(Key::Velocity, velocity).optional(Key::FlowLength, length)
        }
        Flow::Natural { plate: None } => object.label("flow", "natural"),
        Flow::Natural { plate: Some(plate) } => {
            object.label("flow", "natural").text("facing", word_for(&words::FACINGS, plate.facing)).number(
                if plate.facing == Facing::Sideways { Key::Height } else { Key::PlateLength },
                plate.length,
            )
        }
    };
    let medium = match medium {
        Medium::BuiltIn(fluid) => Json::Text(fluid.id.into()),
        Medium::Own(fluid) => Object::default()
            .number(Key::FluidK, fluid.k)
            .number(Key::Density, fluid.density)
            .number(Key::Viscosity, fluid.viscosity)
            .number(Key::SpecificHeat, fluid.specific_heat)
            .optional(Key::Expansion, fluid.expansion)
            .done(),
    };
    object.put("medium", medium).done()
}

fn fins(fins: Fins) -> Json {
    let mut object = Object::default();
    match fins.profile {
        Profile::Straight { taper, thickness, width } => object
            .text("profile", word_for(&words::TAPERS, taper))
            .number(Key::FinThickness, thickness)
            .number(Key::FinWidth, width),
        Profile::Pin { diameter } => object.label("profile", "pin").number(Key::FinDiameter, diameter),
        Profile::Annular { thickness } => {
            object.label("profile", "annular").number(Key::FinThickness, thickness)
        }
    };
    object.number(Key::FinCount, fins.count).number(Key::FinLength, fins.length).number(Key::FinK, fins.k);
    match fins.tip {
        Tip::Convective => &mut object,
        Tip::Adiabatic => object.label("tip", "adiabatic"),
        Tip::Infinite => object.label("tip", "infinite"),
        Tip::Held(temperature) => object.label("tip", "held").number(Key::TipTemperature, temperature),
    }
    .done()
}

//! From a document to a problem. Each number is checked alone here; how they fit together is checked on solving.

use super::{
    VERSION,
    fields::{Fields, Node},
    json::Json,
    read_face, study, teaching, transient, words,
};
use crate::{
    Error,
    conductivity::{Conductivity, MAX_COEFFICIENTS, MAX_POINTS},
    geometry::Geometry,
    input::Key,
    layer::{Drive, Generation, Layer, LayerKind, MAX_PARTS, Part},
    problem::{About, Display, MAX_LAYERS, MAX_PROBES, Problem},
    study::Study,
    teaching::Teaching,
    units::{Clock, Units},
};

const DESIGN_FIELDS: &str = "version title about geometry inside layers outside probes display";
const FURTHER_FIELDS: &str = "transient ask sweep follow rank compare humidity limit predict exercise";

pub(super) fn problem(root: Node<'_>) -> Result<Problem, Error> {
    let mut fields = open(root, &format!("{DESIGN_FIELDS} {FURTHER_FIELDS} lesson"))?;
    let lesson = fields.take("lesson").map(teaching::lesson).transpose()?;
    let mut problem = match &lesson {
        // A lesson by itself stands for its open step.
        Some(lesson) if fields.is_empty() => {
            let step =
                lesson.step().or(lesson.steps.iter().flatten().next()).map(|step| step.problem.clone());
            step.ok_or_else(|| {
                let reason = lesson.steps[0].as_ref().err().map_or("", |damage| &damage.reason);
                Error::new(format!("Every step of the lesson is damaged. In the first, {reason}"))
            })?
        }
        _ => whole(&mut fields)?,
    };
    problem.teaching.lesson = lesson;
    Ok(problem)
}

pub(super) fn step_problem(node: Node<'_>) -> Result<Problem, Error> {
    whole(&mut open(node, &format!("{DESIGN_FIELDS} {FURTHER_FIELDS}"))?)
}

fn whole(fields: &mut Fields<'_>) -> Result<Problem, Error> {
    let design = design(fields)?;
    Ok(Problem {
        study: study::read(fields)?,
        teaching: teaching::read(fields, design.layers.len())?,
        ..design
    })
}

/// A document within another, which can hold no further one.
pub(super) fn bare_problem(node: Node<'_>) -> Result<Problem, Error> {
    design(&mut open(node, DESIGN_FIELDS)?)
}

pub(super) fn open<'a>(node: Node<'a>, known: &str) -> Result<Fields<'a>, Error> {
    // The version comes first: a later one may well have fields that are unknown here.
    if let Json::Object(entries) = node.json
        && entries
            .iter()
            .any(|(name, value)| name == "version" && matches!(value, Json::Number(n) if *n > VERSION))
    {
        return Err(node.fault("has a version above 1, so it needs a newer Heatstack than this"));
    }
    let mut fields = node.object(known)?;
    let version = fields.need("version")?;
    if !matches!(version.json, Json::Number(VERSION)) {
        return Err(version.fault("must be the number 1"));
    }
    Ok(fields)
}

fn design(fields: &mut Fields<'_>) -> Result<Problem, Error> {
    let probes = fields.take("probes").map(|list| list.list(0, MAX_PROBES)).transpose()?.unwrap_or_default();
    let layers: Vec<Layer> =
        fields.need("layers")?.list(0, MAX_LAYERS)?.into_iter().map(layer).collect::<Result<_, _>>()?;
    let transient = fields.take("transient").map(|node| transient::read(node, layers.len())).transpose()?;
    let clock = transient.as_ref().map_or(Clock::default(), |timeline| Clock::fitting(timeline.time));
    let unstated = Display { units: Units { clock, ..Units::default() }, ..Display::default() };
    let mut cycles = [None; 2];
    Ok(Problem {
        title: fields.text("title")?.unwrap_or_default(),
        about: fields.take("about").map(about).transpose()?,
        geometry: geometry(fields.need("geometry")?)?,
        inside: read_face::face(fields.need("inside")?, &mut cycles[0])?,
        layers,
        outside: read_face::face(fields.need("outside")?, &mut cycles[1])?,
        probes: probes.iter().map(|probe| probe.number(Key::ProbeDepth(0))).collect::<Result<_, _>>()?,
        display: fields.take("display").map(|node| display(node, clock)).transpose()?.unwrap_or(unstated),
        cycles,
        transient,
        study: Study::default(),
        teaching: Teaching::default(),
    })
}

fn about(node: Node<'_>) -> Result<About, Error> {
    let mut fields = node.object("topic context question")?;
    let mut text = |name: &str| fields.text(name).map(Option::unwrap_or_default);
    Ok(About { topic: text("topic")?, context: text("context")?, question: text("question")? })
}

fn display(node: Node<'_>, clock: Clock) -> Result<Display, Error> {
    let mut fields = node.object("units temperature time axis bore tool")?;
    let usual = Units::of(fields.word("units", words::SYSTEMS)?.unwrap_or_default());
    Ok(Display {
        units: Units {
            scale: fields.word("temperature", words::SCALES)?.unwrap_or(usual.scale),
            clock: fields.word("time", words::CLOCKS)?.unwrap_or(clock),
            ..usual
        },
        axis: fields.word("axis", words::AXES)?.unwrap_or_default(),
        bore: fields.word("bore", words::BORES)?.unwrap_or_default(),
        tool: fields.word("tool", words::TOOLS)?,
    })
}

fn geometry(node: Node<'_>) -> Result<Geometry, Error> {
    let mut fields = node.object("shape area inner_radius length")?;
    let shape = fields.need("shape")?;
    shape.one_of(&["plane", "cylinder", "sphere"])?;
    let geometry = match shape.text()? {
        "plane" => Geometry::Plane { area: fields.optional(Key::Area)?.unwrap_or(1.0) },
        "cylinder" => Geometry::Cylinder {
            inner_radius: fields.number(Key::InnerRadius)?,
            length: fields.optional(Key::PipeLength)?.unwrap_or(1.0),
        },
        _ => Geometry::Sphere { inner_radius: fields.number(Key::InnerRadius)? },
    };
    fields.finish(&format!("a {}", shape.text()?))?;
    Ok(geometry)
}

fn layer(node: Node<'_>) -> Result<Layer, Error> {
    let mut fields = node.object(
        "name material thickness k resistance parallel emissivities contact heater heater_power density specific_heat \
         generation power current voltage resistivity conductor_length",
    )?;
    let (kind, what) = layer_kind(&mut fields)?;

    let mut layer = Layer::new(&fields.text("name")?.unwrap_or_default(), kind);
    layer.material = fields.text("material")?;
    if layer.can_store_heat() {
        layer.density = fields.optional(Key::Density)?;
        layer.specific_heat = fields.optional(Key::SpecificHeat)?;
    }
    fields.finish(what)?;
    Ok(layer)
}

fn layer_kind(fields: &mut Fields<'_>) -> Result<(LayerKind, &'static str), Error> {
    if let Some(resistance) = fields.optional(Key::Contact)? {
        return Ok((LayerKind::Contact { resistance }, "a contact"));
    }
    if let Some(input) = read_face::heat_input(fields, Key::Heater, Key::HeaterPower)? {
        return Ok((LayerKind::Heater(input), "a thin heater"));
    }
    let thickness = fields.number(Key::Thickness)?;
    Ok(if let Some(resistance) = fields.optional(Key::Resistance)? {
        (LayerKind::Rated { thickness, resistance }, "a rated layer")
    } else if let Some(parts) = fields.take("parallel") {
        let parts = parts.list(1, MAX_PARTS)?.into_iter().map(part).collect::<Result<_, _>>()?;
        (LayerKind::SideBySide { thickness, parts }, "a side-by-side layer")
    } else if let Some(pair) = fields.take("emissivities") {
        let emissivities = pair.pair([Key::InnerEmissivity, Key::OuterEmissivity])?;
        (
            LayerKind::Gap { thickness, emissivities, k: fields.optional(Key::GasK)?.unwrap_or(0.0) },
            "a radiating gap",
        )
    } else {
        let k = conductivity(fields.need("k")?)?;
        (LayerKind::Solid { thickness, k, generation: generation(fields)? }, "the rest of this solid")
    })
}

fn part(node: Node<'_>) -> Result<Part, Error> {
    let mut fields = node.object("name fraction k")?;
    Ok(Part {
        name: fields.text("name")?.unwrap_or_default(),
        fraction: fields.number(Key::Fraction(0))?,
        k: fields.number(Key::PartK(0))?,
    })
}

fn conductivity(node: Node<'_>) -> Result<Conductivity, Error> {
    if !matches!(node.json, Json::Object(_)) {
        return node.number(Key::K).map(Conductivity::Constant);
    }
    let mut fields = node.object("k0 beta reference polynomial table")?;
    let k = if let Some(list) = fields.take("polynomial") {
        let coefficients = list.list(1, MAX_COEFFICIENTS)?;
        Conductivity::Polynomial(
            coefficients.iter().map(|a| a.number(Key::Coefficient(0))).collect::<Result<_, _>>()?,
        )
    } else if let Some(list) = fields.take("table") {
        let point = |point: &Node<'_>| point.pair([Key::PointTemperature(0), Key::PointK(0)]);
        Conductivity::Table(list.list(1, MAX_POINTS)?.iter().map(point).collect::<Result<_, _>>()?)
    } else {
        Conductivity::Linear {
            k0: fields.number(Key::K0)?,
            beta: fields.number(Key::Beta)?,
            reference: fields.optional(Key::Reference)?.unwrap_or(0.0),
        }
    };
    fields.finish("this form of k")?;
    Ok(k)
}

fn generation(fields: &mut Fields<'_>) -> Result<Option<Generation>, Error> {
    if let Some(rate) = fields.optional(Key::Generation)? {
        return Ok(Some(Generation::PerVolume(rate)));
    }
    if let Some(power) = fields.optional(Key::Power)? {
        return Ok(Some(Generation::Total(power)));
    }
    let drive = if fields.has("voltage") {
        Drive::Voltage(fields.number(Key::Voltage)?)
    } else if fields.has("current") {
        Drive::Current(fields.number(Key::Current)?)
    } else {
        return Ok(None);
    };
    let resistivity = fields.number(Key::Resistivity)?;
    Ok(Some(Generation::Electric { drive, resistivity, length: fields.optional(Key::ConductorLength)? }))
}

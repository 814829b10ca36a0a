//! From a document's `inside` or `outside` to a face.

use super::{
    fields::{Fields, Node},
    json::Json,
    transient::read_temperature,
    words,
};
use crate::{
    Error,
    convection::{Facing, Film, Flow, Medium, Plate, Properties, TubeCorrelation, TubeRate},
    face::{Convection, Exchange, Face, HeatInput, Radiation},
    fin::{Fins, Profile, Tip},
    input::Key,
    tables::Fluid,
    transient::Cycle,
};

/// The cycle of its temperature, if it has one, is left in `cycle`.
pub(super) fn face(node: Node<'_>, cycle: &mut Option<Cycle>) -> Result<Face, Error> {
    let mut fields =
        node.object("temperature flux heat_rate insulated fluid h film fins emissivity surroundings")?;
    let (face, what) = if let Some(flag) = fields.take("insulated") {
        if !matches!(flag.json, Json::Flag(true)) {
            return Err(flag.fault("must be true, or be left out"));
        }
        (Face::INSULATED, "an insulated face")
    } else if let Some(temperature) = fields.take("temperature") {
        (Face::Temperature(read_temperature(temperature, cycle)?), "a surface temperature")
    } else {
        (Face::Exchange(exchange(&mut fields, cycle)?), "the rest of this face")
    };
    fields.finish(what)?;
    Ok(face)
}

fn exchange(fields: &mut Fields<'_>, cycle: &mut Option<Cycle>) -> Result<Exchange, Error> {
    let mut exchange = Exchange::default();
    if fields.has("fluid") || fields.has("h") || fields.has("fins") {
        exchange.convection = Some(Convection {
            fluid: read_temperature(fields.need("fluid")?, cycle)?,
            h: film(fields)?,
            fins: fields.take("fins").map(fins).transpose()?,
        });
    }
    if fields.has("emissivity") || fields.has("surroundings") {
        let emissivity = fields.number(Key::Emissivity)?;
        let has_default = exchange.convection.is_some() && !fields.has("surroundings");
        let surroundings = if has_default { None } else { Some(fields.number(Key::Surroundings)?) };
        exchange.radiation = Some(Radiation { emissivity, surroundings });
    }
    exchange.input = heat_input(fields, Key::Flux, Key::HeatRate)?;
    if exchange == Exchange::default() {
        return Err(fields.node.fault(
            "has no condition: give temperature, fluid and h, flux, heat_rate, emissivity or insulated",
        ));
    }
    Ok(exchange)
}

pub(super) fn heat_input(
    fields: &mut Fields<'_>,
    per_area: Key,
    total: Key,
) -> Result<Option<HeatInput>, Error> {
    Ok(match fields.optional(per_area)? {
        Some(flux) => Some(HeatInput::Flux(flux)),
        None => fields.optional(total)?.map(HeatInput::Rate),
    })
}

fn film(face: &mut Fields<'_>) -> Result<Film, Error> {
    let node = face.need("h")?;
    if !matches!(node.json, Json::Object(_)) {
        return Ok(Film::Given { h: node.number(Key::H)?, preset: face.text("film")? });
    }
    let mut fields = node.object("flow medium velocity mass_flow correlation length height facing")?;
    let kind = fields.need("flow")?;
    kind.one_of(&["tube", "forced", "natural"])?;
    let flow = match kind.text()? {
        "tube" => Flow::Tube {
            rate: match fields.optional(Key::MassFlow)? {
                Some(flow) => TubeRate::MassFlow(flow),
                None => TubeRate::Velocity(fields.number(Key::Velocity)?),
            },
            correlation: fields
                .word("correlation", words::CORRELATIONS)?
                .unwrap_or(TubeCorrelation::DittusBoelter),
        },
        "forced" => Flow::Forced {
            velocity: fields.number(Key::Velocity)?,
            length: fields.optional(Key::FlowLength)?,
        },
        _ => Flow::Natural {
            plate: match fields.word("facing", words::FACINGS)? {
                Some(facing) => Some(Plate { facing, length: fields.number(Key::PlateLength)? }),
                None => {
                    fields.optional(Key::Height)?.map(|length| Plate { facing: Facing::Sideways, length })
                }
            },
        },
    };
    let medium = medium(fields.need("medium")?)?;
    fields.finish(&format!("the rest of this {} flow", kind.text()?))?;
    Ok(Film::Flow { flow, medium })
}

fn medium(node: Node<'_>) -> Result<Medium, Error> {
    if matches!(node.json, Json::Text(_)) {
        let ids: Vec<&str> = Fluid::all().iter().map(|fluid| fluid.id).collect();
        return Ok(Medium::BuiltIn(&Fluid::all()[node.one_of(&ids)?]));
    }
    let mut fields = node.object("k density viscosity specific_heat expansion")?;
    Ok(Medium::Own(Properties {
        k: fields.number(Key::FluidK)?,
        density: fields.number(Key::Density)?,
        viscosity: fields.number(Key::Viscosity)?,
        specific_heat: fields.number(Key::SpecificHeat)?,
        expansion: fields.optional(Key::Expansion)?,
    }))
}

fn fins(node: Node<'_>) -> Result<Fins, Error> {
    let mut fields = node.object("profile count length k thickness width diameter tip tip_temperature")?;
    let name = fields.need("profile")?;
    let profile = match words::TAPERS.get(name.one_of(&[
        "rectangular",
        "triangular",
        "parabolic",
        "pin",
        "annular",
    ])?) {
        Some(&(_, taper)) => Profile::Straight {
            taper,
            thickness: fields.number(Key::FinThickness)?,
            width: fields.number(Key::FinWidth)?,
        },
        None if name.text()? == "pin" => Profile::Pin { diameter: fields.number(Key::FinDiameter)? },
        None => Profile::Annular { thickness: fields.number(Key::FinThickness)? },
    };
    let tips = [
        ("convective", Tip::Convective),
        ("adiabatic", Tip::Adiabatic),
        ("infinite", Tip::Infinite),
        ("held", Tip::Held(0.0)),
    ];
    let tip = match fields.word("tip", tips)?.unwrap_or(Tip::Convective) {
        Tip::Held(_) => Tip::Held(fields.number(Key::TipTemperature)?),
        tip => tip,
    };
    if matches!(tip, Tip::Infinite | Tip::Held(_)) && !profile.is_uniform() {
        return Err(fields
            .node
            .fault("has an infinite or held tip, which only rectangular and pin fins can have"));
    }
    let fins = Fins {
        profile,
        tip,
        count: fields.number(Key::FinCount)?,
        length: fields.number(Key::FinLength)?,
        k: fields.number(Key::FinK)?,
    };
    fields.finish("the rest of these fins")?;
    Ok(fins)
}

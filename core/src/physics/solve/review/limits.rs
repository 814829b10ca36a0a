//! Finds temperatures at which a material changes or fails. These need a caution whatever the answer is.

use super::seen::Seen;
use crate::physics::{
    basics::{Interval, Side},
    design::{Design, Face, Layer, LayerKind, Place, layer::Resistor},
    laws::{
        convection::{Film, Medium},
        tables::Fluid,
    },
    solve::caution::{Caution, CautionKind, PhaseChange, SuspectInput},
};

/// Every solid has melted at this temperature, in °C.
const HOTTEST_SOLID: f64 = 4000.0;
/// Water freezes and boils at these temperatures, in °C, at 1 atm.
const LIQUID_WATER: Interval = Interval::new(0.0, 100.0);
/// A temperature must pass a limit by this many kelvin. A run that starts on a limit can pass it slightly.
const MARGIN: f64 = 0.05;

pub(super) fn collect(design: &Design, seen: &Seen) -> Vec<Caution> {
    let mut cautions = Vec::new();
    for (index, (layer, &reached)) in design.layers.iter().zip(&seen.layers).enumerate() {
        let kind = phase_change(layer, reached).or_else(|| above_service_temperature(layer, reached.high));
        cautions.extend(kind.map(|kind| kind.at(Place::Layer(index))));
    }
    for side in Side::BOTH {
        let kind = water_changes_phase(&design.faces[side], seen.faces[side]);
        cautions.extend(kind.map(|kind| kind.at(Place::Face(side))));
    }
    cautions
}

/// A layer with no material is known by its name, because many users type their own numbers for water.
fn phase_change(layer: &Layer, Interval { low, high }: Interval) -> Option<CautionKind> {
    let substance = layer.material.as_deref().unwrap_or(layer.name.trim());
    let is = |id: &str| layer.solid().is_some() && substance.eq_ignore_ascii_case(id);
    let (change, reached) = if is("water") && low < LIQUID_WATER.low - MARGIN {
        (PhaseChange::Freezing, low)
    } else if is("water") && high > LIQUID_WATER.high + MARGIN {
        (PhaseChange::Boiling, high)
    } else if (is("ice") || is("snow") || is("snow-packed")) && high > LIQUID_WATER.low + MARGIN {
        (PhaseChange::Melting, high)
    } else if is("steam") && low < LIQUID_WATER.high - MARGIN {
        (PhaseChange::Condensing, low)
    } else {
        return None;
    };
    Some(CautionKind::ChangesPhase { change, reached })
}

fn above_service_temperature(layer: &Layer, reached: f64) -> Option<CautionKind> {
    let limit = layer.table_row()?.max_service_temperature?;
    (reached > limit + MARGIN).then_some(CautionKind::AboveServiceTemperature { reached, limit })
}

/// The correlations hold for one phase only.
fn water_changes_phase(face: &Face, Interval { low, high }: Interval) -> Option<CautionKind> {
    let Film::Flow { medium: Medium::BuiltIn(Fluid { id: "water", .. }), .. } = face.film()? else {
        return None;
    };
    if low < LIQUID_WATER.low - MARGIN {
        return Some(CautionKind::WaterFreezes { surface: low });
    }
    // Water that is itself above its boiling point must be under pressure.
    let boils = high > LIQUID_WATER.high + MARGIN && face.fluid()? <= LIQUID_WATER.high;
    boils.then_some(CautionKind::WaterBoils { surface: high })
}

/// A body this hot nearly always comes from a slip of units. The caution stands where that slip is likely.
pub(super) fn too_hot(design: &Design, seen: &Seen) -> Option<Caution> {
    let all = seen.layers.iter().chain(seen.faces.iter());
    let reached = all.fold(f64::MIN, |highest, range| highest.max(range.high));
    if reached <= HOTTEST_SOLID + MARGIN {
        return None;
    }
    let caution = |slip, place| CautionKind::HotterThanAnySolid { reached, slip }.at(place);
    if let Some(place) = given_too_hot(design) {
        return Some(caution(SuspectInput::Temperature, place));
    }
    let place = largest_drop(design, seen);
    let Some(index) = place.layer() else { return Some(caution(SuspectInput::Film, place)) };
    Some(match design.layers[index].kind {
        LayerKind::Contact(contact) => {
            let mut mended = design.clone();
            let resistor = LayerKind::Resistor(Resistor { resistance: contact.resistance });
            mended.layers[index] = Layer::new(&design.layers[index].name, resistor);
            Caution { mend: Some(Box::new(mended)), ..caution(SuspectInput::Contact, place) }
        }
        LayerKind::Rated(_) | LayerKind::Resistor(_) | LayerKind::Shaped(_) => {
            caution(SuspectInput::Resistance, place)
        }
        LayerKind::Solid(_) | LayerKind::SideBySide(_) | LayerKind::Gap(_) | LayerKind::AirSpace(_) => {
            caution(SuspectInput::Thickness, place)
        }
        LayerKind::Heater(_) | LayerKind::Store(_) | LayerKind::Membrane(_) => {
            caution(SuspectInput::Heat, place)
        }
    })
}

/// The place at which such a temperature is given as an input, if there is one.
fn given_too_hot(design: &Design) -> Option<Place> {
    let is_too_hot = |temperature: Option<f64>| temperature.is_some_and(|value| value > HOTTEST_SOLID);
    let face = Side::BOTH.into_iter().find(|&side| {
        let face = &design.faces[side];
        [
            face.driving_temperature(),
            face.surroundings(),
            face.held_tip(),
            Some(design.temperature_swing(side, design.end_of_schedules()).high),
        ]
        .into_iter()
        .any(is_too_hot)
    });
    let start = |layer| design.timeline.as_ref()?.start.of_layer(layer);
    let starts_too_hot = (0..design.layers.len()).map(start).any(is_too_hot);
    face.map(Place::Face).or(starts_too_hot.then_some(Place::Timeline))
}

/// The layer or the film across which the temperature falls most.
fn largest_drop(design: &Design, seen: &Seen) -> Place {
    let films = Side::BOTH.into_iter().filter_map(|side| {
        let beyond = design.faces[side].driving_temperature()?;
        Some((Place::Face(side), (seen.interfaces[design.interface_at(side)] - beyond).abs()))
    });
    let layers = seen.drops.iter().enumerate().map(|(index, &drop)| (Place::Layer(index), drop));
    films.chain(layers).max_by(|(_, a), (_, b)| a.total_cmp(b)).map_or(Place::Geometry, |(place, _)| place)
}

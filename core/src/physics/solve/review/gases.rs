//! Tries the ways in which heat crosses a gas, apart from conduction.

use super::{
    seen::Seen,
    trial::{DesignTrials, MATTERS},
};
use crate::physics::{
    basics::PerSide,
    design::{
        Design, Layer, LayerKind, Place,
        layer::{AirSpace, Gap, Rated},
    },
    laws::{
        convection::rayleigh,
        correction::vertical_cavity,
        tables::{Category, Fluid},
    },
    solve::caution::{Caution, CautionKind},
};

/// The gas in a gap is taken for air if its k is within this share of that of air.
const LIKE_AIR: f64 = 0.15;

pub(super) fn check(trials: &DesignTrials<'_>, seen: &Seen, index: usize) -> Option<Caution> {
    let layer = &trials.design.layers[index];
    if let LayerKind::Gap(gap) = layer.kind {
        air_moves(trials, seen, index, gap)
    } else if let Some(space) = layer.air_space() {
        beyond_standard(trials, seen, index, space)
    } else {
        radiation_crosses(trials, index)
    }
}

/// A gas from the table of materials is treated as a solid, so no radiation crosses it.
fn radiation_crosses(trials: &DesignTrials<'_>, index: usize) -> Option<Caution> {
    let layer = &trials.design.layers[index];
    let solid = layer.solid().filter(|solid| solid.generation.is_none() && !trials.design.is_core(index))?;
    let material = layer.table_row().filter(|material| material.category == Category::Gas)?;
    // A gap cannot have an area of its own.
    if layer.area.is_some() {
        return None;
    }
    // A k that the user has typed may already include radiation.
    let k = solid.k.constant().map_or(Some(material.k), |k| (k == material.k).then_some(k))?;
    let gap =
        Gap { thickness: solid.thickness, emissivities: PerSide::from_fn(|_| AirSpace::USUAL_EMISSIVITY), k };
    let kind = CautionKind::RadiationCrossesGas { emissivity: AirSpace::USUAL_EMISSIVITY };
    trials.offer(kind, Place::Layer(index), &|design| {
        design.layers[index] = Layer { vapour: layer.vapour, ..Layer::new(&layer.name, LayerKind::Gap(gap)) };
    })
}

/// The correlation is for a plane gap that stands upright. A design does not say how it stands.
fn air_moves(trials: &DesignTrials<'_>, seen: &Seen, index: usize, gap: Gap) -> Option<Caution> {
    if trials.design.geometry.is_curved() || gap.k == 0.0 {
        return None;
    }
    let air = Fluid::find("air")?.at(seen.layers[index].middle());
    let nusselt = vertical_cavity(rayleigh(air, air.expansion? * seen.drops[index], gap.thickness));
    if (gap.k / air.k - 1.0).abs() > LIKE_AIR || nusselt < 1.0 + MATTERS {
        return None;
    }
    let k = gap.k * nusselt;
    trials.test(CautionKind::AirMovesInGap { k }, Place::Layer(index), &|design| {
        design.layers[index].kind = LayerKind::Gap(Gap { k, ..gap });
    })
}

fn beyond_standard(trials: &DesignTrials<'_>, seen: &Seen, index: usize, space: AirSpace) -> Option<Caution> {
    let resistance = space.r_value_at(seen.layers[index].middle(), seen.drops[index]);
    trials.test(CautionKind::AirSpaceBeyondStandard { r_value: resistance }, Place::Layer(index), &|design| {
        let rated = Rated { thickness: space.thickness, resistance, ..Rated::default() };
        design.layers[index].kind = LayerKind::Rated(rated);
    })
}

/// Compares a rated layer that stands for an air space with a real space of its thickness.
pub(super) fn unsuited_rating(design: &Design, index: usize) -> Option<Caution> {
    let layer = &design.layers[index];
    let LayerKind::Rated(rated @ Rated { stands_for_air: true, .. }) = layer.kind else { return None };
    let space = AirSpace::in_wall(rated.thickness);
    let r_value = (space.thickness <= AirSpace::THICKEST).then(|| space.r_value());
    if r_value.is_some_and(|r_value| (rated.resistance / r_value - 1.0).abs() <= MATTERS) {
        return None;
    }
    let can_mend = r_value.is_some() && !design.geometry.is_curved() && layer.area.is_none();
    let mend = can_mend.then(|| {
        let mut mended = Box::new(design.clone());
        mended.layers[index] = Layer::new(&layer.name, LayerKind::AirSpace(space));
        mended
    });
    Some(Caution { mend, ..CautionKind::RatingDoesNotSuitSpace { r_value }.at(Place::Layer(index)) })
}

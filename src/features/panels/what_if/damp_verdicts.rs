//! Says whether water forms on a face or within a wall, and whether mould is a risk.

use heatstack_core::{
    document::Humidity,
    editing::drying_inputs,
    fields::{Input, Output, SectionOutput, StripOutput, names},
    physics::{
        basics::{Interval, Side},
        design::Place,
        laws::humidity::MoistAir,
    },
    study,
    words::format,
};

use super::{
    strip_verdicts, strip_wording,
    verdict::{DryingOffer, LimitVerdict, SolveOffer, TOLERANCE},
    wording::{self, Wetness},
};
use crate::{
    state::Solved,
    wording::moisture::{self, Mould},
};

/// The verdict of Glaser's method, if the design asks for it.
pub fn within_wall(solved: &Solved) -> Option<LimitVerdict> {
    let design = solved.design();
    design.moisture.as_ref()?;
    let Some(state) = solved.moisture() else {
        let of_moisture =
            solved.warnings_at(Place::Moisture).into_iter().map(|warning| warning.text_with_place);
        let paragraphs = moisture::lacking_layers(design).into_iter().chain(of_moisture).collect();
        return Some(LimitVerdict { paragraphs, ..LimitVerdict::default() });
    };
    let mut paragraphs = vec![moisture::verdict(solved, &solved.state, state)];
    paragraphs.extend(moisture::verdict_of_year(solved, state));
    let offer = |input: Input| {
        let is_membrane = input.place.layer().is_some_and(|layer| design.layers[layer].is_membrane());
        let label = wording::solve_for_dry_wall(&names::distinct_place(design, input.place), is_membrane);
        DryingOffer { label, input }
    };
    let drying = drying_inputs(design, &solved.state).into_iter().map(offer).collect();
    Some(LimitVerdict { paragraphs, drying, ..LimitVerdict::default() })
}

/// The coldest spot of a face.
struct ColdestSpot {
    temperature: f64,
    /// The result that gives this temperature.
    output: Output,
}

impl ColdestSpot {
    /// A section knows the true spot. Without one, the coldest strip stands in for it.
    fn of(solved: &Solved, side: Side) -> Self {
        let of_section = Output::Section(SectionOutput::Coldest(side));
        if let Some(temperature) = solved.value_of(of_section) {
            return Self { temperature, output: of_section };
        }
        let interface = solved.design().interface_at(side);
        let output = if solved.state.strips_differ_at(interface) {
            Output::Strips(StripOutput::Coldest(interface))
        } else {
            Output::Temperature(interface)
        };
        Self { temperature: solved.state.temperatures_across(interface).low, output }
    }
}

/// The verdicts on the face that the moist air touches.
pub fn on_faces(solved: &Solved, humidity: Humidity, dew_point: f64) -> Vec<LimitVerdict> {
    let (design, spot) = (solved.design(), ColdestSpot::of(solved, humidity.side));
    let mut verdict = on_condensation(solved, humidity.side, &spot, dew_point);
    let mould = on_mould(solved, humidity, &spot);
    if solved.moisture().is_some() {
        // A face that is safe from mould is dry too, so one verdict is enough.
        let Some(mould) = mould else { return vec![verdict] };
        return vec![LimitVerdict {
            paragraphs: vec![[verdict.paragraphs, mould.paragraphs].concat().join(" ")],
            ..mould
        }];
    }
    verdict.paragraphs[0] += &format!(" {}", cold_parts(solved, dew_point));
    verdict.paragraphs.extend(design.moisture.is_none().then(|| wording::NO_VAPOUR_DIFFUSION.into()));
    [verdict]
        .into_iter()
        .chain(mould)
        .chain(strip_verdicts::on_hidden_condensation(solved, dew_point))
        .collect()
}

fn on_condensation(solved: &Solved, side: Side, spot: &ColdestSpot, dew_point: f64) -> LimitVerdict {
    let is_wet = spot.temperature < dew_point - TOLERANCE;
    let moisture = match is_wet {
        true if spot.temperature < 0.0 => Wetness::Frost,
        true => Wetness::Water,
        false if spot.temperature < dew_point + TOLERANCE => Wetness::AtDewPoint,
        false => Wetness::Dry,
    };
    let temperature = solved.temperature(spot.temperature);
    let face = if spot.output.of_section().is_some() {
        format!("{} {}", wording::coldest_in_section(side, &temperature), strip_wording::moisture(moisture))
    } else if let Output::Strips(_) = spot.output {
        let coldest = strip_verdicts::coldest_place(solved, solved.design().interface_at(side));
        format!("{coldest} {}", strip_wording::moisture(moisture))
    } else {
        wording::moisture(moisture, side, &temperature)
    };
    let offer = SolveOffer { label: "Solve for a dry face".into(), output: spot.output };
    LimitVerdict {
        paragraphs: vec![format!("{} {face}", wording::dew_point(&solved.temperature(dew_point)))],
        temperature: dew_point,
        offers: if is_wet { vec![offer] } else { Vec::new() },
        drying: Vec::new(),
    }
}

/// Mould is a matter of rooms. So only the inside face of a wall is judged.
fn on_mould(
    solved: &Solved,
    Humidity { side, relative }: Humidity,
    spot: &ColdestSpot,
) -> Option<LimitVerdict> {
    let design =
        Some(solved.design()).filter(|design| side == Side::Inside && !design.geometry.is_curved())?;
    let air = MoistAir { temperature: design.faces[side].fluid()?, humidity: relative };
    let mould_point = air.mould_point();
    let mould = if spot.temperature >= mould_point - TOLERANCE {
        Mould::NoRisk
    } else if mould_point < air.temperature - TOLERANCE {
        Mould::FaceTooCold
    } else {
        Mould::AirTooHumid
    };
    let offer = (mould == Mould::FaceTooCold)
        .then(|| SolveOffer { label: "Solve for no mould".into(), output: spot.output });
    Some(LimitVerdict {
        paragraphs: vec![moisture::mould(solved, mould, air.humidity_at(spot.temperature), mould_point)],
        temperature: mould_point,
        offers: Vec::from_iter(offer),
        drying: Vec::new(),
    })
}

/// Says which parts of the body are colder than the dew point.
fn cold_parts(solved: &Solved, dew_point: f64) -> String {
    let position = |depth: f64| solved.position(format::round(depth, 3));
    let describe = |depths: Interval| wording::range(&position(depths.low), &position(depths.high));
    let ranges: Vec<String> =
        study::colder_than(&solved.state, dew_point).into_iter().map(describe).collect();
    if ranges.is_empty() {
        wording::NOTHING_BELOW_DEW_POINT.into()
    } else if solved.state.strips.is_empty() {
        wording::below_dew_point(&ranges)
    } else {
        strip_wording::below_dew_point(&ranges)
    }
}

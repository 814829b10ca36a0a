//! Compares the body with the dew point and with a temperature limit.

use heatstack_core::{
    fields::{Output, StripOutput},
    physics::basics::Side,
    study,
    words::{messages::QuestionError, units::Quantity},
};

use super::{
    damp_verdicts, strip_verdicts,
    verdict::{LimitVerdict, SolveOffer, TOLERANCE},
    wording::{self, Spot, ToLimit},
};
use crate::state::Solved;

pub fn verdicts(solved: &Solved) -> Vec<Result<LimitVerdict, QuestionError>> {
    let study = &solved.problem.study;
    let mut verdicts = Vec::from_iter(damp_verdicts::within_wall(solved).map(Ok));
    if let Some(humidity) = solved.problem.humidity() {
        match study::dew_point(&solved.problem, humidity) {
            Ok(dew_point) => {
                verdicts.extend(damp_verdicts::on_faces(solved, humidity, dew_point).into_iter().map(Ok))
            }
            Err(error) => verdicts.push(Err(error)),
        }
    }
    if solved.moisture().is_some() {
        verdicts.push(Ok(LimitVerdict {
            paragraphs: vec![wording::LEFT_OUT_BY_GLASER.into()],
            ..LimitVerdict::default()
        }));
    }
    if let Some(limit) = study.limit {
        verdicts.extend(on_limit(solved, limit).into_iter().map(Ok));
    }
    verdicts
}

fn on_limit(solved: &Solved, limit: f64) -> Vec<LimitVerdict> {
    // A held face has a given temperature, so there is nothing to solve for.
    let is_free = |side: Side| !solved.design().faces[side].is_held();
    let outside = Spot::Face(Side::Outside);
    let second_spot = if solved.state.has_sources() {
        Some(Spot::HottestPoint)
    } else {
        is_free(Side::Inside).then_some(Spot::Face(Side::Inside))
    };

    // A face whose strips differ gets a verdict of its own. The other spots share one.
    let mut shared = LimitVerdict { temperature: limit, ..LimitVerdict::default() };
    let (mut findings, mut verdicts) = (Vec::new(), Vec::new());
    for spot in [outside].into_iter().chain(second_spot) {
        if let Spot::Face(side) = spot
            && let interface = solved.design().interface_at(side)
            && solved.state.strips_differ_at(interface)
        {
            verdicts.push(strip_verdicts::on_limit(solved, interface, limit));
            continue;
        }
        findings.push(compare_with_limit(solved, spot, limit));
        if !matches!(spot, Spot::Face(side) if !is_free(side)) {
            shared
                .offers
                .push(SolveOffer { label: wording::solve_for(spot).into(), output: output_at(solved, spot) });
        }
    }
    if !findings.is_empty() {
        shared.paragraphs.push(findings.join(" "));
        verdicts.insert(0, shared);
    }
    verdicts.extend(strip_verdicts::on_limit_within(solved, limit));
    verdicts
}

fn compare_with_limit(solved: &Solved, spot: Spot, limit: f64) -> String {
    let temperature = match spot {
        Spot::Face(side) => solved.state.surface_temperature(side),
        Spot::HottestPoint => solved.state.highest_temperature(),
    };
    let excess = temperature - limit;
    let difference = solved.units().show(Quantity::TemperatureDifference, excess.abs());
    let to_limit = if excess >= TOLERANCE {
        ToLimit::Above(difference)
    } else if excess < -TOLERANCE {
        ToLimit::Below(difference)
    } else {
        ToLimit::Equal
    };
    wording::compared_with_limit(spot, &solved.temperature(temperature), &to_limit)
}

/// The result that is the temperature of this spot.
fn output_at(solved: &Solved, spot: Spot) -> Output {
    match spot {
        Spot::Face(side) => Output::Temperature(solved.design().interface_at(side)),
        Spot::HottestPoint if solved.state.strips.is_empty() => Output::PeakTemperature,
        Spot::HottestPoint => Output::Strips(StripOutput::Peak),
    }
}

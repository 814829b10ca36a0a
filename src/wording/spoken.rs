//! The figure in words, for a screen reader.

use heatstack_core::{
    explain::network::stage_name,
    physics::{
        basics::Side,
        solve::{
            SteadyState,
            network::{ShareBasis, Stage},
        },
    },
    words::{format, units::Quantity},
};

use super::{
    results, section::SECTION_RESULTS, solved_for::SOLVED_FOR, stat::Stat, steady::of_steady_state,
    topic::HeatDirection,
};
use crate::state::{Inquiry, Picture};

/// The description of a network names at most this many stages. The table has the rest.
const MOST_STAGES_NAMED: usize = 8;

/// Describes the picture in a few sentences. The answer to a question comes first.
pub fn describe(picture: &Picture, inquiry: Option<&Inquiry>) -> String {
    let steady = describe_steady_state(picture);
    match inquiry.map(|inquiry| SOLVED_FOR.get()(picture, inquiry)).unwrap_or_default().first() {
        Some(Stat { label, number, unit, .. }) => format!("{label}: {number} {unit}. {steady}"),
        None => steady,
    }
}

fn describe_steady_state(picture: &Picture) -> String {
    if picture.problem.hides_answers() {
        return "The answers are hidden. Each interface has a handle for your guess.".into();
    }
    if picture.section.is_some() && picture.moment().is_none() {
        return SECTION_RESULTS.get()(picture).iter().map(Stat::as_sentence).collect::<Vec<_>>().join(" ");
    }
    let Some(state) = picture.steady_state() else {
        return "Neither face fixes a temperature. The Over time tab shows how the body changes.".into();
    };
    let mut sentences = vec![heat_rate(picture, state)];
    sentences.extend(heat_rate_inside(picture, state));
    sentences.extend(results::further_results(picture, state).iter().map(Stat::as_sentence));
    sentences.push(face_temperatures(picture));
    sentences.extend(largest_share(picture));
    of_steady_state(picture, sentences.join(" "))
}

/// Says why the results are out of date. `field` is the label of a field whose text was refused.
pub fn out_of_date(field: &str) -> String {
    format!("The results are out of date. Your text in “{field}” was refused.")
}

/// Lists the stages of the network.
pub fn describe_network(picture: &Picture) -> String {
    let stages = &picture.network.stages;
    let named: Vec<String> =
        stages.iter().take(MOST_STAGES_NAMED).map(|stage| describe_stage(picture, stage)).collect();
    let list = named.join("; ");
    match stages.len() - named.len() {
        0 => format!("Resistance network, from inside to outside: {list}."),
        rest => format!("Resistance network, from inside to outside: {list}; and {rest} more."),
    }
}

/// The headline draws an arrow for the direction. A screen reader needs a word.
fn heat_rate(picture: &Picture, state: &SteadyState) -> String {
    let Stat { number, unit, .. } = results::heat_rate(picture, state);
    let rate = format!("{number} {unit}");
    match HeatDirection::of(state) {
        HeatDirection::NoDirection => "No heat flows.".into(),
        HeatDirection::Outwards => format!("Heat rate, inside to outside: {rate}."),
        HeatDirection::Inwards => format!("Heat rate, outside to inside: {rate}."),
        HeatDirection::Leaving => format!("Heat leaving outside: {rate}."),
        HeatDirection::Entering => format!("Heat entering outside: {rate}."),
    }
}

/// With a source, the inside face has a heat rate of its own.
fn heat_rate_inside(picture: &Picture, state: &SteadyState) -> Option<String> {
    let outwards = state.heat_rate(Side::Inside);
    let rate = picture.units().show(Quantity::HeatRate, outwards.abs());
    (state.has_sources() && outwards != 0.0).then(|| {
        if outwards > 0.0 {
            format!("Heat entering inside: {rate}.")
        } else {
            format!("Heat leaving inside: {rate}.")
        }
    })
}

fn face_temperatures(picture: &Picture) -> String {
    let temperature = |side: Side| picture.temperature(picture.profile.surface_temperature(side));
    let (inside, outside) = (temperature(Side::Inside), temperature(Side::Outside));
    if picture.design().geometry.is_solid() {
        format!("The centre is at {inside}, and the surface at {outside}.")
    } else {
        format!("The faces are at {inside} and {outside}.")
    }
}

fn largest_share(picture: &Picture) -> Option<String> {
    let stage = picture.network.dominant()?;
    let (name, share) = (stage_name(picture.design(), stage.place), format::percent(stage.share, 0));
    Some(match picture.network.shares_of {
        ShareBasis::Resistance => format!("{name} takes {share} of the resistance."),
        ShareBasis::TemperatureDrop => format!("{name} takes {share} of the temperature drop."),
    })
}

fn describe_stage(picture: &Picture, stage: &Stage) -> String {
    let name = stage_name(picture.design(), stage.place);
    let shows_numbers = picture.has_steady_state() && !picture.problem.hides_answers();
    let resistance = stage
        .plain_resistance()
        .filter(|_| shows_numbers)
        .map(|resistance| picture.units().show(Quantity::Resistance, resistance));
    match (resistance, stage.branches.len()) {
        (None, 0 | 1) => name,
        (None, branches) => format!("{name}, in {branches} branches"),
        (Some(resistance), 0 | 1) => format!("{name}, {resistance}"),
        (Some(resistance), branches) => format!("{name}, {resistance}, in {branches} branches"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::picture;

    #[test]
    fn a_reversed_flow_is_described_by_its_direction() {
        // 30 K act on 1 + 3 K/W.
        let wall = picture(
            r#"{"fluid": 0, "h": 1}"#,
            r#"{"name": "Cork", "thickness": 0.12, "k": 0.04}"#,
            r#"{"temperature": 30}"#,
        );
        assert_eq!(
            describe(&wall, None),
            "Heat rate, outside to inside: 7.50 W. The faces are at 7.5 °C and 30.0 °C. \
            Cork takes 75 % of the resistance."
        );
    }
}

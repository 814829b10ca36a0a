//! The numbers above the figure. The first one is the answer to what was asked.
//!
//! [`headline`] lists the results in the order of the rule. So the first one that applies leads.

use heatstack_core::{
    editing::teaching,
    physics::{
        basics::Side,
        solve::{Drift, SteadyState, transient::Reading},
    },
    study,
    words::units::Quantity,
};

use super::{
    change::change,
    results::{all_results, leading_results},
    section::SECTION_RESULTS,
    solved_for::SOLVED_FOR,
    stat::Stat,
    steady,
    topic::{HeatDirection, ResultKind},
};
use crate::state::{Inquiry, Moment, Picture, Shown, Solved};

heatstack_core::deferred! {
    pub const OF_MOMENT: fn(&Picture, &Moment) -> Vec<Stat> = of_moment;
    pub const ADD_CHANGES: fn(&mut [Stat], &Picture, &Solved) = add_changes;
}

/// The results of the headline, with the leading one first. There is always at least one.
pub fn headline(picture: &Picture, inquiry: Option<&Inquiry>) -> Vec<Stat> {
    if picture.problem.hides_answers() {
        return vec![question(picture)];
    }
    let mut stats = inquiry.map(|inquiry| SOLVED_FOR.get()(picture, inquiry)).unwrap_or_default();
    // The results of the figure would be read as those of the answer.
    let is_unapplied = inquiry.is_some_and(|inquiry| inquiry.is_unapplied);
    if is_unapplied && !stats.is_empty() && picture.steady_state().is_some() {
        return stats;
    }
    stats.extend(match &picture.shown {
        Shown::SteadyState(state) => of_steady_state(picture, state),
        Shown::Moment(moment) => OF_MOMENT.get()(picture, moment),
        Shown::BeforeRun => vec![without_steady_state(picture)],
        Shown::SectionAlone => SECTION_RESULTS.get()(picture),
    });
    without_repeats(stats)
}

/// The time of the moment that a picture shows, if it shows one.
pub fn clock(picture: &Picture) -> Option<Stat> {
    let moment = picture.moment().filter(|_| !picture.problem.hides_answers())?;
    Some(Stat::new(picture, ResultKind::Time, moment.frame.time))
}

/// The headline of a problem that was refused.
pub fn without_answer() -> Vec<Stat> {
    vec![Stat::missing(ResultKind::HeatRate(HeatDirection::NoDirection))]
}

/// The headline while the answers are hidden.
fn question(picture: &Picture) -> Stat {
    match teaching::guessed_time(&picture.problem) {
        Some(time) => Stat::new(picture, ResultKind::GuessedTime, time),
        None => Stat::hidden(picture, ResultKind::HeatRate(HeatDirection::NoDirection)),
    }
}

/// If a design is pinned, each result also says how much it has changed.
fn of_steady_state(picture: &Picture, state: &SteadyState) -> Vec<Stat> {
    let mut stats = leading_results(picture, state);
    if let Some(pinned) = picture.pinned.as_ref().and_then(Solved::of) {
        ADD_CHANGES.get()(&mut stats, picture, &pinned);
    }
    if let Some(lead) = stats.first_mut() {
        lead.label = steady::of_steady_state(picture, std::mem::take(&mut lead.label));
    }
    stats
}

fn add_changes(stats: &mut [Stat], picture: &Picture, pinned: &Solved) {
    let pinned_results = all_results(pinned);
    for now in stats {
        now.change = now.counterpart(&pinned_results).map(|before| change(picture.units(), before, now));
    }
}

fn of_moment(picture: &Picture, moment: &Moment) -> Vec<Stat> {
    let (design, frame) = (picture.design(), &moment.frame);
    let reading = study::plotted(&picture.problem).first().copied().unwrap_or(Reading::Temperature(0));
    let temperature = moment.recording.run.read(frame, reading);
    let mut stats = Vec::from_iter(temperature.map(|now| Stat::of_reading(picture, reading, now)));

    let energy = if frame.energy < 0.0 { ResultKind::EnergyGivenUp } else { ResultKind::EnergyStored };
    // A body that no heat can enter or leave keeps its energy.
    let is_open = |side: &Side| !design.faces[*side].is_insulated() && !design.faces[*side].is_endless();
    let has_source = design.layers.iter().any(|layer| layer.is_heater() || layer.generation().is_some());
    if has_source || Side::BOTH.iter().any(is_open) {
        let mut stat = Stat::new(picture, energy, frame.energy.abs());
        if design.is_half_plate() {
            stat.label += ", for one face";
        }
        stats.push(stat);
    }
    for side in Side::BOTH.into_iter().filter(is_open) {
        let leaving = frame.heat_rates[side] * side.outward_sign();
        let topic = if leaving > 0.0 { ResultKind::LeavingNow(side) } else { ResultKind::EnteringNow(side) };
        // The temperature of a held face can jump at the start. Its heat rate has no finite value then.
        let has_value = frame.time > 0.0 || !design.faces[side].is_held();
        stats.push(if has_value { Stat::new(picture, topic, leaving.abs()) } else { Stat::missing(topic) });
    }
    if let Some(steady) = moment.steady.as_ref().and_then(Solved::of)
        && steady.state.heat_rate(Side::Outside) != 0.0
    {
        let topic = ResultKind::SteadyHeatRate(HeatDirection::of(&steady.state));
        stats.push(Stat::heat_rate(&steady, topic, &steady.state));
    }
    stats
}

fn without_steady_state(picture: &Picture) -> Stat {
    let settles = Drift::of(picture.design()) == Some(Drift::Settles);
    Stat::missing(if settles { ResultKind::NoSingleSteadyState } else { ResultKind::NoSteadyState })
}

/// Leaves out each result that only says an earlier one again, such as the heat flux through 1 m².
fn without_repeats(stats: Vec<Stat>) -> Vec<Stat> {
    let family = |stat: &Stat| {
        let quantity = stat.topic.quantity();
        if matches!(quantity, Quantity::HeatFlux | Quantity::HeatRatePerLength) {
            Quantity::HeatRate
        } else if quantity == Quantity::RValue {
            Quantity::Resistance
        } else {
            quantity
        }
    };
    let mut kept: Vec<Stat> = Vec::new();
    for stat in stats {
        let is_of_section = matches!(stat.topic, ResultKind::OfSection(_));
        if is_of_section
            || !kept.iter().any(|earlier| earlier.number == stat.number && family(earlier) == family(&stat))
        {
            kept.push(stat);
        }
    }
    kept
}

#[cfg(test)]
mod tests {
    use heatstack_core::document::gallery;

    use super::*;
    use crate::state::picture;

    fn topics(id: &str) -> Vec<ResultKind> {
        let picture = Picture::new(gallery::open(id).unwrap()).unwrap();
        headline(&picture, None).into_iter().map(|stat| stat.topic).collect()
    }

    #[test]
    fn the_first_rule_that_applies_leads() {
        let outside = Side::Outside;
        assert_eq!(topics("pin-fin")[..2], [ResultKind::FinHeatRate(outside), ResultKind::FinEfficiency]);
        assert_eq!(topics("fuel-rod")[0], ResultKind::HottestPoint);
        assert_eq!(topics("steam-pipe")[0], ResultKind::HeatRatePerLength(HeatDirection::Outwards));
        assert_eq!(topics("insulated-brick-wall")[0], ResultKind::HeatRate(HeatDirection::Outwards));
    }

    #[test]
    fn no_example_shows_a_steady_rate_of_zero_or_one_number_twice() {
        for id in gallery::ids() {
            let stats = headline(&Picture::new(gallery::open(id).unwrap()).unwrap(), None);
            for (index, stat) in stats.iter().enumerate() {
                assert!(
                    stat.unit.is_empty() || stat.topic.quantity() != Quantity::HeatRate || stat.value != 0.0,
                    "{id}"
                );
                let is_new = stats[..index].iter().all(|earlier| earlier.number != stat.number);
                assert!(is_new || matches!(stat.topic, ResultKind::OfSection(_)), "{id}: {stat:?}");
            }
        }
    }

    #[test]
    fn a_body_at_rest_is_headed_by_its_temperature() {
        let wall =
            picture(r#"{"insulated": true}"#, r#"{"thickness": 1, "k": 1}"#, r#"{"fluid": 40, "h": 5}"#);
        let lead = &headline(&wall, None)[0];
        assert_eq!((lead.topic, lead.value), (ResultKind::AtRest, 40.0));
    }

    #[test]
    fn a_face_that_is_cooled_is_headed_by_its_own_temperature() {
        // 10 W are drawn through 1 K/W from a face at 20 °C.
        let wall = picture(r#"{"flux": -10}"#, r#"{"thickness": 1, "k": 1}"#, r#"{"temperature": 20}"#);
        let lead = &headline(&wall, None)[0];
        assert_eq!((lead.topic, lead.value), (ResultKind::FaceTemperature(Side::Inside), 10.0));
    }
}

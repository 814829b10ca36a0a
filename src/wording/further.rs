//! The results that no plain problem has: those along a pipe, those of a probe on a fin, the totals, and
//! the moisture.

use heatstack_core::{
    editing::YEAR,
    fields::{Output, SectionOutput, TotalOutput},
    physics::{
        basics::{Interval, Side},
        solve::SteadyState,
    },
    study,
    words::units::{Quantity, TimeUnit, Units},
};

use super::{moisture, stat::Stat, topic::ResultKind};
use crate::state::Picture;

/// The totals, with the one that matters most first.
const TOTALS: [TotalOutput; 3] = [TotalOutput::Cost, TotalOutput::Mass, TotalOutput::Energy];
/// The label of the heat rate, if the heat along the pipe leads.
const AT_INLET: &str = "At the inlet temperature";

heatstack_core::deferred! {
    pub const FURTHER_RESULTS: fn(&Picture, &SteadyState) -> Vec<Stat> = all;
    pub const ADD_TO_HEADLINE: fn(&mut Vec<Stat>, &Picture, &SteadyState) = add_to_headline;
}

fn all(picture: &Picture, state: &SteadyState) -> Vec<Stat> {
    let mut stats = Vec::from_iter(heat_along(picture, state));
    stats.extend(temperatures(picture, state));
    stats.extend(totals_alone(picture, state));
    stats.extend(moisture::results(picture, state));
    stats
}

/// They follow the leading result. The heat along a pipe itself leads, if it is not the usual heat rate.
fn add_to_headline(stats: &mut Vec<Stat>, picture: &Picture, state: &SteadyState) {
    if let Some(along) = state.along_if_it_matters().and(heat_along(picture, state)) {
        stats.retain(|stat| !matches!(stat.topic, ResultKind::HeatRatePerLength(_)));
        for stat in stats.iter_mut().filter(|stat| stat.is_heat_rate()) {
            stat.label = AT_INLET.into();
        }
        stats.insert(0, along);
    }
    // The heat rate of a fin and its efficiency belong together.
    let has_two_leads = stats.get(1).is_some_and(|second| second.topic == ResultKind::FinEfficiency);
    let position = stats.len().min(if has_two_leads { 2 } else { 1 });
    stats.splice(position..position, temperatures(picture, state).into_iter().chain(totals(picture, state)));
    if let Some(condensation) = moisture::leading(picture, state) {
        // Beside it, the U-value matters more than the resistance.
        stats.retain(|stat| stat.topic != ResultKind::TotalResistance);
        stats.insert(0, condensation);
    }
}

fn heat_along(picture: &Picture, state: &SteadyState) -> Option<Stat> {
    let heat_rate = state.along?.heat_rate;
    let label = if heat_rate < 0.0 { "Heat gained along the pipe" } else { "Heat lost along the pipe" };
    Some(Stat { label: label.into(), ..Stat::of_flow(picture, ResultKind::HeatAlong, heat_rate, None) })
}

fn temperatures(picture: &Picture, state: &SteadyState) -> Vec<Stat> {
    let outlet = state.along.map(|along| Stat::new(picture, ResultKind::Outlet, along.outlet));
    let probe = |side: Side| {
        Some(Stat::new(picture, ResultKind::FinProbe(side), state.fins[side]?.probe_temperature?))
    };
    outlet.into_iter().chain(Side::BOTH.into_iter().filter_map(probe)).collect()
}

/// The totals. If a design is pinned, the saving follows the first of them.
pub fn totals(picture: &Picture, state: &SteadyState) -> Vec<Stat> {
    let mut stats = totals_alone(picture, state);
    if let Some(saving) = saving(picture, state) {
        stats.insert(1, saving);
    }
    stats
}

fn totals_alone(picture: &Picture, state: &SteadyState) -> Vec<Stat> {
    let stat = |output: TotalOutput| {
        let name = match output {
            TotalOutput::Cost => "Cost",
            TotalOutput::Mass => "Mass that changes phase",
            TotalOutput::Energy => "Energy",
        };
        in_period(picture, name, ResultKind::Total(output), bounds(picture, state, output)?)
    };
    TOTALS.into_iter().filter_map(stat).collect()
}

/// How much less the first total is than that of the pinned design, or how much more.
pub fn saving(picture: &Picture, state: &SteadyState) -> Option<Stat> {
    let pinned = picture.pinned.as_deref()?;
    let (output, now) =
        TOTALS.into_iter().find_map(|output| Some((output, bounds(picture, state, output)?)))?;
    let before = bounds(pinned, pinned.steady_state()?, output)?;
    let is_saving = before[0] >= now[0];
    let name = match (output, is_saving) {
        (TotalOutput::Cost, true) => "Saving",
        (TotalOutput::Cost, false) => "Extra cost",
        (TotalOutput::Mass, true) => "Mass saved",
        (TotalOutput::Mass, false) => "Extra mass",
        (TotalOutput::Energy, true) => "Energy saved",
        (TotalOutput::Energy, false) => "Extra energy",
    };
    let difference =
        |bound: usize| if is_saving { before[bound] - now[bound] } else { now[bound] - before[bound] };
    in_period(picture, name, ResultKind::Saving(output), [difference(0), difference(1)])
}

/// A total with isothermal planes, and with separate strips. Most walls have the same value twice.
/// So has a wall with a section, which gives the true value.
fn bounds(picture: &Picture, state: &SteadyState, output: TotalOutput) -> Option<[f64; 2]> {
    if let Some(heat_rate) = picture.value_of(Output::Section(SectionOutput::HEAT_RATE)) {
        return Some([output.value(picture.design().totals?.of(heat_rate))?; 2]);
    }
    let value = output.value(state.totals?)?;
    Some([value, study::other_bound(state, Output::Total(output)).unwrap_or(value)])
}

fn in_period(picture: &Picture, name: &str, topic: ResultKind, [value, other]: [f64; 2]) -> Option<Stat> {
    let label = format!("{name} in {period}", period = period(picture.design().totals?.duration));
    Some(Stat { label, ..Stat::new(picture, topic, value).within(picture, Interval::between(value, other)) })
}

fn period(seconds: f64) -> String {
    let named = [(YEAR, "a year"), (YEAR / 12.0, "a month"), (YEAR / 365.0, "a day"), (3600.0, "an hour")];
    let in_numbers = || {
        let units = Units { time: TimeUnit::fitting(seconds), ..Units::default() };
        units.show_trimmed(Quantity::Time, seconds, 4)
    };
    named.into_iter().find(|&(length, _)| length == seconds).map_or_else(in_numbers, |(_, name)| name.into())
}

#[cfg(test)]
mod tests {
    use heatstack_core::document::gallery;

    use super::*;

    #[test]
    fn the_saving_is_the_difference_of_two_costs() {
        let loft = Picture::new(gallery::open("loft-for-a-year").unwrap()).unwrap();
        // 11 K act on 50 m² with 0.25 or 5.25 m²·K/W, for 8760 h at 0.1 per kWh and 90 %.
        let cost = |r_value: f64| 11.0 * 50.0 / r_value * 8.76 * 0.1 / 0.9;
        let saving = saving(&loft, loft.steady_state().unwrap()).unwrap();
        assert_eq!(saving.label, "Saving in a year");
        assert!((saving.value - (cost(0.25) - cost(5.25))).abs() < 1e-9);
    }
}

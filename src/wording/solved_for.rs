//! The headline of a problem that is solved for a time or for an input.

use heatstack_core::{
    fields::{Input, Output, names},
    physics::design::{Design, Place},
    study::{self, Finding},
    words::{
        format::{self, NO_VALUE},
        units::{Quantity, Unit},
    },
};

use super::stat::Stat;
use crate::state::{Inquiry, Picture};

/// This stands in place of an answer that waits for the end of a drag.
const PENDING: &str = "…";
/// The headline has room for this many answers. The tab has all of them.
const MOST_ANSWERS: usize = 2;

heatstack_core::deferred! {
    pub const SOLVED_FOR: fn(&Picture, &Inquiry) -> Vec<Stat> = solved_for;
}

/// The answer. If the figure shows another value of that input, a second result says which.
fn solved_for(picture: &Picture, Inquiry { problem, ask, finding, is_unapplied, .. }: &Inquiry) -> Vec<Stat> {
    let (design, units) = (&problem.design, problem.units());
    let (Ok(input), Ok(output)) = (ask.vary.resolve(design), ask.until.resolve(design)) else {
        return Vec::new();
    };
    let (target, answers) = match finding {
        None => (ask.equals, None),
        Some(Ok(Finding { target, answers, .. })) => (*target, Some(answers.as_slice())),
        Some(Err(_)) => return Vec::new(),
    };
    let target = output.show_with_direction(units, target);
    let is_time = study::asks_when(ask);
    let point = point_name(design, output);
    let label = match (is_time, answers.is_some_and(<[f64]>::is_empty)) {
        (true, false) => format!("{point} reaches {target} after"),
        (true, true) => format!("{point} never reaches {target}"),
        (false, false) if input.place == Place::Probes && output.quantity() == Quantity::Temperature => {
            format!("{point} is at {target} if it lies at")
        }
        (false, false) if output.quantity() == Quantity::Temperature => {
            format!("{input} ({point} at {target})", input = names::input(design, input))
        }
        (false, false) => format!("{input} for {target}", input = names::input(design, input)),
        (false, true) => format!("No value gives {target}"),
    };

    let first = answers.and_then(<[f64]>::first).copied();
    let unit = first.map_or(units, |first| units.fitting_time(first)).unit(input.quantity());
    let number = answers.map_or(PENDING.into(), |answers| list(answers, unit, is_time));
    let symbol = if first.is_some() { unit.symbol } else { "" };
    let mut stats = vec![Stat::of_input(label, number, symbol, input.quantity())];
    // The headline of a run is full, so a line under the picture says this instead.
    if *is_unapplied && !study::is_over_time(ask) {
        stats.extend(in_figure(picture, input, output));
    }
    stats
}

/// Says in a sentence which value the figure has. There is none once the answer is applied.
pub fn unapplied(picture: &Picture, inquiry: &Inquiry) -> Option<String> {
    let Inquiry { problem, ask, finding, is_unapplied, .. } = inquiry;
    if !is_unapplied || matches!(finding, Some(Err(_))) {
        return None;
    }
    let (input, output) = (ask.vary.resolve(&problem.design).ok()?, ask.until.resolve(&problem.design).ok()?);
    let Stat { label, number, unit, .. } = in_figure(picture, input, output)?;
    Some(format!("{label} {number} {unit}."))
}

/// The short name of the point whose temperature is asked for.
fn point_name(design: &Design, output: Output) -> String {
    if let Output::Temperature(interface) = output {
        return names::interface(design, interface);
    }
    output.reading().map_or_else(|| output.label(design), |reading| names::reading(design, reading))
}

/// Of several times, the first one is the answer.
fn list(answers: &[f64], unit: Unit, is_time: bool) -> String {
    let count = if is_time { 1 } else { MOST_ANSWERS };
    let numbers: Vec<String> =
        answers.iter().take(count).map(|&answer| format::result(unit.express(answer))).collect();
    if numbers.is_empty() { NO_VALUE.into() } else { numbers.join(" or ") }
}

/// Says which value the figure has for the input, and what that gives.
fn in_figure(picture: &Picture, input: Input, output: Output) -> Option<Stat> {
    let (units, value) = (picture.units(), input.get(picture.design())?);
    let Some(result) = picture.value_of(output) else {
        let unit = units.unit(input.quantity());
        let number = format::trimmed(unit.express(value), 4);
        return Some(Stat::of_input(
            "The figure does not show this answer. It has".into(),
            number,
            unit.symbol,
            input.quantity(),
        ));
    };
    let label = format!("The figure has {}, which gives", units.show_trimmed(input.quantity(), value, 4));
    let number = units.number(output.quantity(), output.direction_of(result).count(result));
    Some(Stat::of_input(label, number, units.unit(output.quantity()).symbol, output.quantity()))
}

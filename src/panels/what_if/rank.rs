//! What matters most: the inputs by their effect on a result, and the band that an uncertain h gives.

use heatstack_core::{
    Problem,
    output::Output,
    problem::Place,
    study::{FILM_DOUBT, Influence, NUDGE, film_band},
    units::Quantity,
};
use leptos::prelude::*;

use super::choices;
use crate::{
    editor::Row,
    pointing, results,
    state::{Solved, Store, distinct},
    widgets::{Item, fault, sentences},
};

const MOST_BARS: usize = 12;

pub fn settings(_: &Problem, _: Place) -> Vec<Row> {
    vec![Row::Choice("Effect on", outputs), Row::Readout("band", 0, band)]
}

fn outputs(problem: &Problem, _: Place) -> Vec<Item> {
    choices::outputs(problem, problem.study.rank.as_deref().unwrap_or_default(), |draft, output| {
        draft.problem.study.rank = Some(output.pointer());
    })
}

/// The chosen result, and its value.
fn chosen(solved: &Solved) -> Result<(Output, f64), String> {
    let output = Output::named(&solved.problem, solved.problem.study.rank.as_deref().unwrap_or("/heat_rate"));
    let output = output.map_err(|error| error.to_string())?;
    Ok((output, output.answer(&solved.solution).ok_or("This problem has no such result. Choose another.")?))
}

fn band(solved: &Solved, _: Place, _: usize) -> Option<String> {
    let (output, present) = chosen(solved).ok()?;
    let Some([low, high]) = film_band(&solved.problem, output) else {
        return Some("No h bears on this problem, so none can be uncertain.".into());
    };
    let is_temperature = output.quantity() == Quantity::Temperature;
    let share =
        (high - low) / 2.0 / if is_temperature { solved.problem.temperature_span() } else { present.abs() };
    let verdict = match share {
        0.08.. => "Here h is decisive.",
        0.025.. => "Here h matters somewhat.",
        _ => "Here that is negligible.",
    };
    let [low, high] = [low, high].map(|end| solved.units().show(output.quantity(), end));
    Some(format!(
        "Correlations for h are good to about ±{}. That puts this result between {low} and {high}. {verdict}",
        results::percent(FILM_DOUBT, 0)
    ))
}

#[derive(Clone, PartialEq)]
struct Bar {
    name: String,
    place: Place,
    /// Its two ends, from −1 to 1. The second is where the input is raised.
    ends: [f64; 2],
    text: String,
}

fn bars(solved: &Solved) -> Result<(Vec<Bar>, String), String> {
    let ((output, present), problem) = (chosen(solved)?, &solved.problem);
    let ranking = Influence::ranking(problem, output);
    let band = film_band(problem, output).map(|ends| ends.map(|end| end - present));
    let largest = ranking
        .iter()
        .map(Influence::size)
        .chain(band.into_iter().flatten().map(f64::abs))
        .fold(1e-300, f64::max);
    // Of a heat rate that flows inwards, more means more negative.
    let sense = if output.quantity() == Quantity::Temperature { 1.0 } else { present.signum() };
    let change = |change: f64| results::signed_change(solved, output.quantity(), present, present + change);
    let bar = |influence: &Influence| Bar {
        name: influence.input.name(problem),
        place: influence.input.place,
        ends: influence.changes.map(|change| sense * change.unwrap_or_default() / largest),
        text: influence.changes[1].map_or("at its limit".into(), change),
    };
    let mut bars: Vec<Bar> = ranking.iter().take(MOST_BARS).map(bar).collect();
    bars.extend(band.map(|[low, high]| Bar {
        name: format!("Every h, ±{}", results::percent(FILM_DOUBT, 0)),
        place: Place::Tools,
        ends: [low, high].map(|change| sense * change / largest),
        text: format!(
            "{} to {}",
            change(sense.max(0.0) * low - sense.min(0.0) * high),
            change(sense.max(0.0) * high - sense.min(0.0) * low)
        ),
    }));
    let nudge = results::percent(NUDGE, 0);
    let step = ranking.iter().find(|influence| influence.input.quantity() == Quantity::Temperature).map(
        |influence| {
            format!(
                ", or a temperature by {} ({nudge} of the span)",
                solved.units().show(Quantity::TemperatureDifference, influence.step)
            )
        },
    );
    let rest = (ranking.len() > MOST_BARS)
        .then(|| format!(" {} more inputs matter less.", ranking.len() - MOST_BARS));
    Ok((
        bars,
        format!(
            "The dark bar and the figure are for raising an input by {nudge}{}; the pale bar is for lowering it. A percentage is of the result’s size, whichever way the heat flows.{}",
            step.unwrap_or_default(),
            rest.unwrap_or_default()
        ),
    ))
}

pub fn view(store: Store) -> AnyView {
    let found = distinct(move || store.watch_answer(bars));
    let row = |Bar { name, place, ends: [lowered, raised], text }: Bar| {
        view! {
            <li data-place=pointing::tag(place) class:band=place == Place::Tools style=format!("--lowered: {lowered:.3}; --raised: {raised:.3}")>
                <span>{name}</span><i></i><b>{text}</b>
            </li>
        }
    };
    let ranking = move |(bars, method): (Vec<Bar>, String)| {
        view! { <ol class="ranking">{bars.into_iter().map(row).collect_view()}</ol> {sentences(vec![method])} }.into_any()
    };
    (move || found.get().map(|found| found.map_or_else(fault, ranking))).into_any()
}

//! The run in words and numbers.

use heatstack_core::{
    Problem,
    output::Output,
    problem::Place,
    study::{Ask, Finding},
    transient::{LUMPED_BIOT, Measures, Swing},
    units::{Quantity, Units, format},
};
use leptos::prelude::*;

use super::settings;
use crate::{
    editor, results,
    state::{Film, Store, distinct},
    widgets::{fault, grid, sentences},
};

const MOST_TIMES: usize = 8;

fn when(problem: &Problem) -> Option<Result<String, String>> {
    let (units, ask) =
        (problem.display.units, problem.study.ask.as_ref().filter(|ask| ask.vary == Ask::TIME)?);
    // A cycle never ends, so it is searched for as long as it is shown.
    let shown = problem
        .transient
        .as_ref()
        .filter(|_| problem.cycles != [None; 2])
        .map(|timeline| [0.0, timeline.time]);
    let found = Ask { between: ask.between.or(shown), ..ask.clone() }
        .find(problem)
        .map_err(|error| error.to_string());
    Some(found.and_then(|Finding { target, answers, obstacle }| {
        obstacle.map_or(Ok(()), Err)?;
        let reading = settings::asked(problem).ok_or("Choose a point to ask about.")?;
        let mut times: Vec<String> =
            answers.iter().take(MOST_TIMES).map(|&time| units.show_time(time)).collect();
        times.extend(
            (answers.len() > MOST_TIMES).then(|| format!("{} later times", answers.len() - MOST_TIMES)),
        );
        let target = units.show(Output::Later(reading).quantity(), target);
        Ok(format!("{}: {target} is reached after {}.", reading.label(problem), times.join(", and ")))
    }))
}

fn swing(units: Units, &Swing { side, lag, decrement }: &Swing, whose: &str) -> String {
    let [from, to] = [side, side.opposite()].map(|side| side.pick("inside", "outside"));
    if decrement < 1e-4 {
        return format!("{whose} {from} swing dies out before it gets {to}.");
    }
    let share = results::percent(decrement, if decrement < 0.1 { 2 } else { 0 });
    format!(
        "{whose} {from} swing arrives {to} with a time lag of {}, damped to {share} of what it would be with nothing stored.",
        units.show_time(lag)
    )
}

fn findings(film: &Film) -> Vec<String> {
    let (problem, units) = (&film.problem, film.problem.display.units);
    let Measures { time_constant, settling_time, biot, swings, storage, .. } = &film.measures;
    if storage.iter().all(Option::is_none) {
        return vec!["Nothing here stores heat, so the body is in its steady state at every moment. Fins are taken to store none.".into()];
    }
    let mut texts: Vec<String> = swings.iter().map(|each| swing(units, each, "The")).collect();
    texts.extend(
        film.pinned
            .iter()
            .flat_map(|pinned| &pinned.measures.swings)
            .map(|each| swing(units, each, "In the pinned design, the")),
    );
    let settling = settling_time
        .map(|time| format!(" The temperatures are 95 % of the way to steady state after {}: none is further from it than 5 % of the largest change.", units.show_time(time)));
    let no_end = if problem.has_steady_state() {
        ""
    } else {
        " Neither face fixes a temperature, so there is no steady state to draw."
    };
    texts.push(format!(
        "The time constant is {}.{}{no_end}",
        units.show_time(*time_constant),
        settling.unwrap_or_default()
    ));
    texts.push(biot.map_or(
        "There is no Biot number: it needs a film on a face, and no face held at a temperature.".into(),
        |biot| {
            let [lumped, across] = [biot.lumped, biot.across].map(format::result);
            let length = if problem.geometry.is_solid() { "radius" } else { "whole thickness" };
            let other = if lumped == across { String::new() } else { format!(" ({across} on the {length})") };
            let verdict = if biot.lumped <= LUMPED_BIOT {
                "below 0.1, so the lumped model applies, and is plotted"
            } else {
                "above 0.1, so the lumped model does not apply"
            };
            format!("The Biot number h·(V/A)/k is {lumped}{other}: {verdict}.")
        },
    ));
    let empty = storage
        .iter()
        .enumerate()
        .filter(|(_, storage)| storage.is_none())
        .map(|(index, _)| problem.distinct_name_of(Place::Layer(index)));
    let fins = [&problem.inside, &problem.outside]
        .iter()
        .any(|face| face.fins().is_some())
        .then(|| "the fins".into());
    let empty: Vec<String> = empty.chain(fins).collect();
    texts.extend((!empty.is_empty()).then(|| format!("Taken to store nothing: {}.", empty.join(", "))));
    texts
}

fn layers(film: &Film, position: f64) -> Vec<Vec<String>> {
    let (units, time) = (film.problem.display.units, position * film.run.duration());
    let symbol = |quantity: Quantity| units.unit(quantity).symbol;
    let mut rows = vec![vec![
        "Layer".into(),
        format!("Diffusivity α, {}", symbol(Quantity::Diffusivity)),
        format!("Capacity C, {}", symbol(Quantity::HeatCapacity)),
        format!("Fourier number αt/L² at {}", units.show(Quantity::Time, time)),
    ]];
    for (index, storage) in film.measures.storage.iter().enumerate() {
        rows.extend(storage.map(|storage| {
            let numbers = [
                (Quantity::Diffusivity, storage.diffusivity),
                (Quantity::HeatCapacity, storage.capacity),
                (Quantity::Number, storage.fourier(time)),
            ];
            [film.problem.name_of(Place::Layer(index))]
                .into_iter()
                .chain(numbers.map(|(quantity, value)| units.number(quantity, value)))
                .collect()
        }));
    }
    rows
}

pub fn view(store: Store) -> AnyView {
    let player = store.player;
    // Finding a time takes several runs, so it waits for a drag to end.
    let answer =
        distinct(move || (!store.dragging.get()).then(|| when(&player.good_film()?.problem)).flatten());
    let texts = distinct(move || {
        player.good_film().map(|film| (findings(&film), film.run.warnings.clone())).unwrap_or_default()
    });
    let position = distinct(move || {
        if player.is_playing.get() {
            (player.position.get() * 20.0).floor() / 20.0
        } else {
            player.position.get()
        }
    });
    view! {
        {move || answer.get().map(|answer| answer.map_or_else(fault, |text| view! { <p class="when">{format::unbroken(&text)}</p> }.into_any()))}
        {move || editor::warnings(texts.get().1)}
        {move || sentences(texts.get().0)}
        {move || player.good_film().map(|film| grid(layers(&film, position.get())))}
    }
    .into_any()
}

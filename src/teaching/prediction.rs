//! Predict, then reveal. The handles for the guesses are on the profile.

use heatstack_core::{
    Problem,
    input::Key,
    problem::Place,
    units::{Quantity, format},
};
use leptos::prelude::*;

use crate::{
    editor::{self, Row, Subject},
    state::{Mode, Solved, Store, distinct},
    widgets::{Item, button, sentences},
};

pub fn switch(store: Store) {
    store.edit(|draft| draft.problem.set_hidden(!draft.problem.hides_answers()));
}

pub fn toggle(store: Store) -> AnyView {
    let is_hidden = store.hides_answers;
    view! {
        <button class="button" class:primary=is_hidden on:click=move |_| switch(store)>{move || if is_hidden.get() { "Reveal" } else { "Hide answers" }}</button>
    }
    .into_any()
}

fn fields(problem: &Problem, _: Place) -> Vec<Row> {
    let open = (0..=problem.layers.len())
        .filter(|&interface| problem.hides_answers() && problem.given_temperature(interface).is_none());
    open.map(|interface| Row::Field(Key::Guess(interface))).collect()
}

pub fn guesses(store: Store) -> AnyView {
    editor::form(store, Subject::Tools, "Guesses", fields)
}

/// How far off the guess was.
pub fn verdict(solved: &Solved) -> Option<String> {
    let (problem, guesses) = (&solved.problem, solved.problem.guesses());
    let open = (0..guesses.len()).filter(|&interface| problem.given_temperature(interface).is_none());
    let misses: Vec<(usize, f64)> =
        open.map(|at| (at, guesses[at] - solved.solution.temperatures[at])).collect();
    let &(worst, most) = misses.iter().max_by(|a, b| a.1.abs().total_cmp(&b.1.abs()))?;
    let mean = misses.iter().map(|(_, miss)| miss.abs()).sum::<f64>() / misses.len() as f64;
    let unit = solved.units().unit(Quantity::TemperatureDifference);
    let [mean, size] = [mean, most.abs()].map(|miss| unit.after(&format::decimals(unit.express(miss), 1)));
    let way = if most > 0.0 { "high" } else { "low" };
    let furthest = format!("{}, {size} too {way}.", problem.name_of_interface(worst));
    Some(if misses.len() == 1 {
        format!("The guess was off by {size}: too {way}.")
    } else {
        format!("The guess was off by {mean} on average. Furthest: {furthest}")
    })
}

pub fn is_under_way(store: Store) -> ReadSignal<bool> {
    distinct(move || {
        store.watch(|history| {
            let teaching = &history.present().problem.teaching;
            teaching.prediction.is_some() && teaching.exercise.is_none()
        })
    })
}

/// Stands in for the tabs while the answers are hidden, and stays above them with the guess.
pub fn panel(store: Store) -> AnyView {
    let is_predicting = is_under_way(store);
    let content = move || {
        let lead = move || {
            let text = if store.hides_answers.get() {
                "The answers are hidden. Drag each purple handle to your guess, or type it."
            } else {
                "The answers are shown. A guess, if you made one, is the purple line."
            };
            sentences(vec![text.into()])
        };
        let clear = Item::edit("Stop predicting", |draft| draft.problem.teaching.prediction = None);
        view! {
            <section class="panel prediction" aria-label="Prediction">
                <div class="actions">{lead}{toggle(store)}<span hidden=store.hides_answers>{button(store, "", clear)}</span></div>
                {guesses(store)}
            </section>
        }
    };
    (move || (is_predicting.get() && store.mode.get() != Mode::Presenting).then(content)).into_any()
}

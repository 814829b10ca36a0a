//! An exercise, as the student sees it.

use heatstack_core::{
    output::Output,
    teaching::{Exercise, read_number},
};
use leptos::prelude::*;

use super::prediction;
use crate::{
    browser::element,
    panels::attempt,
    state::{Mode, Store, distinct},
    widgets::{Item, button, entry, fault, faults},
};

pub const FOR_PRACTICE: &str =
    "This is for practice, not for marks: the answers are computed in the student’s own browser.";

pub fn view(store: Store) -> AnyView {
    let exercise =
        distinct(move || store.watch(|history| history.present().problem.teaching.exercise.clone()));
    let shown = move |exercise: Exercise| match store.mode.get() {
        Mode::Presenting => view! { <div class="lesson"><div>{exercise.question}</div></div> }.into_any(),
        Mode::Full | Mode::Embedded => panel(store, exercise),
    };
    (move || exercise.get().map(shown)).into_any()
}

fn panel(store: Store, exercise: Exercise) -> AnyView {
    let asked = exercise
        .asked
        .iter()
        .filter(|_| !exercise.awaits_number())
        .map(|pointer| asked(store, pointer))
        .collect_view();
    let leave = Item::edit("Leave the exercise", |draft| {
        draft.problem.teaching.exercise = None;
        draft.problem.teaching.prediction = None;
    });
    view! {
        <section class="panel exercise" aria-label="Exercise">
            <h2>"Exercise"</h2>
            <p class="question">{exercise.question.clone()}</p>
            {(!exercise.varied.is_empty()).then(|| number(store, exercise.number))}
            {asked}
            <div class="actions"><small>{FOR_PRACTICE}</small>{(!exercise.awaits_number()).then(|| prediction::toggle(store))}{button(store, "", leave)}</div>
        </section>
    }
    .into_any()
}

fn number(store: Store, present: Option<u64>) -> AnyView {
    let (typed, trouble) =
        (RwSignal::new(present.map(|number| number.to_string()).unwrap_or_default()), RwSignal::new(None));
    let send = move || {
        let taken = read_number(&typed.read_untracked())
            .and_then(|number| store.preview(|problem| problem.take_number(number)));
        store.commit();
        trouble.set(taken.err());
        element::rescue_focus(".exercise .check + .check input".into());
    };
    let lead = if present.is_some() {
        "The inputs on the cards are now those for your number."
    } else {
        "Enter your number first: some of the inputs depend on it."
    };
    view! {
        <div class="check">
            <b>"Your number"</b>
            {entry("Your number", typed, Signal::stored(""), Box::new(send))}
            <button class="button primary" on:click=move |_| send()>"Set"</button>
            <p>{lead}</p>
            {faults(trouble)}
        </div>
    }
    .into_any()
}

fn asked(store: Store, pointer: &str) -> AnyView {
    match store.peek(|draft| {
        Output::named(&draft.problem, pointer).map(|output| (output, output.label(&draft.problem)))
    }) {
        Ok((output, label)) => {
            let attempt = attempt(store, &label, Signal::stored(Some(output)));
            view! { <div class="check"><b>{label}</b>{attempt}</div> }.into_any()
        }
        Err(error) => fault(error.to_string()),
    }
}

//! Compare: the pinned design beside the present one.

use heatstack_core::{
    Problem,
    editing::Draft,
    input::{Input, Key},
    problem::Place,
    units::format::NO_VALUE,
};
use leptos::prelude::*;

use crate::{
    editor::Row,
    results::{self, Stat},
    state::{Solved, Store, distinct},
    widgets::{Item, grid, sentences},
};

pub fn settings(problem: &Problem, _: Place) -> Vec<Row> {
    let pin = Row::Button("action", 0, |problem, _, _| {
        Item::edit(
            if problem.study.pinned.is_some() { "Pin this design instead" } else { "Pin this design" },
            Draft::pin,
        )
    });
    let swap = Row::Button("action", 1, |_, _, _| {
        Item::new("Swap the two", |store, _| {
            _ = store.peek(|draft| draft.problem.swapped_with_pinned()).map(|swapped| store.open(swapped))
        })
    });
    let unpin =
        Row::Button("action", 2, |_, _, _| Item::edit("Unpin", |draft| draft.problem.study.pinned = None));
    if problem.study.pinned.is_some() { vec![pin, swap, unpin] } else { vec![pin] }
}

fn results(solved: &Solved, pinned: &Solved) -> Vec<Vec<String>> {
    let all = |solved: &Solved| [vec![results::heat_rate(solved)], results::all(solved)].concat();
    let (before, text) = (all(pinned), |stat: &Stat| format!("{} {}", stat.number, stat.unit));
    let row = |(index, now): (usize, Stat)| {
        let then =
            if index == 0 { before.first() } else { before.iter().find(|then| then.label == now.label) };
        let change = then.map(|then| results::change(solved, then, &now));
        [Some(now.label.clone()), then.map(text), Some(text(&now)), change]
            .map(|cell| cell.unwrap_or(NO_VALUE.into()))
            .into()
    };
    [["Result", "Pinned", "Now", "Change"].map(String::from).into()]
        .into_iter()
        .chain(all(solved).into_iter().enumerate().map(row))
        .collect()
}

/// What differs between the two, where they are the same stack.
fn differences(now: &Problem, pinned: &Problem) -> String {
    let names = |problem: &Problem| {
        (0..problem.layers.len())
            .map(|layer| problem.name_of(Place::Layer(layer)))
            .collect::<Vec<_>>()
            .join(", ")
    };
    let mut found = Vec::new();
    if names(now) != names(pinned) || now.geometry.shape() != pinned.geometry.shape() {
        found.push(format!(
            "the pinned one is a {} of {}",
            pinned.geometry.shape().name().to_ascii_lowercase(),
            names(pinned)
        ));
    }
    let is_comparable = |input: &Input| {
        now.name_of(input.place) == pinned.name_of(input.place)
            && !matches!(input.key, Key::PointK(_) | Key::PointTemperature(_))
    };
    for input in Input::all(now).into_iter().filter(is_comparable) {
        let [was, is] = [pinned, now].map(|problem| {
            input.get(problem).map(|value| now.display.units.show_entry(input.quantity(), value))
        });
        if was != is {
            found.push(format!(
                "{} {} → {}",
                input.name(now),
                was.as_deref().unwrap_or("none"),
                is.unwrap_or_default()
            ));
        }
    }
    match found.as_slice() {
        [] if now.bare() == *pinned => {
            "Pinned. Now change anything: the pinned profile stays as a ghost.".into()
        }
        [] => "The two differ in the kind of a layer or a face.".into(),
        _ => format!("Changed: {}.", found.join("; ")),
    }
}

fn comparison(solved: &Solved) -> (String, Vec<Vec<String>>) {
    match (&solved.problem.study.pinned, &solved.pinned) {
        (Some(design), Some(pinned)) => (differences(&solved.problem, design), results(solved, pinned)),
        (Some(design), None) => {
            (design.solve().err().map(|error| format!("The pinned design has no answer. {error}")).unwrap_or_default(), Vec::new())
        }
        (None, _) => ("Pin this design, then change it. It stays as a ghost in the profile, and each result shows its change.".into(), Vec::new()),
    }
}

pub fn view(store: Store) -> AnyView {
    let found = distinct(move || store.watch_answer(comparison).unwrap_or_default());
    (move || {
        let (lead, rows) = found.get();
        view! { {sentences(vec![lead])} {grid(rows)} }
    })
    .into_any()
}

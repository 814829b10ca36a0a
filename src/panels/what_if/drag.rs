//! Drag a result: which input follows, and how far each interface can go. The handles are on the profile.

use heatstack_core::{
    Problem,
    input::{Input, Key},
    problem::Place,
    study::{Steering, followers},
};
use leptos::prelude::*;

use crate::{
    editor::Row,
    state::{Solved, Store, distinct},
    widgets::{Item, grid, sentences},
};

pub fn settings(problem: &Problem, _: Place) -> Vec<Row> {
    let fields =
        Steering::interfaces(problem).into_iter().map(|interface| Row::Field(Key::Interface(interface)));
    [Row::Choice("What follows", choices)].into_iter().chain(fields).collect()
}

fn choices(problem: &Problem, _: Place) -> Vec<Item> {
    let item = |input: Input| {
        Item::edit(&input.name(problem), move |draft| draft.problem.study.follow = Some(input.pointer()))
            .chosen(problem.study.follow == Some(input.pointer()))
    };
    (0..problem.layers.len()).flat_map(|layer| followers(problem, layer)).map(item).collect()
}

fn reaches(solved: &Solved) -> (String, Vec<Vec<String>>) {
    let problem = &solved.problem;
    let follower = match Steering::follower(problem) {
        Ok(follower) => follower,
        Err(reason) => return (reason, Vec::new()),
    };
    let mut rows = vec![["Can be dragged", "From", "To"].map(String::from).into()];
    for &interface in &solved.steerable {
        let name = Input { place: Place::Tools, key: Key::Interface(interface) }.label(problem);
        let reach = Steering::new(problem, follower, interface).reach().into_iter().flatten();
        rows.push([name].into_iter().chain(reach.map(|end| solved.temperature(end))).collect());
    }
    let name = follower.name(problem);
    let lead = if solved.steerable.is_empty() {
        format!(
            "No interface’s temperature depends on “{name}”. Choose another input, or add a layer or a film."
        )
    } else {
        format!(
            "Drag a dark handle on the profile up or down, or type its temperature. “{name}” follows to make it so. Click another layer to let that one follow."
        )
    };
    (lead, rows)
}

pub fn view(store: Store) -> AnyView {
    let found = distinct(move || store.watch_answer(reaches).unwrap_or_default());
    (move || {
        let (lead, rows) = found.get();
        view! { {sentences(vec![lead])} {grid(rows)} }
    })
    .into_any()
}

//! The tool "Compare". It shows the results of the pinned design beside those of the present one.

use heatstack_core::{
    Problem,
    editing::{self, Draft},
    fields::{Input, kinds::conductivity, names},
    physics::design::{Design, Place},
    words::format::NO_VALUE,
};
use leptos::prelude::*;

use super::{
    summary::{self, Summary},
    wording,
};
use crate::{
    editor::Row,
    state::{Solved, Store, item},
    wording::{Stat, all_results, change, saving},
};

pub fn settings(problem: &Problem, _: Place) -> Vec<Row> {
    let pin = Row::Button("action", 0, |problem, _, _| {
        let label =
            if problem.study.pinned.is_some() { "Pin this design instead" } else { "Pin this design" };
        item::edit(label, Draft::pin)
    });
    let swap = Row::Button("action", 1, |_, _, _| item::action("Swap the two", |store, _| swap(store)));
    let unpin =
        Row::Button("action", 2, |_, _, _| item::edit("Unpin", |draft| draft.problem.study.pinned = None));
    if problem.study.pinned.is_some() { vec![pin, swap, unpin] } else { vec![pin] }
}

fn swap(store: Store) {
    if let Some(swapped) = store.peek(|draft| editing::swapped_with_pinned(&draft.problem)) {
        store.open(swapped);
    }
}

pub fn view(store: Store) -> AnyView {
    summary::view(store, comparison)
}

fn comparison(solved: &Solved) -> Summary {
    let Some(pinned_problem) = &solved.problem.study.pinned else {
        return Summary::without_table(wording::HOW_TO_COMPARE.into());
    };
    match solved.pinned.as_ref().and_then(Solved::of) {
        Some(pinned) => Summary {
            paragraph: differences_and_saving(solved, &pinned_problem.design),
            rows: results_table(solved, &pinned),
        },
        None => match pinned_problem.steady_state() {
            Err(error) => Summary::without_table(wording::pinned_has_no_answer(&error.to_string())),
            Ok(_) => Summary::default(),
        },
    }
}

fn results_table(solved: &Solved, pinned: &Solved) -> Vec<Vec<String>> {
    let with_unit = |stat: &Stat| format!("{} {}", stat.number, stat.unit);
    let as_pinned = |before: &Stat, now: &Stat| {
        if now.is_reverse_of(before) { wording::the_other_way(&with_unit(before)) } else { with_unit(before) }
    };
    let pinned_results = all_results(pinned);
    let mut rows = vec![["Result", "Pinned", "Now", "Change"].map(String::from).into()];
    for now in all_results(solved) {
        let before = now.counterpart(&pinned_results);
        rows.push(vec![
            now.label.to_string(),
            before.map_or(NO_VALUE.into(), |before| as_pinned(before, &now)),
            with_unit(&now),
            before.map_or(NO_VALUE.into(), |before| change(solved.units(), before, &now)),
        ]);
    }
    rows
}

fn differences_and_saving(solved: &Solved, pinned: &Design) -> String {
    let mut sentences = vec![differences(&solved.problem, pinned)];
    sentences.extend(saving(solved, &solved.state).as_ref().map(Stat::as_sentence));
    sentences.join(" ")
}

/// Says how the present design differs from the pinned one.
fn differences(problem: &Problem, pinned: &Design) -> String {
    let (design, shape) = (&problem.design, pinned.geometry.shape());
    let mut sentences = Vec::new();
    if layer_names(design) != layer_names(pinned) || design.geometry.shape() != shape {
        sentences.push(wording::pinned_layers(shape, &layer_names(pinned)));
    }
    let changed = changed_inputs(problem, pinned);
    if !changed.is_empty() {
        sentences.push(wording::changed_inputs(&changed));
    }
    if !sentences.is_empty() {
        sentences.join(" ")
    } else if problem.to_pin().design == (Design { totals: None, ..pinned.clone() }) {
        wording::NOTHING_CHANGED.into()
    } else {
        wording::KINDS_DIFFER.into()
    }
}

fn layer_names(design: &Design) -> Vec<String> {
    design.layers.iter().enumerate().map(|(index, layer)| names::layer(layer, index)).collect()
}

/// Describes each input that has changed. A layer is compared only with a layer that has the same name.
fn changed_inputs(problem: &Problem, pinned: &Design) -> Vec<String> {
    let design = &problem.design;
    let is_comparable = |input: &Input| {
        input.place != Place::Totals
            && names::place(design, input.place) == names::place(pinned, input.place)
            && !input.is_any(&[&conductivity::POINT_K, &conductivity::POINT_TEMPERATURE])
    };
    let mut changed = Vec::new();
    for input in Input::offered(design).into_iter().filter(is_comparable) {
        let value_in =
            |design: &Design| Some(problem.units().show_entry(input.quantity(), input.get(design)?));
        let (before, now) = (value_in(pinned), value_in(design));
        if before != now {
            let name = names::input(design, input);
            changed.push(wording::changed_input(&name, before.as_deref(), &now.unwrap_or_default()));
        }
    }
    changed
}

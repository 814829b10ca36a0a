//! The card of pinned probes.

use heatstack_core::{Problem, input::Key, units::format};

use super::Form;
use crate::{browser::element, editor::row::Row, figure, widgets::Item};

pub(super) fn fill(form: &mut Form<'_>) {
    for number in 0..form.problem.probes.len() {
        form.fields(&[if form.problem.geometry.is_curved() {
            Key::ProbeRadius(number)
        } else {
            Key::ProbeDepth(number)
        }]);
        form.add(Row::Readout("reading", number, |solved, _, number| {
            let [_, temperature, flux] = figure::readings(solved, *solved.problem.probes.get(number)?);
            let state = if solved.problem.transient.is_some() { ", steady" } else { "" };
            Some(format!("P{}{state}: {temperature}\n{flux}", number + 1))
        }));
        form.add(Row::Button("remove", number, |_, _, number| {
            Item::edit(&format!("Remove probe {}", number + 1), move |draft| {
                _ = draft.problem.probes.remove(number)
            })
        }));
    }
}

pub(super) fn menu(problem: &Problem) -> Vec<Item> {
    // Halfway from the deepest probe to the outside, where there is none yet.
    let deepest =
        problem.probes.iter().copied().filter(|&depth| depth < problem.thickness()).fold(0.0, f64::max);
    vec![
        add(deepest.midpoint(problem.thickness())),
        Item::edit("Remove all probes", |draft| draft.problem.probes.clear()),
    ]
}

/// Pins a probe, and goes to its field for the position to be typed.
pub(super) fn add(depth: f64) -> Item {
    Item::edit("Add a probe", move |draft| {
        draft.add_probe(format::round(depth, 12));
        element::when_drawn("#card-probes .field:last-of-type input".into(), element::focus);
    })
}

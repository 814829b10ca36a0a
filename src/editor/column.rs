//! Which cards the editor shows, and in which order.

use heatstack_core::{editing::Draft, physics::basics::Side};
use leptos::{
    ev::{self, MouseEvent},
    prelude::*,
};

use super::{card, reorder::Reordering, subject::Subject};
use crate::{
    reactive::distinct,
    state::Store,
    widgets::{keyed, tag},
};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Slot {
    Card(Subject),
    AddLayerButton,
}

/// `about` is the note of an example. It stands above the cards.
pub fn editor(about: AnyView) -> AnyView {
    let store = Store::current();
    let reordering = Reordering::default();
    let slots = distinct(move || store.watch(|history| slots(history.present())));
    let slot = move |slot: Slot| match slot {
        Slot::Card(subject) => card::view(store, subject, reordering),
        Slot::AddLayerButton => add_layer_button(store),
    };
    tag("section")
        .class("editor")
        .attr("id", "editor")
        .attr("aria-label", "Editor")
        .child(about)
        .child(keyed(slots, slot))
        .into_any()
}

/// The cards run from the inside to the outside.
fn slots(draft: &Draft) -> Vec<Slot> {
    let design = &draft.problem.design;
    let mut slots = Vec::new();
    // The spacing is the one thing that a section asks for, so its card comes first.
    if design.section.is_some() {
        slots.push(Slot::Card(Subject::Section));
    }
    // The hole of a pipe or sphere is its innermost part. The area of a wall matters less, so it comes late.
    if design.geometry.is_curved() {
        slots.push(Slot::Card(Subject::Geometry));
    }
    if !(design.geometry.is_solid() && design.faces.inside.is_insulated()) {
        slots.push(Slot::Card(Subject::Face(Side::Inside)));
    }
    slots.extend(draft.ids().iter().map(|&id| Slot::Card(Subject::Layer(id))));
    slots.push(Slot::AddLayerButton);
    slots.push(Slot::Card(Subject::Face(Side::Outside)));
    if !design.geometry.is_curved() {
        slots.push(Slot::Card(Subject::Geometry));
    }
    if !design.probes.is_empty() {
        slots.push(Slot::Card(Subject::Probes));
    }
    if design.totals.is_some() {
        slots.push(Slot::Card(Subject::Totals));
    }
    slots
}

fn add_layer_button(store: Store) -> AnyView {
    let open = move |event: MouseEvent| store.pop_up_later(&event, |later| Some((later.layer_picker)(None)));
    tag("button")
        .class("add-layer")
        .attr("aria-haspopup", "dialog")
        .on(ev::click, open)
        .child("+ Add layer")
        .into_any()
}

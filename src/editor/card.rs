//! Draws one card: a heading with its menus, a form, and the warnings about its part of the design.

use heatstack_core::{
    editing::LayerId,
    physics::{basics::Side, design::Place},
};
use leptos::{
    ev::{self, MouseEvent},
    prelude::*,
};

use super::{
    context::Card,
    form_view, forms,
    reorder::{self, Reordering},
    subject::Subject,
    warnings::warnings_with_mends,
};
use crate::{
    look::Rgb,
    reactive::distinct,
    state::{Store, pointing},
    widgets::{Content, Tag, tag},
};

/// What the outer element of a card shows. It changes much less often than the rows do.
#[derive(PartialEq)]
struct Appearance {
    place: Place,
    colour: Rgb,
    is_at_fault: bool,
}

impl Appearance {
    fn of(card: Card) -> Option<Self> {
        card.snapshot.read().as_ref().map(|snapshot| Self {
            place: snapshot.place,
            colour: snapshot.colour,
            is_at_fault: snapshot.is_at_fault,
        })
    }
}

pub(super) fn view(store: Store, subject: Subject, reordering: Reordering) -> AnyView {
    let card = Card::new(store, subject, "");
    let appearance = distinct(move || Appearance::of(card));
    let own_warnings = distinct(move || {
        card.snapshot.read().as_ref().map(|snapshot| snapshot.warnings.clone()).unwrap_or_default()
    });
    let name = distinct(move || card.name());
    let style = move || {
        let css = |shown: &Appearance| format!("--tint: {}; {}", shown.colour, reordering.style(shown.place));
        appearance.read().as_ref().map(css)
    };
    tag("div")
        .class("card")
        .class_while("at-fault", move || appearance.read().as_ref().is_some_and(|shown| shown.is_at_fault))
        .attr("id", subject.element_id())
        .attr("role", "group")
        .live_attr("aria-label", move || name.get())
        .live_attr("style", style)
        .live_attr("data-place", move || appearance.read().as_ref().map(|shown| pointing::tag(shown.place)))
        .child(heading(card, name, reordering))
        .child(tag("div").class("form").child(form_view::rows(card, forms::rows)))
        .live_child(move || warnings_with_mends(store, own_warnings.get()))
        .into_any()
}

fn heading(card: Card, name: ReadSignal<String>, reordering: Reordering) -> Tag {
    let named = |element: &'static str| tag(element).live_child(move || name.get());
    match card.subject {
        Subject::Layer(id) => tag("header")
            .child(reorder::grip(card.store, id, name, reordering))
            .child(material_button(card, id).child(named("span")))
            .child(menu_button(card, name)),
        Subject::Face(side) => tag("header").child(named("h2")).child(condition_button(card, side)),
        Subject::Geometry | Subject::Probes | Subject::Totals | Subject::Section | Subject::Tools => {
            tag("header").child(named("h2")).child(menu_button(card, name))
        }
    }
}

fn material_button(card: Card, id: LayerId) -> Tag {
    let pick = move |event: MouseEvent| {
        card.store.pop_up_later(&event, move |later| Some((later.layer_picker)(Some(id))));
    };
    tag("button")
        .class("name opens")
        .attr("aria-haspopup", "dialog")
        .attr("title", "Change the material")
        .on(ev::click, pick)
}

fn condition_button(card: Card, side: Side) -> Tag {
    tag("button")
        .class("condition opens")
        .attr("aria-haspopup", "menu")
        .on(ev::click, move |event| open_menu(card, &event))
        .live_child(move || card.read(|problem, _| forms::condition_name(&problem.design.faces[side])))
}

fn menu_button(card: Card, name: ReadSignal<String>) -> Tag {
    tag("button")
        .class("more")
        .attr("aria-haspopup", "menu")
        .live_attr("aria-label", move || format!("Options for {}", name.get()))
        .on(ev::click, move |event| open_menu(card, &event))
}

fn open_menu(card: Card, event: &MouseEvent) {
    card.pop_up(event, |later, problem, place| Content::Menu((later.card_menu)(problem, place)));
}

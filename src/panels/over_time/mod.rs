//! The Over time tab: the same stack, on its way to steady state.

mod charts;
mod facts;
mod settings;
mod transport;

use heatstack_core::{Problem, editing::Draft, input::Key, problem::Place};
use leptos::prelude::*;

pub use transport::view as transport;

use crate::{
    browser::element,
    editor::{self, Row, Subject},
    state::{Store, distinct},
    widgets::{Item, button, fault, keyed},
};

pub fn view() -> AnyView {
    let store = Store::from_context();
    let is_on = distinct(move || store.watch(|history| history.present().problem.transient.is_some()));
    (move || if is_on.get() { run(store) } else { invitation(store) }).into_any()
}

fn invitation(store: Store) -> AnyView {
    let begin = Item::new("Watch it get there", |store, _| {
        store.edit(Draft::begin_timeline);
        store.player.begin();
        element::rescue_focus(".transport button".into());
    });
    view! {
        <div class="actions invitation">
            <p>"Steady state is where the body ends up. How soon depends on how much heat it must store, and not on k alone."</p>
            {button(store, "primary", begin)}
        </div>
    }
    .into_any()
}

fn run(store: Store) -> AnyView {
    element::when_drawn(".chart .frame, .findings > .form".into(), element::reveal);
    let end = Item::edit("Stop following over time", |draft| {
        draft.end_timeline();
        element::rescue_focus(".invitation button".into());
    });
    let lacks_steady_state =
        distinct(move || store.watch(|history| !history.present().problem.has_steady_state()));
    let refusal = distinct(move || store.player.film.get()?.err().map(|error| error.to_string()));
    view! {
        <div class="tool roomy over-time">
            <header>{transport(store)}<span hidden=lacks_steady_state>{button(store, "quiet", end)}</span></header>
            {editor::form(store, Subject::Tools, "Settings", settings::rows)}
            <div class="findings">
                {move || refusal.get().map(fault)}
                {missing_storage(store)}
                {charts::view(store)}
                {facts::view(store)}
            </div>
        </div>
    }
    .into_any()
}

/// The fields of each layer that lacks them. They stay until the typing in them is over.
fn missing_storage(store: Store) -> AnyView {
    let ids = distinct(move || {
        store.watch(|history| {
            let draft = history.settled();
            draft
                .problem
                .layers_lacking_storage()
                .into_iter()
                .map(|index| draft.ids()[index])
                .collect::<Vec<_>>()
        })
    });
    let fields = |_: &Problem, _: Place| {
        vec![
            Row::Note("layer", |problem, place| problem.address_of(place)),
            Row::Field(Key::Density),
            Row::Field(Key::SpecificHeat),
        ]
    };
    keyed(ids, move |id| editor::form(store, Subject::Layer(id), "Storage", fields))
}

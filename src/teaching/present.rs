//! The slim bar over the figure, when it is projected or embedded.

use heatstack_core::problem::Place;
use leptos::prelude::*;

use super::{keys, lesson, prediction, values};
use crate::{
    browser::{address, element, page},
    editor, panels,
    sharing::qr,
    state::{Mode, Store, distinct},
    widgets::{Content, Item, button, menu_button},
};

pub fn enter(store: Store) {
    store.mode.set(Mode::Presenting);
    // A reload should not put the editor on the projector.
    address::set_flag(Some("present"));
    page::set_full_screen(true);
    element::when_drawn(".slim-bar h1".into(), element::focus);
}

pub fn leave(store: Store) {
    store.mode.set(Mode::Full);
    address::set_flag(None);
    page::set_full_screen(false);
    element::when_drawn(".toolbar .present".into(), element::focus);
}

fn materials(store: Store) -> Vec<Item> {
    let mut items: Vec<Item> = store.peek(|draft| {
        let item = |(index, &id)| {
            let name = draft.problem.distinct_name_of(Place::Layer(index));
            Item::new(&format!("Change {name}…"), move |store, anchor| {
                store.pop_up(anchor, editor::layer_picker(store, Some(id)))
            })
        };
        draft.ids().iter().enumerate().map(item).collect()
    });
    items.push(
        Item::new("Add a layer…", |store, anchor| store.pop_up(anchor, editor::layer_picker(store, None)))
            .section(),
    );
    items.push(Item::new("Undo", |store, _| store.undo()));
    items
}

fn bar(store: Store, controls: AnyView) -> AnyView {
    let title = distinct(move || store.watch(|history| history.present().problem.title.clone()));
    view! { <header class="slim-bar"><h1 tabindex="-1">{move || Some(title.get()).filter(|title| !title.is_empty()).unwrap_or("Heatstack".into())}</h1>{controls}</header> }.into_any()
}

pub fn slim_bar(store: Store) -> AnyView {
    if store.mode.get_untracked() == Mode::Presenting { presenter_bar(store) } else { embedded_bar(store) }
}

/// With no tabs on the page, a run over time has its controls under the figure.
pub fn transport(store: Store) -> AnyView {
    let is_needed = distinct(move || !store.shows_everything() && store.player.film.read().is_some());
    (move || is_needed.get().then(|| panels::transport(store))).into_any()
}

fn presenter_bar(store: Store) -> AnyView {
    let popup = |label: &str, content: fn() -> Content| button(store, "", Item::opens(label, content));
    let controls = vec![
        menu_button(store, "Lessons", "", |_, store| lesson::menu(store)),
        menu_button(store, "Layers", "", |_, store| materials(store)),
        popup("Values", values::dialog),
        prediction::toggle(store),
        popup("QR", qr::dialog),
        popup("?", keys::dialog),
        button(store, "", Item::new("Exit", |store, _| leave(store))),
    ];
    bar(store, controls.into_any())
}

fn embedded_bar(store: Store) -> AnyView {
    let (has_editor, is_predicting) = (store.is_unfolded, prediction::is_under_way(store));
    let link = distinct(move || {
        store.watch(|history| {
            (!history.is_in_gesture()).then(|| address::with_fragment(&history.present().problem.to_link()))
        })
    });
    let controls = view! {
        // In a low frame, the prediction's own button is out of sight.
        {move || is_predicting.get().then(|| prediction::toggle(store))}
        {button(store, "", Item::new("Undo", |store, _| store.undo()))}
        <button class="button" aria-expanded=move || has_editor.get().to_string() on:click=move |_| has_editor.set(!has_editor.get())>"Inputs"</button>
        <a class="button" href=link target="_blank" rel="noopener">"Open in Heatstack"</a>
    };
    bar(store, controls.into_any())
}

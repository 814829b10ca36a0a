//! The Heatstack page. `docs/architecture.md` is the map.

mod browser;
mod editor;
mod figure;
mod gallery;
mod look;
mod notices;
mod panels;
mod pointing;
mod results;
mod state;
mod toolbar;
mod widgets;

use leptos::{ev, prelude::*};

use crate::{
    editor::Editor,
    figure::Figure,
    notices::Remarks,
    panels::Panels,
    pointing::Highlight,
    state::Store,
    toolbar::Toolbar,
    widgets::{PopupHost, shortcut::Shortcut},
};

fn main() {
    browser::page::report_panics();
    mount_to_body(App);
    browser::page::remove_placeholder();
}

#[component]
fn App() -> impl IntoView {
    let store = state::address::open_store();
    provide_context(store);
    listen_for_undo(store);
    view! {
        <Toolbar />
        <main>
            <div class="stage">
                <Figure />
                <Panels />
            </div>
            <Editor />
        </main>
        <Remarks />
        <PopupHost />
        <Highlight />
    }
}

fn listen_for_undo(store: Store) {
    window_event_listener(ev::keydown, move |event| {
        // A text box in a popup keeps the browser's own undo.
        if store.popup.with_untracked(Option::is_some) || store.dragging.get_untracked() {
            return;
        }
        match Shortcut::of(&event) {
            Some(Shortcut::Undo) => store.undo(),
            Some(Shortcut::Redo) => store.redo(),
            None => return,
        }
        event.prevent_default();
    });
}

//! The Heatstack page. `docs/architecture.md` is the map.

mod browser;
mod editor;
mod figure;
mod files;
mod gallery;
mod handout;
mod library;
mod look;
mod notices;
mod panels;
mod pointing;
mod results;
mod sharing;
mod state;
mod teaching;
mod toolbar;
mod widgets;

use leptos::{ev, prelude::*};

use crate::{
    editor::Editor,
    figure::Figure,
    handout::Handout,
    notices::Remarks,
    panels::Panels,
    pointing::Highlight,
    state::{Mode, Store, Tab, distinct},
    teaching::{lesson, prediction, present},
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
    provide_context(RwSignal::new(teaching::Plan::default()));
    listen_for_undo(store);
    files::listen_for_drops(store);
    teaching::listen_for_keys(store);
    // In a frame, an exercise needs its inputs, and a problem that is about a tab needs that.
    let is_unfolded = RwSignal::new(
        store.tab.get_untracked() != Tab::Table
            || store.peek(|draft| draft.problem.teaching.exercise.is_some()),
    );
    let is_whole = distinct(move || {
        store.mode.get() == Mode::Full || store.mode.get() == Mode::Embedded && is_unfolded.get()
    });
    let is_at_desk = move || store.mode.get() != Mode::Presenting;
    let has_film = distinct(move || store.player.film.read().is_some());
    let bar = move || match store.mode.get() {
        Mode::Full => Toolbar().into_any(),
        Mode::Presenting => present::presenter_bar(store),
        Mode::Embedded => present::embedded_bar(store, is_unfolded),
    };
    view! {
        {bar}
        <main class:alone=move || !is_whole.get()>
            <div class="stage">
                {lesson::bar(store)}
                {teaching::exercise(store)}
                <Figure />
                {move || (!is_whole.get() && has_film.get()).then(|| panels::transport(store))}
                {move || is_at_desk().then(|| prediction::panel(store))}
                {move || (is_whole.get() && !store.hides_answers.get()).then(Panels)}
            </div>
            {move || is_whole.get().then(Editor)}
        </main>
        <Handout />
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

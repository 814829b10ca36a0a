//! The Heatstack page. `docs/architecture.md` is the map.

mod browser;
mod editor;
mod figure;
mod files;
mod gallery;
mod handout;
mod later;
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

use heatstack_core::Problem;
use leptos::{ev, prelude::*};

use crate::{
    editor::Editor,
    figure::Figure,
    notices::Remarks,
    panels::Panels,
    pointing::Highlight,
    state::{Mode, Store, distinct},
    toolbar::Toolbar,
    widgets::shortcut::Shortcut,
};

fn main() {
    browser::page::report_panics();
    wasm_bindgen_futures::spawn_local(async {
        let linked = state::address::read().await;
        mount_to_body(|| view! { <App linked /> });
        browser::page::remove_placeholder();
    });
}

#[component]
fn App(linked: Result<Problem, String>) -> impl IntoView {
    let store = state::address::open_store(linked);
    provide_context(store);
    provide_context(RwSignal::new(teaching::Plan::default()));
    listen_for_undo(store);
    request_animation_frame(move || store.with_later(|_| ()));
    let shows_everything = distinct(move || store.shows_everything());
    view! {
        {move || if store.mode.get() == Mode::Full { Toolbar().into_any() } else { store.later_view(|later| later.slim_bar) }}
        <main class:alone=move || !shows_everything.get()>
            <div class="stage">
                {store.later_view(|later| later.above_figure)}
                <Figure />
                {store.later_view(|later| later.below_figure)}
                {move || (shows_everything.get() && !store.hides_answers.get()).then(Panels)}
            </div>
            {move || shows_everything.get().then(Editor)}
        </main>
        {store.later_view(|later| later.handout)}
        <Remarks />
        {move || store.later.get().zip(store.popup.get()).map(|(later, popup)| (later.dialog)(store, popup))}
        <Highlight />
    }
}

fn listen_for_undo(store: Store) {
    window_event_listener(ev::keydown, move |event| {
        // A text box in a popup keeps the browser's own undo, unless it is one of the problem's fields.
        let is_in_popup = store.popup.with_untracked(Option::is_some)
            && browser::element::closest(&event, ".values").is_none();
        if is_in_popup || store.dragging.get_untracked() {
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

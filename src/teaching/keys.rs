//! The clicker, and the keys of Present.

use leptos::{ev::KeyboardEvent, prelude::*};

use super::{lesson, prediction, present};
use crate::{
    browser::{element, page},
    sharing::qr,
    state::{Mode, Store},
    widgets::{Anchor, Content, grid, sheet},
};

const KEYS: [[&str; 2]; 10] = [
    ["Key", "Does"],
    ["PageDown or →", "Next step of the lesson"],
    ["PageUp or ←", "Previous step"],
    ["H, B or .", "Hide or reveal the answers"],
    ["Tab, then arrows", "Move a handle"],
    ["Ctrl+Z", "Undo"],
    ["Q", "QR code"],
    ["F", "Full screen"],
    ["?", "This list"],
    ["Esc", "Leave"],
];
/// What has a use of its own for the arrow keys.
const STEERED: &str = "input, textarea, select, dialog, [role=slider], [role=tab], .grip";

pub fn dialog() -> Content {
    Content::Custom("Keys", |store| {
        sheet(store, "keys", "Keys", grid(KEYS.iter().map(|row| row.map(String::from).into()).collect()))
    })
}

/// It hears a key before any handle does, so that a clicker steps even with the focus still on one.
pub fn listen_for_keys(store: Store) {
    page::capture_keys(move |event| {
        let is_plain =
            !(event.ctrl_key() || event.meta_key() || event.alt_key() || store.dragging.get_untracked());
        if is_plain && (steps(store, &event) || presents(store, &event)) {
            event.prevent_default();
            event.stop_propagation();
        }
    });
}

fn steps(store: Store, event: &KeyboardEvent) -> bool {
    let is_within = |selector: &str| element::closest(event, selector).is_some();
    let way = match event.key().as_str() {
        _ if store.peek(|draft| draft.problem.teaching.lesson.is_none())
            || is_within(".prompt, .authoring") =>
        {
            return false;
        }
        "PageDown" => 1,
        "PageUp" => -1,
        "ArrowRight" | "ArrowDown" if !is_within(STEERED) => 1,
        "ArrowLeft" | "ArrowUp" if !is_within(STEERED) => -1,
        _ => return false,
    };
    store.close_popup();
    element::blur();
    lesson::step(store, way);
    true
}

fn presents(store: Store, event: &KeyboardEvent) -> bool {
    if store.mode.get_untracked() != Mode::Presenting || store.popup.with_untracked(Option::is_some) {
        return false;
    }
    match event.key().as_str() {
        // A clicker's third button sends B or a full stop.
        "h" | "H" | "b" | "B" | "." => prediction::switch(store),
        "q" | "Q" => store.pop_up(Anchor::centre(), qr::dialog()),
        "f" | "F" => page::set_full_screen(!page::is_full_screen()),
        "?" => store.pop_up(Anchor::centre(), dialog()),
        "Escape" => present::leave(store),
        _ => return false,
    }
    true
}

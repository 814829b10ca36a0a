//! Pointing at a layer anywhere lights it up everywhere.
//!
//! Whatever shows a layer or a face carries `data-place`. One listener notices the pointer over any of them, and one
//! style rule sets `--lit` on all that match.

use heatstack_core::problem::{Place, Side};
use leptos::{ev, prelude::*};

use crate::{
    browser::element,
    state::{Store, set_if_changed},
};

/// The value of `data-place`.
pub fn tag(place: Place) -> String {
    match place {
        Place::Face(side) => side.pick("inside", "outside").into(),
        Place::Layer(index) => index.to_string(),
        Place::Geometry | Place::Probes | Place::Tools => "none".into(),
    }
}

fn place(tag: &str) -> Option<Place> {
    let face = Side::BOTH.map(Place::Face).into_iter().find(|&face| self::tag(face) == tag);
    face.or(tag.parse().ok().map(Place::Layer))
}

#[component]
pub fn Highlight() -> impl IntoView {
    let store = Store::from_context();
    let notice = move |event: &web_sys::Event| {
        if !store.dragging.get_untracked() {
            let tagged =
                element::closest(event, "[data-place]").and_then(|found| found.get_attribute("data-place"));
            set_if_changed(store.pointed, tagged.and_then(|tag| place(&tag)));
        }
    };
    window_event_listener(ev::pointerover, move |event| notice(&event));
    window_event_listener(ev::focusin, move |event| notice(&event));
    let rule = move || {
        store
            .pointed
            .get()
            .map(|place| format!("[data-place='{}'] {{ --lit: 1 }}", tag(place)))
            .unwrap_or_default()
    };
    view! { <style>{rule}</style> }
}

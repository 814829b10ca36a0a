//! What the page has to tell: a refusal over the figure, and remarks at the foot.

use leptos::prelude::*;

use crate::state::{Store, distinct};

#[component]
pub fn Refusal() -> impl IntoView {
    let store = Store::from_context();
    let message = distinct(move || {
        store.link_error.get().or_else(|| store.outcome.read().refusal.as_ref().map(ToString::to_string))
    });
    move || {
        let is_about_link = store.link_error.read().is_some();
        let (label, act): (_, fn(Store)) =
            if is_about_link { ("Close", |store| store.link_error.set(None)) } else { ("Undo", Store::undo) };
        let offers_nothing = !is_about_link && !untrack(|| store.watch(|history| history.can_undo()));
        message.get().map(|message| {
            view! {
                <div class="refusal">
                    <p role="alert">{message}</p>
                    <button class="button" hidden=offers_nothing on:click=move |_| act(store)>{label}</button>
                </div>
            }
        })
    }
}

#[component]
pub fn Remarks() -> impl IntoView {
    let store = Store::from_context();
    view! {
        <div class="remarks">
            <p role="status">{move || store.remarks.read().join(" ")}</p>
            <button aria-label="Close" hidden=move || store.remarks.read().is_empty() on:click=move |_| store.remarks.set(Vec::new())>
                "×"
            </button>
        </div>
    }
}

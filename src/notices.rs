//! What the page has to tell: a refusal over the figure, and remarks at the foot.

use leptos::prelude::*;

use crate::state::{Remark, Store, distinct};

#[component]
pub fn Refusal() -> impl IntoView {
    let store = Store::from_context();
    let message = distinct(move || {
        store.trouble.get().or_else(|| store.outcome.read().refusal.as_ref().map(ToString::to_string))
    });
    move || {
        let is_trouble = store.trouble.read().is_some();
        let (label, act): (_, fn(Store)) =
            if is_trouble { ("Close", |store| store.trouble.set(None)) } else { ("Undo", Store::undo) };
        let offers_nothing = !is_trouble && !untrack(|| store.watch(|history| history.can_undo()));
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
    let text = move || match store.remark.get() {
        Some(Remark::SideEffects(text) | Remark::Refused(text)) => text,
        Some(Remark::Done(text)) => text.into(),
        None => String::new(),
    };
    let has_no_edit = move || !matches!(*store.remark.read(), Some(Remark::SideEffects(_)));
    view! {
        <div class="remarks">
            <p role="status">{text}</p>
            <button class="take-back" hidden=has_no_edit on:click=move |_| store.undo()>"Undo that"</button>
            <button aria-label="Close" hidden=move || store.remark.read().is_none() on:click=move |_| store.remark.set(None)>"×"</button>
        </div>
    }
}

use leptos::prelude::*;

use super::{Anchor, Content, Item};
use crate::{later::Later, state::Store};

/// A plain button. `class` is added to its own.
pub fn button(store: Store, class: &str, item: Item) -> AnyView {
    let label = item.label.clone();
    view! { <button type="button" class=format!("button {class}") on:click=move |event| item.run(store, Anchor::of(&event))>{label}</button> }.into_any()
}

pub fn menu_button(
    store: Store,
    label: &'static str,
    class: &str,
    items: fn(&Later, Store) -> Vec<Item>,
) -> AnyView {
    let open = move |event: web_sys::MouseEvent| {
        store.pop_up_later(&event, move |later| Some(Content::Menu(items(later, store))))
    };
    view! { <button class=format!("button opens {class}") aria-haspopup="menu" on:click=open>{label}</button> }.into_any()
}

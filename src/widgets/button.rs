use leptos::prelude::*;

use super::{Anchor, Item};
use crate::state::Store;

/// A plain button. `class` is added to its own.
pub fn button(store: Store, class: &str, item: Item) -> AnyView {
    let label = item.label.clone();
    view! { <button type="button" class=format!("button {class}") on:click=move |event| item.run(store, Anchor::of(&event))>{label}</button> }.into_any()
}

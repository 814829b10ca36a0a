use leptos::prelude::*;

use super::{Anchor, Item};
use crate::state::Store;

/// A row of buttons of which one is pressed.
pub fn segmented(
    label: &'static str,
    class: &'static str,
    items: impl Fn() -> Vec<Item> + Send + 'static,
) -> AnyView {
    fn build(label: &'static str, class: &'static str, items: Box<dyn Fn() -> Vec<Item> + Send>) -> AnyView {
        let store = Store::from_context();
        let button = move |item: Item| {
            let (text, pressed) = (item.label.clone(), item.is_chosen().to_string());
            view! { <button aria-pressed=pressed on:click=move |event| item.run(store, Anchor::of(&event))>{text}</button> }
        };
        let buttons = move || items().into_iter().map(button).collect_view();
        view! { <div class=format!("segmented {class}") role="group" aria-label=label>{buttons}</div> }
            .into_any()
    }
    build(label, class, Box::new(items))
}

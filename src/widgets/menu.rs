//! A short list of things to do or to choose from.

use leptos::{ev::KeyboardEvent, prelude::*};

use super::{Item, item::Mark};
use crate::{browser::element, state::Store};

pub(super) fn view(store: Store, items: Vec<Item>) -> AnyView {
    let button = move |item: Item| {
        let (role, checked) = match item.mark {
            Mark::None => ("menuitem", None),
            Mark::Radio(on) => ("menuitemradio", Some(on.to_string())),
            Mark::Checkbox(on) => ("menuitemcheckbox", Some(on.to_string())),
        };
        let (label, class) = (item.label.clone(), if item.starts_section { "section" } else { "" });
        view! { <button role=role aria-checked=checked class=class on:click=move |_| store.choose(&item)>{label}</button> }
    };
    view! { <div class="menu" role="menu" on:keydown=move_focus>{items.into_iter().map(button).collect_view()}</div> }.into_any()
}

fn move_focus(event: KeyboardEvent) {
    let buttons = element::find_all(".menu button");
    let focused = element::focused();
    let Some(at) = buttons.iter().position(|button| Some(button) == focused.as_ref()) else { return };
    let next = match event.key().as_str() {
        "ArrowDown" => at + 1,
        "ArrowUp" => at + buttons.len() - 1,
        "Home" => 0,
        "End" => buttons.len() - 1,
        _ => return,
    };
    event.prevent_default();
    element::focus(&buttons[next % buttons.len()]);
}

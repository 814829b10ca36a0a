//! A line of text that is typed and then sent, and a dialog's frame.

use leptos::{ev::KeyboardEvent, prelude::*};

use crate::state::Store;

/// Runs on Enter. A `<form>` would do that too, but not in a frame that is sandboxed without `allow-forms`.
pub fn on_enter(send: impl Fn()) -> impl Fn(KeyboardEvent) {
    move |event| {
        if event.key() == "Enter" && !event.is_composing() {
            event.prevent_default();
            send();
        }
    }
}

/// A box with its unit after it. Ctrl+Z in it is the box's own, and not the page's.
pub fn entry(name: &str, text: RwSignal<String>, unit: Signal<&'static str>, send: Box<dyn Fn()>) -> AnyView {
    let (name, send) = (name.to_owned(), on_enter(send));
    let key_down = move |event: KeyboardEvent| {
        event.stop_propagation();
        send(event);
    };
    let label =
        move || if unit.get().is_empty() { name.clone() } else { format!("{name}, in {}", unit.get()) };
    view! {
        <div class="entry">
            <input type="text" aria-label=label autocomplete="off" spellcheck="false" prop:value=text
                on:input=move |event| text.set(event_target_value(&event)) on:keydown=key_down />
            <span aria-hidden="true">{unit}</span>
        </div>
    }
    .into_any()
}

/// The content of a dialog, under a heading and a button that closes it.
pub fn sheet(store: Store, class: &str, title: &'static str, content: AnyView) -> AnyView {
    view! {
        <div class=format!("sheet {class}")>
            <header><h2>{title}</h2><button class="close" aria-label="Close" on:click=move |_| store.close_popup()>"×"</button></header>
            {content}
        </div>
    }
    .into_any()
}

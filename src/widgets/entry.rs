//! The boxes for text: one for a line that is sent with Enter, and one for a table that is pasted.

use leptos::{ev::KeyboardEvent, prelude::*};

/// A key listener that calls `send` on Enter.
///
/// A `<form>` would do the same, but not in a frame that is sandboxed without `allow-forms`.
pub(super) fn on_enter(send: impl Fn()) -> impl Fn(KeyboardEvent) {
    move |event| {
        if event.key() == "Enter" && !event.is_composing() {
            event.prevent_default();
            send();
        }
    }
}

/// A text box with a unit after it. In this box, Ctrl+Z undoes the typing, and not the last edit of the page.
pub fn entry(name: &str, text: RwSignal<String>, unit: Signal<&'static str>, send: Box<dyn Fn()>) -> AnyView {
    let name = name.to_owned();
    let label = move || match unit.get() {
        "" => name.clone(),
        unit => format!("{name}, in {unit}"),
    };
    let send_on_enter = on_enter(send);
    let key_down = move |event: KeyboardEvent| {
        event.stop_propagation();
        send_on_enter(event);
    };
    view! {
        <div class="entry">
            <input
                type="text"
                aria-label=label
                autocomplete="off"
                spellcheck="false"
                prop:value=text
                on:input=move |event| text.set(event_target_value(&event))
                on:keydown=key_down
            />
            <span aria-hidden="true">{unit}</span>
        </div>
    }
    .into_any()
}

/// A large box into which a table is pasted. It shows `text`, and gives each change to `retype`.
pub fn paste_box(
    label: &'static str,
    sample: &'static str,
    text: RwSignal<String>,
    retype: Box<dyn Fn(String)>,
) -> AnyView {
    view! {
        <label>
            {label}
            <textarea
                rows="6"
                wrap="off"
                spellcheck="false"
                placeholder=sample
                prop:value=text
                on:input=move |event| retype(event_target_value(&event))
            ></textarea>
        </label>
    }
    .into_any()
}

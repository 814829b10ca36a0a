//! The tabs under the figure. A closed tab is not on the page at all, and so costs nothing.

mod check;
mod table;
mod working;

use leptos::{ev::KeyboardEvent, prelude::*};

use crate::browser::element;

type Panel = fn() -> AnyView;

const TABS: [(&str, Panel); 2] = [("Table", table::view), ("Working", working::view)];

#[component]
pub fn Panels() -> impl IntoView {
    let open = RwSignal::new(0_usize);
    let tab = move |index: usize| {
        let is_open = move || open.get() == index;
        view! {
            <button role="tab" id=format!("tab-{index}") aria-controls="tab-panel" aria-selected=move || is_open().to_string()
                tabindex=move || if is_open() { "0" } else { "-1" } on:click=move |_| open.set(index)>
                {TABS[index].0}
            </button>
        }
    };
    let steer = move |event: KeyboardEvent| {
        let step = match event.key().as_str() {
            "ArrowRight" => 1,
            "ArrowLeft" => TABS.len() - 1,
            _ => return,
        };
        open.set((open.get_untracked() + step) % TABS.len());
        element::when_drawn(format!("#tab-{}", open.get_untracked()), element::focus);
    };
    view! {
        <section class="panel tabs">
            <div role="tablist" aria-label="Results" on:keydown=steer>{(0..TABS.len()).map(tab).collect_view()}</div>
            <div role="tabpanel" id="tab-panel" aria-labelledby=move || format!("tab-{}", open.get())>{move || TABS[open.get()].1()}</div>
        </section>
    }
}

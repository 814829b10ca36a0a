//! The tabs under the figure. A closed tab is not on the page at all, and so costs nothing.

mod check;
mod over_time;
mod table;
mod what_if;
mod working;

use leptos::{ev::KeyboardEvent, prelude::*};

use crate::{
    browser::element,
    state::{Store, Tab, distinct, set_if_changed},
    widgets::sentences,
};

pub use check::attempt;
pub use over_time::transport;
pub use table::view as table;
pub use working::sections as working_sections;

const NO_STEADY_STATE: &str =
    "This tab is about the steady state, and this body has none: neither face fixes a temperature.";

const TABS: [(Tab, &str); 4] = [
    (Tab::Table, "Table"),
    (Tab::Working, "Working"),
    (Tab::WhatIf, "What if"),
    (Tab::OverTime, "Over time"),
];

/// Any tab's content. The page itself reaches only the table, and the others through `Later`.
pub fn further(tab: Tab) -> AnyView {
    match tab {
        Tab::Table => table::view(),
        Tab::Working => working::view(),
        Tab::WhatIf => what_if::view(),
        Tab::OverTime => over_time::view(),
    }
}

#[component]
pub fn Panels() -> impl IntoView {
    let store = Store::from_context();
    let open = move || TABS.iter().position(|(tab, ..)| *tab == store.tab.get()).unwrap_or_default();
    let lacks_steady_state = distinct(move || store.watch_current(|solved| !solved.is_steady) == Some(true));
    let show = move |index: usize| {
        set_if_changed(store.tab, TABS[index].0);
        // If the later parts failed to come, this tries again.
        store.with_later(|_| ());
    };
    let content = move || match store.tab.get() {
        Tab::Table => Some(table::view()),
        tab => store.later.get().map(|later| (later.tab)(tab)),
    };
    let tab = move |index: usize| {
        let is_open = move || open() == index;
        view! {
            <button role="tab" id=format!("tab-{index}") aria-controls="tab-panel" aria-selected=move || is_open().to_string()
                tabindex=move || if is_open() { "0" } else { "-1" } on:click=move |_| show(index)>
                {TABS[index].1}
            </button>
        }
    };
    let steer = move |event: KeyboardEvent| {
        let step = match event.key().as_str() {
            "ArrowRight" => 1,
            "ArrowLeft" => TABS.len() - 1,
            _ => return,
        };
        show((untrack(open) + step) % TABS.len());
        element::when_drawn(format!("#tab-{}", untrack(open)), element::focus);
    };
    view! {
        <section class="panel tabs" aria-label="Results">
            <div role="tablist" aria-label="Results" on:keydown=steer>{(0..TABS.len()).map(tab).collect_view()}</div>
            <div role="tabpanel" id="tab-panel" aria-labelledby=move || format!("tab-{}", open())>
                {move || (lacks_steady_state.get() && store.tab.get() != Tab::OverTime).then(|| sentences(vec![NO_STEADY_STATE.into()]))}
                {content}
            </div>
        </section>
    }
}

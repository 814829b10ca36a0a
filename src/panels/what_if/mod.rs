//! The What if tab: one tool at a time, with its settings beside what it finds.

mod choices;
mod compare;
mod drag;
mod limits;
mod rank;
mod solve;
mod sweep;
mod sweep_point;

use heatstack_core::{Problem, problem::Place, study::Tool};
use leptos::prelude::*;

use crate::{
    browser::element,
    editor::{self, Row, Subject},
    state::{Store, distinct},
    widgets::{Item, button, segmented},
};

struct Entry {
    tool: Tool,
    name: &'static str,
    purpose: &'static str,
    settings: fn(&Problem, Place) -> Vec<Row>,
    findings: fn(Store) -> AnyView,
}

#[rustfmt::skip]
const TOOLS: [Entry; 6] = [
    Entry { tool: Tool::Solve, name: "Solve for", purpose: "Find the input that gives the result you want.", settings: solve::settings, findings: solve::view },
    Entry { tool: Tool::Drag, name: "Drag a result", purpose: "Pull an interface’s temperature, and let a layer follow.", settings: drag::settings, findings: drag::view },
    Entry { tool: Tool::Sweep, name: "Sweep", purpose: "Plot any result against any input.", settings: sweep::settings, findings: sweep::view },
    Entry { tool: Tool::Compare, name: "Compare", purpose: "Pin this design, and see what a change does.", settings: compare::settings, findings: compare::view },
    Entry { tool: Tool::Rank, name: "What matters most", purpose: "Rank the inputs, and see whether h needs to be exact.", settings: rank::settings, findings: rank::view },
    Entry { tool: Tool::Limits, name: "Condensation and touch", purpose: "Draw the dew point, or a temperature limit.", settings: limits::settings, findings: limits::view },
];

pub fn view() -> AnyView {
    let store = Store::from_context();
    let open = distinct(move || store.watch(|history| Tool::of(&history.present().problem)));
    (move || match TOOLS.iter().find(|entry| Some(entry.tool) == open.get()) {
        Some(entry) => tool(store, entry),
        None => list(store),
    })
    .into_any()
}

fn opener(entry: &Entry) -> Item {
    let tool = entry.tool;
    Item::edit(entry.name, move |draft| {
        draft.open_tool(tool);
        element::rescue_focus(".tools [aria-pressed=true]".into());
    })
}

fn list(store: Store) -> AnyView {
    let tile =
        |entry: &Entry| view! { <li>{button(store, "", opener(entry))}<span>{entry.purpose}</span></li> };
    view! { <ul class="tool-list">{TOOLS.iter().map(tile).collect_view()}</ul> }.into_any()
}

fn tool(store: Store, open: &'static Entry) -> AnyView {
    element::when_drawn(".tabs".into(), element::reveal);
    let close = Item::edit("Close tool", |draft| {
        draft.close_tool();
        element::rescue_focus(".tool-list button".into());
    });
    view! {
        <div class="tool roomy">
            <header>
                {segmented("Tool", "tools", move || TOOLS.iter().map(|entry| opener(entry).chosen(entry.tool == open.tool)).collect())}
                {button(store, "quiet", close)}
            </header>
            {editor::form(store, Subject::Tools, "Settings", open.settings)}
            <div class="findings">{(open.findings)(store)}</div>
        </div>
    }
    .into_any()
}

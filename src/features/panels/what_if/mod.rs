//! The What if tab. It shows one tool at a time, with the settings of the tool beside its findings.

mod bounds;
mod choices;
mod compare;
mod critical_wording;
mod damp_verdicts;
mod drag;
mod found_value;
mod limits;
mod rank;
mod solve;
mod strip_verdicts;
mod strip_wording;
mod summary;
pub mod sweep;
mod sweep_chart;
mod sweep_point;
mod verdict;
mod verdicts;
mod wording;
mod year;

use heatstack_core::{Problem, document::Tool, physics::design::Place, study};
use leptos::prelude::*;

use crate::{
    browser::element,
    editor::{self, Row, Subject},
    reactive::distinct,
    state::{Store, item},
    widgets::{Item, button, segmented},
};

struct ToolPanel {
    tool: Tool,
    name: &'static str,
    purpose: &'static str,
    settings: fn(&Problem, Place) -> Vec<Row>,
    findings: fn(Store) -> AnyView,
}

static PANELS: [ToolPanel; 6] = [
    ToolPanel {
        tool: Tool::Solve,
        name: "Solve for",
        purpose: "Find the input that gives the result you want.",
        settings: solve::settings,
        findings: solve::view,
    },
    ToolPanel {
        tool: Tool::Drag,
        name: "Drag a result",
        purpose: "Drag the temperature of an interface, and see how a layer must change.",
        settings: drag::settings,
        findings: drag::view,
    },
    ToolPanel {
        tool: Tool::Sweep,
        name: "Sweep",
        purpose: "Plot any result against any input.",
        settings: sweep::settings,
        findings: sweep::view,
    },
    ToolPanel {
        tool: Tool::Compare,
        name: "Compare",
        purpose: "Pin this design, and see what a change does.",
        settings: compare::settings,
        findings: compare::view,
    },
    ToolPanel {
        tool: Tool::Rank,
        name: "What matters most",
        purpose: "Rank the inputs, and see whether h needs to be exact.",
        settings: rank::settings,
        findings: rank::view,
    },
    ToolPanel {
        tool: Tool::Limits,
        name: "Condensation and touch",
        purpose: "See whether it gets wet, or too hot to touch.",
        settings: limits::settings,
        findings: limits::view,
    },
];

pub fn view() -> AnyView {
    let store = Store::current();
    let open = distinct(move || store.watch(|history| study::open_tool(&history.present().problem)));
    (move || match PANELS.iter().find(|panel| Some(panel.tool) == open.get()) {
        Some(panel) => open_panel(store, panel),
        None => list_of_tools(),
    })
    .into_any()
}

fn item_to_open(panel: &ToolPanel) -> Item {
    let tool = panel.tool;
    item::look(panel.name, move |draft| {
        draft.open_tool(tool);
        draft.problem.display.view = None;
        element::when_drawn(".tabs".into(), element::reveal);
        element::rescue_focus(".tools [aria-pressed=true]".into());
    })
}

fn list_of_tools() -> AnyView {
    let tile =
        |item: Item, purpose: &'static str| view! { <li>{button("", item)}<span>{purpose}</span></li> };
    let mut tiles: Vec<_> = PANELS.iter().map(|panel| tile(item_to_open(panel), panel.purpose)).collect();
    // The totals are inputs like any other, so they get a card and not a panel.
    tiles.push(tile(
        editor::add_totals("Totals"),
        "Add up the energy of a period, its cost, or the boil-off.",
    ));
    view! { <ul class="tool-list">{tiles}</ul> }.into_any()
}

fn open_panel(store: Store, open: &'static ToolPanel) -> AnyView {
    let tools =
        move || PANELS.iter().map(|panel| item_to_open(panel).chosen(panel.tool == open.tool)).collect();
    let close = item::look("Close tool", |draft| {
        draft.close_tool();
        element::rescue_focus(".tool-list button".into());
    });
    view! {
        <div class="tool roomy">
            <header>
                {segmented("Tool", "tools", tools)}
                {button("quiet", close)}
            </header>
            {editor::form(store, Subject::Tools, "Settings", open.settings)}
            <div class="findings">{(open.findings)(store)}</div>
        </div>
    }
    .into_any()
}

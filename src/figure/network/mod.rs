//! The resistance network, as SVG.

mod layout;
mod wiring;
mod wording;

use leptos::prelude::*;

use super::profile::{Layout, Viewport};
use crate::{
    look::Theme,
    results,
    state::{Solved, Store, distinct},
    widgets::svg::{self, Label, Path},
};
use layout::Diagram;

/// In px. On a phone, a taller network scrolls away instead of staying with the profile.
const TALL: i32 = 135;

fn diagram(solved: &Solved, layout: &Layout, theme: Theme) -> Diagram {
    let anchors: Vec<f64> = solved.network.nodes.iter().map(|node| layout.x.anchor(node.at)).collect();
    Diagram::new(solved, theme, layout.size[0], layout.x.resting_span, &anchors)
}

/// Its height, its font size, and all that is drawn.
pub fn drawing(solved: &Solved, layout: &Layout, theme: Theme) -> (i32, i32, Vec<Path>, Vec<Label>) {
    let Diagram { plan, labels } = diagram(solved, layout, theme);
    (plan.height, plan.font_size, wiring::paths(&plan), labels)
}

#[component]
pub fn NetworkDiagram(viewport: Viewport) -> impl IntoView {
    let store = Store::from_context();
    let present = move || {
        let (picture, layout) = (store.picture.read(), viewport.layout.read());
        Some(diagram(picture.0.as_ref()?, layout.as_ref()?, store.theme.get()))
    };
    let diagram = Memo::new(move |previous: Option<&Option<Diagram>>| {
        // A wrapped chain has many numbers and no ties to the profile, so it follows a drag at the pace of the table.
        let is_wrapped = previous.and_then(Option::as_ref).is_some_and(|diagram| diagram.plan.rows.len() > 1);
        if is_wrapped && store.dragging.get() { store.watch(|_| untrack(present)) } else { present() }
    });
    // The wires are redrawn only when they move; the labels follow every change.
    let plan =
        distinct(move || diagram.read().as_ref().map(|diagram| diagram.plan.clone()).unwrap_or_default());
    let description = distinct(move || {
        store.watch_current(results::describe_network).unwrap_or_else(|| "Resistance network".into())
    });
    view! {
        <svg class="network" class:tall=move || { plan.read().height > TALL } role="img" aria-label=description
            viewBox=move || format!("0 0 {} {}", viewport.width(), plan.read().height)
            style=move || format!("height: calc({}px * var(--scale)); font-size: {}px", plan.read().height, plan.read().font_size)>
            <g>{move || svg::paths(wiring::paths(&plan.read()))}</g>
            <g>{move || svg::labels(diagram.read().as_ref().map(|diagram| diagram.labels.clone()).unwrap_or_default())}</g>
        </svg>
    }
}

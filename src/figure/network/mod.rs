//! The resistance network, as SVG.

mod layout;
mod wiring;
mod wording;

use leptos::prelude::*;

use super::profile::Viewport;
use crate::{
    state::{Store, distinct},
    widgets::svg,
};
use layout::Diagram;

/// In px. On a phone, a taller network scrolls away instead of staying with the profile.
const TALL: i32 = 135;

#[component]
pub fn NetworkDiagram(viewport: Viewport) -> impl IntoView {
    let store = Store::from_context();
    let diagram = Memo::new(move |_| {
        let (outcome, layout) = (store.outcome.read(), viewport.layout.read());
        let (solved, layout) = (outcome.picture.as_ref()?, layout.as_ref()?);
        let anchors: Vec<f64> = solved.network.nodes.iter().map(|node| layout.x.anchor(node.at)).collect();
        Some(Diagram::new(solved, store.theme.get(), layout.size[0], layout.x.resting_span, &anchors))
    });
    // The wires are redrawn only when they move; the labels follow every change.
    let plan =
        distinct(move || diagram.read().as_ref().map(|diagram| diagram.plan.clone()).unwrap_or_default());
    view! {
        <svg class="network" class:tall=move || { plan.read().height > TALL } role="img" aria-label="Resistance network; the table gives its numbers"
            style=move || format!("height: {}px; font-size: {}px", plan.read().height, plan.read().font_size)>
            <g>{move || svg::paths(wiring::paths(&plan.read()))}</g>
            <g>{move || svg::labels(diagram.read().as_ref().map(|diagram| diagram.labels.clone()).unwrap_or_default())}</g>
        </svg>
    }
}

//! The one picture: headline, temperature profile, resistance network and share bar.
//!
//! Scales, label placement and layout are plain functions; the components only bind them to the page.

mod export;
mod headline;
mod network;
mod profile;
mod rect;
mod share_bar;
mod type_setting;

use heatstack_core::units::format;
use leptos::prelude::*;

pub use export::export;
pub use headline::stats;
pub use profile::{readings, thumbnail};
pub use type_setting::{FONT_FAMILY, Font};

use crate::{
    notices::Refusal,
    results,
    state::{Store, distinct},
};
use headline::{AxisSwitch, Headline};
use network::NetworkDiagram;
use profile::{Profile, Viewport};
use share_bar::ShareBar;

#[component]
pub fn Figure() -> impl IntoView {
    let store = Store::from_context();
    let viewport = Viewport::new(store);
    let is_stale = distinct(move || store.outcome.read().refusal.is_some());
    let remarks = distinct(move || store.watch_answer(results::remarks).unwrap_or_default().join(" "));
    // Spoken once a gesture is over, not at each move.
    let description = move || {
        let text = (!store.dragging.get()).then(|| store.outcome.read().current().map(results::describe));
        text.flatten().unwrap_or_default()
    };
    view! {
        <section class="panel figure" class:stale=is_stale class:secret=store.hides_answers aria-label="Figure" style=move || format!("--scale: {}", viewport.scale.get())>
            <div class="figure-top">
                <Headline />
                <Profile viewport />
                <Refusal />
                <p id="description" class="unseen" aria-live="polite">{description}</p>
            </div>
            <div class="figure-rest">
                <NetworkDiagram viewport />
                <ShareBar viewport />
                <p class="figure-remarks">{move || format::unbroken(&remarks.read())}</p>
                <AxisSwitch />
            </div>
        </section>
    }
}

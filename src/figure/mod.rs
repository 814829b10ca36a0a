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

use heatstack_core::{editing::History, units::format};
use leptos::prelude::*;

pub use export::export;
pub use headline::stats;
pub use profile::{readings, thumbnail};
pub use type_setting::{FONT_FAMILY, Font};

use crate::{
    notices::Refusal,
    results,
    state::{Store, distinct, effect, set_if_changed},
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
    // Spoken once a drag or a spell of typing is over, and only if it has something new to say.
    let description = RwSignal::new(String::new());
    effect(move || {
        if !store.watch(History::is_in_gesture) {
            set_if_changed(description, store.watch_current(results::describe).unwrap_or_default());
        }
    });
    view! {
        <section class="panel figure" class:stale=is_stale class:secret=store.hides_answers aria-label="Figure" style=move || format!("--scale: {}", viewport.scale.get())>
            <div class="figure-top">
                <Headline />
                // The style sheets show this switch, or where there is no room beside the headline, the one below.
                <AxisSwitch />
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

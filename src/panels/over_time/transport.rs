//! Play, pause and scrub.

use heatstack_core::units::Quantity;
use leptos::prelude::*;

use crate::state::{Store, distinct};

const NOTCHES: f64 = 200.0;

pub fn view(store: Store) -> AnyView {
    let player = store.player;
    let is_idle = distinct(move || player.good_film().is_none());
    let notch = distinct(move || (player.position.get() * NOTCHES).round());
    let time = move || {
        let film = player.good_film()?;
        Some(film.problem.display.units.show(Quantity::Time, notch.get() / NOTCHES * film.run.duration()))
    };
    let toggle = move |_| if player.is_playing.get_untracked() { player.pause() } else { player.play() };
    let scrub = move |event| {
        _ = event_target_value(&event).parse::<u16>().map(|notch| player.seek(f64::from(notch) / NOTCHES))
    };
    view! {
        <div class="transport">
            <button class="button primary" disabled=is_idle on:click=toggle>{move || if player.is_playing.get() { "Pause" } else { "Play" }}</button>
            <input type="range" min="0" max=NOTCHES.to_string() aria-label="Time" aria-valuetext=time disabled=is_idle
                prop:value=move || notch.get().to_string() on:input=scrub />
        </div>
    }
    .into_any()
}

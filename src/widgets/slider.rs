//! The element of a handle, and the keys that move one.

use heatstack_core::units::format;
use leptos::{
    ev::{KeyboardEvent, PointerEvent},
    prelude::*,
};

use crate::{look::Rgb, state::Store};

#[derive(Clone, Default, PartialEq)]
pub struct Reading {
    pub name: String,
    /// Its value in the unit shown.
    pub shown: f64,
    pub text: String,
    /// In px, within its parent.
    pub at: [f64; 2],
    pub colour: Option<Rgb>,
    /// The `data-place` of the layer or face that it belongs to.
    pub place: String,
}

pub struct Slider {
    pub class: &'static str,
    pub is_vertical: bool,
    pub reading: Signal<Option<Reading>>,
    pub ends: Signal<Option<[f64; 2]>>,
    pub press: Box<dyn Fn(PointerEvent)>,
    /// It previews a change, which becomes one undo step when the key comes up.
    pub key_down: Box<dyn Fn(KeyboardEvent)>,
    pub leave: Box<dyn Fn()>,
}

/// How far a key moves a handle. Each holds 1 for up, or −1 for down.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stride {
    Fine(f64),
    Step(f64),
    Page(f64),
    End(f64),
}

impl Stride {
    pub fn share_of_range(self) -> f64 {
        match self {
            Self::Fine(way) => way / 200.0,
            Self::Step(way) => way / 40.0,
            Self::Page(way) => way / 10.0,
            Self::End(way) => way,
        }
    }
}

/// Takes the key for the handle, if it is one of a slider's.
pub fn stride(event: &KeyboardEvent) -> Option<Stride> {
    let arrow = if event.shift_key() { Stride::Fine } else { Stride::Step };
    let stride = match event.key().as_str() {
        _ if event.alt_key() || event.ctrl_key() || event.meta_key() => return None,
        "ArrowUp" | "ArrowRight" => arrow(1.0),
        "ArrowDown" | "ArrowLeft" => arrow(-1.0),
        "PageUp" => Stride::Page(1.0),
        "PageDown" => Stride::Page(-1.0),
        "Home" => Stride::End(-1.0),
        "End" => Stride::End(1.0),
        _ => return None,
    };
    event.prevent_default();
    Some(stride)
}

pub fn view(
    store: Store,
    Slider { class, is_vertical, reading, ends, press, key_down, leave }: Slider,
) -> AnyView {
    let text =
        move |read: fn(&Reading) -> String| move || reading.read().as_ref().map(read).unwrap_or_default();
    let end = move |which: usize| move || ends.get().map(|ends| plain(ends[which]));
    let is_free = move || store.dragging.try_get_untracked() == Some(false);
    let settle = move || _ = is_free().then(|| store.commit());
    let leave = move |_| {
        settle();
        leave();
    };
    view! {
        <div class=class role="slider" tabindex="0" aria-orientation=if is_vertical { "vertical" } else { "horizontal" }
            aria-label=text(|reading| reading.name.clone())
            aria-valuenow=text(|reading| plain(reading.shown))
            aria-valuetext=text(|reading| reading.text.clone())
            aria-valuemin=end(0) aria-valuemax=end(1)
            data-place=text(|reading| reading.place.clone())
            style=move || reading.read().as_ref().map_or("display: none".into(), style)
            on:pointerdown=press on:keydown=move |event| _ = is_free().then(|| key_down(event)) on:keyup=move |_| settle() on:blur=leave></div>
    }
    .into_any()
}

fn style(Reading { at: [x, y], colour, .. }: &Reading) -> String {
    format!(
        "translate: {x:.1}px {y:.1}px{}",
        colour.map(|colour| format!("; color: {colour}")).unwrap_or_default()
    )
}

/// A number as ARIA wants it.
fn plain(value: f64) -> String {
    (format::round(value, 10) + 0.0).to_string()
}

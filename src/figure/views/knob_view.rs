//! Puts a knob on the page, and lets the pointer and the keys move it.

use leptos::{
    ev::{KeyboardEvent, PointerEvent},
    prelude::*,
};

use super::{knob::Knob, sketch::Overlay};
use crate::{
    browser::pixels::Point,
    reactive::distinct,
    state::Store,
    widgets::{
        drag::{Ending, Gesture},
        slider::{self, Slider, SliderOrientation},
    },
};

struct Slide {
    store: Store,
    /// The knob as it was when the drag began.
    start: Knob,
    zoom: f64,
    is_dragged: RwSignal<bool>,
}

impl Gesture for Slide {
    fn moved(&mut self, offset: Point, _: f64) -> bool {
        self.start.move_by(self.store, self.start.along_axis(offset) / self.zoom, 2.0);
        false
    }

    fn ended(&mut self, ending: Ending) {
        self.store.end_gesture(ending);
        _ = self.is_dragged.try_set(false);
    }
}

/// Shows a knob that slides in this direction. `is_dragged` is set while the pointer holds it.
pub fn knob_view(
    knob: ReadSignal<Option<Knob>>,
    orientation: SliderOrientation,
    zoom: ReadSignal<f64>,
    is_dragged: RwSignal<bool>,
) -> AnyView {
    let store = Store::current();
    let press = move |event: PointerEvent| {
        store.begin_drag(&event, &|| {
            let start = knob.get_untracked()?;
            is_dragged.set(true);
            Some(Box::new(Slide { store, start, zoom: zoom.get_untracked(), is_dragged }))
        });
    };
    let key_down = move |event: KeyboardEvent| {
        if let (Some(knob), Some(stride)) = (knob.get_untracked(), slider::stride(&event)) {
            knob.follow_key(store, stride);
        }
    };
    store.slider(Slider {
        class: "handle knob point",
        orientation,
        reading: Signal::derive(move || knob.read().as_ref().map(|knob| knob.reading.clone())),
        ends: Signal::derive(move || knob.read().as_ref().map(|knob| knob.ends)),
        press: Box::new(press),
        key_down: Box::new(key_down),
        leave: Box::new(|| ()),
    })
}

/// Shows the knob of a sketch, whenever that sketch has one.
pub fn own_knob(overlay: Overlay, is_dragged: RwSignal<bool>) -> AnyView {
    let orientation = distinct(move || overlay.knob.read().as_ref().map(|knob| knob.orientation));
    let show = move |orientation| untrack(|| knob_view(overlay.knob, orientation, overlay.zoom, is_dragged));
    (move || orientation.get().map(show)).into_any()
}

//! The handles over the canvas: sliders for mouse, touch and keyboard.

use heatstack_core::{
    editing::LayerId,
    input::Key,
    problem::{Place, Side},
    radiation::ABSOLUTE_ZERO,
    units::{Units, format},
};
use leptos::{
    ev::{KeyboardEvent, PointerEvent},
    prelude::*,
};

use super::{
    Viewport,
    gestures::{self, Pull},
    grip::{self, Grip},
    x_axis::has_two_handles,
};
use crate::{
    pointing,
    state::{Solved, Store, distinct},
    widgets::{
        drag, keyed,
        slider::{self, Reading, Slider, Stride},
    },
};

/// Stays the same while its handle is dragged or its layer is moved, so the element keeps pointer and focus.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum HandleId {
    Driving(Side),
    Surroundings(Side),
    Thickness(LayerId),
    Other(Key),
}

#[derive(Clone, PartialEq)]
struct Handle {
    id: HandleId,
    grip: Grip,
    reading: Reading,
    units: Units,
}

#[component]
pub fn Handles(viewport: Viewport) -> impl IntoView {
    let store = Store::from_context();
    let handles = Memo::new(move |previous: Option<&Vec<Handle>>| {
        let (outcome, layout, theme) = (store.outcome.read(), viewport.layout.read(), store.theme.get());
        let (Some(solved), Some(layout)) = (outcome.current(), &*layout) else {
            // A handle that has pulled the problem past having an answer must stay, to pull it back.
            let is_same_stack = outcome
                .picture
                .as_ref()
                .is_some_and(|old| store.peek(|now| now.ids().len() == old.problem.layers.len()));
            return previous.filter(|_| is_same_stack).cloned().unwrap_or_default();
        };
        let handle = |grip: Grip| {
            let (id, name) = identify(store, solved, grip)?;
            let colour = if let Place::Face(side) = grip.input.place {
                Some(theme.of_face(&solved.problem, side))
            } else {
                None
            };
            let (units, quantity) = (solved.units(), grip.input.quantity());
            let text = if matches!(grip.input.key, Key::Interface(_)) {
                solved.temperature(grip.value)
            } else {
                units.show_entry(quantity, grip.value)
            };
            let (shown, place) = (units.unit(quantity).express(grip.value), pointing::tag(grip.input.place));
            Some(Handle {
                id,
                grip,
                reading: Reading { name, shown, text, at: grip.at, colour, place },
                units,
            })
        };
        grip::all(solved, layout)
            .into_iter()
            .filter(|grip| !solved.problem.is_locked(grip.input))
            .filter_map(handle)
            .collect()
    });
    let ids = distinct(move || handles.read().iter().map(|handle| handle.id).collect::<Vec<_>>());
    keyed(ids, move |id| view(store, viewport, handles, id))
}

fn identify(store: Store, solved: &Solved, grip: Grip) -> Option<(HandleId, String)> {
    Some(match grip.input.place {
        Place::Face(side)
            if grip.input.key == Key::Surroundings && has_two_handles(solved.problem.face(side)) =>
        {
            (HandleId::Surroundings(side), format!("{} surroundings", side.name()))
        }
        Place::Face(side) => (HandleId::Driving(side), format!("{} temperature", side.name())),
        place @ Place::Layer(index) => (
            HandleId::Thickness(store.peek(|draft| draft.ids().get(index).copied())?),
            format!("Thickness of {}", solved.problem.name_of(place)),
        ),
        Place::Tools => {
            let kind = if matches!(grip.input.key, Key::Guess(_)) { "Guess" } else { "Temperature" };
            (HandleId::Other(grip.input.key), format!("{kind}: {}", grip.input.label(&solved.problem)))
        }
        Place::Geometry | Place::Probes => return None,
    })
}

fn view(store: Store, viewport: Viewport, handles: Memo<Vec<Handle>>, id: HandleId) -> AnyView {
    let handle = distinct(move || handles.read().iter().find(|handle| handle.id == id).cloned());
    let travel = move |handle: &Handle| {
        viewport
            .layout
            .read_untracked()
            .as_ref()
            .map(|layout| gestures::travel(handle.grip, layout, handle.units))
    };

    // The axis refits after each key, so the ends are pinned from the first key until the focus leaves.
    let pinned: RwSignal<Option<[f64; 2]>> = RwSignal::new(None);
    // They are for a keyboard and a screen reader, so they can wait until a drag is over.
    let ends = distinct(move || {
        if !store.dragging.get() {
            viewport.layout.track();
            handle.track();
        }
        let handle = handle.get_untracked()?;
        let [low, high] = pinned.get().or_else(|| travel(&handle))?;
        Some([low.min(handle.reading.shown), high.max(handle.reading.shown)])
    });
    let press = move |event: PointerEvent| {
        drag::begin(store, &event, &|| {
            pinned.set(None);
            let (handle, layout) = (handle.get_untracked()?, viewport.layout.get_untracked()?);
            Some(Box::new(Pull::start(store, viewport, handle.grip, &layout, handle.units)))
        });
    };
    let key_down = move |event: KeyboardEvent| {
        let (Some(handle), Some(ends)) = (handle.get_untracked(), ends.get_untracked()) else { return };
        let (input, unit) = (handle.grip.input, handle.units.unit(handle.grip.input.quantity()));
        if let (Some(value), Some(stride)) =
            (store.peek(|draft| input.get(&draft.problem)), slider::stride(&event))
        {
            let stride = match (input.key, stride) {
                (Key::Interface(_), Stride::Step(way)) => Stride::Fine(way),
                _ => stride,
            };
            let shown = gestures::after_key(stride, unit.express(value), ends, handle.grip.is_temperature());
            pinned.set(Some(ends));
            gestures::preview(store, input, unit.to_si(format::round(shown, 12)).max(ABSOLUTE_ZERO));
        }
    };
    let class = match id {
        HandleId::Thickness(_) => "handle edge",
        HandleId::Driving(_) => "handle knob",
        HandleId::Surroundings(_) => "handle knob surroundings",
        HandleId::Other(Key::Guess(_)) => "handle knob guess",
        HandleId::Other(_) => "handle knob interface",
    };
    slider::view(
        store,
        Slider {
            class,
            is_vertical: !matches!(id, HandleId::Thickness(_)),
            reading: Signal::derive(move || handle.read().as_ref().map(|handle| handle.reading.clone())),
            ends: ends.into(),
            press: Box::new(press),
            key_down: Box::new(key_down),
            leave: Box::new(move || _ = pinned.try_set(None)),
        },
    )
}

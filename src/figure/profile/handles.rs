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
    widgets::{drag, keyed},
};

/// Stays the same while its handle is dragged or its layer is moved, so the element keeps pointer and focus.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum HandleId {
    Driving(Side),
    Surroundings(Side),
    Thickness(LayerId),
}

#[derive(Clone, PartialEq)]
struct Handle {
    id: HandleId,
    grip: Grip,
    name: String,
    colour: Option<crate::look::Rgb>,
    units: Units,
}

impl Handle {
    /// Its value in the unit shown.
    fn shown(&self) -> f64 {
        self.units.unit(self.grip.input.key.spec().quantity).express(self.grip.value)
    }
}

#[component]
pub fn Handles(viewport: Viewport) -> impl IntoView {
    let store = Store::from_context();
    let handles = Memo::new(move |previous: Option<&Vec<Handle>>| {
        let (outcome, layout, theme) = (store.outcome.read(), viewport.layout.read(), store.theme.get());
        let (Some(solved), Some(layout)) = (outcome.answer(), &*layout) else {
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
            Some(Handle { id, grip, name, colour, units: solved.units() })
        };
        grip::all(solved, layout).into_iter().filter_map(handle).collect()
    });
    let ids = distinct(move || handles.read().iter().map(|handle| handle.id).collect::<Vec<_>>());
    keyed(ids, move |id| slider(store, viewport, handles, id))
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
        Place::Geometry | Place::Probes => return None,
    })
}

fn slider(store: Store, viewport: Viewport, handles: Memo<Vec<Handle>>, id: HandleId) -> AnyView {
    let handle = distinct(move || handles.read().iter().find(|handle| handle.id == id).cloned());
    let travel = move |handle: &Handle| {
        viewport
            .layout
            .read_untracked()
            .as_ref()
            .map(|layout| gestures::travel(handle.grip, layout, handle.units))
    };
    let text =
        move |read: fn(&Handle) -> String| move || handle.read().as_ref().map(read).unwrap_or_default();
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
        Some([low.min(handle.shown()), high.max(handle.shown())])
    });
    let end = move |which: usize| move || ends.get().map(|ends| plain(ends[which]));
    let press = move |event: PointerEvent| {
        drag::begin(store, &event, &|| {
            pinned.set(None);
            let (handle, layout) = (handle.get_untracked()?, viewport.layout.get_untracked()?);
            Some(Box::new(Pull::start(store, viewport, handle.grip, &layout, handle.units)))
        });
    };
    let key_down = move |event: KeyboardEvent| {
        let Some(handle) = handle.get_untracked().filter(|_| !store.dragging.get_untracked()) else { return };
        let (input, is_temperature) = (handle.grip.input, handle.grip.is_temperature());
        let unit = handle.units.unit(input.key.spec().quantity);
        let Some((value, ends)) = store.peek(|draft| input.get(&draft.problem)).zip(ends.get_untracked())
        else {
            return;
        };
        let is_browsers = event.alt_key() || event.ctrl_key() || event.meta_key();
        if let Some(shown) =
            gestures::after_key(&event.key(), event.shift_key(), unit.express(value), ends, is_temperature)
                .filter(|_| !is_browsers)
        {
            event.prevent_default();
            pinned.set(Some(ends));
            gestures::preview(store, input, unit.to_si(format::round(shown, 12)).max(ABSOLUTE_ZERO));
        }
    };
    // A key that is held down is one undo step.
    let settle = move || {
        if !store.dragging.get_untracked() {
            store.commit();
        }
    };
    let leave = move |_| {
        settle();
        _ = pinned.try_set(None);
    };
    let (class, orientation) = match id {
        HandleId::Thickness(_) => ("handle edge", "horizontal"),
        HandleId::Driving(_) => ("handle knob", "vertical"),
        HandleId::Surroundings(_) => ("handle knob surroundings", "vertical"),
    };
    view! {
        <div class=class role="slider" tabindex="0" aria-orientation=orientation
            aria-label=text(|handle| handle.name.clone())
            aria-valuenow=text(|handle| plain(handle.shown()))
            aria-valuetext=text(|handle| handle.units.show_entry(handle.grip.input.key.spec().quantity, handle.grip.value))
            aria-valuemin=end(0) aria-valuemax=end(1)
            data-place=text(|handle| pointing::tag(handle.grip.input.place))
            style=text(style)
            on:pointerdown=press on:keydown=key_down on:keyup=move |_| settle() on:blur=leave></div>
    }
    .into_any()
}

fn style(handle: &Handle) -> String {
    let [x, y] = handle.grip.at;
    format!(
        "translate: {x:.1}px {y:.1}px{}",
        handle.colour.map(|colour| format!("; color: {colour}")).unwrap_or_default()
    )
}

/// A number as ARIA wants it.
fn plain(value: f64) -> String {
    (format::round(value, 10) + 0.0).to_string()
}

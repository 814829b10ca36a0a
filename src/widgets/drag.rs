//! The one drag behaviour: mouse, pen or finger; at most one update a frame; Escape to cancel.

use std::{cell::RefCell, rc::Rc};

use leptos::{ev, prelude::*};
use wasm_bindgen::JsCast;
use web_sys::{Element, PointerEvent};

use crate::{
    browser::{element, page},
    state::{Mode, Store},
};

/// A press that moves less than this, in px, is a click.
const SLOP: f64 = 2.0;
/// A stalled frame counts as no longer than this, in s, so that nothing leaps.
const LONGEST_FRAME: f64 = 0.05;

pub trait Gesture {
    /// The pointer is `offset` px from where it went down. Returns whether to be called again while it rests there,
    /// and is then told the `seconds` since the last call.
    fn moved(&mut self, offset: [f64; 2], seconds: f64) -> bool;
    fn ended(&mut self, is_kept: bool);
}

struct Drag {
    store: Store,
    gesture: Box<dyn Gesture>,
    offset: [f64; 2],
    has_moved: bool,
    awaits_frame: bool,
    last_frame: Option<f64>,
    /// Empty once the drag is over.
    listeners: Vec<WindowListenerHandle>,
}

/// Starts a drag from a `pointerdown`. `start` is called only if the press is one that drags.
pub fn begin(store: Store, press: &PointerEvent, start: &dyn Fn() -> Option<Box<dyn Gesture>>) {
    let Some(handle) = press.current_target().and_then(|target| target.dyn_into::<Element>().ok()) else {
        return;
    };
    if press.button() != 0 || store.dragging.get_untracked() {
        return;
    }
    // Taking the focus first lets a field that is being typed in finish its own undo step.
    element::focus_in_place(&handle);
    store.commit();
    let Some(gesture) = start() else { return };
    _ = handle.set_pointer_capture(press.pointer_id());
    store.dragging.set(true);

    let drag = Drag {
        store,
        gesture,
        offset: [0.0; 2],
        has_moved: false,
        awaits_frame: false,
        last_frame: None,
        listeners: Vec::new(),
    };
    let drag = Rc::new(RefCell::new(drag));
    let (pointer, origin) = (press.pointer_id(), position(press));
    let (on_move, on_key) = (Rc::clone(&drag), Rc::clone(&drag));
    let release = |drag: Rc<RefCell<Drag>>| {
        move |event: PointerEvent| {
            if event.pointer_id() == pointer {
                drag.borrow_mut().end(true);
            }
        }
    };
    let listeners = vec![
        window_event_listener(ev::pointermove, move |event| {
            if event.pointer_id() == pointer {
                let [x, y] = position(&event);
                follow(&on_move, [x - origin[0], y - origin[1]]);
            }
        }),
        window_event_listener(ev::pointerup, release(Rc::clone(&drag))),
        window_event_listener(ev::pointercancel, release(Rc::clone(&drag))),
        window_event_listener(ev::keydown, move |event| {
            if event.key() == "Escape" {
                on_key.borrow_mut().end(false);
            }
        }),
    ];
    drag.borrow_mut().listeners = listeners;
}

fn position(event: &PointerEvent) -> [f64; 2] {
    [event.client_x(), event.client_y()].map(f64::from)
}

fn follow(shared: &Rc<RefCell<Drag>>, offset: [f64; 2]) {
    let mut drag = shared.borrow_mut();
    drag.offset = offset;
    drag.has_moved |= offset[0].hypot(offset[1]) >= SLOP;
    if !drag.has_moved || std::mem::replace(&mut drag.awaits_frame, true) {
        return;
    }
    let shared = Rc::clone(shared);
    request_animation_frame(move || {
        let keeps_going = shared.borrow_mut().update();
        if keeps_going {
            let offset = shared.borrow().offset;
            follow(&shared, offset);
        }
    });
}

impl Drag {
    fn update(&mut self) -> bool {
        if !std::mem::take(&mut self.awaits_frame) {
            return false;
        }
        let now = page::now();
        let keeps_going = self
            .gesture
            .moved(self.offset, self.last_frame.map_or(0.0, |last| (now - last).min(LONGEST_FRAME)));
        self.last_frame = keeps_going.then_some(now);
        keeps_going
    }

    fn end(&mut self, is_kept: bool) {
        self.update();
        self.gesture.ended(is_kept);
        self.store.dragging.set(false);
        // Some clickers send arrows, which must step the lesson and not move the handle that was last dragged.
        if self.store.mode.get_untracked() == Mode::Presenting {
            element::blur();
        }
        self.listeners.drain(..).for_each(WindowListenerHandle::remove);
    }
}

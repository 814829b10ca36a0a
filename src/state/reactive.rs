//! Three small tools on top of Leptos's signals, for the sake of speed and size.

use leptos::prelude::*;

/// Numbers that change at every frame cannot be read anyway. Counting frames, not time, asks less of a slow machine.
const FRAMES_PER_READING: u8 = 8;

pub fn set_if_changed<T: PartialEq + Send + Sync + 'static>(signal: RwSignal<T>, value: T) {
    if signal.with_untracked(|old| *old != value) {
        signal.set(value);
    }
}

/// A derived value whose readers sleep until it really changes.
///
/// A `Memo` wakes every reader below it to ask whether it has changed, and in a drag that asking would cost more than
/// the drawing. The price is that this value arrives a moment later, within the same frame.
pub fn distinct<T: PartialEq + Send + Sync + 'static>(derive: impl Fn() -> T + 'static) -> ReadSignal<T> {
    fn start<T: PartialEq + Send + Sync + 'static>(derive: Box<dyn Fn() -> T>) -> ReadSignal<T> {
        let (value, set_value) = signal(untrack(&derive));
        effect(move || {
            let new = derive();
            if *value.read_untracked() != new {
                set_value.set(new);
            }
        });
        value
    }
    start(Box::new(derive))
}

/// `Effect::new`, compiled once instead of once for each closure.
pub fn effect(run: impl FnMut() + 'static) {
    #[inline(never)]
    fn start(mut run: Box<dyn FnMut()>) {
        Effect::new(move |_: Option<()>| run());
    }
    start(Box::new(run));
}

/// Fires after each change that `track` reads; but while `is_busy`, only at a pace that can be read.
pub(super) fn paced(track: impl Fn() + 'static, is_busy: RwSignal<bool>) -> Trigger {
    let (trigger, is_waiting) = (Trigger::new(), StoredValue::new(false));
    effect(move || {
        track();
        if !is_busy.get() {
            trigger.notify();
        } else if !std::mem::replace(&mut *is_waiting.write_value(), true) {
            let fire = move || {
                is_waiting.set_value(false);
                trigger.notify();
            };
            after_frames(FRAMES_PER_READING, fire);
        }
    });
    trigger
}

fn after_frames(count: u8, act: impl FnOnce() + 'static) {
    if count == 0 { act() } else { request_animation_frame(move || after_frames(count - 1, act)) }
}

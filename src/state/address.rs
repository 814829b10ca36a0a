//! Keeps the address and the problem the same, in both directions.

use std::{cell::RefCell, rc::Rc, time::Duration};

use heatstack_core::{Error, Problem, gallery};
use leptos::{ev, prelude::*};

use super::{Store, Tab, effect};
use crate::browser::address;

/// Browsers ration changes to the address (Safari allows 100 in 30 s), so a gesture is written only as it rests or ends.
const REST: Duration = Duration::from_millis(500);
/// Enough to outlast those 30 s.
const MOST_REFUSALS: u32 = 64;

struct Sync {
    store: Store,
    /// The problem that the address holds or stands for.
    written: Option<Problem>,
    timer: Option<TimeoutHandle>,
    refusals: u32,
}

/// The store, holding the problem in the address.
pub fn open_store() -> Store {
    let linked = read_address();
    let store = Store::new(linked.clone().unwrap_or_else(|_| opening_problem()));
    store.trouble.set(linked.err().map(|error| format!("{error} The opening example is shown instead.")));

    if address::fragment().starts_with("example=") && store.tab.get_untracked() == Tab::OverTime {
        store.player.begin();
    }

    // A link stays as it came until the first edit, so that a faulty one can still be looked at.
    let written = (!address::fragment().is_empty()).then(|| store.peek(|draft| draft.problem.clone()));
    let sync = Rc::new(RefCell::new(Sync { store, written, timer: None, refusals: 0 }));
    let on_edit = Rc::clone(&sync);
    effect(move || {
        if !store.dragging.get() {
            if store.history.read().is_in_gesture() { write_after_rest(&on_edit) } else { write(&on_edit) }
        }
    });
    window_event_listener(ev::hashchange, move |_| {
        // An open menu is about the problem that is leaving.
        store.close_popup();
        match read_address() {
            Ok(problem) => {
                store.open(problem.clone());
                sync.borrow_mut().written = Some(problem);
            }
            Err(error) => {
                store.trouble.set(Some(format!("{error} Your problem is unchanged.")));
                sync.borrow_mut().written = None;
            }
        }
        write(&sync);
    });
    store
}

fn opening_problem() -> Problem {
    let mut opening = gallery::open(gallery::OPENING).expect("the gallery's tests open every example");
    // The first screen goes without the example's note.
    opening.about = None;
    opening
}

fn read_address() -> Result<Problem, Error> {
    let fragment = address::fragment();
    if fragment.is_empty() { Ok(opening_problem()) } else { Problem::from_link(&fragment) }
}

/// Writes once nothing more has changed for a while.
fn write_after_rest(shared: &Rc<RefCell<Sync>>) {
    let later = Rc::clone(shared);
    let timer = set_timeout_with_handle(move || write(&later), REST).ok();
    if let Some(earlier) = std::mem::replace(&mut shared.borrow_mut().timer, timer) {
        earlier.clear();
    }
}

fn write(shared: &Rc<RefCell<Sync>>) {
    let store = shared.borrow().store;
    let problem = store.peek(|draft| draft.problem.clone());
    if store.dragging.get_untracked() || shared.borrow().written.as_ref() == Some(&problem) {
        return;
    }
    let link = problem.to_link();
    address::replace_fragment(&link);
    // A browser whose ration is used up ignores the change. One that never allows it is not asked for ever.
    let mut sync = shared.borrow_mut();
    sync.refusals = if address::fragment() == link { 0 } else { sync.refusals + 1 };
    if (1..MOST_REFUSALS).contains(&sync.refusals) {
        drop(sync);
        return write_after_rest(shared);
    }
    sync.written = Some(problem);
}

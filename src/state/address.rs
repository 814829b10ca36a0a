//! Keeps the address and the problem the same, in both directions.

use std::{cell::RefCell, rc::Rc, time::Duration};

use heatstack_core::{Problem, gallery};
use leptos::{ev, prelude::*};
use wasm_bindgen_futures::spawn_local;

use super::{Store, Tab, effect};
use crate::{browser::address, later};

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

/// The store, holding what [`read`] gave.
pub fn open_store(linked: Result<Problem, String>) -> Store {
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
        spawn_local(follow_link(Rc::clone(&sync)));
    });
    store
}

async fn follow_link(shared: Rc<RefCell<Sync>>) {
    let (store, fragment) = (shared.borrow().store, address::fragment());
    let linked = read().await;
    // An edit or another link that came while an example was being fetched is the newer wish.
    if address::fragment() != fragment {
        return;
    }
    match &linked {
        Ok(problem) => store.open(problem.clone()),
        Err(error) => store.trouble.set(Some(format!("{error} Your problem is unchanged."))),
    }
    shared.borrow_mut().written = linked.ok();
    write(&shared);
}

fn opening_problem() -> Problem {
    let mut opening = gallery::opening().expect("the gallery's tests open every example");
    // The first screen goes without the example's note.
    opening.about = None;
    opening
}

/// The problem in the address.
pub async fn read() -> Result<Problem, String> {
    let fragment = address::fragment();
    let linked = match fragment.as_str() {
        "" => Ok(opening_problem()),
        packed if packed.starts_with("v1.") => Problem::from_packed_link(packed),
        other => later::open_any_link(other)
            .await
            .map_err(|_| "The examples could not be loaded. Check the connection, and reload.")?,
    };
    linked.map_err(|error| error.to_string())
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

//! Keeps the address and the problem the same, in both directions.

use std::{cell::RefCell, rc::Rc, time::Duration};

use heatstack_core::{Error, Problem, gallery};
use leptos::{ev, prelude::*};

use super::{Store, effect};
use crate::browser::address;

/// Browsers ration changes to the address; Safari allows 100 in 30 s.
const PAUSE: Duration = Duration::from_millis(350);

struct Sync {
    store: Store,
    /// The problem that the address holds or stands for.
    written: Option<Problem>,
    pausing: bool,
}

/// The store, holding the problem in the address.
pub fn open_store() -> Store {
    let linked = read_address();
    let store = Store::new(linked.clone().unwrap_or_else(|_| opening_problem()));
    store.link_error.set(linked.err().map(|error| format!("{error} The opening example is shown instead.")));

    // A link stays as it came until the first edit, so that a faulty one can still be looked at.
    let written = (!address::fragment().is_empty()).then(|| store.peek(|draft| draft.problem.clone()));
    let sync = Rc::new(RefCell::new(Sync { store, written, pausing: false }));
    let on_edit = Rc::clone(&sync);
    effect(move || {
        if !store.dragging.get() {
            store.history.track();
            write(&on_edit);
        }
    });
    window_event_listener(ev::hashchange, move |_| {
        match read_address() {
            Ok(problem) => {
                store.open(problem.clone());
                sync.borrow_mut().written = Some(problem);
            }
            Err(error) => {
                store.link_error.set(Some(format!("{error} Your problem is unchanged.")));
                sync.borrow_mut().written = None;
            }
        }
        write(&sync);
    });
    store
}

fn opening_problem() -> Problem {
    gallery::open(gallery::EXAMPLES[0].0).expect("the gallery's tests open every example")
}

fn read_address() -> Result<Problem, Error> {
    let fragment = address::fragment();
    if fragment.is_empty() { Ok(opening_problem()) } else { Problem::from_link(&fragment) }
}

/// Writes at once unless it just did; what changes during the pause is written at its end.
fn write(shared: &Rc<RefCell<Sync>>) {
    let mut sync = shared.borrow_mut();
    let problem = sync.store.peek(|draft| draft.problem.clone());
    if sync.pausing || sync.store.dragging.get_untracked() || sync.written.as_ref() == Some(&problem) {
        return;
    }
    // If the browser refuses, the next edit tries again.
    address::replace_fragment(&problem.to_link());
    sync.written = Some(problem);
    sync.pausing = true;
    let shared = Rc::clone(shared);
    let resume = move || {
        shared.borrow_mut().pausing = false;
        write(&shared);
    };
    set_timeout(resume, PAUSE);
}

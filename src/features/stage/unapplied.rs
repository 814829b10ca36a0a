//! Says that the figure does not show the value that was solved for, and offers to apply that value.
//!
//! For a steady state, the headline and the tab of the tool do the same. So this line then shows only where
//! there are no tabs, such as in Present.

use heatstack_core::study;
use leptos::prelude::*;

use crate::{
    reactive::distinct,
    state::{Store, item},
    widgets::{button, sentences},
    wording,
};

pub fn view(store: Store) -> AnyView {
    let sentence = distinct(move || {
        let inquiry = store.inquiry.get()?;
        if store.shows_everything() && !study::is_over_time(&inquiry.ask) {
            return None;
        }
        store.watch_current(|picture| wording::unapplied(picture, &inquiry))?
    });
    let can_apply = distinct(move || only_answer(store).is_some());
    let apply = || {
        item::action("Apply the answer", |store, _| {
            if let Some((answer, target)) = untrack(|| only_answer(store)) {
                store.edit(|draft| draft.apply_answer(answer, target));
            }
        })
    };
    let show = move |sentence: String| {
        let offer = can_apply.get().then(|| button("primary", apply()));
        view! { <div class="actions unapplied">{sentences(vec![sentence])}{offer}</div> }
    };
    (move || sentence.get().map(show)).into_any()
}

/// The answer that can be applied, with its target. Of several answers, none is chosen for the user.
fn only_answer(store: Store) -> Option<(f64, f64)> {
    let inquiry = store.inquiry.read();
    let finding = inquiry.as_ref()?.finding.as_ref()?.as_ref().ok()?;
    let &[answer] = finding.answers.as_slice() else { return None };
    Some((answer, finding.target))
}

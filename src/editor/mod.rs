//! The column of cards. Each card's form is a list of rows, worked out from the problem in `forms`.

mod card;
mod catalogues;
mod field;
mod forms;
mod mini_plot;
mod reorder;
mod row;

use heatstack_core::{editing::Draft, problem::Side};
use leptos::prelude::*;

pub use card::{Subject, form, warnings};
pub use catalogues::{layers as layer_picker, offered_values};
pub use forms::{menu as card_menu, rows};
pub use row::Row;

use crate::{
    gallery::About,
    state::{Store, distinct},
    widgets::keyed,
};
use reorder::Reordering;

#[component]
pub fn Editor() -> impl IntoView {
    let store = Store::from_context();
    let reordering = Reordering::default();
    let entries = distinct(move || store.watch(|history| entries(history.present())));
    let entry = move |subject: Option<Subject>| match subject {
        Some(subject) => card::view(store, subject, reordering),
        None => {
            let open = move |event: web_sys::MouseEvent| {
                store.pop_up_later(&event, move |later| Some((later.layer_picker)(store, None)))
            };
            view! { <button class="add-layer" aria-haspopup="dialog" on:click=open>"+ Add layer"</button> }
                .into_any()
        }
    };
    view! { <section class="editor" aria-label="Editor"><About />{keyed(entries, entry)}</section> }
}

/// The cards from inside to outside, with `None` where the button to add a layer goes.
fn entries(draft: &Draft) -> Vec<Option<Subject>> {
    let problem = &draft.problem;
    let has_inside = !(problem.geometry.is_solid() && problem.inside.is_insulated());
    let mut entries = Vec::new();
    entries.extend(problem.geometry.is_curved().then_some(Some(Subject::Geometry)));
    entries.extend(has_inside.then_some(Some(Subject::Face(Side::Inside))));
    entries.extend(draft.ids().iter().map(|&id| Some(Subject::Layer(id))));
    entries.extend([None, Some(Subject::Face(Side::Outside))]);
    entries.extend((!problem.geometry.is_curved()).then_some(Some(Subject::Geometry)));
    entries.extend((!problem.probes.is_empty()).then_some(Some(Subject::Probes)));
    entries
}

//! The buttons beside the headline. Those that choose the view show only if there is more than one.

use heatstack_core::document::StageView;
use leptos::prelude::*;

use super::{choice, network_room};
use crate::{
    reactive::distinct,
    state::{Mode, Store, item},
    widgets::{Item, segmented},
};

pub fn view(store: Store) -> AnyView {
    let views = distinct(move || choice::offer(store).map(|offer| offer.views).unwrap_or_default());
    let has_choice = distinct(move || views.read().len() > 1);
    let is_curved =
        distinct(move || store.watch(|history| history.present().problem.design.geometry.is_curved()));
    let items = move || -> Vec<Item> {
        let to_item = |view: StageView| {
            item::action(choice::label(view, is_curved.get()), move |store, _| choice::choose(store, view))
                .chosen(view == store.staging.view.get())
        };
        views.get().into_iter().map(to_item).collect()
    };
    let is_presenting = distinct(move || store.mode.get() == Mode::Presenting);
    view! {
        {move || is_presenting.get().then(|| untrack(|| network_room::toggle_button(store)))}
        {move || has_choice.get().then(|| segmented("View", "views", items))}
    }
    .into_any()
}

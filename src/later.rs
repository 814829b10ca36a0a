//! All that the first screen does not need, which is fetched once that screen is up.
//!
//! `scripts/build` moves whatever can be reached only through [`LATER`] into another wasm file. So the rest of the
//! page must reach these parts through this table, and never name them itself.

use heatstack_core::{Error, Problem, editing::LayerId, input::Input, problem::Place};
use leptos::{prelude::*, task::spawn_local};
use wasm_split_helpers::SplitLoaderError;

use crate::{
    browser::page,
    editor, files, gallery, handout, panels, sharing,
    state::{Store, Tab},
    teaching::{self, lesson, prediction, present},
    widgets::{self, Content, Item, Popup},
};

pub struct Later {
    /// Starts what listens for keys, dropped files and printing, and what runs a problem over time.
    start: fn(Store),
    pub tab: fn(Tab) -> AnyView,
    pub dialog: fn(Store, Popup) -> AnyView,
    pub slim_bar: fn(Store) -> AnyView,
    pub above_figure: fn(Store) -> AnyView,
    pub below_figure: fn(Store) -> AnyView,
    pub handout: fn(Store) -> AnyView,
    pub present: fn(Store),
    pub examples: fn(Store) -> Content,
    pub file_menu: fn(Store) -> Vec<Item>,
    pub share_menu: fn(Store) -> Vec<Item>,
    pub card_menu: fn(&Problem, Place) -> Vec<Item>,
    pub layer_picker: fn(Store, Option<LayerId>) -> Content,
    pub offered_values: fn(&Problem, Input) -> Content,
}

static LATER: Later = Later {
    start: |store| {
        store.player.follow(store);
        teaching::listen_for_keys(store);
        files::listen_for_drops(store);
        handout::listen_for_printing(store);
    },
    tab: panels::further,
    dialog: widgets::dialog,
    slim_bar: present::slim_bar,
    above_figure: |store| vec![lesson::bar(store), teaching::exercise(store)].into_any(),
    below_figure: |store| vec![present::transport(store), prediction::panel(store)].into_any(),
    handout: handout::view,
    present: present::enter,
    examples: |_| gallery::popup(),
    file_menu: files::menu,
    share_menu: sharing::menu,
    card_menu: editor::card_menu,
    layer_picker: editor::layer_picker,
    offered_values: editor::offered_values,
};

#[cfg(split)]
#[wasm_split_helpers::wasm_split(later, fallible)]
fn fetch() -> Result<&'static Later, SplitLoaderError> {
    Ok(&LATER)
}

/// Any other build is one file.
#[cfg(not(split))]
async fn fetch() -> Result<&'static Later, SplitLoaderError> {
    Ok(&LATER)
}

/// The examples and lessons are a small file of their own, so that a link to one need not wait for all the rest.
#[cfg(split)]
#[wasm_split_helpers::wasm_split(examples, fallible)]
pub fn open_any_link(link: &str) -> Result<Result<Problem, Error>, SplitLoaderError> {
    Ok(Problem::from_link(link))
}

#[cfg(not(split))]
pub async fn open_any_link(link: &str) -> Result<Result<Problem, Error>, SplitLoaderError> {
    Ok(Problem::from_link(link))
}

impl Store {
    /// Acts at once if the later parts are here, and otherwise when they have come.
    pub fn with_later(self, act: impl FnOnce(&'static Later) + 'static) {
        self.with_later_boxed(Box::new(act));
    }

    fn with_later_boxed(self, act: Box<dyn FnOnce(&'static Later)>) {
        if let Some(later) = self.later.get_untracked() {
            return act(later);
        }
        spawn_local(async move {
            let Ok(later) = fetch().await else {
                let message = "The menus and the further tabs could not be loaded. Check the connection and try again, or reload.";
                return self.trouble.set(Some(message.into()));
            };
            if self.later.read_untracked().is_none() {
                self.owner.get_value().with(|| (later.start)(self));
                self.later.set(Some(later));
                page::mark_whole();
            }
            act(later);
        });
    }

    /// Shows one of the later parts, once it has come.
    pub fn later_view(self, part: fn(&Later) -> fn(Self) -> AnyView) -> AnyView {
        (move || self.later.get().map(|later| untrack(|| part(later)(self)))).into_any()
    }
}

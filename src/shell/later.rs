//! Fills the table of the parts that are loaded after the first screen, and fetches them.
//!
//! `scripts/build` moves all code that only [`LATER`] can reach into a second wasm file. It sets `cfg(split)`
//! to do so. Every other build makes one file, and then there is nothing to fetch.

use heatstack_core::{Error, Problem};
use wasm_split_helpers::SplitLoaderError;

use crate::{
    browser::page,
    editor,
    features::{files, gallery, handout, panels, shape_cases, sharing, stage, teaching},
    figure,
    state::{self, Later, Store, Warning},
    widgets::Item,
    wording,
};

// The style of the parts that the first screen never shows.
const TOOLS_STYLE: &str = concat!(
    include_str!("../../style/later/tools.css"),
    include_str!("../../style/later/gallery.css"),
    include_str!("../../style/later/section.css"),
    include_str!("../../style/later/schedules.css")
);
const TEACHING_STYLE: &str = include_str!("../../style/later/teaching.css");

static LATER: Later = Later {
    start,
    warnings: Warning::about_steady_state,
    name_pinned: wording::pinned_name,
    link: Problem::to_link,
    tab: panels::further,
    dialog: Store::dialog,
    slim_bar: || teaching::slim_bar(Store::current()),
    stage_controls: || stage::controls(Store::current()),
    stage_view: || stage::view(Store::current()),
    under_scene: || stage::under_scene(Store::current()),
    above_figure: || teaching::above_figure(Store::current()),
    below_figure: || teaching::below_figure(Store::current()),
    beside_figure: || teaching::beside_figure(Store::current()),
    handout: || handout::view(Store::current()),
    present: || teaching::present(Store::current()),
    examples: gallery::popup,
    file_menu: files::menu,
    share_menu,
    card_menu: editor::card_menu,
    layer_picker: |layer| editor::layer_picker(Store::current(), layer),
    shape_cases: shape_cases::popup,
    offered_values: editor::offered_values,
};

/// From now on, the page can show any problem, and not only a plain one.
fn link_deferred() {
    heatstack_core::link_deferred();
    editor::link_deferred();
    figure::link_deferred();
    wording::link_deferred();
    state::link_deferred();
}

fn start() {
    link_deferred();
    editor::late_views::link_deferred();
    page::set_later_style("tools-style", TOOLS_STYLE);
    page::set_later_style("teaching-style", TEACHING_STYLE);
    let store = Store::current();
    store.start_running_over_time();
    store.start_answering();
    store.start_refining_sections();
    stage::start(store);
    teaching::start(store);
    files::listen_for_drops(store);
    handout::listen_for_printing(store);
}

fn share_menu() -> Vec<Item> {
    let mut items = sharing::menu(Store::current());
    items.push(teaching::make_exercise());
    items.extend(teaching::make_lesson(Store::current()));
    items
}

#[cfg(split)]
#[wasm_split_helpers::wasm_split(later, fallible)]
pub fn fetch() -> Result<&'static Later, SplitLoaderError> {
    Ok(&LATER)
}

#[cfg(not(split))]
pub async fn fetch() -> Result<&'static Later, SplitLoaderError> {
    Ok(&LATER)
}

/// Opens any link, including one to an example, to a lesson, or to a problem that is not plain.
///
/// The examples and the deferred code are in a wasm file of their own. So such a link does not have to wait
/// for all the later parts.
#[cfg(split)]
#[wasm_split_helpers::wasm_split(examples, fallible)]
pub fn open_any_link(link: &str) -> Result<Result<Problem, Error>, SplitLoaderError> {
    link_deferred();
    Ok(Problem::from_link(link))
}

#[cfg(not(split))]
pub async fn open_any_link(link: &str) -> Result<Result<Problem, Error>, SplitLoaderError> {
    link_deferred();
    Ok(Problem::from_link(link))
}

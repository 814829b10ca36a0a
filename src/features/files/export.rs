//! Saves the figure or the results as a file.

use heatstack_core::{
    Problem,
    explain::{report, spreadsheet::Dialect},
    physics::solve::SteadyState,
};
use leptos::{prelude::*, task::spawn_local};

use super::wording;
use crate::{
    browser::file,
    features::stage,
    state::{Picture, Store, spreadsheet},
};

/// The PNG is this many times as wide as the SVG, which makes it 3000 pixels wide.
const PNG_SCALE: f64 = 3.0;

pub fn save_svg(store: Store) {
    match figure_as_svg(store) {
        Some(svg) => store.save(".svg", file::SVG, &svg),
        None => store.tell(wording::NO_FIGURE),
    }
}

pub fn save_png(store: Store) {
    let Some(svg) = figure_as_svg(store) else { return store.tell(wording::NO_FIGURE) };
    let name = store.peek(|draft| file::name(&draft.problem.title, ".png"));
    spawn_local(async move {
        if file::save_as_png(&name, &svg, PNG_SCALE).await.is_none() {
            store.tell(wording::NO_PNG);
        }
    });
}

/// Saves a report of the steady state. `ending` is the end of the file's name.
pub fn save_csv(store: Store, ending: &str, report: fn(&Problem, &SteadyState, Dialect) -> String) {
    match untrack(|| {
        store.watch_answer(|solved| report(&solved.problem, &solved.state, spreadsheet::dialect()))
    }) {
        Some(csv) => spreadsheet::save(store, ending, &csv),
        None => store.tell(wording::NO_NUMBERS),
    }
}

pub fn save_section(store: Store) {
    let write = |picture: &Picture| {
        let field = picture.section.as_deref().filter(|_| !picture.problem.hides_answers())?;
        Some(report::section(&picture.problem, field, spreadsheet::dialect()))
    };
    match untrack(|| store.watch_current(write)).flatten() {
        Some(csv) => spreadsheet::save(store, "-section.csv", &csv),
        None => store.tell(wording::NO_NUMBERS),
    }
}

/// Returns `None` if the problem has no answer. The page then still shows an earlier figure, which must not
/// be saved.
fn figure_as_svg(store: Store) -> Option<String> {
    let has_answer = store.outcome.read_untracked().refusal.is_none();
    untrack(|| stage::as_svg(store)).filter(|_| has_answer)
}

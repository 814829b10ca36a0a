//! The File menu: open, save, export and print.

use std::cell::Cell;

use heatstack_core::{Problem, report, text};
use leptos::{prelude::*, task::spawn_local};

use crate::{
    browser::file,
    figure, handout,
    library::{self, importing},
    state::{Remark, Solved, Store},
    widgets::Item,
};

/// The PNG has this many pixels for each of the SVG's: 3000 across.
const PNG_SCALE: f64 = 3.0;

pub fn menu(_: Store) -> Vec<Item> {
    vec![
        open("Open…"),
        Item::new("Save as a file", |store, _| {
            store.save(".json", file::JSON, &store.peek(|draft| draft.problem.to_json()))
        }),
        library::keep_problem(),
        Item::opens("My problems and materials…", library::dialog),
        Item::opens("Import materials…", importing::dialog),
        Item::new("Figure as SVG", |store, _| {
            _ = picture(store).map(|svg| store.save(".svg", file::SVG, &svg))
        })
        .section(),
        Item::new("Figure as PNG", |store, _| _ = picture(store).map(|svg| save_png(store, svg))),
        numbers("Table as CSV", "-table.csv", |solved| report::table(&solved.problem, &solved.network)),
        numbers("Profile as CSV", "-profile.csv", |solved| {
            report::profile(&solved.problem, &solved.solution)
        }),
        Item::new("Print a handout…", |store, _| handout::print(store)),
    ]
}

pub fn open(label: &str) -> Item {
    Item::new(label, |store, _| {
        file::choose(".json,application/json", Box::new(move |name, bytes| take(store, name, bytes)))
    })
}

/// A file's text, and whether it had to be read as a Windows code page.
fn decode(bytes: Result<Vec<u8>, &str>) -> Result<(String, bool), String> {
    let is_legacy = Cell::new(false);
    let as_legacy = |bytes: &[u8]| file::from_windows_1252(bytes).inspect(|_| is_legacy.set(true));
    let text =
        bytes.and_then(|bytes| text::decode(&bytes, &as_legacy)).map_err(|cause| format!("{cause}."))?;
    Ok((text, is_legacy.get()))
}

/// Opens a problem, or offers a table's materials for import.
fn take(store: Store, name: &str, bytes: Result<Vec<u8>, &str>) {
    store.close_popup();
    let opened = decode(bytes).and_then(|(text, is_legacy)| {
        if name.ends_with(".json") || text.trim_start().starts_with('{') {
            store.open(Problem::from_json(&text).map_err(|error| error.to_string())?);
        } else {
            store.importing.show(store, name, text, is_legacy);
        }
        Ok(())
    });
    store.trouble.set(
        opened.err().map(|cause| format!("“{name}” was not opened: {cause} Your problem is unchanged.")),
    );
}

pub fn take_table(store: Store, name: &str, bytes: Result<Vec<u8>, &str>) {
    match decode(bytes) {
        Ok((text, is_legacy)) => store.importing.show(store, name, text, is_legacy),
        Err(cause) => store.importing.trouble.set(Some(format!("“{name}” was not read: {cause}"))),
    }
}

pub fn listen_for_drops(store: Store) {
    file::on_drop(move |name, bytes| take(store, name, bytes));
}

fn picture(store: Store) -> Option<String> {
    let is_current = store.outcome.read_untracked().refusal.is_none();
    let svg = store.picture.read_untracked().0.as_deref().filter(|_| is_current).and_then(figure::export);
    svg.is_none().then(|| {
        store.remark.set(Some(Remark::Done("There is no figure to save while the problem has no answer.")))
    });
    svg
}

fn save_png(store: Store, svg: String) {
    let name = store.peek(|draft| file::name(&draft.problem.title, ".png"));
    spawn_local(async move {
        if file::save_as_png(&name, &svg, PNG_SCALE).await.is_none() {
            store.remark.set(Some(Remark::Done(
                "This browser could not make the PNG. Save the figure as SVG instead.",
            )));
        }
    });
}

fn numbers(label: &str, ending: &'static str, write: fn(&Solved) -> String) -> Item {
    Item::new(label, move |store, _| match untrack(|| store.watch_answer(write)) {
        Some(csv) => store.save(ending, file::CSV, &csv),
        None => store.remark.set(Some(Remark::Done(
            "There are no numbers to save while the answers are hidden, or the problem has none.",
        ))),
    })
}

//! The File menu: start again, open, save, export and print.

mod export;
mod opening;
mod wording;

use heatstack_core::explain::report;

pub use opening::{listen_for_drops, open};

use crate::{
    browser::file,
    features::{handout, library, starting},
    state::{Store, item, library::keep_problem, spreadsheet},
    widgets::Item,
};

pub fn menu() -> Vec<Item> {
    let mut items = vec![
        starting::new_problem(),
        open("Open…"),
        item::action("Save as a file", |store, _| save_problem(store)),
        keep_problem(),
        item::opens("My problems and materials…", library::list_dialog),
        item::opens("Import materials…", library::import_dialog),
        item::action("Figure as SVG", |store, _| export::save_svg(store)).section(),
        item::action("Figure as PNG", |store, _| export::save_png(store)),
        item::action("Table as CSV", |store, _| export::save_csv(store, "-table.csv", report::table)),
        item::action("Profile as CSV", |store, _| export::save_csv(store, "-profile.csv", report::profile)),
    ];
    if Store::current().peek(|draft| draft.problem.design.section.is_some()) {
        items.push(item::action("Section as CSV", |store, _| export::save_section(store)));
    }
    items.extend([
        spreadsheet::dialect_item(),
        item::action("Print a handout…", |store, _| handout::print(store)),
    ]);
    items
}

fn save_problem(store: Store) {
    store.save(".json", file::JSON, &store.peek(|draft| draft.problem.to_json()));
}

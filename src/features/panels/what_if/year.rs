//! The weather of a year: its menu, its table of months, and the dialog that reads a pasted table.

use heatstack_core::{
    Problem,
    editing::{CLIMATES, Control, import},
    fields::{Field, kinds::moisture},
    physics::design::{Month, Place},
    words::{names, units::Quantity},
};
use leptos::prelude::*;

use super::wording;
use crate::{
    browser::element,
    editor::{self, Row, Subject},
    reactive::distinct,
    state::{Store, item},
    widgets::{Anchor, Content, Item, fault, grid, paste_box},
};

const PASTE_TITLE: &str = "Paste a year";
static COLUMNS: [&Field; 4] = [
    &moisture::MONTH_INSIDE_TEMPERATURE,
    &moisture::MONTH_INSIDE_HUMIDITY,
    &moisture::MONTH_OUTSIDE_TEMPERATURE,
    &moisture::MONTH_OUTSIDE_HUMIDITY,
];

/// The months of a problem, from January to December.
fn calendar(problem: &Problem) -> Vec<Month> {
    let Some(moisture) = &problem.design.moisture else { return Vec::new() };
    moisture.calendar_order().into_iter().map(|index| moisture.months[index]).collect()
}

pub fn menu(problem: &Problem, _: Place) -> Vec<Item> {
    let present = calendar(problem);
    let mut items = vec![item::edit("None", |draft| draft.set_months(Vec::new())).chosen(present.is_empty())];
    for climate in &CLIMATES {
        let months = climate.months(problem.units());
        let is_chosen = months == present;
        let label = format!("{} (made up)", climate.name);
        items.push(item::edit(&label, move |draft| draft.set_months(months.clone())).chosen(is_chosen));
    }
    let is_own = !items.iter().any(Item::is_chosen);
    let type_in = item::edit("Your own", |draft| {
        draft.add_months();
        element::when_drawn(".year".into(), |table| _ = table.set_attribute("open", ""));
    });
    items.push(type_in.chosen(is_own));
    let paste = item::action("Paste your own…", |store, _| {
        store.pop_up(Anchor::centre(), Content::custom(PASTE_TITLE, move || paste_dialog(store)));
    });
    items.push(paste);
    items
}

/// The months, with a field for each number. It stays folded until the user wants to type.
pub fn table(store: Store) -> AnyView {
    let has_months =
        distinct(move || store.watch(|history| !calendar(&history.present().problem).is_empty()));
    let show = move || {
        view! {
            <details class="year">
                <summary>"The weather of each month"</summary>
                {editor::form(store, Subject::Tools, "Months", rows)}
            </details>
        }
    };
    (move || has_months.get().then(|| untrack(show))).into_any()
}

fn rows(problem: &Problem, _: Place) -> Vec<Row> {
    let of_month = |row: usize| {
        let fields = COLUMNS.map(|field| Row::Field(Control::OfMonth { row, field }));
        [Row::View("month", row, name_of_month)].into_iter().chain(fields)
    };
    (0..calendar(problem).len()).flat_map(of_month).collect()
}

fn name_of_month(store: Store, _: Subject, row: usize) -> AnyView {
    let name = move || {
        store.watch(|history| Some(names::month(*calendar(&history.present().problem).get(row)?, row)))
    };
    view! { <b>{name}</b> }.into_any()
}

fn paste_dialog(store: Store) -> AnyView {
    let (units, air) = store.peek(|draft| (draft.problem.units(), draft.problem.design.moist_air()));
    let Some(air) = air else { return ().into_any() };
    let text = RwSignal::new(String::new());
    let reading = distinct(move || {
        let text = text.read();
        (!text.trim().is_empty()).then(|| import::read_months(&text, units, air.inside))
    });
    let months = move || reading.get()?.ok();
    let preview = move |months: Vec<Month>| {
        let mut rows =
            vec![["Month"].into_iter().chain(COLUMNS.map(|field| field.label)).map(String::from).collect()];
        for (index, &month) in months.iter().enumerate() {
            let mut cells = vec![names::month(month, index)];
            for air in month.air.iter() {
                cells.push(units.show_entry(Quantity::Temperature, air.temperature));
                cells.push(units.show_entry(Quantity::Fraction, air.humidity));
            }
            rows.push(cells);
        }
        grid(rows)
    };
    let report = move || Some(reading.get()?.map_or_else(|error| fault(error.to_string()), preview));
    let keep = move |_| {
        if let Some(months) = untrack(months) {
            store.close_popup();
            store.edit(|draft| draft.set_months(months));
        }
    };
    let content = view! {
        <p>{wording::HOW_TO_PASTE_YEAR}</p>
        {paste_box("The months", wording::SAMPLE_OF_YEAR, text, Box::new(move |typed| text.set(typed)))}
        <div role="status">{report}</div>
        <footer>
            <div class="actions">
                <button class="button primary" disabled=move || months().is_none() on:click=keep>
                    "Use this year"
                </button>
            </div>
        </footer>
    };
    store.sheet("importing", PASTE_TITLE, content.into_any())
}

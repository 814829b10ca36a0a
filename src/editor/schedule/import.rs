//! The dialog that reads a schedule from a file, or from pasted text.

use heatstack_core::{
    Problem,
    editing::{
        ScheduleSlot,
        import::{self, DateOrder, SeriesChoices},
    },
    fields::kinds::schedule::point_value,
    words::{
        format,
        messages::{SeriesError, unnamed_column},
        units::Quantity,
    },
};
use leptos::prelude::*;

use super::wording;
use crate::{
    browser::file,
    editor::warnings::warnings,
    reactive::distinct,
    state::{Store, item},
    widgets::{Anchor, Content, Item, button, fault, faults, paste_box, segmented, sentences},
};

const FILE_KINDS: &str = ".csv,.tsv,.txt,.dat,.log,text/csv,text/plain";

/// The item that opens the dialog. It may start with the points that the schedule has now.
pub fn open(label: &str, slot: ScheduleSlot, shows_points: bool) -> Item {
    item::action(label, move |store, _| {
        let text =
            store.peek(|draft| as_text(&draft.problem, slot)).filter(|_| shows_points).unwrap_or_default();
        store.pop_up(
            Anchor::centre(),
            Content::custom(wording::IMPORT_TITLE, move || view(store, slot, text.clone())),
        );
    })
}

fn as_text(problem: &Problem, slot: ScheduleSlot) -> Option<String> {
    let (units, field) = (problem.units(), point_value(slot.field(&problem.design)?));
    let (time, value) = (units.unit(Quantity::Time), units.unit(field.quantity));
    let mut text = format!("Time ({}), {} ({})\n", time.symbol, field.label, value.symbol);
    for point in slot.schedule(&problem.design)?.points.iter() {
        let [time, value] =
            [time.express(point.time), value.express(point.value)].map(|shown| format::round(shown, 10));
        text += &format!("{time}, {value}\n");
    }
    Some(text)
}

fn view(store: Store, slot: ScheduleSlot, text: String) -> AnyView {
    let (units, field) = store.peek(|draft| (draft.problem.units(), slot.field(&draft.problem.design)));
    let Some(field) = field.map(point_value) else { return ().into_any() };
    let (text, choices, trouble) =
        (RwSignal::new(text), RwSignal::new(SeriesChoices::default()), RwSignal::new(None));
    let reading = distinct(move || {
        let text = text.read();
        (!text.trim().is_empty()).then(|| import::read_series(&text, field, units, choices.get()))
    });
    let series = move || reading.get()?.ok();
    let report = move || match reading.get()? {
        Ok(series) => {
            let summary = sentences(vec![wording::summary(&series, field.quantity, units).join(" ")]);
            Some((summary, warnings(wording::skipped(&series.skipped_rows).into_iter().collect())).into_any())
        }
        Err(error) => Some(fault(error.to_string())),
    };
    let columns = distinct(move || import::series_columns(&text.read()));
    let column_items = move || {
        let read = series().map(|series| series.column).or(choices.get().column);
        let item = |(column, header): (usize, String)| {
            let label = if header.is_empty() { unnamed_column(column + 1) } else { header };
            Item::new(&label, move |_| choices.write().column = Some(column)).chosen(read == Some(column))
        };
        columns.get().into_iter().map(item).collect()
    };
    let needs_order = move || {
        choices.get().date_order.is_some() || *reading.read() == Some(Err(SeriesError::AmbiguousDates))
    };
    let order_items = move || {
        let item = |(label, order): (&str, DateOrder)| {
            Item::new(label, move |_| choices.write().date_order = Some(order))
                .chosen(choices.get().date_order == Some(order))
        };
        [("Day first", DateOrder::DayFirst), ("Month first", DateOrder::MonthFirst)].map(item).into()
    };
    let keep = move |_| {
        if let Some(series) = untrack(series) {
            store.close_popup();
            store.edit(|draft| draft.set_schedule(slot, series.points));
        }
    };
    let retype = move |typed| {
        trouble.set(None);
        text.set(typed);
    };
    let content = view! {
        <div class="actions">
            <p>{wording::WHAT_TO_IMPORT}</p>
            {button("", Item::new("Choose a file…", move |_| choose_file(text, trouble)))}
        </div>
        {paste_box("Or paste it", wording::SAMPLE, text, Box::new(retype))}
        {move || (columns.read().len() > 1).then(|| segmented("Column of the values", "tools", column_items))}
        {move || needs_order().then(|| segmented("Order in a date", "tools", order_items))}
        <div role="status">{report}</div>
        <footer>
            {faults(trouble)}
            <div class="actions">
                <button class="button primary" disabled=move || series().is_none() on:click=keep>
                    "Use these points"
                </button>
            </div>
        </footer>
    };
    store.sheet("importing", wording::IMPORT_TITLE, content.into_any())
}

fn choose_file(text: RwSignal<String>, trouble: RwSignal<Option<String>>) {
    let receive = move |name: &str, bytes: Result<Vec<u8>, _>| {
        let decoded = bytes.and_then(|bytes| import::decode(&bytes, &file::from_windows_1252));
        // The dialog may have been closed while the file was being read.
        trouble.try_set(decoded.as_ref().err().map(|error| format!("“{name}” could not be read. {error}")));
        if let Ok(decoded) = decoded {
            text.try_set(decoded.text);
        }
    };
    file::choose(FILE_KINDS, Box::new(receive));
}

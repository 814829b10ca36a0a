//! The controls that set the header row of a table, and the meaning and the unit of each column.

use heatstack_core::editing::import::{CellTable, Column, Property, TableLayout};
use leptos::prelude::*;

use super::wording;

/// Unused columns are listed only up to this place.
const MOST_COLUMNS: usize = 200;

/// One entry of a list from which the user chooses.
struct ListEntry {
    label: String,
    is_chosen: bool,
}

/// A table, and what its columns are taken to mean.
#[derive(Clone, PartialEq)]
pub struct InterpretedTable {
    pub table: CellTable,
    pub layout: TableLayout,
}

impl InterpretedTable {
    /// Guesses the layout. But if only the rows of materials differ from `earlier`, the user's choices stay.
    pub fn new(table: CellTable, earlier: Option<&Self>) -> Self {
        let has_same_headers = |earlier: &&Self| {
            let header = earlier.layout.header;
            table.guess_header() == earlier.table.guess_header()
                && TableLayout::with_header(&table, header)
                    == TableLayout::with_header(&earlier.table, header)
        };
        let kept = earlier.filter(has_same_headers).map(|earlier| earlier.layout.clone());
        Self { layout: kept.unwrap_or_else(|| TableLayout::guess(&table)), table }
    }
}

/// The signal that the controls change.
pub type SheetSignal = RwSignal<Option<InterpretedTable>>;

pub fn view(sheet: &InterpretedTable, signal: SheetSignal) -> AnyView {
    let columns = sheet.layout.columns.iter().enumerate();
    let shown = columns.filter(|(index, column)| *index < MOST_COLUMNS || column.property.is_some());
    let rows = shown.map(|(index, column)| {
        let samples = wording::samples(&sheet.layout.samples(&sheet.table, index));
        view! {
            <li>
                <p>{column.header.clone()}<small>{samples}</small></p>
                {meaning(index, column, signal)}
                {column.property.filter(|property| !property.units().is_empty()).map(|property| {
                    unit(index, column, property, signal)
                })}
            </li>
        }
    });
    view! {
        <label>"Header row" {header_row(sheet, signal)}</label>
        <ul>{rows.collect_view()}</ul>
    }
    .into_any()
}

fn header_row(sheet: &InterpretedTable, signal: SheetSignal) -> AnyView {
    let header = sheet.layout.header;
    let mut choices = vec![ListEntry { label: wording::NO_HEADER_ROW.into(), is_chosen: header.is_none() }];
    for row in sheet.table.first_rows() {
        choices.push(ListEntry { label: wording::row_choice(row), is_chosen: header == Some(row.number) });
    }
    let choose = move |sheet: &mut InterpretedTable, position: usize| {
        let row = position.checked_sub(1).and_then(|index| sheet.table.first_rows().get(index));
        sheet.layout = TableLayout::with_header(&sheet.table, row.map(|row| row.number));
    };
    select("Header row".into(), choices, signal, Box::new(choose))
}

fn meaning(index: usize, column: &Column, signal: SheetSignal) -> AnyView {
    let meanings = || [None].into_iter().chain(Property::ALL.map(Some));
    let choices = meanings().map(|meaning| ListEntry {
        label: meaning.map_or("Not used", Property::label).into(),
        is_chosen: meaning == column.property,
    });
    let choose = move |sheet: &mut InterpretedTable, position: usize| {
        sheet.layout.columns[index].set_property(meanings().nth(position).flatten())
    };
    select(wording::meaning_of(&column.header), choices.collect(), signal, Box::new(choose))
}

/// The first entry is the unit as the table gives it. So the user can always go back to that.
fn unit(index: usize, column: &Column, property: Property, signal: SheetSignal) -> AnyView {
    let units = property.units();
    let chosen = units.iter().position(|unit| *unit == column.unit && !column.has_power_of_ten);
    let as_given = if chosen.is_some() { wording::UNIT_AS_GIVEN.into() } else { wording::given_unit(column) };
    let mut choices = vec![ListEntry { label: as_given, is_chosen: chosen.is_none() }];
    for (position, &unit) in units.iter().enumerate() {
        choices.push(ListEntry { label: unit.into(), is_chosen: chosen == Some(position) });
    }
    let choose = move |sheet: &mut InterpretedTable, position: usize| match position.checked_sub(1) {
        Some(position) => sheet.layout.columns[index].set_unit(units[position]),
        None => sheet.layout.columns[index].set_property(Some(property)),
    };
    select(wording::unit_of(&column.header), choices, signal, Box::new(choose))
}

/// A function that changes the sheet. It is given the position of the entry that was chosen.
type Choose = Box<dyn Fn(&mut InterpretedTable, usize)>;

fn select(name: String, choices: Vec<ListEntry>, signal: SheetSignal, choose: Choose) -> AnyView {
    let options = choices.into_iter().enumerate().map(|(position, ListEntry { label, is_chosen })| {
        view! { <option value=position.to_string() prop:selected=is_chosen>{label}</option> }
    });
    let change = move |event| {
        if let (Some(sheet), Ok(position)) = (&mut *signal.write(), event_target_value(&event).parse()) {
            choose(sheet, position);
        }
    };
    view! { <select aria-label=name on:change=change>{options.collect_view()}</select> }.into_any()
}

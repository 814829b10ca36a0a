//! Shows how a table of materials was understood, before it is imported.

use heatstack_core::{
    document::OwnMaterial,
    editing::import::Import,
    words::{
        format::NO_VALUE,
        messages::{Note, RowNote},
        units::{Quantity, Units},
    },
};
use leptos::prelude::*;

use super::wording;
use crate::{editor, widgets::grid};

/// Each list of the preview is cut after this many rows.
const MOST_SHOWN: usize = 100;
/// Any more warnings of one kind are folded away, so that the materials stay in sight.
const MOST_UNFOLDED: usize = 3;

/// `is_legacy` says whether the file was read as a Windows code page.
pub fn view(import: &Import, units: Units, is_legacy: bool) -> AnyView {
    let is_doubted = |note: &&RowNote| matches!(note.note, Note::DoubtedButKept(_));
    let (doubts, blanks): (Vec<&RowNote>, Vec<&RowNote>) = import.notes.iter().partition(is_doubted);
    let sentences = |notes: Vec<&RowNote>| notes.into_iter().map(ToString::to_string).collect();
    let left_out = import.skipped.iter().map(wording::row_left_out).collect();
    view! {
        <div class="notes" role="status">
            {warnings(sentences(doubts), wording::more_doubts)}
            {warnings(left_out, wording::more_rows_left_out)}
            {warnings(sentences(blanks), wording::more_left_blank)}
            {is_legacy.then(|| editor::warnings(vec![wording::READ_AS_WINDOWS_1252.into()]))}
        </div>
        {materials(&import.materials, units)}
    }
    .into_any()
}

/// Lists the columns that are used, each with its meaning.
pub fn columns(import: &Import) -> AnyView {
    let mut rows = vec![vec!["Header".into(), "Understood as".into()]];
    for column in import.columns.iter().filter(|column| column.property.is_some()) {
        rows.push(vec![column.header.clone(), column.meaning()]);
    }
    if import.columns.iter().any(|column| column.property.is_none()) {
        rows.push(vec!["The other columns".into(), "not used".into()]);
    }
    grid(rows)
}

/// `summary` says how many are folded away.
fn warnings(mut sentences: Vec<String>, summary: fn(usize) -> String) -> AnyView {
    if sentences.len() <= MOST_UNFOLDED + 1 {
        return editor::warnings(sentences);
    }
    let mut folded = sentences.split_off(MOST_UNFOLDED);
    let count = folded.len();
    if count > MOST_SHOWN {
        folded.truncate(MOST_SHOWN);
        folded.push(wording::more_not_listed(count - MOST_SHOWN));
    }
    view! {
        {editor::warnings(sentences)}
        <details>
            <summary>{summary(count)}</summary>
            {editor::warnings(folded)}
        </details>
    }
    .into_any()
}

fn materials(materials: &[OwnMaterial], units: Units) -> AnyView {
    let heading = |symbol: &str, quantity: Quantity| format!("{symbol}, {}", units.unit(quantity).symbol);
    let cell = |quantity: Quantity, value: Option<f64>| {
        value.map_or(NO_VALUE.into(), |value| units.entry(quantity, value))
    };
    let count = materials.len();
    let mut rows = vec![vec![
        if count > MOST_SHOWN { wording::first_of(MOST_SHOWN, count) } else { "Material".into() },
        heading("k", Quantity::Conductivity),
        heading("ρ", Quantity::Density),
        heading("c", Quantity::SpecificHeat),
    ]];
    let has_mu = materials.iter().any(|material| material.mu.is_some());
    rows[0].extend(has_mu.then(|| "μ".into()));
    for material in materials.iter().take(MOST_SHOWN) {
        let mut cells = vec![
            material.name.clone(),
            cell(Quantity::Conductivity, Some(material.k)),
            cell(Quantity::Density, material.density),
            cell(Quantity::SpecificHeat, material.specific_heat),
        ];
        cells.extend(has_mu.then(|| cell(Quantity::Number, material.mu)));
        rows.push(cells);
    }
    grid(rows)
}

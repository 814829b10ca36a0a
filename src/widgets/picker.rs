//! A long list to search: materials, typical values, pipe sizes.

use std::sync::Arc;

use heatstack_core::tables::search;
use leptos::{ev::KeyboardEvent, prelude::*};

use super::Item;
use crate::{browser::element, look::Rgb, state::Store};

/// More than the built-in lists have. Beyond it, the list must be searched.
const MOST_SHOWN: usize = 500;

#[derive(Clone)]
pub struct Catalogue {
    pub title: &'static str,
    /// Says what the values and bars are.
    pub legend: String,
    /// Entries of one group stand together.
    pub entries: Arc<[Entry]>,
    /// Offered above the list, except while it shows what a search has found.
    pub shortcuts: Vec<Item>,
}

pub struct Entry {
    pub item: Item,
    pub group: String,
    /// Every name that finds it, with `;` between them.
    pub names: String,
    pub note: String,
    pub value: String,
    /// The length of its bar, from 0 to 1, and its colour.
    pub bar: Option<(f64, Rgb)>,
}

/// The entries that match, in groups, with the best of them first.
fn matching(entries: &[Entry], query: &str) -> Vec<usize> {
    let mut grouped: Vec<usize> = Vec::new();
    for index in search::rank(query, &mut entries.iter().map(|entry| entry.names.as_str()))
        .into_iter()
        .take(MOST_SHOWN)
    {
        let last_of_group = grouped.iter().rposition(|&other| entries[other].group == entries[index].group);
        grouped.insert(last_of_group.map_or(grouped.len(), |at| at + 1), index);
    }
    grouped
}

pub(super) fn view(store: Store, Catalogue { title, legend, entries, shortcuts }: Catalogue) -> AnyView {
    let entries = StoredValue::new(entries);
    let query = RwSignal::new(String::new());
    // A position in the list as shown.
    let active = RwSignal::new(0_usize);
    let found = Memo::new(move |_| matching(&entries.read_value(), &query.read()));
    let shown = move || found.get();
    let pick = move |position: usize| {
        let item = untrack(shown).get(position).map(|&index| entries.read_value()[index].item.clone());
        if let Some(item) = item {
            store.choose(&item);
        }
    };
    let activate = move |position: usize| {
        active.set(position.min(untrack(shown).len().saturating_sub(1)));
        element::when_drawn(".picker [aria-selected=true]".into(), element::reveal);
    };
    untrack(shown).iter().position(|&index| entries.read_value()[index].item.is_chosen()).map(activate);
    let steer = move |event: KeyboardEvent| {
        let at = active.get_untracked();
        match event.key().as_str() {
            "ArrowDown" => activate(at + 1),
            "ArrowUp" => activate(at.saturating_sub(1)),
            "PageDown" => activate(at + 10),
            "PageUp" => activate(at.saturating_sub(10)),
            "Enter" => pick(at),
            _ => return,
        }
        event.prevent_default();
    };
    let search = move |event: web_sys::Event| {
        query.set(event_target_value(&event));
        activate(0);
    };
    let click = move |event: web_sys::MouseEvent| {
        if let Some(position) = element::closest(&event, "[role=option]")
            .and_then(|row| row.id().strip_prefix("option-")?.parse().ok())
        {
            pick(position);
        }
    };
    let rows = move || {
        let (entries, shown) = (entries.get_value(), shown());
        let starts_group = |position: usize| {
            position == 0 || entries[shown[position - 1]].group != entries[shown[position]].group
        };
        let rows = shown.iter().enumerate().map(|(position, &index)| {
            row(&entries[index], position, starts_group(position), position == active.get())
        });
        rows.collect_view()
    };
    let shortcut = move |item: Item| {
        let label = item.label.clone();
        view! { <button on:click=move |_| store.choose(&item)>{label}</button> }
    };
    view! {
        <div class="picker">
            <input type="text" role="combobox" aria-label=title placeholder=title autocomplete="off" spellcheck="false"
                aria-expanded="true" aria-controls="options" aria-activedescendant=move || format!("option-{}", active.get())
                on:input=search on:keydown=steer />
            <button class="close" aria-label="Close" on:click=move |_| store.close_popup()>"×"</button>
            <div class="shortcuts" hidden=move || !query.read().is_empty() && !shown().is_empty()>{shortcuts.into_iter().map(shortcut).collect_view()}</div>
            <p class="legend" role="status">{move || match shown().len() { 0 => "Nothing by that name.".into(), MOST_SHOWN => format!("{legend} These are the first {MOST_SHOWN}: type to find others."), _ => legend.clone() }}</p>
            <div id="options" role="listbox" aria-label=title on:click=click>{rows}</div>
        </div>
    }
    .into_any()
}

fn row(entry: &Entry, position: usize, starts_group: bool, is_active: bool) -> impl IntoView + use<> {
    let bar = entry.bar.map(|(length, colour)| format!("--length: {:.0}%; --tint: {colour}", 100.0 * length));
    view! {
        <div class="group" aria-hidden="true">{if starts_group { entry.group.clone() } else { String::new() }}</div>
        <div role="option" id=format!("option-{position}") aria-selected=is_active.to_string()>
            <span class="name">{entry.item.label.clone()}</span>
            <span class="value">{entry.value.clone()}</span>
            <span class="bar" style=bar></span>
            <span class="note">{entry.note.clone()}</span>
        </div>
    }
}

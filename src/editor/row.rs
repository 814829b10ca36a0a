//! The kinds of row that a form is made of.

use std::hash::{Hash, Hasher};

use heatstack_core::{Problem, input::Key, problem::Place, units::format};
use leptos::{ev::MouseEvent, prelude::*};

use super::{card::Card, field, mini_plot::MiniPlot};
use crate::{
    browser::element,
    state::{Solved, distinct},
    widgets::{Anchor, Content, Item},
};

/// A row says how to find its content, and holds none: its element then lasts while the values in it change.
/// The `usize` tells the rows of a list apart, and is handed to the row's function.
#[derive(Clone, Copy)]
pub enum Row {
    Field(Key),
    /// A labelled button that shows the chosen item, and opens a menu of all.
    Choice(&'static str, fn(&Problem, Place) -> Vec<Item>),
    /// A button, with its class.
    Button(&'static str, usize, fn(&Problem, Place, usize) -> Item),
    /// Text that depends on the inputs alone, with a name for the row.
    Note(&'static str, fn(&Problem, Place) -> String),
    /// Results, likewise.
    Readout(&'static str, usize, fn(&Solved, Place, usize) -> Option<String>),
    Plot(fn(&Solved, Place) -> Option<MiniPlot>),
}

impl Row {
    /// Unique within a form.
    fn identity(&self) -> (Option<Key>, &'static str, usize) {
        match *self {
            Self::Field(key) => (Some(key), "", 0),
            Self::Choice(name, _) | Self::Note(name, _) => (None, name, 0),
            Self::Button(name, item, _) | Self::Readout(name, item, _) => (None, name, item),
            Self::Plot(_) => (None, "plot", 0),
        }
    }
}

impl PartialEq for Row {
    fn eq(&self, other: &Self) -> bool {
        self.identity() == other.identity()
    }
}

impl Hash for Row {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.identity().hash(hasher);
    }
}

pub fn view(card: Card, row: Row) -> AnyView {
    match row {
        Row::Field(key) => field::view(card, key),
        Row::Choice(label, items) => {
            let chosen = move || card.read(items)?.into_iter().find(Item::is_chosen).map(|item| item.label);
            let open = move |event: MouseEvent| {
                card.pop_up(&event, move |_, problem, place| Content::Menu(items(problem, place)))
            };
            view! {
                <button class="choice opens" aria-haspopup="menu" on:click=open>
                    <span>{label}</span>" "<b>{move || chosen().unwrap_or_else(|| "Choose".into())}</b>
                </button>
            }
            .into_any()
        }
        Row::Button(class, number, item) => {
            let item = move || card.read(|problem, place| item(problem, place, number));
            let label = move || item().map(|item| item.label).unwrap_or_default();
            let click = move |event: MouseEvent| {
                if let Some(item) = untrack(item) {
                    item.run(card.store, Anchor::of(&event));
                }
                // The button may have removed its own row, or its card.
                element::rescue_focus(format!("#{} button, .add-layer", card.element_id()));
            };
            view! { <button class=format!("row-button {class}") on:click=click><span>{label}</span></button> }
                .into_any()
        }
        Row::Note(_, text) => paragraph("note", distinct(move || card.read(text).unwrap_or_default())),
        Row::Readout(_, number, text) => paragraph(
            "note result",
            distinct(move || {
                card.read_answer(|solved, place| text(solved, place, number)).unwrap_or_default()
            }),
        ),
        Row::Plot(plot) => {
            let plot = distinct(move || card.read_answer(plot));
            (move || plot.get().map(MiniPlot::view)).into_any()
        }
    }
}

fn paragraph(class: &'static str, text: ReadSignal<String>) -> AnyView {
    view! { <p class=class>{move || format::unbroken(&text.read())}</p> }.into_any()
}

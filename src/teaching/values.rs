//! A field for each handle, for whoever presents and cannot drag, or wants an exact value.

use heatstack_core::{
    Problem,
    input::Key,
    problem::{Place, Side},
};
use leptos::prelude::*;

use super::prediction;
use crate::{
    editor::{self, Row, Subject},
    state::Store,
    widgets::{Content, sheet},
};

const TITLE: &str = "Values";

pub fn dialog() -> Content {
    Content::Custom(TITLE, view)
}

fn draggable(problem: &Problem, place: Place) -> Vec<Row> {
    let mut rows = editor::rows(problem, place);
    rows.retain(|row| {
        matches!(row, Row::Field(Key::Fluid | Key::SurfaceTemperature | Key::Surroundings | Key::Thickness))
    });
    rows
}

fn view(store: Store) -> AnyView {
    let groups = store.peek(|draft| {
        let face = |side: Side| (Subject::Face(side), Place::Face(side));
        let layers =
            draft.ids().iter().zip(0..).map(|(&id, index)| (Subject::Layer(id), Place::Layer(index)));
        let parts = [face(Side::Inside)].into_iter().chain(layers).chain([face(Side::Outside)]);
        let mut groups: Vec<(String, AnyView)> = parts
            .filter(|&(_, place)| !draggable(&draft.problem, place).is_empty())
            .map(|(subject, place)| {
                (draft.problem.distinct_name_of(place), editor::form(store, subject, TITLE, draggable))
            })
            .collect();
        if draft.problem.hides_answers() {
            groups.push(("Guess".into(), prediction::guesses(store)));
        }
        groups
    });
    let group =
        |(name, form): (String, AnyView)| view! { <fieldset><legend>{name}</legend>{form}</fieldset> };
    sheet(store, "values", TITLE, groups.into_iter().map(group).collect_view().into_any())
}

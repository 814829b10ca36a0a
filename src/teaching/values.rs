//! The problem's numbers as fields, for Present, which has no cards.

use heatstack_core::{
    Problem,
    input::Key,
    problem::{Place, Side},
    study::Steering,
};
use leptos::prelude::*;

use super::prediction;
use crate::{
    editor::{self, Row, Subject},
    state::{Store, distinct},
    widgets::{Content, sheet},
};

const TITLE: &str = "Values";

pub fn dialog() -> Content {
    Content::Custom(TITLE, view)
}

fn fields(problem: &Problem, place: Place) -> Vec<Row> {
    if place == Place::Tools {
        let steerable = Steering::interfaces(problem).into_iter().filter(|_| !problem.hides_answers());
        return steerable.map(|interface| Row::Field(Key::Interface(interface))).collect();
    }
    editor::rows(problem, place).into_iter().filter(|row| matches!(row, Row::Field(_))).collect()
}

fn group(name: String, content: AnyView) -> AnyView {
    view! { <fieldset><legend>{name}</legend>{content}</fieldset> }.into_any()
}

/// One part's fields, and the warnings that the figure can only mark.
fn part(store: Store, subject: Subject, place: Place) -> AnyView {
    let notes = distinct(move || store.watch_answer(|solved| solved.warnings_at(place)).unwrap_or_default());
    vec![editor::form(store, subject, TITLE, fields), (move || editor::warnings(notes.get())).into_any()]
        .into_any()
}

fn view(store: Store) -> AnyView {
    let draft = store.peek(Clone::clone);
    let face = |side: Side| (Subject::Face(side), Place::Face(side));
    let layers = draft.ids().iter().zip(0..).map(|(&id, index)| (Subject::Layer(id), Place::Layer(index)));
    let parts = [(Subject::Tools, Place::Tools), face(Side::Inside)]
        .into_iter()
        .chain(layers)
        .chain([face(Side::Outside), (Subject::Geometry, Place::Geometry)])
        .filter(|&(_, place)| !fields(&draft.problem, place).is_empty())
        .map(|(subject, place)| {
            let name =
                if place == Place::Tools { "Results".into() } else { draft.problem.distinct_name_of(place) };
            group(name, part(store, subject, place))
        });
    let guess = draft.problem.hides_answers().then(|| group("Guess".into(), prediction::guesses(store)));
    sheet(store, "values", TITLE, guess.into_iter().chain(parts).collect_view().into_any())
}

//! The gallery of starts, lessons and examples, and the note that comes with an example.

use heatstack_core::{
    Problem,
    document::{self, gallery},
    editing::{RUN_STARTS, STARTS, StartingPoint, search},
    physics::laws::geometry::Shape,
    words::{format, names},
};
use leptos::{
    ev::{self, MouseEvent},
    prelude::*,
};

use super::starting;
use crate::{
    figure,
    reactive::distinct,
    state::{self, Store},
    widgets::{Content, live, tag},
};

pub fn popup() -> Content {
    Content::custom("Examples", view)
}

fn view() -> AnyView {
    let store = Store::current();
    let (query, topics) = (RwSignal::new(String::new()), gallery::by_topic());
    let examples = topics.iter().flat_map(|(_, examples)| examples);
    let words: Vec<String> = examples.map(|(_, example)| searched_words(example)).collect();
    let found = distinct(move || search::containing(&query.read(), &words));
    let is_searching = move || !query.read().trim().is_empty();
    let lessons = gallery::lessons().into_iter().map(|(_, lesson)| lesson_tile(store, lesson));
    let mut count = 0;
    let topics = topics.into_iter().map(|(topic, examples)| {
        let numbers = count..count + examples.len();
        count = numbers.end;
        let is_hidden = move |number: usize| !found.read().contains(&number);
        let tiles = examples.into_iter().zip(numbers.clone()).map(|((id, example), number)| {
            view! { <div hidden=move || is_hidden(number)>{tile(store, id, example)}</div> }
        });
        view! {
            <section hidden=move || numbers.clone().all(is_hidden)>
                <h2>{topic}</h2>
                <div class="tiles">{tiles.collect_view()}</div>
            </section>
        }
    });
    let topics = topics.collect_view();
    let report = move || match found.read().len() {
        _ if !is_searching() => String::new(),
        0 => "No example has these words.".into(),
        1 => "One example".into(),
        count => format!("{count} examples"),
    };
    view! {
        <div class="gallery" class:found=is_searching>
            <header>
                <input
                    type="search"
                    aria-label="Search the examples"
                    placeholder="Search the examples"
                    on:input=move |event| query.set(event_target_value(&event))
                />
                <span role="status">{report}</span>
                <button class="close" aria-label="Close" on:click=move |_| store.close_popup()>"×"</button>
            </header>
            <div class="beginnings" hidden=is_searching>
                <section>
                    <h2>"New problem"</h2>
                    {STARTS.iter().map(|start| start_tile(store, start)).collect_view()}
                </section>
                <section>
                    <h2>"Lessons"</h2>
                    {lessons.collect_view()}
                </section>
                <section class="in-time">
                    <h2>"New problem over time"</h2>
                    {RUN_STARTS.iter().map(|start| start_tile(store, start)).collect_view()}
                </section>
            </div>
            <div class="topics">{topics}</div>
        </div>
    }
    .into_any()
}

/// The words by which an example is found: its title, its note, its shape and the names of its layers.
fn searched_words(example: &Problem) -> String {
    let (design, about) = (&example.design, example.about.clone().unwrap_or_default());
    let mut parts = vec![example.title.clone(), about.topic, about.context, about.question];
    parts.push(names::shape(design.geometry.shape()).into());
    parts.extend(design.layers.iter().map(|layer| layer.name.clone()));
    parts.extend(design.timeline.is_some().then(|| "transient unsteady".into()));
    parts.extend(design.section.is_some().then(|| "2D section thermal bridge".into()));
    parts.extend(
        design
            .moisture
            .is_some()
            .then(|| "condensation damp membrane vapour vapor dew mould mold Glaser".into()),
    );
    parts.join(" ")
}

fn start_tile(store: Store, start: &'static StartingPoint) -> AnyView {
    let class = match start.shape {
        Shape::Plane => "start plane",
        Shape::Cylinder => "start cylinder",
        Shape::Sphere => "start sphere",
    };
    let click = move |_| {
        store.close_popup();
        starting::begin(store, start);
    };
    view! { <button class=class on:click=click><b>{start.label}</b>" "<span>{start.hint}</span></button> }
        .into_any()
}

fn lesson_tile(store: Store, problem: Problem) -> Option<AnyView> {
    let lesson = problem.teaching.lesson.as_ref()?;
    let fragment = format!("lesson={}", gallery::id_of_lesson(lesson)?);
    let (title, length) = (lesson.title.clone(), format!("{} steps", lesson.steps.len()));
    Some(link(store, fragment, problem, view! { <b>{title}</b>" "<span>{length}</span> }.into_any()))
}

fn tile(store: Store, id: &str, example: Problem) -> AnyView {
    let title = example.title.clone();
    let context = example.about.as_ref().map(|about| format::unbroken(&about.context));
    let thumbnail = state::thumbnail_picture(example.clone())
        .and_then(|picture| figure::thumbnail(&picture, store.theme.get_untracked()));
    let content = view! { {thumbnail}<b>{title}</b><span>{context}</span> };
    link(store, format!("example={id}"), example, content.into_any())
}

/// A tile is a real link, so it can be copied or opened in another tab. A plain click opens it as an undo
/// step.
fn link(store: Store, fragment: String, problem: Problem, content: AnyView) -> AnyView {
    let click = move |event: MouseEvent| {
        if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
            event.prevent_default();
            open(store, problem.clone());
        }
    };
    let address = format!("#{fragment}");
    view! { <a id=fragment href=address on:click=click>{content}</a> }.into_any()
}

fn open(store: Store, example: Problem) {
    let has_run = example.design.timeline.is_some();
    store.close_popup();
    store.open_in_lesson(example);
    if has_run {
        store.player.play_from_start();
    }
}

/// The note of the example that is open. It is part of the first screen.
pub fn about() -> AnyView {
    let store = Store::current();
    let about = distinct(move || store.watch(|history| history.present().problem.about.clone()));
    let note = move |about: document::About| {
        let remove = move |_| store.edit(|draft| draft.problem.about = None);
        let close = tag("button").class("close").attr("aria-label", "Remove this note").child("×");
        let question = tag("p").attr("hidden", about.question.is_empty()).child(tag("b").child("Try: "));
        tag("aside")
            .class("about")
            .child(close.on(ev::click, remove))
            .child(tag("p").attr("hidden", about.context.is_empty()).child(format::unbroken(&about.context)))
            .child(question.child(format::unbroken(&about.question)))
    };
    live(move || about.get().map(note))
}

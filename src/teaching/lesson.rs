//! A lesson's caption and its buttons, and the menu for making one.

use heatstack_core::{
    Problem, gallery,
    teaching::{Lesson, Step},
};
use leptos::prelude::*;

use crate::{
    browser::{address, file},
    files,
    state::{Mode, Store, distinct},
    widgets::{Item, Prompt, fault, menu_button},
};

/// Goes forwards or backwards. At either end it stays.
pub fn step(store: Store, way: isize) {
    let at = store.peek(|draft| draft.problem.teaching.lesson.as_ref()?.at.checked_add_signed(way));
    at.inspect(|&at| go_to(store, at));
}

fn go_to(store: Store, at: usize) {
    if let Some(problem) = store.peek(|draft| draft.problem.at_step(at)) {
        store.open(problem);
    }
}

fn change(label: &str, change: fn(&mut Lesson, Problem)) -> Item {
    Item::edit(label, move |draft| {
        let on_screen = draft.problem.without_lesson();
        draft.problem.teaching.lesson.iter_mut().for_each(|lesson| change(lesson, on_screen.clone()));
    })
}

fn retype(label: &str, name: &'static str, text: String, apply: fn(&mut Lesson, String)) -> Item {
    let prompt = Prompt::edit(name, text, move |draft, text| {
        draft.problem.teaching.lesson.iter_mut().for_each(|lesson| apply(lesson, text.clone()))
    });
    Item::new(label, move |store, anchor| store.pop_up(anchor, prompt.clone()))
}

fn add_step(label: &str) -> Item {
    let prompt = Prompt::edit("Caption of the step", String::new(), |draft, caption| {
        let refusal = draft.problem.add_step(caption).err();
        draft.remarks.extend(refusal);
    });
    Item::new(label, move |store, anchor| store.pop_up(anchor, prompt.clone()))
}

fn from_the_start(store: Store) -> Problem {
    store.peek(|draft| draft.problem.at_step(0).unwrap_or(draft.problem.clone()))
}

pub fn copy_link() -> Item {
    Item::new("Copy a link to the lesson", |store, anchor| {
        store.copy(
            address::with_fragment(&from_the_start(store).to_link()),
            "Link copied. It holds the whole lesson.",
            anchor,
        );
    })
}

pub fn menu(store: Store) -> Vec<Item> {
    let open =
        |(title, lesson): (String, Problem)| Item::new(&title, move |store, _| store.open(lesson.clone()));
    let built_in = gallery::lessons().into_iter().map(open);
    let Some(lesson) = store.peek(|draft| draft.problem.teaching.lesson.clone()) else {
        let mut items: Vec<Item> = built_in.collect();
        items.extend([
            add_step("Start my own lesson with this problem…").section(),
            files::open("Open a lesson’s file…"),
        ]);
        return items;
    };
    let (caption, title) =
        (lesson.step().map(|step| step.caption.clone()).unwrap_or_default(), lesson.title.clone());
    let mut items = vec![
        add_step("Add the problem on screen as a step…"),
        change("Make it this step", |lesson, problem| {
            let caption = lesson.step().map(|step| step.caption.clone()).unwrap_or_default();
            *lesson.step_mut() = Ok(Step { caption, problem });
        }),
        retype("Change the caption…", "Caption of the step", caption, |lesson, caption| {
            lesson.step_mut().iter_mut().for_each(|step| step.caption.clone_from(&caption));
        }),
    ];
    items.extend(
        (lesson.at > 0).then(|| change("Move this step earlier", |lesson, _| lesson.shift_step(false))),
    );
    items.extend(
        (lesson.at + 1 < lesson.steps.len())
            .then(|| change("Move this step later", |lesson, _| lesson.shift_step(true))),
    );
    items.extend([
        Item::new("Remove this step", |store, _| {
            store.open(store.peek(|draft| draft.problem.without_step()))
        }),
        retype("Rename the lesson…", "Title of the lesson", lesson.title, |lesson, title| {
            lesson.title = title
        })
        .section(),
        copy_link(),
        Item::new("Save the lesson as a file", move |store, _| {
            file::save(&file::name(&title, ".json"), file::JSON, &from_the_start(store).to_json())
        }),
        Item::edit("Close the lesson", |draft| draft.problem.teaching.lesson = None).section(),
    ]);
    items.extend(built_in);
    items
}

pub fn bar(store: Store) -> AnyView {
    let lesson = distinct(move || store.watch(|history| history.present().problem.teaching.lesson.clone()));
    let is_open = distinct(move || lesson.read().is_some());
    let text =
        move |read: fn(&Lesson) -> String| move || lesson.read().as_ref().map(read).unwrap_or_default();
    let content = move || {
        let is_first = text(|lesson| (lesson.at == 0).to_string());
        let is_last = text(|lesson| (lesson.at + 1 == lesson.steps.len()).to_string());
        view! {
            <nav class="lesson" aria-label=text(|lesson| format!("Lesson: {}", lesson.title))>
                <div aria-live="polite">
                    {move || lesson.read().as_ref().and_then(Lesson::damage_report).map(fault)}
                    <p><b>{text(|lesson| lesson.title.clone())}</b>{text(|lesson| lesson.step().map(|step| step.caption.clone()).unwrap_or_default())}</p>
                </div>
                <button class="button" aria-label="Previous step" aria-disabled=is_first on:click=move |_| step(store, -1)>"‹"</button>
                <span>{text(|lesson| format!("{}/{}", lesson.at + 1, lesson.steps.len()))}</span>
                <button class="button" aria-label="Next step" aria-disabled=is_last on:click=move |_| step(store, 1)>"›"</button>
                {move || (store.mode.get() == Mode::Full).then(|| menu_button(store, "Lesson", "", |_, store| menu(store)))}
            </nav>
        }
    };
    (move || is_open.get().then(content)).into_any()
}

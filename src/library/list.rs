//! The list of what is kept.

use heatstack_core::{Problem, import::MaterialSet, report};
use leptos::{ev, prelude::*};

use super::{MATERIALS, PROBLEM};
use crate::{
    browser::{
        element, file,
        storage::{self, Stored},
    },
    state::Store,
    widgets::{Content, Item, button, fault, sentences, sheet},
};

const TITLE: &str = "My problems and materials";

/// A stored item's name, and what can be done with it. The error says why it cannot be read.
type Reader = fn(&str) -> Result<(String, Item), String>;

pub fn dialog() -> Content {
    Content::Custom(TITLE, view)
}

fn problem(text: &str) -> Result<(String, Item), String> {
    let problem = Problem::from_json(text).map_err(|error| error.to_string())?;
    let name = problem.teaching.lesson.as_ref().map_or(problem.title.clone(), |lesson| {
        format!("{} (in the lesson {})", problem.title, lesson.title)
    });
    let open = Item::new("Open", move |store, _| {
        store.close_popup();
        store.open_in_lesson(problem.clone());
    });
    Ok((name, open))
}

fn materials(text: &str) -> Result<(String, Item), String> {
    let set = MaterialSet::from_json(text).map_err(|error| error.to_string())?;
    let name = if set.materials.len() == 1 {
        set.name.clone()
    } else {
        format!("{} ({} materials)", set.name, set.materials.len())
    };
    Ok((
        name,
        Item::new("Save as CSV", move |_, _| {
            file::save(&file::name(&set.name, ".csv"), file::CSV, &report::materials(&set))
        }),
    ))
}

fn row(store: Store, stored: Stored, read: Reader, changed: Trigger) -> AnyView {
    let (date, Stored { key, text }) = (stored.date(), stored);
    let (name, action) = read(&text).unwrap_or_else(|reason| {
        let save = Item::new("Save as a file", move |_, _| file::save("unreadable.json", file::JSON, &text));
        (format!("This cannot be read, and is kept as it is. {reason}"), save)
    });
    let name = if name.is_empty() { "Untitled".into() } else { name };
    // Removing cannot be undone, so it takes two presses.
    let is_sure = RwSignal::new(false);
    let remove = move |_| {
        if std::mem::replace(&mut *is_sure.write(), true) {
            storage::remove(&key);
            changed.notify();
            element::rescue_focus(".sheet .close".into());
        }
    };
    view! {
        <li>
            <p>{name.clone()}<small>{date}</small></p>
            <div class="actions" role="group" aria-label=name.clone()>
            {button(store, "", action)}
            <button class="button" class:primary=is_sure on:click=remove>{move || if is_sure.get() { "Remove for good" } else { "Remove" }}</button>
            </div>
        </li>
    }
    .into_any()
}

fn view(store: Store) -> AnyView {
    let changed = Trigger::new();
    let listener = window_event_listener(ev::storage, move |_| changed.notify());
    on_cleanup(|| listener.remove());
    let section = move |heading: &'static str, kind: &'static str, read: Reader, advice: &'static str| {
        let list = move || {
            changed.track();
            match storage::all(kind) {
                Err(reason) => fault(reason.into()),
                Ok(all) if all.is_empty() => sentences(vec![advice.into()]),
                Ok(all) => view! { <ul>{all.into_iter().map(|stored| row(store, stored, read, changed)).collect_view()}</ul> }.into_any(),
            }
        };
        view! { <h3>{heading}</h3> {list} }.into_any()
    };
    let content = vec![
        section("Problems", PROBLEM, problem, "None yet. Choose “Keep in this browser” under File."),
        section(
            "Materials",
            MATERIALS,
            materials,
            "None yet. Import some under File, or choose “Keep as my material” in a layer’s menu.",
        ),
        sentences(vec![
            "These stay in this browser alone, and go if its data is cleared. Save a file of what matters."
                .into(),
        ]),
    ];
    sheet(store, "library", TITLE, content.into_any())
}

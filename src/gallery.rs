//! The gallery of examples, and the note that an example brings with it.

use heatstack_core::{Problem, gallery, units::format};
use leptos::prelude::*;

use crate::{
    figure,
    state::{Solved, Store, distinct},
    widgets::{Content, Item},
};

pub fn popup() -> Content {
    Content::Custom("Examples", topics)
}

fn topics(store: Store) -> AnyView {
    let topic = |(topic, examples): (String, Vec<(&str, Problem)>)| {
        view! { <h2>{topic}</h2> <div class="tiles">{examples.into_iter().map(|(id, example)| tile(store, id, example)).collect_view()}</div> }
    };
    view! {
        <div class="gallery">
            <button class="close" aria-label="Close" on:click=move |_| store.close_popup()>"×"</button>
            {gallery::by_topic().into_iter().map(topic).collect_view()}
        </div>
    }
    .into_any()
}

/// A real link, so that it can be copied or opened in another tab; a plain click opens it as an undo step.
fn tile(store: Store, id: &str, example: Problem) -> AnyView {
    let (title, context) =
        (example.title.clone(), example.about.as_ref().map(|about| format::unbroken(&about.context)));
    let thumbnail = Solved::for_thumbnail(example.clone())
        .and_then(|solved| figure::thumbnail(&solved, store.theme.get_untracked()));
    let item = Item::new(&title, move |store, _| {
        store.open_in_lesson(example.clone());
        if example.transient.is_some() {
            store.player.begin();
        }
    });
    let open = move |event: web_sys::MouseEvent| {
        if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
            event.prevent_default();
            store.choose(&item);
        }
    };
    view! { <a id=format!("example={id}") href=format!("#example={id}") on:click=open>{thumbnail}<b>{title}</b><span>{context}</span></a> }.into_any()
}

#[component]
pub fn About() -> impl IntoView {
    let store = Store::from_context();
    let about = distinct(move || store.watch(|history| history.present().problem.about.clone()));
    move || {
        about.get().map(|about| {
            view! {
                <aside class="about">
                    <button class="close" aria-label="Remove this note" on:click=move |_| store.edit(|draft| draft.problem.about = None)>"×"</button>
                    <p>{format::unbroken(&about.context)}</p>
                    <p hidden=about.question.is_empty()><b>"Try: "</b>{format::unbroken(&about.question)}</p>
                </aside>
            }
        })
    }
}

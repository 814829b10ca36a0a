//! What is printed in place of the page: the figure, the table and the working.

use leptos::{ev, prelude::*, task::spawn_local};

use crate::{
    browser::page,
    figure, panels,
    state::{Store, set_if_changed},
    widgets::sentences,
};

/// The handout is drawn first, and its font fetched, because printing does not wait for either.
pub fn print(store: Store) {
    store.is_printing.set(true);
    spawn_local(async {
        page::load_font("1em 'Heatstack Math'").await;
        request_animation_frame(page::print);
    });
}

pub fn listen_for_printing(store: Store) {
    window_event_listener(ev::beforeprint, move |_| set_if_changed(store.is_printing, true));
    window_event_listener(ev::afterprint, move |_| store.is_printing.set(false));
}

pub fn view(store: Store) -> AnyView {
    let content = move || {
        let outcome = store.is_printing.get().then(|| store.outcome.get())?;
        let Some(solved) = outcome.current() else {
            return Some(
                view! { <article class="handout">{outcome.refusal.map(|error| error.to_string())}</article> }
                    .into_any(),
            );
        };
        let problem = &solved.problem;
        let texts = [
            problem
                .teaching
                .lesson
                .as_ref()
                .and_then(|lesson| lesson.step())
                .map(|step| step.caption.clone()),
            problem.about.as_ref().map(|about| format!("{} {}", about.context, about.question)),
            problem.teaching.exercise.as_ref().map(|exercise| exercise.question.clone()),
        ];
        // `export` escapes every text in it.
        let picture = store.picture.read().0.as_deref().and_then(figure::export);
        let handout = view! {
            <article class="handout">
                <figure inner_html=picture></figure>
                {sentences(texts.into_iter().flatten().collect())}
                {panels::table()}
                <div class="working">{solved.is_steady.then(|| panels::working_sections(solved, store.theme.get()))}</div>
            </article>
        };
        Some(handout.into_any())
    };
    content.into_any()
}

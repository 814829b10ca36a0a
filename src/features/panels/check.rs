//! "Check my answer": the student types a result, and is told whether it is right.

use heatstack_core::{
    Problem,
    editing::marking::{self, Asked},
    fields::Output,
    physics::solve::SteadyState,
    words::messages::EditError,
};
use leptos::{ev::Event, prelude::*};

use crate::{
    reactive::{distinct, effect, set_if_changed},
    state::{Picture, Store, has_long_run},
    widgets::{entry, fault},
};

const CHECKING: &str = "Checking…";

/// A result that the student can choose to check.
#[derive(Clone, PartialEq)]
struct Question {
    asked: Asked,
    label: String,
}

/// What the student is told about an answer.
#[derive(Clone, PartialEq)]
struct Feedback {
    /// This is `None` while a long run is worked out.
    is_accepted: Option<bool>,
    text: String,
}

pub fn view(store: Store) -> AnyView {
    let questions = distinct(move || store.watch_current(questions_of).unwrap_or_default());
    let picked = RwSignal::new(None);
    // An edit may remove the result that was picked. The first result is then used.
    let position = move || {
        questions.read().iter().position(|question| Some(question.asked) == picked.get()).unwrap_or(0)
    };
    let asked = distinct(move || questions.read().get(position()).map(|question| question.asked));
    let pick = move |event: Event| {
        if let Ok(index) = event_target_value(&event).parse::<usize>()
            && let Some(question) = questions.read_untracked().get(index)
        {
            picked.set(Some(question.asked));
        }
    };
    let options = move || {
        let option = |(index, Question { label, .. }): (usize, Question)| {
            view! { <option value=index.to_string() prop:selected=index == position()>{label}</option> }
        };
        questions.get().into_iter().enumerate().map(option).collect_view()
    };
    view! {
        <div class="check" hidden=move || questions.read().is_empty()>
            <h2>"Check my answer"</h2>
            <select aria-label="Quantity to check" on:change=pick>{options}</select>
            {attempt(store, "My answer", asked.into(), RwSignal::new(String::new()), RwSignal::new(false))}
        </div>
    }
    .into_any()
}

fn questions_of(picture: &Picture) -> Vec<Question> {
    let problem = &picture.problem;
    let all = Asked::all(problem, picture.steady_state()).into_iter().filter(|_| !problem.hides_answers());
    all.map(|asked| Question { asked, label: asked.label(problem) }).collect()
}

/// A box for an answer, with its button and the verdict. It also works while the answers are hidden.
pub fn attempt(
    store: Store,
    name: &str,
    asked: Signal<Option<Asked>>,
    typed: RwSignal<String>,
    is_submitted: RwSignal<bool>,
) -> AnyView {
    // The verdict disappears as soon as the answer or the question changes.
    let mut earlier = (typed.get_untracked(), asked.get_untracked());
    effect(move || {
        let present = (typed.get(), asked.get());
        if present != earlier {
            is_submitted.set(false);
            earlier = present;
        }
    });
    let unit = distinct(move || {
        let units = store.watch(|history| history.present().problem.units());
        asked.get().map_or("", |asked| units.unit(asked.quantity()).symbol)
    });
    let marked = RwSignal::new(None);
    effect(move || {
        // Marking a run takes several runs, so it waits until a drag has ended.
        let is_ready = |asked: &Asked| is_submitted.get() && !(asked.is_about_run() && store.dragging.get());
        let asked = asked.get().filter(is_ready);
        let solved = |picture: &Picture| (picture.problem.clone(), picture.steady_state().cloned());
        let Some((asked, (problem, state))) =
            asked.and_then(|asked| Some((asked, store.watch_current(solved)?)))
        else {
            return set_if_changed(marked, None);
        };
        if has_long_run(&problem) {
            marked.set(Some(Ok(Feedback { is_accepted: None, text: CHECKING.into() })));
        }
        let show = move |feedback| set_if_changed(marked, Some(feedback));
        let (own, typed) = (problem.clone(), typed.get());
        store.player.work_out(&problem, move || feedback(&own, state.as_ref(), asked, &typed), show);
    });
    let class = move || match *marked.read() {
        Some(Ok(Feedback { is_accepted: Some(true), .. })) => "verdict right",
        Some(Ok(Feedback { is_accepted: None, .. })) | None => "verdict",
        Some(_) => "verdict wrong",
    };
    let verdict = move || marked.get().and_then(Result::ok).map(|feedback| feedback.text);
    let error = move || marked.get().and_then(Result::err).map(|error| fault(error.to_string()));
    let submit = move || is_submitted.set(true);
    view! {
        {entry(name, typed, unit.into(), Box::new(submit))}
        <button class="button primary" on:click=move |_| submit()>"Check"</button>
        <p class=class role="status">{verdict}</p>
        {error}
    }
    .into_any()
}

fn feedback(
    problem: &Problem,
    state: Option<&SteadyState>,
    asked: Asked,
    typed: &str,
) -> Result<Feedback, EditError> {
    let verdict = match (asked.steady_output(), state) {
        (Some(Output::Section(output)), _) => marking::mark_section(problem, output, typed)?,
        (Some(output), Some(state)) => marking::mark(problem, state, output, typed)?,
        (None, _) | (_, None) => marking::mark_run(problem, asked, typed)?,
    };
    Ok(Feedback { is_accepted: Some(verdict.is_accepted()), text: verdict.sentence(&problem.design) })
}

//! Check my answer.

use heatstack_core::{
    marking::{self, Slip, Verdict},
    output::Output,
};
use leptos::prelude::*;

use crate::{
    state::{Store, distinct, effect},
    widgets::{entry, fault},
};

pub fn view(store: Store) -> AnyView {
    let questions = distinct(move || {
        let labelled = store.watch_answer(|solved| {
            let all = Output::worth_asking(&solved.problem, &solved.solution).into_iter();
            all.map(|question| (question, question.label(&solved.problem))).collect::<Vec<_>>()
        });
        labelled.unwrap_or_default()
    });
    let picked = RwSignal::new(Output::HeatRate);
    // An edit may take the picked result away; then the first stands in.
    let position =
        move || questions.read().iter().position(|(question, _)| *question == picked.get()).unwrap_or(0);
    let question = distinct(move || questions.read().get(position()).map(|(question, _)| *question));
    let pick = move |event: web_sys::Event| {
        let index: Option<usize> = event_target_value(&event).parse().ok();
        index.and_then(|index| {
            questions.read_untracked().get(index).map(|(question, _)| picked.set(*question))
        });
    };
    let options = move || {
        let option = |(index, (_, label)): (usize, &(Output, String))| {
            view! { <option value=index.to_string() prop:selected=index == position()>{label.clone()}</option> }
        };
        questions.get().iter().enumerate().map(option).collect_view()
    };
    view! {
        <div class="check" hidden=move || questions.read().is_empty()>
            <h2>"Check my answer"</h2>
            <select aria-label="Quantity to check" on:change=pick>{options}</select>
            {attempt(store, "My answer", question.into())}
        </div>
    }
    .into_any()
}

/// A box for an answer, its button, and the verdict. It works while the answers are hidden too.
pub fn attempt(store: Store, name: &str, question: Signal<Option<Output>>) -> AnyView {
    let (typed, is_submitted) = (RwSignal::new(String::new()), RwSignal::new(false));
    effect(move || {
        typed.track();
        question.track();
        is_submitted.set(false);
    });
    let unit = distinct(move || {
        let units = store.watch(|history| history.present().problem.display.units);
        question.get().map_or("", |question| units.unit(question.quantity()).symbol)
    });
    let marked = distinct(move || {
        let question = question.get().filter(|_| is_submitted.get())?;
        store
            .watch_current(|solved| marking::mark(&solved.problem, &solved.solution, question, &typed.read()))
    });
    let class = move || match *marked.read() {
        Some(Ok(Verdict::Right | Verdict::WithinBounds)) => "verdict right",
        Some(_) => "verdict wrong",
        None => "verdict",
    };
    let submit = move || is_submitted.set(true);
    view! {
        {entry(name, typed, unit.into(), Box::new(submit))}
        <button class="button primary" on:click=move |_| submit()>"Check"</button>
        <p class=class role="status">{move || marked.read().as_ref().and_then(|marked| marked.as_ref().ok()).map(in_words)}</p>
        {move || marked.get().and_then(Result::err).map(fault)}
    }
    .into_any()
}

fn in_words(verdict: &Verdict) -> String {
    match verdict {
        Verdict::Right => "Right, within rounding.".into(),
        Verdict::WithinBounds => {
            "Fair: this lies within the two bounds for side-by-side layers, and so does the truth.".into()
        }
        Verdict::Slipped(slips) if matches!(slips[0].0, Slip::Sign | Slip::TemperatureScale) => {
            format!("Nearly. {}", slips[0].1)
        }
        Verdict::Close => {
            "Close, but not close enough, and no classic slip gives this number. Try keeping more digits."
                .into()
        }
        Verdict::Wrong => "Not right, and no classic slip gives this number. Go over each step again.".into(),
        Verdict::Slipped(slips) => {
            let texts: Vec<&str> = slips.iter().map(|(_, text)| text.as_str()).collect();
            let lead = if texts.len() == 1 {
                "It is the number that this slip would give:"
            } else {
                "It is the number that any of these slips would give:"
            };
            format!("Not right. {lead}\n• {}", texts.join("\n• "))
        }
    }
}

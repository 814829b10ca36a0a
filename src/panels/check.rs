//! Check my answer.

use heatstack_core::{
    marking::{self, Slip, Verdict},
    output::Output,
};
use leptos::{ev::SubmitEvent, prelude::*};

use crate::state::{Store, distinct};

pub fn view(store: Store) -> AnyView {
    let questions = distinct(move || {
        let labelled = store.watch_answer(|solved| {
            let all = Output::worth_asking(&solved.problem, &solved.solution).into_iter();
            all.map(|question| {
                (question, question.label(&solved.problem), solved.units().unit(question.quantity()).symbol)
            })
            .collect::<Vec<_>>()
        });
        labelled.unwrap_or_default()
    });
    let picked = RwSignal::new(Output::HeatRate);
    // An edit may take the picked result away; then the first stands in.
    let position =
        move || questions.read().iter().position(|(question, ..)| *question == picked.get()).unwrap_or(0);
    let (typed, is_submitted) = (RwSignal::new(String::new()), RwSignal::new(false));
    let marked = distinct(move || {
        let question = questions.read().get(position()).filter(|_| is_submitted.get())?.0;
        store.watch_answer(|solved| marking::mark(&solved.problem, &solved.solution, question, &typed.read()))
    });

    let pick = move |event: web_sys::Event| {
        if let Some(question) = event_target_value(&event)
            .parse()
            .ok()
            .and_then(|index: usize| Some(questions.read_untracked().get(index)?.0))
        {
            is_submitted.set(false);
            picked.set(question);
        }
    };
    let retype = move |event: web_sys::Event| {
        is_submitted.set(false);
        typed.set(event_target_value(&event));
    };
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        is_submitted.set(true);
    };
    let options = move || {
        let option = |(index, (_, label, _)): (usize, &(Output, String, &str))| {
            view! { <option value=index.to_string() prop:selected=index == position()>{label.clone()}</option> }
        };
        questions.get().iter().enumerate().map(option).collect_view()
    };
    let class = move || match *marked.read() {
        Some(Ok(Verdict::Right | Verdict::WithinBounds)) => "verdict right",
        Some(_) => "verdict wrong",
        None => "verdict",
    };
    view! {
        // Ctrl+Z here is the text box's own.
        <form class="check" hidden=move || questions.read().is_empty() on:submit=submit on:keydown=|event| event.stop_propagation()>
            <h3>"Check my answer"</h3>
            <select aria-label="Quantity to check" on:change=pick>{options}</select>
            <div class="box">
                <input type="text" aria-label="My answer" placeholder="My answer" aria-describedby="answer-unit" autocomplete="off" spellcheck="false" on:input=retype />
                <span id="answer-unit">{move || questions.read().get(position()).map(|(.., unit)| *unit)}</span>
            </div>
            <button class="button primary">"Check"</button>
            <p class=class role="status">{move || marked.read().as_ref().and_then(|marked| marked.as_ref().ok()).map(in_words)}</p>
            {move || marked.get().and_then(Result::err).map(|fault| view! { <p class="fault" role="alert">{fault}</p> })}
        </form>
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
        Verdict::Wrong => {
            "Not right, and no classic slip gives this number. Compare your steps with those below.".into()
        }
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

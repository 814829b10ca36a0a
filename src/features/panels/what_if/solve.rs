//! The tool "Solve for". It finds the values of an input that give the result that the user wants.

use heatstack_core::{
    Error, Problem,
    editing::{Control, Draft, TargetKind},
    explain,
    fields::{Input, Output, Pointer, names},
    physics::design::Place,
    study::{self, Finding, Response},
    words::{format, units::Quantity},
};
use leptos::prelude::*;

use super::{
    bounds::{self, BoundWarning},
    choices::{self, Chosen},
    found_value::FoundValue,
    wording,
};
use crate::{
    browser::element,
    editor::{self, Row},
    reactive::distinct,
    state::{Inquiry, LongWork, Solved, Store, item},
    widgets::{Item, button, fault, sentences},
};

pub fn settings(problem: &Problem, _: Place) -> Vec<Row> {
    let Some(ask) = &problem.study.ask else { return Vec::new() };
    let mut rows = vec![Row::Choice("Find", unknown_menu), Row::Choice("So that", target_menu)];
    if let Ok(output) = ask.until.resolve(&problem.design) {
        let quantity = if ask.is_relative { Quantity::Fraction } else { output.quantity() };
        rows.push(Row::Field(Control::Target(quantity)));
    }
    if ask.between.is_some() {
        rows.push(Row::Button("widen", 0, |_, _, _| {
            item::edit("Search all values, not only the given range", search_everywhere)
        }));
    }
    rows
}

fn search_everywhere(draft: &mut Draft) {
    if let Some(ask) = &mut draft.problem.study.ask {
        ask.between = None;
    }
}

fn unknown_menu(problem: &Problem, _: Place) -> Vec<Item> {
    let chosen = problem.study.ask.as_ref().and_then(|ask| ask.vary.target());
    let design = &problem.design;
    let mut inputs =
        if design.timeline.is_some() { Input::offered(design) } else { Input::of_steady_state(design) };
    // A time is found in the tab Over time.
    inputs.retain(|&input| input != study::TIME);
    choices::among(problem, inputs, chosen, |draft, input| {
        search_everywhere(draft);
        if let Some(ask) = &mut draft.problem.study.ask {
            ask.vary = Pointer::To(input);
        }
    })
}

/// Lists every result, and the chosen one also in its other direction.
///
/// After the heat rate comes a target that is relative to the present result.
fn target_menu(problem: &Problem, _: Place) -> Vec<Item> {
    let Some(ask) = &problem.study.ask else { return Vec::new() };
    let chosen = ask.until.resolve(&problem.design).ok();
    let absolute = chosen.filter(|_| !ask.is_relative);
    let counted = absolute.map(|output| Chosen { output, direction: Some(ask.direction()) });
    let mut items = choices::outputs_with_run(problem, counted, |draft, output| {
        Store::current().player.reusing_run(|| draft.set_target(output, TargetKind::Absolute));
    });
    if let Some(output) = absolute.filter(|output| output.has_direction() && ask.equals != 0.0)
        && let Some(position) = items.iter().position(Item::is_chosen)
    {
        let label = output.label_towards(&problem.design, ask.direction().opposite());
        items.insert(position + 1, item::edit(&label, Draft::reverse_target).chosen(false));
    }
    if !problem.design.has_steady_state() && !ask.is_relative {
        return items;
    }
    let output = chosen.filter(|_| ask.is_relative).unwrap_or(Output::HEAT_RATE);
    let label = wording::relative_target(&problem.design, output);
    let relative = item::edit(&label, move |draft| draft.set_target(output, TargetKind::Relative));
    let heat_rates = if absolute == Some(Output::HEAT_RATE) && ask.equals != 0.0 { 2 } else { 1 };
    let position = if problem.design.timeline.is_some() { items.len() } else { items.len().min(heat_rates) };
    items.insert(position, relative.chosen(ask.is_relative));
    items
}

#[derive(Clone, PartialEq)]
enum Report {
    Answers {
        answers: Vec<FoundValue>,
        target: f64,
        paragraph: String,
        doubts: Vec<String>,
        bound: Option<BoundWarning>,
    },
    NoAnswer {
        reason: String,
        bound: Option<&'static str>,
    },
}

fn report(inquiry: &Inquiry, solved: Option<&Solved>, finding: Finding) -> Result<Report, Error> {
    let Inquiry { problem, ask, is_unapplied, .. } = inquiry;
    let (design, units) = (&problem.design, problem.units());
    let response = Response::resolve(design, &ask.vary, &ask.until)?;
    let Response { input, output, present, .. } = response;
    let Finding { target, answers, obstacle, doubts } = finding;
    if let Some(obstacle) = obstacle {
        let reason = explain::obstacle::sentence(problem, &obstacle);
        return Ok(Report::NoAnswer {
            reason,
            bound: solved.and_then(|solved| bounds::note(&solved.state, output)),
        });
    }

    let is_met = !is_unapplied;
    let result = solved.and_then(|solved| solved.value_of(output)).filter(|_| !is_met);
    let [wanted, now] = output.show_both(units, [target, result.unwrap_or(target)]);
    let mut sentences = vec![wording::answers_give(answers.len(), &names::input(design, input), &wanted)];
    if result.is_some() {
        sentences.push(wording::present_value_gives(&units.show(input.quantity(), present), &now));
    }

    let unit = units.fitting_time(answers.first().copied().unwrap_or(present)).unit(input.quantity());
    let to_answer = |value: f64| FoundValue {
        value,
        text: unit.after(&format::significant(unit.express(value), 4)),
        is_in_use: is_met && (value - present).abs() <= 1e-3 * value.abs().max(present.abs()),
    };
    let answers: Vec<FoundValue> = answers.into_iter().map(to_answer).collect();
    let bound = solved.and_then(|solved| bounds::at_answers(solved, &response, target, &answers));
    let doubts = doubts.into_iter().map(|doubt| explain::doubt::sentence(units, doubt)).collect();
    Ok(Report::Answers { answers, target, paragraph: sentences.join(" "), doubts, bound })
}

pub fn view(store: Store) -> AnyView {
    let report = distinct(move || {
        let inquiry = store.inquiry.get().filter(|inquiry| !study::asks_when(&inquiry.ask))?;
        let finding = inquiry.finding.clone()?;
        let solved = untrack(|| store.watch_answer(Solved::clone));
        Some(finding.and_then(|finding| report(&inquiry, solved.as_ref(), finding)))
    });
    let searching = distinct(move || store.inquiry.read().as_ref()?.searching);
    (move || searching.get().map(show_progress), move || report.get().map(show)).into_any()
}

fn show_progress(searching: LongWork) -> impl IntoView {
    // If the button has the focus when the search ends, the focus must go somewhere else.
    on_cleanup(|| {
        if element::find(".searching :focus").is_some() {
            element::rescue_focus(".tools [aria-pressed=true]".into());
        }
    });
    let state = move || if searching.is_stopped() { wording::SEARCH_STOPPED } else { wording::SEARCHING };
    view! {
        <div class="searching">
            <label>{state}<progress value=move || searching.progress()></progress></label>
            <button class="button" on:click=move |_| searching.toggle()>
                {move || if searching.is_stopped() { "Go on" } else { "Stop" }}
            </button>
        </div>
    }
}

fn show(report: Result<Report, Error>) -> AnyView {
    match report {
        Ok(Report::Answers { answers, target, paragraph, doubts, bound }) => {
            let rows = answers.into_iter().map(|answer| answer_row(answer, target)).collect_view();
            view! {
                <ul class="answers">{rows}</ul>
                {bound.map(bounds::view)}
                {editor::warnings(doubts)}
                {sentences(vec![paragraph])}
            }
            .into_any()
        }
        Ok(Report::NoAnswer { reason, bound }) => (fault(reason), bounds::view_of_note(bound)).into_any(),
        Err(error) => fault(error.to_string()),
    }
}

fn answer_row(FoundValue { value, text, is_in_use }: FoundValue, target: f64) -> impl IntoView {
    let apply = item::edit("Apply", move |draft| {
        draft.apply_answer(value, target);
        element::rescue_focus(".tools [aria-pressed=true]".into());
    });
    let action =
        if is_in_use { view! { <span>"✓ In use"</span> }.into_any() } else { button("primary", apply) };
    view! { <li><b>{text}</b>{action}</li> }
}

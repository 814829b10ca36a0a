//! Solve for: the input that gives a result.

use heatstack_core::{
    Problem,
    editing::Draft,
    input::{Input, Key},
    output::Output,
    problem::Place,
    study::{Finding, Response},
    units::{Quantity, format},
};
use leptos::prelude::*;

use super::choices;
use crate::{
    browser::element,
    editor::Row,
    state::{Solved, Store, distinct},
    widgets::{Item, button, fault, sentences},
};

pub fn settings(problem: &Problem, _: Place) -> Vec<Row> {
    let Some(ask) = &problem.study.ask else { return Vec::new() };
    let mut rows = vec![Row::Choice("Find", unknowns), Row::Choice("So that", targets)];
    if let Ok(output) = Output::named(problem, &ask.until) {
        rows.push(Row::Field(Key::Target(if ask.is_relative {
            Quantity::Fraction
        } else {
            output.quantity()
        })));
    }
    if ask.between.is_some() {
        rows.push(Row::Button("widen", 0, |_, _, _| {
            Item::edit("Search all values, not only the given range", search_everywhere)
        }));
    }
    rows
}

fn search_everywhere(draft: &mut Draft) {
    if let Some(ask) = &mut draft.problem.study.ask {
        ask.between = None;
    }
}

fn unknowns(problem: &Problem, _: Place) -> Vec<Item> {
    choices::inputs(problem, problem.study.ask.as_ref().map_or("", |ask| &ask.vary), |draft, input| {
        search_everywhere(draft);
        if let Some(ask) = &mut draft.problem.study.ask {
            ask.vary = input.pointer();
        }
    })
}

fn targets(problem: &Problem, _: Place) -> Vec<Item> {
    let Some(ask) = &problem.study.ask else { return Vec::new() };
    let mut items =
        choices::outputs(problem, if ask.is_relative { "" } else { &ask.until }, |draft, output| {
            draft.set_target(output, false)
        });
    let share_of =
        Output::named(problem, &ask.until).ok().filter(|_| ask.is_relative).unwrap_or(Output::HeatRate);
    let label = format!("{}, as a share of today’s", share_of.label(problem).trim_end_matches(", outwards"));
    items.insert(
        items.len().min(1),
        Item::edit(&label, move |draft| draft.set_target(share_of, true)).chosen(ask.is_relative),
    );
    items
}

#[derive(Clone, PartialEq)]
struct Found {
    finding: Finding,
    lead: String,
    /// Each answer in words, and whether the problem has it now.
    answers: Vec<(String, bool)>,
}

fn find(solved: &Solved) -> Option<Result<Found, String>> {
    let (problem, units) = (&solved.problem, solved.units());
    let ask = problem.study.ask.as_ref()?;
    let found = Response::named(problem, &ask.vary, &ask.until)
        .and_then(|response| Ok((ask.find(problem)?, response)));
    let (finding, Response { input, output, present, .. }) = match found {
        Ok(found) => found,
        Err(error) => return Some(Err(error.to_string())),
    };
    if let Some(obstacle) = finding.obstacle {
        return Some(Err(obstacle));
    }
    let show = |input: Input, value: f64| {
        let unit = units.unit(input.quantity());
        unit.after(&format::significant(unit.express(value), 4))
    };
    let count = match finding.answers.len() {
        1 => "This value".into(),
        count => format!("Each of these {count} values"),
    };
    let (quantity, is_met) = (output.quantity(), ask.is_met(problem));
    let today = output.answer(&solved.solution).filter(|_| !is_met).map(|result| {
        format!(" Today, {} gives {}.", units.show(input.quantity(), present), units.show(quantity, result))
    });
    let lead = format!(
        "{count} of “{}” gives {}.{}",
        input.name(problem),
        units.show(quantity, finding.target),
        today.unwrap_or_default()
    );
    let is_present =
        |answer: f64| is_met && (answer - present).abs() <= 1e-4 * answer.abs().max(present.abs());
    let answers = finding.answers.iter().map(|&answer| (show(input, answer), is_present(answer))).collect();
    Some(Ok(Found { finding, lead, answers }))
}

pub fn view(store: Store) -> AnyView {
    let found = distinct(move || store.watch_answer(find).flatten());
    let answers = move |Found { finding, lead, answers }: Found| {
        let row = |((text, is_present), answer): ((String, bool), f64)| {
            let apply = Item::edit("Apply", move |draft| {
                draft.apply_answer(answer, finding.target);
                element::rescue_focus(".tools [aria-pressed=true]".into());
            });
            let action = if is_present {
                view! { <span>"✓ In use"</span> }.into_any()
            } else {
                button(store, "primary", apply)
            };
            view! { <li><b>{text}</b>{action}</li> }
        };
        let rows = answers.into_iter().zip(finding.answers.iter().copied()).map(row).collect_view();
        view! { <ul class="answers">{rows}</ul> {sentences(vec![lead])} }.into_any()
    };
    (move || found.get().map(|found| found.map_or_else(fault, answers))).into_any()
}

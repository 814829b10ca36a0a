//! Condensation and touch: the dew point, and a temperature limit. Their lines are on the profile.

use heatstack_core::{
    Problem,
    editing::Draft,
    input::Key,
    output::Output,
    problem::{Place, Side},
    units::{Quantity, format},
};
use leptos::prelude::*;

use crate::{
    editor::Row,
    state::{Solved, Store, distinct},
    widgets::{Item, button, fault, sentences},
};

pub fn settings(problem: &Problem, _: Place) -> Vec<Row> {
    let mut rows = vec![Row::Choice("Dew point of", airs)];
    rows.extend(problem.study.humidity.map(|_| Row::Field(Key::Humidity)));
    rows.push(Row::Choice("Temperature limit", limits));
    rows.extend(problem.study.limit.map(|_| Row::Field(Key::Limit)));
    rows
}

fn airs(problem: &Problem, _: Place) -> Vec<Item> {
    let present = problem.study.humidity.map(|humidity| humidity.side);
    let item = |(label, side): (&str, Option<Side>)| {
        Item::edit(label, move |draft| draft.set_humid_side(side)).chosen(side == present)
    };
    [("None", None), ("The inside air", Some(Side::Inside)), ("The outside air", Some(Side::Outside))]
        .map(item)
        .into()
}

fn limits(problem: &Problem, _: Place) -> Vec<Item> {
    let item = |(label, is_on): (&str, bool)| {
        Item::edit(label, move |draft: &mut Draft| draft.set_limited(is_on))
            .chosen(is_on == problem.study.limit.is_some())
    };
    [("None", false), ("Drawn as a line", true)].map(item).into()
}

/// What a line means for the body, and the results that could be solved for to meet it.
#[derive(Clone, PartialEq)]
struct Verdict {
    sentences: Vec<String>,
    temperature: f64,
    offers: Vec<(&'static str, Output)>,
}

fn face(solved: &Solved, side: Side) -> Output {
    Output::Temperature(side.pick(0, solved.problem.layers.len()))
}

fn condensation(solved: &Solved) -> Option<Result<Verdict, String>> {
    let humidity = solved.problem.study.humidity?;
    Some(humidity.dew_point(&solved.problem).map(|dew_point| {
        let (surface, name) = (solved.solution.surface_temperature(humidity.side), humidity.side.pick("inside", "outside"));
        let is_wet = surface < dew_point - 0.005;
        let state = match is_wet {
            true if surface < 0.0 => "so it gathers frost",
            true => "so it sweats",
            false if surface < dew_point + 0.005 => "just at the dew point, so it only just stays dry",
            false => "so it stays dry",
        };
        let stretch = |ends: [f64; 2]| ends.map(|depth| solved.position(format::round(depth, 3))).join(" to ");
        let stretches: Vec<String> = solved.solution.colder_than(dew_point).into_iter().map(stretch).collect();
        let within = if stretches.is_empty() { "No part of the body is colder than the dew point.".into() } else { format!("The body is colder than the dew point from {}.", stretches.join(", and from ")) };
        Verdict {
            sentences: vec![
                format!("The dew point is {}. The {name} face is at {}, {state}. {within}", solved.temperature(dew_point), solved.temperature(surface)),
                "This is not a vapour-diffusion analysis: whether water condenses within the layers depends on how much vapour gets there.".into(),
            ],
            temperature: dew_point,
            offers: is_wet.then(|| ("Solve for a dry face", face(solved, humidity.side))).into_iter().collect(),
        }
    }))
}

fn limit(solved: &Solved) -> Option<Result<Verdict, String>> {
    let (limit, solution) = (solved.problem.study.limit?, &solved.solution);
    let against = |name: &str, temperature: f64| {
        let gap = solved.units().show(Quantity::TemperatureDifference, (temperature - limit).abs());
        let relation = match temperature - limit {
            0.005.. => format!("{gap} above"),
            ..-0.005 => format!("{gap} below"),
            _ => "just at".into(),
        };
        format!("The {name} is at {}, {relation} the limit.", solved.temperature(temperature))
    };
    let is_free = |side: Side| solved.problem.face(side).exchange().is_some();
    let other = match solution.has_sources() {
        true => Some(against("hottest point", solution.peak.temperature)),
        false => is_free(Side::Inside).then(|| against("inside face", solution.temperatures[0])),
    };
    let offers = [
        (is_free(Side::Outside), "Solve for the outside face", face(solved, Side::Outside)),
        (
            is_free(Side::Inside) && !solution.has_sources(),
            "Solve for the inside face",
            face(solved, Side::Inside),
        ),
        (solution.has_sources(), "Solve for the hottest point", Output::Peak),
    ];
    Some(Ok(Verdict {
        sentences: vec![
            against("outside face", solution.surface_temperature(Side::Outside))
                + " "
                + &other.unwrap_or_default(),
        ],
        temperature: limit,
        offers: offers
            .into_iter()
            .filter(|(applies, ..)| *applies)
            .map(|(_, label, output)| (label, output))
            .collect(),
    }))
}

pub fn view(store: Store) -> AnyView {
    let found = distinct(move || store.watch_answer(|solved| [condensation(solved), limit(solved)]));
    let verdict = move |Verdict { sentences: texts, temperature, offers }: Verdict| {
        let offer = |(label, output): (&str, Output)| {
            button(store, "", Item::edit(label, move |draft| draft.ask_for_line(output, temperature)))
        };
        view! { {sentences(texts)} <p class="actions">{offers.into_iter().map(offer).collect_view()}</p> }
            .into_any()
    };
    (move || {
        found.get().map(|found| match found {
            [None, None] => sentences(vec!["Choose the air whose dew point you want, or add a limit: a surface safe to touch, or a chip’s maximum.".into()]),
            found => found.into_iter().flatten().map(|found| found.map_or_else(fault, verdict)).collect_view().into_any(),
        })
    })
    .into_any()
}

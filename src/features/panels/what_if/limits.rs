//! The tool "Condensation and touch". It compares the body with the dew point and with a temperature limit.
//!
//! The figure draws a line for each of the two. In a wall, the tool can also follow the vapour.

use heatstack_core::{
    Problem,
    editing::{Control, Draft, can_have_moisture},
    fields::kinds::moisture::{INSIDE_HUMIDITY, OUTSIDE_HUMIDITY},
    physics::{basics::Side, design::Place},
    words::messages::QuestionError,
};
use leptos::prelude::*;

use super::{
    verdict::{DryingOffer, LimitVerdict, SolveOffer},
    verdicts::verdicts,
    wording, year,
};
use crate::{
    browser::element,
    editor::Row,
    reactive::distinct,
    state::{Store, item},
    widgets::{Item, button, fault, sentences},
};

pub fn settings(problem: &Problem, _: Place) -> Vec<Row> {
    let mut rows = vec![Row::Choice("Dew point of", air_menu)];
    if problem.design.moisture.is_some() {
        let humidities = [&INSIDE_HUMIDITY, &OUTSIDE_HUMIDITY];
        rows.extend(humidities.map(|field| Row::Field(Control::of(Place::Moisture, field))));
        rows.push(Row::Choice("Year", year::menu));
    } else if problem.study.humidity.is_some() {
        rows.push(Row::Field(Control::Humidity));
    }
    rows.push(Row::Choice("Temperature limit", limit_menu));
    if problem.study.limit.is_some() {
        rows.push(Row::Field(Control::Limit));
    }
    rows
}

fn air_menu(problem: &Problem, _: Place) -> Vec<Item> {
    let (chosen, is_through) =
        (problem.study.humidity.map(|humidity| humidity.side), problem.design.moisture.is_some());
    let option = |label: &str, side: Option<Side>| {
        item::edit(label, move |draft| draft.set_humid_side(side)).chosen(side == chosen && !is_through)
    };
    let mut items = vec![
        option("None", None),
        option("The inside air", Some(Side::Inside)),
        option("The outside air", Some(Side::Outside)),
    ];
    if can_have_moisture(&problem.design) {
        items.insert(1, item::edit("Both, through the wall", Draft::add_moisture).chosen(is_through));
    }
    items
}

fn limit_menu(problem: &Problem, _: Place) -> Vec<Item> {
    let has_limit = problem.study.limit.is_some();
    vec![
        item::edit("None", |draft| draft.set_limited(false)).chosen(!has_limit),
        item::edit("Drawn as a line", |draft| draft.set_limited(true)).chosen(has_limit),
    ]
}

pub fn view(store: Store) -> AnyView {
    let verdicts = distinct(move || store.watch_answer(verdicts));
    let could_follow_vapour = distinct(move || {
        store.watch(|history| {
            let design = &history.present().problem.design;
            design.moisture.is_none() && can_have_moisture(design)
        })
    });
    let follow = move || {
        let add = item::edit("Follow the vapour through the wall", |draft| {
            draft.add_moisture();
            element::rescue_focus(".tool .choice".into());
        });
        could_follow_vapour.get().then(|| view! { <p class="actions">{button("", add)}</p> })
    };
    (move || verdicts.get().map(show_all), follow, year::table(store)).into_any()
}

fn show_all(verdicts: Vec<Result<LimitVerdict, QuestionError>>) -> AnyView {
    if verdicts.is_empty() {
        return sentences(vec![wording::HOW_TO_ADD_LINES.into()]);
    }
    let views =
        verdicts.into_iter().map(|verdict| verdict.map_or_else(|error| fault(error.to_string()), show));
    views.collect_view().into_any()
}

fn show(LimitVerdict { paragraphs, temperature, offers, drying }: LimitVerdict) -> AnyView {
    let on_line = |SolveOffer { label, output }: SolveOffer| {
        item::edit(&label, move |draft| draft.ask_for_line(output, temperature))
    };
    let dry_wall = |DryingOffer { label, input }: DryingOffer| {
        item::edit(&label, move |draft| draft.ask_for_dry_wall(input))
    };
    let items = offers.into_iter().map(on_line).chain(drying.into_iter().map(dry_wall));
    let buttons: Vec<_> = items.map(|item| button("", item)).collect();
    view! {
        {sentences(paragraphs)}
        {(!buttons.is_empty()).then(|| view! { <p class="actions">{buttons}</p> })}
    }
    .into_any()
}

//! The table of layers, and every result in full.

use heatstack_core::{
    network::Whole,
    units::{Quantity, format::NO_VALUE},
};
use leptos::prelude::*;

use crate::{
    figure::stats,
    look::Theme,
    pointing, results,
    state::{Solved, Store, distinct},
};

pub fn view() -> AnyView {
    let store = Store::from_context();
    let headings = distinct(move || store.watch_answer(headings).unwrap_or_default());
    let warnings =
        distinct(move || store.watch_answer(|solved| solved.solution.warnings.clone()).unwrap_or_default());
    view! {
        <div class="table" hidden=move || headings.read().is_empty()>
            <table>
                <thead>
                    <tr>{move || headings.get().into_iter().map(|heading| view! { <th scope="col">{heading}</th> }).collect_view()}</tr>
                </thead>
                <tbody>{move || store.watch_answer(|solved| rows(solved, store.theme.get()))}</tbody>
            </table>
            <dl class="stats">{move || stats(store.watch_answer(results::all).unwrap_or_default())}</dl>
            {move || crate::editor::warnings(warnings.get())}
        </div>
    }
    .into_any()
}

fn headings(solved: &Solved) -> Vec<String> {
    let with_unit =
        |name: &str, quantity: Quantity| format!("{name}, {}", solved.units().unit(quantity).symbol);
    vec![
        "Layer".into(),
        with_unit("R", Quantity::Resistance),
        if solved.network.shares_of == Whole::Resistance { "Share" } else { "Share of drop" }.into(),
        with_unit("From", Quantity::Temperature),
        with_unit("To", Quantity::Temperature),
        with_unit("Drop", Quantity::TemperatureDifference),
    ]
}

fn rows(solved: &Solved, theme: Theme) -> impl IntoView + use<> {
    let (network, units) = (&solved.network, solved.units());
    let rows = network.stages.iter().zip(network.nodes.windows(2)).map(|(stage, ends)| {
        let [from, to] = [ends[0].temperature, ends[1].temperature];
        let cells = [
            stage.resistance.map(|resistance| units.number(Quantity::Resistance, resistance)),
            from.and(to).map(|_| results::percent(stage.share, 1)),
            from.map(|temperature| solved.degrees(temperature)),
            to.map(|temperature| solved.degrees(temperature)),
            from.zip(to).map(|(from, to)| units.number(Quantity::TemperatureDifference, without_rounding(from - to, from))),
        ];
        view! {
            <tr data-place=pointing::tag(stage.place) style=format!("--tint: {}", theme.fill_of(&solved.problem, stage.place))>
                <th scope="row">{stage.name.clone()}</th>
                {cells.into_iter().map(|cell| view! { <td>{cell.unwrap_or_else(|| NO_VALUE.into())}</td> }).collect_view()}
            </tr>
        }
    });
    rows.collect_view()
}

/// A difference in the last digits of two temperatures is no drop.
fn without_rounding(drop: f64, temperature: f64) -> f64 {
    if drop.abs() < 1e-12 * (temperature.abs() + 273.0) { 0.0 } else { drop }
}

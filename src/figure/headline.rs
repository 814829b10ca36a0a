//! The heat rate and its companions, over the profile.

use heatstack_core::problem::Axis;
use leptos::prelude::*;

use crate::{
    results::{self, Stat},
    state::{Store, distinct},
    widgets::{Item, segmented},
};

#[component]
pub fn Headline() -> impl IntoView {
    let store = Store::from_context();
    let content = move || {
        let (outcome, picture) = (store.outcome.read(), store.picture.read());
        let answer = outcome.answer();
        let mut shown = picture
            .0
            .as_deref()
            .filter(|_| outcome.refusal.is_none())
            .map_or_else(|| vec![Stat::missing("Heat rate")], results::compared);
        let Stat { label, number, unit, change, .. } = shown.remove(0);
        view! {
            <div class="main">
                <dt><span id="heat-rate-label">{label}</span>{change.map(badge)}</dt>
                <dd>
                    <output name="heat_rate" aria-labelledby="heat-rate-label" aria-live="off" data-si=answer.map(|solved| solved.solution.heat_rate.to_string())>
                        {number}" "<small>{unit}</small>
                    </output>
                </dd>
            </div>
            {stats(shown)}
        }
    };
    view! { <dl class="stats headline">{content}</dl> }
}

fn badge(change: String) -> AnyView {
    view! { <b title="Change from the pinned design">{change}</b> }.into_any()
}

/// The terms of a `<dl class="stats">`.
pub fn stats(stats: Vec<Stat>) -> AnyView {
    let term = |Stat { label, number, unit, change, .. }: Stat| view! { <div><dt>{label}{change.map(badge)}</dt><dd>{number}" "<small>{unit}</small></dd></div> };
    stats.into_iter().map(term).collect_view().into_any()
}

#[component]
pub fn AxisSwitch() -> impl IntoView {
    let store = Store::from_context();
    let shown = distinct(move || {
        store.watch(|history| {
            let problem = &history.present().problem;
            (super::profile::axis_of(problem), problem.geometry.is_solid() || problem.hides_answers())
        })
    });
    segmented("Widths of the layers", "axis", move || {
        let (present, lacks_resistances) = shown.get();
        let axes =
            [("To scale", Axis::ToScale), ("Equal", Axis::Equal), ("By resistance", Axis::ByResistance)];
        let item = |&(label, axis): &(&str, Axis)| {
            Item::edit(label, move |draft| draft.problem.display.axis = axis).chosen(axis == present)
        };
        axes[..if lacks_resistances { 2 } else { 3 }].iter().map(item).collect()
    })
}

//! Pointing at the profile reads it off, and a click pins a probe there.

use std::sync::Arc;

use heatstack_core::{
    problem::Place,
    study::Tool,
    units::{Quantity, format},
};
use leptos::{
    ev::{MouseEvent, PointerEvent},
    prelude::*,
};

use super::{Viewport, layout::Layout};
use crate::{
    browser::element,
    figure::rect::Point,
    state::{Solved, Store, set_if_changed},
};

/// A reading is taken at the roundest position within this many px of the pointer.
const AIM: f64 = 2.0;

#[component]
pub fn Readout(viewport: Viewport) -> impl IntoView {
    let store = Store::from_context();
    let pointer: RwSignal<Option<Point>> = RwSignal::new(None);
    let position = |event: &MouseEvent| [event.offset_x(), event.offset_y()].map(f64::from);
    let follow = move |event: PointerEvent| {
        if event.pointer_type() != "touch" && !store.dragging.get_untracked() {
            let at = position(&event);
            pointer.set(Some(at));
            set_if_changed(
                store.pointed,
                viewport.layout.read_untracked().as_ref().and_then(|layout| layout.place_at(at[0])),
            );
        }
    };
    let pin = move |event: MouseEvent| {
        let depth = store.outcome.with_untracked(|outcome| {
            depth_at(
                outcome.current().filter(|solved| !solved.problem.hides_answers())?,
                viewport.layout.read_untracked().as_ref()?,
                position(&event),
            )
        });
        // While results can be dragged, a click chooses the layer that follows.
        if store.peek(|draft| Tool::of(&draft.problem)) == Some(Tool::Drag) {
            let place = viewport
                .layout
                .read_untracked()
                .as_ref()
                .and_then(|layout| layout.place_at(position(&event)[0]));
            if let Some(Place::Layer(layer)) = place {
                store.edit(|draft| draft.choose_follower(layer));
            }
        } else if let Some(depth) = depth {
            store.edit(|draft| draft.add_probe(depth));
            element::when_drawn("#card-probes".into(), element::reveal);
        }
    };
    let reading = move || {
        let at = pointer.get()?;
        let (picture, layout) = (store.picture.read(), viewport.layout.read());
        let is_shown =
            |solved: &&Arc<Solved>| solved.moment.is_some() || store.outcome.read().answer().is_some();
        let (solved, layout) = (picture.0.as_ref().filter(is_shown)?, layout.as_ref()?);
        let depth = depth_at(solved, layout, at)?;
        let ([x, y], [middle, centre]) = (layout.point_at(solved, depth), layout.plot.centre());
        // The bubble opens towards the middle of the plot, so it is never cut off.
        let class = format!(
            "readout {} {}",
            if x > middle { "leftwards" } else { "" },
            if y > centre { "upwards" } else { "" }
        );
        let [position, temperature, flux] = readings(solved, depth);
        Some(view! {
            <div class=class style=format!("translate: {x:.1}px {y:.1}px")>
                <p><b>{temperature}</b><span>{position}</span><span>{flux}</span><small>{if solved.steerable.is_empty() { "Click to pin" } else { "Click to let this layer follow" }}</small></p>
            </div>
        })
    };
    view! {
        <div class="sensor" on:pointermove=follow on:pointerleave=move |_| pointer.set(None) on:click=pin></div>
        {reading}
    }
}

/// The position, the temperature and the flux at a depth; over time, the time in place of the flux.
pub fn readings(solved: &Solved, depth: f64) -> [String; 3] {
    if let (Some(moment), Some((layer, offset))) = (&solved.moment, solved.solution.locate(depth)) {
        let time = format!("t = {}", solved.units().show(Quantity::Time, moment.frame.time));
        return [
            solved.position(depth),
            format!("T = {}", solved.temperature(solved.temperature_in(layer, offset))),
            time,
        ];
    }
    let flux = solved.solution.heat_flux_at_depth(depth);
    let way = if flux > 0.0 {
        " outwards"
    } else if flux < 0.0 {
        " inwards"
    } else {
        ""
    };
    [
        solved.position(depth),
        format!("T = {}", solved.temperature(solved.solution.temperature_at_depth(depth))),
        format!("q″ = {}{way}", solved.units().show(Quantity::HeatFlux, flux.abs())),
    ]
}

fn depth_at(solved: &Solved, layout: &Layout, at: Point) -> Option<f64> {
    let problem = &solved.problem;
    let Place::Layer(layer) = layout.place_at(at[0]).filter(|_| layout.plot.holds(at))? else { return None };
    let (unit, radius, start) =
        (solved.units().unit(Quantity::Thickness), problem.radius_of(layer), problem.depth_of(layer));
    let [a, b] =
        [at[0] - AIM, at[0] + AIM].map(|x| unit.express(radius + layout.x.offset_at(problem, layer, x)));
    let depth =
        format::round(unit.to_si(format::roundest_between(a, b)) - problem.geometry.inner_radius(), 12);
    Some(if depth < 1e-12 { 0.0 } else { depth }.max(start).min(problem.depth_of(layer + 1)))
}

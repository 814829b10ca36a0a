//! Puts each view on the page, and into a file.

use heatstack_core::{document::StageView, physics::basics::Side};
use leptos::prelude::*;

use super::{choice::has_sweep, working};
use crate::{
    browser::pixels::Size,
    features::panels::{run_charts, sweep},
    figure::{
        self, StillView,
        views::{Sketch, along, chart, fin, medium, own_knob, rings, section, sketch_view, vapour},
    },
    reactive::distinct,
    state::{Picture, Store},
};

/// What stands beside the profile. In the view Profile, that is nothing.
pub fn view(store: Store) -> AnyView {
    let content = move |view: StageView| match view {
        StageView::Profile => None,
        StageView::Chart => Some(charts(store)),
        StageView::Working => Some(working::view(store)),
        StageView::Fin => Some(fins(store)),
        StageView::Along => {
            let draw = move |size, theme| along::draw(&*store.picture()?, size, theme);
            Some(sketch_view("", Box::new(draw), &|_| ().into_any()))
        }
        StageView::Medium => Some(medium_view(store)),
        StageView::Section => Some(cut(store)),
    };
    (move || {
        let view = store.staging.view.get();
        untrack(|| content(view)).map(|content| view! { <div class="view">{content}</div> })
    })
    .into_any()
}

/// The stage as an SVG file. Returns `None` if there is nothing to draw.
pub fn as_svg(store: Store) -> Option<String> {
    let picture = store.picture()?;
    let (size, theme) = (StillView::SIZE, StillView::THEME);
    let alone = |sketch: Sketch| StillView::of_sketches(vec![(sketch, size.height)]);
    let still = match store.staging.view.get() {
        StageView::Profile => None,
        StageView::Chart => match subject_of_chart(store) {
            ChartSubject::Run => run_charts::still(store),
            ChartSubject::Sweep => sweep::still(store),
            ChartSubject::Vapour => {
                let charts: Vec<_> = [vapour::year(&picture), vapour::glaser_diagram(&picture)]
                    .into_iter()
                    .flatten()
                    .collect();
                let each = Size::new(size.width, size.height / charts.len() as f64);
                StillView::of_sketches(
                    charts.iter().map(|one| (chart::draw(one, each, theme), each.height)).collect(),
                )
            }
        },
        StageView::Working => working::still(store),
        StageView::Fin => {
            let sides = finned_sides(&picture);
            let each = Size::new(size.width, size.height / sides.len() as f64);
            let draw = |side: Side| Some((fin::draw(&picture, side, each, theme)?, each.height));
            StillView::of_sketches(sides.into_iter().filter_map(draw).collect())
        }
        StageView::Along => along::draw(&picture, size, theme).and_then(alone),
        StageView::Medium => medium::draw(&picture, None, size, theme).and_then(alone),
        StageView::Section if picture.section.is_some() => section::still(&picture),
        StageView::Section => alone(rings::draw(&picture, size, theme)),
    };
    figure::export(&picture, store.inquiry.read().as_ref(), still)
}

#[derive(Clone, Copy, PartialEq)]
enum ChartSubject {
    Run,
    Sweep,
    Vapour,
}

fn subject_of_chart(store: Store) -> ChartSubject {
    store.watch(|history| match &history.present().problem {
        problem if store.is_about_run(problem) => ChartSubject::Run,
        problem if problem.design.moisture.is_some() && !has_sweep(problem) => ChartSubject::Vapour,
        _ => ChartSubject::Sweep,
    })
}

fn charts(store: Store) -> AnyView {
    let subject = distinct(move || subject_of_chart(store));
    let show = move |subject: ChartSubject| match subject {
        ChartSubject::Run => vec![run_charts::temperatures(store), run_charts::heat_rates(store)].into_any(),
        ChartSubject::Sweep => sweep::chart(store),
        ChartSubject::Vapour => vapour_charts(store),
    };
    (move || {
        let subject = subject.get();
        untrack(|| show(subject))
    })
    .into_any()
}

fn vapour_charts(store: Store) -> AnyView {
    let show = move |class: &'static str, content: fn(&Picture) -> Option<chart::Chart>| {
        let draw = move |size, theme| Some(chart::draw(&content(&*store.picture()?)?, size, theme));
        sketch_view(class, Box::new(draw), &|_| ().into_any())
    };
    let has_year = distinct(move || store.picture().is_some_and(|picture| vapour::year(&picture).is_some()));
    // A small screen has room for only one chart, and leaves out the second.
    let both =
        move || vec![show("chart", vapour::year), show("chart second", vapour::glaser_diagram)].into_any();
    (move || if has_year.get() { untrack(both) } else { untrack(|| show("chart", vapour::glaser_diagram)) })
        .into_any()
}

/// The section of a wall, or the rings of a pipe or sphere.
fn cut(store: Store) -> AnyView {
    let is_wall = distinct(move || store.picture().is_some_and(|picture| picture.section.is_some()));
    let rings = move || {
        let draw = move |size, theme| {
            let picture = store.picture().filter(|picture| picture.design().geometry.is_curved())?;
            Some(rings::draw(&picture, size, theme))
        };
        sketch_view("", Box::new(draw), &|_| ().into_any())
    };
    (move || if is_wall.get() { untrack(|| section::view(store)) } else { untrack(rings) }).into_any()
}

fn finned_sides(picture: &Picture) -> Vec<Side> {
    Side::BOTH.into_iter().filter(|&side| picture.design().faces[side].fins().is_some()).collect()
}

fn fins(store: Store) -> AnyView {
    let sides = distinct(move || store.picture().as_deref().map(finned_sides).unwrap_or_default());
    let show = move |side: Side| {
        let draw = move |size, theme| fin::draw(&*store.picture()?, side, size, theme);
        untrack(|| sketch_view("", Box::new(draw), &|overlay| own_knob(overlay, RwSignal::new(false))))
    };
    (move || sides.get().into_iter().map(show).collect_view()).into_any()
}

/// The scale of the drawing stays as it is while its own knob is dragged.
fn medium_view(store: Store) -> AnyView {
    let (is_dragged, framed) = (RwSignal::new(false), StoredValue::new(None));
    let draw = move |size, theme| {
        let picture = store.picture()?;
        if !is_dragged.get() {
            let embedding = picture.design().embedding();
            framed.set_value(embedding.map(|(arrangement, body)| medium::Embedding { arrangement, body }));
        }
        medium::draw(&picture, framed.get_value(), size, theme)
    };
    sketch_view("medium", Box::new(draw), &|overlay| own_knob(overlay, is_dragged))
}

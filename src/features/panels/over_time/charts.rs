//! The charts of temperature and of heat rate against time.

use heatstack_core::{
    physics::{basics::Interval, solve::transient::Wave},
    study,
    words::units::Quantity,
};
use leptos::prelude::*;

use super::{cursor, curves, wording};
use crate::{
    browser::pixels::Size,
    figure::{
        StillView,
        views::{
            chart::{self, Chart, NotePlace, Sample, Series},
            sketch_view,
        },
    },
    reactive::distinct,
    state::{Inquiry, Recording, Store},
    widgets::{keyed, scale::Scale},
};

/// In a file, the temperatures get this share of the height, if the heat rates stand under them.
const TEMPERATURE_SHARE: f64 = 0.6;

/// The chart of the temperatures. Its handle moves through the run.
pub fn temperatures(store: Store) -> AnyView {
    let chart = distinct(move || {
        Some(temperature_chart(&*store.player.good_recording()?, store.inquiry.read().as_ref()))
    });
    let draw = move |size, theme| Some(chart::draw(chart.read().as_ref()?, size, theme));
    let is_waiting = distinct(move || store.player.progress.get().is_some());
    let progress = move || {
        let share = move || store.player.progress.get().unwrap_or_default();
        let bar = || view! { <progress value=share></progress> };
        is_waiting.get().then(|| view! { <label class="working-out">{wording::WORKING_OUT}{bar()}</label> })
    };
    (progress, sketch_view("chart", Box::new(draw), &|overlay| cursor::with_handle(store, overlay)))
        .into_any()
}

/// The charts that only some runs have: the heat flux at probes, and how a wave goes through the body.
pub fn further(store: Store) -> AnyView {
    let charts = distinct(move || {
        store.player.good_recording().map(|recording| further_charts(&recording)).unwrap_or_default()
    });
    let indices = distinct(move || (0..charts.read().len()).collect::<Vec<_>>());
    keyed(indices, move |index| {
        let draw = move |size, theme| Some(chart::draw(charts.read().get(index)?, size, theme));
        sketch_view("chart", Box::new(draw), &|_| ().into_any())
    })
}

fn further_charts(recording: &Recording) -> Vec<Chart> {
    let mut fluxes = study::all_plotted(&recording.problem);
    fluxes.retain(|reading| !reading.is_temperature());
    let fluxes: Vec<Series> =
        fluxes.into_iter().map(|reading| curves::of_reading(recording, reading)).collect();
    let mut charts = Vec::new();
    if !fluxes.is_empty() {
        charts.push(against_time(recording, wording::HEAT_FLUX, Quantity::HeatFlux, fluxes));
    }
    if recording.measures.waves.len() > 1 && recording.problem.design.thickness() > 0.0 {
        charts.push(against_depth(recording, wording::AMPLITUDE, Quantity::TemperatureDifference, |wave| {
            wave.amplitude
        }));
        charts.push(against_depth(recording, wording::LAG, Quantity::Time, |wave| wave.lag));
    }
    charts
}

fn against_depth(recording: &Recording, title: &str, quantity: Quantity, read: fn(Wave) -> f64) -> Chart {
    let (units, thickness) = (recording.problem.units(), recording.problem.design.thickness());
    let points =
        recording.measures.waves.iter().map(|&(depth, wave)| Sample { x: depth, y: Some(read(wave)) });
    let unit = units.unit(Quantity::Thickness);
    Chart {
        x_title: Some(wording::DEPTH.into()),
        x: Scale::linear(unit, Interval::new(0.0, thickness)),
        y_title: title.into(),
        y_unit: units.unit(quantity),
        series: vec![Series { name: title.into(), points: points.collect() }],
        notes: Vec::new(),
        bands: Vec::new(),
    }
}

/// The chart of the heat rates. It is left out if no heat can cross a face.
pub fn heat_rates(store: Store) -> AnyView {
    let chart = distinct(move || heat_rate_chart(&*store.player.good_recording()?));
    let is_needed = distinct(move || chart.read().is_some());
    let draw = move |size, theme| Some(chart::draw(chart.read().as_ref()?, size, theme));
    let show = move || sketch_view("chart second", Box::new(draw), &|overlay| cursor::line(store, overlay));
    (move || is_needed.get().then(|| untrack(show))).into_any()
}

/// Both charts for a file, with a line at the moment that the profile shows.
pub fn still(store: Store) -> Option<StillView> {
    let (recording, Size { width, height }) = (store.player.good_recording()?, StillView::SIZE);
    let temperatures = temperature_chart(&recording, store.inquiry.read().as_ref());
    let charts = match heat_rate_chart(&recording) {
        Some(heat_rates) => vec![(temperatures, TEMPERATURE_SHARE), (heat_rates, 1.0 - TEMPERATURE_SHARE)],
        None => vec![(temperatures, 1.0)],
    };
    let now = store.player.position.get() * recording.run.duration();
    let draw = |(mut chart, share): (Chart, f64)| {
        chart.note(NotePlace::Mark(now), &[wording::NOW]);
        (chart::draw(&chart, Size::new(width, share * height), StillView::THEME), share * height)
    };
    StillView::of_sketches(charts.into_iter().map(draw).collect())
}

fn temperature_chart(recording: &Recording, inquiry: Option<&Inquiry>) -> Chart {
    let units = recording.problem.units();
    let curves = curves::temperatures(recording, &study::plotted(&recording.problem));
    let mut chart = against_time(recording, wording::TEMPERATURE, Quantity::Temperature, curves);
    let asks_for_temperature = |inquiry: &&Inquiry| {
        study::asks_when(&inquiry.ask)
            && inquiry.ask.until.target().is_some_and(|output| output.quantity() == Quantity::Temperature)
    };
    if let Some(Inquiry { ask, finding, .. }) = inquiry.filter(asks_for_temperature) {
        let target = units.show_trimmed(Quantity::Temperature, ask.equals, 4);
        chart.note(NotePlace::Level(ask.equals), &[&wording::target(&target)]);
        if let Some(Ok(finding)) = finding
            && let Some(&time) = finding.answers.first()
        {
            chart.note(NotePlace::Mark(time), &[&units.show_time(time)]);
        }
    } else if let Some(time) = recording.measures.settling_time {
        chart.note(NotePlace::Mark(time), &[wording::SETTLED]);
    }
    chart
}

fn heat_rate_chart(recording: &Recording) -> Option<Chart> {
    let has_open_face = recording.problem.design.faces.iter().any(curves::is_open);
    has_open_face.then(|| {
        against_time(recording, wording::HEAT_RATE, Quantity::HeatRate, curves::plotted_heat_rates(recording))
    })
}

/// A chart with only one curve takes the name of that curve as its title.
fn against_time(recording: &Recording, title: &str, quantity: Quantity, curves: Vec<Series>) -> Chart {
    let units = recording.problem.units();
    let time = Scale::linear(units.unit(Quantity::Time), Interval::new(0.0, recording.run.duration()));
    let title = if let [only] = curves.as_slice() { only.name.clone() } else { title.into() };
    Chart {
        x_title: None,
        x: time,
        y_title: title,
        y_unit: units.unit(quantity),
        series: curves,
        notes: Vec::new(),
        bands: Vec::new(),
    }
}

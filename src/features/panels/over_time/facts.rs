//! Describes a run in sentences, and in a table of its layers.

use std::sync::Arc;

use heatstack_core::{
    explain,
    fields::{Output, names},
    physics::{
        design::{Layer, Place},
        solve::{
            Drift,
            transient::{Reading, biot_of_store},
        },
    },
    study::{self, Finding},
    words::{format, units::Quantity},
};
use leptos::prelude::*;

use super::{settings, wording};
use crate::{
    editor,
    reactive::{distinct, effect, set_if_changed},
    state::{Inquiry, Recording, Store, Warning},
    widgets::{fault, grid, sentences},
    wording::pinned_name,
};

/// While a run plays, the table changes only this many times, so that it can be read.
const TABLE_UPDATES: f64 = 20.0;

pub fn view(store: Store) -> AnyView {
    let player = store.player;
    let when = distinct(move || when(store.inquiry.read().as_ref()?));
    // The trials that decide on warnings take several runs, so they wait until a drag has ended.
    let warnings = RwSignal::new(Vec::new());
    effect(move || {
        let recording = if store.dragging.get() { None } else { player.good_recording() };
        let Some(recording) = recording else { return set_if_changed(warnings, Vec::new()) };
        let tried = Arc::clone(&recording);
        let show = move |found| set_if_changed(warnings, found);
        player.work_out(&recording.problem, move || Warning::about_run(&tried), show);
    });
    let paragraphs =
        distinct(move || player.good_recording().map(|recording| paragraphs(&recording)).unwrap_or_default());
    let position = distinct(move || {
        let position = player.position.get();
        if player.is_playing.get() { (position * TABLE_UPDATES).floor() / TABLE_UPDATES } else { position }
    });
    let tables = move || {
        let recording = player.good_recording()?;
        let time = position.get() * recording.run.duration();
        Some([reading_table(&recording, time), layer_table(&recording, time)])
    };
    view! {
        {move || when.get().map(show_when)}
        {move || editor::warnings_with_mends(store, warnings.get())}
        {move || sentences(paragraphs.get())}
        {move || tables().into_iter().flatten().filter(|rows| rows.len() > 1).map(grid).collect_view()}
    }
    .into_any()
}

/// The reply to the question of when a point reaches a temperature, in whole sentences.
#[derive(Clone, PartialEq)]
struct When {
    /// The times that were found, or the reason why there are none.
    reply: Result<String, String>,
    doubts: Vec<String>,
}

/// Returns `None` if the problem does not ask for a time.
fn when(Inquiry { problem, ask, finding, .. }: &Inquiry) -> Option<When> {
    let (design, units) = (&problem.design, problem.units());
    let Finding { target, answers, obstacle, doubts } =
        match finding.clone().filter(|_| study::asks_when(ask))? {
            Ok(finding) => finding,
            Err(error) => return Some(When { reply: Err(error.to_string()), doubts: Vec::new() }),
        };
    let reply = match (obstacle, settings::asked_reading(problem)) {
        (Some(obstacle), _) => Err(explain::obstacle::sentence(problem, &obstacle)),
        (None, None) => Err(wording::CHOOSE_A_POINT.into()),
        (None, Some(reading)) => {
            let direction = Output::AtEnd(reading).direction_of(target);
            let target = units.show(Output::AtEnd(reading).quantity(), direction.count(target));
            Ok(wording::reached_after(units, &direction.name_reading(design, reading), &target, &answers))
        }
    };
    Some(When {
        reply,
        doubts: doubts.into_iter().map(|doubt| explain::doubt::sentence(units, doubt)).collect(),
    })
}

fn show_when(When { reply, doubts }: When) -> AnyView {
    let reply = match reply {
        Ok(text) => view! { <p class="when">{format::unbroken(&text)}</p> }.into_any(),
        Err(reason) => fault(reason),
    };
    (reply, editor::warnings(doubts)).into_any()
}

fn paragraphs(recording: &Recording) -> Vec<String> {
    let Recording { problem, measures, pinned, run } = recording;
    let design = &problem.design;
    if !design.layers.iter().any(Layer::stores_heat) {
        return vec![wording::NOTHING_STORES_HEAT.into()];
    }
    let mut paragraphs = Vec::new();
    for &swing in &measures.swings {
        paragraphs.push(wording::swing(problem.units(), swing));
    }
    for &swing in pinned.iter().flat_map(|pinned| &pinned.measures.swings) {
        let design = pinned_name(problem).unwrap_or_default();
        paragraphs.push(wording::about_pinned(&design, &wording::swing(problem.units(), swing)));
    }
    paragraphs.push(time_to_settle(recording));
    let stores: Vec<usize> =
        (0..design.layers.len()).filter(|&layer| design.layers[layer].store().is_some()).collect();
    match measures.biot {
        Some(biot) => paragraphs.push(wording::biot_number(biot, design.geometry)),
        None if design.ventilated_space().is_some() => {
            paragraphs.push(wording::NO_BIOT_WHEN_VENTILATED.into())
        }
        None if stores.is_empty() && !design.has_endless_face() => {
            paragraphs.push(wording::NO_BIOT_NUMBER.into())
        }
        None => {}
    }
    for layer in stores {
        let name = names::distinct_place(design, Place::Layer(layer));
        paragraphs.extend(wording::biot_of_store(&name, biot_of_store(design, run, layer)));
    }
    let parts = parts_without_storage(recording);
    if !parts.is_empty() {
        paragraphs.push(wording::stores_no_heat(&parts));
    }
    paragraphs
}

fn time_to_settle(Recording { problem, measures, .. }: &Recording) -> String {
    if let Some(drift) = Drift::of(&problem.design) {
        return wording::without_steady_state(problem.units(), drift, measures.time_constant);
    }
    let mut sentences = vec![wording::time_constant(problem.units(), measures.time_constant)];
    if let Some(time) = measures.settling_time {
        sentences.push(wording::settling_time(problem.units(), time));
    }

    sentences.join(" ")
}

/// The names of the parts that store no heat in the model.
fn parts_without_storage(Recording { problem, .. }: &Recording) -> Vec<String> {
    let design = &problem.design;
    let layers = (0..design.layers.len()).filter(|&layer| !design.layers[layer].stores_heat());
    let mut parts: Vec<String> =
        layers.map(|layer| names::distinct_place(design, Place::Layer(layer))).collect();
    if design.faces.iter().any(|face| face.fins().is_some()) {
        parts.push(wording::FINS.into());
    }
    parts
}

/// A row for the mean temperature, and for each reading at a probe.
fn reading_table(Recording { problem, run, .. }: &Recording, time: f64) -> Vec<Vec<String>> {
    let (design, units, frame) = (&problem.design, problem.units(), run.at_without_noise(time));
    let mut readings = Reading::all(design);
    readings.retain(|&reading| {
        reading.probe().is_some() || (reading == Reading::MeanTemperature && design.thickness() > 0.0)
    });
    readings.sort_by_key(|reading| reading.probe());
    let row = |reading: Reading| {
        let value = units.show(Output::AtEnd(reading).quantity(), run.read(&frame, reading)?);
        Some(vec![names::reading(design, reading), value])
    };
    let heading = vec!["Result".into(), format!("At {time}", time = units.show(Quantity::Time, time))];
    [heading].into_iter().chain(readings.into_iter().filter_map(row)).collect()
}

/// A row for each layer of matter that stores heat.
fn layer_table(Recording { problem, measures, .. }: &Recording, time: f64) -> Vec<Vec<String>> {
    let units = problem.units();
    let mut rows = vec![vec![
        "Layer".into(),
        format!("Diffusivity α, {unit}", unit = units.unit(Quantity::Diffusivity).symbol),
        format!("Capacity C, {unit}", unit = units.unit(Quantity::HeatCapacity).symbol),
        format!("Fourier number αt/L² at {time}", time = units.show(Quantity::Time, time)),
    ]];
    for (layer, storage) in measures.storage.iter().enumerate() {
        if let Some(storage) = storage {
            // The capacity and the thickness of an endless layer are only those of the drawing.
            let is_endless = problem.design.endless_sides(layer).next().is_some();
            let if_finite = |text: String| if is_endless { format::NO_VALUE.into() } else { text };
            rows.push(vec![
                names::place(&problem.design, Place::Layer(layer)),
                units.number(Quantity::Diffusivity, storage.diffusivity),
                if_finite(units.number(Quantity::HeatCapacity, storage.capacity)),
                if_finite(units.number(Quantity::Number, storage.fourier(time))),
            ]);
        }
    }
    rows
}

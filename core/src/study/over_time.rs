//! Chooses what the charts of a run over time show.

use crate::{
    document::Problem,
    fields::Output,
    physics::{
        design::{Design, Start},
        solve::transient::Reading,
    },
};

/// The readings that change during a run, and that are not in the chart of the heat rates.
pub fn plottable(design: &Design) -> Vec<Reading> {
    let mut readings = Reading::all(design);
    readings.retain(|&reading| reading.is_temperature() || matches!(reading, Reading::ProbeFlux(_)));
    readings
}

/// The temperatures to plot. If the user has chosen none, these are the first few that can change.
pub fn plotted(problem: &Problem) -> Vec<Reading> {
    let mut readings = all_plotted(problem);
    readings.retain(|reading| reading.is_temperature());
    readings
}

/// The same, with the heat fluxes that the user has chosen.
pub fn all_plotted(problem: &Problem) -> Vec<Reading> {
    let (design, chosen) = (&problem.design, &problem.study.plotted);
    let is_chosen = |reading: Reading| chosen.iter().any(|pointer| pointer.is(Output::AtEnd(reading)));
    let mut readings = plottable(design);
    let has_choice = readings.iter().any(|&reading| reading.is_temperature() && is_chosen(reading));
    readings.retain(|&reading| is_chosen(reading) || (!has_choice && is_plotted_by_default(design, reading)));
    readings
}

fn is_plotted_by_default(design: &Design, reading: Reading) -> bool {
    match reading {
        Reading::Temperature(interface) => {
            let is_constant = design.held_side(interface).is_some_and(|side| {
                design.faces[side].cycle().is_none() && design.face_schedules[side].is_empty()
            });
            let is_early = interface < 3 || interface == design.layers.len();
            is_early
                && !is_constant
                && !design.is_behind_store(interface)
                && !design.is_endless_edge(interface)
        }
        Reading::Probe(index) => index < 2,
        Reading::HeatRate(_)
        | Reading::Energy
        | Reading::ProbeFlux(_)
        | Reading::MeanTemperature
        | Reading::Amplitude(_)
        | Reading::Lag(_) => false,
    }
}

/// The pinned problem, with the same start and duration as this one.
///
/// Returns `None` if that start does not fit it.
pub fn pinned_from_same_start(problem: &Problem) -> Option<Problem> {
    let (pinned, timeline) = (problem.study.pinned.as_deref()?, problem.design.timeline.as_ref()?);
    let fits = match &timeline.start {
        Start::Uniform(_) => true,
        Start::PerLayer(temperatures) => temperatures.len() == pinned.design.layers.len(),
        Start::EarlierSteadyState => false,
    };
    fits.then(|| {
        let mut pinned = pinned.clone();
        pinned.design.timeline = Some(timeline.clone());
        pinned
    })
}

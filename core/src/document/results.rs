//! The record of everything that a document asks for, as other programs receive it.

use serde::Serialize;

use super::{problem::Problem, section_results::SectionResults, solution::Solution};
use crate::{
    physics::solve::transient::{Reading, Run},
    words::messages,
};

/// Everything that a document asks for. It serialises to the results that `docs/format.md` describes.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Results {
    /// The steady state of the document as it is written. There is none if its faces fix no temperature.
    #[serde(flatten)]
    pub steady: Option<Solution>,
    /// The state at the end of the run, if the document has a `transient`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub transient: Option<Transient>,
    /// The wall in two dimensions, if the document has a `section`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub section: Option<SectionResults>,
    /// Every value that answers the document's `ask`, in rising order. If there is none, a warning says why.
    /// Each is right within 0.1 %, or a warning says that it may not be.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub answers: Option<Vec<f64>>,
}

/// The state of the body at the time that a document's `transient` asks for.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Transient {
    /// The temperature at the inside face, and then after each layer.
    pub temperatures: Vec<f64>,
    /// The temperature at each probe.
    pub probes: Vec<f64>,
    /// The net heat rate that leaves through the outside face, in W.
    pub heat_rate: f64,
    /// The net heat rate that enters through the inside face, in W.
    pub heat_rate_inside: f64,
    /// The energy that has been stored since the start, in J.
    pub energy: f64,
    /// The heat flux outwards at each probe, in W/m². On an interface, it is that on the inner side.
    pub probe_fluxes: Vec<f64>,
    /// The mean temperature, weighted by heat capacity. A body with an endless layer has none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mean_temperature: Option<f64>,
    /// Half the swing at each probe, in K, once a cycle repeats itself. The list is empty unless there is
    /// exactly one cycle, with constant k and h and no radiation.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub probe_amplitudes: Vec<f64>,
    /// The time from the peak of that cycle to the next peak at each probe, in s.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub probe_lags: Vec<f64>,
    /// Sentences that say where the run did not reach its accuracy, or left the range of its data.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub warnings: Vec<String>,
}

impl Transient {
    /// The record of the end of a run of this problem.
    pub(crate) fn at_end(problem: &Problem, run: &Run) -> Self {
        let frame = run.last_frame();
        let cautions = problem.cautions_during(run);
        Self {
            temperatures: run.interface_temperatures(frame),
            probes: run.probe_temperatures(frame),
            heat_rate: frame.heat_rates.outside,
            heat_rate_inside: frame.heat_rates.inside,
            // Adding zero turns −0 into 0.
            energy: frame.energy + 0.0,
            probe_fluxes: run.at_each_probe(frame, Reading::ProbeFlux),
            mean_temperature: run.read(frame, Reading::MeanTemperature),
            probe_amplitudes: run.at_each_probe(frame, Reading::Amplitude),
            probe_lags: run.at_each_probe(frame, Reading::Lag),
            warnings: cautions
                .iter()
                .map(|caution| messages::caution_during_run(caution, &problem.design, problem.units()))
                .collect(),
        }
    }
}

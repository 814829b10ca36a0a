//! The record of a steady state, as other programs receive it.

use serde::Serialize;

use super::{
    moisture_results::MoistureResults,
    problem::Problem,
    strip_results::{Extremes, StripResults},
};
use crate::{
    fields::FaceOutput,
    physics::{
        basics::Side,
        laws::totals::Sums,
        solve::{SteadyState, review, steady::HottestPoint},
    },
    words::{Error, messages},
};

/// The steady state of a [`Problem`]. It serialises to the results that `docs/format.md` describes.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Solution {
    /// The net heat rate that leaves through the outside face, in W.
    pub heat_rate: f64,
    /// The net heat rate that enters through the inside face, in W.
    pub heat_rate_inside: f64,
    /// The temperature at the inside face, and then after each layer.
    pub temperatures: Vec<f64>,
    /// The temperature at each probe.
    pub probes: Vec<f64>,
    /// The hottest point. If several points are equally hot, it is the innermost of them.
    pub peak: Peak,
    /// The resistance between the two driving temperatures, with the films, in K/W. There is none if the body
    /// has a source or a heat input, or if a third temperature acts on a face.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub total_resistance: Option<f64>,
    /// The overall heat transfer coefficient on the inside area, in W/(m²·K).
    #[serde(skip_serializing_if = "Option::is_none")]
    pub u_inside: Option<f64>,
    /// The overall heat transfer coefficient on the outside area, in W/(m²·K).
    #[serde(skip_serializing_if = "Option::is_none")]
    pub u_outside: Option<f64>,
    /// The inverse of `u_outside`, in m²·K/W.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub r_value: Option<f64>,
    /// The heat rate for each metre of a cylinder, in W/m.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub heat_rate_per_length: Option<f64>,
    /// The heat rate that the fluid in a tube gives up between its inlet and its outlet, in W.
    /// `heat_rate` keeps that fluid at its inlet temperature.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub heat_rate_along: Option<f64>,
    /// What the heat rate adds up to, if the document has `totals`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub totals: Option<TotalResults>,
    /// The vapour in the wall, if the document has `moisture` and every layer has a μ or an sd.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub moisture: Option<MoistureResults>,
    /// The critical radius of insulation: k/h for a cylinder, and 2k/h for a sphere. It uses the mean k of
    /// the outermost layer that only conducts.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub critical_radius: Option<f64>,
    /// The results at the inside face.
    pub inside: FaceResults,
    /// The results at the outside face.
    pub outside: FaceResults,
    /// The second bound on `heat_rate`, for a body with side-by-side layers. It is the sum over strips that
    /// exchange no heat with each other.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub heat_rate_adiabatic_paths: Option<f64>,
    /// The strips of that second bound, in their order across the face. Without it, there are none.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub strips: Vec<StripResults>,
    /// The worst temperatures, if there are strips. Compare these with a dew point or a limit.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub extremes: Option<Extremes>,
    /// Sentences that say where the answer may surprise, or uses data or a correlation outside its range.
    pub warnings: Vec<String>,
}

/// The hottest point of a body.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Peak {
    /// Its temperature, in °C.
    pub temperature: f64,
    /// Its depth from the inside face, in m.
    pub depth: f64,
}

/// What the steady heat rate adds up to in a period.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TotalResults {
    /// The energy, in J. It is never negative.
    pub energy: f64,
    /// The cost of that energy, in the currency of the price.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cost: Option<f64>,
    /// The mass that this energy boils, melts or condenses, in kg.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mass: Option<f64>,
}

/// The results at one face. A result that does not apply to the face is `None`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct FaceResults {
    /// The net heat flux outwards, on the area of the face without fins, in W/m².
    pub heat_flux: f64,
    /// The coefficient of convection alone, in W/(m²·K).
    #[serde(skip_serializing_if = "Option::is_none")]
    pub h: Option<f64>,
    /// The coefficient that is equivalent to the radiation to the surroundings, in W/(m²·K).
    #[serde(skip_serializing_if = "Option::is_none")]
    pub h_radiation: Option<f64>,
    /// The Reynolds number of a forced flow.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reynolds: Option<f64>,
    /// The Rayleigh number of natural convection.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rayleigh: Option<f64>,
    /// The Prandtl number of a flow.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub prandtl: Option<f64>,
    /// The Nusselt number of a flow.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub nusselt: Option<f64>,
    /// The heat rate of one fin, divided by its heat rate if all of it had the temperature of its base.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fin_efficiency: Option<f64>,
    /// The same ratio for all the fins together with the face between them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub overall_efficiency: Option<f64>,
    /// The heat rate of one fin, divided by that of the bare area which it covers.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fin_effectiveness: Option<f64>,
    /// The heat rate from one fin to the fluid, in W.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fin_heat_rate: Option<f64>,
    /// The heat rate into the base of one fin, in W. It differs from `fin_heat_rate` only if the tip is held
    /// at a temperature.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fin_base_heat_rate: Option<f64>,
    /// The temperature at the tip of a fin, in °C.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fin_tip_temperature: Option<f64>,
    /// The temperature at the probe on a fin, in °C.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fin_probe_temperature: Option<f64>,
    /// The temperature at which the fluid leaves a tube, in °C. Only the inside face can have one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub outlet_temperature: Option<f64>,
}

impl Problem {
    /// Finds the steady state.
    ///
    /// # Errors
    /// If the parts of the problem do not fit together, or if it has no steady state that is physical. The
    /// error names the layer or the face.
    pub fn solve(&self) -> Result<Solution, Error> {
        let state = self.steady_state()?;
        let HottestPoint { temperature, depth } = state.hottest_point();
        let cautions = review::steady_state(&self.design, &state);
        Ok(Solution {
            heat_rate: state.heat_rate(Side::Outside),
            heat_rate_inside: state.heat_rate(Side::Inside),
            peak: Peak { temperature, depth },
            total_resistance: state.total_resistance,
            u_inside: state.u_value(Side::Inside),
            u_outside: state.u_value(Side::Outside),
            r_value: state.r_value(),
            heat_rate_per_length: state.heat_rate_per_length(),
            heat_rate_along: state.along.map(|along| along.heat_rate),
            totals: state.totals.map(|Sums { energy, cost, mass, .. }| TotalResults { energy, cost, mass }),
            moisture: state.moisture.as_deref().map(MoistureResults::new),
            critical_radius: state.critical_radius(),
            inside: FaceResults::new(&state, Side::Inside),
            outside: FaceResults::new(&state, Side::Outside),
            heat_rate_adiabatic_paths: state.heat_rate_of_strips(),
            strips: StripResults::all(&self.design, &state),
            extremes: Extremes::of(&state),
            warnings: cautions
                .iter()
                .map(|caution| messages::caution_with_place(caution, &self.design, self.units()))
                .collect(),
            temperatures: state.temperatures,
            probes: state.probes,
        })
    }
}

impl FaceResults {
    fn new(state: &SteadyState, side: Side) -> Self {
        let value = |output: FaceOutput| output.value(state, side);
        Self {
            heat_flux: state.heat_flux(side),
            h: value(FaceOutput::H),
            h_radiation: value(FaceOutput::HRadiation),
            reynolds: value(FaceOutput::Reynolds),
            rayleigh: value(FaceOutput::Rayleigh),
            prandtl: value(FaceOutput::Prandtl),
            nusselt: value(FaceOutput::Nusselt),
            fin_efficiency: value(FaceOutput::FinEfficiency),
            overall_efficiency: value(FaceOutput::OverallEfficiency),
            fin_effectiveness: value(FaceOutput::FinEffectiveness),
            fin_heat_rate: value(FaceOutput::FinHeatRate),
            fin_base_heat_rate: value(FaceOutput::FinBaseHeatRate),
            fin_tip_temperature: value(FaceOutput::FinTipTemperature),
            fin_probe_temperature: value(FaceOutput::FinProbeTemperature),
            outlet_temperature: state.along.filter(|_| side == Side::Inside).map(|along| along.outlet),
        }
    }
}

use serde::Serialize;

use crate::{face::Face, fin::Tip, steady::SurfaceState};

/// What happens at one face. Each optional result is there as far as it applies.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct FaceResults {
    /// The net heat flux outwards on the face's bare area, W/m².
    pub heat_flux: f64,
    /// The coefficient of convection alone, W/(m²·K).
    #[serde(skip_serializing_if = "Option::is_none")]
    pub h: Option<f64>,
    /// The coefficient that radiation to the surroundings amounts to, W/(m²·K).
    #[serde(skip_serializing_if = "Option::is_none")]
    pub h_radiation: Option<f64>,
    /// Of a forced flow.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reynolds: Option<f64>,
    /// Of natural convection.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rayleigh: Option<f64>,
    /// Of any flow.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub prandtl: Option<f64>,
    /// Of any flow.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub nusselt: Option<f64>,
    /// One fin's heat rate over what it would be with the whole fin at its base's temperature.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fin_efficiency: Option<f64>,
    /// The same for the fins and the face between them together.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub overall_efficiency: Option<f64>,
    /// One fin's heat rate over that of the patch of face that it covers.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fin_effectiveness: Option<f64>,
    /// The W that one fin gives to the fluid.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fin_heat_rate: Option<f64>,
    /// The W that enters one fin at its base. It differs from `fin_heat_rate` only where the tip is held.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fin_base_heat_rate: Option<f64>,
    /// In °C.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fin_tip_temperature: Option<f64>,
}

impl FaceResults {
    pub(super) fn new(face: &Face, state: &SurfaceState, temperature: f64, heat_rate: f64) -> Self {
        let flow = state.flow.as_deref();
        let mut results = Self {
            heat_flux: if state.area > 0.0 { heat_rate / state.area } else { 0.0 },
            h: state.h,
            h_radiation: state.radiation.map(|path| path.conductance / state.area),
            reynolds: flow.and_then(|flow| flow.reynolds),
            rayleigh: flow.and_then(|flow| flow.rayleigh),
            prandtl: flow.map(|flow| flow.prandtl),
            nusselt: flow.map(|flow| flow.nusselt.value),
            ..Self::default()
        };
        let (Some(fin), Some(path), Some(fluid)) = (state.fin, state.fins, face.driving_temperature()) else {
            return results;
        };
        let (count, excess) = (fin.fins.count, temperature - fluid);
        let at_base = path.outflow / count;
        let (to_fluid, per_kelvin, tip) = match fin.fins.tip {
            Tip::Held(tip) => {
                ((fin.conductance() - fin.tip_coupling()) * (excess + tip - fluid), at_base / excess, tip)
            }
            Tip::Infinite => (at_base, fin.conductance(), fluid),
            _ => (at_base, fin.conductance(), fin.temperature(fin.fins.length, temperature, fluid)),
        };
        let wetted = state.area + count * (fin.area() - fin.footprint());
        results.fin_efficiency = fin.efficiency();
        results.overall_efficiency =
            fin.efficiency().map(|efficiency| 1.0 - count * fin.area() / wetted * (1.0 - efficiency));
        results.fin_effectiveness =
            Some(per_kelvin / (fin.h * fin.footprint())).filter(|ratio| ratio.is_finite());
        results.fin_heat_rate = Some(to_fluid);
        results.fin_base_heat_rate = Some(at_base);
        results.fin_tip_temperature = Some(tip);
        results
    }
}

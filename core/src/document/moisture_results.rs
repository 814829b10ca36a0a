//! The record of the moisture in a wall, as other programs receive it.

use serde::Serialize;

use crate::physics::solve::steady::MoistureState;

/// The vapour in a wall, by Glaser's method (ISO 13788).
///
/// With materials side by side, each result is that of the strip that is worst for it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct MoistureResults {
    /// What condenses within the wall, at all planes together, in kg/(m²·s). It is 0 if the wall is dry.
    pub rate: f64,
    /// The depth of each wet plane, in rising order. They belong to the same strip as `rate`.
    pub depths: Vec<f64>,
    /// The relative humidity of the inside air at the inside face. Mould is a risk from 0.8.
    pub surface_humidity: f64,
    /// The factor f_Rsi = (inside face − outside fluid)/(inside fluid − outside fluid).
    /// There is none if both fluids have the same temperature.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub temperature_factor: Option<f64>,
    /// The water that is held at the end of each of the document's months, in kg/m².
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub water: Vec<f64>,
}

impl MoistureResults {
    pub(super) fn new(state: &MoistureState) -> Self {
        Self {
            rate: state.glaser.rate(),
            depths: state.glaser.wet_planes().map(|plane| plane.depth).collect(),
            surface_humidity: state.surface_humidity,
            temperature_factor: state.temperature_factor,
            water: state.water.clone(),
        }
    }
}

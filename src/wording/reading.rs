//! What is read at one point of the body, under the pointer or at a probe.

use heatstack_core::words::units::Quantity;

use crate::state::{Picture, Shown};

pub struct PointReading {
    pub position: String,
    pub temperature: String,
    /// The heat flux in the steady state, and the time during a run.
    pub detail: String,
}

/// Reads the picture at a depth from the inside face.
pub fn at_depth(picture: &Picture, depth: f64) -> PointReading {
    let (design, units) = (picture.design(), picture.units());
    let temperature = match design.locate(depth) {
        Some((layer, offset)) => picture.temperature_in(layer, offset),
        None => picture.profile.temperatures[design.layers.len()],
    };
    let detail = match &picture.shown {
        Shown::SteadyState(state) => heat_flux(picture, state.heat_flux_at_depth(design, depth)),
        Shown::Moment(_) | Shown::BeforeRun | Shown::SectionAlone => {
            format!("t = {}", units.show(Quantity::Time, picture.profile.time.unwrap_or_default()))
        }
    };
    PointReading {
        position: picture.position(depth),
        temperature: format!("T = {}", picture.temperature(temperature)),
        detail,
    }
}

fn heat_flux(picture: &Picture, outwards: f64) -> String {
    let flux = picture.units().show(Quantity::HeatFlux, outwards.abs());
    if outwards > 0.0 {
        format!("q″ = {flux} outwards")
    } else if outwards < 0.0 {
        format!("q″ = {flux} inwards")
    } else {
        format!("q″ = {flux}")
    }
}

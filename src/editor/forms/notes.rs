//! The notes that explain the fields of a card. They depend only on the inputs.

use heatstack_core::{
    Problem,
    physics::{
        design::Place,
        laws::{convection::Film, tables::TypicalValue},
    },
    words::units::Quantity,
};

use super::places::face_side;

pub const NO_SLOPE: &str = "With β = 0, k is still constant. Type the slope that your problem gives.";
pub const CYCLE: &str = "The temperature swings as a sine wave. The value above is its mean.";
pub const INSULATED: &str = "No heat crosses this face. The same is true of a plane of symmetry.";
pub const HALF_PLATE: &str = "If both faces of a plate meet the same fluid, no heat crosses its middle. So \
    only one half is solved. Its thickness is the L in Bi and Fo. The whole plate has twice its energy.";
pub const ENDLESS_FACE: &str = "The layer here goes on for ever. Far away it keeps its starting temperature.";
pub const ENDLESS_LAYER: &str = "This layer is endless. Its thickness only says how much of it is drawn.";
pub const SUNLIGHT: &str = "For sunlight, type absorptivity × irradiation, such as 0.6*800.";

pub fn polynomial(problem: &Problem, _: Place) -> String {
    let k_unit = problem.units().unit(Quantity::Conductivity).symbol;
    let temperature_unit = problem.units().unit(Quantity::Temperature).symbol;
    format!("k = a0 + a1·T + a2·T² + …, with k in {k_unit} and T in {temperature_unit}.")
}

/// Names the typical value that the h of a face was picked from.
pub fn typical_film(problem: &Problem, place: Place) -> String {
    let Some(Film::Given { preset: Some(id), .. }) = problem.design.faces[face_side(place)].film() else {
        return String::new();
    };
    TypicalValue::film(id).map(|film| format!("{}.", film.name)).unwrap_or_default()
}

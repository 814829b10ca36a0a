//! Finds the inputs that a result depends on most, and how much an uncertain h matters.

use super::{response::Response, span::temperature_span};
use crate::{
    fields::{Input, Output, Rule, kinds::conductivity},
    physics::{
        basics::{Interval, PerSide, Side, kelvin},
        design::Design,
        laws::convection::Film,
        solve::steady,
    },
    words::units::Quantity,
};

/// Each input is changed by this share of its value.
///
/// A temperature has no natural zero, so it is changed by this share of the temperature span of the design.
pub const RANKING_STEP: f64 = 0.1;
/// A correlation for h can easily be wrong by this share.
pub const FILM_UNCERTAINTY: f64 = 0.25;

/// The effect of one input on a result.
#[derive(Clone, Debug, PartialEq)]
pub struct Influence {
    pub input: Input,
    /// The amount by which the input is lowered and raised.
    pub step: f64,
    /// The change in the result when the input is lowered. It is `None` if there is no result for that value.
    pub if_lowered: Option<f64>,
    /// The change in the result when the input is raised. It is `None` if there is no result for that value.
    pub if_raised: Option<f64>,
}

impl Influence {
    /// The size of the larger of the two changes.
    pub fn size(&self) -> f64 {
        self.if_lowered.unwrap_or_default().abs().max(self.if_raised.unwrap_or_default().abs())
    }

    /// The inputs are ranked by the effect of raising them. One that cannot be raised is lowered instead.
    fn strength(&self) -> f64 {
        self.if_raised.or(self.if_lowered).unwrap_or_default().abs()
    }
}

/// Every input that has an effect on this result. The strongest comes first.
pub fn ranking(design: &Design, output: Output) -> Vec<Influence> {
    let Some(present) = output.value_for(design) else { return Vec::new() };
    let span = temperature_span(design).max(10.0);
    let noise =
        1e-9 * if output.quantity() == Quantity::Temperature { kelvin(present) } else { present.abs() };

    let mut ranking: Vec<Influence> = Vec::new();
    for input in Input::of_steady_state(design) {
        if input.is_any(&[&conductivity::POINT_TEMPERATURE, &conductivity::POINT_K, &conductivity::REFERENCE])
        {
            continue;
        }
        let mut response = Response::new(design, input, output);
        let value = response.present;
        let step = RANKING_STEP * if input.field().rule == Rule::Temperature { span } else { value.abs() };
        let mut change_at = |value: f64| Some(response.at(value)? - present);
        let influence = Influence {
            input,
            step,
            if_lowered: change_at(value - step),
            if_raised: change_at(value + step),
        };
        if influence.size() > noise {
            let position = ranking.partition_point(|other| other.strength() >= influence.strength() - noise);
            ranking.insert(position, influence);
        }
    }
    ranking
}

/// The range of a result, if the h of each face may be too high or too low by [`FILM_UNCERTAINTY`].
///
/// Returns `None` if neither face has convection. A result that follows the fluid along its tube has no
/// range either, because a plain number in place of h leaves no flow to follow.
pub fn film_band(design: &Design, output: Output) -> Option<Interval> {
    if design.has_tube_flow() && matches!(output, Output::Total(_)) {
        return None;
    }
    let state = steady::solve_isothermal_planes(design).ok()?;
    state.surfaces.inside.h.or(state.surfaces.outside.h)?;
    let factors = [1.0 - FILM_UNCERTAINTY, 1.0 + FILM_UNCERTAINTY];
    let mut band = Interval::EMPTY;
    for inside in factors {
        for outside in factors {
            let (mut trial, factor) = (design.without_timeline(), PerSide::new(inside, outside));
            for side in Side::BOTH {
                if let (Some(convection), Some(h)) =
                    (trial.faces[side].convection_mut(), state.surfaces[side].h)
                {
                    convection.film = Film::given(h * factor[side]);
                }
            }
            band = band.including(output.value_for(&trial)?);
        }
    }
    Some(band)
}

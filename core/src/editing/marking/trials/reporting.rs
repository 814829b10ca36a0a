//! Slips in writing down the result of a correct working.

use super::{
    trial::{SlipResult, Trials},
    units_in_play::UnitsInPlay,
};
use crate::{
    editing::marking::slip::{Slip, is_heat_flow},
    fields::{FaceOutput, Output},
    physics::basics::Side,
    words::units::{Quantity, TemperatureScale},
};

pub(super) fn try_slips(trials: &mut Trials<'_>) {
    total_or_per_unit(trials);
    if let Output::Face(side, FaceOutput::Flux) | Output::U(side) = trials.question {
        let area_ratio = trials.design.face_area(side) / trials.design.face_area(side.opposite());
        trials.multiply_answer(Slip::AnswerOnOtherArea(side), area_ratio);
    }
    let quantity = trials.question.quantity();
    if is_heat_flow(quantity) {
        trials.multiply_answer(Slip::SignOfHeatFlow, -1.0);
    }
    if let Some(right) = trials.right_answer().filter(|_| quantity == Quantity::Temperature) {
        trials.outcomes.extend(misread_temperatures(right, trials.units.scale, &trials.in_play));
    }
}

/// The student forgets to multiply or divide by the area or the length. Both are in the units that are shown.
fn total_or_per_unit(trials: &mut Trials<'_>) {
    let Trials { design, units, question, .. } = *trials;
    let side = if let Output::Face(side, _) | Output::U(side) = question { side } else { Side::Outside };
    let area = units.unit(Quantity::Area).express(design.face_area(side));
    let length = design.geometry.length().map(|length| units.unit(Quantity::Length).express(length));
    let mut try_factor = |slip: Slip, factor: Option<f64>| {
        if let Some(factor) = factor {
            trials.multiply_answer(slip, factor);
        }
    };
    match question {
        Output::HeatRate(_) | Output::HeatRateAlong | Output::Total(_) => {
            try_factor(Slip::PerAreaInsteadOfTotal, Some(1.0 / area));
            try_factor(Slip::PerLengthInsteadOfTotal, length.map(f64::recip));
        }
        Output::TotalResistance => {
            try_factor(Slip::PerAreaInsteadOfTotal, Some(area));
            try_factor(Slip::PerLengthInsteadOfTotal, length);
        }
        Output::HeatRatePerLength => try_factor(Slip::TotalInsteadOfPerLength, length),
        Output::Face(_, FaceOutput::Flux) | Output::U(_) => {
            try_factor(Slip::TotalInsteadOfPerArea, Some(area))
        }
        Output::RValue => try_factor(Slip::TotalInsteadOfPerArea, Some(1.0 / area)),
        Output::Temperature(_)
        | Output::PeakTemperature
        | Output::PeakDepth
        | Output::OutletTemperature
        | Output::Probe(_)
        | Output::CriticalRadius
        | Output::SecondBound
        | Output::Strips(_)
        | Output::Moisture(_)
        | Output::Face(..)
        | Output::Section(_)
        | Output::AtEnd(_) => {}
    }
}

/// The right temperature with the wrong sign, or on another scale than the one that is shown.
pub(super) fn misread_temperatures(
    right: f64,
    shown: TemperatureScale,
    in_play: &UnitsInPlay,
) -> Vec<SlipResult> {
    let unit = shown.unit();
    let mut outcomes =
        vec![SlipResult { slip: Slip::SignOfTemperature, answer: unit.to_si(-unit.express(right)) }];
    for meant in TemperatureScale::ALL.into_iter().filter(|&meant| meant != shown && in_play.has_scale(meant))
    {
        let answer = unit.to_si(meant.unit().express(right));
        outcomes.push(SlipResult { slip: Slip::OtherTemperatureScale { meant, shown }, answer });
    }
    outcomes
}

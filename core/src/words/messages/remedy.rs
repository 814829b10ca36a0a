//! The second half of a warning: what was tried, how far an answer moved, and the button that mends it.

use crate::{
    physics::{
        basics::Side,
        design::Design,
        solve::{Answer, Caution, CautionKind, Shift},
    },
    words::{
        format, names,
        units::{Quantity, Units},
    },
};

pub(super) struct Remedy {
    /// The sentence that says what was tried, if a trial decides on this warning.
    pub trial: Option<String>,
    /// The label of the button, if the user can take the change.
    button: Option<String>,
}

impl Remedy {
    fn tried(trial: impl Into<String>) -> Self {
        Self { trial: Some(trial.into()), button: None }
    }

    fn button(self, label: impl Into<String>) -> Self {
        Self { button: Some(label.into()), ..self }
    }
}

/// The label of the button that takes the mend of a warning, if it has one.
pub fn mend_label(warning: &Caution, units: Units) -> Option<String> {
    warning.mend.as_ref().and(remedy(&warning.kind, units)?.button)
}

pub(super) fn remedy(kind: &CautionKind, units: Units) -> Option<Remedy> {
    let show_k = |k: f64| units.show(Quantity::Conductivity, k);
    let show_h = |h: f64| units.show(Quantity::FilmCoefficient, h);
    Some(match *kind {
        CautionKind::KVaries { .. } => Remedy::tried("Suppose that k follows the curve of the material.")
            .button("Let k vary with temperature"),
        CautionKind::SeveralKsVary => Remedy::tried("Suppose that each k follows the curve of its material.")
            .button("Let each k vary with temperature"),
        CautionKind::BeyondTableOfK { .. } => Remedy::tried("Suppose that it kept its last slope instead."),
        CautionKind::KFarFromItsData { tried, .. } => {
            Remedy::tried(format!("Suppose that k is {k}.", k = show_k(tried)))
        }
        CautionKind::RadiationCrossesGas { emissivity } => {
            Remedy::tried(format!("Suppose that both surfaces have ε = {emissivity}."))
                .button("Make it a radiating gap")
        }
        CautionKind::AirMovesInGap { k } => {
            Remedy::tried(format!("Suppose that k is {k}, which allows for that.", k = show_k(k)))
        }
        CautionKind::AirSpaceBeyondStandard { r_value } => Remedy::tried(format!(
            "Suppose that it is {}, which suits the temperatures here.",
            units.show_trimmed(Quantity::RValue, r_value, 2)
        )),
        CautionKind::RatingDoesNotSuitSpace { .. } => {
            Remedy { trial: None, button: Some("Work it out from its thickness".into()) }
        }
        CautionKind::RadiationCountedTwice => {
            Remedy::tried("Suppose that it is counted once.").button("Remove the radiation")
        }
        CautionKind::OutsideCorrelation { tried, .. } | CautionKind::WaterNearItsDensest { tried } => {
            Remedy::tried(format!(
                "To see how much h matters, suppose that it is halved, to {h}.",
                h = show_h(tried)
            ))
        }
        CautionKind::GnielinskiFitsBetter { .. } => {
            Remedy::tried("Suppose that h comes from Gnielinski, which covers this flow.")
                .button("Use Gnielinski")
        }
        CautionKind::ShortTube { h, .. } => {
            let h = show_h(h);
            Remedy::tried(format!("If this pipe starts at an inlet, its mean h is {h}."))
                .button(format!("Use h = {h}"))
        }
        CautionKind::TubeWarmsOrCools { mean, .. } => {
            let mean = units.show(Quantity::Temperature, mean);
            Remedy::tried(format!("Suppose that the fluid is at its mean, {mean}."))
        }
        CautionKind::ThickFin { .. } => Remedy::tried("Suppose that a rough correction is made."),
        CautionKind::FinEdges { .. } => {
            Remedy::tried("Suppose that the formula includes the edges.").button("Cool the edges too")
        }
        CautionKind::HeatMustSpread { resistance, .. } => Remedy::tried(format!(
            "Suppose that spreading adds about {resistance}.",
            resistance = units.show_trimmed(Quantity::Resistance, resistance, 2)
        )),
        CautionKind::CloseToFarSurface { better_factor } => Remedy::tried(format!(
            "Suppose that S is {factor}, as a more exact formula gives.",
            factor = units.show(Quantity::Length, better_factor)
        )),
        CautionKind::HotterThanAnySolid { .. } => {
            Remedy { trial: None, button: Some("Make it a resistor in K/W".into()) }
        }
        CautionKind::AboveServiceTemperature { .. }
        | CautionKind::NoVapourResistance
        | CautionKind::BeyondMoistAir { .. }
        | CautionKind::MonthHasNoAnswer { .. }
        | CautionKind::ChangesPhase { .. }
        | CautionKind::BelowCriticalRadius { .. }
        | CautionKind::FluidChangesAlongTube { .. }
        | CautionKind::NoOutlet { .. }
        | CautionKind::StubbyPipe { .. }
        | CautionKind::StoreNotUniform { .. }
        | CautionKind::WaterFreezes { .. }
        | CautionKind::WaterBoils { .. }
        | CautionKind::ProbeInVacuum { .. }
        | CautionKind::NoSecondBound(_)
        | CautionKind::TooHotInAStrip { .. }
        | CautionKind::BoundsFarApart { .. }
        | CautionKind::JumpAtCorner { .. }
        | CautionKind::SectionNotAccurate { .. }
        | CautionKind::SectionIsLinearised
        | CautionKind::RunNotAccurate { .. } => return None,
    })
}

/// Says how far an answer moves in the trial.
pub(super) fn shift(Shift { answer, time, from, to }: Shift, design: &Design, units: Units) -> String {
    let subject = subject(answer, design);
    let change = match answer {
        Answer::HeatRate | Answer::HeatRateAt(_) => heat_rate_change(from, to, units),
        Answer::Interface(_) | Answer::Probe(_) | Answer::HottestPoint => {
            let [from, to] = [from, to].map(|temperature| units.show(Quantity::Temperature, temperature));
            format!("{to} instead of {from}")
        }
    };
    match time.map(|time| units.show_time(time)) {
        Some(time) => format!("After {time}, {subject} would then be {change}."),
        None => format!("Then {subject} would be {change}."),
    }
}

fn heat_rate_change(from: f64, to: f64, units: Units) -> String {
    let [old, new] = [from, to].map(|rate| units.show(Quantity::HeatRate, rate.abs()));
    let (ratio, share) = (to / from, format::percent((to / from - 1.0).abs(), 0));
    if from == 0.0 {
        format!("{new} instead of {old}")
    } else if ratio < 0.0 {
        format!("{new} instead of {old}, and in the other direction")
    } else if ratio > 1.0 {
        format!("{share} higher: {new} instead of {old}")
    } else {
        format!("{share} lower: {new} instead of {old}")
    }
}

fn subject(answer: Answer, design: &Design) -> String {
    match answer {
        Answer::HeatRate => "the heat rate".into(),
        Answer::HeatRateAt(side) => {
            format!("the heat rate through the {side} face", side = names::side_in_sentence(side))
        }
        Answer::Interface(0) if design.is_centre(Side::Inside) => "the centre".into(),
        Answer::Interface(last) if last == design.layers.len() => "the outside face".into(),
        Answer::Interface(0) => "the inside face".into(),
        Answer::Interface(layer) => format!("the surface after layer {layer}"),
        Answer::Probe(index) => format!("probe {number}", number = index + 1),
        Answer::HottestPoint => "the hottest point".into(),
    }
}

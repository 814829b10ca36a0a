//! Decides whether an answer is right. If it is not, this finds the slips that would explain it.

use super::{
    slip::{Slip, is_heat_flow},
    tolerance::{TypedAnswer, temperature_span},
    trials::{self, SlipResult},
};
use crate::{
    document::Problem,
    fields::Output,
    physics::solve::SteadyState,
    study,
    words::messages::{EditError, QuestionError},
};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    Right,
    /// The heat flows inwards, and the answer gives that gain as a positive number, as the figure does.
    RightAsGain,
    /// The body loses energy, and the answer gives that loss as a positive number.
    RightAsLoss,
    /// The problem is half of a plate, and the answer is the energy of both halves.
    RightForWholePlate,
    /// The answer is that of the textbook's method for a run, and the solver's result differs from it.
    RightByFormula,
    /// The answer is one bound of a side-by-side wall, and the other bound differs from it.
    RightForBound(SideBySideBound),
    /// The answer lies between the two bounds of a side-by-side wall.
    WithinBounds,
    /// The question is about the section, but the answer is one of the two bounds.
    OnlyABound,
    /// The answer is near enough to be accepted, but each of these slips gives it exactly.
    NearButSlipped(Vec<Slip>),
    /// Each of these slips gives the answer. The one that fits best comes first.
    Slipped(Vec<Slip>),
    Close,
    Wrong,
}

/// The assumption behind each of the two bounds of a side-by-side wall.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SideBySideBound {
    IsothermalPlanes,
    SeparateStrips,
}

impl Verdict {
    pub fn is_accepted(&self) -> bool {
        matches!(
            self,
            Self::Right
                | Self::RightAsGain
                | Self::RightAsLoss
                | Self::RightForWholePlate
                | Self::RightByFormula
                | Self::RightForBound(_)
                | Self::WithinBounds
        )
    }
}

/// Marks a typed answer. `state` must be the steady state of `problem`.
///
/// # Errors
/// If the text is not a value of the right quantity, or if the problem has no such result.
pub fn mark(
    problem: &Problem,
    state: &SteadyState,
    question: Output,
    typed: &str,
) -> Result<Verdict, EditError> {
    let design = &problem.design;
    let value = read_answer(problem, state, question, typed)?;
    let as_typed = TypedAnswer::new(value, typed, question.quantity(), temperature_span(design, state));
    let right = question
        .value(state)
        .ok_or_else(|| QuestionError::ResultDoesNotApply { label: question.label(design) })?;

    let is_gain = is_heat_flow(question.quantity()) && right < 0.0 && value > 0.0;
    let answer = if is_gain { as_typed.reversed() } else { as_typed };
    let other = study::other_bound(state, question).unwrap_or(right);
    let mut outcomes = trials::outcomes(problem, state, question);
    if is_gain {
        // The student gives only the size of the heat flow, so its direction cannot be wrong.
        for outcome in &mut outcomes {
            outcome.answer = -outcome.answer.abs();
        }
    }

    let accepted = match (answer.rounds_to(right), answer.rounds_to(other)) {
        (true, true) => Some(if is_gain { Verdict::RightAsGain } else { Verdict::Right }),
        (true, false) => Some(Verdict::RightForBound(SideBySideBound::IsothermalPlanes)),
        (false, true) => Some(Verdict::RightForBound(SideBySideBound::SeparateStrips)),
        (false, false) => {
            ((answer.value - other) * (answer.value - right) < 0.0).then_some(Verdict::WithinBounds)
        }
    };
    if let Some(verdict) = accepted {
        // With two bounds, a student may rightly give either of them, or their mean.
        let methods = [right, other, right.midpoint(other), 2.0 / (right.recip() + other.recip())];
        outcomes.retain(|outcome| methods.iter().all(|&right| answer.points_to(outcome.answer, right)));
        let slips = fitting_slips(&outcomes, &answer);
        return Ok(if slips.is_empty() { verdict } else { Verdict::NearButSlipped(slips) });
    }
    Ok(rejection(outcomes, &answer, right, other))
}

/// The verdict on an answer that is not accepted. `other` is the result of another method that is right too.
pub(super) fn rejection(
    mut outcomes: Vec<SlipResult>,
    answer: &TypedAnswer,
    right: f64,
    other: f64,
) -> Verdict {
    // A slip that hardly changes the result does not explain a wrong answer.
    outcomes.retain(|outcome| answer.is_nearer_to(outcome.answer, right));
    let slips = fitting_slips(&outcomes, answer);
    if !slips.is_empty() {
        Verdict::Slipped(slips)
    } else if answer.is_close_to(right) || answer.is_close_to(other) {
        Verdict::Close
    } else {
        Verdict::Wrong
    }
}

/// Reads the answer in SI units. If its unit would fit another result, the error names that result.
fn read_answer(
    problem: &Problem,
    state: &SteadyState,
    question: Output,
    typed: &str,
) -> Result<f64, EditError> {
    let read = |output: Output| problem.units().read(output.quantity(), typed);
    read(question).map_err(|error| {
        match Output::worth_asking(&problem.design, state).into_iter().find(|&other| read(other).is_ok()) {
            Some(other) => EditError::UnitOfOtherResult { error, label: other.label(&problem.design) },
            None => EditError::Typing(error),
        }
    })
}

/// The slips that give this answer. The one that fits best comes first.
fn fitting_slips(outcomes: &[SlipResult], answer: &TypedAnswer) -> Vec<Slip> {
    let (mut slips, mut distances) = (Vec::new(), Vec::new());
    for outcome in outcomes {
        if let Some(distance) = answer.fit_to(outcome.answer)
            && !slips.contains(&outcome.slip)
        {
            let rank = distances.partition_point(|&other| other <= distance);
            slips.insert(rank, outcome.slip);
            distances.insert(rank, distance);
        }
    }
    slips
}

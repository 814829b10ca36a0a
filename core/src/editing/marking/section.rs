//! Marks an answer about a section.

use super::{
    tolerance::TypedAnswer,
    verdict::{Verdict, rejection},
};
use crate::{
    document::Problem,
    fields::{Output, SectionOutput},
    physics::solve::section::{Fineness, UValues},
    words::{
        messages::{EditError, QuestionError},
        units::Quantity,
    },
};

/// # Errors
/// If the text is not a value of the right quantity, or if the section has no such result.
pub fn mark_section(problem: &Problem, question: SectionOutput, typed: &str) -> Result<Verdict, EditError> {
    let (design, quantity) = (&problem.design, question.quantity());
    let value = problem.units().read(quantity, typed).map_err(EditError::Typing)?;
    let field =
        problem.section(Fineness::Accurate).map_err(|error| EditError::NoAnswer(error.to_string()))?;
    let missing = || QuestionError::ResultDoesNotApply { label: Output::Section(question).label(design) };
    let right = question.value(design, &field).ok_or_else(missing)?;

    let span = field.all_temperatures().span();
    let is_gain = quantity == Quantity::HeatRate && right < 0.0 && value > 0.0;
    let as_typed = TypedAnswer::new(value, typed, quantity, span);
    let answer = if is_gain { as_typed.reversed() } else { as_typed };
    // The heat rate through a wall is in proportion to its U-value, so both have the same bounds.
    let is_bound = |u_values: UValues| {
        u_values.bounds.ends().any(|bound| answer.rounds_to(right * bound / u_values.in_two_dimensions))
    };
    let has_bounds = matches!(question, SectionOutput::U | SectionOutput::HeatRate(_));
    Ok(if answer.rounds_to(right) {
        if is_gain { Verdict::RightAsGain } else { Verdict::Right }
    } else if has_bounds && field.u_values.is_some_and(is_bound) {
        Verdict::OnlyABound
    } else {
        rejection(Vec::new(), &answer, right, right)
    })
}

//! Solves backwards: finds the values of one input at which one result meets a target.

use super::{
    doubt::{self, Doubt, Estimate},
    known_runs::RunSettings,
    obstacle::{Hint, Obstacle, OutOfReach},
    polish::Goal,
    question::TIME,
    response::Response,
    scan::Scan,
    spacing::SampleSpacing,
    when,
};
use crate::{
    document::{Ask, Problem},
    fields::{Input, LARGEST, Output, Rule},
    physics::{
        basics::{ABSOLUTE_ZERO, HOTTEST, Interval},
        solve::SteadyState,
    },
    words::{Error, messages::QuestionError, units::Quantity},
};

#[derive(Clone, Debug, PartialEq)]
pub struct Finding {
    /// The value that the result should have. It is never relative, even if the question is.
    pub target: f64,
    /// The values of the input that meet the target, in rising order.
    pub answers: Vec<f64>,
    /// If there is no answer, this is the reason.
    pub obstacle: Option<Obstacle>,
    /// It is empty if the answers are right within [`doubt::ACCURACY`].
    pub doubts: Vec<Doubt>,
}

/// Finds every answer to a question.
///
/// # Errors
/// If a pointer leads to nothing, if the problem does not have that result, or if a run that is needed fails.
pub fn find(problem: &Problem, ask: &Ask) -> Result<Finding, Error> {
    find_with(problem, ask, &mut Response::resolve(&problem.design, &ask.vary, &ask.until)?)
}

/// `response` is that of the question. It may already know some of the runs that are needed.
pub(super) fn find_with(problem: &Problem, ask: &Ask, response: &mut Response) -> Result<Finding, Error> {
    let (input, output, present_input) = (response.input, response.output, response.present);
    let earlier = output.reading().and_then(|_| problem.earlier_state().ok()?);
    let present = result_at(response, present_input, earlier.as_ref())
        .ok_or_else(|| QuestionError::ResultDoesNotApply { label: output.label(&problem.design) })?;
    let target = if ask.is_relative { ask.equals * present } else { ask.equals };
    response.seeks_dryness = output == Output::CONDENSATION && target == 0.0;

    if let Some(reading) = output.reading().filter(|_| input == TIME) {
        let when::Passes { times, undecided, reach } = when::passes(problem, reading, target, ask.between)?;
        let obstacle = Obstacle::NeverPasses { reading, target, reach, between: ask.between };
        let mut finding = Finding::new(input, target, &times, times.is_empty().then_some(obstacle));
        finding.doubts.extend(undecided.map(|time| Doubt::MayPass { time }));
        return Ok(finding);
    }

    let (values, size_offset) = (values_to_try(response, ask.between), response.size_offset());
    let function = &mut |value: f64| result_at(response, value, earlier.as_ref());
    let scan = Scan::new(function, &values, size_offset);
    let answers = if scan.is_flat() { Vec::new() } else { scan.crossings(function, target) };
    let obstacle = answers.is_empty().then(|| obstacle(ask, response, &scan, present, target));
    let goal = Goal { target, between: ask.between, earlier: earlier.as_ref() };
    let mut estimates: Vec<Estimate> = Vec::new();
    for found in answers {
        // Two rough answers may lead to the same polished one.
        let estimate = goal.polish(response, found);
        if estimates.last().is_none_or(|last| estimate.value - last.value > 1e-6 * last.value.abs()) {
            estimates.push(estimate);
        }
    }
    Ok(Finding::new(input, target, &estimates, obstacle))
}

impl Finding {
    fn new(input: Input, target: f64, estimates: &[Estimate], obstacle: Option<Obstacle>) -> Self {
        let answers = estimates.iter().map(|estimate| estimate.value).collect();
        Self { target, answers, obstacle, doubts: Vec::from_iter(doubt::about(input, estimates)) }
    }
}

/// The result for one value of the input. It may belong to the steady state or to the run.
fn result_at(response: &mut Response, value: f64, earlier: Option<&SteadyState>) -> Option<f64> {
    match response.output.reading() {
        Some(reading) => response.at_end_of_run(RunSettings { value, detail: None }, reading, earlier),
        None => response.at(value),
    }
}

/// The values of the input to sample.
///
/// They cover the whole valid range in large steps, and the likely range in small steps.
pub(super) fn values_to_try(response: &Response, between: Option<Interval>) -> Vec<f64> {
    let (far_divisor, near_divisor) = if response.is_costly() { (5, 2) } else { (1, 1) };
    let logarithmic =
        |low: f64, high: f64, steps: u32| SampleSpacing::Logarithmic.values(Interval::new(low, high), steps);
    let far = |low: f64, high: f64, steps: u32| logarithmic(low, high, steps / far_divisor);
    let near = |low: f64, high: f64, steps: u32| logarithmic(low, high, steps / near_divisor);
    let present_size = if response.present == 0.0 { 1.0 } else { response.present.abs() };
    let sizes = || far(1.0 / LARGEST, LARGEST, 90).chain(near(present_size / 1e3, present_size * 1e3, 61));

    let mut values: Vec<f64> = match response.input.field().rule {
        Rule::Temperature => {
            let kelvins = far(1e-3, HOTTEST, 33).chain(near(30.0, 3000.0, 80));
            kelvins.chain([0.0]).map(|kelvins| kelvins + ABSOLUTE_ZERO).collect()
        }
        Rule::Any => sizes().flat_map(|size| [size, -size]).chain([0.0]).collect(),
        Rule::Positive | Rule::NotNegative | Rule::Share | Rule::Count => sizes().chain([0.0, 1.0]).collect(),
    };
    values.push(response.present);
    if let Some(range) = between.or(response.bounds()) {
        values.extend(SampleSpacing::Linear.values(range, 40 / near_divisor));
    }
    // A section with absurd sizes needs the largest grids, and so it would take most of the time.
    if response.output.of_section().is_some() && response.input.quantity() == Quantity::Thickness {
        values.retain(|&value| value == 0.0 || (1e-3..=1e3).contains(&(value / present_size)));
    }
    values.retain(|&value| between.is_none_or(|range| range.contains(value)) && response.input.admits(value));
    values
}

/// Finds out why a search had no answer. `present` is the result of the original design.
fn obstacle(ask: &Ask, response: &Response, scan: &Scan, present: f64, target: f64) -> Obstacle {
    let (input, output, between) = (response.input, response.output, ask.between);
    let Some(reach) = scan.reach() else { return Obstacle::NoSolution { input, between } };
    if response.seeks_dryness && reach.high <= 0.0 {
        return Obstacle::NoDependence { input, output, value: 0.0 };
    }
    if scan.is_flat() {
        return Obstacle::NoDependence { input, output, value: reach.high };
    }

    // The search also tries extreme values. A tiny result then means zero, and a huge one means no limit.
    let usual_size = present.abs().max(target.abs()) + response.size_offset();
    let limit = |end: f64| {
        let is_unlimited = between.is_none() && end.abs() > 1e4 * usual_size;
        (!is_unlimited).then_some(if end.abs() < 1e-7 * present.abs() { 0.0 } else { end })
    };
    let hint = if reach.ends().any(|end| (end - target).abs() < 1e-6 * usual_size) {
        Some(Hint::OnlyApproaches)
    } else if reach.contains(target) {
        Some(Hint::JumpsOver)
    } else {
        (output.quantity() != Quantity::Temperature && reach.contains(-target)).then_some(Hint::WrongSign)
    };
    Obstacle::OutOfReach(OutOfReach {
        input,
        output,
        between,
        target,
        share_of_present: ask.is_relative.then_some(ask.equals),
        lowest: limit(reach.low),
        highest: limit(reach.high),
        hint,
    })
}

//! What can be said about a question without searching for its answers.

use super::response::Response;
use crate::{
    document::{Ask, Problem, Tool},
    fields::{Input, Key, Output, kinds::timeline},
    physics::{
        design::{Design, Face, Place},
        solve::{SteadyState, transient::Reading},
    },
    words::units::Quantity,
};

/// The duration of the run. A question that varies it asks when something happens.
pub const TIME: Input =
    Input { place: Place::Timeline, key: Key { field: &timeline::DURATION, item: 0, parent: None } };

/// A result meets its target if it differs from it by no more than this share.
const TOLERANCE: f64 = 2e-5;
/// A temperature has no natural zero, so its tolerance is a share of this many kelvins.
const TYPICAL_TEMPERATURE_SPAN: f64 = 100.0;

crate::deferred! {
    pub const IS_MET: fn(&Design, &Ask) -> bool = is_met;
}

/// Whether the unknown of this question is a time.
pub fn asks_when(ask: &Ask) -> bool {
    ask.vary.is(TIME)
}

/// The reading and its target, if the problem has a run and asks when that reading reaches a given value.
pub fn asked_moment(problem: &Problem) -> Option<(Reading, f64)> {
    let ask = problem.study.ask.as_ref().filter(|ask| asks_when(ask) && !ask.is_relative)?;
    Some((ask.until.resolve(&problem.design).ok()?.reading()?, ask.equals))
}

/// Whether a steady state is worth working out. It is not if it only ends a run, with no heat flowing.
pub fn is_steady_state_of_interest(design: &Design, state: &SteadyState) -> bool {
    let is_driven =
        |face: &Face| face.input().is_some_and(|input| input.rate(1.0) != 0.0) || face.held_tip().is_some();
    design.timeline.is_none()
        || design.given_temperatures().span() > 0.0
        || state.has_sources()
        || design.faces.iter().any(is_driven)
}

/// Whether the input or the result of this question belongs to the run over time.
pub fn is_over_time(ask: &Ask) -> bool {
    ask.vary.target().is_some_and(|input| input.place == Place::Timeline)
        || ask.until.target().and_then(Output::reading).is_some()
}

/// Whether the search for an answer takes so long that a page must do it in slices.
pub fn needs_long_search(ask: &Ask) -> bool {
    (is_over_time(ask) && !asks_when(ask)) || ask.until.target().and_then(Output::of_section).is_some()
}

/// Whether the design already meets the target. It does so after an answer has been applied.
pub fn is_met(design: &Design, ask: &Ask) -> bool {
    if ask.is_relative || is_over_time(ask) {
        return false;
    }
    let Ok(mut response) = Response::resolve(design, &ask.vary, &ask.until) else { return false };
    if response.output == Output::CONDENSATION && ask.equals == 0.0 {
        // The wall must be just dry: a small change of the input, one way or the other, makes it wet.
        let present = response.present;
        let mut is_wet = |factor: f64| response.at(factor * present).is_some_and(|rate| rate > 0.0);
        return !is_wet(1.0) && (is_wet(1.0 - 10.0 * TOLERANCE) || is_wet(1.0 + 10.0 * TOLERANCE));
    }
    let is_temperature = response.output.quantity() == Quantity::Temperature;
    let size = if is_temperature { TYPICAL_TEMPERATURE_SPAN } else { ask.equals.abs() };
    response.at(response.present).is_some_and(|result| (result - ask.equals).abs() <= TOLERANCE * size)
}

/// The tool that is open in the What if tab.
///
/// A document from another program may ask a question and name no tool. The matching tool is then open.
pub fn open_tool(problem: &Problem) -> Option<Tool> {
    let study = &problem.study;
    let is_unanswered = |ask: &Ask| !asks_when(ask) && !IS_MET.get()(&problem.design, ask);
    if problem.display.tool.is_some() {
        problem.display.tool
    } else if study.ask.as_ref().is_some_and(is_unanswered) {
        Some(Tool::Solve)
    } else {
        study.sweep.is_some().then_some(Tool::Sweep)
    }
}

/// Whether the tool that is open is Solve for, with a question about the run.
pub fn solves_over_time(problem: &Problem) -> bool {
    open_tool(problem) == Some(Tool::Solve) && problem.study.ask.as_ref().is_some_and(is_over_time)
}

//! Solving backwards: the values of one input at which one result meets a target.

use super::{
    Response,
    scan::{Scan, spaced},
};
use crate::{
    Error, Problem,
    input::{HOTTEST, Key, LARGEST, Rule},
    output::Output,
    radiation::{ABSOLUTE_ZERO, kelvin},
    transient,
    units::{Quantity, format},
};

#[derive(Clone, Debug, PartialEq)]
pub struct Ask {
    pub vary: String,
    pub until: String,
    pub equals: f64,
    /// Whether `equals` is a multiple of the result as the problem stands.
    pub is_relative: bool,
    pub between: Option<[f64; 2]>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Finding {
    /// What the result is to be, in its own unit.
    pub target: f64,
    /// Ascending.
    pub answers: Vec<f64>,
    /// Why there are none, in a sentence.
    pub obstacle: Option<String>,
}

impl Ask {
    /// The pointer that asks when.
    pub const TIME: &str = "/transient/time";

    pub fn is_over_time(&self) -> bool {
        self.vary.starts_with("/transient") || self.until.starts_with("/transient")
    }

    /// # Errors
    /// If a pointer leads to nothing.
    pub fn find(&self, problem: &Problem) -> Result<Finding, Error> {
        let mut response = Response::named(problem, &self.vary, &self.until)?;
        let present = response.running_at(response.present).ok_or_else(|| {
            Error::new(format!(
                "This problem has no result “{}” to solve for.",
                response.output.label(problem)
            ))
        })?;
        let target = if self.is_relative { self.equals * present } else { self.equals };
        if let (Key::Time, Output::Later(reading)) = (response.input.key, response.output) {
            let (answers, reach) = transient::times_of(problem, reading, target, self.between)?;
            let [target_text, low, high] = [target, reach[0], reach[1]]
                .map(|value| problem.display.units.show(response.output.quantity(), value));
            let when = if self.between.is_some() { " in the time searched" } else { "" };
            let obstacle = answers.is_empty().then(|| {
                format!(
                    "“{}” never passes {target_text}{when}: it stays between {low} and {high}.",
                    reading.label(problem)
                )
            });
            return Ok(Finding { target, answers, obstacle });
        }
        let (places, offset) = (places(&response, self.between), response.offset());
        let scan = Scan::new(&mut |x| response.running_at(x), &places, offset);
        let answers =
            if scan.is_flat() { Vec::new() } else { scan.crossings(&mut |x| response.running_at(x), target) };
        let obstacle =
            answers.is_empty().then(|| self.obstacle(problem, &response, &scan, [present, target]));
        Ok(Finding { target, answers, obstacle })
    }

    /// Whether the problem as it stands meets the target, as it does once an answer has been applied.
    pub fn is_met(&self, problem: &Problem) -> bool {
        !self.is_over_time()
            && Response::named(problem, &self.vary, &self.until).is_ok_and(|mut response| {
                let scale = if response.output.quantity() == Quantity::Temperature {
                    100.0
                } else {
                    self.equals.abs()
                };
                !self.is_relative
                    && response
                        .at(response.present)
                        .is_some_and(|result| (result - self.equals).abs() <= 2e-5 * scale)
            })
    }

    fn obstacle(
        &self,
        problem: &Problem,
        response: &Response,
        scan: &Scan,
        [present, target]: [f64; 2],
    ) -> String {
        let (units, quantity) = (problem.display.units, response.output.quantity());
        let (input, output) = (response.input.name(problem), response.output.label(problem));
        let within = self.between.map(|ends| {
            let [from, to] = ends.map(|end| units.show_entry(response.input.quantity(), end));
            format!(" from {from} to {to}")
        });
        let within = within.unwrap_or_default();
        let Some([[_, low], [_, high]]) = scan.extremes() else {
            return format!("The problem has no answer for any value of “{input}”{within}.");
        };
        if scan.is_flat() {
            return format!(
                "“{output}” does not depend on “{input}”: it stays at {}. Choose another input.",
                units.show(quantity, high)
            );
        }
        // The search runs to absurd values, whose results stand for zero or for no limit at all.
        let usual = present.abs().max(target.abs()) + response.offset();
        let end = |value: f64| {
            let is_endless = self.between.is_none() && value.abs() > 1e4 * usual;
            (!is_endless)
                .then(|| units.show(quantity, if value.abs() < 1e-7 * present.abs() { 0.0 } else { value }))
        };
        let reach = match (end(low), end(high)) {
            (Some(low), Some(high)) => format!("from {low} to {high}"),
            (Some(low), None) => format!("from {low} upwards"),
            (None, Some(high)) => format!("up to {high}"),
            (None, None) => "far either way".into(),
        };
        let share = if self.is_relative {
            format!(", or {} of today’s,", units.show_entry(Quantity::Fraction, self.equals))
        } else {
            String::new()
        };
        let hint = if [low, high].iter().any(|end| (end - target).abs() < 1e-6 * usual) {
            " It comes ever closer to that end, but never gets there."
        } else if (low..=high).contains(&target) {
            " On the way it leaps over that value, as where a flow turns turbulent."
        } else if quantity != Quantity::Temperature && (low..=high).contains(&-target) {
            " Mind the sign: heat flowing outwards is positive."
        } else {
            ""
        };
        format!(
            "{}{share} cannot be reached. By changing “{input}”{within}, “{output}” can go {reach}.{hint}",
            units.unit(quantity).after(&format::trimmed(units.unit(quantity).express(target), 5))
        )
    }
}

impl Response {
    /// What is added to the result to give its size.
    pub(super) fn offset(&self) -> f64 {
        if self.output.quantity() == Quantity::Temperature { kelvin(0.0) } else { 0.0 }
    }
}

/// Where to sample: every valid value thinly, and the likely ones densely.
fn places(response: &Response, between: Option<[f64; 2]>) -> Vec<f64> {
    let present = response.present;
    let near = if present == 0.0 { 1.0 } else { present.abs() };
    // A run over time costs thousands of steady solves, so it is sampled more thinly.
    let thinning = if matches!(response.output, Output::Later(_)) { 5 } else { 1 };
    let spaced =
        |ends: [f64; 2], steps: u32, is_logarithmic: bool| spaced(ends, steps / thinning, is_logarithmic);
    let sizes =
        || spaced([1.0 / LARGEST, LARGEST], 90, true).chain(spaced([near / 1e3, near * 1e3], 61, true));
    let mut places: Vec<f64> = match response.input.key.spec().rule {
        Rule::Temperature => {
            let kelvins = spaced([1e-3, HOTTEST], 33, true).chain(spaced([30.0, 3000.0], 80, true));
            kelvins.chain([0.0]).map(|kelvins| kelvins + ABSOLUTE_ZERO).collect()
        }
        Rule::Any => sizes().flat_map(|size| [size, -size]).chain([0.0]).collect(),
        Rule::Positive | Rule::NotNegative | Rule::Share | Rule::Count => sizes().chain([0.0, 1.0]).collect(),
    };
    places.push(present);
    if let Some(ends) = between.or(response.bounds()) {
        places.extend(spaced(ends, 40, false));
    }
    places
        .retain(|&x| between.is_none_or(|[low, high]| (low..=high).contains(&x)) && response.input.admits(x));
    places
}

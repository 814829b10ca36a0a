//! Checks a value of an input that a search has found. If it comes from a run, it is improved first.

use super::{
    doubt::{self, Estimate},
    known_runs::RunSettings,
    response::Response,
    scan::ScannedFunction,
};
use crate::physics::{
    basics::Interval,
    solve::{
        SteadyState,
        transient::{Detail, Reading},
    },
};

/// Rounding may change a result by this share of its size.
const ROUNDING: f64 = 1e-12;
/// The secant method starts close to the answer, so it needs only a few steps.
const SECANT_STEPS: usize = 8;

/// What a search was looking for.
pub(super) struct Goal<'a> {
    pub target: f64,
    pub between: Option<Interval>,
    /// The steady state from which a run starts, if it starts from one.
    pub earlier: Option<&'a SteadyState>,
}

impl Goal<'_> {
    /// The best answer near `found`, with its error.
    pub fn polish(&self, response: &mut Response, found: f64) -> Estimate {
        match response.output.reading() {
            Some(reading) => self.refine(response, reading, found),
            None => self.check_steady(response, found),
        }
    }

    fn rounding(&self, response: &Response) -> f64 {
        ROUNDING * (self.target.abs() + response.size_offset())
    }

    /// The steady solver has no error but rounding. A section also has that of its grid.
    fn check_steady(&self, response: &mut Response, found: f64) -> Estimate {
        let of_grid = response.error_of_section(found).unwrap_or(0.0);
        let (input, rounding) = (response.input, self.rounding(response));
        let residual = &mut |value: f64| Some(response.at(value)? - self.target);
        if is_zero(residual, found, rounding) {
            return Estimate { value: found, share: 0.0 };
        }
        let error = rounding + of_grid + residual(found).map_or(0.0, f64::abs);
        Estimate::new(residual, input, found, error)
    }

    /// Solves again with finer and finer runs. The change from one to the next estimates their error.
    fn refine(&self, response: &mut Response, reading: Reading, found: f64) -> Estimate {
        let (input, rounding) = (response.input, self.rounding(response));
        let mut residual = |value: f64, detail: Detail| {
            self.between.is_none_or(|range| range.contains(value)).then_some(())?;
            let settings = RunSettings { value, detail: Some(detail) };
            Some(response.at_end_of_run(settings, reading, self.earlier)? - self.target)
        };
        if is_zero(&mut |value| residual(value, Detail::COARSEST), found, rounding) {
            return Estimate { value: found, share: 0.0 };
        }
        let (mut best, mut coarse) = (Estimate { value: found, share: f64::INFINITY }, Detail::COARSEST);
        while !best.is_settled() {
            let fine = coarse.doubled();
            let size = doubt::size(input, best.value);
            let Some(value) = secant(&mut |value| residual(value, fine), best.value, size) else { break };
            let Some((new, old)) = residual(value, fine).zip(residual(value, coarse)) else { break };
            let error = (new - old).abs() + rounding;
            best = Estimate::new(&mut |value| residual(value, fine), input, value, error);
            coarse = fine;
        }
        best
    }
}

/// Whether an answer is zero, apart from rounding. No error can be given as a share of such an answer.
fn is_zero(residual: ScannedFunction<'_>, found: f64, rounding: f64) -> bool {
    found == 0.0
        || [0.0, found / 2.0].into_iter().all(|value| residual(value).is_some_and(|y| y.abs() <= rounding))
}

/// The value near `start` with the smallest residual that the secant method finds.
fn secant(residual: ScannedFunction<'_>, start: f64, size: f64) -> Option<f64> {
    let (mut x, mut y) = (start, residual(start)?);
    let (mut best, mut least) = (x, y.abs());
    let mut step = doubt::ACCURACY * size;
    for _ in 0..SECANT_STEPS {
        let Some(next) = residual(x + step) else {
            // The step has left the valid values.
            step /= -2.0;
            continue;
        };
        x += step;
        if next.abs() < least {
            (best, least) = (x, next.abs());
        }
        (step, y) = (step * next / (y - next), next);
        if !step.is_finite() || step.abs() < 1e-7 * size {
            break;
        }
        step = step.clamp(-0.3 * size, 0.3 * size);
    }
    Some(best)
}

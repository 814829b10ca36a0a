//! One result plotted against one input.

use super::{Insulating, Response, scan::spaced};
use crate::{
    Error, Problem,
    input::{Input, Rule},
    output::Output,
    problem::extremes,
    radiation::ABSOLUTE_ZERO,
    units::format,
};

const POINTS: u32 = 200;

#[derive(Clone, Debug, PartialEq)]
pub struct Sweep {
    pub vary: String,
    pub show: String,
    /// Rising, and above zero if it is logarithmic.
    pub between: [f64; 2],
    pub is_logarithmic: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Curve {
    pub input: Input,
    pub output: Output,
    /// The sweep's range, widened to take in the input as it stands.
    pub range: [f64; 2],
    /// A value with no result is one at which the problem has no answer.
    pub points: Vec<(f64, Option<f64>)>,
    /// Where the input is the thickness of the outer layer of a pipe or sphere.
    pub insulating: Option<Insulating>,
}

impl Sweep {
    /// Over a range that shows what the input does, with ends that are round in the unit shown.
    pub fn suggested(problem: &Problem, input: Input, output: Output) -> Self {
        let mut response = Response::new(problem, input, output);
        let (present, unit) = (response.present, problem.display.units.unit(input.quantity()));
        let round_up = |size: f64| unit.to_si(format::round_step(unit.express(size)));
        let mut is_logarithmic = false;
        let between = response.bounds().filter(|[low, high]| low < high).unwrap_or_else(|| {
            match input.key.spec().rule {
                Rule::Temperature => {
                    let step = format::round_step(problem.temperature_span().max(20.0) / unit.size / 2.0);
                    let middle = (unit.express(present) / step).round();
                    [middle - 2.0, middle + 2.0].map(|steps| unit.to_si(steps * step).max(ABSOLUTE_ZERO))
                }
                _ if present == 0.0 => [0.0, round_up(unit.size)],
                Rule::Any if present < 0.0 => [-round_up(-2.0 * present), 0.0],
                Rule::Any | Rule::NotNegative => [0.0, round_up(2.0 * present)],
                Rule::Count => [1.0, round_up(3.0 * present)],
                Rule::Positive | Rule::Share => {
                    let marks = Insulating::of(&mut response, &[]).and_then(|insulating| {
                        let peak = insulating.peak?;
                        Some([
                            peak,
                            insulating.break_even.filter(|&even| even < 1e3 * peak).unwrap_or(3.0 * peak),
                        ])
                    });
                    let [first, last] = marks
                        .map_or([present; 2], |[peak, even]| [present.min(peak), present.max(even / 2.0)]);
                    is_logarithmic = last > 10.0 * first;
                    [round_up(first / 20.0), round_up(2.5 * last)]
                }
            }
        });
        let between =
            if between.iter().all(|&end| input.admits(end)) { between } else { [present / 2.0, present] };
        Self { vary: input.pointer(), show: output.pointer(), between, is_logarithmic }
    }

    /// # Errors
    /// If a pointer leads to nothing.
    pub fn curve(&self, problem: &Problem) -> Result<Curve, Error> {
        let mut response = Response::named(problem, &self.vary, &self.show)?;
        let ([from, to], present) = (self.between, response.present);
        let range =
            [if self.is_logarithmic && present <= 0.0 { from } else { from.min(present) }, to.max(present)];
        let values: Vec<f64> = spaced(range, POINTS - 1, self.is_logarithmic).collect();
        let solutions: Vec<_> = values.iter().map(|&value| response.solve_at(value)).collect();
        let output = response.output;
        let results =
            solutions.iter().map(|solution| output.answer(solution.as_ref()?).filter(|y| y.is_finite()));
        Ok(Curve {
            input: response.input,
            output,
            range,
            points: values.into_iter().zip(results).collect(),
            insulating: Insulating::of(&mut response, &solutions),
        })
    }
}

impl Curve {
    pub fn is_flat(&self) -> bool {
        let [low, high] = extremes(self.points.iter().filter_map(|&(_, result)| result));
        low <= high && high - low <= 1e-9 * high.abs()
    }
}

//! Works out one result for many values of one input, so that it can be plotted.

use super::{critical::Insulating, response::Response, spacing::SampleSpacing, span::temperature_span};
use crate::{
    document::{Problem, Sweep},
    fields::{Direction, Input, Output, Pointer, Rule},
    physics::{
        basics::{ABSOLUTE_ZERO, Interval, root},
        design::Design,
    },
    words::{format, messages::QuestionError, units::Unit},
};

const POINTS: u32 = 200;
/// Each point of a section needs a grid of its own, so its curve has fewer.
const POINTS_OF_SECTION: u32 = 25;
/// A result that is smaller than this share of the others is zero, apart from rounding errors.
const ROUNDING: f64 = 1e-9;
/// A suggested sweep is logarithmic only if the values that it must show differ by more than this factor.
const LINEAR_REACH: f64 = 30.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Curve {
    pub input: Input,
    pub output: Output,
    /// The range of the sweep, widened so that it holds the present value of the input.
    pub range: Interval,
    pub points: Vec<CurvePoint>,
    /// The direction in which a chart counts the result. The points keep the signs of the results.
    pub direction: Direction,
    /// The values of the input at which the result changes its direction.
    pub reversals: Vec<f64>,
    /// A curve has this if its input is the thickness of the outer layer of a pipe or sphere.
    pub insulating: Option<Insulating>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CurvePoint {
    /// The value of the input.
    pub value: f64,
    /// It is `None` if the problem has no answer for this value.
    pub result: Option<f64>,
}

impl Curve {
    /// Whether the result is the same at every point that has one.
    pub fn is_flat(&self) -> bool {
        let results = Interval::around(self.points.iter().filter_map(|point| point.result));
        !results.is_empty() && results.span() <= 1e-9 * results.high.abs()
    }
}

/// # Errors
/// If a pointer leads to nothing.
pub fn curve(design: &Design, sweep: &Sweep) -> Result<Curve, QuestionError> {
    let mut response = Response::resolve(design, &sweep.vary, &sweep.show)?;
    let spacing = if sweep.is_logarithmic { SampleSpacing::Logarithmic } else { SampleSpacing::Linear };
    let range = widened_range(&response, sweep);

    let (mut points, mut states) = (Vec::new(), Vec::new());
    if response.output.of_section().is_some() {
        let values = spacing.values(range, POINTS_OF_SECTION - 1);
        points.extend(values.map(|value| CurvePoint { value, result: response.at(value) }));
    } else {
        for value in spacing.values(range, POINTS - 1) {
            let state = response.solve_at(value);
            points.push(CurvePoint {
                value,
                result: state.as_ref().and_then(|state| response.result_in(state)),
            });
            states.push(state);
        }
    }
    let insulating = Insulating::of(&mut response, &states);
    let (direction, reversals) = (main_direction(&mut response, range), reversals(&mut response, &points));
    let Response { input, output, .. } = response;
    Ok(Curve { input, output, range, points, direction, reversals, insulating })
}

/// The same as [`Curve::direction`], but it does not work out the curve.
pub fn direction_of_sweep(design: &Design, sweep: &Sweep) -> Direction {
    let Ok(mut response) = Response::resolve(design, &sweep.vary, &sweep.show) else {
        return Direction::Forward;
    };
    let range = widened_range(&response, sweep);
    main_direction(&mut response, range)
}

fn widened_range(response: &Response, sweep: &Sweep) -> Interval {
    let can_show_present = !sweep.is_logarithmic || response.present > 0.0;
    if can_show_present { sweep.between.including(response.present) } else { sweep.between }
}

/// The direction of the largest result among the two ends and the present design.
///
/// The present design alone is not enough. The chart would turn over when its point is dragged past zero.
fn main_direction(response: &mut Response, range: Interval) -> Direction {
    let values = [range.low, range.high, response.present];
    let results = Interval::around(values.into_iter().filter_map(|value| response.at(value)));
    let is_balanced = results.middle().abs() <= ROUNDING * results.span().abs();
    if is_balanced { Direction::Forward } else { response.output.direction_of(results.middle()) }
}

fn reversals(response: &mut Response, points: &[CurvePoint]) -> Vec<f64> {
    let largest = points.iter().filter_map(|point| point.result).map(f64::abs).fold(0.0, f64::max);
    let (output, mut found) = (response.output, Vec::new());
    let mut last: Option<(f64, Direction)> = None;
    for &CurvePoint { value, result } in points {
        let Some(result) = result else {
            last = None;
            continue;
        };
        if result.abs() > ROUNDING * largest {
            let direction = output.direction_of(result);
            if let Some((start, _)) = last.filter(|&(_, before)| before != direction) {
                found.extend(root::between(&mut |value| response.at(value).unwrap_or(0.0), start, value));
            }
            last = Some((value, direction));
        }
    }
    found
}

/// A sweep over a range that shows what the input does. The ends are round numbers in the unit that is shown.
pub fn suggested_sweep(problem: &Problem, input: Input, output: Output) -> Sweep {
    let mut response = Response::new(&problem.design, input, output);
    let (present, unit) = (response.present, problem.units().unit(input.quantity()));
    let round_up = |size: f64| unit.to_si(format::round_step(unit.express(size)));

    let mut is_logarithmic = false;
    let bounds = response.bounds().filter(|bounds| bounds.low < bounds.high);
    let range = bounds.unwrap_or_else(|| match input.field().rule {
        Rule::Temperature => temperatures_around(present, &problem.design, unit),
        _ if present == 0.0 => Interval::new(0.0, round_up(unit.size)),
        Rule::Any if present < 0.0 => Interval::new(-round_up(-2.0 * present), 0.0),
        Rule::Any | Rule::NotNegative => Interval::new(0.0, round_up(2.0 * present)),
        Rule::Count => Interval::new(1.0, round_up(3.0 * present)),
        Rule::Positive | Rule::Share => {
            let shown = values_to_show(&mut response);
            is_logarithmic = shown.high > LINEAR_REACH * shown.low;
            Interval::new(round_up(shown.low / 20.0), round_up(2.5 * shown.high))
        }
    });
    let is_valid = range.ends().all(|end| input.admits(end));
    let between = if is_valid { range } else { Interval::new(present / 2.0, present) };
    Sweep { vary: Pointer::To(input), show: Pointer::To(output), between, is_logarithmic }
}

/// A range that reaches about one temperature span to each side of the present temperature.
fn temperatures_around(present: f64, design: &Design, unit: Unit) -> Interval {
    let step = format::round_step(temperature_span(design).max(20.0) / unit.size / 2.0);
    let middle = (unit.express(present) / step).round();
    Interval::new(middle - 2.0, middle + 2.0).map(|steps| unit.to_si(steps * step).max(ABSOLUTE_ZERO))
}

/// The values that a sweep should show: the present one, and the special thicknesses of an outer layer.
fn values_to_show(response: &mut Response) -> Interval {
    let present = response.present;
    let Some(Insulating { peak: Some(peak), break_even, .. }) = Insulating::of(response, &[]) else {
        return Interval::new(present, present);
    };
    // On a thin wire, the break-even thickness is several metres. Nobody would build that, so it is left out.
    let far_end = break_even.filter(|&break_even| break_even < 10.0 * peak).unwrap_or(3.0 * peak);
    Interval::new(present.min(peak), present.max(far_end / 2.0))
}

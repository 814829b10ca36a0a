//! Checks a student's own answer. A wrong one is compared with what each classic slip would have given.

mod slips;

pub use slips::Slip;

use crate::{Problem, Solution, output::Output, units::Quantity};

/// What rounding on the way may cost a right answer, as a share of it. For a temperature, it is a share of the span.
const ROUNDING: f64 = 0.005;
/// An answer within this share, with no slip to explain it, is called close.
const CLOSE: f64 = 0.02;
/// However few digits are typed, they excuse no more than this share of a right answer,
const COARSEST: f64 = 0.05;
/// and no more than this share of a slip's, or a round guess would be accused of several.
const COARSEST_SLIP: f64 = 0.01;

#[derive(Clone, Debug, PartialEq)]
pub enum Verdict {
    Right,
    /// Not the figure shown, but within the two bounds of a side-by-side layer.
    WithinBounds,
    /// Each slip that gives this number, with what it is in words, the nearest first.
    Slipped(Vec<(Slip, String)>),
    Close,
    Wrong,
}

/// The error is what is wrong with the typed text.
pub fn mark(
    problem: &Problem,
    solution: &Solution,
    question: Output,
    typed: &str,
) -> Result<Verdict, String> {
    let (quantity, units) = (question.quantity(), problem.display.units);
    let answer = units.read(quantity, typed).map_err(|fault| {
        let fitting = Output::worth_asking(problem, solution)
            .into_iter()
            .find(|other| units.read(other.quantity(), typed).is_ok());
        fitting.map_or(fault.clone(), |other| {
            format!("{fault} For that unit, choose “{}”.", other.label(problem))
        })
    })?;
    let right = question.answer(solution).ok_or("This problem has no such result.")?;
    let span = solution
        .temperatures
        .iter()
        .fold(0.0_f64, |span, temperature| span.max(solution.peak.temperature - temperature));
    let driving = problem.inside.driving_temperature().zip(problem.outside.driving_temperature());
    let span = driving.map_or(span, |(inside, outside)| (inside - outside).abs().max(span));
    let scale = |value: f64| if quantity == Quantity::Temperature { span.max(1.0) } else { value.abs() };
    let last_digit = half_last_digit(typed, answer, quantity);
    let miss_by = |value: f64, coarsest: f64| {
        (answer - value).abs()
            / (ROUNDING * scale(value) + last_digit.min(coarsest * scale(value))).max(1e-12)
    };
    if miss_by(right, COARSEST) <= 1.0 {
        return Ok(Verdict::Right);
    }
    let miss = |value: f64| miss_by(value, COARSEST_SLIP);
    let other_bound = solution
        .heat_rate_adiabatic_paths
        .zip(question.power_of_resistance())
        .map(|(paths, power)| right * (solution.heat_rate / paths).powi(power));
    if other_bound.is_some_and(|bound| miss(bound) <= 1.0 || (answer - bound) * (answer - right) < 0.0) {
        return Ok(Verdict::WithinBounds);
    }
    let mut fitting: Vec<(f64, Slip, String)> = Vec::new();
    for (slip, text, value) in slips::outcomes(problem, solution, question) {
        if miss(value) <= 1.0 && !fitting.iter().any(|(.., other)| *other == text) {
            fitting.insert(
                fitting.partition_point(|(other, ..)| *other <= miss(value)),
                (miss(value), slip, text),
            );
        }
    }
    Ok(match fitting.is_empty() {
        false => Verdict::Slipped(fitting.into_iter().map(|(_, slip, text)| (slip, text)).collect()),
        true if (answer - right).abs() <= last_digit.max(CLOSE * scale(right)) => Verdict::Close,
        true => Verdict::Wrong,
    })
}

/// Half a unit in the last digit typed, in SI. A degree counts as a kelvin.
fn half_last_digit(typed: &str, answer: f64, quantity: Quantity) -> f64 {
    let numeral = typed.trim_start_matches(|symbol: char| !symbol.is_ascii_digit() && symbol != '.');
    let numeral = numeral
        .split(|symbol: char| !symbol.is_ascii_digit() && !".,".contains(symbol))
        .next()
        .unwrap_or_default();
    if quantity == Quantity::Temperature {
        return 0.5
            / 10_f64.powi(numeral.rsplit_once(['.', ',']).map_or(0, |(_, decimals)| decimals.len() as i32));
    }
    let digits = numeral
        .bytes()
        .filter(u8::is_ascii_digit)
        .fold(0.0, |number, digit| 10.0 * number + f64::from(digit - b'0'));
    // A value that is a sum, or has spaces in it, is taken as exact.
    let is_one_number = typed
        .split_whitespace()
        .filter(|word| word.starts_with(|first: char| first.is_ascii_digit()))
        .count()
        <= 1;
    if digits > 0.0 && is_one_number { 0.5 * answer.abs() / digits } else { 0.0 }
}

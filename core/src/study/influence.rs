//! Which inputs a result depends on most, and how much an uncertain h matters.

use super::Response;
use crate::{
    Problem,
    convection::Film,
    input::{Input, Key, Rule},
    output::Output,
    problem::Side,
    radiation::kelvin,
    units::Quantity,
};

/// Each input is moved by this share of itself. A temperature has no natural zero, so it is moved by this share of
/// the problem's temperature span.
pub const NUDGE: f64 = 0.1;
/// How far off a correlation for h may well be.
pub const FILM_DOUBT: f64 = 0.25;

#[derive(Clone, Debug, PartialEq)]
pub struct Influence {
    pub input: Input,
    /// How far the input is moved each way.
    pub step: f64,
    /// The change in the result with the input lowered, and raised. `None` where it cannot go there.
    pub changes: [Option<f64>; 2],
}

impl Influence {
    pub fn size(&self) -> f64 {
        self.changes.iter().flatten().fold(0.0, |most, change| change.abs().max(most))
    }

    /// The effect of raising it, or of lowering one that can go no higher.
    fn rank(&self) -> f64 {
        self.changes[1].or(self.changes[0]).unwrap_or_default().abs()
    }

    /// Every input that has any, the strongest first.
    pub fn ranking(problem: &Problem, output: Output) -> Vec<Self> {
        let span = problem.temperature_span().max(10.0);
        let Some(present) = problem.solve().ok().and_then(|solution| output.answer(&solution)) else {
            return Vec::new();
        };
        let noise =
            1e-9 * if output.quantity() == Quantity::Temperature { kelvin(present) } else { present.abs() };
        let mut ranking: Vec<Self> = Vec::new();
        for input in Input::of_steady_state(problem) {
            if matches!(input.key, Key::PointTemperature(_) | Key::PointK(_) | Key::Reference) {
                continue;
            }
            let mut response = Response::new(problem, input, output);
            let value = response.present;
            let step = NUDGE * if input.key.spec().rule == Rule::Temperature { span } else { value.abs() };
            let changes = [value - step, value + step].map(|value| Some(response.at(value)? - present));
            let influence = Self { input, step, changes };
            if influence.size() > noise {
                ranking.insert(
                    ranking.partition_point(|other| other.rank() >= influence.rank() - noise),
                    influence,
                );
            }
        }
        ranking
    }
}

/// The least and the greatest result with the h of each face off by [`FILM_DOUBT`], either way.
pub fn film_band(problem: &Problem, output: Output) -> Option<[f64; 2]> {
    let solution = problem.solve().ok()?;
    solution.inside.h.or(solution.outside.h)?;
    let mut band = [f64::MAX, f64::MIN];
    for ways in [[-1.0, -1.0], [-1.0, 1.0], [1.0, -1.0], [1.0, 1.0]] {
        let mut trial = problem.bare();
        for (side, way) in Side::BOTH.into_iter().zip(ways) {
            if let (Some(convection), Some(h)) =
                (trial.face_mut(side).convection_mut(), solution.face(side).h)
            {
                convection.h = Film::given(h * (1.0 + way * FILM_DOUBT));
            }
        }
        let result = output.answer(&trial.solve().ok()?)?;
        band = [band[0].min(result), band[1].max(result)];
    }
    Some(band)
}

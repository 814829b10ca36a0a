//! Guessing the profile before it is shown.

use crate::{
    Problem,
    face::Face,
    problem::{Side, extremes},
    units::format,
};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Prediction {
    /// One for each interface, or none until the first is made.
    pub guesses: Vec<f64>,
    pub is_revealed: bool,
}

#[doc(hidden)]
impl Problem {
    pub fn hides_answers(&self) -> bool {
        self.teaching.prediction.as_ref().is_some_and(|prediction| !prediction.is_revealed)
    }

    /// Hides the answers for a fresh guess, or shows them beside it. An example's note would give them away, so it goes.
    pub fn set_hidden(&mut self, is_hidden: bool) {
        if is_hidden {
            (self.teaching.prediction, self.about) = (Some(Prediction::default()), None);
        } else if let Some(prediction) = &mut self.teaching.prediction {
            prediction.is_revealed = true;
        }
    }

    pub fn has_guess(&self) -> bool {
        self.teaching.prediction.as_ref().is_some_and(|prediction| !prediction.guesses.is_empty())
    }

    /// The temperature of an interface, where the problem simply gives it.
    pub fn given_temperature(&self, interface: usize) -> Option<f64> {
        Side::BOTH.into_iter().find_map(|side| match self.face(side) {
            Face::Temperature(given) if interface == side.pick(0, self.layers.len()) => Some(*given),
            _ => None,
        })
    }

    /// The guess at each interface. They start level, midway between the temperatures that are given.
    pub fn guesses(&self) -> Vec<f64> {
        let Some(prediction) =
            self.teaching.prediction.as_ref().filter(|_| self.hides_answers() || self.has_guess())
        else {
            return Vec::new();
        };
        let [low, high] = self.given_range();
        let guess =
            |interface: usize| prediction.guesses.get(interface).copied().unwrap_or(low.midpoint(high));
        (0..=self.layers.len())
            .map(|interface| self.given_temperature(interface).unwrap_or(guess(interface)))
            .collect()
    }

    pub(crate) fn set_guess(&mut self, interface: usize, temperature: f64) {
        let mut guesses = self.guesses();
        if let (Some(guess), Some(prediction)) = (guesses.get_mut(interface), &mut self.teaching.prediction) {
            *guess = temperature;
            prediction.guesses = guesses;
        }
    }

    /// A range that holds the true one, but is too coarse to give it away.
    pub fn discreet_range(&self, [coldest, hottest]: [f64; 2]) -> [f64; 2] {
        let [low, high] = self.given_range();
        let beyond = |excess: f64| if excess > 1e-9 { format::round_step(1.25 * excess) } else { 0.0 };
        [low - beyond(low - coldest), high + beyond(hottest - high)]
    }

    fn given_range(&self) -> [f64; 2] {
        let given = [&self.inside, &self.outside].map(|face| {
            [face.driving_temperature(), face.exchange().and_then(|exchange| exchange.surroundings())]
        });
        Some(extremes(given.into_iter().flatten().flatten()))
            .filter(|[low, high]| low <= high)
            .unwrap_or([0.0; 2])
    }
}

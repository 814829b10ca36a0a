use std::sync::Arc;

use heatstack_core::{
    Error, Problem, Solution,
    editing::{Draft, History},
    network::Network,
    problem::{Place, extremes},
    study::Steering,
    units::{Quantity, Units, format},
};

/// What came of solving the present problem.
#[derive(Clone)]
pub struct Outcome {
    /// The last problem that had an answer. Its picture stays while the present one is refused.
    pub picture: Option<Arc<Solved>>,
    pub refusal: Option<Error>,
}

/// A problem with its answer.
pub struct Solved {
    pub problem: Problem,
    pub solution: Solution,
    pub network: Network,
    /// The lowest and the highest temperature in the picture.
    pub extremes: [f64; 2],
    /// The design to compare with, if it has an answer.
    pub pinned: Option<Box<Solved>>,
    pub dew_point: Option<f64>,
    /// The interfaces that can be dragged.
    pub steerable: Vec<usize>,
}

impl Outcome {
    pub(super) fn of(history: &History<Draft>, is_dragging: bool, previous: Option<&Self>) -> Self {
        let solve = |draft: &Draft| Solved::new(draft.problem.clone()).map(Arc::new);
        match solve(history.present()) {
            Ok(solved) => Self { picture: Some(solved), refusal: None },
            Err(error) => {
                // "-50", on the way to "-500", was never meant as a value.
                let before_typing = (!is_dragging).then(|| solve(history.settled()).ok()).flatten();
                Self { picture: before_typing.or_else(|| previous?.picture.clone()), refusal: Some(error) }
            }
        }
    }

    /// The present problem's answer, unless it is hidden.
    pub fn answer(&self) -> Option<&Solved> {
        self.current().filter(|solved| !solved.problem.hides_answers())
    }

    /// The present problem solved, and never an earlier one. Whoever reads it must keep hidden answers hidden.
    pub fn current(&self) -> Option<&Solved> {
        self.picture.as_deref().filter(|_| self.refusal.is_none())
    }
}

impl PartialEq for Outcome {
    /// The rest follows from the problem.
    fn eq(&self, other: &Self) -> bool {
        let [this, that] =
            [self, other].map(|outcome| outcome.picture.as_ref().map(|solved| &solved.problem));
        this == that && self.refusal == other.refusal
    }
}

impl Solved {
    pub fn new(problem: Problem) -> Result<Self, Error> {
        let solution = problem.solve()?;
        let network = Network::new(&problem, &solution);
        let nodes = network.nodes.iter().filter_map(|node| node.temperature);
        let terminals =
            network.stages.iter().flat_map(|stage| &stage.branches).filter_map(|branch| branch.terminal);
        let within = (0..problem.layers.len()).flat_map(|layer| solution.temperature_range(layer));
        let is_hidden = problem.hides_answers();
        let pinned = problem.study.pinned.as_ref().filter(|_| !is_hidden).and_then(|pinned| {
            let mut pinned = Problem::clone(pinned);
            pinned.display = problem.display;
            Self::new(pinned).ok().map(Box::new)
        });
        let dew_point = problem.study.humidity.and_then(|humidity| humidity.dew_point(&problem).ok());
        let others =
            pinned.iter().flat_map(|pinned| pinned.extremes).chain(dew_point).chain(problem.study.limit);
        let own = extremes(nodes.chain(terminals).chain(within));
        // The axis stays as it is when a guess is revealed.
        let own = if problem.teaching.prediction.is_some() { problem.discreet_range(own) } else { own };
        let extremes = extremes(own.into_iter().chain(others).chain(problem.guesses()));
        let steerable = if is_hidden { Vec::new() } else { Steering::interfaces(&problem) };
        Ok(Self { steerable, problem, solution, network, extremes, pinned, dew_point })
    }

    pub fn units(&self) -> Units {
        self.problem.display.units
    }

    /// A temperature without its unit, to as many decimals as this picture needs.
    pub fn degrees(&self, temperature: f64) -> String {
        let unit = self.units().unit(Quantity::Temperature);
        format::decimals(unit.express(temperature), self.decimals())
    }

    pub fn temperature(&self, temperature: f64) -> String {
        self.units().unit(Quantity::Temperature).after(&self.degrees(temperature))
    }

    /// Where a depth is, in the terms of the figure's axis: `x = 20 mm` in a wall, `r = 70 mm` in a pipe or sphere.
    pub fn position(&self, depth: f64) -> String {
        let (geometry, unit) = (self.problem.geometry, self.units().unit(Quantity::Thickness));
        let distance = unit.after(&format::trimmed(unit.express(geometry.inner_radius() + depth), 5));
        format!("{} = {distance}", if geometry.is_curved() { 'r' } else { 'x' })
    }

    pub fn has_warning(&self, place: Place) -> bool {
        !self.problem.hides_answers() && self.solution.notes().iter().any(|note| note.place == place)
    }

    fn decimals(&self) -> usize {
        format::places_for_spread(
            (self.extremes[1] - self.extremes[0]) / self.units().unit(Quantity::Temperature).size,
        )
    }
}

#[cfg(test)]
pub fn solved(inside: &str, layers: &str, outside: &str) -> Solved {
    let document = format!(
        r#"{{"version": 1, "geometry": {{"shape": "plane"}}, "inside": {inside}, "layers": [{layers}], "outside": {outside}}}"#
    );
    Solved::new(Problem::from_json(&document).unwrap()).unwrap()
}

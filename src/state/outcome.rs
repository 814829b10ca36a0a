use std::sync::Arc;

use heatstack_core::{
    Error, Problem, Solution,
    editing::{Draft, History},
    network::{Anchor, Network},
    problem::{Place, Side, extremes},
    study::Steering,
    units::{Quantity, Units, format},
};

use super::{Film, Moment};

/// What came of solving the present problem.
#[derive(Clone)]
pub struct Outcome {
    /// The last problem that had an answer. Its picture stays while the present one is refused.
    pub picture: Option<Arc<Solved>>,
    pub refusal: Option<Error>,
}

/// Two are equal only if they are one and the same, which spares comparing them at every frame.
pub struct Picture(pub Option<Arc<Solved>>);

impl PartialEq for Picture {
    fn eq(&self, other: &Self) -> bool {
        self.0.as_ref().map(Arc::as_ptr) == other.0.as_ref().map(Arc::as_ptr)
    }
}

/// A problem with its answer.
#[derive(Clone)]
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
    /// If not, the problem has no steady state, and `solution` only gives the figure its shape.
    pub is_steady: bool,
    /// Where the temperatures and heat rates here are those of one moment of a run.
    pub moment: Option<Moment>,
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

    /// The present problem's answer, unless it is hidden or there is no steady state.
    pub fn answer(&self) -> Option<&Solved> {
        self.current().filter(|solved| solved.is_steady && !solved.problem.hides_answers())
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
        let is_steady = problem.transient.is_none() || problem.has_steady_state();
        let solution = if is_steady { problem.solve() } else { problem.at_rest() }?;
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
        Ok(Self {
            is_steady,
            moment: None,
            steerable,
            problem,
            solution,
            network,
            extremes,
            pinned,
            dew_point,
        })
    }

    /// The same picture with the temperatures and heat rates of a moment. Resistances stay as in the steady state.
    pub(super) fn at(&self, moment: Moment) -> Self {
        let (mut now, state) = (self.clone(), moment.film.run.state(&moment.frame));
        for node in &mut now.network.nodes {
            node.temperature = match node.at {
                Anchor::Interface(interface) => state.temperatures.get(interface).copied(),
                Anchor::Beyond(side) => node.temperature.map(|mean| {
                    mean + self.problem.cycle(side).map_or(0.0, |cycle| cycle.offset_at(moment.frame.time))
                }),
            };
        }
        (now.solution.heat_rate_inside, now.solution.heat_rate) = (state.heat_rate_inside, state.heat_rate);
        (now.solution.temperatures, now.solution.probes) = (state.temperatures, state.probes);
        (now.extremes, now.steerable) = (self.extremes_with(&moment.film), Vec::new());
        now.pinned = moment.film.ghost_at(moment.frame.time);
        Self { moment: Some(moment), ..now }
    }

    /// Those of the picture and of a whole run.
    pub fn extremes_with(&self, film: &Film) -> [f64; 2] {
        let swing = |side: Side| {
            Some((self.problem.face(side).driving_temperature()?, self.problem.cycle(side)?.amplitude))
        };
        let swings = Side::BOTH
            .into_iter()
            .filter_map(swing)
            .flat_map(|(mean, amplitude)| [mean - amplitude, mean + amplitude]);
        let runs = film.pinned.iter().flat_map(|pinned| pinned.run.extremes).chain(film.run.extremes);
        extremes(swings.chain(runs).chain(self.extremes.into_iter().filter(|_| self.is_steady)))
    }

    /// At an offset in a layer: at its moment if it has one, and otherwise in the steady state.
    pub fn temperature_in(&self, layer: usize, offset: f64) -> f64 {
        let Some(Moment { film, frame, .. }) = &self.moment else {
            return self.solution.temperature_in(layer, offset);
        };
        // While a thickness is dragged, the run lags a little behind it.
        let [then, now] = [&film.problem, &self.problem].map(|problem| problem.layers[layer].thickness());
        film.run.temperature_in(frame, layer, if now > 0.0 { offset / now * then } else { 0.0 })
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

    pub fn warnings_at(&self, place: Place) -> Vec<String> {
        self.solution
            .notes()
            .iter()
            .filter(|note| note.place == place)
            .map(|note| note.text.clone())
            .collect()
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

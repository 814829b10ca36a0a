//! Setting up the "what if" tools, and acting on what they find.

use std::sync::Arc;

use super::Draft;
use crate::{
    Problem,
    input::{Input, Key, Rule},
    output::Output,
    problem::{Place, Side},
    study::{Ask, Humidity, Steering, Sweep, Tool, followers},
    units::{Quantity, format},
};

/// An applied answer keeps this many digits: enough to meet its target, and few enough to read.
const APPLIED_DIGITS: usize = 6;

impl Draft {
    pub fn open_tool(&mut self, tool: Tool) {
        self.problem.display.tool = Some(tool);
        self.problem.study.ask.take_if(|ask| tool == Tool::Solve && ask.vary == Ask::TIME);
        self.furnish(tool);
    }

    /// Gives a tool the settings that it lacks, so that it has something to show at once.
    pub(super) fn furnish(&mut self, tool: Tool) {
        let study = &self.problem.study;
        match tool {
            Tool::Solve if study.ask.is_none() => {
                let (input, output) = likely_pair(&self.problem);
                let (vary, until) = (input.pointer(), output.pointer());
                self.problem.study.ask =
                    Some(Ask { vary, until, equals: 0.0, is_relative: false, between: None });
                self.set_target(output, output == Output::HeatRate);
            }
            Tool::Sweep if study.sweep.is_none() => {
                let (input, output) = likely_pair(&self.problem);
                self.problem.study.sweep = Some(Sweep::suggested(&self.problem, input, output));
            }
            Tool::Drag if study.follow.is_none() => {
                self.problem.study.follow = main_follower(&self.problem).map(Input::pointer);
            }
            Tool::Rank if study.rank.is_none() => {
                self.problem.study.rank = Some(likely_pair(&self.problem).1.pointer())
            }
            _ => {}
        }
    }

    /// Starts from half of the present result if it is relative, and otherwise from a round number near it.
    pub fn set_target(&mut self, output: Output, is_relative: bool) {
        let unit = self.problem.display.units.unit(output.quantity());
        let present =
            self.problem.solve().ok().and_then(|solution| output.answer(&solution)).unwrap_or_default();
        let shown = unit.express(present.clamp(-1e14, 1e14));
        let round =
            if output.quantity() == Quantity::Temperature { shown.ceil() } else { format::round(shown, 2) };
        let equals = if is_relative { 0.5 } else { unit.to_si(round) };
        if let Some(ask) = &mut self.problem.study.ask {
            (ask.until, ask.equals, ask.is_relative) = (output.pointer(), equals, is_relative);
        }
    }

    /// Turns to solving for whatever brings a result to a temperature line.
    pub fn ask_for_line(&mut self, output: Output, temperature: f64) {
        let vary = self
            .problem
            .study
            .ask
            .take()
            .filter(|ask| !ask.is_over_time())
            .map_or_else(|| likely_pair(&self.problem).0.pointer(), |ask| ask.vary);
        self.problem.study.ask = Some(Ask {
            vary,
            until: output.pointer(),
            equals: temperature,
            is_relative: false,
            between: None,
        });
        self.open_tool(Tool::Solve);
    }

    /// Gives the unknown one of its answers. A target that was relative to the old design becomes that same target.
    pub fn apply_answer(&mut self, answer: f64, target: f64) {
        let unknown =
            self.problem.study.ask.as_ref().and_then(|ask| Input::named(&self.problem, &ask.vary).ok());
        let (Some(input), Some(ask)) = (unknown, &mut self.problem.study.ask) else { return };
        if std::mem::take(&mut ask.is_relative) {
            ask.equals = format::round(target, APPLIED_DIGITS);
        }
        let unit = self.problem.display.units.unit(input.quantity());
        let is_count = input.key.spec().rule == Rule::Count;
        let value = if is_count {
            (answer - 1e-9).ceil()
        } else {
            unit.to_si(format::round(unit.express(answer), APPLIED_DIGITS))
        };
        if input.vary(&mut self.problem, value).is_err() {
            _ = input.vary(&mut self.problem, answer);
        } else if is_count && (value - answer).abs() > 1e-6 {
            self.remarks
                .push(format!("Fins come whole, so {} was rounded up to {value}.", format::result(answer)));
        }
    }

    pub fn pin(&mut self) {
        self.problem.study.pinned = Some(Arc::new(self.problem.bare()));
    }

    /// Closing a tool drops its question, unless that is answered: the working tells of it. A pinned design and the lines
    /// on the profile stay until they are removed.
    pub fn close_tool(&mut self) {
        self.problem.display.tool = None;
        let solved_for = self.problem.study.ask.clone().filter(|ask| ask.is_met(&self.problem));
        let study = &mut self.problem.study;
        (study.ask, study.sweep, study.follow, study.rank) = (solved_for, None, None, None);
    }

    /// The same kind of input follows as before, if that layer has one.
    pub fn choose_follower(&mut self, layer: usize) {
        let (kind, offered) =
            (Steering::follower(&self.problem).ok().map(|input| input.key), followers(&self.problem, layer));
        if let Some(input) = offered.iter().find(|input| Some(input.key) == kind).or(offered.first()) {
            self.problem.study.follow = Some(input.pointer());
        }
    }

    pub fn set_logarithmic(&mut self, is_logarithmic: bool) {
        let Some(sweep) = &mut self.problem.study.sweep else { return };
        if is_logarithmic && sweep.between[1] < 1e-12 {
            return self.remarks.push("A logarithmic scale needs a range above zero.".into());
        }
        sweep.is_logarithmic = is_logarithmic;
        if is_logarithmic && sweep.between[0] < 1e-15 {
            sweep.between[0] = sweep.between[1] / 100.0;
            self.remarks.push(
                "A logarithmic scale cannot reach zero, so the sweep now starts at a hundredth of its end."
                    .into(),
            );
        }
    }

    pub fn set_humid_side(&mut self, side: Option<Side>) {
        let relative = self.problem.study.humidity.map_or(0.6, |humidity| humidity.relative);
        self.problem.study.humidity = side.map(|side| Humidity { side, relative });
    }

    /// A limit starts at a round temperature that the profile passes through.
    pub fn set_limited(&mut self, is_limited: bool) {
        let middle = self.problem.solve().map_or(50.0, |solution| {
            solution.peak.temperature.midpoint(solution.temperatures.iter().copied().fold(f64::MAX, f64::min))
        });
        let unit = self.problem.display.units.unit(Quantity::Temperature);
        let [a, b] = [-0.1, 0.1].map(|share| unit.express(middle + share * self.problem.temperature_span()));
        self.problem.study.limit = is_limited.then(|| unit.to_si(format::roundest_between(a, b)).max(-273.0));
    }
}

/// The first input that can give way in the layer that resists most.
fn main_follower(problem: &Problem) -> Option<Input> {
    let solution = problem.solve().ok();
    let resistance =
        |layer: usize| solution.as_ref().map_or(0.0, |solution| solution.layer_resistance(layer));
    let rank = |layer: usize| if problem.is_core(layer) { -1.0 } else { resistance(layer) };
    let layers = (0..problem.layers.len()).filter(|&layer| !followers(problem, layer).is_empty());
    followers(problem, layers.max_by(|&a, &b| rank(a).total_cmp(&rank(b)))?).first().copied()
}

/// The input and the result that a problem is most likely about.
fn likely_pair(problem: &Problem) -> (Input, Output) {
    let inputs = Input::of_steady_state(problem);
    let source = inputs.iter().find(|input| {
        matches!(
            input.key,
            Key::Current | Key::Voltage | Key::Generation | Key::Power | Key::Heater | Key::HeaterPower
        )
    });
    let is_heat_given = Side::BOTH.iter().any(|&side| problem.face(side).driving_temperature().is_none());
    let film = inputs.iter().rev().find(|input| input.key == Key::H).or(inputs.first());
    let input = source.copied().or(main_follower(problem)).or(film.copied());
    let output = if source.is_some() || is_heat_given { Output::Peak } else { Output::HeatRate };
    (input.unwrap_or(Input { place: Place::Geometry, key: Key::InnerRadius }), output)
}

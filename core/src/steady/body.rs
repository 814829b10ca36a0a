//! The layers between the two faces, and the search for the state in which their heat balances.

use super::{
    slab::{self, Slab},
    surface::{Surface, SurfaceState},
};
use crate::{Error, Problem, problem::Side, radiation::kelvin, root};

/// A miss this small, relative to the terms that it is made of, is their rounding.
const ROUNDING: f64 = 2e-15;
/// The largest relative miss that is accepted as an answer.
const TOLERANCE: f64 = 1e-8;

pub(super) struct Body<'a> {
    surfaces: [Surface<'a>; 2],
    pub slabs: Vec<Slab>,
    /// At the inside face and after each layer.
    pub temperatures: Vec<f64>,
    /// Likewise; outwards.
    pub heat_rates: Vec<f64>,
}

/// How far a trial state is from meeting a face's condition.
struct Miss {
    amount: f64,
    scale: f64,
}

impl Miss {
    fn is_within(&self, tolerance: f64) -> bool {
        self.amount.is_finite() && self.amount.abs() <= tolerance * self.scale
    }
}

impl<'a> Body<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        let interfaces = problem.layers.len() + 1;
        Self {
            surfaces: Side::BOTH.map(|side| Surface::new(problem, side)),
            slabs: slab::slabs(problem),
            temperatures: vec![0.0; interfaces],
            heat_rates: vec![0.0; interfaces],
        }
    }

    pub fn surface_state(&self, side: Side) -> SurfaceState {
        let surface = self.surface(side);
        surface.state(self.temperatures[self.end(side)] - surface.reference)
    }

    /// Finds the temperatures and heat rates that meet both faces.
    pub fn balance(&mut self) -> Result<(), Error> {
        let settled = match self.surfaces.map(Surface::fixed_outflow) {
            [Some(_), Some(_)] => {
                return Err(Error::new(
                    "Neither face fixes a temperature, so there is no one steady state. \
                     Give a face a surface temperature, a fluid, or surroundings to radiate to.",
                ));
            }
            [Some(outflow), None] => self.settle_from_heat_rate(Side::Inside, outflow),
            [None, Some(outflow)] => self.settle_from_heat_rate(Side::Outside, outflow),
            [None, None] => match self.surfaces.map(Surface::linear) {
                [Some(inside), Some(outside)] if self.slabs.iter().all(Slab::is_linear) => {
                    self.settle_linear(inside, outside)
                }
                _ => self.settle_by_search(),
            },
        };
        settled.ok_or_else(|| {
            Error::new("The search for a heat balance did not meet its tolerance, so there is no result. Look for an extreme value.")
        })?;
        for side in Side::BOTH {
            if self.surface(side).fixes_temperature() {
                let end = self.end(side);
                self.temperatures[end] = self.surface(side).reference;
            }
        }
        Ok(())
    }

    /// One face fixes every heat rate, and the other then fixes the temperatures.
    fn settle_from_heat_rate(&mut self, side: Side, outflow: f64) -> Option<()> {
        self.spread_heat(side, outflow);
        let anchor = side.opposite();
        let (surface, arriving) = (self.surface(anchor), self.arriving(anchor));
        let temperature = match surface.linear() {
            Some((at_rest, resistance)) => at_rest + arriving * resistance,
            None => {
                surface.reference
                    + search(&mut |excess| Some(exchange_miss(surface, excess, arriving, 0.0)), 1.0)?
            }
        };
        self.spread_temperature(anchor, temperature)
    }

    /// Each face is a temperature behind a resistance. What the sources do alone is found first, and the rest is Ohm's law.
    fn settle_linear(&mut self, inside: (f64, f64), outside: (f64, f64)) -> Option<()> {
        self.spread_heat(Side::Inside, 0.0);
        self.spread_temperature(Side::Inside, 0.0)?;
        let source_drop = self.arriving(Side::Outside) * outside.1 - self.temperatures[self.slabs.len()];
        let resistance =
            self.slabs.iter().fold(inside.1 + outside.1, |sum, slab| sum + slab.resistance(0.0, 0.0));
        let heat_rate = (inside.0 - outside.0 - source_drop) / resistance;
        self.spread_heat(Side::Inside, -heat_rate);
        self.spread_temperature(Side::Inside, inside.0 - heat_rate * inside.1)
    }

    /// Shoots from the colder face: the other way, a cold T⁴ would be lost in the rounding of a hot one.
    fn settle_by_search(&mut self) -> Option<()> {
        let [inside, outside] = self.surfaces.map(|surface| surface.reference);
        let start = if inside <= outside { Side::Inside } else { Side::Outside };
        let mut step = (inside - outside).abs().max(1.0);
        if self.surface(start).fixes_temperature() {
            let far_film = self.surface(start.opposite()).state(0.0).resistance();
            let estimate =
                step / self.slabs.iter().fold(far_film, |sum, slab| sum + slab.resistance(inside, outside));
            step = if estimate.is_normal() { estimate } else { 1.0 };
        }
        search(&mut |unknown| self.shoot(start, unknown), step).map(|_| ())
    }

    /// Tries one value of the unknown at a face: its outflow where its temperature is fixed, and otherwise its excess.
    fn shoot(&mut self, start: Side, unknown: f64) -> Option<Miss> {
        let near = self.surface(start);
        let (excess, outflow) =
            if near.fixes_temperature() { (0.0, unknown) } else { (unknown, near.state(unknown).outflow()) };
        self.spread_heat(start, outflow);
        self.spread_temperature(start, near.reference + excess)?;
        let far = self.surface(start.opposite());
        let excess = self.temperatures[self.end(start.opposite())] - far.reference;
        Some(if far.fixes_temperature() {
            let hottest =
                self.temperatures.iter().fold(0.0_f64, |most, temperature| most.max(temperature.abs()));
            Miss { amount: excess, scale: kelvin(hottest) }
        } else {
            exchange_miss(far, excess, self.arriving(start.opposite()), outflow.abs())
        })
    }

    /// Sets every heat rate from the heat that leaves through one face.
    fn spread_heat(&mut self, from: Side, outflow: f64) {
        let end = self.end(from);
        self.heat_rates[end] = outflow * from.outwards();
        for (layer, near, far) in crossings(from, self.slabs.len()) {
            self.heat_rates[far] = self.heat_rates[near] - from.outwards() * self.slabs[layer].source;
        }
    }

    /// Sets every temperature from that of one face.
    fn spread_temperature(&mut self, from: Side, temperature: f64) -> Option<()> {
        let end = self.end(from);
        self.temperatures[end] = temperature;
        for (layer, near, far) in crossings(from, self.slabs.len()) {
            self.temperatures[far] =
                self.slabs[layer].cross(from, self.temperatures[near], self.heat_rates[layer])?;
        }
        Some(())
    }

    /// The heat that reaches a face from within.
    fn arriving(&self, side: Side) -> f64 {
        self.heat_rates[self.end(side)] * side.outwards()
    }

    fn surface(&self, side: Side) -> Surface<'a> {
        self.surfaces[side.pick(0, 1)]
    }

    fn end(&self, side: Side) -> usize {
        side.pick(0, self.slabs.len())
    }
}

/// Each layer in order from one face, with the interfaces on its near and its far side.
fn crossings(from: Side, layers: usize) -> impl Iterator<Item = (usize, usize, usize)> {
    (0..layers).map(move |step| {
        let back = layers - 1 - step;
        from.pick((step, step, step + 1), (back, back + 1, back))
    })
}

/// How much more heat a face would shed than arrives at it. `upstream` is the size of the terms in `arriving`.
fn exchange_miss(surface: Surface<'_>, excess: f64, arriving: f64, upstream: f64) -> Miss {
    let state = surface.state(excess);
    let rounding_of_excess = state.conductance() * kelvin((surface.reference + excess).abs());
    let terms = state
        .paths()
        .fold(arriving.abs() + upstream + state.input.abs(), |sum, path| sum + path.outflow.abs());
    Miss { amount: state.outflow() - arriving, scale: terms + rounding_of_excess }
}

/// The unknown at which a rising miss vanishes. `trial` is last called with that value.
fn search(trial: &mut dyn FnMut(f64) -> Option<Miss>, step: f64) -> Option<f64> {
    let mut amount = |unknown: f64| match trial(unknown) {
        Some(miss) if miss.is_within(ROUNDING) => 0.0,
        Some(miss) => miss.amount,
        None => f64::NAN,
    };
    let at_zero = amount(0.0);
    let found = root::of_rising(&mut amount, at_zero, step, 0.0)?;
    trial(found)?.is_within(TOLERANCE).then_some(found)
}

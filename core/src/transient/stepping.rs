//! Marches a ladder through time.

use std::f64::consts::FRAC_1_SQRT_2;

use super::{Frame, ladder::Ladder};
use crate::{Problem, problem::Side};

/// The first step ends at this share of the run, well before anything must be accurate.
const FIRST: f64 = 1e-4;
/// A step is at most this share of the time so far, so that every decade of time gets as many,
const GROWTH: f64 = 0.3;
/// and at most this share of the run, or of a period.
const OF_RUN: f64 = 1.0 / 50.0;
const OF_PERIOD: f64 = 1.0 / 20.0;
/// The first step is taken in this many by backward Euler, which cannot overshoot after a sudden change.
const DAMPING_STEPS: u32 = 6;
/// Alexander's two-stage, diagonally implicit Runge–Kutta method is of second order and L-stable with this weight.
const GAMMA: f64 = 1.0 - FRAC_1_SQRT_2;
const MOST_HALVINGS: u32 = 10;

/// The times at which the state is kept, from 0 to `end`.
pub(super) fn times(problem: &Problem, end: f64) -> Vec<f64> {
    let longest = problem
        .cycles
        .iter()
        .flatten()
        .fold(OF_RUN * end, |longest, cycle| longest.min(OF_PERIOD * cycle.period));
    let mut times = vec![0.0];
    let mut time = (FIRST * end).min(longest / 100.0);
    while GROWTH * time < longest {
        times.push(time);
        time *= 1.0 + GROWTH;
    }
    let steps = ((end - time) / longest).ceil() as u32;
    times.extend((0..=steps).map(|step| end - (end - time) * f64::from(steps - step) / f64::from(steps)));
    times
}

struct March<'a, 'b> {
    problem: &'a Problem,
    ladder: &'a mut Ladder<'b>,
    now: Vec<f64>,
    /// The J that has come in since the start, apart from what a held face's own node has stored.
    heat_in: f64,
    released: f64,
    stage: Vec<f64>,
    from: Vec<f64>,
}

/// A frame for each of `times`, with the temperatures of `nodes`. Each interval is crossed in `parts` steps.
pub(super) fn march(
    problem: &Problem,
    ladder: &mut Ladder<'_>,
    start: &[f64],
    times: &[f64],
    parts: u32,
    nodes: &[usize],
) -> Option<Vec<Frame>> {
    let released = ladder.sources.iter().sum();
    let mut march = March {
        problem,
        ladder,
        now: start.to_vec(),
        heat_in: 0.0,
        released,
        stage: start.to_vec(),
        from: start.to_vec(),
    };
    let mut frames =
        vec![Frame { temperatures: nodes.iter().map(|&node| start[node]).collect(), ..Frame::default() }];
    for interval in times.windows(2) {
        let is_first = interval[0] == 0.0;
        let steps = if is_first { DAMPING_STEPS * parts } else { parts };
        let seconds = (interval[1] - interval[0]) / f64::from(steps);
        for step in 0..steps {
            march.advance(interval[0] + f64::from(step) * seconds, seconds, is_first, MOST_HALVINGS)?;
        }
        frames.push(march.frame(interval[1], start, nodes));
    }
    // At a held face the heat rate starts out infinite, and at one that stores nothing it jumps. The next stands in.
    ladder.set_time(0.0);
    for (face, side) in Side::BOTH.into_iter().enumerate() {
        let is_known = ladder.held(side).is_none() && ladder.capacities[ladder.end(side)] > 0.0;
        frames[0].heat_rates[face] = if is_known {
            side.outwards() * ladder.leaving(side, start) + 0.0
        } else {
            frames[1].heat_rates[face]
        };
    }
    Some(frames)
}

impl March<'_, '_> {
    /// Where Newton's method fails, the step is taken in halves.
    fn advance(&mut self, time: f64, seconds: f64, is_damped: bool, halvings: u32) -> Option<()> {
        if self.step(time, seconds, is_damped).is_some() {
            return Some(());
        }
        let halvings = halvings.checked_sub(1)?;
        self.advance(time, seconds / 2.0, is_damped, halvings)?;
        self.advance(time + seconds / 2.0, seconds / 2.0, is_damped, halvings)
    }

    fn step(&mut self, time: f64, seconds: f64, is_damped: bool) -> Option<()> {
        self.stage.copy_from_slice(&self.now);
        self.from.copy_from_slice(&self.now);
        let mean_inflow = if is_damped {
            self.solve_stage(time + seconds, seconds)?
        } else {
            let first = self.solve_stage(time + GAMMA * seconds, GAMMA * seconds)?;
            for ((from, stage), now) in self.from.iter_mut().zip(&self.stage).zip(&self.now) {
                *from += (stage - now) * ((1.0 - GAMMA) / GAMMA);
            }
            (1.0 - GAMMA) * first + GAMMA * self.solve_stage(time + seconds, GAMMA * seconds)?
        };
        self.heat_in += seconds * mean_inflow;
        self.now.copy_from_slice(&self.stage);
        Some(())
    }

    /// Returns the net W into the body at that stage.
    fn solve_stage(&mut self, time: f64, seconds: f64) -> Option<f64> {
        self.ladder.set_time(time);
        self.ladder.settle(&mut self.stage, &self.from, seconds)?;
        Some(
            self.released
                - Side::BOTH.iter().map(|&side| self.ladder.leaving(side, &self.stage)).sum::<f64>(),
        )
    }

    fn frame(&self, time: f64, start: &[f64], nodes: &[usize]) -> Frame {
        let ladder = &*self.ladder;
        let stored = |node: usize| ladder.capacities[node] * (self.now[node] - start[node]);
        let held_node = |side: Side| ladder.held(side).map(|_| ladder.end(side));
        let heat_rate = |side: Side| {
            let storing = held_node(side)
                .zip(self.problem.cycle(side))
                .map_or(0.0, |(node, cycle)| ladder.capacities[node] * cycle.rate_at(time));
            side.outwards() * (ladder.leaving(side, &self.now) - storing) + 0.0
        };
        Frame {
            time,
            temperatures: nodes.iter().map(|&node| self.now[node]).collect(),
            heat_rates: Side::BOTH.map(heat_rate),
            energy: (0..start.len()).map(stored).sum(),
            heat_in: self.heat_in + Side::BOTH.into_iter().filter_map(held_node).map(stored).sum::<f64>(),
        }
    }
}

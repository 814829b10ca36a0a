//! The numbers by which a transient is understood: time constant, Biot number, lag and damping.

use std::f64::consts::PI;

use super::{
    Frame, Run,
    ladder::Ladder,
    mesh::{self, Cell},
    run::EARLIEST,
    setup::Setup,
    stepping,
};
use crate::{
    Error, Problem, Solution,
    layer::Layer,
    problem::Side,
    root,
    steady::{Slab, Surface, solve_isothermal_planes},
};

/// Up to this Biot number a body is usually taken to be at one temperature.
pub const LUMPED_BIOT: f64 = 0.1;
/// Steady state counts as reached once no place has more than this share of the way left to go.
const SETTLED: f64 = 0.05;

#[derive(Clone, Debug, PartialEq)]
pub struct Measures {
    /// For each layer.
    pub storage: Vec<Option<Storage>>,
    /// Of the slowest way in which the body can settle, s.
    pub time_constant: f64,
    pub settling_time: Option<f64>,
    pub biot: Option<Biot>,
    /// The temperature of the lumped-capacitance model, where that applies.
    lumped: Vec<Frame>,
    pub swings: Vec<Swing>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Storage {
    /// k/(ρc), with k at the start.
    pub diffusivity: f64,
    /// J/K.
    pub capacity: f64,
    thickness: f64,
}

impl Storage {
    pub fn fourier(self, time: f64) -> f64 {
        self.diffusivity * time / (self.thickness * self.thickness)
    }
}

/// h·L/k for two lengths. Over several layers, L/k is that of the layers in series.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Biot {
    /// With L = volume / area of the faces that have a film.
    pub lumped: f64,
    /// With L = the whole thickness, or the radius, as the charts have it.
    pub across: f64,
}

/// How a face's cycle comes through to the other face, once the start has died away.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Swing {
    pub side: Side,
    /// In s.
    pub lag: f64,
    /// The swing there, as a share of what it would be if nothing stored heat.
    pub decrement: f64,
}

impl Measures {
    /// `run` must be that of `problem`.
    pub fn new(problem: &Problem, run: &Run) -> Result<Self, Error> {
        let setup = Setup::new(problem)?;
        let start = run.state(&run.frames[0]).temperatures;
        let storage = |(index, layer): (usize, &Layer)| {
            let (slab, capacity) = (&setup.slabs[index], layer.heat_capacity()?);
            let volume = problem.geometry.volume(slab.radius, slab.thickness);
            Some(Storage {
                diffusivity: slab.mean_k(start[index], start[index + 1])? / capacity,
                capacity: capacity * volume,
                thickness: slab.thickness,
            })
        };
        let (time_constant, biot) = (setup.time_constant(), setup.biot(run));
        Ok(Self {
            storage: problem.layers.iter().enumerate().map(storage).collect(),
            time_constant,
            settling_time: setup.settling_time(run, time_constant),
            lumped: biot
                .filter(|biot| biot.lumped <= LUMPED_BIOT)
                .and_then(|_| setup.lumped(run))
                .unwrap_or_default(),
            biot,
            swings: Side::BOTH.into_iter().filter_map(|side| setup.swing(side)).collect(),
        })
    }

    pub fn lumped_at(&self, time: f64) -> Option<f64> {
        (!self.lumped.is_empty()).then(|| Frame::between(&self.lumped, time).temperatures[0])
    }
}

#[doc(hidden)]
impl Problem {
    /// # Errors
    /// As for [`Self::run`].
    pub fn time_constant(&self) -> Result<f64, Error> {
        Ok(Setup::new(self)?.time_constant())
    }
}

fn steady_at_nodes(solution: &Solution, cells: &[Cell]) -> Vec<f64> {
    let within = cells.iter().map(|cell| solution.temperature_in(cell.layer, cell.offset));
    within.chain([solution.surface_temperature(Side::Outside)]).collect()
}

impl Setup<'_> {
    /// A ladder, and the state about which it is taken as linear: the steady one if there is one.
    fn about_rest(&self) -> (Ladder<'_>, Vec<f64>) {
        let (cells, _) = mesh::refine(self.problem, &self.cells(f64::INFINITY), 8);
        let ladder = Ladder::new(self.problem, &self.slabs, &cells);
        let steady = solve_isothermal_planes(self.problem).map(|solution| steady_at_nodes(&solution, &cells));
        let rest = steady.unwrap_or_else(|_| self.start(&cells, &ladder));
        (ladder, rest)
    }

    /// The largest eigenvalue of K⁻¹C, by power iteration. It is 0 where nothing stores heat.
    pub(super) fn time_constant(&self) -> f64 {
        let (mut ladder, rest) = self.about_rest();
        let capacities = ladder.capacities.clone();
        let weighed = |values: &[f64]| -> f64 {
            capacities.iter().zip(values).map(|(capacity, value)| capacity * value).sum()
        };
        let total: f64 = capacities.iter().sum();
        let (mut mode, mut constant): (Vec<f64>, f64) =
            ((0..rest.len()).map(|node| 1.0 + node as f64).collect(), 0.0);
        for _ in 0..if total > 0.0 { 24 } else { 0 } {
            ladder.linearise(&rest);
            // A body with nothing to hold it can only even out, so its mean is left out of the mode.
            let is_loose = ladder.grounds.iter().all(|&ground| ground == 0.0);
            let without_mean = |mode: &mut [f64]| {
                let mean = if is_loose { weighed(mode) / total } else { 0.0 };
                mode.iter_mut().for_each(|value| *value -= mean);
            };
            without_mean(&mut mode);
            ladder.grounds[0] += if is_loose { ladder.slopes[0][0] } else { 0.0 };
            ladder.misses = capacities.iter().zip(&mode).map(|(capacity, value)| capacity * value).collect();
            ladder.eliminate();
            without_mean(&mut ladder.misses);
            let size =
                |mode: &[f64]| weighed(&mode.iter().map(|value| value * value).collect::<Vec<_>>()).sqrt();
            let grown = size(&ladder.misses);
            constant = grown / size(&mode);
            mode = ladder.misses.iter().map(|value| value / grown).collect();
        }
        if constant.is_finite() { constant } else { 0.0 }
    }

    fn settling_time(&self, run: &Run, time_constant: f64) -> Option<f64> {
        let solution = solve_isothermal_planes(self.problem)
            .ok()
            .filter(|_| self.problem.cycles == [None; 2] && time_constant > 0.0)?;
        let within = |run: &Run| {
            let steady = steady_at_nodes(&solution, &run.cells);
            let left = |frame: &Frame| {
                frame
                    .temperatures
                    .iter()
                    .zip(&steady)
                    .fold(0.0_f64, |most, (now, end)| most.max((now - end).abs()))
            };
            let allowed = Some(SETTLED * left(&run.frames[0])).filter(|&allowed| allowed > 1e-7)?;
            let last = run.frames.iter().rposition(|frame| left(frame) > allowed)?;
            let time = root::between(
                &mut |time| left(&run.at(time)) - allowed,
                run.frames[last].time,
                run.frames.get(last + 1)?.time,
            )?;
            (time >= EARLIEST * run.duration()).then_some(time)
        };
        within(run).or_else(|| {
            [8.0, 0.2, 200.0, 0.005]
                .into_iter()
                .find_map(|constants| within(&self.run(constants * time_constant).ok()?))
        })
    }

    /// There is none where a face is held at a temperature, or where neither has a film. Radiation and fins count in h.
    fn biot(&self, run: &Run) -> Option<Biot> {
        let (problem, ends) = (
            self.problem,
            [&run.frames[0], &run.frames[run.frames.len() - 1]].map(|frame| run.state(frame).temperatures),
        );
        let (mut conductance, mut area, mut strongest) = (0.0, 0.0, 0.0_f64);
        for side in Side::BOTH {
            problem.face(side).exchange()?;
            let surface = Surface::new(problem, side);
            let states = ends
                .each_ref()
                .map(|end| surface.state(end[side.pick(0, self.slabs.len())] - surface.reference));
            let film = states[0].conductance().max(states[1].conductance());
            if film > 0.0 {
                (conductance, area, strongest) =
                    (conductance + film, area + states[0].area, strongest.max(film / states[0].area));
            }
        }
        let per_area = |(index, slab): (usize, &Slab)| {
            let [inner, outer] = [ends[0][index], ends[0][index + 1]];
            slab.mean_k(inner, outer).map_or_else(
                || slab.resistance(inner, outer) * problem.geometry.area(slab.radius),
                |k| slab.thickness / k,
            )
        };
        let (resistance, thickness) =
            (self.slabs.iter().enumerate().map(per_area).sum::<f64>(), problem.thickness());
        let length = problem.geometry.volume(problem.geometry.inner_radius(), thickness) / area;
        Some(Biot {
            lumped: conductance / area * length * resistance / thickness,
            across: strongest * resistance,
        })
        .filter(|biot| biot.lumped.is_finite())
    }

    fn lumped(&self, run: &Run) -> Option<Vec<Frame>> {
        let ladder = Ladder::new(self.problem, &self.slabs, &run.cells);
        let energy: f64 = self
            .start(&run.cells, &ladder)
            .iter()
            .zip(&ladder.capacities)
            .map(|(start, capacity)| start * capacity)
            .sum();
        let mut lump = ladder.lumped();
        let start = Some(energy / lump.capacities[0]).filter(|start| start.is_finite())?;
        stepping::march(
            self.problem,
            &mut lump,
            &[start],
            &stepping::times(self.problem, run.duration()),
            4,
            &[0],
        )
    }

    /// Follows a small sine wave from the far face back to the one that drives it.
    fn swing(&self, side: Side) -> Option<Swing> {
        let (frequency, (mut ladder, rest)) = (self.problem.cycle(side)?.frequency(), self.about_rest());
        ladder.linearise(&rest);
        let (far, near) = (ladder.end(side.opposite()), ladder.end(side));
        let drive = |frequency: f64| {
            // The complex swing of temperature, and of the heat rate towards the far face; both are kept near 1.
            let (mut temperature, mut heat) = if ladder.held(side.opposite()).is_some() {
                ([0.0; 2], [1.0, 0.0])
            } else {
                ([1.0, 0.0], [ladder.grounds[far], 0.0])
            };
            let (mut growth, mut phase) = (0.0, 0.0);
            let links = (0..ladder.slopes.len()).map(|step| {
                let link = side.pick(ladder.slopes.len() - 1 - step, step);
                let [inner, outer] = ladder.slopes[link];
                side.pick((link + 1, inner, outer), (link, outer, inner))
            });
            for (node, towards, away) in links.chain([(near, ladder.grounds[near], ladder.grounds[near])]) {
                let storing = frequency * ladder.capacities[node];
                heat = [heat[0] - storing * temperature[1], heat[1] + storing * temperature[0]];
                let next = [0, 1].map(|part| heat[part] / towards + away / towards * temperature[part]);
                let (size, turn) =
                    (next[0].hypot(next[1]), next[1].atan2(next[0]) - temperature[1].atan2(temperature[0]));
                (growth, phase) = (growth + size.ln(), phase + (turn + PI).rem_euclid(2.0 * PI) - PI);
                (temperature, heat) = (next.map(|part| part / size), heat.map(|part| part / size));
            }
            (growth, phase)
        };
        let ((still, _), (growth, phase)) = (drive(0.0), drive(frequency));
        Some(Swing { side, lag: phase / frequency, decrement: (still - growth).exp() })
            .filter(|swing| swing.decrement.is_finite() && far != near)
    }
}

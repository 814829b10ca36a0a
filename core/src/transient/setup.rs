//! Solves a run at two resolutions, which both estimates its error and removes most of it.

use super::{
    Frame, Run, Start,
    ladder::Ladder,
    mesh::{self, Cell},
    run::EARLIEST,
    stepping,
};
use crate::{
    Error, Problem,
    problem::{Side, extremes},
    steady::{self, Slab},
    units::format,
};

/// The error that is aimed for, and the most that passes without a warning, as shares of the temperature span.
const AIM: f64 = 5e-4;
const TOLERANCE: f64 = 1e-3;
/// Cells times steps: no finer run is begun past this.
const MOST_WORK: usize = 3_000_000;
const MOST_CYCLES: f64 = 400.0;

/// What every resolution of a run starts from.
pub(super) struct Setup<'a> {
    pub problem: &'a Problem,
    pub slabs: Vec<Slab>,
    /// The starting temperature at an offset in a layer.
    initial: Box<dyn Fn(usize, f64) -> f64 + 'a>,
}

impl<'a> Setup<'a> {
    pub fn new(problem: &'a Problem) -> Result<Self, Error> {
        steady::fits_together(problem)?;
        problem.check_storage()?;
        if !problem.has_steady_state() && problem.layers.iter().all(|layer| layer.heat_capacity().is_none()) {
            return Err(Error::new(
                "No layer stores heat and neither face fixes a temperature, so there is no temperature to follow.",
            ));
        }
        let initial: Box<dyn Fn(usize, f64) -> f64> = match problem
            .transient
            .as_ref()
            .map(|timeline| &timeline.start)
        {
            None => return Err(Error::new("The problem has no “transient” to say how it starts.")),
            Some(&Start::Uniform(temperature)) => Box::new(move |_, _| temperature),
            Some(Start::PerLayer(temperatures)) => {
                Box::new(|layer, _| temperatures.get(layer).copied().unwrap_or_default())
            }
            Some(Start::Pinned) => {
                let pinned = problem.study.pinned.as_ref().ok_or_else(|| {
                    Error::new("The run is to start from the pinned design, and none is pinned.")
                })?;
                if pinned.layers.len() != problem.layers.len() {
                    return Err(Error::new(
                        "The pinned design has another number of layers, so its temperatures do not fit this body. Pin again, or choose another start.",
                    ));
                }
                let solution = pinned.solve().map_err(|error| {
                    Error::new(format!("The pinned design has no steady state to start from. {error}"))
                })?;
                Box::new(move |layer, offset| {
                    match problem.layers.get(layer).map(|layer| layer.thickness()) {
                        Some(thickness) if thickness > 0.0 => solution
                            .temperature_in(layer, offset / thickness * pinned.layers[layer].thickness()),
                        _ => solution.temperatures[layer],
                    }
                })
            }
        };
        Ok(Self { problem, slabs: steady::slabs(problem), initial })
    }

    /// The mesh for a run that must be accurate from this time on.
    pub fn cells(&self, earliest: f64) -> Vec<Cell> {
        let driving = Side::BOTH.map(|side| self.problem.face(side).driving_temperature());
        let least_k = |(layer, slab): (usize, &Slab)| {
            let start = (self.initial)(layer, 0.0);
            let ends = driving.into_iter().flatten().chain([start]);
            ends.filter_map(|end| slab.mean_k(start, end)).fold(f64::MAX, f64::min)
        };
        mesh::cut(
            self.problem,
            &self.slabs,
            &self.slabs.iter().enumerate().map(least_k).collect::<Vec<_>>(),
            earliest,
        )
    }

    /// Where two layers meet at different temperatures, their node takes the mean that keeps the energy.
    pub fn start(&self, cells: &[Cell], ladder: &Ladder<'_>) -> Vec<f64> {
        let mut nodes = vec![((self.initial)(0, 0.0), 0.0); cells.len() + 1];
        for (index, (cell, shares)) in cells.iter().zip(&ladder.shares).enumerate() {
            for (end, offset) in [cell.offset, cell.offset + cell.thickness].into_iter().enumerate() {
                let (temperature, (mean, weight)) =
                    ((self.initial)(cell.layer, offset), &mut nodes[index + end]);
                *weight += shares[end];
                *mean += (temperature - *mean) * if *weight > 0.0 { shares[end] / *weight } else { 1.0 };
            }
        }
        nodes.into_iter().map(|(mean, _)| mean).collect()
    }

    /// The temperature that two layers take where they touch, at once: their mean, weighted by √(kρc).
    fn first_contact(&self, [inner, outer]: [usize; 2]) -> Option<f64> {
        let [a, b] = [(inner, self.slabs[inner].thickness), (outer, 0.0)].map(|(layer, offset)| {
            let start = (self.initial)(layer, offset);
            Some((
                start,
                (self.slabs[layer].mean_k(start, start)? * self.problem.layers[layer].heat_capacity()?)
                    .sqrt(),
            ))
        });
        let (a, b) = a.zip(b)?;
        Some(a.0 + (b.0 - a.0) * b.1 / (a.1 + b.1)).filter(|contact| contact.is_finite())
    }

    fn march(&self, cells: &[Cell], times: &[f64], parts: u32) -> Result<Vec<Frame>, Error> {
        let (fine, nodes) = mesh::refine(self.problem, cells, parts);
        let mut ladder = Ladder::new(self.problem, &self.slabs, &fine);
        let start = self.start(&fine, &ladder);
        stepping::march(self.problem, &mut ladder, &start, times, parts, &nodes).ok_or_else(|| {
            Error::new(
                "A step in time found no heat balance, so there is no result. Look for an extreme value.",
            )
        })
    }

    pub fn run(&self, end: f64) -> Result<Run, Error> {
        let problem = self.problem;
        if problem.cycles.iter().flatten().any(|cycle| end > MOST_CYCLES * cycle.period) {
            return Err(Error::new(format!(
                "The run is longer than {MOST_CYCLES} periods, which is the limit. Shorten it."
            )));
        }
        let (cells, times) = (self.cells(EARLIEST * end), stepping::times(problem, end));
        if cells.len() * times.len() > MOST_WORK {
            return Err(Error::new(
                "So many layers cannot be followed through so many periods. Shorten the run.",
            ));
        }
        let (mut coarse, mut parts) = (self.march(&cells, &times, 1)?, 2);
        let (fine, error) = loop {
            let fine = self.march(&cells, &times, parts)?;
            let error = error_of(&fine, &coarse);
            parts *= 2;
            if error <= AIM || cells.len().max(30) * times.len() * (parts * parts) as usize > MOST_WORK {
                break (fine, error);
            }
            coarse = fine;
        };
        // The error is of second order, so a third of the difference is what the finer run still lacks.
        let mut frames: Vec<Frame> = fine
            .iter()
            .zip(&coarse)
            .map(|(fine, coarse)| Frame::blend(&[(4.0 / 3.0, fine), (-1.0 / 3.0, coarse)]))
            .collect();
        let interfaces = mesh::interfaces(&cells, problem.layers.len());
        for &node in interfaces.iter().filter(|&&node| node > 0 && node < cells.len()) {
            let contact = self.first_contact([cells[node - 1].layer, cells[node].layer]);
            contact.inspect(|&contact| frames[0].temperatures[node] = contact);
        }
        let range = |nodes: std::ops::RangeInclusive<usize>| {
            extremes(fine.iter().flat_map(|frame| frame.temperatures[nodes.clone()].iter().copied()))
        };
        let ranges: Vec<[f64; 2]> = interfaces.windows(2).map(|ends| range(ends[0]..=ends[1])).collect();
        let faces = [range(0..=0), range(cells.len()..=cells.len())];
        let mut warnings = steady::check_course(problem, &self.slabs, &ranges, faces)?;
        if error > TOLERANCE {
            warnings.insert(0, format!("This run did not reach its accuracy of 0.1 % of the temperature span: it may be off by {} %.", format::trimmed(100.0 * error, 2)));
        }
        Ok(Run {
            extremes: range(0..=cells.len()),
            frames,
            error,
            rounding: 1e-9 * Ladder::new(problem, &self.slabs, &cells).capacities.iter().sum::<f64>(),
            warnings,
            cells,
            interfaces,
            probes: problem.probes.iter().map(|&depth| steady::locate(&self.slabs, depth)).collect(),
            geometry: problem.geometry,
            radii: self.slabs.iter().map(|slab| slab.radius).collect(),
        })
    }
}

fn error_of(fine: &[Frame], coarse: &[Frame]) -> f64 {
    let [low, high] = extremes(fine.iter().flat_map(|frame| frame.temperatures.iter().copied()));
    let from = fine.partition_point(|frame| frame.time < EARLIEST * fine[fine.len() - 1].time);
    let pairs = fine[from..]
        .iter()
        .zip(&coarse[from..])
        .flat_map(|(fine, coarse)| fine.temperatures.iter().zip(&coarse.temperatures));
    pairs.fold(0.0_f64, |most, (fine, coarse)| most.max((fine - coarse).abs())) / 3.0 / (high - low).max(1e-6)
}

#[doc(hidden)]
impl Problem {
    /// # Errors
    /// If it has no `transient`, a layer lacks what it needs to store heat, or the run leaves what is physical.
    pub fn run(&self) -> Result<Run, Error> {
        Setup::new(self)?.run(self.transient.as_ref().map_or(0.0, |timeline| timeline.time))
    }
}

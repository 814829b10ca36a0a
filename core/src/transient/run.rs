//! A finished run, and reading it at any place and time.

use super::{Transient, mesh::Cell};
use crate::{geometry::Geometry, problem::Side};

/// A run is accurate from this share of its duration onwards.
pub(super) const EARLIEST: f64 = 0.01;

/// The state at one time.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Frame {
    pub time: f64,
    /// At each node of the run.
    pub(super) temperatures: Vec<f64>,
    /// Outwards, at the inside and at the outside face.
    pub heat_rates: [f64; 2],
    /// The J stored since the start; and the J that the faces and the sources have brought in, which should be the same.
    pub energy: f64,
    pub heat_in: f64,
}

/// A number that a frame can be asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reading {
    Temperature(usize),
    Probe(usize),
    HeatRate(Side),
    Energy,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    pub frames: Vec<Frame>,
    /// An estimate on the safe side, as a share of the temperature span.
    pub error: f64,
    /// The lowest and the highest temperature, at any place and time.
    pub extremes: [f64; 2],
    pub warnings: Vec<String>,
    /// An energy below this, in J, is that of a nanokelvin.
    pub(super) rounding: f64,
    pub(super) cells: Vec<Cell>,
    pub(super) interfaces: Vec<usize>,
    /// The layer and the offset of each probe. There is none in a body with no layers.
    pub(super) probes: Vec<Option<(usize, f64)>>,
    pub(super) geometry: Geometry,
    pub(super) radii: Vec<f64>,
}

/// The weight of each of these places in the polynomial through them, at `x`.
fn lagrange(places: &[f64], x: f64) -> impl Iterator<Item = f64> {
    places.iter().map(move |&place| {
        places.iter().filter(|&&other| other != place).map(|other| (x - other) / (place - other)).product()
    })
}

impl Frame {
    /// The weights sum to 1.
    pub(super) fn blend(parts: &[(f64, &Self)]) -> Self {
        // As differences from one of them, so that what all agree on stays exact.
        let base = parts[0].1;
        let mix = |read: &dyn Fn(&Self) -> f64| {
            read(base)
                + parts[1..].iter().map(|(weight, frame)| weight * (read(frame) - read(base))).sum::<f64>()
        };
        Self {
            time: mix(&|frame| frame.time),
            temperatures: (0..base.temperatures.len())
                .map(|node| mix(&|frame| frame.temperatures[node]))
                .collect(),
            heat_rates: [0, 1].map(|face| mix(&|frame| frame.heat_rates[face])),
            energy: mix(&|frame| frame.energy),
            heat_in: mix(&|frame| frame.heat_in),
        }
    }

    /// Between the frames that were kept, by a cubic through the nearest four.
    pub(super) fn between(frames: &[Self], time: f64) -> Self {
        let after = frames.partition_point(|frame| frame.time < time).min(frames.len() - 1);
        // No curve is laid through the very start, where the state may jump.
        let nearest = match after {
            _ if frames[after].time <= time => &frames[after..=after],
            0 | 1 => &frames[..2],
            _ => &frames[(after - 2).clamp(1, frames.len() - 4)..][..4],
        };
        let times: Vec<f64> = nearest.iter().map(|frame| frame.time).collect();
        Self::blend(&lagrange(&times, time).zip(nearest).collect::<Vec<_>>())
    }
}

impl Run {
    pub fn duration(&self) -> f64 {
        self.frames[self.frames.len() - 1].time
    }

    pub fn at(&self, time: f64) -> Frame {
        Frame::between(&self.frames, time)
    }

    /// The same, for showing: a heat rate or an energy that is lost in the run's error is zero.
    pub fn shown_at(&self, time: f64) -> Frame {
        let (mut frame, from) =
            (self.at(time), self.frames.partition_point(|frame| frame.time < EARLIEST * self.duration()));
        let largest = self.frames[from..]
            .iter()
            .flat_map(|frame| frame.heat_rates)
            .fold(0.0_f64, |most, rate| most.max(rate.abs()));
        frame.heat_rates = frame.heat_rates.map(|rate| {
            if rate.abs() < 1e-6 * largest + self.rounding / self.duration() { 0.0 } else { rate }
        });
        if frame.energy.abs() < self.rounding {
            frame.energy = 0.0;
        }
        frame
    }

    pub fn read(&self, frame: &Frame, reading: Reading) -> Option<f64> {
        Some(match reading {
            Reading::Temperature(interface) => frame.temperatures[*self.interfaces.get(interface)?],
            Reading::Probe(index) => match *self.probes.get(index)? {
                Some((layer, offset)) => self.temperature_in(frame, layer, offset),
                None => frame.temperatures[0],
            },
            Reading::HeatRate(side) => frame.heat_rates[side.pick(0, 1)],
            Reading::Energy => frame.energy,
        })
    }

    /// Where to draw a layer: three places in each cell, as shares of its thickness from 0 to short of 1.
    pub fn sample_shares(&self, layer: usize) -> impl Iterator<Item = f64> {
        let cells = &self.cells[self.interfaces[layer]..self.interfaces[layer + 1]];
        let thickness = cells.last().map_or(0.0, |last| last.offset + last.thickness).max(f64::MIN_POSITIVE);
        cells.iter().flat_map(move |cell| {
            [0.0, 1.0, 2.0].map(|thirds| (cell.offset + thirds / 3.0 * cell.thickness) / thickness)
        })
    }

    /// Between nodes: by a cubic through the nearest four, or across a gap, as the still gas in it would have it.
    pub fn temperature_in(&self, frame: &Frame, layer: usize, offset: f64) -> f64 {
        let first = self.interfaces[layer];
        let within =
            self.cells[first..self.interfaces[layer + 1]].partition_point(|cell| cell.offset < offset);
        let Some(node) = within.checked_sub(1).map(|within| first + within) else {
            return frame.temperatures[first];
        };
        let (cell, [inner, outer]) =
            (self.cells[node], [frame.temperatures[node], frame.temperatures[node + 1]]);
        let last = self.interfaces[layer + 1];
        if last - first >= 3 && frame.time > 0.0 {
            let nodes = (node.max(first + 1) - 1).min(last - 3)..;
            let place = |node: usize| {
                if node < last {
                    self.cells[node].offset
                } else {
                    self.cells[node - 1].offset + self.cells[node - 1].thickness
                }
            };
            let places: Vec<f64> = nodes.clone().take(4).map(place).collect();
            return nodes
                .zip(lagrange(&places, offset))
                .map(|(node, weight)| weight * (frame.temperatures[node] - inner))
                .sum::<f64>()
                + inner;
        }
        let resistance =
            |thickness: f64| self.geometry.unit_resistance(self.radii[layer] + cell.offset, thickness);
        let along = resistance(offset - cell.offset) / resistance(cell.thickness);
        inner
            + (outer - inner)
                * if along.is_finite() { along } else { ((offset - cell.offset) / cell.thickness).powi(2) }
                    .min(1.0)
    }

    pub fn state(&self, frame: &Frame) -> Transient {
        let all = |reading: fn(usize) -> Reading| {
            (0..).map_while(|index| self.read(frame, reading(index))).collect()
        };
        Transient {
            temperatures: all(Reading::Temperature),
            probes: all(Reading::Probe),
            heat_rate: frame.heat_rates[1],
            heat_rate_inside: frame.heat_rates[0],
            energy: frame.energy + 0.0,
            warnings: self.warnings.clone(),
        }
    }
}

//! A finished run, which can be read at any place and time.

use super::{
    frame::Frame,
    mesh::{Cell, ProbeSpot},
    wave::Wave,
};
use crate::physics::{
    basics::{Interval, Side, lagrange_weights},
    design::{Design, Layer},
    laws::geometry::Shell,
    solve::caution::Caution,
};

/// A number that can be read at any time of a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Reading {
    /// The temperature of the interface with this index.
    Temperature(usize),
    /// The temperature at the probe with this index.
    Probe(usize),
    /// The heat rate outwards through a face.
    HeatRate(Side),
    /// The energy that has been stored since the start.
    Energy,
    /// The heat flux outwards at the probe with this index.
    ProbeFlux(usize),
    /// The mean temperature, weighted by heat capacity.
    MeanTemperature,
    /// Half the swing at the probe with this index, once a cycle repeats itself. It is the same at any time.
    Amplitude(usize),
    /// The time from the peak of that cycle to the next peak at the probe.
    Lag(usize),
}

impl Reading {
    /// The temperature of each interface of a design, and that at each probe.
    pub fn temperatures(design: &Design) -> Vec<Self> {
        let interfaces = (0..=design.layers.len()).map(Self::Temperature);
        interfaces.chain((0..design.probes.len()).map(Self::Probe)).collect()
    }

    /// The temperatures that the problem does not give. A heat store counts only once.
    /// An endless face is only the edge of the drawing, so it counts only if there is nothing else.
    pub fn unknown_temperatures(design: &Design) -> Vec<Self> {
        let mut all = Self::temperatures(design);
        let is_known = |at: usize| design.held_side(at).is_some() || design.is_behind_store(at);
        all.retain(|&reading| !matches!(reading, Self::Temperature(at) if is_known(at)));
        let is_edge =
            |reading: &Self| matches!(*reading, Self::Temperature(at) if design.is_endless_edge(at));
        if !all.iter().all(is_edge) {
            all.retain(|reading| !is_edge(reading));
        }
        all
    }

    /// Every reading that a run of this design has.
    pub fn all(design: &Design) -> Vec<Self> {
        let (mut all, probes) = (Self::temperatures(design), || 0..design.probes.len());
        if !design.has_endless_face() && design.layers.iter().any(Layer::stores_heat) {
            all.push(Self::MeanTemperature);
        }
        all.extend([Self::HeatRate(Side::Outside), Self::HeatRate(Side::Inside), Self::Energy]);
        all.extend(probes().map(Self::ProbeFlux));
        if design.only_cycle().is_some() {
            all.extend(probes().map(Self::Amplitude).chain(probes().map(Self::Lag)));
        }
        all
    }

    pub fn is_temperature(self) -> bool {
        matches!(self, Self::Temperature(_) | Self::Probe(_) | Self::MeanTemperature)
    }

    /// The index of the probe that it is read at.
    pub fn probe(self) -> Option<usize> {
        match self {
            Self::Probe(probe) | Self::ProbeFlux(probe) | Self::Amplitude(probe) | Self::Lag(probe) => {
                Some(probe)
            }
            Self::Temperature(_) | Self::HeatRate(_) | Self::Energy | Self::MeanTemperature => None,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    pub frames: Vec<Frame>,
    /// An estimate of the error, as a share of the temperature span. The real error is usually smaller.
    pub error: f64,
    /// The lowest and the highest temperature at any place and time.
    pub temperatures: Interval,
    /// The same for each layer.
    pub layer_temperatures: Vec<Interval>,
    /// Only the cautions that the solver itself meets. `review::run` gives them all.
    pub cautions: Vec<Caution>,
    /// The space that each layer fills.
    pub shells: Vec<Shell>,
    /// The heat capacity of the whole body, in J/K.
    pub(super) capacity: f64,
    /// The size of the largest heat rate through a face, once the run is accurate.
    pub(super) largest_heat_rate: f64,
    pub(super) cells: Vec<Cell>,
    /// The index of the node at each interface.
    pub(super) interfaces: Vec<usize>,
    pub(super) probes: Vec<Option<ProbeSpot>>,
    /// The area that a probe lies on, if the body has no layers.
    pub(super) inside_area: f64,
    /// An endless body has no mean temperature, and neither has one that stores no heat.
    pub(super) mean_at_start: Option<f64>,
    /// The wave at each probe. The list is empty unless the design has [`Design::only_cycle`].
    pub(super) waves: Vec<Wave>,
}

impl Run {
    pub fn duration(&self) -> f64 {
        self.last_frame().time
    }

    pub fn last_frame(&self) -> &Frame {
        &self.frames[self.frames.len() - 1]
    }

    pub fn at(&self, time: f64) -> Frame {
        Frame::between(&self.frames, time)
    }

    /// The same as [`Self::at`], but a heat rate or an energy that is smaller than the error of the
    /// run is set to zero.
    pub fn at_without_noise(&self, time: f64) -> Frame {
        let mut frame = self.at(time);
        // This is the energy that warms the body by a billionth of a kelvin.
        let energy_noise = 1e-9 * self.capacity;
        let rate_noise = 1e-6 * self.largest_heat_rate + energy_noise / self.duration();
        let without_noise = |rate: f64| if rate.abs() < rate_noise { 0.0 } else { rate };
        frame.heat_rates = frame.heat_rates.map(without_noise);
        frame.probe_heat_rates.iter_mut().for_each(|rate| *rate = without_noise(*rate));
        if frame.energy.abs() < energy_noise {
            frame.energy = 0.0;
        }
        frame
    }

    /// Returns `None` if the body has no such interface or probe.
    pub fn read(&self, frame: &Frame, reading: Reading) -> Option<f64> {
        Some(match reading {
            Reading::Temperature(interface) => frame.temperatures[*self.interfaces.get(interface)?],
            Reading::Probe(index) => match *self.probes.get(index)? {
                Some(spot) if spot.offset > self.shells[spot.layer].thickness => {
                    frame.temperatures[spot.node]
                }
                Some(spot) => self.temperature_in(frame, spot.layer, spot.offset),
                None => frame.temperatures[0],
            },
            Reading::HeatRate(side) => frame.heat_rates[side],
            Reading::Energy => frame.energy,
            Reading::ProbeFlux(index) => {
                let area = self.probes.get(index)?.map_or(
                    self.inside_area,
                    |ProbeSpot { layer, offset, .. }| {
                        self.shells[layer].geometry.area(self.shells[layer].radius + offset)
                    },
                );
                // No heat crosses the centre of a rod or ball.
                if area > 0.0 { frame.probe_heat_rates[index] / area } else { 0.0 }
            }
            Reading::MeanTemperature => self.mean_at_start? + frame.energy / self.capacity,
            Reading::Amplitude(index) => self.waves.get(index)?.amplitude,
            Reading::Lag(index) => self.waves.get(index)?.lag,
        })
    }

    pub fn interface_temperatures(&self, frame: &Frame) -> Vec<f64> {
        self.interfaces.iter().map(|&node| frame.temperatures[node]).collect()
    }

    pub fn probe_temperatures(&self, frame: &Frame) -> Vec<f64> {
        self.at_each_probe(frame, Reading::Probe)
    }

    /// One kind of reading at each probe. The list is empty if the run has no such readings.
    pub fn at_each_probe(&self, frame: &Frame, reading: fn(usize) -> Reading) -> Vec<f64> {
        (0..).map_while(|index| self.read(frame, reading(index))).collect()
    }

    /// Three places in each cell of a layer, as shares of its thickness from 0 up to but not including 1.
    pub fn sample_shares(&self, layer: usize) -> impl Iterator<Item = f64> {
        let thickness = self.shells[layer].thickness.max(f64::MIN_POSITIVE);
        let cells = &self.cells[self.interfaces[layer]..self.interfaces[layer + 1]];
        cells.iter().flat_map(move |cell| {
            [0.0, 1.0, 2.0].map(|thirds| (cell.offset + thirds / 3.0 * cell.thickness) / thickness)
        })
    }

    /// The temperature at an offset in a layer, which is interpolated between the nodes.
    pub fn temperature_in(&self, frame: &Frame, layer: usize, offset: f64) -> f64 {
        let (first, last) = (self.interfaces[layer], self.interfaces[layer + 1]);
        let cells_before = self.cells[first..last].partition_point(|cell| cell.offset < offset);
        if cells_before == 0 {
            return frame.temperatures[first];
        }
        let node = first + cells_before - 1;
        if last - first >= 3 && frame.time > 0.0 {
            let start = (node.max(first + 1) - 1).min(last - 3);
            self.by_cubic(frame, layer, start, offset)
        } else {
            self.by_resistance(frame, node, offset)
        }
    }

    /// Interpolates with a cubic through four nodes of a layer, of which `start` is the first.
    fn by_cubic(&self, frame: &Frame, layer: usize, start: usize, offset: f64) -> f64 {
        let offset_of = |node: usize| {
            if node < self.interfaces[layer + 1] {
                self.cells[node].offset
            } else {
                self.shells[layer].thickness
            }
        };
        let offsets: Vec<f64> = (start..start + 4).map(offset_of).collect();
        // The sum is taken over differences, so that a flat profile stays exactly flat.
        let base = frame.temperatures[start + 1];
        let differences = frame.temperatures[start..].iter().map(|temperature| temperature - base);
        base + lagrange_weights(&offsets, offset)
            .zip(differences)
            .map(|(weight, difference)| weight * difference)
            .sum::<f64>()
    }

    /// Interpolates as steady conduction would.
    /// This serves a gap, and the start of a run, where the profile may jump.
    fn by_resistance(&self, frame: &Frame, node: usize, offset: f64) -> f64 {
        let (cell, inner, outer) = (self.cells[node], frame.temperatures[node], frame.temperatures[node + 1]);
        let layer = self.shells[cell.layer];
        let shell = layer.geometry.shell(layer.radius + cell.offset, cell.thickness);
        let by_resistance = shell.up_to(offset - cell.offset).unit_resistance() / shell.unit_resistance();
        // From the centre of a rod or ball the resistance is infinite, and the profile is a parabola.
        let along = if by_resistance.is_finite() {
            by_resistance
        } else {
            ((offset - cell.offset) / cell.thickness).powi(2)
        };
        inner + (outer - inner) * along.min(1.0)
    }
}

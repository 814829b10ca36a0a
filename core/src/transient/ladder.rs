//! The body as a ladder: nodes that store heat, joined by links that conduct it, with a face at each end.
//!
//! A link has its cell's exact steady resistance, and the cell's volume is shared between its two nodes in the one
//! proportion that makes uniform generation exact too. So the ladder's steady state is the steady solver's.

use super::mesh::{self, Cell};
use crate::{
    Problem,
    face::Face,
    geometry::Geometry,
    problem::Side,
    radiation::{black_h, kelvin},
    steady::{Law, Slab, Surface},
};

/// The conductance that holds a face at its given temperature.
const RIGID: f64 = 1e150;
const MOST_ITERATIONS: usize = 60;

pub(super) struct Ladder<'a> {
    problem: &'a Problem,
    /// As they are at the time being solved for.
    faces: [Face; 2],
    links: Vec<Link<'a>>,
    /// For each cell, the J/K that it lends to its inner and to its outer node.
    pub shares: Vec<[f64; 2]>,
    /// J/K and W, at each node.
    pub capacities: Vec<f64>,
    pub sources: Vec<f64>,
    is_linear: bool,
    /// By how much each link's heat rate rises with its inner temperature, and falls with its outer one.
    pub slopes: Vec<[f64; 2]>,
    /// For each node, the W that it lacks; and the W/K that tie it to something other than its neighbours.
    pub misses: Vec<f64>,
    pub grounds: Vec<f64>,
}

struct Link<'a> {
    law: &'a Law,
    /// Its conductance for a k of 1.
    shape: f64,
}

impl Link<'_> {
    fn conductance(&self, inner: f64, outer: f64) -> f64 {
        match self.law {
            Law::Constant { k } => k * self.shape,
            Law::Varying(k) => k.mean(inner, outer) * self.shape,
            Law::Gap { k, exchange_area } => k * self.shape + exchange_area * black_h(inner, outer),
            Law::Sheet { resistance } => 1.0 / resistance,
        }
    }
}

/// A cell's conductance for a k of 1, and the volume that goes with each of its nodes.
fn divide(geometry: Geometry, radius: f64, thickness: f64) -> (f64, [f64; 2]) {
    if thickness == 0.0 {
        return (0.0, [0.0; 2]);
    }
    let (drop, resistance) =
        (geometry.unit_generation_drop(radius, thickness), geometry.unit_resistance(radius, thickness));
    // From a centre the resistance is infinite, so there the volume is chosen, and the conductance follows.
    let inner =
        if resistance.is_finite() { drop / resistance } else { geometry.volume(0.0, thickness / 2.0) };
    (inner / drop, [inner, geometry.volume(radius, thickness) - inner])
}

impl<'a> Ladder<'a> {
    pub fn new(problem: &'a Problem, slabs: &'a [Slab], cells: &[Cell]) -> Self {
        let nodes = cells.len() + 1;
        let faces = Side::BOTH.map(|side| problem.face(side).clone());
        let has_linear_faces = Side::BOTH.iter().all(|&side| {
            let surface = Surface::new(problem, side);
            surface.linear().is_some() || surface.fixed_outflow().is_some()
        });
        let mut ladder = Self {
            problem,
            faces,
            links: Vec::new(),
            shares: Vec::new(),
            capacities: vec![0.0; nodes],
            sources: vec![0.0; nodes],
            is_linear: has_linear_faces && slabs.iter().all(Slab::is_linear),
            slopes: vec![[0.0; 2]; cells.len()],
            misses: vec![0.0; nodes],
            grounds: vec![0.0; nodes],
        };
        for (index, cell) in cells.iter().enumerate() {
            let slab = &slabs[cell.layer];
            let (shape, volumes) = divide(problem.geometry, slab.radius + cell.offset, cell.thickness);
            let shares =
                volumes.map(|volume| volume * problem.layers[cell.layer].heat_capacity().unwrap_or(0.0));
            for end in 0..2 {
                ladder.capacities[index + end] += shares[end];
                ladder.sources[index + end] += volumes[end] * slab.generation;
            }
            ladder.links.push(Link { law: &slab.law, shape });
            ladder.shares.push(shares);
        }
        for (slab, node) in
            slabs.iter().zip(mesh::interfaces(cells, slabs.len())).filter(|(slab, _)| slab.thickness == 0.0)
        {
            ladder.sources[node] += slab.source;
        }
        ladder
    }

    /// The whole body as one node.
    pub fn lumped(self) -> Self {
        let [capacities, sources] = [&self.capacities, &self.sources].map(|values| vec![values.iter().sum()]);
        Self {
            links: Vec::new(),
            shares: Vec::new(),
            slopes: Vec::new(),
            misses: vec![0.0],
            grounds: vec![0.0],
            capacities,
            sources,
            ..self
        }
    }

    pub fn end(&self, side: Side) -> usize {
        side.pick(0, self.links.len())
    }

    pub fn set_time(&mut self, time: f64) {
        for (side, face) in Side::BOTH.into_iter().zip(&mut self.faces) {
            if let (Some(cycle), Some(mean), Some(now)) =
                (self.problem.cycle(side), self.problem.face(side).driving_temperature(), face.swinging_mut())
            {
                *now = mean + cycle.offset_at(time);
            }
        }
    }

    /// The temperature that a face is held at, if it is.
    pub fn held(&self, side: Side) -> Option<f64> {
        if let Face::Temperature(temperature) = self.faces[side.pick(0, 1)] {
            Some(temperature)
        } else {
            None
        }
    }

    fn outflow(&self, side: Side, temperature: f64) -> f64 {
        let surface = Surface::with_face(self.problem, side, &self.faces[side.pick(0, 1)]);
        surface.state(temperature - surface.reference).outflow()
    }

    /// The W that leaves through a face. At a held one, it leaves out what the face's own node is storing.
    pub fn leaving(&self, side: Side, temperatures: &[f64]) -> f64 {
        let node = self.end(side);
        match self.held(side) {
            None => self.outflow(side, temperatures[node]),
            Some(_) if self.links.is_empty() => {
                self.sources[0] - self.outflow(side.opposite(), temperatures[0])
            }
            Some(_) => {
                let link = side.pick(0, node.saturating_sub(1));
                let [inner, outer] = [temperatures[link], temperatures[link + 1]];
                self.sources[node]
                    + side.outwards() * self.links[link].conductance(inner, outer) * (inner - outer)
            }
        }
    }

    /// Sets `misses` to the net W into each node, and `slopes` and `grounds` to how that changes with temperature.
    pub fn linearise(&mut self, temperatures: &[f64]) {
        self.misses.copy_from_slice(&self.sources);
        self.grounds.fill(0.0);
        for (index, (link, ends)) in self.links.iter().zip(temperatures.windows(2)).enumerate() {
            let conductance = link.conductance(ends[0], ends[1]);
            let heat_rate = conductance * (ends[0] - ends[1]);
            self.misses[index] -= heat_rate;
            self.misses[index + 1] += heat_rate;
            self.slopes[index] = match link.law {
                Law::Constant { .. } | Law::Sheet { .. } => [conductance; 2],
                // The floor keeps a node in reach where its own slope vanishes, as that of T⁴ does at absolute zero.
                _ => [ends[0], ends[1]].map(|end| link.conductance(end, end).max(1e-6 * conductance + 1e-30)),
            };
        }
        for side in Side::BOTH {
            let node = self.end(side);
            if self.held(side).is_some() {
                self.grounds[node] += RIGID;
                continue;
            }
            let (temperature, outflow) = (temperatures[node], self.outflow(side, temperatures[node]));
            let nudge = if self.is_linear { 100.0 } else { 1e-6 * (kelvin(temperature).abs() + 1.0) };
            self.misses[node] -= outflow;
            self.grounds[node] += ((self.outflow(side, temperature + nudge) - outflow) / nudge).max(0.0);
        }
    }

    /// Turns `misses` into the changes of temperature that would cancel them.
    ///
    /// This is Thomas's elimination, arranged to add conductances and never subtract them: next to a copper foil's,
    /// a concrete cell's would otherwise be lost in rounding.
    pub fn eliminate(&mut self) {
        let (misses, grounds) = (&mut self.misses, &mut self.grounds);
        for (node, &[onwards, backwards]) in self.slopes.iter().enumerate() {
            let inverse = 1.0 / (grounds[node] + onwards);
            grounds[node + 1] += backwards * (grounds[node] * inverse);
            misses[node] *= inverse;
            misses[node + 1] += onwards * misses[node];
            grounds[node] = backwards * inverse;
        }
        let last = self.slopes.len();
        misses[last] /= grounds[last];
        for node in (0..last).rev() {
            misses[node] += grounds[node] * misses[node + 1];
        }
    }

    /// Solves C·(T − `from`) / `seconds` = net heat in, for T, by Newton's method from the temperatures given.
    pub fn settle(&mut self, temperatures: &mut [f64], from: &[f64], seconds: f64) -> Option<()> {
        for side in Side::BOTH {
            self.held(side).inspect(|&held| temperatures[self.end(side)] = held);
        }
        let per_second = 1.0 / seconds;
        for _ in 0..MOST_ITERATIONS {
            self.linearise(temperatures);
            for (node, capacity) in self.capacities.iter().enumerate() {
                self.misses[node] -= capacity * per_second * (temperatures[node] - from[node]);
                self.grounds[node] += capacity * per_second;
            }
            self.eliminate();
            let mut largest: f64 = 0.0;
            for (temperature, &change) in temperatures.iter_mut().zip(&self.misses) {
                // From a cold start, radiation's tangent would overshoot by orders of magnitude.
                let stride = if self.is_linear { f64::MAX } else { kelvin(*temperature).abs() + 50.0 };
                largest = largest.max(change.abs() / stride);
                *temperature += change.min(stride).max(-stride);
            }
            if !self.misses.iter().sum::<f64>().is_finite() {
                return None;
            }
            // What is left after a change this small is about its square.
            if self.is_linear || largest < 1e-7 {
                return Some(());
            }
        }
        None
    }
}

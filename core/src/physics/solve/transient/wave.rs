//! How a cycle comes through the body, once the start of the run has died away.
//!
//! This is the frequency response of the mesh, so it does not depend on the start or the duration of a run.

use std::f64::consts::PI;

use super::{
    ladder::Ladder,
    mesh::{self, Cell, ProbeSpot},
    modes::{fine_cells, ladder_at_rest},
    setup::Setup,
};
use crate::physics::basics::Side;

/// How the cycle on one face comes through to the other face, once the start of the run has died away.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Swing {
    /// The face that has the cycle.
    pub side: Side,
    /// The time lag, in s.
    pub lag: f64,
    /// The swing at the other face, as a share of what it would be if nothing stored heat.
    pub decrement: f64,
}

/// The sine wave of temperature at one place.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Wave {
    /// Half the swing, in K.
    pub amplitude: f64,
    /// The time from the peak of the cycle to the next peak here, in s.
    pub lag: f64,
}

/// The lag and the damping of the cycle on this face, if it has one.
pub(super) fn swing(setup: &Setup<'_>, side: Side) -> Option<Swing> {
    let cycle = setup.design.faces[side].cycle().filter(|_| !setup.design.has_endless_face())?;
    let (ladder, frequency) = (linear_ladder(setup, &fine_cells(setup, cycle.period)), cycle.frequency());
    let (steady, wave) = (drives(&ladder, side, 0.0).pop()?, drives(&ladder, side, frequency).pop()?);
    let swing =
        Swing { side, lag: wave.phase / frequency, decrement: (steady.log_size - wave.log_size).exp() };
    (swing.decrement.is_finite() && !ladder.slopes.is_empty()).then_some(swing)
}

/// The wave at each probe, if the design has only one cycle and answers it with a sine wave.
pub(super) fn at_probes(setup: &Setup<'_>) -> Option<Vec<Wave>> {
    let (_, cycle) = setup.design.only_cycle().filter(|_| !setup.design.probes.is_empty())?;
    let cells = fine_cells(setup, cycle.period);
    let waves = at_nodes(setup, &cells)?;
    let at_probe = |spot: Option<ProbeSpot>| {
        let wave = waves[spot.map_or(0, |spot| spot.node)];
        Wave { lag: wave.lag % cycle.period, ..wave }
    };
    Some(mesh::probe_spots(&setup.design, &cells).into_iter().map(at_probe).collect())
}

/// The same at many depths of the part that is drawn. Here a lag may be longer than a period.
pub(super) fn by_depth(setup: &Setup<'_>) -> Option<Vec<(f64, Wave)>> {
    let cells = fine_cells(setup, setup.design.only_cycle()?.1.period);
    let waves = at_nodes(setup, &cells)?;
    let drawn = cells.iter().zip(waves).filter(|(cell, wave)| cell.beyond.is_none() && wave.amplitude > 0.0);
    Some(drawn.map(|(cell, wave)| (setup.design.depth_of(cell.layer) + cell.offset, wave)).collect())
}

fn at_nodes(setup: &Setup<'_>, cells: &[Cell]) -> Option<Vec<Wave>> {
    let (side, cycle) = setup.design.only_cycle()?;
    let mut drives = drives(&linear_ladder(setup, cells), side, cycle.frequency());
    let whole = drives.pop()?;
    if side == Side::Inside {
        drives.reverse();
    }
    let wave = |own: Drive| Wave {
        amplitude: cycle.amplitude.abs() * (own.log_size - whole.log_size).exp(),
        // Rounding must not turn no lag at all into a whole period.
        lag: (whole.phase - own.phase).max(0.0) / cycle.frequency(),
    };
    Some(drives.into_iter().map(wave).collect())
}

fn linear_ladder<'a>(setup: &'a Setup<'_>, cells: &[Cell]) -> Ladder<'a> {
    let (mut ladder, at_rest) = ladder_at_rest(setup, cells);
    ladder.linearise(&at_rest);
    ladder
}

/// The size and the phase of a sine wave, as a complex number.
#[derive(Clone, Copy)]
struct Phasor {
    real: f64,
    imaginary: f64,
}

impl Phasor {
    fn real(real: f64) -> Self {
        Self { real, imaginary: 0.0 }
    }

    fn angle(self) -> f64 {
        self.imaginary.atan2(self.real)
    }

    fn divided_by(self, divisor: f64) -> Self {
        Self { real: self.real / divisor, imaginary: self.imaginary / divisor }
    }
}

/// The wave at one place, compared with the wave at the far face.
#[derive(Clone, Copy)]
struct Drive {
    /// The natural logarithm of the ratio of their sizes.
    log_size: f64,
    /// How far it is ahead, in radians. This may be more than a full turn.
    phase: f64,
}

/// Follows a wave of size 1 from the far face back to the face that drives it.
///
/// It gives the wave at each node on that way, and last that of the driving temperature.
fn drives(ladder: &Ladder<'_>, driven: Side, frequency: f64) -> Vec<Drive> {
    let (far, near, links) = (ladder.end(driven.opposite()), ladder.end(driven), ladder.slopes.len());
    // The heat rate is counted towards the far face.
    let (mut temperature, mut heat_rate) = match ladder.held(driven.opposite()) {
        Some(_) => (Phasor::real(0.0), Phasor::real(1.0)),
        None => (Phasor::real(1.0), Phasor::real(ladder.diagonal[far])),
    };
    // Each step has the node that it leaves, and the slopes of its link at the driven end and at the far end.
    let through_links = (0..links).map(|step| {
        let link = match driven {
            Side::Inside => links - 1 - step,
            Side::Outside => step,
        };
        (
            link + driven.opposite().end_of(1),
            ladder.slopes[link][driven],
            ladder.slopes[link][driven.opposite()],
        )
    });
    let through_film = (near, ladder.diagonal[near], ladder.diagonal[near]);

    let mut drive = Drive { log_size: 0.0, phase: 0.0 };
    // The temperature of a held face does not swing at all.
    let mut all = vec![Drive { log_size: temperature.real.ln(), ..drive }];
    for (node, driven_slope, far_slope) in through_links.chain([through_film]) {
        let storing = frequency * ladder.capacities[node];
        heat_rate.real -= storing * temperature.imaginary;
        heat_rate.imaginary += storing * temperature.real;
        let next = Phasor {
            real: heat_rate.real / driven_slope + far_slope / driven_slope * temperature.real,
            imaginary: heat_rate.imaginary / driven_slope + far_slope / driven_slope * temperature.imaginary,
        };
        let size = next.real.hypot(next.imaginary);
        drive.log_size += size.ln();
        drive.phase += (next.angle() - temperature.angle() + PI).rem_euclid(2.0 * PI) - PI;
        // Both are scaled down at each step, so that a thick wall cannot overflow a float.
        (temperature, heat_rate) = (next.divided_by(size), heat_rate.divided_by(size));
        all.push(drive);
    }
    all
}

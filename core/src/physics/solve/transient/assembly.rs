//! Makes one run from the frames of two resolutions, and checks that it is physical.

use std::ops::RangeInclusive;

use super::{
    frame::Frame,
    instants::ACCURATE_FROM,
    ladder::Ladder,
    mesh::{self, Cell},
    run::Run,
    setup::Setup,
    wave,
};
use crate::physics::{
    basics::{Interval, Side},
    solve::{check, fault::Fault, surface::Surface},
};

/// The run has no cautions yet, and no estimate of its error.
pub(super) fn assemble(setup: &Setup<'_>, cells: Vec<Cell>, fine: &[Frame], coarse: &[Frame]) -> Run {
    let design = &setup.design;
    let interfaces = mesh::interface_nodes(&cells, design.layers.len());
    let mut frames = extrapolate(fine, coarse);
    correct_start(setup, &cells, &interfaces, &mut frames[0].temperatures);

    let ladder = Ladder::new(design, &setup.slabs, &cells);
    let capacity: f64 = ladder.capacities.iter().sum();
    let energy: f64 = setup
        .start(&cells, &ladder)
        .iter()
        .zip(&ladder.capacities)
        .map(|(start, capacity)| start * capacity)
        .sum();
    let at_start = Interval::around(frames[0].temperatures.iter().copied());
    let accurate = frames.iter().filter(|frame| frame.time >= ACCURATE_FROM * fine[fine.len() - 1].time);
    let heat_rates = accurate.flat_map(|frame| frame.heat_rates.iter());
    Run {
        largest_heat_rate: heat_rates.fold(0.0, |most, rate| most.max(rate.abs())),
        frames,
        error: 0.0,
        temperatures: temperatures_of(fine, 0..=cells.len()).union(at_start),
        layer_temperatures: layer_temperatures(fine, &interfaces),
        cautions: Vec::new(),
        shells: setup.slabs.iter().map(|slab| slab.shell).collect(),
        capacity,
        mean_at_start: (capacity > 0.0 && !design.has_endless_face()).then(|| energy / capacity),
        probes: mesh::probe_spots(design, &cells),
        inside_area: design.face_area(Side::Inside),
        waves: wave::at_probes(setup).unwrap_or_default(),
        cells,
        interfaces,
    }
}

/// A node of the mesh starts at the mean of all that it holds. The real interface does not.
fn correct_start(setup: &Setup<'_>, cells: &[Cell], interfaces: &[usize], temperatures: &mut [f64]) {
    for &node in interfaces.iter().filter(|&&node| node > 0 && node < cells.len()) {
        if let Some(contact) = setup.contact_temperature(cells[node - 1].layer, cells[node].layer) {
            temperatures[node] = contact;
        }
    }
    // A heat store keeps its own temperature at first. Stores that touch each other mix at once.
    for stores in setup.stores(cells).chunk_by(|a, b| a.0 == b.0) {
        let capacity: f64 = stores.iter().map(|&(_, capacity, _)| capacity).sum();
        let (node, _, first) = stores[0];
        let excess: f64 = stores.iter().map(|&(_, capacity, own)| capacity * (own - first)).sum();
        temperatures[node] = first + excess / capacity;
    }
}

/// Richardson's extrapolation.
/// The error is of second order, so the finer run still lacks a third of the difference.
fn extrapolate(fine: &[Frame], coarse: &[Frame]) -> Vec<Frame> {
    fine.iter()
        .zip(coarse)
        .map(|(fine, coarse)| Frame::blend(&[(4.0 / 3.0, fine), (-1.0 / 3.0, coarse)]))
        .collect()
}

/// The lowest and the highest temperature that these nodes have at any time.
fn temperatures_of(frames: &[Frame], nodes: RangeInclusive<usize>) -> Interval {
    Interval::around(frames.iter().flat_map(|frame| frame.temperatures[nodes.clone()].iter().copied()))
}

fn layer_temperatures(frames: &[Frame], interfaces: &[usize]) -> Vec<Interval> {
    interfaces.windows(2).map(|ends| temperatures_of(frames, ends[0]..=ends[1])).collect()
}

/// Checks that all temperatures of the run are physical.
pub(super) fn check_temperatures(setup: &Setup<'_>, cells: &[Cell], frames: &[Frame]) -> Result<(), Fault> {
    let design = &setup.design;
    let interfaces = mesh::interface_nodes(cells, design.layers.len());
    let layers = layer_temperatures(frames, &interfaces);
    let face = |side: Side| {
        let node = interfaces[design.interface_at(side)];
        temperatures_of(frames, node..=node)
    };
    check::temperatures(design, &setup.slabs, &mut layers.iter().copied(), face(Side::Inside))?;
    for side in Side::BOTH.into_iter().filter(|&side| !design.faces[side].is_linear()) {
        let node = interfaces[design.interface_at(side)];
        for frame in frames {
            let (now, temperature) = (design.face_at(side, frame.time), frame.temperatures[node]);
            check::fluid_table(
                design,
                side,
                &Surface::with_face(design, side, &now).state_at(temperature),
                temperature,
            )?;
        }
    }
    Ok(())
}

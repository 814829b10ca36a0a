//! Cuts each layer into cells: finest at its two faces, where a change begins, and coarser towards its middle.

use std::f64::consts::PI;

use crate::{Problem, layer::LayerKind, steady::Slab};

/// No cell is wider than this share of its layer.
const WIDEST: f64 = 1.0 / 12.0;
/// A cell may be wider than the first by this share of its distance from the face.
const GROWTH: f64 = 0.22;
/// A wave has all but died out this many penetration depths in.
const WAVE_REACH: f64 = 14.0;

/// The part of a layer between two nodes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Cell {
    pub layer: usize,
    pub offset: f64,
    pub thickness: f64,
}

/// From inside to outside. A contact and a gap are one cell each, and what has no resistance is none.
///
/// `k` is a typical conductivity of each layer. `earliest` is the first time that must be resolved.
pub(super) fn cut(problem: &Problem, slabs: &[Slab], k: &[f64], earliest: f64) -> Vec<Cell> {
    let period = problem.cycles.iter().flatten().map(|cycle| cycle.period).fold(f64::INFINITY, f64::min);
    let mut cells = Vec::new();
    for (index, (layer, slab)) in problem.layers.iter().zip(slabs).enumerate() {
        let mut cuts = match layer.kind {
            LayerKind::Heater(_) | LayerKind::Contact { resistance: 0.0 } => continue,
            LayerKind::Contact { .. } | LayerKind::Gap { .. } => {
                cells.push(Cell { layer: index, offset: 0.0, thickness: slab.thickness });
                continue;
            }
            _ => {
                let diffusivity = layer.heat_capacity().map_or(f64::INFINITY, |capacity| k[index] / capacity);
                graded(
                    slab,
                    problem.geometry.is_curved(),
                    (diffusivity * earliest.min(period / 20.0)).sqrt() / 3.0,
                    (diffusivity * period / PI).sqrt(),
                )
            }
        };
        // A node on each probe spares it an interpolation.
        let start = problem.depth_of(index);
        for offset in problem
            .probes
            .iter()
            .map(|depth| depth - start)
            .filter(|&offset| offset > 0.0 && offset < slab.thickness)
        {
            let after = cuts.partition_point(|&cut| cut < offset);
            if (offset - cuts[after - 1]).min(cuts[after] - offset) > 1e-6 * (cuts[after] - cuts[after - 1]) {
                cuts.insert(after, offset);
            }
        }
        cells.extend(cuts.windows(2).map(|ends| Cell {
            layer: index,
            offset: ends[0],
            thickness: ends[1] - ends[0],
        }));
    }
    cells
}

/// The offsets of a layer's nodes, both faces included. `first` is the width of a cell at a face.
fn graded(slab: &Slab, is_curved: bool, first: f64, penetration: f64) -> Vec<f64> {
    let half = slab.thickness / 2.0;
    let from_face = |first: f64| {
        let mut distances = vec![0.0];
        let mut reached = 0.0;
        while reached < half {
            let in_wave = if reached < WAVE_REACH * penetration { penetration / 3.0 } else { f64::INFINITY };
            // The floor keeps the nodes apart in floating point, and so their number bounded.
            reached +=
                (first + GROWTH * reached).min(in_wave).clamp(1e-9 * slab.thickness, WIDEST * slab.thickness);
            distances.push(reached);
        }
        distances.into_iter().map(move |distance| distance * half / reached)
    };
    // Round a small bore the profile bends on the scale of its radius. A centre has nothing to resolve.
    let inner = match slab.radius {
        _ if !is_curved => first,
        0.0 => f64::INFINITY,
        radius => first.min(GROWTH * radius),
    };
    from_face(inner).chain(from_face(first).rev().skip(1).map(|distance| slab.thickness - distance)).collect()
}

/// Each cell that is a slice of matter in `parts` equal ones, and where each of the first nodes has gone.
pub(super) fn refine(problem: &Problem, cells: &[Cell], parts: u32) -> (Vec<Cell>, Vec<usize>) {
    let (mut fine, mut nodes) = (Vec::new(), vec![0]);
    for cell in cells {
        let parts = if problem.layers[cell.layer].can_store_heat() { parts } else { 1 };
        let thickness = cell.thickness / f64::from(parts);
        fine.extend((0..parts).map(|part| Cell {
            offset: cell.offset + f64::from(part) * thickness,
            thickness,
            ..*cell
        }));
        nodes.push(fine.len());
    }
    (fine, nodes)
}

/// The node at each interface.
pub(super) fn interfaces(cells: &[Cell], layers: usize) -> Vec<usize> {
    (0..=layers).map(|interface| cells.partition_point(|cell| cell.layer < interface)).collect()
}

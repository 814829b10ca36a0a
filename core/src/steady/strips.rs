//! The other bound for side-by-side layers: strips through the whole body that pass no heat to each other.

use crate::{
    Problem,
    layer::{LayerKind, Part},
    problem::Place,
    warning::Warning,
};

/// Each strip's share of the face, and the outside heat rate of a whole face like it. There are none where no layer
/// is side by side.
pub(super) fn solve(problem: &Problem) -> Result<Vec<[f64; 2]>, Warning> {
    let mixed: Vec<(usize, &[Part])> = (problem.layers.iter().enumerate())
        .filter_map(|(index, layer)| match &layer.kind {
            LayerKind::SideBySide { parts, .. } => Some((index, parts.as_slice())),
            _ => None,
        })
        .collect();
    let Some(&(first, _)) = mixed.first() else { return Ok(Vec::new()) };

    // A strip is solved as if it filled the face, and then counts by its share of it.
    let mut strip = problem.clone();
    let (mut from, mut strips) = (0.0, Vec::new());
    while from < 1.0 {
        let mut to = 1.0_f64;
        for &(index, parts) in &mixed {
            let (k, end) = part_at(parts, from);
            strip.layers[index].kind = LayerKind::solid(problem.layers[index].thickness(), k);
            to = to.min(end);
        }
        let solved = super::solve_isothermal_planes(&strip).map_err(|error| Warning {
            place: Place::Layer(first),
            text: format!("There is no second bound, because one strip has no answer by itself. {error}"),
        })?;
        strips.push([to - from, solved.heat_rate]);
        from = to;
    }
    Ok(strips)
}

/// The k of the part that lies just past this position across the face, and where that part ends.
fn part_at(parts: &[Part], position: f64) -> (f64, f64) {
    let (mut k, mut end) = (0.0, 0.0);
    for part in parts {
        (k, end) = (part.k, end + part.fraction);
        // Edges that differ only by rounding are one edge.
        if end > position + 1e-12 && end < 1.0 - 1e-12 {
            return (k, end);
        }
    }
    (k, 1.0)
}

//! Reads the part of a section that is seen, on a grid that suits the pixels.

use heatstack_core::physics::{
    basics::Interval,
    solve::section::{GridValues, SectionField},
};

use super::{contours::ContourMap, framing::Framing};

/// The lines of that grid are at least this many pixels apart, and at most that many.
const SPACING: Interval = Interval::new(1.0, 12.0);

/// The map holds the values of the field, which [`SectionField::value_for`] gives for a temperature.
pub fn sample(field: &SectionField, framing: &Framing) -> ContourMap {
    let nodes = field.grid();
    let spacing = SPACING.map(|pixels| pixels / framing.pixels_per_metre);
    let xs = lines(nodes.xs.iter().copied(), Interval::new(0.0, field.thickness()), spacing);
    let repeats = framing.repeats(field);
    let ys = lines(
        repeats.iter().flat_map(|start| nodes.ys.iter().map(move |y| start + y)),
        framing.seen,
        spacing,
    );
    let in_first_repeat = |&y: &f64| if field.repeats() { y.rem_euclid(field.height()) } else { y };
    let values = field.values_on(&xs, &ys.iter().map(in_first_repeat).collect::<Vec<_>>());
    ContourMap::new(GridValues { xs: &xs, ys: &ys, values: &values })
}

/// Leaves out the nodes that are too close together, and adds lines between those that are too far apart.
fn lines(nodes: impl Iterator<Item = f64>, ends: Interval, spacing: Interval) -> Vec<f64> {
    let mut lines = vec![ends.low];
    for node in nodes.filter(|&node| node < ends.high - spacing.low).chain([ends.high]) {
        let last = lines[lines.len() - 1];
        if node - last >= spacing.low || node == ends.high {
            let parts = ((node - last) / spacing.high).ceil().max(1.0) as u32;
            lines.extend((1..=parts).map(|part| last + (node - last) * f64::from(part) / f64::from(parts)));
        }
    }
    lines
}

//! The heat function, whose lines of constant value are the lines of heat flow (Incropera, section 4S.1).
//!
//! The difference between its values at two places is the heat that passes between them. So lines at equal
//! steps divide the heat into equal shares. It exists only if no heat is released within the body.

use super::{field::SectionField, grid::GridAxis, pattern::GridValues};
use crate::physics::{basics::Interval, design::SectionPoint};

/// Its values lie between the nodes, and on the borders. They are in the scale of the field's own values.
pub struct HeatFunction {
    xs: Vec<f64>,
    ys: Vec<f64>,
    values: Vec<f64>,
    /// If the pattern repeats, this is the rise in one repeat. A corner with an infinite heat rate is left
    /// out.
    pub range: Interval,
    /// Whether the heat flows with the higher values on its left, where x runs to the right and y upwards.
    pub is_higher_on_left: bool,
}

impl HeatFunction {
    /// Returns `None` if a layer releases heat, or if no heat flows.
    pub fn new(field: &SectionField) -> Option<Self> {
        if field.has_sources() || field.scaling.factor == 0.0 {
            return None;
        }
        let (xs, ys) = (between_nodes(&field.pattern.nodes().x), between_nodes(&field.pattern.nodes().y));
        let values = add_up(field);
        let is_near_jump = field.pattern.near_jump();
        let is_counted =
            |&index: &usize| !is_near_jump(SectionPoint { x: xs[index / ys.len()], y: ys[index % ys.len()] });
        let range = if field.pattern.materials.repeats {
            Interval::between(values[ys.len()], values[2 * ys.len() - 1])
        } else {
            Interval::around((0..values.len()).filter(is_counted).map(|index| values[index]))
        };
        (range.span() > 0.0).then_some(Self {
            xs,
            ys,
            values,
            range,
            is_higher_on_left: field.scaling.factor > 0.0,
        })
    }

    pub fn grid(&self) -> GridValues<'_> {
        GridValues { xs: &self.xs, ys: &self.ys, values: &self.values }
    }
}

/// The middle of each cell, and both ends.
fn between_nodes(axis: &GridAxis) -> Vec<f64> {
    let middles = axis.positions.windows(2).map(|ends| ends[0].midpoint(ends[1]));
    [0.0].into_iter().chain(middles).chain([axis.positions[axis.last()]]).collect()
}

/// Each step from the middle of one cell to that of the next crosses one link, and adds its heat.
fn add_up(field: &SectionField) -> Vec<f64> {
    let (nodes, temperatures) = (field.pattern.nodes(), &field.pattern.fine.temperatures);
    let rows = nodes.rows();
    let along_x = |node: usize| nodes.along_x[node] * (temperatures[node] - temperatures[node + rows]);
    let along_y = |node: usize| nodes.along_y[node] * (temperatures[node] - temperatures[node + 1]);

    let (mut columns, mut in_first_cell) = (Vec::new(), 0.0);
    for first in (0..nodes.x.last()).map(|column| column * rows) {
        in_first_cell -= along_y(first);
        let mut column = vec![in_first_cell - along_x(first)];
        (0..rows).for_each(|row| column.push(column[row] + along_x(first + row)));
        columns.push(column);
    }
    // A face lies half a cell beyond the first or the last of these columns.
    let on_face = |next_column: &Vec<f64>, first: usize, sign: f64| -> Vec<f64> {
        let heat = |row: usize| if (1..rows).contains(&row) { along_y(first + row - 1) } else { 0.0 };
        next_column.iter().enumerate().map(|(row, value)| value + sign * heat(row)).collect()
    };
    let inside = on_face(&columns[0], 0, 1.0);
    let outside = on_face(&columns[columns.len() - 1], nodes.x.last() * rows, -1.0);
    [inside, columns.concat(), outside].concat()
}

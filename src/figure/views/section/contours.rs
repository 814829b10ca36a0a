//! Finds the lines on which a field has one value, by marching squares.

use heatstack_core::physics::solve::section::GridValues;

use crate::browser::pixels::Point;

const NO_LINK: usize = usize::MAX;

/// A field on a grid, with a rim of very low values around it. So every contour is a closed loop.
pub struct ContourMap {
    xs: Vec<f64>,
    ys: Vec<f64>,
    values: Vec<f64>,
}

/// A point of a loop, in the coordinates of the grid.
#[derive(Clone, Copy)]
struct LoopPoint {
    at: Point,
    is_on_rim: bool,
}

impl ContourMap {
    pub fn new(GridValues { xs, ys, values }: GridValues<'_>) -> Self {
        let with_rim = |lines: &[f64]| [&lines[..1], lines, &lines[lines.len() - 1..]].concat();
        let mut padded = vec![f64::MIN; (xs.len() + 2) * (ys.len() + 2)];
        for (column, values) in values.chunks_exact(ys.len()).enumerate() {
            padded[(column + 1) * (ys.len() + 2) + 1..][..ys.len()].copy_from_slice(values);
        }
        Self { xs: with_rim(xs), ys: with_rim(ys), values: padded }
    }

    /// The lines at this level. Each has the higher values on its right, if y runs upwards.
    pub fn lines(&self, level: f64) -> Vec<Vec<Point>> {
        let mut lines = Vec::new();
        for mut points in self.loops(level) {
            let start = points.iter().position(|point| point.is_on_rim).unwrap_or(0);
            points.rotate_left(start);
            points.push(points[0]);
            let pieces = points.split(|point| point.is_on_rim).filter(|piece| piece.len() > 1);
            lines.extend(pieces.map(|piece| piece.iter().map(|point| point.at).collect()));
        }
        lines
    }

    /// One polygon round all values above this level. Its loops are joined by bridges that have no width.
    pub fn area_above(&self, level: f64) -> Vec<Point> {
        let mut corners: Vec<Point> = Vec::new();
        for points in self.loops(level) {
            let count = points.len();
            // A straight run along the rim needs only its ends.
            let is_needed = |&index: &usize| {
                let (before, after) =
                    (points[(index + count - 1) % count].at, points[(index + 1) % count].at);
                !points[index].is_on_rim
                    || (before.x != after.x && before.y != after.y)
                    || before == points[index].at
                    || after == points[index].at
            };
            let start = corners.len();
            corners.extend((0..count).filter(is_needed).map(|index| points[index].at));
            corners.extend([corners.get(start).copied(), corners.first().copied()].into_iter().flatten());
        }
        corners
    }

    /// A *link* joins a node to the next one along y, or along x. The links of node n are 2n and 2n + 1.
    fn loops(&self, level: f64) -> Vec<Vec<LoopPoint>> {
        let rows = self.ys.len();
        let is_above: Vec<bool> = self.values.iter().map(|&value| value > level).collect();
        let (mut next, mut starts) = (vec![NO_LINK; 2 * is_above.len()], Vec::new());
        // A cell that would wrap round the end of a column has only nodes of the rim, so nothing crosses it.
        for node in 0..is_above.len() - rows - 1 {
            let corners =
                [is_above[node], is_above[node + 1], is_above[node + rows + 1], is_above[node + rows]];
            if corners == [corners[0]; 4] {
                continue;
            }
            let sides = [2 * node, 2 * (node + 1) + 1, 2 * (node + rows), 2 * node + 1];
            // Going round the cell, a line starts where the values fall, and ends where they rise again.
            for side in (0..4).filter(|&side| corners[side] && !corners[(side + 1) % 4]) {
                let end = (side + 1..side + 4).find(|later| corners[(later + 1) % 4]).unwrap_or(side);
                next[sides[side]] = sides[end % 4];
                starts.push(sides[side]);
            }
        }
        let follow = |mut link: usize| {
            let mut points = Vec::new();
            while next[link] != NO_LINK {
                points.push(self.crossing(link, level));
                link = std::mem::replace(&mut next[link], NO_LINK);
            }
            points
        };
        starts.into_iter().map(follow).filter(|points| !points.is_empty()).collect()
    }

    fn crossing(&self, link: usize, level: f64) -> LoopPoint {
        let rows = self.ys.len();
        let (first, second) = (link / 2, link / 2 + if link.is_multiple_of(2) { 1 } else { rows });
        let (from, to) = (self.values[first], self.values[second]);
        let is_on_rim = from.min(to) == f64::MIN;
        let share = if is_on_rim { 0.0 } else { (level - from) / (to - from) };
        let between = |start: f64, end: f64| start + share * (end - start);
        let x = between(self.xs[first / rows], self.xs[second / rows]);
        LoopPoint { at: Point::new(x, between(self.ys[first % rows], self.ys[second % rows])), is_on_rim }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn map(value_at: impl Fn(f64, f64) -> f64) -> ContourMap {
        let lines: Vec<f64> = (-20..=20).map(|step| f64::from(step) / 10.0).collect();
        let values: Vec<f64> = lines
            .iter()
            .flat_map(|&x| lines.iter().map(move |&y| (x, y)))
            .map(|(x, y)| value_at(x, y))
            .collect();
        ContourMap::new(GridValues { xs: &lines, ys: &lines, values: &values })
    }

    /// The shoelace formula.
    fn area(corners: &[Point]) -> f64 {
        corners.windows(2).map(|pair| pair[0].x * pair[1].y - pair[1].x * pair[0].y).sum::<f64>().abs() / 2.0
    }

    #[test]
    fn a_bowl_has_a_circle_as_its_line_and_as_a_hole_in_its_area() {
        let bowl = map(f64::hypot);
        let [circle] = &bowl.lines(1.05)[..] else { panic!("there must be one line") };
        assert!(circle.iter().all(|point| (point.x.hypot(point.y) - 1.05).abs() < 0.002));
        assert_eq!(circle.first(), circle.last());
        assert!((area(&bowl.area_above(1.05)) - (16.0 - std::f64::consts::PI * 1.05 * 1.05)).abs() < 0.01);
    }

    #[test]
    fn a_slope_has_a_line_that_ends_on_the_rim() {
        let slope = map(|x, y| x + y);
        let [line] = &slope.lines(1.05)[..] else { panic!("there must be one line") };
        // On the way from (2, −0.95) to (−0.95, 2), the higher values are on the right.
        assert_eq!((line[0].x, line[line.len() - 1].y), (2.0, 2.0));
        assert!((area(&slope.area_above(1.05)) - 2.95 * 2.95 / 2.0).abs() < 1e-9);
    }
}

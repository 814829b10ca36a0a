//! Rectangles in CSS pixels, y downwards.

pub type Point = [f64; 2];

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Rect {
    pub fn around([x, y]: Point, width: f64, height: f64) -> Self {
        Self {
            left: x - width / 2.0,
            top: y - height / 2.0,
            right: x + width / 2.0,
            bottom: y + height / 2.0,
        }
    }

    /// The part of it between two x, in either order.
    pub fn column(self, a: f64, b: f64) -> Self {
        let within = |x: f64| x.max(self.left).min(self.right);
        Self { left: within(a.min(b)), right: within(a.max(b)), ..self }
    }

    pub fn width(self) -> f64 {
        self.right - self.left
    }

    pub fn height(self) -> f64 {
        self.bottom - self.top
    }

    pub fn centre(self) -> Point {
        [self.left.midpoint(self.right), self.top.midpoint(self.bottom)]
    }

    /// Allows half a pixel, for a point that is meant to lie on the edge.
    pub fn holds(self, [x, y]: Point) -> bool {
        (self.left - 0.5..=self.right + 0.5).contains(&x) && (self.top - 0.5..=self.bottom + 0.5).contains(&y)
    }

    pub fn encloses(self, other: Self) -> bool {
        self.holds([other.left, other.top]) && self.holds([other.right, other.bottom])
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.left < other.right
            && other.left < self.right
            && self.top < other.bottom
            && other.top < self.bottom
    }

    /// The part of a segment that lies within it (Liang and Barsky's method).
    pub fn clip(self, from: Point, to: Point) -> Option<[Point; 2]> {
        let (mut enters, mut leaves) = (0.0_f64, 1.0_f64);
        for (axis, low, high) in [(0, self.left, self.right), (1, self.top, self.bottom)] {
            let (start, run) = (from[axis], to[axis] - from[axis]);
            if run != 0.0 {
                let (a, b) = ((low - start) / run, (high - start) / run);
                (enters, leaves) = (enters.max(a.min(b)), leaves.min(a.max(b)));
            } else if start < low || start > high {
                return None;
            }
        }
        let at = |along: f64| {
            if along == 1.0 { to } else { [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * along) }
        };
        (enters <= leaves).then(|| [at(enters), at(leaves)])
    }

    /// The pieces of a line that lie within it. They are cut at the edge, which keeps their slope true.
    pub fn clip_line(self, points: &[Point]) -> Vec<Vec<Point>> {
        let mut pieces: Vec<Vec<Point>> = Vec::new();
        for [from, to] in points.windows(2).filter_map(|pair| self.clip(pair[0], pair[1])) {
            match pieces.last_mut().filter(|piece| piece.last() == Some(&from)) {
                Some(piece) => piece.push(to),
                None => pieces.push(vec![from, to]),
            }
        }
        pieces
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_peak_above_the_plot_is_cut_out() {
        let plot = Rect { left: 0.0, top: 0.0, right: 100.0, bottom: 10.0 };
        let pieces = plot.clip_line(&[[0.0, 10.0], [20.0, -10.0], [40.0, 10.0], [50.0, 10.0]]);
        assert_eq!(pieces, [vec![[0.0, 10.0], [10.0, 0.0]], vec![[30.0, 0.0], [40.0, 10.0], [50.0, 10.0]]]);
    }
}

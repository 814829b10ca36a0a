//! Finds each label a place near its point that is clear of the curve and of everything placed before it.

use crate::figure::rect::{Point, Rect};

/// How many rows above or below its point a label may move before it is left out.
const FURTHEST: u8 = 5;

pub struct Placer<'a> {
    pub bounds: Rect,
    pub lines: &'a [Vec<Point>],
    pub taken: Vec<Rect>,
    /// The x of each interface. A label that lies across another than its own could be taken for that one's.
    pub interfaces: &'a [f64],
}

#[derive(Clone, Copy)]
pub struct Request {
    pub point: Point,
    pub size: [f64; 2],
    /// The radius of whatever marks the point.
    pub clearance: f64,
    /// Whether straight above or below is best. Beside is best for a point on an interface's line.
    pub is_centred: bool,
    /// The least x of its centre, which keeps a row of labels in the order of their points.
    pub leftmost: f64,
}

impl Placer<'_> {
    /// The place, and whether it needs a leader to show whose it is.
    pub fn place(
        &mut self,
        Request { point: [x, y], size: [width, height], clearance, is_centred, leftmost }: Request,
    ) -> Option<(Rect, bool)> {
        let is_crowded = self.interfaces.iter().any(|&other| other > x && other < x + width);
        let shifts = if is_centred {
            [0.0, 1.0, -1.0]
        } else if is_crowded {
            [-1.0, 0.0, 1.0]
        } else {
            [1.0, -1.0, 0.0]
        };
        let straddles = |place: Rect| {
            !is_centred
                && self
                    .interfaces
                    .iter()
                    .any(|&other| other != x && (place.left..place.right).contains(&other))
        };
        // The nearest rows are tried twice: first for a place that lies across no other interface.
        for (row, may_straddle) in
            [(0, false), (1, false)].into_iter().chain((0..FURTHEST).map(|row| (row, true)))
        {
            let rise = clearance + height / 2.0 + f64::from(row) * (height + 1.0);
            for shift in shifts {
                let centre = (x + shift * (width / 2.0 + 2.0))
                    .max(self.bounds.left + width / 2.0)
                    .min(self.bounds.right - width / 2.0);
                if centre < leftmost {
                    continue;
                }
                let mut places =
                    [-rise, rise].map(|rise| Rect::around([centre, y + rise], width, height)).into_iter();
                if let Some(place) =
                    places.find(|&place| (may_straddle || !straddles(place)) && self.is_clear(place))
                {
                    let needs_leader = row > 0 || straddles(place);
                    self.taken.push(place);
                    return Some((place, needs_leader));
                }
            }
        }
        None
    }

    pub fn is_clear(&self, candidate: Rect) -> bool {
        let padded = Rect::around(candidate.centre(), candidate.width() + 3.0, candidate.height() + 3.0);
        let crosses = |pair: &[Point]| {
            pair[0][0].max(pair[1][0]) >= padded.left
                && pair[0][0].min(pair[1][0]) <= padded.right
                && padded.clip(pair[0], pair[1]).is_some()
        };
        self.bounds.encloses(candidate)
            && !self.taken.iter().any(|other| other.overlaps(candidate))
            && !self.lines.iter().any(|line| line.windows(2).any(crosses))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn crowded_labels_keep_off_the_line_and_each_other() {
        let lines = [vec![[0.0, 150.0], [300.0, 150.0]]];
        let mut placer = Placer {
            bounds: Rect { left: 0.0, top: 0.0, right: 300.0, bottom: 300.0 },
            lines: &lines,
            taken: Vec::new(),
            interfaces: &[],
        };
        let request = |step: u8| Request {
            point: [100.0 + 7.0 * f64::from(step), 150.0],
            size: [40.0, 16.0],
            clearance: 5.0,
            is_centred: false,
            leftmost: 0.0,
        };
        let places: Vec<Rect> = (0..12).map(|step| placer.place(request(step)).unwrap().0).collect();
        for (index, place) in places.iter().enumerate() {
            assert!(place.bottom < 150.0 || place.top > 150.0);
            assert!(places[..index].iter().all(|other| !other.overlaps(*place)));
        }
    }
}

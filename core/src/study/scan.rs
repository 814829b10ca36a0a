//! The whole course of a function: where it exists, how far it reaches, and everywhere that it meets a value.
//!
//! It is sampled, and then each turning point and each end of its domain is narrowed down and added to the samples.
//! Between two samples it then only rises or only falls, so that even two solutions close together are told apart.

use crate::root;

/// A difference below this share of a value is the solver's rounding.
const NOISE: f64 = 1e-10;
/// A function that varies by less than this share is taken not to vary at all.
const FLAT: f64 = 1e-7;
/// A miss that cannot be narrowed below this share of the way between two samples is a leap over the target. It is
/// above the steps that a change of mesh makes in a run over time.
const LEAP: f64 = 1e-4;
const NARROWINGS: usize = 44;

pub(crate) type Function<'a> = &'a mut dyn FnMut(f64) -> Option<f64>;

#[derive(Clone, Debug)]
pub(crate) struct Scan {
    /// By rising x.
    samples: Vec<(f64, Option<f64>)>,
    /// Added to a value to give its size: a temperature near 0 °C is not small.
    offset: f64,
}

/// This many equal steps, or equal ratios, from one end to the other.
pub(super) fn spaced([from, to]: [f64; 2], steps: u32, is_logarithmic: bool) -> impl Iterator<Item = f64> {
    (0..=steps).map(move |step| {
        let along = f64::from(step) / f64::from(steps);
        match is_logarithmic {
            _ if step == steps => to,
            true => from * (to / from).powf(along),
            false => from + (to - from) * along,
        }
    })
}

impl Scan {
    pub fn new(function: Function<'_>, places: &[f64], offset: f64) -> Self {
        let mut scan = Self { samples: Vec::new(), offset };
        for &x in places {
            scan.add(x, function(x));
        }
        for pair in scan.samples.clone().windows(2) {
            if let &[(within, Some(y)), (beyond, None)] | &[(beyond, None), (within, Some(y))] = pair {
                let (x, y) = last_with_value(function, (within, y), beyond);
                scan.add(x, Some(y));
            }
        }
        for triple in scan.samples.clone().windows(3) {
            if let &[(before, Some(a)), (_, Some(b)), (after, Some(c))] = triple
                && (b - a) * (b - c) > 0.0
                && (b - a).abs().max((b - c).abs()) > FLAT * scan.size(b)
            {
                let x = turning_point(function, [before, after], (b - a).signum());
                scan.add(x, function(x));
            }
        }
        scan
    }

    fn add(&mut self, x: f64, y: Option<f64>) {
        let index = self.samples.partition_point(|&(other, _)| other < x);
        if self.samples.get(index).is_none_or(|&(other, _)| other != x) {
            self.samples.insert(index, (x, y));
        }
    }

    fn size(&self, y: f64) -> f64 {
        y.abs() + self.offset
    }

    /// The `[x, y]` of its least and of its greatest value.
    pub fn extremes(&self) -> Option<[[f64; 2]; 2]> {
        let mut points = self.samples.iter().filter_map(|&(x, y)| Some([x, y?]));
        let first = points.next()?;
        Some(points.fold([first; 2], |[low, high], point| {
            [if point[1] < low[1] { point } else { low }, if point[1] > high[1] { point } else { high }]
        }))
    }

    pub fn is_flat(&self) -> bool {
        self.extremes().is_some_and(|[[_, low], [_, high]]| high - low <= FLAT * self.size(high))
    }

    /// Every x at which it equals `target`, ascending. A value that it only tends to, or leaps over, is not met.
    pub fn crossings(&self, function: Function<'_>, target: f64) -> Vec<f64> {
        self.crossings_beyond(function, target, NOISE * self.size(target))
    }

    /// The same for a function that is only good to within `noise`.
    pub fn crossings_beyond(&self, function: Function<'_>, target: f64, noise: f64) -> Vec<f64> {
        let mut found = Vec::new();
        for stretch in self.samples.split(|(_, y)| y.is_none()) {
            // The last sample clear of the target, and those since then, which are on it.
            let (mut clear, mut level): (Option<(f64, f64)>, Vec<f64>) = (None, Vec::new());
            for (x, miss) in stretch.iter().filter_map(|&(x, y)| Some((x, y? - target))) {
                if miss.abs() <= noise {
                    level.push(x);
                    continue;
                }
                found.extend(match clear.replace((x, miss)) {
                    Some((before, other)) if (other > 0.0) != (miss > 0.0) => {
                        let miss_at = &mut |x: f64| function(x).map_or(f64::NAN, |y| y - target);
                        let allowed = noise + LEAP * (miss - other).abs();
                        root::between(miss_at, before, x).filter(|&x| miss_at(x).abs() <= allowed)
                    }
                    _ => touch(&level),
                });
                level.clear();
            }
            found.extend(touch(&level));
        }
        found
    }
}

/// Of neighbouring samples that lie on a target without crossing it, the one that truly meets it.
fn touch(level: &[f64]) -> Option<f64> {
    let (&first, &last) = (level.first()?, level.last()?);
    (first == 0.0 || last - first <= 1e-3 * first.abs()).then_some(first)
}

fn last_with_value(function: Function<'_>, mut within: (f64, f64), mut beyond: f64) -> (f64, f64) {
    for _ in 0..NARROWINGS {
        let middle = within.0.midpoint(beyond);
        match function(middle) {
            Some(y) => within = (middle, y),
            None => beyond = middle,
        }
    }
    within
}

/// By golden section. `sign` is 1 for a maximum and −1 for a minimum.
fn turning_point(function: Function<'_>, [mut near, mut far]: [f64; 2], sign: f64) -> f64 {
    const SECTION: f64 = 0.381_966_011_250_105;
    let mut height = |x: f64| function(x).map_or(f64::MIN, |y| sign * y);
    let mut best = near + SECTION * (far - near);
    let mut best_height = height(best);
    for _ in 0..NARROWINGS {
        let x = best + SECTION * (far - best);
        let y = height(x);
        if y > best_height {
            (near, best, best_height) = (best, x, y);
        } else {
            (near, far) = (x, near);
        }
    }
    best
}

#[cfg(test)]
mod tests {
    use super::*;

    fn crossings(mut function: impl FnMut(f64) -> Option<f64>, target: f64) -> Vec<f64> {
        let places: Vec<f64> = spaced([0.1, 100.0], 12, true).collect();
        let found = Scan::new(&mut function, &places, 0.0).crossings(&mut function, target);
        found.into_iter().map(|x| (x * 1e5).round() / 1e5).collect()
    }

    #[test]
    fn two_solutions_between_one_pair_of_samples_are_both_found() {
        assert_eq!(crossings(|x| Some(5.0 - (x - 7.0).powi(2)), 4.9999), [6.99, 7.01]);
        assert_eq!(crossings(|x| Some(5.0 - (x - 7.0).powi(2)), 5.0), [7.0]);
    }

    #[test]
    fn a_solution_close_to_the_end_of_the_domain_is_found() {
        assert_eq!(crossings(|x| (x <= 7.0).then_some(x), 6.999), [6.999]);
    }

    #[test]
    fn a_leap_and_an_asymptote_are_no_solutions() {
        assert_eq!(crossings(|x| Some(if x < 7.0 { x } else { x + 1.0 }), 7.5), [0.0; 0]);
        assert_eq!(crossings(|x| Some(1.0 + (-x).exp()), 1.0), [0.0; 0]);
    }
}

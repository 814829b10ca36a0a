//! Thermal conductivity, constant or varying with temperature, and its Kirchhoff integral ∫k dT.

use crate::{radiation::ABSOLUTE_ZERO, root};

/// The most coefficients that a polynomial may have.
pub const MAX_COEFFICIENTS: usize = 10;
/// The most points that a table may have.
pub const MAX_POINTS: usize = 200;
/// No zero of k is looked for above this temperature, °C.
const HOTTEST: f64 = 1e9;

#[derive(Clone, Debug, PartialEq)]
pub enum Conductivity {
    Constant(f64),
    /// k0·(1 + beta·(T − reference))
    Linear {
        k0: f64,
        beta: f64,
        reference: f64,
    },
    /// a0 + a1·T + …, with T in °C
    Polynomial(Vec<f64>),
    /// Straight lines between `[T, k]` points, the end values held beyond them.
    Table(Vec<[f64; 2]>),
}

impl Conductivity {
    pub fn at(&self, temperature: f64) -> f64 {
        match self {
            Self::Constant(k) => *k,
            Self::Linear { k0, beta, reference } => k0 * (1.0 + beta * (temperature - reference)),
            Self::Polynomial(coefficients) => evaluate(coefficients, temperature),
            Self::Table(points) => {
                let above = points.partition_point(|point| point[0] < temperature);
                match (points[..above].last(), points.get(above)) {
                    (Some([t0, k0]), Some([t1, k1])) => k0 + (k1 - k0) * (temperature - t0) / (t1 - t0),
                    (Some([_, k]), None) | (None, Some([_, k])) => *k,
                    (None, None) => 0.0,
                }
            }
        }
    }

    /// The mean of k over a range that holds no corner of a table.
    fn smooth_mean(&self, a: f64, b: f64) -> f64 {
        let Self::Polynomial(coefficients) = self else { return self.at(a.midpoint(b)) };
        // (bⁿ⁺¹ − aⁿ⁺¹)/(b − a) as the sum of aⁱ·bⁿ⁻ⁱ, which does not cancel when a is close to b.
        let (mut mean, mut sum, mut power, mut degree) = (0.0, 0.0, 1.0, 0.0);
        for coefficient in coefficients {
            sum = sum * b + power;
            power *= a;
            degree += 1.0;
            mean += coefficient * sum / degree;
        }
        mean
    }

    /// The temperatures at which k changes sign, ascending.
    fn zeros(&self) -> Vec<f64> {
        match self {
            Self::Linear { beta, reference, .. } if *beta != 0.0 => vec![reference - 1.0 / beta],
            Self::Polynomial(coefficients) => polynomial_zeros(coefficients),
            _ => Vec::new(),
        }
    }
}

/// A varying k, ready to be integrated.
///
/// It integrates |k|, so that a search may pass through temperatures where a fitted k is negative and still meet just
/// one answer. Whether k is positive over the range in use is checked afterwards, with [`Self::fails_within`].
#[derive(Clone, Debug, PartialEq)]
pub struct Kirchhoff {
    k: Conductivity,
    /// Where |k| has a corner, ascending.
    corners: Vec<f64>,
}

impl Kirchhoff {
    pub fn new(k: &Conductivity) -> Self {
        let corners = match k {
            Conductivity::Table(points) => points.iter().map(|point| point[0]).collect(),
            _ => k.zeros(),
        };
        Self { k: k.clone(), corners }
    }

    /// ∫k dT / ΔT between two temperatures.
    pub fn mean(&self, a: f64, b: f64) -> f64 {
        let (low, high) = (a.min(b), a.max(b));
        let (mut integral, mut from) = (0.0, low);
        for &corner in self.corners_within(low, high) {
            integral += self.k.smooth_mean(from, corner).abs() * (corner - from);
            from = corner;
        }
        let last = self.k.smooth_mean(from, high).abs();
        if from == low { last } else { (integral + last * (high - from)) / (high - low) }
    }

    /// The temperature at which ∫k dT from `start` has reached `integral`.
    pub fn reach(&self, start: f64, integral: f64) -> Option<f64> {
        let first_guess = (integral / self.k.at(start)).abs().min(1e4);
        let shortfall = &mut |rise: f64| self.mean(start, start + rise) * rise - integral;
        Some(start + root::of_rising(shortfall, -integral, first_guess, 4.0 * f64::EPSILON * integral.abs())?)
    }

    /// A temperature in this range at which k is not positive.
    pub fn fails_within(&self, low: f64, high: f64) -> Option<f64> {
        if matches!(self.k, Conductivity::Table(_)) {
            return None;
        }
        let crossing = self.corners_within(low, high).first().copied();
        crossing.or([low, high].into_iter().find(|&end| self.k.at(end) <= 0.0))
    }

    fn corners_within(&self, low: f64, high: f64) -> &[f64] {
        let above = &self.corners[self.corners.partition_point(|&corner| corner <= low)..];
        &above[..above.partition_point(|&corner| corner < high)]
    }
}

fn evaluate(coefficients: &[f64], x: f64) -> f64 {
    coefficients.iter().rev().fold(0.0, |sum, coefficient| sum * x + coefficient)
}

/// Between two turning points a polynomial crosses zero at most once, and those are the zeros of its derivative.
fn polynomial_zeros(coefficients: &[f64]) -> Vec<f64> {
    if coefficients.len() < 2 {
        return Vec::new();
    }
    let derivative: Vec<f64> = coefficients[1..].iter().zip(1..).map(|(a, n)| a * f64::from(n)).collect();
    let mut edges = vec![ABSOLUTE_ZERO];
    edges.extend(polynomial_zeros(&derivative));
    edges.push(HOTTEST);
    edges
        .windows(2)
        .filter_map(|edge| root::between(&mut |x| evaluate(coefficients, x), edge[0], edge[1]))
        .collect()
}

/// The coefficients of `gain`·p(`scale`·x + `offset`): the same curve in other units.
pub fn rebase(coefficients: &[f64], gain: f64, scale: f64, offset: f64) -> Vec<f64> {
    // Each entry is a coefficient and the size of the terms that made it, to tell a true zero from rounding.
    let mut sums = vec![(0.0_f64, 0.0_f64); coefficients.len()];
    for coefficient in coefficients.iter().rev() {
        for n in (0..sums.len()).rev() {
            let carried = if n == 0 {
                (*coefficient, coefficient.abs())
            } else {
                (sums[n - 1].0 * scale, sums[n - 1].1 * scale)
            };
            sums[n] = (sums[n].0 * offset + carried.0, sums[n].1 * offset.abs() + carried.1);
        }
    }
    sums.into_iter().map(|(sum, size)| if sum.abs() < 1e-13 * size { 0.0 } else { gain * sum }).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_dip_below_zero_is_found_between_two_positive_ends() {
        // (T − 100)(T − 200)
        let k = Kirchhoff::new(&Conductivity::Polynomial(vec![20_000.0, -300.0, 1.0]));
        assert!((k.fails_within(0.0, 300.0).unwrap() - 100.0).abs() < 1e-9);
        assert_eq!(k.fails_within(120.0, 180.0), Some(120.0));
        assert_eq!(k.fails_within(210.0, 900.0), None);
    }

    #[test]
    fn a_table_holds_its_end_values() {
        let k = Kirchhoff::new(&Conductivity::Table(vec![[0.0, 1.0], [10.0, 3.0]]));
        // 10·1 + 10·2 + 20·3 over 40 K
        assert!((k.mean(-10.0, 30.0) - 2.25).abs() < 1e-12);
        assert!((k.reach(30.0, -90.0).unwrap() + 10.0).abs() < 1e-12);
    }

    #[test]
    fn rebasing_expands_the_brackets() {
        // 2·(1 + (3x + 5)²) = 52 + 60x + 18x²
        assert_eq!(rebase(&[1.0, 0.0, 1.0], 2.0, 3.0, 5.0), [52.0, 60.0, 18.0]);
        let there = rebase(&[0.0, 0.1, 0.0], 1.0, 1.0 / 1.8, -32.0 / 1.8);
        assert_eq!(rebase(&there, 1.0, 1.8, 32.0)[0], 0.0);
    }
}

//! Follows the water in a wall through a period in which the air on each side stays the same.

use super::glaser::Glaser;
use crate::physics::basics::PerSide;

/// `water` is what each plane holds, in kg/m². When a plane has dried out, the rest is worked afresh.
pub(super) fn advance(glaser: &mut Glaser, of_air: PerSide<f64>, water: &mut [f64], seconds: f64) {
    let mut left = seconds;
    while left > 0.0 {
        glaser.pull_tight(of_air, &|plane| water[plane] > 0.0);
        let time_to_dry = |held: f64, rate: f64| if rate < 0.0 { held / -rate } else { f64::INFINITY };
        let times = water.iter().zip(&glaser.planes).map(|(&held, plane)| time_to_dry(held, plane.rate));
        let step = times.fold(left, f64::min);
        for (held, plane) in water.iter_mut().zip(&glaser.planes) {
            *held = if time_to_dry(*held, plane.rate) <= step { 0.0 } else { *held + plane.rate * step };
        }
        left -= step;
    }
}

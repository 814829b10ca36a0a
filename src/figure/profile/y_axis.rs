//! The temperature axis.

use heatstack_core::{
    radiation::ABSOLUTE_ZERO,
    units::{Unit, format},
};

use crate::figure::rect::Rect;

/// About how far apart ticks are, at the least, in px.
const TICK_SPACING: f64 = 34.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct YAxis {
    /// The ends, in `unit`, so that they and the ticks are round numbers.
    pub low: f64,
    pub high: f64,
    pub unit: Unit,
    top: f64,
    bottom: f64,
}

impl YAxis {
    /// An axis with room round these temperatures. The previous one is kept while it serves, so the picture stays calm.
    pub fn fit(extremes: [f64; 2], unit: Unit, plot: Rect, previous: Option<Self>) -> Self {
        let [coldest, hottest] = extremes.map(|temperature| unit.express(temperature));
        let spread = hottest - coldest;
        // Below, the thickness grips need room; above, the layers' names.
        let room = |pixels: f64| spread * pixels / (plot.height() - 82.0).max(60.0);
        let (below, above) =
            if spread > 1e-3 + 1e-6 * hottest.abs() { (room(38.0), room(44.0)) } else { (5.0, 5.0) };
        let (low, high) = (coldest - below, hottest + above);
        let serves = |axis: &Self| {
            let is_same_frame = (axis.unit, axis.top, axis.bottom) == (unit, plot.top, plot.bottom);
            is_same_frame && axis.low <= low && high <= axis.high && axis.span() < 1.7 * (high - low)
        };
        previous.filter(serves).unwrap_or_else(|| {
            let snug = Self { low, high, unit, top: plot.top, bottom: plot.bottom };
            // Ends that a whole tick would move far are rounded more finely.
            let step = snug.tick_step();
            let rounded = |step: f64| Self {
                low: (low / step).floor() * step,
                high: (high / step).ceil() * step,
                ..snug
            };
            Some(rounded(step)).filter(|axis| axis.span() < 1.15 * snug.span()).unwrap_or(rounded(step / 5.0))
        })
    }

    pub fn span(self) -> f64 {
        self.high - self.low
    }

    /// The lowest value that a handle can be given.
    pub fn floor(self) -> f64 {
        self.low.max(self.unit.express(ABSOLUTE_ZERO))
    }

    pub fn pixel(self, temperature: f64) -> f64 {
        self.pixel_of_shown(self.unit.express(temperature))
    }

    pub fn pixel_of_shown(self, shown: f64) -> f64 {
        self.bottom - (shown - self.low) / self.span() * (self.bottom - self.top)
    }

    pub fn shown_at(self, pixel: f64) -> f64 {
        self.low + (self.bottom - pixel) / (self.bottom - self.top) * self.span()
    }

    /// Round values in `unit`, none below absolute zero.
    pub fn ticks(self) -> impl Iterator<Item = f64> {
        let step = self.tick_step();
        ((self.floor() / step - 1e-6).ceil() as i64..=(self.high / step + 1e-6).floor() as i64)
            .map(move |count| count as f64 * step)
    }

    fn tick_step(self) -> f64 {
        format::round_step(self.span() * TICK_SPACING / (self.bottom - self.top))
    }
}

#[cfg(test)]
mod tests {
    use heatstack_core::units::Scale;

    use super::*;

    const PLOT: Rect = Rect { left: 0.0, top: 0.0, right: 800.0, bottom: 350.0 };

    #[test]
    fn any_temperatures_get_a_few_ticks_and_lie_inside() {
        for extremes in
            [[-5.0, 20.0], [20.0, 20.0], [20.0, 20.01], [-273.15, 1e8], [1e8, 1e8], [-273.15, -273.15]]
        {
            for scale in Scale::ALL {
                let axis = YAxis::fit(extremes, scale.unit(), PLOT, None);
                assert!((2..=12).contains(&axis.ticks().count()), "{axis:?}");
                assert!(extremes.iter().all(|&t| (20.0..330.0).contains(&axis.pixel(t))), "{axis:?}");
            }
        }
    }

    #[test]
    fn a_small_change_keeps_the_axis_and_a_large_one_does_not() {
        let fit = |extremes, previous| YAxis::fit(extremes, Scale::Celsius.unit(), PLOT, previous);
        let first = fit([-5.0, 20.0], None);
        assert_eq!(fit([-5.0, 16.0], Some(first)), first);
        assert!(fit([-5.0, 0.0], Some(first)).high < 5.0);
        assert!(fit([-5.0, 60.0], Some(first)).high > 60.0);
    }
}

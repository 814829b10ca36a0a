//! The colours that stand for temperatures.

use heatstack_core::{
    physics::basics::Interval,
    words::{format, units::Unit},
};

use crate::{
    browser::{pixels::Point, text::Font},
    figure::{
        drawing::{Drawing, Paint},
        rect::Rect,
    },
    look::{Rgb, Theme},
    widgets::scale::Scale,
};

/// Evenly spaced colours of the scale "plasma" by van der Walt and Smith (CC0), from cold to hot.
///
/// Their lightness rises evenly, so colour-blind eyes and a grey print can read them too.
/// Its last eighth is left out, because a white line cannot be seen on that pale yellow.
const STOPS: [u32; 8] = [0x0d0887, 0x4c02a1, 0x7e03a8, 0xaa2395, 0xcc4778, 0xe66c5c, 0xf89540, 0xfdc527];
/// A smaller range than this, in K, is only a rounding error. All of it gets the middle colour.
const LEAST_SPAN: f64 = 1e-6;
/// A key with its numbers takes this many pixels of the width.
pub const KEY_ROOM: f64 = 56.0;
const FONT: Font = Font { size: 13.0, bold: false };
/// A key is drawn in bands of this height, in pixels.
const BAND: f64 = 3.0;

#[derive(Clone, Copy)]
pub struct ColourScale {
    pub temperatures: Interval,
}

impl ColourScale {
    pub fn is_uniform(self) -> bool {
        self.temperatures.span() < LEAST_SPAN
    }

    pub fn paint(self, temperature: f64) -> Paint {
        let share = if self.is_uniform() {
            0.5
        } else {
            (temperature - self.temperatures.low) / self.temperatures.span()
        };
        let position = share.clamp(0.0, 1.0) * (STOPS.len() - 1) as f64;
        let stop = (position as usize).min(STOPS.len() - 2);
        Paint::opaque(Rgb(STOPS[stop]).towards(Rgb(STOPS[stop + 1]), position - stop as f64))
    }

    /// Draws the colours between two values of x, each at the height of its temperature on an axis.
    pub fn draw_key(self, drawing: &mut Drawing, columns: Interval, axis: Scale) {
        let (mut top, bottom) =
            (axis.pixel_within(self.temperatures.high), axis.pixel_within(self.temperatures.low));
        while top < bottom {
            // Each band reaches under the next one, so that no gap shows between them.
            let band =
                Rect { left: columns.low, right: columns.high, top, bottom: (top + BAND + 1.0).min(bottom) };
            drawing.rect(band, self.paint(axis.unit.to_si(axis.shown_at(top + BAND / 2.0))));
            top += BAND;
        }
    }

    /// Draws the key with its unit and its numbers, and returns the temperatures of those numbers.
    pub fn draw_labelled_key(self, drawing: &mut Drawing, area: Rect, unit: Unit, theme: Theme) -> Vec<f64> {
        if self.is_uniform() {
            return Vec::new();
        }
        let (top, bar) = (area.top + 26.0, Interval::new(area.right - 14.0, area.right - 4.0));
        let axis = Scale::linear(unit, self.temperatures).between_pixels(area.bottom - 4.0, top);
        self.draw_key(drawing, bar, axis);
        drawing.text(unit.symbol.into(), Point::new(bar.middle(), top - 16.0), FONT, theme.muted());
        let ticks = axis.ticks(34.0);
        for &tick in &ticks {
            let end = Point::new(bar.low - 5.0, axis.pixel_of_shown(tick));
            drawing.text_until(format::trimmed(tick, 6), end, FONT, theme.muted());
        }
        ticks.into_iter().map(|tick| unit.to_si(tick)).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_warmer_colour_is_always_lighter() {
        // The relative luminance of sRGB, with a gamma of 2.2.
        let luminance = |colour: Rgb| {
            let [red, green, blue] = colour.channels().map(|channel| (f64::from(channel) / 255.0).powf(2.2));
            0.2126 * red + 0.7152 * green + 0.0722 * blue
        };
        let scale = ColourScale { temperatures: Interval::new(-10.0, 30.0) };
        let all: Vec<f64> = (-10..=30).map(|degrees| luminance(scale.paint(degrees.into()).colour)).collect();
        assert!(all.windows(2).all(|pair| pair[0] < pair[1]), "{all:?}");
    }
}

//! Chooses the axes of a chart, and draws their grid and their numbers.

use heatstack_core::{
    physics::basics::Interval,
    words::{format, units::Unit},
};

use super::content::{Band, Chart, NotePlace, Series};
use crate::{
    browser::{pixels::Point, text::Font},
    figure::{
        drawing::{Drawing, Paint},
        rect::Rect,
        views::sketch::Axes,
    },
    look::Theme,
    widgets::scale::Scale,
};

// The least distance between two ticks, in pixels.
const X_TICK_GAP: f64 = 56.0;
const Y_TICK_GAP: f64 = 28.0;
/// The numbers keep this far from the plot, so that the handle on a curve does not cover them.
const NUMBER_GAP: f64 = 12.0;
/// The charts of a run have at least this much room on their left, so that they line up.
const ROOM_FOR_RUN: f64 = 64.0;
/// The handle at the end of a curve needs this much room.
const ROOM_ON_RIGHT: f64 = 20.0;

/// The axes of a chart that is this wide, and whose plot lies between two values of y.
pub fn axes(chart: &Chart, width: f64, rows: Interval, font: Font) -> Axes {
    let y = y_scale(chart, rows.span()).between_pixels(rows.high, rows.low);
    let tick_widths =
        y.ticks(Y_TICK_GAP).into_iter().map(|tick| font.width(&tick_text(tick)) + NUMBER_GAP + 2.0);
    let least = if chart.x_title.is_none() { ROOM_FOR_RUN } else { 0.0 };
    let left = tick_widths.fold(least, f64::max).ceil();
    Axes { x: chart.x.between_pixels(left, width - ROOM_ON_RIGHT), y }
}

pub fn plot_area(Axes { x, y }: Axes) -> Rect {
    Rect { left: x.low_pixel, top: y.high_pixel, right: x.high_pixel, bottom: y.low_pixel }
}

/// A scale with round ends that holds every value. It starts at zero if zero is near.
fn y_scale(chart: &Chart, height: f64) -> Scale {
    let kept = chart
        .notes
        .iter()
        .filter_map(|note| if let NotePlace::KeptLevel(y) = note.place { Some(y) } else { None });
    let values =
        chart.series.iter().flat_map(|series| &series.points).filter_map(|point| point.y).chain(kept);
    let values = Interval::around(values.map(|y| chart.y_unit.express(y)));
    let is_all_zero = !chart.bands.is_empty() && values == Interval::new(0.0, 0.0);
    let Interval { low, high } =
        if values.is_empty() || is_all_zero { Interval::new(0.0, 1.0) } else { values };
    // A flat line needs some room above and below it, and so does a line that runs along the lowest value.
    let margin = if high - low > 1e-7 * high.abs() { 0.0 } else { (0.1 * high.abs()).max(1e-9) };
    let low =
        if (0.0..0.3 * high).contains(&low) { 0.0 } else { low - margin - level_margin(chart, high - low) };
    let high = high + margin;
    let step = format::round_step((high - low) / (height / Y_TICK_GAP).clamp(5.0, 10.0));
    // A rounding error must not widen the axis by a whole step.
    let rounding = 1e-6 * step;
    Scale::of_shown(chart.y_unit, Interval::new(low + rounding, high - rounding))
        .widened_to_multiples_of(step)
}

/// Room under a series that is level, which would else lie on the axis.
fn level_margin(chart: &Chart, span: f64) -> f64 {
    let is_level = |series: &Series| {
        // The first sample of a run may still show its start.
        let values = series.points.iter().skip(1).filter_map(|point| point.y);
        Interval::around(values.map(|y| chart.y_unit.express(y))).span() < 0.02 * span
    };
    if chart.series.iter().any(is_level) { 0.1 * span } else { 0.0 }
}

/// The name of a band stands above the plot, if it fits there.
pub fn draw_bands(drawing: &mut Drawing, chart: &Chart, axes: Axes, theme: Theme) {
    let (plot, font) = (plot_area(axes), Font::regular(11.0));
    for Band { range, name, look } in &chart.bands {
        let column = plot.column(axes.x.pixel(range.low), axes.x.pixel(range.high));
        if let Some(look) = look {
            drawing.rect(column, Paint::new(look.fill(theme), 0.35));
        }
        let text = font.fit(name, column.width() - 3.0);
        if text == *name || text.chars().count() > 6 {
            drawing.text(text, Point::new(column.centre().x, plot.top - 8.0), font, theme.muted());
        }
    }
}

/// Draws a grid line and a number at each tick of both axes.
pub fn draw_grid(drawing: &mut Drawing, chart: &Chart, axes: Axes, width: f64, font: Font, theme: Theme) {
    let plot = plot_area(axes);
    let grid = Paint::new(theme.ink(), if theme == Theme::Projector { 0.2 } else { 0.1 });
    for tick in axes.y.ticks(Y_TICK_GAP) {
        let (y, text) = (axes.y.pixel_of_shown(tick), tick_text(tick));
        drawing.line(vec![Point::new(plot.left, y), Point::new(plot.right, y)], 1.0, grid);
        drawing.text_until(text, Point::new(plot.left - NUMBER_GAP, y), font, theme.muted());
    }
    // The last number may carry the unit, so it is placed first.
    let mut free_until = f64::MAX;
    for (index, tick) in axes.x.ticks(X_TICK_GAP.min(axes.x.length() / 4.5)).into_iter().rev().enumerate() {
        let (x, number) = (axes.x.pixel_of_shown(tick), tick_text(tick));
        let text = if index == 0 && chart.x_title.is_none() { axes.x.unit.after(&number) } else { number };
        drawing.line(vec![Point::new(x, plot.top), Point::new(x, plot.bottom)], 1.0, grid);
        let half_width = font.width(&text) / 2.0;
        let centre = x.min(width - half_width);
        if centre + half_width < free_until {
            free_until = centre - half_width - 6.0;
            drawing.text(text, Point::new(centre, plot.bottom + NUMBER_GAP + 5.0), font, theme.muted());
        }
    }
}

fn tick_text(tick: f64) -> String {
    format::trimmed(tick, 9)
}

/// If the title is too long for this width, it is cut short. The unit is never cut.
pub fn title_with_unit(title: &str, unit: Unit, width: f64, font: Font) -> String {
    let unit = if unit.symbol.is_empty() { String::new() } else { format!(", {}", unit.symbol) };
    font.fit(title, width - 8.0 - font.width(&unit)) + &unit
}

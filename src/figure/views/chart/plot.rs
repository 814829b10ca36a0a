//! Draws a whole chart.

use heatstack_core::physics::basics::Interval;

use super::{
    content::Chart,
    frame::{self, title_with_unit},
    lines::{self, ROW_HEIGHT},
    notes,
};
use crate::{
    browser::{
        pixels::{Point, Size},
        text::Font,
    },
    figure::{
        drawing::Drawing,
        views::{sketch::Sketch, wording},
    },
    look::Theme,
};

const FONT: Font = Font { size: 13.0, bold: false };
const TITLE_FONT: Font = Font { size: 13.0, bold: true };
/// The room under the plot for the numbers of the x axis, in pixels.
const ROOM_FOR_TICKS: f64 = 26.0;
/// A handle at the top of the plot reaches this far above it.
const ROOM_FOR_HANDLE: f64 = 18.0;
/// The names of bands stand in this room above the plot.
const ROOM_FOR_BANDS: f64 = 25.0;
/// A legend is left out if it would leave less height than this for the plot.
const LEAST_PLOT_HEIGHT: f64 = 36.0;

pub fn draw(chart: &Chart, size: Size, theme: Theme) -> Sketch {
    draw_in(chart, size, 0.0, theme)
}

/// Draws a chart in the part of a size that lies below `top`.
pub fn draw_in(chart: &Chart, size: Size, top: f64, theme: Theme) -> Sketch {
    let mut drawing = Drawing::default();
    let y_title = title_with_unit(&chart.y_title, chart.y_unit, size.width, TITLE_FONT);
    let x_title = chart.x_title.as_ref().map(|title| title_with_unit(title, chart.x.unit, size.width, FONT));
    let bottom = size.height - ROOM_FOR_TICKS - if x_title.is_some() { ROW_HEIGHT } else { 0.0 };

    let first_row = top + ROW_HEIGHT / 2.0;
    let legend_start = Point::new(TITLE_FONT.width(&y_title) + 18.0, first_row);
    let mut last_row = lines::draw_legend(&mut drawing, &chart.series, legend_start, size.width, FONT, theme);
    if bottom - last_row - ROOM_FOR_HANDLE < LEAST_PLOT_HEIGHT {
        (drawing, last_row) = (Drawing::default(), first_row);
    }
    drawing.text_from(y_title.clone(), Point::new(0.0, first_row), TITLE_FONT, theme.ink());

    let plot_top = last_row + if chart.bands.is_empty() { ROOM_FOR_HANDLE } else { ROOM_FOR_BANDS };
    let axes = frame::axes(chart, size.width, Interval::new(plot_top, bottom), FONT);
    if let Some(title) = &x_title {
        let x = axes.x.pixel_at_share(0.5).min(size.width - FONT.width(title) / 2.0);
        drawing.text(title.clone(), Point::new(x, size.height - ROW_HEIGHT / 2.0), FONT, theme.muted());
    }
    frame::draw_bands(&mut drawing, chart, axes, theme);
    frame::draw_grid(&mut drawing, chart, axes, size.width, FONT, theme);
    let curves = lines::draw_all(&mut drawing, &chart.series, axes, theme);
    notes::draw_all(&mut drawing, &chart.notes, axes, &curves, FONT, theme);
    let labels = chart.notes.iter().filter(|note| !note.parts.is_empty()).map(|note| note.parts.join(", "));
    let description = wording::chart(&y_title, x_title.as_deref(), &labels.collect::<Vec<_>>());
    Sketch { drawing, description, axes: Some(axes), knob: None }
}

#[cfg(test)]
mod tests {
    use heatstack_core::words::units::TemperatureScale;

    use super::{
        super::content::{NotePlace, Sample, Series},
        *,
    };
    use crate::{
        figure::{
            drawing::Primitive,
            rect::{Rect, Segment},
        },
        widgets::scale::{Scale, Spacing},
    };

    const SIZE: Size = Size::new(480.0, 260.0);

    fn chart(ends: Interval, spacing: Spacing, values: &[Option<f64>]) -> Chart {
        let unit = TemperatureScale::Celsius.unit();
        let points = values.iter().zip(1..).map(|(&y, x)| Sample { x: f64::from(x), y }).collect();
        Chart::new(
            "x",
            Scale::new(unit, ends, spacing),
            "y",
            unit,
            vec![Series { name: String::new(), points }],
        )
    }

    #[test]
    fn a_missing_value_breaks_the_line_and_does_not_pull_the_axis_to_zero() {
        let values = [Some(50.0), Some(52.0), None, Some(58.0), Some(60.0)];
        let chart = chart(Interval::new(1.0, 5.0), Spacing::Linear, &values);
        let axes = draw(&chart, SIZE, Theme::Light).axes.unwrap();
        assert_eq!(lines::pieces(&chart.series[0], axes).len(), 2);
        assert_eq!(axes.y.ends, Interval::new(50.0, 60.0));
    }

    #[test]
    fn any_values_get_a_few_ticks() {
        let all_ends = [
            (Interval::new(1e-15, 1e15), Spacing::Logarithmic),
            (Interval::new(2.0, 3.0), Spacing::Logarithmic),
            (Interval::new(0.1, 20.0), Spacing::Logarithmic),
            (Interval::new(-5.0, 5.0), Spacing::Linear),
        ];
        for value in [None, Some(0.0), Some(-3e-12), Some(7e14)] {
            for (ends, spacing) in all_ends {
                let axes = draw(&chart(ends, spacing, &[value; 2]), SIZE, Theme::Light).axes.unwrap();
                assert!((2..=8).contains(&axes.x.ticks(56.0).len()), "{axes:?}");
                assert!((2..=8).contains(&axes.y.ticks(28.0).len()), "{axes:?}");
            }
        }
    }

    #[test]
    fn no_label_crosses_a_curve_wherever_its_note_stands() {
        let values: Vec<Option<f64>> = (1..=100).map(|x| Some((f64::from(x) / 9.0).sin())).collect();
        for at in 1..100 {
            let mut chart = chart(Interval::new(1.0, 100.0), Spacing::Linear, &values);
            chart.note(NotePlace::Mark(at.into()), &["note"]);
            chart.note(NotePlace::Level(f64::from(at) / 50.0 - 1.0), &["note"]);
            let sketch = draw(&chart, SIZE, Theme::Light);
            let curve = &lines::pieces(&chart.series[0], sketch.axes.unwrap())[0];
            let mut labels = 0;
            for primitive in &sketch.drawing.primitives {
                if let Primitive::Text { text, at: centre, font, .. } = primitive
                    && text == "note"
                {
                    let area = Rect::around(*centre, font.width(text), font.size);
                    assert!(Segment::along(curve).all(|segment| area.clip(segment).is_none()), "{at}");
                    labels += 1;
                }
            }
            assert_eq!(labels, 2, "{at}");
        }
    }
}

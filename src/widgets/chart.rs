//! A line chart as SVG paths and labels. Values are SI, and each axis knows the unit that it shows.

use std::fmt::Write;

use heatstack_core::{
    problem::extremes,
    units::{Unit, format},
};
use leptos::{html, prelude::*};

use super::svg::{self, Label, Path};
use crate::{
    browser::element,
    figure::Font,
    state::{distinct, set_if_changed},
};

const FONT_SIZE: f64 = 12.0;
const TITLE_ROOM: f64 = 26.0;
const AXIS_ROOM: f64 = 38.0;
/// Each has its own dashes as well as its own colour.
const LINES: [&str; 6] =
    ["line line-0", "line line-1", "line line-2", "line line-3", "line line-4", "line line-5"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scale {
    pub unit: Unit,
    /// In `unit`.
    pub ends: [f64; 2],
    is_logarithmic: bool,
    pixels: [f64; 2],
}

#[derive(Clone, Debug, PartialEq)]
pub struct Series {
    pub name: String,
    /// The line is broken wherever there is no value.
    pub points: Vec<(f64, Option<f64>)>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Chart {
    pub x: Scale,
    pub y: Scale,
    size: [f64; 2],
    description: String,
    legend: Vec<String>,
    paths: Vec<Path>,
    labels: Vec<Label>,
}

impl Scale {
    pub fn new(unit: Unit, ends: [f64; 2], is_logarithmic: bool) -> Self {
        let ends = ends.map(|end| unit.express(end));
        Self { unit, ends, is_logarithmic: is_logarithmic && ends[0] > 0.0, pixels: [0.0, 1.0] }
    }

    /// Takes in all these values, between round ends. It starts from zero where that is near.
    fn around(unit: Unit, series: &[Series]) -> Self {
        let values =
            series.iter().flat_map(|series| &series.points).filter_map(|(_, y)| Some(unit.express((*y)?)));
        let [low, high] = Some(extremes(values)).filter(|[low, high]| low <= high).unwrap_or([0.0, 1.0]);
        let slack = if high - low > 1e-7 * high.abs() { 0.0 } else { (0.1 * high.abs()).max(1e-9) };
        let low = if low > 0.0 && low < 0.3 * high { 0.0 } else { low - slack };
        let step = format::round_step((high + slack - low) / 5.0);
        let ends = [(low / step + 1e-6).floor() * step, ((high + slack) / step - 1e-6).ceil() * step];
        Self { unit, ends, is_logarithmic: false, pixels: [0.0, 1.0] }
    }

    pub fn pixel(self, si: f64) -> f64 {
        self.pixel_of_shown(self.unit.express(si))
    }

    fn pixel_of_shown(self, shown: f64) -> f64 {
        let [low, high] = self.ends;
        let along = if self.is_logarithmic {
            (shown / low).ln() / (high / low).ln()
        } else {
            (shown - low) / (high - low)
        };
        self.pixels[0]
            + if along.is_nan() { 0.0 } else { along.clamp(0.0, 1.0) } * (self.pixels[1] - self.pixels[0])
    }

    /// The roundest value within `slack` px of a place on the axis, in `unit`.
    pub fn shown_near(self, pixel: f64, slack: f64) -> f64 {
        let [low, high] = self.ends;
        let [a, b] = [pixel - slack, pixel + slack].map(|pixel| {
            let along = ((pixel - self.pixels[0]) / (self.pixels[1] - self.pixels[0])).clamp(0.0, 1.0);
            if self.is_logarithmic { low * (high / low).powf(along) } else { low + along * (high - low) }
        });
        format::roundest_between(a, b)
    }

    pub fn pixel_at_share(self, share: f64) -> f64 {
        self.pixels[0] + share * (self.pixels[1] - self.pixels[0])
    }

    pub fn length(self) -> f64 {
        (self.pixels[1] - self.pixels[0]).abs()
    }

    /// Round values, about `spacing` px apart at the least.
    fn ticks(self, spacing: f64) -> Vec<f64> {
        let ([low, high], most) = (self.ends, (self.length() / spacing).max(2.0));
        let ticks: Vec<f64> = if self.is_logarithmic && high > 8.0 * low {
            let decades = (high / low).log10();
            let factors: &[f64] = if 3.0 * decades <= most { &[1.0, 2.0, 5.0] } else { &[1.0] };
            let powers = (low.log10().floor() as i32..=high.log10().ceil() as i32)
                .step_by((decades / most).ceil() as usize);
            powers.flat_map(|power| factors.iter().map(move |factor| factor * 10_f64.powi(power))).collect()
        } else {
            let step = format::round_step((high - low) / most);
            (0..=most as u32 + 1).map(|count| ((low / step).floor() + f64::from(count)) * step).collect()
        };
        ticks
            .into_iter()
            .filter(|&tick| tick >= low - 1e-9 * low.abs() && tick <= high + 1e-9 * high.abs())
            .collect()
    }
}

impl Chart {
    /// `titles` are those of x and y, without their units.
    pub fn new(size: [f64; 2], titles: [&str; 2], mut x: Scale, y_unit: Unit, series: &[Series]) -> Self {
        let mut y = Scale::around(y_unit, series);
        let [width, bottom] = [size[0], size[1] - AXIS_ROOM];
        y.pixels = [bottom, TITLE_ROOM];
        let (font, y_ticks) = (Font::regular(FONT_SIZE), y.ticks(30.0));
        let left =
            y_ticks.iter().map(|&tick| font.width(&format::trimmed(tick, 9))).fold(30.0, f64::max).ceil()
                + 8.0;
        x.pixels = [left, width - 18.0];
        let [x_title, y_title] = [(titles[0], x.unit), (titles[1], y_unit)].map(|(title, unit)| {
            let unit = if unit.symbol.is_empty() { String::new() } else { format!(", {}", unit.symbol) };
            font.fit(title, width - 8.0 - font.width(&unit)) + &unit
        });
        let mut chart = Self {
            x,
            y,
            size,
            description: format!("{y_title}, against {x_title}"),
            legend: series.iter().filter(|_| series.len() > 1).map(|series| series.name.clone()).collect(),
            paths: Vec::new(),
            labels: Vec::new(),
        };
        chart.label("start", [0.0, 13.0], y_title);
        chart.label("middle", [width / 2.0, size[1] - 4.0], x_title);
        let mut grid = String::new();
        for tick in y_ticks {
            _ = write!(grid, "M{left} {:.0}H{}", y.pixel_of_shown(tick), x.pixels[1]);
            chart.label("end", [left - 5.0, y.pixel_of_shown(tick) + 4.0], format::trimmed(tick, 9));
        }
        for tick in x.ticks(64.0) {
            _ = write!(grid, "M{:.0} {TITLE_ROOM}V{bottom}", x.pixel_of_shown(tick));
            chart.label("middle", [x.pixel_of_shown(tick), bottom + 16.0], format::trimmed(tick, 9));
        }
        chart.paths.push(Path::new("grid", grid));
        for (series, class) in series.iter().zip(LINES.into_iter().cycle()) {
            let mut d = String::new();
            for stretch in series.points.split(|(_, value)| value.is_none()) {
                for (index, &(at, value)) in stretch.iter().enumerate() {
                    let pen = if index == 0 { 'M' } else { 'L' };
                    _ = write!(d, "{pen}{:.1} {:.1}", x.pixel(at), y.pixel(value.unwrap_or_default()));
                }
            }
            chart.paths.push(Path::new(class, d));
        }
        chart
    }

    /// An upright line at an x, if that is on the chart. Its text stands `row` lines up from the axis.
    pub fn mark(&mut self, at: f64, text: &str, row: u8) {
        if !(self.x.ends[0]..=self.x.ends[1]).contains(&self.x.unit.express(at)) {
            return;
        }
        let (x, bottom) = (self.x.pixel(at), self.y.pixels[0]);
        self.paths.push(Path::new("mark", format!("M{x:.1} {TITLE_ROOM}V{bottom}")));
        if text.is_empty() {
            return;
        }
        let fits_right = x + 18.0 + Font::regular(FONT_SIZE).width(text) < self.size[0];
        let (class, x, text) = if fits_right {
            ("start note", x + 2.0, format!("← {text}"))
        } else {
            ("end note", x - 2.0, format!("{text} →"))
        };
        self.label(class, [x, bottom - 7.0 - 16.0 * f64::from(row)], text);
    }

    /// A level line at a y, if that is on the chart.
    pub fn level(&mut self, at: f64, text: &str) {
        if (self.y.ends[0]..=self.y.ends[1]).contains(&self.y.unit.express(at)) {
            let ([left, right], y) = (self.x.pixels, self.y.pixel(at));
            self.paths.push(Path::new("mark", format!("M{left} {y:.1}H{right}")));
            self.label("end note", [right - 2.0, y - 4.0], text.into());
        }
    }

    fn label(&mut self, class: &'static str, at: [f64; 2], text: String) {
        self.labels.push(Label { class, at: at.map(|pixel| pixel.round() as i32), text });
    }
}

/// A chart that is built again for each size of its frame. `over` is given it, to lay handles on it.
pub fn view(
    build: Box<dyn Fn([f64; 2]) -> Option<Chart>>,
    over: &dyn Fn(ReadSignal<Option<Chart>>) -> AnyView,
) -> AnyView {
    let (frame, size) = (NodeRef::<html::Div>::new(), RwSignal::new([0.0; 2]));
    element::watch_size(frame, move |now| set_if_changed(size, now));
    let chart = distinct(move || Some(size.get()).filter(|size| size[0] > 150.0).and_then(&build));
    let drawing = move || {
        chart.get().map(|Chart { description, paths, labels, .. }| {
            view! { <svg role="img" aria-label=description>{svg::paths(paths)}{svg::labels(labels)}</svg> }
        })
    };
    let key = |(name, class): (String, &'static str)| {
        view! { <li><svg aria-hidden="true">{svg::paths(vec![Path::new(class, "M1 6h26".into())])}</svg>{name}</li> }
    };
    let names = distinct(move || chart.read().as_ref().map(|chart| chart.legend.clone()).unwrap_or_default());
    view! {
        <div class="chart">
            <div class="frame" node_ref=frame>{drawing}{over(chart)}</div>
            <ul>{move || names.get().into_iter().zip(LINES.into_iter().cycle()).map(key).collect_view()}</ul>
        </div>
    }
    .into_any()
}

#[cfg(test)]
mod tests {
    use heatstack_core::units::Scale as Degrees;

    use super::*;

    fn chart(ends: [f64; 2], is_logarithmic: bool, values: &[Option<f64>]) -> Chart {
        let unit = Degrees::Celsius.unit();
        let points = values.iter().zip(1..).map(|(&y, x)| (f64::from(x), y)).collect();
        Chart::new(
            [400.0, 200.0],
            ["x", "y"],
            Scale::new(unit, ends, is_logarithmic),
            unit,
            &[Series { name: String::new(), points }],
        )
    }

    #[test]
    fn a_missing_value_breaks_the_line_and_does_not_pull_the_axis_to_zero() {
        let chart = chart([1.0, 5.0], false, &[Some(50.0), Some(52.0), None, Some(58.0), Some(60.0)]);
        assert_eq!((chart.paths[1].d.matches('M').count(), chart.y.ends), (2, [50.0, 60.0]));
    }

    #[test]
    fn any_values_get_a_few_ticks() {
        for value in [None, Some(0.0), Some(-3e-12), Some(7e14)] {
            for (ends, is_logarithmic) in
                [([1e-15, 1e15], true), ([2.0, 3.0], true), ([0.1, 20.0], true), ([-5.0, 5.0], false)]
            {
                let Chart { x, y, .. } = chart(ends, is_logarithmic, &[value; 2]);
                assert!(
                    [x.ticks(64.0), y.ticks(30.0)].iter().all(|ticks| (2..=8).contains(&ticks.len())),
                    "{x:?} {y:?}"
                );
            }
        }
    }
}

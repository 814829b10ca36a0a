//! A small plot on a card: k against temperature, or the temperature along a fin.

use std::fmt::Write;

use heatstack_core::units::{Unit, format};
use leptos::prelude::*;

use crate::widgets::svg::{self, Label, Path};

/// The frame, in a view box of 300 × 112.
const LEFT: i32 = 52;
const RIGHT: i32 = 292;
const TOP: i32 = 22;
const BOTTOM: i32 = 94;
const SAMPLES: i32 = 60;

#[derive(Clone, PartialEq)]
pub struct MiniPlot {
    title: String,
    paths: Vec<Path>,
    labels: Vec<Label>,
}

impl MiniPlot {
    /// Plots `function` between two SI values. `in_use` is a part of that range to mark.
    pub fn new(
        title: &str,
        [x_unit, y_unit]: [Unit; 2],
        [from, to]: [f64; 2],
        in_use: Option<[f64; 2]>,
        function: &dyn Fn(f64) -> f64,
    ) -> Self {
        let values: Vec<f64> = (0..=SAMPLES)
            .map(|step| y_unit.express(function(from + (to - from) * f64::from(step) / f64::from(SAMPLES))))
            .collect();
        let [low, high] =
            values.iter().fold([f64::MAX, f64::MIN], |[low, high], &value| [low.min(value), high.max(value)]);
        let is_flat = high - low <= 1e-9 * high.abs();
        let mut curve = String::new();
        for (value, step) in values.iter().zip(0..) {
            let height = if is_flat { 0.5 } else { (value - low) / (high - low) };
            let (x, y) = (
                LEFT + (RIGHT - LEFT) * step / SAMPLES,
                f64::from(BOTTOM - 4) - height * f64::from(BOTTOM - TOP - 8),
            );
            _ = write!(curve, "{}{x} {y:.1}", if step == 0 { 'M' } else { 'L' });
        }
        let mut paths =
            vec![Path::new("frame", format!("M{LEFT} {TOP}V{BOTTOM}H{RIGHT}")), Path::new("curve", curve)];
        if let Some(range) = in_use {
            let [left, right] =
                range.map(|x| LEFT + (f64::from(RIGHT - LEFT) * (x - from) / (to - from)) as i32);
            paths.insert(
                0,
                Path::new("in-use", format!("M{left} {TOP}H{}V{BOTTOM}H{left}z", right.max(left + 2))),
            );
        }
        let label = |class: &'static str, x: i32, y: i32, text: String| Label { class, at: [x, y], text };
        let title = format!("{title}, {}", y_unit.symbol);
        let mut labels = vec![
            label("start", 0, 12, title.clone()),
            label("start", LEFT, BOTTOM + 14, format::trimmed(x_unit.express(from), 4)),
            label("end", RIGHT, BOTTOM + 14, x_unit.after(&format::trimmed(x_unit.express(to), 4))),
        ];
        let ticks =
            if is_flat { vec![(high, (TOP + BOTTOM) / 2 + 4)] } else { vec![(high, TOP + 8), (low, BOTTOM)] };
        let digits = if format::trimmed(low, 3) == format::trimmed(high, 3) { 5 } else { 3 };
        labels.extend(
            ticks.into_iter().map(|(value, y)| label("end", LEFT - 4, y, format::trimmed(value, digits))),
        );
        Self { title, paths, labels }
    }

    pub fn view(self) -> AnyView {
        view! { <svg class="mini-plot" viewBox="0 0 300 112" role="img" aria-label=self.title>{svg::paths(self.paths)}{svg::labels(self.labels)}</svg> }.into_any()
    }
}

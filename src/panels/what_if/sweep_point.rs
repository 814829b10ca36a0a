//! Today's design as a point that slides along the sweep's curve.

use heatstack_core::{input::Input, output::Output, units::format};
use leptos::{
    ev::{KeyboardEvent, PointerEvent},
    prelude::*,
};

use crate::{
    state::{Store, distinct},
    widgets::{
        chart::{Chart, Scale},
        drag::{self, Gesture},
        slider::{self, Reading},
    },
};

#[derive(Clone, Copy, PartialEq)]
struct Point {
    input: Input,
    scale: Scale,
    x: f64,
}

impl Point {
    /// Moves to the roundest value near a place. It does not enter a gap in the curve.
    fn move_to(self, store: Store, x: f64, slack: f64) {
        let value = self.scale.unit.to_si(self.scale.shown_near(x, slack));
        _ = store.preview(|problem| {
            self.input.vary(problem, self.input.whole_if_counted(value))?;
            problem.solve().map(|_| ()).map_err(|error| error.to_string())
        });
    }
}

struct Slide {
    store: Store,
    start: Point,
    is_held: RwSignal<bool>,
}

impl Gesture for Slide {
    fn moved(&mut self, offset: [f64; 2], _: f64) -> bool {
        self.start.move_to(self.store, self.start.x + offset[0], 2.0);
        false
    }

    fn ended(&mut self, is_kept: bool) {
        self.store.end_gesture(is_kept);
        _ = self.is_held.try_set(false);
    }
}

pub fn view(store: Store, chart: ReadSignal<Option<Chart>>, is_held: RwSignal<bool>) -> AnyView {
    let state = distinct(move || {
        let (outcome, chart) = (store.outcome.read(), chart.read());
        let (solved, chart) = (outcome.answer()?, chart.as_ref()?);
        let (problem, sweep) = (&solved.problem, solved.problem.study.sweep.as_ref()?);
        let (input, output) =
            (Input::named(problem, &sweep.vary).ok()?, Output::named(problem, &sweep.show).ok()?);
        let (value, result) = (input.get(problem)?, output.answer(&solved.solution)?);
        let reading = Reading {
            name: format!("Today’s design: {}", input.name(problem)),
            shown: chart.x.unit.express(value),
            text: format!(
                "{} gives {}",
                chart.x.unit.after(&format::trimmed(chart.x.unit.express(value), 4)),
                solved.units().show(output.quantity(), result)
            ),
            at: [chart.x.pixel(value), chart.y.pixel(result)],
            ..Reading::default()
        };
        Some((Point { input, scale: chart.x, x: reading.at[0] }, reading))
    });
    let point = move || state.read_untracked().as_ref().map(|(point, _)| *point);
    let press = move |event: PointerEvent| {
        drag::begin(store, &event, &|| {
            let start = point()?;
            is_held.set(true);
            Some(Box::new(Slide { store, start, is_held }))
        });
    };
    let key_down = move |event: KeyboardEvent| {
        let (Some(point), Some(stride)) = (point(), slider::stride(&event)) else { return };
        let step = stride.share_of_range() * point.scale.length();
        point.move_to(store, point.x + step, (step.abs() / 3.0).min(8.0));
    };
    let reading = Signal::derive(move || state.read().as_ref().map(|(_, reading)| reading.clone()));
    let ends = Signal::derive(move || state.read().as_ref().map(|(point, _)| point.scale.ends));
    view! {
        {slider::view(store, slider::Slider { class: "handle knob point", is_vertical: false, reading, ends, press: Box::new(press), key_down: Box::new(key_down), leave: Box::new(|| ()) })}
        <p class="today" aria-hidden="true">{move || reading.read().as_ref().map(|reading| reading.text.clone())}</p>
    }
    .into_any()
}

//! Shows the present design as a point on the curve of a sweep. The user can slide it along the curve.

use heatstack_core::fields::{Direction, Input, kinds::layer, names};
use leptos::prelude::*;

use super::wording;
use crate::{
    browser::pixels::Point,
    figure::views::{Axes, Knob, Overlay, knob_view},
    reactive::distinct,
    state::{Solved, Store},
    widgets::slider::{HandleState, SliderOrientation},
};

/// Where the present design lies on the curve.
pub struct PresentDesign {
    input: Input,
    pub value: f64,
    /// The result, counted in the direction of the chart.
    pub result: f64,
    pub text: String,
}

impl PresentDesign {
    /// The chart counts its result in `direction`.
    pub fn of(solved: &Solved, direction: Direction) -> Option<Self> {
        let (units, sweep) = (solved.units(), solved.problem.study.sweep.as_ref()?);
        let (input, output) = (sweep.vary.target()?, sweep.show.target()?);
        let (value, result) = (input.get(solved.design())?, solved.value_of(output)?);
        let shown = match direction {
            Direction::Forward => output.show(units, result),
            Direction::Backward => output.show_with_direction(units, result),
        };
        let mut value_text = units.show_trimmed(input.quantity(), value, 4);
        let design = solved.design();
        if let Some(layer) = input.place.layer()
            && input.is(&layer::THICKNESS)
            && design.geometry.is_curved()
            && !design.is_core(layer)
        {
            value_text = wording::thick_with_radius(
                &value_text,
                &units.show_trimmed(input.quantity(), design.radius_of(layer + 1), 4),
            );
        }
        let text = wording::value_gives(&value_text, &shown);
        Some(Self { input, value, result: direction.count(result), text })
    }
}

/// The handle on the curve.
fn knob(solved: &Solved, Axes { x, y }: Axes, direction: Direction) -> Option<Knob> {
    let PresentDesign { input, value, result, text } = PresentDesign::of(solved, direction)?;
    let unit = solved.units().unit(input.quantity());
    let reading = HandleState {
        name: wording::present_design(&names::input(solved.design(), input)),
        shown: unit.express(value),
        text,
        at: Point::new(x.pixel_within(value), y.pixel_within(result)),
        ..HandleState::default()
    };
    // The axis may show a radius in place of the thickness that is swept.
    let ends = x.ends.map(|end| unit.express(x.unit.to_si(end)));
    Some(Knob { input, orientation: SliderOrientation::Horizontal, scale: x, ends, reading })
}

pub fn view(
    store: Store,
    overlay: Overlay,
    direction: ReadSignal<Direction>,
    is_dragged: RwSignal<bool>,
) -> AnyView {
    let knob = distinct(move || {
        let (outcome, axes) = (store.outcome.read(), overlay.axes.get());
        knob(outcome.answer()?, axes?, direction.get())
    });
    let caption = move || knob.read().as_ref().map(|knob| knob.reading.text.clone());
    view! {
        {knob_view(knob, SliderOrientation::Horizontal, overlay.zoom, is_dragged)}
        <p class="today" aria-hidden="true">{caption}</p>
    }
    .into_any()
}

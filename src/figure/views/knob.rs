//! A handle over a sketch. It slides along one axis, and changes one input.

use heatstack_core::{
    editing::Control,
    fields::{Input, names},
    physics::{basics::Interval, solve::section::Fineness},
    words::messages::EditError,
};

use crate::{
    browser::pixels::Point,
    state::{Picture, Store},
    widgets::{
        scale::Scale,
        slider::{HandleState, SliderOrientation, Stride},
    },
};

#[derive(Clone, PartialEq)]
pub struct Knob {
    pub input: Input,
    pub orientation: SliderOrientation,
    /// It gives the pixel of each value, in the direction in which the knob slides.
    pub scale: Scale,
    /// The lowest and the highest value, in the unit of the input.
    pub ends: Interval,
    pub reading: HandleState,
}

impl Knob {
    /// The knob of an input, at this point. An input that an exercise locks has none.
    pub(super) fn of_input(
        picture: &Picture,
        input: Input,
        orientation: SliderOrientation,
        scale: Scale,
        at: Point,
    ) -> Option<Self> {
        let value =
            input.get(picture.design()).filter(|_| !Control::from(input).is_locked(&picture.problem))?;
        let reading = HandleState {
            name: names::input(picture.design(), input),
            shown: scale.unit.express(value),
            text: picture.units().show_entry(input.quantity(), value),
            at,
            ..HandleState::default()
        };
        Some(Self { input, orientation, scale, ends: scale.ends.including(reading.shown), reading })
    }

    pub(super) fn along_axis(&self, point: Point) -> f64 {
        match self.orientation {
            SliderOrientation::Horizontal => point.x,
            SliderOrientation::Vertical => point.y,
        }
    }

    /// Moves the knob by about this many pixels, to the roundest value within `slack` pixels of there.
    pub(super) fn move_by(&self, store: Store, pixels: f64, slack: f64) {
        let input = self.input;
        let shown = self.scale.shown_near(self.along_axis(self.reading.at) + pixels, slack);
        let value = input.round_if_count(self.scale.unit.to_si(shown));
        // A value that has no answer is refused, so the knob stops before it.
        _ = store.preview(|problem| {
            input
                .vary(&mut problem.design, value)
                .map_err(|objection| EditError::BadValue { label: input.field().label.into(), objection })?;
            let refusal = match problem.design.section {
                Some(_) => problem.section(Fineness::Rough).err(),
                None => problem.steady_state().err(),
            };
            refusal.map_or(Ok(()), |error| Err(EditError::NoAnswer(error.to_string())))
        });
    }

    /// The arrow keys move a knob the way that they point, although a depth grows downwards.
    pub(super) fn follow_key(&self, store: Store, stride: Stride) {
        let is_reversed = match stride {
            Stride::End(_) => self.scale.high_pixel < self.scale.low_pixel,
            Stride::Fine(_) | Stride::Step(_) | Stride::Page(_) => {
                self.orientation == SliderOrientation::Vertical
            }
        };
        let pixels = stride.share_of_range() * self.scale.length() * if is_reversed { -1.0 } else { 1.0 };
        self.move_by(store, pixels, (pixels.abs() / 3.0).min(8.0));
    }
}

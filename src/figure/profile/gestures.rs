//! What a drag or a key does to a temperature or a thickness.

use heatstack_core::{
    editing::Draft,
    input::{Input, Key},
    problem::Place,
    radiation::ABSOLUTE_ZERO,
    units::{Quantity, Unit, Units, format},
};
use leptos::prelude::*;

use super::{
    Viewport,
    grip::Grip,
    layout::{Held, Layout},
    x_axis::Ruler,
    y_axis::YAxis,
};
use crate::{
    figure::rect::Rect,
    state::{Remark, Store, set_if_changed},
    widgets::{drag::Gesture, slider::Stride},
};

/// A drag lands on the roundest value within this many px of the pointer.
const AIM: f64 = 2.5;

/// The share by which a range grows while the pointer is held `overshoot` px past its edge.
fn growth(overshoot: f64, seconds: f64) -> f64 {
    seconds * (0.08 + 0.4 * overshoot.min(100.0) / 100.0)
}

/// A drag of one handle.
pub struct Pull {
    store: Store,
    viewport: Viewport,
    grip: Grip,
    plot: Rect,
    way: Way,
}

enum Way {
    Vertical(YAxis),
    Horizontal(Stretch),
}

impl Pull {
    pub fn start(store: Store, viewport: Viewport, grip: Grip, layout: &Layout, units: Units) -> Self {
        let way = Stretch::new(grip, layout, units).map_or(Way::Vertical(layout.y), Way::Horizontal);
        Self { store, viewport, grip, plot: layout.plot, way }
    }
}

impl Gesture for Pull {
    fn moved(&mut self, offset: [f64; 2], seconds: f64) -> bool {
        let [x, y] =
            [0, 1].map(|axis| self.grip.at[axis] + offset[axis] / self.viewport.scale.get_untracked());
        let (value, is_extending, held) = match &mut self.way {
            Way::Vertical(axis) => {
                let (mut value, is_extending) = aim_temperature(axis, self.plot, y, seconds);
                if matches!(self.grip.input.key, Key::Interface(_)) {
                    // Half a degree here may be half the wall.
                    value = axis
                        .unit
                        .to_si(format::roundest_between(axis.shown_at(y - 0.5), axis.shown_at(y + 0.5)))
                        .max(ABSOLUTE_ZERO);
                }
                // An interface stops where it can go no further, and the axis with it.
                (
                    value,
                    is_extending && !matches!(self.grip.input.key, Key::Interface(_)),
                    Held::Temperatures(*axis),
                )
            }
            Way::Horizontal(stretch) => {
                (stretch.aim(x, seconds), x > self.plot.right, Held::Thicknesses(stretch.ruler.clone()))
            }
        };
        let is_valid = preview(self.store, self.grip.input, value);
        if is_valid {
            set_if_changed(self.viewport.held, Some(held));
        }
        is_extending && is_valid
    }

    fn ended(&mut self, is_kept: bool) {
        self.store.end_gesture(is_kept);
        self.viewport.held.set(None);
    }
}

/// Returns whether the value was one that the input can take.
pub fn preview(store: Store, input: Input, value: f64) -> bool {
    let is_valid = store.preview(|problem| input.pull(problem, value)).is_ok();
    let falls_short = |draft: &Draft| {
        input.get(&draft.problem).is_some_and(|reached| (reached - value).abs() > 0.02 + 1e-3 * value.abs())
    };
    if matches!(input.key, Key::Interface(_)) && store.peek(falls_short) {
        set_if_changed(
            store.remark,
            Some(Remark::Done(
                "It stops here: at the end of its reach, or at four times the layer’s resistance in one pull.",
            )),
        );
    }
    is_valid
}

/// The temperature under the pointer, and whether the axis is being extended to reach it.
fn aim_temperature(axis: &mut YAxis, plot: Rect, y: f64, seconds: f64) -> (f64, bool) {
    let can_fall = axis.floor() == axis.low;
    if y < plot.top {
        axis.high += axis.span() * growth(plot.top - y, seconds);
    } else if y > plot.bottom && can_fall {
        axis.low -= axis.span() * growth(y - plot.bottom, seconds);
    }
    let centre = y.max(plot.top).min(plot.bottom);
    let [a, b] = [centre - AIM, centre + AIM].map(|y| axis.shown_at(y).min(axis.high).max(axis.floor()));
    (
        axis.unit.to_si(format::roundest_between(a, b)).max(ABSOLUTE_ZERO),
        y < plot.top || y > plot.bottom && can_fall,
    )
}

/// A layer's outer face being moved along the to-scale axis.
struct Stretch {
    ruler: Ruler,
    unit: Unit,
    /// The layer's inner face is at `origin` + `depth` × the scale, not counting its own thickness.
    origin: f64,
    depth: f64,
    thinnest: f64,
    edge: f64,
}

impl Stretch {
    fn new(grip: Grip, layout: &Layout, units: Units) -> Option<Self> {
        let (Place::Layer(layer), Some(ruler)) = (grip.input.place, layout.x.ruler.clone()) else {
            return None;
        };
        let (unit, scale) = (units.unit(Quantity::Thickness), ruler.pixels_per_metre);
        let origin = layout.x.edges[0] + ruler.padding.iter().take(layer + 1).sum::<f64>();
        let thinnest = unit.to_si(format::round_step(unit.express(1.0 / scale))).min(grip.value);
        Some(Self {
            ruler,
            unit,
            origin,
            depth: (grip.at[0] - origin) / scale - grip.value,
            thinnest,
            edge: layout.plot.right,
        })
    }

    fn thickness_at(&self, x: f64) -> f64 {
        ((x.min(self.edge) - self.origin) / self.ruler.pixels_per_metre - self.depth).max(self.thinnest)
    }

    fn aim(&mut self, x: f64, seconds: f64) -> f64 {
        if x > self.edge {
            self.ruler.pixels_per_metre /= 1.0 + growth(x - self.edge, seconds);
        }
        let [a, b] = [-AIM, AIM].map(|slack| self.unit.express(self.thickness_at(x.min(self.edge) + slack)));
        self.unit.to_si(format::roundest_between(a, b))
    }
}

/// The ends of a handle's travel as the plot stands, in the unit shown.
pub fn travel(grip: Grip, layout: &Layout, units: Units) -> [f64; 2] {
    match Stretch::new(grip, layout, units) {
        Some(stretch) => {
            let [near, far] = [stretch.edge - 2.0 * AIM, stretch.edge]
                .map(|x| stretch.unit.express(stretch.thickness_at(x)));
            [
                stretch.unit.express(stretch.thinnest),
                format::roundest_between(near, far).max(stretch.unit.express(grip.value)),
            ]
        }
        None => [layout.y.floor(), layout.y.high],
    }
}

/// The value, in the unit shown, that a key moves a handle to. Steps are round, and land on multiples of themselves.
pub fn after_key(stride: Stride, shown: f64, [low, high]: [f64; 2], is_temperature: bool) -> f64 {
    // A thickness moves by a share of itself, which suits a foil as well as a brick.
    let extent = if is_temperature { (high - low) / 2.0 } else { shown };
    let (way, share) = match stride {
        Stride::Fine(way) => (way, 0.01),
        Stride::Step(way) => (way, 0.05),
        Stride::Page(way) => (way, 0.2),
        Stride::End(way) => return if way < 0.0 { low } else { high },
    };
    let step = format::round_step(extent * share);
    way * ((way * shown / step + 0.01).floor() + 1.0) * step
}

#[cfg(test)]
mod tests {
    use heatstack_core::units::Scale;

    use super::*;

    const PLOT: Rect = Rect { left: 0.0, top: 0.0, right: 800.0, bottom: 350.0 };

    #[test]
    fn a_drag_aims_in_the_unit_shown() {
        let mut axis = YAxis::fit([-5.0, 20.0], Scale::Fahrenheit.unit(), PLOT, None);
        let y = axis.pixel_of_shown(50.2);
        assert_eq!(aim_temperature(&mut axis, PLOT, y, 0.016), (10.0, false));
    }

    #[test]
    fn holding_below_the_plot_stops_at_absolute_zero() {
        let mut axis = YAxis::fit([-5.0, 20.0], Scale::Kelvin.unit(), PLOT, None);
        let last = (0..1000).map(|_| aim_temperature(&mut axis, PLOT, 500.0, 0.016)).last();
        assert_eq!(last, Some((ABSOLUTE_ZERO, false)));
    }

    #[test]
    fn keys_land_on_round_steps() {
        let press = |key, shown, is_temperature| after_key(key, shown, [-10.0, 25.0], is_temperature);
        assert_eq!(
            [
                press(Stride::Step(1.0), 20.0, true),
                press(Stride::Step(-1.0), 20.4, true),
                press(Stride::Page(1.0), 21.0, true)
            ],
            [21.0, 20.0, 25.0]
        );
        assert_eq!(
            [press(Stride::Step(1.0), 100.0, false), press(Stride::Step(-1.0), 100.0, false)],
            [105.0, 95.0]
        );
    }
}

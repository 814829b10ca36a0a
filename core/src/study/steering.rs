//! Lets the user drag the temperature of an interface.
//!
//! One input, the *follower*, changes to give that temperature.

use super::{
    question::open_tool,
    response::Response,
    scan::{Scan, ScanExtremes},
    spacing::SampleSpacing,
};
use crate::{
    document::{Problem, Tool},
    fields::{
        Field, Input, Output,
        kinds::{conductivity, layer, shape_factor},
    },
    physics::{
        basics::Interval,
        design::{Design, Place},
    },
    words::{
        messages::{EditError, QuestionError},
        units::Quantity,
    },
};

/// A field that is offered as a follower.
struct Follower {
    field: &'static Field,
    /// The values that real layers have.
    usual: Interval,
}

static FOLLOWERS: &[Follower] = &[
    Follower { field: &layer::THICKNESS, usual: Interval::new(1e-6, 10.0) },
    Follower { field: &conductivity::K, usual: Interval::new(1e-3, 5e3) },
    Follower { field: &conductivity::K0, usual: Interval::new(1e-3, 5e3) },
    Follower { field: &layer::R_VALUE, usual: Interval::new(1e-4, 100.0) },
    Follower { field: &layer::CONTACT, usual: Interval::new(1e-7, 1.0) },
    Follower { field: &layer::THERMAL_RESISTANCE, usual: Interval::new(1e-4, 1e4) },
    Follower { field: &shape_factor::MEDIUM_K, usual: Interval::new(1e-3, 5e3) },
];

/// One step of a drag may multiply the resistance of the layer by at most this factor.
///
/// Near the limit of the temperature, one pixel would otherwise add metres to a thickness.
const LARGEST_GROWTH: f64 = 4.0;

crate::deferred! {
    pub const STEER: fn(&mut Problem, usize, f64, IfOutOfReach) -> Result<(), EditError> = Steering::steer;
    pub const STEERED_INTERFACES: fn(&Problem) -> Option<Vec<usize>> = interfaces_moved_by_follower;
}

/// The inputs of one layer that can be the follower.
pub fn followers(design: &Design, layer: usize) -> Vec<Input> {
    let inputs = FOLLOWERS.iter().map(|follower| Input::new(Place::Layer(layer), follower.field));
    inputs.filter(|input| input.get(design).is_some()).collect()
}

/// The input that says how well a layer insulates.
/// For a rated layer that is its R-value, because its thickness does not change that.
pub fn insulating_input(design: &Design, layer: usize) -> Option<Input> {
    let inputs = followers(design, layer);
    inputs.iter().find(|input| input.is(&layer::R_VALUE)).or(inputs.first()).copied()
}

/// What to do if the follower cannot give the temperature that is wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IfOutOfReach {
    /// Change nothing. This suits a temperature that was typed.
    Refuse,
    /// Move towards the temperature, by a limited step. This suits a drag.
    GetCloser,
}

/// The temperature of one interface as a function of the follower.
pub struct Steering {
    response: Response,
    scan: Scan,
}

impl Steering {
    pub fn new(design: &Design, follower: Input, interface: usize) -> Self {
        let mut response = Response::new(design, follower, Output::Temperature(interface));
        let (present, size_offset) = (response.present, response.size_offset());
        // A document may name any input as the follower, and not only one that is offered.
        let (spacing, range) = match FOLLOWERS.iter().find(|offered| follower.is(offered.field)) {
            Some(offered) => (SampleSpacing::Logarithmic, offered.usual),
            None => (SampleSpacing::Linear, Interval::new(present / 100.0, present * 100.0)),
        };
        let values: Vec<f64> = spacing.values(range, 48).chain([present]).collect();
        Self { scan: Scan::new(&mut |value| response.at(value), &values, size_offset), response }
    }

    /// # Errors
    /// If the problem names no follower, or one that it does not have.
    pub fn follower(problem: &Problem) -> Result<Input, QuestionError> {
        problem.study.follow.as_ref().ok_or(QuestionError::NothingCanFollow)?.resolve(&problem.design)
    }

    /// The interfaces whose temperature depends on the follower. There are none unless Drag is open.
    pub fn interfaces(problem: &Problem) -> Vec<usize> {
        let is_open = open_tool(problem) == Some(Tool::Drag);
        is_open.then(|| STEERED_INTERFACES.get()(problem)).flatten().unwrap_or_default()
    }

    /// Changes the follower so that an interface has this temperature.
    ///
    /// # Errors
    /// If there is no follower, if the temperature does not depend on it, or if the temperature is refused.
    pub fn steer(
        problem: &mut Problem,
        interface: usize,
        temperature: f64,
        if_out_of_reach: IfOutOfReach,
    ) -> Result<(), EditError> {
        let (follower, units) = (Self::follower(problem)?, problem.units());
        let mut steering = Self::new(&problem.design, follower, interface);
        let reach = steering.reach().ok_or(EditError::InterfaceDoesNotFollow)?;
        let closest = steering.closest_value(temperature);
        let value = match if_out_of_reach {
            IfOutOfReach::Refuse => closest.filter(|_| reach.contains(temperature)),
            IfOutOfReach::GetCloser => closest.map(|value| steering.limit_growth(value)),
        };
        let value = value.ok_or_else(|| EditError::InterfaceOutOfReach {
            low: units.show(Quantity::Temperature, reach.low),
            high: units.show(Quantity::Temperature, reach.high),
        })?;
        follower
            .vary(&mut problem.design, units.rounded(follower.quantity(), value, 5))
            .map_err(|objection| EditError::BadValue { label: follower.field().label.into(), objection })
    }

    /// The temperatures that the interface can have. Returns `None` if they do not depend on the follower.
    pub fn reach(&self) -> Option<Interval> {
        self.scan.reach().filter(|_| !self.scan.is_flat())
    }

    /// The value of the follower that comes closest to giving this temperature.
    ///
    /// If several values give it, this is the one that is nearest to the present value.
    fn closest_value(&mut self, temperature: f64) -> Option<f64> {
        let ScanExtremes { lowest, highest } = self.scan.extremes()?;
        if temperature <= lowest.y {
            return Some(lowest.x);
        }
        if temperature >= highest.y {
            return Some(highest.x);
        }
        let present = self.response.present;
        let distance = |value: &f64| (value / present).ln().abs();
        let values = self.scan.crossings(&mut |value| self.response.at(value), temperature);
        values.into_iter().min_by(|a, b| distance(a).total_cmp(&distance(b)))
    }

    /// Keeps a new value of the follower within [`LARGEST_GROWTH`].
    fn limit_growth(&self, value: f64) -> f64 {
        let Response { input, present, .. } = self.response;
        if input.is_any(&[&conductivity::K, &conductivity::K0, &shape_factor::MEDIUM_K]) {
            value.max(present / LARGEST_GROWTH)
        } else {
            value.clamp(0.0, present.max(1e-6) * LARGEST_GROWTH)
        }
    }
}

/// Solves with the present value of the follower and with one other value, and compares the temperatures.
fn interfaces_moved_by_follower(problem: &Problem) -> Option<Vec<usize>> {
    let follower = Steering::follower(problem).ok()?;
    let mut response = Response::new(&problem.design, follower, Output::PeakTemperature);
    let value = response.present;
    let changed = [1.5, 0.9].into_iter().find_map(|factor| response.solve_at(factor * value + 1e-9))?;
    let present = response.solve_at(value)?;
    let has_moved =
        |&interface: &usize| (present.temperatures[interface] - changed.temperatures[interface]).abs() > 1e-9;
    Some((0..present.temperatures.len()).filter(has_moved).collect())
}

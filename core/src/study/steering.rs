//! Dragging a result: an input gives way so that an interface takes the temperature that it is pulled to.

use super::{
    Response, Tool,
    scan::{Scan, spaced},
};
use crate::{
    Problem,
    input::{Input, Key},
    output::Output,
    problem::Place,
    units::{Quantity, format},
};

/// The inputs that can give way, and the range over which real things have them.
const FOLLOWERS: [(Key, [f64; 2]); 5] = [
    (Key::Thickness, [1e-6, 10.0]),
    (Key::K, [1e-3, 5e3]),
    (Key::K0, [1e-3, 5e3]),
    (Key::Resistance, [1e-4, 100.0]),
    (Key::Contact, [1e-7, 1.0]),
];

const MOST_GROWTH: f64 = 4.0;

/// What can give way in one layer.
pub fn followers(problem: &Problem, layer: usize) -> Vec<Input> {
    let inputs = FOLLOWERS.iter().map(|&(key, _)| Input { place: Place::Layer(layer), key });
    inputs.filter(|input| input.get(problem).is_some()).collect()
}

pub struct Steering {
    response: Response,
    scan: Scan,
}

impl Steering {
    /// The error says why there is none.
    pub fn follower(problem: &Problem) -> Result<Input, String> {
        let pointer =
            problem.study.follow.as_ref().ok_or("No layer here has a thickness or a k that could follow.")?;
        Input::named(problem, pointer).map_err(|error| error.to_string())
    }

    /// The interfaces whose temperature the follower has a say in, while its tool is open.
    pub fn interfaces(problem: &Problem) -> Vec<usize> {
        let solve_both = || {
            let follower = Self::follower(problem).ok()?;
            let mut response = Response::new(problem, follower, Output::Peak);
            let other = [1.5, 0.9]
                .into_iter()
                .find_map(|factor| response.solve_at(factor * response.present + 1e-9))?;
            Some([response.solve_at(response.present)?, other].map(|solution| solution.temperatures))
        };
        let [now, other] =
            (Tool::of(problem) == Some(Tool::Drag)).then(solve_both).flatten().unwrap_or_default();
        (0..now.len()).filter(|&interface| (now[interface] - other[interface]).abs() > 1e-9).collect()
    }

    /// Changes the follower to give an interface this temperature. One that is out of reach is refused, unless
    /// `stops_short`.
    pub(crate) fn steer(
        problem: &mut Problem,
        interface: usize,
        temperature: f64,
        stops_short: bool,
    ) -> Result<(), String> {
        let follower = Self::follower(problem)?;
        let (mut steering, units) = (Self::new(problem, follower, interface), problem.display.units);
        let reach = steering.reach().ok_or("This temperature does not depend on the input that follows.")?;
        let value = steering
            .value_for(temperature)
            .filter(|_| stops_short || (reach[0]..=reach[1]).contains(&temperature));
        let [low, high] = reach.map(|end| units.show(Quantity::Temperature, end));
        let value = value.ok_or_else(|| format!("Only {low} to {high} can be reached."))?;
        let unit = units.unit(follower.quantity());
        // Near the end of its reach a pixel is worth metres, so one pull may only multiply the resistance so far.
        let most = if matches!(follower.key, Key::K | Key::K0) {
            steering.response.present / MOST_GROWTH..=f64::MAX
        } else {
            0.0..=steering.response.present.max(1e-6) * MOST_GROWTH
        };
        let value = if stops_short { value.clamp(*most.start(), *most.end()) } else { value };
        follower.vary(problem, unit.to_si(format::round(unit.express(value), 5)))
    }

    pub fn new(problem: &Problem, follower: Input, interface: usize) -> Self {
        let mut response = Response::new(problem, follower, Output::Temperature(interface));
        let present = response.present;
        let usual = FOLLOWERS.iter().find(|(key, _)| *key == follower.key).map(|&(_, range)| range);
        let range = usual.unwrap_or([present / 100.0, present * 100.0]);
        let places: Vec<f64> = spaced(range, 48, usual.is_some()).chain([present]).collect();
        let offset = response.offset();
        Self { scan: Scan::new(&mut |x| response.at(x), &places, offset), response }
    }

    /// The lowest and highest temperature that can be had. `None` where the follower has no say in it.
    pub fn reach(&self) -> Option<[f64; 2]> {
        Some(self.scan.extremes().filter(|_| !self.scan.is_flat())?.map(|[_, temperature]| temperature))
    }

    /// The follower's value that comes closest to giving this temperature; of several, the nearest to where it began.
    fn value_for(&mut self, temperature: f64) -> Option<f64> {
        let [low, high] = self.scan.extremes()?;
        if temperature <= low[1] || temperature >= high[1] {
            return Some(if temperature <= low[1] { low[0] } else { high[0] });
        }
        let (present, response) = (self.response.present, &mut self.response);
        let distance = |value: &f64| (value / present).ln().abs();
        let values = self.scan.crossings(&mut |x| response.at(x), temperature);
        values.into_iter().min_by(|a, b| distance(a).total_cmp(&distance(b)))
    }
}

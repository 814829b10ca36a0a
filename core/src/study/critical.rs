//! What the outer layer of a pipe or sphere does as it thickens: it resists more, but its film resists less.

use super::{
    Response,
    scan::{Scan, spaced},
};
use crate::{
    Solution,
    input::Key,
    problem::{Place, Side},
};

#[derive(Clone, Debug, PartialEq)]
pub struct Insulating {
    /// The thickness at which heat passes most easily, unless any thickness hinders it.
    pub peak: Option<f64>,
    /// The thickness at which it passes as easily as with no layer at all. A sphere may never get there.
    pub break_even: Option<f64>,
    /// Whether the heat is given rather than the temperatures, so that the peak is where the inside is coolest.
    pub is_heat_given: bool,
    /// The swept result with no layer at all.
    pub bare: Option<f64>,
    /// K/W of the layer and of the outside film, at each point of the sweep.
    pub resistances: Vec<Option<[f64; 2]>>,
}

impl Insulating {
    /// `None` unless the response is to the thickness of such a layer. `solutions` are those of the sweep.
    pub(super) fn of(response: &mut Response, solutions: &[Option<Solution>]) -> Option<Self> {
        let problem = &response.trial;
        let (Place::Layer(layer), Key::Thickness) = (response.input.place, response.input.key) else {
            return None;
        };
        let is_outermost = problem.layers[layer + 1..].iter().all(|layer| layer.thickness() == 0.0);
        let has_film = problem.outside.exchange().and(problem.outside.driving_temperature()).is_some();
        if !(problem.geometry.is_curved() && is_outermost && has_film) || problem.is_core(layer) {
            return None;
        }
        let resistances =
            |solution: &Solution| [solution.layer_resistance(layer), solution.film_resistance(Side::Outside)];
        let (radius, is_heat_given) =
            (problem.radius_of(layer), problem.inside.driving_temperature().is_none());
        // Where the heat is given, as in a wire, the best thickness is the one that keeps the inside coolest.
        let ease = &mut |thickness: f64| {
            let solution = response.solve_at(thickness)?;
            Some(if is_heat_given {
                1.0 / resistances(&solution).iter().sum::<f64>()
            } else {
                solution.heat_rate.abs()
            })
        };
        let [thinnest, thickest] = [1e-7 * radius, 1e7 * radius];
        let places: Vec<f64> = spaced([1e-2 * radius, thickest], 18, true).chain([thinnest]).collect();
        let (scan, bare) = (Scan::new(ease, &places, 0.0), ease(thinnest));
        let peak = scan
            .extremes()
            .map(|[_, [peak, _]]| peak)
            .filter(|&peak| peak > thinnest && peak < thickest && !scan.is_flat());
        Some(Self {
            peak,
            is_heat_given,
            break_even: peak
                .zip(bare)
                .and_then(|(peak, bare)| scan.crossings(ease, bare).into_iter().find(|&even| even > peak)),
            bare: response.at(thinnest),
            resistances: solutions.iter().map(|solution| solution.as_ref().map(resistances)).collect(),
        })
    }
}

//! The dew point of the air on one face, and where the body is colder than that.

use super::scan::Scan;
use crate::{Problem, Solution, problem::Side, radiation::kelvin, units::Quantity};

/// The Magnus formula, with the constants of Alduchov and Eskridge (1996): saturation pressure over water goes as
/// exp(SLOPE·T / (KNEE + T)), with T in °C.
const SLOPE: f64 = 17.625;
const KNEE: f64 = 243.04;
/// In °C. The constants were fitted up to 50 °C; a test checks them against steam tables up to boiling.
const RANGE: [f64; 2] = [-40.0, 100.0];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Humidity {
    pub side: Side,
    /// Above 0, up to 1.
    pub relative: f64,
}

impl Humidity {
    /// The error says why there is none.
    pub fn dew_point(self, problem: &Problem) -> Result<f64, String> {
        let face = self.side.pick("inside", "outside");
        let air = (problem.face(self.side).convection())
            .ok_or_else(|| {
                format!("A dew point needs the air’s temperature, and the {face} face has no fluid.")
            })?
            .fluid;
        if !(RANGE[0]..=RANGE[1]).contains(&air) {
            let [low, high] = RANGE.map(|end| problem.display.units.show_entry(Quantity::Temperature, end));
            return Err(format!(
                "A dew point is given only for air from {low} to {high}, which the {face} fluid is not."
            ));
        }
        let exponent = self.relative.ln() + SLOPE * air / (KNEE + air);
        Ok(KNEE * exponent / (SLOPE - exponent))
    }
}

#[doc(hidden)]
impl Solution {
    /// The stretches of depth that are colder than a temperature.
    pub fn colder_than(&self, temperature: f64) -> Vec<[f64; 2]> {
        let mut stretches: Vec<[f64; 2]> = Vec::new();
        let mut start = 0.0;
        for (layer, slab) in self.detail.slabs.iter().enumerate().filter(|(_, slab)| slab.thickness > 0.0) {
            let within = &mut |offset: f64| Some(self.temperature_in(layer, offset));
            let mut cuts = vec![0.0, slab.thickness];
            let places = [cuts.as_slice(), self.turning_point(layer).as_slice()].concat();
            cuts.splice(1..1, Scan::new(within, &places, kelvin(0.0)).crossings(within, temperature));
            for ends in cuts
                .windows(2)
                .filter(|ends| self.temperature_in(layer, ends[0].midpoint(ends[1])) < temperature)
            {
                match stretches.last_mut().filter(|last| last[1] == start + ends[0]) {
                    Some(last) => last[1] = start + ends[1],
                    None => stretches.push([start + ends[0], start + ends[1]]),
                }
            }
            start += slab.thickness;
        }
        stretches
    }
}

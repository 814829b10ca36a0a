//! The law of each kind of layer.

use serde_json::Value;

use super::{
    medium,
    space::{SIGMA, Space, fourth_power, integrate, number},
};

/// A layer of the document, with what the solver found at its inner face.
pub struct Layer<'a> {
    pub given: &'a Value,
    pub space: Space<'a>,
    pub inner_temperature: f64,
    /// The heat rate that enters at the inner face.
    pub entering: f64,
    /// The largest heat rate in the body. It sets how large an error is allowed.
    pub largest: f64,
}

impl Layer<'_> {
    pub fn thickness(&self) -> f64 {
        self.number("thickness")
    }

    /// The heat rate that the layer releases.
    pub fn heat_added(&self) -> f64 {
        let from_heater = self.number("heater") * self.space.area(0.0) + self.number("heater_power");
        from_heater + self.generation() * self.space.volume(self.thickness())
    }

    /// Checks the temperature of the outer face.
    pub fn check(&self, outer_temperature: f64) {
        if self.thickness() == 0.0 {
            self.check_thin_layer(outer_temperature);
        } else if self.is_gap() {
            self.check_gap(outer_temperature);
        } else {
            self.check_conduction(self.thickness(), outer_temperature);
        }
    }

    /// Checks the temperature at an offset, if that lies in this layer and the layer is made of matter.
    pub fn check_probe(&self, offset: f64, temperature: f64) {
        if offset > 0.0 && offset < self.thickness() && !self.is_gap() {
            self.check_conduction(offset, temperature);
        }
    }

    /// ΔT = q·R
    fn check_thin_layer(&self, outer: f64) {
        let resistance = self.number("contact") / self.space.area(0.0)
            + self.number("thermal_resistance")
            + medium::resistance(self.given, self.space);
        let (found, expected) = (self.inner_temperature - outer, self.entering * resistance);
        let allowed = self.temperature_error(outer) + 1e-7 * expected.abs();
        self.assert_close(found, expected, allowed);
    }

    /// Radiation and conduction together must pass the heat that enters.
    fn check_gap(&self, outer: f64) {
        let (inner, emissivities) = (self.inner_temperature, &self.given["emissivities"]);
        let of_inner = 1.0 / (number(&emissivities[0]) * self.space.area(0.0));
        let of_outer = (1.0 / number(&emissivities[1]) - 1.0) / self.space.area(self.thickness());
        let exchange = SIGMA / (of_inner + of_outer);
        let conductance = self.number("k") / self.space.integrate_flux(self.thickness(), |_| 1.0);

        let passed = exchange * (fourth_power(inner) - fourth_power(outer)) + conductance * (inner - outer);
        let per_kelvin = 4.0 * exchange * fourth_power(inner.max(outer)).powf(0.75) + conductance;
        let allowed = 1e-6 * self.largest + self.temperature_error(outer) * per_kelvin;
        self.assert_close(passed, self.entering, allowed);
    }

    /// Fourier's law: ∫k dT = ∫q/A dr, from the inner face to this offset.
    fn check_conduction(&self, offset: f64, temperature: f64) {
        let (inner, generation) = (self.inner_temperature, self.generation());
        let found = self.integrate_k(temperature, inner);
        let heat_rate = |x: f64| self.entering + generation * self.space.volume(x);
        let allowed = 1e-4 * found.abs()
            + 1e-7 * self.largest * self.space.integrate_flux(offset, |_| 1.0)
            + self.temperature_error(temperature) * self.k(inner).max(self.k(temperature));
        self.assert_close(found, self.space.integrate_flux(offset, heat_rate), allowed);
    }

    /// The heat that is generated in each cubic metre.
    fn generation(&self) -> f64 {
        let volume = self.space.volume(self.thickness());
        if let Some(resistivity) = self.given["resistivity"].as_f64() {
            let length = self.number("conductor_length") + number(&self.space.geometry["length"]);
            let ohms = resistivity * length / (volume / length);
            return (self.number("current").powi(2) * ohms + self.number("voltage").powi(2) / ohms) / volume;
        }
        self.given["power"].as_f64().map_or(self.number("generation"), |power| power / volume)
    }

    fn k(&self, temperature: f64) -> f64 {
        let k = &self.given["k"];
        if let Some(terms) = k["polynomial"].as_array() {
            terms.iter().zip(0..).map(|(term, power)| number(term) * temperature.powi(power)).sum()
        } else if let Some(points) = k["table"].as_array() {
            let rise = |pair: &[Value]| {
                let (start, end) = (number(&pair[0][0]), number(&pair[1][0]));
                let along = ((temperature - start) / (end - start)).clamp(0.0, 1.0);
                along * (number(&pair[1][1]) - number(&pair[0][1]))
            };
            number(&points[0][1]) + points.windows(2).map(rise).sum::<f64>()
        } else if k.is_object() {
            number(&k["k0"]) * (1.0 + number(&k["beta"]) * (temperature - number(&k["reference"])))
        } else if let Some(flow) = self.given["air"].as_str() {
            self.thickness() * self.h_of_air_space(flow)
        } else if let Some(parts) = self.given["parallel"].as_array() {
            parts.iter().map(|part| number(&part["fraction"]) * number(&part["k"])).sum()
        } else {
            self.given["resistance"].as_f64().map_or(number(k), |rating| self.thickness() / rating)
        }
    }

    /// Integrates k in pieces, because a table has a corner at each of its points.
    fn integrate_k(&self, from: f64, to: f64) -> f64 {
        let (low, high) = (from.min(to), from.max(to));
        let points = self.given["k"]["table"].as_array().into_iter().flatten();
        let corners = points.map(|point| number(&point[0]).clamp(low, high));
        let edges: Vec<f64> = [low].into_iter().chain(corners).chain([high]).collect();
        let piece = |ends: &[f64]| integrate(ends[0], ends[1], 20, |temperature| self.k(temperature));
        edges.windows(2).map(piece).sum::<f64>() * (to - from).signum()
    }

    fn is_gap(&self) -> bool {
        self.given["emissivities"].is_array() && self.given["air"].is_null()
    }

    /// The coefficients of ISO 6946 for the air and for the radiation, added up.
    fn h_of_air_space(&self, flow: &str) -> f64 {
        let (d, emissivities) = (self.thickness(), &self.given["emissivities"]);
        let moving = [("horizontal", 1.25), ("upward", 1.95)].into_iter().find(|(word, _)| *word == flow);
        let moving = moving.map_or(0.12 / d.powf(0.44), |(_, h)| h);
        let surfaces = 1.0 / number(&emissivities[0]) + 1.0 / number(&emissivities[1]) - 1.0;
        moving.max(0.025 / d) + 4.0 * SIGMA * 283.15_f64.powi(3) / surfaces
    }

    fn number(&self, field: &str) -> f64 {
        number(&self.given[field])
    }

    /// The error that rounding may leave in the difference between this temperature and the inner one.
    fn temperature_error(&self, other: f64) -> f64 {
        1e-8 * (self.inner_temperature.abs() + other.abs() + 273.0)
    }

    fn assert_close(&self, found: f64, expected: f64, allowed: f64) {
        assert!((found - expected).abs() <= allowed, "{found} against {expected} across {}", self.given);
    }
}

//! The temperatures: at each interface, at a peak, and at the probes.

use super::sheet::Sheet;
use crate::{
    geometry::Shape,
    layer::LayerKind,
    problem::{Place, Side},
    units::Quantity,
};

impl Sheet<'_> {
    pub(super) fn temperatures(&mut self) {
        let (problem, count) = (self.problem, self.problem.layers.len());
        self.section("Temperatures");
        let from = if self.fixes_rate(Side::Inside) { Side::Outside } else { Side::Inside };
        let sign = from.pick('-', '+');
        if let (driver, Some(film)) = self.driver(from) {
            self.about(Place::Face(from), "across its film.");
            self.work(
                &format!("T_# = {driver} {sign} {}*{film}", self.rate_at(from.pick(0, count))),
                Quantity::Temperature,
                self.solution.surface_temperature(from),
            );
        }
        for step in 0..count {
            let layer = from.pick(step, count - 1 - step);
            let text = match from {
                Side::Inside if layer + 1 == count && problem.outside.exchange().is_none() => {
                    "its outer face, which comes out as it was given."
                }
                Side::Inside => "its outer face.",
                Side::Outside if self.problem.is_core(layer) => "its centre.",
                Side::Outside => "its inner face.",
            };
            self.about(Place::Layer(layer), text);
            let mut formula = from.pick("T_# = T_@", "T_@ = T_#").to_owned();
            if self.resists(layer) {
                formula += &format!(" {sign} {}*R_#", self.rate_at(layer));
            }
            if self.generates(layer) {
                formula += &format!(" {sign} ΔT_gen,#");
            }
            self.work(
                &formula,
                Quantity::Temperature,
                self.solution.temperatures[from.pick(layer + 1, layer)],
            );
        }
        for layer in 0..count {
            if self.generates(layer) {
                self.parabola(layer);
            }
        }
        for (number, &depth) in (1..).zip(&problem.probes) {
            self.probe(number, depth);
        }
    }

    fn generates(&self, layer: usize) -> bool {
        matches!(self.problem.layers[layer].kind, LayerKind::Solid { generation: Some(_), .. })
    }

    /// The symbol of the mean k between two temperatures in a layer, which is stated if it is not the layer's own.
    fn k_between(&mut self, layer: usize, a: f64, b: f64) -> &'static str {
        let slab = &self.solution.detail.slabs[layer];
        if slab.is_linear() {
            return "k_#";
        }
        self.state_result("k_mean", Quantity::Conductivity, slab.mean_k(a, b).unwrap_or(0.0));
        "k_mean"
    }

    /// The formula for the temperature at `x` from a layer's inner face, or at radius `r`.
    fn temperature_within(&self, layer: usize, k: &str) -> String {
        let mut formula = "T_@".to_owned();
        if !self.problem.is_core(layer) {
            formula +=
                &format!(" - {}*[{}]", self.rate_at(layer), self.conduction_between("r_@", "r", "x", k));
        }
        if self.generates(layer) {
            formula += &format!(
                " - {}",
                self.generation_drop((!self.problem.is_core(layer)).then_some("r_@"), "r", "x", k)
            );
        }
        formula
    }

    fn parabola(&mut self, layer: usize) {
        let (solution, geometry, place) = (self.solution, self.problem.geometry, Place::Layer(layer));
        if solution.detail.slabs[layer].is_linear() {
            self.about(
                place,
                if geometry.is_curved() {
                    "its profile, at radius r."
                } else {
                    "its profile is a parabola, with x from its inner face."
                },
            );
            self.equation(&format!("T = {}", self.temperature_within(layer, "k_#")));
        }
        let Some(offset) = solution.turning_point(layer) else { return };
        let is_peak = solution.source(layer) > 0.0;
        self.about(
            place,
            if is_peak {
                "it is hottest where the heat rate passes through zero."
            } else {
                "it is coldest where the heat rate passes through zero."
            },
        );
        let rate = self.rate_at(layer);
        let position = match geometry.shape() {
            Shape::Plane => format!("x = -{rate}/(q‴_#*A)"),
            Shape::Cylinder => format!("r = sqrt(r_@^2 - {rate}/(π*q‴_#*ℓ))"),
            Shape::Sphere => format!("r = (r_@^3 - 3*{rate}/(4*π*q‴_#))^(1/3)"),
        };
        self.work(
            &position,
            Quantity::Length,
            offset + if geometry.is_curved() { self.problem.radius_of(layer) } else { 0.0 },
        );
        self.point(if is_peak { "T_max" } else { "T_min" }, layer, offset);
    }

    fn probe(&mut self, number: usize, depth: f64) {
        let (symbol, temperature) = (format!("T_P{number}"), self.solution.temperature_at_depth(depth));
        let conducting =
            self.solution.locate(depth).filter(|&(layer, _)| self.solution.mean_k(layer).is_some());
        let Some((layer, offset)) = conducting else {
            self.say(&format!("Probe {number}:"));
            return self.state_result(&symbol, Quantity::Temperature, temperature);
        };
        if self.problem.geometry.is_curved() {
            self.about(Place::Layer(layer), &format!("probe {number}, at radius r."));
            self.state("r", Quantity::Length, self.problem.radius_of(layer) + offset);
        } else {
            self.about(Place::Layer(layer), &format!("probe {number}, at x from its inner face."));
            self.state("x", Quantity::Length, offset);
            if let LayerKind::Rated { thickness, resistance } = self.problem.layers[layer].kind {
                self.work("k_# = L_#/R″_#", Quantity::Conductivity, thickness / resistance);
            }
        }
        self.point(&symbol, layer, offset);
    }

    fn point(&mut self, symbol: &str, layer: usize, offset: f64) {
        let temperature = self.solution.temperature_in(layer, offset);
        let k = self.k_between(layer, self.solution.temperatures[layer], temperature);
        self.work(
            &format!("{symbol} = {}", self.temperature_within(layer, k)),
            Quantity::Temperature,
            temperature,
        );
    }
}

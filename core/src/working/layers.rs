//! The resistance of each layer, and the heat that it releases.

use super::sheet::Sheet;
use crate::{
    conductivity::Conductivity,
    face::HeatInput,
    geometry::Shape,
    layer::{Drive, Generation, LayerKind},
    network::{Element, Stage},
    problem::Place,
    units::{Quantity, System},
};

/// A table's integral is written out as trapezoids up to this many.
const MOST_TRAPEZOIDS: usize = 25;

impl<'a> Sheet<'a> {
    pub(super) fn layer(&mut self, index: usize) {
        let (layer, place, solution) = (&self.problem.layers[index], Place::Layer(index), self.solution);
        let resistance = solution.layer_resistance(index);
        let formula = match &layer.kind {
            LayerKind::Heater(input) => {
                self.about(place, "a thin heater has no resistance, and adds heat.");
                if let HeatInput::Flux(_) = input {
                    self.work(
                        &format!("q_gen,# = q″_#*{}", self.area('@')),
                        Quantity::HeatRate,
                        solution.source(index),
                    );
                }
                return;
            }
            LayerKind::Contact { .. } => {
                self.about(place, "a contact.");
                format!("R″_#/{}", self.area('@'))
            }
            LayerKind::Rated { .. } if !self.problem.geometry.is_curved() => {
                self.about(place, "a rated layer.");
                "R″_#/A".into()
            }
            LayerKind::Rated { thickness, resistance } => {
                self.about(place, "its rating is for a flat layer, so it is turned into a k.");
                self.work("k_# = L_#/R″_#", Quantity::Conductivity, thickness / resistance);
                self.conduction("k_#")
            }
            LayerKind::Solid { k: Conductivity::Constant(_), .. } => {
                self.about(
                    place,
                    if self.problem.is_core(index) {
                        "no heat enters the core at its centre, so it has no resistance of the usual kind."
                    } else {
                        "conduction."
                    },
                );
                self.conduction("k_#")
            }
            LayerKind::Solid { k, .. } => {
                self.about(
                    place,
                    "k varies, and its mean between the two faces acts exactly as a constant k would.",
                );
                self.mean_k(index, k);
                self.conduction("k_#")
            }
            LayerKind::SideBySide { parts, .. } => {
                self.about(
                    place,
                    "materials in parallel, each on its share of the area. Together they act as one k.",
                );
                let letters = || ('a'..).take(parts.len());
                let shares: Vec<String> =
                    letters().map(|letter| format!("f_#{letter}*k_#{letter}")).collect();
                let k = solution.mean_k(index).unwrap_or(0.0);
                self.work(&format!("k_# = {}", shares.join(" + ")), Quantity::Conductivity, k);
                let branches = letters()
                    .zip(&shares)
                    .map(|(letter, share)| (format!("R_#{letter}"), self.conduction(share)))
                    .collect();
                self.parallel(place, branches)
            }
            LayerKind::Gap { k, .. } => self.gap(index, *k > 0.0),
        };
        if resistance.is_finite() {
            self.work(&format!("R_# = {formula}"), Quantity::Resistance, resistance);
        }
        if let LayerKind::Solid { generation: Some(generation), .. } = layer.kind {
            self.generation(index, generation);
        }
    }

    pub(super) fn stage(&self, place: Place) -> Option<&'a Stage> {
        self.network.stages.iter().find(|stage| stage.place == place)
    }

    /// The resistance of the present layer, with this for its k.
    fn conduction(&self, k: &str) -> String {
        self.conduction_between("r_@", "r_#", "L_#", k)
    }

    pub(super) fn conduction_between(&self, inner: &str, outer: &str, thickness: &str, k: &str) -> String {
        match self.problem.geometry.shape() {
            Shape::Plane => format!("{thickness}/({k}*A)"),
            Shape::Cylinder => format!("ln({outer}/{inner})/(2*π*{k}*ℓ)"),
            Shape::Sphere => format!("(1/{inner} - 1/{outer})/(4*π*{k})"),
        }
    }

    /// The drop that generation causes across a shell that no heat enters.
    pub(super) fn generation_drop(
        &self,
        inner: Option<&str>,
        outer: &str,
        thickness: &str,
        k: &str,
    ) -> String {
        match (self.problem.geometry.shape(), inner) {
            (Shape::Plane, _) => format!("q‴_#*{thickness}^2/(2*{k})"),
            (Shape::Cylinder, None) => format!("q‴_#*{outer}^2/(4*{k})"),
            (Shape::Sphere, None) => format!("q‴_#*{outer}^2/(6*{k})"),
            (Shape::Cylinder, Some(inner)) => {
                format!("[q‴_#/(4*{k})]*({outer}^2 - {inner}^2 - 2*{inner}^2*ln({outer}/{inner}))")
            }
            (Shape::Sphere, Some(inner)) => {
                format!("q‴_#*({outer} - {inner})^2*({outer} + 2*{inner})/(6*{k}*{outer})")
            }
        }
    }

    /// Works out each branch of a stage, given as its symbol and formula, and returns the formula for all together.
    fn parallel(&mut self, place: Place, formulas: Vec<(String, String)>) -> String {
        let branches = self.stage(place).into_iter().flat_map(|stage| &stage.branches);
        for ((symbol, formula), branch) in formulas.iter().zip(branches) {
            if let Element::Resistor(Some(resistance)) = branch.element {
                self.work(&format!("{symbol} = {formula}"), Quantity::Resistance, resistance);
            }
        }
        in_parallel(formulas.iter().map(|(symbol, _)| symbol.as_str()))
    }

    fn gap(&mut self, index: usize, has_gas: bool) -> String {
        self.about(
            Place::Layer(index),
            "radiation across the gap, written as an h. It needs absolute temperatures.",
        );
        let surfaces = if self.problem.geometry.is_curved() {
            "1/ε_a,# + [A_@/A_#]*(1/ε_b,# - 1)"
        } else {
            "1/ε_a,# + 1/ε_b,# - 1"
        };
        self.absolute(
            ["T_@", "T_#"],
            [self.solution.temperatures[index], self.solution.temperatures[index + 1]],
            |sheet| {
                let h = sheet.solution.gap_h(index).unwrap_or(0.0);
                sheet.work(
                    &format!("h_r,# = σ*(T_@ + T_#)*(T_@^2 + T_#^2)/({surfaces})"),
                    Quantity::FilmCoefficient,
                    h,
                );
            },
        );
        let radiation = format!("1/(h_r,#*{})", self.area('@'));
        if !has_gas {
            return radiation;
        }
        self.parallel(
            Place::Layer(index),
            vec![("R_gas,#".into(), self.conduction("k_#")), ("R_rad,#".into(), radiation)],
        )
    }

    fn mean_k(&mut self, index: usize, k: &Conductivity) {
        let (inner, outer) = (self.solution.temperatures[index], self.solution.temperatures[index + 1]);
        let mean = self.solution.detail.slabs[index].mean_k(inner, outer).unwrap_or(0.0);
        let formula = match k {
            Conductivity::Linear { .. } => Some("k_ref,#*(1 + β_#*((T_@ + T_#)/2 - T_ref,#))".into()),
            _ if (inner - outer).abs() < 1e-6 => None,
            Conductivity::Polynomial(terms) => {
                let term = |n: usize| match n {
                    0 => "a_0,#".into(),
                    1 => "a_1,#*[(T_@ + T_#)/2]".into(),
                    _ => format!("a_{n},#*[(T_@^{m} - T_#^{m})/({m}*(T_@ - T_#))]", m = n + 1),
                };
                Some((0..terms.len()).map(term).collect::<Vec<String>>().join(" + "))
            }
            Conductivity::Table(points) => {
                self.trapezoids(index, k, points, [inner.min(outer), inner.max(outer)])
            }
            Conductivity::Constant(_) => None,
        };
        match formula {
            Some(formula) => self.work(&format!("k_# = {formula}"), Quantity::Conductivity, mean),
            None => self.state_result("k_#", Quantity::Conductivity, mean),
        }
    }

    /// The mean of a table over a range, as the area under its straight pieces.
    fn trapezoids(
        &mut self,
        index: usize,
        k: &Conductivity,
        points: &[[f64; 2]],
        [low, high]: [f64; 2],
    ) -> Option<String> {
        let within = points
            .iter()
            .map(|point| point[0])
            .filter(|&temperature| low < temperature && temperature < high);
        let corners: Vec<(f64, char)> = [low].into_iter().chain(within).chain([high]).zip('a'..).collect();
        if corners.len() > MOST_TRAPEZOIDS + 1 {
            self.equation("k_# = (∫*k*dT)/(T_@ - T_#)");
            return None;
        }
        for &(temperature, letter) in &corners {
            self.state_result(&format!("T_{letter}"), Quantity::Temperature, temperature);
            self.state_result(&format!("k_{letter}"), Quantity::Conductivity, k.at(temperature));
        }
        if corners.len() == 2 {
            return Some("(k_a + k_b)/2".into());
        }
        let piece = |pair: &[(f64, char)]| {
            format!("[(k_{a} + k_{b})/2]*(T_{b} - T_{a})", a = pair[0].1, b = pair[1].1)
        };
        let area = corners
            .windows(2)
            .map(|pair| k.at(pair[0].0).midpoint(k.at(pair[1].0)) * (pair[1].0 - pair[0].0))
            .sum();
        self.about(
            Place::Layer(index),
            "Θ is ∫k dT between its faces: the area under those points, taken as trapezoids.",
        );
        self.work(
            &format!("Θ = {}", corners.windows(2).map(piece).collect::<Vec<_>>().join(" + ")),
            Quantity::HeatRatePerLength,
            area,
        );
        Some(format!("Θ/(T_{} - T_a)", corners[corners.len() - 1].1))
    }

    fn generation(&mut self, index: usize, generation: Generation) {
        let (geometry, slab) = (self.problem.geometry, &self.solution.detail.slabs[index]);
        self.about(
            Place::Layer(index),
            "the heat that it generates, and the drop that this alone causes across it.",
        );
        let volume = match geometry.shape() {
            Shape::Plane => "A*L_#",
            Shape::Cylinder => "π*(r_#^2 - r_@^2)*ℓ",
            Shape::Sphere => "[4/3]*π*(r_#^3 - r_@^3)",
        };
        self.work_in(
            &format!("V_# = {volume}"),
            self.derived_unit("m³", "ft³", [3, 0, 0]),
            geometry.volume(slab.radius, slab.thickness),
        );
        if let Generation::Electric { drive, resistivity, length } = generation {
            let length = geometry.length().or(length).unwrap_or(0.0);
            self.know("ℓ", self.unit(Quantity::Length), length);
            let ohms = resistivity * length * length / geometry.volume(slab.radius, slab.thickness);
            self.work_in("R_e,# = ρ_e,#*ℓ^2/V_#", self.derived_unit("Ω", "Ω", [0; 3]), ohms);
            let watts = if matches!(drive, Drive::Current(_)) { "I_#^2*R_e,#" } else { "E_#^2/R_e,#" };
            self.know("C", self.derived_unit("", "Btu/(h·W)", [0, 1, 0]), 1.0);
            let formula = if self.units.system == System::Us { format!("C*{watts}") } else { watts.into() };
            self.work(&format!("q_gen,# = {formula}"), Quantity::HeatRate, slab.source);
        }
        match generation {
            Generation::PerVolume(_) => self.work("q_gen,# = q‴_#*V_#", Quantity::HeatRate, slab.source),
            _ => self.work("q‴_# = q_gen,#/V_#", Quantity::Generation, slab.generation),
        }
        let drop = self.generation_drop((!self.problem.is_core(index)).then_some("r_@"), "r_#", "L_#", "k_#");
        self.work(&format!("ΔT_gen,# = {drop}"), Quantity::TemperatureDifference, self.own_drop(index));
    }

    /// The drop across a layer that is due to its own generation.
    pub(super) fn own_drop(&self, index: usize) -> f64 {
        let (slab, temperatures) = (&self.solution.detail.slabs[index], &self.solution.temperatures);
        let integral =
            slab.generation * self.problem.geometry.unit_generation_drop(slab.radius, slab.thickness);
        slab.mean_k(temperatures[index], temperatures[index + 1]).map_or(0.0, |k| integral / k)
    }

    /// Each curved layer again, as a flat one with a mean area.
    pub(super) fn mean_areas(&mut self) {
        let (problem, geometry) = (self.problem, self.problem.geometry);
        self.aside("The curved layers by a mean area");
        for (index, layer) in problem.layers.iter().enumerate() {
            if !geometry.is_curved() || self.problem.is_core(index) || self.solution.mean_k(index).is_none() {
                continue;
            }
            let radii = [problem.radius_of(index), problem.radius_of(index + 1)];
            let (text, area, mean) = match geometry.shape() {
                Shape::Cylinder => (
                    "the flat formula is exact with the log-mean area.",
                    "2*π*r_•*ℓ",
                    "(A_# - A_@)/ln(A_#/A_@)",
                ),
                _ => {
                    ("the flat formula is exact with the geometric-mean area.", "4*π*r_•^2", "sqrt(A_@*A_#)")
                }
            };
            self.about(Place::Layer(index), text);
            for (interface, radius) in ["@", "#"].into_iter().zip(radii) {
                self.work(
                    &format!("A_• = {area}").replace('•', interface),
                    Quantity::Area,
                    geometry.area(radius),
                );
            }
            let exact = layer.thickness() / geometry.unit_resistance(radii[0], layer.thickness());
            self.work(&format!("A_m = {mean}"), Quantity::Area, exact);
            self.work("R_# = L_#/(k_#*A_m)", Quantity::Resistance, self.solution.layer_resistance(index));
            let arithmetic = geometry.area(radii[0]).midpoint(geometry.area(radii[1]));
            let error = 100.0 * (1.0 - exact / arithmetic);
            let error = if error < 0.01 {
                "less than 0.01".into()
            } else {
                crate::units::format::significant(error, 2)
            };
            self.about(
                Place::Layer(index),
                &format!("the arithmetic mean would make R {error} % too small."),
            );
            self.work("A_a = (A_@ + A_#)/2", Quantity::Area, arithmetic);
        }
    }
}

pub(super) fn in_parallel<'a>(resistances: impl Iterator<Item = &'a str>) -> String {
    format!("1/({})", resistances.map(|symbol| format!("1/{symbol}")).collect::<Vec<_>>().join(" + "))
}

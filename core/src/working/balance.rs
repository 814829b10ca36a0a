//! The heat rate, and the check that it balances.

use super::sheet::Sheet;
use crate::{
    layer::LayerKind,
    problem::{Place, Side},
    units::Quantity,
    warning::METALLIC_K,
};

impl Sheet<'_> {
    /// The layers that release heat.
    fn sources(&self) -> Vec<usize> {
        let releases = |index: &usize| {
            matches!(
                self.problem.layers[*index].kind,
                LayerKind::Heater(_) | LayerKind::Solid { generation: Some(_), .. }
            )
        };
        (0..self.problem.layers.len()).filter(releases).collect()
    }

    /// The symbol of the heat rate at an interface. It changes only at a source.
    pub(super) fn rate_at(&self, interface: usize) -> String {
        let sources = self.sources();
        if sources.is_empty() {
            "q".into()
        } else {
            format!(
                "q_{}",
                sources.iter().rev().find(|&&layer| layer < interface).map_or(0, |layer| layer + 1)
            )
        }
    }

    pub(super) fn resists(&self, layer: usize) -> bool {
        !matches!(self.problem.layers[layer].kind, LayerKind::Heater(_))
            && self.solution.layer_resistance(layer).is_finite()
    }

    /// Whether the face fixes its heat rate and leaves its temperature free.
    pub(super) fn fixes_rate(&self, side: Side) -> bool {
        self.problem.face(side).exchange().is_some() && self.paths(side).is_empty()
    }

    /// The symbols and the sum of the resistances from a layer out to the outside temperature.
    fn resistances_from(&self, first: usize) -> (Vec<String>, f64) {
        let layers = || (first..self.problem.layers.len()).filter(|&layer| self.resists(layer));
        let symbols =
            layers().map(|layer| format!("R_{}", layer + 1)).chain(self.driver(Side::Outside).1).collect();
        (
            symbols,
            layers().map(|layer| self.solution.layer_resistance(layer)).sum::<f64>()
                + self.solution.film_resistance(Side::Outside),
        )
    }

    pub(super) fn heat_rates(&mut self) {
        let (solution, last) = (self.solution, self.problem.layers.len());
        self.section("Heat rate");
        match Side::BOTH.into_iter().find(|&side| self.fixes_rate(side)) {
            Some(side) => self.rate_from_face(side),
            None => self.rate_from_resistances(),
        }
        for layer in self.sources() {
            self.about(Place::Layer(layer), "its heat joins the flow.");
            self.work(
                &format!("q_# = {} + q_gen,#", self.rate_at(layer)),
                Quantity::HeatRate,
                solution.detail.heat_rates[layer + 1],
            );
        }
        let rate = self.rate_at(last);
        if solution.heat_rate < 0.0 && !solution.has_sources() {
            self.say("It is negative, so the heat flows inwards.");
        }
        self.about(
            Place::Face(Side::Outside),
            if solution.u_outside.is_some() {
                "the flux and the overall coefficient on its area."
            } else {
                "the flux on its area."
            },
        );
        self.work(&format!("q″ = {rate}/{}", self.area('#')), Quantity::HeatFlux, solution.outside.heat_flux);
        if let Some(u) = solution.u_outside {
            self.work(&format!("U = 1/(R_tot*{})", self.area('#')), Quantity::FilmCoefficient, u);
        }
        let insulation = solution.outermost_conductor().filter(|&(layer, k)| {
            k < METALLIC_K && !self.problem.is_core(layer) && solution.source(layer) == 0.0
        });
        if let Some(((layer, _), critical)) = insulation.zip(solution.critical_radius) {
            self.about(Place::Layer(layer), "up to the critical radius, more of it would lower the sum of its own resistance and that of convection.");
            let factor = if self.problem.geometry.length().is_some() { "" } else { "2*" };
            self.work(&format!("r_cr = {factor}k_#/h_out"), Quantity::Length, critical);
        }
        if let Some(bound) = solution.heat_rate_adiabatic_paths {
            self.other_bound(bound);
        }
    }

    fn other_bound(&mut self, bound: f64) {
        let (problem, solution) = (self.problem, self.solution);
        self.say("For the other bound, no heat passes between the side-by-side paths. Each is solved as if it filled the face, and counts by its share. The truth lies between the two bounds.");
        let strips = &solution.detail.strips;
        if strips.len() > 26 {
            return self.state_result("q_paths", Quantity::HeatRate, bound);
        }
        let mixed: Vec<usize> = (1..)
            .zip(&problem.layers)
            .filter(|(_, layer)| matches!(layer.kind, LayerKind::SideBySide { .. }))
            .map(|(number, _)| number)
            .collect();
        let is_linear = Side::BOTH
            .iter()
            .all(|&side| solution.flow(side).is_none() && solution.face(side).h_radiation.is_none())
            && solution.detail.slabs.iter().all(|slab| slab.is_linear());
        let difference = solution
            .total_resistance
            .map(|total| total * solution.heat_rate)
            .filter(|difference| is_linear && *difference != 0.0);
        let mut terms = Vec::new();
        for (&[share, rate], letter) in strips.iter().zip('a'..) {
            self.state(&format!("f_{letter}"), Quantity::Number, share);
            // With one such layer in a plain chain, a path's resistance is the total with that layer's swapped.
            if let (Some(difference), [layer]) = (difference, &mixed[..]) {
                self.work(
                    &format!("R_{letter} = R_tot - R_{layer} + f_{letter}*R_{layer}{letter}"),
                    Quantity::Resistance,
                    difference / rate,
                );
                let [hot, cold] = Side::BOTH.map(|side| self.driver(side).0);
                self.work(&format!("q_{letter} = ({hot} - {cold})/R_{letter}"), Quantity::HeatRate, rate);
            } else {
                self.state_result(&format!("q_{letter}"), Quantity::HeatRate, rate);
            }
            terms.push(format!("f_{letter}*q_{letter}"));
        }
        self.work(&format!("q_paths = {}", terms.join(" + ")), Quantity::HeatRate, bound);
    }

    fn rate_from_face(&mut self, side: Side) {
        let is_heated = !self.additions(side).is_empty();
        let text = match side {
            _ if is_heated => "its heat input fixes the heat rate.",
            Side::Inside if self.problem.geometry.is_solid() => {
                "a solid body has none, and no heat crosses its centre."
            }
            _ => "no heat crosses it.",
        };
        self.about(Place::Face(side), text);
        let mut formula = if is_heated { side.pick("q_add,$", "-q_add,$").to_owned() } else { String::new() };
        if side == Side::Outside {
            formula.extend(self.sources().iter().map(|layer| format!(" - q_gen,{}", layer + 1)));
        }
        let (symbol, rate) = (self.rate_at(0), self.solution.heat_rate_inside);
        if formula.is_empty() {
            self.state(&symbol, Quantity::HeatRate, rate)
        } else {
            self.work(&format!("{symbol} = {formula}"), Quantity::HeatRate, rate)
        }
    }

    fn rate_from_resistances(&mut self) {
        let ((hot, film), (cold, _)) = (self.driver(Side::Inside), self.driver(Side::Outside));
        let (symbols, sum) = self.resistances_from(0);
        let sources = self.sources();
        let total = if self.solution.total_resistance.is_some() { "R_tot" } else { "R_sum" };
        let is_passive = sources.is_empty();
        self.say(if symbols.len() + film.iter().len() > 1 {
            "The resistances are in series, so they add."
        } else {
            "There is just one resistance."
        });
        let symbols: Vec<String> = film.into_iter().chain(symbols).collect();
        self.work(
            &format!("{total} = {}", symbols.join(" + ")),
            Quantity::Resistance,
            sum + self.solution.film_resistance(Side::Inside),
        );
        self.know(
            "R_tot",
            self.unit(Quantity::Resistance),
            sum + self.solution.film_resistance(Side::Inside),
        );

        let mut difference = format!("{hot} - {cold}");
        for layer in sources {
            let (beyond, resistance) = self.resistances_from(layer + 1);
            let own = (self.problem.layers[layer].thickness() > 0.0).then(|| "ΔT_gen,#".to_owned());
            let carried = match &beyond[..] {
                [] => None,
                [only] => Some(format!("q_gen,#*{only}")),
                all => Some(format!("q_gen,#*({})", all.join(" + "))),
            };
            let terms: Vec<String> = own.into_iter().chain(carried).collect();
            if !terms.is_empty() {
                self.about(Place::Layer(layer), "if all its heat went outwards, it would take up this much of the temperature difference.");
                let drop = self.own_drop(layer) + self.solution.source(layer) * resistance;
                self.work(&format!("ΔT_# = {}", terms.join(" + ")), Quantity::TemperatureDifference, drop);
                difference += &self.expand(" - ΔT_#");
            }
        }
        self.say(if is_passive {
            "The temperature difference drives the heat through them."
        } else {
            "What is left of the difference drives the heat that enters at the inside face."
        });
        self.work(
            &format!("{} = ({difference})/{total}", self.rate_at(0)),
            Quantity::HeatRate,
            self.solution.heat_rate_inside,
        );
    }

    pub(super) fn energy_check(&mut self) {
        self.section("Energy check");
        let exchanging: Vec<Side> =
            Side::BOTH.into_iter().filter(|&side| !self.paths(side).is_empty()).collect();
        for &side in &exchanging {
            self.check_face(side);
        }
        let resistance = |layer: &usize| self.solution.layer_resistance(*layer);
        let resisting =
            (0..self.problem.layers.len()).filter(|layer| self.resists(*layer) && resistance(layer) > 0.0);
        let largest = resisting.max_by(|a, b| resistance(a).total_cmp(&resistance(b)));
        if let (true, Some(layer)) = (exchanging.len() < 2, largest) {
            self.about(
                Place::Layer(layer),
                "the drop across it must carry the heat rate found above, and it does.",
            );
            let own = if self.sources().contains(&layer) { " - ΔT_gen,#" } else { "" };
            self.work(
                &format!("{} = (T_@ - T_#{own})/R_#", self.rate_at(layer)),
                Quantity::HeatRate,
                self.solution.detail.heat_rates[layer],
            );
        }
        if !self.sources().is_empty() {
            self.say("What leaves, less what enters, is the heat generated.");
            let formula =
                format!("q_gen = {} - {}", self.rate_at(self.problem.layers.len()), self.rate_at(0));
            self.work(&formula, Quantity::HeatRate, self.solution.heat_rate - self.solution.heat_rate_inside);
        }
    }

    /// The face's own balance, with T⁴ itself: where a search was needed, this is what it solved.
    fn check_face(&mut self, side: Side) {
        let (state, interface) = (self.solution.surface(side), side.pick(0, self.problem.layers.len()));
        self.about(
            Place::Face(side),
            side.pick(
                "what it takes in at its temperature must be the heat rate found above, and it is.",
                "what it gives off at its temperature must be the heat rate found above, and it is.",
            ),
        );
        let difference = |far: &str, power: &str| {
            side.pick(format!("{far}{power} - T_#{power}"), format!("T_#{power} - {far}{power}"))
        };
        let mut paths = self.paths(side);
        let surroundings = self.problem.face(side).exchange().and_then(|exchange| exchange.surroundings());
        let radiation = state.radiation.filter(|path| path.conductance > 0.0).zip(surroundings).map(
            |(path, surroundings)| {
                paths.pop();
                let far = self.surroundings(side);
                self.absolute(
                    ["T_#", far],
                    [self.solution.surface_temperature(side), surroundings],
                    |sheet| {
                        let formula =
                            format!("q_rad = ε_$*σ*{}*({})", sheet.area('#'), difference(far, "^4"));
                        sheet.work(&formula, Quantity::HeatRate, path.outflow * side.outwards());
                    },
                );
                "q_rad".to_owned()
            },
        );
        let terms: Vec<String> = paths
            .iter()
            .map(|(resistance, far)| format!("({})/{resistance}", difference(far, "")))
            .chain(radiation)
            .collect();
        let additions: String =
            self.additions(side).iter().map(|symbol| format!(" {} {symbol}", side.pick('+', '-'))).collect();
        self.work(
            &format!("{} = {}{additions}", self.rate_at(interface), terms.join(" + ")),
            Quantity::HeatRate,
            self.solution.detail.heat_rates[interface],
        );
    }
}

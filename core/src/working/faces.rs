//! Each face, reduced to one temperature behind one resistance.

use super::{layers::in_parallel, sheet::Sheet};
use crate::{
    convection::{Film, Flow, FlowState, GRAVITY, Medium, TubeRate},
    face::{Exchange, HeatInput},
    fin::Tip,
    problem::{Place, Side},
    radiation::{SIGMA, kelvin},
    units::{Quantity, System, Unit},
};

impl Sheet<'_> {
    pub(super) fn face(&mut self, side: Side) {
        let (place, state) = (Place::Face(side), self.solution.surface(side));
        let Some(exchange) = self.problem.face(side).exchange() else { return };
        if let (Some(convection), Some(path)) = (&exchange.convection, state.bare) {
            if let (&Film::Flow { flow, medium }, Some(found)) = (&convection.h, self.solution.flow(side)) {
                self.flow(side, flow, medium, found);
            }
            match state.fin {
                Some(fin) => self.fins(side, fin),
                None => self.about(place, "convection."),
            }
            let area = if state.fin.is_some() { "A_b,$".into() } else { self.area('#') };
            let symbol = if state.paths().count() > 1 { "R_conv,$" } else { "R_$" };
            if path.conductance > 0.0 {
                self.work(
                    &format!("{symbol} = 1/(h_$*{area})"),
                    Quantity::Resistance,
                    1.0 / path.conductance,
                );
            }
        }
        self.radiation(side, exchange);
        if let Some(HeatInput::Flux(_)) = exchange.input {
            self.about(place, "the heat put in.");
            self.work(&format!("q_add,$ = q″_$*{}", self.area('#')), Quantity::HeatRate, state.input);
        }
        let paths = self.paths(side);
        if state.paths().count() > 1 && !paths.is_empty() {
            self.about(place, "its paths are in parallel.");
            self.work(
                &format!("R_$ = {}", in_parallel(paths.iter().map(|path| path.0))),
                Quantity::Resistance,
                state.resistance(),
            );
        }
        if self.has_blend(side) {
            self.about(place, "all that acts on it amounts to one temperature behind that resistance.");
            let mut terms: Vec<String> =
                paths.iter().map(|(resistance, temperature)| format!("{temperature}/{resistance}")).collect();
            terms.extend(self.additions(side).into_iter().map(String::from));
            let blend = self.solution.surface_temperature(side) - state.outflow() * state.resistance();
            self.work(&format!("T_eq,$ = R_$*({})", terms.join(" + ")), Quantity::Temperature, blend);
        }
    }

    /// The symbols of each finite resistance on a face, and of the temperature that it leads to.
    pub(super) fn paths(&self, side: Side) -> Vec<(&'static str, &'static str)> {
        let state = self.solution.surface(side);
        let all = [
            (state.bare, "R_conv,$", "T_∞,$"),
            (state.fins, "R_fins,$", "T_∞,$"),
            (state.radiation, "R_rad,$", self.surroundings(side)),
        ];
        let present = all.into_iter().filter(|(path, ..)| path.is_some_and(|path| path.conductance > 0.0));
        present
            .map(|(_, resistance, temperature)| {
                (if state.paths().count() > 1 { resistance } else { "R_$" }, temperature)
            })
            .collect()
    }

    /// The symbols of heat that a face gains whatever its temperature.
    pub(super) fn additions(&self, side: Side) -> Vec<&'static str> {
        let face = self.problem.face(side);
        let input = face.exchange().and_then(|exchange| exchange.input).map(|_| "q_add,$");
        input
            .into_iter()
            .chain(face.fins().filter(|fins| matches!(fins.tip, Tip::Held(_))).map(|_| "q_tip,$"))
            .collect()
    }

    pub(super) fn surroundings(&self, side: Side) -> &'static str {
        let own = self.problem.face(side).exchange().and_then(|exchange| exchange.radiation?.surroundings);
        if own.is_some() { "T_sur,$" } else { "T_∞,$" }
    }

    fn has_blend(&self, side: Side) -> bool {
        let paths = self.paths(side);
        paths.first().is_some_and(|first| {
            paths.iter().any(|path| path.1 != first.1) || !self.additions(side).is_empty()
        })
    }

    /// The symbol of the one temperature behind a face's resistance, and of that resistance if it has one.
    pub(super) fn driver(&self, side: Side) -> (String, Option<String>) {
        let tag = side.pick("in", "out");
        match self.paths(side).first() {
            None => (format!("T_{}", side.pick(0, self.problem.layers.len())), None),
            Some(&(_, temperature)) => (
                if self.has_blend(side) { "T_eq,$" } else { temperature }.replace('$', tag),
                Some(format!("R_{tag}")),
            ),
        }
    }

    /// Writes lines in which these two temperatures are absolute.
    pub(super) fn absolute(
        &mut self,
        symbols: [&str; 2],
        temperatures: [f64; 2],
        write: impl FnOnce(&mut Self),
    ) {
        self.know("σ", self.derived_unit("W/(m²·K⁴)", "Btu/(h·ft²·°R⁴)", [-2, 1, -4]), SIGMA);
        for (symbol, temperature) in symbols.into_iter().zip(temperatures) {
            self.know(symbol, self.absolute_scale(), kelvin(temperature));
        }
        write(self);
        for (symbol, temperature) in symbols.into_iter().zip(temperatures) {
            self.know(symbol, self.unit(Quantity::Temperature), temperature);
        }
    }

    fn absolute_scale(&self) -> Unit {
        self.derived_unit("K", "°R", [0, 0, 1])
    }

    fn radiation(&mut self, side: Side, exchange: &Exchange) {
        let state = self.solution.surface(side);
        let (Some(path), Some(temperature)) = (state.radiation, exchange.surroundings()) else { return };
        self.about(Place::Face(side), "radiation, written as an h. It needs absolute temperatures.");
        let far = self.surroundings(side);
        self.absolute(["T_#", far], [self.solution.surface_temperature(side), temperature], |sheet| {
            sheet.work(
                &format!("h_r,$ = ε_$*σ*(T_# + {far})*(T_#^2 + {far}^2)"),
                Quantity::FilmCoefficient,
                path.conductance / state.area,
            );
        });
        if path.conductance > 0.0 {
            let symbol = if state.paths().count() > 1 { "R_rad,$" } else { "R_$" };
            self.work(
                &format!("{symbol} = 1/(h_r,$*{})", self.area('#')),
                Quantity::Resistance,
                1.0 / path.conductance,
            );
        }
    }

    fn flow(&mut self, side: Side, flow: Flow, medium: Medium, found: &FlowState) {
        let (problem, fluid, surface) =
            (self.problem, medium.at(found.properties_at), self.solution.surface_temperature(side));
        let reads_surface = flow.reads_surface_viscosity(problem.geometry.shape());
        let at_film = !(reads_surface || matches!(flow, Flow::Tube { .. }));
        let text = match medium {
            Medium::BuiltIn(fluid) => format!(
                "the properties of {}, at the {} temperature.",
                fluid.name().to_ascii_lowercase(),
                if at_film { "film" } else { "fluid’s" }
            ),
            Medium::Own(_) => "the fluid’s properties, as given.".into(),
        };
        self.about(Place::Face(side), &text);
        let is_ideal_gas = found.rayleigh.is_some() && fluid.expansion.is_none();
        if at_film && (is_ideal_gas || matches!(medium, Medium::BuiltIn(_))) {
            self.work("T_film = (T_# + T_∞,$)/2", Quantity::Temperature, found.properties_at);
        }
        self.state_result("k", Quantity::Conductivity, fluid.k);
        self.state_result("ρ", Quantity::Density, fluid.density);
        self.state_result("μ", Quantity::Viscosity, fluid.viscosity);
        self.state_result("c_p", Quantity::SpecificHeat, fluid.specific_heat);
        if reads_surface {
            self.state_result("μ_s", Quantity::Viscosity, medium.at(surface).viscosity);
        }
        if is_ideal_gas {
            self.know("T_film", self.absolute_scale(), kelvin(found.properties_at));
            self.work("β = 1/T_film", Quantity::PerDegree, 1.0 / kelvin(found.properties_at));
        } else if let (Some(_), Some(expansion)) = (found.rayleigh, fluid.expansion) {
            self.state_result("β", Quantity::PerDegree, expansion);
        }

        self.about(Place::Face(side), &format!("h from the flow ({}).", found.nusselt.correlation));
        let length = if problem.geometry.is_curved() { "D" } else { "L_$" };
        if problem.geometry.is_curved() {
            self.work("D = 2*r_#", Quantity::Length, 2.0 * problem.face_radius(side));
        }
        // In US units k is per hour and μ per second.
        self.know("C", self.derived_unit("", "s/h", [0; 3]), 3600.0);
        self.work(
            if self.units.system == System::Us { "Pr = C*μ*c_p/k" } else { "Pr = μ*c_p/k" },
            Quantity::Number,
            found.prandtl,
        );
        if let Some(reynolds) = found.reynolds {
            let by_mass = matches!(flow, Flow::Tube { rate: TubeRate::MassFlow(_), .. });
            self.work(
                &if by_mass { "Re = 4*w_$/(π*D*μ)".into() } else { format!("Re = ρ*u_$*{length}/μ") },
                Quantity::Number,
                reynolds,
            );
        }
        if let Some(rayleigh) = found.rayleigh {
            self.know("g", self.derived_unit("m/s²", "ft/s²", [1, 0, 0]), GRAVITY);
            self.work(
                &format!("Ra = g*abs(β*(T_# - T_∞,$))*{length}^3*ρ^2*Pr/μ^2"),
                Quantity::Number,
                rayleigh,
            );
        }
        if let Some(friction) = found.nusselt.friction {
            self.work("f = 1/(0.790*ln(Re) - 1.64)^2", Quantity::Number, friction);
        }
        match found.nusselt.formula {
            "" => self.state("Nu", Quantity::Number, found.nusselt.value),
            formula => self.work(&format!("Nu = {formula}"), Quantity::Number, found.nusselt.value),
        }
        self.work(&format!("h_$ = Nu*k/{length}"), Quantity::FilmCoefficient, found.h);
    }
}

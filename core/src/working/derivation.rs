//! From the general heat equation to the resistance of a layer, in the coordinates of the shape.

use super::sheet::Sheet;
use crate::{
    geometry::Shape,
    problem::{Place, Side},
};

struct Coordinates {
    name: &'static str,
    conduction: &'static str,
    reduced: &'static str,
    /// With constant k: the part from generation, and the part that is left without it.
    integrated: [&'static str; 2],
    fitted: &'static str,
    heat_rate: &'static str,
    resistance: &'static str,
}

const PLANE: Coordinates = Coordinates {
    name: "Cartesian",
    conduction: "[∂/∂x]*(k*[∂T/∂x]) + [∂/∂y]*(k*[∂T/∂y]) + [∂/∂z]*(k*[∂T/∂z])",
    reduced: "[d/dx]*(k*[dT/dx])",
    integrated: ["-q‴*x^2/(2*k)", "C_1*x + C_2"],
    fitted: "x/L",
    heat_rate: "-k*A*[dT/dx]",
    resistance: "L/(k*A)",
};
const CYLINDER: Coordinates = Coordinates {
    name: "cylindrical",
    conduction: "[1/r]*[∂/∂r]*(k*r*[∂T/∂r]) + [1/r^2]*[∂/∂φ]*(k*[∂T/∂φ]) + [∂/∂z]*(k*[∂T/∂z])",
    reduced: "[1/r]*[d/dr]*(k*r*[dT/dr])",
    integrated: ["-q‴*r^2/(4*k)", "C_1*ln(r) + C_2"],
    fitted: "ln(r/r_a)/ln(r_b/r_a)",
    heat_rate: "-k*(2*π*r*ℓ)*[dT/dr]",
    resistance: "ln(r_b/r_a)/(2*π*k*ℓ)",
};
const SPHERE: Coordinates = Coordinates {
    name: "spherical",
    conduction: "[1/r^2]*[∂/∂r]*(k*r^2*[∂T/∂r]) + [1/(r^2*sin*θ)]*[∂/∂θ]*(k*sin*θ*[∂T/∂θ]) + [1/(r*sin*θ)^2]*[∂/∂φ]*(k*[∂T/∂φ])",
    reduced: "[1/r^2]*[d/dr]*(k*r^2*[dT/dr])",
    integrated: ["-q‴*r^2/(6*k)", "C_1/r + C_2"],
    fitted: "(1/r_a - 1/r)/(1/r_a - 1/r_b)",
    heat_rate: "-k*(4*π*r^2)*[dT/dr]",
    resistance: "(1/r_a - 1/r_b)/(4*π*k)",
};

impl Sheet<'_> {
    pub(super) fn derivation(&mut self) {
        let geometry = self.problem.geometry;
        let Coordinates { name, conduction, reduced, integrated, fitted, heat_rate, resistance } =
            match geometry.shape() {
                Shape::Plane => PLANE,
                Shape::Cylinder => CYLINDER,
                Shape::Sphere => SPHERE,
            };
        let (along, generates) = (
            if geometry.is_curved() { 'r' } else { 'x' },
            self.solution.detail.slabs.iter().any(|slab| slab.generation != 0.0),
        );
        self.aside("Where this comes from");
        self.say(&format!("Energy is conserved in every small volume, and Fourier’s law gives the flux. In {name} coordinates that is the heat equation:"));
        self.equation(&format!("{conduction} + q‴ = ρ*c_p*[∂T/∂t]"));
        self.say(&format!(
            "Nothing changes with time, and T depends on {along} alone{}:",
            if generates { "" } else { ". With no generation" }
        ));
        self.equation(&format!("{reduced}{} = 0", if generates { " + q‴" } else { "" }));
        self.say("Integrating twice within a layer of constant k leaves two constants:");
        self.equation(&if generates {
            format!("T = {} + {}", integrated[0], integrated[1])
        } else {
            format!("T = {}", integrated[1])
        });
        if self.problem.layers.len() > 1 {
            self.say("Where two layers touch, they share their temperature and their flux. A contact adds a step in T, and a heater a step in flux. The faces give the last two conditions.");
        }
        for side in Side::BOTH {
            self.boundary_condition(side, along);
        }
        self.say(&format!(
            "Between the faces a and b of a layer{}, the constants come out as:",
            if generates { " that generates nothing" } else { "" }
        ));
        self.equation(&format!("T = T_a - (T_a - T_b)*[{fitted}]"));
        self.say(
            "Fourier’s law then gives the same heat rate all through the layer, in the form of Ohm’s law:",
        );
        self.equation(&format!("q = {heat_rate} = (T_a - T_b)/R"));
        self.equation(&format!("R = {resistance}"));
        if self.solution.detail.slabs.iter().any(|slab| matches!(slab.law, crate::steady::Law::Varying(_))) {
            self.say("Where k varies, the same steps hold for ∫k dT in place of kT, so R keeps its form with the mean k.");
        }
    }

    fn boundary_condition(&mut self, side: Side, along: char) {
        let (face, place) = (self.problem.face(side), Place::Face(side));
        let Some(exchange) = face.exchange() else {
            self.about(place, "its temperature is given.");
            return self.equation("T = T_#");
        };
        if face.is_insulated() {
            self.about(
                place,
                if side == Side::Inside && self.problem.geometry.is_solid() {
                    "at the centre the profile is flat, by symmetry."
                } else {
                    "no heat crosses it."
                },
            );
            return self.equation(&format!("dT/d{along} = 0"));
        }
        let absolute = if exchange.radiation.is_some() {
            " The fourth powers are of absolute temperatures."
        } else {
            ""
        };
        self.about(place, &format!("the flux conducted to it is the flux that leaves it.{absolute}"));
        let convection = exchange.convection.as_ref().map(|convection| {
            if convection.fins.is_some() {
                format!("(T - T_∞,$)*(1/R_conv,$ + 1/R_fins,$)/{}", self.area('#'))
            } else {
                "h_$*(T - T_∞,$)".into()
            }
        });
        let radiation = exchange.radiation.map(|_| format!("ε_$*σ*(T^4 - {}^4)", self.surroundings(side)));
        let leaving: Vec<String> = convection.into_iter().chain(radiation).collect();
        let gained: String =
            self.additions(side).iter().map(|symbol| format!(" - {symbol}/{}", self.area('#'))).collect();
        self.equation(&format!("{}k*[dT/d{along}] = {}{gained}", side.pick("", "-"), leaving.join(" + ")));
    }
}

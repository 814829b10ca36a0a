//! The resistance of a face's fins.

use super::{Function, sheet::Sheet};
use crate::{
    fin::{Fin, Profile, Taper, Tip},
    problem::{Place, Side},
    units::Quantity,
};

/// Past this argument the Bessel functions leave a calculator's range.
const LARGEST_ARGUMENT: f64 = 200.0;

impl Sheet<'_> {
    pub(super) fn fins(&mut self, side: Side, fin: Fin) {
        let (place, state, count) = (Place::Face(side), self.solution.surface(side), fin.fins.count);
        let (section, m) = match fin.fins.profile {
            Profile::Straight { .. } => ("t_$*b_$", "2*h_$/(k_f,$*t_$)"),
            Profile::Annular { .. } => ("2*π*r_#*t_$", "2*h_$/(k_f,$*t_$)"),
            Profile::Pin { .. } => ("π*d_$^2/4", "4*h_$/(k_f,$*d_$)"),
        };
        let text = match fin.fins.tip {
            Tip::Infinite => "very long fins.",
            Tip::Held(_) => {
                "fins whose tips are held at a temperature. What holds them acts as a heat input at their base."
            }
            _ if !fin.fins.profile.is_blunt() => "tapered fins.",
            Tip::Convective => "fins whose tips convect.",
            Tip::Adiabatic => "fins with adiabatic tips.",
        };
        self.about(
            place,
            &format!("{text} First a fin’s cross-section at its base, and the fin parameter m."),
        );
        self.work(&format!("A_c = {section}"), Quantity::Area, fin.footprint());
        if fin.h > 0.0 {
            self.work_in(&format!("m = sqrt({m})"), self.derived_unit("m⁻¹", "ft⁻¹", [-1, 0, 0]), fin.m());
            if fin.fins.tip != Tip::Infinite {
                self.work("mL = m*L_f,$", Quantity::Number, fin.m() * fin.fins.length);
            }
            let formula = match fin.fins.tip {
                Tip::Infinite => "1/(N_$*k_f,$*A_c*m)",
                Tip::Held(tip) => {
                    let excess = tip - self.problem.face(side).driving_temperature().unwrap_or(tip);
                    self.work(
                        "q_tip,$ = N_$*k_f,$*A_c*m*(T_tip,$ - T_∞,$)/sinh(mL)",
                        Quantity::HeatRate,
                        count * fin.tip_coupling() * excess,
                    );
                    "tanh(mL)/(N_$*k_f,$*A_c*m)"
                }
                Tip::Convective | Tip::Adiabatic => {
                    self.efficiency(place, fin);
                    "1/(N_$*η_f*h_$*A_f)"
                }
            };
            self.work(
                &format!("R_fins,$ = {formula}"),
                Quantity::Resistance,
                1.0 / (count * fin.conductance()),
            );
        }
        self.about(place, "convection from the bare face between the fins.");
        self.work(
            &format!("A_b,$ = {} - N_$*A_c", self.area('#')),
            Quantity::Area,
            state.area - count * fin.footprint(),
        );
    }

    /// h/(mk) at a tip that convects, and otherwise 0.
    fn tip_loss(fin: Fin) -> f64 {
        if fin.fins.tip == Tip::Convective && fin.fins.profile.is_blunt() {
            fin.h / (fin.m() * fin.fins.k)
        } else {
            0.0
        }
    }

    fn efficiency(&mut self, place: Place, fin: Fin) {
        let (profile, m, tip_loss) = (fin.fins.profile, fin.m(), Self::tip_loss(fin));
        let convects = tip_loss > 0.0;
        if convects {
            self.about(place, "B measures the convection from a fin’s tip.");
            self.work("B = h_$/(m*k_f,$)", Quantity::Number, tip_loss);
        }
        let rim = fin.radius + fin.fins.length;
        let uniform = if convects { "(tanh(mL) + B)/((1 + B*tanh(mL))*(mL + B))" } else { "tanh(mL)/mL" };
        let (sides, tip, efficiency, argument) = match profile {
            Profile::Pin { .. } => ("π*d_$*L_f,$", " + A_c", uniform, 0.0),
            Profile::Straight { taper: Taper::Rectangular, .. } => ("2*b_$*L_f,$", " + A_c", uniform, 0.0),
            Profile::Straight { taper: Taper::Triangular, .. } => {
                let argument = 2.0 * m * fin.fins.length;
                if argument < LARGEST_ARGUMENT {
                    self.about(place, "I₀ and I₁ are modified Bessel functions, from a table.");
                    self.bessel('b', "2*mL", argument, &[Function::I0, Function::I1]);
                }
                ("2*b_$*sqrt(L_f,$^2 + (t_$/2)^2)", "", "I_1,b/(mL*I_0,b)", argument)
            }
            Profile::Straight { taper: Taper::Parabolic, thickness, .. } => {
                self.work(
                    "C = sqrt(1 + (t_$/L_f,$)^2)",
                    Quantity::Number,
                    (thickness / fin.fins.length).hypot(1.0),
                );
                ("b_$*(C*L_f,$ + [L_f,$^2/t_$]*ln(t_$/L_f,$ + C))", "", "2/(1 + sqrt(1 + 4*mL^2))", 0.0)
            }
            Profile::Annular { .. } => {
                self.about(place, "the modified Bessel functions I and K, from a table, at the fin’s base (b) and its rim (f). W₁ and W₂ fit them to the rim.");
                self.work("r_f = r_# + L_f,$", Quantity::Length, rim);
                if m * rim < LARGEST_ARGUMENT {
                    self.annular_weights(m * fin.radius, m * rim, tip_loss);
                }
                let efficiency = "[k_f,$*A_c*m/(h_$*A_f)]*((W_2*K_1,b - W_1*I_1,b)/(W_1*I_0,b + W_2*K_0,b))";
                ("2*π*(r_f^2 - r_#^2)", " + 2*π*r_f*t_$", efficiency, m * rim)
            }
        };
        self.about(place, "one fin’s area, its efficiency η, and so the resistance of all the fins.");
        self.work(&format!("A_f = {sides}{}", if convects { tip } else { "" }), Quantity::Area, fin.area());
        let value = fin.efficiency().unwrap_or(1.0);
        if argument < LARGEST_ARGUMENT {
            self.work(&format!("η_f = {efficiency}"), Quantity::Number, value);
        } else {
            self.state_result("η_f", Quantity::Number, value);
        }
    }

    /// The argument at one place on a fin, and the value of each function there.
    fn bessel(&mut self, place: char, formula: &str, argument: f64, functions: &[Function]) {
        self.work(&format!("z_{place} = {formula}"), Quantity::Number, argument);
        for function in functions {
            self.work(
                &format!("{name},{place} = {name}(z_{place})", name = function.name()),
                Quantity::Number,
                function.of(argument),
            );
        }
    }

    /// The weights of I₀ and K₀ that meet the condition at the rim.
    fn annular_weights(&mut self, base: f64, rim: f64, tip_loss: f64) {
        let all = [Function::I1, Function::K1, Function::I0, Function::K0];
        self.bessel('b', "m*r_#", base, &all);
        self.bessel('f', "m*r_f", rim, if tip_loss > 0.0 { &all } else { &all[..2] });
        let [first, second] = if tip_loss > 0.0 { [" - B*K_0,f", " + B*I_0,f"] } else { [""; 2] };
        self.work(
            &format!("W_1 = K_1,f{first}"),
            Quantity::Number,
            Function::K1.of(rim) - tip_loss * Function::K0.of(rim),
        );
        self.work(
            &format!("W_2 = I_1,f{second}"),
            Quantity::Number,
            Function::I1.of(rim) + tip_loss * Function::I0.of(rim),
        );
    }

    /// Once the base's temperature is known: the heat into one fin, and the temperature of its tip.
    pub(super) fn one_fin(&mut self, side: Side) {
        let results = self.solution.face(side);
        let (Some(fin), Some(heat_rate), Some(tip)) = (
            self.solution.fin(side).filter(|fin| fin.h > 0.0),
            results.fin_base_heat_rate,
            results.fin_tip_temperature,
        ) else {
            return;
        };
        self.about(Place::Face(side), "one fin.");
        let from_tip = if matches!(fin.fins.tip, Tip::Held(_)) { " - q_tip,$/N_$" } else { "" };
        self.work(&format!("q_f = (T_# - T_∞,$)/(N_$*R_fins,$){from_tip}"), Quantity::HeatRate, heat_rate);
        let ml = fin.m() * fin.fins.length;
        match fin.fins.tip {
            Tip::Held(_) | Tip::Infinite => {}
            _ if !fin.fins.profile.is_uniform() || ml > LARGEST_ARGUMENT => {
                self.state_result("T_tip,$", Quantity::Temperature, tip)
            }
            _ => {
                // The other face's fins may have used these symbols since.
                self.know("mL", self.unit(Quantity::Number), ml);
                self.know("B", self.unit(Quantity::Number), Self::tip_loss(fin));
                let decay =
                    if fin.fins.tip == Tip::Convective { "(cosh(mL) + B*sinh(mL))" } else { "cosh(mL)" };
                self.work(&format!("T_tip,$ = T_∞,$ + (T_# - T_∞,$)/{decay}"), Quantity::Temperature, tip);
            }
        }
    }
}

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
        self.about(place, text);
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
                    self.efficiency(fin);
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

    fn efficiency(&mut self, fin: Fin) {
        let (profile, m) = (fin.fins.profile, fin.m());
        let convects = fin.fins.tip == Tip::Convective && profile.is_blunt();
        let tip_loss = if convects { fin.h / (m * fin.fins.k) } else { 0.0 };
        if convects {
            self.work("B = h_$/(m*k_f,$)", Quantity::Number, tip_loss);
        }
        let rim = fin.radius + fin.fins.length;
        let uniform = if convects { "(tanh(mL) + B)/((1 + B*tanh(mL))*(mL + B))" } else { "tanh(mL)/mL" };
        let (sides, tip, efficiency, argument) = match profile {
            Profile::Pin { .. } => ("π*d_$*L_f,$", " + A_c", uniform, 0.0),
            Profile::Straight { taper: Taper::Rectangular, .. } => ("2*b_$*L_f,$", " + A_c", uniform, 0.0),
            Profile::Straight { taper: Taper::Triangular, .. } => {
                ("2*b_$*sqrt(L_f,$^2 + (t_$/2)^2)", "", "I_1(2*mL)/(mL*I_0(2*mL))", 2.0 * m * fin.fins.length)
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
                self.work("r_f = r_# + L_f,$", Quantity::Length, rim);
                if m * rim < LARGEST_ARGUMENT {
                    self.annular_weights(m * fin.radius, m * rim, tip_loss);
                }
                let efficiency =
                    "[k_f,$*A_c*m/(h_$*A_f)]*[(C_2*K_1(mr) - C_1*I_1(mr))/(C_1*I_0(mr) + C_2*K_0(mr))]";
                ("2*π*(r_f^2 - r_#^2)", " + 2*π*r_f*t_$", efficiency, m * rim)
            }
        };
        self.work(&format!("A_f = {sides}{}", if convects { tip } else { "" }), Quantity::Area, fin.area());
        let value = fin.efficiency().unwrap_or(1.0);
        if argument < LARGEST_ARGUMENT {
            self.work(&format!("η_f = {efficiency}"), Quantity::Number, value);
        } else {
            self.state_result("η_f", Quantity::Number, value);
        }
    }

    /// The weights of I₀ and K₀ that meet the condition at the rim.
    fn annular_weights(&mut self, base: f64, rim: f64, tip_loss: f64) {
        self.work("mr = m*r_#", Quantity::Number, base);
        self.work("mr_f = m*r_f", Quantity::Number, rim);
        let [first, second] = if tip_loss > 0.0 { [" - B*K_0(mr_f)", " + B*I_0(mr_f)"] } else { [""; 2] };
        self.work(
            &format!("C_1 = K_1(mr_f){first}"),
            Quantity::Number,
            Function::K1.of(rim) - tip_loss * Function::K0.of(rim),
        );
        self.work(
            &format!("C_2 = I_1(mr_f){second}"),
            Quantity::Number,
            Function::I1.of(rim) + tip_loss * Function::I0.of(rim),
        );
    }
}

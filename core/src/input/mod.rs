//! Reading and changing any one number of a problem, by its address.

mod key;
mod naming;
mod slots;

pub(crate) use key::{HOTTEST, LARGEST};
pub use key::{Key, Rule, Spec};

use crate::{
    conductivity::{self, Conductivity},
    layer::LayerKind,
    problem::{Place, Problem},
    study::Steering,
    units::{Quantity, Unit, Units, format},
};

/// One number of a problem.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Input {
    pub place: Place,
    pub key: Key,
}

impl Input {
    /// `None` where the problem has no such number.
    pub fn get(self, problem: &Problem) -> Option<f64> {
        let stored = |key: Key| slots::value(problem, Self { key, ..self });
        match self.key {
            Key::InnerDiameter => Some(2.0 * stored(Key::InnerRadius)?),
            Key::ProbeRadius(index) => {
                Some(problem.geometry.inner_radius() + stored(Key::ProbeDepth(index))?)
            }
            Key::Coefficient(power) => self.shown_coefficients(problem)?.get(power).copied(),
            Key::Interface(interface) => {
                Some(format::round(*problem.solve().ok()?.temperatures.get(interface)?, 4))
            }
            Key::Guess(interface) => problem.guesses().get(interface).copied(),
            Key::CoreRadius => stored(Key::Thickness),
            Key::KinematicViscosity => Some(stored(Key::Viscosity)? / stored(Key::Density)?),
            Key::Prandtl => Some(stored(Key::Viscosity)? * stored(Key::SpecificHeat)? / stored(Key::FluidK)?),
            key => stored(key),
        }
    }

    /// Changes the number, or says why that value will not do.
    pub fn set(self, problem: &mut Problem, value: f64) -> Result<(), String> {
        if let Some(objection) = self.key.objection(value) {
            return Err(format!("{} {objection}.", self.key.label()));
        }
        let start = problem.geometry.inner_radius();
        match self.key {
            Key::InnerDiameter => Self { key: Key::InnerRadius, ..self }.set(problem, value / 2.0),
            Key::ProbeRadius(index) if value >= start => {
                self.move_probe(problem, index, format::round(value - start, 13))
            }
            Key::ProbeRadius(_) => Err(self.outside_the_body(problem)),
            Key::ProbeDepth(index) => self.move_probe(problem, index, value),
            Key::Coefficient(power) => self.set_coefficient(problem, power, value),
            Key::CoreRadius => Self { key: Key::Thickness, ..self }.set(problem, value),
            Key::Prandtl => self.scale(problem, value, Key::SpecificHeat, 1),
            Key::KinematicViscosity => {
                self.scale(problem, value, Key::SpecificHeat, -1)?;
                self.scale(problem, value, Key::Viscosity, 1)
            }
            Key::Interface(interface) => Steering::steer(problem, interface, value, false),
            Key::Guess(interface) => {
                problem.set_guess(interface, value);
                Ok(())
            }
            Key::SweepFrom(_) | Key::SweepTo(_) => self.move_sweep_end(problem, value),
            Key::Fraction(part) => {
                slots::store(problem, self, value);
                // Of just two shares, one decides the other.
                let share = |part: usize| Self { key: Key::Fraction(part), ..self };
                if part < 2 && share(2).get(problem).is_none() && value < 1.0 {
                    slots::store(problem, share(1 - part), format::round(1.0 - value, 14));
                }
                Ok(())
            }
            _ => {
                slots::store(problem, self, value);
                Ok(())
            }
        }
    }

    /// As [`Self::set`], but an interface's temperature goes as far as it can towards one that is out of reach.
    pub fn pull(self, problem: &mut Problem, value: f64) -> Result<(), String> {
        match self.key {
            Key::Interface(interface) => Steering::steer(problem, interface, value, true),
            _ => self.set(problem, value),
        }
    }

    /// The number of the document that this one stands for.
    pub fn stored(self) -> Self {
        let key = match self.key {
            Key::InnerDiameter => Key::InnerRadius,
            Key::ProbeRadius(index) => Key::ProbeDepth(index),
            Key::CoreRadius => Key::Thickness,
            Key::Coefficient(power) => Key::Term(power),
            Key::KinematicViscosity => Key::Viscosity,
            Key::Prandtl => Key::SpecificHeat,
            key => key,
        };
        Self { key, ..self }
    }

    pub fn whole_if_counted(self, value: f64) -> f64 {
        if self.key == Key::FinCount { value.round() } else { value }
    }

    pub fn quantity(self) -> Quantity {
        self.key.spec().quantity
    }

    /// Whether a search may try this value. It takes the number of fins to be continuous.
    pub fn admits(self, value: f64) -> bool {
        self.key.objection(if self.key == Key::FinCount { value.floor() } else { value }).is_none()
    }

    /// Changes the number for a search or a sweep. The other shares of a face keep their proportions.
    pub fn vary(self, problem: &mut Problem, value: f64) -> Result<(), String> {
        if let (Key::Fraction(varied), Place::Layer(index)) = (self.key, self.place)
            && let Some(LayerKind::SideBySide { parts, .. }) =
                problem.layers.get_mut(index).map(|layer| &mut layer.kind)
            && parts.len() > 2
            && (0.0..1.0).contains(&value)
        {
            let others: f64 = parts.iter().map(|part| part.fraction).sum::<f64>() - parts[varied].fraction;
            parts.iter_mut().for_each(|part| part.fraction *= (1.0 - value) / others);
        }
        if self.key == Key::FinCount && self.admits(value) {
            slots::store(problem, self, value);
            return Ok(());
        }
        self.set(problem, value)
    }

    fn move_sweep_end(self, problem: &mut Problem, value: f64) -> Result<(), String> {
        let Some(sweep) = &problem.study.sweep else { return Ok(()) };
        let is_start = matches!(self.key, Key::SweepFrom(_));
        if is_start && value >= sweep.between[1] || !is_start && value <= sweep.between[0] {
            return Err("The sweep must run from a lower value to a higher one.".into());
        }
        if sweep.is_logarithmic && value < 1.0 / LARGEST {
            return Err("A logarithmic sweep must stay above zero.".into());
        }
        slots::store(problem, self, value);
        Ok(())
    }

    /// Reads what was typed, in the problem's units, and changes the number to it.
    pub fn set_typed(self, problem: &mut Problem, typed: &str) -> Result<(), String> {
        self.set(problem, problem.display.units.read(self.key.spec().quantity, typed)?)
    }

    /// Multiplies another number by this power of the factor that takes this one to `value`.
    fn scale(self, problem: &mut Problem, value: f64, other: Key, power: i32) -> Result<(), String> {
        let other = Self { key: other, ..self };
        let (Some(present), Some(stored)) = (self.get(problem), other.get(problem)) else { return Ok(()) };
        other.set(problem, stored * (value / present).powi(power))
    }

    fn move_probe(self, problem: &mut Problem, index: usize, depth: f64) -> Result<(), String> {
        if !problem.holds_depth(depth) {
            return Err(self.outside_the_body(problem));
        }
        slots::store(problem, Self { key: Key::ProbeDepth(index), ..self }, depth);
        Ok(())
    }

    fn outside_the_body(self, problem: &Problem) -> String {
        let start =
            if matches!(self.key, Key::ProbeRadius(_)) { problem.geometry.inner_radius() } else { 0.0 };
        let [from, to] = [start, start + problem.thickness()]
            .map(|end| problem.display.units.show_entry(Quantity::Thickness, end));
        format!("A probe must lie in the body, from {from} to {to}.")
    }

    fn shown_coefficients(self, problem: &Problem) -> Option<Vec<f64>> {
        let Place::Layer(index) = self.place else { return None };
        let LayerKind::Solid { k: Conductivity::Polynomial(stored), .. } = &problem.layers.get(index)?.kind
        else {
            return None;
        };
        Some(coefficients_in(problem.display.units, stored))
    }

    fn set_coefficient(self, problem: &mut Problem, power: usize, value: f64) -> Result<(), String> {
        let mut shown = self.shown_coefficients(problem).unwrap_or_default();
        if let Some(coefficient) = shown.get_mut(power) {
            *coefficient = value;
        }
        let (k, degree) = polynomial_units(problem.display.units);
        let stored = conductivity::rebase(&shown, k.size, 1.0 / degree.size, degree.offset);
        if let Some(objection) = stored.iter().find_map(|&coefficient| self.key.objection(coefficient)) {
            return Err(format!("{} {objection}.", self.key.label()));
        }
        for (power, coefficient) in stored.into_iter().enumerate() {
            slots::store(problem, Self { key: Key::Term(power), ..self }, coefficient);
        }
        Ok(())
    }
}

fn polynomial_units(units: Units) -> (Unit, Unit) {
    (units.unit(Quantity::Conductivity), units.unit(Quantity::Temperature))
}

/// The coefficients of the same k(T) in these units.
pub(crate) fn coefficients_in(units: Units, stored: &[f64]) -> Vec<f64> {
    let (k, degree) = polynomial_units(units);
    conductivity::rebase(stored, 1.0 / k.size, degree.size, -degree.offset * degree.size)
}

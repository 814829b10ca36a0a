//! Reads and changes the value of a control.

use super::{
    description::Control,
    moisture::{SET_MOIST_VALUE, SET_VAPOUR_FORM, input_of_month, inverse},
    widths::{SET_SPACING, SET_WIDTH},
};
use crate::{
    document::Problem,
    editing::teaching,
    fields::{
        Field, Input, Key, LARGEST,
        kinds::{conductivity, design, flow, geometry, heat_store},
    },
    physics::{
        basics::{Interval, Side},
        design::{Layer, Place},
        laws::{
            conductivity::Conductivity,
            convection::{Film, Medium},
            fluid::FluidProperties,
        },
    },
    study::{IfOutOfReach, STEER},
    words::{format, messages::EditError, units::Quantity},
};

impl Control {
    /// Returns `None` if the problem has no such number.
    pub fn get(self, problem: &Problem) -> Option<f64> {
        let (design, study) = (&problem.design, &problem.study);
        let stored = || self.stored()?.get(design);
        match self {
            Self::Input(_) | Self::CoreRadius | Self::LayerInitial(_) | Self::Spacing => stored(),
            Self::PartWidth { .. } => Some(stored()? * design.section.as_ref()?.height),
            Self::InnerDiameter | Self::CoreDiameter | Self::WholePlate => Some(2.0 * stored()?),
            Self::StoreVolume(layer) => design.layers.get(layer)?.store()?.volume(),
            Self::ProbeRadius(_) => Some(design.geometry.inner_radius() + stored()?),
            Self::Coefficient { layer, power } => shown_coefficients(problem, layer)?.get(power).copied(),
            Self::KinematicViscosity(side) => Some(own_fluid(problem, side)?.kinematic_viscosity()),
            Self::Prandtl(side) => Some(own_fluid(problem, side)?.prandtl()),
            Self::Perms(_) => stored().map(inverse),
            Self::OfMonth { row, field } => input_of_month(design, row, field)?.get(design),
            Self::Interface(interface) => {
                Some(format::round(*problem.steady_state().ok()?.temperatures.get(interface)?, 4))
            }
            Self::Guess(interface) => teaching::guesses(problem).get(interface).copied(),
            Self::Target(_) => study.ask.as_ref().map(|ask| ask.direction().count(ask.equals)),
            Self::SweepFrom(_) => Some(study.sweep.as_ref()?.between.low),
            Self::SweepTo(_) => Some(study.sweep.as_ref()?.between.high),
            Self::Humidity => Some(study.humidity?.relative),
            Self::Limit => study.limit,
        }
    }

    /// Changes the number. It does nothing if the problem has no such number.
    ///
    /// # Errors
    /// If the control cannot have this value.
    pub fn set(self, problem: &mut Problem, value: f64) -> Result<(), EditError> {
        self.check(value)?;
        match self {
            Self::Input(input) if input.is(&design::PROBE_DEPTH) => self.move_probe(problem, 0.0, value)?,
            Self::Input(input) if input.is(&geometry::INNER_RADIUS) && value == 0.0 => {
                return Err(EditError::HoleWithoutSize);
            }
            Self::Input(_) | Self::CoreRadius | Self::LayerInitial(_) => self.store(problem, value),
            Self::CoreDiameter | Self::WholePlate => Self::CoreRadius.set(problem, value / 2.0)?,
            Self::StoreVolume(layer) => {
                let store = problem.design.layers.get(layer).and_then(Layer::store);
                let Some(density) = store.and_then(|store| store.density) else { return Ok(()) };
                Self::of(Place::Layer(layer), &heat_store::MASS)
                    .set(problem, format::round(density * value, 12))?;
            }
            Self::Perms(_) | Self::OfMonth { .. } => SET_MOIST_VALUE.get()(self, problem, value)?,
            Self::Spacing => SET_SPACING.get()(&mut problem.design, value)?,
            Self::PartWidth { layer, part } => SET_WIDTH.get()(&mut problem.design, layer, part, value)?,
            Self::InnerDiameter => {
                Self::of(Place::Geometry, &geometry::INNER_RADIUS).set(problem, value / 2.0)?;
            }
            Self::ProbeRadius(_) => {
                let start = problem.design.geometry.inner_radius();
                self.move_probe(problem, start, format::round(value - start, 13))?;
            }
            Self::Coefficient { layer, power } => self.set_coefficient(problem, layer, power, value)?,
            Self::KinematicViscosity(side) => {
                let Some(fluid) = own_fluid(problem, side) else { return Ok(()) };
                let factor = value / fluid.kinematic_viscosity();
                set_of_fluid(
                    problem,
                    side,
                    &flow::FLUID_SPECIFIC_HEAT,
                    fluid.specific_heat * factor.recip(),
                )?;
                set_of_fluid(problem, side, &flow::VISCOSITY, fluid.viscosity * factor)?;
            }
            Self::Prandtl(side) => {
                let Some(fluid) = own_fluid(problem, side) else { return Ok(()) };
                let factor = value / fluid.prandtl();
                set_of_fluid(problem, side, &flow::FLUID_SPECIFIC_HEAT, fluid.specific_heat * factor)?;
            }
            Self::Interface(interface) => STEER.get()(problem, interface, value, IfOutOfReach::Refuse)?,
            Self::Guess(interface) => teaching::set_guess(problem, interface, value),
            Self::Target(_) => {
                if let Some(ask) = &mut problem.study.ask {
                    ask.resize_target(value);
                }
            }
            Self::SweepFrom(_) => move_sweep(problem, value, &|range| Interval { low: value, ..range })?,
            Self::SweepTo(_) => move_sweep(problem, value, &|range| Interval { high: value, ..range })?,
            Self::Humidity => {
                replace(problem.study.humidity.as_mut().map(|humidity| &mut humidity.relative), value);
            }
            Self::Limit => replace(problem.study.limit.as_mut(), value),
        }
        Ok(())
    }

    /// Reads a typed text in the units of the problem, and changes the number to its value.
    ///
    /// Heat may be typed in total or per size. The unit in the text decides in which form it is stored.
    /// In the same way, a resistance in K/W makes its layer a resistor.
    ///
    /// # Errors
    /// If the text is not a value, or if the control cannot have that value.
    pub fn set_typed(self, problem: &mut Problem, typed: &str) -> Result<(), EditError> {
        let (control, units) = (self.as_given_in(&problem.design), problem.units());
        match units.read(control.quantity(), typed) {
            Ok(value) => control.set(problem, value),
            Err(error) => {
                if let Some(changed) = control.change_kind_of_layer(problem, typed) {
                    return changed;
                }
                if let Some(changed) =
                    SET_VAPOUR_FORM.if_linked().and_then(|set| set(control, problem, typed))
                {
                    return changed;
                }
                let read = |other: Self| Some((other, units.read(other.quantity(), typed).ok()?));
                let Some((other, value)) = control.other_form().and_then(read) else {
                    let is_resistance =
                        control.place().is_some() && units.read(Quantity::Resistance, typed).is_ok();
                    return Err(if is_resistance { EditError::NeedsResistor } else { error.into() });
                };
                other.check(value)?;
                other.take_over(&mut problem.design);
                other.set(problem, value)
            }
        }
    }

    /// Changes the number while its handle is dragged.
    ///
    /// Unlike [`Self::set`], it accepts a temperature that an interface cannot reach. The interface then
    /// comes as near to it as it can.
    ///
    /// # Errors
    /// If the control cannot have this value.
    pub fn pull(self, problem: &mut Problem, value: f64) -> Result<(), EditError> {
        if let Self::Interface(interface) = self {
            STEER.get()(problem, interface, value, IfOutOfReach::GetCloser)
        } else {
            self.set(problem, value)
        }
    }

    /// Whether an exercise forbids the student to change this number.
    pub fn is_locked(self, problem: &Problem) -> bool {
        self.stored().is_some_and(|input| teaching::is_locked(problem, input))
    }

    /// Stores a value that has already been checked.
    fn store(self, problem: &mut Problem, value: f64) {
        if let Some(input) = self.stored() {
            input.store(&mut problem.design, value);
        }
    }

    /// `start` is the value that this control shows for a probe on the inside face.
    fn move_probe(self, problem: &mut Problem, start: f64, depth: f64) -> Result<(), EditError> {
        if !problem.design.holds_depth(depth) {
            let show = |position: f64| problem.units().show_entry(Quantity::Thickness, position);
            let end = start + problem.design.thickness();
            return Err(EditError::ProbeOutsideBody { from: show(start), to: show(end) });
        }
        self.store(problem, depth);
        Ok(())
    }

    /// One shown coefficient can change all of the stored ones, because temperature scales differ in their
    /// zero.
    fn set_coefficient(
        self,
        problem: &mut Problem,
        layer: usize,
        power: usize,
        value: f64,
    ) -> Result<(), EditError> {
        let mut shown = shown_coefficients(problem, layer).unwrap_or_default();
        replace(shown.get_mut(power), value);
        let stored = problem.units().polynomial_to_si(&shown);
        for &coefficient in &stored {
            self.check(coefficient)?;
        }
        for (power, &coefficient) in stored.iter().enumerate() {
            let key = Key::of_item(&conductivity::COEFFICIENT, power);
            Input { place: Place::Layer(layer), key }.store(&mut problem.design, coefficient);
        }
        Ok(())
    }
}

fn replace(number: Option<&mut f64>, value: f64) {
    if let Some(number) = number {
        *number = value;
    }
}

fn shown_coefficients(problem: &Problem, layer: usize) -> Option<Vec<f64>> {
    let Conductivity::Polynomial(stored) = &problem.design.layers.get(layer)?.solid()?.k else { return None };
    Some(problem.units().express_polynomial(stored))
}

/// The properties of the fluid on a face, if the user gives them.
fn own_fluid(problem: &Problem, side: Side) -> Option<FluidProperties> {
    let Film::Flow { medium: Medium::Own(fluid), .. } = problem.design.faces[side].film()? else {
        return None;
    };
    Some(*fluid)
}

fn set_of_fluid(
    problem: &mut Problem,
    side: Side,
    field: &'static Field,
    value: f64,
) -> Result<(), EditError> {
    Control::of(Place::Face(side), field).set(problem, value)
}

/// Moves one end of the sweep to `end`. `moved` gives the new range from the old one.
fn move_sweep(
    problem: &mut Problem,
    end: f64,
    moved: &dyn Fn(Interval) -> Interval,
) -> Result<(), EditError> {
    let Some(sweep) = &mut problem.study.sweep else { return Ok(()) };
    let range = moved(sweep.between);
    if range.low >= range.high {
        return Err(EditError::RangeDoesNotRise);
    }
    if sweep.is_logarithmic && end < 1.0 / LARGEST {
        return Err(EditError::LogarithmicRangeReachesZero);
    }
    sweep.between = range;
    Ok(())
}

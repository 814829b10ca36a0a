//! The controls that give vapour in another form than the design stores: in perms, or by calendar month.

use super::description::Control;
use crate::{
    document::Problem,
    fields::{Field, Input, Key, kinds::layer},
    physics::{
        design::{Design, Place, layer::Vapour},
        laws::humidity::AIR_PERMEABILITY,
    },
    words::{format, messages::EditError, units::System},
};

/// The fields that say how well a layer holds back vapour.
static RESISTANCES: [&Field; 4] = [&layer::MU, &layer::SD, &layer::PART_MU, &layer::MEMBRANE_SD];

crate::deferred! {
    pub const SET_MOIST_VALUE: fn(Control, &mut Problem, f64) -> Result<(), EditError> = set;
    pub const SET_VAPOUR_FORM: fn(Control, &mut Problem, &str) -> Option<Result<(), EditError>> =
        Control::set_other_vapour_form;
}

impl Control {
    /// The control for an input. In US units, a μ or an sd is given in perms.
    pub fn in_system(input: Input, system: System) -> Self {
        if system == System::Us && input.is_any(&RESISTANCES) {
            Self::Perms(input)
        } else {
            Self::Input(input)
        }
    }

    /// The other form of a layer's resistance to vapour: its μ for its sd, and its sd for its μ.
    pub(super) fn other_vapour_form(self) -> Option<Self> {
        let input = self.stored().filter(|input| input.is_any(&[&layer::MU, &layer::SD]))?;
        let other = Input::new(input.place, if input.is(&layer::MU) { &layer::SD } else { &layer::MU });
        Some(if let Self::Perms(_) = self { Self::Perms(other) } else { Self::Input(other) })
    }

    /// The control for the μ of a layer, if this one is for its sd. Any other control stays as it is.
    pub(super) fn as_mu(self) -> Self {
        self.other_vapour_form()
            .filter(|other| other.stored().is_some_and(|input| input.is(&layer::MU)))
            .unwrap_or(self)
    }

    /// Reads a text whose unit belongs to another form of a vapour resistance, such as "2 m" in the field of
    /// μ, or "0.1 perm" in that of sd. Returns `None` if this is no such field, or no such text.
    fn set_other_vapour_form(self, problem: &mut Problem, typed: &str) -> Option<Result<(), EditError>> {
        let input = self.stored().filter(|input| input.is_any(&RESISTANCES))?;
        let of_layer = input.is_any(&[&layer::MU, &layer::SD]);
        let inputs = if of_layer {
            vec![Input::new(input.place, &layer::SD), Input::new(input.place, &layer::MU)]
        } else {
            vec![input]
        };
        let read = |form: Self| Some((form, problem.units().read(form.quantity(), typed).ok()?));
        let (form, value) =
            inputs.into_iter().flat_map(|input| [Self::Input(input), Self::Perms(input)]).find_map(read)?;
        Some(form.check(value).and_then(|()| {
            if let Some(index) = input.place.layer().filter(|_| of_layer) {
                // The layer takes the form first. Its number follows.
                let is_by_sd = form.stored().is_some_and(|input| input.is(&layer::SD));
                problem.design.layers[index].vapour = Vapour { mu: None, sd: is_by_sd.then_some(1.0) };
            }
            form.set(problem, value)
        }))
    }
}

/// Turns an sd into a permeance or a μ into a permeability, and also back.
pub(super) fn inverse(value: f64) -> f64 {
    AIR_PERMEABILITY / value
}

/// The input that [`Control::OfMonth`] stands for in this design.
pub(super) fn input_of_month(design: &Design, row: usize, field: &'static Field) -> Option<Input> {
    let month = *design.moisture.as_ref()?.calendar_order().get(row)?;
    Some(Input { place: Place::Moisture, key: Key::of_item(field, month) })
}

fn set(control: Control, problem: &mut Problem, value: f64) -> Result<(), EditError> {
    if let Control::Perms(input) = control {
        Control::Input(input).set(problem, format::round(inverse(value), 14))
    } else if let Control::OfMonth { row, field } = control
        && let Some(input) = input_of_month(&problem.design, row, field)
    {
        Control::Input(input).set(problem, value)
    } else {
        Ok(())
    }
}

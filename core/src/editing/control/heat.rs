//! Heat can be given in two forms: per area or volume, or in total. One field takes both.

use super::description::Control;
use crate::{
    fields::{
        Field,
        kinds::{face, layer},
    },
    physics::design::{
        Design, Place,
        layer::{Generation, HeatInput, LayerKind},
    },
};

/// The field of each heat per size, with the field of its total.
static FORMS: [(&Field, &Field); 3] = [
    (&face::FLUX, &face::HEAT_RATE),
    (&layer::HEATER_FLUX, &layer::HEATER_POWER),
    (&layer::GENERATION, &layer::POWER),
];

impl Control {
    /// The form of this control that the design has now. A control with only one form stays as it is.
    pub fn as_given_in(self, design: &Design) -> Self {
        let is_given = |other: &Self| other.stored().and_then(|input| input.get(design)).is_some();
        let others = self.other_form().into_iter().chain(self.forms_of_resistance());
        others.chain(self.other_vapour_form()).find(is_given).unwrap_or(self)
    }

    /// The form of this control that is per area or per volume. Any other control stays as it is.
    pub fn per_size(self) -> Self {
        self.other_form().filter(|_| self.is_total()).unwrap_or(self)
    }

    /// The one control that stands for all forms of this one.
    pub fn in_any_form(self) -> Self {
        self.forms_of_resistance().next().unwrap_or(self.per_size().as_mu())
    }

    pub(super) fn other_form(self) -> Option<Self> {
        let &(per_size, total) =
            FORMS.iter().find(|(per_size, total)| self.is(per_size) || self.is(total))?;
        Some(Self::of(self.place()?, if self.is(total) { per_size } else { total }))
    }

    /// Makes the design give its heat in the form of this control. The amount must be set afterwards.
    pub(super) fn take_over(self, design: &mut Design) {
        let (input, generation) = if self.is_total() {
            (HeatInput::Rate(0.0), Generation::Total(0.0))
        } else {
            (HeatInput::Flux(0.0), Generation::PerVolume(0.0))
        };
        match self.place() {
            Some(Place::Face(side)) => {
                if let Some(exchange) = design.faces[side].exchange_mut() {
                    exchange.input = Some(input);
                }
            }
            Some(Place::Layer(index)) => {
                let layer = &mut design.layers[index];
                if let LayerKind::Heater(heater) = &mut layer.kind {
                    heater.input = input;
                } else if let Some(solid) = layer.solid_mut() {
                    solid.generation = Some(generation);
                }
            }
            Some(
                Place::Geometry
                | Place::Probes
                | Place::Timeline
                | Place::Totals
                | Place::Section
                | Place::Moisture,
            )
            | None => {}
        }
    }

    fn is_total(self) -> bool {
        FORMS.iter().any(|(_, total)| self.is(total))
    }
}

//! The edits that change how the heat of a layer or a face is given.

use crate::{
    editing::draft::Draft,
    fields::LARGEST,
    physics::{
        design::{
            Design, Place,
            layer::{Conductor, Generation, HeatInput, Layer, LayerKind},
        },
        laws::geometry::Shape,
        solve::steady,
    },
    words::{format, units::Quantity},
};

/// Electric heating starts with the resistivity of Nichrome, in Ω·m.
const NICHROME_RESISTIVITY: f64 = 1.1e-6;
/// New generation warms the middle of its layer by about this much, in K. That visibly bends the profile.
const VISIBLE_RISE: f64 = 40.0;

/// How the generation of a solid layer is given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Heating {
    None,
    PerVolume,
    Total,
    Current,
    Voltage,
}

/// How the heat input of a face or a thin heater is given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HeatBasis {
    PerArea,
    Total,
}

impl Heating {
    /// Returns `None` if the layer is not a solid.
    pub fn of(layer: &Layer) -> Option<Self> {
        Some(match layer.solid()?.generation {
            None => Self::None,
            Some(Generation::PerVolume(_)) => Self::PerVolume,
            Some(Generation::Total(_)) => Self::Total,
            Some(Generation::Current(..)) => Self::Current,
            Some(Generation::Voltage(..)) => Self::Voltage,
        })
    }

    /// Whether a body of this shape can be heated in this way. A current cannot heat a sphere evenly.
    pub fn fits(self, shape: Shape) -> bool {
        shape != Shape::Sphere || !matches!(self, Self::Current | Self::Voltage)
    }
}

impl Draft {
    /// Gives the same heat in another way. A layer that had no generation gets enough to bend its profile.
    pub fn set_heating(&mut self, index: usize, heating: Heating) {
        let (design, units) = (&self.problem.design, self.problem.units());
        let layer = &design.layers[index];
        if Heating::of(layer).is_none_or(|present| present == heating) {
            return;
        }
        let (shell, old) = (design.shell(index), layer.generation());
        let volume = shell.volume();
        let (per_volume, digits) = match old.and_then(|old| old.per_volume(shell)) {
            Some(per_volume) => (per_volume, 4),
            None => (visible_power(design, index) / volume, 1),
        };
        let round = |quantity: Quantity, si: f64| units.rounded(quantity, si.clamp(-1e14, 1e14), digits);
        let conductor = old.and_then(Generation::conductor).unwrap_or(self.default_conductor());
        let (resistivity, length) = (conductor.resistivity, conductor.length_in(shell).unwrap_or(1.0));
        let generation = match heating {
            Heating::None => None,
            Heating::PerVolume => Some(Generation::PerVolume(round(Quantity::Generation, per_volume))),
            Heating::Total => Some(Generation::Total(round(Quantity::HeatRate, per_volume * volume))),
            Heating::Current => {
                let current = (per_volume.abs() / resistivity).sqrt() * volume / length;
                Some(Generation::Current(round(Quantity::Current, current), conductor))
            }
            Heating::Voltage => {
                let voltage = (per_volume.abs() * resistivity).sqrt() * length;
                Some(Generation::Voltage(round(Quantity::Voltage, voltage), conductor))
            }
        };
        if let Some(solid) = self.problem.design.layers[index].solid_mut() {
            solid.generation = generation;
        }
        let factor = match (old, heating) {
            (Some(Generation::PerVolume(_)), Heating::Total) => volume,
            (Some(Generation::Total(_)), Heating::PerVolume) => 1.0 / volume,
            _ => return,
        };
        self.convert_heat_schedule(Place::Layer(index), &|value| in_range(value * factor));
    }

    fn default_conductor(&self) -> Conductor {
        let length = match self.problem.design.geometry.shape() {
            Shape::Plane => Some(self.round_default(Quantity::Length, 1.0, 3.0)),
            Shape::Cylinder | Shape::Sphere => None,
        };
        Conductor { resistivity: NICHROME_RESISTIVITY, length }
    }

    /// Gives the same heat input of a face or a thin heater in total, or per area.
    pub fn set_heat_basis(&mut self, place: Place, basis: HeatBasis) {
        let design = &mut self.problem.design;
        let (area, input) = match place {
            Place::Face(side) => (
                design.face_area(side),
                design.faces[side].exchange_mut().and_then(|face| face.input.as_mut()),
            ),
            Place::Layer(index) => match (design.shell(index).inner_area(), &mut design.layers[index].kind) {
                (area, LayerKind::Heater(heater)) => (area, Some(&mut heater.input)),
                _ => return,
            },
            Place::Geometry
            | Place::Probes
            | Place::Timeline
            | Place::Totals
            | Place::Section
            | Place::Moisture => return,
        };
        let Some(input) = input else { return };
        let factor = match (*input, basis) {
            (HeatInput::Flux(flux), HeatBasis::Total) => {
                *input = HeatInput::Rate(in_range(flux * area));
                area
            }
            (HeatInput::Rate(rate), HeatBasis::PerArea) if area > 0.0 => {
                *input = HeatInput::Flux(in_range(rate / area));
                1.0 / area
            }
            _ => return,
        };
        self.convert_heat_schedule(place, &|value| in_range(value * factor));
    }
}

/// Rounds a converted value to six digits, and keeps it within the range that a document allows.
fn in_range(value: f64) -> f64 {
    format::round(value.clamp(-LARGEST, LARGEST), 6)
}

/// The power that warms a layer by about [`VISIBLE_RISE`], in W. It is found from the rise that 1 W gives.
fn visible_power(design: &Design, index: usize) -> f64 {
    let middle_temperature = |power: f64| {
        let mut trial = design.clone();
        trial.layers[index].solid_mut()?.generation = Some(Generation::Total(power));
        Some(steady::solve(&trial).ok()?.temperature_in(index, trial.layers[index].thickness() / 2.0))
    };
    middle_temperature(1.0)
        .zip(middle_temperature(0.0))
        .map(|(heated, unheated)| VISIBLE_RISE / (heated - unheated))
        .filter(|power| power.is_normal() && *power > 0.0)
        .unwrap_or(10.0)
}

//! Which controls there are, and the label, the quantity and the rule of each.

use crate::{
    document::{GUESS, HUMIDITY, LIMIT},
    fields::{
        Field, Input, Key, Rule,
        kinds::{conductivity, design, flow, geometry, heat_store, layer, section, timeline},
        names,
    },
    physics::{
        basics::Side,
        design::{Design, Place},
    },
    words::{
        messages::EditError,
        units::{Quantity, Units},
    },
};

/// A number that a field or a handle can show and change.
///
/// Most controls are inputs of the design. The others give an input in another form, or belong to a tool.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Control {
    Input(Input),
    InnerDiameter,
    /// The radius at which the probe with this index lies.
    ProbeRadius(usize),
    /// The thickness of the first layer of a solid rod or ball.
    CoreRadius,
    CoreDiameter,
    /// Twice the thickness of the first layer, which is half of a plate.
    WholePlate,
    /// The volume of the heat store with this index. Changing it changes the mass.
    StoreVolume(usize),
    /// The height of a section that repeats. Changing it keeps the widths of the studs, and not their shares.
    Spacing,
    /// The share of one material in a side-by-side layer, times the height of the section.
    PartWidth {
        layer: usize,
        part: usize,
    },
    /// A coefficient of k(T) in the units that are shown. The same curve has other coefficients in SI units.
    Coefficient {
        layer: usize,
        power: usize,
    },
    /// ν = μ/ρ of the fluid on a face. Changing it keeps the Prandtl number.
    KinematicViscosity(Side),
    /// Pr = μ·c/k of the fluid on a face. Changing it changes c.
    Prandtl(Side),
    /// The initial temperature of a layer. The timeline stores it, but the card of the layer shows it.
    LayerInitial(usize),
    /// The μ of this input as a permeability, or its sd as a permeance.
    Perms(Input),
    /// A number of the month that stands in this row of the calendar.
    /// It stays with that month when the year gets another start.
    OfMonth {
        row: usize,
        field: &'static Field,
    },
    /// The temperature of an interface. Changing it changes the input that was chosen in the Drag tool.
    Interface(usize),
    /// The student's guess of the temperature of an interface.
    Guess(usize),
    /// The value that the result should reach in the Solve tool. It is counted in its own direction.
    Target(Quantity),
    SweepFrom(Quantity),
    SweepTo(Quantity),
    Humidity,
    Limit,
}

struct Description {
    label: &'static str,
    quantity: Quantity,
    rule: Rule,
}

impl Description {
    fn new(label: &'static str, quantity: Quantity, rule: Rule) -> Self {
        Self { label, quantity, rule }
    }

    fn of(field: &Field) -> Self {
        Self::new(field.label, field.quantity, field.rule)
    }

    fn labelled(self, label: &'static str) -> Self {
        Self { label, ..self }
    }
}

impl From<Input> for Control {
    fn from(input: Input) -> Self {
        Self::Input(input)
    }
}

impl Control {
    /// The control for the input that has this field in this place.
    pub fn of(place: Place, field: &'static Field) -> Self {
        Self::Input(Input::new(place, field))
    }

    /// Whether it is an input of this field, in the form in which the design stores it.
    pub fn is(self, field: &Field) -> bool {
        matches!(self, Self::Input(input) if input.is(field))
    }

    pub fn quantity(self) -> Quantity {
        self.description().quantity
    }

    pub fn rule(self) -> Rule {
        self.description().rule
    }

    /// The label that stands beside its field.
    pub fn label(self, design: &Design) -> String {
        if let Self::Interface(interface) | Self::Guess(interface) = self {
            names::interface(design, interface)
        } else {
            self.label_in_message()
        }
    }

    /// The input of the design that this control gives. A control of a tool has none.
    pub fn stored(self) -> Option<Input> {
        let (place, key) = match self {
            Self::Input(input) | Self::Perms(input) => return Some(input),
            Self::InnerDiameter => (Place::Geometry, Key::of(&geometry::INNER_RADIUS)),
            Self::ProbeRadius(probe) => (Place::Probes, Key::of_item(&design::PROBE_DEPTH, probe)),
            Self::CoreRadius | Self::CoreDiameter | Self::WholePlate => {
                (Place::Layer(0), Key::of(&layer::THICKNESS))
            }
            Self::StoreVolume(layer) => (Place::Layer(layer), Key::of(&heat_store::MASS)),
            Self::Spacing => (Place::Section, Key::of(&section::HEIGHT)),
            Self::PartWidth { layer, part } => (Place::Layer(layer), Key::of_item(&layer::FRACTION, part)),
            Self::Coefficient { layer, power } => {
                (Place::Layer(layer), Key::of_item(&conductivity::COEFFICIENT, power))
            }
            Self::KinematicViscosity(side) => (Place::Face(side), Key::of(&flow::VISCOSITY)),
            Self::Prandtl(side) => (Place::Face(side), Key::of(&flow::FLUID_SPECIFIC_HEAT)),
            Self::LayerInitial(layer) => (Place::Timeline, Key::of_item(&timeline::INITIAL_OF_LAYER, layer)),
            Self::OfMonth { .. }
            | Self::Interface(_)
            | Self::Guess(_)
            | Self::Target(_)
            | Self::SweepFrom(_)
            | Self::SweepTo(_)
            | Self::Humidity
            | Self::Limit => return None,
        };
        Some(Input { place, key })
    }

    /// The part of the design that the control belongs to. A control of a tool belongs to none.
    pub fn place(self) -> Option<Place> {
        if let Self::LayerInitial(layer) = self {
            return Some(Place::Layer(layer));
        }
        Some(self.stored()?.place)
    }

    /// The same control for the layer with this index. A control that belongs to no layer stays as it is.
    pub fn for_layer(self, layer: usize) -> Self {
        if let Self::Input(Input { place: Place::Layer(_), key }) = self {
            Self::Input(Input { place: Place::Layer(layer), key })
        } else if let Self::Perms(input) = self {
            Self::Perms(Input { place: Place::Layer(layer), ..input })
        } else if let Self::Coefficient { power, .. } = self {
            Self::Coefficient { layer, power }
        } else if let Self::PartWidth { part, .. } = self {
            Self::PartWidth { layer, part }
        } else if let Self::LayerInitial(_) = self {
            Self::LayerInitial(layer)
        } else if let Self::StoreVolume(_) = self {
            Self::StoreVolume(layer)
        } else {
            self
        }
    }

    /// Checks a value against the rule of this control.
    pub(super) fn check(self, value: f64) -> Result<(), EditError> {
        // A permeance is a tiny number in SI units, so it is judged in perms.
        let value = if let Self::Perms(_) = self {
            Units::default().unit(self.quantity()).express(value)
        } else {
            value
        };
        match self.rule().objection(value, self.quantity()) {
            Some(objection) => Err(EditError::BadValue { label: self.label_in_message(), objection }),
            None => Ok(()),
        }
    }

    fn label_in_message(self) -> String {
        let label = self.description().label;
        if let Self::Coefficient { power, .. } = self { format!("{label} a{power}") } else { label.into() }
    }

    fn description(self) -> Description {
        match self {
            Self::Input(input) => Description::of(input.field()),
            Self::InnerDiameter => Description::of(&geometry::INNER_RADIUS).labelled("Inner diameter"),
            Self::ProbeRadius(_) => Description::of(&design::PROBE_DEPTH).labelled("At radius"),
            Self::CoreRadius => Description::of(&layer::THICKNESS).labelled(names::CORE_RADIUS),
            Self::CoreDiameter => Description::of(&layer::THICKNESS).labelled("Diameter of the core"),
            Self::WholePlate => Description::of(&layer::THICKNESS).labelled("Whole plate, 2L"),
            Self::StoreVolume(_) => Description::new("Or volume V", Quantity::Volume, Rule::Positive),
            Self::Spacing => Description::of(&section::HEIGHT).labelled("Spacing"),
            Self::PartWidth { .. } => Description::of(&section::HEIGHT).labelled("Width"),
            Self::Coefficient { .. } => Description::of(&conductivity::COEFFICIENT),
            Self::KinematicViscosity(_) => {
                Description::new("Or kinematic ν", Quantity::Diffusivity, Rule::Positive)
            }
            Self::Prandtl(_) => Description::new("Or Prandtl number", Quantity::Number, Rule::Positive),
            Self::LayerInitial(_) => Description::of(&timeline::INITIAL_OF_LAYER),
            Self::Perms(input) if input.quantity() == Quantity::VapourResistance => {
                Description::new("Vapour permeance", Quantity::Permeance, Rule::Positive)
            }
            Self::Perms(_) => Description::new("Vapour permeability", Quantity::Permeability, Rule::Positive),
            Self::OfMonth { field, .. } => Description::of(field),
            Self::Interface(_) => Description::new("Temperature", Quantity::Temperature, Rule::Temperature),
            Self::Guess(_) => Description::of(&GUESS),
            Self::Target(quantity) => {
                let rule = if quantity == Quantity::Temperature { Rule::Temperature } else { Rule::Any };
                Description::new("Target", quantity, rule)
            }
            Self::SweepFrom(quantity) => Description::new("From", quantity, Rule::Any),
            Self::SweepTo(quantity) => Description::new("To", quantity, Rule::Any),
            Self::Humidity => Description::of(&HUMIDITY),
            Self::Limit => Description::of(&LIMIT),
        }
    }
}

//! A visitor that fills the tables of fields at random.
//!
//! It takes each number from the quantity and the rule of its field. So it needs no change for a new field.

use std::ops::RangeInclusive;

use heatstack_core::{
    fields::{
        Choice, Field, Forms, Group, IfAbsent, Location, Rule, Sign, Table, Visitor,
        kinds::{self, face, geometry},
    },
    physics::{
        basics::Interval,
        design::{Design, Face, Place},
        laws::tables::{Material, TypicalValue},
    },
    words::{messages::Flaw, units::Quantity},
};

use super::dice::Dice;

/// The temperatures of one problem all come from one of these intervals.
/// The narrow ones lie within the tables of the liquids and of steam.
const CLIMATES: [Interval; 4] = [
    Interval::new(-269.0, 1500.0),
    Interval::new(-269.0, 1500.0),
    Interval::new(5.0, 95.0),
    Interval::new(110.0, 340.0),
];
const NAMES: [&str; 6] =
    ["Brick", "Rock wool", "Épaisseur", "a \"quoted\" \\ name", "50 % & $x_1$", "断熱 🧱"];

pub struct Filler {
    pub dice: Dice,
    climate: Interval,
    /// While this is set, only the fields of this place are filled.
    only: Option<Place>,
    /// The last place whose fields broke a rule of their table.
    flawed: Option<Place>,
}

impl Filler {
    pub fn new(seed: u64) -> Self {
        let mut dice = Dice::new(seed);
        Self { climate: *dice.pick(&CLIMATES), dice, only: None, flawed: None }
    }

    /// Gives one place of the body new forms and new numbers.
    pub fn fill_again(&mut self, design: &mut Design, place: Place) {
        self.only = Some(place);
        kinds::design::body(design, &mut Table::new(self));
        self.only = None;
    }

    /// Returns a place whose fields broke a rule of their table, when the body was last filled.
    pub fn take_flawed_place(&mut self) -> Option<Place> {
        self.flawed.take()
    }

    /// A random value that obeys the rule of the field.
    pub fn value(&mut self, field: &Field) -> f64 {
        let size = self.dice.logarithmic(likely_sizes(field));
        match field.rule {
            Rule::Temperature => self.dice.uniform(self.climate),
            Rule::Share => self.dice.uniform(Interval::new(0.02, 1.0)),
            Rule::Count => size.ceil(),
            Rule::NotNegative if self.dice.chance(0.2) => 0.0,
            // A negative value is kept small, because a strong heat sink leaves most walls with no answer.
            Rule::Any if self.dice.chance(0.2) => -0.05 * size,
            Rule::Any | Rule::NotNegative | Rule::Positive => size,
        }
    }

    fn skips(&self, at: Location) -> bool {
        self.only.is_some() && at.place != self.only
    }
}

impl Visitor for Filler {
    fn number(&mut self, at: Location, field: &'static Field, value: &mut Option<f64>) {
        if !self.skips(at) {
            let is_left_out = field.if_absent != IfAbsent::Refuse && self.dice.chance(0.4);
            *value = (!is_left_out).then(|| self.value(field));
        }
    }

    fn text(&mut self, at: Location, text: &mut Option<String>, is_required: bool) {
        if !self.skips(at) {
            let chosen = match at.path {
                "material" => self.dice.pick(Material::all()).id,
                "film" => self.dice.pick(TypicalValue::films()).id,
                _ => self.dice.pick(&NAMES),
            };
            *text = (is_required || self.dice.chance(0.3)).then(|| chosen.into());
        }
    }

    fn flag(&mut self, at: Location, is_set: &mut bool) {
        if !self.skips(at) {
            *is_set = self.dice.chance(0.5);
        }
    }

    fn choose(&mut self, at: Location, _: Sign, all: &mut dyn Iterator<Item = Sign>) -> Forms {
        if self.skips(at) {
            return Forms::Present;
        }
        let signs: Vec<Sign> = all.collect();
        let tickets: Vec<usize> = (0..signs.len())
            .flat_map(|index| std::iter::repeat_n(index, weight(signs[index], &signs)))
            .collect();
        let index = *self.dice.pick(&tickets);
        Forms::These(index..index + 1)
    }

    fn count(&mut self, at: Location, present: usize, allowed: RangeInclusive<usize>, _: bool) -> usize {
        if self.skips(at) {
            return present;
        }
        // The list of layers is the only list that belongs to no place.
        let choices = if at.place.is_none() { 10 } else { 4 };
        (allowed.start() + self.dice.below(choices)).min(*allowed.end())
    }

    fn flaw(&mut self, at: Location, _: Flaw) {
        self.flawed = at.place;
    }
}

/// How often a form is chosen, compared with the other forms of its choice.
fn weight(sign: Sign, all: &[Sign]) -> usize {
    // Most numbers follow no schedule.
    let forms = if all[0] == Sign::Has(kinds::schedule::SCHEDULE) { 3 } else { all.len() };
    // Most fields of a face belong to its convection.
    let is_convection = matches!(sign, Sign::HasEither(path, _) if path == face::FLUID.path);
    // The form with no sign is the usual one, such as a solid layer, or one that generates no heat.
    let is_usual = sign == Sign::Otherwise && forms > 2;
    // A body with an endless face has no steady state, so that form is rare.
    if sign == Face::Endless.sign() {
        1
    } else if is_convection {
        16
    } else if is_usual {
        4 * forms
    } else {
        4
    }
}

/// The sizes that a number of this field is likely to have, in SI units.
fn likely_sizes(field: &Field) -> Interval {
    let between = Interval::new;
    match field.quantity {
        Quantity::Thickness if field == &geometry::INNER_RADIUS => between(1e-3, 5.0),
        Quantity::Thickness if field.group == Group::Fins => between(3e-4, 0.3),
        Quantity::Thickness => between(1e-6, 1.0),
        Quantity::Length => between(0.1, 50.0),
        Quantity::Area if field.group == Group::Fins => between(1e-6, 1e-3),
        Quantity::Area => between(0.01, 100.0),
        Quantity::Temperature | Quantity::TemperatureDifference => between(1.0, 50.0),
        Quantity::PerDegree => between(3e-5, 3e-3),
        Quantity::Conductivity if field.group == Group::Flow => between(0.01, 1.0),
        Quantity::Conductivity => between(0.01, 2000.0),
        Quantity::FilmCoefficient => between(1.0, 1e5),
        Quantity::RValue => between(1e-6, 5.0),
        Quantity::Resistance => between(1e-3, 10.0),
        Quantity::HeatRate | Quantity::HeatRatePerLength | Quantity::HeatFlux => between(0.1, 1e3),
        Quantity::Generation => between(10.0, 1e8),
        Quantity::Velocity => between(0.1, 20.0),
        Quantity::MassFlow => between(0.01, 5.0),
        Quantity::Density => between(1.0, 1e4),
        Quantity::SpecificHeat => between(100.0, 5000.0),
        Quantity::Viscosity => between(1e-5, 1e-2),
        Quantity::Diffusivity => between(1e-7, 1e-4),
        Quantity::Current => between(1.0, 1e4),
        Quantity::Voltage => between(0.01, 10.0),
        Quantity::Resistivity => between(1e-8, 1e-3),
        Quantity::Time | Quantity::Period => between(1e3, 1e6),
        Quantity::Energy | Quantity::MeteredEnergy | Quantity::HeatCapacity => between(10.0, 1e6),
        Quantity::Price | Quantity::Money | Quantity::Mass | Quantity::Volume => between(0.01, 10.0),
        Quantity::LatentHeat => between(2e4, 3e6),
        Quantity::VapourResistance => between(0.01, 1500.0),
        Quantity::Pressure | Quantity::WaterHeld => between(0.1, 3000.0),
        Quantity::Permeance | Quantity::Permeability | Quantity::VapourFlux => between(1e-13, 1e-7),
        Quantity::Fraction => between(0.02, 1.0),
        Quantity::Number => between(0.5, 20.0),
    }
}

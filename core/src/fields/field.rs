//! What is known about one kind of number.

use std::{
    fmt,
    hash::{Hash, Hasher},
};

use crate::{
    physics::basics::{ABSOLUTE_ZERO, HOTTEST},
    words::{messages::Objection, units::Quantity},
};

/// No input is larger than this, and no positive input is smaller than its inverse.
/// So their products stay finite.
pub const LARGEST: f64 = 1e15;

/// One kind of number in a document.
/// Each field is a `static`, and two fields are equal only if they are the same one.
pub struct Field {
    /// Where the document keeps it, within its layer or face. A `#` stands for the index in a list.
    pub path: &'static str,
    pub label: &'static str,
    /// The label that tells one item of a list from the others. See [`super::names::input_label`].
    pub item_label: Option<&'static str>,
    /// Its symbol in the working, with the placeholders of `explain::working`.
    /// With none, "Given" leaves it out.
    pub symbol: Option<&'static str>,
    pub quantity: Quantity,
    pub rule: Rule,
    pub group: Group,
    pub if_absent: IfAbsent,
}

/// The values that make physical sense for a field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    Any,
    Positive,
    NotNegative,
    /// The value must not be below absolute zero.
    Temperature,
    /// The value must be above 0, and at most 1.
    Share,
    /// The value must be a whole number, 1 or more.
    Count,
}

/// Fields that belong together. A card shows each group under its own heading or menu.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    Main,
    /// The numbers of a k that varies with temperature.
    Curve,
    /// The numbers of the materials that stand side by side.
    Parts,
    Generation,
    /// Density and specific heat, which only a run over time needs.
    Storage,
    /// The μ or the sd of a layer of matter, which only the moisture needs.
    Vapour,
    /// The numbers of each month of a year.
    Months,
    Cycle,
    /// The points of a schedule.
    Schedule,
    Flow,
    Radiation,
    HeatInput,
    Fins,
    Tip,
    FinProbe,
    /// The places in a section at which the temperature is wanted.
    Points,
}

/// What it means if a document does not have the field.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IfAbsent {
    /// The document is refused.
    Refuse,
    /// This value is used. The field is always written.
    Default(f64),
    /// This value is used, and the field is not written while it has this value.
    Implied(f64),
    /// The design has no such number.
    Unused,
    /// The design has no such number yet, but it can be given one at any time.
    Blank,
}

impl Field {
    pub const fn new(path: &'static str, label: &'static str, quantity: Quantity, rule: Rule) -> Self {
        Self {
            path,
            label,
            item_label: None,
            symbol: None,
            quantity,
            rule,
            group: Group::Main,
            if_absent: IfAbsent::Refuse,
        }
    }

    /// A temperature, with the rule for temperatures.
    pub const fn temperature(path: &'static str, label: &'static str) -> Self {
        Self::new(path, label, Quantity::Temperature, Rule::Temperature)
    }

    pub const fn symbol(self, symbol: &'static str) -> Self {
        Self { symbol: Some(symbol), ..self }
    }

    pub const fn item_label(self, label: &'static str) -> Self {
        Self { item_label: Some(label), ..self }
    }

    pub const fn group(self, group: Group) -> Self {
        Self { group, ..self }
    }

    pub const fn if_absent(self, if_absent: IfAbsent) -> Self {
        Self { if_absent, ..self }
    }

    /// Returns what is wrong with this value, if anything is.
    pub fn objection(&self, value: f64) -> Option<Objection> {
        self.rule.objection(value, self.quantity)
    }
}

impl Rule {
    /// Returns what is wrong with this value of that quantity, if anything is.
    pub fn objection(self, value: f64, quantity: Quantity) -> Option<Objection> {
        let is_tiny = value != 0.0 && value < 1.0 / LARGEST;
        let broken = match self {
            Self::Any => None,
            Self::Positive | Self::Share if value <= 0.0 => Some(Objection::NotPositive),
            Self::NotNegative if value < 0.0 => Some(Objection::Negative),
            Self::Share if value > 1.0 && quantity == Quantity::Fraction => {
                Some(Objection::AboveHundredPerCent)
            }
            Self::Share if value > 1.0 => Some(Objection::AboveOne),
            Self::Positive | Self::Share | Self::NotNegative => is_tiny.then_some(Objection::TooSmall),
            Self::Temperature if value < ABSOLUTE_ZERO => Some(Objection::BelowAbsoluteZero),
            Self::Temperature => (value > HOTTEST).then_some(Objection::TooLarge),
            Self::Count => (value < 1.0 || value.fract() != 0.0).then_some(Objection::NotACount),
        };
        broken.or((value.abs() > LARGEST || value.is_nan()).then_some(Objection::TooLarge))
    }
}

impl PartialEq for Field {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Eq for Field {}

impl Hash for Field {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        std::ptr::hash(self, hasher);
    }
}

impl fmt::Debug for Field {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.path)
    }
}

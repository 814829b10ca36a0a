//! Tells the user how a column was understood.

use super::{column::Column, property::Property};
use crate::words::units::Units;

impl Property {
    pub fn label(self) -> &'static str {
        self.field().map_or("Name", |field| field.label)
    }
}

impl Column {
    /// A short text for the preview of an import.
    pub fn meaning(&self) -> String {
        let Some(property) = self.property else { return "not used".into() };
        let (label, unit) = (property.label(), &self.unit);
        let Some(field) = property.field().filter(|_| !property.units().is_empty()) else {
            return label.into();
        };
        if unit.is_empty() {
            let si_unit = Units::default().unit(field.quantity).symbol;
            format!("{label}. No unit is given, so {si_unit} is used.")
        } else {
            format!("{label}, in {unit}")
        }
    }
}

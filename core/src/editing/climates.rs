//! Years of weather to try a wall in. They are made up for teaching, and belong to no real place.

use std::f64::consts::TAU;

use crate::{
    physics::{basics::PerSide, design::Month, laws::humidity::MoistAir},
    words::units::{Quantity, Units},
};

/// The days of each month, from January.
pub(super) const DAYS_OF_MONTHS: [f64; 12] =
    [31.0, 28.0, 31.0, 30.0, 31.0, 30.0, 31.0, 31.0, 30.0, 31.0, 30.0, 31.0];

/// Between January and July, each number follows a cosine.
pub struct Climate {
    pub name: &'static str,
    january: PerSide<MoistAir>,
    july: PerSide<MoistAir>,
}

const fn air(temperature: f64, humidity: f64) -> MoistAir {
    MoistAir { temperature, humidity }
}

pub static CLIMATES: [Climate; 3] = [
    Climate {
        name: "Cold winters",
        january: PerSide { inside: air(20.0, 0.4), outside: air(-10.0, 0.85) },
        july: PerSide { inside: air(22.0, 0.55), outside: air(18.0, 0.7) },
    },
    Climate {
        name: "Mild and damp",
        january: PerSide { inside: air(20.0, 0.55), outside: air(3.0, 0.88) },
        july: PerSide { inside: air(21.0, 0.62), outside: air(17.0, 0.76) },
    },
    Climate {
        name: "Hot and humid",
        january: PerSide { inside: air(22.0, 0.5), outside: air(18.0, 0.72) },
        july: PerSide { inside: air(22.0, 0.55), outside: air(31.0, 0.82) },
    },
];

impl Climate {
    /// Its twelve months from January, with whole numbers in these units.
    pub fn months(&self, units: Units) -> Vec<Month> {
        let whole = |quantity: Quantity, value: f64| {
            let unit = units.unit(quantity);
            unit.to_si(unit.express(value).round())
        };
        let month = |(index, days): (u32, f64)| {
            let summer = (1.0 - (TAU * f64::from(index) / 12.0).cos()) / 2.0;
            let between = |january: f64, july: f64| january + summer * (july - january);
            let air = PerSide::from_fn(|side| {
                let (january, july) = (self.january[side], self.july[side]);
                MoistAir {
                    temperature: whole(Quantity::Temperature, between(january.temperature, july.temperature)),
                    humidity: whole(Quantity::Fraction, between(january.humidity, july.humidity)),
                }
            });
            Month { number: Some(f64::from(index + 1)), days, air }
        };
        (0..).zip(DAYS_OF_MONTHS).map(month).collect()
    }
}

//! The moist air on the two sides of a wall.

use crate::physics::{basics::PerSide, laws::humidity::MoistAir};

const DAY: f64 = 86_400.0;

/// Asks how vapour diffuses through a wall, and where it condenses.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Moisture {
    /// The relative humidity of each fluid.
    pub humidities: PerSide<f64>,
    /// The wall starts dry, and then goes through these once, in this order. There may be none.
    pub months: Vec<Month>,
}

/// A period in which the air on each side stays the same.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Month {
    /// Its number in the calendar, from 1 to 12. The solver does not use it.
    pub number: Option<f64>,
    pub days: f64,
    pub air: PerSide<MoistAir>,
}

impl Month {
    pub fn seconds(self) -> f64 {
        self.days * DAY
    }
}

impl Moisture {
    /// The index of each month, from January to December. Months with no number keep their order.
    pub fn calendar_order(&self) -> Vec<usize> {
        let number_of = |index: usize| self.months[index].number.unwrap_or(0.0);
        let with_number =
            |number: u8| (0..self.months.len()).filter(move |&index| number_of(index) == f64::from(number));
        (0..=12).flat_map(with_number).collect()
    }
}

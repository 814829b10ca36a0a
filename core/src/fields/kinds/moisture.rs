//! The table of the moist air on the two sides of a wall.

use crate::{
    fields::{
        field::{Field, Group, IfAbsent, Rule},
        location::MOISTURE,
        table::{Sign, Table},
    },
    physics::{
        basics::PerSide,
        design::{Moisture, Month, Place},
    },
    words::{messages::Flaw, units::Quantity},
};

/// A document can give the weather of ten years.
pub const MOST_MONTHS: usize = 120;

pub static INSIDE_HUMIDITY: Field = humidity("inside", "Humidity inside").symbol("φ_in");
pub static OUTSIDE_HUMIDITY: Field = humidity("outside", "Humidity outside").symbol("φ_out");

pub static MONTH_NUMBER: Field = Field::new("months/#/month", "Month", Quantity::Number, Rule::Count)
    .item_label("Month <number>: its number in the calendar")
    .group(Group::Months)
    .if_absent(IfAbsent::Unused);
pub static DAYS: Field = Field::new("months/#/days", "Days", Quantity::Number, Rule::Positive)
    .item_label("Month <number>: days")
    .group(Group::Months);
pub static MONTH_INSIDE_TEMPERATURE: Field = Field::temperature("months/#/inside/0", "Temperature inside")
    .item_label("Month <number>: temperature inside")
    .group(Group::Months);
pub static MONTH_INSIDE_HUMIDITY: Field = humidity("months/#/inside/1", "Humidity inside")
    .item_label("Month <number>: humidity inside")
    .group(Group::Months);
pub static MONTH_OUTSIDE_TEMPERATURE: Field = Field::temperature("months/#/outside/0", "Temperature outside")
    .item_label("Month <number>: temperature outside")
    .group(Group::Months);
pub static MONTH_OUTSIDE_HUMIDITY: Field = humidity("months/#/outside/1", "Humidity outside")
    .item_label("Month <number>: humidity outside")
    .group(Group::Months);

const fn humidity(path: &'static str, label: &'static str) -> Field {
    Field::new(path, label, Quantity::Fraction, Rule::Share)
}

crate::deferred! {
    pub const MOISTURE_FIELDS: fn(&mut Option<Box<Moisture>>, &mut Table<'_>) = fields;
}

/// Lists the fields of the moisture, if it is wanted.
pub fn fields(moisture: &mut Option<Box<Moisture>>, table: &mut Table<'_>) {
    table.part(Sign::HasObject(MOISTURE), moisture, |moisture, table| {
        let Moisture { humidities: PerSide { inside, outside }, months } = &mut **moisture;
        table.within(Place::Moisture, &mut |table| {
            table.number(&INSIDE_HUMIDITY, inside);
            table.number(&OUTSIDE_HUMIDITY, outside);
            table.optional_list("months", 0..=MOST_MONTHS, months, month_fields);
        });
    });
}

fn month_fields(Month { number, days, air: PerSide { inside, outside } }: &mut Month, table: &mut Table<'_>) {
    table.optional_number(&MONTH_NUMBER, number);
    table.require(number.is_none_or(|number| number <= 12.0), MONTH_NUMBER.path, Flaw::NoSuchMonth);
    table.number(&DAYS, days);
    table.pair("months/#/inside");
    table.number(&MONTH_INSIDE_TEMPERATURE, &mut inside.temperature);
    table.number(&MONTH_INSIDE_HUMIDITY, &mut inside.humidity);
    table.pair("months/#/outside");
    table.number(&MONTH_OUTSIDE_TEMPERATURE, &mut outside.temperature);
    table.number(&MONTH_OUTSIDE_HUMIDITY, &mut outside.humidity);
}

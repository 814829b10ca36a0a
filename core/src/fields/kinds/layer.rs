//! The table of each kind of layer.

use strum::IntoEnumIterator;

use super::{
    heat_store::{MASS_PATH, STORE_FIELDS},
    schedule::number_or_schedule,
    shape_factor::{FACTOR, SHAPED_FIELDS},
};
use crate::{
    fields::{
        field::{Field, Group, IfAbsent, Rule},
        table::{Choice, Sign, Table},
    },
    physics::{
        basics::PerSide,
        design::Varying,
        design::layer::{
            AirSpace, Conductor, Contact, Gap, Generation, HeatFlow, HeatInput, Heater, LayerKind, Membrane,
            Part, Rated, Resistor, SideBySide, Solid, Storage, Vapour,
        },
    },
    words::units::Quantity,
};

/// The most materials that can stand side by side in one layer.
pub const MOST_PARTS: usize = 20;

const PARTS: &str = "parallel";
const EMISSIVITIES: &str = "emissivities";
const AIR: &str = "air";

pub static THICKNESS: Field =
    Field::new("thickness", "Thickness", Quantity::Thickness, Rule::Positive).symbol("L_<layer>");
pub static R_VALUE: Field =
    Field::new("resistance", "R-value", Quantity::RValue, Rule::Positive).symbol("R″_<layer>");
pub static CONTACT: Field =
    Field::new("contact", "Contact resistance R″", Quantity::RValue, Rule::NotNegative).symbol("R″_<layer>");

pub static THERMAL_RESISTANCE: Field =
    Field::new("thermal_resistance", "Thermal resistance R", Quantity::Resistance, Rule::Positive)
        .symbol("R_<layer>");

pub static OWN_AREA: Field = Field::new("area", "Own area", Quantity::Area, Rule::Positive)
    .symbol("A_<layer>")
    .if_absent(IfAbsent::Unused);

pub static HEATER_FLUX: Field =
    Field::new("heater", "Heater flux q″", Quantity::HeatFlux, Rule::Any).symbol("q″_<layer>");
pub static HEATER_POWER: Field =
    Field::new("heater_power", "Heater power q", Quantity::HeatRate, Rule::Any).symbol("q_gen,<layer>");

pub static FRACTION: Field =
    Field::new("parallel/#/fraction", "Share of the face", Quantity::Fraction, Rule::Share)
        .item_label("Share of <part>")
        .symbol("f_<layer><letter>")
        .group(Group::Parts);
pub static PART_K: Field =
    Field::new("parallel/#/k", "Conductivity k", Quantity::Conductivity, Rule::Positive)
        .item_label("Conductivity k of <part>")
        .symbol("k_<layer><letter>")
        .group(Group::Parts);

pub static GAS_K: Field = Field::new("k", "Gas k (0: vacuum)", Quantity::Conductivity, Rule::NotNegative)
    .symbol("k_<layer>")
    .if_absent(IfAbsent::Implied(0.0));
pub static INNER_EMISSIVITY: Field =
    Field::new("emissivities/0", "Inner emissivity ε", Quantity::Number, Rule::Share).symbol("ε_a,<layer>");
pub static OUTER_EMISSIVITY: Field =
    Field::new("emissivities/1", "Outer emissivity ε", Quantity::Number, Rule::Share).symbol("ε_b,<layer>");

pub static INNER_EMISSIVITY_OF_SPACE: Field = Field { if_absent: USUAL_EMISSIVITY, ..INNER_EMISSIVITY };
pub static OUTER_EMISSIVITY_OF_SPACE: Field = Field { if_absent: USUAL_EMISSIVITY, ..OUTER_EMISSIVITY };
const USUAL_EMISSIVITY: IfAbsent = IfAbsent::Default(AirSpace::USUAL_EMISSIVITY);

pub static GENERATION: Field = Field::new("generation", "Heat per volume", Quantity::Generation, Rule::Any)
    .symbol("q‴_<layer>")
    .group(Group::Generation);
pub static POWER: Field = Field::new("power", "Total heat", Quantity::HeatRate, Rule::Any)
    .symbol("q_gen,<layer>")
    .group(Group::Generation);
pub static CURRENT: Field = Field::new("current", "Current I", Quantity::Current, Rule::NotNegative)
    .symbol("I_<layer>")
    .group(Group::Generation);
pub static VOLTAGE: Field = Field::new("voltage", "Voltage V", Quantity::Voltage, Rule::NotNegative)
    .symbol("E_<layer>")
    .group(Group::Generation);
pub static RESISTIVITY: Field =
    Field::new("resistivity", "Resistivity", Quantity::Resistivity, Rule::Positive)
        .symbol("ρ_e,<layer>")
        .group(Group::Generation);
pub static CONDUCTOR_LENGTH: Field =
    Field::new("conductor_length", "Length along current", Quantity::Length, Rule::Positive)
        .symbol("ℓ")
        .group(Group::Generation)
        .if_absent(IfAbsent::Unused);

pub static DENSITY: Field = Field::new("density", "Density ρ", Quantity::Density, Rule::Positive)
    .group(Group::Storage)
    .if_absent(IfAbsent::Blank);
pub static SPECIFIC_HEAT: Field =
    Field::new("specific_heat", "Specific heat c", Quantity::SpecificHeat, Rule::Positive)
        .group(Group::Storage)
        .if_absent(IfAbsent::Blank);
pub static DIFFUSIVITY: Field =
    Field::new("diffusivity", "Diffusivity α", Quantity::Diffusivity, Rule::Positive)
        .group(Group::Storage)
        .if_absent(IfAbsent::Unused);

pub static MU: Field = Field::new("mu", "Vapour factor μ", Quantity::Number, Rule::Positive)
    .group(Group::Vapour)
    .if_absent(IfAbsent::Blank);
pub static SD: Field = Field::new("sd", "Vapour resistance sd", Quantity::VapourResistance, Rule::Positive)
    .group(Group::Vapour)
    .if_absent(IfAbsent::Unused);
pub static PART_MU: Field = Field::new("parallel/#/mu", MU.label, Quantity::Number, Rule::Positive)
    .item_label("Vapour factor μ of <part>")
    .group(Group::Vapour)
    .if_absent(IfAbsent::Blank);
pub static MEMBRANE_SD: Field =
    Field::new(SD.path, SD.label, Quantity::VapourResistance, Rule::Positive).symbol("s_d,<layer>");

/// The first release had no air space of its own. It wrote a rated layer with this name and this R-value.
const RATED_AIR_SPACE: (&str, f64) = ("Air space", 0.18);

/// What a layer of this kind is called if it has no name. With `None`, it is called by its number.
pub(crate) fn default_name(kind: &LayerKind) -> Option<&'static str> {
    match kind {
        LayerKind::Contact(_) => Some("Contact"),
        LayerKind::Resistor(_) => Some("Resistor"),
        LayerKind::Shaped(_) => Some("Medium"),
        LayerKind::Heater(_) => Some("Heater"),
        LayerKind::Store(_) => Some("Heat store"),
        LayerKind::AirSpace(_) => Some("Air space"),
        LayerKind::Membrane(_) => Some("Membrane"),
        LayerKind::Gap(_) => Some("Gap"),
        LayerKind::Rated(_) | LayerKind::SideBySide(_) | LayerKind::Solid(_) => None,
    }
}

impl Choice for LayerKind {
    fn sign(&self) -> Sign {
        match self {
            Self::Contact(_) => Sign::Has(CONTACT.path),
            Self::Resistor(_) => Sign::Has(THERMAL_RESISTANCE.path),
            Self::Shaped(_) => Sign::Has(FACTOR.path),
            Self::Heater(_) => Sign::HasEither(HEATER_FLUX.path, HEATER_POWER.path),
            Self::Store(_) => Sign::Has(MASS_PATH),
            Self::Rated(_) => Sign::Has(R_VALUE.path),
            Self::SideBySide(_) => Sign::Has(PARTS),
            Self::AirSpace(_) => Sign::Has(AIR),
            Self::Membrane(_) => Sign::HasWithout(MEMBRANE_SD.path, THICKNESS.path),
            Self::Gap(_) => Sign::Has(EMISSIVITIES),
            Self::Solid(_) => Sign::Otherwise,
        }
    }

    fn fields(&mut self, table: &mut Table<'_>) {
        match self {
            Self::Contact(Contact { resistance }) => table.number(&CONTACT, resistance),
            Self::Resistor(Resistor { resistance }) => table.number(&THERMAL_RESISTANCE, resistance),
            Self::Shaped(shaped) => SHAPED_FIELDS.get()(shaped, table),
            Self::Heater(Heater { input }) => heater_fields(input, table),
            // Until its table is linked, the mass stays unread. The page then waits for the full reader.
            Self::Store(store) => _ = STORE_FIELDS.if_linked().map(|fields| fields(store, table)),
            Self::Rated(Rated { thickness, resistance, storage, stands_for_air: _ }) => {
                table.number(&THICKNESS, thickness);
                table.number(&R_VALUE, resistance);
                storage_fields(storage, table);
            }
            Self::SideBySide(SideBySide { thickness, parts, storage }) => {
                table.number(&THICKNESS, thickness);
                table.list(PARTS, 1..=MOST_PARTS, parts, part_fields);
                storage_fields(storage, table);
            }
            Self::AirSpace(space) => _ = AIR_SPACE_FIELDS.if_linked().map(|fields| fields(space, table)),
            Self::Membrane(Membrane { sd }) => table.number(&MEMBRANE_SD, sd),
            Self::Gap(Gap { thickness, emissivities: PerSide { inside, outside }, k }) => {
                table.number(&THICKNESS, thickness);
                table.number(&GAS_K, k);
                table.pair(EMISSIVITIES);
                table.number(&INNER_EMISSIVITY, inside);
                table.number(&OUTER_EMISSIVITY, outside);
            }
            Self::Solid(Solid { thickness, k, generation, storage, diffusivity }) => {
                table.number(&THICKNESS, thickness);
                table.choice(k);
                table.optional_choice(generation);
                table.optional_number(&DIFFUSIVITY, diffusivity);
                if diffusivity.is_none() {
                    storage_fields(storage, table);
                } else {
                    *storage = Storage::default();
                }
            }
        }
    }
}

impl Choice for HeatFlow {
    fn sign(&self) -> Sign {
        let word = match self {
            Self::Horizontal => "horizontal",
            Self::Upward => "upward",
            Self::Downward => "downward",
        };
        Sign::Word(AIR, word)
    }
}

crate::deferred! {
    pub const AIR_SPACE_FIELDS: fn(&mut AirSpace, &mut Table<'_>) = air_space_fields;
}

fn air_space_fields(space: &mut AirSpace, table: &mut Table<'_>) {
    let AirSpace { thickness, flow, emissivities: PerSide { inside, outside }, is_ventilated } = space;
    table.number(&THICKNESS, thickness);
    table.choice(flow);
    table.optional_pair(EMISSIVITIES);
    table.number(&INNER_EMISSIVITY_OF_SPACE, inside);
    table.number(&OUTER_EMISSIVITY_OF_SPACE, outside);
    table.flag("ventilated", is_ventilated);
}

impl Choice for Generation {
    fn sign(&self) -> Sign {
        Sign::Has(match self {
            Self::PerVolume(_) => GENERATION.path,
            Self::Total(_) => POWER.path,
            Self::Voltage(..) => VOLTAGE.path,
            Self::Current(..) => CURRENT.path,
        })
    }

    fn fields(&mut self, table: &mut Table<'_>) {
        match self {
            Self::PerVolume(rate) => number_or_schedule(Varying::Heat, &GENERATION, rate, table),
            Self::Total(power) => number_or_schedule(Varying::Heat, &POWER, power, table),
            Self::Voltage(voltage, conductor) => {
                table.number(&VOLTAGE, voltage);
                conductor_fields(conductor, table);
            }
            Self::Current(current, conductor) => {
                table.number(&CURRENT, current);
                conductor_fields(conductor, table);
            }
        }
    }
}

/// A face has a [`HeatInput`] too, but under other names. So the names of a heater are given here.
fn heater_fields(input: &mut HeatInput, table: &mut Table<'_>) {
    let sign = |input: &HeatInput| match input {
        HeatInput::Flux(_) => Sign::Has(HEATER_FLUX.path),
        HeatInput::Rate(_) => Sign::Has(HEATER_POWER.path),
    };
    table.one_of(input, HeatInput::iter, sign, |input, table| match input {
        HeatInput::Flux(flux) => number_or_schedule(Varying::Heat, &HEATER_FLUX, flux, table),
        HeatInput::Rate(rate) => number_or_schedule(Varying::Heat, &HEATER_POWER, rate, table),
    });
}

fn part_fields(Part { name, fraction, k, mu }: &mut Part, table: &mut Table<'_>) {
    table.text("parallel/#/name", name);
    table.number(&FRACTION, fraction);
    table.number(&PART_K, k);
    table.optional_number(&PART_MU, mu);
}

fn conductor_fields(Conductor { resistivity, length }: &mut Conductor, table: &mut Table<'_>) {
    table.number(&RESISTIVITY, resistivity);
    table.optional_number(&CONDUCTOR_LENGTH, length);
}

fn storage_fields(Storage { density, specific_heat }: &mut Storage, table: &mut Table<'_>) {
    table.optional_number(&DENSITY, density);
    table.optional_number(&SPECIFIC_HEAT, specific_heat);
}

pub(super) fn vapour_fields(Vapour { mu, sd }: &mut Vapour, table: &mut Table<'_>) {
    table.optional_number(&SD, sd);
    if sd.is_none() {
        table.optional_number(&MU, mu);
    } else {
        *mu = None;
    }
}

pub(super) fn recognise_rated_air_space(name: &str, kind: &mut LayerKind) {
    if let LayerKind::Rated(rated) = kind {
        rated.stands_for_air = (name, rated.resistance) == RATED_AIR_SPACE;
    }
}

//! The table of a section.

use strum::IntoEnumIterator;

use crate::{
    fields::{
        field::{Field, Group, IfAbsent, Rule},
        location::SECTION,
        table::{Sign, Table},
    },
    physics::design::{Edge, EdgeCondition, EdgeConditions, EdgeFluid, Place, SectionPoint, WallSection},
    words::{messages::Flaw, units::Quantity},
};

crate::deferred! {
    pub const SECTION_FIELDS: fn(&mut Option<Box<WallSection>>, &mut Table<'_>) = fields;
}

pub const MOST_POINTS: usize = 200;

pub static HEIGHT: Field = Field::new("height", "Height", Quantity::Thickness, Rule::Positive).symbol("H");
pub static POINT_X: Field = Field::new("points/#/0", "Depth x", Quantity::Thickness, Rule::NotNegative)
    .item_label("Depth x of point <number>")
    .group(Group::Points);
pub static POINT_Y: Field = Field::new("points/#/1", "Height y", Quantity::Thickness, Rule::NotNegative)
    .item_label("Height y of point <number>")
    .group(Group::Points);

/// The fields of one edge.
pub struct EdgeFields {
    path: &'static str,
    insulated: &'static str,
    pub temperature: Field,
    pub fluid: Field,
    pub h: Field,
    pub flux: Field,
}

/// Declares the fields of an edge from its name in a document, its name in a label, and its subscript.
macro_rules! edge_fields {
    ($path:literal, $label:literal, $subscript:literal) => {
        EdgeFields {
            path: $path,
            insulated: concat!($path, "/insulated"),
            temperature: Field::temperature(concat!($path, "/temperature"), "Temperature")
                .item_label(concat!("Temperature of the ", $label))
                .symbol(concat!("T_", $subscript)),
            fluid: Field::temperature(concat!($path, "/fluid"), "Temperature")
                .item_label(concat!("Fluid at the ", $label))
                .symbol(concat!("T_∞,", $subscript)),
            h: Field::new(
                concat!($path, "/h"),
                "Film coefficient h",
                Quantity::FilmCoefficient,
                Rule::Positive,
            )
            .item_label(concat!("h at the ", $label))
            .symbol(concat!("h_", $subscript)),
            flux: Field::new(concat!($path, "/flux"), "Heat flux in q″", Quantity::HeatFlux, Rule::Any)
                .item_label(concat!("Heat flux into the ", $label))
                .symbol(concat!("q″_", $subscript))
                .if_absent(IfAbsent::Unused),
        }
    };
}

static BOTTOM: EdgeFields = edge_fields!("bottom", "bottom edge", "bot");
static TOP: EdgeFields = edge_fields!("top", "top edge", "top");

impl EdgeFields {
    pub fn of(edge: Edge) -> &'static Self {
        match edge {
            Edge::Bottom => &BOTTOM,
            Edge::Top => &TOP,
        }
    }

    pub fn all(&'static self) -> [&'static Field; 4] {
        [&self.temperature, &self.fluid, &self.h, &self.flux]
    }

    fn list(&'static self, condition: &mut EdgeCondition, table: &mut Table<'_>) {
        let sign = |condition: &EdgeCondition| match condition {
            EdgeCondition::Insulated => Sign::HasTrue(self.insulated),
            EdgeCondition::Held(_) => Sign::Has(self.temperature.path),
            EdgeCondition::Exchange { .. } => Sign::Otherwise,
        };
        table.one_of(condition, EdgeCondition::iter, sign, |condition, table| match condition {
            EdgeCondition::Insulated => {}
            EdgeCondition::Held(temperature) => table.number(&self.temperature, temperature),
            EdgeCondition::Exchange { fluid, flux } => {
                table.part(
                    Sign::HasEither(self.fluid.path, self.h.path),
                    fluid,
                    |EdgeFluid { temperature, h }, table| {
                        table.number(&self.fluid, temperature);
                        table.number(&self.h, h);
                    },
                );
                table.optional_number(&self.flux, flux);
                table.require(fluid.is_some() || flux.is_some(), self.path, Flaw::NoConditionOnEdge);
            }
        });
    }
}

/// Lists the fields of the section, if there is one.
pub fn fields(section: &mut Option<Box<WallSection>>, table: &mut Table<'_>) {
    table.part(Sign::HasObject(SECTION), section, |section, table| {
        let WallSection { height, edges, points } = &mut **section;
        table.within(Place::Section, &mut |table| {
            table.number(&HEIGHT, height);
            table.part(
                Sign::HasEither(BOTTOM.path, TOP.path),
                edges,
                |EdgeConditions { bottom, top }, table| {
                    BOTTOM.list(bottom, table);
                    TOP.list(top, table);
                },
            );
            table.optional_list("points", 0..=MOST_POINTS, points, |SectionPoint { x, y }, table| {
                table.pair("points/#");
                table.number(&POINT_X, x);
                table.number(&POINT_Y, y);
            });
        });
    });
}

//! A set of the user's own materials, as the browser stores it.

use super::{
    json::{self, Json, JsonNode},
    numbers, read,
};
use crate::{
    fields::{
        Field, Table,
        kinds::{
            conductivity::K,
            layer::{DENSITY, MU, SPECIFIC_HEAT},
        },
    },
    words::Error,
};

pub const MOST_MATERIALS: usize = 10_000;

/// One item of the list. It keeps its numbers under the same names as a layer does.
static MATERIAL: Field = numbers::field("materials/#");

#[derive(Clone, Debug, Default, PartialEq)]
pub struct MaterialSet {
    pub name: String,
    pub materials: Vec<OwnMaterial>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct OwnMaterial {
    pub name: String,
    pub k: f64,
    pub density: Option<f64>,
    pub specific_heat: Option<f64>,
    /// Its vapour resistance factor μ.
    pub mu: Option<f64>,
}

impl MaterialSet {
    /// # Errors
    /// If the text is not such a set, or if it comes from a later release.
    pub fn from_json(text: &str) -> Result<Self, Error> {
        let mut set = Self::default();
        read::versioned(&JsonNode::root(&Json::parse(text)?), &mut |table| set.fields(table))?;
        Ok(set)
    }

    pub fn to_json(&self) -> String {
        json::write(&mut |table| self.clone().fields(table)).to_text()
    }

    fn fields(&mut self, table: &mut Table<'_>) {
        let Self { name, materials } = self;
        numbers::version(table);
        table.text("name", name);
        table.list("materials", 1..=MOST_MATERIALS, materials, |material, table| {
            table.within_field(&MATERIAL, &mut |table| material.fields(table));
        });
    }
}

impl OwnMaterial {
    fn fields(&mut self, table: &mut Table<'_>) {
        let Self { name, k, density, specific_heat, mu } = self;
        table.required_text("name", name);
        table.number(&K, k);
        table.optional_number(&DENSITY, density);
        table.optional_number(&SPECIFIC_HEAT, specific_heat);
        table.optional_number(&MU, mu);
    }
}

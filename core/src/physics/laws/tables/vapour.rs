//! How well materials and membranes hold back water vapour.

use super::{material::Material, row::DataRow};

const FACTORS: &str = include_str!(concat!(env!("OUT_DIR"), "/vapour.tsv"));
const MEMBRANES: &str = include_str!(concat!(env!("OUT_DIR"), "/membranes.tsv"));

/// A layer counts as vapour-tight from this sd, in m (DIN 4108-3).
pub const TIGHT_SD: f64 = 1500.0;

impl Material {
    /// Its vapour resistance factor μ, if the table has one. It is infinite for a vapour-tight material.
    pub fn mu(&self) -> Option<f64> {
        let mu_in = |mut row: DataRow| (row.text() == self.id).then(|| row.number().unwrap_or(f64::INFINITY));
        DataRow::all(FACTORS).find_map(mu_in)
    }
}

/// A row of the table of membranes and coatings.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MembraneProduct {
    pub id: &'static str,
    pub name: &'static str,
    /// The thickness of still air that holds vapour back as well, in m.
    pub sd: f64,
}

impl MembraneProduct {
    pub fn all() -> impl Iterator<Item = Self> {
        DataRow::all(MEMBRANES)
            .filter_map(|mut row| Some(Self { id: row.text(), name: row.text(), sd: row.number()? }))
    }
}

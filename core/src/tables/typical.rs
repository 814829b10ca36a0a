use std::sync::LazyLock;

use super::{Row, rows};

/// A typical film coefficient or contact resistance, with the range that it stands for.
#[derive(Debug, PartialEq)]
pub struct Typical {
    pub id: &'static str,
    pub name: &'static str,
    pub low: f64,
    pub high: f64,
    pub value: f64,
    /// A key into `SOURCES.md`.
    pub source: &'static str,
}

impl Typical {
    pub fn films() -> &'static [Self] {
        static ALL: LazyLock<Vec<Typical>> =
            LazyLock::new(|| rows!("films").filter_map(Typical::read).collect());
        &ALL
    }

    pub fn contacts() -> &'static [Self] {
        static ALL: LazyLock<Vec<Typical>> =
            LazyLock::new(|| rows!("contacts").filter_map(Typical::read).collect());
        &ALL
    }

    pub fn film(id: &str) -> Option<&'static Self> {
        Self::films().iter().find(|film| film.id == id)
    }

    /// The building standards' surface coefficients count radiation in with convection.
    pub fn includes_radiation(&self) -> bool {
        matches!(self.source, "iso6946" | "ashrae")
    }

    fn read(mut row: Row) -> Option<Self> {
        Some(Self {
            id: row.text(),
            name: row.text(),
            low: row.number()?,
            high: row.number()?,
            value: row.number()?,
            source: row.text(),
        })
    }
}

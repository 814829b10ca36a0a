use std::sync::LazyLock;

use super::{Row, rows};
use crate::units::format;

/// A standard size of steel pipe (ASME B36.10M) or copper tube (ASTM B88).
#[derive(Debug, PartialEq)]
pub struct Pipe {
    pub is_copper: bool,
    pub nps: &'static str,
    pub dn: &'static str,
    pub schedule: &'static str,
    pub outer_diameter: f64,
    pub wall_thickness: f64,
}

impl Pipe {
    pub fn all() -> &'static [Self] {
        static ALL: LazyLock<Vec<Pipe>> = LazyLock::new(|| rows!("pipes").filter_map(Pipe::read).collect());
        &ALL
    }

    /// The standard size with this bore and wall, if there is one.
    pub fn matching(inner_radius: f64, wall_thickness: f64) -> Option<&'static Self> {
        let fits = |pipe: &&Self| {
            pipe.wall_thickness == wall_thickness
                && (pipe.outer_diameter / 2.0 - wall_thickness - inner_radius).abs() < 1e-9
        };
        Self::all().iter().find(fits)
    }

    pub fn inner_radius(&self) -> f64 {
        format::round(self.outer_diameter / 2.0 - self.wall_thickness, 12)
    }

    pub fn series(&self) -> String {
        format!(
            "{} {}",
            if self.is_copper { "Copper tube, type" } else { "Steel pipe, schedule" },
            self.schedule
        )
    }

    pub fn size(&self) -> String {
        format!("{} in (DN {})", self.nps, self.dn)
    }

    /// What finds it in a search. A DN is only ever a whole alias, or it could be taken for a size or a schedule.
    pub fn search_names(&self) -> String {
        let Self { nps, dn, .. } = self;
        format!(
            "{nps};={nps} in;={nps} inch;={nps}\";=DN {dn};=DN{dn};=NPS {nps};NPS in inch sch {}",
            self.series()
        )
    }

    /// The id of the material that it is made of.
    pub fn material(&self) -> &'static str {
        if self.is_copper { "copper" } else { "steel-carbon" }
    }

    fn read(mut row: Row) -> Option<Self> {
        Some(Self {
            is_copper: row.text() == "copper",
            nps: row.text(),
            dn: row.text(),
            schedule: row.text(),
            outer_diameter: row.number()?,
            wall_thickness: row.number()?,
        })
    }
}

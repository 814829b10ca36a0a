use std::sync::LazyLock;

use super::{Row, rows};

/// A row of the table of materials.
#[derive(Debug, PartialEq)]
pub struct Material {
    pub id: &'static str,
    pub name: &'static str,
    pub category: Category,
    /// Other names, with `;` between them.
    pub aliases: &'static str,
    pub k: f64,
    /// The temperature that `k` holds at.
    pub at_temperature: f64,
    pub density: Option<f64>,
    pub specific_heat: Option<f64>,
    pub emissivity: Option<f64>,
    pub max_service_temperature: Option<f64>,
    /// A key into `SOURCES.md`.
    pub source: &'static str,
    pub note: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Category {
    Insulation,
    Masonry,
    Board,
    Wood,
    Glass,
    Gas,
    Metal,
    Alloy,
    Plastic,
    Ceramic,
    Electronics,
    Nuclear,
    Ground,
    Biological,
    Liquid,
    Other,
}

impl Category {
    /// Each with its word in the table and its heading, in the order that the picker lists them.
    pub const ALL: [(Self, &str, &str); 16] = [
        (Self::Insulation, "insulation", "Insulation"),
        (Self::Masonry, "masonry", "Masonry"),
        (Self::Board, "board/finish", "Boards and finishes"),
        (Self::Wood, "wood", "Wood"),
        (Self::Glass, "glass", "Glass"),
        (Self::Gas, "gas", "Air and other gases"),
        (Self::Metal, "metal", "Metals"),
        (Self::Alloy, "alloy", "Alloys"),
        (Self::Plastic, "plastic", "Plastics and rubber"),
        (Self::Ceramic, "ceramic/refractory", "Ceramics and refractories"),
        (Self::Electronics, "electronics", "Electronics"),
        (Self::Nuclear, "nuclear", "Nuclear"),
        (Self::Ground, "ground", "Ground, ice and snow"),
        (Self::Biological, "biological/food", "Tissue and food"),
        (Self::Liquid, "liquid", "Liquids"),
        (Self::Other, "other", "Other materials"),
    ];
}

impl Material {
    pub fn all() -> &'static [Self] {
        static ALL: LazyLock<Vec<Material>> =
            LazyLock::new(|| rows!("materials").filter_map(Material::read).collect());
        &ALL
    }

    pub fn find(id: &str) -> Option<&'static Self> {
        Self::all().iter().find(|material| material.id == id)
    }

    /// The material that has exactly this name or alias, in any letter case.
    pub fn called(name: &str) -> Option<&'static Self> {
        // Split once, as the figure asks for each layer at every frame.
        static NAMES: LazyLock<Vec<(&str, &Material)>> = LazyLock::new(|| {
            let names = |material: &'static Material| {
                material.aliases.split(';').chain([material.name]).map(move |name| (name, material))
            };
            Material::all().iter().flat_map(names).filter(|(name, _)| !name.is_empty()).collect()
        });
        NAMES.iter().find(|(own, _)| own.eq_ignore_ascii_case(name)).map(|&(_, material)| material)
    }

    /// What finds it in a search.
    pub fn search_names(&self) -> String {
        let heading = Category::ALL
            .iter()
            .find(|(category, ..)| *category == self.category)
            .map_or("", |(.., heading)| heading);
        format!("{};{};({heading})", self.name, self.aliases)
    }

    /// Its `[T, k]` points, for the materials that have them.
    pub fn curve(&self) -> Option<&'static [[f64; 2]]> {
        type Curve = (&'static str, Vec<[f64; 2]>);
        static CURVES: LazyLock<Vec<Curve>> = LazyLock::new(|| {
            let mut curves: Vec<Curve> = Vec::new();
            for mut row in rows!("conductivity-curves") {
                let (id, Some(temperature), Some(k)) = (row.text(), row.number(), row.number()) else {
                    continue;
                };
                match curves.last_mut().filter(|(last, _)| *last == id) {
                    Some((_, points)) => points.push([temperature, k]),
                    None => curves.push((id, vec![[temperature, k]])),
                }
            }
            curves
        });
        CURVES.iter().find(|(id, _)| *id == self.id).map(|(_, points)| points.as_slice())
    }

    fn read(mut row: Row) -> Option<Self> {
        let (id, name, category) = (row.text(), row.text(), row.text());
        Some(Self {
            id,
            name,
            category: Category::ALL.iter().find(|(_, word, _)| *word == category)?.0,
            aliases: row.text(),
            k: row.number()?,
            at_temperature: row.number()?,
            density: row.number(),
            specific_heat: row.number(),
            emissivity: row.number(),
            max_service_temperature: row.number(),
            source: row.text(),
            note: row.text(),
        })
    }
}

use std::sync::LazyLock;

use super::{Row, rows};
use crate::convection::Properties;

/// A built-in fluid: a gas at 1 atm, or a liquid.
#[derive(Debug)]
pub struct Fluid {
    pub id: &'static str,
    /// Properties by ascending temperature; never empty.
    points: Vec<(f64, Properties)>,
}

impl PartialEq for Fluid {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Fluid {
    pub fn all() -> &'static [Self] {
        static ALL: LazyLock<Vec<Fluid>> = LazyLock::new(|| {
            let mut fluids: Vec<Fluid> = Vec::new();
            for (id, point) in rows!("fluids").filter_map(read) {
                match fluids.last_mut().filter(|last| last.id == id) {
                    Some(fluid) => fluid.points.push(point),
                    None => fluids.push(Fluid { id, points: vec![point] }),
                }
            }
            fluids
        });
        &ALL
    }

    pub fn find(id: &str) -> Option<&'static Self> {
        Self::all().iter().find(|fluid| fluid.id == id)
    }

    pub fn name(&self) -> String {
        let words = self.id.replace('-', " ").replace(" 50", ", 50 %");
        words[..1].to_ascii_uppercase() + &words[1..]
    }

    /// The lowest and the highest temperature in its table.
    pub fn range(&self) -> [f64; 2] {
        [self.points[0].0, self.points[self.points.len() - 1].0]
    }

    /// Its properties, held at the ends of the table so that a search can pass; an answer out there is refused.
    pub fn at(&self, temperature: f64) -> Properties {
        let above = self.points.partition_point(|point| point.0 < temperature);
        let [(low, a), (high, b)] =
            [above.saturating_sub(1), above.min(self.points.len() - 1)].map(|row| self.points[row]);
        let along = if high > low { (temperature - low) / (high - low) } else { 0.0 };
        let mix = |a: f64, b: f64| a + (b - a) * along;
        // A liquid's viscosity falls about exponentially as it warms; a gas's rises.
        let thins = b.viscosity < a.viscosity;
        Properties {
            k: mix(a.k, b.k),
            density: mix(a.density, b.density),
            viscosity: if thins {
                a.viscosity * (b.viscosity / a.viscosity).powf(along)
            } else {
                mix(a.viscosity, b.viscosity)
            },
            specific_heat: mix(a.specific_heat, b.specific_heat),
            expansion: a.expansion.zip(b.expansion).map(|(a, b)| mix(a, b)),
        }
    }
}

fn read(mut row: Row) -> Option<(&'static str, (f64, Properties))> {
    let (id, temperature) = (row.text(), row.number()?);
    let properties = Properties {
        density: row.number()?,
        specific_heat: row.number()?,
        k: row.number()?,
        viscosity: row.number()?,
        expansion: Some(row.number()?),
    };
    Some((id, (temperature, properties)))
}

//! Finds values that no such material has. Most of them are a thousand times off, because of a wrong unit.
//!
//! All limits are in SI units. No material in `core/data/materials.csv` is doubted by them.

use std::collections::HashMap;

use super::spelling::has_word_starting;
use crate::{
    document::OwnMaterial,
    physics::laws::tables::Material,
    words::messages::{Measure, Reason, ValueDoubt},
};

/// This is four times the k of diamond.
const HIGHEST_K: f64 = 10_000.0;
/// Silver has 429. Only some forms of carbon and boron conduct much better.
const HIGHEST_COMMON_K: f64 = 600.0;
/// Xenon has 0.0054. Only an evacuated insulation has less.
const LOWEST_COMMON_K: f64 = 0.003;
/// Osmium has 22 600 kg/m³, which is 22.6 g/cm³.
const HIGHEST_DENSITY: f64 = 25_000.0;
const HIGHEST_DENSITY_IN_GRAMS: f64 = HIGHEST_DENSITY / 1000.0;
/// The lightest foams and wools have about 6.
const LOWEST_SOLID_DENSITY: f64 = 5.0;
/// Hydrogen has 14 300. So every specific heat is above the second number in J/(kg·K), and below it in
/// kJ/(kg·K).
const HIGHEST_SPECIFIC_HEAT: f64 = 15_000.0;
const LOWEST_SPECIFIC_HEAT: f64 = HIGHEST_SPECIFIC_HEAT / 1000.0;
/// No foam or wool conducts better than this.
const HIGHEST_K_OF_FOAM: f64 = 0.3;
/// The highest k for each kg/m³ of density. Silicon carbide has 0.155.
const HIGHEST_K_PER_DENSITY: f64 = 0.16;
/// A value is doubted if it is this many times larger or smaller than that of a known material.
const LARGEST_RATIO: f64 = 200.0;

// A name with a word that starts like one of these is allowed to pass the common limits.
const GASES: &str = "air;aria;luft;gas;gaz;gap;cavity;steam;vapo;argon;krypton;xenon;helium;hydrogen;\
    nitrogen;oxygen;dioxide;co2;vacu;vakuum";
const EVACUATED: &str = "vacu;vakuum;evacu;vip;mli;multilayer";
const CARBONS: &str = "diam;graph;graf;carbon;cnt;boron";

/// Knows the built-in materials by their names.
pub(super) struct Judge {
    known: HashMap<String, Vec<&'static Material>>,
}

impl Judge {
    pub fn new() -> Self {
        let mut known: HashMap<String, Vec<&'static Material>> = HashMap::new();
        for material in Material::all() {
            for name in material.aliases.split(';').chain([material.name]) {
                known.entry(main_name(name)).or_default().push(material);
            }
        }
        // One or two letters, as in "C30" or "Al2O3", do not tell which material is meant.
        known.retain(|name, _| name.len() > 2);
        Self { known }
    }

    /// At most one doubt for each value of the material.
    pub fn doubts(&self, material: &OwnMaterial) -> Vec<ValueDoubt> {
        let OwnMaterial { name, k, density, specific_heat, mu: _ } = material;
        let of_density = density.and_then(|density| self.doubt_density(name, density));
        let trusted_density = density.filter(|_| of_density.is_none());
        let of_k = self.doubt_k(name, *k, trusted_density);
        let of_specific_heat = specific_heat.and_then(doubt_specific_heat);
        [of_k, of_density, of_specific_heat].into_iter().flatten().collect()
    }

    fn doubt_k(&self, name: &str, k: f64, density: Option<f64>) -> Option<ValueDoubt> {
        let reason = if k > HIGHEST_K {
            Reason::TooLarge
        } else if let Some(unlike) = self.unlike_known(name, k, |known| Some(known.k)) {
            unlike
        } else if k > HIGHEST_COMMON_K && !has_word_starting(name, CARBONS) {
            Reason::UnusuallyLarge
        } else if k < LOWEST_COMMON_K && !has_word_starting(name, EVACUATED) {
            Reason::UnusuallySmall
        } else {
            Reason::DoesNotFit { density: density.filter(|&density| !fit_together(name, k, density))? }
        };
        Some(ValueDoubt { measure: Measure::K, value: k, reason })
    }

    fn doubt_density(&self, name: &str, density: f64) -> Option<ValueDoubt> {
        let reason = if density > HIGHEST_DENSITY {
            Reason::TooLarge
        } else if density < LOWEST_SOLID_DENSITY && !has_word_starting(name, GASES) {
            Reason::UnusuallySmall
        } else {
            self.unlike_known(name, density, |known| known.density)?
        };
        Some(ValueDoubt { measure: Measure::Density, value: density, reason })
    }

    /// Compares a value with those of the built-in materials of that name. It must be far from all of them.
    fn unlike_known(&self, name: &str, value: f64, of: fn(&Material) -> Option<f64>) -> Option<Reason> {
        let namesakes = self.known.get(&main_name(name))?;
        let is_far = |usual: f64| (value / usual).max(usual / value) > LARGEST_RATIO;
        let first = namesakes.first()?;
        let usual = of(first)?;
        let is_unlike = namesakes.iter().filter_map(|known| of(known)).all(is_far);
        is_unlike.then_some(Reason::Unlike { name: first.name, usual })
    }
}

/// Whether every density could be in g/cm³, and at least one cannot be in kg/m³.
pub(super) fn densities_look_like_grams(materials: &[&OwnMaterial]) -> bool {
    let is_too_light = |material: &&OwnMaterial| {
        let lowest =
            if material.k > HIGHEST_K_OF_FOAM { HIGHEST_DENSITY_IN_GRAMS } else { LOWEST_SOLID_DENSITY };
        material.density.is_some_and(|density| density < lowest) && !has_word_starting(&material.name, GASES)
    };
    let mut densities = materials.iter().filter_map(|material| material.density);
    densities.all(|density| density < HIGHEST_DENSITY_IN_GRAMS) && materials.iter().any(is_too_light)
}

pub(super) fn specific_heats_look_like_kilojoules(materials: &[&OwnMaterial]) -> bool {
    let largest = materials.iter().filter_map(|material| material.specific_heat).reduce(f64::max);
    largest.is_some_and(|largest| largest < LOWEST_SPECIFIC_HEAT)
}

fn doubt_specific_heat(value: f64) -> Option<ValueDoubt> {
    let reason = if value > HIGHEST_SPECIFIC_HEAT {
        Reason::TooLarge
    } else {
        (value < LOWEST_SPECIFIC_HEAT).then_some(Reason::UnusuallySmall)?
    };
    Some(ValueDoubt { measure: Measure::SpecificHeat, value, reason })
}

/// A light material is never a good conductor, and a heavy one is never a good insulator.
fn fit_together(name: &str, k: f64, density: f64) -> bool {
    let is_too_light = k > HIGHEST_K_OF_FOAM
        && (density < HIGHEST_DENSITY_IN_GRAMS && !has_word_starting(name, GASES)
            || k / density > HIGHEST_K_PER_DENSITY && k > 1.0 && !has_word_starting(name, CARBONS));
    // Dense plastics have 2200 kg/m³ and a k of 0.25. Lead glass has 5000 kg/m³ and a k of 0.7.
    let is_too_heavy = density > 2500.0 && k < 0.15 || density > 5000.0 && k < 0.5;
    !is_too_light && !is_too_heavy
}

/// The start of a name in small letters. It is "steel" for "Steel, mild" and for "Steel 1020".
fn main_name(name: &str) -> String {
    let end =
        name.find(|symbol: char| symbol.is_ascii_digit() || ",(".contains(symbol)).unwrap_or(name.len());
    name[..end].trim().to_ascii_lowercase()
}

//! What each column holds, and in which unit, from its header.

use super::cells::{narrowed, start_of};
use crate::{input::Key, units::Units};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Property {
    Name,
    K,
    Density,
    SpecificHeat,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    pub header: String,
    /// `None` for a column that is not used.
    pub property: Option<Property>,
    /// As it was written. With none, the numbers are SI.
    pub unit: String,
    /// Of that unit, in SI.
    pub(super) size: f64,
}

/// What each is called, with the longer of two that begin alike first. For the name, the best comes first.
const NAMES: [(Property, &str); 4] = [
    (
        Property::Name,
        "name;material name;material;materials;substance;composition;product;nom;matériau;nombre;bezeichnung;baustoff;werkstoff;description",
    ),
    (
        Property::K,
        "thermal conductivity;thermalconductivity;conductivity;conductivité thermique;conductivité;conductividad;wärmeleitfähigkeit;k value;lambda;λ;k",
    ),
    (Property::Density, "density;masse volumique;densité;densidad;rohdichte;dichte;rho;ρ"),
    (
        Property::SpecificHeat,
        "specific heat capacity;specific heat;specificheat;heat capacity;spezifische wärmekapazität;wärmekapazität;chaleur spécifique;c p;cp;cₚ;c",
    ),
];
/// Longer than any real header.
const MAX_HEADER: usize = 120;

impl Property {
    fn key(self) -> Option<Key> {
        match self {
            Self::Name => None,
            Self::K => Some(Key::K),
            Self::Density => Some(Key::Density),
            Self::SpecificHeat => Some(Key::SpecificHeat),
        }
    }

    fn size_of(self, unit: &str) -> Result<f64, String> {
        let read =
            |unit: &str| Units::default().read(self.key().ok_or("")?.spec().quantity, &format!("1 {unit}"));
        // A header such as k_W_mK has lost its slash.
        read(unit).or_else(|fault| read(&unit.replace(" per ", " ").replacen(' ', "/", 1)).map_err(|_| fault))
    }
}

impl Column {
    /// How it was understood, in a few words.
    pub fn meaning(&self) -> String {
        match self.property.map(Property::key) {
            None => "not used".into(),
            Some(None) => "Name".into(),
            Some(Some(key)) if self.unit.is_empty() => {
                format!(
                    "{}; no unit given, so {}",
                    key.label(),
                    Units::default().unit(key.spec().quantity).symbol
                )
            }
            Some(Some(key)) => format!("{}, in {}", key.label(), self.unit),
        }
    }
}

/// The rest of a header that begins with this word, in any letter case.
fn after<'a>(header: &'a str, word: &str) -> Option<&'a str> {
    let (start, rest) = header.split_at_checked(word.len())?;
    // The accented and Greek letters in these words have capitals 32 places below them, as ASCII's do.
    let is_same = |(written, known): (char, char)| {
        written == known
            || known.is_alphabetic() && written as u32 + 32 == known as u32
            || (written, known) == ('-', ' ')
    };
    (start.chars().zip(word.chars()).all(is_same) && !rest.starts_with(char::is_alphanumeric)).then_some(rest)
}

/// The property that a header names, how well it names it, and its unit.
fn understand(header: &str) -> Option<(Property, usize, String)> {
    let header = Some(narrowed(header).trim_start_matches(['#', ' ']).replace('_', " "))
        .filter(|header| header.len() <= MAX_HEADER)?;
    NAMES.into_iter().find_map(|(property, words)| {
        let (rank, rest) =
            words.split(';').enumerate().find_map(|(rank, word)| Some((rank, after(&header, word)?)))?;
        let trim = |text: &str| text.trim_matches([' ', ',', ':', '/', '-']).to_owned();
        // Its symbol may follow its name, as in "Conductivity (k), W/mK".
        let without_symbol = |word: &str| {
            let rest = trim(rest);
            after(&rest, word).or_else(|| after(rest.strip_prefix('(')?, word)?.strip_prefix(')')).map(trim)
        };
        let rest = words.split(';').find_map(without_symbol).unwrap_or(trim(rest));
        let unit = after(&rest, "in")
            .filter(|unit| unit.starts_with(' '))
            .or_else(|| after(&rest, "at")?.split_once(" in ").map(|(_, unit)| unit));
        let unit = unit.map_or(rest.clone(), trim);
        let unit = last_bracket(&unit)
            .filter(|_| property.size_of(&unit).is_err() || unit.starts_with(['(', '[']))
            .unwrap_or(&unit);
        // "k source" is not k, but "k (furlongs)" and "k at 20 °C" are, with a unit to complain of.
        let is_unit = unit.is_empty()
            || has_factor(&rest)
            || property.size_of(unit).is_ok()
            || rest.contains(['/', '(', '['])
            || after(&rest, "at").is_some();
        let unit = if after(unit, "at").is_some() && !unit.contains('/') { "" } else { unit };
        (if property == Property::Name { rest.is_empty() } else { is_unit })
            .then(|| (property, rank, unit.trim().into()))
    })
}

/// Whether a header scales its numbers, as "k × 10³" does. "At 10 °C" does not.
fn has_factor(header: &str) -> bool {
    let is_factor = |(at, _): (usize, &str)| {
        let rest = header[at..].trim_start_matches(|symbol: char| symbol.is_ascii_digit() || symbol == ' ');
        !header[..at].ends_with(|last: char| last.is_ascii_digit()) && !rest.starts_with(['°', 'C', 'K', 'F'])
    };
    ["10", "1e", "1E"].into_iter().any(|start| header.match_indices(start).any(is_factor))
}

/// What stands in the brackets that a text ends with.
fn last_bracket(text: &str) -> Option<&str> {
    let inner = text.strip_suffix([')', ']'])?;
    let mut depth = 1;
    let is_opening = |symbol: char| {
        depth += i32::from(matches!(symbol, ')' | ']')) - i32::from(matches!(symbol, '(' | '['));
        depth == 0
    };
    Some(&inner[inner.rfind(is_opening)? + 1..])
}

pub(super) fn is_header(cells: &[String]) -> bool {
    let found: Vec<Property> = cells.iter().filter_map(|cell| Some(understand(cell)?.0)).collect();
    found.contains(&Property::Name) && found.contains(&Property::K)
}

/// Whether a row names a column of k, at least.
pub(super) fn names_k(cells: &[String]) -> bool {
    cells.iter().any(|cell| understand(cell).is_some_and(|(property, ..)| property == Property::K))
}

/// Whether the row under the header gives the units.
pub(super) fn holds_units(header: &[String], cells: &[String]) -> bool {
    let is_unit_of_k = |(header, cell): (&String, &String)| {
        understand(header).is_some_and(|(property, ..)| property == Property::K)
            && cell.contains(['/', '⁻'])
            && !cell.starts_with(|first: char| first.is_ascii_digit())
            && !cell.eq_ignore_ascii_case("n/a")
    };
    header.iter().zip(cells).any(is_unit_of_k)
}

pub(super) fn read(header: &[String], units: &[String]) -> Result<Vec<Column>, String> {
    let understood: Vec<_> = header.iter().map(|cell| understand(cell)).collect();
    let names = understood.iter().enumerate().filter_map(|(index, found)| {
        Some((found.as_ref().filter(|found| found.0 == Property::Name)?.1, index))
    });
    let best_name = names.min().map(|(_, index)| index);
    let mut columns: Vec<Column> = Vec::new();
    for (index, (header, found)) in header.iter().zip(understood).enumerate() {
        let mut column = Column { header: start_of(header), property: None, unit: String::new(), size: 1.0 };
        match found {
            Some((Property::Name, ..)) if Some(index) == best_name => column.property = Some(Property::Name),
            Some((Property::Name, ..)) | None => {}
            Some((property, _, unit)) => {
                if let Some(twin) = columns.iter().find(|other| other.property == Some(property)) {
                    return Err(format!(
                        "The columns “{}” and “{}” give the same property. Remove or rename one.",
                        twin.header, column.header
                    ));
                }
                if has_factor(header) || units.get(index).is_some_and(|unit| has_factor(unit)) {
                    return Err(format!(
                        "The header “{}” has a power of ten, which books use both to multiply and to divide. Give plain values, or a unit such as mW/(m·K).",
                        column.header
                    ));
                }
                let below = units
                    .get(index)
                    .map(|cell| last_bracket(cell).filter(|_| cell.starts_with(['(', '['])).unwrap_or(cell));
                column.unit = below.filter(|_| unit.is_empty()).map_or(unit, String::from);
                column.size = property.size_of(&column.unit).map_err(|fault| {
                    format!(
                        "In the header “{}”, {}",
                        column.header,
                        fault.replace("This field takes", "The column takes")
                    )
                })?;
                column.property = Some(property);
            }
        }
        columns.push(column);
    }
    Ok(columns)
}

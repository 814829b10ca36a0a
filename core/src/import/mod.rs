//! A course's own materials, from a table as people really save or paste one.

mod cells;
mod columns;
mod numeral;

use std::collections::HashSet;

pub use columns::{Column, Property};

use crate::{
    conductivity::Conductivity,
    input::Key,
    layer::{Layer, LayerKind, MAX_NAME},
};
use cells::Row;
use numeral::Mark;

pub const MAX_MATERIALS: usize = 10_000;
/// In bytes.
pub const MAX_TEXT: usize = 4_000_000;
const DELIMITERS: [u8; 4] = *b"|,;\t";
/// The header is looked for in this many rows with anything in them.
const MOST_TITLE_ROWS: usize = 50;
/// No matter at room temperature has a specific heat this low in J/(kg·K), and none is higher in kJ/(kg·K).
const SURELY_KILOJOULES: f64 = 15.0;

#[derive(Clone, Debug, PartialEq)]
pub struct OwnMaterial {
    pub name: String,
    pub k: f64,
    pub density: Option<f64>,
    pub specific_heat: Option<f64>,
}

impl OwnMaterial {
    /// That of a solid layer whose k is constant.
    pub fn of(layer: &Layer, index: usize) -> Option<Self> {
        let LayerKind::Solid { k: Conductivity::Constant(k), .. } = layer.kind else { return None };
        Some(Self { name: layer.label(index), k, density: layer.density, specific_heat: layer.specific_heat })
    }
}

/// Materials under one name, as they are kept in the browser.
#[derive(Clone, Debug, PartialEq)]
pub struct MaterialSet {
    pub name: String,
    pub materials: Vec<OwnMaterial>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Import {
    /// How each column was understood.
    pub columns: Vec<Column>,
    pub materials: Vec<OwnMaterial>,
    /// A sentence for each row that was left out.
    pub faults: Vec<String>,
}

impl Import {
    /// The error says why the table as a whole cannot be read.
    pub fn read(text: &str) -> Result<Self, String> {
        if text.len() > MAX_TEXT {
            return Err("The table is larger than the limit of 4 MB.".into());
        }
        let text = text.trim_start_matches('\u{feff}');
        let delimiter = find_delimiter(text)?;
        let mut rows =
            cells::rows(text, delimiter).skip_while(|row| !columns::is_header(&row.cells)).peekable();
        let header = rows.next().map(|row| row.cells).unwrap_or_default();
        let units = rows.next_if(|row| columns::holds_units(&header, &row.cells)).map(|row| row.cells);
        let columns = columns::read(&header, &units.unwrap_or_default())?;
        let rows: Vec<Row> = rows.filter(|row| row.cells != header).take(MAX_MATERIALS + 1).collect();
        if rows.len() > MAX_MATERIALS {
            return Err("The table has more than 10 000 materials, which is the limit.".into());
        }
        let is_numeric = |column: &Column| column.property.is_some_and(|property| property != Property::Name);
        let numerals = rows
            .iter()
            .flat_map(|row| row.cells.iter().zip(&columns))
            .filter(|(_, column)| is_numeric(column));
        let mark = Mark::of(&mut numerals.map(|(cell, _)| cell.as_str()), delimiter);
        let mut import = Self { columns, materials: Vec::new(), faults: Vec::new() };
        let mut names = HashSet::new();
        for row in &rows {
            match import.material(row, mark) {
                Ok(material) if names.insert(material.name.clone()) => import.materials.push(material),
                Ok(_) => import.faults.push(
                    import.blame(row, "an earlier row has the same name. To keep both, tell them apart."),
                ),
                Err(fault) => import.faults.push(import.blame(row, &fault)),
            }
        }
        import.check_specific_heats()?;
        if rows.is_empty() {
            Err("The table has a header, but no material under it.".into())
        } else {
            Ok(import)
        }
    }

    fn cell<'a>(&self, row: &'a Row, property: Property) -> Option<(&Column, &'a str)> {
        let index = self.columns.iter().position(|column| column.property == Some(property))?;
        let is_blank = |cell: &str| {
            ["", "-", "–", "—", "n/a", "na", "n.a.", "?"].iter().any(|blank| cell.eq_ignore_ascii_case(blank))
        };
        Some((&self.columns[index], row.cells.get(index).map(String::as_str).filter(|cell| !is_blank(cell))?))
    }

    fn material(&self, row: &Row, mark: Option<Mark>) -> Result<OwnMaterial, String> {
        if row.has_open_quote {
            return Err("a quotation mark in it is never closed.".into());
        }
        if row.cells.len() > self.columns.len() {
            return Err("it has more cells than the header. Is there a comma in a name or a number, without quotes round it?".into());
        }
        let number = |property: Property, key: Key| {
            let Some((column, cell)) = self.cell(row, property) else { return Ok(None) };
            let value = numeral::read(&cells::narrowed(cell), mark, key.spec().quantity, column.size)
                .map_err(|fault| format!("{}: {fault}", key.label()))?;
            key.objection(value)
                .map_or(Ok(Some(value)), |objection| Err(format!("{} {objection}.", key.label())))
        };
        let name = self.cell(row, Property::Name).ok_or("it has no name.")?.1;
        if ["total", "sum", "average", "mean"]
            .iter()
            .any(|word| name.trim_end_matches(['s', ':']).eq_ignore_ascii_case(word))
        {
            return Err("it sums up the other rows, and is no material.".into());
        }
        if name.chars().count() > MAX_NAME {
            return Err(format!("its name is longer than {MAX_NAME} characters."));
        }
        Ok(OwnMaterial {
            name: name.into(),
            k: number(Property::K, Key::K)?.ok_or("it has no k.")?,
            density: number(Property::Density, Key::Density)?,
            specific_heat: number(Property::SpecificHeat, Key::SpecificHeat)?,
        })
    }

    fn blame(&self, row: &Row, fault: &str) -> String {
        let name = self.cell(row, Property::Name).map(|(_, name)| format!(" ({})", cells::start_of(name)));
        format!("Row {}{}: {fault}", row.number, name.unwrap_or_default())
    }

    fn check_specific_heats(&self) -> Result<(), String> {
        let largest = self.materials.iter().filter_map(|material| material.specific_heat).reduce(f64::max);
        let unitless = self
            .columns
            .iter()
            .find(|column| column.property == Some(Property::SpecificHeat) && column.unit.is_empty());
        match unitless.filter(|_| largest.is_some_and(|largest| largest < SURELY_KILOJOULES)) {
            Some(Column { header, .. }) => Err(format!(
                "The column “{header}” has no unit, and its numbers are too small for J/(kg·K). Put the unit in its header, such as “{header} (kJ/kg K)”."
            )),
            None => Ok(()),
        }
    }
}

/// The one that gives a header of the most columns.
fn find_delimiter(text: &str) -> Result<u8, String> {
    let width = |delimiter: u8| {
        Some(
            cells::rows(text, delimiter)
                .take(MOST_TITLE_ROWS)
                .find(|row| columns::is_header(&row.cells))?
                .cells
                .len(),
        )
    };
    let found = DELIMITERS
        .into_iter()
        .filter_map(|delimiter| Some((width(delimiter)?, delimiter)))
        .max_by_key(|(width, _)| *width);
    found.map(|(_, delimiter)| delimiter).ok_or_else(|| {
if text.trim().is_empty() { return "The table is empty.".into(); }
let has_k = |delimiter: u8| cells::rows(text, delimiter).take(MOST_TITLE_ROWS).any(|row| row.cells.len() > 1 && columns::names_k(&row.cells));
if DELIMITERS.into_iter().any(has_k) { return "There is a column of k, but none is headed “name” or “material”. Give the names that header.".into(); }
        "No header was found. One row must name the columns: “name” or “material”, and “k” or “conductivity”; then “density” and \
         “specific heat” if you have them."
            .into()
    })
}

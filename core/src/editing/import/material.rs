//! Makes a material from a row of a table, or from a layer.

use super::{
    cells::{self, CsvRow},
    column::Column,
    numeral::{self, DecimalMark},
    plausibility::Judge,
    property::Property,
};
use crate::{
    document::OwnMaterial,
    fields::names,
    physics::design::{Layer, layer::Storage},
    words::{
        messages::{Measure, Note, Objection, Reason, RowError},
        names::LONGEST_NAME,
    },
};

/// People write these in a cell that has no value.
const BLANKS: [&str; 9] = ["", "-", "–", "—", "n/a", "na", "n.a.", "none", "?"];
/// A row with one of these names is calculated from the other rows.
const SUMMARIES: [&str; 4] = ["total", "sum", "average", "mean"];

/// The material of a layer. Only a solid with a constant k has one.
pub fn material_of(layer: &Layer, index: usize) -> Option<OwnMaterial> {
    let solid = layer.solid()?;
    let (k, Storage { density, specific_heat }) = (solid.k.constant()?, solid.storage);
    Some(OwnMaterial { name: names::layer(layer, index), k, density, specific_heat, mu: layer.vapour.mu })
}

/// The material of one row, with all that is worth saying about it.
pub(super) struct RowReading {
    pub material: OwnMaterial,
    pub notes: Vec<Note>,
    /// The values whose unit is given, in their column or in their cell.
    with_unit: Vec<Measure>,
}

impl RowReading {
    /// Adds a note for each value that is hard to believe.
    ///
    /// If the table gives the unit of such a value, the value is kept. If the unit was only assumed, an
    /// optional value is left blank, and an impossible k costs the row.
    pub fn judged(mut self, judge: &Judge) -> Result<Self, RowError> {
        for doubt in judge.doubts(&self.material) {
            let note = match doubt.measure {
                measure if self.with_unit.contains(&measure) => Note::DoubtedButKept(doubt),
                Measure::K if doubt.reason == Reason::TooLarge => return Err(RowError::Impossible(doubt)),
                Measure::K => Note::DoubtedButKept(doubt),
                Measure::Density => {
                    self.material.density = None;
                    Note::DoubtedAndLeftBlank(doubt)
                }
                Measure::SpecificHeat => {
                    self.material.specific_heat = None;
                    Note::DoubtedAndLeftBlank(doubt)
                }
            };
            self.notes.push(note);
        }
        Ok(self)
    }
}

/// Reads the rows of one table.
pub(super) struct RowReader<'a> {
    pub columns: &'a [Column],
    /// The size of each column's unit, in SI units.
    pub unit_sizes: Vec<f64>,
    pub header: Option<&'a CsvRow>,
    pub decimal_mark: Option<DecimalMark>,
}

/// A cell that is not blank.
struct FilledCell<'row> {
    column: usize,
    text: &'row str,
}

impl RowReader<'_> {
    pub fn read(&self, row: &CsvRow) -> Result<RowReading, RowError> {
        if row.has_open_quote {
            return Err(RowError::QuoteNotClosed);
        }
        if self.header.is_some_and(|header| !row.fits_under(header)) {
            return Err(RowError::TooManyCells);
        }
        let name = self.name(row).ok_or(RowError::NoName)?;
        if SUMMARIES.iter().any(|word| name.trim_end_matches(['s', ':']).eq_ignore_ascii_case(word)) {
            return Err(RowError::SumOfRows);
        }
        if name.chars().count() > LONGEST_NAME {
            return Err(RowError::NameTooLong { limit: LONGEST_NAME });
        }
        let k = self.number(row, Property::K)?.ok_or(RowError::NoK)?;

        let mut notes = Vec::new();
        let mut optional = |property| {
            self.number(row, property).unwrap_or_else(|error| {
                notes.push(Note::LeftBlank(error));
                None
            })
        };
        let (density, specific_heat) = (optional(Property::Density), optional(Property::SpecificHeat));
        let material =
            OwnMaterial { name: name.into(), k, density, specific_heat, mu: optional(Property::Mu) };
        Ok(RowReading { material, notes, with_unit: self.values_with_unit(row) })
    }

    pub fn name<'row>(&self, row: &'row CsvRow) -> Option<&'row str> {
        self.cell(row, Property::Name).map(|cell| cell.text)
    }

    /// The value of a property in SI units, if the row has one.
    fn number(&self, row: &CsvRow, property: Property) -> Result<Option<f64>, RowError> {
        let (Some(field), Some(cell)) = (property.field(), self.cell(row, property)) else {
            return Ok(None);
        };
        let (label, text) = (field.label, cells::to_half_width(cell.text));
        let value = numeral::read(&text, self.decimal_mark, field.quantity, self.unit_sizes[cell.column])
            .map_err(|error| RowError::BadCell { label, error })?;
        // Nothing is more open to vapour than air. A smaller μ is most likely a viscosity.
        let is_below_air = property == Property::Mu && value > 0.0 && value < 1.0;
        match field.objection(value).or(is_below_air.then_some(Objection::BelowOne)) {
            Some(objection) => Err(RowError::BadValue { label, objection }),
            None => Ok(Some(value)),
        }
    }

    fn values_with_unit(&self, row: &CsvRow) -> Vec<Measure> {
        let has_unit = |measure: &Measure| {
            self.cell(row, Property::from(*measure)).is_some_and(|cell| {
                !self.columns[cell.column].unit.is_empty() || numeral::has_unit(cell.text)
            })
        };
        [Measure::K, Measure::Density, Measure::SpecificHeat].into_iter().filter(has_unit).collect()
    }

    /// Returns `None` if the cell is missing or blank.
    fn cell<'row>(&self, row: &'row CsvRow, property: Property) -> Option<FilledCell<'row>> {
        let (column, (_, text)) = self
            .columns
            .iter()
            .zip(&row.cells)
            .enumerate()
            .find(|(_, (column, _))| column.holds(property))?;
        let is_blank = BLANKS.iter().any(|blank| text.eq_ignore_ascii_case(blank));
        (!is_blank).then_some(FilledCell { column, text })
    }
}

//! Reads the weather of twelve months from a pasted table.
//!
//! Each row is a month. It may begin with its name or its number, and then with its days. After that come the
//! temperature and the humidity outside, or those inside and then those outside. A header may say otherwise.

use super::{
    cells::{self, CsvRow, start_of, to_half_width},
    numeral::{self, DecimalMark},
    spelling::has_word_starting,
};
use crate::{
    editing::climates::DAYS_OF_MONTHS,
    fields::{Field, kinds::moisture},
    physics::{
        basics::{PerSide, Side},
        design::Month,
        laws::humidity::MoistAir,
    },
    words::{
        messages::MonthsError,
        names::{MONTHS, month_called},
        units::{Quantity, TemperatureScale, Unit, Units},
    },
};

const MOST_BYTES: usize = 20_000;
/// The first of these that gives twelve rows is taken. A comma comes late, because it may be a decimal mark.
const DELIMITERS: [u8; 5] = [b'\t', b';', b'|', b' ', b','];
const INSIDE_WORDS: &str = "inside;indoor;interior;internal;innen;room";
const OUTSIDE_WORDS: &str = "outside;outdoor;exterior;external;aussen;außen";
const HUMIDITY_WORDS: &str = "rh;humid;feuchte;humedad;umidit";
const TEMPERATURE_WORDS: &str = "temp";

struct MonthTable {
    /// The header of each column, in small letters. It is empty if the table has no header.
    headers: Vec<String>,
    /// Twelve rows of the same width.
    rows: Vec<CsvRow>,
    decimal_mark: Option<DecimalMark>,
}

/// Reads twelve months. If the table has no numbers for the inside, each month gets the air of `room`.
///
/// # Errors
/// If the text is no such table, or if a number in it cannot be right.
pub fn read_months(text: &str, units: Units, room: MoistAir) -> Result<Vec<Month>, MonthsError> {
    let table = MonthTable::split(text)?;
    let numbers = table.month_numbers()?;
    let mut columns: Vec<usize> = (usize::from(numbers.is_some())..table.rows[0].cells.len()).collect();
    let days = if matches!(columns.len(), 3 | 5) { Some(table.days(columns.remove(0))?) } else { None };
    let (inside, outside) = match columns[..] {
        [first, second] => (None, [first, second]),
        [first, second, third, fourth] => {
            let [inside, outside] = table.by_side([first, second, third, fourth]);
            (Some(inside), outside)
        }
        _ => return Err(MonthsError::WrongColumns),
    };
    let outside = table.air(outside, Side::Outside, units)?;
    let inside =
        inside.map_or(Ok(vec![room; MONTHS.len()]), |columns| table.air(columns, Side::Inside, units))?;
    let month = |row: usize| {
        let index = numbers.as_ref().map_or(row, |numbers| numbers[row]);
        let days = days.as_ref().map_or(DAYS_OF_MONTHS[index], |days| days[row]);
        Month { number: Some(index as f64 + 1.0), days, air: PerSide::new(inside[row], outside[row]) }
    };
    Ok((0..MONTHS.len()).map(month).collect())
}

fn is_number(cell: &str) -> bool {
    let cell = to_half_width(cell);
    cell.trim_start_matches(['-', '−', '.', ',']).starts_with(|first: char| first.is_ascii_digit())
}

impl MonthTable {
    fn split(text: &str) -> Result<Self, MonthsError> {
        if text.len() > MOST_BYTES {
            return Err(MonthsError::TooLarge);
        }
        let mut most_rows = 0;
        for delimiter in DELIMITERS {
            let mut rows: Vec<CsvRow> = cells::rows(text, delimiter).filter(|row| !row.is_rule()).collect();
            if matches!(delimiter, b' ' | b'|') {
                rows.iter_mut().for_each(|row| row.cells.retain(|cell| !cell.is_empty()));
            }
            // With a space between them, the cells of "1, 5, 80" would keep their commas.
            let is_value = |cell: &&String| is_number(cell) && !cell.ends_with(',');
            let has_values = |row: &CsvRow| row.cells.iter().filter(is_value).count() >= 2;
            let Some(first) = rows.iter().position(has_values) else { continue };
            let above = rows[..first].last().cloned();
            rows.retain(has_values);
            most_rows = most_rows.max(rows.len());
            if rows.len() != MONTHS.len() || rows[0].cells.iter().any(|cell| cell.ends_with(',')) {
                continue;
            }
            let width = rows[0].cells.len();
            if let Some(row) = rows.iter().find(|row| row.cells.len() != width) {
                return Err(MonthsError::UnevenRow { row: row.number });
            }
            let headers = match above {
                Some(header) if header.cells.len() == width => header.cells,
                // Such a header could give another order or another unit, so it must not be ignored.
                Some(_) => return Err(MonthsError::HeaderDoesNotFit),
                None => vec![String::new(); width],
            };
            let values = &mut rows.iter().flat_map(|row| &row.cells).map(String::as_str);
            let decimal_mark = DecimalMark::of_table(values, delimiter);
            let headers = headers.iter().map(|header| header.to_lowercase()).collect();
            return Ok(Self { headers, rows, decimal_mark });
        }
        Err(MonthsError::NotTwelveRows { found: most_rows })
    }

    /// The index in the calendar of each row, if the first column names the months.
    fn month_numbers(&self) -> Result<Option<Vec<usize>>, MonthsError> {
        let index_of = |row: &CsvRow| {
            let cell = row.cells[0].trim_end_matches('.');
            month_called(cell).or_else(|| cell.parse::<usize>().ok()?.checked_sub(1))
        };
        let indices: Option<Vec<usize>> = self.rows.iter().map(index_of).collect();
        let follow_each_other = |indices: &Vec<usize>| {
            indices[0] < MONTHS.len()
                && indices.windows(2).all(|pair| pair[1] == (pair[0] + 1) % MONTHS.len())
        };
        match indices.filter(follow_each_other) {
            None if !self.rows.iter().all(|row| is_number(&row.cells[0])) => Err(MonthsError::UnknownMonths),
            indices => Ok(indices),
        }
    }

    /// An extra column must hold the days. Anything else would be a number that is not understood.
    fn days(&self, column: usize) -> Result<Vec<f64>, MonthsError> {
        let are_days = |numbers: &Vec<f64>| numbers.iter().all(|days| (28.0..=31.0).contains(days));
        Some(self.numbers(column)?).filter(are_days).ok_or(MonthsError::WrongColumns)
    }

    /// Sorts four columns into those of the inside and those of the outside.
    fn by_side(&self, mut columns: [usize; 4]) -> [[usize; 2]; 2] {
        columns.sort_by_key(|&column| {
            let says = |words: &str| has_word_starting(&self.headers[column], words);
            let has_word = |word: &str| {
                self.headers[column].split(|symbol: char| !symbol.is_alphabetic()).any(|own| own == word)
            };
            i8::from(says(OUTSIDE_WORDS) || has_word("out")) - i8::from(says(INSIDE_WORDS) || has_word("in"))
        });
        [[columns[0], columns[1]], [columns[2], columns[3]]]
    }

    /// The air of each month on one side. The temperature comes first, unless the headers say otherwise.
    fn air(&self, mut columns: [usize; 2], side: Side, units: Units) -> Result<Vec<MoistAir>, MonthsError> {
        let is_humidity = |column: usize| {
            let header = &self.headers[column];
            (header.contains(['%', 'φ']) || has_word_starting(header, HUMIDITY_WORDS))
                && !has_word_starting(header, TEMPERATURE_WORDS)
        };
        columns.sort_by_key(|&column| is_humidity(column));
        let fields = match side {
            Side::Inside => [&moisture::MONTH_INSIDE_TEMPERATURE, &moisture::MONTH_INSIDE_HUMIDITY],
            Side::Outside => [&moisture::MONTH_OUTSIDE_TEMPERATURE, &moisture::MONTH_OUTSIDE_HUMIDITY],
        };
        let temperatures = self.values(columns[0], self.temperature_unit(columns[0], units), fields[0])?;
        let are_shares = self.numbers(columns[1])?.iter().all(|&humidity| humidity <= 1.0);
        let humidity_unit = units.unit(if are_shares { Quantity::Number } else { Quantity::Fraction });
        let humidities = self.values(columns[1], humidity_unit, fields[1])?;
        let air = |(temperature, humidity): (f64, f64)| MoistAir { temperature, humidity };
        Ok(temperatures.into_iter().zip(humidities).map(air).collect())
    }

    /// The scale that the header or the first cell names, or else that of the page.
    fn temperature_unit(&self, column: usize, units: Units) -> Unit {
        let text = format!("{} {}", self.headers[column], self.rows[0].cells[column].to_lowercase());
        let scale_of = |word: &str| match word {
            "c" | "degc" | "celsius" => Some(TemperatureScale::Celsius),
            "f" | "degf" | "fahrenheit" => Some(TemperatureScale::Fahrenheit),
            "k" | "kelvin" => Some(TemperatureScale::Kelvin),
            _ => None,
        };
        text.split(|symbol: char| !symbol.is_ascii_alphabetic())
            .find_map(scale_of)
            .unwrap_or(units.scale)
            .unit()
    }

    /// The values of a column in SI units. Each must obey the rule of the field.
    fn values(&self, column: usize, unit: Unit, field: &Field) -> Result<Vec<f64>, MonthsError> {
        let checked = |(number, row): (f64, &CsvRow)| match field.objection(unit.to_si(number)) {
            Some(objection) => Err(MonthsError::BadValue { row: row.number, label: field.label, objection }),
            None => Ok(unit.to_si(number)),
        };
        self.numbers(column)?.into_iter().zip(&self.rows).map(checked).collect()
    }

    /// The numbers of a column, as they are written.
    fn numbers(&self, column: usize) -> Result<Vec<f64>, MonthsError> {
        let read = |row: &CsvRow| {
            let cell = to_half_width(&row.cells[column]);
            let bare = cell.trim_end_matches(['%', '°', 'C', 'F', 'K', ' ']);
            numeral::read(bare, self.decimal_mark, Quantity::Number, 1.0)
                .map_err(|_| MonthsError::NotANumber { row: row.number, cell: start_of(&cell) })
        };
        self.rows.iter().map(read).collect()
    }
}

//! Finds the rows and the columns of a table of values over time.

use super::{
    cells::{self, CsvRow},
    clock::Stamp,
    spelling::has_word_starting,
};

/// The first of these that fits best is taken. A comma comes last, because it may be a decimal mark.
const DELIMITERS: [u8; 5] = [b'\t', b';', b'|', b',', b' '];
/// The delimiter is found from this many rows.
const ROWS_TO_JUDGE: usize = 200;
const TIME_WORDS: &str = "time;zeit;temps;tiempo;elapsed;hour;minute;second;day";

pub(super) struct SeriesTable {
    pub delimiter: u8,
    /// The header of each column, with any unit in the row under it. It may be empty.
    pub headers: Vec<String>,
    /// The rows of data. They begin with the first row that has a time.
    pub rows: Vec<CsvRow>,
    pub time_column: usize,
    /// Whether the time column holds dates, and the next column holds their clock times.
    pub has_clock_column: bool,
}

fn is_value(cell: &str) -> bool {
    cell.trim_start_matches(['-', '−', '+', '.', ',']).starts_with(|first: char| first.is_ascii_digit())
        || Stamp::read(cell).is_some()
}

fn has_values(row: &CsvRow) -> bool {
    row.cells.iter().filter(|cell| is_value(cell)).count() >= 2
}

impl SeriesTable {
    /// Returns `None` if no row has a time and a value.
    pub fn split(text: &str) -> Option<Self> {
        let score =
            |delimiter: u8| cells::rows(text, delimiter).take(ROWS_TO_JUDGE).filter(has_values).count();
        let best = DELIMITERS.map(score).into_iter().max().filter(|&best| best > 0)?;
        // A row with no value has its time, and that may hold a space. So a slightly lower score will do.
        let delimiter = DELIMITERS.into_iter().find(|&delimiter| 2 * score(delimiter) > best)?;
        let mut rows: Vec<CsvRow> = cells::rows(text, delimiter).filter(|row| !row.is_rule()).collect();
        if delimiter == b' ' {
            rows.iter_mut().for_each(|row| row.cells.retain(|cell| !cell.is_empty()));
        }
        // A title may hold numbers too. The values begin where the rows have their usual width.
        let width = rows.iter().rfind(|row| has_values(row))?.cells.len();
        let first = rows
            .iter()
            .position(|row| has_values(row) && (row.cells.len() == width || is_value(&row.cells[0])))?;
        // A logger may start with rows that have a time but no value. They are not a header.
        let first_number = rows[first].cells.iter().position(|cell| is_value(cell))?;
        let has_time = |row: &&CsvRow| {
            let cell = row.cells.get(first_number).map_or("", String::as_str);
            let is_title = row.cells.len() < width && cell.contains(char::is_lowercase);
            is_value(cell) && !is_title
        };
        let first = first - rows[..first].iter().rev().take_while(has_time).count();
        let above: Vec<CsvRow> =
            rows.drain(..first).rev().take(2).take_while(|row| row.cells.len() > 1).collect();
        let header = |column: usize| {
            let cells: Vec<&str> =
                above.iter().rev().filter_map(|row| Some(row.cells.get(column)?.as_str())).collect();
            cells.join(" ").trim().to_owned()
        };
        let headers: Vec<String> = (0..width.max(rows[0].cells.len())).map(header).collect();

        let stamps: Vec<Option<Stamp>> = rows[0].cells.iter().map(|cell| Stamp::read(cell)).collect();
        let named =
            || headers.iter().position(|header| has_word_starting(&header.to_lowercase(), TIME_WORDS));
        let filled = || rows[0].cells.iter().position(|cell| is_value(cell));
        let time_column = stamps.iter().position(Option::is_some).or_else(named).or_else(filled)?;
        let has_clock_column = matches!(
            stamps.get(time_column..),
            Some([Some(Stamp { seconds: None, .. }), Some(Stamp { date: None, .. }), ..])
        );
        Some(Self { delimiter, headers, rows, time_column, has_clock_column })
    }

    /// The columns that could hold the values. Those behind the time come first.
    pub fn value_columns(&self) -> Vec<usize> {
        let behind = self.time_column + 1 + usize::from(self.has_clock_column);
        let has_number = |&column: &usize| {
            self.rows
                .iter()
                .take(ROWS_TO_JUDGE)
                .any(|row| row.cells.get(column).is_some_and(|cell| is_value(cell)))
        };
        (behind..self.headers.len()).chain(0..self.time_column).filter(has_number).collect()
    }

    /// The text of the time in a row.
    pub fn time_of(&self, row: &CsvRow) -> String {
        let cells = row.cells.iter().skip(self.time_column).take(1 + usize::from(self.has_clock_column));
        cells.map(String::as_str).collect::<Vec<_>>().join(" ")
    }
}

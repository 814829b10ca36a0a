//! Writes a CSV file that a spreadsheet opens correctly and safely.

use crate::words::{format, units::Unit};

/// The two forms of a CSV file. A spreadsheet expects the one that belongs to the region of its computer.
///
/// A first line of `sep=,` would not do instead. It does not set the decimal mark, and it makes Excel ignore
/// the byte-order mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// Numbers are written as 1.5, with commas between the cells.
    DecimalPoint,
    /// Numbers are written as 1,5, with semicolons between the cells.
    DecimalComma,
}

impl Dialect {
    fn delimiter(self) -> char {
        match self {
            Self::DecimalPoint => ',',
            Self::DecimalComma => ';',
        }
    }

    fn number(self, value: f64) -> String {
        let digits = value.to_string();
        match (self, digits.split_once('.')) {
            (Self::DecimalComma, Some((whole, fraction))) => {
                // One more zero shows that "1,234" is not a thousand.
                let zero = if fraction.len() == 3 && whole != "0" { "0" } else { "" };
                // LibreOffice may split at commas as well as at semicolons, but never within quotation marks.
                format!("\"{whole},{fraction}{zero}\"")
            }
            (Self::DecimalComma, None) | (Self::DecimalPoint, _) => digits,
        }
    }
}

/// Rows of text and numbers. The file starts with a byte-order mark, because Excel needs it to read `°` and
/// `²`.
#[derive(Clone)]
pub struct Csv {
    text: String,
    dialect: Dialect,
    has_open_row: bool,
}

impl Csv {
    pub fn new(dialect: Dialect) -> Self {
        Self { text: "\u{feff}".into(), dialect, has_open_row: false }
    }

    /// Adds a cell of text.
    ///
    /// A spreadsheet runs any cell that starts like a formula, even a quoted one. So an apostrophe is put
    /// before it.
    pub fn text(&mut self, text: &str) -> &mut Self {
        let first = text.trim_start_matches(|symbol: char| symbol.is_whitespace() || symbol.is_control());
        let guard =
            if first.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']) { "'" } else { "" };
        self.cell(&format!("\"{guard}{}\"", text.replace(char::is_control, " ").replace('"', "\"\"")))
    }

    /// Adds the heading of a column, with its unit in brackets.
    pub fn heading(&mut self, name: &str, unit: Unit) -> &mut Self {
        self.text(&if unit.symbol.is_empty() { name.into() } else { format!("{name} ({})", unit.symbol) })
    }

    /// Adds an SI value, converted to this unit. If there is no value, the cell is empty.
    pub fn number(&mut self, unit: Unit, si: Option<f64>) -> &mut Self {
        // Adding zero turns −0 into 0.
        let shown = si.map(|si| format::round(unit.express(si), 10) + 0.0).filter(|shown| shown.is_finite());
        self.cell(&shown.map(|shown| self.dialect.number(shown)).unwrap_or_default())
    }

    pub fn whole(&mut self, number: u64) -> &mut Self {
        self.cell(&number.to_string())
    }

    pub fn end_row(&mut self) -> &mut Self {
        self.text += "\r\n";
        self.has_open_row = false;
        self
    }

    pub fn finish(self) -> String {
        self.text
    }

    fn cell(&mut self, cell: &str) -> &mut Self {
        if self.has_open_row {
            self.text.push(self.dialect.delimiter());
        }
        self.has_open_row = true;
        self.text += cell;
        self
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::words::units::TemperatureScale;

    #[test]
    fn text_is_never_a_formula_and_a_missing_value_is_an_empty_cell() {
        let mut csv = Csv::new(Dialect::DecimalPoint);
        csv.text(" =1+1")
            .text("a \"b\",\nc")
            .number(TemperatureScale::Kelvin.unit(), Some(-3.15))
            .number(TemperatureScale::Kelvin.unit(), None);
        assert_eq!(csv.finish(), "\u{feff}\"' =1+1\",\"a \"\"b\"\", c\",270,");
    }

    #[test]
    fn decimal_commas_come_with_semicolons_and_leave_text_as_it_is() {
        let mut csv = Csv::new(Dialect::DecimalComma);
        csv.text("=1.5;2").whole(7);
        for value in [-0.5, 1.234, 1200.0] {
            csv.number(TemperatureScale::Celsius.unit(), Some(value));
        }
        assert_eq!(csv.finish(), "\u{feff}\"'=1.5;2\";7;\"-0,5\";\"1,2340\";1200");
    }
}

//! Numbers as a CSV file that a spreadsheet opens rightly, and safely.

use crate::units::{Unit, format};

/// Rows of text and numbers. It begins with a byte-order mark, without which Excel misreads `°` and `²`.
pub struct Csv {
    text: String,
    is_row_begun: bool,
}

impl Default for Csv {
    fn default() -> Self {
        Self { text: "\u{feff}".into(), is_row_begun: false }
    }
}

impl Csv {
    /// A spreadsheet runs a cell that begins like a formula, even in quotes, so such text is led by an apostrophe.
    pub fn text(&mut self, text: &str) -> &mut Self {
        let first = text.trim_start_matches(|symbol: char| symbol.is_whitespace() || symbol.is_control());
        let guard =
            if first.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']) { "'" } else { "" };
        self.cell(&format!("\"{guard}{}\"", text.replace(char::is_control, " ").replace('"', "\"\"")))
    }

    pub fn heading(&mut self, name: &str, unit: Unit) -> &mut Self {
        self.text(&if unit.symbol.is_empty() { name.into() } else { format!("{name} ({})", unit.symbol) })
    }

    /// An SI value in this unit. Where there is none the cell is empty, and not zero.
    pub fn number(&mut self, unit: Unit, si: Option<f64>) -> &mut Self {
        let shown = si.map(|si| format::round(unit.express(si), 10) + 0.0).filter(|shown| shown.is_finite());
        self.cell(&shown.map(|shown| shown.to_string()).unwrap_or_default())
    }

    pub fn whole(&mut self, number: u64) -> &mut Self {
        self.cell(&number.to_string())
    }

    pub fn end_row(&mut self) -> &mut Self {
        self.text += "\r\n";
        self.is_row_begun = false;
        self
    }

    pub fn finish(self) -> String {
        self.text
    }

    fn cell(&mut self, cell: &str) -> &mut Self {
        if std::mem::replace(&mut self.is_row_begun, true) {
            self.text.push(',');
        }
        self.text += cell;
        self
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::units::Scale;

    #[test]
    fn text_stays_text_and_a_gap_stays_empty() {
        let mut csv = Csv::default();
        csv.text(" =1+1")
            .text("a \"b\",\nc")
            .number(Scale::Kelvin.unit(), Some(-3.15))
            .number(Scale::Kelvin.unit(), None);
        assert_eq!(csv.finish(), "\u{feff}\"' =1+1\",\"a \"\"b\"\", c\",270,");
    }
}

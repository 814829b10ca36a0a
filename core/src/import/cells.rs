//! Splits text into rows and cells.

use csv_core::{ReadFieldResult, ReaderBuilder};

pub(super) struct Row {
    /// As a spreadsheet would number it.
    pub number: usize,
    /// Trimmed, and without the empty ones at the end.
    pub cells: Vec<String>,
    pub has_open_quote: bool,
}

/// The rows with anything in them.
pub(super) fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = Row> {
    let (mut rest, mut number) = (text, 0);
    let mut reader = ReaderBuilder::new().delimiter(delimiter).build();
    let next = move || {
        let (record, has_open_quote) = first_record(rest, delimiter).filter(|_| !rest.is_empty())?;
        let after = &rest[record.len()..];
        rest = after.strip_prefix("\r\n").or(after.strip_prefix(['\r', '\n'])).unwrap_or(after);
        number += 1;
        reader.reset();
        let (mut input, mut output, mut cells, mut cell) =
            (record.as_bytes(), [0; 256], Vec::new(), Vec::new());
        loop {
            let (result, read, written) = reader.read_field(input, &mut output);
            input = &input[read..];
            cell.extend_from_slice(&output[..written]);
            match result {
                ReadFieldResult::Field { .. } => {
                    cells.push(tidy(&String::from_utf8_lossy(&std::mem::take(&mut cell))))
                }
                ReadFieldResult::End => break,
                ReadFieldResult::InputEmpty | ReadFieldResult::OutputFull => {}
            }
        }
        cells.truncate(cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
        Some(Row { number, cells, has_open_quote })
    };
    std::iter::from_fn(next).filter(|row| !row.cells.is_empty())
}

/// The first line, or a few where a quoted cell holds line breaks; and whether a quote is left open.
///
/// Left to itself, a CSV reader lets one stray quote swallow all the rows after it, and does not count empty ones.
fn first_record(text: &str, delimiter: u8) -> Option<(&str, bool)> {
    const MOST_BREAKS: usize = 8;
    let (bytes, line_end) = (text.as_bytes(), text.find(['\r', '\n']).unwrap_or(text.len()));
    let (mut is_quoted, mut breaks, mut at) = (false, 0, 0);
    while let Some(&byte) = bytes.get(at) {
        let next = bytes.get(at + 1).copied();
        match byte {
            b'"' if !is_quoted => is_quoted = at == 0 || bytes[at - 1] == delimiter,
            b'"' if next == Some(b'"') => at += 1,
            // A quote that closes no cell, some lines further on, belongs to another row.
            b'"' if breaks > 0 && next.is_some_and(|next| ![delimiter, b'\r', b'\n'].contains(&next)) => {
                break;
            }
            b'"' => is_quoted = false,
            b'\r' | b'\n' if !is_quoted => return Some((text.get(..at)?, false)),
            b'\r' | b'\n' if breaks == MOST_BREAKS => break,
            b'\r' | b'\n' => breaks += 1,
            _ => {}
        }
        at += 1;
    }
    Some(if is_quoted { (&text[..line_end], true) } else { (text, false) })
}

/// With single spaces, and without the quotes that a space after the delimiter hides from a CSV reader.
fn tidy(cell: &str) -> String {
    let is_gap = |symbol: char| {
        symbol.is_whitespace() || symbol.is_control() || matches!(symbol, '\u{200b}' | '\u{feff}')
    };
    let words = cell.split(is_gap).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ");
    let quoted = words
        .strip_prefix('"')
        .and_then(|rest| rest.strip_suffix('"'))
        .filter(|inner| !inner.contains('"') && cell.starts_with(' '));
    quoted.unwrap_or(&words).into()
}

/// Enough of a cell to know it by, in a message.
pub(super) fn start_of(cell: &str) -> String {
    cell.char_indices().nth(40).map_or(cell.into(), |(end, _)| format!("{}…", &cell[..end]))
}

/// With the full-width digits and signs of East Asian keyboards as the usual ones.
pub(super) fn narrowed(cell: &str) -> String {
    let narrow = |symbol: char| char::from_u32(symbol as u32 - 0xfee0).unwrap_or(symbol);
    cell.chars().map(|symbol| if ('！'..='～').contains(&symbol) { narrow(symbol) } else { symbol }).collect()
}

//! Reads the header of one column, such as "Conductivity (k), W/mK".

use super::{
    cells::to_half_width,
    property::Property,
    spelling::{after_letters, after_word, words},
    unit,
};
use crate::words::units::Quantity;

/// No real header is longer than this, in bytes.
const LONGEST: usize = 120;
/// These words may stand before or after the name of a property, and do not change what it is.
const REMARKS: &str = "value;wert;dry;bulk;mass;material;mean;average;avg;typical;nominal;measured;design;\
    declared;effective;eff;thermal;th;optional;required;approx;si;seco;sec;trocken;secco;aparente;apparente";
/// A condition, such as "at 20 °C", starts with one of these words.
const BEFORE_CONDITION: &str = "at;@;a;bei";
/// One of these words may stand before a unit.
const BEFORE_UNIT: &str = "in;en;em";

/// What a header says about its column.
pub(super) struct Header {
    pub property: Property,
    /// The index of its word in [`Property::words`]. A lower rank is better.
    pub rank: usize,
    /// Whether it is only a letter, with no unit to confirm it. "C" could also be the share of carbon.
    pub is_weak: bool,
    /// The unit as it is written. It is empty if the header gives none.
    unit: String,
}

impl Header {
    /// Returns `None` if the cell names no property that can be imported.
    pub fn read(cell: &str) -> Option<Self> {
        let text = plain_text(cell)?;
        let read = |text: &str| Property::ALL.into_iter().find_map(|property| Self::read_as(property, text));
        read(&text).or_else(|| read(after_any(&text, REMARKS)?).filter(|header| !header.is_weak))
    }

    fn read_as(property: Property, text: &str) -> Option<Self> {
        property.words().enumerate().find_map(|(rank, word)| {
            let Some(field) = property.field() else {
                let rest = trim_punctuation(after_word(text, word)?);
                let is_name = rest.is_empty() || rest.starts_with(['(', '[']);
                return is_name.then(|| Self { property, rank, is_weak: false, unit: String::new() });
            };
            let is_letter = word.len() == 1;
            let is_known = |text: &str| unit::with_slash(text, field.quantity).is_some();
            let unit = match after_word(text, word) {
                Some(rest) => unit_in(without_symbol(trim_punctuation(rest), property), field.quantity)?,
                // A unit may follow with no gap, as in "densityKgM3". But the k of "kW/mK" is no header.
                None => after_letters(text, word).filter(|rest| !is_letter && is_known(rest))?,
            };
            // μ has no unit. With one, such as Pa·s, the column holds a viscosity.
            if property == Property::Mu && !unit.is_empty() {
                return None;
            }
            Some(Self { property, rank, is_weak: is_letter && !is_known(unit), unit: unit.into() })
        })
    }
}

/// Whether a cell is a header for this property.
pub(super) fn is_header_of(cell: &str, property: Property) -> bool {
    Header::read(cell).is_some_and(|header| header.property == property)
}

/// The unit that a header states, if its column holds this property. The header's words need not be known.
pub(super) fn unit_of(cell: &str, property: Property) -> Option<String> {
    let text = plain_text(cell)?;
    let unit = match Header::read(cell).filter(|header| header.property == property) {
        Some(header) => header.unit,
        None => {
            let quantity = property.field()?.quantity;
            let mut after_gaps = text.match_indices(' ').map(|(at, _)| &text[at + 1..]);
            let unit =
                known_unit(&text, quantity).or(in_last_brackets(&text).filter(|text| !is_remark(text)));
            unit.or_else(|| after_gaps.find(|rest| unit::with_slash(rest, quantity).is_some()))?.into()
        }
    };
    (!unit.is_empty()).then_some(unit)
}

/// Removes the signs that programs and markup put into a header. Returns `None` if the cell is too long.
fn plain_text(cell: &str) -> Option<String> {
    let is_short = cell.len() <= LONGEST;
    is_short
        .then(|| to_half_width(cell).replace('_', " ").replace('$', "").trim_matches(['#', '*', ' ']).into())
}

/// Skips the symbol that may follow the name of a property, as in "Conductivity, k" or "Conductivity (k)".
fn without_symbol(text: &str, property: Property) -> &str {
    let after_symbol = |symbol: &str| {
        after_word(text, symbol).or_else(|| after_word(text.strip_prefix('(')?, symbol)?.strip_prefix(')'))
    };
    property.words().find_map(after_symbol).map_or(text, trim_punctuation)
}

/// Finds the unit in the text that follows the name of a property. It is empty if there is none.
///
/// Returns `None` if the text shows that the column holds something else, as in "k source". A wrong unit, as
/// in "k (furlongs)", is still returned, so that the user can be told about it.
fn unit_in(text: &str, quantity: Quantity) -> Option<&str> {
    let mut text = text;
    while let Some(rest) = after_any(text, REMARKS) {
        text = rest;
    }
    let has_shape_of_unit = text.contains(['/', '(', '[']) || has_power_of_ten(text);
    let follows_directly = unit::with_slash(text, quantity).is_some()
        || [BEFORE_UNIT, BEFORE_CONDITION].into_iter().any(|list| after_any(text, list).is_some());
    if let Some(unit) = known_unit(text, quantity).filter(|_| has_shape_of_unit || follows_directly) {
        return Some(unit);
    }
    let unit = in_last_brackets(text).unwrap_or(text);
    if is_remark(unit) && !text.contains('/') { Some("") } else { has_shape_of_unit.then_some(unit) }
}

/// Finds a unit of this quantity in a text.
///
/// The unit may be in brackets, or follow a comma, a condition or a word such as "in". A condition or a
/// remark may come after it.
fn known_unit(text: &str, quantity: Quantity) -> Option<&str> {
    let may_start_unit = |before: &str| {
        before.ends_with(['(', '[', ','])
            || words(before).last().is_some_and(|word| after_any(word, BEFORE_UNIT).is_some())
            || is_remark(before)
    };
    let starts = text.match_indices([' ', '(', '[', ',']).map(|(at, _)| at + 1);
    // A part that follows a slash is only the end of a longer unit.
    let starts = [0].into_iter().chain(starts).take_while(|&at| !text[..at].contains('/'));
    starts.filter(|&at| may_start_unit(&text[..at])).find_map(|start| {
        let rest = &text[start..];
        let unit = if text[..start].ends_with(['(', '[']) { up_to_closing(rest) } else { rest };
        let is_known = |unit: &&str| unit::with_slash(unit, quantity).is_some();
        [unit, before_remark(unit)].into_iter().map(trim_punctuation).find(is_known)
    })
}

/// Cuts off a condition or a remark at the end of a text.
fn before_remark(text: &str) -> &str {
    let mut ends = text.match_indices([' ', ',', '@']).map(|(at, _)| at);
    let end = ends.find(|&at| !text[at..].contains('/') && is_remark(&text[at..]));
    &text[..end.unwrap_or(text.len())]
}

/// Whether a text only says how or when the values were found, as "(dry)" and "at 20 °C" do.
fn is_remark(text: &str) -> bool {
    let text = text.trim_matches([' ', ',', '(', ')', '[', ']']);
    let degrees = text.strip_suffix(['C', 'K', 'F']).map(|rest| rest.trim_end_matches([' ', '°', 'º']));
    let is_temperature = degrees.is_some_and(|number| number.parse::<u16>().is_ok_and(|number| number > 9));
    let is_condition = text.starts_with('@') || after_any(text, BEFORE_CONDITION).is_some();
    is_temperature || is_condition || words(text).all(|word| after_any(word, REMARKS).is_some())
}

/// Whether a header multiplies its numbers by a power of ten, as "k × 10³" does. "At 10 °C" does not.
pub(super) fn has_power_of_ten(header: &str) -> bool {
    let is_factor = |(at, _): (usize, &str)| {
        let rest = header[at..].trim_start_matches(|symbol: char| symbol.is_ascii_digit() || symbol == ' ');
        !header[..at].ends_with(|last: char| last.is_ascii_digit()) && !rest.starts_with(['°', 'C', 'K', 'F'])
    };
    ["10", "1e", "1E"].into_iter().any(|start| header.match_indices(start).any(is_factor))
}

/// Removes the brackets round a whole text.
pub(super) fn without_brackets(text: &str) -> &str {
    in_last_brackets(text).filter(|_| text.starts_with(['(', '['])).unwrap_or(text)
}

/// The text within the brackets at the end of a text.
fn in_last_brackets(text: &str) -> Option<&str> {
    let inner = text.strip_suffix([')', ']'])?;
    let mut depth = 1;
    let is_opening = |symbol: char| {
        depth -= change_of_depth(symbol);
        depth == 0
    };
    Some(&inner[inner.rfind(is_opening)? + 1..])
}

/// The text starts just after an opening bracket. This returns all that is within that bracket.
fn up_to_closing(text: &str) -> &str {
    let mut depth = 1;
    let is_closing = |symbol: char| {
        depth += change_of_depth(symbol);
        depth == 0
    };
    &text[..text.find(is_closing).unwrap_or(text.len())]
}

fn change_of_depth(symbol: char) -> i32 {
    i32::from(matches!(symbol, '(' | '[')) - i32::from(matches!(symbol, ')' | ']'))
}

/// If the text starts with a word of this list, this returns the rest of the text.
fn after_any<'a>(text: &'a str, list: &str) -> Option<&'a str> {
    list.split(';').find_map(|word| after_word(text, word)).map(trim_punctuation)
}

fn trim_punctuation(text: &str) -> &str {
    text.trim_matches([' ', ',', ':', '/', '-', '.'])
}

//! A number in a cell. Unlike a field, a cell does no arithmetic: "0.04-0.03" there is a range, not 0.01.

use super::cells::start_of;
use crate::units::{Quantity, Units, format};

/// The decimal mark of a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Mark {
    Point,
    Comma,
}

impl Mark {
    /// The one that its clear numbers agree on. Between commas, it is a point unless they say otherwise.
    pub fn of(cells: &mut dyn Iterator<Item = &str>, delimiter: u8) -> Option<Self> {
        let mut marks = cells.filter_map(|cell| Self::shown_by(&split(cell).0));
        match marks.next() {
            Some(first) => marks.all(|mark| mark == first).then_some(first),
            None => (delimiter == b',').then_some(Self::Point),
        }
    }

    /// `None` for digits with no mark, and for those like "1,200" that can be read either way.
    fn shown_by(digits: &str) -> Option<Self> {
        let last = digits.rfind(['.', ','])?;
        let (before, mark) =
            (&digits[..last], if digits[last..].starts_with('.') { Self::Point } else { Self::Comma });
        if before.contains(mark.symbol()) {
            return Some(mark.other());
        }
        let could_be_thousands = digits.len() - last == 4
            && (1..=3).contains(&before.len())
            && !before.starts_with('0')
            && !before.contains(['.', ',']);
        (!could_be_thousands).then_some(mark)
    }

    fn symbol(self) -> char {
        if self == Self::Point { '.' } else { ',' }
    }

    fn other(self) -> Self {
        if self == Self::Point { Self::Comma } else { Self::Point }
    }
}

/// Its digits and marks, without the spaces or apostrophes that set off thousands; and what follows them.
fn split(cell: &str) -> (String, &str) {
    let (mut digits, mut rest) = (String::new(), cell.trim_start_matches(['+', '\'']));
    loop {
        let run = rest
            .find(|symbol: char| !symbol.is_ascii_digit() && !".,".contains(symbol))
            .unwrap_or(rest.len());
        digits += &rest[..run];
        rest = &rest[run..];
        let is_group = |next: &&str| {
            next.bytes().take_while(u8::is_ascii_digit).count() == 3
                && (1..=3).contains(&run)
                && !digits.contains(['.', ','])
        };
        match rest.strip_prefix([' ', '\'', '’']).filter(is_group) {
            Some(next) => rest = next,
            None => return (digits, rest.trim_start()),
        }
    }
}

/// In SI. `size` is that of the column's unit; a unit in the cell wins over it.
pub(super) fn read(cell: &str, mark: Option<Mark>, quantity: Quantity, size: f64) -> Result<f64, String> {
    if let Some(magnitude) =
        cell.strip_prefix(['-', '−']).filter(|rest| rest.starts_with(|first: char| first.is_ascii_digit()))
    {
        return read(magnitude, mark, quantity, size).map(|magnitude| -magnitude);
    }
    let not_a_number = || format!("“{}” is not one number.", start_of(cell));
    let (digits, rest) = split(cell);
    let mark = match Mark::shown_by(&digits).or(mark) {
        None if digits.contains(['.', ',']) => {
            let [large, small] = ["", "."].map(|mark| digits.replace(['.', ','], mark));
            return Err(format!("“{digits}” could be {large} or {small}. Write {large}, or {digits}0."));
        }
        mark => mark.unwrap_or(Mark::Point),
    };
    let (whole, fraction) = digits.split_once(mark.symbol()).unwrap_or((&digits, ""));
    let is_grouped_rightly = whole.split(mark.other().symbol()).skip(1).all(|group| group.len() == 3);
    if !is_grouped_rightly || !digits.contains(|symbol: char| symbol.is_ascii_digit()) {
        return Err(not_a_number());
    }
    let (exponent, unit) = take_exponent(rest);
    let whole = whole.replace(mark.other().symbol(), "");
    let whole = Some(whole.trim_start_matches('0')).filter(|whole| !whole.is_empty()).unwrap_or("0");
    let value = format::from_decimal(&format!("{whole}.{fraction}0e{exponent}")).ok_or_else(not_a_number)?;
    let size = match unit {
        "" => size,
        _ if unit.starts_with(char::is_alphabetic)
            && !unit.starts_with("to ")
            && !unit.starts_with(['x', 'e', 'E']) =>
        {
            Units::default().read(quantity, &format!("1 {unit}"))?
        }
        _ => return Err(not_a_number()),
    };
    Ok(if size == 1.0 { value } else { format::round(value * size, 12) })
}

/// The exponent of "e-3" or "×10⁻³", or 0, and what follows it.
fn take_exponent(text: &str) -> (String, &str) {
    let times_ten =
        text.strip_prefix(['×', 'x', '*', '·']).and_then(|rest| rest.trim_start().strip_prefix("10"));
    // Without a caret or raised digits, "×103" could be a lost superscript or a product.
    let power = times_ten.and_then(|rest| {
        rest.strip_prefix('^')
            .or(Some(rest).filter(|rest| rest.starts_with(|first| format::lowered(first).is_some())))
    });
    let Some(signed) = text.strip_prefix(['e', 'E']).or(power) else { return ("0".into(), text) };
    let plain = |symbol: char| {
        format::lowered(symbol)
            .or(Some(symbol).filter(|symbol| symbol.is_ascii_digit() || "+-".contains(*symbol)))
    };
    let rest = signed.trim_start_matches(|symbol| plain(symbol).is_some());
    (signed.chars().map_while(plain).collect(), rest.trim_start())
}

//! From what a person typed into a field to a value in SI.

use super::{
    Quantity, Scale, System, Unit, Units, arithmetic, format,
    symbols::{self, Mismatch, RANKINE},
};

/// Longer than any real value, and short enough to bound the depth of its brackets.
const MAX_LENGTH: usize = 100;
const FRACTIONS: [(char, &str); 9] = [
    ('½', "1/2"),
    ('¼', "1/4"),
    ('¾', "3/4"),
    ('⅓', "1/3"),
    ('⅔', "2/3"),
    ('⅛', "1/8"),
    ('⅜', "3/8"),
    ('⅝', "5/8"),
    ('⅞', "7/8"),
];

impl Units {
    /// Reads a typed value. A typed unit wins over the one shown. The error is a sentence for the person who typed.
    pub fn read(self, quantity: Quantity, typed: &str) -> Result<f64, String> {
        if typed.trim().is_empty() {
            return Err("Type a number.".into());
        }
        if typed.chars().count() > MAX_LENGTH {
            return Err(format!("This is longer than {MAX_LENGTH} characters."));
        }
        let text = plain_text(typed);
        let rating = if quantity == Quantity::RValue { self.read_rating(&text) } else { None };
        let si = rating.unwrap_or_else(|| {
            let (value, unit) = arithmetic::leading_value(&text)?;
            // "40/600" in a field of per cent is a ratio of widths.
            let is_ratio =
                quantity == Quantity::Fraction && unit.is_empty() && text.contains('/') && value <= 1.0;
            Ok(if is_ratio { value } else { self.typed_unit(quantity, unit)?.to_si(value) })
        })?;
        // Adding zero turns −0 into 0.
        if si.is_finite() { Ok(si + 0.0) } else { Err("This does not come to a number.".into()) }
    }

    /// `R-13` or `RSI 2.3`, as insulation is sold.
    fn read_rating(self, text: &str) -> Option<Result<f64, String>> {
        let upper = text.to_ascii_uppercase();
        let rating =
            upper.strip_prefix("RSI").or(upper.strip_prefix('R'))?.trim_start_matches([' ', '-', '=']);
        let (value, "") = arithmetic::leading_value(rating).ok()? else { return None };
        let as_us = Self::of(System::Us).unit(Quantity::RValue).to_si(value);
        Some(match self.system {
            _ if upper.starts_with("RSI") => Ok(value),
            System::Us => Ok(as_us),
            System::Si => Err(format!(
                "“{text}” is {} m²·K/W as a US rating and {} as an Australian one. Type the one you mean.",
                format::result(as_us),
                format::entry(value),
            )),
        })
    }

    fn typed_unit(self, quantity: Quantity, written: &str) -> Result<Unit, String> {
        let shown = self.unit(quantity);
        if written.is_empty() {
            return Ok(shown);
        }
        if !written.contains(|symbol: char| symbol.is_alphabetic() || "%\"'°".contains(symbol)) {
            return Err(format!("“{written}” after the number is not understood."));
        }
        let bare = ["degrees", "degree", "deg", "Deg", "DEG", "°"]
            .iter()
            .fold(written.to_owned(), |text, sign| text.replace(sign, ""));
        let (noun, dimension) = quantity.nature();
        if quantity == Quantity::Temperature {
            return match bare.trim().to_ascii_lowercase().as_str() {
                "" => Ok(shown),
                "c" | "celsius" => Ok(Scale::Celsius.unit()),
                "k" | "kelvin" => Ok(Scale::Kelvin.unit()),
                "f" | "fahrenheit" => Ok(Scale::Fahrenheit.unit()),
                "r" | "rankine" => Ok(Unit { symbol: "°R", size: RANKINE, offset: 491.67 }),
                _ => Err(format!("“{written}” is not a unit of temperature. Use °C, K or °F.")),
            };
        }
        let hint =
            if shown.symbol.is_empty() { String::new() } else { format!(", such as {}", shown.symbol) };
        symbols::size_of(&bare, dimension).map(|size| Unit::new("", size)).map_err(
            |mismatch| match mismatch {
                Mismatch::Unknown => {
                    format!("“{written}” is not a known unit. This field takes {noun}{hint}.")
                }
                Mismatch::OtherDimension => format!("“{written}” is not {noun}{hint}."),
                Mismatch::Ambiguous => {
                    format!("“{written}” could be milli or mega. Mind the capitals: mW, MW.")
                }
            },
        )
    }
}

/// Spells each of the look-alike signs that keyboards and books produce in one way.
fn plain_text(typed: &str) -> String {
    let mut text = String::new();
    let mut raised = false;
    for symbol in typed.trim().chars() {
        let lowered = format::lowered(symbol);
        if lowered.is_some() && !raised {
            text.push('^');
        }
        raised = lowered.is_some();
        if let Some((_, fraction)) = FRACTIONS.iter().find(|(glyph, _)| *glyph == symbol) {
            if text.ends_with(|last: char| last.is_ascii_digit()) {
                text.push(' ');
            }
            text += fraction;
            continue;
        }
        match symbol {
            '℃' => text += "°C",
            '℉' => text += "°F",
            '−' | '–' | '—' | '‐' | '‑' => text.push('-'),
            '×' | '·' | '⋅' | '∙' | '•' => text.push('*'),
            '÷' | '⁄' => text.push('/'),
            'º' | '˚' => text.push('°'),
            '″' | '”' | '“' => text.push('"'),
            '′' | '’' => text.push('\''),
            '\u{3bc}' => text.push('µ'),
            '\u{2126}' => text.push('Ω'),
            '\u{212a}' => text.push('K'),
            _ if symbol.is_whitespace() => text.extend((!text.ends_with(' ')).then_some(' ')),
            _ => text.push(lowered.unwrap_or(symbol)),
        }
    }
    text
}

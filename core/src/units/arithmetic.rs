//! Reads the number at the start of a typed value: any decimal mark, thousands, fractions, powers of ten, and sums.

use super::format::from_decimal;

pub(super) const NOT_A_NUMBER: &str = "This is not a number.";

/// The value of the arithmetic that `text` starts with, and the rest, which is its unit.
pub(super) fn leading_value(text: &str) -> Result<(f64, &str), String> {
    let mut reader = Reader { rest: text };
    let value = reader.sum()?;
    Ok((value, reader.rest.trim()))
}

#[derive(Clone, Copy)]
struct Reader<'a> {
    rest: &'a str,
}

impl<'a> Reader<'a> {
    fn sum(&mut self) -> Result<f64, String> {
        let mut total = self.product()?;
        while let Some(operator) = self.operator(&['+', '-']) {
            let term = self.product()?;
            total += if operator == '+' { term } else { -term };
        }
        Ok(total)
    }

    fn product(&mut self) -> Result<f64, String> {
        let mut total = self.signed()?;
        while let Some(operator) = self.operator(&['*', 'x', '/']) {
            let factor = self.signed()?;
            if operator == '/' && factor == 0.0 {
                return Err("This divides by zero.".into());
            }
            total = if operator == '/' { total / factor } else { total * factor };
        }
        Ok(total)
    }

    fn signed(&mut self) -> Result<f64, String> {
        if let Some(sign) = self.operator(&['+', '-']) {
            return Ok(self.signed()? * if sign == '-' { -1.0 } else { 1.0 });
        }
        self.skip_spaces();
        let base = if self.eat("(") {
            let inner = self.sum()?;
            self.skip_spaces();
            self.eat(")").then_some(inner).ok_or("A bracket is not closed.")?
        } else {
            self.number()?
        };
        Ok(if self.operator(&['^']).is_some() { base.powf(self.signed()?) } else { base })
    }

    /// Takes one of these operators if a number follows it. In `0.002/K` the slash belongs to the unit.
    fn operator(&mut self, operators: &[char]) -> Option<char> {
        let text = self.rest.trim_start();
        let after = text.strip_prefix(operators)?;
        let operand = after.trim_start_matches([' ', '(', '+', '-', '.', ',']);
        operand.starts_with(|first: char| first.is_ascii_digit()).then(|| self.rest = after)?;
        text.chars().next()
    }

    fn number(&mut self) -> Result<f64, String> {
        if let Some(value) = self.attempt(Self::mixed_fraction) {
            return Ok(value);
        }
        let written = self.numeral();
        let exponent = self.attempt(Self::exponent).unwrap_or_default();
        from_decimal(&format!("{}{exponent}", plain_decimal(written)?))
            .ok_or_else(|| "This number is too large.".into())
    }

    /// `3 1/2` or `1-1/4`.
    fn mixed_fraction(&mut self) -> Option<f64> {
        let whole = self.integer()?;
        (self.eat("-") || self.eat(" ")).then_some(())?;
        let numerator = self.integer()?;
        self.eat("/").then_some(())?;
        let denominator = self.integer()?;
        (numerator < denominator && !self.rest.starts_with(['.', ',']))
            .then(|| whole + numerator / denominator)
    }

    /// `e-4`, `x10^-4` or `x10-4`, rewritten in the first way.
    fn exponent(&mut self) -> Option<String> {
        if !(self.eat("e") || self.eat("E")) {
            self.operator(&['x', '*'])?;
            self.skip_spaces();
            (self.eat("10") && (self.eat("^") || self.rest.starts_with('-'))).then_some(())?;
        }
        let sign = if self.eat("-") {
            "-"
        } else if self.eat("+") {
            "+"
        } else {
            ""
        };
        let digits = self.take_while(|symbol| symbol.is_ascii_digit());
        (!digits.is_empty() && !self.rest.starts_with(['.', ','])).then(|| format!("e{sign}{digits}"))
    }

    /// Digits, marks, and the spaces that set off groups of three.
    fn numeral(&mut self) -> &'a str {
        let start = self.rest;
        loop {
            self.take_while(|symbol| symbol.is_ascii_digit() || matches!(symbol, '.' | ','));
            let group =
                self.rest.strip_prefix(' ').map(|next| next.bytes().take_while(u8::is_ascii_digit).count());
            if group != Some(3) {
                return &start[..start.len() - self.rest.len()];
            }
            self.eat(" ");
        }
    }

    fn integer(&mut self) -> Option<f64> {
        self.take_while(|symbol| symbol.is_ascii_digit()).parse::<u32>().ok().map(f64::from)
    }

    fn attempt<T>(&mut self, read: fn(&mut Self) -> Option<T>) -> Option<T> {
        let mut trial = *self;
        read(&mut trial).inspect(|_| *self = trial)
    }

    fn eat(&mut self, start: &str) -> bool {
        self.rest.strip_prefix(start).map(|rest| self.rest = rest).is_some()
    }

    fn skip_spaces(&mut self) {
        self.rest = self.rest.trim_start();
    }

    fn take_while(&mut self, wanted: fn(char) -> bool) -> &'a str {
        let (taken, rest) =
            self.rest.split_at(self.rest.find(|symbol| !wanted(symbol)).unwrap_or(self.rest.len()));
        self.rest = rest;
        taken
    }
}

/// A numeral with a point for its decimal mark, and nothing between its thousands.
fn plain_decimal(written: &str) -> Result<String, String> {
    if !written.contains(|symbol: char| symbol.is_ascii_digit()) {
        return Err(NOT_A_NUMBER.into());
    }
    // The last mark is the decimal one, unless it is one of several alike.
    let decimal_mark = written.rfind(['.', ',']).filter(|&at| !written[..at].contains(&written[at..=at]));
    let (whole, fraction) = decimal_mark.map_or((written, ""), |at| (&written[..at], &written[at + 1..]));
    let leads_thousands = |group: &str| (1..=3).contains(&group.len()) && !group.starts_with('0');
    if let Some(separator) = whole.chars().find(|symbol| !symbol.is_ascii_digit()) {
        let mut groups = whole.split(separator);
        let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
        let first_fits = groups.next().is_some_and(|group| leads_thousands(group) && is_digits(group));
        if !first_fits || !groups.all(|group| group.len() == 3 && is_digits(group)) {
            return Err(format!("The marks in “{written}” set off neither thousands nor decimals."));
        }
    } else if written.contains(',') && fraction.len() == 3 && leads_thousands(whole) {
        let as_decimal = format!("{whole}.{fraction}");
        let as_decimal = as_decimal.trim_end_matches('0').trim_end_matches('.');
        return Err(format!(
            "“{written}” could be {whole}{fraction} or {as_decimal}. Type the one you mean."
        ));
    }
    let digits = |text: &str| text.chars().filter(char::is_ascii_digit).collect::<String>();
    let whole = digits(whole);
    let whole = whole.trim_start_matches('0');
    Ok(format!("{}.{}0", if whole.is_empty() { "0" } else { whole }, digits(fraction)))
}

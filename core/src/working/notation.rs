//! Reads the formulas that this module's neighbours are written in, such as `ln(r_2/r_1)/(2*π*k_1*ℓ)`.
//!
//! A slash makes a fraction of all that is multiplied before it. Square brackets group without being printed. Only our
//! own formulas are read, never a user's text.

use super::{Expr, Function};
use crate::units::format::from_decimal;

/// `put_in` gives the number that a symbol stands for, where numbers are being put in.
pub(super) fn read(formula: &str, put_in: &dyn Fn(&str) -> Option<Expr>) -> Expr {
    let mut reader = Reader { rest: formula.trim(), put_in };
    let expression = reader.sum();
    debug_assert!(reader.rest.is_empty(), "“{}” is left of “{formula}”", reader.rest);
    expression
}

struct Reader<'a> {
    rest: &'a str,
    put_in: &'a dyn Fn(&str) -> Option<Expr>,
}

impl Reader<'_> {
    fn eat(&mut self, symbol: char) -> bool {
        self.rest.strip_prefix(symbol).map(|rest| self.rest = rest.trim_start()).is_some()
    }

    fn sum(&mut self) -> Expr {
        let mut terms = Vec::new();
        loop {
            let is_minus = self.eat('-');
            if !(is_minus || self.eat('+') || terms.is_empty()) {
                break;
            }
            let term = self.product();
            let follows_sign = is_minus || !terms.is_empty();
            terms.push((
                is_minus,
                if follows_sign && matches!(term, Expr::Number { value: ..0.0, .. }) {
                    term.bracketed()
                } else {
                    term
                },
            ));
        }
        if let [(false, _)] = terms[..] { terms.remove(0).1 } else { Expr::Sum(terms) }
    }

    fn product(&mut self) -> Expr {
        let mut factors = vec![self.power()];
        loop {
            if self.eat('*') {
                factors.push(self.power());
            } else if self.eat('/') {
                factors = vec![Expr::Fraction(Box::new([
                    multiplied(factors).unbracketed(),
                    self.power().unbracketed(),
                ]))];
            } else {
                return multiplied(factors);
            }
        }
    }

    fn power(&mut self) -> Expr {
        let base = self.atom();
        if !self.eat('^') {
            return base;
        }
        let is_compound = matches!(&base, Expr::Number { text, .. } if text.contains('×'));
        Expr::Power(Box::new([
            if is_compound { base.bracketed() } else { guarded(base) },
            self.atom().unbracketed(),
        ]))
    }

    fn atom(&mut self) -> Expr {
        if self.eat('[') {
            return (self.sum(), self.eat(']')).0;
        }
        if self.eat('(') {
            return (self.sum().bracketed(), self.eat(')')).0;
        }
        let (word, rest) = self.rest.split_at(
            self.rest.find([' ', '+', '-', '*', '/', '^', '(', ')', '[', ']']).unwrap_or(self.rest.len()),
        );
        self.rest = rest.trim_start();
        if let Some(&(_, function)) =
            Function::NAMES.iter().find(|(name, _)| *name == word && rest.starts_with('('))
        {
            return Expr::Call(function, Box::new(self.atom().unbracketed()));
        }
        match from_decimal(word) {
            Some(value) => Expr::Number { value, text: word.into(), unit: "" },
            None => (self.put_in)(word).unwrap_or_else(|| Expr::Symbol(word.into())),
        }
    }
}

fn multiplied(mut factors: Vec<Expr>) -> Expr {
    if factors.len() == 1 {
        factors.remove(0)
    } else {
        Expr::Product(factors.into_iter().map(guarded).collect())
    }
}

/// A number with a unit or a sign needs brackets before it is multiplied or raised.
fn guarded(expression: Expr) -> Expr {
    let needs_brackets =
        matches!(expression, Expr::Number { value, unit, .. } if value < 0.0 || !unit.is_empty());
    if needs_brackets { expression.bracketed() } else { expression }
}

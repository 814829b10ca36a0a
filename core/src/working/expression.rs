//! A piece of mathematics, and its value on a calculator.

use xsf::{bessel_i0e, bessel_i1e, bessel_k0e, bessel_k1e};

#[derive(Clone, Debug, PartialEq)]
pub enum Expr {
    /// A letter or two, with `_` before any subscript.
    Symbol(String),
    /// As printed: `value` is what `text` says, and no more.
    Number {
        value: f64,
        text: String,
        unit: &'static str,
    },
    /// Each term with whether it is taken away.
    Sum(Vec<(bool, Expr)>),
    Product(Vec<Expr>),
    Fraction(Box<[Expr; 2]>),
    Power(Box<[Expr; 2]>),
    Call(Function, Box<Expr>),
    Brackets(Box<Expr>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Sqrt,
    Abs,
    Ln,
    Tanh,
    Sinh,
    Cosh,
    I0,
    I1,
    K0,
    K1,
}

impl Function {
    pub(super) const NAMES: [(&str, Self); 10] = [
        ("sqrt", Self::Sqrt),
        ("abs", Self::Abs),
        ("ln", Self::Ln),
        ("tanh", Self::Tanh),
        ("sinh", Self::Sinh),
        ("cosh", Self::Cosh),
        ("I_0", Self::I0),
        ("I_1", Self::I1),
        ("K_0", Self::K0),
        ("K_1", Self::K1),
    ];

    pub(super) fn name(self) -> &'static str {
        Self::NAMES[self as usize].0
    }

    pub fn of(self, x: f64) -> f64 {
        match self {
            Self::Sqrt => x.sqrt(),
            Self::Abs => x.abs(),
            Self::Ln => x.ln(),
            Self::Tanh => x.tanh(),
            Self::Sinh => x.sinh(),
            Self::Cosh => x.cosh(),
            Self::I0 => bessel_i0e(x) * x.exp(),
            Self::I1 => bessel_i1e(x) * x.exp(),
            Self::K0 => bessel_k0e(x) * (-x).exp(),
            Self::K1 => bessel_k1e(x) * (-x).exp(),
        }
    }
}

impl Expr {
    /// Not a number while any symbol but π is left.
    pub(super) fn value(&self) -> f64 {
        match self {
            Self::Symbol(name) if name == "π" => std::f64::consts::PI,
            Self::Symbol(_) => f64::NAN,
            Self::Number { value, .. } => *value,
            Self::Sum(terms) => terms
                .iter()
                .map(|(is_minus, term)| if *is_minus { -term.value() } else { term.value() })
                .sum(),
            Self::Product(factors) => factors.iter().map(Self::value).product(),
            Self::Fraction(parts) => parts[0].value() / parts[1].value(),
            Self::Power(parts) => parts[0].value().powf(parts[1].value()),
            Self::Call(function, argument) => function.of(argument.value()),
            Self::Brackets(inner) => inner.value(),
        }
    }

    pub(super) fn bracketed(self) -> Self {
        Self::Brackets(Box::new(self))
    }

    pub(super) fn unbracketed(self) -> Self {
        if let Self::Brackets(inner) = self { *inner } else { self }
    }
}

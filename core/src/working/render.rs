//! The working as MathML, as LaTeX and as plain text. All three walk the same tree, so they cannot disagree.

use super::{Expr, Function, Working};
use crate::units::format;

/// Written upright, as one word.
const WORDS: [&str; 5] = ["Re", "Ra", "Pr", "Nu", "sin"];
/// What LaTeX needs spelt out, in mathematics.
const COMMANDS: &str = "π\\pi σ\\sigma ε\\varepsilon β\\beta ρ\\rho μ\\mu η\\eta θ\\theta Θ\\Theta φ\\varphi Δ\\Delta Ω\\Omega ∂\\partial \
    ∞\\infty ∫\\int ℓ\\ell ·\\cdot ×\\times °^\\circ ″'' ‴''' −- ²^2 ³^3 ⁴^4 ₀_0 %\\%";

impl Expr {
    /// It holds only our own symbols and numbers, so nothing in it needs escaping.
    pub fn mathml(&self) -> String {
        let row = |inner: String| format!("<mrow>{inner}</mrow>");
        let fenced = |open: char, inner: &Self, close: char| {
            row(format!("<mo>{open}</mo>{}<mo>{close}</mo>", inner.mathml()))
        };
        match self {
            Self::Symbol(name) => symbol_mathml(name),
            Self::Number { text, unit, .. } => {
                let number = match power_of_ten(text) {
                    Some((mantissa, power)) => {
                        format!("<mn>{mantissa}</mn><mo>×</mo><msup><mn>10</mn><mn>{power}</mn></msup>")
                    }
                    None => format!("<mn>{text}</mn>"),
                };
                row(if unit.is_empty() {
                    number
                } else {
                    format!("{number}<mtext class=unit>{unit}</mtext>")
                })
            }
            Self::Sum(_) | Self::Product(_) => row(self.mathml_pieces().concat()),
            Self::Fraction(parts) => format!("<mfrac>{}{}</mfrac>", parts[0].mathml(), parts[1].mathml()),
            Self::Power(parts) => {
                let exponent = parts[1]
                    .simple_fraction()
                    .map_or_else(|| parts[1].mathml(), |text| format!("<mn>{text}</mn>"));
                format!("<msup>{}{exponent}</msup>", parts[0].mathml())
            }
            Self::Call(Function::Sqrt, argument) => format!("<msqrt>{}</msqrt>", argument.mathml()),
            Self::Call(Function::Abs, argument) => fenced('|', argument, '|'),
            Self::Call(function, argument) => {
                let name = function.name();
                row(if name.contains('_') { symbol_mathml(name) } else { format!("<mi>{name}</mi>") }
                    + &fenced('(', argument, ')'))
            }
            Self::Brackets(inner) => fenced('(', inner, ')'),
        }
    }

    /// The same in pieces, between which a long line may wrap.
    pub fn mathml_pieces(&self) -> Vec<String> {
        match self {
            Self::Sum(terms) => {
                signed(terms, ["<mo>−</mo>", "<mo form=infix>+</mo>", "<mo form=infix>−</mo>"], Self::mathml)
            }
            Self::Product(factors) => {
                multiplied(factors, ["<mspace width=0.12em></mspace>", "<mo form=infix>×</mo>"], Self::mathml)
            }
            _ => vec![self.mathml()],
        }
    }

    pub fn latex(&self) -> String {
        match self {
            Self::Symbol(name) => match name.split_once('_') {
                Some((base, subscript)) => {
                    format!("{{{}}}_{{\\mathrm{{{}}}}}", commands(base), commands(subscript))
                }
                None if WORDS.contains(&name.as_str()) => format!("\\mathrm{{{name}}}"),
                None => format!("{{{}}}", commands(name)),
            },
            Self::Number { text, unit, .. } => {
                let number = power_of_ten(text).map_or(commands(text), |(mantissa, power)| {
                    commands(&format!("{mantissa}×10^{{{power}}}"))
                });
                if unit.is_empty() {
                    number
                } else {
                    format!(
                        "{number}\\,\\mathrm{{{}}}",
                        commands(&unit.replace("⁻¹", "^{-1}").replace('·', "{·}").replace('°', "{}°"))
                    )
                }
            }
            Self::Sum(terms) => signed(terms, ["-", " + ", " - "], Self::latex).concat(),
            Self::Product(factors) => multiplied(factors, ["\\,", " \\times "], Self::latex).concat(),
            Self::Fraction(parts) => format!("\\frac{{{}}}{{{}}}", parts[0].latex(), parts[1].latex()),
            Self::Power(parts) => format!(
                "{{{}}}^{{{}}}",
                parts[0].latex(),
                parts[1].simple_fraction().unwrap_or_else(|| parts[1].latex())
            ),
            Self::Call(Function::Sqrt, argument) => format!("\\sqrt{{{}}}", argument.latex()),
            Self::Call(Function::Abs, argument) => format!("\\left|{}\\right|", argument.latex()),
            Self::Call(function, argument) => {
                format!(
                    "{}{}\\left({}\\right)",
                    if function.name().contains('_') { "" } else { "\\" },
                    function.name(),
                    argument.latex()
                )
            }
            Self::Brackets(inner) => format!("\\left({}\\right)", inner.latex()),
        }
    }

    pub fn plain(&self) -> String {
        let tight = |part: &Self| match part {
            Self::Symbol(_) | Self::Call(..) | Self::Brackets(_) | Self::Power(_) => part.plain(),
            Self::Number { text, unit: "", .. } if !text.contains('×') => part.plain(),
            _ => format!("({})", part.plain()),
        };
        match self {
            Self::Symbol(name) => name.clone(),
            Self::Number { text, unit, .. } => format!("{text} {unit}").trim_end().into(),
            Self::Sum(terms) => signed(terms, ["−", " + ", " − "], Self::plain).concat(),
            Self::Product(factors) => {
                let factor = |factor: &Self| {
                    if matches!(factor, Self::Fraction(_)) { tight(factor) } else { factor.plain() }
                };
                factors.iter().map(factor).collect::<Vec<_>>().join(if self.value().is_nan() {
                    " "
                } else {
                    " × "
                })
            }
            Self::Fraction(parts) => format!("{} / {}", tight(&parts[0]), tight(&parts[1])),
            Self::Power(parts) => format!("{}^{}", tight(&parts[0]), tight(&parts[1])),
            Self::Call(function, argument) => format!("{}({})", function.name(), argument.plain()),
            Self::Brackets(inner) => format!("({})", inner.plain()),
        }
    }

    /// An exponent such as 1/3, which is easier to read on one line.
    fn simple_fraction(&self) -> Option<String> {
        let Self::Fraction(parts) = self else { return None };
        Some(format!("{}/{}", parts[0].plain(), parts[1].plain()))
    }

    fn starts_with_digit(&self) -> bool {
        match self {
            Self::Number { .. } => true,
            Self::Power(parts) => parts[0].starts_with_digit(),
            _ => false,
        }
    }
}

impl Working {
    pub fn plain(&self) -> String {
        self.write(
            |title| format!("{}\n\n", title.to_ascii_uppercase()),
            |text| format!("{text}\n"),
            |sides| format!("    {}\n", sides.iter().map(Expr::plain).collect::<Vec<_>>().join(" = ")),
        )
    }

    /// The body of a document that loads `amsmath`.
    pub fn latex(&self) -> String {
        self.write(|title| format!("\\subsection*{{{title}}}\n\n"), |text| format!("{}\n", latex_text(text)), |sides| {
            let sides: Vec<String> = sides.iter().map(Expr::latex).collect();
            match &sides[..] {
                [symbol, formula, numbers, result] => format!("\\begin{{align*}}\n{symbol} &= {formula} \\\\\n&= {numbers} \\\\\n&= {result}\n\\end{{align*}}\n"),
                _ => format!("\\[ {} \\]\n", sides.join(" = ")),
            }
        })
    }

    fn write(
        &self,
        heading: fn(&str) -> String,
        paragraph: fn(&str) -> String,
        line: fn(&[Expr]) -> String,
    ) -> String {
        let mut text = if self.title.is_empty() { String::new() } else { paragraph(&self.title) + "\n" };
        for section in &self.sections {
            text += &heading(section.title);
            for step in &section.steps {
                text += &paragraph(&step.text);
                text.extend(step.lines.iter().map(|each| line(each.sides())));
                text.push('\n');
            }
        }
        text
    }
}

/// `signs` are a leading minus, a plus and a minus.
fn signed(terms: &[(bool, Expr)], signs: [&str; 3], render: fn(&Expr) -> String) -> Vec<String> {
    let sign = |index: usize, is_minus: bool| match (index, is_minus) {
        (0, false) => "",
        (0, true) => signs[0],
        (_, is_minus) => signs[1 + usize::from(is_minus)],
    };
    terms
        .iter()
        .enumerate()
        .map(|(index, (is_minus, term))| sign(index, *is_minus).to_owned() + &render(term))
        .collect()
}

/// Factors stand side by side, except that a bare number needs a cross, and so does a fraction among numbers.
fn multiplied(factors: &[Expr], [space, cross]: [&str; 2], render: fn(&Expr) -> String) -> Vec<String> {
    let later = factors.windows(2).map(|pair| {
        let has_fraction = pair.iter().any(|factor| matches!(factor, Expr::Fraction(_)));
        let needs_cross =
            pair[1].starts_with_digit() || has_fraction && pair.iter().all(|factor| !factor.value().is_nan());
        if needs_cross { cross } else { space }.to_owned() + &render(&pair[1])
    });
    [render(&factors[0])].into_iter().chain(later).collect()
}

fn power_of_ten(text: &str) -> Option<(&str, String)> {
    let (mantissa, power) = text.split_once("×10")?;
    Some((
        mantissa,
        power
            .chars()
            .map(|raised| format::lowered(raised).unwrap_or(raised))
            .collect::<String>()
            .replace('-', "−"),
    ))
}

fn symbol_mathml(name: &str) -> String {
    let (base, subscript) =
        name.split_once('_').map_or((name, None), |(base, subscript)| (base, Some(subscript)));
    let (base, primes) = base.split_at(base.find(['″', '‴']).unwrap_or(base.len()));
    let glyph = |glyph: char| match glyph {
        '∫' => "<mo>∫</mo>".into(),
        'Δ' | 'Θ' => format!("<mi mathvariant=normal>{glyph}</mi>"),
        _ => format!("<mi>{glyph}</mi>"),
    };
    let base = if WORDS.contains(&base) {
        format!("<mi>{base}</mi>")
    } else {
        format!("<mrow>{}</mrow>", base.chars().map(glyph).collect::<String>())
    };
    match (subscript, primes) {
        (None, "") => base,
        (None, _) => format!("<msup>{base}<mo>{primes}</mo></msup>"),
        (Some(subscript), "") => format!("<msub>{base}<mtext>{subscript}</mtext></msub>"),
        (Some(subscript), _) => {
            format!("<msubsup>{base}<mtext>{subscript}</mtext><mo>{primes}</mo></msubsup>")
        }
    }
}

fn command_for(symbol: char) -> Option<&'static str> {
    COMMANDS.split(' ').find_map(|entry| entry.strip_prefix(symbol))
}

fn commands(text: &str) -> String {
    let spelt = |symbol: char| match command_for(symbol) {
        Some(command) if command.ends_with(|last: char| last.is_ascii_alphabetic()) => format!("{command} "),
        Some(command) => command.into(),
        None if symbol == '\u{202f}' => "\\,".into(),
        None => symbol.into(),
    };
    text.chars().map(spelt).collect()
}

/// A user's names stay text: nothing in them can act as a command.
fn latex_text(text: &str) -> String {
    let escaped = |symbol: char| match symbol {
        '\\' => "\\textbackslash{}".into(),
        '^' => "\\textasciicircum{}".into(),
        '~' => "\\textasciitilde{}".into(),
        '<' | '>' | '|' => format!("${symbol}$"),
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{symbol}"),
        _ if symbol.is_control() || symbol.is_whitespace() => " ".into(),
        _ => command_for(symbol).map_or(symbol.into(), |command| format!("${{}}{command}$")),
    };
    text.chars().map(escaped).collect()
}

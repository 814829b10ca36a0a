//! The sheet that the working is written on: it knows each symbol's value, and puts the numbers in.
//!
//! In a formula `#` is the present layer's number, which is also that of the interface after it; `@` is the interface
//! before it; and `$` is `in` or `out` for the present face, whose interface is then `#`.

use super::{Expr, Line, Section, Step, Working, notation};
use crate::{
    Problem, Solution,
    network::Network,
    problem::Place,
    units::{Quantity, Scale, System, Unit, Units, format},
};

/// Results have this many significant digits, and so at least do the numbers put in.
const DIGITS: usize = 4;
const MOST_DIGITS: usize = 15;

pub(super) struct Sheet<'a> {
    pub problem: &'a Problem,
    pub solution: &'a Solution,
    pub network: &'a Network,
    /// The system shown, with a temperature scale that is coherent with it.
    pub units: Units,
    place: Option<Place>,
    known: Vec<(String, Unit, f64)>,
    sections: Vec<Section>,
}

impl<'a> Sheet<'a> {
    pub fn new(problem: &'a Problem, solution: &'a Solution, network: &'a Network) -> Self {
        let shown = problem.display.units;
        let units = if (shown.system, shown.scale) == (System::Si, Scale::Kelvin) {
            shown
        } else {
            Units { clock: shown.clock, ..Units::of(shown.system) }
        };
        Self { problem, solution, network, units, place: None, known: Vec::new(), sections: Vec::new() }
    }

    pub fn finish(mut self) -> Working {
        self.sections.retain(|section| !section.steps.is_empty());
        Working { title: self.problem.title.clone(), sections: self.sections }
    }

    /// Lengths are all in m or all in ft, so that a line can be keyed in as it stands.
    pub fn unit(&self, quantity: Quantity) -> Unit {
        match quantity {
            Quantity::Thickness => self.units.unit(Quantity::Length),
            // "0.002 1/K" reads badly in a product.
            Quantity::PerDegree => self.derived_unit("K⁻¹", "°F⁻¹", [0, 0, -1]),
            _ => self.units.unit(quantity),
        }
    }

    /// The unit of something that the page shows nowhere else, from its powers of length, heat rate and temperature.
    pub fn derived_unit(&self, si: &'static str, us: &'static str, powers: [i32; 3]) -> Unit {
        let bases = [Quantity::Length, Quantity::HeatRate, Quantity::TemperatureDifference];
        let size =
            bases.into_iter().zip(powers).map(|(base, power)| self.unit(base).size.powi(power)).product();
        Unit { symbol: if self.units.system == System::Si { si } else { us }, size, offset: 0.0 }
    }

    pub fn section(&mut self, title: &'static str) {
        self.sections.push(Section { title, is_aside: false, steps: Vec::new() });
    }

    pub fn aside(&mut self, title: &'static str) {
        self.sections.push(Section { title, is_aside: true, steps: Vec::new() });
    }

    /// Begins a step about the whole problem.
    pub fn say(&mut self, text: &str) {
        self.begin(None, text.into());
    }

    /// Begins a step about one layer or face, led by its name.
    pub fn about(&mut self, place: Place, text: &str) {
        let name = self.problem.address_of(place);
        self.begin(Some(place), if text.is_empty() { name } else { format!("{name}: {text}") });
    }

    fn begin(&mut self, place: Option<Place>, text: String) {
        self.place = place;
        if let Some(section) = self.sections.last_mut() {
            section.steps.push(Step { place, text, lines: Vec::new() });
        }
    }

    /// Takes note of a value without printing it.
    pub fn know(&mut self, symbol: &str, unit: Unit, si: f64) {
        self.known.push((self.expand(symbol), unit, si));
    }

    /// Prints a value that is given or looked up.
    pub fn state(&mut self, symbol: &str, quantity: Quantity, si: f64) {
        // A thickness is shown as it was typed, and then converted.
        let (typed, unit) = (self.units.unit(quantity), self.unit(quantity));
        let value = |unit: Unit| Expr::Number {
            value: unit.express(si),
            text: format::entry(unit.express(si)),
            unit: unit.symbol,
        };
        let values =
            (typed.size != unit.size && si != 0.0).then(|| value(typed)).into_iter().chain([value(unit)]);
        self.push(Line::Statement([Expr::Symbol(self.expand(symbol))].into_iter().chain(values).collect()));
        self.know(symbol, unit, si);
    }

    /// Prints a value that was found, but not by a formula that fits on a line.
    pub fn state_result(&mut self, symbol: &str, quantity: Quantity, si: f64) {
        let unit = self.unit(quantity);
        self.push(Line::Statement(vec![Expr::Symbol(self.expand(symbol)), self.result(unit, si).0]));
        self.know(symbol, unit, si);
    }

    /// Prints an equation in symbols alone.
    pub fn equation(&mut self, equation: &str) {
        self.push(Line::Statement(
            self.expand(equation).split('=').map(|side| notation::read(side, &|_| None)).collect(),
        ));
    }

    /// Prints `symbol = formula`, then the numbers put in, then the result, which is `si`.
    pub fn work(&mut self, equation: &str, quantity: Quantity, si: f64) {
        self.work_in(equation, self.unit(quantity), si);
    }

    pub fn work_in(&mut self, equation: &str, unit: Unit, si: f64) {
        let equation = self.expand(equation);
        let Some((symbol, formula)) = equation.split_once(" = ") else { return };
        let (result, last_place) = self.result(unit, si);
        // Where numbers nearly cancel, four digits of each would not give four of the result.
        let with_digits = |digits: usize| notation::read(formula, &|name| self.number(name, digits));
        let gives_result = |numbers: &Expr| (numbers.value() - result.value()).abs() <= 0.501 * last_place;
        let numbers = (DIGITS..MOST_DIGITS)
            .map(with_digits)
            .find(gives_result)
            .unwrap_or_else(|| with_digits(MOST_DIGITS));
        let (name, formula) = (Expr::Symbol(symbol.into()), notation::read(formula, &|_| None));
        self.push(match formula {
            Expr::Symbol(_) => Line::Statement(vec![name, formula, result]),
            _ => Line::Worked([name, formula, numbers, result]),
        });
        self.know(symbol, unit, si);
    }

    /// The result as printed, and the size of its last digit.
    fn result(&self, unit: Unit, si: f64) -> (Expr, f64) {
        let exact = unit.express(si);
        let (value, text, last_place) = if unit == self.unit(Quantity::Temperature) {
            ((exact * 100.0).round() / 100.0, format::decimals((exact * 100.0).round() / 100.0, 2), 0.01)
        } else {
            // 13 090 for 13 094 would look like a slip.
            let digits = if (1e4..1e6).contains(&exact.abs()) { DIGITS + 1 } else { DIGITS };
            let value = format::round(exact, digits);
            (
                value,
                format::significant(value, digits),
                10_f64.powf(value.abs().log10().floor() + 1.0 - digits as f64),
            )
        };
        (Expr::Number { value, text, unit: unit.symbol }, last_place)
    }

    fn number(&self, symbol: &str, digits: usize) -> Option<Expr> {
        let (_, unit, si) = self.known.iter().rev().find(|(name, ..)| name == symbol)?;
        let exact = unit.express(*si);
        // A temperature keeps the two decimals that it was found to.
        let whole_digits = if *unit == self.unit(Quantity::Temperature) {
            exact.abs().max(1.0).log10() as usize + 1
        } else {
            0
        };
        let digits = digits.max(whole_digits + 2);
        Some(Expr::Number {
            value: format::round(exact, digits),
            text: format::trimmed(format::round(exact, digits), digits),
            unit: unit.symbol,
        })
    }

    pub fn expand(&self, formula: &str) -> String {
        match self.place {
            Some(Place::Layer(index)) => {
                formula.replace('#', &(index + 1).to_string()).replace('@', &index.to_string())
            }
            Some(Place::Face(side)) => formula
                .replace('$', side.pick("in", "out"))
                .replace('#', &side.pick(0, self.problem.layers.len()).to_string()),
            _ => formula.into(),
        }
    }

    fn push(&mut self, line: Line) {
        if let Some(step) = self.sections.last_mut().and_then(|section| section.steps.last_mut()) {
            step.lines.push(line);
        }
    }
}

//! The sheet that the working is written on. It remembers the value of each symbol, and puts the numbers in.
//!
//! Symbols and formulas may hold the placeholders of [`super::placeholders`]. Every value that is given to
//! the sheet is in SI units. If a line cannot be written, its step gets a [`Mistake`] instead.

use super::{
    content::{Line, Section, Step, Topic},
    digits::{DIGITS, MOST_DIGITS, Value},
    expression::Expr,
    mistake::Mistake,
    notation,
    placeholders::StepSubject,
    units::{ABSOLUTE, OF_SIGMA, SheetUnits},
};
use crate::{
    physics::{
        basics::kelvin,
        design::{Design, Place},
        laws::radiation::SIGMA,
        solve::SteadyState,
    },
    words::{
        names,
        units::{Quantity, Unit, Units},
    },
};

struct Known {
    symbol: String,
    value: Value,
}

/// `State` is what the solver has found: a steady state, or a run.
pub(super) struct Sheet<'a, State = SteadyState> {
    pub design: &'a Design,
    pub state: &'a State,
    pub units: SheetUnits,
    subject: StepSubject,
    uses_absolute_temperatures: bool,
    /// A symbol may be used again with a new value. The last entry counts.
    known: Vec<Known>,
    sections: Vec<Section>,
}

impl<'a, State> Sheet<'a, State> {
    pub fn new(design: &'a Design, state: &'a State, shown: Units) -> Self {
        let mut sheet = Self {
            design,
            state,
            units: SheetUnits::new(shown),
            subject: StepSubject::default(),
            uses_absolute_temperatures: false,
            known: Vec::new(),
            sections: Vec::new(),
        };
        sheet.remember("σ", sheet.units.special(OF_SIGMA), SIGMA);
        sheet
    }

    /// Returns the sections that have something in them.
    pub fn finish(mut self) -> Vec<Section> {
        self.sections.retain(|section| !section.steps.is_empty());
        self.sections
    }

    /// The lines that `write` writes get their temperatures in K or in °R.
    pub fn with_absolute_temperatures(&mut self, write: &dyn Fn(&mut Self)) {
        self.uses_absolute_temperatures = true;
        write(self);
        self.uses_absolute_temperatures = false;
    }

    // Sections and steps.

    pub fn section(&mut self, topic: Topic) {
        self.sections.push(Section { topic, steps: Vec::new() });
    }

    /// Begins a step about the whole problem.
    pub fn say(&mut self, note: &str) {
        self.begin_step(None, note.into());
    }

    /// Begins a step about one layer or face. The name of that place stands before the note.
    pub fn about(&mut self, place: Place, note: &str) {
        self.begin_step(Some(place), format!("{}: {note}", names::address(self.design, place)));
    }

    /// Begins a step that has the name of a place, and no note.
    pub fn name(&mut self, place: Place) {
        self.begin_step(Some(place), names::address(self.design, place));
    }

    /// Chooses the item of a list that `<letter>` and `<index>` stand for in the rest of this step.
    pub fn choose_item(&mut self, index: usize) {
        self.subject.item = Some(index);
    }

    fn begin_step(&mut self, place: Option<Place>, text: String) {
        self.subject = StepSubject { place, item: None };
        if let Some(section) = self.sections.last_mut() {
            section.steps.push(Step { place, text, lines: Vec::new(), mistakes: Vec::new() });
        }
    }

    // Lines.

    /// Gives a symbol a value, without printing it.
    pub fn remember(&mut self, symbol: &str, unit: Unit, si: f64) {
        match self.fill_in(symbol) {
            Ok(symbol) => self.known.push(Known { symbol, value: self.value(unit, si) }),
            Err(mistake) => self.add(Err(mistake)),
        }
    }

    /// Prints an input. If it is typed in another unit, such as mm, it is shown in that unit first.
    pub fn state_input(&mut self, symbol: &str, quantity: Quantity, si: f64) {
        self.state_converted(symbol, self.units.of_inputs.unit(quantity), self.units.of(quantity), si);
    }

    /// The same as [`Self::state_input`], for any two units.
    pub fn state_converted(&mut self, symbol: &str, typed: Unit, unit: Unit, si: f64) {
        let line = self.symbol(symbol).map(|symbol| {
            let mut sides = vec![symbol];
            if typed.size != unit.size && si != 0.0 {
                sides.push(self.value(typed, si).as_entry());
            }
            sides.push(self.value(unit, si).as_entry());
            Line::Statement(sides)
        });
        self.add(line);
        self.remember(symbol, unit, si);
    }

    /// Prints a value that comes from a table or from a search, and so has no formula.
    pub fn state_result(&mut self, symbol: &str, quantity: Quantity, si: f64) {
        self.state_result_in(symbol, self.units.of(quantity), si);
    }

    /// The same as [`Self::state_result`], in any unit.
    pub fn state_result_in(&mut self, symbol: &str, unit: Unit, si: f64) {
        let result = self.value(unit, si).as_result().number;
        self.add(self.symbol(symbol).map(|symbol| Line::Statement(vec![symbol, result])));
        self.remember(symbol, unit, si);
    }

    /// Prints expressions that are equal to each other. No numbers are put in.
    pub fn equation(&mut self, sides: &[&str]) {
        let sides: Result<Vec<Expr>, Mistake> =
            sides.iter().map(|side| notation::read(&self.fill_in(side)?)).collect();
        self.add(sides.map(Line::Statement));
    }

    /// Prints the symbol, its formula, the formula with the numbers put in, and the result `si`.
    pub fn work(&mut self, symbol: &str, formula: &str, quantity: Quantity, si: f64) {
        self.work_in(symbol, formula, self.units.of(quantity), si);
    }

    /// The same as [`Self::work`], for a result in any unit.
    pub fn work_in(&mut self, symbol: &str, formula: &str, unit: Unit, si: f64) {
        self.add(self.worked_line(symbol, formula, self.value(unit, si)));
        self.remember(symbol, unit, si);
    }

    /// The same as [`Self::work`], but the result comes from the formula itself. It is returned in SI units.
    pub fn derive(&mut self, symbol: &str, formula: &str, quantity: Quantity) -> f64 {
        self.derive_in(symbol, formula, self.units.of(quantity))
    }

    /// The same as [`Self::derive`], for a result in any unit.
    pub fn derive_in(&mut self, symbol: &str, formula: &str, unit: Unit) -> f64 {
        let si = self.calculate_in(formula, unit);
        self.work_in(symbol, formula, unit, si);
        si
    }

    /// Calculates a formula with all digits, and prints nothing. The result is in SI units.
    ///
    /// It is NaN if the formula has a mistake. [`Self::work`] then reports that mistake.
    pub fn calculate(&self, formula: &str, quantity: Quantity) -> f64 {
        self.calculate_in(formula, self.units.of(quantity))
    }

    fn calculate_in(&self, formula: &str, unit: Unit) -> f64 {
        let numbers = self.fill_in(formula).and_then(|formula| self.numbers(&formula, MOST_DIGITS));
        numbers.map_or(f64::NAN, |numbers| unit.to_si(numbers.value()))
    }

    fn worked_line(&self, symbol: &str, formula: &str, value: Value) -> Result<Line, Mistake> {
        let (symbol, formula, result) = (self.symbol(symbol)?, self.fill_in(formula)?, value.as_result());
        // Where numbers nearly cancel, four digits of each do not give four digits of the result.
        let mut digits = DIGITS;
        let mut numbers = self.numbers(&formula, digits)?;
        while digits < MOST_DIGITS && !result.follows_from(&numbers) {
            digits += 1;
            numbers = self.numbers(&formula, digits)?;
        }
        let (formula, result) = (notation::read(&formula)?, result.number);
        Ok(if matches!(formula, Expr::Symbol(_)) {
            Line::Statement(vec![symbol, formula, result])
        } else {
            Line::Worked { symbol, formula, numbers, result }
        })
    }

    fn numbers(&self, formula: &str, digits: usize) -> Result<Expr, Mistake> {
        notation::read_with_numbers(formula, &|symbol| {
            let mut value = self.known.iter().rev().find(|known| known.symbol == symbol)?.value;
            if value.is_temperature && self.uses_absolute_temperatures {
                value = self.value(self.units.special(ABSOLUTE), kelvin(value.si));
            }
            Some(value.with_digits(digits))
        })
    }

    fn value(&self, unit: Unit, si: f64) -> Value {
        Value { si, unit, is_temperature: unit == self.units.of(Quantity::Temperature) }
    }

    fn symbol(&self, symbol: &str) -> Result<Expr, Mistake> {
        self.fill_in(symbol).map(Expr::Symbol)
    }

    fn fill_in(&self, text: &str) -> Result<String, Mistake> {
        self.subject.fill_in(text, self.design)
    }

    fn add(&mut self, line: Result<Line, Mistake>) {
        if self.sections.last().is_some_and(|section| section.steps.is_empty()) {
            self.say("");
        }
        let Some(step) = self.sections.last_mut().and_then(|section| section.steps.last_mut()) else {
            return;
        };
        match line {
            Ok(line) => step.lines.push(line),
            Err(mistake) if step.mistakes.contains(&mistake) => {}
            Err(mistake) => step.mistakes.push(mistake),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{document::gallery, explain::working::content::Working};

    #[test]
    fn a_mistake_in_a_formula_is_reported_where_its_line_would_be() {
        let problem = gallery::open("steel-plate").unwrap();
        let state = problem.steady_state().unwrap();
        let cases = [
            ("2*R_<lair>", Mistake::UnknownPlaceholder("2*R_<lair>".into())),
            ("2*R_<side>", Mistake::UnknownPlaceholder("2*R_<side>".into())),
            ("2*Z_<layer>", Mistake::UnknownSymbol("Z_1".into())),
            ("2*(σ", Mistake::UnreadableFormula("2*(σ".into())),
        ];
        for (formula, mistake) in cases {
            let mut sheet = Sheet::new(&problem.design, &state, problem.units());
            sheet.section(Topic::Resistances);
            sheet.name(Place::Layer(0));
            sheet.work("R_<layer>", formula, Quantity::Resistance, 1.0);
            let working = Working { title: String::new(), sections: sheet.finish(), is_balanced: true };
            assert_eq!(working.mistakes().collect::<Vec<_>>(), [&mistake]);
            assert!(working.plain().contains(&mistake.to_string()));
        }
    }
}

//! A question with results to work out, inputs that are locked, and inputs that vary with the student's number.

use crate::{
    Error, Problem,
    input::Input,
    output::Output,
    spreadsheet::Csv,
    units::{Units, format},
};

/// A document's numbers are exact up to here.
pub const LARGEST_NUMBER: u64 = 999_999_999_999_999;
const MOST_NUMBERS: usize = 5000;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Exercise {
    pub question: String,
    pub asked: Vec<String>,
    pub locked: Vec<String>,
    /// These are locked too.
    pub varied: Vec<Varied>,
    /// The student's, once it is entered.
    pub number: Option<u64>,
}

/// An input that takes one of the values from `between[0]` to `between[1]`, in steps of `step`.
#[derive(Clone, Debug, PartialEq)]
pub struct Varied {
    pub vary: String,
    pub between: [f64; 2],
    pub step: f64,
}

impl Varied {
    /// With steps that are round in the unit shown.
    pub fn new(units: Units, input: Input, between: [f64; 2]) -> Self {
        let size = units.unit(input.quantity()).size;
        let step = format::round_step((between[1] - between[0]) / size / 40.0) * size;
        Self { vary: input.pointer(), between, step: input.whole_if_counted(step).max(step) }
    }

    /// Answer keys rest on this, so it can never change. It is SplitMix64 of the number and the input's position.
    fn value(&self, number: u64, position: usize) -> f64 {
        let mut bits =
            number.wrapping_mul(1000).wrapping_add(position as u64 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        bits = (bits ^ (bits >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        bits = (bits ^ (bits >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        let steps = ((self.between[1] - self.between[0]) / self.step + 1e-9).min(1e15) as u64;
        format::round(self.between[0] + ((bits ^ (bits >> 31)) % (steps + 1)) as f64 * self.step, 13)
    }
}

impl Exercise {
    pub fn locks(&self, input: Input) -> bool {
        let pointer = input.stored().pointer();
        self.locked.contains(&pointer) || self.varied.iter().any(|varied| varied.vary == pointer)
    }

    pub fn awaits_number(&self) -> bool {
        !self.varied.is_empty() && self.number.is_none()
    }
}

#[doc(hidden)]
impl Problem {
    pub fn is_locked(&self, input: Input) -> bool {
        self.teaching.exercise.as_ref().is_some_and(|exercise| exercise.locks(input))
    }

    /// Gives the varied inputs the values that go with a student's number.
    pub fn take_number(&mut self, number: u64) -> Result<(), String> {
        let Some(exercise) = &mut self.teaching.exercise else { return Ok(()) };
        exercise.number = Some(number);
        for (position, varied) in exercise.varied.clone().iter().enumerate() {
            let input = Input::named(self, &varied.vary).map_err(|error| error.to_string())?;
            input.vary(self, varied.value(number, position))?;
        }
        Ok(())
    }

    /// Why an edit that leads from `before` to this is not allowed in the exercise, if it is not.
    pub fn broken_lock(&self, before: &Self) -> Option<String> {
        let exercise =
            before.teaching.exercise.as_ref().filter(|&was| self.teaching.exercise.as_ref() == Some(was))?;
        let [was, is] = [before, self].map(Input::of_steady_state);
        let changed =
            was.iter().find(|&&input| exercise.locks(input) && input.get(before) != input.get(self));
        let is_rebuilt = was != is || before.geometry.shape() != self.geometry.shape();
        if is_rebuilt && was.iter().any(|&input| exercise.locks(input)) {
            return Some("The stack and its faces are fixed in this exercise.".into());
        }
        changed.map(|input| format!("“{}” is locked in this exercise.", input.name(before)))
    }

    /// A row for each number: its inputs, and its answers or the reason that it has none.
    ///
    /// # Errors
    /// If a pointer of the exercise leads to nothing.
    pub fn answer_key(&self, numbers: &[u64]) -> Result<String, Error> {
        let (exercise, units) = (self.teaching.exercise.clone().unwrap_or_default(), self.display.units);
        let inputs = exercise
            .varied
            .iter()
            .map(|varied| Input::named(self, &varied.vary))
            .collect::<Result<Vec<_>, _>>()?;
        let outputs =
            exercise.asked.iter().map(|asked| Output::named(self, asked)).collect::<Result<Vec<_>, _>>()?;
        let mut csv = Csv::default();
        csv.text("Number");
        inputs.iter().for_each(|input| _ = csv.heading(&input.name(self), units.unit(input.quantity())));
        outputs.iter().for_each(|output| _ = csv.heading(&output.label(self), units.unit(output.quantity())));
        csv.text("Note").end_row();
        for &number in numbers {
            let mut problem = self.clone();
            let solution =
                problem.take_number(number).and_then(|()| problem.solve().map_err(|error| error.to_string()));
            csv.whole(number);
            inputs.iter().for_each(|input| _ = csv.number(units.unit(input.quantity()), input.get(&problem)));
            for output in &outputs {
                csv.number(
                    units.unit(output.quantity()),
                    solution.as_ref().ok().and_then(|solution| output.answer(solution)),
                );
            }
            csv.text(&solution.map_or_else(|fault| fault, |solution| solution.warnings.join(" "))).end_row();
        }
        Ok(csv.finish())
    }
}

pub fn read_number(typed: &str) -> Result<u64, String> {
    let number = typed.trim().parse().ok().filter(|&number| number <= LARGEST_NUMBER);
    number.ok_or_else(|| format!("“{}” is not a whole number of up to 15 digits.", typed.trim()))
}

/// Numbers and ranges, such as `1-30, 4711`, or a column pasted from a spreadsheet.
pub fn read_numbers(typed: &str) -> Result<Vec<u64>, String> {
    let typed = typed.replace('–', "-").replace(" -", "-").replace("- ", "-");
    let mut numbers = Vec::new();
    for item in typed
        .split(|symbol: char| symbol.is_whitespace() || ",;".contains(symbol))
        .filter(|item| !item.is_empty())
    {
        let (first, last) = item
            .split_once('-')
            .filter(|(first, last)| !first.is_empty() && !last.is_empty())
            .unwrap_or((item, item));
        let range = read_number(first)?..=read_number(last)?;
        if range.is_empty() {
            return Err(format!("“{item}” runs backwards."));
        }
        numbers.extend(range.take(MOST_NUMBERS + 1));
        if numbers.len() > MOST_NUMBERS {
            return Err(format!("A key can hold up to {MOST_NUMBERS} numbers."));
        }
    }
    if numbers.is_empty() { Err("Type the students’ numbers, such as 1-30.".into()) } else { Ok(numbers) }
}

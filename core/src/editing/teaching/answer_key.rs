//! The answer key of an exercise, as a CSV file.

use super::exercise::set_student_number;
use crate::{
    document::Problem,
    editing::marking::Asked,
    explain::spreadsheet::{Csv, Dialect},
    fields::{Input, Output, names},
    physics::solve::{
        Caution, review,
        section::{Fineness, SectionField},
    },
    words::{
        Error,
        messages::{self, EditError, QuestionError},
    },
};

/// The columns between the student's number and the note.
#[derive(Clone)]
struct Columns {
    inputs: Vec<Input>,
    questions: Vec<Asked>,
}

/// A row for each student's number, with the varied inputs and the answers.
///
/// The last column holds the warnings. If a number gives a problem with no answer, that column says why.
/// A row can take several runs, so the rows are added one by one.
#[derive(Clone)]
pub struct AnswerKey {
    problem: Problem,
    columns: Columns,
    csv: Csv,
}

impl AnswerKey {
    /// # Errors
    /// If the exercise names an input or a result that the problem does not have.
    pub fn new(problem: Problem, dialect: Dialect) -> Result<Self, QuestionError> {
        let (columns, mut csv) = (Columns::of(&problem)?, Csv::new(dialect));
        columns.write_headings(&problem, &mut csv);
        Ok(Self { problem, columns, csv })
    }

    pub fn add_student(&mut self, number: u64) {
        self.columns.write_row(self.problem.clone(), number, &mut self.csv);
    }

    pub fn into_csv(self) -> String {
        self.csv.finish()
    }
}

/// The whole [`AnswerKey`] at once.
///
/// # Errors
/// The same as those of [`AnswerKey::new`].
pub fn answer_key(problem: &Problem, numbers: &[u64], dialect: Dialect) -> Result<String, QuestionError> {
    let mut key = AnswerKey::new(problem.clone(), dialect)?;
    numbers.iter().for_each(|&number| key.add_student(number));
    Ok(key.into_csv())
}

impl Columns {
    fn of(problem: &Problem) -> Result<Self, QuestionError> {
        let mut columns = Self { inputs: Vec::new(), questions: Vec::new() };
        if let Some(exercise) = &problem.teaching.exercise {
            for varied in &exercise.varied {
                columns.inputs.push(varied.vary.resolve(&problem.design)?);
            }
        }
        columns.questions = Asked::in_exercise(problem).into_iter().collect::<Result<_, _>>()?;
        Ok(columns)
    }

    fn write_headings(&self, problem: &Problem, csv: &mut Csv) {
        let (design, units) = (&problem.design, problem.units());
        csv.text("Number");
        for &input in &self.inputs {
            csv.heading(&names::input(design, input), units.unit(input.quantity()));
        }
        for asked in &self.questions {
            csv.heading(&asked.label(problem), units.unit(asked.quantity()));
        }
        csv.text("Note").end_row();
    }

    fn write_row(&self, mut problem: Problem, number: u64, csv: &mut Csv) {
        let solved = set_student_number(&mut problem, number)
            .and_then(|()| self.solve(&problem).map_err(|error| EditError::NoAnswer(error.to_string())));
        let (design, units) = (&problem.design, problem.units());
        csv.whole(number);
        for input in &self.inputs {
            csv.number(units.unit(input.quantity()), input.get(design));
        }
        for (index, asked) in self.questions.iter().enumerate() {
            csv.number(
                units.unit(asked.quantity()),
                solved.as_ref().ok().and_then(|(answers, _)| answers[index]),
            );
        }
        let note = match solved {
            Ok((_, cautions)) => {
                let sentence = |caution| messages::caution_with_place(caution, design, units);
                cautions.iter().map(sentence).collect::<Vec<_>>().join(" ")
            }
            Err(error) => error.to_string(),
        };
        csv.text(&note).end_row();
    }

    /// The answer to each question, and the cautions. Only what the questions need is solved.
    fn solve(&self, problem: &Problem) -> Result<(Vec<Option<f64>>, Vec<Caution>), Error> {
        let needs_run = self.questions.iter().any(|asked| asked.is_about_run());
        let of_section = |asked: &Asked| asked.output().and_then(Output::of_section);
        let needs_section = self.questions.iter().any(|asked| of_section(asked).is_some());
        let needs_state =
            self.questions.iter().any(|asked| !asked.is_about_run() && of_section(asked).is_none());
        let needs_state = needs_state || self.questions.is_empty();
        let field = needs_section.then(|| problem.section(Fineness::Accurate)).transpose()?;
        let state = needs_state.then(|| problem.steady_state()).transpose()?;
        let run = needs_run.then(|| problem.run()).transpose()?;
        let answer = |asked: &Asked| match (asked.steady_output(), &run) {
            (Some(Output::Section(output)), _) => {
                Ok(field.as_ref().and_then(|field| output.value(&problem.design, field)))
            }
            (None, Some(run)) => asked.answer_in(problem, run),
            (output, _) => Ok(output.zip(state.as_ref()).and_then(|(output, state)| output.value(state))),
        };
        let answers = self.questions.iter().map(answer).collect::<Result<_, _>>()?;
        let of_state = state.iter().flat_map(|state| review::steady_state(&problem.design, state));
        let of_run = run.iter().flat_map(|run| problem.cautions_during(run));
        Ok((answers, of_state.chain(of_run).chain(field.iter().flat_map(SectionField::cautions)).collect()))
    }
}

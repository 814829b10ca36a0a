//! The order of the sections in the working of a run.

use super::{
    common::RunSheet, comparison, contact, lumped, numerical, semi_infinite, series, statement, wave,
    when::TimeQuestion,
};
use crate::{
    document::{Ask, Problem},
    explain::working::{
        assumptions,
        content::{Topic, Working},
        sheet::Sheet,
        solved_for,
    },
    physics::solve::{
        closed_form::{self, ClosedForm},
        transient::Run,
    },
    study,
    words::units::Quantity,
};

/// A run meets a target if it misses it by no more than this share.
const TOLERANCE: f64 = 1e-3;

impl Working {
    /// `run` must be the run of `problem`. If the problem asks when something happens, `found_time` is the
    /// first time that the solver has found.
    pub fn of_run(problem: &Problem, run: &Run, found_time: Option<f64>) -> Self {
        let design = &*problem.design.as_solved();
        let mut sheet = Sheet::new(design, run, problem.units());
        let when = found_time.and_then(|time| TimeQuestion::asked_in(problem, time));
        solved_for::write(&mut sheet, problem, &|ask| is_met(run, ask));
        statement::write_given(&mut sheet, when);
        statement::write_assumptions(&mut sheet, problem.units());
        assumptions::write_ventilation(&mut sheet, &problem.design);
        let is_balanced = match closed_form::recognise(design, run.duration()) {
            Ok(form) => {
                write_closed_form(&mut sheet, form, when);
                numerical::is_balanced(design, run)
            }
            Err(complication) => numerical::write(&mut sheet, complication, when),
        };
        Self { title: problem.title.clone(), sections: sheet.finish(), is_balanced }
    }
}

fn write_closed_form(sheet: &mut RunSheet<'_>, form: ClosedForm, when: Option<TimeQuestion>) {
    let results = match form {
        ClosedForm::Lumped(body) => lumped::write(sheet, body),
        ClosedForm::Series(quench) => series::write(sheet, quench),
        ClosedForm::SemiInfinite(solid) => semi_infinite::write(sheet, solid),
        ClosedForm::Contact(_) => contact::write(sheet),
        ClosedForm::Wave(side) => wave::write(sheet, side),
    };
    let time = when.and_then(|when| {
        sheet.section(Topic::Time);
        let by_formula = match form {
            ClosedForm::Lumped(body) => lumped::write_time(sheet, body, when),
            ClosedForm::Series(quench) => series::write_time(sheet, quench, when),
            ClosedForm::SemiInfinite(solid) => semi_infinite::write_time(sheet, solid, when),
            ClosedForm::Contact(_) | ClosedForm::Wave(_) => None,
        };
        by_formula.or_else(|| when.write_search(sheet, form))
    });
    comparison::write(sheet, &results, time.zip(when));
}

/// Whether the question is about an input other than the time, and the run already meets its target.
fn is_met(run: &Run, ask: &Ask) -> bool {
    let Some(output) = ask.until.target().filter(|_| !ask.is_relative && !study::asks_when(ask)) else {
        return false;
    };
    let size =
        if output.quantity() == Quantity::Temperature { run.temperatures.span() } else { ask.equals.abs() };
    let result = output.reading().and_then(|reading| run.read(run.last_frame(), reading));
    result.is_some_and(|result| (result - ask.equals).abs() <= TOLERANCE * size)
}

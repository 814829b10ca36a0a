//! The tables of a whole document, and of the documents that can stand inside another.

use super::{
    numbers,
    problem::{About, Problem, Study, Teaching},
    questions::{Humidity, LIMIT},
};
use crate::{
    fields::{Field, Sign, Table, kinds},
    physics::design::Design,
};

/// The names of the fields that hold a document, or a list of them.
pub(super) const PINNED: &str = "compare";
pub(super) const LESSON: &str = "lesson";
pub(super) const STEPS: &str = "steps";
pub(super) const PROBLEM: &str = "problem";

const MOST_PLOTTED: usize = 500;

/// The number of the open step of a lesson, counted from 1.
static OPEN_STEP: Field = numbers::optional_field("step");

/// The outermost document.
pub(super) fn whole(problem: &mut Problem, table: &mut Table<'_>) {
    without_lesson(problem, table);
    table.nested(LESSON, false);
}

/// A document that has nothing but a lesson. It stands for the open step of that lesson.
pub(super) fn lesson_alone(table: &mut Table<'_>) {
    numbers::version(table);
    table.nested(LESSON, true);
}

/// The problem of one step in a lesson.
pub(super) fn without_lesson(problem: &mut Problem, table: &mut Table<'_>) {
    let Problem { title, has_built_in_title, about, design, display, study, teaching } = problem;
    heading(title, has_built_in_title, about, table);
    kinds::design::body(design, table);
    kinds::timeline::fields(design, table);
    kinds::totals::fields(&mut design.totals, table);
    kinds::section::fields(&mut design.section, table);
    kinds::moisture::fields(&mut design.moisture, table);
    study_fields(study, design, table);
    display.fields(design.timeline.as_ref().map(|timeline| timeline.duration), table);
    teaching_fields(teaching, design, table);
}

/// The pinned problem. The page gives it the totals of the present problem, so its own are only kept.
pub(super) fn pinned(problem: &mut Problem, table: &mut Table<'_>) {
    body_alone(problem, table);
    kinds::totals::fields(&mut problem.design.totals, table);
    kinds::section::fields(&mut problem.design.section, table);
    kinds::moisture::fields(&mut problem.design.moisture, table);
}

/// A problem with no run, no totals, no section, no moisture and no questions. Every plain problem is one.
pub(super) fn body_alone(problem: &mut Problem, table: &mut Table<'_>) {
    let Problem { title, has_built_in_title, about, design, display, study: _, teaching: _ } = problem;
    heading(title, has_built_in_title, about, table);
    kinds::design::body(design, table);
    display.fields(None, table);
}

pub(super) fn lesson(title: &mut String, open_step: &mut Option<u64>, steps: usize, table: &mut Table<'_>) {
    table.text("title", title);
    table.nested(STEPS, true);
    numbers::whole_number(&OPEN_STEP, 1..=steps as u64, open_step, table);
}

pub(super) fn lesson_step(caption: &mut String, table: &mut Table<'_>) {
    table.text("caption", caption);
    table.nested(PROBLEM, true);
}

fn heading(title: &mut String, is_built_in: &mut bool, about: &mut Option<About>, table: &mut Table<'_>) {
    numbers::version(table);
    table.text("title", title);
    table.flag("built_in_title", is_built_in);
    table.part(Sign::HasObject("about"), about, |About { topic, context, question, changes_body }, table| {
        table.text("about/topic", topic);
        table.text("about/context", context);
        table.text("about/question", question);
        table.flag("about/changes_body", changes_body);
    });
}

fn study_fields(study: &mut Study, design: &Design, table: &mut Table<'_>) {
    let Study { ask, sweep, follow, rank, pinned: _, humidity, limit, plotted } = study;
    table.optional_list("transient/show", 0..=MOST_PLOTTED, plotted, |output, table| {
        output.field("transient/show/#", design, table);
    });
    table.part(Sign::HasObject("ask"), ask, |ask, table| ask.fields(design, table));
    table.part(Sign::HasObject("sweep"), sweep, |sweep, table| sweep.fields(design, table));
    table.part(Sign::Has("follow"), follow, |input, table| input.field("follow", design, table));
    table.part(Sign::Has("rank"), rank, |output, table| output.field("rank", design, table));
    table.nested(PINNED, false);
    table.part(Sign::HasObject("humidity"), humidity, Humidity::fields);
    table.optional_number(&LIMIT, limit);
}

fn teaching_fields(teaching: &mut Teaching, design: &Design, table: &mut Table<'_>) {
    let Teaching { prediction, exercise, lesson: _ } = teaching;
    table.part(Sign::HasObject("predict"), prediction, |prediction, table| prediction.fields(design, table));
    table.part(Sign::HasObject("exercise"), exercise, |exercise, table| exercise.fields(design, table));
}

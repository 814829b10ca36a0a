//! The built-in examples and lessons, from `core/gallery` and `core/lessons`.
//!
//! The name of a file is its id. The id is part of a link, so it can never change.

use std::sync::Arc;

use super::problem::{Lesson, Problem};
use crate::words::{Error, messages::LinkError};

/// The topics in the order of a course. An example may also have a topic that is not listed here.
const TOPICS: [&str; 12] = [
    "Walls",
    "Pipes and spheres",
    "Contact resistance",
    "Varying k",
    "Heat generation",
    "Radiation",
    "Convection and fins",
    "What if",
    "Two dimensions",
    "Air and moisture",
    "Over time",
    "Textbook problems",
];

/// The ids of the lessons, in the order of a course.
const LESSONS: [&str; 5] = ["composite-walls", "pipes", "generation", "one-temperature", "which-bound"];
const EXAMPLE_FILES: &str = include_str!(concat!(env!("OUT_DIR"), "/gallery.tsv"));
const LESSON_FILES: &str = include_str!(concat!(env!("OUT_DIR"), "/lessons.tsv"));

/// Lists each id with its document. `build.rs` has written them one to a line.
fn files(list: &'static str) -> impl Iterator<Item = (&'static str, &'static str)> {
    list.lines().filter_map(|line| line.split_once('\t'))
}

fn find(list: &'static str, id: &str) -> Option<&'static str> {
    files(list).find_map(|(known, document)| (known == id).then_some(document))
}

/// The example that the page opens on. It is included by itself, so that the page can start without the
/// others.
pub fn opening() -> Option<Problem> {
    let opening = Problem::from_plain_json(include_str!("../../gallery/insulated-brick-wall.json"))?;
    Some(Problem { has_built_in_title: true, ..opening })
}

/// Reads a built-in document. None of its titles is the user's own.
fn read(document: &str) -> Result<Problem, Error> {
    let mut problem = Problem::from_json(document)?;
    problem.has_built_in_title = true;
    if let Some(lesson) = &mut problem.teaching.lesson {
        for step in Arc::make_mut(&mut lesson.steps).iter_mut().flatten() {
            step.problem.has_built_in_title = true;
        }
    }
    Ok(problem)
}

pub fn ids() -> impl Iterator<Item = &'static str> {
    files(EXAMPLE_FILES).map(|(id, _)| id)
}

pub fn open(id: &str) -> Result<Problem, Error> {
    read(find(EXAMPLE_FILES, id).ok_or_else(|| LinkError::NoSuchExample { id: id.into() })?)
}

pub fn open_lesson(id: &str) -> Result<Problem, Error> {
    read(find(LESSON_FILES, id).ok_or_else(|| LinkError::NoSuchLesson { id: id.into() })?)
}

/// The id of a lesson, if it is a built-in one and has not been changed.
pub fn id_of_lesson(lesson: &Lesson) -> Option<&'static str> {
    let is_same = |other: Lesson| other.title == lesson.title && other.steps == lesson.steps;
    LESSONS
        .into_iter()
        .find(|id| open_lesson(id).ok().and_then(|own| own.teaching.lesson).is_some_and(is_same))
}

/// Lists the title of each built-in lesson, with the lesson open at its first step.
pub fn lessons() -> Vec<(String, Problem)> {
    let titled = |lesson: Problem| Some((lesson.teaching.lesson.as_ref()?.title.clone(), lesson));
    LESSONS.iter().filter_map(|id| titled(open_lesson(id).ok()?)).collect()
}

/// Lists each topic with its examples and their ids.
pub fn by_topic() -> Vec<(String, Vec<(&'static str, Problem)>)> {
    let mut topics: Vec<(String, Vec<_>)> = TOPICS.iter().map(|&topic| (topic.into(), Vec::new())).collect();
    for (id, example) in ids().filter_map(|id| Some((id, open(id).ok()?))) {
        let topic = example.about.as_ref().map(|about| about.topic.clone()).unwrap_or_default();
        match topics.iter_mut().find(|(known, _)| *known == topic) {
            Some((_, examples)) => examples.push((id, example)),
            None => topics.push((topic, vec![(id, example)])),
        }
    }
    topics
}

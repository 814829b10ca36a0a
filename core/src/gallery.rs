//! The built-in examples and lessons: `core/gallery` and `core/lessons`. A file's name is its id, which is part of a link and so
//! never changes.

use crate::{Error, Problem};

/// Topics in the order of a course. An example's topic need not be among them.
const TOPICS: [&str; 10] = [
    "Walls",
    "Pipes and spheres",
    "Contact resistance",
    "Varying k",
    "Heat generation",
    "Radiation",
    "Convection and fins",
    "What if",
    "Over time",
    "Textbook problems",
];

/// In the order of a course.
const LESSONS: [&str; 3] = ["composite-walls", "pipes", "generation"];
const EXAMPLE_FILES: &str = include_str!(concat!(env!("OUT_DIR"), "/gallery.tsv"));
const LESSON_FILES: &str = include_str!(concat!(env!("OUT_DIR"), "/lessons.tsv"));

/// Each id with its document, as `build.rs` listed them.
fn files(list: &'static str) -> impl Iterator<Item = (&'static str, &'static str)> {
    list.lines().filter_map(|line| line.split_once('\t'))
}

fn open_from(list: &'static str, kind: &str, id: &str) -> Result<Problem, Error> {
    let found = files(list).find(|(known, _)| *known == id);
    Problem::from_json(found.ok_or_else(|| Error::new(format!("There is no {kind} called “{id}”.")))?.1)
}

/// The example that the page opens on. It is held apart, so that the page can start without the others.
pub fn opening() -> Result<Problem, Error> {
    Problem::from_json(include_str!("../gallery/insulated-brick-wall.json"))
}

pub fn ids() -> impl Iterator<Item = &'static str> {
    files(EXAMPLE_FILES).map(|(id, _)| id)
}

pub fn open(id: &str) -> Result<Problem, Error> {
    open_from(EXAMPLE_FILES, "example", id)
}

pub fn open_lesson(id: &str) -> Result<Problem, Error> {
    open_from(LESSON_FILES, "lesson", id)
}

/// Each built-in lesson's title, and the lesson at its first step.
pub fn lessons() -> Vec<(String, Problem)> {
    let titled = |lesson: Problem| Some((lesson.teaching.lesson.as_ref()?.title.clone(), lesson));
    LESSONS.iter().filter_map(|id| titled(open_lesson(id).ok()?)).collect()
}

/// Each topic with its examples.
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

//! The built-in examples: every file in `core/gallery`. A file's name is its id, which is part of a link and so
//! never changes.

use crate::{Error, Problem};

/// The example that the page opens on.
pub const OPENING: &str = "insulated-brick-wall";
/// Topics in the order of a course. An example's topic need not be among them.
const TOPICS: [&str; 9] = [
    "Walls",
    "Pipes and spheres",
    "Contact resistance",
    "Varying k",
    "Heat generation",
    "Radiation",
    "Convection and fins",
    "What if",
    "Textbook problems",
];

/// Each id with its document, as `build.rs` listed them.
fn files() -> impl Iterator<Item = (&'static str, &'static str)> {
    include_str!(concat!(env!("OUT_DIR"), "/gallery.tsv")).lines().filter_map(|line| line.split_once('\t'))
}

pub fn ids() -> impl Iterator<Item = &'static str> {
    files().map(|(id, _)| id)
}

pub fn open(id: &str) -> Result<Problem, Error> {
    let found = files().find(|(known, _)| *known == id);
    Problem::from_json(found.ok_or_else(|| Error::new(format!("There is no example called “{id}”.")))?.1)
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

//! Plain problems, which the first file of the page can open by itself. `deferred.rs` says why that matters.
//!
//! No edit on the first screen may turn a plain problem into one that is not plain.

use super::{
    json::{self, Json, JsonNode},
    problem::{Problem, Study, Teaching},
    tables,
    text::MOST_BYTES,
};
use crate::{
    fields::kinds::{fins, flow, shape_factor},
    physics::{
        design::{Face, Layer},
        laws::convection::Film,
    },
};

#[doc(hidden)]
impl Problem {
    /// Whether it has only plain layers, and no flow, fins, run, totals, section, moisture, tool or
    /// teaching.
    pub fn is_plain(&self) -> bool {
        self.design.faces.iter().all(is_plain_face)
            && self.design.layers.iter().all(Layer::is_plain)
            && self.design.timeline.is_none()
            && !self.design.has_schedule()
            && self.design.totals.is_none()
            && self.design.section.is_none()
            && self.design.moisture.is_none()
            && self.display.tool.is_none()
            && self.study == Study::default()
            && self.teaching == Teaching::default()
    }

    /// Reads a document if it is valid and plain. For any other, [`Self::from_json`] has the answer.
    pub fn from_plain_json(text: &str) -> Option<Self> {
        let json = Json::parse(Some(text).filter(|text| text.len() <= MOST_BYTES)?).ok()?;
        // Even the tables of a flow, of fins and of a shape factor are deferred, so these must not be read.
        if json
            .members()
            .iter()
            .any(|member| has_flow_or_fins(&member.value) || has_shape_factor(&member.value))
        {
            return None;
        }
        let mut problem = Self::default();
        let refusal =
            json::first_refusal(&JsonNode::root(&json), &mut |table| tables::body_alone(&mut problem, table));
        (refusal.is_none() && problem.is_plain()).then_some(problem)
    }
}

fn has_flow_or_fins(face: &Json) -> bool {
    let has_flow = face.member(flow::H.path).is_some_and(|h| matches!(h.value, Json::Object(_)));
    has_flow || face.member(fins::FINS).is_some()
}

fn has_shape_factor(layers: &Json) -> bool {
    layers.items().iter().any(|layer| layer.member(shape_factor::FACTOR.path).is_some())
}

fn is_plain_face(face: &Face) -> bool {
    !face.is_endless() && face.fins().is_none() && !matches!(face.film(), Some(Film::Flow { .. }))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::document::gallery;

    #[test]
    fn the_plain_reader_agrees_with_the_full_one_or_leaves_the_document_to_it() {
        for id in gallery::ids() {
            let example = gallery::open(id).unwrap();
            let expected = example.is_plain().then_some(&example);
            assert_eq!(Problem::from_plain_json(&example.to_json()).as_ref(), expected, "{id}");
        }
        let is_plain = |id: &str| gallery::open(id).unwrap().is_plain();
        assert!(is_plain("steam-pipe") && is_plain("stud-wall") && !is_plain("fuel-rod"));

        let wall = gallery::opening().unwrap().to_json();
        for (good, bad) in [(r#""h":8"#, r#""h":-8"#), (r#""h":8"#, r#""h":8,"h":9"#), ("title", "titel")] {
            assert_eq!(Problem::from_plain_json(&wall.replace(good, bad)), None, "{bad}");
        }
    }
}

//! Where a value stands in a document.

use super::field::Field;
use crate::physics::{basics::Side, design::Place};

/// The place of a value in a document.
/// It is cheap to make, because its steps are worked out only when they are needed.
#[derive(Clone, Copy, Debug, Default)]
pub struct Location {
    /// The layer, face or other part that holds the value.
    /// With `None`, the path starts at the top of the document.
    pub place: Option<Place>,
    /// The field that has an object in place of its number, as a temperature with a cycle has.
    /// The path starts there.
    pub parent: Option<&'static Field>,
    pub path: &'static str,
    /// The index that a `#` in the path stands for.
    pub item: usize,
}

/// One step into a JSON value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PathStep {
    /// Into the field of an object that has this name.
    Name(&'static str),
    /// Into the item of a list that has this index.
    Index(usize),
}

/// The name of the list of layers in a document.
pub(super) const LAYERS: &str = "layers";
/// The name of the timeline in a document.
pub(super) const TRANSIENT: &str = "transient";
/// The name of the section in a document and in its results.
pub(super) const SECTION: &str = "section";
/// The name of the moisture in a document and in its results.
pub(super) const MOISTURE: &str = "moisture";
/// The name of the totals in a document and in its results.
pub(super) const TOTALS: &str = "totals";

/// The name of a face in a document and in its results.
pub(super) fn face_name(side: Side) -> &'static str {
    match side {
        Side::Inside => "inside",
        Side::Outside => "outside",
    }
}

impl Location {
    /// Another path in the same place.
    pub fn with_path(self, path: &'static str) -> Self {
        Self { path, ..self }
    }

    /// The steps from the top of the document to the value.
    pub fn steps(self) -> Vec<PathStep> {
        let mut steps = match self.place {
            None => Vec::new(),
            Some(Place::Geometry) => vec![PathStep::Name("geometry")],
            Some(Place::Face(side)) => vec![PathStep::Name(face_name(side))],
            Some(Place::Layer(index)) => vec![PathStep::Name(LAYERS), PathStep::Index(index)],
            Some(Place::Probes) => vec![PathStep::Name("probes")],
            Some(Place::Timeline) => vec![PathStep::Name(TRANSIENT)],
            Some(Place::Totals) => vec![PathStep::Name(TOTALS)],
            Some(Place::Section) => vec![PathStep::Name(SECTION)],
            Some(Place::Moisture) => vec![PathStep::Name(MOISTURE)],
        };
        for path in [self.parent.map_or("", |parent| parent.path), self.path] {
            steps.extend(path.split('/').filter(|part| !part.is_empty()).map(|part| match part {
                "#" => PathStep::Index(self.item),
                _ => part.parse().map_or(PathStep::Name(part), PathStep::Index),
            }));
        }
        steps
    }

    /// The JSON Pointer to the value, such as `/layers/0/thickness`.
    pub fn pointer(self) -> String {
        let part = |step: PathStep| match step {
            PathStep::Name(name) => format!("/{name}"),
            PathStep::Index(index) => format!("/{index}"),
        };
        self.steps().into_iter().map(part).collect()
    }
}

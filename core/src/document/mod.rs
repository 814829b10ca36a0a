//! The problem as a JSON document. `docs/format.md` describes it.

mod fields;
mod json;
mod materials;
mod object;
mod read;
mod read_face;
mod study;
mod teaching;
mod transient;
mod words;
mod write;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use crate::{Error, Problem};
use fields::Node;
use json::Json;

/// The format version that is read and written.
const VERSION: f64 = 1.0;
/// The largest document that is read, in bytes.
pub(crate) const MAX_BYTES: usize = 1_000_000;

impl Problem {
    /// Reads a document.
    ///
    /// # Errors
    /// If it is not JSON, or a field is unknown, missing or out of range. The error names the field.
    pub fn from_json(text: &str) -> Result<Self, Error> {
        if text.len() > MAX_BYTES {
            return Err(Error::new("The document is larger than the limit of 1 MB."));
        }
        read::problem(Node::root(&parse(text)?))
    }

    /// The document, on one line. Reading it gives back exactly this problem.
    pub fn to_json(&self) -> String {
        write::problem(self).to_text()
    }
}

impl Serialize for Problem {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        write::problem(self).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Problem {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read::problem(Node::root(&Json::deserialize(deserializer)?)).map_err(de::Error::custom)
    }
}

fn parse(text: &str) -> Result<Json, Error> {
    if text.trim().is_empty() {
        return Err(Error::new("The document is empty, and so is not valid JSON."));
    }
    serde_json::from_str(text.trim_start_matches('\u{feff}')).map_err(|error| {
        let reason =
            error.to_string().replace("recursion limit exceeded", "its brackets nest more than 128 deep");
        Error::new(format!("The document is not valid JSON: {reason}."))
    })
}

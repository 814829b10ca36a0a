use heatstack_core::{Error, Problem, Solution};
use serde_json::{Value, json};

/// 1 m² of brick between two fluids, with these fields of the document replaced.
pub fn document(changes: Value) -> Value {
    let mut document = json!({
        "version": 1,
        "geometry": { "shape": "plane" },
        "inside": { "fluid": 20, "h": 10 },
        "layers": [{ "name": "Brick", "thickness": 0.1, "k": 0.5 }],
        "outside": { "fluid": 0, "h": 10 },
    });
    for (field, value) in changes.as_object().expect("an object") {
        document[field] = value.clone();
    }
    document
}

pub fn solve(changes: Value) -> Result<Solution, Error> {
    Problem::from_json(&document(changes).to_string())?.solve()
}

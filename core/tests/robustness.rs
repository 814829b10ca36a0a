//! Input that is damaged, enormous or malicious.

mod fuzzing;
#[expect(dead_code, reason = "only its seed is needed here")]
mod walls;

use std::fs;

use heatstack_core::Problem;
use proptest::{
    collection::vec,
    prelude::*,
    sample::{Index, select},
};
use serde_json::json;

fn files(folders: &[&str]) -> Vec<Vec<u8>> {
    let mut paths: Vec<_> = folders
        .iter()
        .flat_map(|folder| fs::read_dir(folder).expect("a folder"))
        .map(|entry| entry.expect("a file").path())
        .collect();
    paths.sort();
    paths.iter().map(|path| fs::read(path).expect("a file")).collect()
}

#[test]
fn the_fuzzers_seeds_and_finds_are_handled() {
    let inputs = files(&["tests/fuzzing/inputs"]);
    assert!(!inputs.is_empty());
    inputs.iter().for_each(|bytes| fuzzing::try_everything(bytes));
}

proptest! {
    #![proptest_config(walls::seeded(600))]

    #[test]
    fn no_slip_in_a_good_file_panics(
        mut bytes in select(files(&["gallery", "tests/fuzzing/inputs", "tests/released/1"])),
        slips in vec((any::<Index>(), select(vec!["", "0", "9", "-", "e9", "e-9", ".", ",", "\"", "é", "\n", "[", "/"])), 1..4),
    ) {
        for (place, text) in slips {
            let at = place.index(bytes.len());
            bytes.splice(at..at + usize::from(text.is_empty()), text.bytes());
        }
        fuzzing::try_everything(&bytes);
    }
}

#[test]
fn the_limits_hold_and_are_named() {
    let wall = |layers: usize| {
        let layers =
            vec![json!({ "thickness": 0.01, "k": 1, "density": 1000, "specific_heat": 1000 }); layers];
        json!({
            "version": 1, "geometry": { "shape": "plane" }, "inside": { "temperature": 2 }, "layers": layers, "outside": { "temperature": 0 },
            "transient": { "initial": 0, "time": 1e9 },
        })
    };
    let largest = Problem::from_json(&wall(200).to_string()).unwrap().results().unwrap();
    assert!((largest.transient.unwrap().heat_rate - 1.0).abs() < 1e-9);

    let mut nested = wall(1);
    nested["compare"] = json!({ "version": 1, "compare": wall(1) });
    for (document, cause) in [
        (wall(201).to_string(), "layers must have from 0 to 200 entries"),
        ("[".repeat(900_000), "nest more than 128 deep"),
        (format!("\"{}\"", "x".repeat(1_000_000)), "limit of 1 MB"),
        (nested.to_string(), "compare has an unknown field “compare”"),
    ] {
        assert!(Problem::from_json(&document).unwrap_err().to_string().contains(cause), "{cause}");
    }
}

//! Every later release must open the files, links and stored materials of an earlier one, and lose nothing.

use std::fs;

use heatstack_core::{
    Problem,
    document::{MaterialSet, gallery},
};
use serde_json::Value;

fn stored(name: &str) -> String {
    fs::read_to_string(format!("tests/released/1/{name}")).expect("a released file")
}

#[test]
fn nothing_is_lost_from_a_file_or_a_link() {
    let files = fs::read_dir("tests/released/1").unwrap().map(|file| file.unwrap().file_name());
    let names: Vec<String> =
        files.filter_map(|file| Some(file.to_str()?.strip_suffix(".json")?.into())).collect();
    assert!(names.len() > 20);
    for name in names {
        let (file, link) = (stored(&format!("{name}.json")), stored(&format!("{name}.link")));
        for problem in [Problem::from_json(&file).unwrap(), Problem::from_link(&link).unwrap()] {
            assert_eq!(
                serde_json::to_value(&problem).unwrap(),
                serde_json::from_str::<Value>(&file).unwrap()
            );
            assert!(problem.results().is_ok(), "{name}");
        }
    }
    let materials = stored("stored-materials.txt");
    assert_eq!(MaterialSet::from_json(&materials).unwrap().to_json(), materials.trim());
    assert!(["composite-walls", "pipes", "generation"].iter().all(|id| gallery::open_lesson(id).is_ok()));
}

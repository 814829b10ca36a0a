//! Lessons, exercises and predictions.

#[expect(dead_code, reason = "nothing here is solved from scratch")]
mod common;

use common::document;
use heatstack_core::{
    Problem, gallery,
    input::{Input, Key},
    problem::{Place, Side},
    teaching::read_numbers,
};
use serde_json::{Value, json};

fn read(document: &Value) -> Problem {
    Problem::from_json(&document.to_string()).expect("a valid document")
}

fn exercise() -> Problem {
    read(&document(json!({
        "layers": [{ "name": "=cmd()", "thickness": 0.1, "k": 0.5 }],
        "exercise": {
            "asked": ["/heat_rate"],
            "locked": ["/layers/0/k"],
            "varied": [{ "vary": "/layers/0/thickness", "between": [0.05, 0.25], "step": 0.01 }],
        },
    })))
}

#[test]
fn every_built_in_lesson_has_answers_and_survives_a_link_at_each_step() {
    assert_eq!(gallery::lessons().len(), std::fs::read_dir("lessons").unwrap().count());
    for (title, first) in gallery::lessons() {
        let steps = first.teaching.lesson.as_ref().unwrap().steps.len();
        for step in (0..steps).map(|at| first.at_step(at).unwrap()) {
            assert_eq!(step.teaching.lesson.as_ref().unwrap().damage_report(), None, "{title}");
            assert!(step.solve().is_ok(), "{title}");
            assert_eq!(Problem::from_link(&step.to_link()), Ok(step));
        }
    }
}

#[test]
fn the_captions_of_the_lessons_are_true() {
    let step = |id: &str, at: usize| gallery::open_lesson(id).unwrap().at_step(at).unwrap().solve().unwrap();
    assert!((step("composite-walls", 2).heat_rate - step("composite-walls", 3).heat_rate).abs() < 1e-12);
    assert!((step("pipes", 1).temperatures[1] - (100.0 - 80.0 * 5_f64.ln() / 9_f64.ln())).abs() < 1e-9);
    assert!(
        step("pipes", 2).heat_rate < step("pipes", 4).heat_rate
            && step("pipes", 4).heat_rate < step("pipes", 3).heat_rate
    );
    // q‴L²/2k = 45 K in the plate, and q‴L/h = 60 K in the film.
    assert_eq!(
        [1, 2, 4, 5].map(|at| step("generation", at).peak.temperature.round()),
        [65.0, 65.0, 125.0, 320.0]
    );
}

#[test]
fn a_damaged_step_is_named_and_kept_with_the_others() {
    let bad =
        json!({ "caption": "Two", "problem": document(json!({ "layers": [{ "thickness": -1, "k": 1 }] })) });
    let steps = json!([7, bad, { "caption": "Three", "problem": document(json!({})) }]);
    let opened = read(&json!({ "version": 1, "lesson": { "steps": steps } }));
    let report = |problem: &Problem| problem.teaching.lesson.as_ref().unwrap().damage_report().unwrap();
    assert_eq!(report(&opened), "Steps 1, 2 of this lesson are damaged. The others are kept.");
    assert!(
        report(&opened.at_step(1).unwrap())
            .contains("steps[1].problem.layers[0].thickness must be above zero")
    );
    assert_eq!(serde_json::to_value(&opened).unwrap()["lesson"]["steps"][1], bad);

    let hopeless = json!({ "version": 1, "lesson": { "steps": [bad] } }).to_string();
    assert!(
        Problem::from_json(&hopeless)
            .unwrap_err()
            .to_string()
            .contains("Every step of the lesson is damaged")
    );
}

#[test]
fn a_number_gives_the_same_inputs_for_good() {
    // SplitMix64's first output from a state of 0 is 0xe220a8397b1dcdaf, which leaves 16 when divided by 21.
    let mut problem = exercise();
    problem.take_number(0).unwrap();
    assert_eq!((0xe220_a839_7b1d_cdaf_u64 % 21, problem.layers[0].thickness()), (16, 0.21));
}

#[test]
fn the_key_has_each_numbers_inputs_and_answers_and_no_formula() {
    let key = exercise().answer_key(&read_numbers("1 - 200;\n123456789012345").unwrap()).unwrap();
    let mut reader = csv::Reader::from_reader(key.as_bytes());
    assert_eq!(&reader.headers().unwrap()[1], "'=cmd(): thickness (mm)");
    let rows: Vec<(u64, f64, f64, String)> = reader.deserialize().map(Result::unwrap).collect();
    assert_eq!((rows.len(), rows[200].0), (201, 123_456_789_012_345));
    assert!(
        rows.iter()
            .all(|(_, millimetres, watts, _)| (watts - 20.0 / (0.2 + millimetres / 500.0)).abs() < 1e-7)
    );
    assert!((5..=25).all(|tens| rows.iter().any(|row| row.1 == f64::from(10 * tens))));
    for (typed, cause) in [
        ("", "Type the"),
        ("9-3", "backwards"),
        ("1, x", "“x” is not"),
        ("1-999999999999", "up to 5000"),
        ("-4", "“-4” is not"),
    ] {
        assert!(read_numbers(typed).unwrap_err().contains(cause), "{typed}");
    }
}

#[test]
fn a_lock_holds_against_any_edit() {
    let before = exercise();
    let refusal = |place: Place, key: Key| {
        let mut after = before.clone();
        Input { place, key }.set(&mut after, 3.0).unwrap();
        after.broken_lock(&before)
    };
    assert!(refusal(Place::Layer(0), Key::K).is_some() && refusal(Place::Layer(0), Key::Thickness).is_some());
    assert_eq!(refusal(Place::Face(Side::Inside), Key::Fluid), None);
    let mut thicker = before.clone();
    thicker.layers.push(before.layers[0].clone());
    assert!(thicker.broken_lock(&before).is_some());
}

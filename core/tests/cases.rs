//! Problems with known answers. `cases/README.md` says where they are from.

use heatstack_core::Problem;
use serde_json::Value;

/// The tolerance is relative, unless the expected value is 0. It is also enough to meet `absolute`.
/// Lists are compared item by item.
fn agrees(found: &Value, expected: &Value, tolerance: f64, absolute: f64) -> bool {
    if let (Some(found), Some(expected)) = (found.as_array(), expected.as_array()) {
        return found.len() == expected.len()
            && found.iter().zip(expected).all(|(a, b)| agrees(a, b, tolerance, absolute));
    }
    let expected = expected.as_f64().expect("a number");
    let allowed = if expected == 0.0 { tolerance } else { tolerance * expected.abs() };
    found.as_f64().is_some_and(|found| (found - expected).abs() <= allowed.max(absolute))
}

fn check(cases: &str, count: usize) {
    let cases: Vec<Value> = serde_json::from_str(cases).expect("a list of cases");
    assert_eq!(cases.len(), count);
    let mut failures = Vec::new();
    for case in &cases {
        let (id, tolerance) = (&case["id"], case["tolerance"].as_f64().expect("a tolerance"));
        let solution = Problem::from_json(&case["problem"].to_string()).and_then(|problem| problem.results());
        let results =
            serde_json::to_value(solution.unwrap_or_else(|error| panic!("{id}: {error}"))).expect("JSON");
        let warnings = results.get("warnings").or(results.pointer("/transient/warnings"));
        let warns = warnings.is_some_and(|warnings| warnings.get(0).is_some());
        if case["warns"].as_bool().is_some_and(|expected| warns != expected) {
            failures.push(format!("{id}: the warnings are {warnings:?}"));
        }
        for (pointer, expected) in case["expect"].as_object().expect("expectations") {
            let found = results.pointer(pointer);
            let is_right = match found {
                Some(found) => {
                    let absolute = case["absolute"][pointer].as_f64().unwrap_or(0.0);
                    !expected.is_null() && agrees(found, expected, tolerance, absolute)
                }
                None => expected.is_null(),
            };
            if !is_right {
                failures.push(format!("{id} {pointer}: expected {expected}, found {found:?}"));
            }
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn textbook_cases_have_their_answers() {
    check(include_str!("cases/textbook.json"), 12);
}

#[test]
fn published_cases_have_their_answers() {
    check(include_str!("cases/published.json"), 48);
}

#[test]
fn cases_from_reports_have_their_answers() {
    check(include_str!("cases/reports.json"), 6);
}

#[test]
fn computed_cases_have_their_answers() {
    check(include_str!("cases/computed.json"), 61);
}

#[test]
fn cases_with_lumps_pipes_and_totals_have_their_answers() {
    check(include_str!("cases/lumps.json"), 23);
}

#[test]
fn cases_over_time_have_their_answers() {
    check(include_str!("cases/time.json"), 25);
}

#[test]
fn sections_have_their_answers() {
    check(include_str!("cases/section.json"), 14);
}

#[test]
fn air_spaces_and_moisture_have_their_answers() {
    check(include_str!("cases/moisture.json"), 16);
}

#[test]
fn no_answer_misleads_without_a_warning() {
    check(include_str!("cases/trust.json"), 7);
}

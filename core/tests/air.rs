//! Air spaces, beside the table of ISO 6946. Ventilated walls, beside the shorter walls that they stand for.

use heatstack_core::{Problem, editing::Draft, physics::laws::geometry::Shape};
use serde_json::{Value, json};

fn wall(layers: Value) -> Value {
    json!({
        "version": 1,
        "geometry": { "shape": "plane", "area": 3 },
        "inside": { "fluid": 20, "h": 8 },
        "layers": layers,
        "outside": { "fluid": -5, "h": 25 },
    })
}

fn results(document: &Value) -> Value {
    let problem = Problem::from_json(&document.to_string()).expect("a valid document");
    serde_json::to_value(problem.results().expect("results")).expect("JSON")
}

fn refusal(document: &Value) -> String {
    Problem::from_json(&document.to_string())
        .and_then(|problem| problem.results())
        .expect_err("a refusal")
        .to_string()
}

#[track_caller]
fn assert_near(found: &Value, expected: &Value, allowed: f64) {
    assert!(
        (found.as_f64().expect("a number") - expected.as_f64().expect("a number")).abs() <= allowed,
        "{found} against {expected}"
    );
}

#[test]
fn every_space_in_the_table_of_the_standard_has_its_r_value() {
    // The first row of numbers is a space with no thickness.
    for row in include_str!("cases/air-spaces.csv").lines().skip(2) {
        let cells: Vec<f64> = row.split(',').take(4).map(|cell| cell.parse().unwrap()).collect();
        for (flow, printed) in ["upward", "horizontal", "downward"].into_iter().zip(&cells[1..]) {
            let found = results(&wall(json!([{ "thickness": cells[0], "air": flow }])));
            assert_near(&found["r_value"], &json!(1.0 / 8.0 + printed + 1.0 / 25.0), 0.005);
        }
    }
}

#[test]
fn a_ventilated_wall_is_a_shorter_wall_in_a_run_and_in_a_section() {
    let frame = json!({
        "thickness": 0.1, "density": 80, "specific_heat": 1200,
        "parallel": [{ "fraction": 0.1, "k": 0.13 }, { "fraction": 0.9, "k": 0.04 }],
    });
    let space = json!({ "thickness": 0.03, "air": "downward", "ventilated": true });
    // The cladding has no density, and it is heated. Neither matters.
    let mut whole = wall(json!([frame, space, { "thickness": 0.02, "k": 0.1, "power": 500 }]));
    let mut short = wall(json!([frame]));
    let air = json!({ "mean": -5, "amplitude": 8, "period": 7200 });
    whole["outside"] = json!({ "fluid": air, "h": 25, "flux": 400 });
    short["outside"] = json!({ "fluid": air, "h": 1.0 / 0.17 });
    for document in [&mut whole, &mut short] {
        document["transient"] = json!({ "initial": 20, "time": 1800 });
        document["section"] = json!({ "height": 0.4, "points": [[0.05, 0.02]] });
        document["probes"] = json!([0.05]);
    }
    whole["probes"] = json!([0.05, 0.11, 0.14]);
    whole["section"]["points"] = json!([[0.05, 0.02], [0.14, 0.1]]);
    let (whole, short) = (results(&whole), results(&short));

    for pointer in [
        "/heat_rate",
        "/heat_rate_adiabatic_paths",
        "/section/u",
        "/section/points/0",
        "/section/outside_min",
    ] {
        assert_near(whole.pointer(pointer).unwrap(), short.pointer(pointer).unwrap(), 1e-9);
    }
    for pointer in ["/transient/temperatures/0", "/transient/temperatures/1", "/transient/probes/0"] {
        assert_near(whole.pointer(pointer).unwrap(), short.pointer(pointer).unwrap(), 0.03);
    }
    for pointer in ["/probes/1", "/probes/2", "/section/points/1"] {
        assert_near(whole.pointer(pointer).unwrap(), &json!(-5), 1e-9);
    }
    // After a quarter of its period, the air is at its warmest.
    for pointer in [
        "/transient/temperatures/2",
        "/transient/temperatures/3",
        "/transient/probes/1",
        "/transient/probes/2",
    ] {
        assert_near(whole.pointer(pointer).unwrap(), &json!(3), 1e-6);
    }
}

#[test]
fn a_space_that_cannot_be_is_refused_with_its_cause() {
    assert!(refusal(&wall(json!([{ "thickness": 0.31, "air": "upward" }]))).contains("up to 300 mm"));
    assert!(refusal(&wall(json!([{ "thickness": 0.1, "air": "up" }]))).contains("upward"));
    let mut held = wall(json!([{ "thickness": 0.1, "air": "upward", "ventilated": true }]));
    held["outside"] = json!({ "temperature": 0 });
    assert!(refusal(&held).contains("needs a fluid"));
    let mut pipe = wall(json!([{ "thickness": 0.1, "air": "upward" }]));
    pipe["geometry"] = json!({ "shape": "sphere", "inner_radius": 1 });
    assert!(refusal(&pipe).contains("Only a plane wall"));
}

#[test]
fn the_air_space_of_the_first_release_keeps_its_number_and_warns_of_its_thickness() {
    let of = |name: &str, thickness: f64| {
        let found = results(&wall(json!([{ "name": name, "thickness": thickness, "resistance": 0.18 }])));
        assert_near(&found["r_value"], &json!(0.125 + 0.18 + 0.04), 1e-12);
        found["warnings"].to_string()
    };
    assert!(of("Air space", 0.005).contains("0.11 m²·K/W"));
    assert!(of("Air space", 0.5).contains("up to 300 mm"));
    assert_eq!([of("Air space", 0.025), of("Air space", 0.3), of("Felt", 0.005)], ["[]"; 3]);
}

#[test]
fn a_space_far_from_the_temperatures_of_a_building_is_warned_of() {
    let mut oven = wall(json!([{ "thickness": 0.05, "air": "horizontal" }]));
    oven["inside"]["fluid"] = json!(400);
    assert!(results(&oven)["warnings"].to_string().contains("ISO 6946 gives this R-value for air at 10 °C"));
}

#[test]
fn a_space_keeps_its_r_value_when_the_wall_becomes_a_pipe() {
    let document = wall(json!([{ "thickness": 0.005, "air": "upward" }])).to_string();
    let before = Draft::new(Problem::from_json(&document).unwrap());
    let mut draft = before.clone();
    draft.set_shape(Shape::Cylinder);
    draft.mend(&before);
    assert!(draft.problem.to_json().contains(r#""resistance":0.109"#) && draft.problem.solve().is_ok());
    assert!(draft.remarks.iter().any(|remark| remark.to_string().contains("R-value")));
}

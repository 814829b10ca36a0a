//! Each refusal names the place and the cause.

mod common;

use common::{document, solve};
use heatstack_core::Problem;
use serde_json::{Value, json};

fn assert_refused(cases: &[(Value, &str)]) {
    for (changes, cause) in cases {
        let message = solve(changes.clone()).expect_err(cause).to_string();
        assert!(message.contains(cause), "“{message}” does not say “{cause}”");
    }
}

fn layer(layer: Value) -> Value {
    json!({ "layers": [layer] })
}

#[test]
fn faulty_fields() {
    assert_refused(&[
        (json!({ "titel": "x" }), "The document has an unknown field “titel” (is it “title”?)"),
        (
            layer(json!({ "thikness": 1, "k": 1 })),
            "layers[0] has an unknown field “thikness” (is it “thickness”?)",
        ),
        (layer(json!({ "thickness": 1 })), "layers[0] lacks the field “k”"),
        (layer(json!({ "thickness": "1 m", "k": 1 })), "layers[0].thickness must be a number"),
        (layer(json!({ "thickness": 1, "k": null })), "layers[0].k must be a number"),
        (layer(json!({ "thickness": -1, "k": 1 })), "layers[0].thickness must be above zero"),
        (layer(json!({ "thickness": 1e300, "k": 1 })), "too large"),
        (
            layer(json!({ "thickness": 1, "resistance": 1, "k": 1 })),
            "“k”, which does not go with a rated layer",
        ),
        (layer(json!({ "contact": 1, "thickness": 1 })), "“thickness”, which does not go with a contact"),
        (layer(json!({ "thickness": 1, "k": 1, "generation": 1, "power": 1 })), "“power”, which does not go"),
        (
            layer(json!({ "thickness": 1, "emissivities": [0.5, 1.2] })),
            "emissivities[1] cannot be more than 1",
        ),
        (json!({ "geometry": { "shape": "cube" } }), "must be one of: plane, cylinder, sphere"),
        (
            json!({ "geometry": { "shape": "sphere", "inner_radius": 1, "length": 1 } }),
            "“length”, which does not go with a sphere",
        ),
        (json!({ "inside": {} }), "inside has no condition"),
        (json!({ "inside": { "fluid": 20 } }), "inside lacks the field “h”"),
        (json!({ "inside": { "emissivity": 0.5 } }), "inside lacks the field “surroundings”"),
        (
            json!({ "inside": { "temperature": 20, "h": 5 } }),
            "“h”, which does not go with a surface temperature",
        ),
        (json!({ "inside": { "flux": 1, "heat_rate": 1 } }), "“heat_rate”, which does not go"),
        (json!({ "outside": { "temperature": -300 } }), "outside.temperature is below absolute zero"),
        (
            json!({ "outside": { "fluid": 0, "h": { "flow": "natural", "height": 1, "medium": "tea" } } }),
            "outside.h.medium is “tea”",
        ),
        (json!({ "version": 2, "novelty": 1 }), "needs a newer Heatstack"),
        (json!({ "layers": vec![json!({ "contact": 1 }); 201] }), "layers must have from 0 to 200 entries"),
    ]);
}

#[test]
fn faulty_times() {
    let swing = |mean: f64, period: f64| json!({ "temperature": { "mean": mean, "amplitude": 10, "period": period } });
    assert_refused(&[
        (json!({ "transient": { "initial": 0, "time": 0 } }), "transient.time must be above zero"),
        (
            json!({ "transient": { "initial": [0, 1], "time": 1 } }),
            "transient.initial must have 1 entries, and has 2",
        ),
        (json!({ "outside": swing(0.0, 0.0) }), "outside.temperature.period must be above zero"),
        (
            json!({ "outside": swing(-270.0, 1.0) }),
            "Outside face: its temperature would swing below absolute zero",
        ),
    ]);
}

#[test]
fn faulty_json() {
    let twice = document(json!({})).to_string().replace(r#""k":"#, r#""k":1,"k":"#);
    for (text, cause) in [
        (twice, "“k” twice"),
        ("{\n,".into(), "line 2"),
        ("[]".into(), "must be an object"),
        ("[".repeat(9999), "nest more than 128 deep"),
    ] {
        let message = Problem::from_json(&text).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn parts_that_do_not_fit_together() {
    let rod = json!({ "shape": "cylinder", "inner_radius": 0 });
    let pipe = json!({ "shape": "cylinder", "inner_radius": 0.1 });
    let with_fins = |fins: Value| json!({ "outside": { "fluid": 0, "h": 10, "fins": fins } });
    assert_refused(&[
        (json!({ "geometry": rod }), "Inside face: a solid rod or ball has no inside face"),
        (json!({ "geometry": rod, "inside": { "insulated": true }, "layers": [] }), "must be a solid core"),
        (json!({ "probes": [0.05, 0.11] }), "probe 2, at a depth of 110 mm, is outside the body"),
        (
            layer(
                json!({ "name": "Frame", "thickness": 1, "parallel": [{ "fraction": 0.2, "k": 1 }, { "fraction": 0.7, "k": 1 }] }),
            ),
            "Layer 1 (Frame): its fractions of the face sum to 90 %",
        ),
        (
            layer(json!({ "thickness": 1, "k": { "table": [[10, 1], [5, 2]] } })),
            "must rise, and point 2 does not",
        ),
        (
            layer(json!({ "thickness": 1, "k": 1, "current": 1, "resistivity": 1 })),
            "needs the length that it runs along",
        ),
        (
            json!({ "inside": { "fluid": 20, "h": { "flow": "tube", "medium": "air", "velocity": 1 } } }),
            "tube flow applies only inside a pipe",
        ),
        (
            json!({ "geometry": pipe, "inside": { "fluid": 20, "h": { "flow": "natural", "medium": "air" } } }),
            "inside a pipe only tube flow",
        ),
        (
            json!({ "outside": { "fluid": 0, "h": { "flow": "natural", "medium": "air" } } }),
            "needs its height",
        ),
        (
            with_fins(
                json!({ "profile": "rectangular", "count": 101, "length": 0.1, "k": 200, "thickness": 0.01, "width": 1 }),
            ),
            "Outside face: more fins than fit: there are 101, and the face has room for 100",
        ),
        (
            with_fins(
                json!({ "profile": "annular", "count": 1, "length": 0.1, "k": 200, "thickness": 0.01 }),
            ),
            "only on the outside of a pipe",
        ),
    ]);
}

#[test]
fn problems_with_no_answer() {
    let held = |k: Value| json!({ "inside": { "temperature": 300 }, "outside": { "temperature": 0 }, "layers": [{ "name": "Odd", "thickness": 1, "k": k }] });
    assert_refused(&[
        (
            json!({ "inside": { "flux": 5 }, "outside": { "insulated": true } }),
            "Neither face fixes a temperature",
        ),
        (
            json!({ "inside": { "temperature": 1 }, "layers": [], "outside": { "temperature": 0 } }),
            "nothing between them resists",
        ),
        (json!({ "inside": { "flux": -1000 } }), "Inside face: it takes out more heat than can reach it"),
        (
            json!({ "inside": { "flux": -500 }, "outside": { "emissivity": 1, "surroundings": 20 } }),
            "below absolute zero",
        ),
        // Both faces stay at 0 °C, and the middle would be at −q̇L²/8k = −300 °C.
        (
            json!({ "inside": { "temperature": 0 }, "outside": { "temperature": 0 }, "layers": [{ "name": "Sink", "thickness": 1, "k": 1, "generation": -2400 }] }),
            "Layer 1 (Sink): it takes out more",
        ),
        (held(json!({ "k0": 1, "beta": -0.005 })), "Layer 1 (Odd): its k is zero or less at 200.0 °C"),
        (held(json!({ "polynomial": [20000, -300, 1] })), "its k is zero or less at 100.0 °C"),
        (
            json!({ "outside": { "fluid": -40, "h": { "flow": "forced", "medium": "water", "velocity": 1, "length": 1 } } }),
            "Outside face: the table for water runs from 0.01 °C to 350 °C",
        ),
    ]);
}

#[test]
fn what_only_looks_odd_is_ordinary() {
    // 0.1 + 0.2 + 0.1 K/W, though no heat flows.
    let level = solve(json!({ "outside": { "fluid": 20, "h": 10 } })).unwrap();
    assert_eq!((level.heat_rate.to_bits(), level.peak.depth), (0, 0.0));
    assert!((level.total_resistance.unwrap() - 0.4).abs() < 1e-12);

    // The layers sum to 0.7999999999999999, and the contact lies at 0.7.
    let layers = json!([{ "thickness": 0.7, "k": 7 }, { "contact": 0.1 }, { "thickness": 0.1, "k": 1 }]);
    let probed = solve(json!({ "layers": layers, "probes": [0, 0.7, 0.8] })).unwrap();
    for (found, expected) in probed.probes.iter().zip([16.0, 12.0, 4.0]) {
        assert!((found - expected).abs() < 1e-9, "{:?}", probed.probes);
    }

    // k falls to zero at 200 °C, which this layer never reaches: ∫k dT = 100 − 0.005·100²/2.
    let k = json!({ "k0": 1, "beta": -0.005 });
    let cool = solve(
        json!({ "inside": { "temperature": 100 }, "outside": { "temperature": 0 }, "layers": [{ "thickness": 1, "k": k }] }),
    );
    assert!((cool.unwrap().heat_rate - 75.0).abs() < 1e-9);
}

//! Each warning comes where it should, and not in the nearest case where it should not.

mod common;

use common::solve;
use serde_json::{Value, json};

fn assert_warns(text: &str, changes: impl Fn(f64) -> Value, warned: f64, spared: f64) {
    let warnings = |value: f64| solve(changes(value)).expect("an answer").warnings.join("\n");
    assert!(warnings(warned).contains(text), "{text}: {}", warnings(warned));
    assert_eq!(warnings(spared), "");
}

fn held_at(temperature: f64, layer: Value) -> Value {
    json!({ "inside": { "temperature": temperature }, "outside": { "temperature": temperature - 1.0 }, "layers": [layer] })
}

#[test]
fn about_layers() {
    let foam = |t| held_at(t, json!({ "name": "Foam", "material": "eps", "thickness": 0.1, "k": 0.04 }));
    assert_warns(
        "Layer 1 (Foam): It reaches 76.0 °C, above its service temperature of 75.0 °C",
        foam,
        76.0,
        75.0,
    );

    let steel = |t| held_at(t, json!({ "material": "stainless-304", "thickness": 0.1, "k": 14.9 }));
    assert_warns("This k is for 26.9 °C, and the layer is near 599.5 °C", steel, 600.0, 100.0);
    // An overtyped k is the user's own.
    assert_warns(
        "This k is for",
        |k| held_at(600.0, json!({ "material": "stainless-304", "thickness": 0.1, "k": k })),
        14.9,
        24.0,
    );

    let tabled = |t| held_at(t, json!({ "thickness": 0.1, "k": { "table": [[0, 1], [100, 2]] } }));
    assert_warns("The end value is held", tabled, 101.0, 100.0);
    assert_warns("The end value is held", tabled, 0.5, 1.0);

    // k/h = 15 mm
    let wire = |t| json!({ "geometry": { "shape": "cylinder", "inner_radius": 0.002 }, "layers": [{ "thickness": t, "k": 0.15 }] });
    assert_warns("is below the critical radius, 15.0 mm", wire, 0.012, 0.014);

    // Here k/h is 37.5 mm, but black-body radiation adds about 6.5 W/(m²·K) and brings the peak in to 14 mm.
    let radiating = |emissivity| json!({ "geometry": { "shape": "cylinder", "inner_radius": 0.01 }, "inside": { "temperature": 60 }, "layers": [{ "thickness": 0.015, "k": 0.15 }], "outside": { "fluid": 20, "h": 4, "emissivity": emissivity } });
    assert_warns("below the critical radius", radiating, 0.05, 1.0);

    let gap =
        |k| json!({ "layers": [{ "thickness": 0.1, "emissivities": [0.5, 0.5], "k": k }], "probes": [0.05] });
    assert_warns("Probe 1 is in a vacuum", gap, 0.0, 0.02);
}

#[test]
fn about_faces() {
    let filmed = |h: f64| {
        let film = if h == 25.0 { "iso-outside" } else { "natural-convection-gas" };
        json!({ "outside": { "fluid": 0, "h": h, "film": film, "emissivity": 0.9 } })
    };
    assert_warns("Outside face: This standard h already includes radiation", filmed, 25.0, 10.0);

    // Re = 100 000 · velocity
    let tube = |velocity| {
        let medium = json!({ "k": 0.6, "density": 1000, "viscosity": 0.001, "specific_heat": 4200 });
        json!({ "geometry": { "shape": "cylinder", "inner_radius": 0.05 }, "inside": { "fluid": 20, "h": { "flow": "tube", "velocity": velocity, "medium": medium } } })
    };
    assert_warns(
        "Re = 5000 is below 10\u{202f}000, outside the range of this correlation (Dittus–Boelter, n = 0.3)",
        tube,
        0.05,
        0.11,
    );
    assert_warns("Dittus–Boelter", tube, 0.024, 0.022);

    // Bi = 0.01 / k
    let pin = |k| json!({ "outside": { "fluid": 0, "h": 10, "fins": { "profile": "pin", "count": 1, "diameter": 0.004, "length": 0.1, "k": k } } });
    let water = |t| json!({ "inside": { "temperature": t }, "layers": [], "outside": { "fluid": 20, "h": { "flow": "natural", "height": 0.2, "medium": "water" } } });
    assert_warns("the water would boil", water, 101.0, 99.0);
    assert_warns("the water would freeze", water, -1.0, 1.0);
    assert_warns("Biot number", pin, 0.04, 0.06);
}

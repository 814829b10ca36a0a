//! Each slip is made here by hand, as a student would make it, and must be named.

mod common;

use std::f64::consts::PI;

use heatstack_core::{
    Problem,
    marking::{Slip, Verdict, mark},
    output::Output,
    problem::Side,
};
use serde_json::{Value, json};

fn verdict(changes: &Value, question: Output, typed: &str) -> Verdict {
    let problem =
        Problem::from_json(&common::document(changes.clone()).to_string()).expect("a valid document");
    let solution = common::solve(changes.clone()).expect("an answer");
    assert!(Output::worth_asking(&problem, &solution).contains(&question));
    mark(&problem, &solution, question, typed).expect("a readable answer")
}

#[track_caller]
fn assert_named(changes: &Value, question: Output, answer: f64, slip: Slip) {
    let verdict = verdict(changes, question, &format!("{answer:.3e}"));
    assert!(matches!(&verdict, Verdict::Slipped(slips) if slips[0].0 == slip), "{answer}: {verdict:?}");
}

/// 3 m of pipe, from 20 to 50 to 60 mm in radius, across 100 K.
fn pipe() -> Value {
    json!({
        "geometry": { "shape": "cylinder", "inner_radius": 0.02, "length": 3 },
        "inside": { "fluid": 100, "h": 40 },
        "layers": [{ "thickness": 0.03, "k": 0.2 }, { "thickness": 0.01, "k": 0.09 }],
        "outside": { "fluid": 0, "h": 12 },
    })
}

/// The pipe's four resistances, with these radii and this logarithm.
fn resistances([a, b, c]: [f64; 3], log: fn(f64) -> f64) -> [f64; 4] {
    [1.0 / (40.0 * a), log(b / a) / 0.2, log(c / b) / 0.09, 1.0 / (12.0 * c)]
        .map(|part| part / (2.0 * PI * 3.0))
}

fn heat_rate(resistances: &[f64]) -> f64 {
    100.0 / resistances.iter().sum::<f64>()
}

const RADII: [f64; 3] = [0.02, 0.05, 0.06];

#[test]
fn a_right_answer_in_any_unit_and_to_any_sensible_digits() {
    // The plain wall passes 20 / 0.4 = 50 W, and its outside face is at 5 °C.
    for typed in ["50", "50.2", "0.05 kW", "171 Btu/h", "20/0.4"] {
        assert_eq!(verdict(&json!({}), Output::HeatRate, typed), Verdict::Right, "{typed}");
    }
    for typed in ["5", "278.15 K", "41 F"] {
        assert_eq!(verdict(&json!({}), Output::Temperature(1), typed), Verdict::Right, "{typed}");
    }
}

#[test]
fn nothing_is_invented() {
    assert_eq!(verdict(&json!({}), Output::HeatRate, "50.8"), Verdict::Close);
    assert_eq!(verdict(&json!({}), Output::HeatRate, "57.3"), Verdict::Wrong);
    assert_eq!(verdict(&json!({}), Output::Temperature(1), "6.1"), Verdict::Wrong);
}

#[test]
fn slips_with_lengths() {
    for radii in [[0.04, 0.07, 0.08], [0.04, 0.1, 0.12]] {
        assert_named(
            &pipe(),
            Output::HeatRate,
            heat_rate(&resistances(radii, f64::ln)),
            Slip::DiameterForRadius,
        );
    }
    for thickness in [100.0, 10.0] {
        assert_named(&json!({}), Output::HeatRate, 20.0 / (0.2 + thickness / 0.5), Slip::LengthUnit);
    }
}

#[test]
fn slips_with_curved_layers() {
    assert_named(
        &pipe(),
        Output::HeatRate,
        heat_rate(&resistances(RADII, f64::log10)),
        Slip::CommonLogarithm,
    );

    let [inside, first, second, outside] = resistances(RADII, f64::ln);
    let area = |radius: f64| 2.0 * PI * radius * 3.0;
    let flat = [inside, 0.03 / (0.2 * area(0.02)), 0.01 / (0.09 * area(0.05)), outside];
    assert_named(&pipe(), Output::HeatRate, heat_rate(&flat), Slip::FlatFormula);

    assert_named(
        &pipe(),
        Output::HeatRate,
        heat_rate(&[inside, first, second, 1.0 / (12.0 * area(0.02))]),
        Slip::WrongArea,
    );
    assert_named(
        &pipe(),
        Output::U(Side::Outside),
        1.0 / ((inside + first + second + outside) * area(0.02)),
        Slip::WrongArea,
    );
}

#[test]
fn something_left_out() {
    let [inside, first, second, outside] = resistances(RADII, f64::ln);
    assert_named(&pipe(), Output::HeatRate, heat_rate(&[first, second, outside]), Slip::FilmLeftOut);
    assert_named(&pipe(), Output::TotalResistance, first + second, Slip::FilmLeftOut);
    assert_named(&pipe(), Output::HeatRate, heat_rate(&[inside, first, outside]), Slip::LayerLeftOut);
    assert_named(
        &pipe(),
        Output::Temperature(2),
        outside * heat_rate(&[inside, second, outside]),
        Slip::LayerLeftOut,
    );
}

#[test]
fn series_and_parallel_swapped() {
    let in_parallel =
        1.0 / resistances(RADII, f64::ln).iter().map(|resistance| 1.0 / resistance).sum::<f64>();
    assert_named(&pipe(), Output::TotalResistance, in_parallel, Slip::SeriesAndParallel);

    let frame = json!({ "layers": [{ "thickness": 0.1, "parallel": [{ "fraction": 0.2, "k": 0.12 }, { "fraction": 0.8, "k": 0.04 }] }] });
    assert_named(&frame, Output::HeatRate, 20.0 / (0.2 + 0.1 / 0.024 + 0.1 / 0.032), Slip::SeriesAndParallel);
}

#[test]
fn celsius_or_fahrenheit_in_a_radiation_law() {
    let mut plate = json!({ "inside": { "temperature": 500 }, "layers": [], "outside": { "fluid": 100, "h": 10, "emissivity": 0.8 } });
    let radiated = 0.8 * 5.67e-8 * (500_f64.powi(4) - 100_f64.powi(4));
    assert_named(&plate, Output::HeatRate, 4000.0 + radiated, Slip::RelativeTemperature);

    // In Btu/h, from 932 °F to 212 °F on 10.764 ft².
    plate["display"] = json!({ "units": "us" });
    let radiated = 0.8 * 1.7123e-9 * 10.764 * (932_f64.powi(4) - 212_f64.powi(4));
    assert_named(&plate, Output::HeatRate, 4000.0 * 3.4121 + radiated, Slip::RelativeTemperature);
}

#[test]
fn slips_in_writing_the_answer_down() {
    let right = heat_rate(&resistances(RADII, f64::ln));
    assert_named(&pipe(), Output::HeatRate, right / 3.0, Slip::PerAreaOrLength);
    assert_named(
        &json!({ "geometry": { "shape": "plane", "area": 7 } }),
        Output::Flux(Side::Outside),
        350.0,
        Slip::PerAreaOrLength,
    );
    assert_named(&pipe(), Output::HeatRate, -right, Slip::Sign);
}

#[test]
fn a_us_r_value_taken_for_an_si_one() {
    // An R-13 batt.
    let batt = json!({ "layers": [{ "thickness": 0.089, "resistance": 2.2894 }] });
    assert_named(&batt, Output::HeatRate, 20.0 / 13.2, Slip::RValueUnit);
    assert_named(&batt, Output::RValue, 2.4894 * 5.678, Slip::RValueUnit);
}

#[test]
fn radiation_left_out() {
    let plate = json!({ "inside": { "temperature": 500 }, "layers": [], "outside": { "fluid": 100, "h": 10, "emissivity": 0.8 } });
    assert_named(&plate, Output::HeatRate, 4000.0, Slip::RadiationLeftOut);
}

#[test]
fn a_temperature_with_the_wrong_sign_or_scale() {
    assert_named(&json!({}), Output::Temperature(1), -5.0, Slip::Sign);
    assert_named(&json!({}), Output::Temperature(1), 278.15, Slip::TemperatureScale);
}

#[test]
fn the_other_bound_of_a_side_by_side_layer_is_no_mistake() {
    let frame = json!({ "layers": [{ "thickness": 0.1, "parallel": [{ "fraction": 0.2, "k": 1 }, { "fraction": 0.8, "k": 0.04 }] }] });
    // 0.2·20/0.3 + 0.8·20/2.7 = 19.3 W by paths, and 20/(0.2 + 0.1/0.232) = 31.7 W by planes.
    for typed in ["19.3", "25"] {
        assert_eq!(verdict(&frame, Output::HeatRate, typed), Verdict::WithinBounds);
    }
    assert_eq!(verdict(&frame, Output::HeatRate, "18.0"), Verdict::Wrong);
}

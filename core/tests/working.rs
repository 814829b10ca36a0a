//! The working, read as a student with a calculator would read it.

mod calculator;
mod walls;

use calculator::Printed;
use heatstack_core::{
    Problem,
    document::gallery,
    explain::working::{Topic, Working},
    fields::Input,
    physics::{basics::Side, design::Place, solve::section::Fineness},
    words::units::{System, TemperatureScale, Units},
};
use proptest::prelude::*;
use serde_json::{Value, json};

fn working(problem: &Problem) -> Working {
    Working::new(problem, &problem.steady_state().expect("a steady state"))
}

fn example(id: &str) -> Problem {
    gallery::open(id).expect("an example")
}

fn problem(document: &Value) -> Problem {
    Problem::from_json(&document.to_string()).expect("a valid document")
}

/// Every example and every reference case that has a steady state.
fn examples_and_cases() -> impl Iterator<Item = Problem> {
    let files = [
        include_str!("cases/published.json"),
        include_str!("cases/reports.json"),
        include_str!("cases/computed.json"),
        include_str!("cases/lumps.json"),
        include_str!("cases/moisture.json"),
    ];
    let cases = files.into_iter().flat_map(|file| serde_json::from_str::<Vec<Value>>(file).expect("a list"));
    let problems = cases.map(|case| problem(&case["problem"])).chain(gallery::ids().map(example));
    problems.filter(|problem| problem.design.has_steady_state())
}

/// Checks every line in SI units, in kelvin and in US units, and returns the number of calculations.
///
/// `noise` is an error that is allowed in any result.
fn check(mut problem: Problem, noise: f64) -> usize {
    let Ok(state) = problem.steady_state() else { return 0 };
    let document = problem.to_json();
    let passed =
        |checked: Result<usize, String>| checked.unwrap_or_else(|reason| panic!("{reason}\n{document}"));
    let si = Units::of(System::Si);
    let mut calculations = 0;
    for units in [si, Units { scale: TemperatureScale::Kelvin, ..si }, Units::of(System::Us)] {
        problem.display.units = units;
        let working = Working::new(&problem, &state);
        if problem.design.section.is_some() {
            let field = problem.section(Fineness::Accurate).expect("a section");
            let whole = Working::of_section(&problem, Some(&state), &field);
            assert_eq!(whole.mistakes().next(), None, "{document}");
            passed(calculator::check_lines(&whole, noise));
        }
        let text = working.plain();
        assert_eq!(working.mistakes().next(), None, "{document}");
        assert!(working.is_balanced, "{text}\n{document}");
        assert!(!text.contains("NaN") && !text.contains('—'), "{text}");
        calculations += passed(calculator::check_lines(&working, noise));
        if units == si {
            // The working of a ventilated wall ends at its space.
            let counted = Problem::of_design(problem.design.up_to_ventilation().into_owned());
            check_given(&counted, &working);
            let state = counted.steady_state().expect("a steady state");
            assert!(passed(calculator::check_equations(&working, &counted.design, &state)) >= 2);
            assert_eq!(passed(calculator::check_derivation(&working, problem.design.geometry.shape())), 6);
        }
    }
    calculations
}

/// Each input whose field has a symbol must stand under "Given", with its value. The units must be SI.
fn check_given(problem: &Problem, working: &Working) {
    let given = working.sections.iter().find(|section| section.topic == Topic::Given).expect("a section");
    // A section is stated where the working in two dimensions begins.
    for input in Input::all(&problem.design).into_iter().filter(|input| input.place != Place::Section) {
        let Some(symbol) = input.field().symbol else { continue };
        let before_placeholder = symbol.split('<').next().unwrap_or(symbol);
        let value = input.get(&problem.design).expect("a value");
        let steps = given.steps.iter().filter(|step| step.place == Some(input.place));
        let is_given = steps.flat_map(|step| &step.lines).any(|line| {
            let sides = line.sides();
            let printed = Printed::of(sides[sides.len() - 1]).expect("a number");
            sides[0].plain().starts_with(before_placeholder)
                && (printed.value - value).abs() <= printed.rounding()
        });
        assert!(is_given, "{} is missing from Given\n{}", input.pointer(), problem.to_json());
    }
}

#[test]
fn every_line_of_every_example_and_case_follows_from_its_printed_numbers() {
    for problem in examples_and_cases() {
        assert!(check(problem, 0.0) >= 9);
    }
}

#[test]
fn every_line_follows_for_electric_heating_and_for_each_tip_of_a_fin() {
    let pin = |tip: &str| {
        let mut fins = json!({ "profile": "pin", "count": 3, "length": 0.05, "diameter": 0.004, "k": 50 });
        fins["tip"] = json!(tip);
        fins
    };
    let mut held = pin("held");
    held["tip_temperature"] = json!(70);
    let variants = [
        (json!({ "thickness": 0.01, "k": 2, "current": 30, "resistivity": 1e-5 }), held),
        (json!({ "thickness": 0.01, "k": 2, "voltage": 0.5, "resistivity": 1e-5 }), pin("infinite")),
        (json!({ "thickness": 0.01, "k": { "k0": 2, "beta": 0.01 }, "power": 900 }), pin("convective")),
        (json!({ "heater_power": 40 }), pin("adiabatic")),
    ];
    for (layer, fins) in variants {
        let document = json!({
            "version": 1,
            "geometry": { "shape": "cylinder", "inner_radius": 0.01, "length": 2 },
            "inside": { "fluid": 30, "h": 50 },
            "layers": [layer],
            "outside": { "fluid": 20, "h": 40, "fins": fins },
        });
        assert!(check(problem(&document), 0.0) > 30);
    }
}

#[test]
fn every_line_follows_for_fins_in_a_fluid_that_does_not_move() {
    // The face is at the temperature of the fluid, so there is no buoyancy and h is 0.
    let flow = json!({ "flow": "natural", "facing": "down", "length": 0.2, "medium": "air" });
    let fins = json!({ "profile": "pin", "count": 3, "length": 0.05, "diameter": 0.004, "k": 50 });
    let problem = problem(&json!({
        "version": 1,
        "geometry": { "shape": "plane" },
        "inside": { "insulated": true },
        "layers": [{ "thickness": 0.1, "k": 1 }],
        "outside": { "fluid": 20, "h": flow, "fins": fins },
    }));
    assert!(check(problem, 0.0) >= 9);
}

#[test]
fn a_table_with_too_many_points_to_write_out_is_stated_as_an_integral() {
    let table: Vec<Value> = (0..40).map(|point| json!([10 * point, 1 + point * point])).collect();
    let problem = problem(&json!({
        "version": 1,
        "geometry": { "shape": "plane" },
        "inside": { "temperature": 380 },
        "layers": [{ "thickness": 0.1, "k": { "table": table } }],
        "outside": { "temperature": 5 },
    }));
    assert!(working(&problem).plain().contains("k_1 = (∫ k dT) / (T_0 − T_1)"));
    assert!(check(problem, 0.0) >= 9);
}

proptest! {
    #![proptest_config(walls::seeded(300))]

    #[test]
    fn every_line_of_a_random_wall_follows_from_its_printed_numbers(document in walls::mixed()) {
        // If a temperature drop is too small for a float to hold, a heat rate can be off by some nanowatts.
        check(problem(&document), 1e-7);
    }
}

#[test]
fn the_energy_check_fails_if_the_temperature_of_a_face_is_wrong() {
    let mut checked = 0;
    for problem in examples_and_cases() {
        for side in Side::BOTH {
            let (design, mut state) = (&problem.design, problem.steady_state().unwrap());
            let face = &design.faces[side];
            // The heat rate through any other face does not depend on its temperature.
            if face.has_film() || (face.is_held() && !design.layers.is_empty()) {
                state.temperatures[side.end_of(design.counted_layers())] += 0.5;
                assert!(!Working::new(&problem, &state).is_balanced, "{side:?} {}", problem.to_json());
                checked += 1;
            }
        }
    }
    assert!(checked > 100);
}

#[test]
fn the_energy_check_prints_the_heat_rate_that_a_wrong_temperature_gives() {
    let problem = problem(&json!({
        "version": 1,
        "geometry": { "shape": "plane" },
        "inside": { "insulated": true },
        "layers": [{ "thickness": 0.1, "k": 10, "power": 500 }],
        "outside": { "fluid": 20, "h": 50 },
    }));
    let mut state = problem.steady_state().unwrap();
    // The true temperature is 20 + 500/50 = 30 °C.
    state.temperatures[1] = 32.0;
    let working = Working::new(&problem, &state);
    assert!(!working.is_balanced);
    assert!(working.plain().contains("q_net = q_out − q_in = 600 W − 0 W = 600.0 W"), "{}", working.plain());
}

#[test]
fn the_arithmetic_mean_area_is_under_4_percent_off_up_to_twice_the_radius() {
    // 1 − (1/ln 2)/1.5
    let text = working(&example("hollow-cylinder")).plain();
    assert!(text.contains("would make R 3.8 % too small"), "{text}");
}

#[test]
fn a_name_stays_text_in_latex() {
    let mut problem = example("steel-plate");
    problem.design.layers[0].name = "\\input{x} 50% $a_b^c$ #1\n\\end".into();
    let latex = working(&problem).latex();
    let escaped = r"\textbackslash{}input\{x\} 50\% \$a\_b\textasciicircum{}c\$ \#1 \textbackslash{}end";
    assert!(latex.contains(escaped), "{latex}");
}

#[test]
fn wording() {
    for id in [
        "house-wall-films",
        "cold-store",
        "hollow-sphere",
        "carbon-bar",
        "fuel-rod",
        "k-rising",
        "stud-wall",
        "sunlit-roof",
        "heat-exchanger-tube",
        "finned-tube",
    ] {
        insta::assert_snapshot!(id, working(&example(id)).plain());
    }
    insta::assert_snapshot!("latex", working(&example("bare-pipe")).latex());
}

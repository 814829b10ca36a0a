//! The working, read as a student with a calculator would read it.

#[expect(dead_code, reason = "only the mixed walls are needed here")]
mod walls;

use heatstack_core::{
    Problem, gallery,
    network::Network,
    units::{Scale, System, Units},
    working::{Expr, Line, Working},
};
use proptest::prelude::*;
use serde_json::{Value, json};

fn working(problem: &Problem) -> Option<Working> {
    let solution = problem.solve().ok()?;
    Some(Working::new(problem, &solution, &Network::new(problem, &solution)))
}

/// The number that a printed text says, and the size of its last digit.
fn keyed_in(text: &str) -> (f64, f64) {
    let text = text.replace('−', "-").replace('\u{202f}', "");
    let (mantissa, power) = text.split_once("×10").unwrap_or((&text, "⁰"));
    let power: String = power
        .chars()
        .map(|raised| {
            "⁰¹²³⁴⁵⁶⁷⁸⁹"
                .chars()
                .position(|digit| digit == raised)
                .map_or("-".into(), |digit| digit.to_string())
        })
        .collect();
    let (value, scale): (f64, f64) =
        (mantissa.parse().expect(&text), format!("1e{power}").parse().expect(&text));
    let last_place = match mantissa.split_once('.') {
        Some((_, decimals)) => 0.1_f64.powi(decimals.len() as i32),
        None => 10_f64.powi(mantissa.trim_start_matches('-').len().saturating_sub(5) as i32),
    };
    (value * scale, last_place * scale)
}

/// Uses the printed texts alone.
fn calculate(expression: &Expr) -> f64 {
    match expression {
        Expr::Symbol(name) => {
            assert_eq!(name, "π", "a symbol is left among the numbers");
            std::f64::consts::PI
        }
        Expr::Number { text, .. } => keyed_in(text).0,
        Expr::Sum(terms) => {
            terms.iter().map(|(is_minus, term)| calculate(term) * if *is_minus { -1.0 } else { 1.0 }).sum()
        }
        Expr::Product(factors) => factors.iter().map(calculate).product(),
        Expr::Fraction(parts) => calculate(&parts[0]) / calculate(&parts[1]),
        Expr::Power(parts) => calculate(&parts[0]).powf(calculate(&parts[1])),
        Expr::Call(function, argument) => function.of(calculate(argument)),
        Expr::Brackets(inner) => calculate(inner),
    }
}

/// Redoes every line in SI, in kelvin and in US units, and returns how many there were.
fn redo(mut problem: Problem, noise: f64) -> usize {
    let mut lines = 0;
    for units in
        [Units::of(System::Si), Units { scale: Scale::Kelvin, ..Units::default() }, Units::of(System::Us)]
    {
        problem.display.units = units;
        let Some(working) = working(&problem) else { return 0 };
        for line in working.sections.iter().flat_map(|section| &section.steps).flat_map(|step| &step.lines) {
            let Line::Worked([_, _, numbers, Expr::Number { text, .. }]) = line else { continue };
            let ((printed, last_place), found) = (keyed_in(text), calculate(numbers));
            let shown: Vec<String> = line.sides().iter().map(Expr::plain).collect();
            assert!(
                (found - printed).abs() <= 0.501 * last_place + noise,
                "{} gives {found}\n{}",
                shown.join(" = "),
                problem.to_json()
            );
            lines += 1;
        }
        assert!(!working.plain().contains("NaN") && !working.plain().contains('—'), "{}", working.plain());
    }
    lines
}

#[test]
fn every_line_of_every_example_and_case_can_be_redone_from_its_printed_numbers() {
    let files = [
        include_str!("cases/published.json"),
        include_str!("cases/reports.json"),
        include_str!("cases/computed.json"),
    ];
    let cases = files.iter().flat_map(|file| serde_json::from_str::<Vec<Value>>(file).unwrap());
    let cases = cases.map(|case| Problem::from_json(&case["problem"].to_string()).unwrap());
    for problem in
        cases.chain(gallery::ids().map(|id| gallery::open(id).unwrap())).filter(Problem::has_steady_state)
    {
        assert!(redo(problem, 0.0) >= 9);
    }
}

#[test]
fn so_can_those_of_the_kinds_that_the_cases_lack() {
    let pin = |tip: &str| json!({ "profile": "pin", "count": 3, "length": 0.05, "diameter": 0.004, "k": 50, "tip": tip });
    let mut held = pin("held");
    held["tip_temperature"] = json!(70);
    let variants = [
        (json!({ "thickness": 0.01, "k": 2, "current": 30, "resistivity": 1e-5 }), held),
        (json!({ "thickness": 0.01, "k": 2, "voltage": 0.5, "resistivity": 1e-5 }), pin("infinite")),
        (json!({ "thickness": 0.01, "k": { "k0": 2, "beta": 0.01 }, "power": 900 }), pin("convective")),
        (json!({ "heater_power": 40 }), pin("adiabatic")),
    ];
    for (layer, fins) in variants {
        let geometry = json!({ "shape": "cylinder", "inner_radius": 0.01, "length": 2 });
        let document = json!({ "version": 1, "geometry": geometry, "inside": { "fluid": 30, "h": 50 }, "layers": [layer], "outside": { "fluid": 20, "h": 40, "fins": fins } });
        assert!(redo(Problem::from_json(&document.to_string()).unwrap(), 0.0) > 30);
    }
}

proptest! {
    #![proptest_config(walls::seeded(300))]

    #[test]
    fn and_those_of_random_walls(document in walls::mixed()) {
        // A drop too small for a float to hold leaves nanowatts of noise in an energy check.
        redo(Problem::from_json(&document.to_string()).unwrap(), 1e-7);
    }
}

#[test]
fn the_arithmetic_mean_area_is_under_4_percent_off_up_to_twice_the_radius() {
    // 1 − (1/ln 2)/1.5
    let text = working(&gallery::open("hollow-cylinder").unwrap()).unwrap().plain();
    assert!(text.contains("the arithmetic mean would make R 3.8 % too small"), "{text}");
}

#[test]
fn a_name_stays_text_in_latex() {
    let mut problem = gallery::open("steel-plate").unwrap();
    problem.layers[0].name = "\\input{x} 50% $a_b^c$ #1\n\\end".into();
    let latex = working(&problem).unwrap().latex();
    assert!(
        latex
            .contains(r"\textbackslash{}input\{x\} 50\% \$a\_b\textasciicircum{}c\$ \#1 \textbackslash{}end"),
        "{latex}"
    );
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
        insta::assert_snapshot!(id, working(&gallery::open(id).unwrap()).unwrap().plain());
    }
    insta::assert_snapshot!("latex", working(&gallery::open("bare-pipe").unwrap()).unwrap().latex());
}

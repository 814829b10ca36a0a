//! Solving backwards, sweeps, rankings and the dew point, against values worked out by hand.

mod common;
#[expect(dead_code, reason = "the plain walls are for other tests")]
mod walls;

use std::f64::consts::PI;

use heatstack_core::{
    Problem,
    editing::Draft,
    input::{Input, Key},
    output::Output,
    problem::{Place, Side},
    study::{Ask, Humidity, Influence, Sweep, Tool, film_band},
};
use proptest::{prelude::*, sample::Index};
use serde_json::{Value, json};

fn problem(changes: Value) -> Problem {
    Problem::from_json(&common::document(changes).to_string()).expect("a valid document")
}

fn assert_near(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance * expected.abs(), "{found} is not {expected}");
}

/// A tube of 2 mm radius at 80 °C, in a sleeve of k = 0.15.
fn sleeve(shape: &str, outside: Value) -> Problem {
    problem(json!({
        "geometry": { "shape": shape, "inner_radius": 0.002 }, "inside": { "temperature": 80 },
        "layers": [{ "thickness": 0.002, "k": 0.15 }], "outside": outside,
    }))
}

const THICKNESS: Input = Input { place: Place::Layer(0), key: Key::Thickness };

proptest! {
    #![proptest_config(walls::seeded(400))]

    #[test]
    fn a_hidden_input_is_found_again(document in walls::mixed(), which: Index, what: Index) {
        let problem = Problem::from_json(&document.to_string()).unwrap();
        let Ok(solution) = problem.solve() else { return Ok(()) };
        let (input, output) = (*which.get(&Input::all(&problem)), *what.get(&Output::all(&problem, &solution)));
        let (hidden, equals) = (input.get(&problem).unwrap(), output.answer(&solution).unwrap());

        // Only an input that shows in the result can be found from it.
        let shows = |factor: f64| {
            let mut other = problem.clone();
            input.vary(&mut other, hidden * factor).ok()?;
            let result = output.answer(&other.solve().ok()?)?;
            ((result - equals).abs() > 1e-6 * (equals.abs() + 273.0)).then_some(other)
        };
        let (Some(_), Some(disguised)) = (shows(0.99).or(shows(1.01)), shows(1.7).or(shows(0.6))) else { return Ok(()) };
        let ask = Ask { vary: input.pointer(), until: output.pointer(), equals, is_relative: false, between: None };
        let answers = ask.find(&disguised).unwrap().answers;
        prop_assert!(answers.is_sorted());
        prop_assert!(answers.iter().any(|answer| (answer / hidden - 1.0).abs() < 1e-5), "{ask:?}: {hidden} is not in {answers:?}");
    }

    #[test]
    fn pointers_lead_to_every_number_of_the_document_and_the_results(document in walls::mixed()) {
        let problem = Problem::from_json(&document.to_string()).unwrap();
        let (written, inputs) = (serde_json::to_value(&problem).unwrap(), Input::all(&problem));
        for input in inputs.iter().filter(|input| input.key != Key::GasK) {
            prop_assert_eq!(written.pointer(&input.pointer()).and_then(Value::as_f64), input.get(&problem));
        }
        for pointer in numbers_in(&written, String::new()).into_iter().filter(|pointer| pointer != "/version") {
            prop_assert!(Input::named(&problem, &pointer).is_ok(), "{pointer}");
        }
        let Ok(solution) = problem.solve() else { return Ok(()) };
        let results = serde_json::to_value(&solution).unwrap();
        for pointer in numbers_in(&results, String::new()) {
            prop_assert_eq!(Output::named(&problem, &pointer).unwrap().answer(&solution), results.pointer(&pointer).unwrap().as_f64());
        }
    }
}

fn numbers_in(value: &Value, pointer: String) -> Vec<String> {
    match value {
        Value::Number(_) => vec![pointer],
        Value::Array(items) => items
            .iter()
            .enumerate()
            .flat_map(|(n, item)| numbers_in(item, format!("{pointer}/{n}")))
            .collect(),
        Value::Object(fields) => {
            fields.iter().flat_map(|(name, item)| numbers_in(item, format!("{pointer}/{name}"))).collect()
        }
        _ => Vec::new(),
    }
}

#[test]
fn what_cannot_be_answered_says_why() {
    // The brick passes 20 K / (0.2 + L/0.5) m²·K/W: at most 100 W, and 50 W as it stands.
    let ask = |vary: &str, until: &str, equals: f64| {
        problem(json!({ "ask": { "vary": vary, "until": until, "equals": equals } })).results()
    };
    for (vary, until, equals, words) in [
        (
            "/layers/0/thickness",
            "/heat_rate",
            120.0,
            "120 W cannot be reached. By changing “Brick: thickness”, “Heat rate, outwards” can go from 0 W to 100 W.",
        ),
        ("/layers/0/thickness", "/heat_rate", -30.0, "Mind the sign"),
        ("/layers/0/thickness", "/temperatures/0", 20.0, "never gets there"),
        (
            "/geometry/area",
            "/u_outside",
            3.0,
            "“U-value” does not depend on “Wall: area”: it stays at 2.50 W/(m²·K)",
        ),
        ("/geometry/area", "/heat_rate", -3.0, "from 0 W upwards"),
    ] {
        let results = ask(vary, until, equals).unwrap();
        let warning = results.steady.unwrap().warnings.join(" ");
        assert!(results.answers == Some(Vec::new()) && warning.contains(words), "{warning}");
    }
    for (vary, until, words) in [
        ("/layers/1/k", "/heat_rate", "“/layers/1/k” points to no number in this problem"),
        ("/layers/0/name", "/heat_rate", "points to no number"),
        ("/layers/0/k", "/temperatures/2", "“/temperatures/2” points to no number in the results"),
        ("/layers/0/k", "/critical_radius", "no result “Critical radius”"),
    ] {
        assert!(ask(vary, until, 1.0).unwrap_err().to_string().contains(words), "{words}");
    }
    let backwards = json!({ "ask": { "vary": "", "until": "", "equals": 1, "between": [2, 1] } });
    assert!(
        common::solve(backwards)
            .unwrap_err()
            .to_string()
            .contains("ask.between must give the lower end first")
    );
}

#[test]
fn half_of_todays_heat_rate_stays_that_target_once_applied() {
    let mut draft = Draft::new(problem(json!({})));
    draft.open_tool(Tool::Solve);
    let finding = draft.problem.study.ask.as_ref().unwrap().find(&draft.problem).unwrap();
    draft.apply_answer(finding.answers[0], finding.target);
    // 0.8 m²·K/W in all, of which the films are 0.2.
    assert_eq!(draft.problem.layers[0].thickness(), 0.3);
    let ask = draft.problem.study.ask.as_ref().unwrap();
    assert!(ask.equals == 25.0 && ask.is_met(&draft.problem));
}

#[test]
fn a_question_follows_its_layer_and_goes_with_it() {
    let layers =
        json!([{ "thickness": 0.1, "k": 1 }, { "thickness": 0.2, "k": 2 }, { "thickness": 0.3, "k": 3 }]);
    let ask = json!({ "vary": "/layers/0/k", "until": "/temperatures/2", "equals": 5 });
    let before = Draft::new(problem(json!({ "layers": layers, "ask": ask })));
    let edited = |change: fn(&mut Draft)| {
        let mut draft = before.clone();
        change(&mut draft);
        draft.mend(&before);
        (draft.problem.study.ask.map(|ask| ask.vary + &ask.until), draft.remarks.len())
    };
    assert_eq!(edited(|draft| draft.move_layer(0, 2)), (Some("/layers/2/k/temperatures/1".into()), 0));
    assert_eq!(edited(|draft| draft.remove_layer(0)), (None, 1));
}

#[test]
fn a_dragged_interface_stops_at_what_can_be_reached() {
    let mut wall = problem(json!({ "follow": "/layers/0/thickness" }));
    let face = Input { place: Place::Tools, key: Key::Interface(0) };
    // 2 K over the inside film is 20 W, which needs 1 m²·K/W in all.
    face.set(&mut wall, 18.0).unwrap();
    assert_eq!(wall.layers[0].thickness(), 0.4);
    assert!(face.set(&mut wall, 5.0).unwrap_err().contains("Only 10.0 °C to 19.9 °C"));
    face.pull(&mut wall, 5.0).unwrap();
    assert_near(wall.solve().unwrap().temperatures[0], 10.0, 1e-4);
}

#[test]
fn the_peak_is_at_the_critical_radius_until_radiation_moves_it() {
    let marks = |problem: &Problem| {
        Sweep::suggested(problem, THICKNESS, Output::HeatRate).curve(problem).unwrap().insulating.unwrap()
    };
    let pipe = marks(&sleeve("cylinder", json!({ "fluid": 20, "h": 10 })));
    assert_near(pipe.peak.unwrap() + 0.002, 0.15 / 10.0, 1e-6);
    let even = pipe.break_even.unwrap() + 0.002;
    assert_near((even / 0.002).ln() / 0.15 + 1.0 / (10.0 * even), 1.0 / (10.0 * 0.002), 1e-6);

    // However thick, a shell resists less than 1/(4πkr), and here the bare film resists more.
    let ball = marks(&sleeve("sphere", json!({ "fluid": 20, "h": 10 })));
    assert_near(ball.peak.unwrap() + 0.002, 2.0 * 0.15 / 10.0, 1e-6);
    assert_eq!(ball.break_even, None);

    // At the peak, r = k / (d flux / dT) at the surface.
    let mut radiating = sleeve("cylinder", json!({ "fluid": 20, "h": 10, "emissivity": 0.9 }));
    let peak = marks(&radiating).peak.unwrap();
    THICKNESS.set(&mut radiating, peak).unwrap();
    let surface = radiating.solve().unwrap().temperatures[1] + 273.15;
    assert_near(peak + 0.002, 0.15 / (10.0 + 4.0 * 0.9 * 5.670_374_419e-8 * surface.powi(3)), 1e-5);

    assert_eq!(marks(&sleeve("cylinder", json!({ "fluid": 20, "h": 100 }))).peak, None);
}

#[test]
fn a_sweep_has_gaps_where_there_is_no_answer() {
    // Drawing more than 273.15 K / 0.3 m²·K/W out of the inside face would take it below absolute zero.
    let sweep = json!({ "vary": "/inside/flux", "show": "/temperatures/0", "between": [-2000, 0] });
    let wall = problem(json!({ "inside": { "flux": -100 }, "sweep": sweep }));
    let points = wall.study.sweep.as_ref().unwrap().curve(&wall).unwrap().points;
    assert_eq!(points.len(), 200);
    for (flux, temperature) in points {
        assert_eq!(temperature.is_some(), flux > -910.5);
        assert!(temperature.is_none_or(|temperature| (temperature - 0.3 * flux).abs() < 1e-9));
    }
}

#[test]
fn inputs_are_ranked_and_h_matters_only_where_its_film_does() {
    let wall =
        problem(json!({ "inside": { "fluid": 20, "h": 5 }, "layers": [{ "thickness": 0.1, "k": 0.04 }] }));
    let ranking = Influence::ranking(&wall, Output::U(Side::Outside));
    let pointers: Vec<String> = ranking.iter().map(|influence| influence.input.pointer()).collect();
    assert_eq!(pointers, ["/layers/0/k", "/layers/0/thickness", "/inside/h", "/outside/h"]);
    assert_near(ranking[1].changes[1].unwrap(), 1.0 / 3.05 - 1.0 / 2.8, 1e-12);
    let [low, high] = film_band(&wall, Output::HeatRate).unwrap();
    assert_near(low, 20.0 / (2.5 + 0.3 / 0.75), 1e-12);
    assert_near(high, 20.0 / (2.5 + 0.3 / 1.25), 1e-12);
}

#[test]
fn dew_points_agree_with_steam_tables() {
    // Saturation pressures in kPa, by IAPWS-IF97. Air at one of these temperatures whose vapour has the pressure of
    // another has that other as its dew point.
    let table = [
        (0.01, 0.611_66),
        (10.0, 1.2282),
        (20.0, 2.3392),
        (30.0, 4.2467),
        (50.0, 12.351),
        (80.0, 47.415),
        (100.0, 101.42),
    ];
    for (index, (air, saturated)) in table.into_iter().enumerate() {
        for &(expected, pressure) in &table[..=index] {
            let room = problem(json!({ "inside": { "fluid": air, "h": 10 } }));
            let found =
                Humidity { side: Side::Inside, relative: pressure / saturated }.dew_point(&room).unwrap();
            assert!(
                (found - expected).abs() < if air <= 50.0 { 0.06 } else { 0.6 },
                "{found} for {expected} at {air}"
            );
        }
    }
    // The brick runs from 15 °C to 5 °C.
    let stretches = common::solve(json!({})).unwrap().colder_than(9.0);
    assert!(stretches.len() == 1 && (stretches[0][0] - 0.06).abs() < 1e-12 && stretches[0][1] == 0.1);
}

#[test]
fn the_examples_have_their_answers() {
    let answers =
        |id: &str| Problem::from_link(&format!("example={id}")).unwrap().results().unwrap().answers.unwrap();
    assert_near(answers("guarded-hot-plate")[0], 3.2 * 0.025 / (0.09 * 25.0), 1e-9);
    let resistance = (1.69_f64 / 0.89).ln() / (2.0 * PI * 0.14) + 1.0 / (12.0 * 2.0 * PI * 0.00169);
    assert_near(
        answers("largest-current")[0],
        (40.0 / resistance * PI * 0.00089_f64.powi(2) / 2.06e-8).sqrt(),
        1e-4,
    );
    assert_eq!(answers("safe-surface").len(), 1);
}

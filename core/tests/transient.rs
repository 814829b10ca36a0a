//! Runs over time, against exact solutions that are worked out here. `-- --nocapture` prints the largest errors.

#[expect(dead_code, reason = "nothing here is solved for its steady state alone")]
mod common;
#[expect(dead_code, reason = "the plain walls are for other tests")]
mod walls;

use std::f64::consts::{PI, TAU};

use heatstack_core::{
    Problem, Transient,
    problem::Side,
    transient::{Measures, Reading},
};
use proptest::prelude::*;
use serde_json::{Value, json};
use xsf::{bessel_j0, bessel_j1, erfc};

/// Of the temperature span.
const TOLERANCE: f64 = 1e-3;

fn problem(changes: Value) -> Problem {
    Problem::from_json(&common::document(changes).to_string()).expect("a valid document")
}

fn at_end(problem: &Problem) -> Transient {
    problem.results().expect("results").transient.expect("a transient")
}

fn measures(problem: &Problem) -> Measures {
    Measures::new(problem, &problem.run().expect("a run")).expect("measures")
}

fn solid(thickness: f64, k: f64, capacity: f64) -> Value {
    json!({ "thickness": thickness, "k": k, "density": capacity, "specific_heat": 1 })
}

/// A slab, rod or ball of size 1 and diffusivity 1, cooling from 1 to 0.
fn unit_body(shape: &str, biot: f64, fourier: f64) -> Problem {
    let geometry = if shape == "plane" {
        json!({ "shape": shape })
    } else {
        json!({ "shape": shape, "inner_radius": 0 })
    };
    problem(json!({
        "geometry": geometry, "inside": { "insulated": true }, "layers": [solid(1.0, 1.0, 1.0)], "outside": { "fluid": 0, "h": biot },
        "probes": [0.3, 0.8], "transient": { "initial": 1, "time": fourier },
    }))
}

/// The eigenfunction of a shape, and minus its slope.
fn modes(shape: &str) -> [fn(f64) -> f64; 2] {
    match shape {
        "plane" => [f64::cos, f64::sin],
        "cylinder" => [bessel_j0, bessel_j1],
        _ => [|x| if x == 0.0 { 1.0 } else { x.sin() / x }, |x| (x.sin() - x * x.cos()) / (x * x)],
    }
}

fn eigenvalues(shape: &str, biot: f64) -> Vec<f64> {
    let [mode, fall] = modes(shape);
    let is_above = |x: f64| x * fall(x) > biot * mode(x);
    let brackets = (1..20_000)
        .map(|step| [0.01 * f64::from(step), 0.01 * f64::from(step + 1)])
        .filter(|ends| is_above(ends[0]) != is_above(ends[1]));
    let halve = |[low, high]: [f64; 2], _| {
        if is_above(low) == is_above(low.midpoint(high)) {
            [low.midpoint(high), high]
        } else {
            [low, low.midpoint(high)]
        }
    };
    brackets.map(|ends| (0..45).fold(ends, halve)[0]).collect()
}

/// The series of Incropera et al., chapter 5.
fn series(shape: &str, roots: &[f64], fourier: f64, x: f64) -> f64 {
    let weight = |z: f64| match shape {
        "plane" => 4.0 * z.sin() / (2.0 * z + (2.0 * z).sin()),
        "cylinder" => 2.0 * bessel_j1(z) / (z * (bessel_j0(z).powi(2) + bessel_j1(z).powi(2))),
        _ => 4.0 * (z.sin() - z * z.cos()) / (2.0 * z - (2.0 * z).sin()),
    };
    roots.iter().map(|&z| weight(z) * (-z * z * fourier).exp() * modes(shape)[0](z * x)).sum()
}

#[test]
fn slab_rod_and_ball_follow_their_series() {
    for shape in ["plane", "cylinder", "sphere"] {
        let (mut at_the_end, mut on_the_way) = (0.0_f64, 0.0_f64);
        for biot in [0.01, 0.1, 1.0, 10.0, 100.0] {
            let roots = eigenvalues(shape, biot);
            let constant = measures(&unit_body(shape, biot, 1.0)).time_constant;
            assert!((constant * roots[0].powi(2) - 1.0).abs() < 1e-3, "{shape} {biot}: {constant}");
            for fourier in [0.002, 0.05, 0.3, constant, 5.0 * constant, 200.0 * constant] {
                let run = unit_body(shape, biot, fourier).run().unwrap();
                for share in
                    [0.01, 0.033, 0.21, 0.555, 1.0].into_iter().filter(|share| share * fourier >= 5e-4)
                {
                    let state = run.state(&run.at(share * fourier));
                    let found =
                        [state.temperatures[0], state.probes[0], state.probes[1], state.temperatures[1]];
                    let misses = found
                        .iter()
                        .zip([0.0, 0.3, 0.8, 1.0])
                        .map(|(found, x)| (found - series(shape, &roots, share * fourier, x)).abs());
                    let worst = if share == 1.0 { &mut at_the_end } else { &mut on_the_way };
                    *worst = misses.fold(*worst, f64::max);
                }
            }
        }
        println!("{shape}: {at_the_end:.1e} at the end, {on_the_way:.1e} on the way");
        assert!(at_the_end.max(on_the_way) < TOLERANCE);
    }
}

#[test]
fn a_foil_on_a_metre_of_concrete_is_a_semi_infinite_solid_for_a_millisecond_and_for_a_day() {
    let (k, capacity) = (1.4, 2300.0 * 880.0);
    let mut worst = 0.0_f64;
    for time in [1e-3, 1.0, 3600.0, 86_400.0] {
        let reach = 2.0 * f64::sqrt(k / capacity * time);
        let depths = [0.1, 0.5, 1.0, 1.5].map(|share| share * reach);
        let wall = problem(json!({
            "inside": { "temperature": 1 }, "layers": [solid(1e-6, 401.0, 3.4e6), solid(1.0, k, capacity)], "outside": { "insulated": true },
            "probes": depths.map(|depth| depth + 1e-6), "transient": { "initial": 0, "time": time },
        }));
        let state = at_end(&wall);
        worst = state
            .probes
            .iter()
            .zip(depths)
            .map(|(found, depth)| (found - erfc(depth / reach)).abs())
            .fold(worst, f64::max);
        let flux = f64::sqrt(k * capacity / (PI * time));
        assert!(
            (state.heat_rate_inside / flux - 1.0).abs() < TOLERANCE
                && ((state.energy - 3.4) / (2.0 * flux * time) - 1.0).abs() < TOLERANCE,
            "{state:?}"
        );
    }
    println!("semi-infinite solid: {worst:.1e}");
    assert!(worst < TOLERANCE);
}

#[test]
fn the_same_wall_after_a_month_follows_the_series_of_a_slab() {
    let fourier = 1.4 / (2300.0 * 880.0) * 30.0 * 86_400.0;
    let wall = problem(json!({
        "inside": { "insulated": true }, "layers": [solid(1.0, 1.4, 2300.0 * 880.0), solid(1e-6, 401.0, 3.4e6)], "outside": { "fluid": 0, "h": 14 },
        "transient": { "initial": 1, "time": 30 * 86_400 },
    }));
    assert!(
        (at_end(&wall).temperatures[0] - series("plane", &eigenvalues("plane", 10.0), fourier, 0.0)).abs()
            < 1e-5
    );
}

#[test]
fn nothing_rings_after_a_step() {
    for time in [1e-6, 1e-2, 10.0, 1e4, 1e8] {
        let layers = [
            solid(1e-4, 400.0, 3.4e6),
            json!({ "contact": 1e-4 }),
            solid(0.01, 50.0, 3.6e6),
            solid(0.1, 0.04, 3e4),
        ];
        let wall = problem(
            json!({ "inside": { "temperature": 1 }, "layers": layers, "outside": { "temperature": 0 }, "transient": { "initial": 0, "time": time } }),
        );
        let run = wall.run().unwrap();
        for interface in 1..4 {
            let course: Vec<f64> = run
                .frames
                .iter()
                .map(|frame| run.read(frame, Reading::Temperature(interface)).unwrap())
                .collect();
            assert!(course.windows(2).all(|pair| pair[1] > pair[0] - 2e-4), "{time} s: {course:?}");
        }
    }
}

#[test]
fn a_thin_plate_cools_by_radiation_as_the_lumped_law_says() {
    // To surroundings at absolute zero, 1/T³ grows at 3εσ/(ρcL).
    let plate = problem(json!({
        "inside": { "insulated": true }, "layers": [solid(1e-3, 4000.0, 3e6)], "outside": { "emissivity": 0.8, "surroundings": -273.15 },
        "transient": { "initial": 726.85, "time": 600 },
    }));
    let expected = (1e-9_f64 + 3.0 * 0.8 * 5.670_374_419e-8 / 3e3 * 600.0).powf(-1.0 / 3.0) - 273.15;
    assert!(
        (at_end(&plate).temperatures[0] - expected).abs() < 0.02
            && (measures(&plate).lumped_at(600.0).unwrap() - expected).abs() < 0.05
    );
}

#[test]
fn biot_and_the_time_to_settle_are_the_textbook_ones() {
    let (ball, root) = (measures(&unit_body("sphere", 0.24, 1.0)), eigenvalues("sphere", 0.24));
    let biot = ball.biot.unwrap();
    assert!((biot.lumped - 0.08).abs() < 1e-12 && (biot.across - 0.24).abs() < 1e-12);
    assert!((ball.lumped_at(0.9).unwrap() - f64::exp(-3.0 * 0.24 * 0.9)).abs() < 1e-5);
    assert!((series("sphere", &root, ball.settling_time.unwrap(), 0.0) - 0.05).abs() < 1e-5);
    assert_eq!(measures(&unit_body("sphere", 0.33, 1.0)).lumped_at(0.9), None);
}

#[test]
fn a_cycle_comes_through_a_slab_late_and_damped() {
    // Between two held faces the heat rate goes as z / sinh z, with z = (1 + i)·L/δ.
    for (side, depths) in [("outside", 0.5), ("outside", 3.0), ("inside", 8.0)] {
        let mut changes = json!({
            "inside": { "temperature": 0 }, "outside": { "temperature": 0 }, "layers": [solid(depths, 1.0, 1.0)],
            "transient": { "initial": 0, "time": 30.3 * PI },
        });
        changes[side] = json!({ "temperature": { "mean": 0, "amplitude": 1, "period": PI } });
        let (wall, [real, imaginary]) =
            (problem(changes), [f64::sinh(depths) * depths.cos(), depths.cosh() * depths.sin()]);
        let decrement = depths * 2_f64.sqrt() / real.hypot(imaginary);
        let phase = imaginary.atan2(real) + TAU * (depths / TAU).round() - PI / 4.0;
        let swing = measures(&wall).swings[0];
        assert!(
            (swing.decrement / decrement - 1.0).abs() < 2e-3 && (2.0 * swing.lag / phase - 1.0).abs() < 3e-3,
            "{swing:?}"
        );
        let state = at_end(&wall);
        let found = if swing.side == Side::Inside { state.heat_rate } else { -state.heat_rate_inside };
        assert!((found * depths / decrement - (0.3 * TAU - phase).sin()).abs() < 5e-3, "{depths}");
    }
}

#[test]
fn a_run_can_start_from_the_pinned_design() {
    // The brick's mean falls from 10 °C to 5 °C, and it holds 0.1 MJ/K.
    let brick = json!([solid(0.1, 0.5, 1e6)]);
    let front = |time: f64| {
        problem(json!({
            "layers": brick, "outside": { "fluid": -10, "h": 10 }, "compare": common::document(json!({})), "transient": { "initial": "compare", "time": time },
        }))
    };
    assert!(
        (at_end(&front(10.0)).temperatures[0] - 15.0).abs() < 1e-9
            && (at_end(&front(1e6)).energy / -5e5 - 1.0).abs() < 1e-9
    );
}

#[test]
fn times_are_found_or_refused_with_the_reason() {
    let when = |equals: f64, changes: Value| {
        let mut document = serde_json::to_value(unit_body("plane", 1.0, 1e-3)).unwrap();
        document["ask"] =
            json!({ "vary": "/transient/time", "until": "/transient/temperatures/1", "equals": equals });
        changes.as_object().unwrap().iter().for_each(|(name, value)| document[name] = value.clone());
        Problem::from_json(&document.to_string()).unwrap().results()
    };
    for equals in [0.95, 0.5, 0.01] {
        let answers = when(equals, json!({})).unwrap().answers.unwrap();
        assert!(
            answers.len() == 1
                && (series("plane", &eigenvalues("plane", 1.0), answers[0], 1.0) - equals).abs() < 1e-4
        );
    }
    for equals in [0.0, 2.0] {
        let results = when(equals, json!({})).unwrap();
        assert!(
            results.answers == Some(Vec::new())
                && results.steady.unwrap().warnings[0].contains("never passes")
        );
    }
    // With 1 W/m² going in and none out, the face runs a third of a degree above the mean.
    let heated = when(500.0, json!({ "outside": { "flux": 1 } })).unwrap();
    assert!(heated.steady.is_none() && (heated.answers.unwrap()[0] - (499.0 - 1.0 / 3.0)).abs() < 1e-2);
    let swinging = json!({ "outside": { "fluid": { "mean": 0, "amplitude": 1, "period": 1 }, "h": 1 } });
    assert!(when(0.5, swinging).unwrap_err().to_string().contains("between"));
}

#[test]
fn what_cannot_be_run_is_named() {
    let timeline = json!({ "initial": 0, "time": 1e3 });
    let (rated, insulated) = (json!({ "thickness": 0.1, "resistance": 1 }), json!({ "insulated": true }));
    for (changes, cause) in [
        (json!({}), "Layer 1 (Brick): to follow it over time, give its density and its specific heat"),
        (
            json!({ "layers": [{ "thickness": 0.1, "resistance": 1, "density": 30 }] }),
            "give its specific heat",
        ),
        (json!({ "layers": [rated], "inside": insulated, "outside": insulated }), "No layer stores heat"),
        (
            json!({ "layers": [solid(0.1, 1.0, 1e3)], "inside": insulated, "outside": { "flux": -100 } }),
            "below absolute zero",
        ),
        (
            json!({ "layers": [rated], "inside": { "temperature": { "mean": 0, "amplitude": 1, "period": 1 } } }),
            "400 periods",
        ),
    ] {
        let mut changes = changes;
        changes["transient"] = timeline.clone();
        let message = problem(changes).results().unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn a_run_that_is_too_hard_says_so() {
    // A k that leaps ten-thousandfold within a degree makes a front sharper than any mesh here.
    let k = json!({ "table": [[0, 0.01], [50, 0.01], [51, 100], [100, 100]] });
    let wall = problem(json!({
        "inside": { "temperature": 100 }, "layers": [{ "thickness": 1, "k": k, "density": 1000, "specific_heat": 1000 }], "outside": { "insulated": true },
        "transient": { "initial": 0, "time": 1000 },
    }));
    assert!(at_end(&wall).warnings[0].contains("did not reach its accuracy"));
}

/// Any wall that has a steady state, with every solid storing heat, from any start.
fn timed() -> impl Strategy<Value = (Problem, f64)> {
    (walls::mixed(), 3.0..6.6_f64, -250.0..1400.0).prop_filter_map(
        "no steady state",
        |(mut document, capacity, initial)| {
            for layer in document["layers"]
                .as_array_mut()?
                .iter_mut()
                .filter(|layer| layer.get("k").is_some() && layer.get("emissivities").is_none())
            {
                (layer["density"], layer["specific_heat"]) = (json!(10_f64.powf(capacity)), json!(1));
            }
            document["transient"] = json!({ "initial": initial, "time": 1 });
            let problem = Problem::from_json(&document.to_string()).ok()?;
            problem.solve().ok()?;
            let constant = problem.time_constant().ok()?;
            (constant > 0.0).then_some((problem, constant))
        },
    )
}

/// `None` for the refusals that a random start may earn. Failing to converge is not one of them.
fn run_for(mut problem: Problem, time: f64) -> Option<heatstack_core::transient::Run> {
    problem.transient.as_mut()?.time = time;
    let fair = ["absolute zero", "k is zero", "table for air"];
    problem
        .run()
        .inspect_err(|error| assert!(fair.iter().any(|cause| error.to_string().contains(cause)), "{error}"))
        .ok()
}

proptest! {
    #![proptest_config(walls::seeded(150))]

    #[test]
    fn the_energy_stored_is_the_heat_that_came_in((problem, constant) in timed(), share in 0.01..3.0) {
        let solution = problem.solve().unwrap();
        let released: f64 = (0..problem.layers.len()).map(|layer| solution.source(layer)).sum();
        let Some(run) = run_for(problem, share * constant) else { return Ok(()) };
        let (half, end) = (run.at(run.duration() / 2.0), run.at(run.duration()));
        let traffic = run.frames.iter().fold(0.0_f64, |most, frame| most.max(frame.energy.abs()))
            + run.duration() * (end.heat_rates[0].abs() + end.heat_rates[1].abs() + released.abs());
        prop_assert!((end.energy - end.heat_in).abs() <= 1e-6 * traffic, "{end:?}");

        // And again from the heat rates as they are reported, by the midpoint rule over the second half.
        let net = |step: u32| {
            let frame = run.at(half.time * (1.0 + (f64::from(step) + 0.5) / 200.0));
            frame.heat_rates[0] - frame.heat_rates[1] + released
        };
        let came_in = (0..200).map(net).sum::<f64>() * half.time / 200.0;
        prop_assert!((end.energy - half.energy - came_in).abs() <= 1e-4 * traffic, "{came_in} {half:?} {end:?}");
    }

    #[test]
    fn a_long_run_ends_on_the_steady_state((problem, constant) in timed()) {
        let steady = problem.solve().unwrap();
        let Some(run) = run_for(problem, 1e4 * constant) else { return Ok(()) };
        let end = run.state(&run.at(run.duration()));
        for (found, expected) in end.temperatures.iter().zip(&steady.temperatures) {
            prop_assert!((found - expected).abs() <= 1e-6 * (expected + 300.0), "{end:?} {steady:?}");
        }
    }
}

//! What must hold for any wall. The physics here is written out afresh from the document, apart from the solver's.

mod walls;

use std::f64::consts::PI;

use heatstack_core::{
    FaceResults, Problem, Solution,
    network::{Element, Network},
};
use proptest::prelude::*;
use serde_json::{Value, json};

const SIGMA: f64 = 5.670_374_419e-8;

fn read(document: &Value) -> Problem {
    Problem::from_json(&document.to_string()).expect("a valid document")
}

/// `None` for the refusals that a random wall may earn. Failing to converge is not one of them.
fn try_solve(document: &Value) -> Option<Solution> {
    let fair = [
        "Neither face",
        "nothing between them",
        "absolute zero",
        "k is zero",
        "table for air",
        "beyond anything real",
    ];
    read(document)
        .solve()
        .inspect_err(|error| assert!(fair.iter().any(|cause| error.to_string().contains(cause)), "{error}"))
        .ok()
}

fn solve(document: &Value) -> Solution {
    read(document).solve().expect("an answer")
}

fn layers(document: &Value) -> &[Value] {
    document["layers"].as_array().expect("layers")
}

fn number(value: &Value) -> f64 {
    value.as_f64().unwrap_or(0.0)
}

fn area(geometry: &Value, radius: f64) -> f64 {
    match geometry["shape"].as_str() {
        Some("plane") => number(&geometry["area"]),
        Some("cylinder") => 2.0 * PI * radius * number(&geometry["length"]),
        _ => 4.0 * PI * radius * radius,
    }
}

/// Simpson's rule.
fn integrate(from: f64, to: f64, steps: u32, function: impl Fn(f64) -> f64) -> f64 {
    let step = (to - from) / f64::from(steps);
    let slice = |n: u32| {
        let x = from + f64::from(n) * step;
        (function(x) + 4.0 * function(x + step / 2.0) + function(x + step)) * step / 6.0
    };
    (0..steps).map(slice).sum()
}

fn k_at(layer: &Value, t: f64) -> f64 {
    let k = &layer["k"];
    if let Some(terms) = k["polynomial"].as_array() {
        terms.iter().zip(0..).map(|(a, n)| number(a) * t.powi(n)).sum()
    } else if let Some(points) = k["table"].as_array() {
        let rise = |pair: &[Value]| {
            let along = (t - number(&pair[0][0])) / (number(&pair[1][0]) - number(&pair[0][0]));
            along.clamp(0.0, 1.0) * (number(&pair[1][1]) - number(&pair[0][1]))
        };
        number(&points[0][1]) + points.windows(2).map(rise).sum::<f64>()
    } else if k.is_object() {
        number(&k["k0"]) * (1.0 + number(&k["beta"]) * t)
    } else if let Some(parts) = layer["parallel"].as_array() {
        parts.iter().map(|part| number(&part["fraction"]) * number(&part["k"])).sum()
    } else {
        layer["resistance"].as_f64().map_or(number(k), |r| number(&layer["thickness"]) / r)
    }
}

fn fourth(celsius: f64) -> f64 {
    (celsius + 273.15).powi(4)
}

/// Checks one face. `outflow` is the heat that the solver says leaves through it.
fn check_face(face: &Value, results: &FaceResults, area: f64, t: f64, outflow: f64, scale: f64) {
    if let Some(fixed) = face["temperature"].as_f64() {
        return assert_eq!(t, fixed);
    }
    let fluid = number(&face["fluid"]);
    let h = face["h"].as_f64().or(results.h).unwrap_or(0.0);
    let count = number(&face["fins"]["count"]);
    let bare = area - count * PI * number(&face["fins"]["diameter"]).powi(2) / 4.0;
    let surroundings = face["surroundings"].as_f64().unwrap_or(fluid);
    let terms = [
        h * bare * (t - fluid),
        count * results.fin_heat_rate.unwrap_or(0.0),
        number(&face["emissivity"]) * SIGMA * area * (fourth(t) - fourth(surroundings)),
        -number(&face["flux"]) * area,
    ];
    let per_kelvin = (h + results.h_radiation.unwrap_or(0.0)) * area;
    let allowed = 1e-7 * terms.iter().fold(scale, |sum, term| sum + term.abs()) + 1e-7 * per_kelvin;
    assert!((terms.iter().sum::<f64>() - outflow).abs() <= allowed, "{terms:?} against {outflow}");
}

/// Checks Fourier's law, or its like, across one layer that `entering` W enter. Returns the W that the layer adds.
fn check_layer(
    geometry: &Value,
    layer: &Value,
    radius: f64,
    [t1, t2]: [f64; 2],
    entering: f64,
    scale: f64,
) -> f64 {
    let thickness = number(&layer["thickness"]);
    let (inner, outer) = (area(geometry, radius), area(geometry, radius + thickness));
    let slack = 1e-8 * (t1.abs() + t2.abs() + 273.0);
    if thickness == 0.0 {
        let drop = entering * number(&layer["contact"]) / inner;
        assert!((t1 - t2 - drop).abs() <= slack + 1e-7 * drop.abs(), "{t1} to {t2} across {layer}");
        return number(&layer["heater"]) * inner;
    }
    let generated =
        |x: f64| number(&layer["generation"]) * integrate(0.0, x, 1, |y| area(geometry, radius + y));
    // In steps of the logarithm, which follow a thick shell on a small bore.
    let reach = radius.max(1e-3);
    let across = |heat: &dyn Fn(f64) -> f64| {
        integrate(0.0, (thickness / reach).ln_1p(), 200, |u| {
            heat(reach * u.exp_m1()) / area(geometry, radius + reach * u.exp_m1()) * reach * u.exp()
        })
    };
    let unit_resistance = across(&|_| 1.0);
    if let Some(pair) = layer["emissivities"].as_array() {
        let exchange = SIGMA / (1.0 / (number(&pair[0]) * inner) + (1.0 / number(&pair[1]) - 1.0) / outer);
        let passed = exchange * (fourth(t1) - fourth(t2)) + number(&layer["k"]) * (t1 - t2) / unit_resistance;
        let per_kelvin =
            4.0 * exchange * fourth(t1.max(t2)).powf(0.75) + number(&layer["k"]) / unit_resistance;
        assert!(
            (passed - entering).abs() <= 1e-6 * scale + slack * per_kelvin,
            "{passed} against {entering} across {layer}"
        );
    } else {
        let (kirchhoff, wanted) =
            (integrate(t2, t1, 1000, |t| k_at(layer, t)), across(&|x| entering + generated(x)));
        let allowed = 1e-4 * kirchhoff.abs()
            + 1e-7 * scale * unit_resistance
            + slack * k_at(layer, t1).max(k_at(layer, t2));
        assert!((kirchhoff - wanted).abs() <= allowed, "{kirchhoff} against {wanted} across {layer}");
    }
    generated(thickness)
}

fn check_balance(document: &Value, solution: &Solution) {
    let (geometry, t) = (&document["geometry"], &solution.temperatures);
    let (mut radius, mut heat_rate) = (number(&geometry["inner_radius"]), solution.heat_rate_inside);
    let mut scale = solution.heat_rate.abs() + heat_rate.abs();
    check_face(&document["inside"], &solution.inside, area(geometry, radius), t[0], -heat_rate, scale);
    for (layer, ends) in layers(document).iter().zip(t.windows(2)) {
        heat_rate += check_layer(geometry, layer, radius, [ends[0], ends[1]], heat_rate, scale);
        radius += number(&layer["thickness"]);
        scale = scale.max(heat_rate.abs());
    }
    assert!(
        (heat_rate - solution.heat_rate).abs() <= 1e-9 * scale,
        "{heat_rate} against {}",
        solution.heat_rate
    );
    check_face(
        &document["outside"],
        &solution.outside,
        area(geometry, radius),
        t[t.len() - 1],
        solution.heat_rate,
        scale,
    );
}

fn assert_close(found: f64, expected: f64, tolerance: f64, floor: f64) {
    assert!((found - expected).abs() <= tolerance * (expected.abs() + floor), "{found} against {expected}");
}

fn plane() -> BoxedStrategy<Value> {
    Just(json!({ "shape": "plane", "area": 1 })).boxed()
}

#[test]
fn most_random_mixes_have_an_answer() {
    use proptest::{strategy::ValueTree, test_runner::TestRunner};
    let mut runner = TestRunner::new(walls::seeded(1));
    let solved = (0..300)
        .filter(|_| try_solve(&walls::mixed().new_tree(&mut runner).unwrap().current()).is_some())
        .count();
    assert!(solved > 200, "only {solved} of 300, so the properties below would test little");
}

proptest! {
    #![proptest_config(walls::seeded(400))]

    #[test]
    fn plain_walls_balance(document in walls::plain(walls::geometry())) {
        check_balance(&document, &solve(&document));
    }

    #[test]
    fn splitting_a_layer_changes_nothing(document in walls::mixed(), pick: prop::sample::Index, share in 0.05..0.95) {
        let solids: Vec<usize> = (0..layers(&document).len())
            .filter(|&n| !layers(&document)[n]["k"].is_null() && layers(&document)[n]["emissivities"].is_null())
            .collect();
        let (Some(whole), false) = (try_solve(&document), solids.is_empty()) else { return Ok(()) };
        let (index, mut split) = (*pick.get(&solids), document.clone());
        let (layer, thickness) = (layers(&document)[index].clone(), number(&layers(&document)[index]["thickness"]));
        split["layers"].as_array_mut().unwrap().insert(index, layer);
        split["layers"][index]["thickness"] = json!(thickness * share);
        split["layers"][index + 1]["thickness"] = json!(thickness * (1.0 - share));
        let mut parts = solve(&split);
        assert_close(parts.temperatures.remove(index + 1), whole.temperature_in(index, thickness * share), 1e-6, 273.0);
        assert_close(parts.heat_rate, whole.heat_rate, 1e-6, whole.heat_rate_inside.abs() + 1e-9);
        assert_close(parts.peak.temperature, whole.peak.temperature, 1e-6, 273.0);
        for (&after, &before) in parts.temperatures.iter().zip(&whole.temperatures) {
            assert_close(after, before, 1e-6, 273.0);
        }
    }

    #[test]
    fn swapping_the_faces_of_a_wall_mirrors_it(document in prop_oneof![walls::plain(plane()), walls::mixed()]) {
        let (Some(forward), true) = (try_solve(&document), document["geometry"]["shape"] == "plane") else { return Ok(()) };
        let mut swapped = document.clone();
        (swapped["inside"], swapped["outside"]) = (document["outside"].clone(), document["inside"].clone());
        swapped["layers"].as_array_mut().unwrap().reverse();
        let backward = solve(&swapped);
        assert_close(-backward.heat_rate_inside, forward.heat_rate, 1e-7, forward.heat_rate_inside.abs() + 1e-9);
        for (&mirrored, &original) in backward.temperatures.iter().rev().zip(&forward.temperatures) {
            assert_close(mirrored, original, 1e-7, 273.0);
        }
    }

    #[test]
    fn a_very_large_radius_tends_to_the_plane(mut document in walls::plain(plane()), sphere: bool) {
        let flat = solve(&document);
        document["geometry"] = json!({ "shape": if sphere { "sphere" } else { "cylinder" }, "inner_radius": 1e9 });
        let curved = solve(&document);
        assert_close(curved.outside.heat_flux, flat.heat_rate, 1e-7, 0.0);
        for (&on_curve, &on_plane) in curved.temperatures.iter().zip(&flat.temperatures) {
            assert_close(on_curve, on_plane, 1e-6, 273.0);
        }
    }

    #[test]
    fn a_link_round_trips_exactly(document in walls::mixed()) {
        let problem = read(&document);
        prop_assert_eq!(Problem::from_link(&problem.to_link()), Ok(problem));
    }

    #[test]
    fn the_network_obeys_kirchhoff_and_ohm(document in walls::mixed()) {
        let Some(solution) = try_solve(&document) else { return Ok(()) };
        let network = Network::new(&read(&document), &solution);
        let most = network.stages.iter().flat_map(|stage| &stage.branches).fold(0.0, |most: f64, branch| most.max(branch.heat_rate.abs()));
        for (stage, ends) in network.stages.iter().zip(network.nodes.windows(2)) {
            let is_first = ends[0].at != heatstack_core::network::Anchor::Interface(0) && std::ptr::eq(stage, &network.stages[0]);
            let mut carried = 0.0;
            for branch in &stage.branches {
                carried += match branch.element {
                    Element::Resistor(resistance) => {
                        let far = |end: usize| if is_first == (end == 0) { branch.terminal.or(ends[end].temperature) } else { ends[end].temperature };
                        if let Some(resistance) = resistance {
                            assert_close(branch.heat_rate * resistance, far(0).unwrap() - far(1).unwrap(), 1e-6, far(0).unwrap().abs() + 273.0);
                        }
                        branch.heat_rate
                    }
                    Element::Input => if is_first { branch.heat_rate } else { -branch.heat_rate },
                    Element::Heater | Element::Generator => stage.heat_rates[0] + branch.heat_rate,
                };
            }
            assert_close(carried, stage.heat_rates[1], 1e-5, most + 1e-3);
        }
    }
}

proptest! {
    #![proptest_config(walls::seeded(1500))]

    #[test]
    fn any_mix_balances_and_meets_both_faces(document in walls::mixed()) {
        if let Some(solution) = try_solve(&document) {
            check_balance(&document, &solution);
        }
    }
}

//! The solver for a section, beside series solutions, the answer in one dimension, and the two bounds.
//!
//! `cases/section.json` has the cases of ISO 10211 and NAFEMS.

mod common;
mod walls;

use std::f64::consts::PI;

use heatstack_core::{
    Problem,
    physics::{
        basics::Side,
        design::{Border, Layer, SectionPoint},
        solve::{
            CautionKind, FaultKind, SectionMisfit,
            section::{Fineness, HeatFunction, SectionField, UValues},
        },
    },
};
use proptest::prelude::*;
use serde_json::{Value, json};

const OUTSIDE: Border = Border::Face(Side::Outside);

fn field(problem: &Problem) -> SectionField {
    problem.section(Fineness::Accurate).expect("a section")
}

#[track_caller]
fn assert_near(found: f64, expected: f64, allowed: f64) {
    assert!((found - expected).abs() <= allowed, "{found} is not {expected}");
}

fn parts(thickness: f64, parts: &[[f64; 2]]) -> Value {
    let parts: Value = parts.iter().map(|[fraction, k]| json!({ "fraction": fraction, "k": k })).collect();
    json!({ "thickness": thickness, "parallel": parts })
}

fn wall(layers: Value, section: Value) -> Problem {
    let (inside, outside) = (json!({ "fluid": 20, "h": 8 }), json!({ "fluid": 0, "h": 25 }));
    common::problem(json!({ "inside": inside, "layers": layers, "outside": outside, "section": section }))
}

/// A plate of k = 1 whose top is held at 1, and whose other sides are held at 0 (Incropera, section 4.2).
#[test]
fn a_plate_with_one_hot_edge_follows_its_series() {
    for (width, height) in [(1.0, 1.0), (2.0, 0.5), (0.3, 1.5)] {
        let plate = field(&common::problem(json!({
            "inside": { "temperature": 0 },
            "layers": [{ "thickness": width, "k": 1 }],
            "outside": { "temperature": 0 },
            "section": { "height": height, "bottom": { "temperature": 0 }, "top": { "temperature": 1 } },
        })));
        for (across, up) in [(0.5, 0.5), (0.13, 0.9), (0.71, 0.97), (0.9, 0.2), (0.37, 0.77)] {
            let (x, y) = (across * width, up * height);
            let term = |n: f64| {
                let rate = n * PI / width;
                let ratio = (rate * (y - height)).exp() * (-2.0 * rate * y).exp_m1()
                    / (-2.0 * rate * height).exp_m1();
                4.0 / (n * PI) * (rate * x).sin() * ratio
            };
            let exact: f64 = (1..4000).step_by(2).map(|n| term(n.into())).sum();
            assert_near(plate.temperature_at(SectionPoint { x, y }), exact, 0.002);
        }
        assert_eq!(plate.leaving(OUTSIDE), None);
        let kinds: Vec<CautionKind> = plate.cautions().into_iter().map(|caution| caution.kind).collect();
        assert!(matches!(kinds[..], [CautionKind::JumpAtCorner { .. }]), "{kinds:?}");
    }
}

/// A bar that generates heat, with all four sides at 0 (Carslaw and Jaeger, section 5.5).
#[test]
fn a_heated_bar_follows_its_series() {
    let bar = field(&common::problem(json!({
        "geometry": { "shape": "plane", "area": 2 },
        "inside": { "temperature": 0 },
        "layers": [{ "thickness": 1, "k": 1, "generation": 1 }],
        "outside": { "temperature": 0 },
        "section": { "height": 2, "bottom": { "temperature": 0 }, "top": { "temperature": 0 } },
    })));
    let odd = || (1..200).step_by(2).map(|n| f64::from(n) * PI);
    let peak = 0.125 - odd().map(|a| 4.0 * (a / 2.0).sin() / (a.powi(3) * a.cosh())).sum::<f64>();
    let through_face = 1.0 - odd().map(|a| 8.0 * a.tanh() / a.powi(3)).sum::<f64>();
    assert_near(bar.peak().temperature, peak, 0.002 * peak);
    assert_near(bar.leaving(OUTSIDE).unwrap(), through_face, 0.003 * through_face);
}

/// Between two held faces, a chessboard of two materials conducts like √(k₁·k₂) (Keller, 1964).
#[test]
fn a_chessboard_is_right_or_says_how_wrong_it_may_be() {
    for k in [2.0, 4.0, 10.0, 100.0, 1e5] {
        let board = field(&common::problem(json!({
            "inside": { "temperature": 1 },
            "layers": [parts(0.5, &[[0.5, 1.0], [0.5, k]]), parts(0.5, &[[0.5, k], [0.5, 1.0]])],
            "outside": { "temperature": 0 },
            "section": { "height": 1, "bottom": { "insulated": true }, "top": { "insulated": true } },
        })));
        let real = (board.leaving(OUTSIDE).unwrap() / k.sqrt() - 1.0).abs();
        assert!(real <= 0.003 || !board.cautions().is_empty(), "{k}: {real}");
        assert!(k > 4.0 || board.cautions().is_empty());
    }
}

#[test]
fn a_foil_far_more_conductive_than_its_neighbours_keeps_its_digits() {
    // The foils even out each face of the middle layer, so the planes are isothermal. Then R″ = 0.1/0.02.
    let foil = json!({ "thickness": 1e-6, "k": 1e12 });
    let layers = json!([foil, parts(0.1, &[[0.5, 0.01], [0.5, 0.03]]), foil]);
    let found = field(&wall(layers, json!({ "height": 0.4 })));
    assert_near(found.u_values.unwrap().in_two_dimensions, 1.0 / (0.125 + 5.0 + 0.04), 1e-6);
}

#[test]
fn a_change_of_temperature_needs_no_new_solution() {
    let mut problem = wall(json!([parts(0.1, &[[0.1, 1.0], [0.9, 0.04]])]), json!({ "height": 0.4 }));
    let before = field(&problem);
    problem.design.faces.inside.given_temperature_mut().unwrap().mean = 40.0;
    let after = problem.section(Fineness::Rough).unwrap();
    assert!(after.looks_like(&before) && after.error.is_some());
    assert_near(after.leaving(OUTSIDE).unwrap(), 2.0 * before.leaving(OUTSIDE).unwrap(), 1e-9);

    problem.design.faces.inside.given_temperature_mut().unwrap().mean = 0.0;
    let at_rest = field(&problem);
    assert_eq!((at_rest.leaving(OUTSIDE), at_rest.u_values), (Some(0.0), before.u_values));
}

#[test]
fn psi_is_the_extra_loss_of_one_repeat() {
    // Between held faces no heat moves sideways. The stud adds 40 mm of (1 − 0.04)/0.1 W/(m²·K).
    let problem = common::problem(json!({
        "inside": { "temperature": 20 },
        "layers": [parts(0.1, &[[0.1, 1.0], [0.9, 0.04]])],
        "outside": { "temperature": 0 },
        "section": { "height": 0.4 },
    }));
    let found = field(&problem);
    assert_near(found.psi().unwrap(), 0.04 * 9.6, 1e-9);
    let [along_x, along_y] = found.flux_at(SectionPoint { x: 0.03, y: 0.02 }).unwrap();
    assert!((along_x - 200.0).abs() < 1e-6 && along_y.abs() < 1e-6);

    // So the stud carries 0.04/(0.04 + 0.36·0.04) of the heat, and that share of the lines lies in it.
    let lines = HeatFunction::new(&found).unwrap();
    let (grid, stud_share) = (lines.grid(), 0.04 / (0.04 + 0.36 * 0.04));
    let row = grid.ys.partition_point(|&y| y < 0.02);
    let at_row = grid.values[3 * grid.ys.len() + row] - lines.range.low;
    assert_near(at_row / lines.range.span(), stud_share * grid.ys[row] / 0.04, 1e-9);
}

#[test]
fn a_block_whose_faces_fix_no_temperature_has_only_a_section() {
    let block = common::problem(json!({
        "inside": { "insulated": true },
        "layers": [{ "thickness": 0.5, "k": 2 }],
        "outside": { "insulated": true },
        "section": {
            "height": 2, "bottom": { "temperature": 10 }, "top": { "flux": 100 }, "points": [[0.1, 1]],
        },
        "ask": { "vary": "/section/top/flux", "until": "/section/peak", "equals": 60 },
    }));
    let results = block.results().unwrap();
    let section = results.section.unwrap();
    assert!(results.steady.is_none());
    assert_near(section.points[0], 60.0, 1e-9);
    assert_near(section.heat_rate_bottom.unwrap(), 100.0 * 0.5 * 0.5, 1e-9);
    assert_near(results.answers.unwrap()[0], 50.0, 1e-6);
}

#[test]
fn what_cannot_be_drawn_is_refused_by_name() {
    let refusal = |layers: Value, section: Value| {
        SectionField::new(&wall(layers, section).design, Fineness::Accurate).map(|_| ()).unwrap_err().kind
    };
    let (solid, repeat) = (json!({ "thickness": 0.1, "k": 1 }), json!({ "height": 1 }));
    for (layers, section, misfit) in [
        (json!([solid, { "thermal_resistance": 1 }]), &repeat, SectionMisfit::Lump),
        (json!([{ "thickness": 0.1, "k": 1, "area": 2 }]), &repeat, SectionMisfit::OwnArea),
        (json!([{ "contact": 1 }]), &repeat, SectionMisfit::NoThickness),
        (
            json!([solid]),
            &json!({ "height": 1, "points": [[0, 1.1]] }),
            SectionMisfit::PointOutside { point: 0 },
        ),
    ] {
        assert_eq!(refusal(layers, section.clone()), FaultKind::Section(misfit));
    }
    let shifted =
        |index: u32| parts(0.01, &[[f64::from(index) / 100.0, 1.0], [1.0 - f64::from(index) / 100.0, 2.0]]);
    let too_many = refusal((1..100).map(shifted).collect(), repeat);
    assert!(matches!(too_many, FaultKind::Section(SectionMisfit::TooLarge { .. })));

    let mut one_edge = serde_json::to_value(wall(json!([solid]), json!({ "height": 1 }))).unwrap();
    one_edge["section"]["top"] = json!({ "insulated": true });
    assert!(Problem::from_json(&one_edge.to_string()).unwrap_err().to_string().contains("bottom"));
}

/// Up to four layers, from foils to thick ones. Their k differ by up to 10⁵.
fn framed_layers() -> impl Strategy<Value = Value> {
    let size = |low: f64, high: f64| (low.ln()..high.ln()).prop_map(f64::exp);
    let layer = (size(2e-5, 0.3), size(0.004, 400.0), size(0.004, 400.0), size(0.002, 0.5), 0..3);
    let to_json = |(thickness, first, second, share, kind): (f64, f64, f64, f64, i32)| match kind {
        0 => json!({ "thickness": thickness, "k": first }),
        _ => parts(thickness, &[[share, first], [1.0 - share, second]]),
    };
    prop::collection::vec(layer.prop_map(to_json), 1..5).prop_map(Value::from)
}

proptest! {
    #![proptest_config(walls::seeded(150))]

    #[test]
    fn the_true_u_lies_between_its_bounds(layers in framed_layers(), repeats: bool) {
        let mut section = json!({ "height": 0.4 });
        for edge in ["bottom", "top"].into_iter().filter(|_| !repeats) {
            section[edge] = json!({ "insulated": true });
        }
        let found = field(&wall(layers, section));
        let UValues { in_two_dimensions, bounds, .. } = found.u_values.unwrap();
        prop_assert!((0.9999 * bounds.low..1.0001 * bounds.high).contains(&in_two_dimensions));
        let [inside, outside] = Side::BOTH.map(|side| found.leaving(Border::Face(side)).unwrap());
        prop_assert!((inside + outside).abs() < 1e-9 * outside);
    }

    /// The layers have any law, with contacts, heaters and generation, but no parts.
    #[test]
    fn uniform_layers_give_the_answer_in_one_dimension(seed: u64) {
        let mut problem = (seed..).map(walls::problem).find_map(with_section).unwrap();
        let state = problem.steady_state().unwrap();
        problem.design.timeline = None;
        let (found, span) = (field(&problem), state.temperature_span(&problem.design));
        for (interface, &expected) in state.temperatures.iter().enumerate() {
            prop_assert!((found.on_interface(interface, 0.1) - expected).abs() <= 1e-6 * span + 1e-9);
        }
        let peak = state.hottest_point().temperature;
        prop_assert!((found.peak().temperature - peak).abs() <= 2e-3 * span + 1e-9);
    }
}

/// Gives a random problem a section, if it can have one and needs only one dimension.
fn with_section(mut problem: Problem) -> Option<Problem> {
    problem.design.section = wall(json!([]), json!({ "height": 0.4 })).design.section;
    // With generation, one mean k gives another profile than k(T) does.
    let is_curved = |layer: &Layer| {
        layer.generation().is_some() && layer.solid().is_some_and(|solid| solid.k.constant().is_none())
    };
    let is_uniform = !problem.design.has_strips() && !problem.design.layers.iter().any(is_curved);
    (is_uniform && problem.steady_state().is_ok()).then_some(problem)
}

//! Each test answers a question about a run by hand, with or without a slip. The marking must tell which.

mod common;

use std::f64::consts::PI;

use heatstack_core::{
    Problem,
    editing::{
        marking::{Asked, Slip, Verdict, mark_run},
        teaching::{answer_key, check_locks},
    },
    explain::spreadsheet::Dialect,
    fields::Output,
    physics::solve::transient::Reading,
};
use serde_json::{Value, json};

const CENTRE: Asked = Asked::Result(Output::AtEnd(Reading::Temperature(0)));
const ENERGY: Asked = Asked::Result(Output::AtEnd(Reading::Energy));

/// A ball with a radius of 0.1 m, k = 10, α = 10⁻⁵ and ρ·c = 10⁶. It starts at 100 °C, in a fluid at 0 °C.
/// The question is when its centre is at 20 °C.
fn ball(h: f64, time: f64) -> Value {
    json!({
        "geometry": { "shape": "sphere", "inner_radius": 0 },
        "inside": { "insulated": true },
        "layers": [{ "thickness": 0.1, "k": 10, "diffusivity": 1e-5 }],
        "outside": { "fluid": 0, "h": h },
        "transient": { "initial": 100, "time": time },
        "ask": { "vary": "/transient/time", "until": "/transient/temperatures/0", "equals": 20 },
    })
}

/// With Bi = 1, a ball has ζ₁ = π/2 and C₁ = 4/π. This is θ at its centre.
fn theta(fourier: f64) -> f64 {
    4.0 / PI * (-PI * PI / 4.0 * fourier).exp()
}

/// The time in which the centre of that ball reaches this θ.
fn time_for(theta: f64) -> f64 {
    1000.0 * (4.0 / PI / theta).ln() / (PI * PI / 4.0)
}

fn verdict(changes: &Value, asked: Asked, typed: &str) -> Verdict {
    let problem = common::problem(changes.clone());
    assert!(Asked::all(&problem, None).contains(&asked));
    mark_run(&problem, asked, typed).expect("a readable answer")
}

#[track_caller]
fn assert_slip(changes: &Value, asked: Asked, answer: f64, slip: Slip) {
    let unit = if asked == Asked::Time { "s" } else { "" };
    let verdict = verdict(changes, asked, &format!("{answer:.2} {unit}"));
    assert!(matches!(&verdict, Verdict::Slipped(slips) if slips[0] == slip), "{answer}: {verdict:?}");
}

#[test]
fn a_time_a_temperature_and_an_energy_are_right_in_any_unit() {
    let ball = ball(100.0, 600.0);
    assert_eq!(verdict(&ball, CENTRE, &format!("{:.1}", 100.0 * theta(0.6))), Verdict::Right);
    assert_eq!(verdict(&ball, Asked::Time, &format!("{:.1} min", time_for(0.2) / 60.0)), Verdict::Right);
    // Q/Q₀ = 1 − 3·θ₀·(sin ζ − ζ·cos ζ)/ζ³
    let lost = 1e6 * 4.0 / 3.0 * PI * 1e-3 * 100.0 * (1.0 - 3.0 * theta(0.6) / (PI / 2.0).powi(3));
    assert_eq!(verdict(&ball, ENERGY, &format!("{:.0} J", -lost)), Verdict::Right);
    assert_eq!(verdict(&ball, ENERGY, &format!("{:.0}", lost / 1e3)), Verdict::RightAsLoss);
    assert_eq!(verdict(&ball, CENTRE, "41.3"), Verdict::Wrong);
    assert!(mark_run(&common::problem(ball), Asked::Time, "3 kg").is_err());
}

#[test]
fn the_lumped_answer_is_right_while_its_biot_number_is_small() {
    // Bi = 27·(0.1/3)/10 = 0.09, and τ = 10⁶·(0.1/3)/27.
    let typed = format!("{:.0} s", 1e6 * 0.1 / 3.0 / 27.0 * 5_f64.ln());
    assert_eq!(verdict(&ball(27.0, 600.0), Asked::Time, &typed), Verdict::RightByFormula);
}

#[test]
fn the_energy_of_a_whole_plate_is_right_for_its_half() {
    // In the end, the half of 0.1 m³ has given up ρ·c·V·ΔT = 10 MJ.
    let mut plate = ball(100.0, 1e5);
    plate["geometry"] = json!({ "shape": "plane" });
    assert_eq!(verdict(&plate, ENERGY, "-10.0 MJ"), Verdict::Right);
    assert_eq!(verdict(&plate, ENERGY, "-20.0 MJ"), Verdict::RightForWholePlate);
}

#[test]
fn the_whole_thickness_for_the_half() {
    let fluid = json!({ "fluid": 0, "h": 100 });
    let mut plate = ball(100.0, 600.0);
    plate["geometry"] = json!({ "shape": "plane" });
    plate["inside"] = fluid;
    plate["probes"] = json!([0.05]);
    // With L = 0.1 m, Bi is 1, and Incropera's table 5.1 has ζ₁ = 0.8603 and C₁ = 1.1191.
    let slipped = 111.91 * (-0.8603_f64.powi(2) * 0.6).exp();
    assert_slip(
        &plate,
        Asked::Result(Output::AtEnd(Reading::Probe(0))),
        slipped,
        Slip::WholeThicknessForHalf,
    );
}

#[test]
fn the_radius_and_the_volume_over_the_area_swapped() {
    // With h = 300, Bi is 3. With r/3 for its length, it is 1.
    assert_slip(&ball(300.0, 600.0), CENTRE, 100.0 * theta(0.6), Slip::VolumeOverAreaForRadius);
    assert_slip(&ball(300.0, 600.0), Asked::Time, time_for(0.2), Slip::VolumeOverAreaForRadius);
    let slipped = 100.0 * (-10.0 * 3000.0 / (1e6 * 0.1_f64)).exp();
    assert_slip(&ball(10.0, 3000.0), CENTRE, slipped, Slip::RadiusForVolumeOverArea);
}

#[test]
fn lumped_where_the_biot_number_is_large() {
    let time_constant = 1e6 * 0.1 / 3.0 / 100.0_f64;
    assert_slip(
        &ball(100.0, 600.0),
        CENTRE,
        100.0 * (-600.0 / time_constant).exp(),
        Slip::LumpedWithLargeBiot,
    );
    assert_slip(&ball(100.0, 600.0), Asked::Time, time_constant * 5_f64.ln(), Slip::LumpedWithLargeBiot);
}

#[test]
fn theta_for_its_complement() {
    let mut ball = ball(100.0, 600.0);
    assert_slip(&ball, CENTRE, 100.0 * (1.0 - theta(0.6)), Slip::ThetaForItsComplement);
    let left = 1e3 * 4.0 / 3.0 * PI * 1e-3 * 100.0 * 3.0 * theta(0.6) / (PI / 2.0).powi(3);
    assert_slip(&ball, ENERGY, left, Slip::ThetaForItsComplement);
    ball["ask"]["equals"] = json!(30);
    assert_slip(&ball, Asked::Time, time_for(0.7), Slip::ThetaForItsComplement);
}

#[test]
fn minutes_for_seconds() {
    assert_slip(&ball(100.0, 600.0), Asked::Time, time_for(0.2) / 60.0, Slip::MinutesForSeconds);
    // 300 minutes are put in as 300 seconds.
    assert_slip(&ball(100.0, 18_000.0), CENTRE, 100.0 * theta(0.3), Slip::MinutesForSeconds);
}

#[test]
fn a_quench_is_not_asked_for_its_steady_state() {
    let quench = common::problem(ball(100.0, 600.0));
    let all = Asked::all(&quench, Some(&quench.steady_state().unwrap()));
    assert!(all[0] == Asked::Time && all.iter().all(|asked| asked.is_about_run()));
}

fn exercise() -> Problem {
    let mut document = ball(100.0, 600.0);
    document["exercise"] =
        json!({ "asked": ["/transient/temperatures/0"], "locked": ["/layers/0/diffusivity"] });
    common::problem(document)
}

#[test]
fn the_answer_key_has_the_time_and_the_temperature() {
    let key = answer_key(&exercise(), &[7], Dialect::DecimalPoint).unwrap();
    assert!(key.contains("Centre: time to reach 20 °C (min)"), "{key}");
    let row: Vec<f64> =
        key.lines().nth(1).unwrap().split(',').take(3).map(|cell| cell.parse().unwrap()).collect();
    assert!(
        (60.0 * row[1] - time_for(0.2)).abs() < 0.5 && (row[2] - 100.0 * theta(0.6)).abs() < 0.05,
        "{key}"
    );
}

#[test]
fn an_exercise_can_lock_what_only_its_run_uses() {
    let (before, mut after) = (exercise(), exercise());
    after.design.layers[0].solid_mut().unwrap().diffusivity = Some(2e-5);
    assert!(check_locks(&before, &after).is_err());
}

#[test]
fn an_exercise_keeps_the_target_of_its_time() {
    let (before, mut after) = (exercise(), exercise());
    assert!(check_locks(&before, &after).is_ok());
    after.study.ask.as_mut().unwrap().equals = 99.0;
    assert!(check_locks(&before, &after).is_err());
}

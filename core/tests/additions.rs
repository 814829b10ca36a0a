//! The optional fields that the shared cases do not use, against hand calculations and finite volumes.

mod common;

use std::f64::consts::PI;

use common::solve;
use heatstack_core::problem::Side;
use serde_json::{Value, json};

fn assert_close(found: f64, expected: f64, tolerance: f64) {
    assert!((found / expected - 1.0).abs() < tolerance, "{found} against {expected}");
}

#[test]
fn generation_stated_in_any_way() {
    let wire = |heat: Value| {
        let mut core = json!({ "thickness": 0.001, "k": 12 });
        core.as_object_mut().unwrap().extend(heat.as_object().unwrap().clone());
        let geometry = json!({ "shape": "cylinder", "inner_radius": 0, "length": 2 });
        solve(json!({ "geometry": geometry, "inside": { "insulated": true }, "layers": [core] }))
            .unwrap()
            .heat_rate
    };
    let ohms = 1e-6 * 2.0 / (PI * 1e-6);
    assert_close(wire(json!({ "power": 7 })), 7.0, 1e-12);
    assert_close(wire(json!({ "current": 3, "resistivity": 1e-6 })), 9.0 * ohms, 1e-12);
    assert_close(wire(json!({ "voltage": 3, "resistivity": 1e-6 })), 9.0 / ohms, 1e-12);

    let chip = json!({ "geometry": { "shape": "plane", "area": 1e-4 }, "inside": { "insulated": true }, "layers": [{ "heater_power": 2 }] });
    assert_close(solve(chip).unwrap().temperatures[0], 2.0 / (10.0 * 1e-4), 1e-12);

    // A bar 4 m long, of 0.25 m by 0.01 m, has 1.6 mΩ.
    let bar =
        json!({ "thickness": 0.01, "k": 12, "current": 100, "resistivity": 1e-6, "conductor_length": 4 });
    assert_close(
        solve(json!({ "inside": { "insulated": true }, "layers": [bar] })).unwrap().heat_rate,
        16.0,
        1e-12,
    );
}

#[test]
fn horizontal_plates() {
    let nusselt = |surface: f64, facing: &str| {
        let medium =
            json!({ "k": 0.025, "density": 1, "viscosity": 2e-5, "specific_heat": 1250, "expansion": 0.004 });
        let h = json!({ "flow": "natural", "facing": facing, "length": 0.1, "medium": medium });
        solve(
            json!({ "inside": { "temperature": surface }, "layers": [], "outside": { "fluid": 0, "h": h } }),
        )
        .unwrap()
        .outside
        .nusselt
        .unwrap()
    };
    // Pr = 1, and Ra = g·β·ΔT·L³/ν².
    let root = (9.806_65 * 0.004 * 50.0 * 1e-3 / 4e-10_f64).powf(0.25);
    for (surface, facing, factor) in
        [(50.0, "up", 0.54), (-50.0, "down", 0.54), (50.0, "down", 0.27), (-50.0, "up", 0.27)]
    {
        assert_close(nusselt(surface, facing), factor * root, 1e-12);
    }
}

#[test]
fn a_balance_exists_all_through_the_switch_of_a_correlation_and_round_waters_densest_point() {
    for step in 0..400 {
        let plate = json!({ "flow": "natural", "facing": "up", "length": 0.15, "medium": "air" });
        solve(json!({ "inside": { "flux": 150 + step }, "outside": { "fluid": 20, "h": plate } })).unwrap();
        let water = json!({ "fluid": 1.0 + f64::from(step) / 80.0, "h": { "flow": "natural", "height": 1, "medium": "water" } });
        solve(json!({ "inside": water, "outside": { "fluid": 30, "h": 10 } })).unwrap();
    }
}

const H: f64 = 60.0;
const K: f64 = 30.0;
const LENGTH: f64 = 0.04;

/// θ at the nodes of a fin whose base is at θ = 1, and the heat entering it, from (kAθ′)′ = hPθ on a fine mesh.
fn meshed_fin(
    section: impl Fn(f64) -> f64,
    perimeter: impl Fn(f64) -> f64,
    tip_h: f64,
    tip_theta: f64,
) -> (Vec<f64>, f64) {
    const CELLS: u32 = 4000;
    let dx = LENGTH / f64::from(CELLS);
    // From the tip back: the heat into the rest of the fin is `slope`·θ − `offset`.
    let (mut slope, mut offset) = (tip_h * section(LENGTH), tip_h * section(LENGTH) * tip_theta);
    let mut links = Vec::new();
    for cell in (0..CELLS).rev() {
        let middle = (f64::from(cell) + 0.5) * dx;
        let (along, sideways) = (K * section(middle) / dx, H * perimeter(middle) * dx / 2.0);
        let total = along + slope + sideways;
        links.push((along / total, offset / total));
        (slope, offset) = (along * (slope + sideways) / total + sideways, along * offset / total);
    }
    let thetas = links
        .iter()
        .rev()
        .scan(1.0, |theta, (gain, shift)| Some(std::mem::replace(theta, gain * *theta + shift)));
    (thetas.collect(), slope - offset)
}

#[test]
fn fins_agree_with_finite_volumes() {
    let (t, w, r) = (0.001, 0.1, 0.02);
    let straight = |power: i32| {
        meshed_fin(
            |x| w * t * (1.0 - x / LENGTH).powi(power),
            |_| 2.0 * w,
            if power == 0 { H } else { 0.0 },
            0.0,
        )
    };
    let pin = |tip_h, tip_theta| meshed_fin(|_| PI * t * t / 4.0, |_| PI * t, tip_h, tip_theta);
    let ring = |tip_h| meshed_fin(|x| 2.0 * PI * (r + x) * t, |x| 4.0 * PI * (r + x), tip_h, 0.0);
    let cases = [
        (json!({ "profile": "rectangular", "thickness": t, "width": w }), straight(0)),
        (json!({ "profile": "triangular", "thickness": t, "width": w }), straight(1)),
        (json!({ "profile": "parabolic", "thickness": t, "width": w }), straight(2)),
        (json!({ "profile": "pin", "diameter": t, "tip": "adiabatic" }), pin(0.0, 0.0)),
        (json!({ "profile": "pin", "diameter": t, "tip": "held", "tip_temperature": 70 }), pin(1e14, 0.7)),
        (json!({ "profile": "annular", "thickness": t }), ring(H)),
        (json!({ "profile": "annular", "thickness": t, "tip": "adiabatic" }), ring(0.0)),
    ];
    for (mut fins, (thetas, conductance)) in cases {
        (fins["count"], fins["length"], fins["k"]) = (json!(1), json!(LENGTH), json!(K));
        let geometry = json!({ "shape": "cylinder", "inner_radius": r });
        let outside = json!({ "fluid": 0, "h": H, "fins": fins });
        let solution = solve(json!({ "geometry": geometry, "inside": { "temperature": 100 }, "layers": [], "outside": outside })).unwrap();
        // A tapered fin's slanted area is a little larger than the mesh's.
        assert_close(solution.outside.fin_base_heat_rate.unwrap(), 100.0 * conductance, 2e-4);
        for node in [1000_u16, 2000, 3000] {
            let x = LENGTH * f64::from(node) / 4000.0;
            assert_close(
                solution.fin(Side::Outside).unwrap().temperature(x, 100.0, 0.0),
                100.0 * thetas[usize::from(node)],
                1e-4,
            );
        }
        if fins["tip"] == "held" {
            let mean_theta = (thetas.iter().sum::<f64>() - 0.5 + 0.35) / 4000.0;
            assert_close(
                solution.outside.fin_heat_rate.unwrap(),
                H * PI * t * LENGTH * 100.0 * mean_theta,
                1e-5,
            );
            assert_eq!(solution.total_resistance, None);
        } else if fins["profile"] != "parabolic" {
            assert_close(solution.outside.fin_tip_temperature.unwrap(), 100.0 * thetas[3999], 2e-3);
        }
    }
}

#[test]
fn a_very_long_fin_and_the_figures_of_merit() {
    let pins = |tip: &str| {
        let fins = json!({ "profile": "pin", "count": 1000, "diameter": 0.005, "length": 0.1, "k": 398, "tip": tip });
        solve(json!({ "inside": { "temperature": 100 }, "layers": [], "outside": { "fluid": 25, "h": 100, "fins": fins } })).unwrap()
    };
    let (perimeter, section) = (PI * 0.005, PI * 0.005 * 0.005 / 4.0);
    let long = pins("infinite").outside;
    assert_close(long.fin_heat_rate.unwrap(), (100.0 * perimeter * 398.0 * section).sqrt() * 75.0, 1e-12);
    assert_close(long.fin_effectiveness.unwrap(), (398.0 * perimeter / (100.0 * section)).sqrt(), 1e-12);
    assert_eq!(long.fin_efficiency, None);

    let array = pins("adiabatic");
    let wetted = 1.0 + 1000.0 * (perimeter * 0.1 - section);
    assert_close(array.outside.overall_efficiency.unwrap(), array.heat_rate / (100.0 * wetted * 75.0), 1e-12);
}

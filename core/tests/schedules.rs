//! Schedules, heat stores and endless layers, beside exact solutions. `cases/time.json` has more of them.

mod common;
mod walls;

use std::f64::consts::{PI, TAU};

use heatstack_core::{
    Problem,
    editing::{Condition, Control, Draft, HeatBasis, Heating, Pattern, RUN_STARTS, ScheduleSlot, SimpleBody},
    fields::Input,
    physics::{
        basics::Side,
        design::{Place, SchedulePoint, Varying},
        solve::{
            CautionKind, FaultKind, TimeMisfit,
            transient::{Reading, Slices},
        },
    },
    words::{
        Cause,
        messages::SideEffect,
        units::{System, Units},
    },
};
use proptest::prelude::*;
use serde_json::{Value, json};

/// A store of 1000 J/K behind a film of 10 W/K, so τ = 100 s.
fn lump(inside: Value, fluid: Value, time: f64) -> Problem {
    common::problem(json!({
        "inside": inside,
        "layers": [{ "mass": 1, "specific_heat": 1000 }],
        "outside": { "fluid": fluid, "h": 10 },
        "transient": { "initial": 0, "time": time },
    }))
}

#[track_caller]
fn assert_near(found: f64, expected: f64, allowed: f64) {
    assert!((found - expected).abs() <= allowed, "{found} is not {expected}");
}

#[test]
fn a_very_short_pulse_is_not_stepped_over() {
    // 1 MW for 1 ms brings 1000 J, which is 1 K. The run is half a million times as long as the pulse.
    let pulse = json!({ "schedule": [[0, 0], [400, 0], [400, 1e6], [400.001, 1e6], [400.001, 0]] });
    let run = lump(json!({ "heat_rate": pulse }), json!(0), 500.0).run().unwrap();
    for (time, expected) in
        [(400.0, 0.0), (400.001, 1.0), (437.0, (-0.37_f64).exp()), (500.0, (-1.0_f64).exp())]
    {
        assert_near(run.read(&run.at(time), Reading::Temperature(0)).unwrap(), expected, 1e-3);
    }
}

/// Hourly temperatures with a day, a year and a rough part.
fn weather(hours: u32) -> Vec<[f64; 2]> {
    let at = |hour: f64| {
        8.0 * (TAU * hour / 24.0).sin() - 12.0 * (TAU * hour / 8760.0).cos() + 3.0 * (hour * hour).sin()
    };
    (0..hours).map(f64::from).map(|hour| [3600.0 * hour, at(hour)]).collect()
}

#[test]
fn a_year_of_hourly_data_is_followed_exactly_and_survives_a_link() {
    let (points, tau) = (weather(8760), 20_000.0);
    let mut problem = lump(json!({ "insulated": true }), json!({ "schedule": points }), points[8759][0]);
    Input::find(&problem.design, "/layers/0/mass").unwrap().set(&mut problem.design, 200.0).unwrap();
    assert_eq!(Problem::from_link(&problem.to_link()).as_ref(), Ok(&problem));

    let (run, mut exact) = (problem.run().unwrap(), 0.0);
    assert_eq!(run.cautions, []);
    for pair in points.windows(2) {
        // Under a ramp, a lump comes to lag behind by τ times the slope.
        let ([_, from], [time, to]) = (pair[0], pair[1]);
        let lag = tau * (to - from) / 3600.0;
        exact = to - lag + (exact - from + lag) * (-3600.0 / tau).exp();
        assert_near(run.read(&run.at(time), Reading::Temperature(0)).unwrap(), exact, 0.02);
    }
}

#[test]
fn a_calculation_in_slices_gives_the_same_result() {
    let problem = common::problem(json!({
        "layers": [{ "thickness": 0.2, "k": 1, "diffusivity": 5e-7 }],
        "outside": { "fluid": { "schedule": weather(100) }, "h": 25 },
        "transient": { "initial": 10, "time": 300_000 },
        "ask": { "vary": "/transient/time", "until": "/transient/temperatures/1", "equals": -15 },
    }));
    let (mut slices, mut progress) = (Slices::default(), vec![0.0]);
    let results = loop {
        match slices.advance(20_000, || problem.results()) {
            Some(results) => break results.unwrap(),
            None => progress.push(slices.runs_done()),
        }
    };
    assert_eq!(results, problem.results().unwrap());
    assert!(progress.len() > 10 && progress.is_sorted() && slices.runs_done() > 2.0, "{progress:?}");
    // The runs are known now, so no work is needed.
    assert_eq!(slices.advance(0, || problem.run()), Some(problem.run()));
}

#[test]
fn the_drawn_thickness_of_an_endless_layer_changes_nothing() {
    // With √(α·t) = 1 m, the probe has erfc(0.5) = 0.4795 of the change, and Q = 2·k·ΔT·√(t/(π·α)).
    for thickness in [1e-4, 1.0, 1e3] {
        let problem = common::problem(json!({
            "inside": { "temperature": 1 },
            "layers": [{ "thickness": thickness, "k": 1, "diffusivity": 1e-6 }],
            "outside": { "endless": true },
            "probes": [1],
            "transient": { "initial": 0, "time": 1e6 },
        }));
        let results = problem.results().unwrap();
        let end = results.transient.unwrap();
        assert_near(end.probes[0], 0.479_500, 2e-5);
        assert_near(end.probe_fluxes[0], (-0.25_f64).exp() / PI.sqrt(), 1e-4);
        assert_near(end.energy / 2e6 * PI.sqrt(), 1.0, 1e-4);
        assert_eq!((results.steady, end.mean_temperature, end.warnings), (None, None, Vec::new()));
    }
}

#[test]
fn a_store_is_warned_of_from_a_biot_number_of_a_tenth() {
    // V/A is 1 mm and h is 10 W/(m²·K), so Bi = 0.01/k.
    let cautions = |k: f64| {
        let problem = common::problem(json!({
            "inside": { "insulated": true },
            "layers": [{ "mass": 1, "specific_heat": 1000, "density": 1000, "k": k }],
            "transient": { "initial": 50, "time": 100 },
        }));
        problem.cautions_during(&problem.run().unwrap())
    };
    assert_eq!(cautions(0.101), []);
    let kinds: Vec<CautionKind> = cautions(0.05).into_iter().map(|caution| caution.kind).collect();
    assert!(matches!(kinds[..], [CautionKind::StoreNotUniform { biot, .. }] if (biot - 0.2).abs() < 1e-9));
}

#[test]
fn what_cannot_be_followed_over_time_is_refused_with_its_cause() {
    let (endless, run) = (json!({ "endless": true }), json!({ "initial": 0, "time": 1 }));
    let soil = json!([{ "thickness": 1, "k": 1, "diffusivity": 1e-6 }]);
    let store = json!([{ "heater": 1 }, { "mass": 1, "specific_heat": 1 }, { "contact": 1 }]);
    let pipe = json!({ "shape": "cylinder", "inner_radius": 1 });
    let curve = json!([{ "thickness": 1, "k": { "k0": 1, "beta": 0.01 }, "diffusivity": 1e-6 }]);
    let fluid = |points: Value| json!({ "outside": { "fluid": { "schedule": points }, "h": 1 } });
    let mut messages = Vec::new();
    for (changes, misfit) in [
        (json!({ "layers": curve }), TimeMisfit::DiffusivityWithVaryingK),
        (json!({ "inside": { "temperature": 1 }, "layers": store }), TimeMisfit::StoreOnHeldFace),
        (
            json!({ "geometry": pipe, "inside": endless, "layers": soil, "transient": run }),
            TimeMisfit::EndlessInsideCurve,
        ),
        (json!({ "outside": endless, "layers": store, "transient": run }), TimeMisfit::EndlessLayerNotPlain),
        (json!({ "outside": endless, "layers": soil }), TimeMisfit::EndlessWithoutRun),
        (fluid(json!([[1, 0]])), TimeMisfit::ScheduleStartsLate),
        (fluid(json!([[0, 0], [2, 0], [1, 0]])), TimeMisfit::ScheduleGoesBack { point: 2 }),
    ] {
        let error = common::problem(changes).results().unwrap_err();
        assert_eq!(error.cause(), &Cause::Physics(FaultKind::OverTime(misfit)));
        messages.push(error.to_string());
    }
    insta::assert_snapshot!(messages.join("\n"));
}

/// Makes an edit as the page does, and returns its side effects.
fn edit(draft: &mut Draft, change: impl FnOnce(&mut Draft)) -> Vec<SideEffect> {
    let before = draft.clone();
    change(draft);
    draft.mend(&before);
    assert_eq!(Problem::from_link(&draft.problem.to_link()).as_ref(), Ok(&draft.problem));
    std::mem::take(&mut draft.remarks)
}

const OUTSIDE_FLUID: ScheduleSlot =
    ScheduleSlot { place: Place::Face(Side::Outside), varying: Varying::Temperature };

#[test]
fn every_pattern_runs_and_a_schedule_goes_with_its_number() {
    let mut draft = Draft::new(lump(json!({ "flux": 5 }), json!(20), 1000.0));
    for pattern in [Pattern::Step, Pattern::Pulse, Pattern::OnAndOff, Pattern::Fire] {
        assert_eq!(edit(&mut draft, |draft| draft.set_pattern(OUTSIDE_FLUID, pattern)), []);
        assert!(draft.problem.run().unwrap().temperatures.high > 10.0, "{pattern:?}");
    }
    let fire = OUTSIDE_FLUID.schedule(&draft.problem.design).unwrap();
    for time in (0..7200).map(f64::from) {
        assert_near(fire.at(time), 20.0 + 345.0 * (1.0 + time / 7.5).log10(), 3.0);
    }
    // ISO 834 lists 842 °C after half an hour, and 945 °C after one hour.
    assert_eq!([1800.0, 3600.0].map(|time| fire.at(time).round()), [842.0, 945.0]);

    let side_effects = edit(&mut draft, |draft| draft.set_condition(Side::Outside, Condition::Insulated));
    assert!(matches!(side_effects[..], [SideEffect::ScheduleRemoved { .. }]), "{side_effects:?}");
}

#[test]
fn a_pulse_keeps_its_heat_when_it_is_given_in_another_form() {
    let pulse = |height: f64| json!({ "schedule": [[0.0, height], [5.0, height], [5.0, 0.0]] });
    let wall = |[at_face, in_layer]: [&str; 2], heights: [f64; 2]| {
        common::problem(json!({
            "geometry": { "shape": "plane", "area": 4 },
            "inside": { at_face: pulse(heights[0]) },
            "layers": [{ "thickness": 0.5, "k": 1, "diffusivity": 1e-6, in_layer: pulse(heights[1]) }],
            "outside": { "temperature": 0 },
            "transient": { "initial": 0, "time": 10 },
        }))
    };
    let mut draft = Draft::new(wall(["flux", "generation"], [10.0, 30.0]));
    edit(&mut draft, |draft| draft.set_heat_basis(Place::Face(Side::Inside), HeatBasis::Total));
    edit(&mut draft, |draft| draft.set_heating(0, Heating::Total));
    assert_eq!(draft.problem.design, wall(["heat_rate", "power"], [40.0, 60.0]).design);
}

#[test]
fn a_dragged_point_takes_its_jump_along_and_stays_between_its_neighbours() {
    let points = json!({ "schedule": [[0, 0], [10, 0], [10, 5], [20, 7]] });
    let mut problem = lump(json!({ "insulated": true }), points, 30.0);
    OUTSIDE_FLUID.move_point(&mut problem, 2, SchedulePoint { time: 15.0, value: 6.0 });
    OUTSIDE_FLUID.move_point(&mut problem, 3, SchedulePoint { time: 12.0, value: 9.0 });
    let expected = json!({ "schedule": [[0, 0], [15, 0], [15, 6], [20, 9]] });
    assert_eq!(problem, lump(json!({ "insulated": true }), expected, 30.0));
}

#[test]
fn a_store_takes_a_volume_or_a_shape() {
    let mut draft = Draft::new(lump(json!({ "insulated": true }), json!(20), 100.0));
    edit(&mut draft, |draft| draft.size_store(0, SimpleBody::Cylinder { diameter: 0.3, length: 1.7 }, 996.0));
    // These are the figures of Çengel's example of a cooling body.
    assert_near(draft.problem.design.layers[0].store().unwrap().mass, 119.685, 1e-3);
    assert_near(draft.problem.design.face_area(Side::Outside), 1.743_58, 1e-5);
    Control::StoreVolume(0).set_typed(&mut draft.problem, "2 L").unwrap();
    assert_near(draft.problem.design.layers[0].store().unwrap().mass, 1.992, 1e-12);
}

#[test]
fn every_start_over_time_runs_with_no_warning() {
    for start in RUN_STARTS {
        for system in [System::Si, System::Us] {
            let problem = start.problem(Units::of(system));
            assert_eq!(Problem::from_link(&problem.to_link()).as_ref(), Ok(&problem));
            let end = problem.results().unwrap().transient.unwrap();
            assert!(end.energy < 0.0 && end.warnings.is_empty(), "{}: {end:?}", start.label);
        }
    }
}

proptest! {
    #![proptest_config(walls::seeded(300))]

    #[test]
    fn any_run_keeps_its_energy_balance(problem in walls::problems()) {
        if let Ok(run) = problem.run() {
            let (first, last) = (&run.frames[0], run.last_frame());
            let rates = run.frames.iter().flat_map(|frame| frame.heat_rates.iter());
            let largest_rate = rates.fold(0.0_f64, |most, rate| most.max(rate.abs()));
            // Where no heat flows, rounding in a film may still leave up to 10⁻⁷ W.
            let moved = (last.energy - first.energy).abs() + (largest_rate + 0.01) * run.duration() + 1.0;
            let (stored, entered) = (last.energy, last.heat_in);
            prop_assert!((stored - entered).abs() <= 1e-5 * moved, "{stored} {entered}");
        }
    }
}

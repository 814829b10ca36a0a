//! Measures how long one solve takes, with its checks and its results.

use std::hint::black_box;

use criterion::Criterion;
use heatstack_core::{Problem, physics::solve::section::Fineness};
use serde_json::{Value, json};

fn ten_layer_pipe(k: impl Fn(f64) -> Value, outside: Value) -> Problem {
    let layers: Vec<Value> =
        (1..=10).map(|n| json!({ "thickness": 0.01, "k": k(0.05 * f64::from(n)) })).collect();
    let geometry = json!({ "shape": "cylinder", "inner_radius": 0.05 });
    let inside = json!({ "fluid": 600, "h": 100 });
    let document =
        json!({ "version": 1, "geometry": geometry, "inside": inside, "layers": layers, "outside": outside });
    Problem::from_json(&document.to_string()).expect("a valid document")
}

/// Its layers are plaster, block, mineral wool, brick and render.
fn five_layer_wall(outside: Value, duration: f64) -> Problem {
    let layers = json!([
        { "thickness": 0.015, "k": 0.46, "density": 1280, "specific_heat": 900 },
        { "thickness": 0.1, "k": 0.53, "density": 1280, "specific_heat": 900 },
        { "thickness": 0.1, "k": 0.038, "density": 144, "specific_heat": 900 },
        { "thickness": 0.1, "k": 0.72, "density": 1920, "specific_heat": 900 },
        { "thickness": 0.02, "k": 0.8, "density": 1600, "specific_heat": 900 },
    ]);
    let document = json!({
        "version": 1,
        "geometry": { "shape": "plane" },
        "inside": { "fluid": 20, "h": 8 },
        "layers": layers,
        "outside": outside,
        "transient": { "initial": 5, "time": duration },
    });
    Problem::from_json(&document.to_string()).expect("a valid document")
}

/// Solves an example in two dimensions. Each call has another spacing, so that no earlier work can be used.
fn measure_section(criterion: &mut Criterion, name: &str, example: &str) {
    let mut wall = Problem::from_link(&format!("#example={example}")).expect("an example");
    criterion.bench_function(name, |bencher| {
        bencher.iter(|| {
            wall.design.section.as_mut().expect("a section").height += 1e-9;
            black_box(&wall).section(Fineness::Accurate).expect("a field")
        })
    });
}

/// Outdoor air with one point for each hour. It has seasons, days, and gusts that never repeat.
fn weather(hours: u32) -> Value {
    let point = |hour: u32| {
        let hour = f64::from(hour);
        let wave = |period: f64| (std::f64::consts::TAU * hour / period).cos();
        json!([3600.0 * hour, 10.0 - 10.0 * wave(8760.0) - 5.0 * wave(24.0) + (hour * hour).sin()])
    };
    json!({ "fluid": { "schedule": (0..hours).map(point).collect::<Value>() }, "h": 25 })
}

fn main() {
    let linear = ten_layer_pipe(Value::from, json!({ "fluid": 20, "h": 10 }));
    let nonlinear = ten_layer_pipe(
        |k0| json!({ "k0": k0, "beta": 0.002 }),
        json!({ "fluid": 20, "h": 10, "emissivity": 0.9 }),
    );
    let mut criterion = Criterion::default().configure_from_args();
    for (name, problem) in [("10 linear layers", linear), ("10 layers of k(T), with radiation", nonlinear)] {
        criterion
            .bench_function(name, |bencher| bencher.iter(|| black_box(&problem).solve().expect("an answer")));
    }
    for (name, outside, hours) in [
        ("a day of 5 layers", json!({ "fluid": -5, "h": 25 }), 24.0),
        ("the same, radiating", json!({ "fluid": -5, "h": 20, "emissivity": 0.9 }), 24.0),
        ("5 layers under 876 hours of weather", weather(876), 875.0),
        ("5 layers under 8760 hours of weather", weather(8760), 8759.0),
    ] {
        let wall = five_layer_wall(outside, 3600.0 * hours);
        criterion.bench_function(name, |bencher| bencher.iter(|| black_box(&wall).run().expect("a run")));
    }
    measure_section(&mut criterion, "the section of a timber stud wall", "studs-1-timber");
    measure_section(&mut criterion, "the section of a steel stud wall", "studs-2-steel");
    criterion.final_summary();
}

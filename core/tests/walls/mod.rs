//! Random documents: k from 0.01 to 2000, layers from 1 µm to 1 m, cryogenic to 1500 °C.

use proptest::{collection::vec, option, prelude::*, sample::select, test_runner::RngSeed};
use serde_json::{Value, json};

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

fn log_range(low: f64, high: f64) -> BoxedStrategy<f64> {
    (low.ln()..high.ln()).prop_map(f64::exp).boxed()
}

fn temperature() -> BoxedStrategy<f64> {
    (-269.0..1500.0).boxed()
}

fn thickness() -> BoxedStrategy<f64> {
    log_range(1e-6, 1.0)
}

fn k() -> BoxedStrategy<f64> {
    log_range(0.01, 2000.0)
}

fn emissivity() -> BoxedStrategy<f64> {
    (0.02..1.0).boxed()
}

pub fn geometry() -> BoxedStrategy<Value> {
    prop_oneof![
        log_range(0.01, 100.0).prop_map(|area| json!({ "shape": "plane", "area": area })),
        (log_range(1e-3, 5.0), log_range(0.1, 50.0))
            .prop_map(|(r, length)| json!({ "shape": "cylinder", "inner_radius": r, "length": length })),
        log_range(1e-3, 5.0).prop_map(|r| json!({ "shape": "sphere", "inner_radius": r })),
    ]
    .boxed()
}

fn plain_layer() -> BoxedStrategy<Value> {
    prop_oneof![
        3 => (thickness(), k(), "\\PC{0,8}").prop_map(|(t, k, name)| json!({ "name": name, "thickness": t, "k": k })),
        1 => (thickness(), log_range(0.01, 5.0)).prop_map(|(t, r)| json!({ "thickness": t, "resistance": r })),
        1 => log_range(1e-6, 1e-2).prop_map(|r| json!({ "contact": r })),
    ]
    .boxed()
}

fn plain_face() -> BoxedStrategy<Value> {
    prop_oneof![
        temperature().prop_map(|t| json!({ "temperature": t })),
        (temperature(), log_range(1.0, 1e5)).prop_map(|(t, h)| json!({ "fluid": t, "h": h })),
    ]
    .boxed()
}

/// Constant k, no sources, and a temperature or a given h on each face.
pub fn plain(geometry: BoxedStrategy<Value>) -> BoxedStrategy<Value> {
    (geometry, plain_face(), vec(plain_layer(), 1..10), plain_face()).prop_map(document).boxed()
}

fn document((geometry, inside, layers, outside): (Value, Value, Vec<Value>, Value)) -> Value {
    json!({ "version": 1, "geometry": geometry, "inside": inside, "layers": layers, "outside": outside })
}

fn varying_k() -> BoxedStrategy<Value> {
    prop_oneof![
        (k(), -3e-4..3e-3).prop_map(|(k0, beta)| json!({ "k0": k0, "beta": beta })),
        (k(), -1e-3..1e-3, 3e-7..2e-6).prop_map(|(k, a, b)| json!({ "polynomial": [k, k * a, k * b] })),
        (k(), vec((1.0..400.0, 0.1..10.0), 1..6)).prop_map(|(k, steps)| {
            let mut t = -270.0;
            let table: Vec<_> = steps
                .iter()
                .map(|(step, factor)| {
                    t += step;
                    [t, k * factor]
                })
                .collect();
            json!({ "table": table })
        }),
    ]
    .boxed()
}

fn any_layer() -> BoxedStrategy<Value> {
    let heat = || prop_oneof![5 => log_range(0.1, 1e3), 1 => log_range(0.01, 10.0).prop_map(|heat| -heat)];
    prop_oneof![
        3 => plain_layer(),
        2 => (thickness(), varying_k()).prop_map(|(t, k)| json!({ "thickness": t, "k": k })),
        1 => (thickness(), prop_oneof![k().prop_map(Value::from), varying_k()], heat())
            .prop_map(|(t, k, flux)| json!({ "thickness": t, "k": k, "generation": flux / t })),
        1 => (thickness(), 0.01..0.99, k(), k()).prop_map(|(t, share, a, b)| {
            json!({ "thickness": t, "parallel": [{ "fraction": share, "k": a }, { "fraction": 1.0 - share, "k": b }] })
        }),
        1 => (thickness(), emissivity(), emissivity(), select(vec![0.0, 0.026]))
            .prop_map(|(t, a, b, k)| json!({ "thickness": t, "emissivities": [a, b], "k": k })),
        1 => heat().prop_map(|flux| json!({ "heater": flux })),
    ]
    .boxed()
}

fn film(shape: &str, inside: bool) -> BoxedStrategy<Value> {
    let given = log_range(1.0, 1e5).prop_map(Value::from).boxed();
    let flows = match (shape, inside) {
        ("sphere", true) => return given,
        ("cylinder", true) => vec![
            json!({ "flow": "tube", "velocity": 3 }),
            json!({ "flow": "tube", "mass_flow": 0.2, "correlation": "gnielinski" }),
        ],
        ("plane", _) => vec![
            json!({ "flow": "forced", "velocity": 8, "length": 1 }),
            json!({ "flow": "natural", "height": 2 }),
            json!({ "flow": "natural", "facing": "up", "length": 0.15 }),
            json!({ "flow": "natural", "facing": "down", "length": 0.15 }),
        ],
        _ => vec![json!({ "flow": "forced", "velocity": 8 }), json!({ "flow": "natural" })],
    };
    let media = vec![
        json!("air"),
        json!({ "k": 0.03, "density": 1.1, "viscosity": 2e-5, "specific_heat": 1000 }),
        json!({ "k": 0.6, "density": 990, "viscosity": 8e-4, "specific_heat": 4200, "expansion": 3e-4 }),
    ];
    let flow = (select(flows), select(media)).prop_map(|(mut flow, medium)| {
        flow["medium"] = medium;
        flow
    });
    prop_oneof![given, flow].boxed()
}

fn any_face(shape: &str, inside: bool) -> BoxedStrategy<Value> {
    let pins = (log_range(1e-3, 0.5), k(), select(vec!["convective", "adiabatic", "infinite"]))
        .prop_map(|(length, k, tip)| json!({ "profile": "pin", "count": 2, "diameter": 1e-3, "length": length, "k": k, "tip": tip }));
    let radiation = option::of((emissivity(), option::of(temperature())));
    let exchange = (
        temperature(),
        film(shape, inside),
        radiation,
        option::weighted(0.2, 0.0..1e3),
        option::weighted(0.2, pins),
    );
    prop_oneof![
        2 => plain_face(),
        1 => prop_oneof![Just(json!({ "insulated": true })), log_range(0.1, 1e3).prop_map(|flux| json!({ "flux": flux }))],
        1 => (emissivity(), temperature()).prop_map(|(e, t)| json!({ "emissivity": e, "surroundings": t })),
        4 => exchange.prop_map(|(fluid, h, radiation, flux, fins)| {
            let mut face = json!({
                "fluid": fluid, "h": h, "flux": flux, "fins": fins,
                "emissivity": radiation.map(|(e, _)| e), "surroundings": radiation.and_then(|(_, t)| t),
            });
            face.as_object_mut().expect("an object").retain(|_, value| !value.is_null());
            face
        }),
    ]
    .boxed()
}

/// Every kind of layer and face, in any mix. Some have no answer.
pub fn mixed() -> BoxedStrategy<Value> {
    geometry()
        .prop_flat_map(|geometry| {
            let shape = geometry["shape"].as_str().expect("a shape").to_owned();
            (Just(geometry), any_face(&shape, true), vec(any_layer(), 0..10), any_face(&shape, false))
        })
        .prop_map(document)
        .boxed()
}

//! Vapour in a wall. `cases/moisture.json` has the published cases.

use heatstack_core::{
    Problem,
    document::gallery,
    editing::{CLIMATES, Control, Draft, drying_inputs, import::read_months},
    fields::{Input, kinds::layer},
    physics::{
        design::Place,
        laws::{
            geometry::Shape,
            humidity::{MoistAir, saturation_pressure},
            tables::{Material, MembraneProduct},
        },
    },
    study,
    words::units::{System, Units},
};
use proptest::prelude::*;
use serde_json::{Value, json};

const ROOM: MoistAir = MoistAir { temperature: 20.0, humidity: 0.5 };

fn wall(layers: Value) -> Value {
    json!({
        "version": 1,
        "geometry": { "shape": "plane" },
        "inside": { "fluid": 20, "h": 8 },
        "layers": layers,
        "outside": { "fluid": -5, "h": 25 },
        "moisture": { "inside": 0.5, "outside": 0.8 },
    })
}

/// Wool between a membrane and a board.
fn frame(sd: f64) -> Value {
    wall(json!([
        { "sd": sd },
        { "thickness": 0.15, "k": 0.04, "mu": 1 },
        { "thickness": 0.012, "k": 0.12, "sd": 0.6 },
    ]))
}

fn problem(document: &Value) -> Problem {
    Problem::from_json(&document.to_string()).expect("a valid document")
}

fn edited(problem: Problem, change: impl Fn(&mut Draft)) -> Draft {
    let before = Draft::new(problem);
    let mut draft = before.clone();
    change(&mut draft);
    draft.mend(&before);
    draft
}

#[test]
fn the_saturation_pressure_follows_the_tables_for_steam_and_for_ice() {
    // IAPWS: over ice below 0 °C, and over water above it.
    let table = [
        (-40.0, 12.84),
        (-20.0, 103.26),
        (-10.0, 259.9),
        (20.0, 2339.2),
        (50.0, 12352.0),
        (100.0, 101_418.0),
    ];
    for (temperature, pressure) in table {
        assert!((saturation_pressure(temperature) / pressure - 1.0).abs() < 0.02, "{temperature}");
    }
    // DIN 4108-2 prints these two for its standard room.
    assert!((ROOM.dew_point() - 9.3).abs() < 0.05 && (ROOM.mould_point() - 12.6).abs() < 0.05);
    // Half of the 259.9 Pa at −10 °C saturates over ice at −17.6 °C. Over water, it would be −18.4 °C.
    assert!((MoistAir { temperature: -10.0, humidity: 0.5 }.dew_point() + 17.6).abs() < 0.06);
}

#[test]
fn the_least_sd_of_a_membrane_is_that_of_the_hand_calculation() {
    let mut draft = Draft::new(problem(&frame(0.5)));
    let inputs = drying_inputs(&draft.problem.design, &draft.problem.steady_state().unwrap());
    assert_eq!(inputs, [Input::new(Place::Layer(0), &layer::MEMBRANE_SD)]);
    draft.ask_for_dry_wall(inputs[0]);

    // Behind the wool it is −5 + 25·0.14/4.015 = −4.128 °C, with 432.2 Pa. The airs have 1168.5 and 320.9 Pa.
    let by_hand = 0.6 * (1168.5 - 432.2) / (432.2 - 320.9) - 0.15;
    let answers = draft.problem.results().unwrap().answers.unwrap();
    assert!(answers.len() == 1 && (answers[0] / by_hand - 1.0).abs() < 2e-3, "{answers:?} {by_hand}");
    draft.apply_answer(answers[0], 0.0);
    assert_eq!(draft.problem.solve().unwrap().moisture.unwrap().rate, 0.0);
    assert!(study::is_met(&draft.problem.design, draft.problem.study.ask.as_ref().unwrap()));
}

#[test]
fn the_least_outer_insulation_brings_the_board_to_saturation() {
    let mut document = frame(0.05);
    document["layers"].as_array_mut().unwrap().push(json!({ "thickness": 0.02, "k": 0.04, "sd": 0.02 }));
    document["ask"] = json!({ "vary": "/layers/3/thickness", "until": "/moisture/rate", "equals": 0 });
    let outer = problem(&document).results().unwrap().answers.unwrap()[0];
    // The vapour has 1168.5 − 847.6·0.2/0.82 = 961.8 Pa there, which saturates at 6.414 °C.
    let beyond = 0.1 + outer / 0.04 + 0.04;
    assert!((-5.0 + 25.0 * beyond / (3.875 + beyond) - 6.414).abs() < 0.01, "{outer}");
}

#[test]
fn a_layer_without_a_mu_is_named_and_never_guessed() {
    let document = wall(json!([{ "name": "Wool", "material": "rock-wool", "thickness": 0.1, "k": 0.04 }]));
    let solution = problem(&document).solve().unwrap();
    assert!(
        solution.moisture.is_none() && solution.warnings[0].starts_with("Layer 1 (Wool): Its resistance")
    );
}

#[test]
fn a_body_that_the_method_does_not_cover_is_refused_or_mended() {
    let refusal = |change: fn(&mut Value)| {
        let mut document = frame(1.0);
        change(&mut document);
        Problem::from_json(&document.to_string()).and_then(|problem| problem.solve()).unwrap_err().to_string()
    };
    assert!(refusal(|wall| wall["inside"] = json!({ "temperature": 20 })).contains("between two fluids"));
    assert!(refusal(|wall| wall["layers"][1]["power"] = json!(5)).contains("releases heat"));
    assert!(refusal(|wall| wall["layers"][1]["sd"] = json!(5)).contains("mu"));
    assert!(refusal(|wall| wall["moisture"]["inside"] = json!(50)).contains("inside"));

    let pipe = edited(problem(&frame(1.0)), |draft| draft.set_shape(Shape::Cylinder));
    assert!(pipe.problem.design.moisture.is_none() && pipe.problem.humidity().unwrap().relative == 0.5);
}

#[test]
fn moisture_wins_over_a_saved_humidity() {
    let mut document = frame(1.0);
    document["humidity"] = json!({ "side": "outside", "relative": 0.9 });
    assert_eq!(problem(&document).humidity().unwrap().relative, 0.5);
}

#[test]
fn materials_bring_their_mu_and_tight_ones_a_large_sd() {
    let with = |id: &str| {
        let draft = edited(problem(&frame(1.0)), |draft| draft.set_material(1, Material::find(id).unwrap()));
        draft.problem.design.layers[1].sd(None)
    };
    assert_eq!([with("eps"), with("copper"), with("ice")], [Some(60.0 * 0.15), Some(1500.0), None]);
    let opened = edited(gallery::opening().unwrap(), Draft::add_moisture);
    assert!(opened.problem.solve().unwrap().moisture.is_some());

    let rows = |table: &str| table.lines().count() - 1;
    assert_eq!(
        Material::all().iter().filter_map(Material::mu).count(),
        rows(include_str!("../data/vapour.csv"))
    );
    assert_eq!(MembraneProduct::all().count(), rows(include_str!("../data/membranes.csv")));
}

#[test]
fn a_resistance_to_vapour_is_typed_in_any_of_its_forms() {
    let sd_after = |system: System, typed: &str| {
        let mut problem = problem(&frame(1.0));
        problem.display.units = Units::of(system);
        let control = Control::in_system(Input::new(Place::Layer(1), &layer::MU), system);
        control.set_typed(&mut problem, typed).unwrap();
        problem.design.layers[1].sd(None).unwrap()
    };
    // One perm is 5.72135·10⁻¹¹ kg/(Pa·s·m²), and one perm·inch is 1.45322·10⁻¹² kg/(Pa·s·m) (NIST SP 811).
    let cases = [
        (System::Si, "20", 3.0),
        (System::Si, "2 m", 2.0),
        (System::Si, "0.5 perm", 2e-10 / (0.5 * 5.72135e-11)),
        (System::Us, "4", 0.15 * 2e-10 / (4.0 * 1.45322e-12)),
        (System::Us, "2 m", 2.0),
    ];
    for (system, typed, sd) in cases {
        assert!((sd_after(system, typed) / sd - 1.0).abs() < 1e-5, "{typed}");
    }
}

#[test]
fn the_page_starts_the_year_with_condensation_and_the_solver_does_not() {
    let months = CLIMATES[0].months(Units::default());
    let mut as_given = problem(&frame(0.5));
    as_given.design.moisture.as_mut().unwrap().months.clone_from(&months);
    let water = as_given.solve().unwrap().moisture.unwrap().water;
    assert!(water[0] > 0.0 && water[7] == 0.0 && water[11] > 0.0, "{water:?}");

    let draft = edited(as_given, |_| {});
    let water = draft.problem.solve().unwrap().moisture.unwrap().water;
    assert!(water[0] > 0.0 && water[11] == 0.0, "{water:?}");
    let moisture = draft.problem.design.moisture.unwrap();
    assert!(moisture.months[0].number >= Some(9.0));
    assert_eq!(
        moisture.calendar_order().into_iter().map(|index| moisture.months[index]).collect::<Vec<_>>(),
        months
    );
}

/// A table of twelve rows. In January it is −2.5 °C and 85 % outside.
fn year(header: &str, row: impl Fn(usize) -> String) -> String {
    (0..12).fold(header.into(), |text: String, month| text + &row(month) + "\n")
}

#[test]
fn a_year_is_read_in_the_forms_in_which_people_paste_it() {
    let names = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
    let tables = [
        year("", |_| "-2.5 85".into()),
        year("", |_| "-2.5, 85".into()),
        year("", |_| "−2,5;0,85".into()),
        year("", |month| format!("{}\t-2.5 °C\t85 %", names[month])),
        year("Month,RH (%),T (°F)\n", |month| format!("{},85,27.5", month + 1)),
        year("", |month| format!("{};20;50;-2,5;85", names[month])),
        year("days;T out;RH out;T in;RH in\n", |_| "31;-2.5;85;20;50".into()),
    ];
    for table in tables {
        let months =
            read_months(&table, Units::default(), ROOM).unwrap_or_else(|error| panic!("{error}\n{table}"));
        let outside = MoistAir { temperature: -2.5, humidity: 0.85 };
        assert_eq!(
            (months[0].air.inside, months[0].air.outside, months[0].days),
            (ROOM, outside, 31.0),
            "{table}"
        );
    }
    let from_july = year("", |row| format!("{} 5 80", names[(row + 6) % 12]));
    let months = read_months(&from_july, Units::default(), ROOM).unwrap();
    assert_eq!((months[7].number, months[7].days), (Some(2.0), 28.0));
}

#[test]
fn a_year_that_cannot_be_read_is_refused_with_its_cause() {
    let cases = [
        ("1 80\n2 80".to_owned(), "This text has 2"),
        (year("", |month| format!("5;{}", 95 + month)), "Row 7: Humidity outside cannot be more than 100 %"),
        (year("", |_| "5;12;80".into()), "two numbers"),
        (year("", |_| "Winter;5;80".into()), "twelve months"),
        (year("", |month| if month == 3 { "5;80;1".into() } else { "5;80".into() }), "Row 4"),
        (year("", |_| "5-7;80".into()), "“5-7” is not one number"),
        (year("Mean temperature in F and humidity\n", |_| "41 80".into()), "header"),
    ];
    for (table, cause) in cases {
        let message = read_months(&table, Units::default(), ROOM).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}

proptest! {
    /// These conditions have only one solution, so they check the construction without repeating it.
    #[test]
    fn the_vapour_never_passes_saturation_and_only_condenses_where_it_touches_it(
        layers in prop::collection::vec((0.005..0.3, 0.03..2.0, 0.0..4.0_f64), 1..6),
        outside in -30.0..40.0,
        humidity in 0.1..1.0,
    ) {
        let layer = |&(thickness, k, power): &(f64, f64, f64)| {
            json!({ "thickness": thickness, "k": k, "mu": 10_f64.powf(power) })
        };
        let mut document = wall(layers.iter().map(layer).collect());
        document["outside"]["fluid"] = json!(outside);
        document["moisture"]["inside"] = json!(humidity);
        let glaser = problem(&document).steady_state().unwrap().moisture.unwrap().glaser;
        let last = glaser.planes.len() - 1;
        let noise = (0..last).map(|plane| 1e-6 * glaser.flux(plane, plane + 1).abs()).fold(1e-20, f64::max);
        for index in 1..last {
            let plane = glaser.planes[index];
            let staying = glaser.flux(index - 1, index) - glaser.flux(index, index + 1);
            prop_assert!(plane.pressure <= plane.saturation() * (1.0 + 1e-12));
            prop_assert!(plane.rate >= 0.0 && (plane.rate - staying).abs() <= noise);
            prop_assert!(!plane.is_wet() || plane.pressure == plane.saturation());
        }
    }
}

//! Gives any bytes to each parser, and then uses what was read. Both `scripts/fuzz` and the tests call this.

use heatstack_core::{
    Problem,
    document::MaterialSet,
    editing::{
        import::{self, Import, SeriesChoices},
        teaching,
    },
    explain::{spreadsheet::Dialect, working::Working},
    fields::kinds::{face::FLUID, moisture::INSIDE_HUMIDITY},
    physics::{laws::humidity::MoistAir, solve::section::Fineness},
    study,
    words::units::{Quantity, System, Units},
};

/// Panics if the core panics. It also panics if an accepted number is not finite, or if something that was
/// accepted is different after it has been written and read again.
pub fn try_everything(bytes: &[u8]) {
    let as_latin_1 = |bytes: &[u8]| Some(bytes.iter().map(|&byte| char::from(byte)).collect());
    let Ok(import::Decoded { text, .. }) = import::decode(bytes, &as_latin_1) else { return };
    for quantity in [
        Quantity::Temperature,
        Quantity::Thickness,
        Quantity::Conductivity,
        Quantity::RValue,
        Quantity::Fraction,
        Quantity::Time,
        Quantity::Permeance,
    ] {
        for system in [System::Si, System::Us] {
            assert!(Units::of(system).read(quantity, &text).ok().is_none_or(f64::is_finite));
        }
    }
    _ = teaching::read_student_numbers(&text);
    try_weather(&text);
    if let Some(import) = Import::read(&text).ok().filter(|import| !import.materials.is_empty()) {
        let set = MaterialSet { name: String::new(), materials: import.materials };
        assert_eq!(MaterialSet::from_json(&set.to_json()), Ok(set));
    }
    if let Ok(problem) = Problem::from_json(&text).or_else(|_| Problem::from_link(&text)) {
        try_problem(&problem);
    }
}

/// Every number that is read must obey the rule of its field.
fn try_weather(text: &str) {
    let (units, room) = (Units::default(), MoistAir { temperature: 20.0, humidity: 0.5 });
    for air in import::read_months(text, units, room).iter().flatten().flat_map(|month| month.air.iter()) {
        assert_eq!((FLUID.objection(air.temperature), INSIDE_HUMIDITY.objection(air.humidity)), (None, None));
    }
    if let Ok(series) = import::read_series(text, &FLUID, units, SeriesChoices::default()) {
        assert!(series.points.is_sorted_by_key(|point| point.time));
        assert!(series.points.iter().all(|point| FLUID.objection(point.value).is_none()));
    }
}

fn try_problem(problem: &Problem) {
    assert_eq!(Problem::from_json(&problem.to_json()).as_ref(), Ok(problem));
    if let Ok(results) = problem.results() {
        // A number that is not finite is written as null.
        let results = serde_json::to_string(&results).expect("JSON");
        assert!(![":null", "[null", ",null"].iter().any(|gap| results.contains(gap)), "{results}");
    }
    if let Ok(state) = problem.steady_state() {
        let working = Working::new(problem, &state);
        assert_eq!(working.mistakes().count(), 0);
        _ = working.latex();
        if let Some(sweep) = &problem.study.sweep {
            _ = study::curve(&problem.design, sweep);
        }
    }
    if let Ok(field) = problem.section(Fineness::Accurate) {
        let working = Working::of_section(problem, problem.steady_state().ok().as_ref(), &field);
        assert_eq!(working.mistakes().count(), 0);
    }
    if let Ok(run) = problem.run() {
        let working = Working::of_run(problem, &run, Some(run.duration()));
        assert_eq!(working.mistakes().count(), 0);
        _ = working.latex();
    }
    _ = teaching::answer_key(problem, &[1], Dialect::DecimalComma);
}

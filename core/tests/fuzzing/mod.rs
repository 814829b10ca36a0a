//! Gives any bytes to each parser, and to what follows it. `scripts/fuzz` and the tests both call this.

use heatstack_core::{
    Problem,
    import::{Import, MaterialSet},
    network::Network,
    teaching::read_numbers,
    text,
    units::{Quantity, System, Units},
    working::Working,
};

/// Panics if anything does, or if something that was accepted is not finite or does not survive being written.
pub fn try_everything(bytes: &[u8]) {
    let Ok(text) = text::decode(bytes, &|bytes| Some(bytes.iter().map(|&byte| char::from(byte)).collect()))
    else {
        return;
    };
    for quantity in [
        Quantity::Temperature,
        Quantity::Thickness,
        Quantity::Conductivity,
        Quantity::RValue,
        Quantity::Fraction,
        Quantity::Time,
    ] {
        for system in [System::Si, System::Us] {
            assert!(Units::of(system).read(quantity, &text).ok().is_none_or(f64::is_finite));
        }
    }
    _ = read_numbers(&text);
    if let Some(import) = Import::read(&text).ok().filter(|import| !import.materials.is_empty()) {
        let set = MaterialSet { name: String::new(), materials: import.materials };
        assert_eq!(MaterialSet::from_json(&set.to_json()), Ok(set));
    }
    if let Ok(problem) = Problem::from_json(&text).or_else(|_| Problem::from_link(&text)) {
        try_problem(&problem);
    }
}

fn try_problem(problem: &Problem) {
    assert_eq!(Problem::from_json(&problem.to_json()).as_ref(), Ok(problem));
    if let Ok(results) = problem.results() {
        // A number that is not finite is written as null.
        let results = serde_json::to_string(&results).expect("JSON");
        assert!(![":null", "[null", ",null"].iter().any(|gap| results.contains(gap)), "{results}");
    }
    if let Ok(solution) = problem.solve() {
        _ = Working::new(problem, &solution, &Network::new(problem, &solution)).latex();
        _ = problem.study.sweep.as_ref().map(|sweep| sweep.curve(problem));
    }
    _ = problem.answer_key(&[1]);
}

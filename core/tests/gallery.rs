//! The built-in examples.

use heatstack_core::{
    Problem, gallery,
    units::{Scale, System},
};
use serde_json::Value;

fn heat_rate(problem: &Problem) -> f64 {
    problem.solve().expect("an answer").heat_rate
}

fn example(id: &str) -> Problem {
    Problem::from_link(&format!("#example={id}")).unwrap_or_else(|error| panic!("{id}: {error}"))
}

#[test]
fn each_file_opens_by_its_link_with_no_unintended_warning() {
    assert_eq!(gallery::ids().count(), std::fs::read_dir("gallery").unwrap().count());
    for id in gallery::ids() {
        let problem = example(id);
        let about = problem.about.as_ref().expect(id);
        assert!(
            !problem.title.is_empty()
                && !about.topic.is_empty()
                && about.context.ends_with('.')
                && about.question.contains('?'),
            "{id}"
        );
        assert_eq!(Problem::from_link(&problem.to_link()).as_ref(), Ok(&problem));
        let results = problem.results().expect(id);
        let warnings = results
            .steady
            .map(|steady| steady.warnings)
            .or(results.transient.map(|transient| transient.warnings))
            .expect(id);
        match id {
            "insulated-wire" | "critical-radius" | "largest-current" => {
                assert!(warnings.len() == 1 && warnings[0].contains("critical radius"))
            }
            _ => assert_eq!(warnings, [""; 0], "{id}"),
        }
    }
}

#[test]
fn released_ids_stay() {
    for id in include_str!("cases/example-ids.txt").lines() {
        example(id);
    }
}

#[test]
fn every_textbook_case_is_one_in_the_units_that_it_was_posed_in() {
    for case in serde_json::from_str::<Vec<Value>>(include_str!("cases/textbook.json")).unwrap() {
        let (problem, note) = (example(case["id"].as_str().unwrap()), case["note"].as_str().unwrap_or(""));
        assert!((heat_rate(&problem) / case["expect"]["/heat_rate"].as_f64().unwrap() - 1.0).abs() < 1e-6);
        assert_eq!(problem.display.units.system == System::Us, note.contains("Posed in US units"));
        assert_eq!(problem.display.units.scale == Scale::Kelvin, note.contains("Posed in kelvin"));
    }
}

#[test]
fn the_demonstrations_make_their_points() {
    let [single, double, triple] =
        ["glazing-1-single", "glazing-2-double", "glazing-3-triple"].map(|id| heat_rate(&example(id)));
    assert!((0.45..0.55).contains(&(double / single)) && double - triple < 0.5 * (single - double));

    let swapped = |id: &str| {
        let mut problem = example(id);
        problem.layers.reverse();
        heat_rate(&problem) / heat_rate(&example(id))
    };
    assert!((swapped("layer-order-wall") - 1.0).abs() < 1e-12 && swapped("layer-order-pipe") > 1.1);

    let mut bare = example("insulated-wire");
    bare.layers.clear();
    assert!(heat_rate(&bare) < heat_rate(&example("insulated-wire")));

    let middle = |id: &str| {
        let (problem, solution) = (example(id), example(id).solve().unwrap());
        solution.temperature_at_depth(problem.thickness() / 2.0)
            - solution.temperatures[0].midpoint(solution.temperatures[1])
    };
    assert!(middle("k-rising") > 20.0 && middle("k-falling") < -20.0);
}

#[test]
fn the_heavy_and_the_light_wall_have_one_u_and_steel_feels_colder_than_oak() {
    let heavy = example("heavy-and-light-wall");
    assert!((heat_rate(&heavy) / heat_rate(heavy.study.pinned.as_ref().unwrap()) - 1.0).abs() < 1e-4);

    // Two semi-infinite solids meet at the mean of their temperatures, weighted by √(kρc).
    let [skin, steel] = [0.37 * 1109.0 * 3391.0, 60.5 * 7854.0 * 434.0].map(f64::sqrt);
    let contact = example("steel-feels-colder").results().unwrap().transient.unwrap().temperatures[1];
    assert!((contact - (34.0 * skin + 20.0 * steel) / (skin + steel)).abs() < 0.02, "{contact}");
}

//! Edits keep what they can, say what they change, and always leave a problem that a link can carry.

#[expect(dead_code, reason = "only its documents are needed here")]
mod common;

use heatstack_core::{
    Problem,
    editing::{Condition, Curve, Draft, FinShape, FlowKind, Heating, Special},
    geometry::Shape,
    input::{Input, Key},
    problem::{Place, Side},
    tables::{Material, Pipe},
    units::{System, Units},
};
use proptest::{prelude::*, test_runner::RngSeed};
use serde_json::{Value, json};

fn draft(changes: Value) -> Draft {
    Draft::new(Problem::from_json(&common::document(changes).to_string()).expect("a valid document"))
}

/// Makes an edit as the page does, and returns what it remarked.
fn edit(draft: &mut Draft, change: impl FnOnce(&mut Draft)) -> String {
    let before = draft.clone();
    change(draft);
    draft.mend(&before);
    std::mem::take(&mut draft.remarks).join(" ")
}

fn set(draft: &mut Draft, place: Place, key: Key, typed: &str) -> String {
    edit(draft, |draft| Input { place, key }.set_typed(&mut draft.problem, typed).expect("a good value"))
}

#[test]
fn going_round_the_shapes_comes_back_to_the_same_problem() {
    let mut pipe = draft(json!({ "geometry": { "shape": "cylinder", "inner_radius": 0.02, "length": 7 } }));
    let start = pipe.problem.clone();
    for shape in [Shape::Sphere, Shape::Plane, Shape::Cylinder] {
        assert_eq!(edit(&mut pipe, |draft| draft.set_shape(shape)), "");
    }
    assert_eq!(pipe.problem, start);
}

#[test]
fn what_another_shape_strands_is_replaced_and_named() {
    // Laminar, so h = 3.66·k/D = 36.6.
    let medium = json!({ "k": 0.4, "density": 1000, "viscosity": 1, "specific_heat": 1000 });
    let mut pipe = draft(json!({
        "geometry": { "shape": "cylinder", "inner_radius": 0.02 },
        "inside": { "fluid": 80, "h": { "flow": "tube", "velocity": 1, "medium": medium } },
        "outside": { "fluid": 0, "h": 10, "fins": { "profile": "annular", "count": 9, "length": 0.01, "k": 200, "thickness": 0.001 } },
    }));
    let remarks = edit(&mut pipe, |draft| draft.set_shape(Shape::Plane));
    assert!(
        remarks.contains("replaced by h = 36.6 W/(m²·K)")
            && remarks.contains("annular fins fit only on a pipe"),
        "{remarks}"
    );
    pipe.problem.solve().unwrap();
}

#[test]
fn a_stranded_probe_is_removed_and_named() {
    let mut wall = draft(json!({ "probes": [0.03, 0.09] }));
    assert!(set(&mut wall, Place::Layer(0), Key::Thickness, "50").contains("depth of 90 mm was removed"));
    assert_eq!(wall.problem.probes, [0.03]);
}

#[test]
fn a_standard_pipe_brings_its_wall_once() {
    let mut pipe = draft(json!({ "geometry": { "shape": "cylinder", "inner_radius": 1 } }));
    let size = |nps: &str| Pipe::all().iter().find(|pipe| (pipe.nps, pipe.schedule) == (nps, "40")).unwrap();
    edit(&mut pipe, |draft| draft.set_pipe(size("6")));
    edit(&mut pipe, |draft| draft.set_pipe(size("2")));
    // 60.3 mm outside, with a wall of 3.91 mm.
    assert_eq!(
        (pipe.problem.geometry.inner_radius(), pipe.problem.layers[0].thickness()),
        (0.02624, 0.00391)
    );
    assert_eq!(pipe.problem.layers.len(), 2);
}

#[test]
fn a_polynomial_is_typed_in_the_units_shown() {
    let faces = [json!({ "temperature": 100 }), json!({ "temperature": 0 })];
    let mut wall = draft(
        json!({ "inside": faces[0], "outside": faces[1], "layers": [{ "thickness": 1, "k": { "polynomial": [1, 1] } }] }),
    );
    wall.problem.display.units = Units::of(System::Us);
    set(&mut wall, Place::Layer(0), Key::Coefficient(0), "2");
    set(&mut wall, Place::Layer(0), Key::Coefficient(1), "0.01");
    // At the mean of 122 °F, k = 3.22 Btu/(h·ft·°F).
    assert!((wall.problem.solve().unwrap().heat_rate - 3.22 * 1.730_734_7 * 100.0).abs() < 1e-3);
}

#[test]
fn restating_generation_keeps_the_heat() {
    let mut wall = draft(json!({ "layers": [{ "thickness": 0.1, "k": 1, "generation": 3000 }] }));
    for heating in [Heating::Current, Heating::Voltage, Heating::Total, Heating::PerVolume] {
        edit(&mut wall, |draft| draft.set_heating(0, heating));
        assert!((wall.problem.solve().unwrap().source(0) - 300.0).abs() < 0.5, "{heating:?}");
    }
}

/// One of the edits that the page offers in this state.
fn random_edit(draft: &mut Draft, kind: u8, choice: usize, on: bool) {
    fn pick<T: Copy>(options: &[T], choice: usize) -> T {
        options[choice % options.len()]
    }
    let (side, shape) = (pick(&Side::BOTH, choice / 7), draft.problem.geometry.shape());
    let layer = (!draft.ids().is_empty()).then(|| choice / 11 % draft.ids().len().max(1));
    match (kind, layer) {
        (0, _) => draft.set_shape(pick(&Shape::ALL, choice)),
        (1, _) => draft.set_condition(
            side,
            pick(
                &[
                    Condition::Fluid,
                    Condition::Fluid,
                    Condition::Temperature,
                    Condition::Radiation,
                    Condition::HeatInput,
                    Condition::Insulated,
                ],
                choice,
            ),
        ),
        (2, _) => draft.set_flow_kind(
            side,
            pick(&[FlowKind::fitting(shape, side), &[FlowKind::Given]].concat(), choice),
        ),
        (3, _) => draft.set_radiating(side, on),
        (4, _) => draft.set_own_surroundings(side, on),
        (5, _) => draft.set_finned(side, on),
        (6, _) => draft
            .set_fin_shape(side, pick(&[FinShape::Pin, FinShape::Triangular, FinShape::Rectangular], choice)),
        (7, _) => draft.set_medium(side, None),
        (8, _) => draft.set_mass_flow(side, on),
        (9, layer) => draft.set_input_total(
            layer.filter(|_| choice.is_multiple_of(2)).map_or(Place::Face(side), Place::Layer),
            on,
        ),
        (10, _) if shape != Shape::Plane => draft.set_solid(on),
        (11, _) => draft.problem.display.units = Units::of(if on { System::Us } else { System::Si }),
        (12, _) => draft.add_probe(draft.problem.thickness()),
        (13, Some(layer)) => draft.remove_layer(layer),
        (14, Some(layer)) => draft.set_special(
            layer,
            pick(
                &[
                    Special::Own,
                    Special::AirSpace,
                    Special::Contact,
                    Special::SideBySide,
                    Special::Gap,
                    Special::Heater,
                ],
                choice,
            ),
        ),
        (15, Some(layer)) => draft.set_curve(
            layer,
            pick(&[Curve::Constant, Curve::BuiltIn, Curve::Linear, Curve::Polynomial, Curve::Table], choice),
        ),
        (16, Some(layer)) => draft.set_heating(
            layer,
            pick(
                &[Heating::None, Heating::PerVolume, Heating::Total, Heating::Current, Heating::Voltage],
                choice,
            ),
        ),
        (17, Some(layer)) => draft.add_item(layer),
        (18, Some(layer)) => draft.remove_item(layer, 0),
        _ => {
            let index = draft.append_blank().expect("room");
            draft.set_material(index, &Material::all()[choice % Material::all().len()]);
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 150, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_edits_leave_a_problem_that_reopens(edits in prop::collection::vec((0..21_u8, 0..10_000_usize, prop::bool::weighted(0.75)), 40)) {
        let mut draft = draft(json!({}));
        for (kind, choice, on) in edits {
            edit(&mut draft, |draft| random_edit(draft, kind, choice, on));
            prop_assert_eq!(Problem::from_json(&draft.problem.to_json()), Ok(draft.problem.clone()));
            prop_assert!(draft.problem.probes.iter().all(|&depth| draft.problem.holds_depth(depth)));
        }
    }
}

#[test]
fn a_face_comes_back_as_it_was() {
    let outside = json!({ "fluid": 0, "h": 33, "emissivity": 0.4 });
    let mut pipe =
        draft(json!({ "geometry": { "shape": "cylinder", "inner_radius": 0.02 }, "outside": outside }));
    let start = pipe.problem.clone();
    assert!(set(&mut pipe, Place::Geometry, Key::InnerRadius, "0").contains("no inside face"));
    set(&mut pipe, Place::Geometry, Key::InnerRadius, "20");
    for condition in [Condition::Temperature, Condition::Insulated, Condition::Fluid] {
        edit(&mut pipe, |draft| draft.set_condition(Side::Outside, condition));
    }
    assert_eq!(pipe.problem, start);
}

#[test]
fn letting_k_vary_invents_no_curve() {
    let mut wall = draft(json!({}));
    for curve in [Curve::Linear, Curve::Polynomial, Curve::Table] {
        edit(&mut wall, |draft| draft.set_curve(0, curve));
        assert!((wall.problem.solve().unwrap().heat_rate - 50.0).abs() < 1e-9, "{curve:?}");
    }
}

#[test]
fn an_own_fluid_can_be_given_by_its_kinematic_viscosity_and_prandtl_number() {
    let medium = json!({ "k": 0.03, "density": 1.2, "viscosity": 2e-5, "specific_heat": 1000 });
    let mut wall = draft(
        json!({ "outside": { "fluid": 0, "h": { "flow": "forced", "velocity": 3, "length": 1, "medium": medium } } }),
    );
    set(&mut wall, Place::Face(Side::Outside), Key::Prandtl, "0.71");
    set(&mut wall, Place::Face(Side::Outside), Key::KinematicViscosity, "15 mm2/s");
    let face = wall.problem.solve().unwrap().outside;
    assert!((face.prandtl.unwrap() - 0.71).abs() < 1e-12 && (face.reynolds.unwrap() - 2e5).abs() < 1e-6);
}

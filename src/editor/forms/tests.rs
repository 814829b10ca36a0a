//! Checks the rows of the cards without a browser.

use heatstack_core::{
    Problem,
    document::gallery,
    editing::{Draft, KForm, LAYER_TEMPLATES},
    fields::{
        Group, Input, Rule,
        kinds::{fins, geometry, totals},
    },
    physics::{basics::Side, design::Place, laws::fin::Tip},
};

use super::{cards::rows, form::Form};
use crate::editor::row::Row;

/// Whether no card should show this input. Each case is a decision, and not a field that was forgotten.
fn is_hidden_on_purpose(problem: &Problem, input: Input) -> bool {
    let design = &problem.design;
    match input.place {
        Place::Timeline | Place::Moisture => true,
        Place::Layer(index) => {
            let is_built_in = KForm::of(&design.layers[index]) == Some(KForm::BuiltIn);
            let is_idle = design.moisture.is_none() || index >= design.counted_layers();
            let is_ventilated = design.layers[index].air_space().is_some_and(|space| space.is_ventilated);
            input.field().group == Group::Storage && design.timeline.is_none()
                || input.field().group == Group::Vapour && is_idle
                || is_ventilated && input.field().rule == Rule::Share
                || input.field().group == Group::Curve && is_built_in
        }
        Place::Face(side) => {
            input.is(&fins::LENGTH) && design.faces[side].fins().is_some_and(|fins| fins.tip == Tip::Infinite)
        }
        Place::Geometry => input.is(&geometry::INNER_RADIUS) && design.geometry.is_solid(),
        Place::Probes | Place::Section => false,
        Place::Totals => {
            input.is(&totals::EFFICIENCY) && design.totals.is_some_and(|own| own.price.is_none())
        }
    }
}

fn assert_every_input_has_a_row(problem: &Problem) {
    for input in Input::all(&problem.design) {
        let rows = rows(problem, input.place);
        let gives_it = |row: &Row| matches!(row, Row::Field(control) if control.stored() == Some(input));
        let is_schedule = |row: &Row| matches!(row, Row::View("schedule", ..));
        let is_point = input.field().group == Group::Schedule;
        let has_row = rows.iter().any(|row| if is_point { is_schedule(row) } else { gives_it(row) });
        assert_eq!(has_row, !is_hidden_on_purpose(problem, input), "{}: {input:?}", problem.title);
        for (index, row) in rows.iter().enumerate() {
            assert!(!rows[..index].contains(row), "{}: a row of {:?} repeats", problem.title, input.place);
        }
    }
}

#[test]
fn every_input_of_every_example_has_a_row() {
    for id in gallery::ids() {
        assert_every_input_has_a_row(&gallery::open(id).unwrap());
    }
}

#[test]
fn every_input_of_every_new_layer_has_a_row() {
    for template in LAYER_TEMPLATES {
        let mut draft = Draft::new(gallery::opening().unwrap());
        draft.set_template(1, template);
        assert_every_input_has_a_row(&draft.problem);
    }
}

#[test]
fn a_field_that_a_card_does_not_place_comes_at_the_end() {
    let wall = gallery::opening().unwrap();
    let mut form = Form::new(&wall, Place::Face(Side::Inside));
    form.add(Row::Note("first", |_, _| String::new()));
    assert!(matches!(form.finish()[..], [Row::Note(..), Row::Field(_), Row::Field(_)]));
}

#[test]
fn the_opening_wall_shows_two_fields_on_each_card_and_nothing_else() {
    let wall = gallery::opening().unwrap();
    let places = (0..3).map(Place::Layer).chain(Side::BOTH.map(Place::Face));
    for place in places {
        assert!(matches!(rows(&wall, place)[..], [Row::Field(_), Row::Field(_)]), "{place:?}");
    }
}

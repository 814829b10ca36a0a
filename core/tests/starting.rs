//! A new problem is clean, and a title or a note stays only while it is true or is the user's own.

use heatstack_core::{
    Problem,
    document::gallery,
    editing::{Draft, STARTS},
    fields::Input,
    physics::{
        basics::Side,
        laws::{geometry::Shape, tables::Material},
    },
    words::units::{System, TemperatureScale, Units},
};

/// Makes an edit as the page does.
fn edit(draft: &mut Draft, change: impl FnOnce(&mut Draft)) {
    let before = draft.clone();
    change(draft);
    draft.mend(&before);
}

fn example(id: &str) -> Draft {
    Draft::new(gallery::open(id).expect("an example"))
}

fn through_link(draft: &Draft) -> Draft {
    Draft::new(Problem::from_link(&draft.problem.to_link()).expect("a valid link"))
}

fn title_and_note(draft: &Draft) -> (&str, bool) {
    (&draft.problem.title, draft.problem.about.is_some())
}

#[test]
fn every_start_has_an_answer_and_whole_numbers_in_any_units() {
    for start in STARTS {
        for (system, scale) in [System::Si, System::Us]
            .into_iter()
            .flat_map(|system| TemperatureScale::ALL.map(|scale| (system, scale)))
        {
            let units = Units { scale, ..Units::of(system) };
            let problem = start.problem(units);
            assert_eq!((problem.units(), problem.design.geometry.shape()), (units, start.shape));
            assert_eq!(problem.design.layers.len(), usize::from(problem.design.is_block()));
            assert_eq!(problem.solve().unwrap().warnings, [""; 0]);
            for input in Input::all(&problem.design) {
                let shown = units.entry(input.quantity(), input.get(&problem.design).unwrap());
                assert!(shown.parse::<u32>().is_ok(), "{}: {shown}", start.label);
            }
        }
    }
}

#[test]
fn a_new_wall_in_us_units_has_one_square_foot() {
    let wall = STARTS[0].problem(Units::of(System::Us));
    assert!((wall.design.face_area(Side::Inside) - 0.3048 * 0.3048).abs() < 1e-12);
}

#[test]
fn an_example_loses_its_title_and_note_with_its_shape_or_layers() {
    type Change = fn(&mut Draft);
    let changes: [(Change, &str); 4] = [
        (|draft| draft.set_shape(Shape::Cylinder), "Untitled pipe"),
        (|draft| draft.remove_layer(0), "Untitled wall"),
        (|draft| draft.duplicate_layer(0), "Untitled wall"),
        (|draft| draft.set_material(2, Material::find("glass").unwrap()), "Untitled wall"),
    ];
    for (change, title) in changes {
        let mut wall = through_link(&example("insulated-brick-wall"));
        edit(&mut wall, change);
        assert_eq!(title_and_note(&wall), (title, false));
    }
}

#[test]
fn an_example_keeps_its_title_and_note_with_other_numbers_or_another_order() {
    let mut wall = example("insulated-brick-wall");
    edit(&mut wall, |draft| draft.move_layer(0, 2));
    edit(&mut wall, |draft| draft.problem.design.layers[0].solid_mut().unwrap().thickness = 0.5);
    assert_eq!(title_and_note(&wall), ("Insulated brick wall", true));
}

#[test]
fn the_title_and_the_note_return_with_their_body() {
    let mut wall = example("insulated-brick-wall");
    let start = wall.problem.clone();
    for shape in [Shape::Cylinder, Shape::Sphere, Shape::Plane] {
        edit(&mut wall, |draft| draft.set_shape(shape));
    }
    assert_eq!(wall.problem, start);
}

#[test]
fn a_question_that_asks_for_another_shape_outlasts_that_one_change() {
    let mut pellet = example("fuel-pellet");
    let question = pellet.problem.about.clone().unwrap().question;
    edit(&mut pellet, |draft| draft.set_shape(Shape::Cylinder));
    let note = pellet.problem.about.clone().unwrap();
    assert_eq!((note.context, note.question), (String::new(), question));
    edit(&mut pellet, |draft| draft.duplicate_layer(0));
    assert_eq!(pellet.problem.about, None);
}

#[test]
fn a_title_that_the_user_wrote_stays_even_if_an_example_has_it_too() {
    let mut window = example("glazing-2-double");
    edit(&mut window, |draft| draft.rename("Double glazing".into()));
    let mut window = through_link(&window);
    edit(&mut window, |draft| draft.remove_layer(0));
    assert_eq!(title_and_note(&window), ("Double glazing", false));
}

#[test]
fn a_title_that_the_user_wrote_is_not_replaced_by_one_that_returns() {
    let mut wall = example("insulated-brick-wall");
    edit(&mut wall, |draft| draft.set_shape(Shape::Sphere));
    edit(&mut wall, |draft| draft.rename("Homework 3".into()));
    edit(&mut wall, |draft| draft.set_shape(Shape::Plane));
    assert_eq!(wall.problem.title, "Homework 3");
}

#[test]
fn a_note_that_is_not_from_an_example_stays() {
    let mut wall = example("insulated-brick-wall");
    wall.problem.about.as_mut().unwrap().topic.clear();
    edit(&mut wall, |draft| draft.remove_layer(0));
    assert!(wall.problem.about.is_some());
}

#[test]
fn a_new_sphere_that_is_made_solid_has_an_answer() {
    let sphere = STARTS.iter().find(|start| start.shape == Shape::Sphere).unwrap();
    let mut ball = Draft::new(sphere.problem(Units::default()));
    edit(&mut ball, |draft| draft.set_solid(true));
    // Nothing heats it, so all of it is at the temperature of the air.
    assert_eq!(ball.problem.solve().unwrap().temperatures, [20.0, 20.0]);
}

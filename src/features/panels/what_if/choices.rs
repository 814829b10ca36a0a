//! The menus in which the user chooses an input or a result.

use heatstack_core::{
    Problem,
    editing::Draft,
    fields::{Direction, Input, Output, names},
    physics::solve::transient::Reading,
};

use crate::{state::item, widgets::Item};

/// The inputs that affect the steady state. Each layer and each face has its own section.
pub fn inputs(problem: &Problem, chosen: Option<Input>, choose: fn(&mut Draft, Input)) -> Vec<Item> {
    among(problem, Input::of_steady_state(&problem.design), chosen, choose)
}

/// The same menu, for these inputs.
pub fn among(
    problem: &Problem,
    inputs: Vec<Input>,
    chosen: Option<Input>,
    choose: fn(&mut Draft, Input),
) -> Vec<Item> {
    let mut items = Vec::new();
    let mut last_place = None;
    for input in inputs {
        let name = names::input(&problem.design, input);
        let item = item::edit(&name, move |draft| choose(draft, input)).chosen(Some(input) == chosen);
        let starts_section = last_place.is_some_and(|last| last != input.place);
        items.push(if starts_section { item.section() } else { item });
        last_place = Some(input.place);
    }
    items
}

/// The result that a tool uses now, and the direction in which the tool counts it.
#[derive(Clone, Copy)]
pub struct Chosen {
    pub output: Output,
    /// With `None`, it is counted in the direction that it has in the present design.
    pub direction: Option<Direction>,
}

/// The results of the steady state. Each is named for the direction in which its heat now flows.
///
/// The chosen result is listed even if it would not be offered.
pub fn outputs(problem: &Problem, chosen: Option<Chosen>, choose: fn(&mut Draft, Output)) -> Vec<Item> {
    outputs_after(problem, Vec::new(), chosen, choose)
}

/// The same menu, with the results of the run first, if the problem has one.
pub fn outputs_with_run(
    problem: &Problem,
    chosen: Option<Chosen>,
    choose: fn(&mut Draft, Output),
) -> Vec<Item> {
    let readings = problem.design.timeline.iter().flat_map(|_| Reading::all(&problem.design));
    outputs_after(problem, readings.map(Output::AtEnd).collect(), chosen, choose)
}

fn outputs_after(
    problem: &Problem,
    mut outputs: Vec<Output>,
    chosen: Option<Chosen>,
    choose: fn(&mut Draft, Output),
) -> Vec<Item> {
    let (design, state) = (&problem.design, problem.steady_state().ok());
    outputs.extend(Output::offered_by_section(design));
    outputs.extend(state.iter().flat_map(|state| Output::offered(design, state)));
    let chosen_output = chosen.map(|chosen| chosen.output);
    outputs.extend(chosen_output.filter(|output| output.is_possible(design) && !outputs.contains(output)));
    let to_item = |output: Output| {
        let chosen = chosen.filter(|chosen| chosen.output == output);
        let present = state.as_ref().and_then(|state| output.value(state)).unwrap_or_default();
        let direction = chosen.and_then(|chosen| chosen.direction).unwrap_or(output.direction_of(present));
        // Choosing the same result again must not reset its target, which may point the other way.
        let is_chosen = chosen.is_some();
        let choose = move |draft: &mut Draft| {
            if !is_chosen {
                choose(draft, output);
            }
        };
        item::edit(&output.label_towards(design, direction), choose).chosen(is_chosen)
    };
    outputs.into_iter().map(to_item).collect()
}

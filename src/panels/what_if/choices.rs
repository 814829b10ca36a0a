//! Menus of a problem's inputs and results.

use heatstack_core::{Problem, editing::Draft, input::Input, output::Output};

use crate::widgets::Item;

/// The inputs that play a part in the steady state, with the one at `chosen` marked.
pub fn inputs(problem: &Problem, chosen: &str, choose: fn(&mut Draft, Input)) -> Vec<Item> {
    let mut place = None;
    let item = |input: Input| {
        let item = Item::edit(&input.name(problem), move |draft| choose(draft, input))
            .chosen(input.pointer() == chosen);
        if place.replace(input.place).is_some_and(|last| last != input.place) { item.section() } else { item }
    };
    Input::of_steady_state(problem).into_iter().map(item).collect()
}

pub fn outputs(problem: &Problem, chosen: &str, choose: fn(&mut Draft, Output)) -> Vec<Item> {
    let mut all = problem.solve().map(|solution| Output::all(problem, &solution)).unwrap_or_default();
    all.extend(Output::named(problem, chosen).ok().filter(|output| !all.contains(output)));
    let item = |output: Output| {
        Item::edit(&output.label(problem), move |draft| choose(draft, output))
            .chosen(output.pointer() == chosen)
    };
    all.into_iter().map(item).collect()
}

//! What each card holds and what its menu offers. Whatever is not in use stays in the menu.

pub mod face;
mod fins;
mod flow;
mod geometry;
mod layer;
mod probes;
mod solid;

use heatstack_core::{
    Problem,
    editing::Draft,
    input::{Input, Key},
    problem::Place,
};

use super::row::Row;
use crate::widgets::Item;

pub fn rows(problem: &Problem, place: Place) -> Vec<Row> {
    let mut form = Form { problem, place, rows: Vec::new() };
    match place {
        Place::Geometry => geometry::fill(&mut form),
        Place::Face(side) => face::fill(&mut form, side),
        Place::Layer(index) => layer::fill(&mut form, &problem.layers[index]),
        Place::Probes => probes::fill(&mut form),
        Place::Tools => {}
    }
    form.rows
}

pub fn menu(problem: &Problem, place: Place) -> Vec<Item> {
    match place {
        Place::Geometry => geometry::menu(problem),
        Place::Face(side) => face::menu(problem, side),
        Place::Layer(index) => layer::menu(problem, index),
        Place::Probes => probes::menu(problem),
        Place::Tools => Vec::new(),
    }
}

struct Form<'a> {
    problem: &'a Problem,
    place: Place,
    rows: Vec<Row>,
}

impl Form<'_> {
    /// A field for each of these numbers that the problem has here.
    fn fields(&mut self, keys: &[Key]) {
        let is_there = |key: &&Key| Input { place: self.place, key: **key }.get(self.problem).is_some();
        self.rows.extend(keys.iter().filter(is_there).copied().map(Row::Field));
    }

    fn add(&mut self, row: Row) {
        self.rows.push(row);
    }
}

/// One item for each option, with the present one chosen.
fn options<T: Copy + PartialEq + Send + Sync + 'static>(
    present: T,
    options: &[(&str, T)],
    choose: impl Fn(&mut Draft, T) + Copy + Send + Sync + 'static,
) -> Vec<Item> {
    let item = |&(label, option): &(&str, T)| {
        Item::edit(label, move |draft| choose(draft, option)).chosen(option == present)
    };
    options.iter().map(item).collect()
}

/// An item that switches something on or off.
fn switch(label: &str, is_on: bool, set: impl Fn(&mut Draft, bool) + Send + Sync + 'static) -> Item {
    Item::edit(label, move |draft| set(draft, !is_on)).checked(is_on)
}

#[cfg(test)]
mod tests {
    use heatstack_core::problem::Side;

    use super::*;

    #[test]
    fn the_opening_wall_shows_two_fields_on_each_card_and_nothing_else() {
        let wall = heatstack_core::gallery::opening().unwrap();
        for place in [
            Place::Face(Side::Inside),
            Place::Layer(0),
            Place::Layer(1),
            Place::Layer(2),
            Place::Face(Side::Outside),
        ] {
            assert!(matches!(rows(&wall, place)[..], [Row::Field(_), Row::Field(_)]), "{place:?}");
        }
    }
}

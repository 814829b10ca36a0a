//! The card for the size of the wall, pipe or sphere.

use heatstack_core::{
    Problem,
    geometry::Shape,
    input::Key,
    problem::{Bore, Place, Side},
    tables::Pipe,
    units::{Quantity, format},
};

use super::{Form, options, probes};
use crate::{
    editor::{catalogues, row::Row},
    state::Solved,
    widgets::Item,
};

pub(super) fn fill(form: &mut Form<'_>) {
    let problem = form.problem;
    if problem.geometry.is_curved() {
        form.add(Row::Choice("Bore given as", |problem, _| bores(problem)));
    }
    form.fields(&[
        Key::Area,
        if problem.display.bore == Bore::Radius { Key::InnerRadius } else { Key::InnerDiameter },
        Key::PipeLength,
    ]);
    if problem.geometry.is_curved() {
        form.add(Row::Readout("size", 0, size));
    }
}

pub(super) fn menu(problem: &Problem) -> Vec<Item> {
    let geometry = problem.geometry;
    let mut items = if geometry.is_curved() { bores(problem) } else { Vec::new() };
    items.push(probes::add(problem.thickness() / 2.0));
    items
}

fn bores(problem: &Problem) -> Vec<Item> {
    let solid =
        if problem.geometry.shape() == Shape::Cylinder { "None: a solid rod" } else { "None: a solid ball" };
    let present = (!problem.geometry.is_solid()).then_some(problem.display.bore);
    let mut items = options(
        present,
        &[("Radius", Some(Bore::Radius)), ("Diameter", Some(Bore::Diameter)), (solid, None)],
        |draft, bore| {
            draft.set_solid(bore.is_none());
            draft.problem.display.bore = bore.unwrap_or(draft.problem.display.bore);
        },
    );
    if problem.geometry.shape() == Shape::Cylinder {
        let units = problem.display.units;
        items.push(Item::new("Standard pipe size…", move |store, anchor| {
            store.pop_up(anchor, catalogues::pipes(units))
        }));
    }
    items
}

/// The measure that is not being typed, so that radius and diameter are both in view.
fn size(solved: &Solved, _: Place, _: usize) -> Option<String> {
    let problem = &solved.problem;
    let unit = solved.units().unit(Quantity::Thickness);
    let length = |metres: f64| unit.after(&format::trimmed(unit.express(metres), 4));
    let (inner, outer) = (problem.geometry.inner_radius(), length(2.0 * problem.face_radius(Side::Outside)));
    let pipe = problem
        .layers
        .first()
        .and_then(|wall| Pipe::matching(inner, wall.thickness()))
        .filter(|_| problem.geometry.shape() == Shape::Cylinder);
    let standard = pipe.map(|pipe| format!("{}, {}. ", pipe.series(), pipe.size())).unwrap_or_default();
    Some(match problem.display.bore {
        _ if problem.geometry.is_solid() => {
            format!("The first layer is the solid core. Outer diameter {outer}.")
        }
        Bore::Radius => format!("{standard}Inner diameter {}, outer {outer}.", length(2.0 * inner)),
        Bore::Diameter => format!("{standard}Inner radius {}, outer diameter {outer}.", length(inner)),
    })
}

//! The card for the size of the wall, pipe or sphere.

use heatstack_core::{
    Problem,
    geometry::Shape,
    input::Key,
    problem::{Bore, Place, Side},
    tables::Pipe,
    units::{Quantity, format},
};

use super::{Form, options, probes, switch};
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
    if geometry.is_curved() {
        let label = if geometry.shape() == Shape::Cylinder {
            "Solid rod, with no bore"
        } else {
            "Solid ball, with no bore"
        };
        items.push(switch(label, geometry.is_solid(), |draft, solid| draft.set_solid(solid)).section());
    }
    items.push(probes::add(problem.thickness() / 2.0));
    items
}

fn bores(problem: &Problem) -> Vec<Item> {
    let choices = [("Radius", Bore::Radius), ("Diameter", Bore::Diameter)];
    let mut items = options(problem.display.bore, &choices, |draft, bore| draft.problem.display.bore = bore);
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
        _ if problem.geometry.is_solid() => format!(
            "Solid: the first layer is the core, and its thickness the core’s radius. Outer diameter {outer}."
        ),
        Bore::Radius => format!("{standard}Inner diameter {}, outer {outer}.", length(2.0 * inner)),
        Bore::Diameter => format!("{standard}Inner radius {}, outer diameter {outer}.", length(inner)),
    })
}

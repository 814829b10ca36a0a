//! The card of the section, and the widths that it gives to the parts of a layer.

use heatstack_core::{
    Problem,
    editing::{Control, Draft, EdgeKind},
    fields::{Group, kinds::section::EdgeFields},
    physics::design::{Edge, Place},
    words::units::Quantity,
};

use super::{form::Form, items::options};
use crate::{
    browser::element,
    editor::{row::Row, subject::Subject},
    state::{Solved, item},
    widgets::{Item, tag},
};

heatstack_core::deferred! {
    pub const SECTION_ROWS: fn(&mut Form<'_>) = fill;
}

fn fill(form: &mut Form<'_>) {
    let Some(section) = &form.problem.design.section else { return };
    let (has_edges, points) = (section.edges.is_some(), section.points.len());
    if !has_edges {
        form.add(Row::Field(Control::Spacing));
    }
    let is_of_edge = |edge: Edge, field| EdgeFields::of(edge).all().contains(&field);
    form.fields(&|key| {
        key.field.group == Group::Main && !Edge::BOTH.iter().any(|&edge| is_of_edge(edge, key.field))
    });
    if has_edges {
        form.add(Row::Choice("Top edge", |problem, _| conditions(problem, Edge::Top)));
        form.fields(&|key| is_of_edge(Edge::Top, key.field));
        form.add(Row::Choice("Bottom edge", |problem, _| conditions(problem, Edge::Bottom)));
        form.fields(&|key| is_of_edge(Edge::Bottom, key.field));
    }
    for point in 0..points {
        form.add(Row::View("point", point, |_, _, point| {
            tag("p").class("note").child(format!("Point {}", point + 1)).into_any()
        }));
        form.item(Group::Points, point);
        form.add(Row::Readout("reading", point, reading));
        form.add(Row::Button("remove", point, |_, _, point| {
            item::edit(&format!("Remove point {}", point + 1), move |draft| draft.remove_point(point))
        }));
    }
}

fn conditions(problem: &Problem, edge: Edge) -> Vec<Item> {
    let condition =
        problem.design.section.as_ref().map(|section| section.condition(edge)).unwrap_or_default();
    let all = [
        ("Insulated", EdgeKind::Insulated),
        ("Surface temperature", EdgeKind::Held),
        ("Fluid", EdgeKind::Fluid),
        ("Heat input", EdgeKind::Flux),
        ("Fluid and heat input", EdgeKind::FluidAndFlux),
    ];
    options(EdgeKind::of(condition), &all, move |draft, kind| draft.set_edge(edge, kind))
}

fn reading(solved: &Solved, _: Place, point: usize) -> Option<String> {
    let (field, at) = (solved.section.as_ref()?, *solved.design().section.as_ref()?.points.get(point)?);
    let flux =
        field.flux_at(at).map(|[x, y]| format!(", {}", solved.units().show(Quantity::HeatFlux, x.hypot(y))));
    Some(format!("{}{}", solved.temperature(field.temperature_at(at)), flux.unwrap_or_default()))
}

pub fn menu(problem: &Problem) -> Vec<Item> {
    let repeats = problem.design.section.as_ref().is_some_and(|section| section.edges.is_none());
    let all = [("Repeats along the wall", true), ("Has a top and a bottom edge", false)];
    let mut items = options(repeats, &all, Draft::set_repeating);
    let add_point = item::edit("Add a point", |draft| {
        draft.pin_next_point();
        element::when_drawn(
            format!("{} .field:last-of-type input", Subject::Section.selector()),
            element::focus,
        );
    });
    let remove = item::edit("Remove the section", |draft| {
        draft.remove_section();
        element::rescue_focus(".add-layer".into());
    });
    items.extend([add_point.section(), remove]);
    items
}

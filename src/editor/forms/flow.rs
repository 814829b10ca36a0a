//! The rows of a face whose h comes from its flow.

use heatstack_core::{
    Problem,
    convection::{Facing, Film, Flow, Medium, TubeCorrelation, TubeRate},
    editing::FlowKind,
    input::Key,
    problem::Place,
    tables::Fluid,
    units::{Quantity, format},
};

use super::{Form, face::side, options};
use crate::{editor::row::Row, state::Solved, widgets::Item};

pub(super) fn fill(form: &mut Form<'_>, flow: Flow, medium: Medium) {
    form.add(Row::Choice("h from", kinds));
    form.add(Row::Choice("Fluid", media));
    match flow {
        Flow::Tube { .. } => {
            form.add(Row::Choice("Correlation", correlations));
            form.add(Row::Choice("Flow given as", rates));
        }
        Flow::Natural { plate: Some(_) } => form.add(Row::Choice("The face is", facings)),
        Flow::Natural { plate: None } | Flow::Forced { .. } => {}
    }
    form.fields(&[Key::Velocity, Key::MassFlow, Key::FlowLength, Key::Height, Key::PlateLength]);
    form.fields(&[
        Key::FluidK,
        Key::Density,
        Key::Viscosity,
        Key::SpecificHeat,
        Key::KinematicViscosity,
        Key::Prandtl,
    ]);
    if let (Flow::Natural { .. }, Medium::Own(_)) = (flow, medium) {
        form.add(Row::Choice("Expansion", expansions));
        form.fields(&[Key::Expansion]);
    }
    form.add(Row::Readout("flow", 0, numbers));
}

fn flow_at(problem: &Problem, place: Place) -> Option<(Flow, Medium)> {
    let Film::Flow { flow, medium } = problem.face(side(place)).convection()?.h else { return None };
    Some((flow, medium))
}

fn kinds(problem: &Problem, place: Place) -> Vec<Item> {
    let mut all = vec![
        ("Flow in the tube", FlowKind::Tube),
        ("Natural convection", FlowKind::Natural),
        ("Forced flow", FlowKind::Forced),
    ];
    all.retain(|(_, kind)| FlowKind::fitting(problem.geometry.shape(), side(place)).contains(kind));
    all.push(("A number", FlowKind::Given));
    let present = problem
        .face(side(place))
        .convection()
        .map_or(FlowKind::Given, |convection| FlowKind::of(&convection.h));
    options(present, &all, move |draft, kind| draft.set_flow_kind(side(place), kind))
}

fn media(problem: &Problem, place: Place) -> Vec<Item> {
    let present =
        if let Some((_, Medium::BuiltIn(fluid))) = flow_at(problem, place) { Some(fluid) } else { None };
    let item = |fluid: Option<&'static Fluid>| {
        Item::edit(&fluid.map_or("Own properties".into(), Fluid::name), move |draft| {
            draft.set_medium(side(place), fluid)
        })
        .chosen(fluid == present)
    };
    Fluid::all().iter().map(Some).chain([None]).map(item).collect()
}

fn correlations(problem: &Problem, place: Place) -> Vec<Item> {
    let Some((Flow::Tube { correlation, .. }, _)) = flow_at(problem, place) else { return Vec::new() };
    let all =
        [("Dittus–Boelter", TubeCorrelation::DittusBoelter), ("Gnielinski", TubeCorrelation::Gnielinski)];
    options(correlation, &all, move |draft, chosen| {
        if let Some((Flow::Tube { correlation, .. }, _)) = draft.flow_mut(side(place)) {
            *correlation = chosen;
        }
    })
}

fn rates(problem: &Problem, place: Place) -> Vec<Item> {
    let by_mass =
        matches!(flow_at(problem, place), Some((Flow::Tube { rate: TubeRate::MassFlow(_), .. }, _)));
    options(by_mass, &[("Velocity", false), ("Mass flow", true)], move |draft, by_mass| {
        draft.set_mass_flow(side(place), by_mass)
    })
}

fn facings(problem: &Problem, place: Place) -> Vec<Item> {
    let Some((Flow::Natural { plate: Some(plate) }, _)) = flow_at(problem, place) else { return Vec::new() };
    let all = [
        ("Vertical", Facing::Sideways),
        ("Horizontal, facing up", Facing::Up),
        ("Horizontal, facing down", Facing::Down),
    ];
    options(plate.facing, &all, move |draft, facing| draft.set_facing(side(place), facing))
}

fn expansions(problem: &Problem, place: Place) -> Vec<Item> {
    let is_ideal =
        matches!(flow_at(problem, place), Some((_, Medium::Own(fluid))) if fluid.expansion.is_none());
    options(is_ideal, &[("Ideal gas, 1/T", true), ("A number", false)], move |draft, ideal| {
        draft.set_ideal_gas(side(place), ideal)
    })
}

fn numbers(solved: &Solved, place: Place, _: usize) -> Option<String> {
    let (flow, (_, medium)) = (solved.solution.flow(side(place))?, flow_at(&solved.problem, place)?);
    let groups = [
        ("Re", flow.reynolds),
        ("Ra", flow.rayleigh),
        ("Pr", Some(flow.prandtl)),
        ("Nu", Some(flow.nusselt.value)),
    ];
    let groups: Vec<String> = groups
        .into_iter()
        .filter_map(|(name, value)| Some(format!("{name}\u{a0}=\u{a0}{}", format::result(value?))))
        .collect();
    let taken = matches!(medium, Medium::BuiltIn(_))
        .then(|| format!("; properties at {}", solved.temperature(flow.properties_at)));
    let h = solved.units().show(Quantity::FilmCoefficient, flow.h);
    Some(format!(
        "h = {h}\n{}\n{}{}.",
        groups.join(", "),
        flow.nusselt.correlation,
        taken.unwrap_or_default()
    ))
}

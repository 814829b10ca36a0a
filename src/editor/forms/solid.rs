//! What a solid layer adds to its card: a k that varies, and generation.

use heatstack_core::{
    Problem,
    conductivity::Conductivity,
    editing::{Curve, Heating},
    geometry::Shape,
    input::Key,
    layer::{Layer, LayerKind},
    problem::Place,
    radiation::ABSOLUTE_ZERO,
    tables::Material,
    units::{Quantity, format},
};

use super::{
    Form,
    layer::{add_item, index, remove_item},
    options, switch,
};
use crate::{
    editor::{mini_plot::MiniPlot, row::Row},
    state::Solved,
    widgets::Item,
};

pub(super) fn fill(form: &mut Form<'_>, layer: &Layer, k: &Conductivity, generates: bool) {
    form.fields(&[Key::K]);
    if !matches!(k, Conductivity::Constant(_)) {
        form.add(Row::Choice("k(T)", curves));
        form.fields(&[Key::K0, Key::Beta, Key::Reference]);
        match k {
            Conductivity::Polynomial(terms) => {
                form.add(Row::Note("formula", formula));
                form.fields(&(0..terms.len()).map(Key::Coefficient).collect::<Vec<_>>());
                form.add(Row::Button("add term", 0, |_, place, _| add_item("+ Add a term", place)));
            }
            Conductivity::Table(points) if Curve::of(layer) == Some(Curve::Table) => {
                for number in 0..points.len() {
                    form.fields(&[Key::PointTemperature(number), Key::PointK(number)]);
                    if points.len() > 1 {
                        form.add(Row::Button("remove", number, remove_item));
                    }
                }
                form.add(Row::Button("add point", 0, |_, place, _| add_item("+ Add a point", place)));
            }
            Conductivity::Linear { beta: 0.0, .. } => form.add(Row::Note("no curve", |_, _| {
                "With β = 0, k is still constant. Type the slope that your problem gives.".into()
            })),
            _ => {}
        }
        form.add(Row::Plot(plot));
        form.add(Row::Readout("mean k", 0, mean_k));
    }
    if generates {
        form.add(Row::Choice("Heat given", heatings));
        form.fields(&[
            Key::Generation,
            Key::Power,
            Key::Current,
            Key::Voltage,
            Key::Resistivity,
            Key::ConductorLength,
        ]);
        form.add(Row::Readout("heat", 0, heat));
    }
}

pub(super) fn switches(layer: &Layer, index: usize) -> Vec<Item> {
    let (Some(curve), Some(heating)) = (Curve::of(layer), Heating::of(layer)) else { return Vec::new() };
    let varying = if has_own_curve(layer) { Curve::BuiltIn } else { Curve::Linear };
    vec![
        switch("k varies with temperature", curve != Curve::Constant, move |draft, on| {
            draft.set_curve(index, if on { varying } else { Curve::Constant })
        }),
        switch("Generates heat", heating != Heating::None, move |draft, on| {
            draft.set_heating(index, if on { Heating::PerVolume } else { Heating::None })
        }),
    ]
}

fn has_own_curve(layer: &Layer) -> bool {
    layer.table_row().and_then(Material::curve).is_some()
}

fn curves(problem: &Problem, place: Place) -> Vec<Item> {
    let (index, layer) = (index(place), &problem.layers[index(place)]);
    let all = [
        ("The material’s own curve", Curve::BuiltIn),
        ("Linear, k₀(1 + β(T − T₀))", Curve::Linear),
        ("Polynomial", Curve::Polynomial),
        ("Table", Curve::Table),
        ("Constant", Curve::Constant),
    ];
    let present = Curve::of(layer).unwrap_or(Curve::Constant);
    options(present, &all[usize::from(!has_own_curve(layer))..], move |draft, curve| {
        draft.set_curve(index, curve)
    })
}

fn heatings(problem: &Problem, place: Place) -> Vec<Item> {
    let all = [
        ("Per volume", Heating::PerVolume),
        ("In total", Heating::Total),
        ("By a current", Heating::Current),
        ("By a voltage", Heating::Voltage),
    ];
    let offered = if problem.geometry.shape() == Shape::Sphere { &all[..2] } else { &all };
    let present = Heating::of(&problem.layers[index(place)]).unwrap_or(Heating::None);
    options(present, offered, move |draft, heating| draft.set_heating(index(place), heating))
}

fn formula(problem: &Problem, _: Place) -> String {
    let [k, t] = [Quantity::Conductivity, Quantity::Temperature]
        .map(|quantity| problem.display.units.unit(quantity).symbol);
    format!("k = a0 + a1·T + a2·T² + …, with k in {k} and T in {t}.")
}

fn plot(solved: &Solved, place: Place) -> Option<MiniPlot> {
    let LayerKind::Solid { k, .. } = &solved.problem.layers[index(place)].kind else { return None };
    let (in_use, degrees) =
        (solved.solution.temperature_range(index(place)), solved.units().unit(Quantity::Temperature));
    let [low, high] = in_use.map(|temperature| degrees.express(temperature));
    let step = format::round_step(((high - low) / 4.0).max(10.0));
    let range = [(low / step - 0.5).floor(), (high / step + 0.5).ceil()]
        .map(|steps| degrees.to_si(steps * step).max(ABSOLUTE_ZERO));
    Some(MiniPlot::new(
        "k against temperature",
        [degrees, solved.units().unit(Quantity::Conductivity)],
        range,
        Some(in_use),
        &|t| k.at(t),
    ))
}

fn mean_k(solved: &Solved, place: Place, _: usize) -> Option<String> {
    let [low, high] = solved.solution.temperature_range(index(place));
    let mean = solved.units().show(Quantity::Conductivity, solved.solution.mean_k(index(place))?);
    Some(format!(
        "Mean k = {mean} over the range in use (shaded), {} to {}.",
        solved.degrees(low),
        solved.temperature(high)
    ))
}

fn heat(solved: &Solved, place: Place, _: usize) -> Option<String> {
    let (solution, units) = (&solved.solution, solved.units());
    let (total, rate) = (solution.source(index(place)), solution.generation(index(place)));
    Some(format!(
        "In all {}, which is {}.",
        units.show(Quantity::HeatRate, total),
        units.show(Quantity::Generation, rate)
    ))
}

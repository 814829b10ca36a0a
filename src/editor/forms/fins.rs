//! The rows of a face with fins.

use heatstack_core::{
    Problem,
    editing::FinShape,
    fin::{Fins, LONG_FIN, Tip},
    geometry::Shape,
    input::Key,
    problem::{Place, Side},
    units::{Quantity, format},
};

use super::{Form, face::side, options};
use crate::{
    editor::{mini_plot::MiniPlot, row::Row},
    results::percent,
    state::Solved,
    widgets::Item,
};

pub(super) fn fill(form: &mut Form<'_>, fins: &Fins) {
    form.add(Row::Choice("Fins", shapes));
    form.fields(&[Key::FinCount, Key::FinK]);
    if fins.tip != Tip::Infinite {
        form.fields(&[Key::FinLength]);
    }
    form.fields(&[Key::FinThickness, Key::FinDiameter, Key::FinWidth]);
    if fins.profile.is_blunt() {
        form.add(Row::Choice("Tip", tips));
        form.fields(&[Key::TipTemperature]);
    }
    form.add(Row::Plot(plot));
    form.add(Row::Readout("fins", 0, performance));
}

fn shapes(problem: &Problem, place: Place) -> Vec<Item> {
    let Some(fins) = problem.face(side(place)).fins() else { return Vec::new() };
    let all = [
        ("Rectangular", FinShape::Rectangular),
        ("Triangular", FinShape::Triangular),
        ("Parabolic", FinShape::Parabolic),
        ("Pin", FinShape::Pin),
        ("Annular", FinShape::Annular),
    ];
    let offered = if (problem.geometry.shape(), side(place)) == (Shape::Cylinder, Side::Outside) {
        &all
    } else {
        &all[..4]
    };
    options(FinShape::of(fins.profile), offered, move |draft, shape| draft.set_fin_shape(side(place), shape))
}

fn tips(problem: &Problem, place: Place) -> Vec<Item> {
    let Some((fins, fluid)) = problem
        .face(side(place))
        .convection()
        .and_then(|convection| Some((convection.fins?, convection.fluid)))
    else {
        return Vec::new();
    };
    let held = if let Tip::Held(_) = fins.tip { fins.tip } else { Tip::Held(fluid) };
    let all = [
        ("Convects", Tip::Convective),
        ("Adiabatic", Tip::Adiabatic),
        ("Very long fin", Tip::Infinite),
        ("Held at a temperature", held),
    ];
    options(fins.tip, if fins.profile.is_uniform() { &all } else { &all[..2] }, move |draft, tip| {
        if let Some(fins) = draft.fins_mut(side(place)) {
            fins.tip = tip;
        }
    })
}

fn plot(solved: &Solved, place: Place) -> Option<MiniPlot> {
    let (fin, fluid) =
        (solved.solution.fin(side(place))?, solved.problem.face(side(place)).driving_temperature()?);
    let base = solved.solution.surface_temperature(side(place));
    let units = [Quantity::Thickness, Quantity::Temperature].map(|quantity| solved.units().unit(quantity));
    // By mx = 5, under 1 % of the base's excess is left.
    let length =
        if fin.fins.tip == Tip::Infinite { format::round(5.0 / fin.m(), 2) } else { fin.fins.length };
    Some(MiniPlot::new("Temperature along one fin", units, [0.0, length], None, &|x| {
        fin.temperature(x, base, fluid)
    }))
}

fn performance(solved: &Solved, place: Place, _: usize) -> Option<String> {
    let (results, fin) = (solved.solution.face(side(place)), solved.solution.fin(side(place))?);
    let watts = |rate: f64| solved.units().show(Quantity::HeatRate, rate.abs());
    let (to_fluid, at_base) = (results.fin_heat_rate?, results.fin_base_heat_rate?);
    let mut lines = vec![format!(
        "One fin {} {} {} the fluid.",
        if to_fluid < 0.0 { "takes" } else { "gives" },
        watts(to_fluid),
        if to_fluid < 0.0 { "from" } else { "to" }
    )];
    lines.push(match fin.fins.tip {
        Tip::Held(_) => {
            format!("{} {} it at its base.", watts(at_base), if at_base < 0.0 { "leaves" } else { "enters" })
        }
        _ => format!("Its tip is at {}.", solved.temperature(results.fin_tip_temperature?)),
    });
    let efficiencies = results.fin_efficiency.zip(results.overall_efficiency);
    lines.extend(efficiencies.map(|(fin, overall)| {
        format!("Fin efficiency {}, overall {}.", percent(fin, 1), percent(overall, 1))
    }));
    let measure = match fin.fins.tip {
        Tip::Infinite => format!(
            "A fin counts as very long from {}",
            solved.units().show(Quantity::Thickness, LONG_FIN / fin.m())
        ),
        _ => format!("mL = {}", format::result(fin.m() * fin.fins.length)),
    };
    lines.extend(
        results.fin_effectiveness.map(|ratio| format!("Effectiveness {}. {measure}.", format::result(ratio))),
    );
    Some(lines.join("\n"))
}

//! Sweep: any result against any input.

use heatstack_core::{
    Problem,
    editing::Draft,
    input::{Input, Key},
    output::Output,
    problem::Place,
    spreadsheet::Csv,
    study::{Curve, Insulating, Sweep},
    units::{Quantity, Units},
};
use leptos::prelude::*;

use super::{choices, sweep_point};
use crate::{
    browser::file,
    editor::Row,
    state::{Store, distinct, effect, set_if_changed},
    widgets::{
        Item,
        chart::{self, Chart, Scale, Series},
        fault, sentences,
    },
};

pub fn settings(problem: &Problem, _: Place) -> Vec<Row> {
    let mut rows = vec![Row::Choice("Plot", results), Row::Choice("Against", inputs)];
    if let Some(input) =
        problem.study.sweep.as_ref().and_then(|sweep| Input::named(problem, &sweep.vary).ok())
    {
        rows.extend([Key::SweepFrom, Key::SweepTo].map(|end| Row::Field(end(input.quantity()))));
        rows.extend((input.quantity() != Quantity::Temperature).then_some(Row::Choice("Scale", scales)));
        rows.push(Row::Button("save", 0, |_, _, _| {
            Item::new("Save the numbers as CSV", |store, _| save(store))
        }));
    }
    rows
}

fn results(problem: &Problem, _: Place) -> Vec<Item> {
    choices::outputs(
        problem,
        problem.study.sweep.as_ref().map_or("", |sweep| &sweep.show),
        |draft, output| {
            if let Some(sweep) = &mut draft.problem.study.sweep {
                sweep.show = output.pointer();
            }
        },
    )
}

fn inputs(problem: &Problem, _: Place) -> Vec<Item> {
    choices::inputs(problem, problem.study.sweep.as_ref().map_or("", |sweep| &sweep.vary), |draft, input| {
        let problem = &mut draft.problem;
        let shown = problem.study.sweep.as_ref().and_then(|sweep| Output::named(problem, &sweep.show).ok());
        problem.study.sweep = Some(Sweep::suggested(problem, input, shown.unwrap_or(Output::HeatRate)));
    })
}

fn scales(problem: &Problem, _: Place) -> Vec<Item> {
    let present = problem.study.sweep.as_ref().is_some_and(|sweep| sweep.is_logarithmic);
    let item = |(label, is_logarithmic): (&str, bool)| {
        Item::edit(label, move |draft: &mut Draft| draft.set_logarithmic(is_logarithmic))
            .chosen(is_logarithmic == present)
    };
    [("Linear", false), ("Logarithmic", true)].map(item).into()
}

/// A curve with all that its charts say.
#[derive(Clone, PartialEq)]
struct Swept {
    curve: Curve,
    units: Units,
    scale: Scale,
    titles: [String; 2],
    /// Where the swept layer begins.
    radius: f64,
    limit: Option<f64>,
    is_widened: bool,
}

impl Swept {
    fn of(problem: &Problem) -> Option<Result<Self, String>> {
        let (sweep, units) = (problem.study.sweep.as_ref()?, problem.display.units);
        Some(sweep.curve(problem).map_err(|error| error.to_string()).map(|curve| Self {
            units,
            scale: Scale::new(units.unit(curve.input.quantity()), curve.range, sweep.is_logarithmic),
            titles: [curve.input.name(problem), curve.output.label(problem)],
            radius: if let Place::Layer(layer) = curve.input.place { problem.radius_of(layer) } else { 0.0 },
            limit: problem.study.limit.filter(|_| curve.output.quantity() == Quantity::Temperature),
            is_widened: curve.range != sweep.between,
            curve,
        }))
    }

    fn radius_at(&self, thickness: f64) -> String {
        self.units.show(Quantity::Thickness, self.radius + thickness)
    }

    fn chart(&self, size: [f64; 2]) -> Chart {
        let Self { curve, titles: [x, y], .. } = self;
        let series = [Series { name: y.clone(), points: curve.points.clone() }];
        let mut chart =
            Chart::new(size, [x, y], self.scale, self.units.unit(curve.output.quantity()), &series);
        if let Some(Insulating { peak, break_even, is_heat_given, bare, .. }) = &curve.insulating {
            let best = if *is_heat_given { "coolest" } else { "greatest loss" };
            for (thickness, name, row) in [(peak, best, 1), (break_even, "break-even", 0)] {
                thickness.inspect(|&at| chart.mark(at, &format!("{name}, r = {}", self.radius_at(at)), row));
            }
            bare.filter(|_| peak.is_some()).inspect(|&bare| chart.level(bare, "bare"));
        }
        self.limit.inspect(|&limit| chart.level(limit, "limit"));
        chart
    }

    fn resistance_chart(&self, size: [f64; 2]) -> Chart {
        let unit = self.units.unit(Quantity::Resistance);
        let mut chart =
            Chart::new(size, [&self.titles[0], "Resistance"], self.scale, unit, &self.resistances());
        self.curve
            .insulating
            .as_ref()
            .and_then(|insulating| insulating.peak)
            .inspect(|&peak| chart.mark(peak, "", 0));
        chart
    }

    fn resistances(&self) -> Vec<Series> {
        let Some(insulating) = &self.curve.insulating else { return Vec::new() };
        let series = |(name, [layer, film]): (&str, [f64; 2])| {
            let values =
                insulating.resistances.iter().map(|pair| pair.map(|pair| layer * pair[0] + film * pair[1]));
            Series {
                name: name.into(),
                points: self.curve.points.iter().map(|&(x, _)| x).zip(values).collect(),
            }
        };
        [("Both together", [1.0, 1.0]), ("Conduction", [1.0, 0.0]), ("Outside film", [0.0, 1.0])]
            .map(series)
            .into()
    }

    fn remarks(&self) -> Vec<String> {
        let Self { curve, titles: [input, output], .. } = self;
        let both = |thickness: f64| {
            format!("{} (r = {})", self.units.show(Quantity::Thickness, thickness), self.radius_at(thickness))
        };
        let mut remarks = Vec::new();
        if curve.points.iter().any(|(_, result)| result.is_none()) {
            remarks.push("Where the curve has a gap, the problem has no answer.".into());
        }
        if self.is_widened {
            remarks.push("The range is widened to take in today’s design.".into());
        }
        if curve.is_flat() {
            remarks.push(format!("“{output}” does not depend on “{input}”."));
        }
        remarks.extend(curve.insulating.as_ref().map(|insulating| match (insulating.peak, insulating.break_even) {
            (None, _) => "Any thickness of this layer hinders the heat: the body is already past its critical radius.".into(),
            (Some(peak), even) => {
                let even = even.map_or("No thickness makes it insulate better than none.".into(), |even| {
                    format!("It beats the bare surface only beyond {}.", both(even))
                });
                format!("Heat passes most easily with a thickness of {}. {even}", both(peak))
            }
        }));
        remarks
    }

    fn csv(&self) -> String {
        let [x, y, ohms] = [self.curve.input.quantity(), self.curve.output.quantity(), Quantity::Resistance]
            .map(|quantity| self.units.unit(quantity));
        let (mut csv, resistances) = (Csv::default(), self.resistances());
        csv.heading(&self.titles[0], x).heading(&self.titles[1], y);
        for series in &resistances {
            csv.heading(&format!("Resistance: {}", series.name), ohms);
        }
        for (row, &(value, result)) in self.curve.points.iter().enumerate() {
            csv.end_row().number(x, Some(value)).number(y, result);
            for series in &resistances {
                csv.number(ohms, series.points[row].1);
            }
        }
        csv.end_row();
        csv.finish()
    }
}

fn save(store: Store) {
    if let Some(Some(Ok(swept))) = untrack(|| store.watch_answer(|solved| Swept::of(&solved.problem))) {
        store.save("-sweep.csv", file::CSV, &swept.csv());
    }
}

pub fn view(store: Store) -> AnyView {
    // The curve does not change as its own point is dragged, even into a gap.
    let is_held = RwSignal::new(false);
    let swept: RwSignal<Option<Result<Swept, String>>> = RwSignal::new(None);
    effect(move || {
        if !is_held.get() {
            set_if_changed(swept, store.watch_answer(|solved| Swept::of(&solved.problem)).flatten());
        }
    });
    let read = move |read: &dyn Fn(&Swept) -> Option<Chart>| read(swept.read().as_ref()?.as_ref().ok()?);
    let resistances = move |size: [f64; 2]| read(&|swept| Some(swept.resistance_chart(size)));
    let words = distinct(move || {
        swept.read().as_ref().map(|swept| swept.as_ref().map(Swept::remarks).map_err(String::clone))
    });
    let has_resistances =
        distinct(move || matches!(&*swept.read(), Some(Ok(swept)) if swept.curve.insulating.is_some()));
    view! {
        <div class="charts" hidden=move || !matches!(*words.read(), Some(Ok(_)))>
            {chart::view(Box::new(move |size| read(&|swept| Some(swept.chart(size)))), &|chart| sweep_point::view(store, chart, is_held))}
            {move || has_resistances.get().then(|| chart::view(Box::new(resistances), &|_| ().into_any()))}
        </div>
        {move || words.get().map(|words| words.map_or_else(fault, sentences))}
    }
    .into_any()
}

//! Temperatures and heat rates against time.

use heatstack_core::{
    problem::Side,
    spreadsheet::Csv,
    study::Ask,
    transient::{Reading, Run},
    units::Quantity,
};
use leptos::prelude::*;

use crate::{
    browser::file,
    state::{Film, Store, distinct},
    widgets::chart::{self, Chart, Scale, Series},
};

/// The share of a run that is its very start: just under a hundredth, so that the reading there is kept.
const START: f64 = 0.009;

/// The times at which the curves are read: evenly, and often enough for every period of a cycle.
fn times(film: &Film) -> Vec<f64> {
    let duration = film.run.duration();
    let periods =
        film.problem.cycles.iter().flatten().fold(0.0_f64, |most, cycle| most.max(duration / cycle.period));
    let steps = 100 * (periods / 5.0).ceil().max(2.0) as u32;
    (0..=steps).map(|step| duration * f64::from(step) / f64::from(steps)).collect()
}

fn series(name: String, times: &[f64], value: &dyn Fn(f64) -> Option<f64>) -> Series {
    Series { name, points: times.iter().map(|&time| (time, value(time))).collect() }
}

fn read(run: &Run, reading: Reading, time: f64) -> Option<f64> {
    run.read(&run.shown_at(time), reading)
}

fn temperatures(film: &Film, readings: Vec<Reading>) -> Vec<Series> {
    let (problem, times) = (&film.problem, times(film));
    let of_reading =
        |reading: Reading| series(reading.label(problem), &times, &|time| read(&film.run, reading, time));
    let mut all: Vec<Series> = readings.iter().copied().map(of_reading).collect();
    if let Some(Film { run, measures, .. }) = film.pinned.as_deref() {
        // Only the inside face is sure to be the same place in another stack.
        let is_shared = |reading: &&Reading| {
            **reading == Reading::Temperature(0) || measures.storage.len() == problem.layers.len()
        };
        let pinned = |&reading: &Reading| {
            series(format!("Pinned: {}", reading.label(problem)), &times, &|time| read(run, reading, time))
        };
        all.extend(readings.iter().find(is_shared).map(pinned));
    }
    for side in Side::BOTH {
        if let (Some(cycle), Some(convection)) = (problem.cycle(side), problem.face(side).convection()) {
            all.push(series(format!("{} fluid", side.name()), &times, &|time| {
                Some(convection.fluid + cycle.offset_at(time))
            }));
        }
    }
    all.extend(
        film.measures
            .lumped_at(0.0)
            .map(|_| series("Lumped model".into(), &times, &|time| film.measures.lumped_at(time))),
    );
    all
}

/// `way` is 1 for outwards, and −1 for inwards.
fn heat_rates(film: &Film, way: f64) -> Vec<Series> {
    let (problem, times) = (&film.problem, times(film));
    let sides: Vec<Side> =
        Side::BOTH.into_iter().filter(|&side| !problem.face(side).is_insulated()).collect();
    let of = |run: &Run, side: Side, prefix: &str| {
        // At a held face it starts out infinite, and is not resolved in the first hundredth of the run.
        let is_known =
            |time: &f64| problem.face(side).exchange().is_some() || *time >= START * run.duration();
        let name = format!(
            "{prefix}{} at the {} face",
            if way > 0.0 { "Heat outwards" } else { "Heat inwards" },
            side.pick("inside", "outside")
        );
        series(name, &times, &|time| {
            Some(way * read(run, Reading::HeatRate(side), Some(time).filter(is_known)?)?)
        })
    };
    // Of a pinned design, only what comes through: the rate at the face away from a cycle.
    let far = sides.iter().find(|&&side| problem.cycle(side.opposite()).is_some()).or(sides.last());
    let pinned = film.pinned.as_ref().zip(far).map(|(pinned, &side)| of(&pinned.run, side, "Pinned: "));
    sides.iter().map(|&side| of(&film.run, side, "")).chain(pinned).collect()
}

/// Heat is plotted the way that it mostly goes, so that more of it is higher up.
fn plotted_heat_rates(film: &Film) -> Vec<Series> {
    let outwards: f64 = times(film).into_iter().skip(2).flat_map(|time| film.run.at(time).heat_rates).sum();
    let mut rates = heat_rates(film, if outwards < 0.0 { -1.0 } else { 1.0 });
    // The jolt of the start would dwarf a cycle.
    if film.problem.cycles.iter().any(Option::is_some) {
        rates
            .iter_mut()
            .for_each(|series| series.points.retain(|&(time, _)| time >= START * film.run.duration()));
    }
    rates
}

pub fn save(store: Store) {
    let Some(film) = untrack(|| store.player.good_film()) else { return };
    let (units, times) = (film.problem.display.units, times(&film));
    let energy = vec![series(Reading::Energy.label(&film.problem), &times, &|time| {
        read(&film.run, Reading::Energy, time)
    })];
    let groups = [
        (Quantity::Temperature, temperatures(&film, Reading::temperatures(&film.problem))),
        (Quantity::HeatRate, heat_rates(&film, 1.0)),
        (Quantity::Energy, energy),
    ];
    let columns = || {
        groups
            .iter()
            .flat_map(|(quantity, group)| group.iter().map(move |series| (units.unit(*quantity), series)))
    };
    let mut csv = Csv::default();
    csv.heading("Time", units.unit(Quantity::Time));
    columns().for_each(|(unit, series)| _ = csv.heading(&series.name, unit));
    for (row, &time) in times.iter().enumerate() {
        csv.end_row().number(units.unit(Quantity::Time), Some(time));
        columns().for_each(|(unit, series)| _ = csv.number(unit, series.points[row].1));
    }
    csv.end_row();
    store.save("-over-time.csv", file::CSV, &csv.finish());
}

pub fn view(store: Store) -> AnyView {
    let player = store.player;
    let chart = move |title: &'static str, quantity: Quantity, lines: fn(&Film) -> Vec<Series>| {
        let build = move |size: [f64; 2]| {
            let film = player.good_film()?;
            let (units, lines) = (film.problem.display.units, lines(&film));
            let time = Scale::new(units.unit(Quantity::Time), [0.0, film.run.duration()], false);
            let title = if let [only] = lines.as_slice() { &only.name } else { title };
            let mut chart = Chart::new(size, ["Time", title], time, units.unit(quantity), &lines);
            if quantity == Quantity::Temperature {
                film.measures.settling_time.inspect(|&time| chart.mark(time, "95 %", 3));
                film.problem
                    .study
                    .ask
                    .as_ref()
                    .filter(|ask| ask.vary == Ask::TIME)
                    .inspect(|ask| chart.level(ask.equals, "target"));
            }
            Some(chart)
        };
        let cursor = |chart: ReadSignal<Option<Chart>>| {
            let style = move || {
                chart
                    .read()
                    .as_ref()
                    .map(|chart| format!("translate: {:.1}px", chart.x.pixel_at_share(player.position.get())))
            };
            view! { <div class="cursor" style=move || style().unwrap_or_default()></div> }.into_any()
        };
        chart::view(Box::new(build), &cursor)
    };
    let lacks_film = distinct(move || player.good_film().is_none());
    let is_sealed = distinct(move || {
        player
            .good_film()
            .is_some_and(|film| film.problem.inside.is_insulated() && film.problem.outside.is_insulated())
    });
    view! {
        <div class="charts" hidden=lacks_film>
            {chart("Temperature", Quantity::Temperature, |film| temperatures(film, film.problem.plotted()))}
            {move || (!is_sealed.get()).then(|| chart("Heat rate", Quantity::HeatRate, plotted_heat_rates))}
        </div>
    }
    .into_any()
}

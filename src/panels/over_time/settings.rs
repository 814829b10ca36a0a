//! How the run starts, how long it lasts, and what is asked of it.

use heatstack_core::{
    Problem,
    editing::Draft,
    input::Key,
    output::Output,
    problem::{Place, Side},
    study::Ask,
    transient::{Reading, Start},
    units::Clock,
};

use super::charts;
use crate::{
    editor::Row,
    widgets::{Content, Item},
};

pub fn rows(problem: &Problem, _: Place) -> Vec<Row> {
    let Some(timeline) = &problem.transient else { return Vec::new() };
    let mut rows = vec![Row::Choice("Starts from", starts)];
    match timeline.start {
        Start::Uniform(_) => rows.push(Row::Field(Key::Initial)),
        Start::PerLayer(_) => {
            rows.push(Row::Note("per layer", |_, _| "Each layer’s card has its starting temperature.".into()))
        }
        Start::Pinned => rows.push(Row::Note("pinned", |_, _| {
            "Change a temperature on a card, and watch the change arrive.".into()
        })),
    }
    rows.extend([Row::Field(Key::Time), Row::Choice("Time in", clocks), Row::Choice("Daily cycle", swings)]);
    rows.extend([Row::Button("plotted", 0, |_, _, _| plotted()), Row::Choice("Find a time for", points)]);
    rows.extend(asked(problem).map(|reading| Row::Field(Key::Target(Output::Later(reading).quantity()))));
    rows.push(Row::Button("fit", 0, |_, _, _| {
        Item::edit("Fit the duration to the body", Draft::fit_duration)
    }));
    rows.push(Row::Button("save", 0, |_, _, _| {
        Item::new("Save the curves as CSV", |store, _| charts::save(store))
    }));
    rows
}

/// The reading whose time is asked for.
pub fn asked(problem: &Problem) -> Option<Reading> {
    let ask = problem.study.ask.as_ref().filter(|ask| ask.vary == Ask::TIME)?;
    if let Ok(Output::Later(reading)) = Output::named(problem, &ask.until) { Some(reading) } else { None }
}

fn starts(problem: &Problem, _: Place) -> Vec<Item> {
    let present = problem.transient.as_ref().map(|timeline| std::mem::discriminant(&timeline.start));
    let item = |(label, start): (&str, Start)| {
        let is_chosen = Some(std::mem::discriminant(&start)) == present;
        Item::edit(label, move |draft| _ = (!is_chosen).then(|| draft.set_start(&start))).chosen(is_chosen)
    };
    [
        ("One temperature", Start::Uniform(0.0)),
        ("One for each layer", Start::PerLayer(Vec::new())),
        ("The pinned steady state", Start::Pinned),
    ]
    .map(item)
    .into()
}

fn clocks(problem: &Problem, _: Place) -> Vec<Item> {
    let item = |clock: Clock| {
        Item::edit(clock.unit().symbol, move |draft| draft.problem.display.units.clock = clock)
            .chosen(clock == problem.display.units.clock)
    };
    Clock::ALL.map(item).into()
}

fn swings(problem: &Problem, _: Place) -> Vec<Item> {
    let can_swing = |side: Side| problem.face(side).clone().swinging_mut().is_some();
    let item = |(label, wanted): (&str, [bool; 2])| {
        let choose = move |draft: &mut Draft| {
            for (side, is_wanted) in Side::BOTH.into_iter().zip(wanted) {
                if draft.problem.cycle(side).is_some() != is_wanted {
                    draft.set_swinging(side, is_wanted);
                }
            }
        };
        let is_possible =
            Side::BOTH.into_iter().zip(wanted).all(|(side, is_wanted)| !is_wanted || can_swing(side));
        is_possible
            .then(|| Item::edit(label, choose).chosen(problem.cycles.map(|cycle| cycle.is_some()) == wanted))
    };
    let all =
        [("None", [false; 2]), ("Outside", [false, true]), ("Inside", [true, false]), ("Both", [true; 2])];
    all.into_iter().filter_map(item).collect()
}

fn plotted() -> Item {
    Item::new("Choose the temperatures to plot…", |store, anchor| {
        let items = store.peek(|draft| {
            let (problem, shown) = (&draft.problem, draft.problem.plotted());
            let item = |reading: Reading| {
                Item::edit(&reading.label(problem), move |draft| draft.toggle_plotted(reading))
                    .checked(shown.contains(&reading))
            };
            Reading::temperatures(problem).into_iter().map(item).collect()
        });
        store.pop_up(anchor, Content::Menu(items));
    })
}

fn points(problem: &Problem, _: Place) -> Vec<Item> {
    let item = |reading: Option<Reading>| {
        let label = reading.map_or("No point".into(), |reading| reading.label(problem));
        Item::edit(&label, move |draft| draft.ask_when(reading)).chosen(reading == asked(problem))
    };
    [None].into_iter().chain(Reading::temperatures(problem).into_iter().map(Some)).map(item).collect()
}

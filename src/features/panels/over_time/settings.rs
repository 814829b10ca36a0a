//! The settings of a run: how it starts, how long it lasts, and what is asked about it.

use std::mem::discriminant;

use heatstack_core::{
    Problem,
    editing::{Control, Draft},
    fields::{Output, kinds::timeline, names},
    physics::{
        basics::{PerSide, Side},
        design::{Place, Start},
        solve::transient::Reading,
    },
    study,
    words::units::TimeUnit,
};

use super::{csv, wording};
use crate::{
    editor::Row,
    state::{Store, item},
    widgets::{Content, Item},
};

pub fn rows(problem: &Problem, _: Place) -> Vec<Row> {
    let Some(timeline) = &problem.design.timeline else { return Vec::new() };
    let start = match timeline.start {
        Start::Uniform(_) => Row::Field(Control::of(Place::Timeline, &timeline::INITIAL)),
        Start::PerLayer(_) => Row::Note("per layer", |_, _| wording::START_PER_LAYER.into()),
        Start::EarlierSteadyState => Row::Note("pinned", |_, _| wording::START_FROM_PINNED.into()),
    };
    let mut rows = vec![
        Row::Choice("Starts from", start_menu),
        start,
        Row::Field(Control::of(Place::Timeline, &timeline::DURATION)),
        Row::Choice("Time in", time_unit_menu),
        Row::Choice("Daily cycle", cycle_menu),
        Row::Button("plotted", 0, |_, _, _| choose_plotted()),
        Row::Choice("Find a time for", point_menu),
    ];
    if let Some(reading) = asked_reading(problem) {
        rows.push(Row::Field(Control::Target(Output::AtEnd(reading).quantity())));
    }
    rows.extend([
        Row::Button("fit", 0, |_, _, _| item::edit("Fit the duration to the body", Draft::fit_duration)),
        Row::Button("save", 0, |_, _, _| item::action("Save the curves as CSV", |store, _| csv::save(store))),
    ]);
    rows
}

/// The reading for which the problem asks a time, if it asks for one.
pub fn asked_reading(problem: &Problem) -> Option<Reading> {
    let ask = problem.study.ask.as_ref().filter(|ask| study::asks_when(ask))?;
    ask.until.resolve(&problem.design).ok()?.reading()
}

fn start_menu(problem: &Problem, _: Place) -> Vec<Item> {
    let chosen = problem.design.timeline.as_ref().map(|timeline| discriminant(&timeline.start));
    let option = |label: &str, start: Start| {
        let is_chosen = Some(discriminant(&start)) == chosen;
        let choose = move |draft: &mut Draft| {
            if !is_chosen {
                draft.set_start(&start);
            }
        };
        item::edit(label, choose).chosen(is_chosen)
    };
    vec![
        option("One temperature", Start::Uniform(0.0)),
        option("One for each layer", Start::PerLayer(Vec::new())),
        option("The pinned steady state", Start::EarlierSteadyState),
    ]
}

fn time_unit_menu(problem: &Problem, _: Place) -> Vec<Item> {
    let to_item = |time: TimeUnit| {
        item::edit(time.unit().symbol, move |draft| draft.problem.display.units.time = time)
            .chosen(time == problem.units().time)
    };
    TimeUnit::ALL.map(to_item).into()
}

/// Offers a cycle for each face that has a temperature which can swing.
fn cycle_menu(problem: &Problem, _: Place) -> Vec<Item> {
    let faces = &problem.design.faces;
    let present = PerSide::from_fn(|side| faces[side].cycle().is_some());
    let option = |label: &str, sides: &'static [Side]| {
        let wanted = PerSide::from_fn(|side| sides.contains(&side));
        let is_possible = sides.iter().all(|&side| faces[side].given_temperature().is_some());
        is_possible
            .then(|| item::edit(label, move |draft| set_cycles(draft, wanted)).chosen(wanted == present))
    };
    let options = [
        option("None", &[]),
        option("Outside", &[Side::Outside]),
        option("Inside", &[Side::Inside]),
        option("Both", &Side::BOTH),
    ];
    options.into_iter().flatten().collect()
}

fn set_cycles(draft: &mut Draft, has_cycle: PerSide<bool>) {
    for side in Side::BOTH {
        if draft.problem.design.faces[side].cycle().is_some() != has_cycle[side] {
            draft.set_swinging(side, has_cycle[side]);
        }
    }
}

fn choose_plotted() -> Item {
    item::action("Choose what to plot…", |store, anchor| {
        store.pop_up(anchor, Content::Menu(store.peek(|draft| plotted_menu(&draft.problem))));
    })
}

fn plotted_menu(problem: &Problem) -> Vec<Item> {
    let plotted = study::all_plotted(problem);
    let to_item = |reading: Reading| {
        item::edit(&names::reading(&problem.design, reading), move |draft| draft.toggle_plotted(reading))
            .checked(plotted.contains(&reading))
    };
    study::plottable(&problem.design).into_iter().map(to_item).collect()
}

fn point_menu(problem: &Problem, _: Place) -> Vec<Item> {
    let (design, chosen) = (&problem.design, asked_reading(problem));
    let option = |label: &str, reading: Option<Reading>| {
        let ask =
            move |draft: &mut Draft| _ = Store::current().player.reusing_run(|| draft.ask_when(reading));
        item::edit(label, ask).chosen(reading == chosen)
    };
    let mut items = vec![option("None", None)];
    for reading in study::plottable(design) {
        items.push(option(&names::reading(design, reading), Some(reading)));
    }
    items
}

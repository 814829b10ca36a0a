//! Making an exercise of the problem on screen.

use heatstack_core::{
    Problem,
    input::Input,
    output::Output,
    teaching::{Exercise, Varied, read_numbers},
};
use leptos::prelude::*;

use super::exercise::FOR_PRACTICE;
use crate::{
    browser::{address, file},
    state::{Store, effect},
    widgets::{Anchor, Content, Item, button, entry, faults, sheet},
};

/// What has been filled in. It outlives the dialog, so that closing that to look at the problem loses nothing.
#[derive(Clone, Default)]
pub struct Plan {
    /// The exercise that it was filled in from, if the problem had one.
    source: Option<Exercise>,
    question: String,
    /// Pointers to the results that are asked, and to the inputs that the student may change.
    ticked: Vec<String>,
    /// For an input's pointer, the ends of its range as they were typed.
    ranges: Vec<(String, [String; 2])>,
}

impl Plan {
    fn of(problem: &Problem) -> Self {
        let Some(exercise) = &problem.teaching.exercise else {
            return Self { ticked: vec![asking(Output::HeatRate)], ..Self::default() };
        };
        let free = Input::of_steady_state(problem)
            .into_iter()
            .filter(|&input| !exercise.locks(input))
            .map(Input::pointer);
        let range = |varied: &Varied| {
            let quantity = Input::named(problem, &varied.vary).ok()?.quantity();
            Some((
                varied.vary.clone(),
                varied.between.map(|end| problem.display.units.show_entry(quantity, end)),
            ))
        };
        Self {
            source: Some(exercise.clone()),
            question: exercise.question.clone(),
            ticked: exercise.asked.iter().map(|pointer| format!("?{pointer}")).chain(free).collect(),
            ranges: exercise.varied.iter().filter_map(range).collect(),
        }
    }

    fn range(&self, input: Input) -> [String; 2] {
        let pointer = input.pointer();
        self.ranges
            .iter()
            .find(|(other, _)| *other == pointer)
            .map(|(_, ends)| ends.clone())
            .unwrap_or_default()
    }

    fn varied(&self, problem: &Problem, input: Input) -> Result<Option<Varied>, String> {
        let (typed, units) = (self.range(input), problem.display.units);
        if typed.iter().all(|end| end.trim().is_empty()) {
            return Ok(None);
        }
        // A range that has not been retyped keeps its steps, and so its answer key, whatever units are shown now.
        let mut before = self
            .source
            .iter()
            .flat_map(|source| &source.varied)
            .filter(|varied| varied.vary == input.pointer());
        let kept =
            before.find(|varied| varied.between.map(|end| units.show_entry(input.quantity(), end)) == typed);
        if kept.is_some() {
            return Ok(kept.cloned());
        }
        let read = |end: &str| {
            let value = units.read(input.quantity(), end)?;
            input.set(&mut problem.clone(), value).map(|()| value)
        };
        let between = [read(&typed[0])?, read(&typed[1])?];
        if between[0] < between[1] {
            Ok(Some(Varied::new(units, input, between)))
        } else {
            Err("“From” must be below “to”.".into())
        }
    }

    /// The problem that the student gets.
    fn build(&self, problem: &Problem) -> Result<Problem, String> {
        let solution = problem.solve().map_err(|error| error.to_string())?;
        let asked = Output::worth_asking(problem, &solution)
            .into_iter()
            .filter(|&output| self.ticked.contains(&asking(output)));
        let mut exercise = Exercise {
            question: self.question.trim().into(),
            asked: asked.map(Output::pointer).collect(),
            ..Exercise::default()
        };
        if exercise.asked.is_empty() {
            return Err("Tick at least one result to ask for.".into());
        }
        for input in Input::of_steady_state(problem) {
            match self.varied(problem, input).map_err(|fault| format!("{}: {fault}", input.name(problem)))? {
                Some(varied) => exercise.varied.push(varied),
                None => exercise
                    .locked
                    .extend(Some(input.pointer()).filter(|pointer| !self.ticked.contains(pointer))),
            }
        }
        let mut set = problem.bare();
        (set.title, set.display.units, set.display.bore) =
            (problem.title.clone(), problem.display.units, problem.display.bore);
        set.teaching.exercise = Some(exercise);
        set.set_hidden(true);
        Ok(set)
    }
}

/// A probe's temperature and its depth have the same pointer, so a result's is marked.
fn asking(output: Output) -> String {
    format!("?{}", output.pointer())
}

pub fn dialog() -> Content {
    Content::Custom("Make an exercise", view)
}

/// A box that is ticked when `key` is among the plan's, or when it is not, if `is_inverted`.
fn tick(plan: RwSignal<Plan>, label: String, key: String, is_inverted: bool) -> AnyView {
    let is_checked = plan.read_untracked().ticked.contains(&key) != is_inverted;
    let change = move |event| {
        let mut plan = plan.write();
        plan.ticked.retain(|other| *other != key);
        plan.ticked.extend((event_target_checked(&event) != is_inverted).then(|| key.clone()));
    };
    view! { <label class="tick"><input type="checkbox" checked=is_checked on:change=change />{label}</label> }
        .into_any()
}

fn input_row(plan: RwSignal<Plan>, problem: &Problem, input: Input) -> AnyView {
    let (name, units) = (input.name(problem), problem.display.units);
    let ends = plan.read_untracked().range(input).map(RwSignal::new);
    effect(move || {
        let (pointer, typed) = (input.pointer(), ends.map(|end| end.get()));
        let mut plan = plan.write();
        plan.ranges.retain(|(other, _)| *other != pointer);
        plan.ranges.push((pointer, typed));
    });
    let unit = Signal::stored(units.unit(input.quantity()).symbol);
    let end =
        |word: &str, text: RwSignal<String>| entry(&format!("{name}, {word}"), text, unit, Box::new(|| ()));
    let label =
        format!("{name} ({})", units.show_entry(input.quantity(), input.get(problem).unwrap_or_default()));
    vec![tick(plan, label, input.pointer(), true), end("from", ends[0]), end("to", ends[1])].into_any()
}

fn view(store: Store) -> AnyView {
    let problem = store.peek(|draft| draft.problem.clone());
    let plan = expect_context::<RwSignal<Plan>>();
    let unnumbered =
        |exercise: &Option<Exercise>| exercise.clone().map(|exercise| Exercise { number: None, ..exercise });
    let is_new = |plan: &Plan| {
        plan.ticked.is_empty()
            || problem.teaching.exercise.is_some()
                && unnumbered(&plan.source) != unnumbered(&problem.teaching.exercise)
    };
    if plan.with_untracked(is_new) {
        plan.set(Plan::of(&problem));
    }
    let (numbers, trouble) = (RwSignal::new("1-30".to_owned()), RwSignal::new(None));
    let action =
        move |class: &str, label: &str, act: fn(Store, Anchor, Problem, &str) -> Result<(), String>| {
            let run = move |store: Store, anchor: Anchor| {
                let set = store.peek(|draft| plan.read_untracked().build(&draft.problem));
                let outcome = set.and_then(|set| act(store, anchor, set, &numbers.get_untracked()));
                _ = trouble.try_set(outcome.err());
            };
            button(store, class, Item::new(label, run))
        };
    let outputs =
        problem.solve().map(|solution| Output::worth_asking(&problem, &solution)).unwrap_or_default();
    let content = view! {
        <label>"Question"<textarea rows="3" prop:value=plan.read_untracked().question.clone() on:input=move |event| plan.write().question = event_target_value(&event)></textarea></label>
        <fieldset class="asked"><legend>"Ask for"</legend>
            {outputs.into_iter().map(|output| tick(plan, output.label(&problem), asking(output), false)).collect_view()}
        </fieldset>
        <fieldset class="inputs"><legend>"Inputs"</legend>
            <small>"Locked"</small><small>"Or varied by the student’s number, from"</small><small>"to"</small>
            {Input::of_steady_state(&problem).into_iter().map(|input| input_row(plan, &problem, input)).collect_view()}
        </fieldset>
        <div class="actions">"Answer key for the numbers"{entry("Numbers for the answer key", numbers, Signal::stored(""), Box::new(|| ()))}{action("", "Save the key as CSV", save_key)}</div>
        <footer>
            {faults(trouble)}
            <div class="actions"><small>{FOR_PRACTICE}</small>{action("", "Try it", try_out)}{action("primary", "Copy the link", copy_link)}</div>
        </footer>
    };
    sheet(store, "authoring", "Make an exercise", content.into_any())
}

fn save_key(store: Store, _: Anchor, set: Problem, numbers: &str) -> Result<(), String> {
    let key = set.answer_key(&read_numbers(numbers)?).map_err(|error| error.to_string())?;
    store.save("-key.csv", file::CSV, &key);
    Ok(())
}

fn try_out(store: Store, _: Anchor, set: Problem, _: &str) -> Result<(), String> {
    store.close_popup();
    store.open_in_lesson(set);
    Ok(())
}

fn copy_link(store: Store, anchor: Anchor, set: Problem, _: &str) -> Result<(), String> {
    store.close_popup();
    store.copy(address::with_fragment(&set.to_link()), "Link copied. It holds the whole exercise.", anchor);
    Ok(())
}

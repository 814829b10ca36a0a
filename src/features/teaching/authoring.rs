//! The dialog that makes an exercise from the problem on screen.

use std::ops::ControlFlow;

use heatstack_core::{
    Problem,
    editing::{
        marking::Asked,
        teaching::{self, AnswerKey},
    },
    fields::{Input, names},
    words::messages::EditError,
};
use leptos::prelude::*;

use super::{
    plan::{self, Plan, PlanError, TypedRange},
    wording,
};
use crate::{
    browser::address,
    reactive::effect,
    state::{LongWork, Store, item, spreadsheet},
    widgets::{Anchor, Content, Item, button, entry, faults},
};

const TITLE: &str = "Make an exercise";

/// The state of the open dialog.
#[derive(Clone, Copy)]
struct Dialog {
    store: Store,
    plan: RwSignal<Plan>,
    /// The students' numbers for the answer key, as they are typed.
    numbers: RwSignal<String>,
    trouble: RwSignal<Option<String>>,
    key_in_work: RwSignal<Option<LongWork>>,
}

/// What a button does with the finished exercise.
type Action = fn(Dialog, Problem, Anchor) -> Result<(), PlanError>;

/// The menu item that opens the dialog.
pub fn make_exercise() -> Item {
    item::opens("Make an exercise…", || Content::custom(TITLE, view)).section()
}

fn view() -> AnyView {
    let store = Store::current();
    let problem = store.peek(|draft| draft.problem.clone());
    let dialog = Dialog {
        store,
        plan: expect_context(),
        numbers: RwSignal::new("1-30".into()),
        trouble: RwSignal::new(None),
        key_in_work: RwSignal::new(None),
    };
    let Dialog { plan, numbers, trouble, key_in_work, .. } = dialog;
    plan.write().follow(&problem);

    let outputs = plan::questions(&problem).unwrap_or_default();
    let outputs = outputs.into_iter().map(|asked| dialog.output_row(&problem, asked));
    let inputs = plan::inputs(&problem.design).into_iter().map(|input| dialog.input_row(&problem, input));
    let question = plan.read_untracked().question.clone();
    let retype_question = move |event| plan.write().question = event_target_value(&event);
    let progress = |work: LongWork| {
        view! { <progress aria-label="Working out the key" value=move || work.progress()></progress> }
    };
    let content = view! {
        <label>
            "Question"
            <textarea rows="3" prop:value=question on:input=retype_question></textarea>
        </label>
        <fieldset class="asked">
            <legend>"Ask for"</legend>
            {outputs.collect_view()}
        </fieldset>
        <fieldset class="inputs">
            <legend>"Inputs"</legend>
            <small>"Locked"</small>
            <small>"Different for each student: from"</small>
            <small>"to"</small>
            {inputs.collect_view()}
        </fieldset>
        <div class="actions">
            "Answer key for the numbers"
            {entry("Numbers for the answer key", numbers, Signal::stored(""), Box::new(|| ()))}
            {dialog.button("", "Save the key as CSV", Dialog::save_key)}
            {move || key_in_work.get().map(progress)}
        </div>
        <footer>
            <p class="advice" role="status">{move || dialog.advice()}</p>
            {faults(trouble)}
            <div class="actions">
                <small>{wording::FOR_PRACTICE}</small>
                {dialog.button("", "Try it", Dialog::try_out)}
                {dialog.button("primary", "Copy the link", Dialog::copy_link)}
            </div>
        </footer>
    };
    store.sheet("authoring", TITLE, content.into_any())
}

impl Dialog {
    fn output_row(self, problem: &Problem, asked: Asked) -> AnyView {
        let is_asked = self.plan.read_untracked().is_asked(asked);
        let change = move |is_asked| self.plan.write().set_asked(asked, is_asked);
        checkbox(asked.label(problem), is_asked, Box::new(change))
    }

    /// A box that locks the input, and the two ends of the range over which it varies.
    fn input_row(self, problem: &Problem, input: Input) -> AnyView {
        let (name, units) = (names::input(&problem.design, input), problem.units());
        let value = units.show_entry(input.quantity(), input.get(&problem.design).unwrap_or_default());
        let is_locked = self.plan.read_untracked().is_locked(input);
        let lock = move |is_locked| self.plan.write().set_locked(input, is_locked);

        let typed = self.plan.read_untracked().range(input);
        let (from, to) = (RwSignal::new(typed.from), RwSignal::new(typed.to));
        effect(move || {
            let range = TypedRange { input, from: from.get(), to: to.get() };
            self.plan.write().set_range(range);
        });
        let unit = Signal::stored(units.unit(input.quantity()).symbol);
        vec![
            checkbox(format!("{name} ({value})"), is_locked, Box::new(lock)),
            entry(&format!("{name}, from"), from, unit, Box::new(|| ())),
            entry(&format!("{name}, to"), to, unit, Box::new(|| ())),
        ]
        .into_any()
    }

    /// Says so if the ranges give fewer variants than the answer key has students.
    fn advice(self) -> Option<String> {
        let students = teaching::read_student_numbers(&self.numbers.read()).ok()?.len();
        let built = self.store.peek(|draft| self.plan.read().build(&draft.problem)).ok()?;
        let exercise = built.teaching.exercise.filter(|exercise| !exercise.varied.is_empty())?;
        let variants = teaching::variants(&exercise);
        (variants < students as u64).then(|| wording::too_few_variants(variants, students))
    }

    /// A button that builds the exercise and acts on it. If either step fails, the dialog shows why.
    fn button(self, class: &str, label: &str, action: Action) -> AnyView {
        let press = move |anchor: Anchor| {
            let exercise = self.store.peek(|draft| self.plan.read_untracked().build(&draft.problem));
            let error = exercise.and_then(|exercise| action(self, exercise, anchor)).err();
            // The action may have closed the dialog, and then this signal no longer exists.
            _ = self.trouble.try_set(error.map(|error| error.to_string()));
        };
        button(class, Item::new(label, press))
    }

    fn save_key(self, exercise: Problem, _: Anchor) -> Result<(), PlanError> {
        let numbers = teaching::read_student_numbers(&self.numbers.read_untracked())?;
        let key = AnswerKey::new(exercise, spreadsheet::dialect()).map_err(EditError::Question)?;
        let add_next = move |(key, done): &mut (AnswerKey, usize)| {
            let Some(&number) = numbers.get(*done) else { return ControlFlow::Break(key.clone().into_csv()) };
            key.add_student(number);
            *done += 1;
            ControlFlow::Continue(*done as f64 / numbers.len() as f64)
        };
        let save = move |csv: String| {
            self.key_in_work.set(None);
            spreadsheet::save(self.store, "-key.csv", &csv);
        };
        if self.key_in_work.get_untracked().is_none() {
            self.key_in_work.set(Some(LongWork::in_steps((key, 0), add_next, save)));
        }
        Ok(())
    }

    fn try_out(self, exercise: Problem, _: Anchor) -> Result<(), PlanError> {
        self.store.close_popup();
        self.store.open_in_lesson(exercise);
        Ok(())
    }

    fn copy_link(self, exercise: Problem, anchor: Anchor) -> Result<(), PlanError> {
        self.store.close_popup();
        self.store.copy(address::with_fragment(&exercise.to_link()), wording::EXERCISE_LINK_COPIED, anchor);
        Ok(())
    }
}

fn checkbox(label: String, is_checked: bool, change: Box<dyn Fn(bool)>) -> AnyView {
    let on_change = move |event| change(event_target_checked(&event));
    view! {
        <label class="tick">
            <input type="checkbox" checked=is_checked on:change=on_change />
            {label}
        </label>
    }
    .into_any()
}

//! The one field: it reads, checks, converts and shows every quantity.
//!
//! Each keystroke that makes a good value is previewed; Enter or leaving the field makes them one undo step. Text that
//! stays bad gets its message, and the value from before the typing is in force again.

use std::time::Duration;

use heatstack_core::{
    Problem,
    input::{Input, Key, Rule},
    problem::Place,
};
use leptos::{
    ev::{FocusEvent, KeyboardEvent},
    prelude::*,
};

use super::{card::Card, catalogues};
use crate::{
    state::{distinct, effect, set_if_changed},
    widgets::shortcut::Shortcut,
};

/// How long "-" or "2e" may stand before it counts as a mistake rather than a start.
const PATIENCE: Duration = Duration::from_millis(600);

#[derive(Clone, Copy)]
struct Field {
    card: Card,
    key: Key,
    /// What has been typed, until it is accepted or dropped.
    draft: RwSignal<Option<String>>,
    /// What is wrong with the draft.
    fault: RwSignal<Option<String>>,
    /// Whether the fault is being shown yet.
    is_complaining: RwSignal<bool>,
    /// Whether the store's open gesture is this field's.
    is_typing: RwSignal<bool>,
    /// The value as it was shown before the draft.
    settled_text: RwSignal<String>,
}

impl Field {
    fn shown(self) -> String {
        let text = |problem: &Problem, place: Place| {
            Some(
                problem
                    .display
                    .units
                    .entry(self.key.spec().quantity, Input { place, key: self.key }.get(problem)?),
            )
        };
        self.card.read(text).flatten().unwrap_or_default()
    }

    fn typed(self, text: String) {
        let Some(place) = self.card.place() else { return };
        if !self.is_typing.get_untracked() {
            self.card.store.commit();
            self.is_typing.set(true);
            self.settled_text.set(untrack(|| self.shown()));
        }
        let fault =
            self.card.store.preview(|problem| Input { place, key: self.key }.set_typed(problem, &text)).err();
        if fault.is_some() {
            let waited_on = Some(text.clone());
            let is_still_there =
                move || self.draft.try_with_untracked(|draft| *draft == waited_on) == Some(true);
            set_timeout(move || _ = is_still_there().then(|| self.complain()), PATIENCE);
        } else {
            set_if_changed(self.is_complaining, false);
        }
        self.fault.set(fault);
        self.draft.set(Some(text));
    }

    fn complain(self) {
        self.end_gesture(false);
        set_if_changed(self.is_complaining, true);
    }

    fn finish(self) {
        match self.fault.try_with_untracked(Option::is_some) {
            Some(true) => self.complain(),
            Some(false) => {
                self.end_gesture(true);
                self.drop_draft();
            }
            // The field has just been taken off the page.
            None => {}
        }
    }

    fn end_gesture(self, is_kept: bool) {
        if self.is_typing.get_untracked() {
            self.is_typing.set(false);
            self.card.store.end_gesture(is_kept);
        }
    }

    fn drop_draft(self) {
        set_if_changed(self.draft, None);
        set_if_changed(self.fault, None);
        set_if_changed(self.is_complaining, false);
    }

    fn key_down(self, event: &KeyboardEvent) {
        let shortcut = Shortcut::of(event);
        let undoes_bad_text = shortcut == Some(Shortcut::Undo) && self.fault.with_untracked(Option::is_some);
        // With nothing typed, Escape is left to the dialog that the field may be in.
        if event.key() == "Escape" && self.draft.with_untracked(Option::is_some) || undoes_bad_text {
            event.prevent_default();
            event.stop_propagation();
            self.end_gesture(false);
            self.drop_draft();
        } else if event.key() == "Enter" || shortcut.is_some() {
            self.finish();
        }
    }
}

pub fn view(card: Card, key: Key) -> AnyView {
    let field = Field {
        card,
        key,
        draft: RwSignal::new(None),
        fault: RwSignal::new(None),
        is_complaining: RwSignal::new(false),
        is_typing: RwSignal::new(false),
        settled_text: RwSignal::new(String::new()),
    };
    let spec = key.spec();
    let shown = distinct(move || field.shown());
    let unit = distinct(move || {
        card.read(|problem, _| problem.display.units.unit(spec.quantity).symbol).unwrap_or_default()
    });
    // Bad text is left standing for the student to mend, until the value is changed in some other way.
    effect(move || {
        let shown = shown.get();
        if !field.is_typing.get_untracked() && field.settled_text.with_untracked(|settled| *settled != shown)
        {
            field.drop_draft();
        }
    });
    let understood = move || {
        let draft = field.draft.get().filter(|_| field.fault.read().is_none())?;
        let is_plain = draft.trim().bytes().all(|byte| byte.is_ascii_digit() || b".-".contains(&byte));
        (!is_plain).then(|| format!("= {} {}", shown.get(), unit.get()))
    };
    let complaint = move || field.fault.get().filter(|_| field.is_complaining.get());
    let id = element_id(card, key);
    let described_by = format!("{id}-unit {id}-fault");
    let offer = catalogues::offer(key).map(|label| {
        let open = move |event| card.pop_up(&event, move |later, problem, place| (later.offered_values)(problem, Input { place, key }));
        view! { <button class="offer opens" aria-haspopup="dialog" aria-label=label title=label on:click=open>{if matches!(key, Key::H | Key::Contact) { "typical" } else { "table" }}</button> }
    });
    // The iPhone's number pad has no minus key.
    let keyboard = if matches!(spec.rule, Rule::Any | Rule::Temperature) { "text" } else { "decimal" };
    let label = match key {
        Key::Interface(interface) | Key::Guess(interface) => {
            (move || card.read(|problem, _| problem.name_of_interface(interface))).into_any()
        }
        _ => key.label().into_any(),
    };
    let is_locked = move || card.read(|problem, place| problem.is_locked(Input { place, key })) == Some(true);
    let fault_id = format!("{id}-fault");
    let select_all = |event: FocusEvent| event_target::<web_sys::HtmlInputElement>(&event).select();
    view! {
        <div class="field" data-understood=understood>
            <label for=id.clone()>{label}</label>
            {offer}
            <div class="box">
                <input id=id.clone() type="text" inputmode=keyboard autocomplete="off" autocapitalize="off" spellcheck="false"
                    readonly=is_locked title=move || is_locked().then_some("Locked in this exercise")
                    aria-describedby=described_by aria-invalid=move || field.is_complaining.get().then_some("true")
                    prop:value=move || field.draft.get().unwrap_or_else(|| shown.get())
                    on:input=move |event| field.typed(event_target_value(&event))
                    on:focus=select_all
                    on:blur=move |_| field.finish()
                    on:keydown=move |event| field.key_down(&event) />
                <span id=format!("{id}-unit")>{move || unit.get()}</span>
            </div>
            {move || complaint().map(|text| view! { <p class="fault" role="alert" id=fault_id.clone()>{text}</p> })}
        </div>
    }
    .into_any()
}

fn element_id(card: Card, key: Key) -> String {
    format!("{}-{key:?}", card.element_id()).replace('(', "-").replace(')', "")
}

//! What the page knows. Data flows one way: an edit changes the problem, the problem is solved, and the rest is drawn
//! from the two.

pub mod address;
mod outcome;

use heatstack_core::{
    Problem,
    editing::{Draft, History},
    problem::Place,
};
use leptos::prelude::*;

#[cfg(test)]
pub use outcome::solved;
pub use outcome::{Outcome, Solved};

use crate::{browser, look::Theme, widgets::Popup};

#[derive(Clone, Copy)]
pub struct Store {
    history: RwSignal<History<Draft>>,
    pub outcome: Memo<Outcome>,
    pub theme: ReadSignal<Theme>,
    /// The layer or face under the pointer, anywhere on the page.
    pub pointed: RwSignal<Option<Place>>,
    pub dragging: RwSignal<bool>,
    /// Until the first edit, the figure says what can be dragged.
    pub untouched: RwSignal<bool>,
    /// What the last edit changed beyond what was asked.
    pub remarks: RwSignal<Vec<String>>,
    /// Why the link in the address could not be opened.
    pub link_error: RwSignal<Option<String>>,
    pub popup: RwSignal<Option<Popup>>,
}

impl Store {
    fn new(problem: Problem) -> Self {
        let history = RwSignal::new(History::new(Draft::new(problem)));
        Self {
            history,
            outcome: Memo::new(move |previous| {
                history.with(|history| Outcome::of(&history.present().problem, previous))
            }),
            theme: browser::page::theme(),
            pointed: RwSignal::new(None),
            dragging: RwSignal::new(false),
            untouched: RwSignal::new(true),
            remarks: RwSignal::new(Vec::new()),
            link_error: RwSignal::new(None),
            popup: RwSignal::new(None),
        }
    }

    pub fn from_context() -> Self {
        expect_context()
    }

    /// Reads the history, and so the draft, and runs again when it changes.
    pub fn watch<T>(self, read: impl FnOnce(&History<Draft>) -> T) -> T {
        read(&self.history.read())
    }

    /// Reads the draft as it is now.
    pub fn peek<T>(self, read: impl FnOnce(&Draft) -> T) -> T {
        read(self.history.read_untracked().present())
    }

    /// Makes a change as one undo step.
    pub fn edit(self, change: impl FnOnce(&mut Draft)) {
        self.commit();
        let mut draft = self.settled();
        change(&mut draft);
        self.show(draft);
        self.commit();
    }

    /// Makes a change as part of a gesture, afresh from where the gesture began. If it fails, nothing changes.
    pub fn preview(self, change: impl FnOnce(&mut Problem) -> Result<(), String>) -> Result<(), String> {
        let mut draft = self.settled();
        change(&mut draft.problem)?;
        self.show(draft);
        Ok(())
    }

    /// Ends a gesture as one undo step.
    pub fn commit(self) {
        // The present stays as it is, so nobody need be told.
        self.history.write_untracked().commit();
    }

    /// Ends a gesture as if it had never begun.
    pub fn cancel(self) {
        self.travel(History::cancel);
    }

    pub fn undo(self) {
        self.travel(History::undo);
    }

    pub fn redo(self) {
        self.travel(History::redo);
    }

    /// Replaces the whole problem, as one undo step.
    pub fn open(self, problem: Problem) {
        self.commit();
        self.history.write().preview(Draft::new(problem));
        self.commit();
        self.clear_notices();
    }

    fn settled(self) -> Draft {
        self.history.read_untracked().settled().clone()
    }

    fn show(self, mut draft: Draft) {
        draft.mend(&self.history.read_untracked().settled().problem);
        set_if_changed(self.remarks, std::mem::take(&mut draft.remarks));
        set_if_changed(self.link_error, None);
        set_if_changed(self.untouched, false);
        if self.peek(|present| *present != draft) {
            self.history.write().preview(draft);
        }
    }

    fn travel(self, step: fn(&mut History<Draft>)) {
        step(&mut self.history.write());
        self.clear_notices();
    }

    fn clear_notices(self) {
        set_if_changed(self.remarks, Vec::new());
        set_if_changed(self.link_error, None);
    }
}

pub fn set_if_changed<T: PartialEq + Send + Sync + 'static>(signal: RwSignal<T>, value: T) {
    if signal.with_untracked(|old| *old != value) {
        signal.set(value);
    }
}

/// A derived value whose readers sleep until it really changes.
///
/// A `Memo` wakes every reader below it to ask whether it has changed, and in a drag that asking would cost more than
/// the drawing. The price is that this value arrives a moment later, within the same frame.
pub fn distinct<T: PartialEq + Send + Sync + 'static>(derive: impl Fn() -> T + 'static) -> ReadSignal<T> {
    let value = RwSignal::new(untrack(&derive));
    effect(move || set_if_changed(value, derive()));
    value.read_only()
}

/// `Effect::new`, compiled once instead of once for each closure.
pub fn effect(run: impl FnMut() + 'static) {
    fn start(mut run: Box<dyn FnMut()>) {
        Effect::new(move |_: Option<()>| run());
    }
    start(Box::new(run));
}

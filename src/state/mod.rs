//! What the page knows. Data flows one way: an edit changes the problem, the problem is solved, and the rest is drawn
//! from the two.

pub mod address;
mod film;
mod mode;
mod outcome;
mod reactive;

use std::sync::Arc;

use heatstack_core::{
    Problem,
    editing::{Draft, History},
    problem::Place,
    study::Tool,
};
use leptos::prelude::*;

pub use film::{Film, Moment, Player};
pub use mode::Mode;
#[cfg(test)]
pub use outcome::solved;
pub use outcome::{Outcome, Picture, Solved};
pub use reactive::{distinct, effect, set_if_changed};

use crate::{browser, later::Later, library::importing::Source, look::Theme, widgets::Popup};

#[derive(Clone, Copy)]
pub struct Store {
    history: RwSignal<History<Draft>>,
    pub outcome: Memo<Outcome>,
    /// What the figure draws: the steady state, or one moment of the run over time.
    pub picture: Memo<Picture>,
    pub player: Player,
    /// Fires on every change, but only a few times a second during a drag.
    paced: Trigger,
    pub theme: ReadSignal<Theme>,
    /// The layer or face under the pointer, anywhere on the page.
    pub pointed: RwSignal<Option<Place>>,
    pub dragging: RwSignal<bool>,
    pub tab: RwSignal<Tab>,
    pub mode: RwSignal<Mode>,
    /// Whether an embedded page shows its cards and tabs.
    pub is_unfolded: RwSignal<bool>,
    pub is_printing: RwSignal<bool>,
    pub hides_answers: ReadSignal<bool>,
    /// Until the first edit, the figure says what can be dragged.
    pub untouched: RwSignal<bool>,
    pub remark: RwSignal<Option<Remark>>,
    /// Why a link or a file could not be opened, or something could not be kept.
    pub trouble: RwSignal<Option<String>>,
    pub importing: Source,
    pub popup: RwSignal<Option<Popup>>,
    pub later: RwSignal<Option<&'static Later>>,
    /// Of what lasts as long as the page.
    pub owner: StoredValue<Owner>,
}

/// The tabs under the figure.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tab {
    Table,
    Working,
    WhatIf,
    OverTime,
}

impl Tab {
    /// The tab that a problem is about, if it is about one.
    fn of(problem: &Problem) -> Option<Self> {
        problem.transient.as_ref().map(|_| Self::OverTime).or(Tool::of(problem).map(|_| Self::WhatIf))
    }
}

#[derive(Clone, PartialEq, Eq)]
pub enum Remark {
    /// What the last edit changed beyond what was asked.
    SideEffects(String),
    /// Why an edit was not made.
    Refused(String),
    Done(&'static str),
}

impl Store {
    fn new(problem: Problem) -> Self {
        let tab = RwSignal::new(Tab::of(&problem).unwrap_or(Tab::Table));
        // In a frame, an exercise needs its inputs, and a problem that is about a tab needs that.
        let is_unfolded = RwSignal::new(Tab::of(&problem).is_some() || problem.teaching.exercise.is_some());
        let history = RwSignal::new(History::new(Draft::new(problem)));
        let (dragging, mode, is_printing) =
            (RwSignal::new(false), RwSignal::new(Mode::at_start()), RwSignal::new(false));
        let outcome: Memo<Outcome> = Memo::new(move |previous| {
            history.with(|history| Outcome::of(history, dragging.get_untracked(), previous))
        });
        let player = Player::new();
        Self {
            later: RwSignal::new(None),
            owner: StoredValue::new(Owner::current().unwrap_or_default()),
            is_unfolded,
            history,
            mode,
            is_printing,
            hides_answers: distinct(move || history.read().present().problem.hides_answers()),
            paced: reactive::paced(move || history.track(), dragging),
            outcome,
            player,
            picture: Memo::new(move |_| {
                let steady = outcome.read().picture.clone();
                Picture(steady.map(|steady| player.picture(&steady).map_or(steady, Arc::new)))
            }),
            theme: Mode::theme(mode, is_printing),
            pointed: RwSignal::new(None),
            dragging,
            tab,
            untouched: RwSignal::new(true),
            remark: RwSignal::new(None),
            trouble: RwSignal::new(None),
            popup: RwSignal::new(None),
            importing: Source::default(),
        }
    }

    /// Whether the cards and the tabs are on the page, and not the figure alone.
    pub fn shows_everything(self) -> bool {
        match self.mode.get() {
            Mode::Full => true,
            Mode::Embedded => self.is_unfolded.get(),
            Mode::Presenting => false,
        }
    }

    pub fn from_context() -> Self {
        expect_context()
    }

    /// Reads the history, and runs again when it changes. This is for all but the figure, which follows every frame.
    pub fn watch<T>(self, read: impl FnOnce(&History<Draft>) -> T) -> T {
        self.paced.track();
        read(&self.history.read_untracked())
    }

    /// Reads the answer to the present problem, if it has one, and runs again at the same pace.
    pub fn watch_answer<T>(self, read: impl FnOnce(&Solved) -> T) -> Option<T> {
        self.paced.track();
        self.outcome.read_untracked().answer().map(read)
    }

    /// The same, even while the answers are hidden.
    pub fn watch_current<T>(self, read: impl FnOnce(&Solved) -> T) -> Option<T> {
        self.paced.track();
        self.outcome.read_untracked().current().map(read)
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
        if let Err(refusal) = self.show(draft) {
            self.remark.set(Some(Remark::Refused(refusal)));
        }
        self.commit();
    }

    /// Makes a change as part of a gesture, afresh from where the gesture began. If it fails, nothing changes.
    pub fn preview(self, change: impl FnOnce(&mut Problem) -> Result<(), String>) -> Result<(), String> {
        let mut draft = self.settled();
        change(&mut draft.problem)?;
        self.show(draft)
    }

    /// Ends a gesture as one undo step.
    pub fn commit(self) {
        if self.history.read_untracked().is_in_gesture() {
            self.history.write().commit();
        }
    }

    /// Ends a gesture as if it had never begun.
    pub fn cancel(self) {
        self.travel(History::cancel);
    }

    pub fn end_gesture(self, is_kept: bool) {
        if is_kept { self.commit() } else { self.cancel() }
    }

    /// Offers a text as a file, named after the problem.
    pub fn save(self, ending: &str, media_type: &str, text: &str) {
        browser::file::save(
            &self.peek(|draft| browser::file::name(&draft.problem.title, ending)),
            media_type,
            text,
        );
    }

    pub fn undo(self) {
        self.travel(History::undo);
    }

    pub fn redo(self) {
        self.travel(History::redo);
    }

    /// Replaces the whole problem, as one undo step.
    pub fn open(self, problem: Problem) {
        self.player.seek(1.0);
        Tab::of(&problem).inspect(|&tab| set_if_changed(self.tab, tab));
        self.commit();
        self.history.write().preview(Draft::new(problem));
        self.commit();
        self.clear_notices();
    }

    /// The same, but a lesson that is open stays open, so that this problem can be added to it.
    pub fn open_in_lesson(self, mut problem: Problem) {
        problem.teaching.lesson =
            problem.teaching.lesson.or(self.peek(|draft| draft.problem.teaching.lesson.clone()));
        self.open(problem);
    }

    fn settled(self) -> Draft {
        self.history.read_untracked().settled().clone()
    }

    fn show(self, mut draft: Draft) -> Result<(), String> {
        draft.mend(self.history.read_untracked().settled());
        draft.problem.broken_lock(&self.history.read_untracked().settled().problem).map_or(Ok(()), Err)?;
        let remarks = std::mem::take(&mut draft.remarks);
        set_if_changed(self.remark, (!remarks.is_empty()).then(|| Remark::SideEffects(remarks.join(" "))));
        set_if_changed(self.trouble, None);
        set_if_changed(self.untouched, false);
        if self.peek(|present| *present != draft) {
            self.history.write().preview(draft);
        }
        Ok(())
    }

    fn travel(self, step: fn(&mut History<Draft>)) {
        step(&mut self.history.write());
        self.clear_notices();
    }

    fn clear_notices(self) {
        set_if_changed(self.remark, None);
        set_if_changed(self.trouble, None);
    }
}

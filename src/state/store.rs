//! The store, which holds every signal that more than one part of the page needs.

use std::{cell::Cell, ops::Deref, sync::Arc};

use heatstack_core::{
    Problem,
    document::Tool,
    editing::{Draft, History},
    physics::design::Place,
    study,
};
use leptos::prelude::*;

use super::{
    importing::Importing,
    inquiry::Inquiry,
    later::{FetchLater, Later},
    mode::{self, Mode},
    outcome::Outcome,
    picture::Picture,
    player::Player,
    refused::RefusedFields,
    remark::Remark,
    solved::Solved,
    staging::Staging,
    tab::Tab,
};
use crate::{
    browser::file,
    look::Theme,
    reactive::{distinct, paced},
    widgets::Popup,
};

/// Nobody can read a number that changes in every frame, and laying out text is slow. So during a drag, the
/// text of the figure changes once in this many frames.
const FRAMES_PER_FIGURE_TEXT: u32 = 6;
/// The same for all other text.
const FRAMES_PER_OTHER_TEXT: u32 = 16;

/// A handle to the [`Signals`] of the page.
///
/// Hundreds of closures hold a copy of it. It is only one pointer, which keeps the program small.
#[derive(Clone, Copy)]
pub struct Store(&'static Signals);

pub struct Signals {
    // The problem and its answer.
    pub(super) history: RwSignal<History<Draft>>,
    /// Fires after every change of the history. During a drag, it fires only a few times a second.
    paced: Trigger,
    /// Fires after every change of the outcome or the picture. A drag slows it less than `paced`.
    paced_figure: Trigger,
    /// Fires when a drag has paused, and its rough section should be solved accurately.
    pub(super) at_rest: Trigger,
    pub outcome: Memo<Outcome>,
    on_screen: Memo<OnScreen>,
    pub player: Player,
    pub hides_answers: ReadSignal<bool>,
    /// The question that the user has solved for, if there is one.
    pub inquiry: RwSignal<Option<Inquiry>>,

    // What the visitor is doing.
    /// The layer or the face that is under the pointer, anywhere on the page.
    pub pointed: RwSignal<Option<Place>>,
    pub dragging: RwSignal<bool>,
    /// This is true until the first edit. For that long, the figure says what can be dragged.
    pub untouched: RwSignal<bool>,
    pub importing: Importing,
    pub refused_fields: RefusedFields,

    // What the page shows.
    pub staging: Staging,
    pub tab: RwSignal<Tab>,
    /// A phone has room for either the cards or a tab. This says which of the two it shows.
    pub shows_cards: RwSignal<bool>,
    pub mode: RwSignal<Mode>,
    pub theme: ReadSignal<Theme>,
    /// Whether an embedded page shows its cards and tabs.
    pub is_unfolded: RwSignal<bool>,
    pub is_printing: RwSignal<bool>,
    pub popup: RwSignal<Option<Popup>>,
    pub remark: RwSignal<Option<Remark>>,
    /// A message that says why a link or a file could not be opened, or why something could not be kept.
    pub trouble: RwSignal<Option<String>>,

    // The parts of the program that are loaded after the first screen.
    /// This is `None` until those parts have been loaded.
    pub later: RwSignal<Option<&'static Later>>,
    pub(super) fetch_later: FetchLater,
    /// Owns the effects that live as long as the page.
    pub(super) owner: Owner,
}

thread_local! {
    static CURRENT: Cell<Option<Store>> = const { Cell::new(None) };
}

impl Deref for Store {
    type Target = Signals;

    fn deref(&self) -> &Signals {
        self.0
    }
}

impl Store {
    /// Creates the store of the page. Call it once, under the reactive owner of the whole page.
    pub fn create(problem: Problem, fetch_later: FetchLater) -> Self {
        let store = Self(Box::leak(Box::new(Signals::new(problem, fetch_later))));
        CURRENT.set(Some(store));
        store
    }

    pub fn current() -> Self {
        CURRENT.get().expect("the store is created before any view")
    }

    /// Whether the page shows the cards and the tabs, and not only the figure.
    pub fn shows_everything(self) -> bool {
        match self.mode.get() {
            Mode::Full => true,
            Mode::Embedded => self.is_unfolded.get(),
            Mode::Presenting => false,
        }
    }

    /// Whether the figure does not show what the user has typed, because a field or the problem is refused.
    pub fn is_figure_stale(self) -> bool {
        self.refused_fields.label_for_figure().is_some() || self.outcome.read().refusal.is_some()
    }

    /// The picture that the figure draws now. An effect that calls this follows every frame.
    pub fn picture(self) -> Option<Arc<Picture>> {
        self.on_screen.read().picture.clone()
    }

    /// The same as [`Self::picture`], but at the pace of the figure's text. It also follows the outcome.
    pub fn picture_for_text(self) -> Option<Arc<Picture>> {
        self.paced_figure.track();
        untrack(|| self.picture())
    }

    /// Reads the history. An effect that calls this runs again after each change.
    ///
    /// During a drag, it runs only a few times a second. That is enough for everything but the figure.
    pub fn watch<T>(self, read: impl FnOnce(&History<Draft>) -> T) -> T {
        self.paced.track();
        read(&self.history.read_untracked())
    }

    /// Reads [`Outcome::answer`], at the same pace as [`Self::watch`].
    pub fn watch_answer<T>(self, read: impl FnOnce(&Solved) -> T) -> Option<T> {
        self.paced.track();
        self.outcome.read_untracked().answer().map(read)
    }

    /// Reads [`Outcome::current`], at the same pace as [`Self::watch`].
    pub fn watch_current<T>(self, read: impl FnOnce(&Picture) -> T) -> Option<T> {
        self.paced.track();
        self.outcome.read_untracked().current().map(read)
    }

    /// Reads the draft as it is now. An effect that calls this does not run again when the draft changes.
    pub fn peek<T>(self, read: impl FnOnce(&Draft) -> T) -> T {
        read(self.history.read_untracked().present())
    }

    /// Whether a gesture has begun and not yet ended. An effect that calls this runs again after every edit.
    pub fn is_in_gesture(self) -> bool {
        self.history.read().is_in_gesture()
    }

    /// Saves a text as a file that is named after the problem.
    pub fn save(self, ending: &str, media_type: &str, text: &str) {
        let name = self.peek(|draft| file::name(&draft.problem.title, ending));
        file::save(&name, media_type, text);
    }
}

impl Signals {
    fn new(problem: Problem, fetch_later: FetchLater) -> Self {
        let wanted_tab = Tab::wanted_by(&problem);
        // An embedded page starts unfolded if it has an exercise, or a tool that the stage cannot show.
        let needs_tab = study::open_tool(&problem).is_some_and(|tool| tool != Tool::Sweep);
        let starts_unfolded = needs_tab || problem.teaching.exercise.is_some();
        let history = RwSignal::new(History::new(Draft::new(problem)));
        let dragging = RwSignal::new(false);
        let mode = RwSignal::new(Mode::from_address());
        let is_printing = RwSignal::new(false);
        let player = Player::new();
        let later = RwSignal::new(None);
        let at_rest = Trigger::new();
        let outcome: Memo<Outcome> = Memo::new(move |previous| {
            at_rest.track();
            Outcome::of(&history.read(), dragging.get_untracked(), later.get(), previous)
        });
        let on_screen = Memo::new(move |_| {
            let solved = outcome.read().picture.clone();
            OnScreen { picture: solved.map(|solved| player.picture_now(&solved).map_or(solved, Arc::new)) }
        });
        let track_problem = move || {
            history.track();
            later.track();
            at_rest.track();
        };
        // A memo reports a change only after it has been read.
        let track_figure = move || _ = (outcome.read(), on_screen.read());
        mode::tell_style_sheets(mode);
        Self {
            history,
            paced: paced(Box::new(track_problem), dragging, FRAMES_PER_OTHER_TEXT),
            paced_figure: paced(Box::new(track_figure), dragging, FRAMES_PER_FIGURE_TEXT),
            at_rest,
            outcome,
            on_screen,
            player,
            hides_answers: distinct(move || history.read().present().problem.hides_answers()),
            inquiry: RwSignal::new(None),
            pointed: RwSignal::new(None),
            dragging,
            untouched: RwSignal::new(true),
            importing: Importing::default(),
            refused_fields: RefusedFields::default(),
            staging: Staging::new(),
            tab: RwSignal::new(wanted_tab.unwrap_or(Tab::Table)),
            shows_cards: RwSignal::new(true),
            mode,
            theme: mode::theme(mode, is_printing),
            is_unfolded: RwSignal::new(starts_unfolded),
            is_printing,
            popup: RwSignal::new(None),
            remark: RwSignal::new(None),
            trouble: RwSignal::new(None),
            later,
            fetch_later,
            owner: Owner::current().unwrap_or_default(),
        }
    }
}

/// The picture on the screen. It is compared by its address, because a full comparison in every frame is
/// slow.
struct OnScreen {
    picture: Option<Arc<Picture>>,
}

impl PartialEq for OnScreen {
    fn eq(&self, other: &Self) -> bool {
        self.picture.as_ref().map(Arc::as_ptr) == other.picture.as_ref().map(Arc::as_ptr)
    }
}

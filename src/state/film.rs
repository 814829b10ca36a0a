//! The run over time, and the moment of it that is on screen.

use std::{sync::Arc, time::Duration};

use heatstack_core::{
    Error, Problem,
    transient::{Frame, Measures, Run},
};
use leptos::prelude::*;

use super::{Solved, Store, Tab, distinct, effect, set_if_changed};
use crate::browser::page;

/// How long a whole run takes to play, and each period of a cycle at the least, in s.
const PLAYING_TIME: f64 = 9.0;
const PERIOD_TIME: f64 = 4.0;
/// With reduced motion the picture does not glide: it is replaced this many times, once a second.
const SLIDES: f64 = 10.0;

pub struct Film {
    pub problem: Problem,
    pub run: Run,
    pub measures: Measures,
    /// Of the pinned design from the same start, where that can be compared.
    pub pinned: Option<Arc<Film>>,
    /// What gives the pinned design's ghost its shape.
    pinned_steady: Option<Solved>,
}

impl PartialEq for Film {
    /// The rest follows from the problem.
    fn eq(&self, other: &Self) -> bool {
        self.problem == other.problem
    }
}

impl Film {
    fn new(problem: &Problem) -> Result<Self, Error> {
        let (run, pinned) = (problem.run()?, problem.pinned_from_same_start());
        Ok(Self {
            problem: problem.clone(),
            measures: Measures::new(problem, &run)?,
            run,
            pinned: pinned.as_ref().and_then(|pinned| Self::new(pinned).ok().map(Arc::new)),
            pinned_steady: pinned.and_then(|mut pinned| {
                pinned.display = problem.display;
                Solved::new(pinned).ok()
            }),
        })
    }

    /// The pinned design at a time of the run.
    pub(super) fn ghost_at(&self, time: f64) -> Option<Box<Solved>> {
        let film = self.pinned.clone()?;
        let moment = Moment { frame: film.run.shown_at(time), film, steady: None };
        Some(Box::new(self.pinned_steady.as_ref()?.at(moment)))
    }
}

/// One moment of a film.
#[derive(Clone)]
pub struct Moment {
    pub film: Arc<Film>,
    pub frame: Frame,
    /// What the body tends to, if anything.
    pub steady: Option<Arc<Solved>>,
}

#[derive(Clone, Copy)]
pub struct Player {
    /// `None` unless the problem is being shown over time.
    pub film: RwSignal<Option<Result<Arc<Film>, Error>>>,
    /// From 0 at the start to 1 at the end.
    pub position: RwSignal<f64>,
    pub is_playing: RwSignal<bool>,
    /// Tells a frame that was asked for before a pause from those after it.
    take: StoredValue<u32>,
}

impl Player {
    pub(super) fn new() -> Self {
        Self {
            film: RwSignal::new(None),
            position: RwSignal::new(1.0),
            is_playing: RwSignal::new(false),
            take: StoredValue::new(0),
        }
    }

    /// Runs the problem again when it changes, while it is on show. In a drag that is a few times a second.
    pub fn follow(self, store: Store) {
        let wanted = distinct(move || {
            let is_watched = store.tab.get() == Tab::OverTime && !store.hides_answers.get();
            let is_on_show = |problem: &Problem| {
                problem.transient.is_some() && (is_watched || !problem.has_steady_state())
            };
            store.watch(|history| {
                Some(&history.present().problem).filter(|problem| is_on_show(problem)).cloned()
            })
        });
        effect(move || {
            let film = wanted.read().as_ref().map(|problem| Film::new(problem).map(Arc::new));
            if film.is_none() {
                self.pause();
            }
            set_if_changed(self.film, film);
        });
    }

    pub fn good_film(self) -> Option<Arc<Film>> {
        self.film.get()?.ok()
    }

    pub fn pause(self) {
        set_if_changed(self.is_playing, false);
    }

    pub fn seek(self, position: f64) {
        self.pause();
        set_if_changed(self.position, position);
    }

    /// Plays from the start, unless motion is unwanted.
    pub fn begin(self) {
        if !page::prefers_stillness() {
            self.position.set(0.0);
            self.play();
        }
    }

    pub fn play(self) {
        if self.position.get_untracked() >= 1.0 {
            self.position.set(0.0);
        }
        self.is_playing.set(true);
        *self.take.write_value() += 1;
        self.await_frame(self.take.get_value(), page::now());
    }

    fn await_frame(self, take: u32, last: f64) {
        let is_still = page::prefers_stillness();
        let advance = move || {
            if !self.is_playing.get_untracked() || take != self.take.get_value() {
                return;
            }
            let (now, film) = (page::now(), untrack(|| self.good_film()));
            let periods = film.iter().flat_map(|film| {
                film.problem.cycles.into_iter().flatten().map(|cycle| film.run.duration() / cycle.period)
            });
            let seconds =
                periods.fold(PLAYING_TIME, |seconds, periods| seconds.max(PERIOD_TIME * periods.min(10.0)));
            let step = if is_still { 1.0 / SLIDES } else { (now - last).min(0.1) / seconds };
            let position = self.position.get_untracked() + step;
            self.position.set(position.min(1.0));
            if position < 1.0 { self.await_frame(take, now) } else { self.pause() }
        };
        if is_still { set_timeout(advance, Duration::from_secs(1)) } else { request_animation_frame(advance) }
    }

    /// The picture at the present moment, if there is a film that fits it.
    pub(super) fn picture(self, steady: &Arc<Solved>) -> Option<Solved> {
        let problem = &steady.problem;
        let fits = |film: &Arc<Film>| {
            film.problem.layers.len() == problem.layers.len()
                && film.problem.probes.len() == problem.probes.len()
        };
        let film = self.good_film().filter(fits).filter(|_| !problem.hides_answers())?;
        let frame = film.run.shown_at(self.position.get() * film.run.duration());
        Some(steady.at(Moment { film, frame, steady: steady.is_steady.then(|| Arc::clone(steady)) }))
    }
}

impl Solved {
    /// A run over time is shown early on, when it is least like its steady state.
    pub fn for_thumbnail(problem: Problem) -> Option<Self> {
        let steady = Self::new(problem).ok()?;
        let Some(film) = steady.problem.transient.as_ref().and_then(|_| Film::new(&steady.problem).ok())
        else {
            return Some(steady);
        };
        let frame = film.run.at(0.1 * film.run.duration());
        Some(steady.at(Moment { film: Arc::new(film), frame, steady: None }))
    }
}

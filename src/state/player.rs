//! Plays a run over time.

use std::{sync::Arc, time::Duration};

use heatstack_core::{Error, Problem, editing::teaching, physics::solve::transient::Slices};
use leptos::prelude::*;

use super::{
    long_work::{LongWork, has_long_run},
    moment::DURING,
    picture::Picture,
    recording::Recording,
};
use crate::{
    browser::page,
    reactive::{effect, set_if_changed},
};

/// A whole run takes at least this long to play, in s.
const PLAYING_TIME: f64 = 9.0;
/// Each period of a cycle takes at least this long to play, in s.
const PERIOD_TIME: f64 = 4.0;
/// A run with more periods than this takes no longer to play.
const MOST_SLOW_PERIODS: f64 = 10.0;
/// A frame that takes longer than this, in s, counts as this long. So the picture never jumps.
const LONGEST_FRAME: f64 = 0.1;
/// If the visitor prefers reduced motion, a run is shown in this many steps, one each second.
const STILL_STEPS: f64 = 10.0;

#[derive(Clone, Copy)]
pub struct Player {
    /// This is `None` unless the problem is being shown over time.
    pub recording: RwSignal<Option<Result<Arc<Recording>, Error>>>,
    /// The moment on the screen, from 0 at the start of the run to 1 at its end.
    pub position: RwSignal<f64>,
    pub is_playing: RwSignal<bool>,
    /// The share of a long run that has been worked out. It is `None` unless the page is waiting for one.
    pub progress: RwSignal<Option<f64>>,
    /// The runs that a long recording was made from. Other work on the same problem need not repeat them.
    long_runs: StoredValue<Slices>,
    /// Counts the calls of [`Self::play`]. A frame that an earlier call asked for is ignored.
    play_count: StoredValue<u32>,
}

impl Player {
    pub(super) fn new() -> Self {
        Self {
            recording: RwSignal::new(None),
            position: RwSignal::new(1.0),
            is_playing: RwSignal::new(false),
            progress: RwSignal::new(None),
            long_runs: StoredValue::new(Slices::default()),
            play_count: StoredValue::new(0),
        }
    }

    /// Makes a new recording whenever the problem in the signal changes.
    pub(super) fn record(self, wanted: ReadSignal<Option<Problem>>) {
        effect(move || {
            let problem = wanted.get();
            if problem.is_none() {
                self.pause();
            }
            set_if_changed(self.progress, None);
            self.long_runs.set_value(Slices::default());
            match problem {
                Some(problem) if has_long_run(&problem) => self.record_in_slices(problem),
                problem => set_if_changed(
                    self.recording,
                    problem.map(|problem| Recording::new(problem).map(Arc::new)),
                ),
            }
        });
    }

    /// An edit ends this work.
    fn record_in_slices(self, problem: Problem) {
        self.recording.set(None);
        let runs = if problem.study.pinned.is_some() { 2.0 } else { 1.0 };
        let finish = move |recording: Result<Recording, Error>, slices: Slices| {
            self.long_runs.set_value(slices);
            self.progress.set(None);
            self.recording.set(Some(recording.map(Arc::new)));
        };
        let work = LongWork::once(Slices::default(), move || Recording::new(problem.clone()), finish);
        effect(move || self.progress.set(Some((work.progress() / runs).min(1.0))));
    }

    /// Works out something that makes runs of this problem. If they are long, `finish` is called later.
    ///
    /// The work ends when the reactive owner that started it is cleaned up.
    pub fn work_out<T>(
        self,
        problem: &Problem,
        calculation: impl Fn() -> T + 'static,
        finish: impl Fn(T) + 'static,
    ) {
        if has_long_run(problem) {
            LongWork::once(self.long_runs.get_value(), calculation, move |result, _| finish(result));
        } else {
            finish(calculation());
        }
    }

    /// Does something at once. If it needs the run that is on the screen, that run is not made again.
    pub fn reusing_run<T>(self, calculation: impl FnOnce() -> T) -> Option<T> {
        self.long_runs.get_value().advance(usize::MAX, calculation)
    }

    /// The recording, unless there is none or the run has failed.
    pub fn good_recording(self) -> Option<Arc<Recording>> {
        self.recording.get()?.ok()
    }

    pub fn pause(self) {
        set_if_changed(self.is_playing, false);
    }

    pub fn toggle(self) {
        if self.is_playing.get_untracked() || self.recording.read_untracked().is_none() {
            self.pause();
        } else {
            self.play();
        }
    }

    /// Pauses at this position.
    pub fn seek(self, position: f64) {
        self.pause();
        set_if_changed(self.position, position);
    }

    /// Plays from the start. It does nothing if the visitor prefers reduced motion.
    pub fn play_from_start(self) {
        if !page::prefers_reduced_motion() {
            self.position.set(0.0);
            self.play();
        }
    }

    pub fn play(self) {
        if self.position.get_untracked() >= 1.0 {
            self.position.set(0.0);
        }
        self.is_playing.set(true);
        *self.play_count.write_value() += 1;
        self.request_step(self.play_count.get_value(), page::now());
    }

    /// The picture of the present moment, if there is a recording that fits the problem of `solved`.
    pub(super) fn picture_now(self, solved: &Arc<Picture>) -> Option<Picture> {
        let recording = self.good_recording()?;
        if !recording.fits(solved.design()) {
            return None;
        }
        if solved.problem.hides_answers() {
            // The student is given the start of the run, and no later moment.
            return teaching::guessed_time(&solved.problem)
                .map(|_| DURING.get()(solved, recording, 0.0, None));
        }
        let time = self.position.get() * recording.run.duration();
        let steady = solved.has_steady_state().then(|| Arc::clone(solved));
        Some(DURING.get()(solved, recording, time, steady))
    }

    /// Asks the browser to move the position forwards. `last_time` is the time of the last step.
    fn request_step(self, play_count: u32, last_time: f64) {
        let is_motion_reduced = page::prefers_reduced_motion();
        let step = move || {
            if !self.is_playing.get_untracked() || play_count != self.play_count.get_value() {
                return;
            }
            let now = page::now();
            let advance = if is_motion_reduced {
                1.0 / STILL_STEPS
            } else {
                (now - last_time).min(LONGEST_FRAME) / self.playing_time()
            };
            let position = self.position.get_untracked() + advance;
            self.position.set(position.min(1.0));
            if position < 1.0 { self.request_step(play_count, now) } else { self.pause() }
        };
        if is_motion_reduced {
            set_timeout(step, Duration::from_secs(1));
        } else {
            request_animation_frame(step);
        }
    }

    /// The time that the whole run takes to play, in s.
    fn playing_time(self) -> f64 {
        let Some(recording) = untrack(|| self.good_recording()) else { return PLAYING_TIME };
        let time_for = |period: f64| PERIOD_TIME * (recording.run.duration() / period).min(MOST_SLOW_PERIODS);
        recording.problem.design.periods().map(time_for).fold(PLAYING_TIME, f64::max)
    }
}

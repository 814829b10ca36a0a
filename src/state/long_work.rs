//! Does long work in slices. Between two slices the browser draws the page and follows the user.

use std::{ops::ControlFlow, time::Duration};

use heatstack_core::{Problem, physics::solve::transient::Slices};
use leptos::prelude::*;

use crate::{browser::page, reactive::effect};

/// A slice starts nothing new after this time, in s.
const SLICE: f64 = 0.02;
/// A run is paused after this many cells times steps. That takes about as long as a frame.
const WORK_IN_PIECE: usize = 100_000;
/// A run counts as long if its schedules have more points than this.
const MOST_POINTS_AT_ONCE: usize = 200;

/// Work that has not finished. It ends when the reactive owner that started it is cleaned up.
#[derive(Clone, Copy, PartialEq)]
pub struct LongWork {
    progress: RwSignal<f64>,
    is_stopped: RwSignal<bool>,
}

impl LongWork {
    /// Works out one calculation, which may make several runs. Its progress is the number of runs done.
    ///
    /// `slices` may already hold some of those runs. `finish` gets them all, with the result.
    pub fn once<T>(
        mut slices: Slices,
        calculation: impl Fn() -> T + 'static,
        finish: impl Fn(T, Slices) + 'static,
    ) -> Self {
        Self::start(Box::new(move || match slices.advance(WORK_IN_PIECE, &calculation) {
            Some(result) => {
                finish(result, std::mem::take(&mut slices));
                ControlFlow::Break(())
            }
            None => ControlFlow::Continue(slices.runs_done()),
        }))
    }

    /// Repeats a step until it gives a result. Before that, each step gives the share of the work that is
    /// done. The runs of a step are forgotten after it, so a hundred steps do not fill the memory.
    pub fn in_steps<State: Clone + 'static, T>(
        mut state: State,
        step: impl Fn(&mut State) -> ControlFlow<T, f64> + 'static,
        finish: impl Fn(T) + 'static,
    ) -> Self {
        let (mut slices, mut progress) = (Slices::default(), 0.0);
        Self::start(Box::new(move || {
            let try_step = || {
                let mut next = state.clone();
                (step(&mut next), next)
            };
            if let Some((outcome, next)) = slices.advance(WORK_IN_PIECE, try_step) {
                (state, slices) = (next, Slices::default());
                progress = outcome.map_break(&finish)?;
            }
            ControlFlow::Continue(progress)
        }))
    }

    /// `piece` does a little of the work, and gives the progress.
    fn start(piece: Box<dyn FnMut() -> ControlFlow<(), f64>>) -> Self {
        let work = Self { progress: RwSignal::new(0.0), is_stopped: RwSignal::new(false) };
        let piece = StoredValue::new_local(Some(piece));
        let slice = move || {
            let Some(mut next) = piece.try_update_value(Option::take).flatten() else { return };
            if let ControlFlow::Continue(progress) = run_slice(&mut next) {
                piece.try_set_value(Some(next));
                work.progress.try_set(progress);
            }
        };
        // Each slice changes the progress, and so it asks for the next one.
        effect(move || {
            work.progress.track();
            if !work.is_stopped()
                && let Ok(timer) = set_timeout_with_handle(slice, Duration::ZERO)
            {
                on_cleanup(move || timer.clear());
            }
        });
        work
    }

    pub fn progress(self) -> f64 {
        self.progress.try_get().unwrap_or_default()
    }

    pub fn is_stopped(self) -> bool {
        self.is_stopped.try_get().unwrap_or(true)
    }

    /// Stops the work, or lets it go on from where it was stopped.
    pub fn toggle(self) {
        self.is_stopped.try_update(|is_stopped| *is_stopped = !*is_stopped);
    }
}

fn run_slice(piece: &mut dyn FnMut() -> ControlFlow<(), f64>) -> ControlFlow<(), f64> {
    let end = page::now() + SLICE;
    loop {
        let progress = piece()?;
        if page::now() > end {
            return ControlFlow::Continue(progress);
        }
    }
}

/// Whether one run of this problem takes longer than a few frames.
pub fn has_long_run(problem: &Problem) -> bool {
    problem.design.schedules().map(|(_, schedule)| schedule.points.len()).sum::<usize>() > MOST_POINTS_AT_ONCE
}

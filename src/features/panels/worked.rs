//! Chooses the working of the present problem: that of its run, or else that of its steady state.

use heatstack_core::{
    Problem,
    editing::{marking::Asked, teaching},
    explain::working::Working,
    physics::solve::SteadyState,
    study,
};
use leptos::prelude::*;

use crate::state::{Inquiry, Store, shows_section};

pub struct Worked {
    pub problem: Problem,
    pub main: Working,
    is_of_run: bool,
}

impl Worked {
    /// The working for the screen. There is none while the answers are hidden, or the run is not ready.
    ///
    /// If the run has failed, the steady state takes its place.
    pub fn shown(store: Store) -> Option<Self> {
        let has_run = store.watch_current(|picture| {
            (!picture.problem.hides_answers())
                .then(|| picture.design().timeline.is_some() && !shows_section(&picture.problem))
        })??;
        if !has_run {
            return Self::of_steady_state(store);
        }
        let Ok(recording) = store.player.recording.get()? else { return Self::of_steady_state(store) };
        let problem = recording.problem.clone();
        let time = store.inquiry.read().as_ref().and_then(|inquiry| found_time(inquiry, &problem));
        Some(Self { main: Working::of_run(&problem, &recording.run, time), problem, is_of_run: true })
    }

    /// The working for a handout, which cannot wait for the run. The caller must not show hidden answers.
    pub fn printed(store: Store) -> Option<Self> {
        let problem = store.watch_current(|picture| picture.problem.clone())?;
        let is_steady_guess = problem.hides_answers() && teaching::guessed_time(&problem).is_none();
        if problem.design.timeline.is_none() || is_steady_guess {
            return Self::of_steady_state(store);
        }
        let Ok(run) = store.player.reusing_run(|| problem.run())? else {
            return Self::of_steady_state(store);
        };
        let found = store.inquiry.read().as_ref().and_then(|inquiry| found_time(inquiry, &problem));
        let search =
            || study::asked_moment(&problem).and_then(|_| Asked::Time.answer_in(&problem, &run).ok()?);
        let time = found.or_else(search);
        Some(Self { main: Working::of_run(&problem, &run, time), problem, is_of_run: true })
    }

    fn of_steady_state(store: Store) -> Option<Self> {
        store.watch_current(|picture| {
            let (problem, state) = (&picture.problem, picture.steady_state());
            let main = match &picture.section {
                Some(field) => Working::of_section(problem, state, field),
                None => steady_working(problem, state?)?,
            };
            Some(Self { problem: problem.clone(), main, is_of_run: false })
        })?
    }

    /// The working of the steady state that a run approaches, if heat still flows in that state.
    pub fn steady_after_run(&self) -> Option<Working> {
        let state = self.is_of_run.then(|| self.problem.steady_state().ok())??;
        steady_working(&self.problem, &state).filter(|_| !self.problem.hides_answers())
    }
}

fn steady_working(problem: &Problem, state: &SteadyState) -> Option<Working> {
    study::is_steady_state_of_interest(&problem.design, state).then(|| Working::new(problem, state))
}

/// The first time that has been found, unless it was found for another problem.
fn found_time(inquiry: &Inquiry, problem: &Problem) -> Option<f64> {
    let is_current = inquiry.problem.design == problem.design && inquiry.problem.study == problem.study;
    let finding = inquiry.finding.as_ref()?.as_ref().ok()?;
    finding.answers.first().copied().filter(|_| is_current && study::asks_when(&inquiry.ask))
}

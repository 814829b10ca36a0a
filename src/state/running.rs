//! Decides when the problem is run over time.

use heatstack_core::{Problem, document::StageView, editing::teaching, study};
use leptos::prelude::*;

use super::{store::Store, tab::Tab};
use crate::reactive::{distinct, effect};

impl Store {
    /// Whether the stage shows the run of a problem, and not its steady state.
    ///
    /// A problem with a run is about that run, unless the user has turned to something that is steady.
    pub fn is_about_run(self, problem: &Problem) -> bool {
        if problem.design.timeline.is_none() || shows_section(problem) {
            return false;
        }
        if teaching::guessed_time(problem).is_some() || !problem.design.has_steady_state() {
            return true;
        }
        let uses_tool = self.tab.get() == Tab::WhatIf && study::open_tool(problem).is_some();
        let uses_steady_tool = uses_tool && !study::solves_over_time(problem);
        !problem.hides_answers() && (!uses_steady_tool || problem.display.view == Some(StageView::Working))
    }

    /// From now on, runs the problem over time whenever it changes, if its run is on the screen.
    ///
    /// During a drag, that happens a few times a second. Only the later parts may call this.
    pub fn start_running_over_time(self) {
        let wanted = distinct(move || {
            self.watch(|history| {
                let problem = &history.present().problem;
                let is_in_tab = self.tab.get() == Tab::OverTime && !problem.hides_answers();
                let is_shown = self.is_about_run(problem) || (is_in_tab && self.shows_everything());
                (is_shown && problem.design.timeline.is_some()).then(|| problem.clone())
            })
        });
        self.player.record(wanted);
        self.stop_clock_for_guess();
    }

    /// Moves the clock to the moment that a guess is for, whenever that guess is begun or revealed.
    fn stop_clock_for_guess(self) {
        let guess = distinct(move || {
            self.watch(|history| {
                let problem = &history.present().problem;
                let position = teaching::guessed_time(problem)? / problem.design.timeline.as_ref()?.duration;
                let step = problem.teaching.lesson.as_ref().map(|lesson| lesson.open);
                Some((position, problem.hides_answers(), step))
            })
        });
        effect(move || {
            if let Some((position, ..)) = guess.get() {
                self.player.seek(position);
            }
        });
    }
}

/// Whether the user has turned to the section of a wall. That is steady, even if the problem has a run.
pub fn shows_section(problem: &Problem) -> bool {
    problem.design.section.is_some()
        && problem.display.view == Some(StageView::Section)
        && !problem.hides_answers()
}

//! Answers the question of the problem once, for the headline and for the tabs.

use std::{ops::ControlFlow, sync::Arc};

use heatstack_core::{
    Error, Problem,
    document::Tool,
    physics::basics::Interval,
    study::{self, Finding, Search},
};
use leptos::prelude::*;

use super::{
    inquiry::Inquiry,
    long_work::{LongWork, has_long_run},
    store::Store,
};
use crate::reactive::{distinct, effect, set_if_changed};

impl Store {
    /// From now on, keeps `inquiry` up to date. Only the later parts may call this.
    pub fn start_answering(self) {
        // How the page shows a problem does not change its answer, so another view starts no new search.
        let asking = distinct(move || {
            self.watch_current(|picture| {
                let mut problem = picture.problem.clone();
                problem.display.view = None;
                self.is_asked(&picture.problem).then(|| Arc::new(problem))
            })?
        });
        effect(move || {
            let inquiry = asking.get().and_then(|problem| self.inquire(problem));
            set_if_changed(self.inquiry, inquiry);
        });
    }

    /// Whether the user is working on the question of a problem, or has applied its answer.
    fn is_asked(self, problem: &Problem) -> bool {
        let Some(ask) = problem.study.ask.as_ref().filter(|_| !problem.hides_answers()) else { return false };
        if study::asks_when(ask) {
            return self.is_about_run(problem);
        }
        match study::open_tool(problem) {
            Some(tool) => tool == Tool::Solve,
            None => study::is_met(&problem.design, ask),
        }
    }

    fn inquire(self, problem: Arc<Problem>) -> Option<Inquiry> {
        let (design, mut ask) = (&problem.design, problem.study.ask.clone()?);
        // A cycle never ends, so only the time that the chart shows is searched.
        if study::asks_when(&ask) && design.has_cycle() && ask.between.is_none() {
            ask.between = Some(Interval::new(0.0, design.timeline.as_ref()?.duration));
        }
        // A question about a run or a section needs many of them, so it waits until a drag has ended.
        let must_wait =
            (study::is_over_time(&ask) || study::needs_long_search(&ask)) && self.dragging.get_untracked();
        if must_wait {
            self.dragging.track();
        }
        let is_unapplied = !study::asks_when(&ask) && (must_wait || !study::is_met(design, &ask));
        let mut inquiry = Inquiry { problem, ask, finding: None, is_unapplied, searching: None };
        if !must_wait {
            self.begin_to_answer(&mut inquiry);
        }
        Some(inquiry)
    }

    /// A time is found from a few runs, but any other input takes about a hundred.
    fn begin_to_answer(self, inquiry: &mut Inquiry) {
        let (problem, ask) = (&inquiry.problem, &inquiry.ask);
        if !(study::needs_long_search(ask) || (study::asks_when(ask) && has_long_run(problem))) {
            inquiry.finding = Some(study::find(problem, ask));
            return;
        }
        let asked = inquiry.clone();
        let present = ask.vary.target().and_then(|input| input.get(&problem.design));
        let finish = move |finding: Result<Finding, Error>| {
            // Such an answer counts as applied if the input has its value, within the accuracy of a search.
            let is_present =
                |answer: &f64| present.is_some_and(|own| (answer - own).abs() <= 1e-3 * own.abs());
            let is_unapplied = !study::asks_when(&asked.ask)
                && !finding.as_ref().is_ok_and(|finding| finding.answers.iter().any(is_present));
            self.inquiry.set(Some(Inquiry { finding: Some(finding), is_unapplied, ..asked.clone() }));
        };
        let step = |search: &mut Search| match search.step() {
            Some(finding) => ControlFlow::Break(finding),
            None => ControlFlow::Continue(search.progress()),
        };
        match Search::new(problem, ask) {
            Ok(search) => inquiry.searching = Some(LongWork::in_steps(search, step, finish)),
            Err(error) => inquiry.finding = Some(Err(error)),
        }
    }
}

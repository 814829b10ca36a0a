//! Decides which views are offered for a problem, and which of them is shown.

use heatstack_core::{
    Problem,
    document::{StageView, Tool},
    editing::{Draft, can_have_section},
    explain::network::has_single_fin,
    physics::{design::Face, solve::SteadyState},
    study,
};
use leptos::prelude::*;

use crate::{
    browser::element,
    state::{Mode, Store},
};

#[derive(Clone, Debug, PartialEq)]
pub struct ViewOffer {
    /// The views that apply, in the order of their buttons.
    pub views: Vec<StageView>,
    pub shown: StageView,
}

/// What the page is doing, apart from the problem itself.
#[derive(Clone, Copy)]
struct Setting {
    is_about_run: bool,
    /// The full page has the working in a tab, so its stage does not need to offer it.
    has_tabs: bool,
    /// Whether the fluid in a pipe changes so much on its way that the headline is about that.
    fluid_changes: bool,
    /// Whether vapour has been followed through the wall.
    has_vapour: bool,
}

pub fn label(view: StageView, is_curved: bool) -> &'static str {
    match view {
        StageView::Profile => "Profile",
        StageView::Chart => "Chart",
        StageView::Working => "Working",
        StageView::Fin => "Fin",
        StageView::Along => "Along",
        StageView::Medium => "Section",
        StageView::Section if is_curved => "Rings",
        StageView::Section => "Section",
    }
}

fn applies(view: StageView, problem: &Problem, setting: Setting) -> bool {
    let design = &problem.design;
    match view {
        StageView::Profile => true,
        // Every other view would give the answers away.
        _ if problem.hides_answers() => false,
        StageView::Chart => setting.is_about_run || has_sweep(problem) || setting.has_vapour,
        StageView::Working => {
            let is_wanted = problem.teaching.lesson.is_some() || problem.display.view == Some(view);
            is_wanted || !setting.has_tabs
        }
        StageView::Fin => design.faces.iter().any(|face| face.fins().is_some()),
        StageView::Along => design.has_tube_flow(),
        StageView::Medium => design.embedding().is_some(),
        StageView::Section => {
            design.geometry.is_curved()
                || design.section.is_some()
                || (design.has_strips() && can_have_section(design))
        }
    }
}

pub fn has_sweep(problem: &Problem) -> bool {
    let can_run = problem.study.sweep.as_ref().is_some_and(|sweep| {
        sweep.vary.resolve(&problem.design).is_ok() && sweep.show.resolve(&problem.design).is_ok()
    });
    can_run && problem.design.has_steady_state() && study::open_tool(problem) == Some(Tool::Sweep)
}

/// The view that answers the question of a problem.
fn suiting(problem: &Problem, setting: Setting) -> StageView {
    let uses_profile = problem.teaching.prediction.is_some() || study::open_tool(problem) == Some(Tool::Drag);
    // Without a year, the profile shows best where a wall gets wet.
    let has_year = problem.design.moisture.as_ref().is_some_and(|moisture| !moisture.months.is_empty());
    if uses_profile {
        StageView::Profile
    } else if applies(
        StageView::Chart,
        problem,
        Setting { has_vapour: setting.has_vapour && has_year, ..setting },
    ) {
        StageView::Chart
    } else if problem.design.section.is_some() && !problem.hides_answers() {
        StageView::Section
    } else if applies(StageView::Medium, problem, setting) {
        StageView::Medium
    } else if setting.fluid_changes {
        StageView::Along
    } else if problem.design.faces.iter().any(is_about_fin) {
        StageView::Fin
    } else {
        StageView::Profile
    }
}

fn is_about_fin(face: &Face) -> bool {
    has_single_fin(face) || face.fins().is_some_and(|fins| fins.probe.is_some())
}

fn offer_for(problem: &Problem, setting: Setting) -> ViewOffer {
    let views: Vec<StageView> = StageView::all().filter(|&view| applies(view, problem, setting)).collect();
    let can_show =
        |&view: &StageView| views.contains(&view) && !(view == StageView::Section && lacks_section(problem));
    let chosen = problem.display.view.filter(can_show);
    ViewOffer { shown: chosen.unwrap_or_else(|| suiting(problem, setting)), views }
}

/// The views of the present problem. Returns `None` if that problem is refused.
pub fn offer(store: Store) -> Option<ViewOffer> {
    store.watch_current(|picture| {
        let setting = Setting {
            is_about_run: store.is_about_run(&picture.problem),
            has_tabs: store.mode.get() == Mode::Full,
            fluid_changes: picture.steady_state().and_then(SteadyState::along_if_it_matters).is_some(),
            has_vapour: picture.moisture().is_some(),
        };
        offer_for(&picture.problem, setting)
    })
}

/// A wall offers its section before it has one.
fn lacks_section(problem: &Problem) -> bool {
    !problem.design.geometry.is_curved() && problem.design.section.is_none()
}

/// Shows a view. That is no undo step, but a link keeps it. Adding the section of a wall is an undo step.
pub fn choose(store: Store, view: StageView) {
    if view == StageView::Section && store.peek(|draft| lacks_section(&draft.problem)) {
        store.edit(Draft::add_section);
        element::when_drawn("#card-section".into(), element::reveal);
    }
    store.look(|draft| draft.problem.display.view = Some(view));
}

#[cfg(test)]
mod tests {
    use heatstack_core::{document::gallery, editing::teaching};

    use super::{StageView::*, *};

    fn offer(problem: &Problem, has_tabs: bool) -> (Vec<StageView>, StageView) {
        let offer = offer_for(
            problem,
            Setting {
                is_about_run: problem.design.timeline.is_some(),
                has_tabs,
                fluid_changes: false,
                has_vapour: false,
            },
        );
        (offer.views, offer.shown)
    }

    #[test]
    fn each_example_opens_on_the_view_that_answers_it() {
        let of = |id: &str| offer(&gallery::open(id).unwrap(), true);
        assert_eq!(of("insulated-brick-wall"), (vec![Profile], Profile));
        assert_eq!(of("steam-pipe"), (vec![Profile, Section], Profile));
        assert_eq!(of("critical-radius"), (vec![Profile, Chart, Section], Chart));
        assert_eq!(of("furnace-heating-up"), (vec![Profile, Chart], Chart));
        assert_eq!(of("pin-fin"), (vec![Profile, Fin], Fin));
        assert_eq!(of("heating-main"), (vec![Profile, Along, Medium, Section], Medium));
    }

    #[test]
    fn a_run_with_no_steady_state_has_a_working() {
        let problem = gallery::open("steel-feels-colder").unwrap();
        assert_eq!(offer(&problem, false), (vec![Profile, Chart, Working], Chart));
    }

    #[test]
    fn a_view_that_does_not_apply_gives_way() {
        let mut problem = gallery::open("pin-fin").unwrap();
        problem.display.view = Some(Section);
        assert_eq!(offer(&problem, false), (vec![Profile, Fin, Working], Fin));
        problem.display.view = Some(Working);
        assert_eq!(offer(&problem, true).1, Working);
        teaching::hide_answers(&mut problem);
        assert_eq!(offer(&problem, false), (vec![Profile], Profile));
    }
}

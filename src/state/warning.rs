//! A caution in words, with the button that mends it.

use heatstack_core::{
    Problem,
    physics::solve::{Caution, SteadyState, review, section::SectionField},
    words::messages,
};

use super::recording::Recording;

#[derive(Clone, PartialEq)]
pub struct Warning {
    pub caution: Caution,
    /// The sentence that stands on the card of its place.
    pub text: String,
    /// The same with the name of the place in front, for a list of warnings.
    pub text_with_place: String,
    /// The label of the button that takes the mend of the caution, if it has one.
    pub button: Option<String>,
}

/// These functions try better models, which takes much code. So only the later parts may call them.
impl Warning {
    pub fn about_steady_state(
        problem: &Problem,
        state: Option<&SteadyState>,
        section: Option<&SectionField>,
    ) -> Vec<Self> {
        let of_state = state.into_iter().flat_map(|state| review::steady_state(&problem.design, state));
        let cautions = of_state.chain(section.into_iter().flat_map(SectionField::cautions));
        let text =
            |caution: &Caution| messages::caution_in_steady_state(caution, &problem.design, problem.units());
        cautions.map(|caution| Self::new(problem, text(&caution), caution)).collect()
    }

    /// This can take several more runs.
    pub fn about_run(Recording { problem, run, .. }: &Recording) -> Vec<Self> {
        let cautions = problem.cautions_during(run).into_iter();
        let text =
            |caution: &Caution| messages::caution_during_run(caution, &problem.design, problem.units());
        cautions.map(|caution| Self::new(problem, text(&caution), caution)).collect()
    }

    fn new(problem: &Problem, text: String, caution: Caution) -> Self {
        let text_with_place = messages::caution_with_place(&caution, &problem.design, problem.units());
        Self { button: messages::mend_label(&caution, problem.units()), text, text_with_place, caution }
    }
}

//! The result of solving the present problem.

use std::sync::Arc;

use heatstack_core::{
    Error,
    editing::{Draft, History},
    physics::solve::section::Fineness,
};

use super::{later::Later, picture::Picture, solved::Solved};

#[derive(Clone)]
pub struct Outcome {
    /// The picture of the last problem that had an answer. It stays while the present problem is refused.
    pub picture: Option<Arc<Picture>>,
    /// The reason why the present problem has no answer.
    pub refusal: Option<Error>,
    solved: Option<Solved>,
}

impl Outcome {
    pub(super) fn of(
        history: &History<Draft>,
        is_dragging: bool,
        later: Option<&Later>,
        previous: Option<&Self>,
    ) -> Self {
        let shown = previous.and_then(Self::current).map(Picture::design);
        let solve = |draft: &Draft| {
            let is_moving = is_dragging && shown != Some(&draft.problem.design);
            let fineness = if is_moving { Fineness::Rough } else { Fineness::Accurate };
            Picture::with_fineness(draft.problem.clone(), fineness)
                .map(|picture| Arc::new(picture.reviewed(later)))
        };
        match solve(history.present()) {
            Ok(picture) => Self { solved: Solved::of(&picture), picture: Some(picture), refusal: None },
            Err(error) => {
                // Someone who types "-500" passes through "-50", but never meant that value. So the figure
                // goes back to the problem as it was before the typing began.
                let before_typing = if is_dragging { None } else { solve(history.settled()).ok() };
                let picture = before_typing.or_else(|| previous?.picture.clone());
                Self { picture, refusal: Some(error), solved: None }
            }
        }
    }

    /// The steady answer to the present problem, if it has one and the student may see it.
    pub fn answer(&self) -> Option<&Solved> {
        self.solved().filter(|solved| !solved.problem.hides_answers())
    }

    /// The steady answer to the present problem, even if it is hidden. The caller must not show a hidden one.
    pub fn solved(&self) -> Option<&Solved> {
        self.solved.as_ref()
    }

    /// The picture of the present problem, and never of an earlier one. The caller must not show hidden
    /// answers.
    pub fn current(&self) -> Option<&Picture> {
        self.picture.as_deref().filter(|_| self.refusal.is_none())
    }
}

/// The pictures are compared by their problems, because everything else in them follows from the problem.
/// Only the warnings, the name of the pinned design and an accurate section can come later.
impl PartialEq for Outcome {
    fn eq(&self, other: &Self) -> bool {
        let [own, others] = [self, other].map(|outcome| {
            outcome.picture.as_ref().map(|picture| {
                (&picture.problem, picture.warnings.len(), &picture.pinned_name, picture.is_rough())
            })
        });
        own == others && self.refusal == other.refusal
    }
}

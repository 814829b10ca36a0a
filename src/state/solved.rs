//! The steady answer, which the tabs and the cards read.

use std::{ops::Deref, sync::Arc};

use heatstack_core::physics::solve::SteadyState;

use super::picture::{Picture, Shown};

/// A picture that is known to show a steady state. All fields and methods of [`Picture`] work on it.
#[derive(Clone)]
pub struct Solved {
    pub picture: Arc<Picture>,
    pub state: Arc<SteadyState>,
}

impl Solved {
    /// Returns `None` if the picture does not show a steady state.
    pub fn of(picture: &Arc<Picture>) -> Option<Self> {
        match &picture.shown {
            Shown::SteadyState(state) => {
                Some(Self { picture: Arc::clone(picture), state: Arc::clone(state) })
            }
            Shown::Moment(_) | Shown::BeforeRun | Shown::SectionAlone => None,
        }
    }
}

impl Deref for Solved {
    type Target = Picture;

    fn deref(&self) -> &Picture {
        &self.picture
    }
}

/// Solves a plane wall for a test. The faces and the layers are given as JSON.
#[cfg(test)]
pub fn solved(inside: &str, layers: &str, outside: &str) -> Solved {
    let document = format!(
        r#"{{"version": 1, "geometry": {{"shape": "plane"}},
            "inside": {inside}, "layers": [{layers}], "outside": {outside}}}"#
    );
    let problem = heatstack_core::Problem::from_json(&document).unwrap();
    Solved::of(&Arc::new(Picture::new(problem).unwrap())).unwrap()
}

/// The picture of [`solved`].
#[cfg(test)]
pub fn picture(inside: &str, layers: &str, outside: &str) -> Picture {
    Picture::clone(&solved(inside, layers, outside))
}

//! What a card or a form is about.

use heatstack_core::{
    editing::{Draft, LayerId},
    physics::{basics::Side, design::Place},
};

use crate::state::pointing;

/// A subject is like a [`Place`], but it stays with its layer when the layer moves.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Subject {
    Geometry,
    Face(Side),
    Layer(LayerId),
    Probes,
    Totals,
    Section,
    /// The settings of a tab. The only place of a design among them is the timeline.
    Tools,
}

impl Subject {
    /// The id of the element of its card.
    pub fn element_id(self) -> String {
        match self {
            Self::Geometry => "card-geometry".into(),
            Self::Face(side) => format!("card-{}", pointing::tag(Place::Face(side))),
            Self::Layer(id) => format!("card-{id}"),
            Self::Probes => "card-probes".into(),
            Self::Totals => "card-totals".into(),
            Self::Section => "card-section".into(),
            Self::Tools => "card-tools".into(),
        }
    }

    /// The CSS selector for its card.
    pub fn selector(self) -> String {
        format!("#{}", self.element_id())
    }

    /// Returns `None` if its layer has been removed.
    pub fn place(self, draft: &Draft) -> Option<Place> {
        Some(match self {
            Self::Geometry => Place::Geometry,
            Self::Face(side) => Place::Face(side),
            Self::Layer(id) => Place::Layer(draft.index_of(id)?),
            Self::Probes => Place::Probes,
            Self::Totals => Place::Totals,
            Self::Section => Place::Section,
            Self::Tools => Place::Timeline,
        })
    }
}

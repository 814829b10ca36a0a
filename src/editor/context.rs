//! How the rows of one card read the problem.

use heatstack_core::{
    Problem,
    document::{Display, Exercise},
    editing::Draft,
    fields::names,
    physics::{
        design::{Face, Layer, Place, Schedules, Timeline, WallSection},
        laws::{geometry::Geometry, totals::Totals},
    },
};
use leptos::{ev::MouseEvent, prelude::*};

use super::subject::Subject;
use crate::{
    look::Rgb,
    reactive::distinct,
    state::{Later, Solved, Store, Warning},
    widgets::Content,
};

/// One card or form. Code that reads through it runs again only when its own part of the problem changes.
#[derive(Clone, Copy)]
pub struct Card {
    pub store: Store,
    pub subject: Subject,
    pub snapshot: ReadSignal<Option<Snapshot>>,
    /// This ending of its id tells it from other forms about the same subject.
    suffix: &'static str,
}

/// A copy of everything that a card shows, except for results. If it stays the same, the card does too.
#[derive(PartialEq)]
pub struct Snapshot {
    pub place: Place,
    pub colour: Rgb,
    pub warnings: Vec<Warning>,
    pub is_at_fault: bool,
    inputs: Inputs,
    geometry: Geometry,
    display: Display,
    exercise: Option<Exercise>,
    timeline: Option<Timeline>,
}

/// The inputs that only this card depends on.
#[derive(PartialEq)]
enum Inputs {
    None,
    Face(Face, Schedules),
    Layer {
        layer: Layer,
        /// With a section, the parts of a layer are shown as shares of its height.
        height: Option<f64>,
        has_moisture: bool,
        ventilated_space: Option<usize>,
    },
    Probes(Vec<f64>),
    Totals(Option<Totals>),
    Section(Option<Box<WallSection>>),
    /// The settings of a tool can depend on any part of the problem.
    All(Box<Problem>),
}

impl Snapshot {
    fn of(store: Store, subject: Subject, draft: &Draft) -> Option<Self> {
        let (problem, place) = (&draft.problem, subject.place(draft)?);
        let (design, theme, outcome) = (&problem.design, store.theme.get(), store.outcome.read_untracked());
        Some(Self {
            place,
            colour: match place {
                Place::Face(side) => theme.of_face(design, side),
                Place::Probes => theme.probe(),
                Place::Geometry
                | Place::Layer(_)
                | Place::Timeline
                | Place::Totals
                | Place::Section
                | Place::Moisture => theme.fill_of(design, place),
            },
            warnings: outcome.answer().map(|solved| solved.warnings_at(place)).unwrap_or_default(),
            is_at_fault: outcome.refusal.as_ref().is_some_and(|error| error.place() == Some(place)),
            inputs: match place {
                Place::Geometry => Inputs::None,
                Place::Face(side) => {
                    Inputs::Face(design.faces[side].clone(), design.face_schedules[side].clone())
                }
                Place::Layer(index) => Inputs::Layer {
                    layer: design.layers[index].clone(),
                    height: design.section.as_ref().map(|section| section.height),
                    has_moisture: design.moisture.is_some(),
                    ventilated_space: design.ventilated_space(),
                },
                Place::Probes => Inputs::Probes(design.probes.clone()),
                Place::Totals => Inputs::Totals(design.totals),
                Place::Section => Inputs::Section(design.section.clone()),
                Place::Timeline | Place::Moisture => Inputs::All(Box::new(problem.clone())),
            },
            geometry: design.geometry,
            display: problem.display,
            exercise: problem.teaching.exercise.clone(),
            timeline: design.timeline.clone(),
        })
    }
}

impl Card {
    pub fn new(store: Store, subject: Subject, suffix: &'static str) -> Self {
        let snapshot =
            distinct(move || store.watch(|history| Snapshot::of(store, subject, history.present())));
        Self { store, subject, snapshot, suffix }
    }

    /// Returns `None` if its layer has been removed.
    pub fn place(self) -> Option<Place> {
        self.store.peek(|draft| self.subject.place(draft))
    }

    /// Reads the problem, and runs again when the snapshot of this card changes.
    pub fn read<T>(self, read: impl FnOnce(&Problem, Place) -> T) -> Option<T> {
        self.snapshot.track();
        let place = self.place()?;
        Some(self.store.peek(|draft| read(&draft.problem, place)))
    }

    /// Reads the answer, and runs again when the answer changes.
    pub fn read_answer<T>(self, read: impl FnOnce(&Solved, Place) -> Option<T>) -> Option<T> {
        self.store.watch_answer(|solved| read(solved, self.place()?))?
    }

    /// Opens a popup at the button that was clicked.
    pub fn pop_up(self, event: &MouseEvent, content: impl Fn(&Later, &Problem, Place) -> Content + 'static) {
        self.store.pop_up_later(event, move |later| {
            untrack(|| self.read(|problem, place| content(later, problem, place)))
        });
    }

    pub fn name(self) -> String {
        self.read(|problem, place| names::place(&problem.design, place)).unwrap_or_default()
    }

    pub fn element_id(self) -> String {
        self.subject.element_id() + self.suffix
    }
}

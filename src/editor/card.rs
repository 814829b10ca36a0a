//! One card: a heading with its menus, a form, and the warnings that concern it.

use heatstack_core::{
    Problem,
    editing::{Draft, LayerId},
    face::Face,
    geometry::Geometry,
    layer::Layer,
    problem::{Display, Place, Side},
    teaching::Exercise,
    transient::{Cycle, Timeline},
    units::format,
};
use leptos::{ev::MouseEvent, prelude::*};

use super::{
    forms,
    reorder::{self, Reordering},
    row::{self, Row},
};
use crate::{
    later::Later,
    look::Rgb,
    pointing,
    state::{Solved, Store, distinct},
    widgets::{Content, keyed},
};

/// What a card is about. Unlike a [`Place`], it stays with a layer that moves.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Subject {
    Geometry,
    Face(Side),
    Layer(LayerId),
    Probes,
    Tools,
}

/// A card's view of the store. What is read through it runs again only when the card's own part changes.
#[derive(Clone, Copy)]
pub struct Card {
    pub store: Store,
    subject: Subject,
    /// Tells its fields from those of other forms about the same subject.
    suffix: &'static str,
    part: ReadSignal<Option<Part>>,
}

/// All that a card shows, apart from results.
#[derive(PartialEq)]
struct Part {
    place: Place,
    layer: Option<Layer>,
    face: Option<Face>,
    probes: Vec<f64>,
    /// A tool's settings can depend on anything.
    whole: Option<Problem>,
    geometry: Geometry,
    display: Display,
    colour: Rgb,
    warnings: Vec<String>,
    is_at_fault: bool,
    exercise: Option<Exercise>,
    timeline: Option<Timeline>,
    cycles: [Option<Cycle>; 2],
}

impl Subject {
    fn place(self, draft: &Draft) -> Option<Place> {
        Some(match self {
            Self::Geometry => Place::Geometry,
            Self::Face(side) => Place::Face(side),
            Self::Layer(id) => Place::Layer(draft.index_of(id)?),
            Self::Probes => Place::Probes,
            Self::Tools => Place::Tools,
        })
    }

    /// The id of its card's element.
    pub fn element_id(self) -> String {
        match self {
            Self::Geometry => "card-geometry".into(),
            Self::Face(side) => format!("card-{}", pointing::tag(Place::Face(side))),
            Self::Layer(id) => format!("card-{id}"),
            Self::Probes => "card-probes".into(),
            Self::Tools => "card-tools".into(),
        }
    }
}

impl Part {
    fn of(store: Store, subject: Subject, draft: &Draft) -> Option<Self> {
        let (problem, place, theme, outcome) =
            (&draft.problem, subject.place(draft)?, store.theme.get(), store.outcome.read_untracked());
        Some(Self {
            place,
            layer: if let Place::Layer(index) = place { problem.layers.get(index).cloned() } else { None },
            face: if let Place::Face(side) = place { Some(problem.face(side).clone()) } else { None },
            probes: if place == Place::Probes { problem.probes.clone() } else { Vec::new() },
            whole: (place == Place::Tools).then(|| problem.clone()),
            geometry: problem.geometry,
            display: problem.display,
            colour: match place {
                Place::Face(side) => theme.of_face(problem, side),
                Place::Probes => theme.probe(),
                _ => theme.fill_of(problem, place),
            },
            warnings: outcome.answer().map(|solved| solved.warnings_at(place)).unwrap_or_default(),
            exercise: problem.teaching.exercise.clone(),
            timeline: problem.transient.clone(),
            cycles: problem.cycles,
            is_at_fault: outcome.refusal.as_ref().is_some_and(|error| error.place() == Some(place)),
        })
    }
}

impl Card {
    /// `None` once its layer has been removed.
    pub fn place(self) -> Option<Place> {
        self.store.peek(|draft| self.subject.place(draft))
    }

    pub fn read<T>(self, read: impl FnOnce(&Problem, Place) -> T) -> Option<T> {
        self.part.track();
        let place = self.place()?;
        Some(self.store.peek(|draft| read(&draft.problem, place)))
    }

    /// Reads the answer, and runs again whenever that changes.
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
        self.read(|problem, place| problem.name_of(place)).unwrap_or_default()
    }

    pub fn element_id(self) -> String {
        self.subject.element_id() + self.suffix
    }

    fn new(store: Store, subject: Subject, suffix: &'static str) -> Self {
        let part = distinct(move || store.watch(|history| Part::of(store, subject, history.present())));
        Self { store, subject, suffix, part }
    }

    fn rows(self, rows: fn(&Problem, Place) -> Vec<Row>) -> AnyView {
        keyed(distinct(move || self.read(rows).unwrap_or_default()), move |entry| row::view(self, entry))
    }
}

/// A form without a card round it, for a tab. Its name is one word.
pub fn form(
    store: Store,
    subject: Subject,
    name: &'static str,
    rows: fn(&Problem, Place) -> Vec<Row>,
) -> AnyView {
    let card = Card::new(store, subject, name);
    view! { <div class="form" id=card.element_id() role="group" aria-label=name>{card.rows(rows)}</div> }
        .into_any()
}

pub fn view(store: Store, subject: Subject, reordering: Reordering) -> AnyView {
    let card @ Card { part, .. } = Card::new(store, subject, "");
    let looks = distinct(move || {
        part.read().as_ref().map(|part| (part.place, part.colour, part.is_at_fault, card.name()))
    });
    let notes = distinct(move || part.read().as_ref().map(|part| part.warnings.clone()).unwrap_or_default());
    let name = Signal::derive(move || looks.read().as_ref().map(|looks| looks.3.clone()).unwrap_or_default());
    let style = move || {
        looks
            .read()
            .as_ref()
            .map(|&(place, colour, ..)| format!("--tint: {colour}; {}", reordering.style(place)))
    };
    view! {
        <div class="card" id=subject.element_id() role="group" aria-label=name style=style
            class:at-fault=move || looks.read().as_ref().is_some_and(|looks| looks.2)
            data-place=move || looks.read().as_ref().map(|looks| pointing::tag(looks.0))>
            <header>{heading(card, name, reordering)}</header>
            <div class="form">
                {card.rows(forms::rows)}
            </div>
            {move || warnings(notes.get())}
        </div>
    }
    .into_any()
}

fn heading(card: Card, name: Signal<String>, reordering: Reordering) -> AnyView {
    let store = card.store;
    let open_menu = move |event: MouseEvent| {
        card.pop_up(&event, |later, problem, place| Content::Menu((later.card_menu)(problem, place)))
    };
    let pick = move |event: &MouseEvent, id: LayerId| {
        store.pop_up_later(event, move |later| Some((later.layer_picker)(store, Some(id))))
    };
    let more = move || {
        view! { <button class="more" aria-haspopup="menu" aria-label=move || format!("Options for {}", name.get()) on:click=open_menu></button> }
    };
    match card.subject {
        Subject::Layer(id) => view! {
            {reorder::grip(store, id, name, reordering)}
            <button class="name opens" aria-haspopup="dialog" title="Change the material"
                on:click=move |event| pick(&event, id)>
                <span>{name}</span>
            </button>
            {more()}
        }
        .into_any(),
        Subject::Face(side) => {
            let condition = distinct(move || {
                card.read(|problem, _| forms::face::condition_name(problem.face(side))).unwrap_or_default()
            });
            view! {
                <h2>{name}</h2>
                <button class="condition opens" aria-haspopup="menu" on:click=open_menu>{move || condition.get()}</button>
            }
            .into_any()
        }
        Subject::Geometry | Subject::Probes | Subject::Tools => view! { <h2>{name}</h2> {more()} }.into_any(),
    }
}

pub fn warnings(texts: Vec<String>) -> AnyView {
    texts
        .into_iter()
        .map(|text| view! { <p class="warning">{format::unbroken(&text)}</p> })
        .collect_view()
        .into_any()
}

//! Moving a layer by its grip: by dragging, or with the arrow keys.

use heatstack_core::{editing::LayerId, problem::Place};
use leptos::{
    ev::{KeyboardEvent, PointerEvent},
    prelude::*,
};
use web_sys::Element;

use super::card::Subject;
use crate::{
    browser::element,
    state::Store,
    widgets::drag::{self, Gesture},
};

/// Within this many px of the end of the visible cards, a drag scrolls them, at up to `SCROLL_SPEED` px/s.
const SCROLL_ZONE: f64 = 36.0;
const SCROLL_SPEED: f64 = 600.0;

/// The card that is being carried, if one is.
#[derive(Clone, Copy, Default)]
pub struct Reordering(RwSignal<Option<Lift>>);

#[derive(Clone, Copy)]
struct Lift {
    from: usize,
    to: usize,
    /// How far it has been carried, in px.
    travel: f64,
    /// How far the cards that it passes move aside.
    pitch: f64,
}

impl Reordering {
    pub fn style(self, place: Place) -> String {
        let (Some(Lift { from, to, travel, pitch }), Place::Layer(index)) = (self.0.get(), place) else {
            return String::new();
        };
        if index == from {
            return format!("translate: 0 {travel}px; z-index: 1; box-shadow: var(--lifted)");
        }
        let shift = if (from..=to).contains(&index) {
            -pitch
        } else if (to..from).contains(&index) {
            pitch
        } else {
            0.0
        };
        format!("translate: 0 {shift}px; transition: translate var(--quick)")
    }
}

pub fn grip(store: Store, id: LayerId, name: Signal<String>, reordering: Reordering) -> AnyView {
    let press = move |event: PointerEvent| {
        drag::begin(store, &event, &|| {
            Some(Box::new(Carry::start(store, id, reordering, event.client_y().into())?))
        })
    };
    let key_down = move |event: KeyboardEvent| {
        let step = match event.key().as_str() {
            "ArrowUp" => -1,
            "ArrowDown" => 1,
            _ => return,
        };
        event.prevent_default();
        let (from, count) = store.peek(|draft| (draft.index_of(id), draft.ids().len()));
        if let Some((from, to)) =
            from.and_then(|from| Some((from, from.checked_add_signed(step).filter(|&to| to < count)?)))
        {
            move_layer(store, from, to, ".grip");
        }
    };
    view! {
        <button class="grip" title="Drag to reorder, or press ↑ and ↓" aria-label=move || format!("Move {}, with the up and down arrows", name.get())
            on:pointerdown=press on:keydown=key_down></button>
    }
    .into_any()
}

/// A card that moves is put into the page again, which costs it the focus; `control` gets it back.
pub fn move_layer(store: Store, from: usize, to: usize, control: &str) {
    // Back or Forward may have brought another problem since the move began.
    let Some(id) = store.peek(|draft| draft.ids().get(from).copied().filter(|_| to < draft.ids().len()))
    else {
        return;
    };
    store.edit(|draft| draft.move_layer(from, to));
    element::when_drawn(format!("#{} {control}", Subject::Layer(id).element_id()), element::focus);
}

struct Carry {
    store: Store,
    reordering: Reordering,
    lift: Lift,
    /// The top and the bottom of each layer's card at the start.
    cards: Vec<[f64; 2]>,
    scroller: Element,
    /// The top and the bottom of the part of the screen where cards can be seen.
    window: [f64; 2],
    start_scroll: f64,
    start_y: f64,
}

impl Carry {
    fn start(store: Store, id: LayerId, reordering: Reordering, start_y: f64) -> Option<Self> {
        let vertical = |element: &Element| {
            let [_, top, _, bottom] = element::edges(element);
            [top, bottom]
        };
        let card = |&id: &LayerId| {
            element::find(&format!("#{}", Subject::Layer(id).element_id())).as_ref().map(vertical)
        };
        let (from, cards) = store.peek(|draft| {
            Some((draft.index_of(id)?, draft.ids().iter().map(card).collect::<Option<Vec<_>>>()?))
        })?;
        let gap = cards.get(1).map_or(0.0, |second| second[0] - cards[0][1]);
        // On a phone the whole page scrolls, under the figure.
        let (editor, page) = (element::find(".editor")?, element::find("main")?);
        let figure =
            element::find_all(".figure > *").iter().map(|part| vertical(part)[1]).fold(0.0, f64::max);
        let is_stacked = page.scroll_height() > page.client_height();
        let window = if is_stacked { [figure, vertical(&page)[1]] } else { vertical(&editor) };
        let scroller = if is_stacked { page } else { editor };
        let lift = Lift { from, to: from, travel: 0.0, pitch: cards[from][1] - cards[from][0] + gap };
        Some(Self {
            store,
            reordering,
            lift,
            cards,
            window,
            start_scroll: scroller.scroll_top().into(),
            scroller,
            start_y,
        })
    }
}

impl Gesture for Carry {
    fn moved(&mut self, [_, offset]: [f64; 2], seconds: f64) -> bool {
        let y = self.start_y + offset;
        let push = ((y - self.window[1] + SCROLL_ZONE).max(0.0)
            - (self.window[0] + SCROLL_ZONE - y).max(0.0))
            / SCROLL_ZONE;
        self.scroller.scroll_by_with_x_and_y(0.0, push.clamp(-1.0, 1.0) * SCROLL_SPEED * seconds);

        let (from, [top, bottom]) = (self.lift.from, self.cards[self.lift.from]);
        let travel = offset + f64::from(self.scroller.scroll_top()) - self.start_scroll;
        let travel = travel.max(self.cards[0][0] - top).min(self.cards[self.cards.len() - 1][1] - bottom);
        let middle = |card: &[f64; 2]| card[0].midpoint(card[1]);
        let passed_up = self.cards[..from].iter().filter(|card| top + travel < middle(card)).count();
        let passed_down = self.cards[from + 1..].iter().filter(|card| bottom + travel > middle(card)).count();
        self.lift = Lift { to: from - passed_up + passed_down, travel, ..self.lift };
        self.reordering.0.set(Some(self.lift));
        push != 0.0
    }

    fn ended(&mut self, is_kept: bool) {
        self.reordering.0.set(None);
        if is_kept && self.lift.to != self.lift.from {
            move_layer(self.store, self.lift.from, self.lift.to, ".grip");
        }
    }
}

//! The one popup: a modal `<dialog>`, which brings Escape, the focus trap and the return of focus with it.

use leptos::{html, prelude::*};
use web_sys::Event;

use super::{Catalogue, Item, Prompt, menu, picker, prompt};
use crate::{
    browser::{address, element, page},
    later::Later,
    state::{Remark, Store, effect},
};

#[derive(Clone)]
pub struct Popup {
    anchor: Anchor,
    content: Content,
}

#[derive(Clone)]
pub enum Content {
    Menu(Vec<Item>),
    Picker(Catalogue),
    Prompt(Prompt),
    /// Any other view, with its name.
    Custom(&'static str, fn(Store) -> AnyView),
}

/// The edges of the button that a popup belongs to.
#[derive(Clone, Copy)]
pub struct Anchor([f64; 4]);

impl Anchor {
    pub fn of(event: &Event) -> Self {
        Self(element::closest(event, "button").map_or([0.0; 4], |button| element::edges(&button)))
    }

    /// For a popup that a key opens.
    pub fn centre() -> Self {
        let [x, y] = page::viewport().map(|length| length / 2.0);
        Self([x, y, x, y])
    }

    /// Where a popup of this size goes: under the button, or above it where that fits better, and always on screen.
    fn place(self, [width, height]: [f64; 2], viewport: [f64; 2]) -> [f64; 2] {
        const MARGIN: f64 = 8.0;
        let [left, top, _, bottom] = self.0;
        let (below, above) = (bottom + 4.0, top - 4.0 - height);
        let y = if below + height + MARGIN > viewport[1] && above >= MARGIN { above } else { below };
        [left.min(viewport[0] - width - MARGIN).max(MARGIN), y.min(viewport[1] - height - MARGIN).max(MARGIN)]
    }
}

impl Store {
    pub fn pop_up(self, anchor: Anchor, content: Content) {
        self.with_later(move |_| self.popup.set(Some(Popup { anchor, content })));
    }

    /// Opens, at the button that was clicked, a popup that is among the later parts.
    pub fn pop_up_later(self, event: &Event, content: impl FnOnce(&Later) -> Option<Content> + 'static) {
        let anchor = Anchor::of(event);
        self.with_later(move |later| _ = content(later).map(|content| self.pop_up(anchor, content)));
    }

    /// Puts text on the clipboard and says so; where that is not allowed, shows it to be copied by hand.
    pub fn copy(self, text: String, confirmation: &'static str, anchor: Anchor) {
        address::copy(&text.clone(), move |is_copied| {
            if is_copied {
                self.remark.set(Some(Remark::Done(confirmation)));
            } else {
                self.pop_up(anchor, Content::Prompt(Prompt::show(text)));
            }
        });
    }

    /// Closes the popup, which hands the focus back, and then does what was chosen in it.
    pub fn choose(self, item: &Item) {
        let Some(anchor) = self.popup.with_untracked(|popup| popup.as_ref().map(|popup| popup.anchor)) else {
            return;
        };
        self.close_popup();
        item.run(self, anchor);
    }

    pub fn close_popup(self) {
        if let Some(dialog) = element::find("dialog.popup") {
            wasm_bindgen::JsCast::unchecked_ref::<web_sys::HtmlDialogElement>(&dialog).close();
        }
        self.popup.set(None);
    }
}

pub fn dialog(store: Store, Popup { anchor, content }: Popup) -> AnyView {
    let (name, content) = match content {
        Content::Menu(items) => ("Menu", menu::view(store, items)),
        Content::Picker(catalogue) => (catalogue.title, picker::view(store, catalogue)),
        Content::Custom(name, view) => (name, view(store)),
        Content::Prompt(asked) => (asked.label, prompt::view(store, asked)),
    };
    let node = NodeRef::<html::Dialog>::new();
    effect(move || {
        let Some(dialog) = node.get() else { return };
        _ = dialog.show_modal();
        let size = [dialog.offset_width(), dialog.offset_height()].map(f64::from);
        let [left, top] = anchor.place(size, page::viewport());
        _ = dialog.set_attribute("style", &format!("--left: {left}px; --top: {top}px"));
        if let Some(first) = element::find(".popup :is(input, textarea, button)") {
            element::focus(&first);
        }
    });
    let close_on_backdrop = move |event: web_sys::MouseEvent| {
        if event.target() == event.current_target() {
            store.close_popup();
        }
    };
    view! {
        <dialog class="popup" aria-label=name node_ref=node on:cancel=move |_: Event| store.close_popup() on:click=close_on_backdrop>
            {content}
        </dialog>
    }
    .into_any()
}

use std::sync::Arc;

use heatstack_core::editing::Draft;

use super::{Anchor, Content};
use crate::state::Store;

/// Something to choose, in a menu, a picker or a row of buttons.
#[derive(Clone)]
pub struct Item {
    pub label: String,
    pub mark: Mark,
    pub starts_section: bool,
    action: Arc<dyn Fn(Store, Anchor) + Send + Sync>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mark {
    None,
    /// One of several, of which one is chosen.
    Radio(bool),
    Checkbox(bool),
}

impl Item {
    /// The action is told where its control is, in case it opens a popup there.
    pub fn new(label: &str, action: impl Fn(Store, Anchor) + Send + Sync + 'static) -> Self {
        Self::from_shared(label, Arc::new(action))
    }

    /// An item that makes one undo step.
    pub fn edit(label: &str, change: impl Fn(&mut Draft) + Send + Sync + 'static) -> Self {
        Self::from_edit(label, Box::new(change))
    }

    pub fn opens(label: &str, content: fn() -> Content) -> Self {
        Self::new(label, move |store, anchor| store.pop_up(anchor, content()))
    }

    // These two hold all that need not be compiled again for each closure.
    fn from_shared(label: &str, action: Arc<dyn Fn(Store, Anchor) + Send + Sync>) -> Self {
        Self { label: label.into(), mark: Mark::None, starts_section: false, action }
    }

    fn from_edit(label: &str, change: Box<dyn Fn(&mut Draft) + Send + Sync>) -> Self {
        Self::new(label, move |store, _| store.edit(&change))
    }

    pub fn chosen(self, is_chosen: bool) -> Self {
        Self { mark: Mark::Radio(is_chosen), ..self }
    }

    pub fn checked(self, is_checked: bool) -> Self {
        Self { mark: Mark::Checkbox(is_checked), ..self }
    }

    pub fn section(self) -> Self {
        Self { starts_section: true, ..self }
    }

    pub fn is_chosen(&self) -> bool {
        self.mark == Mark::Radio(true)
    }

    pub fn run(&self, store: Store, anchor: Anchor) {
        (self.action)(store, anchor);
    }
}

//! While a size is dragged, a section is solved only roughly. This solves it accurately when the pointer
//! rests.

use std::time::Duration;

use leptos::prelude::*;

use super::{picture::Picture, store::Store};
use crate::reactive::effect;

/// The pointer rests if the problem has not changed for this long.
const REST: Duration = Duration::from_millis(150);

impl Store {
    /// From now on, makes a rough section accurate when it rests. Only the later parts may call this.
    pub fn start_refining_sections(self) {
        effect(move || {
            if self.outcome.read().current().is_some_and(Picture::is_rough)
                && let Ok(timer) = set_timeout_with_handle(move || self.at_rest.notify(), REST)
            {
                on_cleanup(move || timer.clear());
            }
        });
    }
}

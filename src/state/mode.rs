use leptos::prelude::*;

use super::{distinct, effect};
use crate::{
    browser::{address, page},
    look::Theme,
};

/// What the page is being used for. None of it is part of the problem.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Full,
    Presenting,
    /// In a frame on a course page.
    Embedded,
}

impl Mode {
    pub fn at_start() -> Self {
        let named = [("embed", Self::Embedded), ("present", Self::Presenting)]
            .into_iter()
            .find(|(flag, _)| address::has_flag(flag));
        named.map_or(Self::Full, |(_, mode)| mode)
    }

    /// Tells the style sheets the mode, and returns the theme that goes with it.
    pub(super) fn theme(mode: RwSignal<Self>, is_printing: RwSignal<bool>) -> ReadSignal<Theme> {
        effect(move || {
            page::set_mode(match mode.get() {
                Self::Full => "full",
                Self::Presenting => "presenting",
                Self::Embedded => "embedded",
            });
        });
        let system = page::theme();
        distinct(move || match mode.get() {
            _ if is_printing.get() => Theme::Light,
            Self::Presenting => Theme::Projector,
            Self::Full | Self::Embedded => system.get(),
        })
    }
}

//! The table of the parts that are loaded after the first screen. `shell/later.rs` fills it.
//!
//! The release build moves all code that only this table can reach into a second wasm file. So the first
//! screen must call these parts through the table, and must never name them.

use std::pin::Pin;

use heatstack_core::{
    Problem,
    editing::LayerId,
    fields::Input,
    physics::{
        design::Place,
        solve::{SteadyState, section::SectionField},
    },
};
use leptos::prelude::AnyView;

use super::{tab::Tab, warning::Warning};
use crate::widgets::{Content, Item, Popup};

pub struct Later {
    /// Starts the listeners for keys, dropped files and printing, and starts to run problems over time.
    pub start: fn(),

    /// Finds the warnings about a steady state and about a section.
    pub warnings: fn(&Problem, Option<&SteadyState>, Option<&SectionField>) -> Vec<Warning>,

    /// Names the pinned design of a problem, if it has one.
    pub name_pinned: fn(&Problem) -> Option<String>,

    /// Writes a problem as a link. The first screen only needs to read one.
    pub link: fn(&Problem) -> String,

    // Parts of the page.
    pub tab: fn(Tab) -> AnyView,
    pub dialog: fn(Popup) -> AnyView,
    /// The bar that replaces the toolbar while the page is presented or embedded.
    pub slim_bar: fn() -> AnyView,
    /// The buttons that choose the view of the stage.
    pub stage_controls: fn() -> AnyView,
    /// What the stage shows beside the profile, in every other view.
    pub stage_view: fn() -> AnyView,
    /// The controls under the picture, such as those that play a run.
    pub under_scene: fn() -> AnyView,
    pub above_figure: fn() -> AnyView,
    pub below_figure: fn() -> AnyView,
    pub beside_figure: fn() -> AnyView,
    pub handout: fn() -> AnyView,

    // What the buttons of the toolbar do.
    pub present: fn(),
    pub examples: fn() -> Content,
    pub file_menu: fn() -> Vec<Item>,
    pub share_menu: fn() -> Vec<Item>,

    // The menus and the lists of the editor.
    pub card_menu: fn(&Problem, Place) -> Vec<Item>,
    /// The list of materials for this layer. With `None`, the list adds a new layer.
    pub layer_picker: fn(Option<LayerId>) -> Content,
    /// The drawings of the cases of shape factor, for the layer with this index or for a new one.
    pub shape_cases: fn(Option<usize>) -> Content,
    /// The list of typical values for an input.
    pub offered_values: fn(&Problem, Input) -> Content,
}

/// Loads the later parts. The result is `None` if they could not be loaded.
pub type FetchLater = fn() -> Pin<Box<dyn Future<Output = Option<&'static Later>>>>;

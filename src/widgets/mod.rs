//! Controls that are used in many places.
//!
//! They know nothing about heat or about the store. They are given signals to show, and functions to call.

mod anchor;
mod browser_only;
mod button;
mod child;
mod content;
pub mod drag;
mod entry;
mod grid;
mod host;
mod item;
mod keyed;
pub mod markup;
mod menu;
mod picker;
mod popup;
mod prompt;
pub mod scale;
mod segmented;
pub mod shortcut;
pub mod slider;
pub mod svg;
mod tag;
mod text;

pub use anchor::Anchor;
pub use button::{button, menu_button};
pub use child::{fragment, live};
pub use content::{Bar, Catalogue, Content, Entry, Prompt};
pub use entry::{entry, paste_box};
pub use grid::grid;
pub use item::Item;
pub use keyed::keyed;
pub use popup::{Popup, close_dialog, dialog, sheet};
pub use segmented::segmented;
pub use tag::{Tag, svg_tag, tag};
pub use text::{fault, faults, sentences};

//! Controls that know nothing of heat, each used in many places.

mod button;
pub mod chart;
pub mod drag;
mod entry;
mod grid;
mod item;
mod keyed;
pub mod markup;
mod menu;
mod picker;
mod popup;
mod prompt;
mod segmented;
pub mod shortcut;
pub mod slider;
pub mod svg;
mod text;

pub use button::{button, menu_button};
pub use entry::{entry, sheet};
pub use grid::grid;
pub use item::Item;
pub use keyed::keyed;
pub use picker::{Catalogue, Entry};
pub use popup::{Anchor, Content, Popup, dialog};
pub use prompt::Prompt;
pub use segmented::segmented;
pub use text::{fault, faults, sentences};

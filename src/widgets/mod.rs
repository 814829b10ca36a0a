//! Controls that know nothing of heat, each used in many places.

pub mod drag;
mod item;
mod keyed;
mod menu;
mod picker;
mod popup;
mod prompt;
mod segmented;
pub mod shortcut;
pub mod svg;

pub use item::Item;
pub use keyed::keyed;
pub use picker::{Catalogue, Entry};
pub use popup::{Anchor, Content, Popup, PopupHost};
pub use prompt::Prompt;
pub use segmented::segmented;

//! The usual keys for undo and redo.

use web_sys::KeyboardEvent;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shortcut {
    Undo,
    Redo,
}

impl Shortcut {
    pub fn of(event: &KeyboardEvent) -> Option<Self> {
        if !(event.ctrl_key() || event.meta_key()) || event.alt_key() {
            return None;
        }
        match event.key().as_str() {
            "z" | "Z" if !event.shift_key() => Some(Self::Undo),
            "z" | "Z" | "y" | "Y" => Some(Self::Redo),
            _ => None,
        }
    }
}

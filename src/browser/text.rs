//! Measures text in the visitor's own fonts, without touching the layout.

use std::cell::RefCell;

use leptos::prelude::document;
use wasm_bindgen::JsCast;

use super::canvas;
use crate::figure::{FONT_FAMILY, Font};

/// Glyphs are measured once, at about the size that they are used at: some fonts widen as they get smaller.
const MEASURED_SIZE: f64 = 12.0;

thread_local! {
    /// Sorted by glyph and weight.
    static WIDTHS: RefCell<Vec<((char, bool), f64)>> = const { RefCell::new(Vec::new()) };
}

/// Every digit counts as a zero, so that a layout does not tremble as a number changes.
pub fn width(text: &str, font: Font) -> f64 {
    WIDTHS.with_borrow_mut(|widths| {
        let mut total = 0.0;
        for glyph in text.chars() {
            let key = (if glyph.is_ascii_digit() { '0' } else { glyph }, font.bold);
            let index = widths.binary_search_by_key(&key, |(known, _)| *known).unwrap_or_else(|index| {
                widths.insert(index, (key, measure(key.0, key.1).unwrap_or(MEASURED_SIZE)));
                index
            });
            total += widths[index].1;
        }
        total * font.size / MEASURED_SIZE
    })
}

fn measure(glyph: char, bold: bool) -> Option<f64> {
    let context = canvas::context(document().create_element("canvas").ok()?.unchecked_ref())?;
    context.set_font(&format!("{} {MEASURED_SIZE}px {FONT_FAMILY}", if bold { "bold" } else { "normal" }));
    Some(context.measure_text(glyph.encode_utf8(&mut [0; 4])).ok()?.width())
}

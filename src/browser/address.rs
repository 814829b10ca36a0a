//! The address bar and the clipboard.

use leptos::{prelude::*, task::spawn_local};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;

/// What follows the `#`.
pub fn fragment() -> String {
    window().location().hash().unwrap_or_default().trim_start_matches('#').into()
}

/// Changes it without adding to the history. The browser may refuse, which does no harm.
pub fn replace_fragment(fragment: &str) {
    replace(&format!("#{fragment}"));
}

fn replace(address: &str) {
    if let Ok(history) = window().history() {
        _ = history.replace_state_with_url(&JsValue::NULL, "", Some(address));
    }
}

/// The address of the full page, with another fragment.
pub fn with_fragment(fragment: &str) -> String {
    format!("{}#{fragment}", home())
}

/// The same for the compact page that goes in a frame.
pub fn embedded(fragment: &str) -> String {
    format!("{}?embed#{fragment}", home())
}

/// Whether a word stands in the query, as `embed` does in `?embed`.
pub fn has_flag(flag: &str) -> bool {
    window().location().search().is_ok_and(|query| query.split(['?', '&', '=']).any(|word| word == flag))
}

/// Makes the query this one word, or removes it.
pub fn set_flag(flag: Option<&str>) {
    replace(&format!("{}{}#{}", home(), flag.map(|flag| format!("?{flag}")).unwrap_or_default(), fragment()));
}

/// Whether the page was opened from a file, and so has no address that others could use.
pub fn is_file() -> bool {
    home().starts_with("file:")
}

fn home() -> String {
    window().location().href().unwrap_or_default().split(['?', '#']).next().unwrap_or_default().into()
}

/// Tells `done` whether the text reached the clipboard.
pub fn copy(text: &str, done: impl FnOnce(bool) + 'static) {
    let clipboard = window().navigator().clipboard();
    // There is none on a page that came over plain HTTP.
    if clipboard.is_undefined() {
        return done(false);
    }
    let written = JsFuture::from(clipboard.write_text(text));
    spawn_local(async move { done(written.await.is_ok()) });
}

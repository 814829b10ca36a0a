//! Files that leave the page.

use std::time::Duration;

use leptos::prelude::*;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Blob, BlobPropertyBag, HtmlElement, Url, js_sys::Array};

pub const CSV: &str = "text/csv;charset=utf-8";

/// A name that any file system takes, made from a title.
pub fn name(title: &str, ending: &str) -> String {
    let words: Vec<&str> =
        title.split(|symbol: char| !symbol.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let stem: String = words.join("-").chars().take(50).collect();
    format!("{}{ending}", if stem.is_empty() { "heatstack" } else { &stem })
}

pub fn save(name: &str, media_type: &str, text: &str) {
    if let Some(blob) = blob(media_type, text) {
        download(name, &blob);
    }
}

fn blob(media_type: &str, text: &str) -> Option<Blob> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    Blob::new_with_str_sequence_and_options(&Array::of1(&JsValue::from_str(text)), &options).ok()
}

fn download(name: &str, blob: &Blob) -> Option<()> {
    let (link, address) =
        (document().create_element("a").ok()?, Url::create_object_url_with_blob(blob).ok()?);
    link.set_attribute("href", &address).ok()?;
    link.set_attribute("download", name).ok()?;
    link.unchecked_ref::<HtmlElement>().click();
    // The browser may first ask where to save it.
    set_timeout(move || _ = Url::revoke_object_url(&address), Duration::from_secs(60));
    Some(())
}

//! The browser's storage. Every item has a key of its own and is never rewritten, so two tabs cannot undo each
//! other's work.

use leptos::prelude::window;
use web_sys::{Storage, js_sys};

/// Other sites may share this origin.
const PREFIX: &str = "heatstack:";
const DENIED: &str = "This browser does not let Heatstack keep anything here. Use “Save as a file” instead.";
const FULL: &str = "The browser’s storage is full, so nothing was kept. Remove something from the list, or save a file instead.";

pub struct Stored {
    pub key: String,
    pub text: String,
}

impl Stored {
    /// When it was stored, in the visitor's own way of writing that.
    pub fn date(&self) -> String {
        let time = self.key.rsplit(':').nth(1).and_then(|digits| digits.parse::<u64>().ok());
        let date = time.map(|time| js_sys::Date::new(&(time as f64).into()));
        date.map(|date| date.to_locale_string("default", &js_sys::Object::new()).into()).unwrap_or_default()
    }
}

fn storage() -> Result<Storage, &'static str> {
    window().local_storage().ok().flatten().ok_or(DENIED)
}

pub fn add(kind: &str, text: &str) -> Result<(), &'static str> {
    let key =
        format!("{PREFIX}{kind}:{}:{}", js_sys::Date::now() as u64, (js_sys::Math::random() * 1e9) as u64);
    storage()?.set_item(&key, text).map_err(|_| FULL)
}

/// The newest first.
pub fn all(kind: &str) -> Result<Vec<Stored>, &'static str> {
    let (storage, start) = (storage()?, format!("{PREFIX}{kind}:"));
    let mut found: Vec<Stored> = Vec::new();
    for key in (0..storage.length().map_err(|_| DENIED)?)
        .filter_map(|index| storage.key(index).ok()?)
        .filter(|key| key.starts_with(&start))
    {
        let text = storage.get_item(&key).map_err(|_| DENIED)?.unwrap_or_default();
        found.insert(found.partition_point(|other| other.key > key), Stored { key, text });
    }
    Ok(found)
}

pub fn remove(key: &str) {
    _ = storage().map(|storage| storage.remove_item(key));
}

//! Files that come into the page, and files that leave it.

use std::time::Duration;

use leptos::{ev, prelude::*, task::spawn_local};
use wasm_bindgen::{JsCast, JsValue, closure::Closure};
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Blob, BlobPropertyBag, DragEvent, File, HtmlCanvasElement, HtmlElement, HtmlImageElement,
    HtmlInputElement, TextDecoder, Url,
    js_sys::{Array, Promise, Uint8Array},
};

use super::canvas;

pub const CSV: &str = "text/csv;charset=utf-8";
pub const JSON: &str = "application/json";
pub const SVG: &str = "image/svg+xml";
/// In bytes. No file within the core's own limits is larger, even in UTF-16.
const LARGEST: f64 = 8e6;

/// Is given a file's name, and its bytes or the end of a sentence on why there are none.
pub type Receiver = Box<dyn FnOnce(&str, Result<Vec<u8>, &str>)>;

/// Lets the user pick a file. `kinds` is what the dialog offers first.
pub fn choose(kinds: &str, receive: Receiver) {
    let Ok(input) = document().create_element("input").map(JsCast::unchecked_into::<HtmlInputElement>) else {
        return;
    };
    input.set_type("file");
    input.set_accept(kinds);
    let chosen = input.clone();
    let on_change = Closure::once_into_js(move || {
        _ = chosen.files().and_then(|files| files.get(0)).map(|file| read(file, receive))
    });
    input.set_onchange(Some(on_change.unchecked_ref()));
    input.click();
}

/// Takes any file that is dropped on the page, which the browser would otherwise leave the page to show.
pub fn on_drop(receive: impl Fn(&str, Result<Vec<u8>, &str>) + Copy + 'static) {
    let has_files = |event: &DragEvent| {
        event.data_transfer().is_some_and(|data| data.types().includes(&"Files".into(), 0))
    };
    window_event_listener(ev::dragover, move |event| _ = has_files(&event).then(|| event.prevent_default()));
    window_event_listener(ev::drop, move |event| {
        if let Some(file) = event.data_transfer().and_then(|data| data.files()?.get(0)) {
            event.prevent_default();
            read(file, Box::new(receive));
        }
    });
}

fn read(file: File, receive: Receiver) {
    if file.size() > LARGEST {
        return receive(&file.name(), Err("it is larger than the limit of 8 MB"));
    }
    spawn_local(async move {
        let buffer = JsFuture::from(file.array_buffer()).await;
        receive(
            &file.name(),
            buffer.map(|buffer| Uint8Array::new(&buffer).to_vec()).map_err(|_| "it could not be read"),
        );
    });
}

/// The browser has the table, which the program then need not carry.
pub fn from_windows_1252(bytes: &[u8]) -> Option<String> {
    TextDecoder::new_with_label("windows-1252").ok()?.decode_with_u8_array(bytes).ok()
}

/// Draws an SVG at `scale` times its size, and saves that.
pub async fn save_as_png(name: &str, svg: &str, scale: f64) -> Option<()> {
    let (image, address) =
        (HtmlImageElement::new().ok()?, Url::create_object_url_with_blob(&blob(SVG, svg)?).ok()?);
    image.set_src(&address);
    let decoded = JsFuture::from(image.decode()).await;
    _ = Url::revoke_object_url(&address);
    decoded.ok()?;
    let sheet: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
    let [width, height] =
        [image.natural_width(), image.natural_height()].map(|length| scale * f64::from(length));
    sheet.set_width(width as u32);
    sheet.set_height(height as u32);
    canvas::context(&sheet)?
        .draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, width, height)
        .ok()?;
    let encoded = Promise::new(&mut |resolve, reject| {
        _ = sheet.to_blob(&resolve).map_err(|error| reject.call1(&JsValue::NULL, &error))
    });
    download(name, &JsFuture::from(encoded).await.ok()?.dyn_into().ok()?)
}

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

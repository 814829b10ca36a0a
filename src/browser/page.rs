//! The page as a whole.

use leptos::prelude::*;
use wasm_bindgen::{JsCast, closure::Closure};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Event, KeyboardEvent};

use crate::look::Theme;

/// Takes away what `index.html` shows while the program loads.
pub fn remove_placeholder() {
    if let Some(placeholder) = document().get_element_by_id("placeholder") {
        placeholder.remove();
    }
}

/// After a panic nothing here can be trusted to run, so it only uncovers the message that `index.html` holds.
pub fn report_panics() {
    std::panic::set_hook(Box::new(|panic| {
        web_sys::console::error_1(&panic.to_string().into());
        if let Some(body) = document().body() {
            _ = body.set_attribute("data-trouble", "crashed");
        }
    }));
}

/// Light or dark, following the system.
pub fn theme() -> ReadSignal<Theme> {
    let (theme, set_theme) = signal(Theme::Light);
    if let Ok(Some(query)) = window().match_media("(prefers-color-scheme: dark)") {
        let watched = query.clone();
        let update = move || set_theme.set(if watched.matches() { Theme::Dark } else { Theme::Light });
        update();
        query.set_onchange(Some(Closure::<dyn Fn()>::new(update).into_js_value().unchecked_ref()));
    }
    theme
}

pub fn set_title(title: &str) {
    document().set_title(title);
}

pub fn pixel_ratio() -> f64 {
    window().device_pixel_ratio()
}

pub fn viewport() -> [f64; 2] {
    [window().inner_width(), window().inner_height()]
        .map(|size| size.ok().and_then(|size| size.as_f64()).unwrap_or(0.0))
}

/// In seconds, from some start.
pub fn now() -> f64 {
    window().performance().map_or(0.0, |performance| performance.now() / 1000.0)
}

pub fn set_mode(mode: &str) {
    document().document_element().inspect(|root| _ = root.set_attribute("data-mode", mode));
}

pub fn is_full_screen() -> bool {
    document().fullscreen_element().is_some()
}

/// Where the browser does not allow it, the page fills its window instead.
pub fn set_full_screen(is_wanted: bool) {
    match document().document_element() {
        Some(root) if is_wanted && document().fullscreen_enabled() => _ = root.request_fullscreen(),
        _ if is_full_screen() => document().exit_fullscreen(),
        _ => {}
    }
}

/// Hears every key before the element that has the focus does, for as long as the page lives.
pub fn capture_keys(listen: impl Fn(KeyboardEvent) + 'static) {
    let listener = Closure::<dyn Fn(KeyboardEvent)>::new(listen).into_js_value();
    _ = window().add_event_listener_with_callback_and_bool("keydown", listener.unchecked_ref(), true);
}

/// Ends once the font is there, or has failed to come.
pub async fn load_font(font: &str) {
    _ = JsFuture::from(document().fonts().load(font)).await;
}

pub fn print() {
    _ = window().print();
}

pub fn prefers_stillness() -> bool {
    matches!(window().match_media("(prefers-reduced-motion: reduce)"), Ok(Some(query)) if query.matches())
}

/// Tells the page's own script, and the browser tests, that all of the program has come.
pub fn mark_whole() {
    document().document_element().inspect(|root| _ = root.set_attribute("data-whole", ""));
    _ = Event::new("heatstack-whole").map(|event| window().dispatch_event(&event));
}

//! Finding, measuring and focusing elements.

use leptos::{html, prelude::*};
use wasm_bindgen::{JsCast, closure::Closure};
use web_sys::{
    Element, Event, FocusOptions, HtmlElement, HtmlInputElement, HtmlTextAreaElement, ResizeObserver,
    ScrollIntoViewOptions, ScrollLogicalPosition,
};

pub fn find(selector: &str) -> Option<Element> {
    document().query_selector(selector).ok()?
}

pub fn find_all(selector: &str) -> Vec<Element> {
    let Ok(list) = document().query_selector_all(selector) else { return Vec::new() };
    (0..list.length()).filter_map(|index| list.get(index)?.dyn_into().ok()).collect()
}

/// The nearest element at or above an event's target that matches.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_ref::<Element>()?.closest(selector).ok()?
}

pub fn focused() -> Option<Element> {
    document().active_element()
}

/// Gives it the keyboard, and selects its text if it has any.
pub fn focus(element: &Element) {
    _ = element.unchecked_ref::<HtmlElement>().focus();
    if let Some(input) = element.dyn_ref::<HtmlInputElement>() {
        input.select();
    } else if let Some(area) = element.dyn_ref::<HtmlTextAreaElement>() {
        area.select();
    }
}

/// Acts on an element once the page has caught up with the latest change.
pub fn when_drawn(selector: String, act: fn(&Element)) {
    request_animation_frame(move || {
        if let Some(element) = find(&selector) {
            act(&element);
        }
    });
}

/// Scrolls just enough to show it.
pub fn reveal(element: &Element) {
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    element.scroll_into_view_with_scroll_into_view_options(&options);
}

/// Its left, top, right and bottom in the viewport. This forces a layout.
pub fn edges(element: &Element) -> [f64; 4] {
    let rect = element.get_bounding_client_rect();
    [rect.left(), rect.top(), rect.right(), rect.bottom()]
}

/// Reports a frame's width and height once it is on the page, and whenever they change, until its owner is cleaned up.
pub fn watch_size(frame: NodeRef<html::Div>, report: impl Fn([f64; 2]) + 'static) {
    let measure = Closure::<dyn Fn()>::new(move || {
        if let Some(frame) = frame.try_get_untracked().flatten() {
            report([frame.client_width(), frame.client_height()].map(f64::from));
        }
    });
    let Ok(observer) = ResizeObserver::new(measure.as_ref().unchecked_ref()) else { return };
    let watch = StoredValue::new_local(Watch { observer, _measure: measure });
    frame.on_load(move |frame| _ = watch.try_with_value(|watch| watch.observer.observe(&frame)));
}

struct Watch {
    observer: ResizeObserver,
    _measure: Closure<dyn Fn()>,
}

impl Drop for Watch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

/// If the latest change removes the focused element, the focus goes to the first that matches, not back to the top.
pub fn rescue_focus(selector: String) {
    when_drawn(selector, |element| {
        if focused().is_none_or(|focused| focused.tag_name() == "BODY") {
            focus(element);
        }
    });
}

/// Takes the keyboard from a text box or a handle, which ends what was being done to it.
pub fn blur() {
    find("input:focus, [role=slider]:focus")
        .inspect(|focused| _ = focused.unchecked_ref::<HtmlElement>().blur());
}

/// Gives it the keyboard without scrolling, which would pull a handle from under the finger.
pub fn focus_in_place(element: &Element) {
    let options = FocusOptions::new();
    options.set_prevent_scroll(true);
    _ = element.unchecked_ref::<HtmlElement>().focus_with_options(&options);
}

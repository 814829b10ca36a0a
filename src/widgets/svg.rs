//! SVG from plain values, so that a layout can be worked out and tested without a page.

use leptos::prelude::*;

use crate::look::Rgb;

#[derive(Clone, Debug, PartialEq)]
pub struct Path {
    pub class: &'static str,
    pub d: String,
    pub fill: Option<Rgb>,
    /// The `data-place` of the layer that it shows.
    pub place: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    pub class: &'static str,
    /// Its anchor, on the baseline.
    pub at: [i32; 2],
    pub text: String,
}

impl Path {
    pub fn new(class: &'static str, d: String) -> Self {
        Self { class, d, fill: None, place: None }
    }
}

pub fn paths(paths: Vec<Path>) -> AnyView {
    let element = |Path { class, d, fill, place }: Path| {
        view! { <path class=class d=d fill=fill.map(|fill| fill.to_string()) data-place=place /> }
    };
    paths.into_iter().map(element).collect_view().into_any()
}

pub fn labels(labels: Vec<Label>) -> AnyView {
    let element =
        |Label { class, at: [x, y], text }: Label| view! { <text class=class x=x y=y>{text}</text> };
    labels.into_iter().map(element).collect_view().into_any()
}

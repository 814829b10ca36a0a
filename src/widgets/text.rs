use heatstack_core::units::format;
use leptos::prelude::*;

pub fn sentences(texts: Vec<String>) -> AnyView {
    texts.into_iter().map(|text| view! { <p>{format::unbroken(&text)}</p> }).collect_view().into_any()
}

pub fn fault(text: String) -> AnyView {
    view! { <p class="fault" role="alert">{format::unbroken(&text)}</p> }.into_any()
}

/// Shows whatever is wrong just now.
pub fn faults(trouble: RwSignal<Option<String>>) -> AnyView {
    (move || trouble.get().map(fault)).into_any()
}

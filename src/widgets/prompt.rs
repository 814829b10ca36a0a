//! A line of text to change, or a text to copy.

use std::sync::Arc;

use heatstack_core::editing::Draft;
use leptos::{html, prelude::*};

use super::{Content, entry::on_enter};
use crate::state::Store;

type Apply = Arc<dyn Fn(Store, String) + Send + Sync>;

#[derive(Clone)]
pub struct Prompt {
    pub(super) label: &'static str,
    text: String,
    apply: Option<Apply>,
}

impl Prompt {
    pub fn edit(
        label: &'static str,
        text: String,
        apply: impl Fn(&mut Draft, String) + Send + Sync + 'static,
    ) -> Content {
        Self::ask(label, text, move |store, text| store.edit(|draft| apply(draft, text)))
    }

    pub fn ask(
        label: &'static str,
        text: String,
        apply: impl Fn(Store, String) + Send + Sync + 'static,
    ) -> Content {
        Content::Prompt(Self { label, text, apply: Some(Arc::new(apply)) })
    }

    pub(super) fn show(text: String) -> Self {
        Self { label: "The clipboard is not available. Copy this", text, apply: None }
    }
}

pub(super) fn view(store: Store, Prompt { label, text, apply }: Prompt) -> AnyView {
    let input = NodeRef::<html::Input>::new();
    let control = match apply {
        Some(_) => view! { <input type="text" autocomplete="off" value=text node_ref=input /> }.into_any(),
        None => view! { <textarea readonly rows="4">{text}</textarea> }.into_any(),
    };
    let submit = move || {
        let typed = input.get_untracked().map(|input| input.value().trim().to_owned());
        if let (Some(apply), Some(typed)) = (&apply, typed) {
            apply(store, typed);
        }
        store.close_popup();
    };
    let key_down = on_enter(submit.clone());
    view! {
        <div class="prompt">
            <label on:keydown=key_down>{label} {control}</label>
            <button class="button primary" on:click=move |_| submit()>"Done"</button>
        </div>
    }
    .into_any()
}

//! One line of text to change, or to copy.

use std::sync::Arc;

use heatstack_core::editing::Draft;
use leptos::{ev::SubmitEvent, html, prelude::*};

use super::Content;
use crate::state::Store;

type Apply = Arc<dyn Fn(&mut Draft, String) + Send + Sync>;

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
        Content::Prompt(Self { label, text, apply: Some(Arc::new(apply)) })
    }

    pub fn show(label: &'static str, text: String) -> Content {
        Content::Prompt(Self { label, text, apply: None })
    }
}

pub(super) fn view(store: Store, Prompt { label, text, apply }: Prompt) -> AnyView {
    let (input, readonly) = (NodeRef::<html::Input>::new(), apply.is_none());
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        let typed = input.get_untracked().map(|input| input.value().trim().to_owned());
        if let (Some(apply), Some(typed)) = (&apply, typed) {
            store.edit(|draft| apply(draft, typed));
        }
        store.close_popup();
    };
    view! {
        <form class="prompt" on:submit=submit>
            <label>{label} <input type="text" autocomplete="off" readonly=readonly value=text node_ref=input /></label>
            <button class="button primary">"Done"</button>
        </form>
    }
    .into_any()
}

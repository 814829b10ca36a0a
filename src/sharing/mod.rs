//! Share: a link, a QR code, a frame for a course page, or an exercise.

pub mod qr;

use heatstack_core::Problem;
use leptos::prelude::*;

use crate::{
    browser::address,
    state::Store,
    teaching::{self, lesson},
    widgets::{Content, Item, button, markup, sheet},
};

pub fn menu(store: Store) -> Vec<Item> {
    let mut items = vec![Item::new("Copy a link", |store, anchor| {
        // Built from the problem, because the address may lag behind it.
        let link = address::with_fragment(&store.peek(|draft| draft.problem.out_of_lesson().to_link()));
        store.copy(
            link,
            if address::is_file() { LOCAL_LINK } else { "Link copied. It holds this whole problem." },
            anchor,
        );
    })];
    items.extend(store.peek(|draft| draft.problem.teaching.lesson.as_ref().map(|_| lesson::copy_link())));
    items.extend([
        Item::opens("QR code…", qr::dialog),
        Item::opens("Embed in a course page…", || Content::Custom("Embed", embedding)),
        Item::opens("Make an exercise…", teaching::exercise_dialog).section(),
    ]);
    items
}

const LOCAL_LINK: &str = "This copy runs from a file, so its links open only on this computer. To share the problem, save it under File.";

fn snippet(problem: &Problem) -> String {
    let (source, title) =
        (markup::escaped(&address::embedded(&problem.to_link())), markup::escaped(&problem.title));
    let height = if problem.teaching.exercise.is_some() { 800 } else { 560 };
    format!(
        "<iframe src=\"{source}\" title=\"Heatstack: {title}\" width=\"100%\" height=\"{height}\" style=\"border: 0\" loading=\"lazy\" \
         sandbox=\"allow-scripts allow-same-origin allow-popups allow-popups-to-escape-sandbox\"></iframe>"
    )
}

fn embedding(store: Store) -> AnyView {
    let snippet = store.peek(|draft| snippet(&draft.problem));
    let text = snippet.clone();
    let copy = Item::new("Copy", move |store, anchor| {
        store.close_popup();
        store.copy(text.clone(), "Copied. Paste it into the HTML of your course page.", anchor);
    });
    let content = view! {
        <label>"Paste this into the HTML of a course page. It shows the figure, live, in a compact layout."<textarea readonly rows="6">{snippet}</textarea></label>
        <div class="actions"><small>{address::is_file().then_some(LOCAL_LINK)}</small>{button(store, "primary", copy)}</div>
    };
    sheet(store, "embedding", "Embed in a course page", content.into_any())
}

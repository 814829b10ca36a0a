//! The bar across the top.

use heatstack_core::{
    geometry::Shape,
    problem::Display,
    units::{Scale, System, Units},
};
use leptos::{ev::MouseEvent, prelude::*};

use crate::{
    browser::page,
    state::{Store, distinct, effect},
    widgets::{Anchor, Item, Prompt, button, menu_button, segmented},
};

#[component]
pub fn Toolbar() -> impl IntoView {
    let store = Store::from_context();
    let shown = distinct(move || {
        store.watch(|history| {
            let problem = &history.present().problem;
            (
                problem.geometry.shape(),
                problem.display.units,
                problem.title.clone(),
                history.can_undo(),
                history.can_redo(),
            )
        })
    });
    let title = move || {
        Some(shown.read().2.clone())
            .filter(|title| !title.trim().is_empty())
            .unwrap_or_else(|| "Untitled".into())
    };
    effect(move || page::set_title(&format!("{} · Heatstack", title())));
    let unfolded = RwSignal::new(false);

    let shapes = move || {
        let present = shown.read().0;
        Shape::ALL
            .map(|shape| {
                Item::edit(shape.name(), move |draft| draft.set_shape(shape)).chosen(shape == present)
            })
            .into()
    };
    let systems = move || {
        let present = shown.read().1.system;
        let item = |(label, system): (&str, System)| {
            display_item(label, move |display| {
                display.units = Units { clock: display.units.clock, ..Units::of(system) }
            })
            .chosen(system == present)
        };
        [("SI", System::Si), ("US", System::Us)].map(item).into()
    };
    let scales = move || {
        let present = shown.read().1.scale;
        Scale::ALL
            .map(|scale| {
                display_item(scale.unit().symbol, move |display| display.units.scale = scale)
                    .chosen(scale == present)
            })
            .into()
    };
    view! {
        <header class="toolbar" class:unfolded=unfolded>
            <h1>"Heatstack"</h1>
            <button class="button opens examples" aria-haspopup="dialog" on:click=move |event| examples(store, &event)>
                "Examples"
            </button>
            {segmented("Shape", "shapes", shapes)}
            <button class="button icon unfold" aria-label="More tools" aria-expanded=move || unfolded.get().to_string() on:click=move |_| unfolded.set(!unfolded.get())></button>
            <button class="title" title="Rename this problem" on:click=move |event| retitle(store, &event)>{title}</button>
            <button class="button icon undo" aria-label="Undo" title="Undo (Ctrl+Z)" disabled=move || !shown.read().3 on:click=move |_| store.undo()></button>
            <button class="button icon redo" aria-label="Redo" title="Redo (Ctrl+Shift+Z)" disabled=move || !shown.read().4 on:click=move |_| store.redo()></button>
            {segmented("Units", "systems", systems)}
            {segmented("Temperature scale", "scales", scales)}
            {menu_button(store, "File", "file", |later, store| (later.file_menu)(store))}
            {menu_button(store, "Share", "", |later, store| (later.share_menu)(store))}
            {button(store, "primary present", Item::new("Present", |store, _| store.with_later(move |later| (later.present)(store))))}
        </header>
    }
}

fn display_item(label: &str, change: impl Fn(&mut Display) + Send + Sync + 'static) -> Item {
    Item::edit(label, move |draft| change(&mut draft.problem.display))
}

fn retitle(store: Store, event: &MouseEvent) {
    let title = store.peek(|draft| draft.problem.title.clone());
    store.pop_up(Anchor::of(event), Prompt::edit("Title", title, |draft, title| draft.problem.title = title));
}

fn examples(store: Store, event: &MouseEvent) {
    store.pop_up_later(event, move |later| Some((later.examples)(store)));
}

//! One's own problems and materials, kept in this browser.

pub mod importing;
mod list;

use heatstack_core::import::{MaterialSet, OwnMaterial};
use leptos::prelude::*;

pub use list::dialog;

use crate::{
    browser::storage,
    state::{Remark, Store},
    widgets::{Item, Prompt},
};

const PROBLEM: &str = "problem";
const MATERIALS: &str = "materials";

/// Each set that can be read. They are read afresh each time, as another tab may have added one.
pub fn material_sets() -> Vec<MaterialSet> {
    storage::all(MATERIALS)
        .unwrap_or_default()
        .iter()
        .filter_map(|stored| MaterialSet::from_json(&stored.text).ok())
        .collect()
}

fn report(store: Store, kept: Result<(), &str>, confirmation: &'static str) {
    match kept {
        Ok(()) => store.remark.set(Some(Remark::Done(confirmation))),
        Err(reason) => store.trouble.set(Some(reason.into())),
    }
}

pub fn keep_problem() -> Item {
    Item::new("Keep in this browser…", |store, anchor| {
        let title = store.peek(|draft| draft.problem.title.clone());
        let keep = |store: Store, title: String| {
            store.edit(|draft| draft.problem.title = title);
            let kept = storage::add(PROBLEM, &store.peek(|draft| draft.problem.to_json()));
            report(store, kept, "Kept. It is under File, in “My problems and materials”.");
        };
        store.pop_up(anchor, Prompt::ask("Name to keep it under", title, keep));
    })
}

pub fn keep_material(material: OwnMaterial) -> Item {
    Item::new("Keep as my material", move |store, _| {
        let set = MaterialSet { name: material.name.clone(), materials: vec![material.clone()] };
        report(
            store,
            storage::add(MATERIALS, &set.to_json()),
            "Kept. It is now at the top of the list of materials.",
        );
    })
}

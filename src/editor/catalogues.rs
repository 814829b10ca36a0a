//! The built-in tables, as lists to pick from.

use heatstack_core::{
    Problem,
    convection::Film,
    editing::{AIR_SPACE, Draft, LayerId, Special},
    import::OwnMaterial,
    input::{Input, Key},
    problem::Place,
    tables::{Category, Material, Pipe, Typical},
    units::{Quantity, System, Units, format},
};
use leptos::prelude::*;

use super::card::Subject;
use crate::{
    browser::element,
    library,
    look::{Look, Rgb},
    state::Store,
    widgets::{Catalogue, Content, Entry, Item},
};

const BAR_COLOUR: Rgb = Rgb(0x9db4d6);

/// The layers that are not rows of the table: name, other names, and what it is.
const SPECIALS: [(Special, &str, &str, &str); 7] = [
    (Special::Own, "Own material", "custom;other", "Type its k yourself."),
    (
        Special::AirSpace,
        "Air space",
        "air;air gap;cavity",
        "Unventilated, 25 to 300 mm (ISO 6946). Convection and radiation cross it too, so it resists far less than still air.",
    ),
    (Special::Rated, "Rated product", "R-value;batt", "A layer known by its R-value."),
    (
        Special::Contact,
        "Contact resistance",
        "joint;interface;fouling",
        "A joint or a film of fouling, with no thickness.",
    ),
    (
        Special::SideBySide,
        "Side by side",
        "parallel;stud wall;frame",
        "Materials in parallel, such as studs and insulation.",
    ),
    (
        Special::Gap,
        "Radiating gap",
        "vacuum;shield;glazing",
        "Two surfaces that radiate across a vacuum or a still gas.",
    ),
    (Special::Heater, "Thin heater", "foil heater;chip;source", "Heat put in at an interface."),
];

/// Makes the layer at an index into what was picked.
type Fill = Box<dyn Fn(&mut Draft, usize) + Send + Sync>;

/// The name of the list that a field offers beside its label, if it has one.
pub fn offer(key: Key) -> Option<&'static str> {
    match key {
        Key::H => Some("Typical values of h"),
        Key::Contact => Some("Typical contact resistances"),
        Key::FinK | Key::PartK(_) | Key::GasK => Some("Take k from a material"),
        _ => None,
    }
}

/// That list.
pub fn offered_values(problem: &Problem, input: Input) -> Content {
    match input.key {
        Key::H => films(problem, input),
        Key::Contact => contacts(problem, input),
        _ => conductivities(problem, input),
    }
}

/// What a layer can be. With no layer named, picking adds one.
pub fn layers(store: Store, layer: Option<LayerId>) -> Content {
    let (units, theme) = (store.peek(|draft| draft.problem.display.units), store.theme.get_untracked());
    let item = move |label: &str, fill: Fill| {
        Item::new(label, move |store, _| {
            store.edit(|draft| {
                let Some(index) =
                    (if let Some(id) = layer { draft.index_of(id) } else { draft.append_blank() })
                else {
                    return;
                };
                fill(draft, index);
                element::when_drawn(
                    format!("#{}", Subject::Layer(draft.ids()[index]).element_id()),
                    element::reveal,
                );
            });
        })
    };
    let special = |&(special, name, aliases, note): &(Special, &str, &str, &str)| Entry {
        item: item(name, Box::new(move |draft, index| draft.set_special(index, special))),
        group: "Other kinds of layer".into(),
        names: format!("{name};{aliases}"),
        note: note.into(),
        value: String::new(),
        bar: None,
    };
    let mut entries = materials(units, &|material| {
        (
            item(material.name, Box::new(move |draft, index| draft.set_material(index, material))),
            Look::of_material(material).fill(theme),
        )
    });
    let mut specials: Vec<Entry> = SPECIALS.iter().map(special).collect();
    let shortcuts = specials.iter().map(|entry| entry.item.clone()).collect();
    // The air space stands beside still air, where the two can be compared.
    if let Some(air) = entries.iter().position(|entry| entry.names.starts_with("Air, still")) {
        let value = format!("R = {}", units.show(Quantity::RValue, AIR_SPACE));
        entries.insert(air, Entry { group: entries[air].group.clone(), value, ..specials.remove(1) });
    }
    entries.extend(specials);
    let own = own_materials(units, &|material| {
        let picked = material.clone();
        item(&material.name, Box::new(move |draft, index| draft.set_own_material(index, &picked)))
    });
    entries.splice(..0, own);
    // The list opens at what the layer is now.
    let present = store.peek(|draft| {
        let layer = &draft.problem.layers[draft.index_of(layer?)?];
        Some(layer.table_row().map_or(layer.name.clone(), |row| row.name.into()))
    });
    entries.iter_mut().for_each(|entry| {
        entry.item = entry.item.clone().chosen(present.as_ref() == Some(&entry.item.label))
    });
    material_picker(units, entries, shortcuts)
}

fn conductivities(problem: &Problem, input: Input) -> Content {
    let item = |name: &str, k: f64| {
        let picked = name.to_owned();
        Item::edit(name, move |draft| {
            _ = input.set(&mut draft.problem, k);
            if let (Place::Layer(index), Key::PartK(part)) = (input.place, input.key)
                && let Some(part) = draft.part_mut(index, part)
            {
                part.name.clone_from(&picked);
            }
        })
    };
    let units = problem.display.units;
    let mut entries = own_materials(units, &|material| item(&material.name, material.k));
    entries.extend(materials(units, &|material| (item(material.name, material.k), BAR_COLOUR)));
    material_picker(units, entries, Vec::new())
}

fn own_materials(units: Units, item: &dyn Fn(&OwnMaterial) -> Item) -> Vec<Entry> {
    let mut entries = Vec::new();
    for set in library::material_sets() {
        entries.extend(set.materials.iter().map(|material| Entry {
            item: item(material),
            group: "My materials".into(),
            names: material.name.replace(';', " "),
            note: if set.name == material.name { String::new() } else { set.name.clone() },
            value: brief(units, Quantity::Conductivity, material.k),
            bar: Some((decades(material.k, 1e-3), BAR_COLOUR)),
        }));
    }
    entries
}

fn material_picker(units: Units, entries: Vec<Entry>, shortcuts: Vec<Item>) -> Content {
    let legend = format!(
        "k in {}. The bars are logarithmic: each mark is ten times the last.",
        units.unit(Quantity::Conductivity).symbol
    );
    Content::Picker(Catalogue { title: "Search materials", legend, entries: entries.into(), shortcuts })
}

fn materials(units: Units, item: &dyn Fn(&'static Material) -> (Item, Rgb)) -> Vec<Entry> {
    let mut entries = Vec::new();
    for (category, _, heading) in Category::ALL {
        for material in Material::all().iter().filter(|material| material.category == category) {
            let (item, colour) = item(material);
            entries.push(Entry {
                item,
                group: heading.into(),
                names: material.search_names(),
                note: material_note(material, units),
                value: brief(units, Quantity::Conductivity, material.k),
                bar: Some((decades(material.k, 1e-3), colour)),
            });
        }
    }
    entries
}

fn material_note(material: &Material, units: Units) -> String {
    let is_about_k = |sentence: &&str| !sentence.starts_with("Emissivity") && !sentence.contains("curve");
    let mut note: String = material.note.split_inclusive(". ").filter(is_about_k).collect();
    if units.system == System::Us && note.contains(|symbol: char| symbol.is_ascii_digit()) {
        note.insert_str(0, "In W/(m·K): ");
    }
    if !(0.0..=40.0).contains(&material.at_temperature) {
        let degrees = units.unit(Quantity::Temperature);
        note.insert_str(
            0,
            &format!(
                "At {}. ",
                degrees.after(&format::decimals(degrees.express(material.at_temperature), 0))
            ),
        );
    }
    note + caveat(material.source)
}

/// A typical value, with no more digits than its table has.
fn brief(units: Units, quantity: Quantity, value: f64) -> String {
    format::trimmed(units.unit(quantity).express(value), 3)
}

fn caveat(source: &str) -> &'static str {
    if source == "recalled" { " Not checked against a source." } else { "" }
}

/// A bar spans seven powers of ten, from `start`. What lies below it keeps a stub.
fn decades(value: f64, start: f64) -> f64 {
    ((value / start).log10() / 7.0).clamp(0.02, 1.0)
}

pub fn films(problem: &Problem, input: Input) -> Content {
    let entry = |film: &'static Typical| {
        let item = Item::edit(film.name, move |draft| {
            if let Place::Face(side) = input.place {
                draft.set_film(side, Film::Given { h: film.value, preset: Some(film.id.into()) });
            }
        });
        let group = if film.includes_radiation() { "Building standards" } else { "Orders of magnitude" };
        typical_entry(film, item, group, problem.display.units, Quantity::FilmCoefficient, 0.1)
    };
    typical_picker(
        "Search typical h",
        problem.display.units,
        Quantity::FilmCoefficient,
        Typical::films().iter().map(entry).collect(),
    )
}

fn contacts(problem: &Problem, input: Input) -> Content {
    let entry = |contact: &'static Typical| {
        let is_fouling = contact.id.starts_with("fouling");
        let item = Item::edit(contact.name, move |draft| {
            _ = input.set(&mut draft.problem, contact.value);
            if let Place::Layer(index) = input.place {
                draft.problem.layers[index].name = contact.name.split(" (").next().unwrap_or_default().into();
            }
        });
        typical_entry(
            contact,
            item,
            if is_fouling { "Fouling" } else { "Joints" },
            problem.display.units,
            Quantity::RValue,
            1e-7,
        )
    };
    typical_picker(
        "Search contact resistances",
        problem.display.units,
        Quantity::RValue,
        Typical::contacts().iter().map(entry).collect(),
    )
}

fn typical_entry(
    row: &Typical,
    item: Item,
    group: &str,
    units: Units,
    quantity: Quantity,
    bar_start: f64,
) -> Entry {
    let range = (row.low < row.high).then(|| {
        format!("From {} to {}. ", brief(units, quantity, row.low), brief(units, quantity, row.high))
    });
    Entry {
        item,
        group: group.into(),
        names: row.name.into(),
        note: range.unwrap_or_default() + caveat(row.source),
        value: brief(units, quantity, row.value),
        bar: Some((decades(row.value, bar_start), BAR_COLOUR)),
    }
}

fn typical_picker(title: &'static str, units: Units, quantity: Quantity, entries: Vec<Entry>) -> Content {
    let legend =
        format!("Typical values in {}, for teaching. The bars are logarithmic.", units.unit(quantity).symbol);
    Content::Picker(Catalogue { title, legend, entries: entries.into(), shortcuts: Vec::new() })
}

pub fn pipes(units: Units) -> Content {
    let length = |metres: f64| units.show(Quantity::Thickness, metres);
    let entry = |pipe: &'static Pipe| Entry {
        item: Item::edit(
            &format!(
                "{}, {}",
                pipe.size(),
                if pipe.is_copper { "copper".into() } else { format!("schedule {}", pipe.schedule) }
            ),
            |draft| draft.set_pipe(pipe),
        ),
        group: pipe.series(),
        names: pipe.search_names(),
        note: format!("Outer diameter {}, wall {}", length(pipe.outer_diameter), length(pipe.wall_thickness)),
        value: length(2.0 * pipe.inner_radius()),
        bar: None,
    };
    let legend =
        "The figure on the right is the inner diameter. The pipe’s wall becomes the first layer.".into();
    Content::Picker(Catalogue {
        title: "Search pipe sizes",
        legend,
        entries: Pipe::all().iter().map(entry).collect(),
        shortcuts: Vec::new(),
    })
}

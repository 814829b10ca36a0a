//! What the layers, the interfaces and the inputs of one design are called.

use super::{
    input::Input,
    kinds::{layer, section},
};
use crate::{
    physics::{
        design::{Design, Layer, Place, layer::Part},
        solve::{steady::Strip, transient::Reading},
    },
    words::names,
};

/// The label of the thickness of the core in a solid rod or ball.
pub const CORE_RADIUS: &str = "Radius of the core";

/// The name of a layer. If it has none, it is called by its kind or by its number.
pub fn layer(layer: &Layer, index: usize) -> String {
    let by_kind = || layer::default_name(&layer.kind).map(String::from);
    names::own(&layer.name).or_else(by_kind).unwrap_or_else(|| format!("Layer {}", index + 1))
}

/// The name of one material of a side-by-side layer.
pub fn part(part: &Part, index: usize) -> String {
    names::own(&part.name).unwrap_or_else(|| format!("Part {}", index + 1))
}

/// The names of the materials that a strip passes through, one for each side-by-side layer.
pub fn materials_of_strip(design: &Design, strip: &Strip) -> Vec<String> {
    let layers = design.layers.iter().map(Layer::parts).filter(|parts| !parts.is_empty());
    layers.zip(&strip.parts).map(|(parts, &index)| part(&parts[index], index)).collect()
}

/// A strip is called by its materials, such as "Studs + Rock wool".
pub fn strip(design: &Design, strip: &Strip) -> String {
    let mut materials = materials_of_strip(design, strip);
    materials.dedup();
    materials.join(" + ")
}

/// The short name of a place, for a label.
pub fn place(design: &Design, place: Place) -> String {
    match place {
        Place::Face(side) => names::side(side).into(),
        Place::Layer(index) => design.layers.get(index).map(|found| layer(found, index)).unwrap_or_default(),
        Place::Geometry
        | Place::Probes
        | Place::Timeline
        | Place::Totals
        | Place::Section
        | Place::Moisture => names::address(design, place),
    }
}

/// The short name of a place. If two layers share their name, it adds the number of the layer.
pub fn distinct_place(design: &Design, named: Place) -> String {
    let name = place(design, named);
    let namesakes = design.layers.iter().enumerate().filter(|&(index, other)| layer(other, index) == name);
    match named.layer().filter(|_| namesakes.count() > 1) {
        Some(index) => format!("{name} (layer {})", index + 1),
        None => name,
    }
}

pub fn interface(design: &Design, interface: usize) -> String {
    match interface {
        0 if design.geometry.is_solid() => "Centre".into(),
        _ if interface == design.layers.len() => "Outside face".into(),
        0 => "Inside face".into(),
        _ => format!("After {}", distinct_place(design, Place::Layer(interface - 1))),
    }
}

/// The label of the temperature of an interface.
pub fn temperature(design: &Design, interface: usize) -> String {
    match interface {
        0 if design.geometry.is_solid() => "Temperature at the centre".into(),
        _ if interface == design.layers.len() => "Temperature of the outside face".into(),
        0 => "Temperature of the inside face".into(),
        _ => format!("Temperature after {}", distinct_place(design, Place::Layer(interface - 1))),
    }
}

/// The name of a curve in a run over time.
pub fn reading(design: &Design, reading: Reading) -> String {
    let is_store = |index: usize| design.layers.get(index).is_some_and(|layer| layer.store().is_some());
    match reading {
        Reading::Temperature(index) if is_store(index) => distinct_place(design, Place::Layer(index)),
        Reading::Temperature(index) if index > 0 && is_store(index - 1) => {
            distinct_place(design, Place::Layer(index - 1))
        }
        // In a run, "after" would be read as a time.
        Reading::Temperature(index) if index > 0 && index < design.layers.len() => {
            format!("Behind {}", distinct_place(design, Place::Layer(index - 1)))
        }
        Reading::Temperature(0) if design.is_half_plate() => "Centre (inside face)".into(),
        Reading::Temperature(index) => interface(design, index),
        Reading::Probe(index) => format!("Probe {}", index + 1),
        Reading::HeatRate(side) => {
            format!("Heat rate outwards at the {} face", names::side_in_sentence(side))
        }
        Reading::Energy => "Energy stored".into(),
        Reading::ProbeFlux(index) => format!("Heat flux outwards at probe {}", index + 1),
        Reading::MeanTemperature => "Mean temperature".into(),
        Reading::Amplitude(index) => format!("Amplitude at probe {}", index + 1),
        Reading::Lag(index) => format!("Time lag at probe {}", index + 1),
    }
}

/// The full name of an input, such as "Rock wool: Thickness".
pub fn input(design: &Design, input: Input) -> String {
    format!("{}: {}", distinct_place(design, input.place), input_label(design, input))
}

/// The label that tells an input from the other numbers of its place.
///
/// In the label of an item of a list, `<index>` counts from 0, `<number>` counts from 1,
/// and `<part>` is the name of the material.
pub fn input_label(design: &Design, input: Input) -> String {
    if input.is(&layer::THICKNESS) && input.place == Place::Layer(0) && design.is_core(0) {
        return CORE_RADIUS.into();
    }
    if input.is(&section::HEIGHT) && design.section.as_ref().is_some_and(|section| section.edges.is_none()) {
        // On the card the studs keep their width instead.
        return "Spacing, with the same shares".into();
    }
    let (field, item) = (input.field(), input.key.item);
    let Some(label) = field.item_label else { return field.label.into() };
    let material = input.place.layer().and_then(|index| design.layers.get(index)?.parts().get(item));
    label
        .replace("<index>", &item.to_string())
        .replace("<number>", &(item + 1).to_string())
        .replace("<part>", &material.map(|material| part(material, item)).unwrap_or_default())
}

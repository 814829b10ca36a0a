//! States what the model assumes about this problem, and the conventions of the working.

use super::{content::Topic, sheet::Sheet, symbols};
use crate::{
    physics::{
        design::{Design, Face, Layer, LayerKind},
        laws::{
            conduction::Law,
            convection::{Film, Flow, Medium},
            correlation::Correlation,
            fin::Tip,
            tables::Category,
        },
    },
    words::units::{Quantity, Units},
};

/// `shown` holds the units that the rest of the page shows.
pub(super) fn write(sheet: &mut Sheet<'_>, shown: Units) {
    sheet.section(Topic::Assumptions);
    let (design, state) = (sheet.design, sheet.state);
    let opening = if design.geometry.is_curved() {
        "The state is steady, and heat flows only along the radius."
    } else if design.section.is_some() {
        "The state is steady. For the two bounds, heat flows only straight through the wall."
    } else {
        "The state is steady, and heat flows only straight through the wall."
    };
    let in_tube = state.surfaces.inside.flow.as_ref();
    let is_laminar = in_tube.is_some_and(|flow| flow.nusselt.correlation == Correlation::LaminarTube);
    sheet.say(&format!("{opening} {}", assumptions(design, state.has_sources(), is_laminar).join(" ")));
    sheet.say(&conventions(sheet, shown).join(" "));
}

/// `given` is the whole design. The sheet has what is left of it.
pub(super) fn write_ventilation<State>(sheet: &mut Sheet<'_, State>, given: &Design) {
    let Some(index) = given.ventilated_space() else { return };
    let film = given.layers[index].air_space().map_or(0.0, |space| space.flow.sheltered_film());
    sheet.say(&format!(
        "The outside air flows through layer {}, which is a ventilated space. So that space and all beyond \
         it count for nothing. The face towards it is sheltered, and its film has {} (ISO 6946).",
        index + 1,
        sheet.units.of_inputs.show_trimmed(Quantity::RValue, film, 3),
    ));
}

/// What is assumed both in a steady state and in a run. `is_laminar` is about the flow in a tube.
pub(super) fn assumptions(design: &Design, has_sources: bool, is_laminar: bool) -> Vec<&'static str> {
    let any_layer = |test: &dyn Fn(usize) -> bool| (0..design.layers.len()).any(test);
    let any_face = |test: fn(&Face) -> bool| design.faces.iter().any(test);
    let law = |layer: usize| design.layers[layer].physics().law(design.shell(layer));

    let mut sentences = Vec::new();
    if any_layer(&|layer| design.layers[layer].store().is_none())
        && !any_layer(&|layer| matches!(law(layer), Law::VaryingK(_)))
    {
        sentences.push("Each k is constant.");
    }
    if !has_sources {
        sentences.push("No heat is generated.");
    }
    if any_layer(&|layer| symbols::generates(design, layer)) {
        sentences.push("A layer that generates heat does so evenly in its whole volume.");
    }
    let is_contact = |layer: usize| matches!(design.layers[layer].kind, LayerKind::Contact(_));
    if design.layers.len() > 1 && !any_layer(&is_contact) {
        sentences.push("The layers touch with no contact resistance.");
    }
    if any_layer(&|layer| !design.layers[layer].parts().is_empty()) {
        sentences.push("Materials that stand side by side have the same temperature at the same depth.");
    }
    if any_layer(&|layer| matches!(law(layer), Law::Gap(_))) {
        sentences.push("The surfaces of a gap are grey, and any gas in the gap does not move.");
    }
    if any_face(|face| face.convection().is_some()) {
        sentences.push("The film coefficient h is the same all over a face.");
    }
    if any_face(|face| face.radiation().is_some()) {
        sentences.push("A face that radiates is grey, and its surroundings are much larger than the body.");
    }
    if any_face(|face| face.fins().is_some()) {
        sentences.push("The temperature of a fin varies only along its length.");
    }
    sentences.extend(about_layers(design));
    sentences.extend(about_faces(design, is_laminar));
    sentences
}

/// What is assumed about the layers, and cannot be checked from the inputs.
fn about_layers(design: &Design) -> impl Iterator<Item = &'static str> {
    let any = |test: fn(&Layer) -> bool| design.layers.iter().any(test);
    let is_fluid = |layer: &Layer| {
        layer.table_row().is_some_and(|row| matches!(row.category, Category::Liquid | Category::Gas))
    };
    that_apply([
        (
            any(|layer| layer.generation().is_some_and(|generation| generation.conductor().is_some())),
            "The current is direct, and the resistivity is constant. \
            In a real metal it rises with temperature.",
        ),
        (
            any(|layer| matches!(layer.kind, LayerKind::Rated(_))),
            "An R-value holds at any temperature, and for the thickness that is given.",
        ),
        (
            any(|layer| matches!(layer.kind, LayerKind::Contact(_) | LayerKind::Resistor(_))),
            "A contact or a resistor has no thickness, and the same resistance at any temperature.",
        ),
        (
            any(|layer| layer.shaped().is_some()),
            "The medium of a shape factor lies between two surfaces that each have one temperature. \
            Only in that medium does heat flow in more than one direction.",
        ),
        (
            design.embedding().is_some() && design.geometry.length().is_some(),
            "The pipe is so long that its ends do not matter.",
        ),
        (
            design.timeline.is_some() && any(|layer| layer.shaped().is_some()),
            "The medium stores no heat. Real ground does, and can take months to settle.",
        ),
        (
            design.has_own_areas(),
            "Heat fills the area of each layer at once, so spreading adds no resistance.",
        ),
        (design.totals.is_some(), "The heat rate stays the same for the whole period."),
        (any(Layer::is_heater), "A thin heater has no thickness and no resistance."),
        (any(is_fluid), "A layer of liquid or gas does not move. If it does, it passes more heat."),
        (
            !design.layers.is_empty() && design.moisture.is_none(),
            "No layer takes up moisture or changes its phase.",
        ),
        (design.moisture.is_some(), "Water in the wall changes no k, and its latent heat is left out."),
        (design.timeline.is_some(), "Over time, each density and each specific heat is constant."),
    ])
}

/// The same for the faces.
fn about_faces(design: &Design, is_laminar: bool) -> impl Iterator<Item = &'static str> {
    let any = |test: fn(&Face) -> bool| design.faces.iter().any(test);
    that_apply([
        (
            any(|face| face.convection().is_some() && face.radiation().is_none()),
            "A face with no emissivity does not radiate, unless its h includes that.",
        ),
        (
            any(|face| matches!(face.film(), Some(Film::Flow { .. }))),
            "An h from a correlation is accurate to about ±25 %.",
        ),
        (
            any(|face| matches!(face.film(), Some(Film::Flow { medium: Medium::BuiltIn(_), .. }))),
            "A gas from the table is at 1 atm, and water is a saturated liquid.",
        ),
        (
            any(|face| matches!(face.film(), Some(Film::Flow { flow: Flow::Forced { .. }, .. }))),
            "Buoyancy adds nothing to a forced flow.",
        ),
        (
            design.geometry.length().is_some()
                && any(|face| matches!(face.film(), Some(Film::Flow { flow: Flow::Natural { .. }, .. }))),
            "The pipe lies horizontally.",
        ),
        (
            any(|face| matches!(face.film(), Some(Film::Flow { flow: Flow::Tube { .. }, .. }))),
            "The flow in the tube is fully developed, and no heat is conducted along the pipe. The heat rate \
            and the temperatures are for the fluid at its inlet temperature.",
        ),
        (is_laminar, "The wall of the tube has one temperature. With a uniform heat flux, Nu would be 4.36."),
        (
            any(|face| face.fins().is_some()),
            "A fin has a constant k and the same h as its face. It does not radiate, \
            and it has no contact resistance at its base.",
        ),
        (
            any(|face| face.fins().is_some_and(|fins| fins.shape.neglects_edges())),
            "The two narrow edges of a straight fin pass no heat.",
        ),
        (
            any(|face| face.fins().is_some_and(|fins| fins.tip == Tip::Infinite)),
            "A very long fin ends at the temperature of its fluid.",
        ),
    ])
}

fn that_apply<const N: usize>(sentences: [(bool, &'static str); N]) -> impl Iterator<Item = &'static str> {
    sentences.into_iter().filter_map(|(applies, sentence)| applies.then_some(sentence))
}

pub(super) fn conventions<State>(sheet: &Sheet<'_, State>, shown: Units) -> Vec<String> {
    let numbering = match sheet.design.layers.len() {
        0 => "The surface has the number 0.".into(),
        last if sheet.design.geometry.is_solid() => {
            format!("The surfaces are numbered from 0 at the centre to {last} at the outside face.")
        }
        last => format!("The surfaces are numbered from 0 at the inside face to {last} at the outside face."),
    };
    let mut sentences = vec![
        numbering,
        "Heat that flows outwards is positive.".into(),
        "A number is written with more digits where rounding it would change the result.".into(),
    ];
    if sheet.units.of_inputs != shown {
        let scale = sheet.units.of(Quantity::Temperature).symbol;
        sentences.push(format!("Temperatures are in {scale} here, so that they fit the other units."));
    }
    sentences
}

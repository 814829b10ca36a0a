//! Lists the inputs. They come from the tables of fields, so every field that has a symbol appears here.

use super::{content::Topic, sheet::Sheet};
use crate::{
    fields::{Input, kinds::conductivity::COEFFICIENT},
    physics::{
        basics::Side,
        design::{Design, Place},
        laws::conductivity::Conductivity,
    },
    words::units::Quantity,
};

pub(super) fn write(sheet: &mut Sheet<'_>) {
    let design = sheet.design;
    sheet.section(Topic::Given);
    for place in places(design) {
        write_place(sheet, place);
    }
    if design.totals.is_some() {
        write_place(sheet, Place::Totals);
    }
    if design.moisture.is_some() {
        write_place(sheet, Place::Moisture);
    }

    // Some resistances depend on the temperatures, so their formulas need them before they are worked out.
    for (interface, &temperature) in sheet.state.temperatures.iter().enumerate() {
        sheet.remember(&format!("T_{interface}"), sheet.units.of(Quantity::Temperature), temperature);
    }
}

/// The shape, and then the faces and the layers from the inside to the outside.
pub(super) fn places(design: &Design) -> Vec<Place> {
    let mut places = vec![Place::Geometry];
    places.extend((!design.is_centre(Side::Inside)).then_some(Place::Face(Side::Inside)));
    places.extend((0..design.layers.len()).map(Place::Layer));
    places.push(Place::Face(Side::Outside));
    places
}

pub(super) fn write_place<State>(sheet: &mut Sheet<'_, State>, place: Place) {
    let design = sheet.design;
    let k = conductivity_at(design, place);
    if matches!(k, Some(Conductivity::Table(_))) {
        sheet.about(place, "Its k comes from a table.");
    } else if place.side().is_some_and(|side| design.faces[side].is_insulated()) {
        sheet.about(place, "This face is insulated.");
    } else if place.side().is_some_and(|side| design.faces[side].is_endless()) {
        sheet.about(place, "The layer goes on for ever. This face only marks a place in it.");
    } else {
        sheet.name(place);
    }
    for (input, mut value) in Input::values(design, place) {
        let Some(symbol) = input.field().symbol else { continue };
        // In other units, each coefficient of a polynomial depends on the other coefficients too.
        if input.is(&COEFFICIENT)
            && let Some(Conductivity::Polynomial(coefficients)) = k
        {
            value = sheet.units.of_inputs.express_polynomial(coefficients)[input.key.item];
        }
        sheet.choose_item(input.key.item);
        sheet.state_input(symbol, input.quantity(), value);
    }
}

/// The k of a place, if that place is a solid layer.
fn conductivity_at(design: &Design, place: Place) -> Option<&Conductivity> {
    Some(&design.layers[place.layer()?].solid()?.k)
}

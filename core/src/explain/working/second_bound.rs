//! Works out the second bound on the heat rate of a wall whose materials stand side by side.

use super::{placeholders::LETTERS, sheet::Sheet, symbols};
use crate::{
    physics::{basics::Side, solve::steady::Strip},
    words::units::Quantity,
};

pub(super) fn write(sheet: &mut Sheet<'_>) {
    let strips = &sheet.state.strips;
    let Some(bound) = sheet.state.heat_rate_of_strips() else { return };
    sheet.say(
        "The heat rate above is one of two bounds. The other bound assumes that no heat passes between the \
         strips that lie side by side. Each strip is solved as if it filled the whole face, and its heat \
         rate is multiplied by its share f. The true heat rate lies between the two bounds.",
    );
    if strips.len() > LETTERS {
        return sheet.state_result("q_paths", Quantity::HeatRate, bound);
    }
    let mut terms = Vec::new();
    for (index, (strip, letter)) in strips.iter().zip('a'..).enumerate() {
        sheet.choose_item(index);
        sheet.state_input("f_<letter>", Quantity::Number, strip.share);
        write_heat_rate_of_strip(sheet, strip);
        terms.push(format!("f_{letter}*q_{letter}"));
    }
    sheet.work("q_paths", &terms.join(" + "), Quantity::HeatRate, bound);
}

/// A strip has a short formula if the problem is linear. Its resistance is then the total resistance, with
/// the resistance of each side-by-side layer replaced by that of one of its materials.
fn write_heat_rate_of_strip(sheet: &mut Sheet<'_>, strip: &Strip) {
    let heat_rate = strip.state.heat_rate(Side::Outside);
    let Some(difference) = linear_difference(sheet) else {
        return sheet.state_result("q_<letter>", Quantity::HeatRate, heat_rate);
    };
    let with_parts = (1..).zip(&sheet.design.layers).filter(|(_, layer)| !layer.parts().is_empty());
    let mut resistance = String::from("R_tot");
    for ((number, _), &part) in with_parts.zip(&strip.parts) {
        let letter = ('a'..).nth(part).unwrap_or_default();
        resistance += &format!(" - R_{number} + f_{number}{letter}*R_{number}{letter}");
    }
    sheet.work("R_<letter>", &resistance, Quantity::Resistance, difference / heat_rate);
    let [inside, outside] = Side::BOTH.map(|side| symbols::driving_temperature(sheet, side));
    sheet.work("q_<letter>", &format!("({inside} - {outside})/R_<letter>"), Quantity::HeatRate, heat_rate);
}

/// The temperature difference across the total resistance, if the problem is linear and heat flows.
fn linear_difference(sheet: &Sheet<'_>) -> Option<f64> {
    let difference = sheet.state.total_resistance? * sheet.state.heat_rate(Side::Outside);
    (sheet.design.is_linear() && difference != 0.0).then_some(difference)
}

//! The results about moisture, and the sentences that give its verdict.

use heatstack_core::{
    fields::{MoistureOutput, names},
    physics::{
        design::{Design, Place},
        solve::{
            SteadyState,
            steady::{MoistureState, VapourPlane},
        },
    },
    words::{self, format, units::Quantity},
};

use super::{stat::Stat, topic::ResultKind};
use crate::state::Picture;

/// More wet planes than this are given as one range.
const MOST_NAMED_PLANES: usize = 2;

pub(super) fn results(picture: &Picture, state: &SteadyState) -> Vec<Stat> {
    let outputs = [MoistureOutput::Rate, MoistureOutput::SurfaceHumidity, MoistureOutput::TemperatureFactor];
    outputs.into_iter().filter_map(|output| stat(picture, state.moisture.as_ref()?, output)).collect()
}

/// Whoever follows vapour through a wall asks first whether it gets wet.
pub(super) fn leading(picture: &Picture, state: &SteadyState) -> Option<Stat> {
    stat(picture, state.moisture.as_ref()?, MoistureOutput::Rate)
}

fn stat(picture: &Picture, moisture: &MoistureState, output: MoistureOutput) -> Option<Stat> {
    let value = output.value(moisture)?;
    let mut stat =
        Stat { label: output.label(), ..Stat::new(picture, ResultKind::OfMoisture(output), value) };
    if output == MoistureOutput::Rate && value == 0.0 {
        (stat.number, stat.unit) = ("None".into(), "");
    } else if output != MoistureOutput::Rate && moisture.strip.is_some() {
        stat.label += ", worst strip";
    }
    Some(stat)
}

/// Says in one sentence whether the wall is dry, or how much condenses and where.
pub fn verdict(picture: &Picture, state: &SteadyState, moisture: &MoistureState) -> String {
    let (design, wet) = (picture.design(), moisture.glaser.wet_planes().collect::<Vec<_>>());
    let depth = |plane: &VapourPlane| picture.units().show_trimmed(Quantity::Thickness, plane.depth, 4);
    // With a year, it must be clear which air this verdict is for.
    let subject = if moisture.water.is_empty() { "The wall" } else { "With the air on the cards, the wall" };
    let place = match wet[..] {
        [] => return format!("{subject} stays dry between its faces."),
        [first, .., last] if wet.len() > MOST_NAMED_PLANES => {
            format!("at depths from {} to {}", depth(first), depth(last))
        }
        _ => {
            let places = wet.iter().map(|plane| format!("{} (at {})", place_of(design, plane), depth(plane)));
            places.collect::<Vec<_>>().join(" and ")
        }
    };
    let strip = moisture.strip.map(|strip| names::strip(design, &state.strips[strip]));
    let strip = strip.map(|name| format!(", in the strip through {name}")).unwrap_or_default();
    let form = if wet.iter().all(|plane| plane.temperature < 0.0) { "frost" } else { "water" };
    let rate = picture.units().show(Quantity::VapourFlux, moisture.glaser.rate());
    format!("{subject} gets wet: {rate} of {form} forms {place}{strip}.")
}

fn place_of(design: &Design, plane: &VapourPlane) -> String {
    let name = |layer: usize| format!("“{}”", names::distinct_place(design, Place::Layer(layer)));
    let layer = plane.layer.unwrap_or_default();
    // A contact is part of the plane, so the layers on its two sides are named.
    let holds_vapour_back = |&index: &usize| design.layers[index].sd(None) != Some(0.0);
    let before = (0..=layer).rfind(holds_vapour_back);
    match (before, (layer + 1..design.counted_layers()).find(holds_vapour_back)) {
        (Some(before), Some(after)) if plane.share == 1.0 => {
            format!("between {} and {}", name(before), name(after))
        }
        _ => format!("within {}", name(layer)),
    }
}

/// Says how much water the wall holds at most in its months, and whether that dries again.
pub fn verdict_of_year(picture: &Picture, moisture: &MoistureState) -> Option<String> {
    let months = &picture.design().moisture.as_ref()?.months;
    let (name, show) = (
        |index: usize| words::names::month(months[index], index),
        |water: f64| picture.units().show(Quantity::WaterHeld, water),
    );
    let (peak, &most) = moisture.water.iter().enumerate().max_by(|a, b| a.1.total_cmp(b.1))?;
    if most == 0.0 {
        return Some("Month by month, the wall stays dry.".into());
    }
    let start = format!("Month by month, the wall holds up to {}, at the end of {}.", show(most), name(peak));
    let last_wet = moisture.water.iter().rposition(|&water| water > 0.0)?;
    Some(if last_wet + 1 < months.len() {
        format!("{start} All of it dries again, in {}.", name(last_wet + 1))
    } else {
        format!(
            "{start} It does not all dry: {} is left after {}.",
            show(moisture.water[last_wet]),
            name(last_wet)
        )
    })
}

/// Whether mould is a risk on the inside face.
#[derive(Clone, Copy, PartialEq)]
pub enum Mould {
    NoRisk,
    FaceTooCold,
    AirTooHumid,
}

/// `humidity` is that of the air at the face.
pub fn mould(picture: &Picture, mould: Mould, humidity: f64, mould_point: f64) -> String {
    let (humidity, limit) = (format::percent(humidity.min(1.0), 0), picture.temperature(mould_point));
    let (verdict, advice) = match mould {
        Mould::NoRisk => ("no risk", format!("It would reach 80 % at {limit}.")),
        Mould::FaceTooCold => ("a risk", format!("For less than 80 %, the face must be above {limit}.")),
        Mould::AirTooHumid => {
            ("a risk", "No insulation can bring it below 80 %. The air must be drier.".into())
        }
    };
    format!("Mould is {verdict}: the humidity at that face is {humidity}. {advice}")
}

/// Names the layers and the materials through which vapour cannot be followed.
pub fn lacking_layers(design: &Design) -> Option<String> {
    let mut list = Vec::new();
    for (index, layer) in design.layers.iter().enumerate().take(design.counted_layers()) {
        let name = names::distinct_place(design, Place::Layer(index));
        if layer.parts().is_empty() && layer.lacks_sd() {
            list.push(format!("“{name}”"));
        }
        let lacking = layer.parts().iter().enumerate().filter(|(_, part)| layer.sd(Some(part)).is_none());
        list.extend(lacking.map(|(number, part)| format!("“{}” in “{name}”", names::part(part, number))));
    }
    (!list.is_empty()).then(|| {
        format!(
            "Vapour cannot be followed yet, because it is not known how well it passes through {}. \
             Fill in the empty field on the card, or pick a material from the table.",
            list.join(" or ")
        )
    })
}

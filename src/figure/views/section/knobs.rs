//! Places the handles of a section: for its temperatures, its thicknesses, and the widths of its studs.

use heatstack_core::{
    fields::{
        Input, Key,
        kinds::{face, layer, section::EdgeFields},
    },
    physics::{
        basics::Interval,
        design::{Border, EdgeCondition, Place, SectionPoint},
        solve::section::SectionField,
    },
    words::units::{Quantity, Unit},
};

use super::{
    annotations::key_column,
    framing::{BAND, Framing},
    wording,
};
use crate::{
    browser::pixels::Point,
    figure::views::Knob,
    look::Theme,
    state::Picture,
    widgets::{scale::Scale, slider::SliderOrientation},
};

/// Two handles are at least this many pixels apart.
const LEAST_GAP: f64 = 24.0;
/// A size that is drawn smaller than this many pixels cannot be dragged with any care.
const LEAST_SIZE: f64 = 3.0;

/// During a drag, `held` has the inputs that had a handle when it began. They keep it, however crowded it
/// gets.
pub fn all(
    picture: &Picture,
    field: &SectionField,
    framing: &Framing,
    key: Scale,
    held: &[Input],
) -> Vec<Knob> {
    let mut knobs: Vec<Knob> = Vec::new();
    let is_crowded = |knobs: &[Knob], at: Point| {
        knobs.iter().any(|other| (other.reading.at.x - at.x).hypot(other.reading.at.y - at.y) < LEAST_GAP)
    };
    for knob in Border::ALL.into_iter().filter_map(|border| of_temperature(picture, framing, key, border)) {
        if held.contains(&knob.input) || !is_crowded(&knobs, knob.reading.at) {
            knobs.push(knob);
        }
    }
    let layers = 0..picture.design().counted_layers();
    let widths = layers.clone().filter_map(|layer| of_width(picture, field, framing, layer));
    for (mut knob, pixels) in widths.chain(layers.filter_map(|layer| of_thickness(picture, framing, layer))) {
        if held.contains(&knob.input) || (pixels >= LEAST_SIZE && !is_crowded(&knobs, knob.reading.at)) {
            knob.reading.colour = Some(Theme::Light.muted());
            knobs.push(knob);
        }
    }
    knobs
}

/// These slide on the key.
fn of_temperature(picture: &Picture, framing: &Framing, key: Scale, border: Border) -> Option<Knob> {
    let (design, theme) = (picture.design(), Theme::Light);
    let input = match border {
        Border::Face(side) if design.faces[side].is_held() => {
            Input::new(Place::Face(side), &face::SURFACE_TEMPERATURE)
        }
        Border::Face(side) => Input::new(Place::Face(side), &face::FLUID),
        Border::Edge(edge) => {
            let is_held = matches!(design.section.as_ref()?.condition(edge), EdgeCondition::Held(_));
            let fields = EdgeFields::of(edge);
            Input::new(Place::Section, if is_held { &fields.temperature } else { &fields.fluid })
        }
    };
    let at = Point::new(key_column(framing), key.pixel(input.get(design)?));
    let mut knob = Knob::of_input(picture, input, SliderOrientation::Vertical, key, at)?;
    knob.reading.colour =
        Some(if let Border::Face(side) = border { theme.of_face(design, side) } else { theme.probe() });
    Some(knob)
}

/// It stands on the far side of its layer, at the start of the wall. The number is the size in pixels.
fn of_thickness(picture: &Picture, framing: &Framing, index: usize) -> Option<(Knob, f64)> {
    let (design, scale) = (picture.design(), framing.pixels_per_metre);
    // Neighbours stand in two rows, so that a thin layer can have a handle too.
    let earlier =
        design.layers[..index].iter().filter(|layer| layer.thickness() * scale >= LEAST_SIZE).count();
    let y = framing.seen.low + if earlier.is_multiple_of(2) { 0.0 } else { LEAST_GAP + 2.0 } / scale;
    let [near, far] =
        [index, index + 1].map(|interface| framing.pixel(SectionPoint { x: design.depth_of(interface), y }));
    let (orientation, start, end) = if framing.is_turned {
        (SliderOrientation::Vertical, near.y, framing.size.height)
    } else {
        (SliderOrientation::Horizontal, near.x, framing.key.left + BAND)
    };
    let values =
        Scale::linear(picture.units().unit(Quantity::Thickness), Interval::new(0.0, (end - start) / scale));
    let input = Input::new(Place::Layer(index), &layer::THICKNESS);
    let knob = Knob::of_input(picture, input, orientation, values.between_pixels(start, end), far)?;
    Some((knob, design.layers[index].thickness() * scale))
}

/// It stands on the far edge of the first part of its layer, in the first repeat.
fn of_width(picture: &Picture, field: &SectionField, framing: &Framing, index: usize) -> Option<(Knob, f64)> {
    let (design, height) = (picture.design(), field.height());
    let [first, _, ..] = design.layers[index].parts() else { return None };
    let x = design.depth_of(index) + 0.72 * design.layers[index].thickness();
    let at = framing.pixel(SectionPoint { x, y: first.fraction * height });
    let (width, length) =
        (first.fraction * height * framing.pixels_per_metre, height * framing.pixels_per_metre);
    let (orientation, start, end) = if framing.is_turned {
        (SliderOrientation::Horizontal, at.x - width, at.x - width + length)
    } else {
        (SliderOrientation::Vertical, at.y + width, at.y + width - length)
    };
    // The input is a share, but the handle shows and rounds it as a width.
    let of_length = picture.units().unit(Quantity::Thickness);
    let as_width = Unit { size: of_length.size / height, ..of_length };
    let values =
        Scale::linear(as_width, Interval::new(0.0, 0.98)).between_pixels(start, start + 0.98 * (end - start));
    let input = Input { place: Place::Layer(index), key: Key::of_item(&layer::FRACTION, 0) };
    let mut knob = Knob::of_input(picture, input, orientation, values, at)?;
    knob.reading.name = wording::width_of_part(design, index);
    knob.reading.text = picture.units().show_entry(Quantity::Thickness, first.fraction * height);
    framing.body.holds(at).then_some((knob, width))
}

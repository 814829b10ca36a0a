//! The lower layer of the picture: the colours, and what stands on them whatever the temperatures are.

use heatstack_core::physics::{
    basics::{Interval, Side},
    design::{Border, Design, Edge},
    solve::section::SectionField,
};

use super::{
    contours::ContourMap,
    flow,
    framing::{BAND, Framing, LEGEND_HEIGHT},
    outlines, samples, wording,
};
use crate::{
    browser::{pixels::Point, text::Font},
    figure::{
        drawing::{Drawing, Paint},
        rect::Rect,
        views::colour_scale::ColourScale,
    },
    look::Theme,
};

/// The temperatures are drawn in this many bands of colour. A rough field gets half as many.
const BANDS: u32 = 64;
/// A fluid fades out in this many steps.
const FADING_STEPS: u32 = 10;

pub struct Ground {
    pub drawing: Drawing,
    pub map: ContourMap,
    /// The labels that it has put on the body.
    pub occupied: Vec<Rect>,
}

pub fn draw(design: &Design, field: &SectionField, framing: &Framing, theme: Theme) -> Ground {
    let (mut drawing, map) = (Drawing::default(), samples::sample(field, framing));
    let colours = ColourScale { temperatures: field.all_temperatures() };
    for border in Border::ALL {
        draw_surroundings(&mut drawing, design, field, framing, border, theme);
    }
    draw_bands(&mut drawing, field, framing, &map, colours);
    let share = flow::draw(&mut drawing, field, framing);
    let occupied = outlines::draw(&mut drawing, design, field, framing, theme);

    let (font, legend) = (Font::regular(12.0), wording::legend(share, field.repeats(), framing.size.width));
    let centre = Point::new(framing.size.width / 2.0, framing.size.height - LEGEND_HEIGHT / 2.0);
    drawing.text(font.fit(&legend, framing.size.width), centre, font, theme.muted());
    Ground { drawing, map, occupied }
}

/// Each band covers all values above its own, so that no gap shows between two bands.
fn draw_bands(
    drawing: &mut Drawing,
    field: &SectionField,
    framing: &Framing,
    map: &ContourMap,
    colours: ColourScale,
) {
    if colours.is_uniform() {
        return drawing.rect(framing.body, colours.paint(colours.temperatures.low));
    }
    let values = Interval::around(colours.temperatures.ends().map(|end| field.value_for(end)));
    let bands = if field.error.is_some() { BANDS } else { BANDS / 2 };
    let value_at = |band: f64| values.low + values.span() * band / f64::from(bands);
    let paint = |band: u32| colours.paint(field.temperature_for(value_at(f64::from(band) + 0.5)));
    drawing.rect(framing.body, paint(0));
    for band in 1..bands {
        let corners = framing.pixels(&map.area_above(value_at(band.into())), 0.0);
        if !corners.is_empty() {
            drawing.polygon(corners, paint(band));
        }
    }
}

/// The strip beside a border that lies between two distances from the body.
pub fn beside(framing: &Framing, border: Border, distances: Interval) -> Rect {
    let (body, Interval { low, high }) = (framing.body, distances);
    match (border, framing.is_turned) {
        (Border::Face(Side::Inside), true) | (Border::Edge(Edge::Top), false) => {
            Rect { top: body.top - high, bottom: body.top - low, ..body }
        }
        (Border::Face(Side::Outside), true) | (Border::Edge(Edge::Bottom), false) => {
            Rect { top: body.bottom + low, bottom: body.bottom + high, ..body }
        }
        (Border::Edge(Edge::Bottom), true) | (Border::Face(Side::Inside), false) => {
            Rect { left: body.left - high, right: body.left - low, ..body }
        }
        (Border::Edge(Edge::Top), true) | (Border::Face(Side::Outside), false) => {
            Rect { left: body.right + low, right: body.right + high, ..body }
        }
    }
}

/// A fluid glows in the colour of its temperature. An insulated border has a grey bar.
fn draw_surroundings(
    drawing: &mut Drawing,
    design: &Design,
    field: &SectionField,
    framing: &Framing,
    border: Border,
    theme: Theme,
) {
    let strip = |reach: f64| beside(framing, border, Interval::new(0.0, reach));
    if let Some(temperature) = field.driving[border] {
        let colour = ColourScale { temperatures: field.all_temperatures() }.paint(temperature).colour;
        if field.is_held(border) {
            return drawing.rect(strip(5.0), Paint::opaque(colour));
        }
        for step in 1..=FADING_STEPS {
            drawing.rect(strip(BAND * f64::from(step) / f64::from(FADING_STEPS)), Paint::new(colour, 0.045));
        }
    } else if design.is_insulated_at(border) && (matches!(border, Border::Face(_)) || !field.repeats()) {
        drawing.rect(strip(5.0), Paint::new(theme.muted(), 0.45));
    }
}

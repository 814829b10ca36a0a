//! Draws the materials of a section: their edges on the field, their names, and the longer piece of wall
//! above.

use heatstack_core::{
    fields::names,
    physics::{
        basics::Interval,
        design::{Design, Place},
        solve::section::SectionField,
    },
};

use super::framing::{BAND, Framing, starts_of_repeats};
use crate::{
    browser::{pixels::Point, text::Font},
    figure::{
        drawing::{Drawing, Paint},
        rect::Rect,
    },
    look::{Look, Rgb, Theme},
};

/// A sheet that would be thinner than this many pixels is drawn this thick.
const LEAST_WIDTH: f64 = 2.5;
const EDGE: Rgb = Rgb(0x11151c);
const NAME_FONT: Font = Font { size: 12.0, bold: false };
const NAME_HEIGHT: f64 = 14.0;

/// A rectangle of one material, in the first repeat. Its sizes are in m.
struct Piece {
    xs: Interval,
    ys: Interval,
    colour: Rgb,
    /// Only a part of a side-by-side layer has one.
    name: Option<String>,
    /// Whether it is the widest part of its layer, or the whole layer.
    is_filling: bool,
}

/// Returns the places of the names that it has written on the body.
pub fn draw(
    drawing: &mut Drawing,
    design: &Design,
    field: &SectionField,
    framing: &Framing,
    theme: Theme,
) -> Vec<Rect> {
    let pieces = pieces(design, field, theme);
    let mut on_body = Vec::new();
    for start in framing.repeats(field) {
        for piece in pieces.iter().filter(|piece| !piece.is_filling) {
            let ys = Interval::new(
                (start + piece.ys.low).max(framing.seen.low),
                (start + piece.ys.high).min(framing.seen.high),
            );
            if !ys.is_empty() {
                on_body.push((piece, framing.rect(piece.xs, ys)));
            }
        }
    }
    draw_layers(drawing, design, framing, theme);
    on_body.iter().for_each(|&(_, area)| draw_part(drawing, area));
    if framing.has_names {
        name_layers(drawing, design, framing, theme);
    }
    if let Some(area) = framing.overview {
        draw_overview(drawing, &pieces, field, framing, area, theme);
    }
    name_parts(drawing, &on_body, framing, theme)
}

fn pieces(design: &Design, field: &SectionField, theme: Theme) -> Vec<Piece> {
    let mut pieces = Vec::new();
    for (index, layer) in design.layers.iter().enumerate().filter(|(_, layer)| layer.thickness() > 0.0) {
        let (xs, mut ys) =
            (Interval::new(design.depth_of(index), design.depth_of(index + 1)), Interval::default());
        let widest = layer.parts().iter().max_by(|a, b| a.fraction.total_cmp(&b.fraction));
        if widest.is_none() {
            let (ys, colour) =
                (Interval::new(0.0, field.height()), theme.fill_of(design, Place::Layer(index)));
            pieces.push(Piece { xs, ys, colour, name: None, is_filling: true });
        }
        for (number, part) in layer.parts().iter().enumerate() {
            ys = Interval::new(ys.high, ys.high + part.fraction * field.height());
            let (name, is_filling) =
                (names::part(part, number), widest.is_some_and(|widest| widest.k == part.k));
            pieces.push(Piece {
                xs,
                ys,
                colour: Look::of_name(&name).fill(theme),
                name: Some(name),
                is_filling,
            });
        }
    }
    pieces
}

fn at_least_visible(area: Rect) -> Rect {
    Rect::around(area.centre(), area.width().max(LEAST_WIDTH), area.height().max(LEAST_WIDTH))
}

fn corners(Rect { left, top, right, bottom }: Rect) -> Vec<Point> {
    [(left, top), (right, top), (right, bottom), (left, bottom), (left, top)]
        .map(|(x, y)| Point::new(x, y))
        .into()
}

/// A thin sheet is a solid line. Any other part has an outline.
fn draw_part(drawing: &mut Drawing, area: Rect) {
    if area.width().min(area.height()) < 2.0 * LEAST_WIDTH {
        drawing.rect(at_least_visible(area), Paint::new(EDGE, 0.9));
    } else {
        drawing.rect(area, Paint::new(EDGE, 0.1));
        drawing.line(corners(area), 1.6, Paint::new(EDGE, 0.85));
    }
}

/// A line between two layers. A layer that is too thin to see, such as a foil, is a thicker one.
fn draw_layers(drawing: &mut Drawing, design: &Design, framing: &Framing, theme: Theme) {
    let across = |from: f64, to: f64| framing.rect(Interval::new(from, to), framing.seen);
    for (index, layer) in design.layers.iter().enumerate() {
        let (start, end) = (design.depth_of(index), design.depth_of(index + 1));
        let is_thin = layer.thickness() * framing.pixels_per_metre < LEAST_WIDTH;
        if is_thin && layer.parts().is_empty() {
            drawing.rect(
                at_least_visible(across(start, end)),
                Paint::opaque(theme.fill_of(design, Place::Layer(index))),
            );
        } else if !is_thin {
            drawing.line(corners(across(start, end)), 1.0, Paint::new(EDGE, 0.4));
        }
    }
}

/// The names stand in the margin, each as near to its layer as the others allow.
fn name_layers(drawing: &mut Drawing, design: &Design, framing: &Framing, theme: Theme) {
    let middle = |index: usize| {
        framing
            .rect(Interval::new(design.depth_of(index), design.depth_of(index + 1)), framing.seen)
            .centre()
            .y
    };
    let (count, body) = (design.layers.len(), framing.body);
    let (top, bottom) = (body.top - BAND + NAME_HEIGHT, body.bottom + BAND - NAME_HEIGHT / 2.0);
    if (count - 1) as f64 * NAME_HEIGHT > bottom - top {
        return;
    }
    let (right, mut earliest) = (
        body.left - if design.section.as_ref().is_some_and(|own| own.edges.is_some()) { BAND } else { 0.0 },
        top,
    );
    for index in 0..count {
        let latest = bottom - (count - 1 - index) as f64 * NAME_HEIGHT;
        let y = middle(index).max(earliest).min(latest);
        let name = NAME_FONT.fit(&names::layer(&design.layers[index], index), right - 24.0);
        drawing.text_until(name, Point::new(right - 22.0, y), NAME_FONT, theme.ink());
        drawing.line(
            vec![Point::new(right - 18.0, y), Point::new(right - 2.0, middle(index))],
            1.0,
            Paint::new(theme.muted(), 0.8),
        );
        earliest = y + NAME_HEIGHT;
    }
}

/// Names each kind of part once, at the largest piece of it in the last repeat.
fn name_parts(
    drawing: &mut Drawing,
    on_body: &[(&Piece, Rect)],
    framing: &Framing,
    theme: Theme,
) -> Vec<Rect> {
    let (mut named, mut occupied) = (Vec::new(), Vec::<Rect>::new());
    let depth = |area: Rect| if framing.is_turned { area.height() } else { area.width() };
    for &(piece, area) in on_body.iter().rev().filter(|(_, area)| depth(*area) > 4.0 * NAME_HEIGHT) {
        let Some(name) = piece.name.as_ref().filter(|name| !named.contains(name)) else { continue };
        let text = NAME_FONT.fit(name, 110.0);
        let width = NAME_FONT.width(&text) + 10.0;
        let x = if width < area.width() { area.centre().x } else { area.right + 4.0 + width / 2.0 };
        let plate = Rect::around(Point::new(x, area.top + 0.3 * area.height()), width, NAME_HEIGHT + 3.0);
        if framing.body.encloses(plate) && !occupied.iter().any(|other| other.overlaps(plate)) {
            drawing.rect(plate, Paint::new(theme.paper(), 0.9));
            drawing.text(text, plate.centre(), NAME_FONT, theme.ink());
            named.push(name);
            occupied.push(plate);
        }
    }
    occupied
}

/// A longer piece of the wall, to a smaller scale. A frame marks the part that is seen below.
fn draw_overview(
    drawing: &mut Drawing,
    pieces: &[Piece],
    field: &SectionField,
    framing: &Framing,
    area: Rect,
    theme: Theme,
) {
    let scale = (area.height() / field.thickness()).min(framing.pixels_per_metre / 3.0);
    let half = (area.width() / scale).min(30.0 * field.height()) / 2.0;
    let shown = Interval::new(framing.seen.middle() - half, framing.seen.middle() + half);
    let rect = |xs: Interval, ys: Interval| {
        let along = |y: f64| area.centre().x + (y.max(shown.low).min(shown.high) - shown.middle()) * scale;
        let across = |x: f64| area.bottom - (field.thickness() - x) * scale;
        Rect { left: along(ys.low), right: along(ys.high), top: across(xs.low), bottom: across(xs.high) }
    };
    for is_filling in [true, false] {
        for piece in pieces.iter().filter(|piece| piece.is_filling == is_filling) {
            for start in starts_of_repeats(field, shown) {
                let part = rect(piece.xs, piece.ys.map(|y| start + y));
                if is_filling {
                    // It reaches under the next piece, so that no gap shows between them.
                    drawing.rect(
                        Rect { right: part.right + f64::from(part.width() > 0.0), ..part },
                        Paint::opaque(piece.colour),
                    );
                } else if part.width() > 0.0 {
                    drawing.rect(part, Paint::opaque(piece.colour));
                    drawing.line(corners(part), 1.0, Paint::new(theme.ink(), 0.6));
                }
            }
        }
    }
    let all_depths = Interval::new(0.0, field.thickness());
    let (frame, below) = (rect(all_depths, framing.seen), framing.body.top - BAND);
    drawing.line(corners(rect(all_depths, shown)), 1.0, Paint::new(theme.muted(), 0.4));
    drawing.line(
        corners(Rect { top: frame.top - 2.0, bottom: frame.bottom + 2.0, ..frame }),
        1.5,
        Paint::opaque(theme.ink()),
    );
    for (from, to) in [(frame.left, framing.body.left), (frame.right, framing.body.right)] {
        let line = vec![Point::new(from, frame.bottom + 2.0), Point::new(to, below + 6.0)];
        drawing.line(line, 1.0, Paint::new(theme.muted(), 0.5));
    }
}

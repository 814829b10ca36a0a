//! Draws what lies beyond a face: a fluid, insulation, fins, radiation or a heat input.

use std::f64::consts::{FRAC_PI_4, PI};

use heatstack_core::{
    physics::{
        basics::Side,
        design::{Place, layer::HeatInput},
    },
    words::names,
};

use super::{drawn::Backdrop, property::ShownProperty, texture};
use crate::{
    browser::pixels::Point,
    figure::{
        drawing::{Drawing, Paint},
        profile::{layout::Layout, wording},
        rect::Rect,
    },
    look::{Rgb, Texture, Theme},
    state::Picture,
};

/// The caption takes this many pixels at the top of the column.
const CAPTION_HEIGHT: f64 = 38.0;
const FIN_PITCH: f64 = 8.0;
const HEAT_INPUT_COLOUR: Rgb = Rgb(0xe8830c);
/// The length of an arrow or a wave is divided into this many steps.
const ARROW_STEPS: i32 = 24;

/// What is drawn for a face. It holds no temperature, so it stays the same while one is dragged.
#[derive(PartialEq)]
pub struct FaceSketch {
    colour: Rgb,
    /// The colour of the fluid or the surroundings, if there are any.
    pub background: Option<Rgb>,
    has_fins: bool,
    radiates: bool,
    heat_input: Option<InputDirection>,
    caption: &'static str,
    film: Option<ShownProperty>,
    is_insulated: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum InputDirection {
    IntoBody,
    OutOfBody,
}

impl FaceSketch {
    pub fn of(picture: &Picture, side: Side, theme: Theme) -> Self {
        let design = picture.design();
        let (face, colour) = (&design.faces[side], theme.of_face(design, side));
        let is_insulated = face.is_insulated() && !design.is_centre(side);
        let caption = if is_insulated {
            wording::INSULATED
        } else if design.is_centre(side) || face.is_endless() {
            ""
        } else {
            names::side(side)
        };
        Self {
            colour,
            background: face.has_film().then(|| colour.towards(theme.paper(), 0.91)),
            has_fins: face.fins().is_some(),
            radiates: face.radiation().is_some(),
            heat_input: face.input().map(InputDirection::of),
            caption,
            film: ShownProperty::of_film(picture, side),
            is_insulated,
        }
    }

    pub fn has_fins_or_arrows(&self) -> bool {
        self.has_fins || self.radiates || self.heat_input.is_some()
    }
}

impl InputDirection {
    fn of(input: HeatInput) -> Self {
        if input.is_cooling() { Self::OutOfBody } else { Self::IntoBody }
    }
}

pub fn draw(backdrop: &mut Backdrop, sketch: &FaceSketch, side: Side, layout: &Layout, theme: Theme) {
    let Some(column) = layout.column(Place::Face(side)).filter(|column| column.width() > 0.0) else { return };
    let (drawing, x, sign) = (&mut backdrop.drawing, layout.x.face(side), side.outward_sign());
    let below_caption = Rect { top: column.top + CAPTION_HEIGHT, ..column };
    let y_at = |share: f64| below_caption.top + share * below_caption.height();

    if let Some(background) = sketch.background {
        drawing.rect(column, Paint::opaque(background));
    }
    if sketch.is_insulated {
        let insulation = below_caption.column(x, x + 16.0 * sign);
        drawing.rect(insulation, Paint::new(theme.ink(), 0.12));
        texture::draw(drawing, Texture::Hatching, insulation, theme);
    }
    let border = layout.plot.column(x.round() - 1.0, x.round());
    drawing.rect(border, Paint::opaque(theme.ink().towards(theme.paper(), 0.5)));

    if sketch.has_fins {
        draw_fins(drawing, below_caption.column(x, layout.x.fin_tip(side)), theme);
    }
    let length = sign * (0.36 * column.width()).min(44.0);
    for share in [0.2, 0.4, 0.6, 0.8] {
        let start = Point::new(x + 3.0 * sign, y_at(share));
        // If a face has both, the heat input gets the two middle rows and radiation gets the other two.
        let is_middle_row = (0.3..0.7).contains(&share);
        if let Some(flow) = sketch.heat_input.filter(|_| is_middle_row || !sketch.radiates) {
            draw_heat_input(drawing, start, length, flow);
        } else if sketch.radiates {
            draw_radiation(drawing, start, length, sketch.colour);
        }
    }

    let colour = if sketch.is_insulated { theme.muted() } else { sketch.colour };
    backdrop.caption(sketch.caption, column, layout, colour);
    if let Some(film) = &sketch.film {
        backdrop.property(sketch.caption, film, column, layout, colour);
    }
}

/// Fills the reach of the fins with a comb.
/// Single fins would each seem to stand at a temperature of the axis.
fn draw_fins(drawing: &mut Drawing, area: Rect, theme: Theme) {
    let mut top = area.top;
    while top + FIN_PITCH / 2.0 < area.bottom {
        drawing.rect(Rect { top, bottom: top + FIN_PITCH / 2.0, ..area }, Paint::new(theme.ink(), 0.12));
        top += FIN_PITCH;
    }
}

/// Draws a straight arrow. Its length is negative if it lies to the left of its face.
fn draw_heat_input(drawing: &mut Drawing, start: Point, length: f64, flow: InputDirection) {
    let point = |step: i32| Point::new(start.x + length * f64::from(step) / f64::from(ARROW_STEPS), start.y);
    drawing.line(vec![point(4), point(21)], 1.75, Paint::new(HEAT_INPUT_COLOUR, 0.8));
    let (head, points_right) = match flow {
        InputDirection::IntoBody => (point(3), length < 0.0),
        InputDirection::OutOfBody => (point(21), length > 0.0),
    };
    drawing.arrowhead(head, if points_right { 0.0 } else { PI }, 6.0, Paint::opaque(HEAT_INPUT_COLOUR));
}

/// Draws a wave. It has no arrowhead, because radiation goes both ways.
fn draw_radiation(drawing: &mut Drawing, start: Point, length: f64, colour: Rgb) {
    let point = |step: i32| {
        let step = f64::from(step);
        Point::new(start.x + length * step / f64::from(ARROW_STEPS), start.y + 3.0 * (step * FRAC_PI_4).sin())
    };
    drawing.line((0..=ARROW_STEPS).map(point).collect(), 1.75, Paint::new(colour, 0.35));
}

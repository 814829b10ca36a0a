//! What lies beyond a face: a fluid, insulation, fins, rays.

use heatstack_core::{
    Problem,
    editing::FinShape,
    problem::{Place, Side},
};

use super::Backdrop;
use crate::{
    figure::{
        profile::{
            layout::Layout,
            shape::{Paint, Shape},
            texture,
        },
        rect::{Point, Rect},
    },
    look::{Rgb, Texture, Theme},
};

/// How much of the room beyond a face the sketched fins take.
pub const FIN_REACH: f64 = 0.36;

#[derive(PartialEq)]
pub struct FaceSketch {
    colour: Rgb,
    /// The colour of the fluid or the surroundings.
    pub wash: Option<Rgb>,
    fins: Option<(FinShape, u8)>,
    radiates: bool,
    /// Whether a heat input goes in, rather than out.
    input: Option<bool>,
    caption: &'static str,
    is_insulated: bool,
}

impl FaceSketch {
    /// Whether fins or arrows stand on the face.
    pub fn is_busy(&self) -> bool {
        self.fins.is_some() || self.radiates || self.input.is_some()
    }

    pub fn of(problem: &Problem, side: Side, theme: Theme) -> Self {
        let (face, colour) = (problem.face(side), theme.of_face(problem, side));
        let is_centre = side == Side::Inside && problem.geometry.is_solid();
        Self {
            colour,
            wash: face
                .exchange()
                .and(face.driving_temperature())
                .map(|_| colour.towards(theme.paper(), 0.91)),
            fins: face.fins().map(|fins| (FinShape::of(fins.profile), fins.count.min(5.0) as u8)),
            radiates: face.exchange().is_some_and(|exchange| exchange.radiation.is_some()),
            input: face.exchange().and_then(|exchange| exchange.input).map(|input| input.watts(1.0) >= 0.0),
            caption: if is_centre {
                ""
            } else if face.is_insulated() {
                "Insulated"
            } else {
                side.name()
            },
            is_insulated: face.is_insulated() && !is_centre,
        }
    }
}

impl Backdrop {
    pub(super) fn face(&mut self, sketch: &FaceSketch, side: Side, layout: &Layout, theme: Theme) {
        let Some(band) = layout.column(Place::Face(side)).filter(|band| band.width() > 0.0) else { return };
        let (x, way) = (layout.x.face(side), side.outwards());
        self.shapes.extend(sketch.wash.map(|wash| Shape::Rect(band, Paint(wash, 1.0))));
        if sketch.is_insulated {
            let lagging = Rect { top: band.top + 24.0, ..band.column(x, x + 16.0 * way) };
            self.shapes.push(Shape::Rect(lagging, Paint(theme.ink(), 0.12)));
            self.shapes.extend(texture::shapes(Texture::Hatching, lagging, theme));
        }
        self.shapes.push(Shape::Rect(
            layout.plot.column(x.round() - 1.0, x.round()),
            Paint(theme.ink().towards(theme.paper(), 0.5), 1.0),
        ));
        let height_at = |share: f64| band.top + 24.0 + share * (band.height() - 24.0);
        if let Some((shape, count)) = sketch.fins {
            for number in 0..count {
                let root = [x, height_at((f64::from(number) + 0.5) / f64::from(count))];
                self.fin(shape, root, way * FIN_REACH * band.width().min(200.0), theme);
            }
        }
        let reach = way * (0.36 * band.width()).min(44.0);
        for share in [0.2, 0.4, 0.6, 0.8] {
            let y = height_at(share);
            // Rays and heat input take turns where a face has both.
            match sketch.input.filter(|_| !sketch.radiates || (0.3..0.7).contains(&share)) {
                Some(goes_in) => {
                    self.arrow([x + 3.0 * way, y], reach, !goes_in, 0.0, Paint(Rgb(0xe8830c), 0.8))
                }
                None if sketch.radiates => {
                    self.arrow([x + 3.0 * way, y], reach, true, 3.0, Paint(sketch.colour, 0.35))
                }
                None => {}
            }
        }
        self.caption(
            sketch.caption,
            band,
            layout,
            if sketch.is_insulated { theme.muted() } else { sketch.colour },
        );
    }

    fn fin(&mut self, shape: FinShape, [x, y]: Point, reach: f64, theme: Theme) {
        let half_thickness = |along: f64| match shape {
            FinShape::Rectangular | FinShape::Annular => 5.0,
            FinShape::Triangular => 8.0 * (1.0 - along),
            FinShape::Parabolic => 9.0 * (1.0 - along).powi(2),
            FinShape::Pin => 3.0,
        };
        let edge = |flank: f64| {
            (0..=8)
                .map(move |step| f64::from(step) / 8.0)
                .map(move |along| [x + along * reach, y + flank * half_thickness(along)])
        };
        let outline: Vec<Point> = edge(-1.0).chain(edge(1.0).rev()).collect();
        self.shapes
            .push(Shape::Polygon(outline.clone(), Paint(theme.ink().towards(theme.paper(), 0.78), 1.0)));
        self.shapes.push(Shape::Line(outline, 1.0, Paint(theme.ink(), 0.4)));
    }

    /// A straight arrow for heat input. Radiation is a wave, with no head: it goes both ways.
    fn arrow(&mut self, [x, y]: Point, reach: f64, points_away: bool, waviness: f64, paint: Paint) {
        let point = |step: i32| {
            [
                x + reach * f64::from(step) / 24.0,
                y + waviness * (f64::from(step) * std::f64::consts::FRAC_PI_4).sin(),
            ]
        };
        let is_wave = waviness > 0.0;
        self.shapes.push(Shape::Line(
            (if is_wave { 0..=24 } else { 4..=21 }).map(point).collect(),
            1.75,
            paint,
        ));
        if !is_wave {
            let angle = if points_away == (reach > 0.0) { 0.0 } else { std::f64::consts::PI };
            self.shapes.push(Shape::arrowhead(
                point(if points_away { 21 } else { 3 }),
                angle,
                6.0,
                Paint(paint.0, 1.0),
            ));
        }
    }
}

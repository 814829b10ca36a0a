//! The still part of the profile: layers, faces, axes and rings.

mod axes;
mod faces;

use heatstack_core::{
    geometry::{Geometry, Shape as BodyShape},
    layer::{Layer, LayerKind},
    problem::{Place, Side},
    units::Units,
};

use super::{
    layout::Layout,
    shape::{Paint, Shape},
    texture,
};
use crate::{
    figure::{Font, rect::Rect},
    look::{Look, Rgb, Theme},
    state::Solved,
};
use faces::FaceSketch;

/// All that the backdrop depends on besides the layout. It is redrawn only when one of the two changes.
#[derive(PartialEq)]
pub struct Section {
    geometry: Geometry,
    layers: Vec<Layer>,
    faces: [FaceSketch; 2],
    units: Units,
    theme: Theme,
    /// The rings keep out of the curve's way.
    rings_on_top: bool,
}

impl Section {
    pub fn of(solved: &Solved, layout: &Layout, theme: Theme) -> Self {
        let problem = &solved.problem;
        let outside = problem
            .outside
            .driving_temperature()
            .unwrap_or(solved.solution.surface_temperature(Side::Outside));
        Self {
            geometry: problem.geometry,
            layers: problem.layers.clone(),
            faces: Side::BOTH.map(|side| FaceSketch::of(problem, side, theme)),
            units: solved.units(),
            theme,
            rings_on_top: problem.geometry.is_curved() && layout.y.pixel(outside) > layout.plot.centre()[1],
        }
    }

    /// The radius of each interface; in a wall, its depth.
    fn radii(&self) -> Vec<f64> {
        let mut radii = vec![self.geometry.inner_radius()];
        for layer in &self.layers {
            radii.push(radii[radii.len() - 1] + layer.thickness());
        }
        radii
    }
}

#[derive(Default)]
pub struct Backdrop {
    pub shapes: Vec<Shape>,
    /// What labels must keep off.
    pub taken: Vec<Rect>,
}

impl Backdrop {
    pub fn new(section: &Section, layout: &Layout) -> Self {
        let mut backdrop = Self::default();
        for (side, sketch) in Side::BOTH.into_iter().zip(&section.faces) {
            backdrop.face(sketch, side, layout, section.theme);
        }
        // Contacts and heaters go last, over their neighbours.
        for sheets in [false, true] {
            for (index, layer) in
                section.layers.iter().enumerate().filter(|(_, layer)| (layer.thickness() == 0.0) == sheets)
            {
                backdrop.layer(layer, index, layout, section.theme);
            }
        }
        backdrop.temperature_axis(layout, section.theme);
        backdrop.position_axis(section, layout);
        if section.geometry.is_curved() {
            backdrop.rings(section, layout);
        }
        backdrop
    }

    fn layer(&mut self, layer: &Layer, index: usize, layout: &Layout, theme: Theme) {
        let Some(band) = layout.column(Place::Layer(index)).filter(|band| band.width() > 0.0) else { return };
        if let LayerKind::SideBySide { parts, .. } = &layer.kind {
            let mut top = band.top;
            for (number, part) in parts.iter().enumerate() {
                let strip = Rect { top, bottom: top + part.fraction * band.height(), ..band };
                self.fill(strip, Look::of_name(&part.label(number)), theme);
                top = strip.bottom;
            }
        } else {
            self.fill(band, Look::of(layer, index), theme);
        }
        let edge = if matches!(layer.kind, LayerKind::Gap { .. }) { 2.5 } else { 1.0 };
        for x in [band.left, band.right].into_iter().filter(|&x| x < layout.plot.right) {
            self.shapes.push(Shape::Rect(
                band.column(x.round() - edge / 2.0 - 0.5, x.round() + edge / 2.0 - 0.5),
                Paint(theme.ink().towards(theme.paper(), 0.5), 1.0),
            ));
        }
        self.caption(&layer.label(index), band, layout, theme.ink());
    }

    fn fill(&mut self, band: Rect, look: Look, theme: Theme) {
        self.shapes.push(Shape::Rect(band, Paint(look.fill(theme), 1.0)));
        self.shapes.extend(texture::shapes(look.texture, band, theme));
    }

    /// A name at the top of a band, if enough of it fits.
    fn caption(&mut self, name: &str, band: Rect, layout: &Layout, colour: Rgb) {
        let font = Font::regular(layout.font(false).size - 1.0);
        let text = font.fit(name, band.width() - 6.0);
        if text == name || text.chars().count() > 6 {
            let centre = [band.centre()[0], band.top + 12.0];
            self.taken.push(Rect::around(centre, font.width(&text), font.size + 2.0));
            self.shapes.push(Shape::Text(text, centre, font, colour));
        }
    }

    /// The cross-section of a pipe or sphere, to scale, beyond the outside face.
    fn rings(&mut self, section: &Section, layout: &Layout) {
        let (plot, theme) = (layout.plot, section.theme);
        let fins = if section.faces[1].is_busy() { faces::FIN_REACH } else { 0.0 };
        let room = plot.right - layout.x.beyond(Side::Outside, fins);
        let outer = (room / 2.0 - 6.0).min(0.19 * plot.height()).min(66.0);
        if outer < 12.0 {
            return;
        }
        let y = if section.rings_on_top { plot.top + 24.0 + outer } else { plot.bottom - 8.0 - outer };
        let centre = [plot.right - room.min(2.0 * outer + 36.0) / 2.0, y];
        let radii = section.radii();
        let scale = outer / radii[radii.len() - 1];
        let fills =
            section.layers.iter().enumerate().map(|(index, layer)| Look::of(layer, index).fill(theme));
        let fills: Vec<Rgb> =
            [section.faces[0].wash.unwrap_or(theme.paper())].into_iter().chain(fills).collect();
        for (radius, fill) in radii.into_iter().zip(fills).rev().filter(|(radius, _)| *radius > 0.0) {
            self.shapes.push(Shape::Disc(
                centre,
                radius * scale + 0.4,
                Paint(theme.ink().towards(theme.paper(), 0.45), 1.0),
            ));
            self.shapes.push(Shape::Disc(centre, (radius * scale - 0.4).max(0.0), Paint(fill, 1.0)));
        }
        if section.geometry.shape() == BodyShape::Sphere {
            // An equator tells a ball from a tube.
            let point = |step: i32| {
                let (sin, cos) = (f64::from(step) * std::f64::consts::PI / 16.0).sin_cos();
                [centre[0] + outer * cos, centre[1] + 0.3 * outer * sin]
            };
            let paint = Paint(theme.ink(), 0.45);
            self.shapes.push(Shape::Line((0..=16).map(point).collect(), 1.0, paint));
            self.shapes.extend(Shape::dashed(&(16..=32).map(point).collect::<Vec<_>>(), 1.0, paint));
        }
        self.taken.push(Rect::around(centre, 2.0 * outer, 2.0 * outer));
    }
}

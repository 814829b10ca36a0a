//! The lines of the profile, in pixels. They may still reach beyond the plot.

use heatstack_core::{
    document::LayerWidths,
    physics::{basics::Side, solve::network::Node},
};

use super::layout::{Layout, has_two_handles};
use crate::{browser::pixels::Point, figure::rect::Rect, state::Picture};

/// A curve is drawn as straight pieces that are about this many pixels wide.
const PIECE_WIDTH: f64 = 8.0;
const FIN_PIECES: u32 = 24;

#[derive(Default)]
pub struct Curves {
    /// The temperature in the layers and in the fluids.
    pub solid: Vec<Vec<Point>>,
    /// The parts where no matter has a temperature: across a vacuum, and on the way to the surroundings.
    pub dashed: Vec<Vec<Point>>,
    /// Lines to compare with: the profile with a constant k, or during a run, the steady state.
    pub faint: Vec<Vec<Point>>,
}

impl Curves {
    pub fn new(picture: &Picture, layout: &Layout) -> Self {
        let mut curves = Self::default();
        let mut line = through_film(picture, layout, Side::Inside);
        line.reverse();
        for (index, layer) in picture.design().layers.iter().enumerate() {
            let offsets = sample_offsets(picture, layout, index);
            let mut points: Vec<Point> =
                offsets.iter().map(|&offset| layout.point_in(picture, index, offset)).collect();
            // The outer face is added by itself, because no offset reaches it in a layer without thickness.
            points.push(layout.interface_point(picture, index + 1));
            curves.faint.extend(with_constant_k(picture, layout, index, &offsets, &points));
            if layer.is_vacuum() {
                curves.solid.push(std::mem::take(&mut line));
                curves.dashed.push(points);
            } else {
                line.extend(points);
            }
        }
        line.extend(through_film(picture, layout, Side::Outside));
        curves.solid.push(line);
        for side in Side::BOTH {
            curves.dashed.extend(to_surroundings(picture, layout, side));
            if let Some(&tip) = along_fin(picture, layout, side).last() {
                // The fin is warmer or colder than the fluid, so the two lines do not join.
                let y = layout.y.pixel(picture.profile.driving[side].unwrap_or_default());
                curves.solid.push(vec![Point::new(tip.x, y), Point::new(layout.x.beyond(side, 1.0), y)]);
            }
        }
        if let Some(steady) = picture.moment().and_then(|moment| moment.steady.as_ref()) {
            curves.faint.extend(Self::new(steady, layout).solid);
        }
        curves
    }

    /// The pieces of the lines that lie in this area.
    pub fn clipped_to(&self, area: Rect) -> Self {
        Self {
            solid: area.clip_lines(&self.solid),
            dashed: area.clip_lines(&self.dashed),
            faint: area.clip_lines(&self.faint),
        }
    }
}

/// The offsets at which a layer is drawn, without its outer face. A straight line needs only its start.
fn sample_offsets(picture: &Picture, layout: &Layout, layer: usize) -> Vec<f64> {
    let shell = picture.design().shell(layer);
    let (radius, thickness) = (shell.radius, shell.thickness);
    if thickness == 0.0 {
        return vec![0.0];
    }
    if layer >= picture.design().counted_layers() {
        // The drop across the film in a ventilated space is drawn over the first part of that space.
        return vec![0.0, 0.3 * thickness];
    }
    if let Some(shares) = picture.profile.samples_in(layer) {
        return shares.iter().map(|share| share * thickness).collect();
    }
    if is_straight(picture, layout, layer) {
        return vec![0.0];
    }

    // Round a small hole the profile bends most at the start, so the samples are evenly spaced in ln r.
    let is_steep = shell.geometry.is_curved() && radius > 0.0 && thickness > 3.0 * radius;
    let count = (layout.x.layer_width(layer) / PIECE_WIDTH).clamp(4.0, 100.0) as u32;
    let offset = |step: u32| {
        let share = f64::from(step) / f64::from(count);
        if is_steep { radius * (share * (thickness / radius).ln_1p()).exp_m1() } else { share * thickness }
    };
    let mut offsets: Vec<f64> = (0..count).map(offset).collect();
    if let Some(turn) = picture.steady_state().and_then(|state| state.turning_point(layer)) {
        offsets.insert(offsets.partition_point(|&offset| offset < turn), turn);
    }
    offsets
}

/// Whether the steady profile of a layer is drawn as a straight line.
fn is_straight(picture: &Picture, layout: &Layout, layer: usize) -> bool {
    let design = picture.design();
    let material_bends_it = design.layers[layer]
        .solid()
        .is_some_and(|solid| solid.generation.is_some() || solid.k.constant().is_none());
    let shape_bends_it = design.geometry.is_curved() && layout.x.widths != LayerWidths::ByResistance;
    !material_bends_it && !shape_bends_it
}

/// The steady profile that a layer with a varying k would have if k were constant.
///
/// `points` is its real profile: one point for each offset, and then the outer face.
fn with_constant_k(
    picture: &Picture,
    layout: &Layout,
    layer: usize,
    offsets: &[f64],
    points: &[Point],
) -> Option<Vec<Point>> {
    let state = picture.steady_state()?;
    let mut line = Vec::new();
    for (&offset, point) in offsets.iter().zip(points) {
        line.push(Point::new(point.x, layout.y.pixel(state.constant_k_temperature_in(layer, offset)?)));
    }
    line.push(*points.last()?);
    Some(line)
}

/// The temperature along the fins of a face, from their base to their tip. It is empty if there are none.
///
/// It is also empty if the widths stand for resistances, because the fins are then only a part of the film.
pub fn along_fin(picture: &Picture, layout: &Layout, side: Side) -> Vec<Point> {
    let Some(fin) = picture.fin(side).filter(|_| layout.x.widths != LayerWidths::ByResistance) else {
        return Vec::new();
    };
    let (base, tip) = (layout.x.face(side), layout.x.fin_tip(side));
    let point = |step: u32| {
        let share = f64::from(step) / f64::from(FIN_PIECES);
        Point::new(base + share * (tip - base), layout.y.pixel(fin.temperature(share)))
    };
    (0..=FIN_PIECES).map(point).collect()
}

/// The line from a face through its film to the edge of the plot, or else along its fins.
///
/// Its bend is only a sketch, because h does not tell how the temperature varies within the film.
fn through_film(picture: &Picture, layout: &Layout, side: Side) -> Vec<Point> {
    let fin = along_fin(picture, layout, side);
    if !fin.is_empty() {
        return fin;
    }
    let start = layout.face_point(picture, side);
    let shows_fluid = picture.design().faces[side].convection().is_some() && layout.x.room_beyond(side) > 0.0;
    let Some(fluid) = picture.profile.driving[side].filter(|_| shows_fluid) else { return vec![start] };

    let end = Point::new(layout.x.film_end(side), layout.y.pixel(fluid));
    let steps = if layout.x.widths == LayerWidths::ByResistance { 1 } else { 10 };
    let point = |step: i32| {
        let share = f64::from(step) / f64::from(steps);
        Point::new(start.x + share * (end.x - start.x), end.y + (start.y - end.y) * (1.0 - share).powi(3))
    };
    let mut line: Vec<Point> = (0..=steps).map(point).collect();
    line.push(Point::new(layout.x.beyond(side, 1.0), end.y));
    line
}

/// The line to the surroundings that a face radiates to. There is none if they share the line of the fluid.
fn to_surroundings(picture: &Picture, layout: &Layout, side: Side) -> Option<Vec<Point>> {
    let face = &picture.design().faces[side];
    let y = layout.y.pixel(face.surroundings()?);
    let end = Point::new(layout.x.beyond(side, 1.0), y);
    if has_two_handles(face) {
        Some(vec![Point::new(layout.x.of_node(Node::Beyond(side)), y), end])
    } else if face.convection().is_none() {
        Some(vec![layout.face_point(picture, side), Point::new(layout.x.film_end(side), y), end])
    } else {
        None
    }
}

#[cfg(test)]
mod tests {
    use heatstack_core::physics::laws::geometry::Geometry;

    use super::*;
    use crate::{browser::pixels::Size, state::picture};

    #[test]
    fn the_temperature_in_a_sphere_falls_as_one_over_r() {
        let wall =
            picture(r#"{"temperature": 100}"#, r#"{"thickness": 0.1, "k": 1}"#, r#"{"temperature": 0}"#);
        let mut problem = wall.problem;
        problem.design.geometry = Geometry::Sphere { inner_radius: 0.1 };
        let sphere = Picture::new(problem).unwrap();
        let layout = Layout::new(&sphere, Size::new(1000.0, 400.0)).unwrap();

        let line = &Curves::new(&sphere, &layout).solid[0];
        assert!(line.len() > 50);
        for point in line {
            let radius = 0.1 + 0.1 * (point.x - layout.x.edges[0]) / layout.x.layer_width(0);
            assert!((layout.y.shown_at(point.y) - (20.0 / radius - 100.0)).abs() < 1e-9);
        }
    }
}

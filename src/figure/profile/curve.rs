//! The lines of the profile, in pixels and not yet cut to the plot.

use heatstack_core::{
    conductivity::Conductivity,
    layer::LayerKind,
    network::Anchor,
    problem::{Axis, Side},
};

use super::{layout::Layout, x_axis::has_two_handles};
use crate::{
    figure::rect::Point,
    state::{Moment, Solved},
};

/// A curve is drawn as straight pieces about this many px long.
const PIECE: f64 = 8.0;

#[derive(Default)]
pub struct Curves {
    /// The temperature of matter.
    pub solid: Vec<Vec<Point>>,
    /// Steps across nothing: a vacuum, or the way to the surroundings.
    pub dashed: Vec<Vec<Point>>,
    /// What a varying k is to be compared with; or over time, the steady state.
    pub faint: Vec<Vec<Point>>,
}

impl Curves {
    pub fn new(solved: &Solved, layout: &Layout) -> Self {
        let mut curves = Self::default();
        let mut line = film(solved, layout, Side::Inside);
        line.reverse();
        for (index, layer) in solved.problem.layers.iter().enumerate() {
            let offsets = offsets(solved, layout, index);
            let mut points: Vec<Point> =
                offsets.iter().map(|&offset| layout.point_in(solved, index, offset)).collect();
            // A contact has no offset at which its far side could be asked for.
            let end = [layout.x.edges[index + 1], layout.y.pixel(solved.solution.temperatures[index + 1])];
            points.push(end);
            let plain = |(&offset, point): (&f64, &Point)| {
                Some([point[0], layout.y.pixel(solved.solution.constant_k_temperature_in(index, offset)?)])
            };
            if solved.moment.is_none() {
                curves.faint.extend(
                    offsets.iter().zip(&points).map(plain).chain([Some(end)]).collect::<Option<Vec<Point>>>(),
                );
            }
            if layer.is_vacuum() {
                curves.solid.push(std::mem::take(&mut line));
                curves.dashed.push(points);
            } else {
                line.extend(points);
            }
        }
        line.extend(film(solved, layout, Side::Outside));
        curves.solid.push(line);
        curves.dashed.extend(Side::BOTH.into_iter().filter_map(|side| surroundings(solved, layout, side)));
        let steady = solved.moment.as_ref().and_then(|moment| moment.steady.as_ref());
        curves.faint.extend(steady.into_iter().flat_map(|steady| Self::new(steady, layout).solid));
        curves
    }
}

/// Where to sample a layer, short of its outer face. A straight profile needs its start alone.
fn offsets(solved: &Solved, layout: &Layout, index: usize) -> Vec<f64> {
    let (problem, layer) = (&solved.problem, &solved.problem.layers[index]);
    let bends = matches!(&layer.kind, LayerKind::Solid { k, generation, .. } if generation.is_some() || !matches!(k, Conductivity::Constant(_)));
    let (radius, thickness) = (problem.radius_of(index), layer.thickness());
    if let Some(Moment { film, .. }) = solved.moment.as_ref().filter(|_| thickness > 0.0) {
        return film.run.sample_shares(index).map(|share| share * thickness).collect();
    }
    if thickness == 0.0 || !bends && (!problem.geometry.is_curved() || layout.x.axis == Axis::ByResistance) {
        return vec![0.0];
    }
    let count = ((layout.x.edges[index + 1] - layout.x.edges[index]) / PIECE).clamp(4.0, 100.0) as u32;
    // On a small bore the profile bends hardest at the start, so there the samples go by the logarithm of the radius.
    let is_steep = problem.geometry.is_curved() && radius > 0.0 && thickness > 3.0 * radius;
    let offset = |along: f64| {
        if is_steep { radius * (along * (thickness / radius).ln_1p()).exp_m1() } else { along * thickness }
    };
    let mut offsets: Vec<f64> = (0..count).map(|step| offset(f64::from(step) / f64::from(count))).collect();
    if let Some(turn) = solved.solution.turning_point(index) {
        offsets.insert(offsets.partition_point(|&offset| offset < turn), turn);
    }
    offsets
}

/// From a face out through its film to the side of the plot. The bend is a sketch, as h says nothing of its shape.
fn film(solved: &Solved, layout: &Layout, side: Side) -> Vec<Point> {
    let start = layout.face_point(solved, side);
    let Some(convection) =
        solved.problem.face(side).convection().filter(|_| layout.x.room_beyond(side) > 0.0)
    else {
        return vec![start];
    };
    let swing = solved
        .moment
        .as_ref()
        .zip(solved.problem.cycle(side))
        .map_or(0.0, |(moment, cycle)| cycle.offset_at(moment.frame.time));
    let (end, level) = (layout.x.film_end(side), layout.y.pixel(convection.fluid + swing));
    let steps = if layout.x.axis == Axis::ByResistance { 1 } else { 10 };
    let point = |along: f64| {
        [start[0] + along * (end - start[0]), level + (start[1] - level) * (1.0 - along).powi(3)]
    };
    (0..=steps)
        .map(|step| point(f64::from(step) / f64::from(steps)))
        .chain([[layout.x.beyond(side, 1.0), level]])
        .collect()
}

fn surroundings(solved: &Solved, layout: &Layout, side: Side) -> Option<Vec<Point>> {
    let face = solved.problem.face(side);
    let level = layout.y.pixel(face.exchange()?.surroundings()?);
    let far = [layout.x.beyond(side, 1.0), level];
    if has_two_handles(face) {
        return Some(vec![[layout.x.anchor(Anchor::Beyond(side)), level], far]);
    }
    face.convection()
        .is_none()
        .then(|| vec![layout.face_point(solved, side), [layout.x.film_end(side), level], far])
}

#[cfg(test)]
mod tests {
    use heatstack_core::geometry::Geometry;

    use super::*;
    use crate::state::solved;

    #[test]
    fn a_sphere_falls_as_one_over_r() {
        let mut problem =
            solved(r#"{"temperature": 100}"#, r#"{"thickness": 0.1, "k": 1}"#, r#"{"temperature": 0}"#)
                .problem;
        problem.geometry = Geometry::Sphere { inner_radius: 0.1 };
        let sphere = Solved::new(problem).unwrap();
        let layout = Layout::new(&sphere, [1000.0, 400.0]).unwrap();
        let line = &Curves::new(&sphere, &layout).solid[0];
        assert!(line.len() > 50);
        for [x, y] in line {
            let radius = 0.1 + 0.1 * (x - layout.x.edges[0]) / (layout.x.edges[1] - layout.x.edges[0]);
            assert!((layout.y.shown_at(*y) - (20.0 / radius - 100.0)).abs() < 1e-9);
        }
    }
}

//! Where each layer lies across the plot.

use heatstack_core::{
    Problem,
    face::Face,
    network::Anchor,
    problem::{Axis, Side},
};

use crate::{figure::rect::Rect, state::Solved};

/// To scale, no layer is drawn thinner than this many px, so that a foil can be seen and pointed at.
const THINNEST: f64 = 7.0;

#[derive(Clone, Debug, PartialEq)]
pub struct XAxis {
    /// The x of each interface. During a drag some may lie beyond the plot.
    pub edges: Vec<f64>,
    /// On the to-scale axis.
    pub ruler: Option<Ruler>,
    pub axis: Axis,
    /// By resistance, the K/W that a pixel stands for.
    pub resistance_per_pixel: Option<f64>,
    /// Where the two faces' handles stand while no thickness is being dragged.
    pub resting_span: [f64; 2],
    /// By resistance, the width of each face's film.
    films: [f64; 2],
    /// How far out from each face its handle stands, as a share of the room there.
    handle_shares: [f64; 2],
    ends: [f64; 2],
}

#[derive(Clone, Debug, PartialEq)]
pub struct Ruler {
    pub pixels_per_metre: f64,
    /// What each layer is drawn wider than it is.
    pub padding: Vec<f64>,
}

/// The axis that a problem is drawn on. A solid core has no finite resistance to draw by, and drawing by
/// resistance would give hidden answers away.
pub fn axis_of(problem: &Problem) -> Axis {
    match problem.display.axis {
        Axis::ByResistance if problem.geometry.is_solid() || problem.hides_answers() => Axis::ToScale,
        axis => axis,
    }
}

/// Whether a face radiates to surroundings that have a handle beside the fluid's.
pub fn has_two_handles(face: &Face) -> bool {
    face.convection().is_some()
        && face.exchange().and_then(|exchange| exchange.radiation?.surroundings).is_some()
}

impl XAxis {
    pub fn new(solved: &Solved, plot: Rect, is_compact: bool, held: Option<&Ruler>) -> Self {
        let (problem, solution) = (&solved.problem, &solved.solution);
        let axis = axis_of(problem);
        let margins = Side::BOTH.map(|side| margin(problem, side, plot.width(), is_compact));
        let room = plot.width() - margins[0] - margins[1];
        let thicknesses: Vec<f64> = problem.layers.iter().map(|layer| layer.thickness()).collect();
        let (mut films, mut ruler, mut resistance_per_pixel) = ([0.0; 2], None, None);
        let widths: Vec<f64> = match axis {
            Axis::ToScale => {
                // A thicker pinned design is given room, up to a point.
                let pinned = solved.pinned.as_ref().map_or(0.0, |pinned| pinned.problem.thickness());
                let share =
                    if pinned > problem.thickness() { (problem.thickness() / pinned).max(0.4) } else { 1.0 };
                let fitted =
                    ruler.insert(held.cloned().unwrap_or_else(|| Ruler::fit(&thicknesses, share * room)));
                let padding = |layer: usize| fitted.padding.get(layer).copied().unwrap_or(0.0);
                thicknesses
                    .iter()
                    .enumerate()
                    .map(|(layer, thickness)| thickness * fitted.pixels_per_metre + padding(layer))
                    .collect()
            }
            Axis::Equal => share_out(
                thicknesses.iter().map(|&thickness| f64::from(u8::from(thickness > 0.0))).collect(),
                room,
            ),
            Axis::ByResistance => {
                let layers = (0..thicknesses.len()).map(|layer| solution.layer_resistance(layer));
                let resistances: Vec<f64> =
                    Side::BOTH.map(|side| solution.film_resistance(side)).into_iter().chain(layers).collect();
                resistance_per_pixel =
                    Some(resistances.iter().filter(|resistance| resistance.is_finite()).sum::<f64>() / room);
                let mut widths = share_out(resistances, room);
                films = [widths.remove(0), widths.remove(0)];
                widths
            }
        };
        let is_bare = widths.iter().chain(&films).all(|&width| width == 0.0);
        let mut edges = vec![plot.left + margins[0] + films[0] + if is_bare { room / 2.0 } else { 0.0 }];
        for width in widths {
            edges.push(edges[edges.len() - 1] + width);
        }
        let handle_shares =
            Side::BOTH.map(|side| if has_two_handles(problem.face(side)) { 0.42 } else { 0.62 });
        let resting_span = [
            plot.left + margins[0] * (1.0 - handle_shares[0]),
            plot.right - margins[1] * (1.0 - handle_shares[1]),
        ];
        Self {
            edges,
            ruler,
            axis,
            resistance_per_pixel,
            resting_span,
            films,
            handle_shares,
            ends: [plot.left, plot.right],
        }
    }

    pub fn face(&self, side: Side) -> f64 {
        self.edges[side.pick(0, self.edges.len() - 1)]
    }

    /// Where a face's film ends and the fluid is at its own temperature.
    pub fn film_end(&self, side: Side) -> f64 {
        let width = if self.axis == Axis::ByResistance {
            self.films[side.pick(0, 1)]
        } else {
            (0.36 * self.room_beyond(side)).min(56.0)
        };
        self.face(side) + side.outwards() * width
    }

    /// A share of the way from a face to the side of the plot. By resistance, the way starts beyond the film.
    pub fn beyond(&self, side: Side, share: f64) -> f64 {
        let film = self.films[side.pick(0, 1)];
        self.face(side) + side.outwards() * (film + share * (self.room_beyond(side) - film))
    }

    pub fn room_beyond(&self, side: Side) -> f64 {
        (side.outwards() * (self.ends[side.pick(0, 1)] - self.face(side))).max(0.0)
    }

    /// The x of a node of the network.
    pub fn anchor(&self, anchor: Anchor) -> f64 {
        match anchor {
            Anchor::Beyond(side) => self.beyond(side, self.handle_shares[side.pick(0, 1)]),
            Anchor::Interface(index) => self.edges[index],
        }
    }

    pub fn in_layer(&self, problem: &Problem, layer: usize, offset: f64) -> f64 {
        let thickness = problem.layers[layer].thickness();
        let along = match self.axis {
            _ if offset <= 0.0 => 0.0,
            Axis::ByResistance => {
                let resistance =
                    |offset: f64| problem.geometry.unit_resistance(problem.radius_of(layer), offset);
                resistance(offset) / resistance(thickness)
            }
            _ => offset / thickness,
        };
        self.edges[layer] + along * (self.edges[layer + 1] - self.edges[layer])
    }

    /// The inverse of [`Self::in_layer`].
    pub fn offset_at(&self, problem: &Problem, layer: usize, x: f64) -> f64 {
        let (mut low, mut high) = (0.0, problem.layers[layer].thickness());
        for _ in 0..40 {
            let middle = f64::midpoint(low, high);
            *(if self.in_layer(problem, layer, middle) < x { &mut low } else { &mut high }) = middle;
        }
        high
    }
}

/// The room beyond a face, for what is drawn there.
fn margin(problem: &Problem, side: Side, width: f64, is_compact: bool) -> f64 {
    let face = problem.face(side);
    let usual = (0.14 * width).clamp(52.0, 140.0);
    let room = match face.exchange() {
        _ if side == Side::Inside && problem.geometry.is_solid() => 0.25 * usual,
        _ if has_two_handles(face) || face.fins().is_some() => 1.5 * usual,
        Some(exchange) if exchange.radiation.is_some() => 1.3 * usual,
        Some(_) if !face.is_insulated() => usual,
        _ => (0.55 * usual).max(if is_compact { 44.0 } else { 72.0 }),
    };
    let holds_rings = side == Side::Outside && problem.geometry.is_curved();
    if holds_rings { room.max(1.15 * usual) } else { room }.min(0.3 * width)
}

/// Widths in proportion to the weights. An infinite resistance, which a still fluid can have, gets none.
fn share_out(mut weights: Vec<f64>, room: f64) -> Vec<f64> {
    weights.iter_mut().filter(|weight| !weight.is_finite()).for_each(|weight| *weight = 0.0);
    let total: f64 = weights.iter().sum();
    weights.iter().map(|weight| if total > 0.0 { room * weight / total } else { 0.0 }).collect()
}

impl Ruler {
    /// The scale at which the layers, the thin ones padded, just fill the room.
    fn fit(thicknesses: &[f64], room: f64) -> Self {
        let solid = || thicknesses.iter().copied().filter(|&thickness| thickness > 0.0);
        let thinnest = THINNEST.min(0.5 * room / solid().count() as f64);
        let mut scale = if solid().next().is_some() { room / solid().sum::<f64>() } else { 1.0 };
        // Padding a layer leaves less room, which may make another too thin; this settles within a few rounds.
        for _ in solid() {
            let padded = solid().filter(|thickness| thickness * scale < thinnest).count();
            let smaller = (room - thinnest * padded as f64)
                / solid().filter(|thickness| thickness * scale >= thinnest).sum::<f64>();
            if smaller >= scale {
                break;
            }
            scale = smaller;
        }
        Self::at_scale(thicknesses, scale, thinnest)
    }

    fn at_scale(thicknesses: &[f64], scale: f64, thinnest: f64) -> Self {
        let padding =
            |&thickness: &f64| if thickness > 0.0 { (thinnest - thickness * scale).max(0.0) } else { 0.0 };
        Self { pixels_per_metre: scale, padding: thicknesses.iter().map(padding).collect() }
    }

    /// The same scale for another stack.
    pub fn for_layers(&self, problem: &Problem) -> Self {
        let thicknesses: Vec<f64> = problem.layers.iter().map(|layer| layer.thickness()).collect();
        Self::at_scale(&thicknesses, self.pixels_per_metre, THINNEST)
    }
}

#[cfg(test)]
mod tests {
    use heatstack_core::geometry::Geometry;

    use super::*;
    use crate::state::solved;

    const PLOT: Rect = Rect { left: 0.0, top: 0.0, right: 1000.0, bottom: 300.0 };
    const FLUID: &str = r#"{"fluid": 20, "h": 10}"#;

    #[test]
    fn a_foil_stays_visible_and_the_rest_stays_to_scale() {
        let layers = r#"{"thickness": 0.2, "k": 1}, {"thickness": 1e-5, "k": 200}, {"contact": 0.1}, {"thickness": 0.1, "k": 1}"#;
        let axis = XAxis::new(&solved(FLUID, layers, FLUID), PLOT, false, None);
        let widths: Vec<f64> = axis.edges.windows(2).map(|pair| pair[1] - pair[0]).collect();
        assert!((widths[1] - THINNEST).abs() < 1e-9 && widths[2] == 0.0);
        assert!((widths[0] / widths[3] - 2.0).abs() < 1e-9);
        assert!((axis.room_beyond(Side::Inside) - axis.room_beyond(Side::Outside)).abs() < 1e-9);
    }

    #[test]
    fn by_resistance_a_pipe_is_one_straight_line() {
        let layers = r#"{"thickness": 0.05, "k": 1}, {"contact": 0.1}, {"thickness": 0.1, "k": 0.3}"#;
        let mut problem = solved(r#"{"fluid": 120, "h": 30}"#, layers, FLUID).problem;
        (problem.geometry, problem.display.axis) =
            (Geometry::Cylinder { inner_radius: 0.01, length: 1.0 }, Axis::ByResistance);
        let pipe = Solved::new(problem).unwrap();
        let axis = XAxis::new(&pipe, PLOT, false, None);
        let [start, end] = Side::BOTH.map(|side| axis.film_end(side));
        for (layer, offset) in [(0, 0.0), (0, 0.01), (2, 0.0), (2, 0.03), (2, 0.1)] {
            let x = axis.in_layer(&pipe.problem, layer, offset);
            assert!(
                (pipe.solution.temperature_in(layer, offset) - (120.0 - 100.0 * (x - start) / (end - start)))
                    .abs()
                    < 1e-9
            );
            assert!((axis.offset_at(&pipe.problem, layer, x) - offset).abs() < 1e-9);
        }
    }
}

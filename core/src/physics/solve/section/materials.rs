//! A section as rectangles of constant k, with a film or a given temperature on each border.
//!
//! This is all that the conductances between the nodes depend on. No temperature is in it.

use crate::physics::{
    basics::Side,
    design::{Border, Design, EdgeCondition, Layer, PerBorder, Place, WallSection},
    laws::conduction::Law,
    solve::{
        fault::{Fault, FaultKind, SectionMisfit},
        slab::Slab,
        steady::SteadyState,
        surface::{Surface, SurfaceState},
    },
};

/// Two edges of materials are one edge if they differ by less than this share of the height.
const SAME_EDGE: f64 = 1e-9;
/// Natural convection has no h while no heat flows, but its fluid must still fix the temperature.
const LEAST_H: f64 = 1e-15;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Materials {
    pub strata: Vec<Stratum>,
    /// Each y at which some layer changes its material, from 0 to the height. Between two lies a *row*.
    pub row_edges: Vec<f64>,
    pub repeats: bool,
    pub ties: PerBorder<Tie>,
}

/// A layer that has a thickness or a resistance.
#[derive(Clone, Debug, PartialEq)]
pub struct Stratum {
    /// The index of the layer in the design.
    pub layer: usize,
    /// It is 0 for a contact.
    pub thickness: f64,
    /// The k in each row. A contact has none.
    pub k: Vec<f64>,
    /// R″ of a contact, in m²·K/W.
    pub(super) contact: f64,
}

/// How a border is tied to its driving temperature.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Tie {
    Held,
    /// The h of convection and radiation together. It is 0 if there is neither.
    Film(f64),
}

impl Materials {
    /// `state` is the answer in one dimension. It gives each k and h that depends on a temperature.
    pub fn new(design: &Design, section: &WallSection, state: Option<&SteadyState>) -> Result<Self, Fault> {
        let shares = row_edges(design);
        let mut strata = Vec::new();
        for (index, slab) in Slab::all(design).iter().enumerate() {
            let (thickness, area) = (slab.shell.thickness, slab.shell.inner_area());
            let k = match slab.law {
                Law::Lump(0.0) => continue,
                Law::Lump(resistance) => {
                    strata.push(Stratum {
                        layer: index,
                        thickness,
                        k: Vec::new(),
                        contact: resistance * area,
                    });
                    continue;
                }
                Law::ConstantK(k) => Some(k),
                Law::VaryingK(_) => state.and_then(|state| state.mean_k(index)),
                Law::Gap(_) => state.map(|state| thickness / (area * state.layer_resistance(index))),
            };
            let k = k.ok_or(FaultKind::Section(SectionMisfit::NoMeanK).at(Place::Layer(index)))?;
            let k_of_row =
                |row: &[f64]| k_of_part(&design.layers[index], row[0].midpoint(row[1])).unwrap_or(k);
            strata.push(Stratum {
                layer: index,
                thickness,
                k: shares.windows(2).map(k_of_row).collect(),
                contact: 0.0,
            });
        }
        let ties = PerBorder::from_fn(|border| match border {
            Border::Face(side) if design.faces[side].is_held() => Tie::Held,
            Border::Face(side) => Tie::Film(film_of_face(design, side, state)),
            Border::Edge(edge) => match section.condition(edge) {
                EdgeCondition::Insulated => Tie::Film(0.0),
                EdgeCondition::Held(_) => Tie::Held,
                EdgeCondition::Exchange { fluid, .. } => Tie::Film(fluid.map_or(0.0, |fluid| fluid.h)),
            },
        });
        if ties.iter().all(|&tie| tie == Tie::Film(0.0)) {
            return Err(FaultKind::Section(SectionMisfit::NoTemperatureFixed).at(Place::Section));
        }
        let row_edges = shares.iter().map(|share| share * section.height).collect();
        Ok(Self { strata, row_edges, repeats: section.edges.is_none(), ties })
    }

    pub fn height(&self) -> f64 {
        self.row_edges[self.row_edges.len() - 1]
    }

    pub fn thickness(&self) -> f64 {
        self.strata.iter().map(|stratum| stratum.thickness).sum()
    }

    /// Whether this face and this edge are both held, and touch each other.
    pub fn have_held_corner(&self, side: Side, edge: Border) -> bool {
        let is_solid = self.strata[side.end_of(self.strata.len() - 1)].thickness > 0.0;
        is_solid && self.ties[Border::Face(side)] == Tie::Held && self.ties[edge] == Tie::Held
    }
}

impl Stratum {
    pub fn has_parts(&self) -> bool {
        self.k.iter().any(|&k| k != self.k[0])
    }
}

/// The state of a face in the answer in one dimension. A face with a constant h needs no such answer.
pub(super) fn surface(design: &Design, side: Side, state: Option<&SteadyState>) -> SurfaceState {
    state.map_or_else(|| Surface::new(design, side).state(0.0), |state| state.surfaces[side].clone())
}

fn film_of_face(design: &Design, side: Side, state: Option<&SteadyState>) -> f64 {
    let surface = surface(design, side, state);
    let h = surface.h.unwrap_or(0.0) + surface.h_radiation().unwrap_or(0.0);
    if design.faces[side].has_film() { h.max(LEAST_H) } else { h }
}

/// The share of the height at which each part of a layer ends.
fn ends_of_parts(layer: &Layer) -> impl Iterator<Item = f64> {
    let total: f64 = layer.parts().iter().map(|part| part.fraction).sum();
    layer.parts().iter().scan(0.0, move |end, part| {
        *end += part.fraction;
        Some(*end / total)
    })
}

/// The edges of the rows, as shares of the height.
fn row_edges(design: &Design) -> Vec<f64> {
    let mut shares = vec![0.0, 1.0];
    for end in design.layers.iter().flat_map(ends_of_parts) {
        if shares.iter().all(|known| (known - end).abs() > SAME_EDGE) {
            shares.insert(shares.partition_point(|&known| known < end), end);
        }
    }
    shares
}

fn k_of_part(layer: &Layer, share: f64) -> Option<f64> {
    Some(layer.parts()[ends_of_parts(layer).position(|end| end > share)?].k)
}

//! The temperatures in a section, and all that can be read from them.

use std::sync::Arc;

use super::{
    grid::{GridAxis, Stencil},
    loads::{Loads, Scaling},
    materials::{Materials, Stratum, Tie},
    pattern::{FieldPattern, GridValues},
    refinement::{self, Fineness, GridAnswer, SectionError},
};
use crate::physics::{
    basics::{ABSOLUTE_ZERO, HOTTEST, Interval, Side},
    design::{Border, DEPTH_ROUNDING, Design, PerBorder, Place, SectionPoint},
    solve::{
        caution::{Caution, CautionKind},
        check,
        fault::{Fault, FaultKind, SectionMisfit},
        steady::{self, SteadyState},
    },
};

/// To find an extreme between the nodes, each cell beside the best node is cut into this many parts.
const SEARCH_PARTS: u32 = 4;
/// A gradient is found from two places that are this share of their material apart.
const GRADIENT_STEP: f64 = 1e-4;

#[derive(Clone, Debug)]
pub struct SectionField {
    pub(super) pattern: Arc<FieldPattern>,
    pub(super) scaling: Scaling,
    /// The size of the section into the page.
    depth: f64,
    points: Vec<SectionPoint>,
    /// The temperature in a ventilated space and beyond it. The section ends at that space.
    beyond: Option<f64>,
    /// A rough field has no estimate.
    pub error: Option<SectionError>,
    /// Only a wall between two temperatures has one.
    pub u_values: Option<UValues>,
    /// The driving temperature of each border that has one.
    pub driving: PerBorder<Option<f64>>,
    /// Whether some k or h comes from the answer in one dimension.
    pub is_linearised: bool,
}

/// The U-value of a wall by each method, in W/(m²·K).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct UValues {
    pub in_two_dimensions: f64,
    /// The lower one has no heat between the strips, and the upper one has isothermal planes.
    pub bounds: Interval,
    /// That of the least conducting strip, if it filled the whole wall.
    pub of_clear_wall: f64,
}

/// A place in a section, with its temperature.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SectionSpot {
    pub at: SectionPoint,
    pub temperature: f64,
}

impl UValues {
    /// ISO 6946 takes the mean of the two bounds on the resistance.
    pub fn of_iso_6946(self) -> f64 {
        2.0 / (self.bounds.low.recip() + self.bounds.high.recip())
    }
}

impl SectionField {
    /// # Errors
    /// If the design has no section, or if that has no answer.
    pub fn new(design: &Design, fineness: Fineness) -> Result<Self, Fault> {
        let section = design.section.as_deref().ok_or(FaultKind::Section(SectionMisfit::NoSection))?;
        check::design(design)?;
        let beyond = design.ventilated_space().and(design.faces.outside.fluid());
        let design = &*design.up_to_ventilation();
        let state = match steady::solve(&Design { section: None, moisture: None, ..design.clone() }) {
            // The edges of a block may carry heat that its faces alone could not.
            Err(_) if section.is_block() && design.faces.iter().all(|face| face.is_linear()) => None,
            solved => Some(solved?),
        };
        let state = state.as_ref();
        let materials = Materials::new(design, section, state)?;
        let loads = Loads::new(design, section, &materials, state);
        let wall = state.filter(|state| state.total_resistance.is_some() && !section.is_block());
        let (driving, (loads, scaling)) = (loads.temperatures, loads.scaled(wall.is_some()));
        let GridAnswer { pattern, error } = refinement::solve(materials, &loads, fineness)?;
        let u = pattern.best.leaving[Border::Face(Side::Outside)] / section.height;
        let field = Self {
            pattern,
            scaling,
            depth: design.face_area(Side::Inside) / section.height,
            points: section.points.clone(),
            beyond,
            error,
            u_values: wall.and_then(|state| u_values(u, state)),
            driving,
            is_linearised: !design.is_linear(),
        };
        field.check_temperatures().map_err(|kind| kind.at(Place::Section))?;
        Ok(field)
    }

    fn check_temperatures(&self) -> Result<(), FaultKind> {
        let range = self.temperatures();
        if !self.pattern.best.temperatures.iter().all(|value| value.is_finite()) {
            Err(FaultKind::BalanceNotFound)
        } else if range.low < ABSOLUTE_ZERO - 1e-9 {
            Err(FaultKind::BelowAbsoluteZero)
        } else if range.high > HOTTEST {
            Err(FaultKind::TooHot)
        } else {
            Ok(())
        }
    }

    pub fn cautions(&self) -> Vec<Caution> {
        let jumps =
            self.pattern.jumps().into_iter().map(|(side, edge)| CautionKind::JumpAtCorner { side, edge });
        let too_coarse = self.error.filter(|error| !error.is_small()).map(|error| {
            let heat_rates = error.heat_rates.max(error.main_heat_rate);
            CautionKind::SectionNotAccurate { heat_rates, temperatures: error.temperatures }
        });
        let linearised = self.is_linearised.then_some(CautionKind::SectionIsLinearised);
        jumps.take(1).chain(too_coarse).chain(linearised).map(|kind| kind.at(Place::Section)).collect()
    }

    // Its parts.

    pub fn thickness(&self) -> f64 {
        self.pattern.materials.thickness()
    }

    pub fn height(&self) -> f64 {
        self.pattern.materials.height()
    }

    pub fn strata(&self) -> &[Stratum] {
        &self.pattern.materials.strata
    }

    /// Each y at which some layer changes its material, with 0 and the height.
    pub fn row_edges(&self) -> &[f64] {
        &self.pattern.materials.row_edges
    }

    pub fn repeats(&self) -> bool {
        self.pattern.materials.repeats
    }

    /// The y in the middle of the row that conducts best across the wall, and of the one that conducts least.
    /// If all rows are alike, there are none.
    pub fn best_and_least_row(&self) -> Option<[f64; 2]> {
        let edges = self.row_edges();
        let r_value = |row: usize| -> f64 {
            self.strata().iter().filter_map(|stratum| Some(stratum.thickness / stratum.k.get(row)?)).sum()
        };
        let r_values: Vec<f64> = (0..edges.len() - 1).map(r_value).collect();
        let [best, least] = [-1.0, 1.0].map(|sign| position_of_highest(&r_values, sign));
        (best != least).then(|| [best, least].map(|row| edges[row].midpoint(edges[row + 1])))
    }

    pub fn is_held(&self, border: Border) -> bool {
        self.pattern.materials.ties[border] == Tie::Held
    }

    pub fn has_sources(&self) -> bool {
        self.pattern.loads.has_sources()
    }

    /// The value at each node. [`Self::temperature_for`] says which temperature a value stands for.
    pub fn grid(&self) -> GridValues<'_> {
        let nodes = self.pattern.nodes();
        GridValues { xs: &nodes.x.positions, ys: &nodes.y.positions, values: &self.pattern.best.temperatures }
    }

    /// The same values where these lines cross. They run along y first.
    pub fn values_on(&self, xs: &[f64], ys: &[f64]) -> Vec<f64> {
        let (pattern, nodes) = (&self.pattern, self.pattern.nodes());
        let along_y: Vec<Stencil> = ys.iter().map(|&y| nodes.y.stencil_at(y)).collect();
        let column =
            |along_x: Stencil| along_y.iter().map(move |&along_y| pattern.interpolate(along_x, along_y));
        xs.iter().map(|&x| nodes.x.stencil_at(x)).flat_map(column).collect()
    }

    pub fn value_for(&self, temperature: f64) -> f64 {
        (temperature - self.scaling.offset) / self.scaling.factor
    }

    pub fn temperature_for(&self, value: f64) -> f64 {
        self.scaling.offset + self.scaling.factor * value
    }

    /// Whether two fields differ only in their scale of temperature, so that they look the same.
    pub fn looks_like(&self, other: &Self) -> bool {
        let sense = |field: &Self| field.scaling.factor.partial_cmp(&0.0);
        Arc::ptr_eq(&self.pattern, &other.pattern) && sense(self) == sense(other)
    }

    // Heat.

    /// The net heat rate that leaves through a border, in W. There is none if it is infinite.
    pub fn leaving(&self, border: Border) -> Option<f64> {
        let leaving = self.pattern.leaving(border)?;
        let all = Border::ALL.into_iter().filter_map(|border| self.pattern.leaving(border));
        let is_rounding = leaving.abs() <= 1e-9 * all.map(f64::abs).fold(0.0, f64::max);
        // Adding zero turns −0 into 0.
        Some(if is_rounding { 0.0 } else { leaving * self.scaling.factor * self.depth + 0.0 })
    }

    /// The linear transmittance ψ: what one repeat passes beyond the clear wall, in W/(m·K).
    pub fn psi(&self) -> Option<f64> {
        let UValues { in_two_dimensions, of_clear_wall, .. } = self.u_values?;
        let extra = in_two_dimensions - of_clear_wall;
        Some(if extra.abs() > 1e-9 * of_clear_wall { extra * self.height() } else { 0.0 })
    }

    /// The heat flux along x and along y, in W/m². On a contact there is none.
    pub fn flux_at(&self, at: SectionPoint) -> Option<[f64; 2]> {
        let (x, y) = (&self.pattern.nodes().x, &self.pattern.nodes().y);
        let (stratum, row) = (x.block_at(at.x), y.block_at(at.y));
        let k = self.strata()[stratum].k.get(row)?;
        let step = |axis: &GridAxis, block: usize| {
            GRADIENT_STEP * (axis.positions[axis.starts[block + 1]] - axis.positions[axis.starts[block]])
        };
        let value = |dx: f64, dy: f64| {
            self.pattern.by_cubic(x.stencil(stratum, at.x + dx), y.stencil(row, at.y + dy))
        };
        let (dx, dy) = (step(x, stratum), step(y, row));
        let slopes = [(value(dx, 0.0) - value(-dx, 0.0)) / dx, (value(0.0, dy) - value(0.0, -dy)) / dy];
        Some(slopes.map(|slope| -k * self.scaling.factor * slope / 2.0))
    }

    // Temperatures.

    /// The lowest and the highest temperature at a node.
    pub fn temperatures(&self) -> Interval {
        Interval::around(self.pattern.range.ends().map(|value| self.temperature_for(value)))
    }

    /// The same with the driving temperatures.
    pub fn all_temperatures(&self) -> Interval {
        self.driving.iter().flatten().copied().fold(self.temperatures(), Interval::including)
    }

    pub fn temperature_at(&self, at: SectionPoint) -> f64 {
        let in_open_air = self.beyond.filter(|_| at.x > self.thickness() * (1.0 + DEPTH_ROUNDING));
        in_open_air.unwrap_or_else(|| self.read(self.pattern.nodes().x.stencil_at(at.x), at.y))
    }

    pub fn at_point(&self, index: usize) -> Option<f64> {
        Some(self.temperature_at(*self.points.get(index)?))
    }

    /// The temperature on an interface of the design.
    pub fn on_interface(&self, interface: usize, y: f64) -> f64 {
        self.read(Stencil::at_node(self.column_of(interface)), y)
    }

    /// The coldest and the warmest spot of an interface. Its ends count too.
    pub fn extremes_of(&self, interface: usize) -> [SectionSpot; 2] {
        let (column, nodes) = (self.column_of(interface), self.pattern.nodes());
        let held =
            Side::BOTH.into_iter().find(|side| side.end_of(nodes.x.last()) == column).and_then(|side| {
                let face = Border::Face(side);
                self.driving[face].filter(|_| self.is_held(face))
            });
        let spot = |y: f64| SectionSpot {
            at: SectionPoint { x: nodes.x.positions[column], y },
            temperature: held.unwrap_or_else(|| self.on_interface(interface, y)),
        };
        let values = &self.pattern.best.temperatures[column * nodes.rows()..][..nodes.rows()];
        [-1.0, 1.0].map(|sign| {
            let row = position_of_highest(values, sign * self.scaling.factor);
            let spots = around(&nodes.y, row).map(spot);
            highest(spot(nodes.y.positions[row]), spots, sign)
        })
    }

    pub fn peak(&self) -> SectionSpot {
        let nodes = self.pattern.nodes();
        let node = position_of_highest(&self.pattern.best.temperatures, self.scaling.factor);
        let (column, row) = (node / nodes.rows(), node % nodes.rows());
        let at = SectionPoint { x: nodes.x.positions[column], y: nodes.y.positions[row] };
        let at_node = SectionSpot { at, temperature: self.temperatures().high };
        let places =
            around(&nodes.x, column).flat_map(|x| around(&nodes.y, row).map(move |y| SectionPoint { x, y }));
        highest(at_node, places.map(|at| SectionSpot { at, temperature: self.temperature_at(at) }), 1.0)
    }

    fn column_of(&self, interface: usize) -> usize {
        self.pattern.nodes().x.starts[self.strata().partition_point(|stratum| stratum.layer < interface)]
    }

    fn read(&self, along_x: Stencil, y: f64) -> f64 {
        self.temperature_for(self.pattern.interpolate(along_x, self.pattern.nodes().y.stencil_at(y)))
    }
}

fn u_values(in_two_dimensions: f64, state: &SteadyState) -> Option<UValues> {
    let u = |state: &SteadyState| state.u_value(Side::Outside);
    let of_planes = u(state)?;
    let of_clear_wall = state.strips.iter().filter_map(|strip| u(&strip.state)).reduce(f64::min);
    let bounds = Interval::between(state.mean_of_strips(&u).unwrap_or(of_planes), of_planes);
    Some(UValues { in_two_dimensions, bounds, of_clear_wall: of_clear_wall.unwrap_or(of_planes) })
}

/// The index of the highest value, or of the lowest if `sign` is negative.
fn position_of_highest(values: &[f64], sign: f64) -> usize {
    (0..values.len())
        .fold(0, |best, index| if sign * (values[index] - values[best]) > 0.0 { index } else { best })
}

fn highest(first: SectionSpot, others: impl Iterator<Item = SectionSpot>, sign: f64) -> SectionSpot {
    others.fold(
        first,
        |best, spot| if sign * (spot.temperature - best.temperature) > 0.0 { spot } else { best },
    )
}

/// Evenly spaced places from the node before this one to the node after it.
fn around(axis: &GridAxis, node: usize) -> impl Iterator<Item = f64> {
    let (start, end) = (axis.positions[node.saturating_sub(1)], axis.positions[(node + 1).min(axis.last())]);
    (0..=2 * SEARCH_PARTS)
        .map(move |step| start + (end - start) * f64::from(step) / f64::from(2 * SEARCH_PARTS))
}

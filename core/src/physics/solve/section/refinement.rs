//! Halves the cells until the answer no longer changes, and keeps the work for the next question.

use std::{cell::RefCell, sync::Arc};

use super::{
    grid,
    loads::Loads,
    materials::Materials,
    nodes::{NodeGrid, PreparedGrid},
    pattern::{FieldPattern, GAIN_AT_NODES},
};
use crate::physics::{
    basics::{Interval, Side},
    design::{Border, Place},
    solve::fault::{Fault, FaultKind, SectionMisfit},
};

/// A heat rate should be right within this share of itself.
const HEAT_TOLERANCE: f64 = 3e-3;
/// A temperature should be right within this share of the span.
const TEMPERATURE_TOLERANCE: f64 = 2e-3;
/// No grid has more nodes than this.
const MOST_NODES: usize = 40_000;
/// No grid has more nodes than this along y. The work grows with the cube of that number.
const MOST_ROWS: usize = 200;
/// Three grids are needed to estimate the error. The third has each cell split into this many parts.
const LEAST_PARTS: usize = 4;
/// A small heat rate is judged as if it were at least this share of the largest one.
const SMALL_RATE: f64 = 0.1;
/// No heat rate is judged as if it were less than this share of what crosses a border of the grid.
const NEGLIGIBLE: f64 = 0.01;
/// Each halving of the cells is taken to leave at most this share of the error.
const SLOWEST_PACE: f64 = 0.75;
/// The work on this many sections is kept. That is enough for a design and the one that it is compared with.
const REMEMBERED: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fineness {
    /// Two coarse grids, with no estimate of the error. An accurate answer is given if it costs no more.
    Rough,
    Accurate,
}

/// Estimates of the error. The real error is usually much smaller.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SectionError {
    /// That of the heat rate through the outside face, as a share of it. If there is none, the largest
    /// counts.
    pub main_heat_rate: f64,
    /// The largest one among the heat rates of all borders.
    pub heat_rates: f64,
    /// The largest one among the temperatures, as a share of their span.
    pub temperatures: f64,
}

#[derive(Clone, Debug)]
pub(super) struct GridAnswer {
    pub pattern: Arc<FieldPattern>,
    /// A rough answer has none.
    pub error: Option<SectionError>,
}

/// The grids of one section, from the coarsest, and the last answer that was found on them.
struct Work {
    materials: Arc<Materials>,
    grids: Vec<Arc<PreparedGrid>>,
    answer: Option<GridAnswer>,
}

thread_local! {
    /// The newest is last. A change of a temperature finds its grids here, and needs no new elimination.
    static RECENT: RefCell<Vec<Work>> = const { RefCell::new(Vec::new()) };
}

/// # Errors
/// If the grid would be too large. That is known before any long work.
pub(super) fn solve(materials: Materials, loads: &Loads, fineness: Fineness) -> Result<GridAnswer, Fault> {
    RECENT.with_borrow_mut(|recent| {
        let mut work = match recent.iter().position(|work| *work.materials == materials) {
            Some(index) => recent.remove(index),
            None => Work::new(materials)?,
        };
        let answer = work.answer(loads, fineness);
        recent.push(work);
        recent.drain(..recent.len().saturating_sub(REMEMBERED));
        Ok(answer)
    })
}

impl Work {
    fn new(materials: Materials) -> Result<Self, Fault> {
        match size_beyond_limit(&materials, LEAST_PARTS) {
            Some([columns, rows]) => {
                let [columns, rows, most_nodes, most_rows] = [columns, rows, MOST_NODES, MOST_ROWS]
                    .map(|count| u16::try_from(count).unwrap_or(u16::MAX));
                let misfit = SectionMisfit::TooLarge { columns, rows, most_nodes, most_rows };
                Err(FaultKind::Section(misfit).at(Place::Section))
            }
            None => Ok(Self { materials: Arc::new(materials), grids: Vec::new(), answer: None }),
        }
    }

    fn answer(&mut self, loads: &Loads, fineness: Fineness) -> GridAnswer {
        let is_enough = |known: &GridAnswer| {
            known.pattern.loads == *loads && (known.error.is_some() || fineness == Fineness::Rough)
        };
        let answer = self.answer.take().filter(is_enough).unwrap_or_else(|| self.refine(loads, fineness));
        self.answer.insert(answer).clone()
    }

    fn refine(&mut self, loads: &Loads, fineness: Fineness) -> GridAnswer {
        let (first, second) = (self.grid(0), self.grid(1));
        let mut pattern =
            FieldPattern::new(&self.materials, loads, (&first.nodes, &first.solve(loads)), &second);
        if fineness == Fineness::Rough && self.grids.len() == 2 {
            return GridAnswer { pattern: Arc::new(pattern), error: None };
        }
        let (mut level, mut earlier) = (2, None);
        loop {
            let grid = self.grid(level);
            let finer = FieldPattern::new(&self.materials, loads, (pattern.nodes(), &pattern.fine), &grid);
            let plain = SectionError::between(&pattern, &finer);
            let error = earlier.replace(plain).map_or(plain, |earlier| plain.allowing_for_pace(earlier));
            (pattern, level) = (finer, level + 1);
            if error.is_small() || size_beyond_limit(&self.materials, 1 << level).is_some() {
                return GridAnswer { pattern: Arc::new(pattern), error: Some(error) };
            }
        }
    }

    /// The grid whose cells have been halved this many times. The coarser ones must be there already.
    fn grid(&mut self, level: usize) -> Arc<PreparedGrid> {
        if level == self.grids.len() {
            let nodes = NodeGrid::new(&self.materials, grid::axes(&self.materials, 1 << level));
            self.grids.push(Arc::new(nodes.prepared()));
        }
        Arc::clone(&self.grids[level])
    }
}

/// The numbers of nodes along x and y, if they are too many.
fn size_beyond_limit(materials: &Materials, parts: usize) -> Option<[usize; 2]> {
    let [columns, rows] = grid::axes(materials, parts).map(|axis| axis.positions.len());
    (columns * rows > MOST_NODES || rows > MOST_ROWS).then_some([columns, rows])
}

impl SectionError {
    /// If the error at least halves with the cells, it is no more than the change from the coarser pattern.
    fn between(coarse: &FieldPattern, fine: &FieldPattern) -> Self {
        let rates: Vec<(Border, f64)> = Border::ALL
            .into_iter()
            .filter_map(|border| Some((border, fine.leaving(border)?.abs())))
            .collect();
        let largest =
            rates.iter().copied().max_by(|a, b| a.1.total_cmp(&b.1)).filter(|&(_, rate)| rate > 0.0);
        let most = largest.map_or(0.0, |(_, rate)| rate);
        // Beside an infinite heat rate, a tiny one does not matter. The grid gives the size to compare with.
        let negligible = NEGLIGIBLE * fine.best.leaving.iter().fold(0.0, |most, rate| rate.abs().max(most));
        let share = |(border, size): (Border, f64)| {
            let change = (fine.best.leaving[border] - coarse.best.leaving[border]).abs();
            if size > 0.0 { change / size.max(negligible) } else { 0.0 }
        };
        let is_main =
            |&(border, rate): &(Border, f64)| border == Border::Face(Side::Outside) && rate > 1e-9 * most;
        let given = fine.loads.temperatures.iter().flatten().copied();
        let span = given.fold(fine.range, Interval::including).span();
        Self {
            main_heat_rate: rates.iter().copied().find(is_main).or(largest).map_or(0.0, share),
            heat_rates: rates
                .iter()
                .map(|&(border, rate)| share((border, rate.max(SMALL_RATE * most))))
                .fold(0.0, f64::max),
            temperatures: if span > 0.0 { fine.temperature_error(coarse) / span } else { 0.0 },
        }
    }

    /// Near a sharp corner the error falls slowly. If each halving leaves the share r of it, then all later
    /// changes add up to r/(1 − r) times the last one.
    fn allowing_for_pace(self, earlier: Self) -> Self {
        let share = (self.temperatures / earlier.temperatures).min(SLOWEST_PACE);
        Self { temperatures: self.temperatures * (GAIN_AT_NODES * share / (1.0 - share)).max(1.0), ..self }
    }

    pub fn is_small(self) -> bool {
        self.heat_rates.max(self.main_heat_rate) <= HEAT_TOLERANCE
            && self.temperatures <= TEMPERATURE_TOLERANCE
    }
}

//! Solves a run at two resolutions. Their difference estimates the error, and also removes most of it.

use super::{
    assembly::{assemble, check_temperatures},
    frame::Frame,
    instants::{self, Instant},
    ladder::Ladder,
    mesh::{self, Cell},
    run::Run,
    setup::Setup,
    stepping::{March, Watched},
};
use crate::physics::{
    basics::{Interval, PerSide},
    design::{Design, Place},
    solve::{
        caution::CautionKind,
        fault::{Fault, FaultKind},
    },
};

/// The error that a run aims for, as a share of its temperature span.
const AIM: f64 = 5e-4;
/// The largest error that needs no caution.
const TOLERANCE: f64 = 1e-3;
/// No finer run is started if its cells times its steps would be more than this.
const MOST_WORK: usize = 3_000_000;
/// The same limit for [`Effort::Trial`].
const MOST_WORK_IN_TRIAL: usize = 250_000;
/// Each point of a schedule allows this much more work.
const WORK_FOR_POINT: usize = 2000;
const MOST_PERIODS: f64 = 400.0;

/// How fine a run is made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Effort {
    /// It is made finer until it is accurate.
    Full,
    /// The same, but it gives up sooner.
    Trial,
    /// It has this detail, and it is not checked.
    Fixed(Detail),
}

/// A run that is worked out piece by piece. Each method must be given the same [`Setup`].
#[derive(Clone, Debug)]
pub(super) struct RunInProgress {
    cells: Vec<Cell>,
    instants: Vec<Instant>,
    effort: Effort,
    most_work: usize,
    /// Each cell and each step of `march` is split into this many parts.
    parts: u32,
    march: March,
    /// The frames of the resolution before it.
    coarse: Option<Vec<Frame>>,
}

impl RunInProgress {
    /// # Errors
    /// If the run would take too much work.
    pub fn new(setup: &Setup<'_>, end: f64, effort: Effort) -> Result<Self, Fault> {
        let design = &setup.design;
        let (mut cells, mut instants) = coarsest_grid(setup, end)?;
        let is_affordable = match effort {
            Effort::Full | Effort::Trial => cells.len() * instants.len() <= most_work(design),
            Effort::Fixed(detail) => detail.is_affordable(design, cells.len(), instants.len()),
        };
        if !is_affordable {
            return Err(FaultKind::TooMuchWork.into());
        }
        let most_work = match effort {
            Effort::Full => most_work(design),
            Effort::Trial => MOST_WORK_IN_TRIAL,
            Effort::Fixed(Detail(parts)) => {
                (cells, instants) =
                    (mesh::refine(design, &cells, parts).cells, instants::split(&instants, parts));
                0
            }
        };
        let march = begin_march(setup, &cells, 1);
        Ok(Self { cells, instants, effort, most_work, parts: 1, march, coarse: None })
    }

    /// Goes on until the run is complete, or until `work_left` is used up. Work is cells times steps.
    ///
    /// # Errors
    /// If the run reaches temperatures that are not physical.
    pub fn advance(&mut self, setup: &Setup<'_>, work_left: &mut usize) -> Result<Option<Run>, Fault> {
        while *work_left > 0 {
            let (work, before) = (self.work_of_instant(self.parts), self.march.frames.len());
            let count = (*work_left / work).max(1);
            advance_march(setup, &self.cells, self.parts, &mut self.march, &self.instants, count)?;
            *work_left = work_left.saturating_sub(work * (self.march.frames.len() - before));
            if self.march.frames.len() == self.instants.len()
                && let Some(run) = self.complete_or_refine(setup)?
            {
                return Ok(Some(run));
            }
        }
        Ok(None)
    }

    /// Judges the march that has just ended. If it is not enough, a finer one begins.
    fn complete_or_refine(&mut self, setup: &Setup<'_>) -> Result<Option<Run>, Fault> {
        let fine = std::mem::take(&mut self.march.frames);
        if let Some(coarse) = &self.coarse {
            if matches!(self.effort, Effort::Fixed(_)) {
                return Ok(Some(assemble(setup, self.cells.clone(), &fine, coarse)));
            }
            let error = estimate_error(&self.instants, &fine, coarse);
            if error <= AIM || !self.can_afford(2 * self.parts) {
                return self.complete(setup, &fine, coarse, error).map(Some);
            }
        }
        self.parts *= 2;
        (self.march, self.coarse) = (begin_march(setup, &self.cells, self.parts), Some(fine));
        Ok(None)
    }

    /// The share of the work that is done, if every resolution that can be afforded should be needed.
    pub fn progress(&self) -> f64 {
        let resolutions = || std::iter::successors(Some(1_u32), |parts| Some(2 * parts));
        let size = |parts: u32| f64::from(parts * parts);
        let all: f64 =
            resolutions().take_while(|&parts| parts <= 2 || self.can_afford(parts)).map(size).sum();
        let earlier: f64 = resolutions().take_while(|&parts| parts < self.parts).map(size).sum();
        (earlier + size(self.parts) * self.march.frames.len() as f64 / self.instants.len() as f64) / all
    }

    pub fn finish(mut self, setup: &Setup<'_>) -> Result<Run, Fault> {
        loop {
            let mut work_left = usize::MAX;
            if let Some(run) = self.advance(setup, &mut work_left)? {
                return Ok(run);
            }
        }
    }

    fn work_of_instant(&self, parts: u32) -> usize {
        self.cells.len().max(30) * (parts * parts) as usize
    }

    fn can_afford(&self, parts: u32) -> bool {
        self.work_of_instant(parts).saturating_mul(self.instants.len()) <= self.most_work
    }

    fn complete(
        &self,
        setup: &Setup<'_>,
        fine: &[Frame],
        coarse: &[Frame],
        error: f64,
    ) -> Result<Run, Fault> {
        check_temperatures(setup, &self.cells, fine)?;
        let mut cautions = Vec::new();
        if error > TOLERANCE {
            cautions.push(CautionKind::RunNotAccurate { error, tolerance: TOLERANCE }.at(Place::Timeline));
        }
        Ok(Run { error, cautions, ..assemble(setup, self.cells.clone(), fine, coarse) })
    }
}

/// Into how many parts each cell and each time step of a run is split.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Detail(u32);

impl Detail {
    pub const COARSEST: Self = Self(1);

    pub fn doubled(self) -> Self {
        Self(2 * self.0)
    }

    /// The first two details are always tried.
    fn is_affordable(self, design: &Design, cells: usize, instants: usize) -> bool {
        // A step that is not linear takes about four iterations of Newton's method.
        let iterations = if design.is_linear() { 1 } else { 4 };
        let work = (cells.max(10) * instants).saturating_mul((2 * self.0 as usize).pow(2) * iterations);
        self.0 <= 2 || work <= MOST_WORK
    }
}

fn coarsest_grid(setup: &Setup<'_>, end: f64) -> Result<(Vec<Cell>, Vec<Instant>), FaultKind> {
    let design = &setup.design;
    if design.periods().any(|period| end > MOST_PERIODS * period) {
        return Err(FaultKind::TooManyPeriods { limit: MOST_PERIODS });
    }
    Ok((setup.cells(Interval::new(instants::shortest_time(design, end), end)), instants::all(design, end)))
}

fn most_work(design: &Design) -> usize {
    let most_points = design.schedules().map(|(_, schedule)| schedule.points.len()).max();
    MOST_WORK + WORK_FOR_POINT * most_points.unwrap_or_default()
}

/// A march with each cell and each time step split into `parts`. Its frames hold only the nodes of `cells`.
fn begin_march(setup: &Setup<'_>, cells: &[Cell], parts: u32) -> March {
    let (design, refined) = (&setup.design, mesh::refine(&setup.design, cells, parts));
    let start = setup.start(&refined.cells, &Ladder::new(design, &setup.slabs, &refined.cells));
    let (interfaces, spots) =
        (mesh::interface_nodes(cells, design.layers.len()), mesh::probe_spots(design, cells));
    let watched = Watched {
        faces: PerSide::from_fn(|side| refined.old_nodes[interfaces[design.interface_at(side)]]),
        probes: spots.iter().map(|spot| refined.old_nodes[spot.map_or(0, |spot| spot.node)]).collect(),
        nodes: refined.old_nodes,
    };
    March::new(start, parts, watched)
}

fn advance_march(
    setup: &Setup<'_>,
    cells: &[Cell],
    parts: u32,
    march: &mut March,
    instants: &[Instant],
    count: usize,
) -> Result<(), FaultKind> {
    let mut ladder =
        Ladder::new(&setup.design, &setup.slabs, &mesh::refine(&setup.design, cells, parts).cells);
    march.advance(&setup.design, &mut ladder, instants, count).ok_or(FaultKind::TimeStepFailed)
}

/// The error of the finer run, as a share of its temperature span.
fn estimate_error(instants: &[Instant], fine: &[Frame], coarse: &[Frame]) -> f64 {
    let span = Interval::around(fine.iter().flat_map(|frame| frame.temperatures.iter().copied())).span();
    let judged =
        fine.iter().zip(coarse).zip(instants::must_be_accurate(instants)).filter(|&(_, counts)| counts);
    let pairs = judged.flat_map(|((fine, coarse), _)| fine.temperatures.iter().zip(&coarse.temperatures));
    let largest_difference = pairs.fold(0.0_f64, |most, (fine, coarse)| most.max((fine - coarse).abs()));
    largest_difference / 3.0 / span.max(1e-6)
}

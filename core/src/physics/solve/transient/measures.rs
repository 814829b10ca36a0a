//! The numbers by which a textbook describes a run:
//! diffusivity, time constant, and the Biot and Fourier numbers.

use super::{
    frame::Frame,
    instants::{self, ACCURATE_FROM},
    ladder::Ladder,
    modes::{self, steady_at_nodes},
    run::Run,
    setup::Setup,
    slices,
    stepping::{March, Watched},
    wave::{self, Swing, Wave},
};
use crate::physics::{
    basics::{PerSide, Side, root},
    design::Face,
    solve::{
        slab::Slab,
        steady::{SteadyState, solve_isothermal_planes},
        surface::Surface,
    },
};

/// Up to this Biot number, a body is usually taken to have one temperature (Incropera, section 5.2).
pub const LUMPED_BIOT: f64 = 0.1;
/// The steady state counts as reached once no place has more than this share of the largest change left.
const SETTLED: f64 = 0.05;
/// A settling time before this share of a run is not accurate enough.
const EARLY: f64 = 0.25;

#[derive(Clone, Debug, PartialEq)]
pub struct Measures {
    /// There is one entry for each layer. It is `None` for a layer that stores no heat.
    pub storage: Vec<Option<LayerStorage>>,
    /// See [`modes::time_constant`].
    pub time_constant: f64,
    /// The time after which the body is 95 % of the way to its steady state.
    pub settling_time: Option<f64>,
    pub biot: Option<Biot>,
    pub swings: Vec<Swing>,
    /// The wave of the only cycle at each of many depths. The list is empty if there is no such wave.
    pub waves: Vec<(f64, Wave)>,
    /// The run of the lumped-capacitance model. It is empty where that model does not apply.
    lumped: Vec<Frame>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LayerStorage {
    /// α = k/(ρ·c), with the k at the start.
    pub diffusivity: f64,
    /// ρ·c·V, in J/K.
    pub capacity: f64,
    thickness: f64,
}

impl LayerStorage {
    /// The Fourier number, Fo = α·t/L².
    pub fn fourier(self, time: f64) -> f64 {
        self.diffusivity * time / (self.thickness * self.thickness)
    }
}

/// The Biot number, Bi = h·L/k, for two choices of L.
/// With several layers, L/k is that of the layers in series.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Biot {
    /// Here L is the volume divided by the area of the faces that have a film.
    pub lumped: f64,
    /// Here L is the whole thickness or the radius, as in the charts of the textbooks.
    pub across: f64,
}

impl Measures {
    /// `run` must have been made from `setup`.
    pub fn new(setup: &Setup<'_>, run: &Run) -> Self {
        let start = run.interface_temperatures(&run.frames[0]);
        let storage = |(index, slab): (usize, &Slab)| {
            let capacity = setup.design.layers[index].heat_capacity()?;
            Some(LayerStorage {
                diffusivity: slab.law.mean_k(start[index], start[index + 1])? / capacity,
                capacity: capacity * slab.shell.volume(),
                thickness: slab.shell.thickness,
            })
        };
        let (time_constant, biot) = (modes::time_constant(setup), biot(setup, run));
        let is_lumped = biot.is_some_and(|biot| biot.lumped <= LUMPED_BIOT);
        Self {
            storage: setup.slabs.iter().enumerate().map(storage).collect(),
            time_constant,
            settling_time: settling_time(setup, run, time_constant),
            biot,
            swings: Side::BOTH.into_iter().filter_map(|side| wave::swing(setup, side)).collect(),
            waves: wave::by_depth(setup).unwrap_or_default(),
            lumped: if is_lumped { lumped_run(setup, run).unwrap_or_default() } else { Vec::new() },
        }
    }

    /// The temperature of the lumped-capacitance model, where that model applies.
    pub fn lumped_at(&self, time: f64) -> Option<f64> {
        (!self.lumped.is_empty()).then(|| Frame::between(&self.lumped, time).temperatures[0])
    }
}

fn settling_time(setup: &Setup<'_>, run: &Run, time_constant: f64) -> Option<f64> {
    if setup.design.has_cycle() || setup.design.has_schedule() || time_constant == 0.0 {
        return None;
    }
    let steady = solve_isothermal_planes(setup.given).ok()?;
    // If the run is too short or too long to show that time, runs of these many time constants are tried.
    let time = settling_time_within(run, &steady).or_else(|| {
        [8.0, 0.2, 200.0, 0.005].into_iter().find_map(|constants| {
            settling_time_within(&slices::run(setup, constants * time_constant).ok()?, &steady)
        })
    })?;
    // A long run takes long steps, so an early time is found again in a run that fits it.
    let again = || settling_time_within(&slices::run(setup, 1.5 * time).ok()?, &steady);
    Some(if time < EARLY * run.duration() { again().unwrap_or(time) } else { time })
}

fn settling_time_within(run: &Run, steady: &SteadyState) -> Option<f64> {
    let steady = steady_at_nodes(steady, &run.cells);
    let change_left = |frame: &Frame| {
        frame.temperatures.iter().zip(&steady).fold(0.0_f64, |most, (now, end)| most.max((now - end).abs()))
    };
    let allowed = Some(SETTLED * change_left(&run.frames[0])).filter(|&allowed| allowed > 1e-7)?;
    let last_unsettled = run.frames.iter().rposition(|frame| change_left(frame) > allowed)?;
    let (before, after) = (&run.frames[last_unsettled], run.frames.get(last_unsettled + 1)?);
    let time = root::between(&mut |time| change_left(&run.at(time)) - allowed, before.time, after.time)?;
    (time >= ACCURATE_FROM * run.duration()).then_some(time)
}

/// There is no Biot number if a face is held or endless, or if neither face has a film. Radiation and fins
/// count in h. A heat store has a Biot number of its own.
fn biot(setup: &Setup<'_>, run: &Run) -> Option<Biot> {
    let design = &setup.design;
    let has_store = design.layers.iter().any(|layer| layer.store().is_some());
    if design.faces.iter().any(Face::is_held) || design.has_endless_face() || has_store {
        return None;
    }
    let (start, end) =
        (run.interface_temperatures(&run.frames[0]), run.interface_temperatures(run.last_frame()));
    let (mut conductance, mut area, mut largest_h) = (0.0, 0.0, 0.0_f64);
    for side in Side::BOTH {
        // The film may change during the run, so the larger of its two ends is taken.
        let conductance_at = |time: f64, temperatures: &[f64]| {
            let face = design.face_at(side, time);
            Surface::with_face(design, side, &face)
                .state_at(temperatures[design.interface_at(side)])
                .conductance()
        };
        let film = conductance_at(0.0, &start).max(conductance_at(run.duration(), &end));
        if film > 0.0 {
            conductance += film;
            area += design.face_area(side);
            largest_h = largest_h.max(film / design.face_area(side));
        }
    }
    let r_value = |(index, slab): (usize, &Slab)| {
        let own = match slab.law.mean_k(start[index], start[index + 1]) {
            Some(k) => slab.shell.thickness / k,
            None => slab.resistance(start[index], start[index + 1]) * slab.shell.inner_area(),
        };
        // The film acts on the area of the wall, so a layer with an area of its own is referred to that.
        design.layers[index].area.map_or(own, |own_area| own * design.face_area(Side::Inside) / own_area)
    };
    let r_value: f64 = setup.slabs.iter().enumerate().map(r_value).sum();
    let body = design.geometry.shell(design.geometry.inner_radius(), design.thickness());
    let lumped = conductance / area * (body.volume() / area) * r_value / body.thickness;
    lumped.is_finite().then_some(Biot { lumped, across: largest_h * r_value })
}

/// Follows the body as one node that starts with the same energy.
fn lumped_run(setup: &Setup<'_>, run: &Run) -> Option<Vec<Frame>> {
    let ladder = Ladder::new(&setup.design, &setup.slabs, &run.cells);
    let start = setup.start(&run.cells, &ladder);
    let energy: f64 =
        start.iter().zip(&ladder.capacities).map(|(temperature, capacity)| temperature * capacity).sum();
    let mut lump = ladder.lumped();
    let start = Some(energy / lump.capacities[0]).filter(|start| start.is_finite())?;
    let mut march =
        March::new(vec![start], 4, Watched { nodes: vec![0], faces: PerSide::default(), probes: Vec::new() });
    march.advance(&setup.design, &mut lump, &instants::all(&setup.design, run.duration()), usize::MAX)?;
    Some(march.frames)
}

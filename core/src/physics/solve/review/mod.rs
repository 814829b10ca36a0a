//! Looks for the places where a finished answer needs care.
//!
//! Where the model may be too simple, a better one is tried. There is a caution only if an answer then
//! moves. `docs/model.md` lists every assumption, and says whether it is checked here.
//!
//! | file | job |
//! |---|---|
//! | `seen` | holds the temperatures that a steady state or a run has reached |
//! | `limits` | finds temperatures at which a material changes or fails |
//! | `trial` | solves a changed design, and measures how far an answer moves |
//! | `conductivity`, `gases`, `films`, `fins`, `shapes` | propose those changes |
//! | `critical_radius` | finds insulation that does the opposite of what is expected |
//! | `stores` | finds heat stores that are too large to have one temperature |

mod conductivity;
mod critical_radius;
mod films;
mod fins;
mod gases;
mod limits;
mod seen;
mod shapes;
mod stores;
mod trial;

pub use stores::collect as about_stores;

use seen::Seen;
use trial::DesignTrials;

use super::{
    caution::{Caution, CautionKind},
    steady::SteadyState,
    transient::Run,
};
use crate::physics::{
    basics::Side,
    design::{Design, Place},
};

/// All cautions about a steady state, with those that the solver has found.
pub fn steady_state(design: &Design, state: &SteadyState) -> Vec<Caution> {
    let seen = Seen::in_steady_state(design, state);
    // After a slip of units, any other caution would only distract.
    if let Some(caution) = limits::too_hot(design, &seen) {
        return vec![caution];
    }
    let mut cautions = limits::collect(design, &seen);
    cautions.extend((0..design.counted_layers()).filter_map(|layer| gases::unsuited_rating(design, layer)));
    // If all is at one temperature, no heat flows, and no better model could change that.
    if state.temperature_span(design) > trial::ROUNDING {
        let trials = DesignTrials::of_steady_state(design, state);
        cautions.extend(try_better_models(&trials, &seen));
        cautions.extend(films::fluid_changes_along_tube(&trials, state));
        if design.has_own_areas() {
            cautions.extend(
                (0..design.counted_layers()).filter_map(|layer| shapes::spreading(&trials, state, layer)),
            );
        }
        cautions.extend(critical_radius::check(design, state));
    }
    let in_vacuum = (0..design.probes.len()).filter(|&probe| is_in_vacuum(design, design.probes[probe]));
    cautions.extend(in_vacuum.map(|probe| CautionKind::ProbeInVacuum { probe }.at(Place::Probes)));
    cautions.extend(state.cautions.iter().cloned());
    cautions
}

/// All cautions about a run, with those that the solver has found. Each trial costs another run.
///
/// `earlier` is the steady state that the run started from, if it started from one.
pub fn run(design: &Design, earlier: Option<&SteadyState>, run: &Run) -> Vec<Caution> {
    let seen = Seen::in_run(design, run);
    if let Some(caution) = limits::too_hot(design, &seen) {
        return vec![caution];
    }
    let mut cautions = run.cautions.clone();
    cautions.extend(limits::collect(design, &seen));
    if run.temperatures.span() > trial::ROUNDING {
        cautions.extend(stores::collect(design, run));
        cautions.extend(try_better_models(&DesignTrials::of_run(design, earlier, run), &seen));
    }
    cautions
}

fn try_better_models(trials: &DesignTrials<'_>, seen: &Seen) -> Vec<Caution> {
    let mut cautions = conductivity::collect(trials, seen);
    for about_gas in (0..trials.design.counted_layers()).filter_map(|layer| gases::check(trials, seen, layer))
    {
        // Where a whole way of passing heat is missing, the exact k is beside the point.
        cautions.retain(|caution| caution.place != about_gas.place);
        cautions.push(about_gas);
    }
    cautions.extend(shapes::shape_factor_out_of_range(trials));
    // The outside face of a ventilated wall counts for nothing.
    let counts = |&side: &Side| side == Side::Inside || trials.design.ventilated_space().is_none();
    for side in Side::BOTH.into_iter().filter(counts) {
        cautions.extend(films::collect(trials, seen, side));
        cautions.extend(fins::collect(trials, seen, side));
    }
    cautions
}

fn is_in_vacuum(design: &Design, depth: f64) -> bool {
    design.as_solved().locate(depth).is_some_and(|(index, offset)| {
        let layer = &design.layers[index];
        layer.is_vacuum() && offset > 0.0 && offset < layer.thickness()
    })
}

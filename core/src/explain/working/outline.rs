//! The order of the sections in the working of a steady state.

use super::{
    along, assumptions, content::Working, derivation, energy_check, given, heat_rate, mean_area, radii,
    resistances, sheet::Sheet, solved_for, strip_temperatures, temperatures, totals, vapour,
};
use crate::{
    document::Problem,
    physics::{
        design::Design,
        solve::{SteadyState, steady},
    },
    study,
};

impl Working {
    /// `state` must be the steady state of `problem`.
    pub fn new(problem: &Problem, state: &SteadyState) -> Self {
        let mut design = problem.design.up_to_ventilation().without_schedules();
        let shorter_state = state_up_to_ventilation(&problem.design, state);
        design.probes.clone_from(&problem.design.probes);
        let mut sheet = Sheet::new(&design, shorter_state.as_ref().unwrap_or(state), problem.units());
        solved_for::write(&mut sheet, problem, &|ask| study::is_met(&problem.design, ask));
        given::write(&mut sheet);
        assumptions::write(&mut sheet, problem.units());
        assumptions::write_ventilation(&mut sheet, &problem.design);
        radii::write(&mut sheet);
        resistances::write(&mut sheet);
        heat_rate::write(&mut sheet);
        temperatures::write(&mut sheet);
        strip_temperatures::write(&mut sheet);
        let is_balanced = energy_check::write(&mut sheet);
        along::write(&mut sheet);
        totals::write(&mut sheet);
        vapour::write(&mut sheet);
        mean_area::write(&mut sheet);
        derivation::write(&mut sheet);
        Self { title: problem.title.clone(), sections: sheet.finish(), is_balanced }
    }
}

/// A ventilated wall is worked out as if it ended at its space. That gives the same numbers, but fewer.
fn state_up_to_ventilation(design: &Design, state: &SteadyState) -> Option<SteadyState> {
    let last = design.ventilated_space()?;
    let shorter = steady::solve(&design.up_to_ventilation()).ok()?;
    Some(SteadyState {
        temperatures: state.temperatures[..=last].to_vec(),
        heat_rates: state.heat_rates[..=last].to_vec(),
        probes: state.probes.clone(),
        ..shorter
    })
}

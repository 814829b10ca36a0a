//! The figure in words, for a screen reader.

use heatstack_core::{network::Stage, problem::Side, units::Quantity};

use super::{Stat, heat_rate, percent};
use crate::state::Solved;

/// The picture in a sentence or two, for a screen reader.
pub fn describe(solved: &Solved) -> String {
    if solved.problem.hides_answers() {
        return "The answers are hidden. There is a handle for a guess at each interface.".into();
    }
    if !solved.is_steady {
        return "This body has no steady state. The Over time tab describes its run.".into();
    }
    let Stat { label, number, unit, .. } = heat_rate(solved);
    let [inside, outside] =
        Side::BOTH.map(|side| solved.temperature(solved.solution.surface_temperature(side)));
    let dominant = (solved.network.dominant()).map(|stage| {
        format!(" {} takes {} of {}.", stage.name, percent(stage.share, 0), solved.network.shares_of.name())
    });
    format!(
        "{}: {number} {unit}. The faces are at {inside} and {outside}.{}",
        label.replace('→', "to"),
        dominant.unwrap_or_default()
    )
}

/// The network likewise. Of a long one, the table has the rest.
pub fn describe_network(solved: &Solved) -> String {
    const MOST_NAMED: usize = 8;
    let (stages, is_told) = (&solved.network.stages, solved.is_steady && !solved.problem.hides_answers());
    let told = |stage: &Stage| {
        let resistance = stage
            .resistance
            .filter(|_| is_told)
            .map(|resistance| format!(", {}", solved.units().show(Quantity::Resistance, resistance)));
        let parallel = (stage.branches.len() > 1).then(|| format!(", in {} branches", stage.branches.len()));
        format!("{}{}{}", stage.name, resistance.unwrap_or_default(), parallel.unwrap_or_default())
    };
    let mut parts: Vec<String> = stages.iter().take(MOST_NAMED).map(told).collect();
    parts.extend((stages.len() > MOST_NAMED).then(|| format!("and {} more", stages.len() - MOST_NAMED)));
    format!("Resistance network, from inside to outside: {}.", parts.join("; "))
}

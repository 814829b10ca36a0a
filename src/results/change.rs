//! The headline as it is shown: beside a pinned design, at a moment of a run, or hidden.

use heatstack_core::{
    problem::Side,
    units::{Quantity, format},
};

use super::{HIDDEN, Stat, all, headline, heat_rate, percent, stat};
use crate::state::{Moment, Solved};

/// The heat rate and then the rest of the headline, each with its change from the pinned design.
pub fn compared(solved: &Solved) -> Vec<Stat> {
    if solved.problem.hides_answers() {
        return vec![Stat { number: HIDDEN.into(), ..stat(solved, "Heat rate", Quantity::HeatRate, 0.0) }];
    }
    if solved.moment.is_some() || !solved.is_steady {
        return over_time(solved);
    }
    let mut stats = [vec![heat_rate(solved)], headline(solved)].concat();
    if let Some(pinned) = &solved.pinned {
        let (rate, others) = (heat_rate(pinned), all(pinned));
        for (index, stat) in stats.iter_mut().enumerate() {
            let before =
                if index == 0 { Some(&rate) } else { others.iter().find(|other| other.label == stat.label) };
            stat.change = before.map(|before| change(solved, before, stat));
        }
    }
    stats
}

/// The steady heat rate, and then the state at this moment.
fn over_time(solved: &Solved) -> Vec<Stat> {
    let steady = solved.moment.as_ref().and_then(|moment| moment.steady.as_ref());
    let mut stats = vec![steady.map_or(Stat::missing("No steady state"), |steady| Stat {
        label: "Steady heat rate".into(),
        ..heat_rate(steady)
    })];
    let Some(Moment { frame, .. }) = &solved.moment else { return stats };
    stats.push(stat(solved, "Time", Quantity::Time, frame.time));
    stats.push(stat(
        solved,
        if frame.energy < 0.0 { "Energy given up" } else { "Energy stored" },
        Quantity::Energy,
        frame.energy.abs(),
    ));
    for (side, rate) in Side::BOTH
        .into_iter()
        .zip(frame.heat_rates)
        .filter(|&(side, _)| !solved.problem.face(side).is_insulated())
    {
        let label = format!(
            "{} {} now",
            if rate * side.outwards() > 0.0 { "Leaving" } else { "Entering" },
            side.pick("inside", "outside")
        );
        let rate = stat(solved, &label, Quantity::HeatRate, rate.abs());
        stats.push(if frame.time > 0.0 || solved.problem.face(side).exchange().is_some() {
            rate
        } else {
            Stat::missing(&label)
        });
    }
    stats
}

pub fn change(solved: &Solved, before: &Stat, now: &Stat) -> String {
    if before.value * now.value < 0.0 && now.quantity != Quantity::Temperature {
        return "reversed".into();
    }
    signed_change(solved, now.quantity, before.value, now.value)
}

/// In degrees for a temperature, and otherwise as a share of what it was.
pub fn signed_change(solved: &Solved, quantity: Quantity, before: f64, now: f64) -> String {
    let (size, text) = match quantity {
        Quantity::Temperature => {
            let unit = solved.units().unit(Quantity::TemperatureDifference);
            let size = unit.express(now - before);
            (size, unit.after(&format::decimals(size.abs(), if size.abs() < 1.0 { 2 } else { 1 })))
        }
        _ if before == 0.0 => (now, solved.units().show(quantity, now.abs())),
        _ => {
            let share = now / before - 1.0;
            (share, percent(share.abs(), usize::from(share.abs() < 0.15)))
        }
    };
    let is_nothing = !text.contains(|digit: char| ('1'..='9').contains(&digit));
    format!(
        "{}{text}",
        if is_nothing {
            '±'
        } else if size < 0.0 {
            '−'
        } else {
            '+'
        }
    )
}

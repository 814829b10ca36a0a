//! The results in words and numbers, for the headline, the table and a screen reader.

mod change;
mod spoken;

use heatstack_core::{
    geometry::Shape,
    problem::Side,
    units::{Quantity, format},
};

pub use change::{change, compared, signed_change};
pub use spoken::{describe, describe_network};

use crate::{state::Solved, teaching::prediction};

/// What stands for a number while the answers are hidden.
pub const HIDDEN: &str = "?";

#[derive(Clone, Debug, PartialEq)]
pub struct Stat {
    pub label: String,
    pub number: String,
    pub unit: &'static str,
    /// From the pinned design's.
    pub change: Option<String>,
    quantity: Quantity,
    value: f64,
}

impl Stat {
    pub fn missing(label: &str) -> Self {
        Self {
            label: label.into(),
            number: format::NO_VALUE.into(),
            unit: "",
            change: None,
            quantity: Quantity::Number,
            value: 0.0,
        }
    }
}

fn stat(solved: &Solved, label: &str, quantity: Quantity, value: f64) -> Stat {
    let number = if quantity == Quantity::Temperature {
        solved.degrees(value)
    } else {
        solved.units().number(quantity, value)
    };
    Stat {
        label: label.into(),
        number,
        unit: solved.units().unit(quantity).symbol,
        change: None,
        quantity,
        value,
    }
}

/// Its size, with the direction in the label.
pub fn heat_rate(solved: &Solved) -> Stat {
    let rate = solved.solution.heat_rate;
    let label = match (solved.solution.has_sources(), rate > 0.0) {
        _ if rate == 0.0 && !solved.solution.has_sources() => "Heat rate",
        (false, true) => "Heat rate, inside → outside",
        (false, false) => "Heat rate, outside → inside",
        (true, _) if rate >= 0.0 => "Heat leaving outside",
        (true, _) => "Heat entering outside",
    };
    Stat { value: rate, ..stat(solved, label, Quantity::HeatRate, rate.abs()) }
}

/// What stands beside the heat rate, the most telling first.
pub fn headline(solved: &Solved) -> Vec<Stat> {
    let solution = &solved.solution;
    let is_single_fin = |&side: &Side| solved.problem.face(side).fins().is_some_and(|fins| fins.count == 1.0);
    let mut stats: Vec<Stat> =
        Side::BOTH.into_iter().filter(is_single_fin).flat_map(|side| one_fin(solved, side)).collect();
    if let (Some(resistance), Some(u)) = (solution.total_resistance, solution.u_outside) {
        stats.push(stat(solved, "Total resistance", Quantity::Resistance, resistance));
        stats.push(stat(solved, &on_area(solved, "U-value", Side::Outside), Quantity::FilmCoefficient, u));
    } else if solution.has_sources() {
        if !solved.problem.inside.is_insulated() {
            let label =
                if solution.heat_rate_inside > 0.0 { "Heat entering inside" } else { "Heat leaving inside" };
            stats.push(stat(solved, label, Quantity::HeatRate, solution.heat_rate_inside.abs()));
        }
        stats.push(stat(solved, "Hottest point", Quantity::Temperature, solution.peak.temperature));
    } else {
        stats.extend(
            solved
                .network
                .series_resistance
                .map(|sum| stat(solved, "Sum of resistances", Quantity::Resistance, sum)),
        );
        for side in Side::BOTH.into_iter().filter(|&side| solved.problem.face(side).exchange().is_some()) {
            stats.push(stat(
                solved,
                &format!("{} face", side.name()),
                Quantity::Temperature,
                solution.surface_temperature(side),
            ));
        }
    }
    stats.push(match solution.heat_rate_per_length {
        Some(per_length) => stat(solved, "Per length of pipe", Quantity::HeatRatePerLength, per_length.abs()),
        None if solution.has_sources() => {
            stat(solved, "Heat flux, outside", Quantity::HeatFlux, solution.outside.heat_flux.abs())
        }
        None => stat(
            solved,
            &on_area(solved, "Heat flux", Side::Outside),
            Quantity::HeatFlux,
            solution.outside.heat_flux.abs(),
        ),
    });
    stats.extend(
        solution
            .u_outside
            .map(|u| stat(solved, &on_area(solved, "R-value", Side::Outside), Quantity::RValue, 1.0 / u)),
    );
    stats
}

/// A single fin is what such a problem is about, whatever the base round it passes.
fn one_fin(solved: &Solved, side: Side) -> Vec<Stat> {
    let face = solved.solution.face(side);
    let heat_rate =
        face.fin_base_heat_rate.map(|rate| stat(solved, "Through the fin", Quantity::HeatRate, rate.abs()));
    heat_rate
        .into_iter()
        .chain(face.fin_tip_temperature.map(|tip| stat(solved, "Fin tip", Quantity::Temperature, tip)))
        .collect()
}

/// Every result but the heat rate: the headline's, which may not all fit there, and the rest.
pub fn all(solved: &Solved) -> Vec<Stat> {
    let (solution, geometry) = (&solved.solution, solved.problem.geometry);
    let mut stats = headline(solved);
    if geometry.is_curved() {
        let mut add = |label: &str, quantity: Quantity, value: Option<f64>| {
            stats.extend(value.map(|value| stat(solved, label, quantity, value)))
        };
        add("U-value, inside area", Quantity::FilmCoefficient, solution.u_inside);
        add(
            "Heat flux, inside area",
            Quantity::HeatFlux,
            (!geometry.is_solid()).then_some(solution.inside.heat_flux.abs()),
        );
        add(
            "Heat flux, outside area",
            Quantity::HeatFlux,
            (geometry.shape() == Shape::Cylinder).then_some(solution.outside.heat_flux.abs()),
        );
        let is_covered =
            solution.outermost_conductor().is_some_and(|(layer, _)| !solved.problem.is_core(layer));
        let label = if solution.outside.h_radiation.is_some() {
            "Critical radius, without radiation"
        } else {
            "Critical radius"
        };
        add(label, Quantity::Thickness, solution.critical_radius.filter(|_| is_covered));
    }
    stats
}

fn on_area(solved: &Solved, label: &str, side: Side) -> String {
    if solved.problem.geometry.is_curved() {
        format!("{label}, {} area", side.pick("inside", "outside"))
    } else {
        label.into()
    }
}

/// What the figure cannot say by itself: how a source's heat divides, and the bounds of a side-by-side layer.
pub fn remarks(solved: &Solved) -> Vec<String> {
    let (solution, units) = (&solved.solution, solved.units());
    let mut remarks: Vec<String> = prediction::verdict(solved).into_iter().collect();
    if let Some(inside) = solution.share_leaving_inside().filter(|&share| share > 0.0 && share < 1.0) {
        let total = solution.heat_rate - solution.heat_rate_inside;
        let (verb, passes) = if total > 0.0 { ("released", "leaves") } else { ("absorbed", "enters") };
        remarks.push(format!(
            "Of the {} {verb}, {} {passes} by the inside face and {} by the outside. The hottest point is at {}.",
            units.show(Quantity::HeatRate, total.abs()),
            percent(inside, 0),
            percent(1.0 - inside, 0),
            solved.position(format::round(solution.peak.depth, 3)),
        ));
    }
    remarks.extend(solution.heat_rate_adiabatic_paths.map(|strips| bounds(solved, strips)));
    remarks
}

fn bounds(solved: &Solved, strips: f64) -> String {
    let (planes, units) = (solved.solution.heat_rate, solved.units());
    let show =
        |rate: f64| units.show(Quantity::HeatRate, if strips * planes < 0.0 { rate } else { rate.abs() });
    if show(planes) == show(strips) {
        return format!(
            "Side by side, both bounds give {}: with each plane isothermal, and with no heat passing between the paths.",
            show(planes)
        );
    }
    let bound = |rate: f64, assumption: &str| {
        let u = solved
            .solution
            .u_outside
            .map(|u| format!("; U = {}", units.show(Quantity::FilmCoefficient, u * rate / planes)));
        format!("{} ({assumption}{})", show(rate), u.unwrap_or_default())
    };
    let mut ends = [
        bound(strips, "no heat passing between the paths"),
        bound(planes, "each plane isothermal, as drawn"),
    ];
    if strips.abs() > planes.abs() {
        ends.reverse();
    }
    format!("Side by side, the true heat rate lies between {} and {}.", ends[0], ends[1])
}

pub fn percent(share: f64, places: usize) -> String {
    format!("{} %", format::decimals(100.0 * share, places))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::solved;

    #[test]
    fn reversed_flow_is_told_by_its_direction() {
        // 30 K over 1 + 3 K/W.
        let wall = solved(
            r#"{"fluid": 0, "h": 1}"#,
            r#"{"name": "Cork", "thickness": 0.12, "k": 0.04}"#,
            r#"{"temperature": 30}"#,
        );
        assert_eq!(
            describe(&wall),
            "Heat rate, outside to inside: 7.50 W. The faces are at 7.5 °C and 30.0 °C. Cork takes 75 % of the resistance."
        );
    }

    #[test]
    fn a_source_has_no_u_value_and_its_heat_divides() {
        // 100 W between resistances of 1 and 3 K/W to the same temperature.
        let layers = r#"{"thickness": 1, "k": 1}, {"heater": 100}, {"thickness": 3, "k": 1}"#;
        let wall = solved(r#"{"temperature": 0}"#, layers, r#"{"temperature": 0}"#);
        assert!(
            all(&wall)
                .iter()
                .all(|stat| !stat.label.contains("U-value") && !stat.label.contains("resistance"))
        );
        assert!(
            remarks(&wall)[0].starts_with(
                "Of the 100 W released, 75 % leaves by the inside face and 25 % by the outside."
            )
        );
    }
}

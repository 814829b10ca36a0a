use crate::{
    Problem, Solution,
    problem::{Place, Side},
    units::Quantity,
};

/// A result that a student can be asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Question {
    HeatRate,
    HeatRateInside,
    HeatRatePerLength,
    Flux(Side),
    TotalResistance,
    RValue,
    U(Side),
    Temperature(usize),
    Peak,
    Probe(usize),
    H(Side),
    FinHeatRate(Side),
}

impl Question {
    /// Those that this problem has an answer to, and does not simply give.
    pub fn all(problem: &Problem, solution: &Solution) -> Vec<Self> {
        let is_curved = problem.geometry.is_curved();
        let mut all = vec![
            Self::HeatRate,
            Self::HeatRateInside,
            Self::HeatRatePerLength,
            Self::Flux(Side::Outside),
            Self::Flux(Side::Inside),
        ];
        all.extend([Self::TotalResistance, Self::RValue, Self::U(Side::Outside), Self::U(Side::Inside)]);
        all.extend(
            (0..=problem.layers.len())
                .map(Self::Temperature)
                .chain([Self::Peak])
                .chain((0..problem.probes.len()).map(Self::Probe)),
        );
        all.extend(Side::BOTH.into_iter().flat_map(|side| [Self::H(side), Self::FinHeatRate(side)]));
        let is_given = |side: Side, interface: usize| {
            problem.face(side).exchange().is_none() && interface == side.pick(0, problem.layers.len())
        };
        all.retain(|&question| {
            let is_worth_asking = match question {
                Self::HeatRateInside => solution.has_sources() && !problem.inside.is_insulated(),
                Self::Flux(Side::Inside) | Self::U(Side::Inside) => is_curved && !problem.geometry.is_solid(),
                Self::Peak => solution.has_sources(),
                Self::Temperature(interface) => !Side::BOTH.into_iter().any(|side| is_given(side, interface)),
                Self::H(side) => solution.flow(side).is_some(),
                _ => true,
            };
            is_worth_asking && question.answer(solution).is_some()
        });
        all
    }

    pub fn quantity(self) -> Quantity {
        match self {
            Self::HeatRate | Self::HeatRateInside | Self::FinHeatRate(_) => Quantity::HeatRate,
            Self::HeatRatePerLength => Quantity::HeatRatePerLength,
            Self::Flux(_) => Quantity::HeatFlux,
            Self::TotalResistance => Quantity::Resistance,
            Self::RValue => Quantity::RValue,
            Self::U(_) | Self::H(_) => Quantity::FilmCoefficient,
            Self::Temperature(_) | Self::Peak | Self::Probe(_) => Quantity::Temperature,
        }
    }

    pub fn label(self, problem: &Problem) -> String {
        let on_area = |name: &str, side: Side| {
            if problem.geometry.is_curved() {
                format!("{name}, on the {} area", side.pick("inside", "outside"))
            } else {
                name.into()
            }
        };
        match self {
            Self::HeatRate => "Heat rate, outwards".into(),
            Self::HeatRateInside => "Heat rate at the inside face, outwards".into(),
            Self::HeatRatePerLength => "Heat rate per length, outwards".into(),
            Self::Flux(side) => on_area("Heat flux, outwards", side),
            Self::TotalResistance => "Total resistance".into(),
            Self::RValue => on_area("R-value", Side::Outside),
            Self::U(side) => on_area("U-value", side),
            Self::Temperature(0) if problem.geometry.is_solid() => "Temperature at the centre".into(),
            Self::Temperature(last) if last == problem.layers.len() => {
                "Temperature of the outside face".into()
            }
            Self::Temperature(0) => "Temperature of the inside face".into(),
            Self::Temperature(interface) => format!(
                "Temperature after {}",
                problem.address_of(Place::Layer(interface - 1)).replacen('L', "l", 1)
            ),
            Self::Peak => "Highest temperature".into(),
            Self::Probe(index) => format!("Temperature at probe {}", index + 1),
            Self::H(side) => format!("{} film coefficient h", side.name()),
            Self::FinHeatRate(side) => format!("Heat rate into one {} fin", side.pick("inside", "outside")),
        }
    }

    pub fn answer(self, solution: &Solution) -> Option<f64> {
        match self {
            Self::HeatRate => Some(solution.heat_rate),
            Self::HeatRateInside => Some(solution.heat_rate_inside),
            Self::HeatRatePerLength => solution.heat_rate_per_length(),
            Self::Flux(side) => Some(solution.face(side).heat_flux),
            Self::TotalResistance => solution.total_resistance,
            Self::RValue => solution.u_outside.map(f64::recip),
            Self::U(side) => side.pick(solution.u_inside, solution.u_outside),
            Self::Temperature(interface) => solution.temperatures.get(interface).copied(),
            Self::Peak => Some(solution.peak.temperature),
            Self::Probe(index) => solution.probes.get(index).copied(),
            Self::H(side) => solution.face(side).h,
            Self::FinHeatRate(side) => solution.face(side).fin_base_heat_rate,
        }
    }

    /// The power of the total resistance that this result goes with, if it is a simple one.
    pub(super) fn power_of_resistance(self) -> Option<i32> {
        match self {
            Self::TotalResistance | Self::RValue => Some(1),
            Self::HeatRate | Self::HeatRatePerLength | Self::Flux(_) | Self::U(_) => Some(-1),
            _ => None,
        }
    }
}

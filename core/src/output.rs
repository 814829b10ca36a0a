//! Each number of the results, by its address: what can be solved for, plotted, or asked of a student.

use crate::{
    Error, FaceResults, Problem, Solution,
    problem::{Place, Side},
    transient::Reading,
    units::Quantity,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Output {
    HeatRate,
    HeatRateInside,
    HeatRatePerLength,
    Flux(Side),
    TotalResistance,
    RValue,
    U(Side),
    Temperature(usize),
    Peak,
    PeakDepth,
    Probe(usize),
    CriticalRadius,
    OtherBound,
    H(Side),
    FinHeatRate(Side),
    /// A row of [`OF_FACE`].
    OfFace(Side, usize),
    /// At the end of the run over time.
    Later(Reading),
}

type FaceRow = (&'static str, &'static str, Quantity, fn(&FaceResults) -> Option<f64>);

/// The further results of a face: field, label, quantity and value.
const OF_FACE: [FaceRow; 10] = [
    ("h_radiation", "h of radiation", Quantity::FilmCoefficient, |face| face.h_radiation),
    ("reynolds", "Reynolds number", Quantity::Number, |face| face.reynolds),
    ("rayleigh", "Rayleigh number", Quantity::Number, |face| face.rayleigh),
    ("prandtl", "Prandtl number", Quantity::Number, |face| face.prandtl),
    ("nusselt", "Nusselt number", Quantity::Number, |face| face.nusselt),
    ("fin_efficiency", "fin efficiency", Quantity::Fraction, |face| face.fin_efficiency),
    ("overall_efficiency", "overall fin efficiency", Quantity::Fraction, |face| face.overall_efficiency),
    ("fin_effectiveness", "fin effectiveness", Quantity::Number, |face| face.fin_effectiveness),
    ("fin_heat_rate", "heat from one fin to the fluid", Quantity::HeatRate, |face| face.fin_heat_rate),
    ("fin_tip_temperature", "fin tip temperature", Quantity::Temperature, |face| face.fin_tip_temperature),
];

impl Output {
    /// All that a problem with these layers and probes might have.
    fn conceivable(problem: &Problem) -> Vec<Self> {
        let mut all = vec![
            Self::HeatRate,
            Self::HeatRateInside,
            Self::HeatRatePerLength,
            Self::Flux(Side::Outside),
            Self::Flux(Side::Inside),
        ];
        all.extend([Self::TotalResistance, Self::RValue, Self::U(Side::Outside), Self::U(Side::Inside)]);
        all.extend((0..=problem.layers.len()).map(Self::Temperature));
        all.extend([Self::Peak, Self::PeakDepth]);
        all.extend((0..problem.probes.len()).map(Self::Probe));
        all.extend([Self::CriticalRadius, Self::OtherBound]);
        for side in Side::BOTH {
            all.extend([Self::H(side), Self::FinHeatRate(side)]);
            all.extend((0..OF_FACE.len()).map(|row| Self::OfFace(side, row)));
        }
        if problem.transient.is_some() {
            let others = [Reading::HeatRate(Side::Outside), Reading::HeatRate(Side::Inside), Reading::Energy];
            all.extend(Reading::temperatures(problem).into_iter().chain(others).map(Self::Later));
        }
        all
    }

    /// # Errors
    /// If the results have no such number.
    pub fn named(problem: &Problem, pointer: &str) -> Result<Self, Error> {
        let found = Self::conceivable(problem).into_iter().find(|output| output.pointer() == pointer);
        found.ok_or_else(|| Error::new(format!("“{pointer}” points to no number in the results.")))
    }

    pub fn pointer(self) -> String {
        let of_face = |side: Side, field: &str| format!("/{}/{field}", side.pick("inside", "outside"));
        match self {
            Self::HeatRate => "/heat_rate".into(),
            Self::HeatRateInside => "/heat_rate_inside".into(),
            Self::HeatRatePerLength => "/heat_rate_per_length".into(),
            Self::Flux(side) => of_face(side, "heat_flux"),
            Self::TotalResistance => "/total_resistance".into(),
            Self::RValue => "/r_value".into(),
            Self::U(side) => side.pick("/u_inside", "/u_outside").into(),
            Self::Temperature(interface) => format!("/temperatures/{interface}"),
            Self::Peak => "/peak/temperature".into(),
            Self::PeakDepth => "/peak/depth".into(),
            Self::Probe(index) => format!("/probes/{index}"),
            Self::CriticalRadius => "/critical_radius".into(),
            Self::OtherBound => "/heat_rate_adiabatic_paths".into(),
            Self::H(side) => of_face(side, "h"),
            Self::FinHeatRate(side) => of_face(side, "fin_base_heat_rate"),
            Self::Later(reading) => {
                format!("/transient{}", reading.counterpart().map_or("/energy".into(), Self::pointer))
            }
            Self::OfFace(side, row) => of_face(side, OF_FACE[row].0),
        }
    }

    pub(crate) fn reads_probe(self) -> bool {
        matches!(self, Self::Probe(_) | Self::Later(Reading::Probe(_)))
    }

    /// Those that a student may be asked to work out.
    pub fn worth_asking(problem: &Problem, solution: &Solution) -> Vec<Self> {
        let mut all = Self::all(problem, solution);
        all.retain(|output| match output {
            Self::Peak => solution.has_sources(),
            Self::PeakDepth | Self::CriticalRadius | Self::OtherBound | Self::OfFace(..) => false,
            _ => true,
        });
        all
    }

    /// Those that this problem has an answer to, and does not simply give.
    pub fn all(problem: &Problem, solution: &Solution) -> Vec<Self> {
        let is_curved = problem.geometry.is_curved();
        let mut all = Self::conceivable(problem);
        let is_given = |side: Side, interface: usize| {
            problem.face(side).exchange().is_none() && interface == side.pick(0, problem.layers.len())
        };
        all.retain(|&output| {
            let is_telling = match output {
                Self::HeatRateInside => solution.has_sources() && !problem.inside.is_insulated(),
                Self::Flux(Side::Inside) | Self::U(Side::Inside) => is_curved && !problem.geometry.is_solid(),
                Self::PeakDepth => solution.has_sources(),
                Self::Temperature(interface) => !Side::BOTH.into_iter().any(|side| is_given(side, interface)),
                Self::H(side) => solution.flow(side).is_some(),
                _ => true,
            };
            is_telling && output.answer(solution).is_some()
        });
        all
    }

    pub fn quantity(self) -> Quantity {
        match self {
            Self::HeatRate | Self::HeatRateInside | Self::OtherBound | Self::FinHeatRate(_) => {
                Quantity::HeatRate
            }
            Self::PeakDepth | Self::CriticalRadius => Quantity::Thickness,
            Self::Later(reading) => reading.counterpart().map_or(Quantity::Energy, Self::quantity),
            Self::OfFace(_, row) => OF_FACE[row].2,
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
            Self::PeakDepth => "Depth of the hottest point".into(),
            Self::CriticalRadius => "Critical radius".into(),
            Self::OtherBound => "Heat rate, with no heat between the paths".into(),
            Self::Later(reading) => format!("{}, at the end of the run", reading.label(problem)),
            Self::OfFace(side, row) => format!("{} {}", side.name(), OF_FACE[row].1),
            Self::Probe(index) => format!("Temperature at probe {}", index + 1),
            Self::H(side) => format!("{} film coefficient h", side.name()),
            Self::FinHeatRate(side) => format!("Heat rate into one {} fin", side.pick("inside", "outside")),
        }
    }

    pub fn answer(self, solution: &Solution) -> Option<f64> {
        match self {
            Self::HeatRate => Some(solution.heat_rate),
            Self::HeatRateInside => Some(solution.heat_rate_inside),
            Self::HeatRatePerLength => solution.heat_rate_per_length,
            Self::Flux(side) => Some(solution.face(side).heat_flux),
            Self::TotalResistance => solution.total_resistance,
            Self::RValue => solution.r_value,
            Self::U(side) => side.pick(solution.u_inside, solution.u_outside),
            Self::Temperature(interface) => solution.temperatures.get(interface).copied(),
            Self::Peak => Some(solution.peak.temperature),
            Self::PeakDepth => Some(solution.peak.depth),
            Self::CriticalRadius => solution.critical_radius,
            Self::OtherBound => solution.heat_rate_adiabatic_paths,
            Self::Later(_) => None,
            Self::OfFace(side, row) => OF_FACE[row].3(solution.face(side)),
            Self::Probe(index) => solution.probes.get(index).copied(),
            Self::H(side) => solution.face(side).h,
            Self::FinHeatRate(side) => solution.face(side).fin_base_heat_rate,
        }
    }

    /// The power of the total resistance that this result goes with, if it is a simple one.
    pub(crate) fn power_of_resistance(self) -> Option<i32> {
        match self {
            Self::TotalResistance | Self::RValue => Some(1),
            Self::HeatRate | Self::HeatRatePerLength | Self::Flux(_) | Self::U(_) => Some(-1),
            _ => None,
        }
    }
}

impl Reading {
    /// At each interface and each probe.
    pub fn temperatures(problem: &Problem) -> Vec<Self> {
        (0..=problem.layers.len())
            .map(Self::Temperature)
            .chain((0..problem.probes.len()).map(Self::Probe))
            .collect()
    }

    pub fn label(self, problem: &Problem) -> String {
        match self {
            Self::Temperature(interface) => problem.name_of_interface(interface),
            Self::Probe(index) => format!("Probe {}", index + 1),
            Self::HeatRate(side) => {
                side.pick("Heat in, at the inside face", "Heat out, at the outside face").into()
            }
            Self::Energy => "Energy stored".into(),
        }
    }

    /// The same number in the steady state.
    fn counterpart(self) -> Option<Output> {
        match self {
            Self::Temperature(interface) => Some(Output::Temperature(interface)),
            Self::Probe(index) => Some(Output::Probe(index)),
            Self::HeatRate(side) => Some(side.pick(Output::HeatRateInside, Output::HeatRate)),
            Self::Energy => None,
        }
    }
}

//! Each number of the results. It can be solved for, plotted, or asked of a student.

use strum::{EnumIter, IntoEnumIterator};

use super::{
    location::face_name, moisture_output::MoistureOutput, names, run_output, section_output::SectionOutput,
    strip_output::StripOutput, total_output::TotalOutput,
};
use crate::{
    physics::{
        basics::Side,
        design::Design,
        solve::{
            SteadyState,
            section::{Fineness, SectionField},
            steady,
            transient::Reading,
        },
    },
    words::{
        names::{side as side_name, side_in_sentence},
        units::Quantity,
    },
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Output {
    /// The heat rate outwards through a face.
    HeatRate(Side),
    HeatRatePerLength,
    /// The heat rate that the fluid in a tube gives up between its inlet and its outlet.
    HeatRateAlong,
    OutletTemperature,
    Total(TotalOutput),
    TotalResistance,
    RValue,
    U(Side),
    /// The temperature of the interface with this index.
    Temperature(usize),
    PeakTemperature,
    PeakDepth,
    /// The temperature at the probe with this index.
    Probe(usize),
    CriticalRadius,
    /// The heat rate of a side-by-side wall, if its strips exchange no heat.
    SecondBound,
    Strips(StripOutput),
    Face(Side, FaceOutput),
    Section(SectionOutput),
    Moisture(MoistureOutput),
    /// A number at the end of the run over time.
    AtEnd(Reading),
}

/// A result that each face can have.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, EnumIter)]
pub enum FaceOutput {
    Flux,
    H,
    FinBaseHeatRate,
    HRadiation,
    Reynolds,
    Rayleigh,
    Prandtl,
    Nusselt,
    FinEfficiency,
    OverallEfficiency,
    FinEffectiveness,
    FinHeatRate,
    FinTipTemperature,
    FinProbeTemperature,
}

struct FaceRow {
    /// Its name in the results.
    name: &'static str,
    label: &'static str,
    quantity: Quantity,
}

impl FaceOutput {
    fn row(self) -> FaceRow {
        let (name, label, quantity) = match self {
            Self::Flux => ("heat_flux", "Heat flux, outwards", Quantity::HeatFlux),
            Self::H => ("h", "Film coefficient h", Quantity::FilmCoefficient),
            Self::FinBaseHeatRate => ("fin_base_heat_rate", "Heat rate into one fin", Quantity::HeatRate),
            Self::HRadiation => ("h_radiation", "Radiation coefficient", Quantity::FilmCoefficient),
            Self::Reynolds => ("reynolds", "Reynolds number", Quantity::Number),
            Self::Rayleigh => ("rayleigh", "Rayleigh number", Quantity::Number),
            Self::Prandtl => ("prandtl", "Prandtl number", Quantity::Number),
            Self::Nusselt => ("nusselt", "Nusselt number", Quantity::Number),
            Self::FinEfficiency => ("fin_efficiency", "Fin efficiency", Quantity::Fraction),
            Self::OverallEfficiency => ("overall_efficiency", "Overall fin efficiency", Quantity::Fraction),
            Self::FinEffectiveness => ("fin_effectiveness", "Fin effectiveness", Quantity::Number),
            Self::FinHeatRate => ("fin_heat_rate", "Heat rate from one fin to the fluid", Quantity::HeatRate),
            Self::FinTipTemperature => ("fin_tip_temperature", "Fin tip temperature", Quantity::Temperature),
            Self::FinProbeTemperature => {
                ("fin_probe_temperature", "Temperature at the probe on the fin", Quantity::Temperature)
            }
        };
        FaceRow { name, label, quantity }
    }

    pub fn value(self, state: &SteadyState, side: Side) -> Option<f64> {
        let (surface, fin) = (&state.surfaces[side], state.fins[side]);
        let flow = surface.flow.as_deref();
        match self {
            Self::Flux => Some(state.heat_flux(side)),
            Self::H => surface.h,
            Self::FinBaseHeatRate => Some(fin?.heat_rate_at_base),
            Self::HRadiation => surface.h_radiation(),
            Self::Reynolds => flow?.reynolds,
            Self::Rayleigh => flow?.rayleigh,
            Self::Prandtl => Some(flow?.prandtl),
            Self::Nusselt => Some(flow?.nusselt.value),
            Self::FinEfficiency => fin?.efficiency,
            Self::OverallEfficiency => fin?.overall_efficiency,
            Self::FinEffectiveness => fin?.effectiveness,
            Self::FinHeatRate => Some(fin?.heat_rate_to_fluid),
            Self::FinTipTemperature => Some(fin?.tip_temperature),
            Self::FinProbeTemperature => fin?.probe_temperature,
        }
    }
}

impl Output {
    /// The heat rate through the outside face, which is the main result of most problems.
    pub const HEAT_RATE: Self = Self::HeatRate(Side::Outside);
    pub const CONDENSATION: Self = Self::Moisture(MoistureOutput::Rate);

    /// Every result that a design with these layers and probes could have, in the order of the menus.
    fn possible(design: &Design) -> Vec<Self> {
        let mut all: Vec<Self> = SectionOutput::possible(design).into_iter().map(Self::Section).collect();
        all.extend([Self::HEAT_RATE, Self::HeatRate(Side::Inside), Self::HeatRatePerLength]);
        all.extend(MoistureOutput::possible(design).into_iter().map(Self::Moisture));
        if design.has_tube_flow() {
            all.extend([Self::HeatRateAlong, Self::OutletTemperature]);
        }
        if design.totals.is_some() {
            all.extend(TotalOutput::iter().map(Self::Total));
        }
        all.extend([Side::Outside, Side::Inside].map(|side| Self::Face(side, FaceOutput::Flux)));
        all.extend([Self::TotalResistance, Self::RValue, Self::U(Side::Outside), Self::U(Side::Inside)]);
        all.extend((0..=design.layers.len()).map(Self::Temperature));
        all.extend([Self::PeakTemperature, Self::PeakDepth]);
        all.extend(StripOutput::extremes(design).into_iter().map(Self::Strips));
        all.extend((0..design.probes.len()).map(Self::Probe));
        all.extend([Self::CriticalRadius, Self::SecondBound]);
        for side in Side::BOTH {
            all.extend(
                FaceOutput::iter()
                    .filter(|&output| output != FaceOutput::Flux)
                    .map(|output| Self::Face(side, output)),
            );
        }
        if design.timeline.is_some() {
            all.extend(Reading::all(design).into_iter().map(Self::AtEnd));
        }
        all
    }

    /// Whether a design has the interface, the probe or the run that this result is read from.
    pub fn is_possible(self, design: &Design) -> bool {
        if let Self::Strips(output) = self {
            output.is_possible(design)
        } else {
            Self::possible(design).contains(&self)
        }
    }

    /// Finds the result that a JSON Pointer leads to.
    pub fn find(design: &Design, pointer: &str) -> Option<Self> {
        if let Some(output) = StripOutput::of_one_strip(pointer) {
            return output.is_possible(design).then_some(Self::Strips(output));
        }
        Self::possible(design).into_iter().find(|output| output.pointer() == pointer)
    }

    /// The steady results that are worth offering.
    /// One that only repeats an input or another result is left out.
    pub fn offered(design: &Design, state: &SteadyState) -> Vec<Self> {
        let has_two_areas = design.geometry.is_curved() && !design.geometry.is_solid();
        let tells_something = |output: Self| match output {
            Self::HeatRate(Side::Inside) => state.has_sources() && !design.faces.inside.is_insulated(),
            Self::Face(Side::Inside, FaceOutput::Flux) | Self::U(Side::Inside) => has_two_areas,
            Self::PeakDepth => state.has_sources(),
            Self::Strips(output) => output.tells_something(state),
            Self::Moisture(output) => state.moisture.as_ref().is_some_and(|state| output.is_offered(state)),
            Self::Temperature(interface) => {
                design.held_side(interface).is_none() && interface <= design.counted_layers()
            }
            Self::Face(side, FaceOutput::H) => state.surfaces[side].flow.is_some(),
            Self::HeatRate(Side::Outside)
            | Self::HeatRatePerLength
            | Self::HeatRateAlong
            | Self::OutletTemperature
            | Self::Total(_)
            | Self::TotalResistance
            | Self::RValue
            | Self::U(Side::Outside)
            | Self::PeakTemperature
            | Self::Probe(_)
            | Self::CriticalRadius
            | Self::SecondBound
            | Self::Face(..)
            | Self::Section(_)
            | Self::AtEnd(_) => true,
        };
        let mut all = Self::possible(design);
        all.retain(|&output| tells_something(output) && output.value(state).is_some());
        all
    }

    /// The results that a student may be asked to work out.
    pub fn worth_asking(design: &Design, state: &SteadyState) -> Vec<Self> {
        let is_asked = |output: &Self| match output {
            Self::PeakTemperature => state.has_sources(),
            Self::Face(_, of_face) => matches!(
                of_face,
                FaceOutput::Flux
                    | FaceOutput::H
                    | FaceOutput::FinBaseHeatRate
                    | FaceOutput::FinProbeTemperature
            ),
            Self::PeakDepth
            | Self::CriticalRadius
            | Self::SecondBound
            | Self::Strips(_)
            | Self::Section(_)
            | Self::AtEnd(_) => false,
            Self::HeatRate(_)
            | Self::HeatRatePerLength
            | Self::HeatRateAlong
            | Self::OutletTemperature
            | Self::Total(_)
            | Self::Moisture(_)
            | Self::TotalResistance
            | Self::RValue
            | Self::U(_)
            | Self::Temperature(_)
            | Self::Probe(_) => true,
        };
        Self::offered(design, state).into_iter().filter(is_asked).collect()
    }

    /// The JSON Pointer to this number in the results.
    pub fn pointer(self) -> String {
        match self {
            Self::HeatRate(Side::Outside) => "/heat_rate".into(),
            Self::HeatRate(Side::Inside) => "/heat_rate_inside".into(),
            Self::HeatRatePerLength => "/heat_rate_per_length".into(),
            Self::HeatRateAlong => "/heat_rate_along".into(),
            Self::OutletTemperature => "/inside/outlet_temperature".into(),
            Self::Total(output) => output.pointer(),
            Self::TotalResistance => "/total_resistance".into(),
            Self::RValue => "/r_value".into(),
            Self::U(side) => format!("/u_{}", face_name(side)),
            Self::Temperature(interface) => format!("/temperatures/{interface}"),
            Self::PeakTemperature => "/peak/temperature".into(),
            Self::PeakDepth => "/peak/depth".into(),
            Self::Probe(index) => format!("/probes/{index}"),
            Self::CriticalRadius => "/critical_radius".into(),
            Self::SecondBound => "/heat_rate_adiabatic_paths".into(),
            Self::Strips(output) => output.pointer(),
            Self::Face(side, output) => format!("/{}/{}", face_name(side), output.row().name),
            Self::Section(output) => output.pointer(),
            Self::Moisture(output) => output.pointer(),
            Self::AtEnd(reading) => run_output::pointer(reading),
        }
    }

    pub fn quantity(self) -> Quantity {
        match self {
            Self::HeatRate(_) | Self::HeatRateAlong | Self::SecondBound => Quantity::HeatRate,
            Self::Total(output) => output.quantity(),
            Self::HeatRatePerLength => Quantity::HeatRatePerLength,
            Self::TotalResistance => Quantity::Resistance,
            Self::RValue => Quantity::RValue,
            Self::U(_) => Quantity::FilmCoefficient,
            Self::Temperature(_) | Self::PeakTemperature | Self::Probe(_) | Self::OutletTemperature => {
                Quantity::Temperature
            }
            Self::PeakDepth | Self::CriticalRadius => Quantity::Thickness,
            Self::Strips(output) => output.quantity(),
            Self::Face(_, output) => output.row().quantity,
            Self::Section(output) => output.quantity(),
            Self::Moisture(output) => output.quantity(),
            Self::AtEnd(reading) => run_output::quantity(reading),
        }
    }

    pub fn label(self, design: &Design) -> String {
        // The two faces of a pipe or sphere have different areas, so the label must say which one it means.
        let on_area = |label: &str, side: Side| {
            if design.geometry.is_curved() {
                format!("{label}, on the {} area", side_in_sentence(side))
            } else {
                label.into()
            }
        };
        match self {
            Self::HeatRate(Side::Outside) => "Heat rate, outwards".into(),
            Self::HeatRate(Side::Inside) => "Heat rate at the inside face, outwards".into(),
            Self::HeatRatePerLength => "Heat rate per length, outwards".into(),
            Self::HeatRateAlong => "Heat rate along the pipe, outwards".into(),
            Self::OutletTemperature => "Outlet temperature".into(),
            Self::Total(output) => output.label().into(),
            Self::TotalResistance => "Total resistance".into(),
            Self::RValue => on_area("R-value", Side::Outside),
            Self::U(side) => on_area("U-value", side),
            Self::Temperature(interface) => names::temperature(design, interface),
            Self::PeakTemperature => "Highest temperature".into(),
            Self::PeakDepth => "Depth of the hottest point".into(),
            Self::Probe(index) => format!("Temperature at probe {}", index + 1),
            Self::CriticalRadius => "Critical radius".into(),
            Self::SecondBound => "Heat rate, if no heat passes between the strips".into(),
            Self::Strips(output) => output.label(design),
            Self::Face(side, FaceOutput::Flux) => on_area(FaceOutput::Flux.row().label, side),
            Self::Face(side, output) => format!("{}: {}", side_name(side), output.row().label),
            Self::Moisture(output) => output.label(),
            Self::Section(output) => format!("Section: {}", output.name()),
            Self::AtEnd(reading @ (Reading::Amplitude(_) | Reading::Lag(_))) => {
                names::reading(design, reading)
            }
            Self::AtEnd(reading) => format!("{}, at the end of the run", names::reading(design, reading)),
        }
    }

    /// Its value in a steady state. Returns `None` if that state has no such result.
    pub fn value(self, state: &SteadyState) -> Option<f64> {
        match self {
            Self::HeatRate(side) => Some(state.heat_rate(side)),
            Self::HeatRatePerLength => state.heat_rate_per_length(),
            Self::HeatRateAlong => Some(state.along?.heat_rate),
            Self::OutletTemperature => Some(state.along?.outlet),
            Self::Total(output) => output.value(state.totals?),
            Self::TotalResistance => state.total_resistance,
            Self::RValue => state.r_value(),
            Self::U(side) => state.u_value(side),
            Self::Temperature(interface) => state.temperatures.get(interface).copied(),
            Self::PeakTemperature => Some(state.hottest_point().temperature),
            Self::PeakDepth => Some(state.hottest_point().depth),
            Self::Probe(index) => state.probes.get(index).copied(),
            Self::CriticalRadius => state.critical_radius(),
            Self::SecondBound => state.heat_rate_of_strips(),
            Self::Strips(output) => output.value(state),
            Self::Face(side, output) => output.value(state, side),
            Self::Moisture(output) => output.value(state.moisture.as_ref()?),
            Self::Section(_) | Self::AtEnd(_) => None,
        }
    }

    /// What it reads in a run, if it is a result of the run.
    pub fn reading(self) -> Option<Reading> {
        if let Self::AtEnd(reading) = self { Some(reading) } else { None }
    }

    pub fn of_section(self) -> Option<SectionOutput> {
        if let Self::Section(output) = self { Some(output) } else { None }
    }

    /// The results of the section of a design that are worth offering. This solves that section.
    pub fn offered_by_section(design: &Design) -> Vec<Self> {
        let Ok(field) = SectionField::new(design, Fineness::Rough) else { return Vec::new() };
        SectionOutput::telling(design, &field).into_iter().map(Self::Section).collect()
    }

    /// Solves a design for this result of its steady state or of its section.
    pub fn value_for(self, design: &Design) -> Option<f64> {
        match self.of_section() {
            Some(output) => output.value(design, &SectionField::new(design, Fineness::Accurate).ok()?),
            None => self.value(&self.solve_for(design)?),
        }
    }

    /// The steady state of a design, with no more in it than this result needs. A search calls this often.
    pub fn solve_for(self, design: &Design) -> Option<SteadyState> {
        let needs_everything = matches!(
            self,
            Self::SecondBound
                | Self::Strips(_)
                | Self::HeatRateAlong
                | Self::OutletTemperature
                | Self::Total(_)
                | Self::Moisture(_)
        );
        if needs_everything {
            steady::solve(design).ok()
        } else {
            steady::solve_isothermal_planes(design).ok()
        }
    }

    pub fn reads_probe(self) -> bool {
        matches!(self, Self::Probe(_)) || self.reading().and_then(Reading::probe).is_some()
    }

    /// The power n, if this result is proportional to (total resistance)ⁿ.
    pub fn power_of_resistance(self) -> Option<i32> {
        let is_conductance = matches!(
            self,
            Self::HEAT_RATE | Self::HeatRatePerLength | Self::Face(_, FaceOutput::Flux) | Self::U(_)
        );
        if matches!(self, Self::TotalResistance | Self::RValue) {
            Some(1)
        } else {
            is_conductance.then_some(-1)
        }
    }
}

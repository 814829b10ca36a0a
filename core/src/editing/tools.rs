//! The edits that set up the tools of the What if tab, and that apply what the tools find.

use std::{mem, ops::Range};

use super::draft::Draft;
use crate::{
    document::{Ask, Problem, Tool},
    fields::{
        FaceOutput, Field, Input, LARGEST, Output, Pointer, Rule, SectionOutput, StripOutput, TotalOutput,
        kinds::{fins, flow, geometry, layer, shape_factor},
    },
    physics::{
        basics::Side,
        design::{Design, Place},
    },
    study::{self, Steering},
    words::{
        format,
        messages::{EditError, SideEffect},
        units::Quantity,
    },
};

/// An applied answer keeps this many digits. They are enough to meet the target, and few enough to read.
const APPLIED_DIGITS: usize = 6;

/// The fields that say how much heat a layer releases.
static SOURCES: [&Field; 6] = [
    &layer::CURRENT,
    &layer::VOLTAGE,
    &layer::GENERATION,
    &layer::POWER,
    &layer::HEATER_FLUX,
    &layer::HEATER_POWER,
];

/// How the target of the Solve tool is given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TargetKind {
    /// The target is a value of the result.
    Absolute,
    /// The target is a multiple of the present result.
    Relative,
}

impl Draft {
    /// Gives a tool the settings that it lacks, so that it has something to show at once.
    pub(super) fn add_missing_settings(&mut self, tool: Tool) {
        let problem = &mut self.problem;
        match tool {
            Tool::Solve if problem.study.ask.is_none() => {
                let (input, output) = (
                    likely_input(problem),
                    likely_reading(problem).unwrap_or_else(|| likely_output(problem)),
                );
                problem.study.ask = Some(Ask { vary: Pointer::To(input), ..Ask::default() });
                let is_amount = matches!(
                    output,
                    Output::HEAT_RATE | Output::Total(_) | Output::Section(SectionOutput::HeatRate(_))
                );
                let kind = if is_amount { TargetKind::Relative } else { TargetKind::Absolute };
                self.set_target(output, kind);
            }
            Tool::Sweep if problem.study.sweep.is_none() => {
                let (input, output) = (likely_input(problem), likely_output(problem));
                problem.study.sweep = Some(study::suggested_sweep(problem, input, output));
            }
            Tool::Drag if problem.study.follow.is_none() => {
                problem.study.follow = main_follower(problem).map(Pointer::To);
            }
            Tool::Rank if problem.study.rank.is_none() => {
                problem.study.rank = Some(Pointer::To(likely_output(problem)));
            }
            Tool::Solve | Tool::Sweep | Tool::Drag | Tool::Rank | Tool::Compare | Tool::Limits => {}
        }
    }

    /// Chooses the result to solve for. A relative target starts at half of the present result.
    /// An absolute one starts at a round number near the present result.
    pub fn set_target(&mut self, output: Output, kind: TargetKind) {
        let equals = match kind {
            TargetKind::Relative => 0.5,
            TargetKind::Absolute => round_value_of_run(&self.problem, output)
                .unwrap_or_else(|| round_value_near(&self.problem, output)),
        };
        if let Some(ask) = &mut self.problem.study.ask {
            ask.until = Pointer::To(output);
            ask.equals = equals;
            ask.is_relative = kind == TargetKind::Relative;
        }
    }

    /// Asks for the same amount in the other direction.
    pub fn reverse_target(&mut self) {
        if let Some(ask) = &mut self.problem.study.ask {
            ask.equals = -ask.equals;
        }
    }

    /// Opens the Solve tool, and asks it to bring a result to the temperature of a line on the profile.
    pub fn ask_for_line(&mut self, output: Output, temperature: f64) {
        let vary = match self.problem.study.ask.take().filter(|ask| !study::is_over_time(ask)) {
            Some(ask) => ask.vary,
            None => Pointer::To(
                insulation_for(&self.problem, output).unwrap_or_else(|| likely_input(&self.problem)),
            ),
        };
        let until = Pointer::To(output);
        self.problem.study.ask = Some(Ask { vary, until, equals: temperature, ..Ask::default() });
        self.open_tool(Tool::Solve);
    }

    /// Gives the unknown input one of its answers.
    ///
    /// A relative target becomes the absolute `target`. Otherwise it would move with the changed design.
    pub fn apply_answer(&mut self, answer: f64, target: f64) {
        let units = self.problem.units();
        let design = &mut self.problem.design;
        let Some(ask) = &mut self.problem.study.ask else { return };
        let Ok(input) = ask.vary.resolve(design) else { return };
        if mem::take(&mut ask.is_relative) {
            ask.equals = format::round(target, APPLIED_DIGITS);
        }
        let is_count = input.field().rule == Rule::Count;
        let rounded = if is_count {
            (answer - 1e-9).ceil()
        } else {
            units.rounded(input.quantity(), answer, APPLIED_DIGITS)
        };
        // Rounding must not leave a wall just on the wet side of its answer.
        let is_wet = |design: &Design| Output::CONDENSATION.value_for(design).is_some_and(|rate| rate > 0.0);
        if ask.until.is(Output::CONDENSATION) && ask.equals == 0.0 {
            for factor in [1.0, 1.0 + 1e-5, 1.0 - 1e-5] {
                let tried = units.rounded(input.quantity(), factor * answer, APPLIED_DIGITS);
                if input.vary(design, tried).is_ok() && !is_wet(design) {
                    return;
                }
            }
        }
        if input.vary(design, rounded).is_err() {
            // Rounding has moved the answer out of the valid range.
            _ = input.vary(design, answer);
        } else if is_count && (rounded - answer).abs() > 1e-6 {
            let (exact, whole) = (format::result(answer), format::decimals(rounded, 0));
            self.remarks.push(SideEffect::FinsRoundedUp { exact, whole });
        }
    }

    /// Chooses the layer that changes in the Drag tool. The same field changes as before, if the layer has
    /// it.
    pub fn choose_follower(&mut self, layer: usize) {
        let present = Steering::follower(&self.problem).ok().map(|input| input.key);
        let offered = study::followers(&self.problem.design, layer);
        if let Some(&input) = offered.iter().find(|input| Some(input.key) == present).or(offered.first()) {
            self.problem.study.follow = Some(Pointer::To(input));
        }
    }

    pub fn set_logarithmic(&mut self, is_logarithmic: bool) {
        let Some(sweep) = &mut self.problem.study.sweep else { return };
        if is_logarithmic && sweep.between.high < 1e-12 {
            self.remarks.push(SideEffect::Refused(EditError::LogarithmicRangeReachesZero));
            return;
        }
        sweep.is_logarithmic = is_logarithmic;
        if is_logarithmic && sweep.between.low < 1.0 / LARGEST {
            sweep.between.low = sweep.between.high / 100.0;
            self.remarks.push(SideEffect::SweepStartMoved);
        }
    }

    /// Adds a temperature limit, or removes it.
    pub fn set_limited(&mut self, is_limited: bool) {
        self.problem.study.limit = is_limited.then(|| round_middle_temperature(&self.problem));
    }
}

/// A round value near the present value of a result. For condensation, the usual target is none at all.
fn round_value_near(problem: &Problem, output: Output) -> f64 {
    let unit = problem.units().unit(output.quantity());
    if output == Output::CONDENSATION {
        return 0.0;
    }
    let present = output.value_for(&problem.design).unwrap_or(0.0);
    let shown = unit.express(present.clamp(-1e14, 1e14));
    let is_temperature = output.quantity() == Quantity::Temperature;
    unit.to_si(if is_temperature { shown.ceil() } else { format::round(shown, 2) })
}

/// A round value near a result at the end of the run.
fn round_value_of_run(problem: &Problem, output: Output) -> Option<f64> {
    let (reading, unit) = (output.reading()?, problem.units().unit(output.quantity()));
    let run = problem.run().ok()?;
    let value = run.read(run.last_frame(), reading)?;
    let margin = 0.02 * if reading.is_temperature() { run.temperatures.span() } else { value.abs() };
    let round =
        unit.to_si(format::roundest_between(unit.express(value - margin), unit.express(value + margin)));
    Some(if reading.is_temperature() { round.max(-273.0) } else { round })
}

/// The first plotted temperature of a run, if the steady state has nothing to ask about.
fn likely_reading(problem: &Problem) -> Option<Output> {
    let is_only_run = problem.design.timeline.is_some() && study::temperature_span(&problem.design) == 0.0;
    study::plotted(problem).first().copied().filter(|_| is_only_run).map(Output::AtEnd)
}

/// A round temperature near the middle of the profile.
fn round_middle_temperature(problem: &Problem) -> f64 {
    let (middle, margin) = problem.steady_state().map_or((50.0, 0.0), |state| {
        let coldest = state.temperatures.iter().copied().fold(f64::MAX, f64::min);
        (state.hottest_point().temperature.midpoint(coldest), 0.1 * state.temperature_span(&problem.design))
    });
    let unit = problem.units().unit(Quantity::Temperature);
    let shown = format::roundest_between(unit.express(middle - margin), unit.express(middle + margin));
    unit.to_si(shown).max(-273.0)
}

/// The first input that the Drag tool can change in the layer with the largest resistance.
fn main_follower(problem: &Problem) -> Option<Input> {
    let layer = main_layer(problem, 0..problem.design.layers.len())?;
    study::followers(&problem.design, layer).first().copied()
}

/// The input that says how well a layer insulates, where that helps the worst strip at an interface.
///
/// Insulation on the cold side makes the interface warmer, and insulation on the warm side makes it colder.
fn insulation_for(problem: &Problem, output: Output) -> Option<Input> {
    let Output::Strips(worst @ (StripOutput::Coldest(interface) | StripOutput::Warmest(interface))) = output
    else {
        return None;
    };
    let (design, state) =
        (&problem.design, problem.steady_state().ok().filter(|state| !state.has_sources())?);
    let is_outside_cold = state.heat_rate(Side::Outside) > 0.0;
    let is_outside_wanted = is_outside_cold == matches!(worst, StripOutput::Coldest(_));
    let layer =
        main_layer(problem, if is_outside_wanted { interface..design.layers.len() } else { 0..interface })?;
    study::insulating_input(design, layer)
}

/// Of these layers, the one with the largest resistance that the Drag tool can change.
fn main_layer(problem: &Problem, layers: Range<usize>) -> Option<usize> {
    let (design, state) = (&problem.design, problem.steady_state().ok());
    // The core of a rod or ball is chosen only if there is no other layer.
    let score = |layer: usize| match &state {
        _ if design.is_core(layer) => -1.0,
        Some(state) => state.layer_resistance(layer),
        None => 0.0,
    };
    let layers = layers.filter(|&layer| !study::followers(design, layer).is_empty());
    layers.max_by(|&a, &b| score(a).total_cmp(&score(b)))
}

/// The first input that says how much heat a layer releases.
fn first_source(problem: &Problem) -> Option<Input> {
    Input::of_steady_state(&problem.design).into_iter().find(|input| input.is_any(&SOURCES))
}

/// The input that the user most likely wants to change.
fn likely_input(problem: &Problem) -> Input {
    let inputs = Input::of_steady_state(&problem.design);
    let outermost_h = inputs.iter().rev().find(|input| input.is(&flow::H));
    let first_of = |fields: &[&Field]| inputs.iter().copied().find(|input| input.is_any(fields));
    let sizes = [&shape_factor::DEPTH, &shape_factor::DISTANCE, &shape_factor::SIDE, &shape_factor::OFFSET];
    first_of(&[&fins::PROBE])
        .or_else(|| first_source(problem))
        .or_else(|| first_of(&sizes))
        .or_else(|| main_follower(problem))
        .or(outermost_h.or(inputs.first()).copied())
        .unwrap_or(Input::new(Place::Geometry, &geometry::INNER_RADIUS))
}

/// The result that the user most likely wants to see. If the heat rate is given, that is a temperature.
fn likely_output(problem: &Problem) -> Output {
    let design = &problem.design;
    if let Some(output) =
        Output::offered_by_section(design).first().copied().or_else(|| added_output(problem))
    {
        return output;
    }
    // If heat is drawn out of a face, that face gets cold. The hottest point then tells little.
    let is_cooled = |&side: &Side| {
        let face = &design.faces[side];
        face.driving_temperature().is_none()
            && face.input().is_some_and(|input| input.rate(design.face_area(side)) < 0.0)
    };
    if let Some(side) = Side::BOTH.into_iter().find(is_cooled).filter(|_| first_source(problem).is_none()) {
        return Output::Temperature(design.interface_at(side));
    }
    let is_heat_given = problem.design.faces.iter().any(|face| face.driving_temperature().is_none());
    if is_heat_given || first_source(problem).is_some() { Output::PeakTemperature } else { Output::HEAT_RATE }
}

/// The result of a probe on a fin, of a fluid that changes along its pipe, of moisture or of the totals.
fn added_output(problem: &Problem) -> Option<Output> {
    let state = problem.steady_state().ok()?;
    let mut outputs = Side::BOTH.map(|side| Output::Face(side, FaceOutput::FinProbeTemperature)).to_vec();
    outputs.extend(state.along_if_it_matters().map(|_| Output::OutletTemperature));
    outputs.push(Output::CONDENSATION);
    outputs.extend([TotalOutput::Cost, TotalOutput::Mass, TotalOutput::Energy].map(Output::Total));
    outputs.into_iter().find(|output| output.value(&state).is_some())
}

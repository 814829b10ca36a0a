//! One result as a function of one input.

use super::known_runs::{KnownRuns, RunSettings};
use crate::{
    fields::{
        FaceOutput, Group, Input, Output, Pointer, SectionOutput,
        kinds::{design::PROBE_DEPTH, face, fins, layer, section, shape_factor},
    },
    physics::{
        basics::{Interval, Side, kelvin},
        design::{Design, Place},
        laws::{fin::Tip, shape_factor::Arrangement},
        solve::{
            SteadyState,
            section::{Fineness, SectionField},
            transient::{self, Reading, Setup},
        },
    },
    words::{messages::QuestionError, units::Quantity},
};

/// One result as a function of one input. All other inputs keep their values.
#[derive(Clone, Debug)]
pub struct Response {
    pub input: Input,
    pub output: Output,
    /// The value that the input has in the original design.
    pub present: f64,
    /// The copy of the design in which the input is changed.
    pub(super) trial: Design,
    pub(super) runs: KnownRuns,
    /// Whether the search is for the value at which condensation just stops. See `Glaser::signed_rate`.
    pub(super) seeks_dryness: bool,
}

impl Response {
    pub fn new(design: &Design, input: Input, output: Output) -> Self {
        let mut trial = design.clone();
        // A probe that is not part of the question should not stop a layer from getting thinner.
        if input.place != Place::Probes && !output.reads_probe() {
            trial.probes.clear();
        }
        if output.of_section().is_none() {
            trial.section.take_if(|_| input.place != Place::Section);
        } else if let Some(section) = &mut trial.section
            && !matches!(output, Output::Section(SectionOutput::Point(_)))
            && input.field().group != Group::Points
        {
            section.points.clear();
        }
        for side in Side::BOTH {
            let is_asked =
                output == Output::Face(side, FaceOutput::FinProbeTemperature) || input.is(&fins::PROBE);
            if let Some(fins) = trial.faces[side].fins_mut().filter(|_| !is_asked) {
                fins.probe = None;
            }
        }
        let present = input.get(design).unwrap_or_default();
        Self { input, output, present, trial, runs: KnownRuns::default(), seeks_dryness: false }
    }

    /// # Errors
    /// If one of the pointers leads to nothing in this design.
    pub fn resolve(
        design: &Design,
        input: &Pointer<Input>,
        output: &Pointer<Output>,
    ) -> Result<Self, QuestionError> {
        Ok(Self::new(design, input.resolve(design)?, output.resolve(design)?))
    }

    /// The steady result for this value of the input.
    ///
    /// It is `None` if the design then has no steady state, or if that state has no such result.
    pub fn at(&mut self, value: f64) -> Option<f64> {
        if self.output.of_section().is_none() {
            let state = self.solve_at(value)?;
            return self.result_in(&state);
        }
        // A section takes about as long as a run, so it is remembered and paused in the same way.
        self.runs.reading(RunSettings { value, detail: None }, || {
            self.input.vary(&mut self.trial, value).ok()?;
            self.output.value_for(&self.trial)
        })
    }

    /// The likely error of the result of a section, at this value. The field's own estimate is a safe one,
    /// which is at least three times too high.
    pub(super) fn error_of_section(&mut self, value: f64) -> Option<f64> {
        let output = self.output.of_section()?;
        self.input.vary(&mut self.trial, value).ok()?;
        let field = SectionField::new(&self.trial, Fineness::Accurate).ok()?;
        Some(output.error(&field, output.value(&self.trial, &field)?)? / 3.0)
    }

    /// Whether one result costs as much as thousands of steady states.
    pub(super) fn is_costly(&self) -> bool {
        self.output.reading().is_some() || self.output.of_section().is_some()
    }

    pub(super) fn result_in(&self, state: &SteadyState) -> Option<f64> {
        if self.seeks_dryness {
            return Some(state.moisture.as_ref()?.glaser.signed_rate());
        }
        self.output.value(state).filter(|result| result.is_finite())
    }

    pub(super) fn solve_at(&mut self, value: f64) -> Option<SteadyState> {
        self.input.vary(&mut self.trial, value).ok()?;
        self.output.solve_for(&self.trial)
    }

    /// A reading at the end of a run. See [`Setup::new`] for `earlier`.
    pub(super) fn at_end_of_run(
        &mut self,
        settings: RunSettings,
        reading: Reading,
        earlier: Option<&SteadyState>,
    ) -> Option<f64> {
        self.runs.reading(settings, || {
            self.input.vary(&mut self.trial, settings.value).ok()?;
            let setup = Setup::new(&self.trial, earlier).ok()?;
            let end = setup.timeline.duration;
            let run = match settings.detail {
                Some(detail) => transient::detailed_run(&setup, end, detail)?,
                // A relative target is a multiple of this result, so it needs the full accuracy.
                None if settings.value == self.present => transient::run(&setup, end).ok()?,
                None => transient::trial_run(&setup, end).ok()?,
            };
            run.read(run.last_frame(), reading)
        })
    }

    /// The useful values of the input, if they have both a lower and an upper limit.
    pub(super) fn bounds(&self) -> Option<Interval> {
        if self.input.is_any(&[&PROBE_DEPTH, &section::POINT_X]) {
            Some(Interval::new(0.0, self.trial.thickness()))
        } else if self.input.is(&section::POINT_Y) {
            Some(Interval::new(0.0, self.trial.section.as_ref()?.height))
        } else if self.input.is(&fins::PROBE) {
            let fins = self.trial.faces[self.input.place.side()?].fins()?;
            (fins.tip != Tip::Infinite).then_some(Interval::new(0.0, fins.length))
        } else if self.input.is(&shape_factor::OFFSET) {
            let (Arrangement::Eccentric { diameter, .. }, pipe) = self.trial.embedding()? else {
                return None;
            };
            Some(Interval::new(0.0, 0.95 * (diameter / 2.0 - pipe.radius())))
        } else if self.input.is_any(&[
            &face::EMISSIVITY,
            &layer::INNER_EMISSIVITY,
            &layer::OUTER_EMISSIVITY,
            &layer::INNER_EMISSIVITY_OF_SPACE,
            &layer::OUTER_EMISSIVITY_OF_SPACE,
        ]) {
            Some(Interval::new(0.01, 1.0))
        } else {
            self.input.is(&layer::FRACTION).then_some(Interval::new(0.01, 0.99))
        }
    }

    /// This is added to a result to give its size. The size of a temperature is measured from absolute zero.
    pub(super) fn size_offset(&self) -> f64 {
        if self.output.quantity() == Quantity::Temperature { kelvin(0.0) } else { 0.0 }
    }
}

//! Heat conduction through layered walls, pipes and spheres.
//!
//! The steady state is solved exactly. A run over time and a section are solved by finite volumes.
//!
//! A [`Problem`] is read from a JSON document or from a link. [`Problem::solve`] gives its steady
//! [`Solution`]. [`Problem::results`] also runs it over time and solves for an input, if the document asks
//! for that. Temperatures are in °C, and everything else is in SI units. Heat that flows outwards is
//! positive.
//!
//! ```
//! use heatstack_core::Problem;
//!
//! let wall = Problem::from_json(r#"{
//!     "version": 1,
//!     "geometry": { "shape": "plane", "area": 20 },
//!     "inside": { "temperature": 110 },
//!     "layers": [{ "name": "Brick", "thickness": 0.25, "k": 0.7 }],
//!     "outside": { "temperature": 40 }
//! }"#)?;
//! // q = k·A·ΔT / L = 0.7 · 20 · 70 / 0.25
//! assert!((wall.solve()?.heat_rate - 3920.0).abs() < 1e-9);
//! # Ok::<(), heatstack_core::Error>(())
//! ```
//!
//! What is documented here keeps working in every later release. The hidden modules serve the Heatstack page,
//! and may change with it.

// Each module imports only from those that are listed below it. `tests/imports.rs` checks this.
#[doc(hidden)]
pub mod editing;

#[doc(hidden)]
pub mod explain;

#[doc(hidden)]
pub mod study;

#[doc(hidden)]
pub mod document;

#[doc(hidden)]
pub mod fields;

#[doc(hidden)]
pub mod words;

#[doc(hidden)]
pub mod physics;

#[doc(hidden)]
pub mod deferred;

#[doc(inline)]
pub use document::{
    Extremes, FaceResults, MoistureResults, Peak, Problem, Results, SectionResults, Solution, StripResults,
    TotalResults, Transient,
};
#[doc(inline)]
pub use words::Error;

use physics::solve::section::Fineness;

/// Links every [`deferred::Deferred`] of this crate. Only the release build of the page needs that.
#[doc(hidden)]
pub fn link_deferred() {
    physics::solve::FLOW_STATE.link();
    physics::solve::FIN_PATH.link();
    physics::solve::FIN_TEMPERATURE.link();
    physics::solve::OFFSET_HOLDING.link();
    physics::solve::steady::FIN_PERFORMANCE.link();
    physics::solve::steady::ADD_FURTHER_RESULTS.link();
    physics::solve::LAYER_FAULT.link();
    physics::solve::FINS_FAULT.link();
    physics::design::layer::SHAPE_FACTOR_OF.link();
    fields::kinds::shape_factor::SHAPED_FIELDS.link();
    fields::kinds::flow::FLOW_FIELDS.link();
    fields::kinds::fins::FIN_FIELDS.link();
    fields::kinds::heat_store::STORE_FIELDS.link();
    fields::kinds::schedule::SCHEDULE_FIELDS.link();
    physics::solve::TIME_FAULT.link();
    physics::solve::SECTION_FAULT.link();
    fields::kinds::section::SECTION_FIELDS.link();
    physics::solve::MOISTURE_FAULT.link();
    physics::design::OPEN_TO_AIR.link();
    physics::design::layer::R_VALUE_OF_AIR.link();
    fields::kinds::layer::AIR_SPACE_FIELDS.link();
    fields::kinds::moisture::MOISTURE_FIELDS.link();
    editing::SET_MOIST_VALUE.link();
    editing::SET_VAPOUR_FORM.link();
    words::messages::FURTHER_SENTENCE.link();
    study::IS_MET.link();
    study::DEW_POINT.link();
    study::STEERED_INTERFACES.link();
    study::STEER.link();
    editing::MEND_EXTRAS.link();
    editing::SWITCH_TOOL.link();
    editing::SET_SPACING.link();
    editing::SET_WIDTH.link();
}

impl Problem {
    /// Solves for the steady state, solves the document's `transient` and `section`, and answers its `ask`.
    ///
    /// # Errors
    /// For the same causes as [`Problem::solve`]. Also if a solid in a run over time lacks its density or its
    /// specific heat, or if a pointer of `ask` leads to nothing.
    pub fn results(&self) -> Result<Results, Error> {
        let has_run = self.design.timeline.is_some();
        let section = self.design.section.as_ref().map(|_| self.section(Fineness::Accurate)).transpose()?;
        let mut section = section.map(|field| SectionResults::new(self, &field));
        let mut steady = match self.solve() {
            Err(_) if self.design.is_block() || (has_run && !self.design.has_steady_state()) => None,
            solved => Some(solved?),
        };
        let mut transient = if has_run { Some(Transient::at_end(self, &self.run()?)) } else { None };
        let finding = self.study.ask.as_ref().map(|ask| study::find(self, ask)).transpose()?;

        let about_answers = finding.iter().flat_map(|finding| {
            let obstacle =
                finding.obstacle.iter().map(|obstacle| explain::obstacle::sentence(self, obstacle));
            obstacle.chain(finding.doubts.iter().map(|&doubt| explain::doubt::sentence(self.units(), doubt)))
        });
        // The top of the results lists every warning. Without a steady state, another part has to carry them.
        if let Some(steady) = &mut steady {
            steady.warnings.extend(transient.iter().flat_map(|transient| transient.warnings.clone()));
            steady.warnings.extend(section.iter().flat_map(|section| section.warnings.clone()));
            steady.warnings.extend(about_answers);
        } else if let Some(transient) = &mut transient {
            transient.warnings.extend(about_answers);
        } else if let Some(section) = &mut section {
            section.warnings.extend(about_answers);
        }
        Ok(Results { steady, transient, section, answers: finding.map(|finding| finding.answers) })
    }
}

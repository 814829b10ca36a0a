//! What the figure draws.

use std::sync::Arc;

use heatstack_core::{
    Error, Problem,
    editing::teaching,
    fields::Output,
    physics::{
        basics::{Interval, Side},
        design::{Design, Place},
        laws::{geometry::Shape, humidity::saturation_temperature},
        solve::{
            FinProfile, Profile, SteadyState,
            network::Network,
            section::{Fineness, SectionField},
            steady::MoistureState,
            transient::Frame,
        },
    },
    study::{self, Steering},
    words::{
        format,
        units::{Quantity, Units},
    },
};

use super::{later::Later, recording::Recording, warning::Warning};

/// A problem, with the temperatures to draw for it and everything that is drawn beside them.
#[derive(Clone)]
pub struct Picture {
    pub problem: Problem,
    pub shown: Shown,
    pub profile: Profile,
    /// Its resistances and heat rates do not change during a run. Read those of a moment from `profile`.
    pub network: Network,
    /// The steady state in two dimensions, if the design has a section.
    pub section: Option<Arc<SectionField>>,
    /// The warnings about the steady state. See [`Self::reviewed`].
    pub warnings: Vec<Warning>,
    /// The temperatures that the axis must hold.
    pub range: Interval,
    /// The picture of the design to compare with, if that design has an answer.
    pub pinned: Option<Arc<Picture>>,
    /// What the pinned design is called, such as "1 mm of PVC". See [`Self::reviewed`].
    pub pinned_name: Option<String>,
    pub dew_point: Option<f64>,
    /// The student's guess at each interface. The list is empty if there are no guesses to draw.
    pub guesses: Vec<f64>,
    /// The true temperatures that the guesses are for. The list is empty until those are known.
    pub truths: Vec<f64>,
    /// The interfaces whose temperature can be dragged.
    pub steerable: Vec<usize>,
}

/// What the profile of a picture shows.
#[derive(Clone)]
pub enum Shown {
    SteadyState(Arc<SteadyState>),
    Moment(Moment),
    /// The body has no steady state. It is shown at its starting temperature until its run is ready.
    BeforeRun,
    /// Only the edges of a block fix a temperature. The profile is the line across it at half its height.
    SectionAlone,
}

/// One moment of a run.
#[derive(Clone)]
pub struct Moment {
    pub recording: Arc<Recording>,
    pub frame: Frame,
    /// The picture of the steady state that the run approaches, if that is to be drawn too.
    pub steady: Option<Arc<Picture>>,
}

impl Picture {
    /// Solves a problem. The picture shows its steady state, or else the start of its run.
    pub fn new(problem: Problem) -> Result<Self, Error> {
        Self::with_fineness(problem, Fineness::Accurate)
    }

    pub(super) fn with_fineness(problem: Problem, fineness: Fineness) -> Result<Self, Error> {
        if problem.design.section.is_some() {
            WITH_SECTION.get()(problem, fineness)
        } else {
            Self::in_one_dimension(problem)
        }
    }

    fn in_one_dimension(problem: Problem) -> Result<Self, Error> {
        let design = &problem.design;
        let Some(timeline) = design.timeline.as_ref().filter(|_| !design.has_steady_state()) else {
            let state = Arc::new(problem.steady_state()?);
            return Ok(Self::of_steady_state(problem, state));
        };
        let start = timeline.start.of_layer(0).unwrap_or_default();
        let network =
            Network::at_uniform_temperature(design, start).map_err(|fault| problem.error(&fault))?;
        let profile = Profile::before_run(design, start);
        Ok(Self::assemble(problem, Shown::BeforeRun, profile, network))
    }

    /// Adds the warnings and the name of the pinned design, as soon as the later parts have been loaded.
    pub(super) fn reviewed(mut self, later: Option<&Later>) -> Self {
        let Some(later) = later else { return self };
        self.warnings = (later.warnings)(&self.problem, self.steady_state(), self.section.as_deref());
        self.pinned_name = (later.name_pinned)(&self.problem);
        self
    }

    /// `state` must be the steady state of `problem`.
    fn of_steady_state(problem: Problem, state: Arc<SteadyState>) -> Self {
        let profile = Profile::steady(&problem.design, &state);
        let network = Network::new(&problem.design, &state);
        Self::assemble(problem, Shown::SteadyState(state), profile, network)
    }

    /// Adds what the tools and the teaching draw, and then finds the range that holds it all.
    fn assemble(problem: Problem, shown: Shown, profile: Profile, network: Network) -> Self {
        let is_steady_guess =
            problem.teaching.prediction.is_some() && teaching::guessed_time(&problem).is_none();
        let mut picture = Self {
            truths: if is_steady_guess { profile.temperatures.clone() } else { Vec::new() },
            pinned_name: None,
            section: None,
            pinned: pinned_picture(&problem),
            dew_point: problem
                .humidity()
                .and_then(|humidity| study::DEW_POINT.get()(&problem, humidity).ok()),
            guesses: teaching::guesses(&problem),
            steerable: if problem.hides_answers() { Vec::new() } else { Steering::interfaces(&problem) },
            warnings: Vec::new(),
            range: Interval::EMPTY,
            problem,
            shown,
            profile,
            network,
        };
        picture.range = picture.find_range();
        picture
    }

    fn find_range(&self) -> Interval {
        let mut range = self.range_of_profile();
        // The axis must not give the answer away, and must stay the same when the answer is revealed.
        if self.problem.teaching.prediction.is_some() {
            range = teaching::coarse_range(self.design(), range);
        }
        if let Some(pinned) = &self.pinned {
            range = range.union(pinned.range);
        }
        if let Some(moisture) = self.moisture() {
            range = range.union(DEW_POINTS.get()(moisture));
        }
        let marks = self.guesses.iter().chain(&self.dew_point).chain(&self.problem.study.limit);
        marks.copied().fold(range, Interval::including)
    }

    /// The lowest and the highest temperature in the body and in its network.
    fn range_of_profile(&self) -> Interval {
        let nodes = self.network.nodes.iter().filter_map(|&node| self.profile.node_temperature(node));
        let branches = self.network.stages.iter().flat_map(|stage| &stage.branches);
        let mut range = Interval::around(nodes.chain(branches.filter_map(|branch| branch.terminal)));
        if let Some(state) = self.steady_state() {
            for layer in 0..self.design().layers.len() {
                range = range.union(state.temperature_range(layer));
                for strip in state.strips.iter().filter(|_| self.has_levels()) {
                    range = range.union(strip.state.temperature_range(layer));
                }
            }
        }
        range
    }

    /// Whether a dew point or a limit is drawn. The worst strips of a side-by-side wall are then drawn too.
    pub fn has_levels(&self) -> bool {
        self.dew_point.is_some() || self.problem.study.limit.is_some()
    }

    pub fn design(&self) -> &Design {
        &self.problem.design
    }

    /// The steady state, but only if that is what the picture shows.
    pub fn steady_state(&self) -> Option<&SteadyState> {
        match &self.shown {
            Shown::SteadyState(state) => Some(state),
            Shown::Moment(_) | Shown::BeforeRun | Shown::SectionAlone => None,
        }
    }

    /// The vapour in the wall, if the picture shows a steady state that has it.
    pub fn moisture(&self) -> Option<&MoistureState> {
        self.steady_state()?.moisture.as_deref()
    }

    /// A result of the steady state or of the section.
    pub fn value_of(&self, output: Output) -> Option<f64> {
        match output.of_section() {
            Some(output) => output.value(self.design(), self.section.as_deref()?),
            None => output.value(self.steady_state()?),
        }
    }

    /// Whether its section has only been solved roughly.
    pub fn is_rough(&self) -> bool {
        self.section.as_ref().is_some_and(|field| field.error.is_none())
    }

    pub fn moment(&self) -> Option<&Moment> {
        match &self.shown {
            Shown::Moment(moment) => Some(moment),
            Shown::SteadyState(_) | Shown::BeforeRun | Shown::SectionAlone => None,
        }
    }

    /// Whether the body has a steady state. The picture may still show a moment of its run.
    pub fn has_steady_state(&self) -> bool {
        self.design().has_steady_state()
    }

    /// The temperatures along one of the fins on a face, if that face has fins.
    pub fn fin(&self, side: Side) -> Option<FinProfile> {
        FinProfile::of(self.design(), &self.profile, side)
    }

    /// The temperature at an offset from the inner face of a layer.
    pub fn temperature_in(&self, layer: usize, offset: f64) -> f64 {
        // The film in a ventilated space has no thickness. Beyond it, all has the temperature of the outside
        // air.
        if offset > 0.0 && layer >= self.design().counted_layers() {
            return self.profile.surface_temperature(Side::Outside);
        }
        if let Some(state) = self.steady_state() {
            return state.temperature_in(layer, offset);
        }
        // While a thickness is dragged, the run is a few frames older than the design. A share fits both.
        let thickness = self.design().layers[layer].thickness();
        self.profile.temperature_in(layer, if thickness > 0.0 { offset / thickness } else { 0.0 })
    }

    // Texts.

    pub fn units(&self) -> Units {
        self.problem.units()
    }

    /// Writes a temperature without its unit, with as many decimals as the range of this picture needs.
    pub fn degrees(&self, temperature: f64) -> String {
        let unit = self.units().unit(Quantity::Temperature);
        format::decimals(unit.express(temperature), format::places_for_spread(self.range.span() / unit.size))
    }

    /// The same as [`Self::degrees`], but with the unit.
    pub fn temperature(&self, temperature: f64) -> String {
        self.units().unit(Quantity::Temperature).after(&self.degrees(temperature))
    }

    /// Writes a depth as the axis of the figure does: `x = 20 mm` in a wall, or `r = 70 mm` in a pipe.
    pub fn position(&self, depth: f64) -> String {
        let geometry = self.design().geometry;
        let unit = self.units().unit(Quantity::Thickness);
        let distance = unit.after(&format::trimmed(unit.express(geometry.inner_radius() + depth), 5));
        match geometry.shape() {
            Shape::Plane => format!("x = {distance}"),
            Shape::Cylinder | Shape::Sphere => format!("r = {distance}"),
        }
    }

    pub fn warnings_at(&self, place: Place) -> Vec<Warning> {
        self.warnings.iter().filter(|warning| warning.caution.place == place).cloned().collect()
    }

    /// Whether the headline gets a warning sign. It does not while the answers are hidden.
    pub fn has_any_warning(&self) -> bool {
        !self.problem.hides_answers() && !self.warnings.is_empty()
    }

    /// Whether a place gets a warning sign. No place does while the answers are hidden.
    pub fn has_warning(&self, place: Place) -> bool {
        !self.problem.hides_answers() && self.warnings.iter().any(|warning| warning.caution.place == place)
    }
}

/// The picture of the pinned design, in the units of the problem. It is not shown while answers are hidden.
fn pinned_picture(problem: &Problem) -> Option<Arc<Picture>> {
    let mut pinned = problem.study.pinned.as_deref().filter(|_| !problem.hides_answers())?.clone();
    pinned.display = problem.display;
    // A saving is true only if both designs have the same period and the same price.
    pinned.design.totals = problem.design.totals;
    Picture::new(pinned).ok().map(Arc::new)
}

heatstack_core::deferred! {
    pub const WITH_SECTION: fn(Problem, Fineness) -> Result<Picture, Error> = with_section;
    pub const DEW_POINTS: fn(&MoistureState) -> Interval = dew_points;
}

/// The lowest and the highest dew point in a wall.
fn dew_points(moisture: &MoistureState) -> Interval {
    Interval::around(moisture.glaser.planes.iter().map(|plane| saturation_temperature(plane.pressure)))
}

fn with_section(problem: Problem, fineness: Fineness) -> Result<Picture, Error> {
    let (field, design) = (Arc::new(problem.section(fineness)?), &problem.design);
    let lacks_other_answer =
        design.is_block() && design.timeline.is_none() && problem.steady_state().is_err();
    let mut picture = if lacks_other_answer {
        let profile = Profile::across_section(design, &field, field.height() / 2.0);
        let network = Network::at_uniform_temperature(design, profile.temperatures[0])
            .map_err(|fault| problem.error(&fault))?;
        Picture::assemble(problem, Shown::SectionAlone, profile, network)
    } else {
        Picture::in_one_dimension(problem)?
    };
    picture.range = picture.range.union(field.temperatures());
    picture.section = Some(field);
    Ok(picture)
}

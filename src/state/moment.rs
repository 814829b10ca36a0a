//! Makes the picture of one moment of a run.

use std::sync::Arc;

use heatstack_core::{
    Problem,
    editing::teaching,
    physics::{
        basics::{Interval, Side},
        solve::{Profile, network::Network, transient::Reading},
    },
};

use super::{
    picture::{Moment, Picture, Shown},
    recording::Recording,
};

/// A thumbnail shows a run at this share of its duration. So early, it still differs from its steady state.
const THUMBNAIL_POSITION: f64 = 0.1;

heatstack_core::deferred! {
    pub const DURING: fn(&Picture, Arc<Recording>, f64, Option<Arc<Picture>>) -> Picture = Picture::during;
}

impl Picture {
    /// The picture of the same problem at one time of its run. `steady` becomes [`Moment::steady`].
    pub(super) fn during(&self, recording: Arc<Recording>, time: f64, steady: Option<Arc<Self>>) -> Self {
        let frame = recording.run.at_without_noise(time);
        let pinned = recording.pinned.as_ref().and_then(|pinned| {
            let picture = Self::new(pinned.problem.clone()).ok()?;
            Some(Arc::new(picture.during(Arc::clone(pinned), time, None)))
        });
        // A number that follows a schedule is drawn with the value that it has now.
        let (mut problem, mut network) = (self.problem.clone(), None);
        if problem.design.has_schedule() {
            problem.design = problem.design.at_time(time);
            let surface = recording.run.read(&frame, Reading::Temperature(0)).unwrap_or_default();
            network = Network::at_uniform_temperature(&problem.design, surface).ok();
        }
        Self {
            problem,
            profile: Profile::during(self.design(), &recording.run, frame.clone()),
            network: network.unwrap_or_else(|| self.network.clone()),
            section: self.section.clone(),
            warnings: self.warnings.clone(),
            range: self.range_with(&recording),
            pinned,
            // Vapour is followed only in the steady state. The dew point of the room alone would mislead.
            dew_point: self.dew_point.filter(|_| self.design().moisture.is_none()),
            pinned_name: self.pinned_name.clone(),
            guesses: self.guesses.clone(),
            truths: match teaching::guessed_time(&self.problem) {
                Some(time) => recording.run.interface_temperatures(&recording.run.at_without_noise(time)),
                None => self.truths.clone(),
            },
            steerable: Vec::new(),
            shown: Shown::Moment(Moment { recording, frame, steady }),
        }
    }

    /// The temperatures that the axis must hold to show this picture and every moment of a run.
    pub fn range_with(&self, recording: &Recording) -> Interval {
        let mut range = recording.run.temperatures;
        if let Some(pinned) = &recording.pinned {
            range = range.union(pinned.run.temperatures);
        }
        for side in Side::BOTH {
            range = range.union(self.design().temperature_swing(side, recording.run.duration()));
        }
        if self.problem.teaching.prediction.is_some() {
            range = self
                .guesses
                .iter()
                .copied()
                .fold(teaching::coarse_range(self.design(), range), Interval::including);
        }
        if self.has_steady_state() { range.union(self.range) } else { range }
    }
}

/// The picture that stands for a problem in the list of examples.
///
/// This calls the transient solver, so only the later parts may use it.
pub fn thumbnail_picture(problem: Problem) -> Option<Picture> {
    let picture = Picture::new(problem).ok()?;
    if picture.design().timeline.is_none() {
        return Some(picture);
    }
    let Ok(recording) = Recording::new(picture.problem.clone()) else { return Some(picture) };
    let time = THUMBNAIL_POSITION * recording.run.duration();
    Some(picture.during(Arc::new(recording), time, None))
}

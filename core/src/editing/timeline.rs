//! Setting up a run over time.

use super::Draft;
use crate::{
    input::{Input, Key},
    output::Output,
    problem::{Place, Side},
    radiation::kelvin,
    study::{Ask, Tool},
    transient::{Cycle, Reading, Start, Timeline},
    units::{Clock, Quantity, format},
};

const DAY: f64 = 86_400.0;
/// The duration of a run until one can be chosen for it, in s.
const UNFITTED: f64 = 3600.0;
/// By then all but 2 % of the slowest change is over.
const TIME_CONSTANTS: f64 = 4.0;

impl Draft {
    /// A run comes back as it was left. A new one starts at the temperature outside the body,
    /// or else at whichever is given.
    pub fn begin_timeline(&mut self) {
        if let Some((timeline, _)) = self.shelved_run.take().filter(|(_, ids)| ids == self.ids()) {
            self.problem.transient = Some(timeline);
            return;
        }
        self.problem.transient =
            Some(Timeline { start: Start::Uniform(self.likely_start()), time: UNFITTED, shown: Vec::new() });
        if self.problem.plotted().is_empty() {
            self.add_probe(self.problem.thickness() / 2.0);
            self.remarks.push(
                "Both faces are held, so a probe was added halfway, to have a temperature to plot.".into(),
            );
        }
        self.fit_duration();
    }

    pub fn end_timeline(&mut self) {
        self.shelved_run = self.problem.transient.take().map(|timeline| (timeline, self.ids().to_vec()));
    }

    fn likely_start(&self) -> f64 {
        let [inside, outside] = Side::BOTH.map(|side| self.problem.face(side).driving_temperature());
        let is_driven = inside.zip(outside).is_some_and(|(inside, outside)| inside != outside)
            || self.problem.temperature_span() > 0.0;
        // A body that starts at the only temperature there is would have nothing to show.
        outside.or(inside).map_or(20.0, |given| {
            if is_driven || self.problem.cycles != [None; 2] {
                given
            } else if given == 20.0 {
                100.0
            } else {
                20.0
            }
        })
    }

    /// Long enough to settle, or for whole periods; with a unit of time to suit.
    pub fn fit_duration(&mut self) {
        let Some(constant) = self.problem.time_constant().ok().filter(|&constant| constant > 0.0) else {
            return;
        };
        let settling = (TIME_CONSTANTS * constant).clamp(1e-9, 1e14);
        let period = self.problem.cycles.iter().flatten().map(|cycle| cycle.period).reduce(f64::max);
        let rough =
            period.map_or(settling, |period| period * ((settling / period).ceil() + 1.0).clamp(2.0, 12.0));
        self.problem.display.units.clock = Clock::fitting(rough);
        let unit = self.problem.display.units.unit(Quantity::Time);
        let round = unit.to_si(format::roundest_between(unit.express(rough), 1.25 * unit.express(rough)));
        self.problem
            .transient
            .iter_mut()
            .for_each(|timeline| timeline.time = if period.is_some() { rough.min(1e15) } else { round });
    }

    /// `start` says only which kind; the temperatures carry on from what they were.
    pub fn set_start(&mut self, start: &Start) {
        let first = [Place::Tools, Place::Layer(0)]
            .into_iter()
            .find_map(|place| Input { place, key: Key::Initial }.get(&self.problem));
        let temperature = first.unwrap_or_else(|| self.likely_start());
        let start = match start {
            Start::PerLayer(_) if !self.problem.layers.is_empty() => {
                Start::PerLayer(vec![temperature; self.problem.layers.len()])
            }
            Start::Uniform(_) | Start::PerLayer(_) => Start::Uniform(temperature),
            Start::Pinned => Start::Pinned,
        };
        if start == Start::Pinned && self.problem.study.pinned.is_none() {
            self.pin();
            self.remarks.push(
                "This design is now pinned as the start. Change a temperature, and watch the change arrive."
                    .into(),
            );
        }
        self.problem.transient.iter_mut().for_each(|timeline| timeline.start = start.clone());
    }

    /// A cycle starts as a day with 10 K, or 20 °F, either way.
    pub fn set_swinging(&mut self, side: Side, is_swinging: bool) {
        let room = self.problem.face(side).driving_temperature().map_or(0.0, kelvin);
        let amplitude = self.round_default(Quantity::TemperatureDifference, 10.0, 20.0).min(room.floor());
        *self.problem.cycle_mut(side) = is_swinging.then_some(Cycle { amplitude, period: DAY });
        if self.problem.transient.is_some() {
            self.fit_duration();
        } else if is_swinging {
            self.problem.display.units.clock = Clock::Hours;
            self.remarks.push("The steady results use the mean. The Over time tab shows the swing.".into());
        }
    }

    /// The last one that is plotted stays.
    pub fn toggle_plotted(&mut self, reading: Reading) {
        let before = self.problem.plotted();
        let after = Reading::temperatures(&self.problem)
            .into_iter()
            .filter(|other| before.contains(other) != (*other == reading));
        let shown: Vec<String> = after.map(|reading| Output::Later(reading).pointer()).collect();
        self.problem
            .transient
            .iter_mut()
            .filter(|_| !shown.is_empty())
            .for_each(|timeline| timeline.shown.clone_from(&shown));
    }

    /// Asks when a point reaches a temperature, starting with a round one that it passes through.
    pub fn ask_when(&mut self, reading: Option<Reading>) {
        let (unit, run) = (self.problem.display.units.unit(Quantity::Temperature), self.problem.run().ok());
        let passed = |reading: Reading| {
            let run = run.as_ref()?;
            let [a, b] = [0.2, 0.4].map(|share| {
                run.read(&run.at(share * run.duration()), reading).map(|value| unit.express(value))
            });
            Some(unit.to_si(format::roundest_between(a?, b?)))
        };
        self.problem.display.tool.take_if(|tool| *tool == Tool::Solve);
        self.problem.study.ask = reading.map(|reading| Ask {
            vary: Ask::TIME.into(),
            until: Output::Later(reading).pointer(),
            equals: passed(reading).unwrap_or(20.0),
            is_relative: false,
            between: None,
        });
    }

    /// Keeps each starting temperature with its layer. A new layer starts as its neighbour does.
    pub(super) fn mend_timeline(&mut self, earlier: &Self) {
        for side in Side::BOTH {
            if self.problem.face_mut(side).swinging_mut().is_none() {
                *self.problem.cycle_mut(side) = None;
            }
        }
        let (ids, is_rearranged) = (self.ids().to_vec(), self.ids() != earlier.ids());
        let Some(timeline) = &mut self.problem.transient else {
            self.problem.study.ask.take_if(|ask| ask.is_over_time() && earlier.problem.transient.is_some());
            return;
        };
        if is_rearranged {
            timeline.shown.clear();
        }
        if let (true, Start::PerLayer(old)) = (is_rearranged, &timeline.start) {
            let mut last = old[0];
            let carried = ids.iter().map(|&id| {
                last = earlier.index_of(id).and_then(|index| old.get(index).copied()).unwrap_or(last);
                last
            });
            let carried: Vec<f64> = carried.collect();
            timeline.start = if carried.is_empty() { Start::Uniform(last) } else { Start::PerLayer(carried) };
        }
        // The duration could not be chosen while a layer lacked its density.
        if timeline.time == UNFITTED
            && earlier.problem.transient.is_some()
            && earlier.problem.check_storage().is_err()
        {
            self.fit_duration();
        }
    }
}

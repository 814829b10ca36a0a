//! The state of the body at one time of a run.

use std::ops::Range;

use super::instants::ChangeAfter;
use crate::physics::basics::{PerSide, lagrange_weights};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Frame {
    pub time: f64,
    pub(super) change: ChangeAfter,
    /// The temperature at each node of the run.
    pub(super) temperatures: Vec<f64>,
    /// The heat rate outwards through each face.
    pub heat_rates: PerSide<f64>,
    /// The heat rate outwards at each probe.
    pub(super) probe_heat_rates: Vec<f64>,
    /// The energy that the body has stored since the start, in J.
    pub energy: f64,
    /// The energy that the faces and the sources have brought in, in J. It should equal `energy`.
    pub heat_in: f64,
}

impl Frame {
    /// A weighted sum of frames. The weights must add up to 1.
    pub(super) fn blend(parts: &[(f64, &Self)]) -> Self {
        // The sum is taken over differences from the first frame, so a value on which all frames
        // agree stays exact.
        let (_, first) = parts[0];
        let blend = |read: &dyn Fn(&Self) -> f64| {
            read(first)
                + parts[1..].iter().map(|(weight, frame)| weight * (read(frame) - read(first))).sum::<f64>()
        };
        Self {
            time: blend(&|frame| frame.time),
            change: first.change,
            probe_heat_rates: (0..first.probe_heat_rates.len())
                .map(|probe| blend(&|frame| frame.probe_heat_rates[probe]))
                .collect(),
            temperatures: (0..first.temperatures.len())
                .map(|node| blend(&|frame| frame.temperatures[node]))
                .collect(),
            heat_rates: PerSide::from_fn(|side| blend(&|frame| frame.heat_rates[side])),
            energy: blend(&|frame| frame.energy),
            heat_in: blend(&|frame| frame.heat_in),
        }
    }

    /// Interpolates between the frames that were kept, with a cubic through the nearest four.
    pub(super) fn between(frames: &[Self], time: f64) -> Self {
        let after = frames.partition_point(|frame| frame.time < time).min(frames.len() - 1);
        let nearest = if frames[after].time <= time || after == 0 {
            &frames[after..=after]
        } else {
            &frames[smooth_around(frames, after)]
        };
        let times: Vec<f64> = nearest.iter().map(|frame| frame.time).collect();
        Self::blend(&lagrange_weights(&times, time).zip(nearest).collect::<Vec<_>>())
    }
}

/// Up to four frames round the step that ends at `after`. No corner of a schedule lies between them.
fn smooth_around(frames: &[Frame], after: usize) -> Range<usize> {
    let (mut first, mut last) = (after - 1, after);
    // The state may jump just after such a frame, so no cubic passes through it.
    let is_jump = |index: usize| frames[index].change == ChangeAfter::Jump;
    let is_smooth = |index: usize| frames[index].change == ChangeAfter::Smooth;
    while last - first < 3 && !is_jump(first) {
        let can_go_back = is_smooth(first) && first > 0 && !is_jump(first - 1);
        let can_go_on = is_smooth(last) && last + 1 < frames.len();
        if can_go_back && (after - first <= last - after + 1 || !can_go_on) {
            first -= 1;
        } else if can_go_on {
            last += 1;
        } else {
            break;
        }
    }
    first..last + 1
}

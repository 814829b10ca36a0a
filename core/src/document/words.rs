//! The words that stand for choices in a document, for reading and writing alike.

use crate::{
    convection::{Facing, TubeCorrelation},
    fin::Taper,
    problem::{Axis, Bore, Side},
    study::Tool,
    units::{Clock, Scale, System},
};

pub(super) const SYSTEMS: [(&str, System); 2] = [("si", System::Si), ("us", System::Us)];
pub(super) const SCALES: [(&str, Scale); 3] =
    [("celsius", Scale::Celsius), ("kelvin", Scale::Kelvin), ("fahrenheit", Scale::Fahrenheit)];
pub(super) const CLOCKS: [(&str, Clock); 5] = [
    ("ms", Clock::Milliseconds),
    ("s", Clock::Seconds),
    ("min", Clock::Minutes),
    ("h", Clock::Hours),
    ("days", Clock::Days),
];
pub(super) const AXES: [(&str, Axis); 3] =
    [("scale", Axis::ToScale), ("equal", Axis::Equal), ("resistance", Axis::ByResistance)];
pub(super) const BORES: [(&str, Bore); 2] = [("radius", Bore::Radius), ("diameter", Bore::Diameter)];
pub(super) const CORRELATIONS: [(&str, TubeCorrelation); 2] =
    [("dittus_boelter", TubeCorrelation::DittusBoelter), ("gnielinski", TubeCorrelation::Gnielinski)];
pub(super) const FACINGS: [(&str, Facing); 2] = [("up", Facing::Up), ("down", Facing::Down)];
pub(super) const TAPERS: [(&str, Taper); 3] =
    [("rectangular", Taper::Rectangular), ("triangular", Taper::Triangular), ("parabolic", Taper::Parabolic)];
pub(super) const SIDES: [(&str, Side); 2] = [("inside", Side::Inside), ("outside", Side::Outside)];
pub(super) const TOOLS: [(&str, Tool); 6] = [
    ("solve", Tool::Solve),
    ("drag", Tool::Drag),
    ("sweep", Tool::Sweep),
    ("compare", Tool::Compare),
    ("rank", Tool::Rank),
    ("limits", Tool::Limits),
];

pub(super) fn word_for<T: PartialEq>(words: &[(&'static str, T)], value: T) -> Option<&'static str> {
    words.iter().find(|(_, candidate)| *candidate == value).map(|(word, _)| *word)
}

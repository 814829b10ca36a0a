//! Compares the strips of a side-by-side wall with the dew point and with a limit. The worst strip decides.

use heatstack_core::{
    fields::{Output, StripOutput, names},
    physics::basics::Interval,
    words::units::Quantity,
};

use super::{
    strip_wording::{self as wording, Extreme, RangeToLimit},
    verdict::{LimitVerdict, SolveOffer, TOLERANCE},
};
use crate::state::Solved;

/// Judges the coldest surface in the body that touches a side-by-side layer, such as a roof deck on rafters.
pub fn on_hidden_condensation(solved: &Solved, dew_point: f64) -> Option<LimitVerdict> {
    let interface = hidden_surface(solved, &|across| across.low)?;
    let coldest = solved.state.temperatures_across(interface).low;
    let is_cold = coldest < dew_point - TOLERANCE;
    let finding = if is_cold { wording::BELOW_DEW_POINT } else { wording::NOT_BELOW_DEW_POINT };
    let offer = SolveOffer {
        label: wording::keep_above_dew_point(solved.design(), interface),
        output: Output::Strips(StripOutput::Coldest(interface)),
    };
    Some(LimitVerdict {
        paragraphs: vec![format!("{} {finding}", coldest_place(solved, interface))],
        temperature: dew_point,
        offers: if is_cold { vec![offer] } else { Vec::new() },
        drying: Vec::new(),
    })
}

/// Judges the surface in the body that touches a side-by-side layer and comes nearest to the limit.
pub fn on_limit_within(solved: &Solved, limit: f64) -> Option<LimitVerdict> {
    let interface = hidden_surface(solved, &|across| (across.low - limit).max(limit - across.high))?;
    Some(on_limit(solved, interface, limit))
}

/// A limit may be a highest temperature or a lowest one, so there is an offer for each.
pub fn on_limit(solved: &Solved, interface: usize, limit: f64) -> LimitVerdict {
    let (design, Interval { low, high }) = (solved.design(), solved.state.temperatures_across(interface));
    let difference = |margin: f64| solved.units().show(Quantity::TemperatureDifference, margin);
    let to_limit = if low >= limit + TOLERANCE {
        RangeToLimit::Above(difference(low - limit))
    } else if high <= limit - TOLERANCE {
        RangeToLimit::Below(difference(limit - high))
    } else if low > limit - TOLERANCE {
        RangeToLimit::JustAbove
    } else if high < limit + TOLERANCE {
        RangeToLimit::JustBelow
    } else {
        RangeToLimit::Across { below: difference(limit - low), above: difference(high - limit) }
    };
    let range = wording::range_of_surface(
        design,
        interface,
        &extreme(solved, interface, low),
        &extreme(solved, interface, high),
    );
    let offer = |label: String, output: StripOutput| SolveOffer { label, output: Output::Strips(output) };
    LimitVerdict {
        paragraphs: vec![format!("{range} {}", wording::compared_with_limit(&to_limit))],
        temperature: limit,
        offers: vec![
            offer(wording::keep_below_limit(design, interface), StripOutput::Warmest(interface)),
            offer(wording::keep_above_limit(design, interface), StripOutput::Coldest(interface)),
        ],
        drying: Vec::new(),
    }
}

/// Says in which strip an interface is coldest, and how cold it is there.
pub fn coldest_place(solved: &Solved, interface: usize) -> String {
    let coldest = extreme(solved, interface, solved.state.temperatures_across(interface).low);
    wording::coldest_place(solved.design(), interface, &coldest)
}

/// Finds the strip in which an interface has this temperature.
fn extreme(solved: &Solved, interface: usize, temperature: f64) -> Extreme {
    let strip = solved.state.strips.iter().find(|strip| strip.state.temperatures[interface] == temperature);
    Extreme {
        temperature: solved.temperature(temperature),
        strip: strip.map(|strip| names::strip(solved.design(), strip)),
    }
}

/// Of the interfaces in the body that touch a side-by-side layer, the one with the lowest score.
fn hidden_surface(solved: &Solved, score: &dyn Fn(Interval) -> f64) -> Option<usize> {
    let (layers, state) = (&solved.design().layers, &solved.state);
    let has_parts = |layer: usize| !layers[layer].parts().is_empty();
    let score_of = |interface: usize| score(state.temperatures_across(interface));
    (1..layers.len())
        .filter(|&interface| {
            (has_parts(interface - 1) || has_parts(interface)) && state.strips_differ_at(interface)
        })
        .min_by(|&a, &b| score_of(a).total_cmp(&score_of(b)))
}

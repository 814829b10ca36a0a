//! When a point reaches a temperature.

use super::{Reading, setup::Setup};
use crate::{Error, Problem, problem::extremes, study::Scan};

/// Each run is used for the last this-many-fold of its time, well within where it is accurate.
const SPAN: f64 = 40.0;
/// Without a range, the search ends at this many time constants, and begins this many runs earlier.
const SETTLED: f64 = 16.0;
const RUNS: usize = 6;

/// Every time at which a reading equals `target`, and the least and the greatest that it gets to.
pub(crate) fn times_of(
    problem: &Problem,
    reading: Reading,
    target: f64,
    between: Option<[f64; 2]>,
) -> Result<(Vec<f64>, [f64; 2]), Error> {
    if between.is_none() && problem.cycles.iter().any(Option::is_some) {
        return Err(Error::new(
            "Under a swinging temperature a value comes round again and again, so the times to search must be given, in “between”.",
        ));
    }
    let setup = Setup::new(problem)?;
    let given = problem.transient.as_ref().map_or(0.0, |timeline| timeline.time);
    let [earliest, latest] = between.unwrap_or_else(|| [0.0, (SETTLED * setup.time_constant()).max(given)]);
    // Heat that cannot get out raises the temperature for ever, so the search goes on for as long as that is physical.
    let is_endless = between.is_none() && !problem.has_steady_state();
    let (first, runs) = if is_endless { (latest * SPAN.powi(4), RUNS + 4) } else { (latest, RUNS) };
    let (mut times, mut reach) = (Vec::new(), Vec::new());
    for end in std::iter::successors(Some(first), |end| Some(end / SPAN))
        .take(runs)
        .take_while(|&end| end > earliest)
    {
        let run = match setup.run(end) {
            Err(_) if end > latest => continue,
            run => run?,
        };
        let from = earliest.max(end / SPAN);
        let places: Vec<f64> =
            run.frames.iter().map(|frame| frame.time).filter(|&time| time > from).chain([from]).collect();
        let value = &mut |time: f64| run.read(&run.at(time), reading);
        let [low, high] = extremes(
            run.frames
                .iter()
                .filter(|frame| frame.time == 0.0 || frame.time > from)
                .filter_map(|frame| run.read(frame, reading)),
        );
        // Closer than this to the target, a curve that only tends to it could seem to cross it.
        let span = if matches!(reading, Reading::Temperature(_) | Reading::Probe(_)) {
            run.extremes[1] - run.extremes[0]
        } else {
            high - low
        };
        let scan = Scan::new(value, &places, 0.0);
        times.splice(..0, scan.crossings_beyond(value, target, 1e-6 * span));
        reach.extend(scan.extremes().into_iter().flatten().map(|[_, value]| value));
    }
    // A crossing on the border of two runs may be seen by both.
    times.dedup_by(|later, earlier| (*later - *earlier).abs() < 1e-4 * *earlier);
    Ok((times, extremes(reach)))
}

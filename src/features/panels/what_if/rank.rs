//! The tool "What matters most". It ranks the inputs by their effect on a result.
//!
//! It also shows how far the result could be wrong, because h is never known exactly.

use heatstack_core::{
    Problem,
    fields::{Output, Pointer, names},
    physics::{basics::Interval, design::Place},
    study::{self, FILM_UNCERTAINTY, Influence, RANKING_STEP},
    words::{format, messages::QuestionError, units::Quantity},
};
use leptos::prelude::*;

use super::{bounds, choices, wording};
use crate::{
    editor::Row,
    reactive::distinct,
    state::{Solved, Store, pointing},
    widgets::{Item, fault, sentences},
    wording::signed_change,
};

const MOST_BARS: usize = 12;

pub fn settings(_: &Problem, _: Place) -> Vec<Row> {
    vec![Row::Choice("Effect on", output_menu), Row::Readout("band", 0, effect_of_uncertain_h)]
}

fn output_menu(problem: &Problem, _: Place) -> Vec<Item> {
    let output = problem.study.rank.as_ref().and_then(Pointer::target);
    let chosen = output.map(|output| choices::Chosen { output, direction: None });
    choices::outputs(problem, chosen, |draft, output| draft.problem.study.rank = Some(Pointer::To(output)))
}

/// The result by which the inputs are ranked.
struct RankedResult {
    output: Output,
    /// Its value in the present design.
    present: f64,
}

impl RankedResult {
    fn of(solved: &Solved) -> Result<Self, QuestionError> {
        let output = match &solved.problem.study.rank {
            Some(pointer) => pointer.resolve(solved.design())?,
            None => Output::HEAT_RATE,
        };
        let present = solved
            .value_of(output)
            .ok_or_else(|| QuestionError::ResultDoesNotApply { label: output.label(solved.design()) })?;
        Ok(Self { output, present })
    }

    fn is_temperature(&self) -> bool {
        self.output.quantity() == Quantity::Temperature
    }

    /// The sign of a change that makes the result larger. A heat rate inwards grows by getting more negative.
    fn sign_of_growth(&self) -> f64 {
        if self.is_temperature() { 1.0 } else { self.present.signum() }
    }
}

/// Whether the ends of a range differ by more than a rounding error.
fn has_width(band: &Interval) -> bool {
    band.span() > 1e-9 * band.high.abs()
}

fn effect_of_uncertain_h(solved: &Solved, _: Place, _: usize) -> Option<String> {
    let chosen = RankedResult::of(solved).ok()?;
    let Some(band) = study::film_band(solved.design(), chosen.output) else {
        return Some(wording::NO_FILM.into());
    };
    if !has_width(&band) {
        return Some(wording::H_HAS_NO_EFFECT.into());
    }
    let size = if chosen.is_temperature() {
        solved.state.temperature_span(solved.design())
    } else {
        chosen.present.abs()
    };
    let verdict = match band.span() / 2.0 / size {
        0.08.. => wording::H_IS_DECISIVE,
        0.025.. => wording::H_MATTERS_A_LITTLE,
        _ => wording::H_IS_NEGLIGIBLE,
    };
    let ends = if chosen.sign_of_growth() > 0.0 { [band.low, band.high] } else { [band.high, band.low] };
    let [smallest, largest] = chosen.output.show_both(solved.units(), ends);
    let range = wording::film_band(&format::percent(FILM_UNCERTAINTY, 0), &smallest, &largest);
    Some([&range, verdict].join(" "))
}

#[derive(Clone, PartialEq)]
struct Ranking {
    bars: Vec<InfluenceBar>,
    explanation: String,
    bound: Option<&'static str>,
}

#[derive(Clone, PartialEq)]
struct InfluenceBar {
    name: String,
    /// The place of the input. The bar for every h together has none.
    place: Option<Place>,
    /// Where the bar ends if the input is lowered, from −1 to 1.
    lowered: f64,
    /// Where the bar ends if the input is raised, from −1 to 1.
    raised: f64,
    text: String,
}

fn ranking(solved: &Solved) -> Result<Ranking, QuestionError> {
    let (chosen, design) = (RankedResult::of(solved)?, solved.design());
    let RankedResult { output, present } = chosen;
    let influences = study::ranking(design, output);
    let band = study::film_band(design, output).filter(has_width).map(|band| band.map(|end| end - present));

    let sizes = influences.iter().map(Influence::size).chain(band.into_iter().flat_map(Interval::ends));
    let largest = sizes.map(f64::abs).fold(1e-300, f64::max);
    let length = |change: f64| chosen.sign_of_growth() * change / largest;
    let describe = |change: f64| {
        // A change from zero has no percentage, so the new value is given.
        if present == 0.0 && output.has_direction() {
            output.show_with_direction(solved.units(), change)
        } else {
            signed_change(solved.units(), output.quantity(), present, present + change)
        }
    };

    let to_bar = |influence: &Influence| InfluenceBar {
        name: names::input(design, influence.input),
        place: Some(influence.input.place),
        lowered: length(influence.if_lowered.unwrap_or_default()),
        raised: length(influence.if_raised.unwrap_or_default()),
        text: influence.if_raised.map_or(wording::CANNOT_BE_RAISED.into(), describe),
    };
    let mut bars: Vec<InfluenceBar> = influences.iter().take(MOST_BARS).map(to_bar).collect();
    if let Some(Interval { low, high }) = band {
        let (smallest, largest) = if chosen.sign_of_growth() > 0.0 { (low, high) } else { (high, low) };
        bars.push(InfluenceBar {
            name: wording::every_h(&format::percent(FILM_UNCERTAINTY, 0)),
            place: None,
            lowered: length(low),
            raised: length(high),
            text: wording::range(&describe(smallest), &describe(largest)),
        });
    }
    Ok(Ranking {
        bars,
        explanation: explanation(solved, &chosen, &influences),
        bound: bounds::note(&solved.state, output),
    })
}

fn explanation(solved: &Solved, chosen: &RankedResult, influences: &[Influence]) -> String {
    let step = format::percent(RANKING_STEP, 0);
    let mut sentences = vec![wording::how_to_read_bars(&step)];
    if let Some(influence) = influences.iter().find(|each| each.input.quantity() == Quantity::Temperature) {
        let difference = solved.units().show(Quantity::TemperatureDifference, influence.step);
        sentences.push(wording::temperature_step(&difference, &step));
    }
    if chosen.output.has_direction() && chosen.present != 0.0 {
        sentences.push(wording::HOW_TO_READ_PERCENTAGES.into());
    }
    if influences.len() > MOST_BARS {
        sentences.push(wording::more_inputs(influences.len() - MOST_BARS));
    }
    sentences.join(" ")
}

pub fn view(store: Store) -> AnyView {
    let ranking = distinct(move || store.watch_answer(ranking));
    (move || ranking.get().map(|ranking| ranking.map_or_else(|error| fault(error.to_string()), show)))
        .into_any()
}

fn show(Ranking { bars, explanation, bound }: Ranking) -> AnyView {
    let row = |InfluenceBar { name, place, lowered, raised, text }: InfluenceBar| {
        let style = format!("--lowered: {lowered:.3}; --raised: {raised:.3}");
        view! {
            <li data-place=place.map(pointing::tag) class:band=place.is_none() style=style>
                <span>{name}</span><i></i><b>{text}</b>
            </li>
        }
    };
    view! {
        {bounds::view_of_note(bound)}
        <ol class="ranking">{bars.into_iter().map(row).collect_view()}</ol>
        {sentences(vec![explanation])}
    }
    .into_any()
}

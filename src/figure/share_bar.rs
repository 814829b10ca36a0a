//! A bar of each stage's share of the resistance.

use leptos::prelude::*;

use super::{Font, profile::Viewport};
use crate::{
    look::Theme,
    pointing, results,
    state::{Solved, Store, distinct},
};

const FONT_SIZE: f64 = 13.0;

#[derive(Clone, PartialEq)]
struct Segment {
    place: String,
    style: String,
    /// As much of `title` as fits.
    text: String,
    title: String,
}

#[component]
pub fn ShareBar(viewport: Viewport) -> impl IntoView {
    let store = Store::from_context();
    // Dragging a temperature seldom changes the shares, and then nothing need be written again.
    let shares = distinct(move || {
        let outcome = store.outcome.read();
        let solved = outcome.picture.as_ref().filter(|solved| !solved.problem.hides_answers())?;
        let stages = solved.network.stages.iter();
        let stages = stages.map(|stage| {
            (
                stage.name.clone(),
                (stage.share * 1e4) as u32,
                Theme::Light.fill_of(&solved.problem, stage.place),
            )
        });
        Some((stages.collect::<Vec<_>>(), solved.network.shares_of))
    });
    move || {
        shares.track();
        let (theme, width) = (store.theme.get(), viewport.width());
        let segments = store
            .outcome
            .read_untracked()
            .picture
            .as_ref()
            .map(|solved| segments(solved, theme, width))
            .unwrap_or_default();
        let span = |Segment { place, style, text, title }: Segment| view! { <span data-place=place style=style title=title>{text}</span> };
        view! { <div class="share-bar" aria-hidden="true">{segments.into_iter().map(span).collect_view()}</div> }
    }
}

fn segments(solved: &Solved, theme: Theme, width: f64) -> Vec<Segment> {
    let network = &solved.network;
    let Some(dominant) = network.dominant().filter(|_| !solved.problem.hides_answers()) else {
        return Vec::new();
    };
    let segments = network.stages.iter().filter(|stage| stage.share > 0.0).map(|stage| {
        let (name, percent, whole) =
            (&stage.name, results::percent(stage.share, 0), network.shares_of.name());
        let title = format!("{name}: {percent} of {whole}");
        let wordings = [
            title.clone(),
            format!("{name}: {percent} of {}", network.shares_of.symbol()),
            format!("{name}: {percent}"),
            percent,
        ];
        let fits = |text: &String| {
            Font::regular(FONT_SIZE).width(text) + 8.0
                < stage.share * (width - 3.0 * network.stages.len() as f64)
        };
        Segment {
            place: pointing::tag(stage.place),
            style: format!(
                "flex-grow: {:.2}; --tint: {}",
                100.0 * stage.share,
                theme.fill_of(&solved.problem, stage.place)
            ),
            text: wordings
                .into_iter()
                .skip(if stage.place == dominant.place { 0 } else { 2 })
                .find(fits)
                .unwrap_or_default(),
            title,
        }
    });
    segments.collect()
}

//! The worked solution, typeset.

use heatstack_core::working::{Line, Section, Step, Working};
use leptos::{ev::MouseEvent, prelude::*};

use super::check;
use crate::{
    look::Theme,
    pointing,
    state::{Solved, Store},
    widgets::Anchor,
};

pub fn view() -> AnyView {
    let store = Store::from_context();
    let copy = move |render: fn(&Working) -> String| {
        move |event: MouseEvent| {
            if let Some(text) = untrack(|| store.watch_answer(|solved| render(&working(solved)))) {
                store.copy(text, "The working is copied.", Anchor::of(&event));
            }
        }
    };
    let sections = move || store.watch_answer(|solved| sections(solved, store.theme.get()));
    view! {
        <div class="working roomy">
            {check::view(store)}
            <p class="copies">
                <button class="button" on:click=copy(Working::latex)>"Copy as LaTeX"</button>
                <button class="button" on:click=copy(Working::plain)>"Copy as text"</button>
            </p>
            {sections}
        </div>
    }
    .into_any()
}

/// While the answers are hidden, only what is given and assumed.
pub fn sections(solved: &Solved, theme: Theme) -> AnyView {
    let is_shown = |section: &&Section| {
        !solved.problem.hides_answers() || matches!(section.title, "Given" | "Assumptions")
    };
    working(solved)
        .sections
        .iter()
        .filter(is_shown)
        .map(|each| section(each, solved, theme))
        .collect_view()
        .into_any()
}

fn working(solved: &Solved) -> Working {
    Working::new(&solved.problem, &solved.solution, &solved.network)
}

fn section(section: &Section, solved: &Solved, theme: Theme) -> AnyView {
    let step = |Step { place, text, lines }: &Step| {
        let tint = place.map(|place| format!("--tint: {}", theme.fill_of(&solved.problem, place)));
        // The user's own words are all in `text`; this is made of our symbols and numbers alone.
        let mathematics: String = lines.iter().map(line).collect();
        view! {
            <div class="step" data-place=place.map(pointing::tag) style=tint>
                <p>{text.clone()}</p>
                <div class="lines" inner_html=mathematics></div>
            </div>
        }
    };
    let steps = section.steps.iter().map(step).collect_view();
    if section.is_aside {
        view! { <details><summary>{section.title}</summary>{steps}</details> }.into_any()
    } else {
        view! { <section><h2>{section.title}</h2>{steps}</section> }.into_any()
    }
}

/// MathML does not wrap, so each term is an element of its own, and the line wraps between them.
fn line(line: &Line) -> String {
    let mut html =
        format!("<div class={}>", if matches!(line, Line::Worked(_)) { "worked" } else { "stated" });
    for (index, side) in line.sides().iter().enumerate() {
        html += "<div>";
        for (number, piece) in side.mathml_pieces().iter().enumerate() {
            let equals = if index > 0 && number == 0 { "<mo>=</mo>" } else { "" };
            html += &format!("<span><math displaystyle=true>{equals}<mrow>{piece}</mrow></math></span>");
        }
        html += "</div>";
    }
    html + "</div>"
}

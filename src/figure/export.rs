//! The headline, the profile and the network as one SVG file, for slides and handouts.
//!
//! It is styled by attributes alone, since presentation programs read little CSS.

use std::fmt::Write;

use super::{FONT_FAMILY, Font, network, profile};
use crate::{
    look::Theme,
    results,
    state::Solved,
    widgets::{
        markup::escaped,
        svg::{Label, Path},
    },
};

const WIDTH: f64 = 960.0;
const MARGIN: f64 = 20.0;
const HEADING: f64 = 84.0;
const PROFILE: f64 = 380.0;
const THEME: Theme = Theme::Light;

pub fn export(solved: &Solved) -> Option<String> {
    let (layout, profile) = profile::as_svg(solved, [WIDTH, PROFILE], THEME)?;
    let (height, font_size, paths, labels) = network::drawing(solved, &layout, THEME);
    let [width, height] = [WIDTH + 2.0 * MARGIN, HEADING + PROFILE + f64::from(height) + 2.0 * MARGIN];
    let title = escaped(&solved.problem.title);
    let paths: String = paths.iter().map(path).collect();
    let labels: String = labels.iter().map(label).collect();
    Some(format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         font-family=\"{FONT_FAMILY}\" fill=\"{ink}\" stroke-linejoin=\"round\"><title>{title}</title>\
         <rect width=\"{width}\" height=\"{height}\" fill=\"#ffffff\"/><g transform=\"translate({MARGIN} {MARGIN})\">{heading}\
         <g transform=\"translate(0 {HEADING})\">{profile}\
         <g transform=\"translate(0 {PROFILE})\" font-size=\"{font_size}\" text-anchor=\"middle\">{paths}{labels}</g></g></g></svg>\n",
        ink = THEME.ink(),
        heading = heading(solved),
    ))
}

fn heading(solved: &Solved) -> String {
    let mut svg = String::new();
    let mut text = |text: &str, [x, y]: [f64; 2], font: Font| {
        let weight = if font.bold { "bold" } else { "normal" };
        _ = write!(
            svg,
            "<text x=\"{x:.0}\" y=\"{y}\" font-size=\"{}\" font-weight=\"{weight}\">{}</text>",
            font.size,
            escaped(text)
        );
    };
    let (large, small) = (Font::bold(20.0), Font::regular(13.0));
    text(&large.fit(&solved.problem.title, WIDTH), [0.0, 16.0], large);
    let mut x = 0.0;
    for stat in results::compared(solved) {
        let (label, value) = (
            format!("{} {}", stat.label, stat.change.unwrap_or_default()),
            format!("{} {}", stat.number, stat.unit),
        );
        let width = small.width(&label).max(large.width(&value));
        if x + width < WIDTH {
            text(&label, [x, 46.0], small);
            text(&value, [x, 70.0], large);
        }
        x += width + 28.0;
    }
    svg
}

/// As `style/figure.css` draws each class.
fn path(Path { class, d, fill, .. }: &Path) -> String {
    let (stroke, width, more) = match *class {
        "cell" => return String::new(),
        "symbol" | "dot" => (THEME.ink(), 0.0, ""),
        "tie" => (THEME.muted(), 1.0, " stroke-dasharray=\"2 3\""),
        "flow" => (THEME.hot(), 2.0, ""),
        "wire insulated" => (THEME.ink(), 4.0, ""),
        _ => (THEME.ink(), 1.6, ""),
    };
    let fill = fill.map_or("none".into(), |fill| fill.to_string());
    format!("<path d=\"{d}\" fill=\"{fill}\" stroke=\"{stroke}\" stroke-width=\"{width}\"{more}/>")
}

fn label(Label { class, at: [x, y], text }: &Label) -> String {
    let (colour, weight) = match *class {
        "name" => (THEME.muted(), "normal"),
        "value" => (THEME.ink(), "bold"),
        "flow" => (THEME.hot(), "bold"),
        _ => (THEME.ink(), "normal"),
    };
    format!("<text x=\"{x}\" y=\"{y}\" fill=\"{colour}\" font-weight=\"{weight}\">{}</text>", escaped(text))
}

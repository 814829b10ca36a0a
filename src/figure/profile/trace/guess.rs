//! A guess at the profile: alone while the answers are hidden, and then under the true one.

use heatstack_core::{
    problem::Side,
    units::{Quantity, format},
};

use super::{Mark, Trace};
use crate::{
    figure::{
        profile::{
            curve::Curves,
            layout::Layout,
            shape::{Paint, Shape},
        },
        rect::Point,
    },
    state::Solved,
};

fn nodes(solved: &Solved, layout: &Layout) -> Vec<Point> {
    layout
        .x
        .edges
        .iter()
        .zip(solved.problem.guesses())
        .map(|(&x, guess)| [x, layout.y.pixel(guess)])
        .collect()
}

/// What stands in for the curves while they are hidden: the fluids' own temperatures, and the guess between them.
pub(super) fn curves(solved: &Solved, layout: &Layout) -> Curves {
    let level = |side: Side| {
        let y = layout.y.pixel(solved.problem.face(side).convection()?.fluid);
        Some(vec![[layout.x.beyond(side, 1.0), y], [layout.x.film_end(side), y]])
    };
    Curves { solid: Side::BOTH.into_iter().filter_map(level).collect(), ..Curves::default() }
}

pub(super) fn line(solved: &Solved, layout: &Layout) -> Vec<Vec<Point>> {
    let film_end = |side: Side| {
        Some([layout.x.film_end(side), layout.y.pixel(solved.problem.face(side).convection()?.fluid)])
    };
    let nodes = nodes(solved, layout);
    if nodes.is_empty() {
        return Vec::new();
    }
    layout.plot.clip_line(
        &film_end(Side::Inside).into_iter().chain(nodes).chain(film_end(Side::Outside)).collect::<Vec<_>>(),
    )
}

impl Trace<'_> {
    /// Ties each guess to the truth, and returns marks that say how far off it was.
    pub(super) fn misses(&mut self) -> Vec<Mark> {
        let (solved, colour) = (self.solved, self.theme.probe());
        let mut marks = Vec::new();
        for (interface, (point, guess)) in
            nodes(solved, self.layout).into_iter().zip(solved.problem.guesses()).enumerate()
        {
            let truth = solved.solution.temperatures[interface];
            if solved.problem.given_temperature(interface).is_none() && self.layout.plot.holds(point) {
                self.shapes.push(Shape::Line(
                    vec![point, [point[0], self.layout.y.pixel(truth)]],
                    4.0,
                    Paint(colour, 0.55),
                ));
                let unit = solved.units().unit(Quantity::TemperatureDifference);
                let miss = unit.after(&format::decimals(unit.express(guess - truth).abs(), 1));
                marks.extend(self.ringed(
                    point,
                    format!("{miss} {}", if guess < truth { "low" } else { "high" }),
                    colour,
                    colour,
                ));
            }
        }
        marks
    }
}

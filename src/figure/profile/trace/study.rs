//! What the What if tools add to the profile: a ghost, level lines, and the input that follows a drag.

use heatstack_core::{problem::Side, study::Steering};

use super::{Mark, Trace};
use crate::{
    figure::{
        profile::{
            curve::Curves,
            shape::{Paint, Shape},
        },
        rect::{Point, Rect},
    },
    look::Rgb,
};

impl Trace<'_> {
    /// Draws the pinned design, and returns the mark that names it.
    pub(super) fn ghost(&mut self) -> Option<Mark> {
        let (pinned, plot) = (self.solved.pinned.as_ref()?, self.layout.plot);
        let (layout, colour) = (self.layout.of_pinned(pinned), self.theme.muted());
        let curves = Curves::new(pinned, &layout);
        let lines = curves.solid.iter().chain(&curves.dashed).flat_map(|line| plot.clip_line(line));
        self.shapes.extend(lines.flat_map(|line| Shape::dashed(&line, 2.5, Paint(colour, 0.9))));
        let nodes =
            layout.x.edges.iter().zip(&pinned.solution.temperatures).map(|(&x, &t)| [x, layout.y.pixel(t)]);
        let nodes: Vec<Point> = nodes.filter(|&node| plot.holds(node)).collect();
        self.shapes.extend(nodes.iter().map(|&node| Shape::Disc(node, 3.5, Paint(colour, 0.9))));
        let widest = (0..pinned.problem.layers.len())
            .max_by_key(|&layer| (layout.x.edges[layer + 1] - layout.x.edges[layer]) as i64);
        let point = widest.map_or(*nodes.first()?, |layer| {
            layout.point_in(pinned, layer, 0.72 * pinned.problem.layers[layer].thickness())
        });
        plot.holds(point).then(|| Mark {
            point,
            text: "pinned".into(),
            colour,
            clearance: 4.0,
            is_centred: false,
        })
    }

    /// Draws the dew point and the limit, shading the columns of the body that are past them.
    pub(super) fn levels(&mut self, profile: &[Vec<Point>]) -> Vec<Mark> {
        let (solved, plot) = (self.solved, self.layout.plot);
        let body = plot.column(self.layout.x.face(Side::Inside), self.layout.x.face(Side::Outside));
        let levels = [
            (solved.dew_point, "dew point", self.theme.cold(), true),
            (solved.problem.study.limit, "limit", self.theme.hot(), false),
        ];
        let mut marks = Vec::new();
        for (temperature, name, colour, is_floor) in levels {
            let Some(temperature) = temperature else { continue };
            let y = self.layout.y.pixel(temperature);
            if !(plot.top..=plot.bottom).contains(&y) {
                continue;
            }
            let past = if is_floor { Rect { top: y, ..body } } else { Rect { bottom: y, ..body } };
            // With no source in it, a limit is about touching a face, and what lies behind that does not matter.
            let is_shaded = is_floor || solved.solution.has_sources();
            for piece in profile.iter().filter(|_| is_shaded).flat_map(|line| past.clip_line(line)) {
                self.shade(piece, y, colour);
            }
            self.shapes.extend(Shape::dashed(&[[plot.left, y], [plot.right, y]], 2.0, Paint(colour, 1.0)));
            let along = if is_floor { 0.72 } else { 0.55 };
            let text = format!("{name} {}", solved.temperature(temperature));
            marks.push(Mark {
                point: [plot.left + along * plot.width(), y],
                text,
                colour,
                clearance: 2.0,
                is_centred: true,
            });
        }
        marks
    }

    /// Fills the space between a piece of the profile and a level.
    fn shade(&mut self, mut piece: Vec<Point>, level: f64, colour: Rgb) {
        piece.extend([[piece[piece.len() - 1][0], level], [piece[0][0], level]]);
        self.shapes.push(Shape::Polygon(piece, Paint(colour, 0.26)));
    }

    /// Outlines the layer that gives way to a dragged temperature, and says what of it does.
    pub(super) fn follower(&mut self) -> Option<()> {
        let problem = &self.solved.problem;
        let input = Steering::follower(problem).ok().filter(|_| !self.solved.steerable.is_empty())?;
        let Rect { left, top, right, bottom } = self.layout.column(input.place)?;
        let outline = [
            [left, top + 1.0],
            [right, top + 1.0],
            [right, bottom - 1.0],
            [left, bottom - 1.0],
            [left, top + 1.0],
        ];
        self.shapes.extend(Shape::dashed(&outline, 2.0, Paint(self.theme.ink(), 0.8)));
        let text = format!(
            "{} follows: {}",
            input.key.label(),
            self.solved.units().show(input.quantity(), input.get(problem)?)
        );
        let font = self.layout.font(true);
        let (width, plot) = (font.width(&text) + 12.0, self.layout.plot);
        let x = left.midpoint(right).min(plot.right - width / 2.0).max(plot.left + width / 2.0);
        let mut places =
            (0..12).map(|row| Rect::around([x, top + 36.0 + 14.0 * f64::from(row)], width, font.size + 8.0));
        let last_resort = Rect::around([x, top + 12.0], width, font.size + 8.0);
        let place = places.find(|&place| self.placer.is_clear(place)).unwrap_or(last_resort);
        self.placer.taken.push(place);
        self.plate(place, text, font, self.theme.paper(), Paint(self.theme.ink(), 1.0));
        Some(())
    }
}

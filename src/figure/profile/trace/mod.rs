//! The moving part of the profile: the curve, its marks and their labels.

mod guess;
mod study;

use heatstack_core::problem::{Place, Side};

use super::{
    curve::Curves,
    grip::{self, Grip},
    layout::Layout,
    placer::{Placer, Request},
    shape::{Paint, Shape},
};
use crate::{
    figure::{
        Font,
        rect::{Point, Rect},
    },
    look::{Rgb, Theme},
    state::Solved,
};

const NODE_RADIUS: f64 = 5.0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Medium {
    Screen,
    /// Which also says what can be dragged.
    ScreenWithHints,
    /// Where there are no handles, and a guess that was never made would look like data.
    Paper,
}

struct Trace<'a> {
    solved: &'a Solved,
    layout: &'a Layout,
    theme: Theme,
    placer: Placer<'a>,
    shapes: Vec<Shape>,
}

/// A point with a label.
struct Mark {
    point: Point,
    text: String,
    colour: Rgb,
    clearance: f64,
    is_centred: bool,
}

/// `taken` is what the backdrop has already written on.
pub fn shapes(solved: &Solved, layout: &Layout, theme: Theme, taken: &[Rect], medium: Medium) -> Vec<Shape> {
    let is_hidden = solved.problem.hides_answers();
    let curves = if is_hidden { guess::curves(solved, layout) } else { Curves::new(solved, layout) };
    let cut = |lines: &[Vec<Point>]| -> Vec<Vec<Point>> {
        lines.iter().flat_map(|line| layout.plot.clip_line(line)).collect()
    };
    let (solid, dashed) = (cut(&curves.solid), cut(&curves.dashed));
    let shows_guess = medium != Medium::Paper || solved.problem.has_guess();
    let guessed = if shows_guess { guess::line(solved, layout) } else { Vec::new() };
    let lines = [solid.as_slice(), &dashed, &guessed].concat();

    let mut trace = Trace {
        solved,
        layout,
        theme,
        shapes: Vec::new(),
        placer: Placer {
            bounds: layout.plot,
            lines: &lines,
            taken: taken.to_vec(),
            interfaces: &layout.x.edges,
        },
    };
    let mut notes = trace.levels(&solid);
    trace.shapes.extend(guessed.iter().flat_map(|line| Shape::dashed(line, 3.0, Paint(theme.probe(), 1.0))));
    notes.extend(trace.ghost());
    trace
        .shapes
        .extend(cut(&curves.faint).into_iter().map(|line| Shape::Line(line, 2.0, Paint(theme.ink(), 0.28))));
    trace.shapes.extend(dashed.iter().flat_map(|line| Shape::dashed(line, 2.0, Paint(theme.ink(), 0.75))));
    trace.shapes.extend(solid.into_iter().map(|line| Shape::Line(line, 3.0, Paint(theme.ink(), 1.0))));
    let mut grips = grip::all(solved, layout);
    grips.retain(|grip| shows_guess || grip.input.place != Place::Tools);
    trace.placer.taken.extend(grips.iter().map(Grip::bounds));
    let handles = trace.handle_marks(&grips);
    // A dot stands where there is no handle.
    for (mark, grip) in handles.iter().zip(grips.iter().filter(|grip| grip.is_temperature())) {
        if medium == Medium::Paper || solved.problem.is_locked(grip.input) {
            trace.shapes.push(Shape::Disc(mark.point, 7.0, Paint(mark.colour, 1.0)));
        }
    }
    let (mut others, mut interfaces) = (Vec::new(), Vec::new());
    // Every dot is drawn before any label is placed, so that no label covers one.
    if !is_hidden {
        trace.flow_arrows();
        notes.extend(trace.misses());
        interfaces = trace.interface_marks(&grips);
        others.extend(trace.peak_mark().into_iter().chain(trace.probe_marks()));
    }
    for mark in handles.into_iter().chain(others) {
        trace.label(mark, 0.0);
    }
    let mut leftmost = 0.0;
    for mark in interfaces {
        leftmost = trace.label(mark, leftmost).map_or(leftmost, |place| place.centre()[0]);
    }
    trace.follower();
    for mark in notes {
        trace.label(mark, 0.0);
    }
    if medium == Medium::ScreenWithHints && !is_hidden {
        trace.hints(&grips);
    }
    trace.shapes
}

impl Trace<'_> {
    /// An arrowhead on the curve in each layer that has room, pointing the way the heat goes there.
    fn flow_arrows(&mut self) {
        let (solved, layout) = (self.solved, self.layout);
        for (index, layer) in solved.problem.layers.iter().enumerate() {
            let width = layout.x.edges[index + 1] - layout.x.edges[index];
            let places: &[f64] =
                if solved.solution.turning_point(index).is_some() { &[0.15, 0.85] } else { &[0.5] };
            for along in places.iter().filter(|_| width > 44.0 && layer.thickness() > 0.0) {
                let offset = along * layer.thickness();
                let [here, ahead] =
                    [offset, offset * 1.01].map(|offset| layout.point_in(solved, index, offset));
                // Over time, the slope alone says which way heat goes, and one too slight to see says nothing.
                let fall = (ahead[1] - here[1]) / (ahead[0] - here[0]);
                let heat_rate = match solved.moment {
                    Some(_) => {
                        if fall.abs() > 0.01 {
                            fall
                        } else {
                            0.0
                        }
                    }
                    None => solved.solution.heat_rate_in(index, offset),
                };
                if heat_rate != 0.0 && layout.plot.holds(here) {
                    let [run, fall] = [0, 1].map(|axis| (ahead[axis] - here[axis]) * heat_rate.signum());
                    self.shapes.push(Shape::arrowhead(
                        here,
                        fall.atan2(run),
                        9.0,
                        Paint(self.theme.ink(), 1.0),
                    ));
                    self.placer.taken.push(Rect::around(here, 14.0, 14.0));
                }
            }
        }
    }

    fn handle_marks(&self, grips: &[Grip]) -> Vec<Mark> {
        let mark = |grip: &Grip| {
            let Place::Face(side) = grip.input.place else {
                let (text, colour) = (
                    self.solved.degrees(grip.value),
                    if self.solved.problem.hides_answers() { self.theme.probe() } else { self.theme.ink() },
                );
                return grip.is_temperature().then_some(Mark {
                    point: grip.at,
                    text,
                    colour,
                    clearance: grip::KNOB / 2.0,
                    is_centred: false,
                });
            };
            let is_on_face = grip.at[0] == self.layout.x.face(side);
            let colour = self.theme.of_face(&self.solved.problem, side);
            Some(Mark {
                point: grip.at,
                text: format!(
                    "{}{}",
                    if self.solved.problem.cycle(side).is_some() { "mean " } else { "" },
                    self.solved.temperature(grip.value)
                ),
                colour,
                clearance: grip::KNOB / 2.0 + 1.0,
                is_centred: !is_on_face,
            })
        };
        grips.iter().filter_map(mark).collect()
    }

    /// Interfaces that are drawn close together and read the same, as the two sides of a foil do, share a label.
    fn interface_marks(&mut self, grips: &[Grip]) -> Vec<Mark> {
        let mut marks: Vec<Mark> = Vec::new();
        for (&x, &temperature) in self.layout.x.edges.iter().zip(&self.solved.solution.temperatures) {
            let (point, text) = ([x, self.layout.y.pixel(temperature)], self.solved.degrees(temperature));
            if !grips.iter().any(|grip| grip.at == point) {
                let is_near = |other: Point| (x - other[0]).abs() < 4.0 * NODE_RADIUS;
                let by_handle = |grip: &Grip| {
                    grip.is_temperature() && is_near(grip.at) && self.solved.degrees(grip.value) == text
                };
                let is_told = marks.last().is_some_and(|mark| mark.text == text && is_near(mark.point))
                    || grips.iter().any(by_handle);
                marks.extend(
                    self.ringed(point, text, self.theme.ink(), self.theme.paper()).filter(|_| !is_told),
                );
            }
        }
        marks
    }

    /// Where a source makes a hottest point, it says so.
    fn peak_mark(&mut self) -> Option<Mark> {
        let (solution, theme) = (&self.solved.solution, self.theme);
        // A face that heat comes in by is hottest for another reason.
        let is_telling = solution.heat_rate_inside <= 0.0 && solution.heat_rate >= 0.0
            || solution.peak.temperature
                > solution.temperatures[0].max(solution.surface_temperature(Side::Outside));
        if !(solution.has_sources() && is_telling && self.solved.moment.is_none()) {
            return None;
        }
        let point = [
            self.layout.point_at(self.solved, solution.peak.depth)[0],
            self.layout.y.pixel(solution.peak.temperature),
        ];
        let is_interface = solution.temperatures.contains(&solution.peak.temperature);
        let text = if is_interface {
            "hottest".into()
        } else {
            format!("hottest: {}", self.solved.degrees(solution.peak.temperature))
        };
        self.ringed(point, text, theme.hot(), theme.hot())
            .map(|mark| Mark { is_centred: !is_interface, ..mark })
    }

    fn probe_marks(&mut self) -> Vec<Mark> {
        let (solved, colour) = (self.solved, self.theme.probe());
        let mut marks = Vec::new();
        for ((&depth, &temperature), number) in
            solved.problem.probes.iter().zip(&solved.solution.probes).zip(1..)
        {
            let point = self.layout.point_at(solved, depth);
            if self.layout.plot.holds(point) {
                self.shapes.push(Shape::Line(
                    vec![point, [point[0], self.layout.plot.bottom]],
                    1.0,
                    Paint(colour, 0.6),
                ));
            }
            marks.extend(self.ringed(
                point,
                format!("P{number}: {}", solved.temperature(temperature)),
                colour,
                colour,
            ));
        }
        marks
    }

    /// Draws a dot, if the point is on the plot, and returns the mark that will label it.
    fn ringed(&mut self, point: Point, text: String, colour: Rgb, centre: Rgb) -> Option<Mark> {
        self.layout.plot.holds(point).then(|| {
            self.shapes.push(Shape::Disc(point, NODE_RADIUS + 0.5, Paint(colour, 1.0)));
            self.shapes.push(Shape::Disc(point, NODE_RADIUS - 1.5, Paint(centre, 1.0)));
            self.placer.taken.push(Rect::around(point, 2.0 * NODE_RADIUS, 2.0 * NODE_RADIUS));
            Mark { point, text, colour, clearance: NODE_RADIUS + 1.0, is_centred: false }
        })
    }

    /// A label that finds no room is left out; the network below has every temperature.
    fn label(&mut self, mark: Mark, leftmost: f64) -> Option<Rect> {
        let font = self.layout.font(true);
        let place = self.lead(&mark, [font.width(&mark.text) + 6.0, font.size + 3.0], leftmost)?;
        self.plate(place, mark.text, font, mark.colour, Paint(self.theme.paper(), 0.78));
        Some(place)
    }

    /// Finds a mark's label a place, and draws a leader to it if it needs one.
    fn lead(
        &mut self,
        &Mark { point, colour, clearance, is_centred, .. }: &Mark,
        size: [f64; 2],
        leftmost: f64,
    ) -> Option<Rect> {
        let (place, needs_leader) =
            self.placer.place(Request { point, size, clearance, is_centred, leftmost })?;
        if needs_leader {
            let end = [
                point[0].max(place.left + 6.0).min(place.right - 6.0),
                if place.top > point[1] { place.top } else { place.bottom },
            ];
            // It goes under the labels that it passes.
            self.shapes.insert(0, Shape::Line(vec![point, end], 1.0, Paint(colour, 0.7)));
        }
        Some(place)
    }

    fn hints(&mut self, grips: &[Grip]) {
        let (font, theme) = (Font::regular(self.layout.font(false).size - 1.0), self.theme);
        let size = |text: &str| [font.width(text) + 12.0, font.size + 8.0];
        let mut hints = Vec::new();
        if let Some(knob) = grips.iter().find(|grip| grip.is_temperature()) {
            let mark = Mark {
                point: knob.at,
                text: "↕ Drag me".into(),
                colour: theme.ink(),
                clearance: grip::KNOB / 2.0 + 3.0,
                is_centred: true,
            };
            hints.extend(self.lead(&mark, size(&mark.text), 0.0).map(|place| (place, mark.text)));
        }
        let text = if self.layout.is_compact() { "↔ Drag" } else { "↔ Drag an edge" };
        let [width, height] = size(text);
        let beside = |grip: &Grip| {
            [-1.0, 1.0]
                .map(|way| Rect::around([grip.at[0] + way * (12.0 + width / 2.0), grip.at[1]], width, height))
        };
        let is_within_body = |place: &Rect| place.left > self.layout.x.edges[0];
        let mut places =
            grips.iter().filter(|grip| !grip.is_temperature()).flat_map(beside).filter(is_within_body);
        hints.extend(places.find(|&place| self.placer.is_clear(place)).map(|place| (place, text.into())));
        for (place, text) in hints {
            self.plate(place, text, font, theme.paper(), Paint(theme.ink(), 1.0));
        }
    }

    /// Text on a plate with cut corners.
    fn plate(&mut self, place: Rect, text: String, font: Font, colour: Rgb, backing: Paint) {
        let Rect { left, top, right, bottom } = place;
        let corner = |x: f64, y: f64, dx: f64, dy: f64| {
            let points = [[x, y + 4.0 * dy], [x + 1.2 * dx, y + 1.2 * dy], [x + 4.0 * dx, y]];
            if dx == dy { points } else { [points[2], points[1], points[0]] }
        };
        let outline = [
            corner(left, top, 1.0, 1.0),
            corner(right, top, -1.0, 1.0),
            corner(right, bottom, -1.0, -1.0),
            corner(left, bottom, 1.0, -1.0),
        ];
        self.shapes.push(Shape::Polygon(outline.concat(), backing));
        self.shapes.push(Shape::Text(text, [place.centre()[0], place.centre()[1] + 1.0], font, colour));
    }
}

//! Draws the parts of the trace in their order. A label that is placed early gets the better place.

use heatstack_core::editing::teaching;

use super::{
    arrows, captions, fins, guess, hints, marks, section_lines,
    tracer::{LabelledPoint, Tracer},
    what_if,
};
use crate::{
    browser::pixels::Point,
    figure::{
        drawing::{Drawing, Paint},
        placer::Placer,
        profile::{
            backdrop::Backdrop,
            curves::Curves,
            grip::{self, Grip, GripKind},
            layout::Layout,
        },
    },
    look::Theme,
    state::Picture,
};

heatstack_core::deferred! {
    pub const DRAW_UNDER_CURVE: fn(&mut Tracer, &Curves, &[Vec<Point>]) -> Vec<LabelledPoint> =
        draw_under_curve;
    pub const DRAW_ERRORS: fn(&mut Tracer) -> Vec<LabelledPoint> = guess::draw_errors;
    pub const DRAW_FOLLOWER: fn(&mut Tracer) = what_if::draw_follower;
}

/// Where the drawing will be shown.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Destination {
    Screen,
    /// The screen, with hints that say what can be dragged.
    ScreenWithHints,
    /// A printed page or an exported image. It has no handles.
    Paper,
}

pub fn draw(
    picture: &Picture,
    layout: &Layout,
    theme: Theme,
    backdrop: &Backdrop,
    destination: Destination,
) -> Drawing {
    let shows_answers = !picture.problem.hides_answers();
    let curves =
        if shows_answers { Curves::new(picture, layout) } else { guess::fluids_only(picture, layout) };
    let curves = curves.clipped_to(layout.plot);
    let mut grips = grip::all(picture, layout);
    // On paper, the starting line of a guess that was never made would look like data.
    let guessed = if destination != Destination::Paper || teaching::has_guess(&picture.problem) {
        guess::line(picture, layout)
    } else {
        grips.retain(|grip| !matches!(grip.kind, GripKind::Guess(_) | GripKind::Interface(_)));
        Vec::new()
    };

    let mut placer = Placer {
        bounds: layout.plot,
        lines: &[curves.solid.as_slice(), &curves.dashed, &guessed].concat(),
        occupied: backdrop.occupied.clone(),
        interfaces: &layout.x.edges,
    };
    placer.occupied.extend(grips.iter().map(Grip::bounds));
    let mut tracer = Tracer { picture, layout, theme, placer, drawing: Drawing::default() };

    let has_extras = !picture.problem.is_plain();
    let mut notes =
        if has_extras { DRAW_UNDER_CURVE.get()(&mut tracer, &curves, &guessed) } else { Vec::new() };
    draw_curves(&mut tracer.drawing, curves, theme);

    // Every dot is drawn before any label is placed, so that no label covers a dot.
    let mut main_marks = draw_grips(&mut tracer, &grips, destination);
    let mut interface_marks = Vec::new();
    if shows_answers {
        arrows::draw(&mut tracer);
        if has_extras {
            notes.extend(DRAW_ERRORS.get()(&mut tracer));
        }
        interface_marks = marks::draw_interfaces(&mut tracer, &grips);
        main_marks.extend(marks::draw_hottest_point(&mut tracer));
        main_marks.extend(marks::draw_probes(&mut tracer));
        main_marks.extend(fins::draw_tips(&mut tracer));
    }

    tracer.label_each(main_marks);
    tracer.label_in_order(interface_marks);
    if has_extras {
        DRAW_FOLLOWER.get()(&mut tracer);
    }
    tracer.label_each(notes);
    captions::draw(&mut tracer, &backdrop.loose_captions);
    if destination == Destination::ScreenWithHints && shows_answers {
        hints::draw(&mut tracer, &grips);
    }
    tracer.drawing
}

/// Draws the levels, the guess and the pinned design. Returns the marks that name them.
fn draw_under_curve(tracer: &mut Tracer, curves: &Curves, guessed: &[Vec<Point>]) -> Vec<LabelledPoint> {
    let mut notes = what_if::draw_levels(tracer, &curves.solid);
    for line in guessed {
        tracer.drawing.dashed_line(line, 3.0, Paint::opaque(tracer.theme.probe()));
    }
    notes.extend(section_lines::draw(tracer));
    notes.extend(what_if::draw_pinned(tracer));
    notes.extend(guess::mark_faint_line(tracer));
    notes
}

fn draw_curves(drawing: &mut Drawing, curves: Curves, theme: Theme) {
    for line in curves.faint {
        drawing.line(line, 2.0, Paint::new(theme.ink(), 0.28));
    }
    for line in curves.dashed {
        drawing.dashed_line(&line, 2.0, Paint::new(theme.ink(), 0.75));
    }
    for line in curves.solid {
        drawing.line(line, 3.0, Paint::opaque(theme.ink()));
    }
}

/// Returns a mark for the grip of each temperature. Draws a dot for each one that will have no handle.
fn draw_grips(tracer: &mut Tracer, grips: &[Grip], destination: Destination) -> Vec<LabelledPoint> {
    let mut all = Vec::new();
    for grip in grips.iter().filter(|grip| grip.is_temperature()) {
        let mark = marks::of_grip(tracer, grip);
        if destination == Destination::Paper || !grip.has_handle(tracer.picture) {
            tracer.drawing.disc(mark.point, 7.0, Paint::opaque(mark.colour));
        }
        all.push(mark);
    }
    all
}

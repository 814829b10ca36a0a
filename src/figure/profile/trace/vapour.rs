//! The dew point of the vapour at each depth of a wall. Water forms where it meets the temperature.

use heatstack_core::{
    physics::{
        basics::Side,
        laws::humidity::saturation_temperature,
        solve::steady::{Glaser, VapourPlane},
    },
    words::units::Quantity,
};

use super::tracer::{LabelledPoint, Tracer};
use crate::{
    browser::pixels::Point,
    figure::{drawing::Paint, placer::Alignment, profile::wording, rect::Rect},
};

/// Each layer is drawn in this many straight pieces.
const PIECES: u32 = 24;
/// The band on a wet plane reaches this many pixels to each side of it.
const HALF_BAND: f64 = 4.0;
/// The drop that marks a wet plane has this radius, in pixels.
const DROP_RADIUS: f64 = 6.0;

/// Draws the curve and the wet planes, and returns the marks that name them.
pub fn draw(tracer: &mut Tracer, glaser: &Glaser) -> Vec<LabelledPoint> {
    let mut marks = Vec::from_iter(draw_wet_planes(tracer, glaser));
    marks.extend(draw_curve(tracer, glaser));
    marks
}

/// The x of a place in a layer. A membrane has no thickness, but it is drawn with some width.
fn x_in(tracer: &Tracer, layer: usize, share: f64) -> f64 {
    let [start, end] =
        [layer, layer + 1].map(|interface| tracer.layout.interface_point(tracer.picture, interface).x);
    start + share * (end - start)
}

fn draw_curve(tracer: &mut Tracer, glaser: &Glaser) -> Option<LabelledPoint> {
    let &mut Tracer { picture, layout, theme, .. } = tracer;
    let (plot, air) = (layout.plot, picture.design().moist_air()?);
    let y_of = |pressure: f64| layout.y.pixel(saturation_temperature(pressure));
    let start = Point::new(plot.left, y_of(air.inside.pressure()));
    let mut line = vec![start];
    for layer in 0..picture.design().counted_layers() {
        for share in (0..=PIECES).map(|piece| f64::from(piece) / f64::from(PIECES)) {
            line.push(Point::new(x_in(tracer, layer, share), y_of(glaser.pressure_in(layer, share))));
        }
    }
    line.push(Point::new(plot.right, y_of(air.outside.pressure())));
    for piece in plot.clip_line(&line) {
        tracer.drawing.dashed_line(&piece, 2.5, Paint::opaque(theme.cold()));
        tracer.placer.keep_clear(&piece);
    }
    let point = Point::new(start.x.midpoint(layout.x.face(Side::Inside)), start.y);
    let text = wording::dew_point(&picture.temperature(air.inside.dew_point()));
    plot.holds(point).then_some(LabelledPoint {
        point,
        text,
        colour: theme.cold(),
        clearance: 3.0,
        alignment: Alignment::Beside,
    })
}

/// Wet planes that follow each other form one zone, and get one band.
fn draw_wet_planes(tracer: &mut Tracer, glaser: &Glaser) -> Option<LabelledPoint> {
    let &mut Tracer { picture, layout, theme, .. } = tracer;
    let x_of =
        |tracer: &Tracer, plane: &VapourPlane| x_in(tracer, plane.layer.unwrap_or_default(), plane.share);
    for zone in glaser.planes.split(|plane| !plane.is_wet()).filter(|zone| !zone.is_empty()) {
        let (left, right) = (x_of(tracer, &zone[0]), x_of(tracer, &zone[zone.len() - 1]));
        tracer
            .drawing
            .rect(layout.plot.column(left - HALF_BAND, right + HALF_BAND), Paint::new(theme.cold(), 0.3));
    }
    let wettest = glaser.wettest_plane()?;
    // The drop stands on the band, in the half of the plot that the curves leave free.
    let is_low = layout.y.pixel(wettest.temperature) > layout.plot.centre().y;
    let y = layout.plot.top + layout.plot.height() * if is_low { 0.42 } else { 0.58 };
    let point = Point::new(x_of(tracer, wettest), y);
    draw_drop(tracer, point);
    let text = picture.units().show(Quantity::VapourFlux, glaser.rate());
    Some(LabelledPoint {
        point,
        text,
        colour: theme.cold(),
        clearance: DROP_RADIUS + 3.0,
        alignment: Alignment::Beside,
    })
}

fn draw_drop(tracer: &mut Tracer, centre: Point) {
    let paint = Paint::opaque(tracer.theme.cold());
    let at = |right: f64, up: f64| Point::new(centre.x + right * DROP_RADIUS, centre.y - up * DROP_RADIUS);
    tracer.drawing.disc(centre, DROP_RADIUS, paint);
    tracer.drawing.polygon(vec![at(-0.87, 0.5), at(0.0, 2.0), at(0.87, 0.5)], paint);
    tracer.placer.occupied.push(Rect::around(at(0.0, 0.5), 2.0 * DROP_RADIUS, 3.0 * DROP_RADIUS));
}

//! Draws the air that flows through a ventilated space, and fades all that lies beyond that space.

use std::f64::consts::FRAC_PI_2;

use heatstack_core::physics::{
    basics::Side,
    design::{Design, Place},
};

use super::drawn::Backdrop;
use crate::{
    browser::pixels::Point,
    figure::{drawing::Paint, profile::layout::Layout},
    look::Theme,
};

heatstack_core::deferred! {
    pub const DRAW_VENTILATION: fn(&mut Backdrop, &Design, usize, &Layout, Theme) = draw;
}

fn draw(backdrop: &mut Backdrop, design: &Design, space: usize, layout: &Layout, theme: Theme) {
    let Some(column) = layout.column(Place::Layer(space)) else { return };
    let cut_off = layout.plot.column(column.right + 1.0, layout.x.face(Side::Outside) + 3.0);
    backdrop.drawing.rect(cut_off, Paint::new(theme.paper(), 0.68));
    let (x, paint) = (column.centre().x, Paint::new(theme.of_face(design, Side::Outside), 0.55));
    for share in [0.3, 0.5, 0.7].into_iter().filter(|_| column.width() > 8.0) {
        let tip = Point::new(x, column.top + share * column.height());
        backdrop.drawing.line(
            vec![Point::new(x, tip.y + 0.09 * column.height()), Point::new(x, tip.y + 3.0)],
            1.5,
            paint,
        );
        backdrop.drawing.arrowhead(tip, -FRAC_PI_2, 6.0, paint);
    }
}

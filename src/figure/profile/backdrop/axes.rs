//! Ticks, grid and titles.

use heatstack_core::{
    problem::Side,
    units::{Quantity, format},
};

use super::{Backdrop, Section};
use crate::{
    figure::{
        Font,
        profile::{
            layout::Layout,
            shape::{Paint, Shape},
        },
        rect::Rect,
    },
    look::Theme,
};

impl Backdrop {
    pub(super) fn temperature_axis(&mut self, layout: &Layout, theme: Theme) {
        let (plot, unit) = (layout.plot, layout.y.unit.symbol);
        let title_room = if layout.is_compact() { 0.0 } else { 18.0 };
        for tick in layout.y.ticks() {
            let (y, text) = (layout.y.pixel_of_shown(tick).round(), format::trimmed(tick, 9));
            self.shapes.push(Shape::Rect(
                Rect { top: y, bottom: y + 1.0, ..plot },
                Paint(theme.ink(), if theme == Theme::Projector { 0.2 } else { 0.07 }),
            ));
            // A long number is set smaller rather than cut.
            let font = layout.font(false);
            let font =
                Font::regular(font.size * ((plot.left - 6.0 - title_room) / font.width(&text)).min(1.0));
            self.shapes.push(Shape::Text(
                text.clone(),
                [plot.left - 6.0 - font.width(&text) / 2.0, y + 1.0],
                font,
                theme.muted(),
            ));
        }
        if !layout.is_compact() {
            self.shapes.push(Shape::UprightText(
                format!("Temperature, {unit}"),
                [9.0, plot.centre()[1]],
                layout.font(false),
                theme.muted(),
            ));
        }
    }

    /// What the x axis measures, at each interface as far as there is room: the last first, then from the inside.
    pub(super) fn position_axis(&mut self, section: &Section, layout: &Layout) {
        let (symbol, quantity, ticks): (&str, Quantity, Vec<(f64, f64)>) = match layout.x.resistance_per_pixel
        {
            Some(scale) => {
                let [start, end] = Side::BOTH.map(|side| layout.x.film_end(side));
                let stops = [start].into_iter().chain(layout.x.edges.iter().copied()).chain([end]);
                ("ΣR", Quantity::Resistance, stops.map(|x| (x, (x - start) * scale)).collect())
            }
            None => (
                if section.geometry.is_curved() { "r" } else { "x" },
                Quantity::Thickness,
                layout.x.edges.iter().copied().zip(section.radii()).collect(),
            ),
        };
        let (font, unit, last) = (layout.font(false), section.units.unit(quantity), ticks.len() - 1);
        let mut placed: Vec<Rect> = Vec::new();
        for index in
            [last].into_iter().chain(0..last).filter(|&index| ticks[index].0 <= layout.plot.right + 0.5)
        {
            let (x, value) = ticks[index];
            let mut text =
                format::trimmed(unit.express(value), if quantity == Quantity::Thickness { 4 } else { 3 });
            if x == ticks[0].0 {
                text = format!("{symbol} = {text}");
            }
            if index == last {
                text = unit.after(&text);
            }
            let width = font.width(&text);
            let centre = [x.min(layout.size[0] - width / 2.0), layout.plot.bottom + 13.0];
            let bounds = Rect::around(centre, width + 6.0, font.size);
            if !placed.iter().any(|other| other.overlaps(bounds)) {
                placed.push(bounds);
                self.shapes.push(Shape::Text(text, centre, font, section.theme.muted()));
            }
        }
    }
}

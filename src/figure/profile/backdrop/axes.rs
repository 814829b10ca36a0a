//! Ticks, grid and titles.

use heatstack_core::units::{Quantity, format};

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
            self.shapes.push(Shape::Rect(Rect { top: y, bottom: y + 1.0, ..plot }, Paint(theme.ink(), 0.07)));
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

    /// The depth or radius of each interface, as far as there is room: the outside face first, then the inside one.
    pub(super) fn position_axis(&mut self, section: &Section, layout: &Layout) {
        let (font, unit, radii) =
            (layout.font(false), section.units.unit(Quantity::Thickness), section.radii());
        let last = radii.len() - 1;
        let mut placed: Vec<Rect> = Vec::new();
        for index in [last]
            .into_iter()
            .chain(0..last)
            .filter(|&index| layout.x.edges[index] <= layout.plot.right + 0.5)
        {
            let mut text = format::trimmed(unit.express(radii[index]), 4);
            if index == 0 || index == last && layout.x.edges[0] == layout.x.edges[last] {
                text.insert_str(0, if section.geometry.is_curved() { "r = " } else { "x = " });
            }
            if index == last {
                text = unit.after(&text);
            }
            let width = font.width(&text);
            let centre = [layout.x.edges[index].min(layout.size[0] - width / 2.0), layout.plot.bottom + 13.0];
            let bounds = Rect::around(centre, width + 6.0, font.size);
            if !placed.iter().any(|other| other.overlaps(bounds)) {
                placed.push(bounds);
                self.shapes.push(Shape::Text(text, centre, font, section.theme.muted()));
            }
        }
    }
}

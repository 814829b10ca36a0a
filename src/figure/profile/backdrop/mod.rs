//! The part of the profile that does not depend on the temperatures in the body: layers, faces and axes.

mod areas;
mod axes;
mod drawn;
mod endless;
mod faces;
mod layers;
mod property;
mod rings;
mod section;
mod texture;
mod ventilation;

use heatstack_core::physics::{basics::Side, design::Design};

pub use areas::DRAW_AREA;
pub use drawn::{Backdrop, LooseCaption};
pub use endless::DRAW_ENDLESS;
pub use section::CrossSection;
pub use ventilation::DRAW_VENTILATION;

use super::layout::Layout;

/// `section` must be the cross-section of `design`.
pub fn draw(design: &Design, section: &CrossSection, layout: &Layout) -> Backdrop {
    let mut backdrop = Backdrop::default();
    for side in Side::BOTH {
        if design.faces[side].is_endless() {
            DRAW_ENDLESS.get()(&mut backdrop, design, side, layout, section.theme);
        } else {
            faces::draw(&mut backdrop, &section.faces[side], side, layout, section.theme);
        }
    }
    layers::draw(&mut backdrop, design, section, layout);
    if let Some(space) = design.ventilated_space() {
        DRAW_VENTILATION.get()(&mut backdrop, design, space, layout, section.theme);
    }
    axes::draw_temperature_axis(&mut backdrop.drawing, layout, section.theme);
    axes::draw_position_axis(&mut backdrop.drawing, section, layout);
    if section.geometry.is_curved() && !layout.is_small() {
        rings::draw(&mut backdrop, section, layout);
    }
    backdrop
}

//! What is left of a wall that has a ventilated air space (ISO 6946).
//!
//! The outside air flows through such a space. So the space and all layers beyond it count for nothing, and
//! the face towards it has the film of a sheltered surface.

use std::borrow::Cow;

use super::{
    body::Design,
    face::Face,
    layer::{Contact, Layer, LayerKind},
    schedule::Varying,
};

crate::deferred! {
    pub const OPEN_TO_AIR: fn(&Design) -> Option<Design> = Design::open_to_air;
}

impl Design {
    /// The index of the first air space that is ventilated.
    pub fn ventilated_space(&self) -> Option<usize> {
        self.layers.iter().position(|layer| layer.air_space().is_some_and(|space| space.is_ventilated))
    }

    /// The number of layers that count. They come before any ventilated space.
    pub fn counted_layers(&self) -> usize {
        self.ventilated_space().unwrap_or(self.layers.len())
    }

    /// The design that a solver works on. It has the same interfaces, but no ventilated space.
    pub fn as_solved(&self) -> Cow<'_, Self> {
        let opened = self.ventilated_space().and_then(|_| OPEN_TO_AIR.get()(self));
        opened.map_or(Cow::Borrowed(self), Cow::Owned)
    }

    /// The space becomes its film, and each layer beyond it becomes nothing. The last interface is then the
    /// outside air. A probe may lie beyond that, and has its temperature.
    fn open_to_air(&self) -> Option<Self> {
        let (space, film) = self.sheltered_film()?;
        let mut design = self.with_outside(Face::Held(self.faces.outside.given_temperature()?));
        for (index, layer) in design.layers.iter_mut().enumerate().skip(space) {
            let resistance = if index == space { film } else { 0.0 };
            *layer = Layer::new(&layer.name, LayerKind::Contact(Contact { resistance }));
        }
        Some(design)
    }

    /// The wall as a person would work it out. It ends at the ventilated space, and it has no probes
    /// or points.
    /// A wall without such a space stays as it is.
    pub fn up_to_ventilation(&self) -> Cow<'_, Self> {
        let cut = || {
            let (space, film) = self.sheltered_film()?;
            let mut design = self.with_outside(Face::in_fluid(self.faces.outside.fluid()?, 1.0 / film));
            design.layers.truncate(space);
            design.probes.clear();
            design.section.iter_mut().for_each(|section| section.points.clear());
            Some(design)
        };
        cut().map_or(Cow::Borrowed(self), Cow::Owned)
    }

    /// The index of the ventilated space, and R″ of the film on the face towards it.
    fn sheltered_film(&self) -> Option<(usize, f64)> {
        let space = self.ventilated_space()?;
        Some((space, self.layers[space].air_space()?.flow.sheltered_film()))
    }

    /// A copy with another outside face. Of its schedules, only that of the temperature stays.
    fn with_outside(&self, face: Face) -> Self {
        let mut design = self.clone();
        design.faces.outside = face;
        design.face_schedules.outside.0.retain(|schedule| schedule.of == Varying::Temperature);
        design
    }
}

//! The edits of an air space.

use crate::{
    editing::draft::Draft,
    physics::design::{
        LayerKind, Place,
        layer::{AirSpace, Rated},
    },
    words::{format, messages::SideEffect, names},
};

impl Draft {
    /// It does nothing if this layer is no air space.
    pub fn change_air_space(&mut self, index: usize, change: &dyn Fn(&mut AirSpace)) {
        if let LayerKind::AirSpace(space) = &mut self.problem.design.layers[index].kind {
            change(space);
        }
    }

    /// A pipe or sphere cannot have an air space. So the layer keeps its R-value as a number.
    pub(in crate::editing) fn mend_air_space(&mut self, index: usize) {
        let design = &mut self.problem.design;
        let Some(space) = design.layers[index].air_space().filter(|_| design.geometry.is_curved()) else {
            return;
        };
        let resistance = format::round(space.r_value(), 3);
        design.layers[index].kind =
            LayerKind::Rated(Rated { thickness: space.thickness, resistance, ..Rated::default() });
        self.remarks.push(SideEffect::AirSpaceRated { place: names::address(design, Place::Layer(index)) });
    }
}

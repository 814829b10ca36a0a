//! After an edit, some parts of a problem may no longer fit. This file repairs them, and tells the user.

use std::mem;

use super::{
    draft::Draft,
    heading,
    kinds::{FinKind, h_as_number},
};
use crate::{
    document::Problem,
    fields::LARGEST,
    physics::{
        basics::Side,
        design::{Design, Place, layer::Generation},
        laws::{
            convection::{Film, Flow, Plate},
            geometry::Shape,
        },
    },
    words::{format, messages::SideEffect, names, units::Quantity},
};

crate::deferred! {
    pub const MEND_EXTRAS: fn(&mut Draft, &Draft) = Draft::mend_extras;
}

impl Draft {
    /// `earlier` is the draft as it was before the edit.
    pub fn mend(&mut self, earlier: &Self) {
        let before = &earlier.problem.design;
        self.mend_centre(before);
        if self.problem.design.thickness() < before.thickness() || before.has_endless_face() {
            self.mend_probes();
        }
        // Until these repairs are linked, the problem is plain and no tool has been open.
        if let Some(mend_extras) = MEND_EXTRAS.if_linked() {
            mend_extras(self, earlier);
        }
        heading::mend(&mut self.problem, before, &mut self.remembered.heading);
    }

    /// Repairs the parts that a plain problem does not have.
    fn mend_extras(&mut self, earlier: &Self) {
        let before = &earlier.problem.design;
        for side in Side::BOTH {
            self.mend_flow(side, &earlier.problem);
            self.mend_fins(side);
            self.mend_fin_probe(side, before);
        }
        if self.problem.design.geometry.shape() != before.geometry.shape() {
            for index in 0..self.ids().len() {
                self.mend_electric_heating(index, before);
                self.mend_arrangement(index, before);
                self.mend_air_space(index);
            }
            self.mend_own_areas();
        }
        if self.ids() != earlier.ids() {
            self.forget_guesses();
        }
        self.mend_section(before);
        self.mend_schedules();
        self.mend_moisture();
        self.mend_timeline(earlier);
        self.mend_pointers(earlier);
    }

    fn address(&self, place: Place) -> String {
        names::address(&self.problem.design, place)
    }

    /// A solid rod or ball has no inside face. When it gets a hole again, its old inside face returns.
    fn mend_centre(&mut self, before: &Design) {
        let design = &mut self.problem.design;
        let (was_solid, is_solid) = (before.geometry.is_solid(), design.geometry.is_solid());
        if was_solid && !is_solid {
            design.faces.inside = self.remembered.faces.inside.take().unwrap_or_default();
        } else if !was_solid && is_solid && !design.faces.inside.is_insulated() {
            let face = mem::take(&mut design.faces.inside);
            self.remember_face(Side::Inside, face);
            self.remarks.push(SideEffect::InsideFaceRemoved);
        }
    }

    /// Removes each probe that now lies outside the body.
    fn mend_probes(&mut self) {
        for depth in mem::take(&mut self.problem.design.probes) {
            if self.problem.design.holds_depth(depth) {
                self.problem.design.probes.push(depth);
            } else {
                let depth = self.problem.units().show_entry(Quantity::Thickness, depth);
                self.remarks.push(SideEffect::ProbeRemoved { depth });
            }
        }
    }

    /// The student's guesses were made for other layers, so they no longer mean anything.
    fn forget_guesses(&mut self) {
        let prediction = &mut self.problem.teaching.prediction;
        prediction.take_if(|prediction| prediction.is_revealed);
        if let Some(prediction) = prediction {
            prediction.guesses.clear();
        }
    }

    /// Adapts a flow to a new shape. If that is not possible, the face keeps its h as a plain number.
    fn mend_flow(&mut self, side: Side, before: &Problem) {
        let (shape, units) = (self.problem.design.geometry.shape(), self.problem.units());
        let length = self.default_flow_length();
        let Some(flow) = self.flow_mut(side).filter(|flow| flow.misfit(shape, side).is_some()) else {
            return;
        };
        *flow = match *flow {
            Flow::Forced { velocity, .. } => Flow::Forced { velocity, length },
            Flow::Natural { .. } => Flow::Natural { plate: length.map(|height| Plate::Vertical { height }) },
            tube @ Flow::Tube { .. } => tube,
        };
        let misfit = flow.misfit(shape, side);
        let place = self.address(Place::Face(side));
        let remark = match (misfit, length) {
            (Some(misfit), _) => {
                let h = h_as_number(before, side);
                self.set_film(side, Film::given(h));
                SideEffect::FlowReplaced { place, misfit, h: units.show_entry(Quantity::FilmCoefficient, h) }
            }
            (None, Some(length)) => {
                SideEffect::FlowGivenLength { place, length: units.show_entry(Quantity::Length, length) }
            }
            (None, None) => SideEffect::FlowUsesDiameter { place },
        };
        self.remarks.push(remark);
    }

    /// Annular fins fit only on a pipe.
    fn mend_fins(&mut self, side: Side) {
        let design = &self.problem.design;
        let is_annular = design.faces[side].fins().is_some_and(|fins| FinKind::of(fins) == FinKind::Annular);
        if is_annular && design.geometry.shape() != Shape::Cylinder {
            self.set_fin_kind(side, FinKind::Rectangular);
            self.remarks.push(SideEffect::AnnularFinsReplaced { place: self.address(Place::Face(side)) });
        }
    }

    /// Removes a probe that the fins have become too short for. A probe that was itself moved is refused.
    fn mend_fin_probe(&mut self, side: Side, before: &Design) {
        let earlier = before.faces[side].fins().and_then(|fins| fins.probe);
        if let Some(fins) = self.problem.design.faces[side].fins_mut()
            && fins.probe == earlier
            && earlier.is_some_and(|probe| !fins.reach(probe))
        {
            fins.probe = None;
            self.remarks.push(SideEffect::FinProbeRemoved);
        }
    }

    fn mend_own_areas(&mut self) {
        let design = &mut self.problem.design;
        if design.geometry.is_curved() && design.has_own_areas() {
            design.layers.iter_mut().for_each(|layer| layer.area = None);
            self.remarks.push(SideEffect::OwnAreasRemoved);
        }
    }

    /// A current takes a different path in each shape. So the layer keeps its heat per volume instead.
    fn mend_electric_heating(&mut self, index: usize, before: &Design) {
        let layer = &mut self.problem.design.layers[index];
        let shell = layer.shell(before.geometry, before.radius_of(index));
        let Some(solid) = layer.solid_mut() else { return };
        let Some(electric) = solid.generation.filter(|generation| generation.conductor().is_some()) else {
            return;
        };
        let per_volume = format::round(electric.per_volume(shell).unwrap_or(0.0), 4).min(LARGEST);
        solid.generation = Some(Generation::PerVolume(per_volume));
        self.remarks.push(SideEffect::CurrentReplaced { place: self.address(Place::Layer(index)) });
    }
}

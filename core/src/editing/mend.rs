//! After an edit: changes what the edit left stranded, and says so.

use super::{Draft, FinShape, kinds::h_as_number};
use crate::{
    Problem,
    convection::{Facing, Film, Flow, Plate},
    face::Face,
    fin::Profile,
    geometry::Shape,
    layer::{Generation, LayerKind},
    problem::{Place, Side},
    units::{Quantity, format},
};

impl Draft {
    /// `earlier` is the draft as it was before the edit.
    pub fn mend(&mut self, earlier: &Self) {
        let before = &earlier.problem;
        self.mend_centre(before);
        for side in Side::BOTH {
            self.mend_flow(side, before);
            self.mend_fins(side);
        }
        if self.problem.geometry.shape() != before.geometry.shape() {
            for index in 0..self.problem.layers.len() {
                self.mend_current(index, before);
            }
        }
        if self.problem.thickness() < before.thickness() {
            self.mend_probes();
        }
        if self.ids() != earlier.ids() {
            // A guess was about another stack.
            self.problem.teaching.prediction.take_if(|prediction| prediction.is_revealed);
            self.problem.teaching.prediction.iter_mut().for_each(|prediction| prediction.guesses.clear());
        }
        self.mend_timeline(earlier);
        self.mend_pointers(earlier);
    }

    fn remark(&mut self, place: Place, text: &str) {
        self.remarks.push(format!("{}: {text}", self.problem.address_of(place)));
    }

    /// A rod or ball has no inside face. It gets the one it had back with its bore.
    fn mend_centre(&mut self, before: &Problem) {
        match [before.geometry.is_solid(), self.problem.geometry.is_solid()] {
            [false, true] if !self.problem.inside.is_insulated() => {
                self.shelf[0] = Some(std::mem::replace(&mut self.problem.inside, Face::INSULATED));
                self.remarks.push("With no bore there is no inside face. To heat the core, choose “Generates heat” in its menu.".into());
            }
            [true, false] => self.problem.inside = self.shelf[0].take().unwrap_or(Face::INSULATED),
            _ => {}
        }
    }

    fn mend_probes(&mut self) {
        for depth in std::mem::take(&mut self.problem.probes) {
            if self.problem.holds_depth(depth) {
                self.problem.probes.push(depth);
            } else {
                let depth = self.problem.display.units.show_entry(Quantity::Thickness, depth);
                self.remarks.push(format!(
                    "The probe at a depth of {depth} was removed, as the body no longer reaches it."
                ));
            }
        }
    }

    fn mend_flow(&mut self, side: Side, before: &Problem) {
        let (shape, units) = (self.problem.geometry.shape(), self.problem.display.units);
        let length = self.wall_length();
        let Some(convection) = self.problem.face_mut(side).convection_mut() else { return };
        let Film::Flow { flow, .. } = &mut convection.h else { return };
        if flow.misfit(shape, side).is_none() {
            return;
        }
        let length = (shape == Shape::Plane).then_some(length);
        *flow = match *flow {
            Flow::Forced { velocity, .. } => Flow::Forced { velocity, length },
            Flow::Natural { .. } => {
                Flow::Natural { plate: length.map(|length| Plate { facing: Facing::Sideways, length }) }
            }
            tube @ Flow::Tube { .. } => tube,
        };
        let text = match (flow.misfit(shape, side), length) {
            (Some(misfit), _) => {
                let h = h_as_number(before, side);
                self.set_film(side, Film::given(h));
                format!(
                    "{misfit} The flow was replaced by h = {}.",
                    units.show_entry(Quantity::FilmCoefficient, h)
                )
            }
            (None, Some(length)) => {
                format!("the flow now runs along {} of wall.", units.show_entry(Quantity::Length, length))
            }
            (None, None) => {
                "the flow now goes by the outer diameter, in place of its length or height.".into()
            }
        };
        self.remark(Place::Face(side), &text);
    }

    fn mend_fins(&mut self, side: Side) {
        let is_annular = self
            .problem
            .face(side)
            .fins()
            .is_some_and(|fins| matches!(fins.profile, Profile::Annular { .. }));
        if is_annular && self.problem.geometry.shape() != Shape::Cylinder {
            self.set_fin_shape(side, FinShape::Rectangular);
            self.remark(
                Place::Face(side),
                "annular fins fit only on a pipe, so they became straight, rectangular ones.",
            );
        }
    }

    /// The current's path is another in another shape, so the heat per volume is kept in its place.
    fn mend_current(&mut self, index: usize, before: &Problem) {
        let volume = before.geometry.volume(before.radius_of(index), self.problem.layers[index].thickness());
        if let LayerKind::Solid { generation: Some(stated @ Generation::Electric { .. }), .. } =
            &mut self.problem.layers[index].kind
        {
            *stated = Generation::PerVolume(
                format::round(stated.per_volume(before.geometry, volume).unwrap_or(0.0), 4).min(1e15),
            );
            self.remark(
                Place::Layer(index),
                "its electric heating was replaced by the same heat per volume.",
            );
        }
    }
}

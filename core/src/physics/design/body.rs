//! The design as a whole, and the places in it.

use super::{
    face::{Cycle, Face},
    layer::Layer,
    moisture::Moisture,
    schedule::{Schedules, Varying},
    section::{Border, EdgeCondition, WallSection},
    timeline::Timeline,
};
use crate::physics::{
    basics::{Interval, PerSide, Side},
    laws::{
        convection::{Film, Flow},
        geometry::{Geometry, Shell},
        humidity::MoistAir,
        shape_factor::{Arrangement, Embedded},
        totals::Totals,
    },
};

/// A depth counts as lying on an interface if it differs from it by less than this share.
/// Sums of floats are not exact.
pub const DEPTH_ROUNDING: f64 = 1e-12;

/// A layered wall, pipe or sphere, with everything that affects its temperatures.
///
/// The surfaces between its layers are called interfaces. Interface 0 is the inside face,
/// interface `n` lies after the `n`th layer, and the last interface is the outside face.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Design {
    pub geometry: Geometry,
    pub faces: PerSide<Face>,
    /// The numbers of each face that change during a run.
    pub face_schedules: PerSide<Schedules>,
    /// The layers, from the inside to the outside. There may be none.
    pub layers: Vec<Layer>,
    /// The depths from the inside face at which the temperature is wanted.
    pub probes: Vec<f64>,
    /// The run over time, if one is wanted.
    pub timeline: Option<Timeline>,
    /// What the steady heat rate is added up to, if that is wanted.
    pub totals: Option<Totals>,
    /// The cut that is solved in two dimensions, if one is wanted.
    pub section: Option<Box<WallSection>>,
    /// The humidity on each side, if vapour is to be followed through the wall.
    pub moisture: Option<Box<Moisture>>,
}

/// A part of a design. Every input belongs to one, and so do most faults and cautions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Place {
    Geometry,
    Face(Side),
    Layer(usize),
    Probes,
    Timeline,
    Totals,
    Section,
    Moisture,
}

impl Place {
    /// The index of the layer, if this place is a layer.
    pub fn layer(self) -> Option<usize> {
        if let Self::Layer(index) = self { Some(index) } else { None }
    }

    /// The side of the face, if this place is a face.
    pub fn side(self) -> Option<Side> {
        if let Self::Face(side) = self { Some(side) } else { None }
    }
}

impl Design {
    /// The thickness of all layers together.
    pub fn thickness(&self) -> f64 {
        self.depth_of(self.layers.len())
    }

    /// The depth of an interface from the inside face.
    pub fn depth_of(&self, interface: usize) -> f64 {
        self.layers.iter().take(interface).fold(0.0, |depth, layer| depth + layer.thickness())
    }

    /// The radius of an interface. In a plane wall this is its depth.
    pub fn radius_of(&self, interface: usize) -> f64 {
        self.geometry.inner_radius() + self.depth_of(interface)
    }

    /// The interface that is this face.
    pub fn interface_at(&self, side: Side) -> usize {
        side.end_of(self.layers.len())
    }

    pub fn face_radius(&self, side: Side) -> f64 {
        self.radius_of(self.interface_at(side))
    }

    /// The area of a face, without any fins.
    pub fn face_area(&self, side: Side) -> f64 {
        self.geometry.area(self.face_radius(side))
    }

    /// The space that a layer fills.
    pub fn shell(&self, layer: usize) -> Shell {
        self.layers[layer].shell(self.geometry, self.radius_of(layer))
    }

    /// The pipe or sphere and the way in which it lies in a medium, if its outermost layer is such a medium.
    pub fn embedding(&self) -> Option<(Arrangement, Embedded)> {
        let arrangement = self.layers.last()?.arrangement()?;
        Some((arrangement, Embedded::new(self.geometry, self.face_radius(Side::Outside))))
    }

    /// Whether a fluid flows through the pipe, and so gets warmer or colder along it.
    pub fn has_tube_flow(&self) -> bool {
        matches!(self.faces.inside.film(), Some(Film::Flow { flow: Flow::Tube { .. }, .. }))
    }

    pub fn has_own_areas(&self) -> bool {
        self.layers.iter().any(|layer| layer.area.is_some())
    }

    /// Whether this layer is the core of a solid rod or ball.
    pub fn is_core(&self, layer: usize) -> bool {
        layer == 0 && self.geometry.is_solid()
    }

    /// Whether this face is only the centre of a solid rod or ball.
    pub fn is_centre(&self, side: Side) -> bool {
        side == Side::Inside && self.geometry.is_solid()
    }

    /// Whether a layer has materials side by side. They cut the face into strips.
    pub fn has_strips(&self) -> bool {
        self.layers[..self.counted_layers()].iter().any(|layer| !layer.parts().is_empty())
    }

    /// Whether a depth lies in the body. An endless layer on the outside reaches to any depth.
    pub fn holds_depth(&self, depth: f64) -> bool {
        depth >= 0.0
            && (self.faces.outside.is_endless() || depth <= self.thickness() * (1.0 + DEPTH_ROUNDING))
    }

    /// Finds the layer at a depth, and the offset from the inner face of that layer.
    ///
    /// A depth that lies on an interface belongs to the layer on its inner side.
    pub fn locate(&self, depth: f64) -> Option<(usize, f64)> {
        let mut start = 0.0;
        for (index, layer) in self.layers.iter().enumerate() {
            let thickness = layer.thickness();
            if depth <= (start + thickness) * (1.0 + DEPTH_ROUNDING) {
                return Some((index, (depth - start).min(thickness)));
            }
            start += thickness;
        }
        None
    }

    /// The side on which this interface is a face that is held at a temperature, if it is one.
    pub fn held_side(&self, interface: usize) -> Option<Side> {
        Side::BOTH
            .into_iter()
            .find(|&side| self.faces[side].is_held() && interface == self.interface_at(side))
    }

    /// The temperature of an interface, if the design gives it directly.
    pub fn held_temperature(&self, interface: usize) -> Option<f64> {
        self.faces[self.held_side(interface)?].driving_temperature()
    }

    /// The interval of all temperatures that act on the faces. It is empty if none does.
    pub fn given_temperatures(&self) -> Interval {
        Interval::around(
            self.faces
                .iter()
                .flat_map(|face| face.driving_temperature().into_iter().chain(face.surroundings())),
        )
    }

    /// Whether a face ties a body of finite size to a temperature. Any other body can only be followed over
    /// time.
    pub fn has_steady_state(&self) -> bool {
        self.faces.iter().any(|face| face.driving_temperature().is_some()) && !self.has_endless_face()
    }

    /// Whether no heat crosses this side of the section.
    pub fn is_insulated_at(&self, border: Border) -> bool {
        match border {
            Border::Face(side) => self.faces[side].is_insulated(),
            Border::Edge(edge) => self
                .section
                .as_ref()
                .is_none_or(|section| section.condition(edge) == EdgeCondition::Insulated),
        }
    }

    /// Whether heat can cross the bottom or the top of its section.
    pub fn is_block(&self) -> bool {
        self.section.as_ref().is_some_and(|section| section.is_block())
    }

    /// Whether a heat store lies just before this interface. Both of its sides have the same temperature.
    pub fn is_behind_store(&self, interface: usize) -> bool {
        interface > 0 && self.layers[interface - 1].store().is_some()
    }

    /// Whether this interface is an endless face, and so only the edge of the drawing.
    pub fn is_endless_edge(&self, interface: usize) -> bool {
        Side::BOTH
            .into_iter()
            .any(|side| self.faces[side].is_endless() && interface == self.interface_at(side))
    }

    /// The air on each side of the wall, if vapour is followed through it.
    pub fn moist_air(&self) -> Option<PerSide<MoistAir>> {
        let humidities = self.moisture.as_ref()?.humidities;
        let air = |side: Side| {
            Some(MoistAir { temperature: self.faces[side].fluid()?, humidity: humidities[side] })
        };
        Some(PerSide::new(air(Side::Inside)?, air(Side::Outside)?))
    }

    /// Whether it is one heat store, with an area in place of a shape.
    pub fn is_uniform_body(&self) -> bool {
        matches!(&self.layers[..], [only] if only.store().is_some()) && !self.geometry.is_curved()
    }

    /// Whether it is half of a plate that is heated or cooled on both faces.
    pub fn is_half_plate(&self) -> bool {
        let is_one_solid = matches!(&self.layers[..], [only] if only.solid().is_some());
        is_one_solid
            && !self.geometry.is_curved()
            && self.faces.inside.is_insulated()
            && self.faces.outside.driving_temperature().is_some()
    }

    pub fn has_endless_face(&self) -> bool {
        self.faces.iter().any(Face::is_endless)
    }

    /// The sides on which this layer goes on for ever.
    pub fn endless_sides(&self, layer: usize) -> impl Iterator<Item = Side> {
        let is_at = move |side: Side| layer + side.end_of(1) == self.interface_at(side);
        Side::BOTH.into_iter().filter(move |&side| self.faces[side].is_endless() && is_at(side))
    }

    pub fn has_schedule(&self) -> bool {
        let of_layers = self.layers.iter().map(|layer| &layer.schedules);
        self.face_schedules.iter().chain(of_layers).any(|schedules| !schedules.is_empty())
    }

    /// Whether every heat rate is a linear function of the temperatures.
    pub fn is_linear(&self) -> bool {
        let has_linear_law = |index: usize| self.layers[index].physics().law(self.shell(index)).is_linear();
        self.faces.inside.is_linear()
            && (self.faces.outside.is_linear() || self.ventilated_space().is_some())
            && (0..self.counted_layers()).all(has_linear_law)
    }

    /// The period of each temperature that swings.
    pub fn periods(&self) -> impl Iterator<Item = f64> {
        self.faces.iter().filter_map(|face| Some(face.cycle()?.period))
    }

    pub fn has_cycle(&self) -> bool {
        self.periods().next().is_some()
    }

    /// The face with the only cycle, and that cycle, if the body answers it with a plain sine wave.
    pub fn only_cycle(&self) -> Option<(Side, Cycle)> {
        let side = if self.faces.inside.cycle().is_some() { Side::Inside } else { Side::Outside };
        let has_constant_h = self.face_schedules.iter().all(|own| own.of(Varying::FilmCoefficient).is_none());
        (self.periods().count() == 1 && self.is_linear() && has_constant_h)
            .then_some((side, self.faces[side].cycle()?))
    }

    /// The same design with no run over time.
    pub fn without_timeline(&self) -> Self {
        Self { timeline: None, ..self.clone() }
    }
}

//! The edits that add a section, change its edges, and pin points in it.

use crate::{
    editing::draft::Draft,
    fields::{
        Input,
        kinds::{geometry, section::MOST_POINTS},
    },
    physics::{
        basics::Side,
        design::{Design, Edge, EdgeCondition, EdgeFluid, Place, SectionPoint, WallSection},
        solve::{FaultKind, SECTION_FAULT, SectionMisfit},
    },
    words::{format, messages::SideEffect, units::Quantity},
};

/// The conditions that an edge can have, without their numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EdgeKind {
    Insulated,
    Held,
    Fluid,
    Flux,
    FluidAndFlux,
}

impl EdgeKind {
    pub fn of(condition: EdgeCondition) -> Self {
        match condition {
            EdgeCondition::Insulated => Self::Insulated,
            EdgeCondition::Held(_) => Self::Held,
            EdgeCondition::Exchange { fluid: None, .. } => Self::Flux,
            EdgeCondition::Exchange { flux: None, .. } => Self::Fluid,
            EdgeCondition::Exchange { .. } => Self::FluidAndFlux,
        }
    }
}

/// Whether all parts of a design can be drawn in a section.
pub fn can_have_section(design: &Design) -> bool {
    let is_about_points =
        |kind: FaultKind| matches!(kind, FaultKind::Section(SectionMisfit::PointOutside { .. }));
    SECTION_FAULT.get()(design).is_none_or(|fault| is_about_points(fault.kind))
}

impl Draft {
    /// Adds a section that repeats at the usual spacing of studs. A section that is there stays as it is.
    pub fn add_section(&mut self) {
        let height = self.round_default(Quantity::Thickness, 400.0, 16.0);
        let usual = WallSection { height, edges: None, points: Vec::new() };
        self.problem.design.section.get_or_insert(Box::new(usual));
    }

    pub fn remove_section(&mut self) {
        self.problem.design.section = None;
    }

    /// A section that does not repeat starts with both edges insulated.
    pub fn set_repeating(&mut self, repeats: bool) {
        if let Some(section) = &mut self.problem.design.section {
            section.edges = (!repeats).then(|| section.edges.unwrap_or_default());
        }
    }

    /// The edge keeps each of its numbers that the new condition has too.
    pub fn set_edge(&mut self, edge: Edge, kind: EdgeKind) {
        let usual_h = self.round_default(Quantity::FilmCoefficient, 10.0, 2.0);
        let usual_flux = self.round_default(Quantity::HeatFlux, 100.0, 30.0);
        let design = &mut self.problem.design;
        let of_faces =
            design.faces.outside.driving_temperature().or(design.faces.inside.driving_temperature());
        let Some(section) = &mut design.section else { return };
        let condition = &mut section.edges.get_or_insert_default()[edge];
        let temperature = condition.driving_temperature().or(of_faces).unwrap_or(20.0);
        let (fluid, flux) = match *condition {
            EdgeCondition::Exchange { fluid, flux } => (fluid, flux),
            EdgeCondition::Insulated | EdgeCondition::Held(_) => (None, None),
        };
        let (fluid, flux) =
            (fluid.or(Some(EdgeFluid { temperature, h: usual_h })), flux.or(Some(usual_flux)));
        *condition = match kind {
            EdgeKind::Insulated => EdgeCondition::Insulated,
            EdgeKind::Held => EdgeCondition::Held(temperature),
            EdgeKind::Fluid => EdgeCondition::Exchange { fluid, flux: None },
            EdgeKind::Flux => EdgeCondition::Exchange { fluid: None, flux },
            EdgeKind::FluidAndFlux => EdgeCondition::Exchange { fluid, flux },
        };
    }

    /// Pins a point, unless there is one at this place already.
    pub fn pin_point(&mut self, point: SectionPoint) {
        let Some(section) = &mut self.problem.design.section else { return };
        if section.points.len() == MOST_POINTS {
            self.remarks.push(SideEffect::ListIsFull);
        } else if !section.points.contains(&point) {
            section.points.push(point);
        }
    }

    /// Pins a point at half the depth. It lies halfway between the highest point and the top.
    pub fn pin_next_point(&mut self) {
        let Some(section) = &self.problem.design.section else { return };
        let heights = section.points.iter().map(|point| point.y).filter(|&y| y < section.height);
        let y = format::round(heights.fold(0.0, f64::max).midpoint(section.height), 12);
        self.pin_point(SectionPoint { x: format::round(self.problem.design.thickness() / 2.0, 12), y });
    }

    pub fn remove_point(&mut self, index: usize) {
        if let Some(section) =
            self.problem.design.section.as_mut().filter(|section| index < section.points.len())
        {
            section.points.remove(index);
        }
    }

    /// Only a wall has a section. A point goes if the section has shrunk away from it.
    pub(in crate::editing) fn mend_section(&mut self, before: &Design) {
        self.keep_depth_of_block(before);
        let design = &mut self.problem.design;
        if design.geometry.is_curved() && design.section.take().is_some() {
            self.remarks.push(SideEffect::SectionRemoved);
        }
        let thickness = design.thickness();
        let Some((section, earlier)) = design.section.as_mut().zip(before.section.as_ref()) else { return };
        let (count, height) = (section.points.len(), section.height);
        let is_inside = |point: &SectionPoint| point.x <= thickness * (1.0 + 1e-12) && point.y <= height;
        // A point that was itself moved outside is refused instead.
        section.points.retain(|point| is_inside(point) || !earlier.points.contains(point));
        if section.points.len() < count {
            self.remarks.push(SideEffect::PointRemoved);
        }
    }

    /// The area of a block is its height times its depth. When the height changes, the depth should stay.
    fn keep_depth_of_block(&mut self, before: &Design) {
        let design = &mut self.problem.design;
        let is_same_block = design.is_block() && before.is_block() && design.geometry == before.geometry;
        if let (true, Some(now), Some(old)) = (is_same_block, &design.section, &before.section)
            && now.height != old.height
        {
            let area = format::round(design.face_area(Side::Inside) * now.height / old.height, 12);
            _ = Input::new(Place::Geometry, &geometry::AREA).set(design, area);
        }
    }
}

//! The edits that give a layer a material, or change the length of a list in it.

use super::{conductivity::KForm, moisture::vapour_for};
use crate::{
    document::OwnMaterial,
    editing::draft::Draft,
    fields::kinds::{
        conductivity::{MOST_COEFFICIENTS, MOST_POINTS},
        layer::MOST_PARTS,
    },
    physics::{
        design::layer::{Layer, LayerKind, Part, Solid, Storage},
        laws::{
            conductivity::{Conductivity, TablePoint},
            tables::{Category, Material},
        },
    },
    words::{format, messages::SideEffect, units::Quantity},
};

/// The list that a layer has. The user can add items to it, and remove them.
enum LayerList<'a> {
    Coefficients(&'a mut Vec<f64>),
    Points(&'a mut Vec<TablePoint>),
    Parts(&'a mut Vec<Part>),
}

impl<'a> LayerList<'a> {
    fn of(layer: &'a mut Layer) -> Option<Self> {
        let kind = &mut layer.kind;
        if let LayerKind::SideBySide(side_by_side) = kind {
            return Some(Self::Parts(&mut side_by_side.parts));
        }
        let LayerKind::Solid(solid) = kind else { return None };
        match &mut solid.k {
            Conductivity::Polynomial(coefficients) => Some(Self::Coefficients(coefficients)),
            Conductivity::Table(points) => Some(Self::Points(points)),
            Conductivity::Constant(_) | Conductivity::Linear { .. } => None,
        }
    }
}

impl Draft {
    /// The layer keeps its thickness and its generation.
    /// If its k followed the curve of the old material, it now follows the curve of the new one.
    pub fn set_material(&mut self, index: usize, material: &Material) {
        let thickness = self.thickness_for(index, material.category);
        let layer = &mut self.problem.design.layers[index];
        let k = match material.curve().filter(|_| KForm::of(layer) == Some(KForm::BuiltIn)) {
            Some(points) => Conductivity::Table(points.to_vec()),
            None => Conductivity::Constant(material.k),
        };
        let storage = Storage { density: material.density, specific_heat: material.specific_heat };
        *layer = Layer {
            name: material.name.into(),
            material: Some(material.id.into()),
            kind: LayerKind::Solid(Solid {
                thickness,
                k,
                generation: layer.generation(),
                storage,
                diffusivity: None,
            }),
            vapour: vapour_for(material.mu()),
            ..layer.clone()
        };
    }

    /// The layer gets a copy of the numbers of the material. So its link also works in another browser.
    pub fn set_own_material(&mut self, index: usize, material: &OwnMaterial) {
        let thickness = self.usual_thickness(index);
        let layer = &mut self.problem.design.layers[index];
        let solid = Solid {
            thickness,
            k: Conductivity::Constant(material.k),
            generation: layer.generation(),
            storage: Storage { density: material.density, specific_heat: material.specific_heat },
            diffusivity: None,
        };
        *layer = Layer {
            name: material.name.clone(),
            material: None,
            kind: LayerKind::Solid(solid),
            vapour: vapour_for(material.mu),
            ..layer.clone()
        };
    }

    /// Gives a layer of a wall an area of its own, which starts as that of the wall. Or it takes that away.
    pub fn set_own_area(&mut self, index: usize, is_own: bool) {
        let design = &mut self.problem.design;
        let can_have_it = !design.geometry.is_curved() && design.layers[index].kind.can_have_own_area();
        design.layers[index].area = (is_own && can_have_it).then(|| design.shell(index).inner_area());
    }

    /// The thickness of a layer. If it has none, this gives the round value for the units that are shown.
    pub(super) fn kept_thickness(&self, index: usize, millimetres: f64, inches: f64) -> f64 {
        let thickness = self.problem.design.layers[index].thickness();
        if thickness > 0.0 { thickness } else { self.round_default(Quantity::Thickness, millimetres, inches) }
    }

    /// The thickness of a layer, or 25 mm or 1 inch if it has none.
    pub(super) fn usual_thickness(&self, index: usize) -> f64 {
        self.kept_thickness(index, 25.0, 1.0)
    }

    /// The thickness of a layer. If it has none, this gives one that is typical for such a material.
    fn thickness_for(&self, index: usize, category: Category) -> f64 {
        let (millimetres, inches) = match category {
            Category::Insulation | Category::Ground => (50.0, 2.0),
            Category::Masonry | Category::Ceramic => (100.0, 4.0),
            Category::Metal | Category::Alloy | Category::Glass | Category::Plastic | Category::Nuclear => {
                (5.0, 0.25)
            }
            Category::Electronics => (1.0, 0.04),
            Category::Board
            | Category::Wood
            | Category::Gas
            | Category::Biological
            | Category::Liquid
            | Category::Other => (15.0, 0.5),
        };
        self.kept_thickness(index, millimetres, inches)
    }

    /// Adds a term to a polynomial, a point to a table, or a material to a side-by-side layer.
    pub fn add_item(&mut self, index: usize) {
        match LayerList::of(&mut self.problem.design.layers[index]) {
            Some(LayerList::Coefficients(coefficients)) if coefficients.len() < MOST_COEFFICIENTS => {
                coefficients.push(0.0);
            }
            Some(LayerList::Points(points)) if points.len() < MOST_POINTS => {
                let Some(&last) = points.last() else { return };
                points.push(TablePoint { temperature: last.temperature + 100.0, ..last });
            }
            Some(LayerList::Parts(parts)) if parts.len() < MOST_PARTS => {
                let Some(last) = parts.last_mut() else { return };
                last.fraction /= 2.0;
                let other_half = last.clone();
                parts.push(other_half);
            }
            _ => self.remarks.push(SideEffect::ListIsFull),
        }
    }

    /// Removes a term, a point or a material, unless it is the only one.
    /// The share of a removed material goes to its neighbour.
    pub fn remove_item(&mut self, index: usize, item: usize) {
        match LayerList::of(&mut self.problem.design.layers[index]) {
            Some(LayerList::Coefficients(coefficients)) if coefficients.len() > 1 => {
                coefficients.remove(item);
            }
            Some(LayerList::Points(points)) if points.len() > 1 => {
                points.remove(item);
            }
            Some(LayerList::Parts(parts)) if parts.len() > 1 => {
                let share = parts.remove(item).fraction;
                let neighbour = &mut parts[item.saturating_sub(1)];
                neighbour.fraction = format::round(neighbour.fraction + share, 14).min(1.0);
            }
            _ => {}
        }
    }

    /// Names one material of a side-by-side layer. It does nothing if there is no such material.
    pub fn rename_part(&mut self, index: usize, part: usize, name: String) {
        if let Some(LayerList::Parts(parts)) =
            self.problem.design.layers.get_mut(index).and_then(LayerList::of)
            && let Some(part) = parts.get_mut(part)
        {
            part.name = name;
        }
    }
}

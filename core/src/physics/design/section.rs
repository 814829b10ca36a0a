//! A cut through a plane wall, in which heat may flow in two dimensions.
//!
//! x is the depth from the inside face, and y runs along the face. Each side-by-side layer lays its parts
//! along y, in their order, from y = 0.

use std::ops::{Index, IndexMut};

use strum::EnumIter;

use crate::physics::basics::Side;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct WallSection {
    /// The size of the section along y.
    pub height: f64,
    /// The conditions at the bottom and at the top. With `None`, the pattern repeats along y for ever.
    pub edges: Option<EdgeConditions>,
    /// The places at which the temperature is wanted.
    pub points: Vec<SectionPoint>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct SectionPoint {
    pub x: f64,
    pub y: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Edge {
    /// At y = 0.
    Bottom,
    Top,
}

/// One of the four sides of a section.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Border {
    Face(Side),
    Edge(Edge),
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct EdgeConditions {
    pub bottom: EdgeCondition,
    pub top: EdgeCondition,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, EnumIter)]
pub enum EdgeCondition {
    /// It is also a plane of symmetry.
    #[default]
    Insulated,
    Held(f64),
    /// Convection, a heat flux into the body, or both.
    Exchange {
        fluid: Option<EdgeFluid>,
        flux: Option<f64>,
    },
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct EdgeFluid {
    pub temperature: f64,
    pub h: f64,
}

/// One value for each border of a section.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct PerBorder<T>([T; 4]);

impl WallSection {
    /// Whether heat can cross the bottom or the top. The body is then a block, and no longer a wall.
    pub fn is_block(&self) -> bool {
        Edge::BOTH.into_iter().any(|edge| self.condition(edge) != EdgeCondition::Insulated)
    }

    /// No heat is lost where the pattern repeats, so such an edge counts as insulated here.
    pub fn condition(&self, edge: Edge) -> EdgeCondition {
        self.edges.map_or(EdgeCondition::Insulated, |edges| edges[edge])
    }
}

impl Edge {
    pub const BOTH: [Self; 2] = [Self::Bottom, Self::Top];
}

impl Border {
    pub const ALL: [Self; 4] = [
        Self::Face(Side::Inside),
        Self::Face(Side::Outside),
        Self::Edge(Edge::Bottom),
        Self::Edge(Edge::Top),
    ];

    fn index(self) -> usize {
        match self {
            Self::Face(side) => side as usize,
            Self::Edge(edge) => 2 + edge as usize,
        }
    }
}

impl EdgeCondition {
    /// The temperature at which the edge is held, or that of its fluid.
    pub fn driving_temperature(self) -> Option<f64> {
        match self {
            Self::Insulated => None,
            Self::Held(temperature) => Some(temperature),
            Self::Exchange { fluid, .. } => Some(fluid?.temperature),
        }
    }
}

impl Index<Edge> for EdgeConditions {
    type Output = EdgeCondition;

    fn index(&self, edge: Edge) -> &EdgeCondition {
        match edge {
            Edge::Bottom => &self.bottom,
            Edge::Top => &self.top,
        }
    }
}

impl IndexMut<Edge> for EdgeConditions {
    fn index_mut(&mut self, edge: Edge) -> &mut EdgeCondition {
        match edge {
            Edge::Bottom => &mut self.bottom,
            Edge::Top => &mut self.top,
        }
    }
}

impl<T> PerBorder<T> {
    pub fn from_fn(function: impl FnMut(Border) -> T) -> Self {
        Self(Border::ALL.map(function))
    }

    pub fn iter(&self) -> impl Iterator<Item = &T> {
        self.0.iter()
    }
}

impl<T> Index<Border> for PerBorder<T> {
    type Output = T;

    fn index(&self, border: Border) -> &T {
        &self.0[border.index()]
    }
}

impl<T> IndexMut<Border> for PerBorder<T> {
    fn index_mut(&mut self, border: Border) -> &mut T {
        &mut self.0[border.index()]
    }
}

//! The problem, and the names of the places in it.

use crate::{
    face::Face,
    geometry::Geometry,
    layer::Layer,
    study::{Study, Tool},
    teaching::Teaching,
    transient::{Cycle, Timeline},
    units::Units,
};

/// The most layers that a problem may have.
pub const MAX_LAYERS: usize = 200;
/// The most probes that a problem may have.
pub const MAX_PROBES: usize = 200;

/// A layered wall, pipe or sphere and the conditions on its two faces.
///
/// It is built from its JSON document, with [`Problem::from_json`] or through serde.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Problem {
    #[doc(hidden)]
    pub title: String,
    #[doc(hidden)]
    pub about: Option<About>,
    #[doc(hidden)]
    pub geometry: Geometry,
    #[doc(hidden)]
    pub inside: Face,
    #[doc(hidden)]
    pub layers: Vec<Layer>,
    #[doc(hidden)]
    pub outside: Face,
    /// Depths from the inside face.
    #[doc(hidden)]
    pub probes: Vec<f64>,
    #[doc(hidden)]
    pub display: Display,
    #[doc(hidden)]
    pub study: Study,
    /// Of the inside and the outside face, whose own temperature is then the mean.
    #[doc(hidden)]
    pub cycles: [Option<Cycle>; 2],
    #[doc(hidden)]
    pub transient: Option<Timeline>,
    #[doc(hidden)]
    pub teaching: Teaching,
}

/// What an example says of itself.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct About {
    pub topic: String,
    pub context: String,
    /// Something to try.
    pub question: String,
}

/// How the page shows a problem. None of it changes a number.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Display {
    pub units: Units,
    pub axis: Axis,
    pub bore: Bore,
    pub tool: Option<Tool>,
}

/// What the width of a layer in the profile stands for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Axis {
    #[default]
    ToScale,
    Equal,
    ByResistance,
}

/// How the size of the hole in a pipe or sphere is typed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Bore {
    #[default]
    Radius,
    Diameter,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    Inside,
    Outside,
}

impl Side {
    pub const BOTH: [Self; 2] = [Self::Inside, Self::Outside];

    pub fn name(self) -> &'static str {
        self.pick("Inside", "Outside")
    }

    pub fn opposite(self) -> Self {
        self.pick(Self::Outside, Self::Inside)
    }

    /// Turns heat leaving the body through this face into heat flowing outwards, and back.
    pub fn outwards(self) -> f64 {
        self.pick(-1.0, 1.0)
    }

    pub fn pick<T>(self, inside: T, outside: T) -> T {
        match self {
            Self::Inside => inside,
            Self::Outside => outside,
        }
    }
}

/// A part of a problem that inputs, warnings and errors belong to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Place {
    Geometry,
    Face(Side),
    Layer(usize),
    Probes,
    /// The settings of the tabs under the figure.
    Tools,
}

#[doc(hidden)]
impl Problem {
    /// The design alone: the body and its faces, with nothing asked about them.
    pub fn bare(&self) -> Self {
        Self {
            title: String::new(),
            about: None,
            geometry: self.geometry,
            inside: self.inside.clone(),
            layers: self.layers.clone(),
            outside: self.outside.clone(),
            probes: self.probes.clone(),
            display: Display::default(),
            study: Study::default(),
            cycles: self.cycles,
            transient: None,
            teaching: Teaching::default(),
        }
    }

    /// From the coldest to the hottest of the steady state and its driving temperatures; 0 where it has none.
    pub fn temperature_span(&self) -> f64 {
        let Ok(solution) = self.solve() else { return 0.0 };
        let driving = Side::BOTH.into_iter().filter_map(|side| self.face(side).driving_temperature());
        let [low, high] = extremes(driving.chain(solution.temperatures).chain([solution.peak.temperature]));
        high - low
    }

    pub fn face(&self, side: Side) -> &Face {
        side.pick(&self.inside, &self.outside)
    }

    pub fn face_mut(&mut self, side: Side) -> &mut Face {
        side.pick(&mut self.inside, &mut self.outside)
    }

    pub fn thickness(&self) -> f64 {
        self.depth_of(self.layers.len())
    }

    /// The depth of an interface: 0 is the inside face, and `n` lies after the `n`th layer.
    pub fn depth_of(&self, interface: usize) -> f64 {
        self.layers.iter().take(interface).fold(0.0, |depth, layer| depth + layer.thickness())
    }

    /// The radius of an interface; for a plane wall, its depth.
    pub fn radius_of(&self, interface: usize) -> f64 {
        self.geometry.inner_radius() + self.depth_of(interface)
    }

    pub fn face_radius(&self, side: Side) -> f64 {
        self.radius_of(side.pick(0, self.layers.len()))
    }

    /// Whether this layer is the core of a solid rod or ball.
    pub fn is_core(&self, layer: usize) -> bool {
        layer == 0 && self.geometry.is_solid()
    }

    /// Whether a depth lies in the body, allowing for the rounding in a sum of thicknesses.
    pub fn holds_depth(&self, depth: f64) -> bool {
        (0.0..=self.thickness() * (1.0 + DEPTH_ROUNDING)).contains(&depth)
    }

    /// The short name of a place, for a label.
    pub fn name_of(&self, place: Place) -> String {
        match place {
            Place::Geometry => self.geometry.shape().name().into(),
            Place::Face(side) => side.name().into(),
            Place::Probes => "Probes".into(),
            Place::Tools => "Settings".into(),
            Place::Layer(index) => self.layers.get(index).map(|layer| layer.label(index)).unwrap_or_default(),
        }
    }

    /// The same, with the number of a layer that shares its name.
    pub fn distinct_name_of(&self, place: Place) -> String {
        let name = self.name_of(place);
        let namesakes = self.layers.iter().enumerate().filter(|(index, layer)| layer.label(*index) == name);
        match place {
            Place::Layer(index) if namesakes.count() > 1 => format!("{name} (layer {})", index + 1),
            _ => name,
        }
    }

    pub fn name_of_interface(&self, interface: usize) -> String {
        match interface {
            0 if self.geometry.is_solid() => "Centre".into(),
            _ if interface == self.layers.len() => "Outside face".into(),
            0 => "Inside face".into(),
            _ => format!("After {}", self.distinct_name_of(Place::Layer(interface - 1))),
        }
    }

    /// The name of a place for a message, which tells two layers of one name apart.
    pub fn address_of(&self, place: Place) -> String {
        match place {
            Place::Face(side) => format!("{} face", side.name()),
            Place::Layer(index) => match self.layers.get(index).filter(|layer| !layer.name.is_empty()) {
                Some(layer) => format!("Layer {} ({})", index + 1, layer.label(index)),
                None => format!("Layer {}", index + 1),
            },
            Place::Geometry | Place::Probes | Place::Tools => self.name_of(place),
        }
    }
}

/// Relative slack within which a depth counts as lying on an interface.
pub(crate) const DEPTH_ROUNDING: f64 = 1e-12;

/// The least and the greatest.
pub fn extremes(values: impl IntoIterator<Item = f64>) -> [f64; 2] {
    values.into_iter().fold([f64::MAX, f64::MIN], |[low, high], value| [low.min(value), high.max(value)])
}

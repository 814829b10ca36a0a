//! Listing a problem's inputs, and naming each: in words, and by JSON Pointer into the document.

use super::{Input, Key};
use crate::{
    Error, Problem,
    layer::LayerKind,
    problem::{Place, Side},
};

#[rustfmt::skip]
const OF_LAYER: [Key; 21] = {
    use Key::*;
    [Thickness, K, K0, Beta, Reference, Resistance, InnerEmissivity, OuterEmissivity, GasK, Contact, Heater, HeaterPower,
     Generation, Power, Current, Voltage, Resistivity, ConductorLength, Density, SpecificHeat, Initial]
};
#[rustfmt::skip]
const OF_FACE: [Key; 26] = {
    use Key::*;
    [SurfaceTemperature, Fluid, H, Emissivity, Surroundings, Flux, HeatRate, Velocity, MassFlow, FlowLength, Height,
     PlateLength, FluidK, Density, Viscosity, SpecificHeat, Expansion, FinCount, FinLength, FinK, FinThickness, FinWidth,
     FinDiameter, TipTemperature, Amplitude, Period]
};
const IN_LISTS: [fn(usize) -> Key; 6] =
    [Key::Term, Key::PointTemperature, Key::PointK, Key::Fraction, Key::PartK, Key::ProbeDepth];

impl Input {
    /// Every number that the document holds about the body and its faces, in the order of the cards.
    pub fn all(problem: &Problem) -> Vec<Self> {
        places(problem).flat_map(|place| Self::of_place(problem, place)).collect()
    }

    /// The same, without those that matter only over time.
    pub fn of_steady_state(problem: &Problem) -> Vec<Self> {
        let is_timed = |input: &Self| {
            matches!(
                (input.place, input.key),
                (Place::Layer(_), Key::Density | Key::SpecificHeat)
                    | (_, Key::Amplitude | Key::Period | Key::Initial | Key::Time)
            )
        };
        Self::all(problem).into_iter().filter(|input| !is_timed(input)).collect()
    }

    /// # Errors
    /// If the document holds no such number.
    pub fn named(problem: &Problem, pointer: &str) -> Result<Self, Error> {
        // A temperature's pointer stays the same when it starts to swing, and becomes a mean.
        let path = pointer.replace("/temperature/", "/").replace("/fluid/", "/");
        let path = pointer.strip_suffix("/mean").unwrap_or(&path);
        places(problem)
            .filter(|&place| path.starts_with(&prefix(place)) || path.starts_with("/transient/"))
            .flat_map(|place| Self::of_place(problem, place))
            .find(|input| input.pointer() == path)
            .ok_or_else(|| Error::new(format!("“{pointer}” points to no number in this problem.")))
    }

    fn of_place(problem: &Problem, place: Place) -> Vec<Self> {
        let keys: &[Key] = match place {
            Place::Geometry => &[Key::Area, Key::InnerRadius, Key::PipeLength],
            Place::Face(_) => &OF_FACE,
            Place::Layer(_) => &OF_LAYER,
            Place::Tools => &[Key::Initial, Key::Time],
            Place::Probes => &[],
        };
        let present = |key: Key| Some(Self { place, key }).filter(|input| input.get(problem).is_some());
        let listed = IN_LISTS.iter().flat_map(|&key| (0..).map(key).map_while(present));
        keys.iter().copied().filter_map(present).chain(listed).collect()
    }

    pub fn pointer(self) -> String {
        let field = self.key.spec().field;
        if let (Key::Initial, Place::Layer(index)) = (self.key, self.place) {
            return format!("/transient/initial/{index}");
        }
        let path = match self.key {
            Key::ProbeDepth(index) => index.to_string(),
            Key::K0 | Key::Beta | Key::Reference => format!("k/{field}"),
            Key::Term(power) => format!("k/polynomial/{power}"),
            Key::PointTemperature(index) => format!("k/table/{index}/0"),
            Key::PointK(index) => format!("k/table/{index}/1"),
            Key::Fraction(index) | Key::PartK(index) => format!("parallel/{index}/{field}"),
            Key::InnerEmissivity => "emissivities/0".into(),
            Key::OuterEmissivity => "emissivities/1".into(),
            Key::Velocity | Key::MassFlow | Key::FlowLength | Key::Height | Key::PlateLength => {
                format!("h/{field}")
            }
            Key::FluidK | Key::Density | Key::Viscosity | Key::SpecificHeat | Key::Expansion
                if matches!(self.place, Place::Face(_)) =>
            {
                format!("h/medium/{field}")
            }
            Key::FinCount
            | Key::FinLength
            | Key::FinK
            | Key::FinThickness
            | Key::FinWidth
            | Key::FinDiameter
            | Key::TipTemperature => format!("fins/{field}"),
            _ => field.into(),
        };
        prefix(self.place) + &path
    }

    /// Such as "Rock wool: thickness".
    pub fn name(self, problem: &Problem) -> String {
        let mut label = self.label(problem);
        label[..1].make_ascii_lowercase();
        format!("{}: {}", problem.distinct_name_of(self.place), label.replace("r-value", "R-value"))
    }

    /// What tells it from the other numbers of its place.
    pub fn label(self, problem: &Problem) -> String {
        let kind = if let Place::Layer(index) = self.place {
            problem.layers.get(index).map(|layer| &layer.kind)
        } else {
            None
        };
        match (self.key, kind) {
            (Key::Fraction(index) | Key::PartK(index), Some(LayerKind::SideBySide { parts, .. }))
                if index < parts.len() =>
            {
                format!("{} of {}", self.key.label(), parts[index].label(index))
            }
            (Key::PointTemperature(index) | Key::PointK(index), _) => {
                format!("{} of point {}", self.key.label(), index + 1)
            }
            (Key::Interface(interface) | Key::Guess(interface), _) => problem.name_of_interface(interface),
            (Key::ProbeDepth(index), _) => format!("Depth of probe {}", index + 1),
            (Key::Thickness, _) if self.place == Place::Layer(0) && problem.is_core(0) => {
                Key::CoreRadius.label()
            }
            _ => self.key.label(),
        }
    }
}

fn places(problem: &Problem) -> impl Iterator<Item = Place> + use<> {
    let layers = (0..problem.layers.len()).map(Place::Layer);
    [Place::Face(Side::Inside)].into_iter().chain(layers).chain([
        Place::Face(Side::Outside),
        Place::Geometry,
        Place::Probes,
        Place::Tools,
    ])
}

fn prefix(place: Place) -> String {
    match place {
        Place::Geometry => "/geometry/".into(),
        Place::Face(side) => side.pick("/inside/", "/outside/").into(),
        Place::Layer(index) => format!("/layers/{index}/"),
        Place::Probes => "/probes/".into(),
        Place::Tools => "/transient/".into(),
    }
}

//! The clean problems that *New problem* offers. To offer another, add it to [`STARTS`].

use super::{draft::Draft, kinds::EdgeKind, run_starts};
use crate::{
    document::Problem,
    physics::{
        basics::PerSide,
        design::{Design, Edge, Face, Layer, LayerKind, WallSection, layer::Solid},
        laws::geometry::Shape,
    },
    words::{
        names,
        units::{Quantity, System, TemperatureScale, Units},
    },
};

/// A body of unit size between two fluids, which is then made into one usual kind of problem.
pub struct StartingPoint {
    pub label: &'static str,
    /// A few things that it can stand for.
    pub hint: &'static str,
    pub shape: Shape,
    inside: RoundFluid,
    outside: RoundFluid,
    finish: fn(&mut Draft),
}

/// A fluid whose numbers are round in each system of units.
struct RoundFluid {
    celsius: f64,
    fahrenheit: f64,
    si_h: f64,
    us_h: f64,
}

const ROOM_AIR: RoundFluid = RoundFluid { celsius: 20.0, fahrenheit: 70.0, si_h: 10.0, us_h: 2.0 };
const WINTER_WIND: RoundFluid = RoundFluid { celsius: 0.0, fahrenheit: 30.0, si_h: 25.0, us_h: 5.0 };
const OIL_BATH: RoundFluid = RoundFluid { celsius: 20.0, fahrenheit: 70.0, si_h: 500.0, us_h: 100.0 };
const HOT_WATER: RoundFluid = RoundFluid { celsius: 80.0, fahrenheit: 180.0, si_h: 500.0, us_h: 100.0 };

/// The first three have no layers, so the user has nothing to remove.
pub static STARTS: &[StartingPoint] = &[
    StartingPoint {
        label: "Wall",
        hint: "or a window or roof",
        shape: Shape::Plane,
        inside: ROOM_AIR,
        outside: WINTER_WIND,
        finish: |_| (),
    },
    StartingPoint {
        label: "Pipe",
        hint: "or a tube, rod or wire",
        shape: Shape::Cylinder,
        inside: HOT_WATER,
        outside: ROOM_AIR,
        finish: |_| (),
    },
    StartingPoint {
        label: "Sphere",
        hint: "or a round tank or ball",
        shape: Shape::Sphere,
        inside: HOT_WATER,
        outside: ROOM_AIR,
        finish: |_| (),
    },
    StartingPoint {
        label: "Block in two dimensions",
        hint: "with a condition on each edge",
        shape: Shape::Plane,
        inside: HOT_WATER,
        outside: ROOM_AIR,
        finish: block,
    },
];

/// The usual problems over time.
pub static RUN_STARTS: &[StartingPoint] = &[
    in_time("Plate in a fluid", "heated or cooled on both faces", Shape::Plane, run_starts::plate),
    in_time("Rod in a fluid", "or a shaft or a sausage", Shape::Cylinder, run_starts::rod_or_ball),
    in_time("Ball in a fluid", "or an egg or a hailstone", Shape::Sphere, run_starts::rod_or_ball),
    in_time("Uniform body", "with one temperature", Shape::Plane, run_starts::uniform_body),
    in_time("Very thick solid", "such as the ground", Shape::Plane, run_starts::thick_solid),
];

const fn in_time(
    label: &'static str,
    hint: &'static str,
    shape: Shape,
    finish: fn(&mut Draft),
) -> StartingPoint {
    StartingPoint { label, hint, shape, inside: ROOM_AIR, outside: OIL_BATH, finish }
}

impl StartingPoint {
    /// The new problem. It is shown in these units, and its numbers are round in them.
    pub fn problem(&self, units: Units) -> Problem {
        let units = Units { system: units.system, scale: units.scale, ..Units::default() };
        let faces = PerSide::new(self.inside.face(units), self.outside.face(units));
        let mut draft = Draft::new(Problem::of_design(Design { faces, ..Design::default() }));
        draft.problem.display.units = units;
        draft.problem.design.geometry = draft.geometry_for(self.shape);
        (self.finish)(&mut draft);
        Problem { title: names::default_title(self.shape).into(), has_built_in_title: true, ..draft.problem }
    }
}

impl RoundFluid {
    fn face(&self, units: Units) -> Face {
        let scale = units.unit(Quantity::Temperature);
        let temperature = match units.scale {
            TemperatureScale::Celsius => self.celsius,
            TemperatureScale::Kelvin => scale.to_si(scale.express(self.celsius).round()),
            TemperatureScale::Fahrenheit => scale.to_si(self.fahrenheit),
        };
        let h = match units.system {
            System::Si => self.si_h,
            System::Us => self.us_h,
        };
        Face::in_fluid(temperature, units.unit(Quantity::FilmCoefficient).to_si(h))
    }
}

/// A square of one material. It is heated on its inside, and cooled on its outside and its top.
fn block(draft: &mut Draft) {
    let side = draft.round_default(Quantity::Thickness, 1000.0, 12.0);
    let solid = Solid::plain(side, draft.round_default(Quantity::Conductivity, 1.0, 1.0));
    let design = &mut draft.problem.design;
    design.layers.push(Layer::new("Block", LayerKind::Solid(solid)));
    design.section = Some(Box::new(WallSection { height: side, ..WallSection::default() }));
    draft.set_edge(Edge::Top, EdgeKind::Fluid);
}

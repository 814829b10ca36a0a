use std::f64::consts::PI;

use crate::{
    Problem,
    convection::{Facing, Film, Flow, Medium, Plate, Properties, TubeCorrelation, TubeRate},
    editing::Draft,
    face::{Exchange, Face, HeatInput, Radiation},
    fin::{Fins, Profile, Taper, Tip},
    geometry::Shape,
    problem::{Place, Side},
    tables::{Fluid, Material},
    units::{Quantity, format},
};

/// Where nothing better is known: a room, and still air in it.
const ROOM: f64 = 20.0;
const STILL_AIR_H: f64 = 10.0;
/// That of most paints and building materials.
const COMMON_EMISSIVITY: f64 = 0.9;

/// A face's main condition. Radiation and heat input can also be added to one that stands above them here.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Condition {
    Fluid,
    Temperature,
    Radiation,
    HeatInput,
    Insulated,
}

/// Where a face's h comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FlowKind {
    Given,
    Tube,
    Forced,
    Natural,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FinShape {
    Rectangular,
    Triangular,
    Parabolic,
    Pin,
    Annular,
}

impl Condition {
    pub fn of(face: &Face) -> Self {
        match face {
            Face::Temperature(_) => Self::Temperature,
            Face::Exchange(Exchange { convection: Some(_), .. }) => Self::Fluid,
            Face::Exchange(Exchange { radiation: Some(_), .. }) => Self::Radiation,
            Face::Exchange(Exchange { input: Some(_), .. }) => Self::HeatInput,
            Face::Exchange(_) => Self::Insulated,
        }
    }
}

impl FlowKind {
    pub fn of(film: &Film) -> Self {
        match film {
            Film::Given { .. } => Self::Given,
            Film::Flow { flow: Flow::Tube { .. }, .. } => Self::Tube,
            Film::Flow { flow: Flow::Forced { .. }, .. } => Self::Forced,
            Film::Flow { flow: Flow::Natural { .. }, .. } => Self::Natural,
        }
    }

    /// The flows that can be on a face.
    pub fn fitting(shape: Shape, side: Side) -> &'static [Self] {
        match (shape, side) {
            (Shape::Cylinder, Side::Inside) => &[Self::Tube],
            (Shape::Sphere, Side::Inside) => &[],
            _ => &[Self::Natural, Self::Forced],
        }
    }
}

impl FinShape {
    pub fn of(profile: Profile) -> Self {
        match profile {
            Profile::Straight { taper: Taper::Rectangular, .. } => Self::Rectangular,
            Profile::Straight { taper: Taper::Triangular, .. } => Self::Triangular,
            Profile::Straight { taper: Taper::Parabolic, .. } => Self::Parabolic,
            Profile::Pin { .. } => Self::Pin,
            Profile::Annular { .. } => Self::Annular,
        }
    }
}

/// The h that a face has in this problem, rounded to serve as an input.
pub(in crate::editing) fn h_as_number(problem: &Problem, side: Side) -> f64 {
    let solved = problem.solve().ok().and_then(|solution| solution.face(side).h);
    solved.filter(|h| (1e-9..1e12).contains(h)).map_or(STILL_AIR_H, |h| format::round(h, 3))
}

impl Draft {
    /// A fluid comes back as it was left. Any other condition starts from what the face was doing.
    pub fn set_condition(&mut self, side: Side, condition: Condition) {
        if Condition::of(self.problem.face(side)) == condition {
            return;
        }
        let solution = self.problem.solve().ok();
        let surface =
            solution.as_ref().map(|solution| solution.surface_temperature(side).round().max(-273.0));
        let temperature = self.problem.face(side).driving_temperature().or(surface).unwrap_or(ROOM);
        let inflow = solution
            .map(|solution| -solution.face(side).heat_flux * side.outwards())
            .filter(|flux| flux.is_normal());
        let unit = self.problem.display.units.unit(Quantity::HeatFlux);
        let flux =
            unit.to_si(inflow.map_or(10.0, |flux| format::round(unit.express(flux.clamp(-1e14, 1e14)), 2)));
        let radiation = Radiation { emissivity: self.emissivity_of(side), surroundings: Some(temperature) };
        let still_air =
            Face::fluid(temperature, self.round_default(Quantity::FilmCoefficient, STILL_AIR_H, 2.0));
        let shelved = self.shelf[side.pick(0, 1)].clone().filter(|face| face.convection().is_some());
        let face = match condition {
            Condition::Fluid => shelved.unwrap_or(still_air),
            Condition::Temperature => Face::Temperature(temperature),
            Condition::Radiation => {
                Face::Exchange(Exchange { radiation: Some(radiation), ..Exchange::default() })
            }
            Condition::HeatInput => {
                Face::Exchange(Exchange { input: Some(HeatInput::Flux(flux)), ..Exchange::default() })
            }
            Condition::Insulated => Face::INSULATED,
        };
        let old = std::mem::replace(self.problem.face_mut(side), face);
        if old.convection().is_some() {
            self.shelf[side.pick(0, 1)] = Some(old);
        }
    }

    /// The emissivity of the material at a face, where the table has one.
    fn emissivity_of(&self, side: Side) -> f64 {
        let layer = side.pick(self.problem.layers.first(), self.problem.layers.last());
        layer.and_then(|layer| layer.table_row()?.emissivity).unwrap_or(COMMON_EMISSIVITY)
    }

    /// Adds radiation beside convection, or takes it away.
    pub fn set_radiating(&mut self, side: Side, radiating: bool) {
        let emissivity = self.emissivity_of(side);
        if let Some(exchange) =
            self.problem.face_mut(side).exchange_mut().filter(|exchange| exchange.convection.is_some())
        {
            exchange.radiation = radiating.then_some(Radiation { emissivity, surroundings: None });
        }
    }

    /// Gives the surroundings a temperature of their own, or lets them follow the fluid's.
    pub fn set_own_surroundings(&mut self, side: Side, own: bool) {
        if let Some(exchange) =
            self.problem.face_mut(side).exchange_mut().filter(|exchange| exchange.convection.is_some())
        {
            let surroundings = exchange.surroundings().filter(|_| own);
            exchange.radiation = exchange.radiation.map(|radiation| Radiation { surroundings, ..radiation });
        }
    }

    /// Adds absorbed sunlight or another heat input, or takes it away.
    pub fn set_heated(&mut self, side: Side, heated: bool) {
        let sunlight = HeatInput::Flux(self.round_default(Quantity::HeatFlux, 500.0, 150.0));
        if let Some(exchange) = self.problem.face_mut(side).exchange_mut() {
            exchange.input = heated.then_some(sunlight);
        }
    }

    /// Restates the heat input of a face or a thin heater as a total, or per area.
    pub fn set_input_total(&mut self, place: Place, total: bool) {
        let geometry = self.problem.geometry;
        let (radius, input) = match place {
            Place::Face(side) => (
                self.problem.face_radius(side),
                self.problem.face_mut(side).exchange_mut().and_then(|exchange| exchange.input.as_mut()),
            ),
            Place::Layer(index) => (self.problem.radius_of(index), self.problem.layers[index].heater_mut()),
            Place::Geometry | Place::Probes | Place::Tools => return,
        };
        if let Some(input) = input {
            *input = input.restated(total, geometry.area(radius));
        }
    }

    pub fn set_film(&mut self, side: Side, film: Film) {
        if let Some(convection) = self.problem.face_mut(side).convection_mut() {
            convection.h = film;
        }
    }

    pub fn set_flow_kind(&mut self, side: Side, kind: FlowKind) {
        let Some(convection) =
            self.problem.face(side).convection().filter(|convection| FlowKind::of(&convection.h) != kind)
        else {
            return;
        };
        let length = (self.problem.geometry.shape() == Shape::Plane).then(|| self.wall_length());
        let speed = |si: f64, us: f64| self.round_default(Quantity::Velocity, si, us);
        let flow = match kind {
            FlowKind::Given => return self.set_film(side, Film::given(h_as_number(&self.problem, side))),
            FlowKind::Tube => Flow::Tube {
                rate: TubeRate::Velocity(speed(1.0, 3.0)),
                correlation: TubeCorrelation::DittusBoelter,
            },
            FlowKind::Forced => Flow::Forced { velocity: speed(5.0, 15.0), length },
            FlowKind::Natural => {
                Flow::Natural { plate: length.map(|length| Plate { facing: Facing::Sideways, length }) }
            }
        };
        let is_watery = kind == FlowKind::Tube && (1.0..350.0).contains(&convection.fluid);
        let medium = match convection.h {
            Film::Flow { medium, .. } => Some(medium),
            Film::Given { .. } => Fluid::find(if is_watery { "water" } else { "air" }).map(Medium::BuiltIn),
        };
        if let Some(medium) = medium {
            self.set_film(side, Film::Flow { flow, medium });
        }
    }

    pub fn flow_mut(&mut self, side: Side) -> Option<(&mut Flow, &mut Medium)> {
        let Film::Flow { flow, medium } = &mut self.problem.face_mut(side).convection_mut()?.h else {
            return None;
        };
        Some((flow, medium))
    }

    /// A built-in fluid, or with `None` the user's own properties, which start as those of the fluid before.
    pub fn set_medium(&mut self, side: Side, fluid: Option<&'static Fluid>) {
        let temperature = self.problem.face(side).driving_temperature().unwrap_or(ROOM);
        let Some((_, medium)) = self.flow_mut(side) else { return };
        let Properties { k, density, viscosity, specific_heat, expansion } = medium.at(temperature);
        let [k, density, viscosity, specific_heat] =
            [k, density, viscosity, specific_heat].map(|value| format::round(value, 4));
        let expansion = expansion.map(|value| format::round(value, 4));
        *medium = match (fluid, *medium) {
            (Some(fluid), _) => Medium::BuiltIn(fluid),
            (None, Medium::BuiltIn(_)) => {
                Medium::Own(Properties { k, density, viscosity, specific_heat, expansion })
            }
            (None, own) => own,
        };
    }

    /// Takes an own fluid's expansion as that of an ideal gas, or as a number that starts out the same.
    pub fn set_ideal_gas(&mut self, side: Side, ideal: bool) {
        let kelvin = crate::radiation::kelvin(self.problem.face(side).driving_temperature().unwrap_or(ROOM));
        if let Some((_, Medium::Own(fluid))) = self.flow_mut(side) {
            fluid.expansion =
                (!ideal).then(|| fluid.expansion.unwrap_or(format::round(1.0 / kelvin.max(1.0), 3)));
        }
    }

    /// A wall that is laid flat is taken as a square, whose area ÷ perimeter is a quarter of its side.
    pub fn set_facing(&mut self, side: Side, facing: Facing) {
        let (height, flat) =
            (self.wall_length(), format::round(self.problem.geometry.area(0.0).sqrt() / 4.0, 3));
        if let Some((Flow::Natural { plate: Some(plate) }, _)) = self.flow_mut(side) {
            let length = match [plate.facing, facing].map(|facing| facing == Facing::Sideways) {
                [true, false] => flat,
                [false, true] => height,
                _ => plate.length,
            };
            *plate = Plate { facing, length };
        }
    }

    /// The height of a storey, for a flow along a wall.
    pub(in crate::editing) fn wall_length(&self) -> f64 {
        self.round_default(Quantity::Length, 2.5, 8.0)
    }

    /// Restates a tube flow as a mass flow, or as a velocity.
    pub fn set_mass_flow(&mut self, side: Side, by_mass: bool) {
        let temperature = self.problem.face(side).driving_temperature().unwrap_or(ROOM);
        let bore = PI * self.problem.geometry.inner_radius().powi(2);
        let Some((Flow::Tube { rate, .. }, medium)) = self.flow_mut(side) else { return };
        let mass_per_metre = medium.at(temperature).density * bore;
        let restated = |value: f64| format::round(value.clamp(1e-15, 1e15), 4);
        *rate = match *rate {
            TubeRate::Velocity(velocity) if by_mass => {
                TubeRate::MassFlow(restated(velocity * mass_per_metre))
            }
            TubeRate::MassFlow(flow) if !by_mass => TubeRate::Velocity(restated(flow / mass_per_metre)),
            same => same,
        };
    }

    pub fn fins_mut(&mut self, side: Side) -> Option<&mut Fins> {
        self.problem.face_mut(side).convection_mut()?.fins.as_mut()
    }

    /// Adds aluminium fins that cover about a tenth of the face, or takes the fins away.
    pub fn set_finned(&mut self, side: Side, finned: bool) {
        let size =
            |millimetres: f64, inches: f64| self.round_default(Quantity::Thickness, millimetres, inches);
        let (geometry, radius) = (self.problem.geometry, self.problem.face_radius(side));
        let profile = match (geometry.shape(), side) {
            (Shape::Cylinder, Side::Outside) => Profile::Annular { thickness: size(1.0, 0.04) },
            (Shape::Sphere, _) => Profile::Pin { diameter: size(3.0, 0.125) },
            _ => Profile::Straight {
                taper: Taper::Rectangular,
                thickness: size(2.0, 0.08),
                width: self.fin_width(side),
            },
        };
        let count = format::round(geometry.area(radius) / profile.footprint(radius) / 10.0, 1)
            .round()
            .clamp(1.0, 1e15);
        let fins = Material::find("aluminium").map(|metal| Fins {
            profile,
            count,
            length: size(25.0, 1.0),
            k: metal.k,
            tip: Tip::Convective,
        });
        if let Some(convection) = self.problem.face_mut(side).convection_mut() {
            convection.fins = fins.filter(|_| finned);
        }
    }

    /// A straight fin runs the length of a pipe, or across a square of the face's area.
    fn fin_width(&self, side: Side) -> f64 {
        let geometry = self.problem.geometry;
        geometry
            .length()
            .unwrap_or(format::round(geometry.area(self.problem.face_radius(side)).sqrt(), 3).max(1e-9))
    }

    pub fn set_fin_shape(&mut self, side: Side, shape: FinShape) {
        let usual_width = self.fin_width(side);
        let Some(fins) = self.fins_mut(side) else { return };
        let thickness = fins.profile.base_thickness();
        let width = if let Profile::Straight { width, .. } = fins.profile { width } else { usual_width };
        fins.profile = match shape {
            FinShape::Rectangular => Profile::Straight { taper: Taper::Rectangular, thickness, width },
            FinShape::Triangular => Profile::Straight { taper: Taper::Triangular, thickness, width },
            FinShape::Parabolic => Profile::Straight { taper: Taper::Parabolic, thickness, width },
            FinShape::Pin => Profile::Pin { diameter: thickness },
            FinShape::Annular => Profile::Annular { thickness },
        };
        if matches!(fins.tip, Tip::Infinite | Tip::Held(_)) && !fins.profile.is_uniform() {
            fins.tip = Tip::Convective;
            self.remarks.push(
                "Only rectangular and pin fins can be very long or have a held tip, so the tip now convects."
                    .into(),
            );
        }
    }
}

//! The film coefficient h: given, or worked out from a flow.

use std::f64::consts::PI;

use crate::{
    correlation::{self, LAMINAR_TUBE, Nusselt},
    geometry::Shape,
    problem::Side,
    radiation::kelvin,
    tables::Fluid,
};

/// Standard gravity, m/s².
pub(crate) const GRAVITY: f64 = 9.806_65;

#[derive(Clone, Debug, PartialEq)]
pub enum Film {
    /// `preset` is the id of the typical value that was picked, if one was.
    Given {
        h: f64,
        preset: Option<String>,
    },
    Flow {
        flow: Flow,
        medium: Medium,
    },
}

impl Film {
    pub fn given(h: f64) -> Self {
        Self::Given { h, preset: None }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Flow {
    Tube {
        rate: TubeRate,
        correlation: TubeCorrelation,
    },
    /// `length` runs along the flow, on a plane wall. A pipe or sphere has its diameter instead.
    Forced {
        velocity: f64,
        length: Option<f64>,
    },
    /// `plate` says how a plane wall stands. A pipe lies horizontally.
    Natural {
        plate: Option<Plate>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TubeRate {
    Velocity(f64),
    MassFlow(f64),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TubeCorrelation {
    DittusBoelter,
    Gnielinski,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Plate {
    pub facing: Facing,
    /// The height of a vertical plate; area ÷ perimeter of a horizontal one.
    pub length: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Facing {
    Sideways,
    Up,
    Down,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Medium {
    BuiltIn(&'static Fluid),
    Own(Properties),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Properties {
    pub k: f64,
    pub density: f64,
    /// Dynamic, Pa·s.
    pub viscosity: f64,
    pub specific_heat: f64,
    /// `None`: that of an ideal gas.
    pub expansion: Option<f64>,
}

impl Medium {
    pub fn at(self, temperature: f64) -> Properties {
        match self {
            Self::BuiltIn(fluid) => fluid.at(temperature),
            Self::Own(properties) => properties,
        }
    }
}

/// A flow's h and the numbers behind it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FlowState {
    pub h: f64,
    pub reynolds: Option<f64>,
    pub rayleigh: Option<f64>,
    pub prandtl: f64,
    pub nusselt: Nusselt,
    /// The temperature at which the fluid's properties were taken.
    pub properties_at: f64,
}

impl Flow {
    /// Why this flow cannot be on that face, if it cannot.
    pub fn misfit(self, shape: Shape, side: Side) -> Option<&'static str> {
        let has_length =
            matches!(self, Self::Forced { length: Some(_), .. } | Self::Natural { plate: Some(_) });
        Some(match (self, shape, side) {
            (Self::Tube { .. }, Shape::Cylinder, Side::Inside) => return None,
            (Self::Tube { .. }, ..) => "tube flow applies only inside a pipe.",
            (_, Shape::Cylinder, Side::Inside) => "inside a pipe only tube flow applies.",
            (_, Shape::Sphere, Side::Inside) => "inside a sphere h must be given as a number.",
            (Self::Forced { .. }, Shape::Plane, _) if !has_length => {
                "forced flow over a wall needs its length."
            }
            (_, Shape::Plane, _) if !has_length => "natural convection on a wall needs its height.",
            (_, Shape::Cylinder | Shape::Sphere, _) if has_length => {
                "flow round a pipe or sphere depends on its diameter, and takes no length or height."
            }
            _ => return None,
        })
    }

    /// Whether the viscosity at the surface counts too, as it does for a sphere in a stream.
    pub fn reads_surface_viscosity(self, shape: Shape) -> bool {
        matches!(self, Self::Forced { .. }) && shape == Shape::Sphere
    }

    /// The flow over a surface that is `excess` warmer than the fluid.
    pub fn state(self, medium: Medium, shape: Shape, diameter: f64, fluid: f64, excess: f64) -> FlowState {
        let in_the_stream = matches!(self, Self::Tube { .. }) || self.reads_surface_viscosity(shape);
        let properties_at = if in_the_stream { fluid } else { fluid + excess / 2.0 };
        let Properties { k, density, viscosity, specific_heat, expansion } = medium.at(properties_at);
        let prandtl = viscosity * specific_heat / k;
        let (length, reynolds, rayleigh, nusselt) = match self {
            Self::Tube { rate, correlation } => {
                let re = match rate {
                    TubeRate::Velocity(velocity) => density * velocity * diameter / viscosity,
                    TubeRate::MassFlow(flow) => 4.0 * flow / (PI * diameter * viscosity),
                };
                let nusselt = match correlation {
                    _ if re < LAMINAR_TUBE => correlation::laminar_tube(),
                    TubeCorrelation::DittusBoelter => correlation::dittus_boelter(re, prandtl, excess > 0.0),
                    TubeCorrelation::Gnielinski => correlation::gnielinski(re, prandtl),
                };
                (diameter, Some(re), None, nusselt)
            }
            Self::Forced { velocity, length } => {
                let length = length.unwrap_or(diameter);
                let re = density * velocity * length / viscosity;
                let nusselt = match shape {
                    Shape::Plane => correlation::flat_plate(re, prandtl),
                    Shape::Cylinder => correlation::churchill_bernstein(re, prandtl),
                    Shape::Sphere => {
                        correlation::whitaker(re, prandtl, viscosity / medium.at(fluid + excess).viscosity)
                    }
                };
                (length, Some(re), None, nusselt)
            }
            Self::Natural { plate } => {
                let length = plate.map_or(diameter, |plate| plate.length);
                // The floor only matters to a search that strays below absolute zero.
                let lift = expansion.unwrap_or(1.0 / kelvin(properties_at).max(1e-3)) * excess;
                let ra = GRAVITY * lift.abs() * length.powi(3) * (density / viscosity).powi(2) * prandtl;
                let nusselt = match plate.map(|plate| plate.facing) {
                    Some(Facing::Sideways) => correlation::vertical_plate(ra, prandtl),
                    Some(facing) => correlation::horizontal_plate(ra, (lift > 0.0) == (facing == Facing::Up)),
                    None if shape == Shape::Sphere => correlation::still_sphere(ra, prandtl),
                    None => correlation::horizontal_cylinder(ra, prandtl),
                };
                (length, None, Some(ra), nusselt)
            }
        };
        FlowState { h: nusselt.value * k / length, reynolds, rayleigh, prandtl, nusselt, properties_at }
    }
}

//! A shape is its area, volume and resistance between two radii. For a plane wall, "radius" is the depth.

use std::f64::consts::PI;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Geometry {
    Plane { area: f64 },
    Cylinder { inner_radius: f64, length: f64 },
    Sphere { inner_radius: f64 },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Plane,
    Cylinder,
    Sphere,
}

impl Shape {
    pub const ALL: [Self; 3] = [Self::Plane, Self::Cylinder, Self::Sphere];

    pub fn name(self) -> &'static str {
        match self {
            Self::Plane => "Wall",
            Self::Cylinder => "Pipe",
            Self::Sphere => "Sphere",
        }
    }
}

impl Geometry {
    pub fn shape(self) -> Shape {
        match self {
            Self::Plane { .. } => Shape::Plane,
            Self::Cylinder { .. } => Shape::Cylinder,
            Self::Sphere { .. } => Shape::Sphere,
        }
    }

    pub fn is_curved(self) -> bool {
        self.shape() != Shape::Plane
    }

    /// A rod or ball, with no bore.
    pub fn is_solid(self) -> bool {
        self.is_curved() && self.inner_radius() == 0.0
    }

    pub fn inner_radius(self) -> f64 {
        match self {
            Self::Plane { .. } => 0.0,
            Self::Cylinder { inner_radius, .. } | Self::Sphere { inner_radius } => inner_radius,
        }
    }

    /// The length of a cylinder.
    pub fn length(self) -> Option<f64> {
        match self {
            Self::Cylinder { length, .. } => Some(length),
            Self::Plane { .. } | Self::Sphere { .. } => None,
        }
    }

    pub fn area(self, radius: f64) -> f64 {
        match self {
            Self::Plane { area } => area,
            Self::Cylinder { length, .. } => 2.0 * PI * radius * length,
            Self::Sphere { .. } => 4.0 * PI * radius * radius,
        }
    }

    /// The volume of the shell of this thickness that starts at `radius`.
    pub fn volume(self, radius: f64, thickness: f64) -> f64 {
        match self {
            Self::Plane { area } => area * thickness,
            Self::Cylinder { length, .. } => PI * length * thickness * (2.0 * radius + thickness),
            Self::Sphere { .. } => {
                4.0 * PI * thickness * (radius * (radius + thickness) + thickness * thickness / 3.0)
            }
        }
    }

    /// The inverse of [`Self::volume`].
    pub fn thickness_holding(self, radius: f64, volume: f64) -> f64 {
        match self {
            Self::Plane { area } => volume / area,
            Self::Cylinder { length, .. } => {
                let gain = volume / (PI * length);
                gain / ((radius * radius + gain).sqrt() + radius)
            }
            Self::Sphere { .. } => {
                let gain = 3.0 * volume / (4.0 * PI);
                let outer = (radius.powi(3) + gain).cbrt();
                gain / (outer * outer + outer * radius + radius * radius)
            }
        }
    }

    /// ∫ dr / A across the shell: its resistance times its k. Infinite from the centre of a rod or ball.
    pub fn unit_resistance(self, radius: f64, thickness: f64) -> f64 {
        match self {
            Self::Plane { area } => thickness / area,
            Self::Cylinder { length, .. } => (thickness / radius).ln_1p() / (2.0 * PI * length),
            Self::Sphere { .. } => thickness / (4.0 * PI * radius * (radius + thickness)),
        }
    }

    /// ∫ V(r) / A dr across the shell: the drop that unit generation causes where k = 1 and no heat enters.
    pub fn unit_generation_drop(self, radius: f64, thickness: f64) -> f64 {
        let square = thickness * thickness;
        match self {
            Self::Plane { .. } => square / 2.0,
            Self::Cylinder { .. } if radius == 0.0 => square / 4.0,
            Self::Cylinder { .. } => {
                let x = thickness / radius;
                // For a thin shell x − ln(1 + x) cancels to noise, so its series stands in.
                let curvature =
                    if x < 1e-4 { 0.5 - x / 3.0 + x * x / 4.0 } else { (x - x.ln_1p()) / (x * x) };
                square * (0.25 + curvature / 2.0)
            }
            Self::Sphere { .. } => square * (3.0 * radius + thickness) / (6.0 * (radius + thickness)),
        }
    }

    /// The outer radius at which a layer under a constant film passes the most heat.
    pub fn critical_radius(self, k: f64, h: f64) -> Option<f64> {
        match self {
            Self::Plane { .. } => None,
            Self::Cylinder { .. } => Some(k / h),
            Self::Sphere { .. } => Some(2.0 * k / h),
        }
    }
}

//! One-dimensional fins under a uniform h (Incropera et al., 6th ed., chapter 3).
//!
//! θ is a temperature less the fluid's. The formulas hold while a fin is near one temperature across its thickness,
//! that is while [`Fin::biot`] is small.

use std::f64::consts::PI;

use xsf::{bessel_i0e, bessel_i1e, bessel_k0e, bessel_k1e};

/// The mL from which a fin passes 99 % of the heat of an infinitely long one: tanh(2.65) = 0.99.
pub const LONG_FIN: f64 = 2.65;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fins {
    pub profile: Profile,
    /// The number on the whole face.
    pub count: f64,
    pub length: f64,
    pub k: f64,
    pub tip: Tip,
}

/// Straight fins have their thickness at the base, and their edges are neglected.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Profile {
    Straight { taper: Taper, thickness: f64, width: f64 },
    Pin { diameter: f64 },
    Annular { thickness: f64 },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Taper {
    Rectangular,
    Triangular,
    Parabolic,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tip {
    Convective,
    Adiabatic,
    /// The fin is so long that it ends at the fluid's temperature. Its `length` plays no part.
    Infinite,
    Held(f64),
}

impl Profile {
    /// Whether its cross-section is the same all along, as a very long fin and a held tip require.
    pub fn is_uniform(self) -> bool {
        matches!(self, Self::Straight { taper: Taper::Rectangular, .. } | Self::Pin { .. })
    }

    /// Whether it ends in a face rather than an edge.
    pub fn is_blunt(self) -> bool {
        self.is_uniform() || matches!(self, Self::Annular { .. })
    }

    pub fn base_thickness(self) -> f64 {
        match self {
            Self::Straight { thickness, .. } | Self::Annular { thickness } => thickness,
            Self::Pin { diameter } => diameter,
        }
    }

    /// The area that one fin covers on a face of this radius.
    pub fn footprint(self, radius: f64) -> f64 {
        match self {
            Self::Straight { thickness, width, .. } => thickness * width,
            Self::Pin { diameter } => PI * diameter * diameter / 4.0,
            Self::Annular { thickness } => 2.0 * PI * radius * thickness,
        }
    }

    /// Cross-section ÷ perimeter.
    fn depth(self) -> f64 {
        self.base_thickness() / if matches!(self, Self::Pin { .. }) { 4.0 } else { 2.0 }
    }
}

/// One fin of a set, on a face of some radius, under some h.
///
/// ```
/// # use heatstack_core::fin::{Fin, Fins, Profile, Tip};
/// // As the `ht` library gives it, after Kern and Kraus.
/// let profile = Profile::Annular { thickness: 0.00038 };
/// let fins = Fins { profile, count: 1.0, length: 0.015875, k: 200.0, tip: Tip::Adiabatic };
/// let efficiency = Fin { fins, radius: 0.0127, h: 58.0 }.efficiency().unwrap();
/// assert!((efficiency - 0.841_258_862).abs() < 1e-8);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fin {
    pub fins: Fins,
    pub radius: f64,
    pub h: f64,
}

impl Fin {
    /// m = √(hP/kA), 1/m. The floor keeps the formulas finite where a still fluid gives h = 0.
    pub fn m(self) -> f64 {
        (self.h / (self.fins.k * self.fins.profile.depth())).sqrt().max(1e-9)
    }

    pub fn biot(self) -> f64 {
        self.h * self.fins.profile.depth() / self.fins.k
    }

    pub fn footprint(self) -> f64 {
        self.fins.profile.footprint(self.radius)
    }

    /// The area that meets the fluid: a tapered fin's true, slanted area, and a convective tip's too.
    pub fn area(self) -> f64 {
        let Fins { profile, length, tip, .. } = self.fins;
        let tip_area = if tip == Tip::Convective { profile.footprint(self.radius + length) } else { 0.0 };
        match profile {
            Profile::Straight { taper: Taper::Triangular, thickness, width } => {
                2.0 * width * length.hypot(thickness / 2.0)
            }
            Profile::Straight { taper: Taper::Parabolic, thickness, width } => {
                let slope = thickness / length;
                width * length * (slope.hypot(1.0) + slope.asinh() / slope)
            }
            Profile::Annular { .. } => 2.0 * PI * length * (2.0 * self.radius + length) + tip_area,
            Profile::Straight { .. } | Profile::Pin { .. } => {
                self.footprint() / profile.depth() * length + tip_area
            }
        }
    }

    /// Its heat rate over that of a fin wholly at the base's temperature. A very long fin and a held tip have none.
    pub fn efficiency(self) -> Option<f64> {
        let has_free_end = matches!(self.fins.tip, Tip::Convective | Tip::Adiabatic);
        (has_free_end && self.h > 0.0).then(|| self.conductance() / (self.h * self.area()))
    }

    /// The heat entering the base, per kelvin of θ there, W/K. A held tip takes [`Self::tip_coupling`] off this.
    pub fn conductance(self) -> f64 {
        let ml = self.m() * self.fins.length;
        match (self.fins.profile, self.fins.tip) {
            (Profile::Straight { taper: Taper::Triangular, .. }, _) => {
                self.h * self.area() * bessel_i1e(2.0 * ml) / (ml * bessel_i0e(2.0 * ml))
            }
            (Profile::Straight { taper: Taper::Parabolic, .. }, _) => {
                self.h * self.area() * 2.0 / ((2.0 * ml).hypot(1.0) + 1.0)
            }
            (Profile::Annular { .. }, _) => {
                let (base, [rising, falling]) = (self.m() * self.radius, self.annular_weights());
                let slope = bessel_k1e(base) * falling - bessel_i1e(base) * rising * (-2.0 * ml).exp();
                self.long_conductance() * slope / self.annular_shape(0.0)
            }
            (_, Tip::Infinite) => self.long_conductance(),
            (_, Tip::Held(_)) => self.long_conductance() / ml.tanh(),
            _ => {
                self.long_conductance() * (ml.tanh() + self.tip_loss()) / (1.0 + self.tip_loss() * ml.tanh())
            }
        }
    }

    /// How much less heat enters the base per kelvin of θ at a held tip, W/K.
    pub fn tip_coupling(self) -> f64 {
        self.long_conductance() / (self.m() * self.fins.length).sinh()
    }

    /// The temperature at `x` from the base.
    pub fn temperature(self, x: f64, base: f64, fluid: f64) -> f64 {
        let (m, length) = (self.m(), self.fins.length);
        let left = (length - x).max(0.0);
        // Hyperbolic and Bessel functions are written with falling exponentials alone, so a long fin cannot overflow.
        let sinh_ratio = |part: f64| {
            (m * (part - length)).exp() * (-2.0 * m * part).exp_m1() / (-2.0 * m * length).exp_m1()
        };
        let share = match (self.fins.profile, self.fins.tip) {
            (Profile::Straight { taper: Taper::Triangular, .. }, _) => {
                let (here, root) = (2.0 * m * (length * left).sqrt(), 2.0 * m * length);
                bessel_i0e(here) / bessel_i0e(root) * (here - root).exp()
            }
            (Profile::Straight { taper: Taper::Parabolic, .. }, _) => {
                (left / length).powf(((2.0 * m * length).hypot(1.0) - 1.0) / 2.0)
            }
            (Profile::Annular { .. }, _) => self.annular_shape(x) / self.annular_shape(0.0),
            (_, Tip::Infinite) => (-m * x).exp(),
            (_, Tip::Held(tip)) => {
                return fluid + (base - fluid) * sinh_ratio(left) + (tip - fluid) * sinh_ratio(x);
            }
            _ => {
                let reflected =
                    |part: f64| 1.0 + self.tip_loss() + (1.0 - self.tip_loss()) * (-2.0 * m * part).exp();
                (-m * x).exp() * reflected(left) / reflected(length)
            }
        };
        fluid + (base - fluid) * share
    }

    /// √(hPkA)
    fn long_conductance(self) -> f64 {
        self.fins.k * self.footprint() * self.m()
    }

    /// h/(mk) at a convective tip.
    fn tip_loss(self) -> f64 {
        if self.fins.tip == Tip::Convective { self.h / (self.m() * self.fins.k) } else { 0.0 }
    }

    /// The scaled weights of I₀ and K₀ that meet the condition at an annular fin's rim.
    fn annular_weights(self) -> [f64; 2] {
        let rim = self.m() * (self.radius + self.fins.length);
        [
            bessel_k1e(rim) - self.tip_loss() * bessel_k0e(rim),
            bessel_i1e(rim) + self.tip_loss() * bessel_i0e(rim),
        ]
    }

    /// θ along an annular fin, up to a constant factor.
    fn annular_shape(self, x: f64) -> f64 {
        let (m, [rising, falling]) = (self.m(), self.annular_weights());
        let here = m * (self.radius + x);
        bessel_i0e(here) * rising * (m * (x - 2.0 * self.fins.length)).exp()
            + bessel_k0e(here) * falling * (-m * x).exp()
    }
}

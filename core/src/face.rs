//! The conditions that a face can have.

use crate::{
    convection::Film,
    fin::{Fins, Tip},
    units::format,
};

#[derive(Clone, Debug, PartialEq)]
pub enum Face {
    Temperature(f64),
    /// Any mix of convection, radiation and heat input. With none of them, the face is insulated.
    Exchange(Exchange),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Exchange {
    pub convection: Option<Convection>,
    pub radiation: Option<Radiation>,
    pub input: Option<HeatInput>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Convection {
    /// The temperature of the fluid.
    pub fluid: f64,
    pub h: Film,
    pub fins: Option<Fins>,
}

/// Radiation to large surroundings.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Radiation {
    pub emissivity: f64,
    /// `None`: at the temperature of the fluid.
    pub surroundings: Option<f64>,
}

/// Heat put into the body through a face, or by a thin heater.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum HeatInput {
    Flux(f64),
    Rate(f64),
}

impl HeatInput {
    /// The same heat as a total or per area, rounded to serve as an input.
    pub fn restated(self, as_total: bool, area: f64) -> Self {
        let rounded = |value: f64| format::round(value.clamp(-1e15, 1e15), 6);
        match self {
            Self::Flux(flux) if as_total => Self::Rate(rounded(flux * area)),
            Self::Rate(rate) if !as_total && area > 0.0 => Self::Flux(rounded(rate / area)),
            same => same,
        }
    }

    pub fn watts(self, area: f64) -> f64 {
        match self {
            Self::Flux(flux) => flux * area,
            Self::Rate(rate) => rate,
        }
    }
}

impl Exchange {
    /// The temperature that the face radiates to, if it radiates.
    pub fn surroundings(&self) -> Option<f64> {
        self.radiation?.surroundings.or(self.convection.as_ref().map(|convection| convection.fluid))
    }
}

impl Face {
    pub const INSULATED: Self = Self::Exchange(Exchange { convection: None, radiation: None, input: None });

    pub fn fluid(fluid: f64, h: f64) -> Self {
        let convection = Convection { fluid, h: Film::given(h), fins: None };
        Self::Exchange(Exchange { convection: Some(convection), ..Exchange::default() })
    }

    pub fn is_insulated(&self) -> bool {
        *self == Self::INSULATED
    }

    pub fn exchange(&self) -> Option<&Exchange> {
        match self {
            Self::Temperature(_) => None,
            Self::Exchange(exchange) => Some(exchange),
        }
    }

    pub fn exchange_mut(&mut self) -> Option<&mut Exchange> {
        match self {
            Self::Temperature(_) => None,
            Self::Exchange(exchange) => Some(exchange),
        }
    }

    pub fn convection(&self) -> Option<&Convection> {
        self.exchange()?.convection.as_ref()
    }

    pub fn convection_mut(&mut self) -> Option<&mut Convection> {
        self.exchange_mut()?.convection.as_mut()
    }

    /// The temperature that can swing: its own, or the fluid's.
    pub fn swinging_mut(&mut self) -> Option<&mut f64> {
        match self {
            Self::Temperature(temperature) => Some(temperature),
            Self::Exchange(exchange) => Some(&mut exchange.convection.as_mut()?.fluid),
        }
    }

    pub fn has_held_tip(&self) -> bool {
        self.fins().is_some_and(|fins| matches!(fins.tip, Tip::Held(_)))
    }

    pub fn fins(&self) -> Option<&Fins> {
        self.convection()?.fins.as_ref()
    }

    /// The temperature that this face ties the body to: its own, the fluid's, or else the surroundings'.
    pub fn driving_temperature(&self) -> Option<f64> {
        match self {
            Self::Temperature(temperature) => Some(*temperature),
            Self::Exchange(Exchange { convection: Some(convection), .. }) => Some(convection.fluid),
            Self::Exchange(exchange) => exchange.surroundings(),
        }
    }
}

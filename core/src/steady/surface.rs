//! A face in its place: the heat that leaves through it at a given temperature.

use crate::{
    Problem,
    convection::{Film, FlowState},
    face::{Exchange, Face},
    fin::{Fin, Tip},
    geometry::Geometry,
    problem::Side,
    radiation::black_h,
};

#[derive(Clone, Copy)]
pub(crate) struct Surface<'a> {
    pub face: &'a Face,
    geometry: Geometry,
    radius: f64,
    /// The driving temperature. The face's own is handled as an excess over it, which keeps a small one exact.
    pub reference: f64,
}

/// One way for heat to leave a face.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Path {
    /// W/K.
    pub conductance: f64,
    /// W, out of the body.
    pub outflow: f64,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct SurfaceState {
    pub area: f64,
    pub h: Option<f64>,
    pub flow: Option<Box<FlowState>>,
    pub fin: Option<Fin>,
    /// Convection from the face, or from what the fins leave bare of it.
    pub bare: Option<Path>,
    pub fins: Option<Path>,
    pub radiation: Option<Path>,
    /// W, into the body.
    pub input: f64,
}

impl SurfaceState {
    pub fn paths(&self) -> impl Iterator<Item = Path> {
        [self.bare, self.fins, self.radiation].into_iter().flatten()
    }

    pub fn outflow(&self) -> f64 {
        self.paths().fold(-self.input, |sum, path| sum + path.outflow)
    }

    pub fn conductance(&self) -> f64 {
        self.paths().fold(0.0, |sum, path| sum + path.conductance)
    }

    /// K/W of all its paths in parallel, or 0 where it has none.
    pub fn resistance(&self) -> f64 {
        if self.paths().next().is_some() { 1.0 / self.conductance() } else { 0.0 }
    }
}

impl<'a> Surface<'a> {
    pub fn new(problem: &'a Problem, side: Side) -> Self {
        Self::with_face(problem, side, problem.face(side))
    }

    /// With another condition on that face, such as the one that it has at some moment.
    pub fn with_face(problem: &Problem, side: Side, face: &'a Face) -> Self {
        let reference = face.driving_temperature().unwrap_or(0.0);
        Self { face, geometry: problem.geometry, radius: problem.face_radius(side), reference }
    }

    pub fn fixes_temperature(self) -> bool {
        matches!(self.face, Face::Temperature(_))
    }

    /// The heat leaving, where that does not depend on temperature.
    pub fn fixed_outflow(self) -> Option<f64> {
        self.face.driving_temperature().is_none().then(|| self.state(0.0).outflow())
    }

    /// Where the outflow is linear in temperature: the temperature at which it is zero, and the resistance.
    pub fn linear(self) -> Option<(f64, f64)> {
        match self.face {
            Face::Temperature(temperature) => Some((*temperature, 0.0)),
            Face::Exchange(Exchange { convection: Some(convection), radiation: None, .. })
                if matches!(convection.h, Film::Given { .. }) =>
            {
                let at_reference = self.state(0.0);
                let resistance = at_reference.resistance();
                Some((self.reference - at_reference.outflow() * resistance, resistance))
            }
            Face::Exchange(_) => None,
        }
    }

    pub fn state(self, excess: f64) -> SurfaceState {
        let area = self.geometry.area(self.radius);
        let mut state = SurfaceState { area, ..SurfaceState::default() };
        let Some(exchange) = self.face.exchange() else { return state };
        state.input = exchange.input.map_or(0.0, |input| input.watts(area));
        if let (Some(radiation), Some(surroundings)) = (exchange.radiation, exchange.surroundings()) {
            let conductance = radiation.emissivity * area * black_h(self.reference + excess, surroundings);
            state.radiation =
                Some(Path { conductance, outflow: conductance * (excess + (self.reference - surroundings)) });
        }
        let Some(convection) = &exchange.convection else { return state };
        let h = match convection.h {
            Film::Given { h, .. } => h,
            Film::Flow { flow, medium } => {
                let flow =
                    flow.state(medium, self.geometry.shape(), 2.0 * self.radius, convection.fluid, excess);
                state.flow.insert(Box::new(flow)).h
            }
        };
        state.h = Some(h);
        state.fin = convection.fins.map(|fins| Fin { fins, radius: self.radius, h });
        let covered = state.fin.map_or(0.0, |fin| fin.fins.count * fin.footprint());
        let conductance = h * (area - covered).max(0.0);
        state.bare = Some(Path { conductance, outflow: conductance * excess });
        state.fins = state.fin.map(|fin| {
            let conductance = fin.fins.count * fin.conductance();
            let from_tip = match fin.fins.tip {
                Tip::Held(tip) => fin.fins.count * fin.tip_coupling() * (tip - convection.fluid),
                _ => 0.0,
            };
            Path { conductance, outflow: conductance * excess - from_tip }
        });
        state
    }
}

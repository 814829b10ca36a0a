//! Finds the number that a schedule stands for, and sets it to its value at some time.

use super::{
    body::{Design, Place},
    face::Face,
    layer::{Generation, HeatInput, Layer, LayerKind},
    schedule::{Schedule, Schedules, Varying},
};
use crate::physics::{
    basics::{Interval, PerSide, Side},
    laws::convection::Film,
};

static NO_SCHEDULES: Schedules = Schedules(Vec::new());

impl Face {
    /// Returns `None` if the face has no such number.
    pub fn varying_mut(&mut self, varying: Varying) -> Option<&mut f64> {
        match varying {
            Varying::Temperature => Some(&mut self.given_temperature_mut()?.mean),
            Varying::FilmCoefficient => match &mut self.convection_mut()?.film {
                Film::Given { h, .. } => Some(h),
                Film::Flow { .. } => None,
            },
            Varying::Surroundings => self.exchange_mut()?.radiation.as_mut()?.surroundings.as_mut(),
            Varying::Heat => Some(amount(self.exchange_mut()?.input.as_mut()?)),
        }
    }
}

impl Layer {
    /// The heat that it releases, if that can follow a schedule. Electric heating cannot.
    pub fn heat_mut(&mut self) -> Option<&mut f64> {
        let kind = &mut self.kind;
        if let LayerKind::Heater(heater) = kind {
            return Some(amount(&mut heater.input));
        }
        let LayerKind::Solid(solid) = kind else { return None };
        match solid.generation.as_mut()? {
            Generation::PerVolume(amount) | Generation::Total(amount) => Some(amount),
            Generation::Voltage(..) | Generation::Current(..) => None,
        }
    }
}

fn amount(input: &mut HeatInput) -> &mut f64 {
    let (HeatInput::Flux(amount) | HeatInput::Rate(amount)) = input;
    amount
}

impl Design {
    pub fn schedules_at(&self, place: Place) -> &Schedules {
        match place {
            Place::Face(side) => &self.face_schedules[side],
            Place::Layer(index) => self.layers.get(index).map_or(&NO_SCHEDULES, |layer| &layer.schedules),
            Place::Geometry
            | Place::Probes
            | Place::Timeline
            | Place::Totals
            | Place::Section
            | Place::Moisture => &NO_SCHEDULES,
        }
    }

    /// Every schedule, with the face or the layer that it belongs to.
    pub fn schedules(&self) -> impl Iterator<Item = (Place, &Schedule)> {
        let places = Side::BOTH.map(Place::Face).into_iter().chain((0..self.layers.len()).map(Place::Layer));
        places.flat_map(|place| self.schedules_at(place).0.iter().map(move |schedule| (place, schedule)))
    }

    /// The time of the last point of any schedule. It is 0 if there is none.
    pub fn end_of_schedules(&self) -> f64 {
        self.schedules().map(|(_, schedule)| schedule.last_time()).fold(0.0, f64::max)
    }

    /// Returns `None` if that place has no such number.
    pub fn varying_mut(&mut self, place: Place, varying: Varying) -> Option<&mut f64> {
        match place.layer() {
            Some(index) => self.layers.get_mut(index)?.heat_mut().filter(|_| varying == Varying::Heat),
            None => self.faces[place.side()?].varying_mut(varying),
        }
    }

    /// Gives a copy of a face the values that it has at one time of a run.
    pub fn move_face_to(&self, side: Side, time: f64, copy: &mut Face) {
        if let (Some(given), Some(now)) = (self.faces[side].given_temperature(), copy.given_temperature_mut())
        {
            now.mean = given.at(time);
        }
        for schedule in &self.face_schedules[side].0 {
            if let Some(value) = copy.varying_mut(schedule.of) {
                *value = schedule.at(time);
            }
        }
    }

    /// The face as it is at one time of a run.
    pub fn face_at(&self, side: Side, time: f64) -> Face {
        let mut face = self.faces[side].clone();
        self.move_face_to(side, time, &mut face);
        face
    }

    /// A copy in which each number that follows a schedule has its value at this time.
    /// It is only for showing.
    pub fn at_time(&self, time: f64) -> Self {
        let mut copy = self.clone();
        for (place, schedule) in self.schedules() {
            if let Some(value) = copy.varying_mut(place, schedule.of) {
                *value = schedule.at(time);
            }
        }
        copy
    }

    /// A copy in which each schedule is replaced by its last value. It has the same steady state.
    pub fn without_schedules(&self) -> Self {
        let mut copy = Self { face_schedules: PerSide::default(), ..self.clone() };
        copy.layers.iter_mut().for_each(|layer| layer.schedules = Schedules::default());
        copy
    }

    /// How fast the given temperature of a face changes just before a time, in K/s.
    pub fn temperature_rate_at(&self, side: Side, time: f64) -> f64 {
        match self.face_schedules[side].of(Varying::Temperature) {
            Some(schedule) => schedule.rate_at(time),
            None => self.faces[side].cycle().map_or(0.0, |cycle| cycle.rate_at(time)),
        }
    }

    /// The temperatures that the cycle and the schedules of a face pass through until a time.
    pub fn temperature_swing(&self, side: Side, until: f64) -> Interval {
        let mut swing = self.faces[side].temperature_swing();
        let of = |varying: Varying| self.face_schedules[side].of(varying);
        for schedule in [Varying::Temperature, Varying::Surroundings].into_iter().filter_map(of) {
            let reached = schedule.points.iter().take_while(|point| point.time < until);
            swing =
                reached.fold(swing.including(schedule.at(until)), |all, point| all.including(point.value));
        }
        swing
    }
}

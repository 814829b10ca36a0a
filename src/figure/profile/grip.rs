//! What can be dragged in the profile, and where it is.

use heatstack_core::{
    face::Face,
    input::{Input, Key},
    network::Anchor,
    problem::{Place, Side},
};

use super::{layout::Layout, x_axis::has_two_handles};
use crate::{
    figure::rect::{Point, Rect},
    state::Solved,
};

/// The width of a temperature's handle, and the height of a thickness's, in px.
pub const KNOB: f64 = 30.0;
/// Thickness handles closer than this, in px, stand at different heights.
const CROWDED: f64 = 24.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Grip {
    pub input: Input,
    pub value: f64,
    pub at: Point,
}

impl Grip {
    pub fn is_temperature(&self) -> bool {
        self.input.key != Key::Thickness
    }

    pub fn bounds(&self) -> Rect {
        Rect::around(self.at, if self.is_temperature() { KNOB } else { 16.0 }, KNOB)
    }
}

/// From inside to outside. One that a drag has pushed off the plot is left out.
pub fn all(solved: &Solved, layout: &Layout) -> Vec<Grip> {
    let mut grips = of_face(solved, layout, Side::Inside);
    let first = grips.len();
    let guesses = if solved.problem.hides_answers() { solved.problem.guesses() } else { Vec::new() };
    for (index, layer) in solved
        .problem
        .layers
        .iter()
        .enumerate()
        .filter(|(_, layer)| layout.x.ruler.is_some() && layer.thickness() > 0.0)
    {
        let x = layout.x.edges[index + 1];
        let mut heights = (0..)
            .map(|level| layout.plot.bottom - 18.0 - KNOB * f64::from(level))
            .take_while(|&y| y > layout.plot.top);
        let node =
            layout.y.pixel(*guesses.get(index + 1).unwrap_or(&solved.solution.temperatures[index + 1]));
        let is_free = |&y: &f64| {
            (y - node).abs()
                > if solved.steerable.is_empty() && guesses.is_empty() { KNOB / 2.0 } else { KNOB }
                && grips[first..]
                    .iter()
                    .rev()
                    .take_while(|other| x - other.at[0] < CROWDED)
                    .all(|other| other.at[1] != y)
        };
        let at = [x, heights.find(is_free).unwrap_or(layout.plot.bottom - 18.0)];
        grips.push(Grip {
            input: Input { place: Place::Layer(index), key: Key::Thickness },
            value: layer.thickness(),
            at,
        });
    }
    grips.extend(solved.steerable.iter().map(|&interface| {
        let value = solved.solution.temperatures[interface];
        let input = Input { place: Place::Tools, key: Key::Interface(interface) };
        Grip { input, value, at: [layout.x.edges[interface], layout.y.pixel(value)] }
    }));
    for (interface, &value) in
        guesses.iter().enumerate().filter(|&(at, _)| solved.problem.given_temperature(at).is_none())
    {
        // The two sides of a contact or a foil stand apart, so that each can be taken hold of.
        let before = grips
            .last()
            .filter(|last| matches!(last.input.key, Key::Guess(_)))
            .map_or(f64::MIN, |last| last.at[0]);
        let at = [layout.x.edges[interface].max(before + CROWDED), layout.y.pixel(value)];
        grips.push(Grip { input: Input { place: Place::Tools, key: Key::Guess(interface) }, value, at });
    }
    grips.extend(of_face(solved, layout, Side::Outside));
    grips.retain(|grip| grip.at[0] <= layout.plot.right + 3.0);
    grips
}

fn of_face(solved: &Solved, layout: &Layout, side: Side) -> Vec<Grip> {
    let face = solved.problem.face(side);
    let grip = |key: Key, value: f64, x: f64| Grip {
        input: Input { place: Place::Face(side), key },
        value,
        at: [x, layout.y.pixel(value)],
    };
    let beyond = layout.x.anchor(Anchor::Beyond(side));
    let surroundings = face.exchange().and_then(|exchange| exchange.surroundings());
    let main = match (face, face.convection()) {
        (Face::Temperature(temperature), _) => {
            Some(grip(Key::SurfaceTemperature, *temperature, layout.x.face(side)))
        }
        _ if layout.x.room_beyond(side) < KNOB => return Vec::new(),
        (_, Some(convection)) => Some(grip(Key::Fluid, convection.fluid, beyond)),
        (_, None) => surroundings.map(|value| grip(Key::Surroundings, value, beyond)),
    };
    let second = surroundings
        .filter(|_| has_two_handles(face))
        .map(|value| grip(Key::Surroundings, value, layout.x.beyond(side, 0.8)));
    main.into_iter().chain(second).collect()
}

//! The classic slips. Most are made by altering the problem so that solving it rightly does what the student did.

use std::f64::consts::LN_10;

use super::Output;
use crate::{
    Problem, Solution,
    conductivity::Conductivity,
    convection::Film,
    face::Face,
    geometry::{Geometry, Shape},
    input::{Input, Key},
    layer::{LayerKind, Part},
    network::{Element, Network},
    problem::{Place, Side},
    radiation::ABSOLUTE_ZERO,
    steady::solve_isothermal_planes,
    units::{Quantity, Scale, System, Units},
};

/// Leaves a layer its thickness, and so every radius, but next to none of its resistance.
const NO_RESISTANCE: f64 = 1e9;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slip {
    DiameterForRadius,
    LengthUnit,
    CommonLogarithm,
    FlatFormula,
    FilmLeftOut,
    LayerLeftOut,
    RadiationLeftOut,
    WrongArea,
    SeriesAndParallel,
    RelativeTemperature,
    PerAreaOrLength,
    Sign,
    RValueUnit,
    TemperatureScale,
}

struct Trials<'a> {
    problem: &'a Problem,
    solution: &'a Solution,
    question: Output,
    outcomes: Vec<(Slip, String, f64)>,
}

/// Each slip that can be made in this problem, in words, with the answer that it leads to.
pub(super) fn outcomes(problem: &Problem, solution: &Solution, question: Output) -> Vec<(Slip, String, f64)> {
    let mut trials = Trials { problem, solution, question, outcomes: Vec::new() };
    trials.reporting();
    trials.lengths();
    trials.omissions();
    trials.curvature();
    trials.networks();
    trials.radiation();
    trials.outcomes
}

impl Trials<'_> {
    fn resolve(&mut self, slip: Slip, text: &str, alter: &dyn Fn(&mut Problem)) {
        let mut altered = self.problem.clone();
        alter(&mut altered);
        if let Some(value) =
            solve_isothermal_planes(&altered).ok().and_then(|solution| self.question.answer(&solution))
        {
            self.outcomes.push((slip, text.into(), value));
        }
    }

    fn scale(&mut self, slip: Slip, text: &str, factor: f64) {
        self.outcomes
            .extend(self.question.answer(self.solution).map(|right| (slip, text.into(), right * factor)));
    }

    /// The right working, with the wrong thing written down at its end.
    fn reporting(&mut self) {
        let (geometry, units) = (self.problem.geometry, self.problem.display.units);
        let areas = Side::BOTH.map(|side| geometry.area(self.problem.face_radius(side)));
        // A student who forgets to multiply keeps the number, in the units that they were working in.
        let area = units.unit(Quantity::Area).express(areas[1]);
        let length = geometry.length().map(|length| units.unit(Quantity::Length).express(length));
        let [per_area, per_length] = [
            "This is the figure per unit area, not the total.",
            "This is the figure per unit length, not the total.",
        ];
        let confusions = match self.question {
            Output::HeatRate | Output::HeatRateInside => {
                vec![(per_area, Some(1.0 / area)), (per_length, length.map(f64::recip))]
            }
            Output::TotalResistance => vec![(per_area, Some(area)), (per_length, length)],
            Output::HeatRatePerLength => {
                vec![("This is the total, not the figure per unit length.", length)]
            }
            Output::Flux(_) | Output::U(_) => {
                vec![("This is the total, not the figure per unit area.", Some(area))]
            }
            Output::RValue => vec![("This is the total, not the figure per unit area.", Some(1.0 / area))],
            _ => Vec::new(),
        };
        for (text, factor) in confusions.into_iter().filter_map(|(text, factor)| Some((text, factor?))) {
            self.scale(Slip::PerAreaOrLength, text, factor);
        }
        if let Output::Flux(side) | Output::U(side) = self.question {
            let text = format!(
                "This is on the {} area, not the {} one.",
                side.pick("outside", "inside"),
                side.pick("inside", "outside")
            );
            self.scale(Slip::WrongArea, &text, areas[side.pick(0, 1)] / areas[side.pick(1, 0)]);
        }
        if matches!(
            self.question.quantity(),
            Quantity::HeatRate | Quantity::HeatRatePerLength | Quantity::HeatFlux
        ) {
            self.scale(
                Slip::Sign,
                "Only the sign differs. Here heat flowing outwards counts as positive, and heat flowing inwards as negative.", -1.0);
        }
        if let (Quantity::Temperature, Some(right)) =
            (self.question.quantity(), self.question.answer(self.solution))
        {
            let shown = units.scale.unit();
            self.outcomes.push((
                Slip::Sign,
                "Only the sign differs.".into(),
                shown.to_si(-shown.express(right)),
            ));
            for other in Scale::ALL.map(Scale::unit).into_iter().filter(|other| *other != shown) {
                let text = format!(
                    "This is right in {}, but was read as {}. Type the unit after the number.",
                    other.symbol, shown.symbol
                );
                self.outcomes.push((Slip::TemperatureScale, text, shown.to_si(other.express(right))));
            }
        }
        let us = Units::of(System::Us).unit(Quantity::RValue).size;
        for (factor, text) in [
            (1.0 / us, "A US R-value was used as an SI one: h·ft²·°F/Btu is 5.68 times smaller than m²·K/W."),
            (us, "An SI R-value was used as a US one: m²·K/W is 5.68 times larger than h·ft²·°F/Btu."),
        ] {
            if self.question == Output::RValue {
                self.scale(Slip::RValueUnit, text, factor);
            }
            self.resolve(Slip::RValueUnit, text, &|problem| each_layer(problem, Key::Resistance, factor));
        }
    }

    fn lengths(&mut self) {
        let stretch = |problem: &mut Problem, bore: f64, thickness: f64| {
            multiply(problem, Place::Geometry, Key::InnerRadius, bore);
            each_layer(problem, Key::Thickness, thickness);
            problem.probes.iter_mut().for_each(|depth| *depth *= thickness);
        };
        if self.problem.geometry.is_curved() {
            for (bore, thickness, text) in [
                (2.0, 1.0, "The inner diameter was used as the inner radius."),
                (2.0, 2.0, "Diameters were used in place of all the radii."),
                (1.0, 0.5, "Each thickness was added to the diameter just once. It belongs on the radius."),
            ] {
                self.resolve(Slip::DiameterForRadius, text, &|problem| stretch(problem, bore, thickness));
            }
        }
        for (factor, text) in [
            (1000.0, "Millimetres were taken as metres."),
            (100.0, "Centimetres were taken as metres."),
            (12.0, "Inches were taken as feet."),
        ] {
            if (factor == 12.0) == (self.problem.display.units.system == System::Us) {
                for bore in [factor, 1.0] {
                    self.resolve(Slip::LengthUnit, text, &|problem| stretch(problem, bore, factor));
                }
            }
        }
    }

    fn omissions(&mut self) {
        let without_film = |problem: &mut Problem, side: Side| {
            if let Some(fluid) = problem.face(side).convection().map(|convection| convection.fluid) {
                *problem.face_mut(side) = Face::Temperature(fluid);
            }
        };
        let filmed: Vec<Side> =
            Side::BOTH.into_iter().filter(|&side| self.problem.face(side).convection().is_some()).collect();
        for &side in &filmed {
            let text = format!(
                "The {} film was left out, as if the face were at the fluid’s temperature.",
                side.pick("inside", "outside")
            );
            self.resolve(Slip::FilmLeftOut, &text, &|problem| without_film(problem, side));
        }
        if filmed.len() == 2 {
            let text = "Both films were left out, as if the faces were at the fluids’ temperatures.";
            self.resolve(Slip::FilmLeftOut, text, &|problem| {
                Side::BOTH.into_iter().for_each(|side| without_film(problem, side))
            });
        }
        for index in (0..self.problem.layers.len()).filter(|_| self.problem.layers.len() + filmed.len() > 1) {
            let text = format!("{} was left out.", self.problem.address_of(Place::Layer(index)));
            self.resolve(Slip::LayerLeftOut, &text, &|problem| {
                let layer = &mut problem.layers[index];
                layer.kind = if layer.thickness() > 0.0 {
                    LayerKind::solid(layer.thickness(), NO_RESISTANCE)
                } else {
                    LayerKind::Contact { resistance: 0.0 }
                };
            });
        }
    }

    /// Gives each layer that only conducts the resistance that a wrong formula would, as a multiple of its own.
    fn misjudge(&mut self, slip: Slip, text: &str, multiple: &dyn Fn(usize) -> f64) {
        let solution = self.solution;
        self.resolve(slip, text, &|problem| {
            for (index, layer) in problem.layers.iter_mut().enumerate() {
                let generation =
                    if let LayerKind::Solid { generation, .. } = layer.kind { generation } else { None };
                if let Some(k) = solution.mean_k(index).map(|k| k / multiple(index)).filter(|k| k.is_normal())
                {
                    layer.kind = LayerKind::Solid {
                        thickness: layer.thickness(),
                        k: Conductivity::Constant(k),
                        generation,
                    };
                }
            }
        });
    }

    fn curvature(&mut self) {
        let (problem, geometry) = (self.problem, self.problem.geometry);
        if !geometry.is_curved() {
            return;
        }
        if geometry.shape() == Shape::Cylinder {
            self.misjudge(Slip::CommonLogarithm, "log₁₀ was used where the formula has ln, which makes each layer’s resistance 2.30 times too small.", &|_| 1.0 / LN_10);
        }
        let area = |interface: usize| geometry.area(problem.radius_of(interface));
        let flat = |outer_share: f64| {
            move |index: usize| {
                let thickness = problem.layers[index].thickness();
                thickness
                    / (area(index) * (1.0 - outer_share) + area(index + 1) * outer_share)
                    / geometry.unit_resistance(problem.radius_of(index), thickness)
            }
        };
        for (outer_share, which) in [(0.0, "inner"), (1.0, "outer"), (0.5, "average")] {
            self.misjudge(
                Slip::FlatFormula,
                &format!("The flat wall’s L/(kA) was used on curved layers, each with its {which} area."),
                &flat(outer_share),
            );
        }
        let unit_area = problem.display.units.unit(Quantity::Area).size;
        self.resolve(Slip::FlatFormula, "The whole wall was taken as flat, per unit area.", &|problem| {
            problem.geometry = Geometry::Plane { area: unit_area }
        });
        for side in Side::BOTH {
            let [own, other] = [side, side.opposite()].map(|side| geometry.area(problem.face_radius(side)));
            let [this, that] = [side, side.opposite()].map(|side| side.pick("inside", "outside"));
            // As a plane wall of this face's area, which gives the same heat rate but no figure per length.
            self.resolve(
                Slip::FlatFormula,
                &format!("The whole wall was taken as flat, with the {this} area."),
                &|problem| problem.geometry = Geometry::Plane { area: own },
            );
            if let Some(h) = self.solution.face(side).h.filter(|_| other > 0.0) {
                self.resolve(
                    Slip::WrongArea,
                    &format!("The {this} film was given the {that} area."),
                    &|problem| set_h(problem, side, h * other / own),
                );
            }
        }
    }

    fn networks(&mut self) {
        let (problem, solution) = (self.problem, self.solution);
        let (Some(total), Some(power)) = (solution.total_resistance, self.question.power_of_resistance())
        else {
            return;
        };
        let stages = Network::new(problem, solution).stages;
        let resistances = || stages.iter().filter_map(|stage| Some((stage, stage.resistance?)));
        let mut with_total =
            |text: &str, wrong: f64| self.scale(Slip::SeriesAndParallel, text, (wrong / total).powi(power));
        let films: f64 = resistances()
            .filter(|(stage, _)| matches!(stage.place, Place::Face(_)))
            .map(|(_, resistance)| resistance)
            .sum();
        let conductance = |with_films: bool| {
            resistances()
                .filter(|(stage, _)| with_films || matches!(stage.place, Place::Layer(_)))
                .map(|(_, resistance)| 1.0 / resistance)
                .sum::<f64>()
        };
        for wrong in [1.0 / conductance(true), films + 1.0 / conductance(false)] {
            with_total("Resistances that are in series were combined as if in parallel.", wrong);
        }
        for (stage, resistance) in resistances().filter(|(stage, _)| stage.branches.len() > 1) {
            let added: f64 = stage
                .branches
                .iter()
                .filter_map(|branch| {
                    if let Element::Resistor(resistance) = branch.element { resistance } else { None }
                })
                .sum();
            let text = format!(
                "{}: its parallel paths were added as if in series.",
                problem.address_of(stage.place)
            );
            with_total(&text, total - resistance + added);
            // Or each material was given its share of the thickness, instead of the area.
            if let Place::Layer(index) = stage.place
                && let LayerKind::SideBySide { parts, .. } = &problem.layers[index].kind
            {
                let stacked: f64 = parts.iter().map(|part| part.fraction / part.k).sum();
                with_total(&text, total - resistance + resistance * stacked * Part::combined_k(parts));
            }
        }
    }

    /// With every temperature lowered so that its kelvins read as its degrees did, only radiation comes out differently.
    fn radiation(&mut self) {
        let (solution, is_us) = (self.solution, self.problem.display.units.system == System::Us);
        let shift = ABSOLUTE_ZERO - Units::of(self.problem.display.units.system).scale.unit().to_si(0.0);
        let text = if is_us {
            "°F was used in the radiation law, which needs absolute temperatures (°R)."
        } else {
            "°C was used in the radiation law, which needs absolute temperatures (K)."
        };
        let radiates = Side::BOTH.iter().any(|&side| solution.face(side).h_radiation.is_some())
            || (0..self.problem.layers.len()).any(|layer| solution.gap_h(layer).is_some());
        if !radiates {
            return;
        }
        self.resolve(Slip::RadiationLeftOut, "Radiation was left out.", &leave_out_radiation);
        let count = self.outcomes.len();
        self.resolve(Slip::RelativeTemperature, text, &|problem| {
            for side in Side::BOTH {
                if let Some(h) = solution.face(side).h {
                    set_h(problem, side, h);
                }
                for key in [Key::SurfaceTemperature, Key::Fluid, Key::Surroundings, Key::TipTemperature] {
                    change(problem, Input { place: Place::Face(side), key }, &|temperature| {
                        (temperature + shift).max(ABSOLUTE_ZERO)
                    });
                }
            }
            for (index, layer) in problem.layers.iter_mut().enumerate() {
                if let (LayerKind::Solid { k, .. }, Some(mean)) = (&mut layer.kind, solution.mean_k(index)) {
                    *k = Conductivity::Constant(mean);
                }
            }
        });
        if let (Quantity::Temperature, Some((.., value))) =
            (self.question.quantity(), self.outcomes.get_mut(count))
        {
            *value -= shift;
        }
    }
}

/// Wherever convection or a gas is left to carry the heat.
fn leave_out_radiation(problem: &mut Problem) {
    for side in Side::BOTH {
        if let Some(exchange) =
            problem.face_mut(side).exchange_mut().filter(|exchange| exchange.convection.is_some())
        {
            exchange.radiation = None;
        }
    }
    for layer in &mut problem.layers {
        if let LayerKind::Gap { thickness, k, .. } = layer.kind
            && k > 0.0
        {
            layer.kind = LayerKind::solid(thickness, k);
        }
    }
}

fn change(problem: &mut Problem, input: Input, to: &dyn Fn(f64) -> f64) {
    if let Some(value) = input.get(problem) {
        // A slip that leads out of range is simply not made.
        _ = input.set(problem, to(value));
    }
}

fn multiply(problem: &mut Problem, place: Place, key: Key, factor: f64) {
    change(problem, Input { place, key }, &|value| value * factor);
}

fn each_layer(problem: &mut Problem, key: Key, factor: f64) {
    (0..problem.layers.len()).for_each(|index| multiply(problem, Place::Layer(index), key, factor));
}

fn set_h(problem: &mut Problem, side: Side, h: f64) {
    if let Some(convection) = problem.face_mut(side).convection_mut() {
        convection.h = Film::given(h);
    }
}

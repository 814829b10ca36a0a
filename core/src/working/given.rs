//! What is given, what is assumed, and the sizes that follow at once.

use super::sheet::Sheet;
use crate::{
    conductivity::Conductivity,
    convection::{Film, Flow, Medium},
    geometry::Shape,
    input::{Input, Key, coefficients_in},
    layer::LayerKind,
    problem::{Place, Side},
    units::Quantity,
};

const OF_GEOMETRY: [(Key, &str); 3] = [(Key::Area, "A"), (Key::InnerRadius, "r_0"), (Key::PipeLength, "ℓ")];
const OF_LAYER: [(Key, &str); 18] = [
    (Key::Thickness, "L_#"),
    (Key::K, "k_#"),
    (Key::K0, "k_ref,#"),
    (Key::Beta, "β_#"),
    (Key::Reference, "T_ref,#"),
    (Key::Resistance, "R″_#"),
    (Key::Contact, "R″_#"),
    (Key::InnerEmissivity, "ε_a,#"),
    (Key::OuterEmissivity, "ε_b,#"),
    (Key::GasK, "k_#"),
    (Key::Heater, "q″_#"),
    (Key::HeaterPower, "q_gen,#"),
    (Key::Generation, "q‴_#"),
    (Key::Power, "q_gen,#"),
    (Key::Current, "I_#"),
    (Key::Voltage, "E_#"),
    (Key::Resistivity, "ρ_e,#"),
    (Key::ConductorLength, "ℓ"),
];
const OF_FACE: [(Key, &str); 19] = [
    (Key::SurfaceTemperature, "T_#"),
    (Key::Fluid, "T_∞,$"),
    (Key::H, "h_$"),
    (Key::Emissivity, "ε_$"),
    (Key::Surroundings, "T_sur,$"),
    (Key::Flux, "q″_$"),
    (Key::HeatRate, "q_add,$"),
    (Key::Velocity, "u_$"),
    (Key::MassFlow, "w_$"),
    (Key::FlowLength, "L_$"),
    (Key::Height, "L_$"),
    (Key::PlateLength, "L_$"),
    (Key::FinCount, "N_$"),
    (Key::FinLength, "L_f,$"),
    (Key::FinK, "k_f,$"),
    (Key::FinThickness, "t_$"),
    (Key::FinWidth, "b_$"),
    (Key::FinDiameter, "d_$"),
    (Key::TipTemperature, "T_tip,$"),
];

impl Sheet<'_> {
    pub(super) fn given(&mut self) {
        let problem = self.problem;
        self.section("Given");
        self.inputs(Place::Geometry, "", &OF_GEOMETRY);
        let face = |sheet: &mut Self, side: Side| {
            if !(side == Side::Inside && problem.geometry.is_solid()) {
                sheet.inputs(
                    Place::Face(side),
                    if problem.face(side).is_insulated() { "insulated." } else { "" },
                    &OF_FACE,
                );
            }
        };
        face(self, Side::Inside);
        for (index, layer) in problem.layers.iter().enumerate() {
            let is_tabled = matches!(layer.kind, LayerKind::Solid { k: Conductivity::Table(_), .. });
            self.inputs(Place::Layer(index), if is_tabled { "k from its table." } else { "" }, &OF_LAYER);
            self.lists(&layer.kind);
        }
        face(self, Side::Outside);
        // What depends on the temperatures needs them before they are worked out.
        for (interface, &temperature) in self.solution.temperatures.iter().enumerate() {
            self.know(&format!("T_{interface}"), self.unit(Quantity::Temperature), temperature);
        }
    }

    fn inputs(&mut self, place: Place, text: &str, symbols: &[(Key, &str)]) {
        self.about(place, text);
        for &(key, symbol) in symbols {
            if let Some(value) = (Input { place, key }).get(self.problem) {
                self.state(symbol, key.spec().quantity, value);
            }
        }
    }

    fn lists(&mut self, kind: &LayerKind) {
        match kind {
            LayerKind::SideBySide { parts, .. } => {
                for (part, letter) in parts.iter().zip('a'..) {
                    self.state(&format!("f_#{letter}"), Quantity::Number, part.fraction);
                    self.state(&format!("k_#{letter}"), Quantity::Conductivity, part.k);
                }
            }
            LayerKind::Solid { k: Conductivity::Polynomial(stored), .. } => {
                for (power, coefficient) in coefficients_in(self.units, stored).into_iter().enumerate() {
                    self.state(&format!("a_{power},#"), Quantity::Number, coefficient);
                }
            }
            _ => {}
        }
    }

    pub(super) fn assumptions(&mut self) {
        let problem = self.problem;
        let has = |test: fn(&LayerKind) -> bool| problem.layers.iter().any(|layer| test(&layer.kind));
        let faces = Side::BOTH.map(|side| problem.face(side));
        let varies =
            has(|kind| matches!(kind, LayerKind::Solid { k, .. } if !matches!(k, Conductivity::Constant(_))));
        let assumptions = [
            (
                true,
                if problem.geometry.is_curved() {
                    "Steady state, with heat flowing along the radius only."
                } else {
                    "Steady state, with heat flowing across the wall only."
                },
            ),
            (!varies && !problem.layers.is_empty(), "Each k is constant."),
            (!self.solution.has_sources(), "No heat is generated."),
            (
                has(|kind| matches!(kind, LayerKind::Solid { generation: Some(_), .. })),
                "Generation is uniform within its layer.",
            ),
            (
                problem.layers.len() > 1 && !has(|kind| matches!(kind, LayerKind::Contact { .. })),
                "The layers touch with no contact resistance.",
            ),
            (
                has(|kind| matches!(kind, LayerKind::SideBySide { .. })),
                "Each plane across side-by-side materials is at one temperature.",
            ),
            (
                has(|kind| matches!(kind, LayerKind::Gap { .. })),
                "A gap’s surfaces are grey, and any gas in it is still.",
            ),
            (faces.iter().any(|face| face.convection().is_some()), "h is uniform over a face."),
            (
                faces.iter().any(|face| face.exchange().is_some_and(|exchange| exchange.radiation.is_some())),
                "A radiating face is grey, and its surroundings are large.",
            ),
            (
                faces.iter().any(|face| face.fins().is_some()),
                "A fin’s temperature varies only along its length.",
            ),
        ];
        self.section("Assumptions");
        self.say(
            &assumptions
                .iter()
                .filter(|(holds, _)| *holds)
                .map(|(_, text)| *text)
                .collect::<Vec<_>>()
                .join(" "),
        );
        let scale = self.unit(Quantity::Temperature).symbol;
        let other_scale = if self.units == problem.display.units {
            String::new()
        } else {
            format!(" Temperatures are in {scale} here, to go with the other units.")
        };
        let numbering = match problem.layers.len() {
            0 => "The surface is number 0.".into(),
            last => format!(
                "Surfaces are numbered from 0, {}, to {last}, the outside face.",
                if problem.geometry.is_solid() { "the centre" } else { "the inside face" }
            ),
        };
        self.say(&format!("{numbering} Heat flowing outwards is positive. A value is carried with more digits wherever rounding it would show.{other_scale}"));
    }

    pub(super) fn radii_and_areas(&mut self) {
        let (problem, geometry) = (self.problem, self.problem.geometry);
        if !geometry.is_curved() {
            return;
        }
        self.section("Radii and areas");
        self.say("Each radius is the one before it plus a thickness.");
        for (layer, number) in problem.layers.iter().zip(1..) {
            let step = if layer.thickness() > 0.0 { format!(" + L_{number}") } else { String::new() };
            self.work(
                &format!("r_{number} = r_{}{step}", number - 1),
                Quantity::Length,
                problem.radius_of(number),
            );
        }
        self.say("The areas that are needed:");
        let needs_area = |layer: Option<usize>| {
            let kind = layer.and_then(|layer| problem.layers.get(layer)).map(|layer| &layer.kind);
            !matches!(
                kind,
                Some(LayerKind::Solid { .. } | LayerKind::Rated { .. } | LayerKind::SideBySide { .. })
            )
        };
        for number in (0..=problem.layers.len())
            .filter(|&n| problem.radius_of(n) > 0.0 && (needs_area(n.checked_sub(1)) || needs_area(Some(n))))
        {
            let formula = if geometry.shape() == Shape::Cylinder {
                format!("2*π*r_{number}*ℓ")
            } else {
                format!("4*π*r_{number}^2")
            };
            self.work(
                &format!("A_{number} = {formula}"),
                Quantity::Area,
                geometry.area(problem.radius_of(number)),
            );
        }
    }

    /// The symbol for the area of an interface, given as `#` or `@`.
    pub(super) fn area(&self, interface: char) -> String {
        if self.problem.geometry.is_curved() { format!("A_{interface}") } else { "A".into() }
    }

    /// Whether any resistance depends on the temperatures that are being looked for.
    fn needs_search(&self) -> bool {
        let (problem, last) = (self.problem, self.problem.layers.len());
        let is_given = |interface: usize| {
            Side::BOTH
                .into_iter()
                .any(|side| interface == side.pick(0, last) && problem.face(side).exchange().is_none())
        };
        let face_depends = |side: Side| {
            let by_flow = matches!(
                problem.face(side).convection().map(|convection| &convection.h),
                Some(
                    Film::Flow { flow: Flow::Natural { .. }, .. }
                        | Film::Flow { flow: Flow::Forced { .. }, medium: Medium::BuiltIn(_) }
                )
            );
            (by_flow || self.solution.face(side).h_radiation.is_some()) && !is_given(side.pick(0, last))
        };
        let layer_depends = |layer: usize| {
            !(self.solution.detail.slabs[layer].is_linear() || is_given(layer) && is_given(layer + 1))
        };
        Side::BOTH.into_iter().any(face_depends) || (0..last).any(layer_depends)
    }

    pub(super) fn introduce_search(&mut self) {
        if self.needs_search() {
            self.say(
                "Some of these depend on the temperatures, so the problem is solved by trial: guess the temperatures, work out the \
                 resistances, and repeat until the same temperatures come out. The last trial is shown. It starts from these, and ends on them again:",
            );
            for (interface, &temperature) in self.solution.temperatures.iter().enumerate() {
                self.state_result(&format!("T_{interface}"), Quantity::Temperature, temperature);
            }
        }
    }
}

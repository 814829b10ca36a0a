//! Every layer that the editor offers, apart from the materials of the table.
//!
//! To offer a new kind of layer, add it to [`LAYER_TEMPLATES`]. Its card is made from its table of fields.

use crate::{
    editing::draft::Draft,
    physics::{
        basics::PerSide,
        design::layer::{
            AirSpace, Contact, Gap, HeatInput, HeatStore, Heater, Layer, LayerKind, Membrane, Part, Rated,
            Resistor, ShapeFactor, Shaped, SideBySide, Solid, Storage,
        },
        laws::tables::Material,
    },
    words::units::Quantity,
};

/// A layer that the user can pick, with the values that it starts with.
pub struct LayerTemplate {
    /// What the list of layers calls it.
    pub label: &'static str,
    /// Other words that find it in a search, with `;` between them.
    pub aliases: &'static str,
    /// One or two sentences that say what it is.
    pub hint: &'static str,
    /// The name that the new layer gets.
    pub name: &'static str,
    pub listing: TemplateListing,
    /// Makes the layer that replaces the one with this index.
    kind: fn(&Draft, usize) -> LayerKind,
}

/// How the list of layers offers a template.
#[derive(Clone, Copy, PartialEq)]
pub enum TemplateListing {
    Plain,
    /// It is easily confused with the material that has this id. So it stands beside that.
    Beside {
        material: &'static str,
    },
    /// It leads on to the drawings of the cases of shape factor.
    ShapeCases,
}

pub static LAYER_TEMPLATES: &[LayerTemplate] = &[
    LayerTemplate {
        label: "Own material",
        aliases: "custom;other",
        hint: "Type its k yourself.",
        name: "Own material",
        listing: TemplateListing::Plain,
        kind: |draft, index| {
            let k = draft.round_default(Quantity::Conductivity, 1.0, 0.5);
            LayerKind::Solid(Solid::plain(draft.usual_thickness(index), k))
        },
    },
    LayerTemplate {
        label: "Air space",
        aliases: "air;air gap;cavity;ventilated;void",
        hint: "A cavity in a wall, roof or floor, closed or ventilated (ISO 6946). Convection and radiation \
            also carry heat across it, so it has much less resistance than still air.",
        name: "Air space",
        listing: TemplateListing::Beside { material: "air" },
        kind: |draft, index| {
            let fits = |thickness: &f64| *thickness <= AirSpace::THICKEST;
            let usual = draft.round_default(Quantity::Thickness, 25.0, 1.0);
            LayerKind::AirSpace(AirSpace::in_wall(
                Some(draft.usual_thickness(index)).filter(fits).unwrap_or(usual),
            ))
        },
    },
    LayerTemplate {
        label: "Membrane",
        aliases: "vapour barrier;vapor barrier;vapour retarder;vapour control layer;sd",
        hint: "A sheet that holds back water vapour. It has no thickness, and no resistance to heat.",
        name: "Membrane",
        listing: TemplateListing::Plain,
        kind: |draft, _| {
            LayerKind::Membrane(Membrane { sd: draft.round_default(Quantity::VapourResistance, 10.0, 2.0) })
        },
    },
    LayerTemplate {
        label: "Rated product",
        aliases: "R-value;batt",
        hint: "A layer that is given by its R-value.",
        name: "Rated product",
        listing: TemplateListing::Plain,
        kind: |draft, index| {
            rated(draft.usual_thickness(index), draft.round_default(Quantity::RValue, 1.0, 5.0))
        },
    },
    LayerTemplate {
        label: "Contact resistance",
        aliases: "joint;interface;fouling",
        hint: "A joint or a film of fouling, with no thickness.",
        name: "Contact",
        listing: TemplateListing::Plain,
        kind: |draft, _| {
            LayerKind::Contact(Contact { resistance: draft.round_default(Quantity::RValue, 2e-4, 1e-3) })
        },
    },
    LayerTemplate {
        label: "Resistor in K/W",
        aliases: "thermal resistance;heat sink;data sheet;junction;°C/W",
        hint: "A part whose whole resistance is known, such as a heat sink. It has no thickness.",
        name: "Resistor",
        listing: TemplateListing::Plain,
        kind: |draft, _| {
            LayerKind::Resistor(Resistor { resistance: draft.round_default(Quantity::Resistance, 1.0, 0.5) })
        },
    },
    LayerTemplate {
        label: "Shape factor",
        aliases: "buried pipe;buried tank;underground;borehole;eccentric;square casing",
        hint: "The ground round a buried pipe or tank, or another medium whose shape factor is known.",
        name: "Medium",
        listing: TemplateListing::ShapeCases,
        kind: |draft, _| {
            let factor = ShapeFactor::Given(draft.round_default(Quantity::Length, 1.0, 3.0));
            LayerKind::Shaped(Shaped { factor, k: draft.default_medium_k() })
        },
    },
    LayerTemplate {
        label: "Side by side",
        aliases: "parallel;stud wall;frame",
        hint: "Materials in parallel, such as studs and insulation.",
        name: "Stud frame",
        listing: TemplateListing::Plain,
        kind: |draft, index| stud_frame(draft.kept_thickness(index, 90.0, 3.5)),
    },
    LayerTemplate {
        label: "Radiating gap",
        aliases: "vacuum;shield;glazing",
        hint: "Two surfaces that radiate across a vacuum or a still gas.",
        name: "Radiating gap",
        listing: TemplateListing::Plain,
        kind: |draft, index| {
            let thickness = draft.usual_thickness(index);
            LayerKind::Gap(Gap { thickness, emissivities: PerSide::new(0.9, 0.9), k: 0.0 })
        },
    },
    LayerTemplate {
        label: "Thin heater",
        aliases: "foil heater;chip;source",
        hint: "A heater with no thickness, which adds heat at an interface.",
        name: "Heater",
        listing: TemplateListing::Plain,
        kind: |draft, _| {
            let input = HeatInput::Flux(draft.round_default(Quantity::HeatFlux, 100.0, 30.0));
            LayerKind::Heater(Heater { input })
        },
    },
    LayerTemplate {
        label: "Heat store",
        aliases: "lumped;capacitance;capacitor;uniform body;stirred tank;thermal mass",
        hint: "A mass that has one temperature, such as a small part or a stirred tank. It matters only over \
            time.",
        name: "Heat store",
        listing: TemplateListing::Plain,
        kind: |draft, _| {
            let mass = draft.round_default(Quantity::Mass, 1.0, 2.0);
            let specific_heat = draft.round_default(Quantity::SpecificHeat, 4180.0, 1.0);
            LayerKind::Store(HeatStore { mass, specific_heat, k: None, density: None })
        },
    },
];

impl Draft {
    /// Replaces a layer. The new layer keeps the thickness and the own area of the old one, if it can.
    pub fn set_template(&mut self, index: usize, template: &LayerTemplate) {
        let kind = (template.kind)(self, index);
        let layer = &mut self.problem.design.layers[index];
        let area = layer.area.filter(|_| kind.can_have_own_area());
        *layer = Layer { area, ..Layer::new(template.name, kind) };
        self.mend_air_space(index);
    }
}

fn rated(thickness: f64, resistance: f64) -> LayerKind {
    LayerKind::Rated(Rated { thickness, resistance, ..Rated::default() })
}

fn stud_frame(thickness: f64) -> LayerKind {
    let part = |name: &str, material: &str, fraction: f64| {
        let material = Material::find(material)?;
        Some(Part { name: name.into(), fraction, k: material.k, mu: material.mu() })
    };
    let parts = [part("Studs", "softwood", 0.15), part("Glass fibre", "glass-fibre", 0.85)];
    let parts = parts.into_iter().flatten().collect();
    LayerKind::SideBySide(SideBySide { thickness, parts, storage: Storage::default() })
}

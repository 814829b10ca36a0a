//! The edits that follow vapour through a wall, and give its layers their μ or their sd.

use crate::{
    document::Humidity,
    editing::{climates::DAYS_OF_MONTHS, draft::Draft},
    fields::{Input, Output, Pointer, kinds::layer},
    physics::{
        basics::{PerSide, Side},
        design::{
            Design, Layer, LayerKind, Moisture, Month, Place,
            layer::{Membrane, Part, Vapour},
        },
        laws::tables::{Material, MembraneProduct, TIGHT_SD},
        solve::{SteadyState, moisture_fault},
    },
    study,
    words::{
        format,
        messages::{self, SideEffect},
    },
};

/// The humidities that a wall starts with: a heated room, and a winter day.
const USUAL_HUMIDITIES: PerSide<f64> = PerSide { inside: 0.5, outside: 0.8 };
const MONTHS_IN_YEAR: usize = DAYS_OF_MONTHS.len();
/// A material counts as insulation if its k is below this, in W/(m·K).
const INSULATING_K: f64 = 0.065;

/// Whether Glaser's method applies: to a plane wall between two fluids, with no sources.
pub fn can_have_moisture(design: &Design) -> bool {
    moisture_fault(design).is_none()
}

/// What a layer gets from the μ of a material. An infinite μ cannot be stored, so it becomes a large sd.
pub(super) fn vapour_for(mu: Option<f64>) -> Vapour {
    match mu {
        Some(f64::INFINITY) => Vapour { mu: None, sd: Some(TIGHT_SD) },
        mu => Vapour { mu, sd: None },
    }
}

/// The same for one material of a side-by-side layer, which can only have a μ.
pub(super) fn mu_of_part(mu: Option<f64>, thickness: f64) -> Option<f64> {
    mu.map(|mu| if mu.is_finite() { mu } else { format::round(TIGHT_SD / thickness, 3) })
}

impl Draft {
    /// Starts to follow vapour through the wall. A humidity that was given for one face is kept.
    pub fn add_moisture(&mut self) {
        let mut moisture = self
            .remembered
            .moisture
            .take()
            .unwrap_or_else(|| Box::new(Moisture { humidities: USUAL_HUMIDITIES, months: Vec::new() }));
        if let Some(Humidity { side, relative }) = self.problem.study.humidity.take() {
            moisture.humidities[side] = relative;
        }
        let design = &mut self.problem.design;
        design.moisture.get_or_insert(moisture);
        design.layers.iter_mut().filter(|layer| layer.lacks_sd()).for_each(take_mu_from_table);
    }

    /// Chooses the face whose air has a dew point. With `None`, no dew point is shown.
    /// In either case, vapour is no longer followed through the wall.
    pub fn set_humid_side(&mut self, side: Option<Side>) {
        let moisture = self.problem.design.moisture.take();
        let before = self.problem.study.humidity.map_or(0.6, |humidity| humidity.relative);
        let relative = |side: Side| moisture.as_ref().map_or(before, |moisture| moisture.humidities[side]);
        self.problem.study.humidity = side.map(|side| Humidity { side, relative: relative(side) });
        self.remembered.moisture = moisture.or(self.remembered.moisture.take());
    }

    /// Replaces a layer by a membrane from the table.
    pub fn set_membrane(&mut self, index: usize, product: MembraneProduct) {
        let kind = LayerKind::Membrane(Membrane { sd: product.sd });
        self.problem.design.layers[index] = Layer::new(product.name, kind);
    }

    /// Gives one material of a side-by-side layer the μ of the material that was picked for it.
    pub fn set_mu_of_part(&mut self, index: usize, part: usize, mu: Option<f64>) {
        if let LayerKind::SideBySide(layer) = &mut self.problem.design.layers[index].kind
            && let Some(part) = layer.parts.get_mut(part)
        {
            part.mu = mu_of_part(mu, layer.thickness);
        }
    }

    /// Gives the resistance of a layer as its sd, or as the μ of its material. The resistance stays the same.
    pub fn set_given_by_sd(&mut self, index: usize, is_by_sd: bool) {
        let layer = &mut self.problem.design.layers[index];
        let Some(sd) = layer.sd(None) else { return };
        layer.vapour = if is_by_sd {
            Vapour { mu: None, sd: Some(format::round(sd, 6)) }
        } else {
            Vapour { mu: Some(format::round(sd / layer.thickness(), 6)), sd: None }
        };
    }

    /// With no months, there is no year.
    pub fn set_months(&mut self, months: Vec<Month>) {
        if let Some(moisture) = &mut self.problem.design.moisture {
            moisture.months = months;
        }
    }

    /// Adds twelve months to type over, unless there are months already. Each has the air of the two faces.
    pub fn add_months(&mut self) {
        let design = &self.problem.design;
        let lacks_months = design.moisture.as_ref().is_some_and(|moisture| moisture.months.is_empty());
        if let Some(air) = design.moist_air().filter(|_| lacks_months) {
            let month = |(number, days): (u32, f64)| Month { number: Some(number.into()), days, air };
            self.set_months((1..).zip(DAYS_OF_MONTHS).map(month).collect());
        }
    }

    /// Opens the Solve tool, and asks for the value of an input at which condensation just stops.
    pub fn ask_for_dry_wall(&mut self, input: Input) {
        self.ask_for_line(Output::CONDENSATION, 0.0);
        if let Some(ask) = &mut self.problem.study.ask {
            ask.vary = Pointer::To(input);
        }
    }

    /// Stops following vapour through a body that has become unsuitable, and keeps the year in order.
    pub(in crate::editing) fn mend_moisture(&mut self) {
        let design = &self.problem.design;
        if design.moisture.is_none() {
            return;
        }
        let Some(fault) = moisture_fault(design) else { return self.start_year_with_condensation() };
        let reason = messages::fault(&fault, design, self.problem.units());
        self.set_humid_side(Side::BOTH.into_iter().find(|&side| design.faces[side].fluid().is_some()));
        self.remarks.push(SideEffect::MoistureRemoved { reason });
    }

    /// The wall starts dry, so a year must start with the first month of its wet season (ISO 13788).
    /// Only twelve months that have their numbers are known to form a year.
    fn start_year_with_condensation(&mut self) {
        let is_year = |months: &[Month]| {
            months.len() == MONTHS_IN_YEAR && months.iter().all(|month| month.number.is_some())
        };
        if !self.problem.design.moisture.as_ref().is_some_and(|moisture| is_year(&moisture.months)) {
            return;
        }
        let Some(state) = self.problem.steady_state().ok().and_then(|state| state.moisture) else { return };
        let is_start = |&month: &usize| {
            state.wetting[month] && !state.wetting[(month + MONTHS_IN_YEAR - 1) % MONTHS_IN_YEAR]
        };
        if let (Some(start), Some(moisture)) =
            ((0..MONTHS_IN_YEAR).find(is_start), &mut self.problem.design.moisture)
        {
            moisture.months.rotate_left(start);
        }
    }
}

/// A layer gets the μ of the row that it was picked from. A part has no row, so its name and k must match
/// one.
fn take_mu_from_table(layer: &mut Layer) {
    if let LayerKind::SideBySide(side_by_side) = &mut layer.kind {
        let from_table = |part: &Part| Material::called(&part.name).filter(|row| row.k == part.k)?.mu();
        for part in &mut side_by_side.parts {
            part.mu = part.mu.or(mu_of_part(from_table(part), side_by_side.thickness));
        }
    } else {
        layer.vapour = vapour_for(layer.table_row().and_then(Material::mu));
    }
}

/// The inputs that could make a wet wall dry: the sd of a membrane on the humid side of the wet planes, and
/// the insulation on their other side.
pub fn drying_inputs(design: &Design, state: &SteadyState) -> Vec<Input> {
    let Some(glaser) = state.moisture.as_ref().map(|moisture| &moisture.glaser) else { return Vec::new() };
    let wettest = glaser.wettest_plane();
    let Some(wet_layer) = wettest.and_then(|plane| plane.layer) else { return Vec::new() };
    let (inner, outer) = (0..wet_layer + 1, wet_layer + 1..design.counted_layers());
    let flows_outwards = glaser.flux(0, glaser.planes.len() - 1) > 0.0;
    let (mut humid_side, other_side) = if flows_outwards { (inner, outer) } else { (outer, inner) };

    let membrane = humid_side.find(|&index| design.layers[index].is_membrane());
    let insulation = other_side.filter(|&index| {
        design.layers[index].air_space().is_none() && state.mean_k(index).is_some_and(|k| k < INSULATING_K)
    });
    let insulation =
        insulation.max_by(|&a, &b| state.layer_resistance(a).total_cmp(&state.layer_resistance(b)));
    let of_insulation = insulation.and_then(|index| study::insulating_input(design, index));
    let of_membrane = membrane.map(|index| Input::new(Place::Layer(index), &layer::MEMBRANE_SD));
    of_membrane.into_iter().chain(of_insulation).collect()
}

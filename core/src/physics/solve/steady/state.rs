//! The steady state of a design, and all that can be read from it.

use super::glaser::Glaser;
use crate::physics::{
    basics::{Interval, PerSide, Side},
    design::Design,
    laws::{
        conduction::Law,
        fin::{Fin, FinPerformance},
        geometry::Geometry,
        totals::Sums,
    },
    solve::{caution::Caution, slab::Slab, surface::SurfaceState},
};

crate::deferred! {
    pub const FIN_PERFORMANCE: fn(Fin, f64, f64, f64) -> FinPerformance = Fin::performance;
}

/// A heat rate that moves by more than this share of itself is another answer.
pub const MATTERS: f64 = 0.05;

/// Layers are counted from 0. An offset is measured from the inner face of its layer.
#[derive(Clone, Debug, PartialEq)]
pub struct SteadyState {
    pub geometry: Geometry,
    pub slabs: Vec<Slab>,
    /// The temperature of each interface.
    pub temperatures: Vec<f64>,
    /// The heat rate outwards through each interface.
    pub heat_rates: Vec<f64>,
    pub surfaces: PerSide<SurfaceState>,
    pub fins: PerSide<Option<FinPerformance>>,
    /// The temperature at each probe.
    pub probes: Vec<f64>,
    /// The resistance between the two driving temperatures, in K/W.
    ///
    /// There is none with a source or a heat input, or if a third temperature acts on a face.
    pub total_resistance: Option<f64>,
    /// The strips of a side-by-side wall. Any other wall has none.
    pub strips: Vec<Strip>,
    /// What happens to a fluid that flows in the tube. All other results keep it at its inlet temperature.
    pub along: Option<AlongPipe>,
    pub totals: Option<Sums>,
    pub moisture: Option<Box<MoistureState>>,
    /// Only the cautions that the solver itself meets. `review::steady_state` gives them all.
    pub cautions: Vec<Caution>,
}

/// A strip through the whole body that exchanges no heat with the strips beside it.
#[derive(Clone, Debug, PartialEq)]
pub struct Strip {
    /// Its share of the face.
    pub share: f64,
    /// For each side-by-side layer, from the inside, the index of the material that the strip passes through.
    pub parts: Vec<usize>,
    /// The steady state that the body would have if all of it were like this strip.
    pub state: SteadyState,
}

/// The vapour in a wall. With materials side by side, each result is that of the strip that is worst for it.
#[derive(Clone, Debug, PartialEq)]
pub struct MoistureState {
    /// The vapour in the strip that is wettest, or that comes nearest to being wet.
    pub glaser: Glaser,
    /// The index of that strip, if there are strips.
    pub strip: Option<usize>,
    /// The temperature of the inside face.
    pub surface_temperature: f64,
    /// The relative humidity of the inside air, where it touches the inside face.
    pub surface_humidity: f64,
    /// The factor f_Rsi. There is none if both fluids have the same temperature.
    pub temperature_factor: Option<f64>,
    /// The water that is held at the end of each month, in kg/m².
    pub water: Vec<f64>,
    /// For each month, whether vapour would condense in a wall that is dry.
    pub wetting: Vec<bool>,
}

/// The fluid of a tube, from its inlet to its outlet.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct AlongPipe {
    /// The temperature at the outlet.
    pub outlet: f64,
    /// The heat rate that the fluid gives up on the way.
    pub heat_rate: f64,
    pub mass_flow: f64,
    /// The mean specific heat between the inlet and the outlet.
    pub specific_heat: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct HottestPoint {
    pub temperature: f64,
    /// The depth from the inside face.
    pub depth: f64,
}

impl SteadyState {
    pub(super) fn new(
        design: &Design,
        slabs: Vec<Slab>,
        temperatures: Vec<f64>,
        heat_rates: Vec<f64>,
        surfaces: PerSide<SurfaceState>,
    ) -> Self {
        let fins = PerSide::from_fn(|side| {
            let (surface, base) = (&surfaces[side], temperatures[design.interface_at(side)]);
            let (fin, fluid) = (surface.fin?, design.faces[side].fluid()?);
            Some(FIN_PERFORMANCE.get()(fin, base, fluid, surface.area))
        });
        let mut state = Self {
            geometry: design.geometry,
            slabs,
            temperatures,
            heat_rates,
            surfaces,
            fins,
            probes: Vec::new(),
            total_resistance: None,
            strips: Vec::new(),
            along: None,
            totals: None,
            moisture: None,
            cautions: Vec::new(),
        };
        state.probes = design.probes.iter().map(|&depth| state.temperature_at_depth(design, depth)).collect();
        state.total_resistance = state.find_total_resistance(design);
        state
    }

    /// Each resistance is exact at the solved temperatures.
    /// So their sum is ΔT/q, or its limit where ΔT is zero.
    fn find_total_resistance(&self, design: &Design) -> Option<f64> {
        let has_one_temperature = |side: Side| {
            let face = &design.faces[side];
            let Some(driving) = face.driving_temperature() else { return false };
            let others = [face.surroundings(), face.held_tip()];
            others.into_iter().flatten().all(|other| other == driving) && self.surfaces[side].input == 0.0
        };
        if !Side::BOTH.into_iter().all(has_one_temperature) || self.has_sources() {
            return None;
        }
        let films = self.film_resistance(Side::Inside) + self.film_resistance(Side::Outside);
        let total = (0..self.slabs.len()).fold(films, |sum, layer| sum + self.layer_resistance(layer));
        total.is_finite().then_some(total)
    }

    // The whole body.

    /// Whether a layer releases or absorbs heat.
    pub fn has_sources(&self) -> bool {
        self.slabs.iter().any(|slab| slab.source != 0.0)
    }

    /// Finds the hottest point. Of several that are equally hot, it gives the innermost.
    pub fn hottest_point(&self) -> HottestPoint {
        let (mut hottest, mut start) = (HottestPoint { temperature: self.temperatures[0], depth: 0.0 }, 0.0);
        for (layer, slab) in self.slabs.iter().enumerate() {
            let within = self.turning_point(layer).map(|offset| (offset, self.temperature_in(layer, offset)));
            for (offset, temperature) in
                within.into_iter().chain([(slab.shell.thickness, self.temperatures[layer + 1])])
            {
                if temperature > hottest.temperature {
                    hottest = HottestPoint { temperature, depth: start + offset };
                }
            }
            start += slab.shell.thickness;
        }
        hottest
    }

    /// The difference between the highest and the lowest of the driving temperatures,
    /// the interfaces and the peak.
    pub fn temperature_span(&self, design: &Design) -> f64 {
        let driving = design.faces.iter().filter_map(|face| face.driving_temperature());
        let body = self.temperatures.iter().copied().chain([self.hottest_point().temperature]);
        Interval::around(driving.chain(body)).span()
    }

    /// The overall coefficient on the area of one face: U = 1/(R_total·A).
    pub fn u_value(&self, side: Side) -> Option<f64> {
        self.total_resistance.map(|resistance| 1.0 / (resistance * self.surfaces[side].area))
    }

    /// The R-value on the outside area, which is 1/U.
    pub fn r_value(&self) -> Option<f64> {
        self.u_value(Side::Outside).map(f64::recip)
    }

    /// The heat rate through the outside face for each metre of a cylinder.
    pub fn heat_rate_per_length(&self) -> Option<f64> {
        self.geometry.length().map(|length| self.heat_rate(Side::Outside) / length)
    }

    /// The share of the heat from the sources that leaves through the inside face, if each face
    /// takes some of it.
    pub fn share_leaving_inside(&self) -> Option<f64> {
        let (inside, outside) = (self.heat_rate(Side::Inside), self.heat_rate(Side::Outside));
        let share = -inside / (outside - inside);
        (self.has_sources() && share > 0.0 && share < 1.0).then_some(share)
    }

    /// The heat rate that the inside fluid gives by convection, to the face and to its fins.
    pub fn heat_from_inside_fluid(&self) -> f64 {
        let surface = &self.surfaces.inside;
        let through_fins =
            surface.fin.zip(self.fins.inside).map(|(fin, one)| fin.fins.count * one.heat_rate_to_fluid);
        -surface.convection.map_or(0.0, |path| path.outflow) - through_fins.unwrap_or(0.0)
    }

    /// The fluid along the pipe, if its change of temperature moves the heat that it gives.
    pub fn along_if_it_matters(&self) -> Option<AlongPipe> {
        let (along, at_inlet) = (self.along?, self.heat_from_inside_fluid());
        // A heat rate that is only a rounding error is not compared.
        let noise = 1e-9 * self.surfaces.inside.conductance();
        ((along.heat_rate - at_inlet).abs() > MATTERS * at_inlet.abs() + noise).then_some(along)
    }

    /// The index and the mean k of the outermost layer that passes heat by conduction alone.
    pub fn outermost_conductor(&self) -> Option<(usize, f64)> {
        (0..self.slabs.len()).rev().find_map(|layer| Some((layer, self.mean_k(layer)?)))
    }

    /// The critical radius, from the outermost conducting layer and the h of convection on the outside face.
    pub fn critical_radius(&self) -> Option<f64> {
        let (h, (_, k)) = (self.surfaces.outside.h?, self.outermost_conductor()?);
        self.geometry.critical_radius(k, h).filter(|radius| radius.is_finite())
    }

    // One face.

    pub fn surface_temperature(&self, side: Side) -> f64 {
        self.temperatures[side.end_of(self.slabs.len())]
    }

    /// The net heat rate outwards through a face.
    pub fn heat_rate(&self, side: Side) -> f64 {
        // Adding zero turns −0 into 0.
        self.heat_rates[side.end_of(self.slabs.len())] + 0.0
    }

    /// The net heat flux outwards, on the area of the face without its fins.
    pub fn heat_flux(&self, side: Side) -> f64 {
        per_area(self.heat_rate(side), self.surfaces[side].area)
    }

    /// The resistance of convection and radiation together, in K/W. It is 0 for a face that has neither.
    pub fn film_resistance(&self, side: Side) -> f64 {
        self.surfaces[side].resistance()
    }

    // One layer.

    /// The temperatures of the two faces of a layer.
    pub fn layer_faces(&self, layer: usize) -> PerSide<f64> {
        PerSide::new(self.temperatures[layer], self.temperatures[layer + 1])
    }

    pub fn layer_resistance(&self, layer: usize) -> f64 {
        self.slabs[layer].resistance(self.temperatures[layer], self.temperatures[layer + 1])
    }

    /// The mean of k over all temperatures in a layer that passes heat by conduction alone.
    pub fn mean_k(&self, layer: usize) -> Option<f64> {
        let Interval { low, high } = self.temperature_range(layer);
        self.slabs[layer].law.mean_k(low, high)
    }

    /// The radiation coefficient across a gap, on the area of its inner surface.
    pub fn gap_h(&self, layer: usize) -> Option<f64> {
        let slab = &self.slabs[layer];
        let Law::Gap(gap) = slab.law else { return None };
        Some(
            gap.radiation_conductance(self.temperatures[layer], self.temperatures[layer + 1])
                / slab.shell.inner_area(),
        )
    }

    /// The lowest and the highest temperature in a layer.
    pub fn temperature_range(&self, layer: usize) -> Interval {
        let faces = Interval::between(self.temperatures[layer], self.temperatures[layer + 1]);
        self.turning_point(layer).map_or(faces, |offset| faces.including(self.temperature_in(layer, offset)))
    }

    /// The offset at which the heat flow in a generating layer changes its direction, if it does.
    pub fn turning_point(&self, layer: usize) -> Option<f64> {
        self.slabs[layer].turning_point(self.heat_rates[layer])
    }

    // One point.

    pub fn temperature_in(&self, layer: usize, offset: f64) -> f64 {
        self.slabs[layer].temperature_at(self.layer_faces(layer), self.heat_rates[layer], offset)
    }

    /// The temperature that a layer with a varying k would have if k were constant,
    /// between the same two faces.
    pub fn constant_k_temperature_in(&self, layer: usize, offset: f64) -> Option<f64> {
        let (slab, faces) = (&self.slabs[layer], self.layer_faces(layer));
        let Law::VaryingK(k) = &slab.law else { return None };
        let constant = slab.with_law(Law::ConstantK(k.mean(faces.inside, faces.outside)));
        Some(constant.temperature_at(faces, self.heat_rates[layer], offset))
    }

    /// The heat rate outwards at an offset.
    pub fn heat_rate_in(&self, layer: usize, offset: f64) -> f64 {
        let slab = &self.slabs[layer];
        self.heat_rates[layer] + slab.generation * slab.shell.up_to(offset).volume()
    }

    /// The heat flux outwards at an offset.
    pub fn heat_flux_in(&self, layer: usize, offset: f64) -> f64 {
        per_area(self.heat_rate_in(layer, offset), self.slabs[layer].shell.up_to(offset).outer_area())
    }

    /// `design` must be the design that was solved.
    pub fn temperature_at_depth(&self, design: &Design, depth: f64) -> f64 {
        match design.locate(depth) {
            Some((layer, offset)) => self.temperature_in(layer, offset),
            None => self.surface_temperature(Side::Outside),
        }
    }

    /// `design` must be the design that was solved.
    pub fn heat_flux_at_depth(&self, design: &Design, depth: f64) -> f64 {
        match design.locate(depth) {
            Some((layer, offset)) => self.heat_flux_in(layer, offset),
            None => self.heat_flux(Side::Outside),
        }
    }
}

/// The centre of a rod or ball has no area, and no heat flux.
fn per_area(heat_rate: f64, area: f64) -> f64 {
    if area > 0.0 { heat_rate / area } else { 0.0 }
}

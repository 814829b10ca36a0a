//! What every run of a design starts from, whatever its duration or its mesh.

use std::borrow::Cow;

use super::{
    ladder::Ladder,
    mesh::{self, Cell},
};
use crate::physics::{
    basics::{Interval, Side},
    design::{Design, Layer, Start, Timeline},
    solve::{
        check,
        fault::{Fault, FaultKind},
        slab::Slab,
        steady::SteadyState,
    },
};

/// A design that has been checked, and is ready to be followed over time.
pub struct Setup<'a> {
    /// The design as it was given.
    pub(super) given: &'a Design,
    /// The same design as the solver takes it. See [`Design::as_solved`].
    pub design: Cow<'a, Design>,
    pub timeline: &'a Timeline,
    /// The heat of a layer that follows a schedule has the value 1 here.
    pub(super) slabs: Vec<Slab>,
    pub(super) earlier: Option<&'a SteadyState>,
}

impl<'a> Setup<'a> {
    /// `earlier` is the steady state to start from. It is needed only for [`Start::EarlierSteadyState`].
    ///
    /// # Errors
    /// If the design has no timeline, its parts do not fit together, or it lacks something that a run needs.
    pub fn new(given: &'a Design, earlier: Option<&'a SteadyState>) -> Result<Self, Fault> {
        check::design(given)?;
        let design = given.as_solved();
        check::storage(&design)?;
        if !design.has_steady_state() && !design.layers.iter().any(Layer::stores_heat) {
            return Err(FaultKind::NothingStoresHeat.into());
        }
        let timeline = given.timeline.as_ref().ok_or(FaultKind::NoTimeline)?;
        let earlier = match timeline.start {
            Start::Uniform(_) | Start::PerLayer(_) => None,
            Start::EarlierSteadyState => Some(earlier.ok_or(FaultKind::NoEarlierState)?),
        };
        if earlier.is_some_and(|earlier| earlier.slabs.len() != design.layers.len()) {
            return Err(FaultKind::EarlierStateHasOtherLayers.into());
        }
        let mut at_unit_strength = Design::clone(&design);
        let scheduled = at_unit_strength.layers.iter_mut().filter(|layer| !layer.schedules.is_empty());
        scheduled.filter_map(Layer::heat_mut).for_each(|heat| *heat = 1.0);
        Ok(Self { given, design, timeline, slabs: Slab::all(&at_unit_strength), earlier })
    }

    /// The starting temperature at an offset in a layer.
    /// An earlier profile is stretched to the present thickness.
    fn initial(&self, layer: usize, offset: f64) -> f64 {
        let Some(earlier) = self.earlier else {
            return self.timeline.start.of_layer(layer).unwrap_or_default();
        };
        match self.slabs.get(layer).map(|slab| slab.shell.thickness) {
            Some(thickness) if thickness > 0.0 => {
                earlier.temperature_in(layer, offset / thickness * earlier.slabs[layer].shell.thickness)
            }
            _ => earlier.temperatures[layer],
        }
    }

    /// The mesh for a run. See [`mesh::cut`] for `times`.
    pub(super) fn cells(&self, times: Interval) -> Vec<Cell> {
        // The smallest k that a layer is likely to have gives the steepest profile.
        let least_k = |(layer, slab): (usize, &Slab)| {
            let start = self.initial(layer, 0.0);
            let driving = self.design.faces.iter().filter_map(|face| face.driving_temperature());
            driving.chain([start]).filter_map(|end| slab.law.mean_k(start, end)).fold(f64::MAX, f64::min)
        };
        let k: Vec<f64> = self.slabs.iter().enumerate().map(least_k).collect();
        mesh::cut(&self.design, &self.slabs, &k, times)
    }

    /// The starting temperature of each node.
    ///
    /// Where two layers meet at different temperatures, their node takes the mean that keeps the
    /// energy the same.
    pub(super) fn start(&self, cells: &[Cell], ladder: &Ladder<'_>) -> Vec<f64> {
        let mut temperatures = vec![self.initial(0, 0.0); cells.len() + 1];
        let mut weights = vec![0.0; cells.len() + 1];
        for (index, (cell, capacities)) in cells.iter().zip(&ladder.cell_capacities).enumerate() {
            for (side, offset) in [(Side::Inside, cell.offset), (Side::Outside, cell.offset + cell.thickness)]
            {
                let node = index + side.end_of(1);
                weights[node] += capacities[side];
                let share = if weights[node] > 0.0 { capacities[side] / weights[node] } else { 1.0 };
                temperatures[node] += (self.initial(cell.layer, offset) - temperatures[node]) * share;
            }
        }
        for (node, capacity, temperature) in self.stores(cells) {
            weights[node] += capacity;
            temperatures[node] += (temperature - temperatures[node]) * capacity / weights[node];
        }
        temperatures
    }

    /// The node, the heat capacity and the starting temperature of each heat store.
    pub(super) fn stores(&self, cells: &[Cell]) -> Vec<(usize, f64, f64)> {
        let layers = self.design.layers.iter().zip(mesh::interface_nodes(cells, self.slabs.len()));
        let store = |(index, (layer, node)): (usize, (&Layer, usize))| {
            Some((node, layer.store()?.capacity(), self.initial(index, 0.0)))
        };
        layers.enumerate().filter_map(store).collect()
    }

    /// The temperature that two layers take at once where they touch (Incropera, section 5.7).
    ///
    /// It is the mean of their temperatures, each weighted by its effusivity √(k·ρ·c).
    pub(super) fn contact_temperature(&self, inner: usize, outer: usize) -> Option<f64> {
        let effusivity = |layer: usize, temperature: f64| {
            Some(
                (self.slabs[layer].law.mean_k(temperature, temperature)?
                    * self.design.layers[layer].heat_capacity()?)
                .sqrt(),
            )
        };
        let (first, second) =
            (self.initial(inner, self.slabs[inner].shell.thickness), self.initial(outer, 0.0));
        let (first_weight, second_weight) = (effusivity(inner, first)?, effusivity(outer, second)?);
        Some(first + (second - first) * second_weight / (first_weight + second_weight))
            .filter(|contact| contact.is_finite())
    }
}

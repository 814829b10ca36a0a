//! Cuts each strip of a wall into planes, and follows the vapour through them (ISO 13788).

use super::{
    glaser::{Glaser, VapourPlane},
    months,
    planes::solve_isothermal_planes,
    state::{MoistureState, SteadyState},
};
use crate::physics::{
    basics::{Interval, PerSide, Side},
    design::{Design, Layer, LayerKind, Month, Place, layer::Solid},
    laws::humidity::{AIR_TEMPERATURES, MoistAir},
    solve::caution::{Caution, CautionKind},
};

/// A layer is cut into parts that have no larger R″ than this, in m²·K/W.
const LARGEST_PART: f64 = 0.25;
/// This many parts make an R″ of 100 m²·K/W. No real layer needs more, and more would only take time.
const MOST_PARTS: f64 = 400.0;

/// One strip, as if it filled the whole wall.
struct StripOfWall<'a> {
    /// A side-by-side layer is replaced by the material of this strip.
    design: Design,
    state: &'a SteadyState,
}

/// # Errors
/// The reasons why there are no results, although the design asks for them.
pub(super) fn solve(design: &Design, state: &SteadyState) -> Result<Option<MoistureState>, Vec<Caution>> {
    let (Some(moisture), Some(air)) = (&design.moisture, design.moist_air()) else { return Ok(None) };
    let lacking = (0..design.counted_layers()).filter(|&index| design.layers[index].lacks_sd());
    let cautions: Vec<Caution> =
        lacking.map(|index| CautionKind::NoVapourResistance.at(Place::Layer(index))).collect();
    if !cautions.is_empty() {
        return Err(cautions);
    }
    let refusal = |kind: CautionKind| vec![kind.at(Place::Moisture)];
    let mut worst: Option<MoistureState> = None;
    for (index, strip) in strips(design, state).into_iter().enumerate() {
        let mut found = strip.solve(air, &moisture.months).map_err(refusal)?;
        found.strip = design.has_strips().then_some(index);
        worst = Some(match worst {
            Some(earlier) => worse_of(earlier, found),
            None => found,
        });
    }
    Ok(worst)
}

fn strips<'a>(design: &Design, state: &'a SteadyState) -> Vec<StripOfWall<'a>> {
    if !design.has_strips() {
        return vec![StripOfWall { design: design.clone(), state }];
    }
    let replace = |layer: &mut Layer, part: usize| {
        let (part, thickness) = (layer.parts()[part].clone(), layer.thickness());
        layer.vapour.mu = part.mu.or(layer.vapour.mu);
        layer.kind = LayerKind::Solid(Solid::plain(thickness, part.k));
    };
    let strips = state.strips.iter().map(|strip| {
        let mut design = design.clone();
        let side_by_side = design.layers.iter_mut().filter(|layer| !layer.parts().is_empty());
        side_by_side.zip(&strip.parts).for_each(|(layer, &part)| replace(layer, part));
        StripOfWall { design, state: &strip.state }
    });
    strips.collect()
}

/// Takes each result from the strip that is worse for it.
fn worse_of(first: MoistureState, second: MoistureState) -> MoistureState {
    let badness = |state: &MoistureState| {
        (state.glaser.rate(), state.glaser.dampest_plane().map_or(0.0, |(_, humidity)| humidity))
    };
    let (wetter, other) = if badness(&second) > badness(&first) { (second, first) } else { (first, second) };
    MoistureState {
        surface_temperature: wetter.surface_temperature.min(other.surface_temperature),
        surface_humidity: wetter.surface_humidity.max(other.surface_humidity),
        temperature_factor: wetter.temperature_factor.zip(other.temperature_factor).map(|(a, b)| a.min(b)),
        water: wetter.water.iter().zip(other.water).map(|(a, b)| a.max(b)).collect(),
        wetting: wetter.wetting.iter().zip(other.wetting).map(|(&a, b)| a || b).collect(),
        ..wetter
    }
}

impl StripOfWall<'_> {
    fn solve(&self, air: PerSide<MoistAir>, months: &[Month]) -> Result<MoistureState, CautionKind> {
        let glaser = self.in_dry_wall(self.state, air)?;
        let (mut held, mut water, mut wetting) = (vec![0.0; glaser.planes.len()], Vec::new(), Vec::new());
        for (index, month) in months.iter().enumerate() {
            let state = self.state_in(month.air).ok_or(CautionKind::MonthHasNoAnswer { month: index })?;
            let mut of_month = self.in_dry_wall(&state, month.air)?;
            wetting.push(of_month.rate() > 0.0);
            months::advance(&mut of_month, month.air.map(MoistAir::pressure), &mut held, month.seconds());
            water.push(held.iter().sum());
        }
        let surface = self.state.surface_temperature(Side::Inside);
        let difference = air.inside.temperature - air.outside.temperature;
        Ok(MoistureState {
            glaser,
            strip: None,
            surface_temperature: surface,
            surface_humidity: air.inside.humidity_at(surface),
            temperature_factor: (difference != 0.0).then(|| (surface - air.outside.temperature) / difference),
            water,
            wetting,
        })
    }

    /// The steady state with other temperatures of the two fluids.
    fn state_in(&self, air: PerSide<MoistAir>) -> Option<SteadyState> {
        let mut design = self.design.without_schedules();
        for side in Side::BOTH {
            design.faces[side].given_temperature_mut()?.mean = air[side].temperature;
        }
        solve_isothermal_planes(&design).ok()
    }

    /// The vapour in the wall while it holds no water. `state` gives the temperatures.
    fn in_dry_wall(&self, state: &SteadyState, air: PerSide<MoistAir>) -> Result<Glaser, CautionKind> {
        let of_air = air.iter().map(|air| air.temperature);
        let reached = Interval::around(state.temperatures.iter().copied().chain(of_air));
        if let Some(reached) = reached.ends().into_iter().find(|&end| !AIR_TEMPERATURES.contains(end)) {
            return Err(CautionKind::BeyondMoistAir { reached });
        }
        let mut glaser = self.cut(state);
        glaser.pull_tight(air.map(MoistAir::pressure), &|_| false);
        Ok(glaser)
    }

    /// The planes are the same in every month, so the resistances that place them come from `self.state`.
    fn cut(&self, state: &SteadyState) -> Glaser {
        let (design, temperature) = (&self.design, state.temperatures[0]);
        let face = VapourPlane {
            layer: None,
            share: 0.0,
            depth: 0.0,
            sd: 0.0,
            temperature,
            pressure: 0.0,
            rate: 0.0,
        };
        let (mut planes, mut interfaces) = (vec![face], vec![0.0]);
        for (index, layer) in design.layers.iter().enumerate().take(design.counted_layers()) {
            let (thickness, sd) = (layer.thickness(), layer.sd(None).unwrap_or(0.0));
            let r_value = self.state.layer_resistance(index) * design.face_area(Side::Inside);
            let parts = if thickness > 0.0 {
                (r_value / LARGEST_PART - 1e-9).ceil().clamp(1.0, MOST_PARTS)
            } else {
                1.0
            };
            for share in (1..=parts as u32).map(|part| f64::from(part) / parts) {
                let plane = VapourPlane {
                    layer: Some(index),
                    share,
                    depth: design.depth_of(index) + share * thickness,
                    sd: interfaces[index] + share * sd,
                    temperature: if share == 1.0 {
                        state.temperatures[index + 1]
                    } else {
                        state.temperature_in(index, share * thickness)
                    },
                    ..face
                };
                add_plane(&mut planes, plane);
            }
            interfaces.push(interfaces[index] + sd);
        }
        // A wall that holds no vapour back still has two faces.
        if planes.len() == 1 {
            planes.push(face);
        }
        Glaser { planes, interfaces }
    }
}

/// Two planes with nothing between them that holds vapour back are one plane, with the colder temperature.
fn add_plane(planes: &mut Vec<VapourPlane>, plane: VapourPlane) {
    match planes.last_mut().filter(|last| last.sd == plane.sd) {
        Some(last) if plane.temperature < last.temperature => *last = plane,
        Some(_) => {}
        None => planes.push(plane),
    }
}

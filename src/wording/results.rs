//! Chooses which results of a steady state are shown, and in which order.

use heatstack_core::{
    explain::network::has_single_fin,
    physics::{
        basics::{Interval, Side},
        design::Design,
        laws::geometry::Shape,
        solve::{
            SteadyState,
            steady::{Insulation, ReadResult},
        },
    },
};

use super::{
    further::{ADD_TO_HEADLINE, FURTHER_RESULTS},
    section::SECTION_RESULTS,
    stat::Stat,
    topic::{Area, HeatDirection, ResultKind},
};
use crate::state::{Picture, Solved};

/// A pipe of this length, in m, has unit length in US units.
const FOOT: f64 = 0.3048;
/// The label of the heat rate of a face that has one fin.
const WITH_BARE_BASE: &str = "With the base around it";

/// Every result, with the heat rate first.
pub fn all_results(solved: &Solved) -> Vec<Stat> {
    let mut results = other_results(solved);
    results.insert(0, heat_rate(solved, &solved.state));
    results
}

/// Every result but the heat rate. Those of the headline come first, because it may not have room for them
/// all.
pub fn other_results(solved: &Solved) -> Vec<Stat> {
    let mut list = ResultList::of_main_results(solved, &solved.state);
    list.add_details();
    list.stats.extend(further_results(solved, &solved.state));
    if solved.section.is_some() {
        // The results in one dimension say nothing about a block.
        list.stats.retain(|_| !solved.design().is_block());
        list.stats.splice(..0, SECTION_RESULTS.get()(solved));
    }
    list.stats
}

/// The heat rate through the outside face.
pub fn heat_rate(picture: &Picture, state: &SteadyState) -> Stat {
    Stat::heat_rate(picture, ResultKind::HeatRate(HeatDirection::of(state)), state)
}

/// The results for the headline. The one that answers the problem comes first.
pub(super) fn leading_results(picture: &Picture, state: &SteadyState) -> Vec<Stat> {
    if picture.section.is_some() {
        let mut stats = SECTION_RESULTS.get()(picture);
        ADD_TO_HEADLINE.get()(&mut stats, picture, state);
        return stats;
    }
    let mut stats = ResultList::of_main_results(picture, state).stats;
    stats.insert(0, heat_rate(picture, state));
    // A flow of zero answers nothing.
    stats.retain(|stat| !stat.topic.is_flow() || stat.value != 0.0);
    if !stats.iter().any(|stat| stat.topic.is_flow()) && !state.has_sources() {
        stats.insert(0, Stat::new(picture, ResultKind::AtRest, state.surface_temperature(Side::Inside)));
    }
    for topic in leading_topics(picture.design(), state).into_iter().rev() {
        if let Some(index) = stats.iter().position(|stat| stat.topic == topic) {
            let stat = stats.remove(index);
            stats.insert(0, stat);
        }
    }
    // The U-value and the heat flux of the base of one fin would only distract from the fin.
    if picture.design().faces.iter().any(has_single_fin)
        && let Some(index) = stats.iter().position(Stat::is_heat_rate).filter(|&index| index > 0)
    {
        stats[index].label = WITH_BARE_BASE.into();
        stats.truncate(index + 1);
    }
    if has_further_results(picture.design()) {
        ADD_TO_HEADLINE.get()(&mut stats, picture, state);
    }
    stats
}

pub(super) fn further_results(picture: &Picture, state: &SteadyState) -> Vec<Stat> {
    if has_further_results(picture.design()) { FURTHER_RESULTS.get()(picture, state) } else { Vec::new() }
}

fn has_further_results(design: &Design) -> bool {
    design.has_tube_flow()
        || design.totals.is_some()
        || design.moisture.is_some()
        || design.faces.iter().any(|face| face.fins().is_some())
}

/// The results that matter more than the heat rate of the whole body.
fn leading_topics(design: &Design, state: &SteadyState) -> Vec<ResultKind> {
    if let Some(side) = Side::BOTH.into_iter().find(|&side| has_single_fin(&design.faces[side])) {
        return vec![ResultKind::FinHeatRate(side), ResultKind::FinEfficiency, ResultKind::FinTip(side)];
    }
    let is_unit_length = |length: f64| length == 1.0 || (length - FOOT).abs() < 1e-9;
    let per_length = design.geometry.length().filter(|&length| is_unit_length(length));
    let per_length = per_length.map(|_| ResultKind::HeatRatePerLength(HeatDirection::of(state)));
    effect_of_given_heat(design, state).into_iter().chain(per_length).collect()
}

/// Where heat is given, the temperature that it causes is the unknown.
fn effect_of_given_heat(design: &Design, state: &SteadyState) -> Option<ResultKind> {
    let input = |side: Side| state.surfaces[side].input;
    let is_heated = state.has_sources() || Side::BOTH.into_iter().any(|side| input(side) > 0.0);
    // If a given temperature is the highest one, the heat has not caused the hottest point.
    if is_heated && state.hottest_point().temperature > design.given_temperatures().high {
        return Some(ResultKind::HottestPoint);
    }
    Side::BOTH.into_iter().find(|&side| input(side) != 0.0).map(ResultKind::FaceTemperature)
}

struct ResultList<'a> {
    picture: &'a Picture,
    state: &'a SteadyState,
    stats: Vec<Stat>,
}

impl<'a> ResultList<'a> {
    fn of_main_results(picture: &'a Picture, state: &'a SteadyState) -> Self {
        let mut list = Self { picture, state, stats: Vec::new() };
        list.add_fins();
        if state.total_resistance.is_some() {
            list.add_resistance(ResultKind::TotalResistance, &|state| state.total_resistance);
            list.add_u_value(list.outside_area(), Side::Outside);
        } else if state.has_sources() {
            list.add_effects_of_sources();
        } else {
            if effect_of_given_heat(picture.design(), state) == Some(ResultKind::HottestPoint) {
                list.add_hottest_point();
            }
            if picture.network.series_resistance.is_some() {
                list.add_resistance(ResultKind::SumOfResistances, &|state| Some(state.sum_of_resistances()));
            }
            list.add_face_temperatures();
        }
        list.add_heat_rate_per_size();
        list.add_resistance(ResultKind::RValue(list.outside_area()), &SteadyState::r_value);
        list
    }

    /// Adds a result, if this steady state has it.
    fn add(&mut self, topic: ResultKind, value: Option<f64>) {
        if let Some(value) = value {
            self.stats.push(Stat::new(self.picture, topic, value));
        }
    }

    /// Adds a heat rate or a heat flux that is measured outwards, or a U-value. These add up over the strips.
    fn add_flow(&mut self, topic: ResultKind, measure: ReadResult<'_>) {
        if let Some(value) = measure(self.state) {
            self.stats.push(Stat::of_flow(self.picture, topic, value, self.state.mean_of_strips(measure)));
        }
    }

    fn add_resistance(&mut self, topic: ResultKind, measure: ReadResult<'_>) {
        if let Some(value) = measure(self.state) {
            let second_bound = self.state.strips_in_parallel(measure).unwrap_or(value);
            self.add_range(topic, value, Interval::between(value, second_bound));
        }
    }

    /// A temperature runs from that of the coldest strip to that of the warmest.
    fn add_temperature(&mut self, topic: ResultKind, measure: ReadResult<'_>) {
        if let Some(value) = measure(self.state) {
            self.add_range(topic, value, self.state.extremes(measure));
        }
    }

    fn add_range(&mut self, topic: ResultKind, value: f64, range: Interval) {
        self.stats.push(Stat::new(self.picture, topic, value).within(self.picture, range));
    }

    fn add_heat_flux(&mut self, topic: ResultKind, side: Side) {
        self.add_flow(topic, &|state| Some(state.heat_flux(side)));
    }

    fn add_u_value(&mut self, area: Area, side: Side) {
        self.add_flow(ResultKind::UValue(area), &|state| state.u_value(side));
    }

    fn outside_area(&self) -> Area {
        match self.state.geometry.shape() {
            Shape::Plane => Area::Wall,
            Shape::Cylinder | Shape::Sphere => Area::Face(Side::Outside),
        }
    }

    /// A problem with a single fin is about that fin, even if more heat passes through the base around it.
    fn add_fins(&mut self) {
        for side in Side::BOTH {
            if has_single_fin(&self.picture.design().faces[side]) {
                self.add_flow(ResultKind::FinHeatRate(side), &|state| {
                    Some(state.fins[side]?.heat_rate_at_base)
                });
                self.add_temperature(ResultKind::FinTip(side), &|state| {
                    Some(state.fins[side]?.tip_temperature)
                });
            }
        }
        let fins = self.state.fins.outside.or(self.state.fins.inside);
        self.add(ResultKind::FinEfficiency, fins.and_then(|fins| fins.efficiency));
    }

    fn add_effects_of_sources(&mut self) {
        if !self.picture.design().faces.inside.is_insulated() {
            let outwards = self.state.heat_rate(Side::Inside);
            let topic =
                if outwards > 0.0 { ResultKind::HeatEnteringInside } else { ResultKind::HeatLeavingInside };
            self.add_flow(topic, &|state| Some(state.heat_rate(Side::Inside)));
        }
        self.add_hottest_point();
    }

    fn add_hottest_point(&mut self) {
        let hottest = self.state.hottest_point().temperature;
        self.add_range(
            ResultKind::HottestPoint,
            hottest,
            Interval::new(hottest, self.state.highest_temperature()),
        );
    }

    fn add_face_temperatures(&mut self) {
        for side in Side::BOTH {
            if self.picture.design().faces[side].exchange().is_some() {
                self.add_temperature(ResultKind::FaceTemperature(side), &|state| {
                    Some(state.surface_temperature(side))
                });
            }
        }
    }

    /// Adds the heat rate per length for a pipe, and the heat flux for any other shape.
    fn add_heat_rate_per_size(&mut self) {
        match self.state.heat_rate_per_length() {
            Some(_) => {
                let topic = ResultKind::HeatRatePerLength(HeatDirection::of(self.state));
                self.add_flow(topic, &SteadyState::heat_rate_per_length);
            }
            None if self.state.has_sources() => {
                self.add_heat_flux(ResultKind::HeatFluxOutside, Side::Outside)
            }
            None => self.add_heat_flux(ResultKind::HeatFlux(self.outside_area()), Side::Outside),
        }
    }

    /// Adds the results that the headline leaves out. Only a pipe or a sphere has any.
    fn add_details(&mut self) {
        let geometry = self.state.geometry;
        let lacks_outside_flux = match geometry.shape() {
            Shape::Plane => return,
            Shape::Cylinder => true,
            Shape::Sphere => false,
        };
        self.add_u_value(Area::Face(Side::Inside), Side::Inside);
        if !geometry.is_solid() {
            self.add_heat_flux(ResultKind::HeatFlux(Area::Face(Side::Inside)), Side::Inside);
        }
        if lacks_outside_flux {
            self.add_heat_flux(ResultKind::HeatFlux(Area::Face(Side::Outside)), Side::Outside);
        }
        self.add_critical_radius();
    }

    fn add_critical_radius(&mut self) {
        let design = self.picture.design();
        if Insulation::outer_layer(design, self.state).is_some() {
            let radiates = design.faces.outside.radiation().is_some();
            let topic = if radiates {
                ResultKind::CriticalRadiusWithoutRadiation
            } else {
                ResultKind::CriticalRadius
            };
            self.add(topic, self.state.critical_radius());
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::solved;

    #[test]
    fn a_wall_with_a_source_has_no_u_value_and_no_resistance() {
        let layers = r#"{"thickness": 1, "k": 1}, {"heater": 100}, {"thickness": 3, "k": 1}"#;
        let wall = solved(r#"{"temperature": 0}"#, layers, r#"{"temperature": 0}"#);
        let needs_one_heat_rate = |stat: &Stat| {
            matches!(
                stat.topic,
                ResultKind::UValue(_) | ResultKind::TotalResistance | ResultKind::SumOfResistances
            )
        };
        assert!(!other_results(&wall).iter().any(needs_one_heat_rate));
    }

    #[test]
    fn a_wall_with_materials_side_by_side_has_two_bounds() {
        // With isothermal planes, 30 K act on 1 + 1/2 K/W. Each half alone has 1 + 1 or 1 + 1/3 K/W.
        let layer = r#"{"thickness": 1, "parallel": [{"fraction": 0.5, "k": 1}, {"fraction": 0.5, "k": 3}]}"#;
        let numbers = |inside: &str| -> Vec<String> {
            let wall = solved(inside, layer, r#"{"temperature": 30}"#);
            all_results(&wall).into_iter().map(|stat| stat.number).collect()
        };
        let with_film = numbers(r#"{"fluid": 0, "h": 1}"#);
        assert_eq!(with_film[..3], ["18.8 to 20.0", "1.50 to 1.60", "0.625 to 0.667"]);
        // Between two held faces, the bounds are the same.
        assert_eq!(numbers(r#"{"temperature": 0}"#)[..3], ["60.0", "0.500", "2.00"]);
    }
}

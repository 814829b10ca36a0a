//! The sentences under the figure. They say what the drawing cannot show.

use heatstack_core::{
    editing::teaching,
    fields::names,
    physics::{basics::Side, design::Design},
    words::{format, units::Quantity},
};

use super::{section::ABOUT_SECTION, steady::of_steady_state};
use crate::state::{Picture, Solved};

pub fn remarks(solved: &Solved) -> Vec<String> {
    let areas = solved.design().has_own_areas().then(|| ABOUT_AREAS.get()(solved.design()));
    let bounds =
        if solved.section.is_some() { ABOUT_SECTION.get()(solved) } else { meaning_of_bounds(solved) };
    [division_of_heat(solved).filter(|_| !solved.design().is_block()), bounds, areas]
        .into_iter()
        .flatten()
        .collect()
}

/// Says how far the student's guess was from the answer, once that is shown.
pub fn error_of_guess(picture: &Picture) -> Option<String> {
    if picture.guesses.is_empty() { None } else { JUDGE_GUESSES.get()(picture) }
}

heatstack_core::deferred! {
    pub const JUDGE_GUESSES: fn(&Picture) -> Option<String> = judge_guesses;
    pub const ABOUT_AREAS: fn(&Design) -> String = about_areas;
}

/// A step of area is worth a remark from this factor on.
const LARGE_STEP: f64 = 2.0;

/// Says how the figure shows the areas, and what the model leaves out at a large step between them.
fn about_areas(design: &Design) -> String {
    let face = design.face_area(Side::Inside);
    let with_area = (0..design.layers.len()).filter(|&index| design.layers[index].kind.can_have_own_area());
    let mut areas = vec![face];
    areas.extend(with_area.map(|index| design.shell(index).inner_area()).chain([face]));
    let step = areas.windows(2).map(|pair| (pair[0] / pair[1]).max(pair[1] / pair[0])).fold(1.0, f64::max);
    let heights = "The height of a layer shows its width, if its area is a square.";
    if step < LARGE_STEP {
        return heights.into();
    }
    let step = format::trimmed(step, 3);
    format!(
        "{heights} The area changes by a factor of up to {step}. The resistance of spreading is neglected."
    )
}

fn judge_guesses(picture: &Picture) -> Option<String> {
    let design = Some(picture.design()).filter(|_| !picture.problem.hides_answers())?;
    let (mut count, mut sum, mut largest, mut worst_interface) = (0_u32, 0.0, 0.0_f64, 0);
    for (interface, (guess, truth)) in picture.guesses.iter().zip(&picture.truths).enumerate() {
        if design.held_temperature(interface).is_none() {
            let error = guess - truth;
            count += 1;
            sum += error.abs();
            if error.abs() >= largest.abs() {
                (largest, worst_interface) = (error, interface);
            }
        }
    }
    if count == 0 {
        return None;
    }
    let unit = picture.units().unit(Quantity::TemperatureDifference);
    let show = |error: f64| unit.after(&format::decimals(unit.express(error), 1));
    let (mean, size) = (show(sum / f64::from(count)), show(largest.abs()));
    let place = names::interface(design, worst_interface);
    let verdict = match count {
        1 if largest > 0.0 => format!("The guess was off by {size}. It was too high."),
        1 => format!("The guess was off by {size}. It was too low."),
        _ if largest > 0.0 => {
            format!("The guess was off by {mean} on average. Largest error: {place}, {size} too high.")
        }
        _ => format!("The guess was off by {mean} on average. Largest error: {place}, {size} too low."),
    };
    Some(match teaching::guessed_time(&picture.problem) {
        Some(time) => format!("After {time}: {verdict}", time = picture.units().show(Quantity::Time, time)),
        None => of_steady_state(picture, verdict),
    })
}

/// Says how the heat of the sources divides between the two faces.
fn division_of_heat(solved: &Solved) -> Option<String> {
    let state = &solved.state;
    let share = state.share_leaving_inside()?;
    let released = state.heat_rate(Side::Outside) - state.heat_rate(Side::Inside);
    let total = solved.units().show(Quantity::HeatRate, released.abs());
    let (inside, outside) = (format::percent(share, 0), format::percent(1.0 - share, 0));
    let position = solved.position(format::round(state.hottest_point().depth, 3));
    Some(if released > 0.0 {
        format!(
            "Of the {total} released, {inside} leaves by the inside face and {outside} by the outside. \
            The hottest point is at {position}."
        )
    } else {
        format!("Of the {total} absorbed, {inside} enters by the inside face and {outside} by the outside.")
    })
}

/// The headline has the ranges of a wall with materials side by side. This says where their ends come from.
fn meaning_of_bounds(solved: &Solved) -> Option<String> {
    let (planes, strips) = (solved.state.heat_rate(Side::Outside), solved.state.heat_rate_of_strips()?);
    let show = |heat_rate: f64| solved.units().number(Quantity::HeatRate, heat_rate);
    let sentences = if show(planes) == show(strips) {
        "The figure assumes that each plane is isothermal. The Table tab has the temperatures of each strip."
    } else if (strips < planes) == (planes >= 0.0) {
        "The higher heat rate assumes that each plane is isothermal, as in the figure. \
        The lower one assumes that no heat passes between the strips."
    } else {
        "The lower heat rate assumes that each plane is isothermal, as in the figure. \
        The higher one assumes that no heat passes between the strips."
    };
    Some(sentences.into())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::solved;

    #[test]
    fn the_heat_of_a_source_divides_between_the_faces() {
        // 100 W are released between resistances of 1 and 3 K/W, which end at the same temperature.
        let layers = r#"{"thickness": 1, "k": 1}, {"heater": 100}, {"thickness": 3, "k": 1}"#;
        let wall = solved(r#"{"temperature": 0}"#, layers, r#"{"temperature": 0}"#);
        let expected = "Of the 100 W released, 75 % leaves by the inside face and 25 % by the outside.";
        assert!(remarks(&wall)[0].starts_with(expected));
    }

    #[test]
    fn the_figure_shows_the_higher_bound_even_if_the_heat_flows_inwards() {
        // With isothermal planes, 30 K act on 1 + 1/2 K/W. Each half alone has 1 + 1 or 1 + 1/3 K/W.
        let layer = r#"{"thickness": 1, "parallel": [{"fraction": 0.5, "k": 1}, {"fraction": 0.5, "k": 3}]}"#;
        let wall = solved(r#"{"fluid": 0, "h": 1}"#, layer, r#"{"temperature": 30}"#);
        assert!(remarks(&wall)[0].starts_with("The higher heat rate assumes that each plane is isothermal"));
    }
}

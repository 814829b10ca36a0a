//! The working of a section: the two bounds, the node equation, the mesh, the results and their balance.

use super::{
    content::{Topic, Working},
    given,
    placeholders::LETTERS,
    sheet::Sheet,
    solved_for,
};
use crate::{
    document::Problem,
    fields::SectionOutput,
    physics::{
        basics::Side,
        design::{Border, Edge, Place},
        solve::{
            SteadyState,
            section::{SectionField, UValues},
        },
    },
    study,
    words::{format, names, units::Quantity},
};

/// The heat of the balance may differ by this share of the largest heat rate.
const BALANCE: f64 = 1e-6;

type SectionSheet<'a> = Sheet<'a, SectionField>;

impl Working {
    /// A wall begins with its working in one dimension, which gives the bounds. `state` is that answer.
    pub fn of_section(problem: &Problem, state: Option<&SteadyState>, field: &SectionField) -> Self {
        let design = problem.design.up_to_ventilation().without_schedules();
        let mut sheet = Sheet::new(&design, field, problem.units());
        let wall = state.filter(|_| !design.is_block());
        let (mut sections, mut is_balanced) = (Vec::new(), true);
        if let Some(state) = wall {
            Self { sections, is_balanced, .. } = Self::new(problem, state);
            recall(&mut sheet, state);
        } else {
            solved_for::write(&mut sheet, problem, &|ask| study::is_met(&problem.design, ask));
            sheet.section(Topic::Given);
            given::places(&design).into_iter().for_each(|place| given::write_place(&mut sheet, place));
            write_section(&mut sheet);
        }
        if let Some(u_values) = field.u_values.filter(|_| design.has_strips()) {
            write_bounds(&mut sheet, u_values, wall.map_or(0, |state| state.strips.len()));
        }
        sheet.section(Topic::NodeEquation);
        if wall.is_some() {
            write_section(&mut sheet);
        }
        write_node_equation(&mut sheet);
        write_mesh(&mut sheet);
        write_results(&mut sheet);
        is_balanced &= write_balance(&mut sheet);

        // The extra reading stays at the end.
        let end = sections.iter().position(|section| section.topic.is_aside()).unwrap_or(sections.len());
        sections.splice(end..end, sheet.finish());
        Self { title: problem.title.clone(), sections, is_balanced }
    }
}

/// Takes over the symbols that the working in one dimension has explained.
fn recall(sheet: &mut SectionSheet<'_>, state: &SteadyState) {
    let (of_area, of_resistance) = (sheet.units.of(Quantity::Area), sheet.units.of(Quantity::Resistance));
    sheet.remember("A", of_area, sheet.design.face_area(Side::Inside));
    sheet.remember("R_tot", of_resistance, state.total_resistance.unwrap_or_default());
    for (strip, letter) in state.strips.iter().zip('a'..='z') {
        sheet.remember(&format!("f_{letter}"), sheet.units.of(Quantity::Number), strip.share);
        sheet.remember(
            &format!("R_{letter}"),
            of_resistance,
            strip.state.total_resistance.unwrap_or_default(),
        );
    }
}

fn write_section(sheet: &mut SectionSheet<'_>) {
    given::write_place(sheet, Place::Section);
    let design = sheet.design;
    if design.section.as_ref().is_some_and(|section| section.edges.is_none()) {
        return sheet.say("The pattern repeats, so the heat that leaves at y = H enters again at y = 0.");
    }
    for edge in Edge::BOTH.map(Border::Edge).into_iter().filter(|&edge| design.is_insulated_at(edge)) {
        sheet.say(&format!("The {} is insulated. It acts like a mirror.", names::border(edge)));
    }
}

fn write_bounds(sheet: &mut SectionSheet<'_>, u_values: UValues, strips: usize) {
    sheet.section(Topic::Bounds);
    sheet.say("Isothermal planes let heat move sideways with no resistance. That gives the upper bound.");
    sheet.work("U_upper", "1/(R_tot*A)", Quantity::FilmCoefficient, u_values.bounds.high);
    sheet.say(
        "Separate strips let no heat move sideways. That gives the lower bound. The R of a strip is the \
         total resistance that the wall would have if all of it were like that strip.",
    );
    if strips <= LETTERS {
        let terms: Vec<String> =
            ('a'..).take(strips).map(|letter| format!("f_{letter}/(R_{letter}*A)")).collect();
        sheet.work("U_lower", &terms.join(" + "), Quantity::FilmCoefficient, u_values.bounds.low);
    } else {
        sheet.state_result("U_lower", Quantity::FilmCoefficient, u_values.bounds.low);
    }
    sheet.say("ISO 6946 takes the mean of the two resistances, if one is at most 1.5 times the other.");
    sheet.work("U_ISO", "2/(1/U_lower + 1/U_upper)", Quantity::FilmCoefficient, u_values.of_iso_6946());
}

fn write_node_equation(sheet: &mut SectionSheet<'_>) {
    let (source, released) =
        if sheet.state.has_sources() { (" + q‴", " + q‴*Δx*Δy") } else { ("", "") };
    sheet.say("In two dimensions, the heat equation has a term for each direction.");
    sheet.equation(&[&format!("[∂/∂x]*(k*[∂T/∂x]) + [∂/∂y]*(k*[∂T/∂y]){source}"), "0"]);
    sheet.say(
        "A grid of nodes covers the section. Each node P owns a small rectangle, and the heat that it gets \
         from its neighbours to the west, east, south and north adds up to zero.",
    );
    let from_neighbours = "G_W*(T_W - T_P) + G_E*(T_E - T_P) + G_S*(T_S - T_P) + G_N*(T_N - T_P)";
    sheet.equation(&[&format!("{from_neighbours}{released}"), "0"]);
    sheet.say(
        "Each G is a conductance for one unit of length into the page. These are the two towards E and N.",
    );
    sheet.equation(&["G_E", "k*Δy/Δx"]);
    sheet.equation(&["G_N", "k*Δx/Δy"]);
    sheet.say(
        "On the edge of a material, each half of the rectangle has its own k. On a face with a fluid, h·Δy \
         takes the place of the missing G. With square cells in one material and no source, a node has the \
         mean temperature of its neighbours.",
    );
    sheet.equation(&["T_P", "(T_W + T_E + T_S + T_N)/4"]);
    if sheet.state.is_linearised {
        sheet.say("Each k or h that depends on the temperature is taken from the answer in one dimension.");
    }
}

fn write_mesh(sheet: &mut SectionSheet<'_>) {
    let grid = sheet.state.grid();
    sheet.section(Topic::Mesh);
    sheet.say(&format!(
        "The grid has {} nodes through the wall, and {} along it. It has a line on the edge of every \
         material, and its cells get smaller towards the corners. The section is also solved with cells that \
         are twice as large. The error grows with the square of that size, so most of it can be removed.",
        grid.xs.len(),
        grid.ys.len()
    ));
    sheet.equation(&["q", "q_fine + (q_fine - q_coarse)/3"]);
    let Some(error) = sheet.state.error else { return };
    let at_most = |share: f64| format::trimmed((100.0 * share).max(0.001), 1);
    sheet.say(&format!(
        "The same is done with the next coarser pair of grids. The change estimates the error: {} % of a \
         heat rate, and {} % of the span of the temperatures. The real error is usually smaller.",
        at_most(error.heat_rates),
        at_most(error.temperatures)
    ));
}

fn write_results(sheet: &mut SectionSheet<'_>) {
    let (design, field) = (sheet.design, sheet.state);
    sheet.section(Topic::InTwoDimensions);
    for output in SectionOutput::telling(design, field) {
        let symbol = match output {
            SectionOutput::U | SectionOutput::Psi | SectionOutput::HeatRate(_) => continue,
            SectionOutput::Coldest(_) => "T_min",
            SectionOutput::Warmest(_) | SectionOutput::Peak => "T_max",
            SectionOutput::Point(_) => "T",
        };
        sheet.say(output.name().as_str());
        sheet.state_result(symbol, Quantity::Temperature, output.value(design, field).unwrap_or_default());
    }
    let Some((u_values, psi)) = field.u_values.zip(field.psi()) else { return };
    let [inside, outside] = Side::BOTH.map(|side| field.driving[Border::Face(side)].unwrap_or_default());
    sheet.say("The heat that leaves the nodes of the outside face gives the true U-value.");
    if let Some(heat_rate) = SectionOutput::HEAT_RATE.value(design, field).filter(|_| inside != outside) {
        sheet.state_result("q_2D", Quantity::HeatRate, heat_rate);
        sheet.state_result("ΔT", Quantity::TemperatureDifference, inside - outside);
        sheet.work("U", "q_2D/(A*ΔT)", Quantity::FilmCoefficient, u_values.in_two_dimensions);
    } else {
        sheet.state_result("U", Quantity::FilmCoefficient, u_values.in_two_dimensions);
    }
    if design.has_strips() {
        sheet.say(
            "The clear wall is the strip that conducts least. ψ is the extra loss of one repeat, for each \
             unit of the length of its stud.",
        );
        sheet.state_result("U_clear", Quantity::FilmCoefficient, u_values.of_clear_wall);
        sheet.work("ψ", "(U - U_clear)*H", Quantity::Conductivity, psi);
    }
}

/// Returns whether the heat that leaves equals the heat that is released.
fn write_balance(sheet: &mut SectionSheet<'_>) -> bool {
    let (design, field) = (sheet.design, sheet.state);
    sheet.section(Topic::BalanceOfSection);
    let (mut symbols, mut sum, mut largest) = (Vec::new(), 0.0, 0.0_f64);
    for (border, subscript) in Border::ALL.into_iter().zip(["in", "out", "bot", "top"]) {
        let name = names::border(border);
        match field.leaving(border) {
            _ if design.is_insulated_at(border) => {}
            None => {
                sheet.say(&format!("The heat rate through the {name} is infinite, so there is no balance."))
            }
            Some(heat_rate) => {
                sheet.say(&format!("This heat leaves through the {name}. It is negative if it enters."));
                symbols.push(format!("q_leaves,{subscript}"));
                sheet.state_result(&symbols[symbols.len() - 1], Quantity::HeatRate, heat_rate);
                (sum, largest) = (sum + heat_rate, largest.max(heat_rate.abs()));
            }
        }
    }
    if Border::ALL.into_iter().any(|border| field.leaving(border).is_none()) {
        return true;
    }
    let released: f64 = (0..design.layers.len())
        .map(|index| {
            let (layer, shell) = (design.layers[index].physics(), design.shell(index));
            layer.generation(shell) * shell.volume() + layer.heat_input(shell)
        })
        .sum();
    let is_balanced = (sum - released).abs() <= BALANCE * largest + 1e-9;
    let released_text = sheet.units.of_inputs.show(Quantity::HeatRate, released);
    sheet.say(&if is_balanced {
        format!("Their sum equals the heat that the layers release, {released_text}. So energy is conserved.")
    } else {
        format!("Their sum should be {released_text}, but it is not. So do not trust this section.")
    });
    sheet.work("Σq", &symbols.join(" + "), Quantity::HeatRate, if is_balanced { released } else { sum });
    is_balanced
}

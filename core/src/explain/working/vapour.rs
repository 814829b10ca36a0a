//! Glaser's method by hand: the pressures of the two airs, the sd of each layer, and what condenses.

use super::{content::Topic, sheet::Sheet};
use crate::{
    fields::names,
    physics::{
        basics::Side,
        design::Place,
        laws::humidity::{self, AIR_PERMEABILITY, Magnus, PRESSURE_AT_FREEZING},
        solve::steady::{Glaser, MoistureState, VapourPlane},
    },
    words::{
        self,
        units::{Quantity, System, TemperatureScale, Unit},
    },
};

pub(super) fn write(sheet: &mut Sheet<'_>) {
    let (Some(state), Some(air)) = (sheet.state.moisture.as_deref(), sheet.design.moist_air()) else {
        return;
    };
    sheet.section(Topic::Vapour);
    sheet.say(
        "This is Glaser's method (ISO 13788). Vapour only diffuses. The method leaves out the water that \
         materials store, capillary flow, air leaks and rain. Below 0 °C, saturation is over ice.",
    );
    sheet.state_result("p_0", Quantity::Pressure, PRESSURE_AT_FREEZING);
    for side in Side::BOTH {
        sheet.about(Place::Face(side), "The humidity of its air gives the pressure of the vapour.");
        write_saturation(sheet, "<side>", air[side].temperature);
        sheet.work("p_<side>", "φ_<side>*p_sat,<side>", Quantity::Pressure, air[side].pressure());
    }
    write_surface(sheet, state);
    write_resistances(sheet, state);
    if state.glaser.rate() > 0.0 {
        write_wet_planes(sheet, &state.glaser);
    } else if let Some((plane, _)) = state.glaser.dampest_plane() {
        write_dampest_plane(sheet, plane);
    }
    write_months(sheet, state);
}

/// The formula needs the temperature in °C, whatever the units of the working are.
fn write_saturation(sheet: &mut Sheet<'_>, subscript: &str, temperature: f64) {
    let Magnus { a, b } = Magnus::at(temperature);
    let (theta, in_celsius) = (format!("θ_{subscript}"), TemperatureScale::Celsius.unit());
    sheet.state_result_in(&theta, in_celsius, temperature);
    let formula = format!("p_0*exp({a}*{theta}/({b} + {theta}))");
    let pressure = humidity::saturation_pressure(temperature);
    sheet.work(&format!("p_sat,{subscript}"), &formula, Quantity::Pressure, pressure);
}

fn write_surface(sheet: &mut Sheet<'_>, state: &MoistureState) {
    let place = if state.strip.is_some() { " in its coldest strip" } else { "" };
    sheet.say(&format!("This is the humidity at the inside face{place}. Mould is a risk from 0.8."));
    write_saturation(sheet, "s", state.surface_temperature);
    sheet.work("φ_s", "p_in/p_sat,s", Quantity::Fraction, state.surface_humidity);
    if let Some(factor) = state.temperature_factor {
        sheet.work("f_Rsi", "(θ_s - θ_out)/(θ_in - θ_out)", Quantity::Number, factor);
    }
}

fn write_resistances(sheet: &mut Sheet<'_>, state: &MoistureState) {
    let (design, interfaces) = (sheet.design, &state.glaser.interfaces);
    let mut note = String::from("The vapour resistances of the layers are in series.");
    if let Some(strip) = state.strip {
        let name = names::strip(design, &sheet.state.strips[strip]);
        note += &format!(" They are those of the strip through {name}, which is the worst.");
    }
    sheet.say(&note);
    let mut terms = Vec::new();
    for (index, layer) in design.layers.iter().enumerate() {
        let sd = interfaces[index + 1] - interfaces[index];
        if sd == 0.0 {
            continue;
        }
        sheet.name(Place::Layer(index));
        if !layer.kind.needs_vapour_resistance() || layer.vapour.sd.is_some() {
            sheet.state_result("s_d,<layer>", Quantity::VapourResistance, sd);
        } else if sheet.units.system() == System::Si {
            sheet.state_result("μ_<layer>", Quantity::Number, sd / layer.thickness());
            sheet.work("s_d,<layer>", "μ_<layer>*L_<layer>", Quantity::VapourResistance, sd);
        } else {
            sheet.state_result("M_<layer>", Quantity::Permeance, AIR_PERMEABILITY / sd);
            sheet.work("s_d,<layer>", "1/M_<layer>", Quantity::VapourResistance, sd);
        }
        terms.push(format!("s_d,{}", index + 1));
    }
    if !terms.is_empty() {
        sheet.say("This is their sum.");
        sheet.work("s_d", &terms.join(" + "), Quantity::VapourResistance, state.glaser.sd());
    }
}

/// States where a plane lies, and works out its saturation pressure.
fn write_plane(sheet: &mut Sheet<'_>, subscript: &str, plane: &VapourPlane) {
    sheet.state_result(&format!("x_{subscript}"), Quantity::Length, plane.depth);
    sheet.state_result(&format!("s_d,{subscript}"), Quantity::VapourResistance, plane.sd);
    write_saturation(sheet, subscript, plane.temperature);
}

fn write_dampest_plane(sheet: &mut Sheet<'_>, plane: &VapourPlane) {
    sheet.say(
        "The pressure falls in a straight line against sd. It comes nearest to saturation at this plane. \
         It stays below it there, so the wall is dry.",
    );
    write_plane(sheet, "c", plane);
    sheet.work("p_c", "p_in + (p_out - p_in)*s_d,c/s_d", Quantity::Pressure, plane.pressure);
    sheet.work("φ_c", "p_c/p_sat,c", Quantity::Fraction, plane.pressure / plane.saturation());
}

fn write_wet_planes(sheet: &mut Sheet<'_>, glaser: &Glaser) {
    let wet: Vec<usize> = (0..glaser.planes.len()).filter(|&index| glaser.planes[index].is_wet()).collect();
    let (first, last) = (wet[0], wet[wet.len() - 1]);
    let [inner, outer] = if first == last { ["c", "c"] } else { ["c1", "c2"] };
    if first == last {
        sheet.say(
            "A straight line against sd would pass the saturation pressure. So water forms at this plane.",
        );
    } else {
        sheet.say(
            "A straight line against sd would pass the saturation pressure. So water forms from this plane:",
        );
    }
    write_plane(sheet, inner, &glaser.planes[first]);
    if first != last {
        sheet.say("It forms up to this plane. All that stays between the two condenses.");
        write_plane(sheet, outer, &glaser.planes[last]);
    }

    sheet.say("What condenses is the vapour that arrives, less the vapour that goes on.");
    // In US units, a pressure divided by a resistance in reps is a flux already.
    let permeability = if sheet.units.system() == System::Si {
        sheet.state_result_in("δ", Unit { symbol: "kg/(m·s·Pa)", size: 1.0, offset: 0.0 }, AIR_PERMEABILITY);
        "δ*"
    } else {
        ""
    };
    let arriving = format!("{permeability}(p_in - p_sat,{inner})/s_d,{inner}");
    let leaving = format!("{permeability}(p_sat,{outer} - p_out)/(s_d - s_d,{outer})");
    sheet.work("g_in", &arriving, Quantity::VapourFlux, glaser.flux(0, first));
    sheet.work("g_out", &leaving, Quantity::VapourFlux, glaser.flux(last, glaser.planes.len() - 1));
    sheet.work("g_c", "g_in - g_out", Quantity::VapourFlux, glaser.rate());
    if sheet.units.system() == System::Si {
        sheet.say(&format!("That is {}.", sheet.units.of_inputs.show(Quantity::VapourFlux, glaser.rate())));
    }
}

fn write_months(sheet: &mut Sheet<'_>, state: &MoistureState) {
    let Some(moisture) = sheet.design.moisture.as_ref().filter(|moisture| !moisture.months.is_empty()) else {
        return;
    };
    let held = |(index, &water): (usize, &f64)| {
        let name = words::names::month(moisture.months[index], index);
        format!("{name} {}", sheet.units.of_inputs.show(Quantity::WaterHeld, water))
    };
    let list: Vec<String> = state.water.iter().enumerate().map(held).collect();
    sheet.say(&format!(
        "The same is done for each month. A plane that holds water stays saturated until it is dry. At the \
         end of each month, the wall holds: {}.",
        list.join("; ")
    ));
}

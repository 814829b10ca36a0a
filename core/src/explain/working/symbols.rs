//! The symbols that several sections share, and the rules that decide which of them a problem has.

use super::{placeholders::side_subscript, sheet::Sheet};
use crate::physics::{basics::Side, design::Design, solve::HeatPath};

/// The symbol for the area of an interface. `interface` is its number or a placeholder.
pub(super) fn area(design: &Design, interface: &str) -> String {
    if design.geometry.is_curved() { format!("A_{interface}") } else { "A".into() }
}

/// The symbol for the area at the inner face of a layer. The present step must be about that layer.
pub(super) fn area_of_layer(design: &Design, layer: usize) -> String {
    if design.layers[layer].area.is_some() { "A_<layer>".into() } else { area(design, "<inner>") }
}

/// The formula for these resistances in parallel.
pub(super) fn in_parallel(resistances: &[&str]) -> String {
    let conductances: Vec<String> = resistances.iter().map(|symbol| format!("1/{symbol}")).collect();
    format!("1/({})", conductances.join(" + "))
}

// Layers.

/// The indices of the layers that release heat.
pub(super) fn sources(design: &Design) -> Vec<usize> {
    let releases_heat = |&index: &usize| design.layers[index].is_heater() || generates(design, index);
    (0..design.layers.len()).filter(releases_heat).collect()
}

/// Whether a layer generates heat in its volume, and so has a ΔT_gen.
pub(super) fn generates(design: &Design, layer: usize) -> bool {
    design.layers[layer].generation().is_some()
}

/// Whether a layer has an R.
/// A heater, a membrane and a heat store have none, and neither has the core of a rod or ball.
pub(super) fn has_resistance(sheet: &Sheet<'_>, layer: usize) -> bool {
    let own = &sheet.design.layers[layer];
    !own.is_heater()
        && !own.is_membrane()
        && own.store().is_none()
        && sheet.state.layer_resistance(layer).is_finite()
}

/// The symbol for the heat that a layer releases.
pub(super) fn heat_of(layer: usize) -> String {
    format!("q_gen,{}", layer + 1)
}

/// The symbol for the heat rate through an interface. It changes only after a layer that releases heat.
pub(super) fn heat_rate_at(design: &Design, interface: usize) -> String {
    let sources = sources(design);
    if sources.is_empty() {
        return "q".into();
    }
    let last_before = sources.into_iter().rfind(|&layer| layer < interface);
    format!("q_{}", last_before.map_or(0, |layer| layer + 1))
}

// Faces.

/// The symbols of one way by which heat leaves a face.
#[derive(Clone, Copy)]
pub(super) struct PathSymbols {
    pub resistance: &'static str,
    /// The temperature that the path leads to.
    pub temperature: &'static str,
    pub is_radiation: bool,
}

/// The symbols of each path of a face that has a finite resistance.
pub(super) fn paths(sheet: &Sheet<'_>, side: Side) -> Vec<PathSymbols> {
    let surface = &sheet.state.surfaces[side];
    let mut paths = Vec::new();
    let mut add = |path: Option<HeatPath>, symbol: &'static str, temperature: &'static str, is_radiation| {
        if path.is_some_and(|path| path.conductance > 0.0) {
            paths.push(PathSymbols {
                resistance: path_resistance(sheet, side, symbol),
                temperature,
                is_radiation,
            });
        }
    };
    add(surface.convection, "R_conv,<side>", "T_∞,<side>", false);
    add(surface.fins, "R_fins,<side>", "T_∞,<side>", false);
    add(surface.radiation, "R_rad,<side>", surroundings(sheet.design, side), true);
    paths
}

/// The symbol for the resistance of one path. If it is the only path, it has the symbol of the whole face.
pub(super) fn path_resistance(sheet: &Sheet<'_>, side: Side, among_several: &'static str) -> &'static str {
    if sheet.state.surfaces[side].paths().count() > 1 { among_several } else { "R_<side>" }
}

/// The symbol for the temperature that a face radiates to.
pub(super) fn surroundings(design: &Design, side: Side) -> &'static str {
    let has_own = design.faces[side].radiation().is_some_and(|radiation| radiation.surroundings.is_some());
    if has_own { "T_sur,<side>" } else { "T_∞,<side>" }
}

/// The symbols for the heat that a face gains at any temperature.
pub(super) fn heat_inputs(design: &Design, side: Side) -> Vec<&'static str> {
    let face = &design.faces[side];
    let mut symbols = Vec::new();
    if face.input().is_some() {
        symbols.push("q_add,<side>");
    }
    if face.held_tip().is_some() {
        symbols.push("q_tip,<side>");
    }
    symbols
}

/// Whether the condition on a face gives its heat rate, and says nothing about its temperature.
pub(super) fn fixes_heat_rate(sheet: &Sheet<'_>, side: Side) -> bool {
    !sheet.design.faces[side].is_held() && paths(sheet, side).is_empty()
}

/// Whether more than one temperature or heat input acts on a face, so that it needs a T_eq.
pub(super) fn has_equivalent_temperature(sheet: &Sheet<'_>, side: Side) -> bool {
    let paths = paths(sheet, side);
    paths.first().is_some_and(|first| {
        paths.iter().any(|path| path.temperature != first.temperature)
            || !heat_inputs(sheet.design, side).is_empty()
    })
}

/// The symbol for the one temperature that drives heat through a face. It holds no placeholder.
pub(super) fn driving_temperature(sheet: &Sheet<'_>, side: Side) -> String {
    let symbol = match paths(sheet, side).first() {
        None => return format!("T_{}", sheet.design.interface_at(side)),
        Some(_) if has_equivalent_temperature(sheet, side) => "T_eq,<side>",
        Some(path) => path.temperature,
    };
    symbol.replace("<side>", side_subscript(side))
}

/// The symbol for the whole resistance of a face, if it has one. It holds no placeholder.
pub(super) fn film_resistance(sheet: &Sheet<'_>, side: Side) -> Option<String> {
    (!paths(sheet, side).is_empty()).then(|| format!("R_{}", side_subscript(side)))
}

//! Names the pinned design by the way in which it differs from the present one.

use heatstack_core::{
    Problem,
    fields::{Input, kinds::layer, names},
    physics::{
        design::{Design, Place},
        laws::geometry::Shape,
    },
    words::{names::shortened, units::Units},
};

/// A longer name would not find room in the figure.
const LONGEST: usize = 36;
/// The name of a design that differs in too many ways to list.
const EARLIER_DESIGN: &str = "the earlier design";

/// A short name such as "1 mm of PVC". Returns `None` if no design is pinned.
pub fn pinned_name(problem: &Problem) -> Option<String> {
    let (present, pinned) = (&problem.design, &problem.study.pinned.as_ref()?.design);
    let name = if present.geometry.shape() != pinned.geometry.shape() {
        Some(by_shape(pinned.geometry.shape()).into())
    } else if layer_names(present) != layer_names(pinned) {
        by_layers(&layer_names(present), &layer_names(pinned))
    } else {
        by_inputs(present, pinned, problem.units())
    };
    // Only a document that was written by hand gives its pinned design a title.
    let title = Some(&problem.study.pinned.as_ref()?.title).filter(|title| !title.is_empty());
    Some(shortened(name.as_ref().or(title).map_or(EARLIER_DESIGN, String::as_str), LONGEST))
}

fn layer_names(design: &Design) -> Vec<String> {
    design.layers.iter().enumerate().map(|(index, layer)| names::layer(layer, index)).collect()
}

fn by_shape(shape: Shape) -> &'static str {
    match shape {
        Shape::Plane => "as a wall",
        Shape::Cylinder => "as a pipe",
        Shape::Sphere => "as a sphere",
    }
}

fn by_layers(present: &[String], pinned: &[String]) -> Option<String> {
    let only_in = |these: &[String], others: &[String]| -> Vec<String> {
        let mut names: Vec<String> = these.iter().filter(|name| !others.contains(name)).cloned().collect();
        names.dedup();
        names
    };
    match (only_in(pinned, present).as_slice(), only_in(present, pinned).as_slice()) {
        ([], []) if pinned.len() == 2 => Some(format!("{}, then {}", pinned[0], pinned[1])),
        ([], []) if pinned.len() == present.len() => Some("the earlier order".into()),
        ([], [added]) => Some(format!("without {added}")),
        ([replaced], _) => Some(format!("with {replaced}")),
        _ => None,
    }
}

/// Both designs have the same layers. Returns `None` unless they differ in exactly one number.
fn by_inputs(present: &Design, pinned: &Design, units: Units) -> Option<String> {
    let mut changed = Input::of_steady_state(pinned);
    changed.retain(|input| input.place != Place::Totals && input.get(present) != input.get(pinned));
    let &[input] = changed.as_slice() else { return None };
    let value = units.show_trimmed(input.quantity(), input.get(pinned)?, 3);
    let is_core = input.place == Place::Layer(0) && pinned.is_core(0);
    Some(if input.is(&layer::THICKNESS) && !is_core {
        format!("{value} of {layer}", layer = names::place(pinned, input.place))
    } else {
        format!("{input} {value}", input = names::input(pinned, input))
    })
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::state::picture;

    const PVC: &str = r#"{"name": "PVC", "thickness": 0.001, "k": 0.14}"#;
    const OAK: &str = r#"{"name": "Oak", "thickness": 0.01, "k": 0.17}"#;

    fn name(present: &str, pinned: &str) -> String {
        let wall =
            |layers: &str| picture(r#"{"temperature": 60}"#, layers, r#"{"fluid": 0, "h": 9}"#).problem;
        let mut problem = wall(present);
        problem.study.pinned = Some(Arc::new(wall(pinned)));
        pinned_name(&problem).unwrap()
    }

    #[test]
    fn a_pinned_design_is_named_for_what_differs() {
        assert_eq!(name(&PVC.replace("0.001", "0.01"), PVC), "1 mm of PVC");
        assert_eq!(name(PVC, OAK), "with Oak");
        assert_eq!(name(&format!("{PVC}, {OAK}"), PVC), "without Oak");
        assert_eq!(name(&format!("{PVC}, {OAK}"), &format!("{OAK}, {PVC}")), "Oak, then PVC");
        assert_eq!(name(&PVC.replace('1', "2"), PVC), EARLIER_DESIGN);
    }
}

//! The number that is written on a layer or a film, such as its k or its h.

use heatstack_core::{
    fields::Input,
    physics::{
        basics::Side,
        design::{Design, LayerKind, Place, layer::R_VALUE_OF_AIR},
        laws::{convection::Film, humidity::AIR_PERMEABILITY},
    },
    words::{
        format, names,
        units::{Quantity, System, Units},
    },
};

use crate::{figure::profile::wording, state::Picture};

/// The quantities that can describe a layer, with their symbols. A layer shows the first input that has one.
const SYMBOLS: [(Quantity, &str); 6] = [
    (Quantity::Mass, "m"),
    (Quantity::Conductivity, "k"),
    (Quantity::RValue, "R″"),
    (Quantity::Resistance, "R"),
    (Quantity::HeatFlux, "q″"),
    (Quantity::HeatRate, "q"),
];
/// The most characters of a name in a caption that stands outside its column.
const LONGEST_NAME: usize = 16;

#[derive(PartialEq)]
pub struct ShownProperty {
    /// For example "k = 0.72".
    pub short: String,
    pub with_unit: String,
}

impl ShownProperty {
    pub fn new(symbol: &str, quantity: Quantity, value: f64, units: Units) -> Self {
        let unit = units.unit(quantity);
        let short = format!("{symbol} = {}", format::trimmed(unit.express(value), 3));
        let with_unit = unit.after(&short);
        // A student knows the units of k and h. Any other number would be unclear without its unit.
        let is_familiar = matches!(quantity, Quantity::Conductivity | Quantity::FilmCoefficient);
        Self { short: if is_familiar { short } else { with_unit.clone() }, with_unit }
    }

    fn in_words(text: &str) -> Self {
        Self { short: text.into(), with_unit: text.into() }
    }

    pub fn of_layer(design: &Design, index: usize, units: Units) -> Option<Self> {
        let layer = &design.layers[index];
        if layer.is_vacuum() {
            return Some(Self::in_words(wording::VACUUM));
        }
        if index >= design.counted_layers() {
            // What is cut off has no number that counts.
            return (index == design.counted_layers()).then(|| Self::in_words(wording::VENTILATED));
        }
        if let Some(space) = layer.air_space() {
            return Some(Self::new("R″", Quantity::RValue, R_VALUE_OF_AIR.get()(space), units));
        }
        if layer.is_membrane() {
            let (symbol, quantity, value) = match (units.system, layer.sd(None)?) {
                (System::Si, sd) => ("sd", Quantity::VapourResistance, sd),
                (System::Us, sd) => ("M", Quantity::Permeance, AIR_PERMEABILITY / sd),
            };
            return Some(Self::new(symbol, quantity, value, units));
        }
        if layer.solid().is_some_and(|solid| solid.k.constant().is_none()) {
            return Some(Self::in_words(wording::K_VARIES));
        }
        // The points of a schedule are not its present value.
        let mut values = Input::values(design, Place::Layer(index))
            .into_iter()
            .filter(|(input, _)| input.key.parent.is_none());
        values.find_map(|(input, value)| {
            let (quantity, symbol) =
                SYMBOLS.into_iter().find(|&(quantity, _)| quantity == input.quantity())?;
            let mut property = Self::new(symbol, quantity, value, units);
            if matches!(layer.kind, LayerKind::Gap(_)) {
                property.with_unit = wording::with_radiation(&property.short);
            }
            Some(property)
        })
    }

    /// An h that comes from a flow is a result. So it is not shown while the answers are hidden.
    pub fn of_film(picture: &Picture, side: Side) -> Option<Self> {
        if side == Side::Outside && picture.design().ventilated_space().is_some() {
            return None;
        }
        let h = match picture.design().faces[side].film()? {
            Film::Given { h, .. } => Some(*h),
            Film::Flow { .. } if picture.problem.hides_answers() => None,
            Film::Flow { .. } => picture.steady_state().and_then(|state| state.surfaces[side].h),
        };
        let with_number = |h: f64| Self::new("h", Quantity::FilmCoefficient, h, picture.units());
        Some(h.map_or_else(|| Self::in_words(wording::H_FROM_FLOW), with_number))
    }

    /// The property with the name of what it belongs to, such as "Steel: k = 50".
    pub fn of_named(&self, name: &str) -> String {
        format!("{}: {}", names::shortened(name, LONGEST_NAME), self.short)
    }
}

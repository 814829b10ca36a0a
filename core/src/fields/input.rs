//! One number of a design, which can be read and changed by its address.

use super::{
    field::{Field, Group, IfAbsent, Rule},
    kinds::{self, face, flow, layer},
    location::Location,
    table::{Table, Visitor},
};
use crate::{
    physics::{
        basics::Side,
        design::{Design, LayerKind, Place, layer::Part},
        laws::convection::Film,
    },
    words::{format, messages::Objection, units::Quantity},
};

/// One number within a layer, a face or another place.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Key {
    pub field: &'static Field,
    /// Its index, if the field is in a list. Otherwise this is 0.
    pub item: usize,
    /// See [`Location::parent`].
    pub parent: Option<&'static Field>,
}

/// One number of a design.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Input {
    pub place: Place,
    pub key: Key,
}

impl Key {
    pub fn of(field: &'static Field) -> Self {
        Self::of_item(field, 0)
    }

    pub fn of_item(field: &'static Field, item: usize) -> Self {
        Self { field, item, parent: None }
    }

    /// The numbers that a place has, in the order of its table. This includes those that are still blank.
    pub fn all(design: &Design, place: Place) -> Vec<Self> {
        let mut keys = Vec::new();
        look_at(design, place, &mut |key, value| {
            if value.is_some() || key.field.if_absent == IfAbsent::Blank {
                keys.push(key);
            }
        });
        keys
    }
}

impl Input {
    pub fn new(place: Place, field: &'static Field) -> Self {
        Self { place, key: Key::of(field) }
    }

    pub fn field(self) -> &'static Field {
        self.key.field
    }

    /// Whether it is a number of this field.
    pub fn is(self, field: &Field) -> bool {
        self.field() == field
    }

    /// Whether it is a number of one of these fields.
    pub fn is_any(self, fields: &[&Field]) -> bool {
        fields.contains(&self.field())
    }

    pub fn quantity(self) -> Quantity {
        self.field().quantity
    }

    /// Every number of one place that has a value, with that value.
    pub fn values(design: &Design, place: Place) -> Vec<(Self, f64)> {
        let mut values = Vec::new();
        look_at(design, place, &mut |key, value| {
            values.extend(value.map(|value| (Self { place, key }, value)))
        });
        values
    }

    /// Every number of a design that has a value, in the order of the cards.
    pub fn all(design: &Design) -> Vec<Self> {
        let mut places = vec![Place::Face(Side::Inside)];
        places.extend((0..design.layers.len()).map(Place::Layer));
        places.extend([
            Place::Face(Side::Outside),
            Place::Section,
            Place::Moisture,
            Place::Geometry,
            Place::Probes,
            Place::Timeline,
            Place::Totals,
        ]);
        places.into_iter().flat_map(|place| Self::values(design, place)).map(|(input, _)| input).collect()
    }

    /// The same as [`Self::all`], but only the numbers that are worth offering as an unknown.
    pub fn offered(design: &Design) -> Vec<Self> {
        let mut inputs = Self::all(design);
        inputs.retain(|input| {
            let group = input.field().group;
            group != Group::Months && (group != Group::Vapour || design.moisture.is_some())
        });
        inputs
    }

    /// The same as [`Self::offered`], but without the numbers that only a run over time uses.
    pub fn of_steady_state(design: &Design) -> Vec<Self> {
        let mut inputs = Self::offered(design);
        inputs.retain(|input| {
            input.place != Place::Timeline
                && !matches!(input.field().group, Group::Storage | Group::Cycle | Group::Schedule)
        });
        inputs
    }

    /// Returns `None` if the design has no such number.
    pub fn get(self, design: &Design) -> Option<f64> {
        let mut found = None;
        look_at(design, self.place, &mut |key, value| {
            if key == self.key {
                found = value;
            }
        });
        found
    }

    /// Changes the number. It does nothing if the design has no such number.
    ///
    /// # Errors
    /// If the value breaks the rule of the field.
    pub fn set(self, design: &mut Design, value: f64) -> Result<(), Objection> {
        self.field().objection(value).map_or(Ok(()), Err)?;
        self.store(design, value);
        Ok(())
    }

    /// Changes the number for a search or a sweep.
    ///
    /// Unlike [`Self::set`], it lets a count lie between two whole numbers. If it changes the share of one
    /// material in a side-by-side layer, the other shares keep their proportions.
    ///
    /// # Errors
    /// If a search may not try this value.
    pub fn vary(self, design: &mut Design, value: f64) -> Result<(), Objection> {
        self.objection_in_search(value).map_or(Ok(()), Err)?;
        if let Some(shares) = self.shares(design).filter(|shares| shares.len() > 2 && value < 1.0) {
            let others: f64 =
                shares.iter().map(|part| part.fraction).sum::<f64>() - shares[self.key.item].fraction;
            shares.iter_mut().for_each(|part| part.fraction *= (1.0 - value) / others);
        }
        self.store(design, value);
        Ok(())
    }

    /// Whether a search may try this value.
    pub fn admits(self, value: f64) -> bool {
        self.objection_in_search(value).is_none()
    }

    /// Rounds a value to a whole number, if this input is a count.
    pub fn round_if_count(self, value: f64) -> f64 {
        if self.field().rule == Rule::Count { value.round() } else { value }
    }

    /// The JSON Pointer to this number.
    /// A temperature keeps its pointer when it gets a cycle and becomes the mean.
    pub fn pointer(self) -> String {
        let Key { field, item, parent } = self.key;
        Location { place: Some(self.place), parent, path: field.path, item }.pointer()
    }

    /// Finds the number that a JSON Pointer leads to.
    pub fn find(design: &Design, pointer: &str) -> Option<Self> {
        let places = [
            Place::Geometry,
            Place::Face(Side::Inside),
            Place::Face(Side::Outside),
            Place::Probes,
            Place::Timeline,
            Place::Totals,
            Place::Section,
            Place::Moisture,
        ];
        let layer = pointer.split('/').nth(2).and_then(|index| index.parse().ok()).map(Place::Layer);
        let holds_it = |&place: &Place| {
            pointer.starts_with(&Location { place: Some(place), ..Location::default() }.pointer())
        };
        let place = places.into_iter().chain(layer).find(holds_it)?;
        Self::values(design, place)
            .into_iter()
            .map(|(input, _)| input)
            .find(|input| input.has_pointer(pointer))
    }

    /// Besides its own pointer, a mean answers to `…/fluid/mean`, and the rest of a cycle to
    /// `/outside/period`.
    fn has_pointer(self, pointer: &str) -> bool {
        let without_parent = Self { key: Key { parent: None, ..self.key }, ..self };
        let as_mean = pointer.strip_suffix(face::MEAN).and_then(|rest| rest.strip_suffix('/'));
        let own = self.pointer();
        own == pointer
            || as_mean == Some(&own)
            || self.key.parent.is_some() && without_parent.pointer() == pointer
    }

    fn objection_in_search(self, value: f64) -> Option<Objection> {
        self.field().objection(if self.field().rule == Rule::Count { value.floor() } else { value })
    }

    /// Stores a value, and changes what must change with it.
    pub(crate) fn store(self, design: &mut Design, value: f64) {
        let mut setter = Setter { key: self.key, value, has_changed: false };
        kinds::design::place(design, self.place, &mut Table::new(&mut setter));

        // If a layer has only two materials, the share of one decides the share of the other.
        if let Some([first, second]) = self.shares(design).filter(|_| value < 1.0) {
            let other = if self.key.item == 0 { second } else { first };
            other.fraction = format::round(1.0 - value, 14);
        }
        // An h that has been changed is no longer the typical value that was picked.
        if setter.has_changed
            && self.is(&flow::H)
            && let Some(convection) = self.place.side().and_then(|side| design.faces[side].convection_mut())
        {
            convection.film = Film::given(value);
        }
    }

    /// The materials of its layer, if this input is the share of one of them.
    fn shares(self, design: &mut Design) -> Option<&mut [Part]> {
        let LayerKind::SideBySide(side_by_side) = &mut design.layers.get_mut(self.place.layer()?)?.kind
        else {
            return None;
        };
        (self.is(&layer::FRACTION) && self.key.item < side_by_side.parts.len())
            .then_some(&mut side_by_side.parts)
    }
}

fn key_at(at: Location, field: &'static Field) -> Key {
    // The mean of a cycle lies within its own field, but it is still that field.
    Key { field, item: at.item, parent: at.parent.filter(|&parent| parent != field) }
}

/// Calls `see` with each number of a place.
fn look_at(design: &Design, place: Place, see: &mut dyn FnMut(Key, Option<f64>)) {
    struct Looker<'a>(&'a mut dyn FnMut(Key, Option<f64>));

    impl Visitor for Looker<'_> {
        fn number(&mut self, at: Location, field: &'static Field, value: &mut Option<f64>) {
            (self.0)(key_at(at, field), *value);
        }
    }

    kinds::design::copy_of_place(design, place, &mut Table::new(&mut Looker(see)));
}

struct Setter {
    key: Key,
    value: f64,
    has_changed: bool,
}

impl Visitor for Setter {
    fn number(&mut self, at: Location, field: &'static Field, value: &mut Option<f64>) {
        if key_at(at, field) == self.key && (value.is_some() || field.if_absent == IfAbsent::Blank) {
            self.has_changed = value.replace(self.value) != Some(self.value);
        }
    }
}

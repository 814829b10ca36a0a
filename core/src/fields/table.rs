//! How a kind lists its fields, and how a visitor walks through that list.
//!
//! The same function serves for reading and for writing. So it gives the visitor each value by mutable
//! reference: a reader fills it in, and a writer only looks at it.

use std::ops::{Range, RangeInclusive};

use strum::IntoEnumIterator;

use super::{
    field::{Field, IfAbsent},
    location::Location,
};
use crate::{
    physics::design::{Place, Schedules},
    words::messages::Flaw,
};

/// An enum whose variants are the forms that something can take in a document.
///
/// The forms come from `EnumIter`, so a new variant is found without being listed anywhere.
pub trait Choice: IntoEnumIterator {
    /// How a document shows that it has this form.
    /// If two signs fit, the variant that is declared first is taken.
    fn sign(&self) -> Sign;

    /// Lists the fields of this form. A plain word has none.
    fn fields(&mut self, _table: &mut Table<'_>) {}
}

/// How a document shows which form something has. Each text is a path, as in [`Field::path`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    /// The document has this field.
    Has(&'static str),
    /// The document has one of these two fields.
    HasEither(&'static str, &'static str),
    /// The document has the first field, and not the second.
    HasWithout(&'static str, &'static str),
    /// The document has this field, which must be an object. It is written even if it is empty.
    HasObject(&'static str),
    /// The document has this field, which must be `true`.
    HasTrue(&'static str),
    /// The field holds an object that is not a schedule.
    IsObject(&'static str),
    IsList(&'static str),
    IsText(&'static str),
    /// The field with this path holds this word.
    Word(&'static str, &'static str),
    /// No other sign fits.
    Otherwise,
}

/// The forms of a [`Choice`] that a visitor wants to walk through.
pub enum Forms {
    /// The form that the value has now.
    Present,
    /// The forms with these indices. The value takes each of them in turn, with empty fields.
    These(Range<usize>),
}

/// Does one job with each entry of a table.
/// Every method but [`Self::number`] does nothing unless it is replaced.
pub trait Visitor {
    /// `at` is where the document keeps the number.
    /// It differs from the path of the field only for the mean of a cycle.
    fn number(&mut self, at: Location, field: &'static Field, value: &mut Option<f64>);

    fn text(&mut self, _at: Location, _text: &mut Option<String>, _is_required: bool) {}

    /// A flag is written only when it is set.
    fn flag(&mut self, _at: Location, _is_set: &mut bool) {}

    /// The document must have an object here.
    fn object(&mut self, _at: Location) {}

    /// The document may have a value here that another table describes.
    fn nested(&mut self, _at: Location, _is_required: bool) {}

    /// Chooses among forms. `present` is the sign of the present form, and `all` gives the sign of each form.
    fn choose(&mut self, _at: Location, _present: Sign, _all: &mut dyn Iterator<Item = Sign>) -> Forms {
        Forms::Present
    }

    /// Returns how many items a list should have. A list that is not required may also be left out,
    /// and is then empty.
    fn count(
        &mut self,
        _at: Location,
        present: usize,
        _allowed: RangeInclusive<usize>,
        _is_required: bool,
    ) -> usize {
        present
    }

    /// Whether it must see every point of a long schedule. Any other visitor saves that time.
    fn needs_long_lists(&self) -> bool {
        false
    }

    /// The values that were just visited have this flaw together.
    fn flaw(&mut self, _at: Location, _flaw: Flaw) {}
}

/// What a kind lists its fields into. It passes each entry on to the visitor, with its location.
pub struct Table<'a> {
    visitor: &'a mut dyn Visitor,
    here: Location,
    /// The schedules of the face or the layer that is being listed. Each moves on when its number is reached.
    pub(super) unlisted_schedules: Schedules,
    pub(super) listed_schedules: Schedules,
}

impl<'a> Table<'a> {
    pub fn new(visitor: &'a mut dyn Visitor) -> Self {
        let (unlisted_schedules, listed_schedules) = Default::default();
        Self { visitor, here: Location::default(), unlisted_schedules, listed_schedules }
    }

    pub(super) fn needs_long_lists(&self) -> bool {
        self.visitor.needs_long_lists()
    }

    pub fn number(&mut self, field: &'static Field, value: &mut f64) {
        self.number_at(field.path, field, value);
    }

    /// A number that the document keeps at another path than that of its field.
    pub fn number_at(&mut self, path: &'static str, field: &'static Field, value: &mut f64) {
        let mut slot = Some(*value);
        self.visitor.number(self.here.with_path(path), field, &mut slot);
        *value = slot.unwrap_or(match field.if_absent {
            IfAbsent::Default(default) | IfAbsent::Implied(default) => default,
            IfAbsent::Refuse | IfAbsent::Unused | IfAbsent::Blank => *value,
        });
    }

    pub fn optional_number(&mut self, field: &'static Field, value: &mut Option<f64>) {
        self.visitor.number(self.here.with_path(field.path), field, value);
    }

    /// A text that the document must have.
    pub fn required_text(&mut self, path: &'static str, text: &mut String) {
        let mut slot = Some(std::mem::take(text));
        self.visitor.text(self.here.with_path(path), &mut slot, true);
        *text = slot.unwrap_or_default();
    }

    /// A text that is left out when it is empty.
    pub fn text(&mut self, path: &'static str, text: &mut String) {
        let mut slot = Some(std::mem::take(text)).filter(|text| !text.is_empty());
        self.optional_text(path, &mut slot);
        *text = slot.unwrap_or_default();
    }

    pub fn optional_text(&mut self, path: &'static str, text: &mut Option<String>) {
        self.visitor.text(self.here.with_path(path), text, false);
    }

    pub fn flag(&mut self, path: &'static str, is_set: &mut bool) {
        self.visitor.flag(self.here.with_path(path), is_set);
    }

    /// See [`Visitor::nested`].
    pub fn nested(&mut self, path: &'static str, is_required: bool) {
        self.visitor.nested(self.here.with_path(path), is_required);
    }

    /// A rule that several fields must meet together. If it does not hold, the value at `path` has this flaw.
    pub fn require(&mut self, holds: bool, path: &'static str, flaw: Flaw) {
        if !holds {
            self.visitor.flaw(self.here.with_path(path), flaw);
        }
    }

    /// A value that has one of several forms.
    pub fn choice<T: Choice>(&mut self, value: &mut T) {
        self.one_of(value, T::iter, T::sign, T::fields);
    }

    /// The same for a face or a layer. A schedule for a number that its form does not have is dropped.
    pub(super) fn choice_with_schedules<T: Choice>(&mut self, value: &mut T, schedules: &mut Schedules) {
        self.unlisted_schedules = std::mem::take(schedules);
        self.choice(value);
        std::mem::swap(schedules, &mut self.listed_schedules);
    }

    /// A value that has one of several forms, or is left out.
    pub fn optional_choice<T: Choice>(&mut self, value: &mut Option<T>) {
        let sign = |form: &Option<T>| form.as_ref().map_or(Sign::Otherwise, T::sign);
        self.one_of(
            value,
            || T::iter().map(Some).chain([None]),
            sign,
            |form, table| {
                if let Some(form) = form {
                    form.fields(table);
                }
            },
        );
    }

    /// A part that the document has if it shows this sign.
    pub fn part<T: Default>(
        &mut self,
        sign: Sign,
        value: &mut Option<T>,
        mut fields: impl FnMut(&mut T, &mut Self),
    ) {
        let sign_of = |form: &Option<T>| if form.is_some() { sign } else { Sign::Otherwise };
        self.one_of(
            value,
            || [Some(T::default()), None].into_iter(),
            sign_of,
            |form, table| {
                if let Some(form) = form {
                    fields(form, table);
                }
            },
        );
    }

    /// A value that is one of `forms`. This is what all choices come down to.
    pub fn one_of<T, I: Iterator<Item = T>>(
        &mut self,
        value: &mut T,
        forms: impl Fn() -> I,
        sign: impl Fn(&T) -> Sign,
        mut fields: impl FnMut(&mut T, &mut Self),
    ) {
        match self.visitor.choose(self.here, sign(value), &mut forms().map(|form| sign(&form))) {
            Forms::Present => fields(value, self),
            Forms::These(indices) => {
                for form in forms().take(indices.end).skip(indices.start) {
                    *value = form;
                    fields(value, self);
                }
            }
        }
    }

    /// A list that the document must have. Within `fields`, a `#` in a path stands for the index of the item.
    pub fn list<T: Default>(
        &mut self,
        path: &'static str,
        allowed: RangeInclusive<usize>,
        items: &mut Vec<T>,
        fields: impl FnMut(&mut T, &mut Self),
    ) {
        let count = self.visitor.count(self.here.with_path(path), items.len(), allowed, true);
        self.items(count, items, fields);
    }

    /// A list that is left out when it is empty.
    pub fn optional_list<T: Default>(
        &mut self,
        path: &'static str,
        allowed: RangeInclusive<usize>,
        items: &mut Vec<T>,
        fields: impl FnMut(&mut T, &mut Self),
    ) {
        let count = self.visitor.count(self.here.with_path(path), items.len(), allowed, false);
        self.items(count, items, fields);
    }

    fn items<T: Default>(
        &mut self,
        count: usize,
        items: &mut Vec<T>,
        mut fields: impl FnMut(&mut T, &mut Self),
    ) {
        items.resize_with(count, T::default);
        for (index, item) in items.iter_mut().enumerate() {
            self.here.item = index;
            fields(item, self);
        }
        self.here.item = 0;
    }

    /// A list of exactly two numbers, whose fields follow.
    pub fn pair(&mut self, path: &'static str) {
        self.visitor.count(self.here.with_path(path), 2, 2..=2, true);
    }

    /// The same for a list that the document may leave out.
    pub fn optional_pair(&mut self, path: &'static str) {
        self.visitor.count(self.here.with_path(path), 2, 2..=2, false);
    }

    /// The index of the item that is being listed.
    pub fn item(&self) -> usize {
        self.here.item
    }

    /// The paths within `fields` start at this place.
    pub fn within(&mut self, place: Place, fields: &mut dyn FnMut(&mut Self)) {
        self.moved_to(Location { place: Some(place), ..Location::default() }, fields);
    }

    /// The same for a place that the document must have as an object.
    pub fn within_object(&mut self, place: Place, fields: &mut dyn FnMut(&mut Self)) {
        self.visitor.object(Location { place: Some(place), ..Location::default() });
        self.within(place, fields);
    }

    /// The paths within `fields` start at this field, which holds an object instead of a number.
    pub fn within_field(&mut self, parent: &'static Field, fields: &mut dyn FnMut(&mut Self)) {
        self.moved_to(Location { parent: Some(parent), ..self.here }, fields);
    }

    fn moved_to(&mut self, start: Location, fields: &mut dyn FnMut(&mut Self)) {
        let before = std::mem::replace(&mut self.here, start);
        fields(self);
        self.here = before;
    }
}

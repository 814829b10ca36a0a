//! The visitor that writes a table as JSON. It leaves out what need not be said, which keeps links short.

use std::ops::RangeInclusive;

use super::tree::{Json, Member};
use crate::fields::{Field, Forms, IfAbsent, Location, PathStep, Sign, Table, Visitor};

/// Writes the values that `fields` lists as one object.
pub fn write(fields: &mut dyn FnMut(&mut Table<'_>)) -> Json {
    let mut writer = JsonWriter { root: Json::Object(Vec::new()) };
    fields(&mut Table::new(&mut writer));
    writer.root
}

struct JsonWriter {
    root: Json,
}

impl JsonWriter {
    fn put(&mut self, at: Location, value: Json) {
        if let Some(slot) = at.steps().into_iter().try_fold(&mut self.root, enter) {
            *slot = value;
        }
    }
}

/// Goes one step into a value. The object, the list or the member that is not there yet is made on the way.
fn enter(json: &mut Json, step: PathStep) -> Option<&mut Json> {
    if matches!(json, Json::Null) {
        *json = match step {
            PathStep::Name(_) => Json::Object(Vec::new()),
            PathStep::Index(_) => Json::List(Vec::new()),
        };
    }
    match (json, step) {
        (Json::Object(members), PathStep::Name(name)) => {
            let index = members.iter().position(|member| member.name == name).unwrap_or(members.len());
            if index == members.len() {
                members.push(Member::new(name.into(), Json::Null));
            }
            Some(&mut members[index].value)
        }
        (Json::List(items), PathStep::Index(index)) => {
            if index == items.len() {
                items.push(Json::Null);
            }
            items.get_mut(index)
        }
        _ => None,
    }
}

impl Visitor for JsonWriter {
    fn number(&mut self, at: Location, field: &'static Field, value: &mut Option<f64>) {
        if let Some(number) = value.filter(|&number| field.if_absent != IfAbsent::Implied(number)) {
            self.put(at, Json::Number(number));
        }
    }

    fn text(&mut self, at: Location, text: &mut Option<String>, _is_required: bool) {
        if let Some(text) = text {
            self.put(at, Json::Text(text.clone()));
        }
    }

    fn flag(&mut self, at: Location, is_set: &mut bool) {
        if *is_set {
            self.put(at, Json::Flag(true));
        }
    }

    fn choose(&mut self, at: Location, present: Sign, _all: &mut dyn Iterator<Item = Sign>) -> Forms {
        match present {
            Sign::Word(path, word) => self.put(at.with_path(path), Json::Text(word.into())),
            Sign::HasTrue(path) => self.put(at.with_path(path), Json::Flag(true)),
            Sign::HasObject(path) => self.put(at.with_path(path), Json::Object(Vec::new())),
            // The fields of the form show these signs.
            Sign::Has(_)
            | Sign::HasEither(..)
            | Sign::HasWithout(..)
            | Sign::IsObject(_)
            | Sign::IsList(_)
            | Sign::IsText(_)
            | Sign::Otherwise => {}
        }
        Forms::Present
    }

    fn needs_long_lists(&self) -> bool {
        true
    }

    fn count(
        &mut self,
        at: Location,
        present: usize,
        _allowed: RangeInclusive<usize>,
        is_required: bool,
    ) -> usize {
        if is_required {
            self.put(at, Json::List(Vec::new()));
        }
        present
    }
}

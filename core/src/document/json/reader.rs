//! The visitor that fills a table from JSON. It checks each value alone. The solver checks how they fit
//! together.

use std::ops::RangeInclusive;

use super::{
    node::JsonNode,
    tree::{Json, ReadMark},
    vocabulary,
};
use crate::{
    fields::{Field, Forms, IfAbsent, Location, PathStep, Sign, Table, Visitor, kinds::schedule::SCHEDULE},
    words::messages::{DocumentError, Flaw},
};

/// Reads an object into the values that `fields` lists.
///
/// # Errors
/// If a value has a flaw, or if the object has a field that the table did not use.
pub fn read(node: &JsonNode<'_>, fields: &mut dyn FnMut(&mut Table<'_>)) -> Result<(), DocumentError> {
    match first_refusal(node, fields) {
        // A wrongly spelled name also makes the right name go missing. The spelling is the more useful thing
        // to say.
        Some(refusal) => Err(vocabulary::wrong_name(node, fields).unwrap_or(refusal)),
        None => Ok(()),
    }
}

/// The same as [`read`], but it does not look for a better reason than the first that it meets.
pub fn first_refusal(node: &JsonNode<'_>, fields: &mut dyn FnMut(&mut Table<'_>)) -> Option<DocumentError> {
    let mut reader = JsonReader { node, refusal: None };
    fields(&mut Table::new(&mut reader));
    reader.refusal.or_else(|| unread_member(node))
}

struct JsonReader<'a> {
    node: &'a JsonNode<'a>,
    /// The first flaw that was found. Nothing is read after it.
    refusal: Option<DocumentError>,
}

impl<'a> JsonReader<'a> {
    fn refuse(&mut self, steps: &[PathStep], flaw: Flaw) {
        if self.refusal.is_none() {
            self.refusal = Some(self.node.refusal_at(steps, flaw));
        }
    }

    /// Finds a value without marking it as read.
    fn peek(&self, at: Location) -> Option<&'a Json> {
        at.steps().into_iter().try_fold(self.node.json, |json, step| match step {
            PathStep::Name(name) => Some(&json.member(name)?.value),
            PathStep::Index(index) => json.items().get(index),
        })
    }

    /// Finds a value, and marks it and the objects around it as read.
    fn take(&mut self, at: Location, is_required: bool) -> Option<&'a Json> {
        if self.refusal.is_some() {
            return None;
        }
        let steps = at.steps();
        let mut json = self.node.json;
        for (depth, &step) in steps.iter().enumerate() {
            json = match step {
                PathStep::Index(index) => json.items().get(index)?,
                PathStep::Name(name) => {
                    let member = json.member(name);
                    if !matches!(json, Json::Object(_)) {
                        self.refuse(&steps[..depth], Flaw::NotAnObject);
                    } else if member.is_none() && is_required {
                        self.refuse(&steps[..depth], Flaw::MissingField { name });
                    }
                    member?.mark.set(ReadMark::Read);
                    &member?.value
                }
            };
        }
        Some(json)
    }

    /// Whether the document shows this sign. `Otherwise` is not a sign that it can show.
    fn shows(&self, at: Location, sign: Sign) -> bool {
        let peek = |path: &'static str| self.peek(at.with_path(path));
        match sign {
            Sign::Has(path) | Sign::HasObject(path) | Sign::HasTrue(path) => peek(path).is_some(),
            Sign::HasEither(first, second) => peek(first).or(peek(second)).is_some(),
            Sign::HasWithout(path, other) => peek(path).is_some() && peek(other).is_none(),
            Sign::IsObject(path) => {
                matches!(peek(path), Some(object @ Json::Object(_)) if object.member(SCHEDULE).is_none())
            }
            Sign::IsList(path) => matches!(peek(path), Some(Json::List(_))),
            Sign::IsText(path) => matches!(peek(path), Some(Json::Text(_))),
            Sign::Word(path, word) => matches!(peek(path), Some(Json::Text(text)) if text == word),
            Sign::Otherwise => false,
        }
    }

    /// Reads the field that holds a sign, if the fields of the form will not read it.
    fn take_sign(&mut self, at: Location, sign: Sign) {
        match sign {
            Sign::HasObject(path) => self.object(at.with_path(path)),
            Sign::HasTrue(path) => {
                if !matches!(self.take(at.with_path(path), true), Some(Json::Flag(true))) {
                    self.flaw(at.with_path(path), Flaw::NotTrue);
                }
            }
            Sign::Word(path, _) => _ = self.take(at.with_path(path), true),
            Sign::Has(_)
            | Sign::HasEither(..)
            | Sign::HasWithout(..)
            | Sign::IsObject(_)
            | Sign::IsList(_)
            | Sign::IsText(_)
            | Sign::Otherwise => {}
        }
    }

    /// Refuses a field that should hold one of the words among these signs, but holds something else.
    fn check_word(&mut self, at: Location, signs: &[Sign]) {
        let (mut word_path, mut allowed) = (None, Vec::new());
        for &sign in signs {
            if let Sign::Word(path, word) = sign {
                word_path = Some(path);
                allowed.push(word);
            }
        }
        let Some(at) = word_path.map(|path| at.with_path(path)) else { return };
        let holds_only_words = signs.iter().all(|sign| matches!(sign, Sign::Word(..) | Sign::Otherwise));
        match self.peek(at) {
            Some(Json::Text(found)) => self.flaw(at, Flaw::UnknownWord { found: found.clone(), allowed }),

            Some(_) if holds_only_words => self.flaw(at, Flaw::NotText),
            Some(_) | None => {}
        }
    }
}

impl Visitor for JsonReader<'_> {
    fn number(&mut self, at: Location, field: &'static Field, value: &mut Option<f64>) {
        *value = None;
        match self.take(at, field.if_absent == IfAbsent::Refuse) {
            Some(&Json::Number(number)) => match field.objection(number) {
                Some(objection) => self.flaw(at, Flaw::BadValue { value: number, objection }),
                None => *value = Some(number),
            },
            Some(_) => self.flaw(at, Flaw::NotANumber),
            None => {}
        }
    }

    fn text(&mut self, at: Location, text: &mut Option<String>, is_required: bool) {
        match self.take(at, is_required) {
            Some(Json::Text(found)) => *text = Some(found.clone()),
            Some(_) => self.flaw(at, Flaw::NotText),
            None => *text = None,
        }
    }

    fn flag(&mut self, at: Location, is_set: &mut bool) {
        match self.take(at, false) {
            Some(&Json::Flag(found)) => *is_set = found,
            Some(_) => self.flaw(at, Flaw::NotTrueOrFalse),
            None => *is_set = false,
        }
    }

    fn object(&mut self, at: Location) {
        if !matches!(self.take(at, true), Some(Json::Object(_))) {
            self.flaw(at, Flaw::NotAnObject);
        }
    }

    fn nested(&mut self, at: Location, is_required: bool) {
        self.take(at, is_required);
        if let Some(member) = self.node.json.member(at.path) {
            member.mark.set(ReadMark::Nested);
        }
    }

    fn choose(&mut self, at: Location, _present: Sign, all: &mut dyn Iterator<Item = Sign>) -> Forms {
        let signs: Vec<Sign> = all.collect();
        let shown = signs.iter().position(|&sign| self.shows(at, sign));
        if shown.is_none() {
            self.check_word(at, &signs);
        }
        // If no form fits, the first one is read. That refuses the document, and names a field that it needs.
        let chosen = shown.or(signs.iter().position(|&sign| sign == Sign::Otherwise)).unwrap_or_default();
        self.take_sign(at, signs[chosen]);
        Forms::These(chosen..chosen + 1)
    }

    fn count(
        &mut self,
        at: Location,
        _present: usize,
        allowed: RangeInclusive<usize>,
        is_required: bool,
    ) -> usize {
        match self.take(at, is_required) {
            Some(Json::List(items)) if allowed.contains(&items.len()) => return items.len(),
            Some(Json::List(items)) => {
                let (fewest, most) = allowed.into_inner();
                self.flaw(at, Flaw::WrongCount { found: items.len(), fewest, most });
            }
            Some(_) => self.flaw(at, Flaw::NotAList),
            None => {}
        }
        0
    }

    fn flaw(&mut self, at: Location, flaw: Flaw) {
        self.refuse(&at.steps(), flaw);
    }
}

/// The refusal for the first member that the reader did not use.
fn unread_member(node: &JsonNode<'_>) -> Option<DocumentError> {
    let members = node.json.members();
    for member in members {
        let refusal = match member.mark.get() {
            ReadMark::Unread => {
                let others = members.iter().filter(|other| other.mark.get() != ReadMark::Unread);
                let others = others.map(|other| other.name.clone()).collect();
                Some(node.refusal(Flaw::MisplacedField { name: member.name.clone(), others }))
            }
            ReadMark::Read => node.member(&member.name).and_then(|inner| unread_member(&inner)),
            ReadMark::Nested => None,
        };
        if refusal.is_some() {
            return refusal;
        }
    }
    node.items().find_map(|item| unread_member(&item))
}

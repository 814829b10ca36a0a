//! Reads a JSON tree so that every complaint names its place, and no field goes unread.

use super::json::Json;
use crate::{Error, input::Key, units::format};

/// A value and the path to it, such as `layers[2].k`.
pub(super) struct Node<'a> {
    pub json: &'a Json,
    path: String,
}

impl<'a> Node<'a> {
    pub fn root(json: &'a Json) -> Self {
        Self { json, path: String::new() }
    }

    pub fn fault(&self, complaint: &str) -> Error {
        let subject = if self.path.is_empty() { "The document" } else { &self.path };
        Error::new(format!("{subject} {complaint}."))
    }

    pub fn number(&self, key: Key) -> Result<f64, Error> {
        let Json::Number(number) = *self.json else {
            return Err(self.fault("must be a number, without quotes or a unit"));
        };
        match key.objection(number) {
            Some(objection) => Err(self.fault(&format!("{objection} (it is {})", format::entry(number)))),
            None => Ok(number),
        }
    }

    pub fn text(&self) -> Result<&'a str, Error> {
        let Json::Text(text) = self.json else { return Err(self.fault("must be text, in quotes")) };
        Ok(text)
    }

    /// The position of this text among `words`.
    pub fn one_of(&self, words: &[&str]) -> Result<usize, Error> {
        let text = self.text()?;
        let unknown = || self.fault(&format!("is “{text}”, but must be one of: {}", words.join(", ")));
        words.iter().position(|word| *word == text).ok_or_else(unknown)
    }

    pub fn list(&self, fewest: usize, most: usize) -> Result<Vec<Self>, Error> {
        let Json::List(items) = self.json else {
            return Err(self.fault("must be a list, in square brackets"));
        };
        if !(fewest..=most).contains(&items.len()) {
            let allowed = if fewest == most { most.to_string() } else { format!("from {fewest} to {most}") };
            return Err(self.fault(&format!("must have {allowed} entries, and has {}", items.len())));
        }
        Ok(items
            .iter()
            .enumerate()
            .map(|(index, json)| Self { json, path: format!("{}[{index}]", self.path) })
            .collect())
    }

    pub fn pair(&self, keys: [Key; 2]) -> Result<[f64; 2], Error> {
        let items = self.list(2, 2)?;
        Ok([items[0].number(keys[0])?, items[1].number(keys[1])?])
    }

    /// Opens an object whose fields must be among the space-separated `known` ones.
    pub fn object(self, known: &str) -> Result<Fields<'a>, Error> {
        let Json::Object(entries) = self.json else {
            return Err(self.fault("must be an object, in curly brackets"));
        };
        let mut unread: Vec<(&str, &Json)> = Vec::new();
        for (name, value) in entries {
            if !known.split(' ').any(|field| field == name) {
                let is_close =
                    |field: &&str| strsim::osa_distance(field, &name.to_ascii_lowercase()) <= field.len() / 4;
                let close = (name.len() < 40).then(|| known.split(' ').find(is_close)).flatten();
                let hint = close.map(|field| format!(" (is it “{field}”?)")).unwrap_or_default();
                return Err(self.fault(&format!("has an unknown field “{name}”{hint}")));
            }
            if unread.iter().any(|(seen, _)| seen == name) {
                return Err(self.fault(&format!("has the field “{name}” twice")));
            }
            unread.push((name, value));
        }
        Ok(Fields { node: self, unread })
    }
}

pub(super) struct Fields<'a> {
    pub node: Node<'a>,
    unread: Vec<(&'a str, &'a Json)>,
}

impl<'a> Fields<'a> {
    pub fn is_empty(&self) -> bool {
        self.unread.is_empty()
    }

    pub fn has(&self, name: &str) -> bool {
        self.unread.iter().any(|(unread, _)| *unread == name)
    }

    pub fn take(&mut self, name: &str) -> Option<Node<'a>> {
        let (_, json) = self.unread.remove(self.unread.iter().position(|(unread, _)| *unread == name)?);
        let dot = if self.node.path.is_empty() { "" } else { "." };
        Some(Node { json, path: format!("{}{dot}{name}", self.node.path) })
    }

    pub fn need(&mut self, name: &str) -> Result<Node<'a>, Error> {
        self.take(name).ok_or_else(|| self.node.fault(&format!("lacks the field “{name}”")))
    }

    pub fn number(&mut self, key: Key) -> Result<f64, Error> {
        self.need(key.spec().field)?.number(key)
    }

    pub fn optional(&mut self, key: Key) -> Result<Option<f64>, Error> {
        self.take(key.spec().field).map(|node| node.number(key)).transpose()
    }

    pub fn text(&mut self, name: &str) -> Result<Option<String>, Error> {
        self.take(name).map(|node| node.text().map(String::from)).transpose()
    }

    pub fn flag(&mut self, name: &str) -> Result<bool, Error> {
        self.take(name).map_or(Ok(false), |node| match node.json {
            Json::Flag(flag) => Ok(*flag),
            _ => Err(node.fault("must be true or false")),
        })
    }

    /// The value that a field's word stands for.
    pub fn word<T: Copy, const N: usize>(
        &mut self,
        name: &str,
        words: [(&str, T); N],
    ) -> Result<Option<T>, Error> {
        self.take(name).map(|node| Ok(words[node.one_of(&words.map(|(word, _)| word))?].1)).transpose()
    }

    /// Refuses what is left: known fields that do not go with what this object turned out to be.
    pub fn finish(self, what: &str) -> Result<(), Error> {
        match self.unread.first() {
            Some((name, _)) => {
                Err(self.node.fault(&format!("has the field “{name}”, which does not go with {what}")))
            }
            None => Ok(()),
        }
    }
}

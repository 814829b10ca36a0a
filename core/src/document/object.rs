//! Builds a JSON object field by field, leaving out what is absent.

use super::json::Json;
use crate::input::Key;

#[derive(Default)]
pub(super) struct Object(Vec<(String, Json)>);

impl Object {
    pub fn put(&mut self, name: &str, value: Json) -> &mut Self {
        self.0.push((name.into(), value));
        self
    }

    pub fn number(&mut self, key: Key, value: f64) -> &mut Self {
        self.put(key.spec().field, Json::Number(value))
    }

    pub fn optional(&mut self, key: Key, value: Option<f64>) -> &mut Self {
        match value {
            Some(value) => self.number(key, value),
            None => self,
        }
    }

    pub fn text(&mut self, name: &str, text: Option<&str>) -> &mut Self {
        match text {
            Some(text) => self.put(name, Json::Text(text.into())),
            None => self,
        }
    }

    pub fn label(&mut self, name: &str, text: &str) -> &mut Self {
        self.text(name, (!text.is_empty()).then_some(text))
    }

    pub fn part(&mut self, name: &str, part: Option<Json>) -> &mut Self {
        self.0.extend(part.map(|part| (name.into(), part)));
        self
    }

    pub fn flag(&mut self, name: &str, is_set: bool) -> &mut Self {
        self.part(name, is_set.then_some(Json::Flag(true)))
    }

    pub fn done(&mut self) -> Json {
        Json::Object(std::mem::take(&mut self.0))
    }
}

pub(super) fn numbers(values: &[f64]) -> Json {
    Json::List(values.iter().copied().map(Json::Number).collect())
}

//! A set of one's own materials as JSON, for keeping in the browser.

use super::{VERSION, fields::Node, json::Json, object::Object, read};
use crate::{
    Error,
    import::{MAX_MATERIALS, MaterialSet, OwnMaterial},
    input::Key,
};

#[doc(hidden)]
impl MaterialSet {
    /// # Errors
    /// If it is not such a set, or one from a later release.
    pub fn from_json(text: &str) -> Result<Self, Error> {
        let json = super::parse(text)?;
        let mut fields = read::open(Node::root(&json), "version name materials")?;
        let material = |node: Node<'_>| {
            let mut fields = node.object("name k density specific_heat")?;
            Ok(OwnMaterial {
                name: fields.need("name")?.text()?.into(),
                k: fields.number(Key::K)?,
                density: fields.optional(Key::Density)?,
                specific_heat: fields.optional(Key::SpecificHeat)?,
            })
        };
        Ok(Self {
            name: fields.text("name")?.unwrap_or_default(),
            materials: fields
                .need("materials")?
                .list(1, MAX_MATERIALS)?
                .into_iter()
                .map(material)
                .collect::<Result<_, Error>>()?,
        })
    }

    pub fn to_json(&self) -> String {
        let material = |material: &OwnMaterial| {
            Object::default()
                .text("name", Some(&material.name))
                .number(Key::K, material.k)
                .optional(Key::Density, material.density)
                .optional(Key::SpecificHeat, material.specific_heat)
                .done()
        };
        let materials = Json::List(self.materials.iter().map(material).collect());
        Object::default()
            .put("version", Json::Number(VERSION))
            .label("name", &self.name)
            .put("materials", materials)
            .done()
            .to_text()
    }
}

//! The `transient` of a document and the cycles of its faces, read and written.

use super::{
    fields::Node,
    json::Json,
    object::{Object, numbers},
};
use crate::{
    Error,
    input::Key,
    transient::{Cycle, Start, Timeline},
};

/// The word for starting from the pinned design, which is the field that holds that.
const PINNED: &str = "compare";
const MOST_SHOWN: usize = 500;

pub(super) fn read(node: Node<'_>, layers: usize) -> Result<Timeline, Error> {
    let mut fields = node.object("initial time show")?;
    let initial = fields.need("initial")?;
    let start = match initial.json {
        Json::Text(_) => initial.one_of(&[PINNED]).map(|_| Start::Pinned)?,
        Json::List(_) if layers > 0 => Start::PerLayer(
            initial
                .list(layers, layers)?
                .iter()
                .map(|node| node.number(Key::Initial))
                .collect::<Result<_, _>>()?,
        ),
        _ => Start::Uniform(initial.number(Key::Initial)?),
    };
    let shown = fields.take("show").map(|list| list.list(0, MOST_SHOWN)).transpose()?.unwrap_or_default();
    Ok(Timeline {
        start,
        time: fields.number(Key::Time)?,
        shown: shown.iter().map(|node| node.text().map(String::from)).collect::<Result<_, _>>()?,
    })
}

pub(super) fn write(timeline: &Timeline) -> Json {
    let initial = match &timeline.start {
        Start::Uniform(temperature) => Json::Number(*temperature),
        Start::PerLayer(temperatures) => numbers(temperatures),
        Start::Pinned => Json::Text(PINNED.into()),
    };
    let shown = (!timeline.shown.is_empty())
        .then(|| Json::List(timeline.shown.iter().cloned().map(Json::Text).collect()));
    Object::default().put("initial", initial).number(Key::Time, timeline.time).part("show", shown).done()
}

/// A temperature, or the mean of one that swings. Its cycle is then left in `cycle`.
pub(super) fn read_temperature(node: Node<'_>, cycle: &mut Option<Cycle>) -> Result<f64, Error> {
    if !matches!(node.json, Json::Object(_)) {
        return node.number(Key::SurfaceTemperature);
    }
    let mut fields = node.object("mean amplitude period")?;
    *cycle = Some(Cycle { amplitude: fields.number(Key::Amplitude)?, period: fields.number(Key::Period)? });
    fields.need("mean")?.number(Key::SurfaceTemperature)
}

pub(super) fn write_temperature(mean: f64, cycle: Option<Cycle>) -> Json {
    cycle.map_or(Json::Number(mean), |Cycle { amplitude, period }| {
        Object::default()
            .put("mean", Json::Number(mean))
            .number(Key::Amplitude, amplitude)
            .number(Key::Period, period)
            .done()
    })
}

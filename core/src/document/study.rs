//! The "what if" settings of a document, read and written.

use std::sync::Arc;

use super::{
    fields::{Fields, Node},
    json::Json,
    object::{Object, numbers},
    read,
    words::{self, word_for},
    write,
};
use crate::{
    Error,
    input::Key,
    study::{Ask, Humidity, Study, Sweep},
    units::Quantity,
};

/// What these numbers measure is known only once their pointers are followed.
pub(super) const ANY_NUMBER: Key = Key::Target(Quantity::Number);

pub(super) fn read(fields: &mut Fields<'_>) -> Result<Study, Error> {
    Ok(Study {
        ask: fields.take("ask").map(ask).transpose()?,
        sweep: fields.take("sweep").map(sweep).transpose()?,
        follow: fields.text("follow")?,
        rank: fields.text("rank")?,
        pinned: fields.take("compare").map(read::bare_problem).transpose()?.map(Arc::new),
        humidity: fields.take("humidity").map(humidity).transpose()?,
        limit: fields.optional(Key::Limit)?,
    })
}

pub(super) fn range(node: Node<'_>) -> Result<[f64; 2], Error> {
    let [low, high] = node.pair([ANY_NUMBER; 2])?;
    if low < high {
        Ok([low, high])
    } else {
        Err(node.fault("must give the lower end first, and then a higher one"))
    }
}

fn ask(node: Node<'_>) -> Result<Ask, Error> {
    let mut fields = node.object("vary until equals relative between")?;
    Ok(Ask {
        vary: fields.need("vary")?.text()?.into(),
        until: fields.need("until")?.text()?.into(),
        equals: fields.number(ANY_NUMBER)?,
        is_relative: fields.flag("relative")?,
        between: fields.take("between").map(range).transpose()?,
    })
}

fn sweep(node: Node<'_>) -> Result<Sweep, Error> {
    let mut fields = node.object("vary show between logarithmic")?;
    let sweep = Sweep {
        vary: fields.need("vary")?.text()?.into(),
        show: fields.need("show")?.text()?.into(),
        between: range(fields.need("between")?)?,
        is_logarithmic: fields.flag("logarithmic")?,
    };
    if sweep.is_logarithmic && sweep.between[0] < 1e-15 {
        return Err(fields.node.fault("is logarithmic, so its range must lie above zero"));
    }
    Ok(sweep)
}

fn humidity(node: Node<'_>) -> Result<Humidity, Error> {
    let mut fields = node.object("side relative")?;
    let side = fields.need("side")?.one_of(&words::SIDES.map(|(word, _)| word))?;
    Ok(Humidity { side: words::SIDES[side].1, relative: fields.number(Key::Humidity)? })
}

pub(super) fn write(object: &mut Object, study: &Study) {
    let ask = |ask: &Ask| {
        Object::default()
            .text("vary", Some(&ask.vary))
            .text("until", Some(&ask.until))
            .number(ANY_NUMBER, ask.equals)
            .flag("relative", ask.is_relative)
            .part("between", ask.between.map(|ends| numbers(&ends)))
            .done()
    };
    let sweep = |sweep: &Sweep| {
        Object::default()
            .text("vary", Some(&sweep.vary))
            .text("show", Some(&sweep.show))
            .put("between", numbers(&sweep.between))
            .flag("logarithmic", sweep.is_logarithmic)
            .done()
    };
    let humidity = |Humidity { side, relative }: Humidity| -> Json {
        Object::default().text("side", word_for(&words::SIDES, side)).number(Key::Humidity, relative).done()
    };
    object
        .part("ask", study.ask.as_ref().map(ask))
        .part("sweep", study.sweep.as_ref().map(sweep))
        .text("follow", study.follow.as_deref())
        .text("rank", study.rank.as_deref())
        .part("compare", study.pinned.as_deref().map(write::problem))
        .part("humidity", study.humidity.map(humidity))
        .optional(Key::Limit, study.limit);
}

//! The prediction, the exercise and the lesson of a document, read and written.

use std::sync::Arc;

use super::{
    fields::{Fields, Node},
    json::Json,
    object::{Object, numbers},
    read,
    study::{ANY_NUMBER, range},
    write,
};
use crate::{
    Error,
    input::Key,
    teaching::{Damage, Exercise, LARGEST_NUMBER, Lesson, MAX_STEPS, Prediction, Step, Teaching, Varied},
};

/// Above the number of inputs in any real problem.
const MOST_POINTERS: usize = 5000;

/// All but the lesson, which only the outermost document can have.
pub(super) fn read(fields: &mut Fields<'_>, layers: usize) -> Result<Teaching, Error> {
    Ok(Teaching {
        prediction: fields.take("predict").map(|node| prediction(node, layers)).transpose()?,
        exercise: fields.take("exercise").map(exercise).transpose()?,
        lesson: None,
    })
}

fn prediction(node: Node<'_>, layers: usize) -> Result<Prediction, Error> {
    let mut fields = node.object("guesses revealed")?;
    let count = layers + 1;
    let guesses = fields.take("guesses").map(|list| list.list(count, count)).transpose()?.unwrap_or_default();
    Ok(Prediction {
        guesses: guesses.iter().map(|guess| guess.number(Key::Guess(0))).collect::<Result<_, _>>()?,
        is_revealed: fields.flag("revealed")?,
    })
}

fn exercise(node: Node<'_>) -> Result<Exercise, Error> {
    let mut fields = node.object("question asked locked varied number")?;
    let mut list = |name: &str| fields.take(name).map_or(Ok(Vec::new()), |list| list.list(0, MOST_POINTERS));
    let texts = |nodes: Vec<Node<'_>>| {
        nodes.iter().map(|node| node.text().map(String::from)).collect::<Result<_, _>>()
    };
    Ok(Exercise {
        asked: texts(list("asked")?)?,
        locked: texts(list("locked")?)?,
        varied: list("varied")?.into_iter().map(varied).collect::<Result<_, _>>()?,
        question: fields.text("question")?.unwrap_or_default(),
        number: fields.take("number").map(|node| whole(&node, 0, LARGEST_NUMBER)).transpose()?,
    })
}

fn whole(node: &Node<'_>, least: u64, most: u64) -> Result<u64, Error> {
    let number = node.number(ANY_NUMBER)?;
    let is_valid = number.fract() == 0.0 && (least as f64..=most as f64).contains(&number);
    if is_valid {
        Ok(number as u64)
    } else {
        Err(node.fault(&format!("must be a whole number from {least} to {most}")))
    }
}

fn varied(node: Node<'_>) -> Result<Varied, Error> {
    let mut fields = node.object("vary between step")?;
    Ok(Varied {
        vary: fields.need("vary")?.text()?.into(),
        between: range(fields.need("between")?)?,
        step: fields.need("step")?.number(Key::Thickness)?,
    })
}

pub(super) fn lesson(node: Node<'_>) -> Result<Lesson, Error> {
    let mut fields = node.object("title step steps")?;
    let or_damage = |node: Node<'_>| {
        let json = node.json;
        step(node).map_err(|error| Damage { reason: error.to_string(), json: json.to_text() })
    };
    let steps: Vec<_> = fields.need("steps")?.list(1, MAX_STEPS)?.into_iter().map(or_damage).collect();
    let first_good = steps.iter().position(Result::is_ok).unwrap_or_default();
    let at = fields.take("step").map(|node| whole(&node, 1, steps.len() as u64)).transpose()?;
    Ok(Lesson {
        title: fields.text("title")?.unwrap_or_default(),
        steps: Arc::new(steps),
        at: at.map_or(first_good, |at| at as usize - 1),
    })
}

fn step(node: Node<'_>) -> Result<Step, Error> {
    let mut fields = node.object("caption problem")?;
    Ok(Step {
        caption: fields.text("caption")?.unwrap_or_default(),
        problem: read::step_problem(fields.need("problem")?)?,
    })
}

pub(super) fn write(object: &mut Object, teaching: &Teaching) {
    let prediction = |Prediction { guesses, is_revealed }: &Prediction| {
        Object::default()
            .part("guesses", (!guesses.is_empty()).then(|| numbers(guesses)))
            .flag("revealed", *is_revealed)
            .done()
    };
    let list = |items: Vec<Json>| (!items.is_empty()).then_some(Json::List(items));
    let texts = |texts: &[String]| list(texts.iter().cloned().map(Json::Text).collect());
    let varied = |Varied { vary, between, step }: &Varied| {
        Object::default()
            .text("vary", Some(vary))
            .put("between", numbers(between))
            .put("step", Json::Number(*step))
            .done()
    };
    let exercise = |exercise: &Exercise| {
        Object::default()
            .label("question", &exercise.question)
            .part("asked", texts(&exercise.asked))
            .part("locked", texts(&exercise.locked))
            .part("varied", list(exercise.varied.iter().map(varied).collect()))
            .part("number", exercise.number.map(|number| Json::Number(number as f64)))
            .done()
    };
    object
        .part("predict", teaching.prediction.as_ref().map(prediction))
        .part("exercise", teaching.exercise.as_ref().map(exercise))
        .part("lesson", teaching.lesson.as_ref().map(write_lesson));
}

pub(super) fn write_lesson(lesson: &Lesson) -> Json {
    let step = |step: &Result<Step, Damage>| match step {
        Ok(Step { caption, problem }) => {
            Object::default().label("caption", caption).put("problem", write::problem(problem)).done()
        }
        Err(damage) => serde_json::from_str(&damage.json).unwrap_or(Json::Null),
    };
    Object::default()
        .label("title", &lesson.title)
        .put("step", Json::Number(lesson.at as f64 + 1.0))
        .put("steps", Json::List(lesson.steps.iter().map(step).collect()))
        .done()
}
